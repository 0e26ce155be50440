"""Whether the song has begun, or only talk or a cough. A false start is worse than a late one."""

from bridge.follow.beam.melody import fold
from bridge.follow.beam.records import Record
from bridge.kernel import lean_kernel

STEADY_SEMITONES = 0.8  # about its mean: wide enough for vibrato, and not for speech
IN_KEY_SEMITONES = 0.6
IN_KEY_FRAMES = 3.0  # the right note is believed this soon after a quiet,
ANY_KEY_FRAMES = 22.0  # and any other once it has been held longer than a spoken syllable
QUIET_FRAMES = 18.0  # the most sound that may have come just before the right note
FORGETTING = 0.985  # of that sound, each frame
CONVINCING_TRUST = 0.78  # or else a few notes have gone by that fit the tune


@lean_kernel
def track_opening(heard: Record, first_pitch: float) -> None:
    """`first_pitch` is the awaited note, in the key that is expected. Singers scoop up to it."""
    on_note = heard.sounding > 0.5 and abs(fold(heard.pitch - first_pitch)) < IN_KEY_SEMITONES
    heard.in_key_frames = heard.in_key_frames + 1 if on_note else 0
    heard.sound_frames = heard.sound_frames * FORGETTING + heard.sounding
    error = fold(heard.pitch - heard.steady_pitch)
    if heard.sounding > 0.5 and abs(error) < STEADY_SEMITONES:
        heard.steady_frames += 1
        heard.steady_pitch += error / heard.steady_frames
    elif heard.sounding > 0.5 and heard.steady_frames > 8 and abs(error) < 2 * STEADY_SEMITONES:
        heard.steady_frames -= 1
    else:
        heard.steady_frames, heard.steady_pitch = 1.0, heard.pitch


@lean_kernel
def is_song(guess: Record, heard: Record) -> bool:
    in_key = heard.in_key_frames >= IN_KEY_FRAMES and heard.sound_frames < QUIET_FRAMES
    return bool(in_key or heard.steady_frames >= ANY_KEY_FRAMES or guess.trust > CONVINCING_TRUST)
