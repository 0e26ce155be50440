"""An Ardour session: the little that Ardour needs to be told, since it supplies the rest."""

import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import count, pairwise
from xml.etree.ElementTree import Element

from bridge.hosts.elements import add, element_to_bytes
from bridge.hosts.project import TAKE_FILE, Project
from bridge.score.model import Tempo
from bridge.send.hosts import ARDOUR_TRACK

NAME = "song"
FORMAT = "7002"
SUPERCLOCKS = 282_240_000  # a second, in Ardour's audio time
TICKS = 1920  # a quarter note, in its musical time
RATE_HZ = 48_000
FIRST_FREE_ID = 1_000_000
BLUE = 0x6E9ECFFF
SYNTH = "https://community.ardour.org/node/7596"  # the URI of ACE Reasonable Synth
# With one tempo, Ardour rewrites it to the clock's under its own playhead, and runs away.
SECOND_TEMPO_BARS = 100


def project_to_ardour(project: Project) -> dict[str, bytes]:
    """The session's files, by their paths in its folder."""
    song = _Session(project, chases=not project.take)
    files = {}
    for number, track in enumerate(project.tracks, 1):
        name, events = f"part{number}.mid", project.midi.tracks[number]
        files[f"interchange/{NAME}/midifiles/{name}"] = project.one_track_file(events)
        song.add_track(track.name, "midi", name, f"b{round(project.end_beat * TICKS)}@b0")
    if take := project.take:
        files[f"interchange/{NAME}/audiofiles/{TAKE_FILE}"] = take.wav
        length = f"a{take.frames * SUPERCLOCKS // take.rate}@a0"
        song.add_track("Take", "audio", TAKE_FILE, length, take.channels)
    else:  # chasing a clock bends the pitch of its instruments, so there is a snapshot to play into
        live = _Session(project, chases=False)
        route, _ = live.add_empty_track(ARDOUR_TRACK, "midi")
        live.add(route, "Controllable", name="monitor", value=1, monitoring="MonitorInput")
        files["live.ardour"] = element_to_bytes(live.root)
    return {f"{NAME}.ardour": element_to_bytes(song.root), **files}


