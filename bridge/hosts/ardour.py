"""An Ardour session: the little that Ardour needs to be told, since it supplies the rest."""

import math
import re
from collections.abc import Iterator
from itertools import count, pairwise
from xml.etree.ElementTree import Element

from bridge.hosts.elements import add, element_to_bytes
from bridge.hosts.project import TAKE_FILE, Project
from bridge.score.model import Tempo

NAME = "song"
FORMAT = "7002"
SUPERCLOCKS = 282_240_000  # a second, in Ardour's audio time
TICKS = 1920  # a quarter note, in its musical time
RATE_HZ = 48_000
SYNTH = "https://community.ardour.org/node/7596"  # the URI of ACE Reasonable Synth
# With one tempo, Ardour rewrites it to the clock's under its own playhead, and runs away.
SECOND_TEMPO_BARS = 100


def project_to_ardour(project: Project) -> dict[str, bytes]:
    """The session's files, by their paths in its folder."""
    session = _Session(project)
    files = {}
    for number, (track, events) in enumerate(
        zip(project.tracks, project.midi.tracks[1:], strict=True), 1
    ):
        name = f"part{number}.mid"
        files[f"interchange/{NAME}/midifiles/{name}"] = project.one_track_file(events)
        session.add_track(track.name, "midi", name, f"b{round(project.end_beat * TICKS)}@b0")
    if take := project.take:
        files[f"interchange/{NAME}/audiofiles/{TAKE_FILE}"] = take.wav
        length = f"a{take.frames * SUPERCLOCKS // take.rate}@a0"
        session.add_track("Take", "audio", TAKE_FILE, length, take.channels)
    return {f"{NAME}.ardour": element_to_bytes(session.root), **files}


class _Session:
    def __init__(self, project: Project) -> None:
        rate = project.take.rate if project.take else RATE_HZ
        self.root = root = Element(
            "Session",
            {"version": FORMAT, "name": NAME, "sample-rate": str(rate), "id-counter": "1000000"},
        )
        self._ids = count(1000)
        self._names = {"master", "monitor", "click", "auditioner"}  # Ardour's own
        add(add(root, "Config"), "Option", name="external-sync", value=int(not project.take))
        add(add(root, "Metadata"), "title").text = project.title
        self._sources = add(root, "Sources")
        add(root, "Regions")
        self._add_locations(project)
        self._routes = add(root, "Routes")
        self._playlists = add(root, "Playlists")
        add(root, "RouteGroups")
        _add_tempo_map(root, project)
        speakers = ["system:playback_1", "system:playback_2"]
        self._add_route("Master", "audio", "MasterOut", inputs=2, to=speakers)

    def add_track(self, title: str, kind: str, file: str, length: str, channels: int = 1) -> None:
        name, playlist_id = self._port_name(title), next(self._ids)
        master = ["Master/audio_in 1", "Master/audio_in 2"]
        route = self._add_route(name, kind, f"{kind.title()}Track", inputs=channels, to=master)
        route.set(f"{kind}-playlist", str(playlist_id))
        playlist = add(
            self._playlists,
            "Playlist",
            id=playlist_id,
            name=name,
            type=kind,
            orig_track_id=route.get("id"),
        )
        start = "b0" if kind == "midi" else "a0"
        region = add(
            playlist,
            "Region",
            id=next(self._ids),
            name=title,
            type=kind,
            start=start,
            length=length,
            channels=channels,
        )
        for channel in range(channels):
            source = add(
                self._sources,
                "Source",
                id=next(self._ids),
                name=file,
                type=kind,
                channel=channel,
                origin="",
                flags="Writable" if kind == "midi" else "",
            )
            for role in ("source", "master-source"):
                region.set(f"{role}-{channel}", source.attrib["id"])

    def _add_route(self, name: str, kind: str, flag: str, *, inputs: int, to: list[str]) -> Element:
        order = len(self._routes)
        route = add(
            self._routes,
            "Route",
            version=FORMAT,
            id=next(self._ids),
            name=name,
            default_type=kind,
            active=1,
        )
        add(route, "PresentationInfo", order=order, flags=f"{flag},OrderSet", color=0x6E9ECFFF)
        side = add(route, "IO", id=next(self._ids), name=name, direction="Input", default_type=kind)
        for number in range(1, inputs + 1):
            add(side, "Port", type=kind, name=f"{name}/{kind}_in {number}")
        side = add(
            route, "IO", id=next(self._ids), name=name, direction="Output", default_type=kind
        )
        for number, other in enumerate(to, 1):
            add(
                add(side, "Port", type="audio", name=f"{name}/audio_out {number}"),
                "Connection",
                other=other,
            )
        if kind == "midi":
            add(side, "Port", type=kind, name=f"{name}/midi_out 1")
            add(
                route,
                "Processor",
                id=next(self._ids),
                name="ACE Reasonable Synth",
                active=1,
                type="lv2",
                unique_id=SYNTH,
                count=1,
            )
        add(route, "Processor", id=next(self._ids), name="Amp", active=1, type="amp")
        add(
            route,
            "Processor",
            id=next(self._ids),
            name=name,
            active=1,
            type="main-outs",
            role="Main",
            own_input=1,
            own_output=0,
            output=name,
        )
        return route

    def _add_locations(self, project: Project) -> None:
        locations = add(self.root, "Locations")
        seconds = max(
            project.seconds_at(project.end_beat), project.take.seconds if project.take else 0
        )
        whole = {
            "start": "a0",
            "end": f"a{round(seconds * SUPERCLOCKS)}",
            "flags": "IsSessionRange",
        }
        add(locations, "Location", id=next(self._ids), name="session", locked=0, **whole)
        for beat, text in project.markers:
            at = f"b{round(beat * TICKS)}"
            add(
                locations,
                "Location",
                id=next(self._ids),
                name=text,
                start=at,
                end=at,
                flags="IsMark",
                locked=0,
            )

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
