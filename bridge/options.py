"""How to follow: the choices that every way of running the accompanist shares."""

from dataclasses import dataclass
from pathlib import Path

from bridge.errors import CollaVoceError

CUES = ("pitch", "vowel", "onset")
MATCHES = ("either", "both")
SPECTRA = ("lha", "poisson", "kl")
SLOWEST_BPM, FASTEST_BPM = 10.0, 600.0


@dataclass(frozen=True, kw_only=True)
class Options:
    tempo: float | None = None  # the expected starting BPM; None takes the score's as a hint
    min_tempo: float = SLOWEST_BPM
    max_tempo: float = FASTEST_BPM
    from_bar: int | None = None
    from_pass: int = 1  # which time through `from_bar`, where it is repeated
    engine: str = "beam"
    cues: tuple[str, ...] = CUES
    match: str = "either"  # of vowel and pitch, for the classic engine to take a note as sung
    spectrum: str = "lha"  # the particle engine's model
    tightness: float = 0.5  # 0 keeps a steady pulse, 1 clings to every note
    practice: bool = False  # wait for each note
    profile: Path | None = None  # a singer's vowels, from `collavoce enrol`
    rehearsal: Path | None = None  # a singer's timing in this piece

    def __post_init__(self) -> None:
        for bpm in (self.tempo, self.min_tempo, self.max_tempo):
            if bpm is not None and not SLOWEST_BPM <= bpm <= FASTEST_BPM:
                legal = f"{SLOWEST_BPM:g}–{FASTEST_BPM:g}"
                raise CollaVoceError(f"a tempo of {bpm:g} is out of range; choose {legal} BPM")
        if self.min_tempo > self.max_tempo:
            raise CollaVoceError("the tempo floor is above the ceiling; swap them")
        if not self.cues or not set(self.cues) <= set(CUES):
            given = ",".join(self.cues)
            raise CollaVoceError(f"cannot follow by the cues {given!r}; choose {','.join(CUES)}")
        if self.match not in MATCHES:
            raise CollaVoceError(f"no match rule {self.match!r}; choose {', '.join(MATCHES)}")
        if self.spectrum not in SPECTRA:
            raise CollaVoceError(
                f"no spectrum model {self.spectrum!r}; choose {', '.join(SPECTRA)}"
            )
        if not 0 <= self.tightness <= 1:
            raise CollaVoceError(f"a tightness of {self.tightness:g} is out of range; choose 0–1")