class _Session:
    def __init__(self, project: Project, *, chases: bool) -> None:
        rate = project.take.rate if project.take else RATE_HZ
        self.root = root = Element("Session", version=FORMAT, name=NAME)
        root.attrib |= {"sample-rate": str(rate), "id-counter": str(FIRST_FREE_ID)}
        self._ids = count(1000)  # past those that Ardour has used before it loads
        self._names = {"master", "monitor", "click", "auditioner"}  # Ardour's own
        config = add(root, "Config")
        add(config, "Option", name="native-file-data-format", value="FormatFloat")
        add(config, "Option", name="external-sync", value=int(chases))
        add(add(root, "Metadata"), "title").text = project.title
        self._sources = add(root, "Sources")
        add(root, "Regions")
        self._add_locations(project)
        self._routes = add(root, "Routes")
        self._playlists = add(root, "Playlists")
        for tag in ("RouteGroups", "Bundles"):
            add(root, tag)
        _add_tempo_map(root, project)
        self._add_route("Master", "audio", "MasterOut", inputs=2, to="system:playback_")

    def add(self, parent: Element, tag: str, /, **attributes: object) -> Element:
        """Add an element that has an id."""
        return add(parent, tag, id=next(self._ids), **attributes)

    def add_empty_track(self, title: str, kind: str, channels: int = 1) -> tuple[Element, Element]:
        """Its route and its playlist."""
        name, flag = self._port_name(title), f"{kind.title()}Track"
        route = self._add_route(name, kind, flag, inputs=channels, to="Master/audio_in ")
        owner = route.attrib["id"]
        playlist = self.add(self._playlists, "Playlist", name=name, type=kind, orig_track_id=owner)
        route.set(f"{kind}-playlist", playlist.attrib["id"])
        return route, playlist

    def add_track(self, title: str, kind: str, file: str, length: str, channels: int = 1) -> None:
        _, playlist = self.add_empty_track(title, kind, channels)
        start, flags = ("b0", "Writable") if kind == "midi" else ("a0", "")
        extent = {"start": start, "length": length, "channels": channels}
        region = self.add(playlist, "Region", name=title, type=kind, **extent)
        for channel in range(channels):
            facts = {"name": file, "type": kind, "channel": channel, "origin": "", "flags": flags}
            source = self.add(self._sources, "Source", **facts)
            for role in ("source", "master-source"):
                region.set(f"{role}-{channel}", source.attrib["id"])

    def _add_route(self, name: str, kind: str, flag: str, *, inputs: int, to: str) -> Element:
        """Its two outputs go to the ports whose names are `to` and a number."""
        order, named = len(self._routes), {"name": name, "default_type": kind}
        route = self.add(self._routes, "Route", version=FORMAT, active=1, **named)
        add(route, "PresentationInfo", order=order, flags=f"{flag},OrderSet", color=BLUE)
        side = self.add(route, "IO", direction="Input", **named)
        for number in range(1, inputs + 1):
            add(side, "Port", type=kind, name=f"{name}/{kind}_in {number}")
        side = self.add(route, "IO", direction="Output", **named)
        for number in (1, 2):
            port = add(side, "Port", type="audio", name=f"{name}/audio_out {number}")
            add(port, "Connection", other=f"{to}{number}")
        add_processor = partial(self.add, route, "Processor", active=1)
        if kind == "midi":
            add(side, "Port", type=kind, name=f"{name}/midi_out 1")
            add_processor(name="ACE Reasonable Synth", type="lv2", unique_id=SYNTH, count=1)
        add_processor(name="Amp", type="amp")
        ends = {"own_input": 1, "own_output": 0, "output": name}
        add_processor(name=name, type="main-outs", role="Main", **ends)
        return route

    def _add_locations(self, project: Project) -> None:
        add_location = partial(self.add, add(self.root, "Locations"), "Location", locked=0)
        end = f"a{round(project.seconds_at(project.end_beat) * SUPERCLOCKS)}"
        add_location(name="session", start="a0", end=end, flags="IsSessionRange")
        for beat, text in project.markers:
            at = f"b{round(beat * TICKS)}"
            add_location(name=text, start=at, end=at, flags="IsMark")

    def _port_name(self, title: str) -> str:
        """A track's name is also that of its ports and files: short, unique and plain."""
        stem = (
            re.sub(r"[:/\\;]", " ", title).encode()[:60].decode(errors="ignore").strip() or "Part"
        )
        names = (stem if number == 1 else f"{stem} {number}" for number in count(1))
        name = next(name for name in names if name.casefold() not in self._names)
        self._names.add(name.casefold())
        return name


def _add_tempo_map(root: Element, project: Project) -> None:
    tempo_map = add(root, "TempoMap", superclocks_per_second=SUPERCLOCKS)
    tempos, meters = add(tempo_map, "Tempos"), add(tempo_map, "Meters")
    for tempo in _tempos(project):
        speed = {"npm": tempo.bpm, "enpm": tempo.bpm, "note_type": 4, "type": "Tempo::Constant"}
        flags = {"active": 1, "locked_to_meter": 0, "continuing": 0, "omega": 0}
        add(tempos, "Tempo", **speed, **flags, **_point(project, tempo.beat))
    for beat, numerator, denominator in project.signatures:
        add(
            meters,
            "Meter",
            note_value=denominator,
            divisions_per_bar=numerator,
            **_point(project, beat),
        )
    add(tempo_map, "MusicTimes")


def _tempos(project: Project) -> Iterator[Tempo]:
    yield from project.tempos
    if len(project.tempos) == 1:
        last = project.signatures[-1]
        bars = math.ceil((project.end_beat - last.beat) / last.bar_beats) + SECOND_TEMPO_BARS
        yield Tempo(last.beat + bars * last.bar_beats, project.tempos[0].bpm)


def _point(project: Project, beat: float) -> dict[str, object]:
    """A place in each of Ardour's three kinds of time."""
    passed = [signature for signature in project.signatures if signature.beat <= beat]
    bars = sum(round((b.beat - a.beat) / a.bar_beats) for a, b in pairwise(passed))
    since, numerator, denominator = passed[-1]
    counts, ticks = divmod(round((beat - since) * denominator / 4 * TICKS), TICKS)
    return {
        "sclock": round(project.seconds_at(beat) * SUPERCLOCKS),
        "quarters": "{}:{}".format(*divmod(round(beat * TICKS), TICKS)),
        "bbt": f"{bars + counts // numerator + 1}|{counts % numerator + 1}|{ticks}",
    }
