"""A REAPER project, and the pattern file for its OSC control surface."""

from collections.abc import Iterable, Iterator

from bridge.hosts.project import TAKE_FILE, Audio, Project, Track
from bridge.send.steering import REAPER

TICKS_PER_QUARTER = 960
SQUARE = 1  # the shape of a tempo that holds until the next

# Only what steering needs, so that REAPER sends nothing else.
OSC_PATTERNS = f"""\
# Colla Voce: copy this into the OSC folder of REAPER's resource path.
PLAY t{REAPER.play}
STOP t{REAPER.stop}
TIME f{REAPER.place}
PLAY_RATE f{REAPER.tempo}
""".encode()


def project_to_rpp(project: Project) -> bytes:
    _, numerator, denominator = project.signatures[0]
    lines = [
        f"TITLE {_quote(project.title)}",
        f"TEMPO {project.tempos[0].bpm:.6f} {numerator} {denominator}",
        f"PLAYRATE 1 1 {REAPER.slowest:g} {REAPER.fastest:g}",  # the second 1 preserves pitch
        *_chunk("TEMPOENVEX", ["ACT 1 -1", *_tempo_points(project)]),
    ]
    for number, (beat, text) in enumerate(project.markers, 1):
        lines.append(f"MARKER {number} {project.seconds_at(beat):.9f} {_quote(text)} 0")
    for track in project.tracks:
        lines += _midi_track(project, track)
    if project.take:
        lines += _audio_track(project.take)
    return "".join(f"{line}\n" for line in _chunk('REAPER_PROJECT 0.1 "6.0" 0', lines)).encode()


def _tempo_points(project: Project) -> Iterator[str]:
    bpms = {tempo.beat: tempo.bpm for tempo in project.tempos}
    meters = {s.beat: f" {s.denominator << 16 | s.numerator} 0 1" for s in project.signatures}
    bpm = project.tempos[0].bpm
    for beat in sorted(bpms | meters):
        bpm = bpms.get(beat, bpm)
        yield f"PT {project.seconds_at(beat):.12f} {bpm:.10f} {SQUARE}{meters.get(beat, '')}"


def _midi_track(project: Project, track: Track) -> list[str]:
    events, before = [f"HASDATA 1 {TICKS_PER_QUARTER} QN"], 0
    timed = [(beat, message.bytes()) for beat, message in track.events]
    for beat, data in (*timed, (project.end_beat, [0xB0, 123, 0])):  # All Notes Off ends a source
        tick = round(beat * TICKS_PER_QUARTER)
        events.append(f"E {tick - before} {bytes(data).ljust(3, bytes(1)).hex(' ')}")
        before = tick
    return _track(track.name, project.seconds_at(project.end_beat), _chunk("SOURCE MIDI", events))


def _audio_track(take: Audio) -> list[str]:
    source = _chunk("SOURCE WAVE", [f'FILE "{TAKE_FILE}"'])
    return _track("Take", take.seconds, ["BEAT 0", *source])  # tied to time, not to the tempo map


def _track(name: str, seconds: float, source: list[str]) -> list[str]:
    named = f"NAME {_quote(name)}"
    item = _chunk("ITEM", ["POSITION 0", f"LENGTH {seconds:.9f}", "LOOP 0", named, *source])
    return _chunk("TRACK", [named, *item])


def _chunk(head: str, lines: Iterable[str]) -> list[str]:
    return [f"<{head}", *(f"  {line}" for line in lines), ">"]


def _quote(text: str) -> str:
    """The format has no escapes: it takes a quote mark that the text lacks, as REAPER does."""
    mark = next((mark for mark in "\"'" if mark not in text), "`")
    return mark + text.replace(mark, "'") + mark
