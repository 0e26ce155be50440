"""Sync points, after Azuma and Hashimoto: the onsets at which band and singer are to meet."""

from collections import Counter

from bridge.score.onsets import Onset

TICKS_A_BEAT = 24


def sync_points(onsets: list[Onset], *, every_note: bool = False) -> list[int]:
    """Indices of the first and last onsets, of entries, and of one every beat or two between.

    Those on the beat are preferred. A pickup may shift the beat, so it is taken to fall where most
    of the singing begins.
    """
    ticks = [round(onset.beat * TICKS_A_BEAT) for onset in onsets]
    sung: Counter[int] = Counter()
    for tick, onset in zip(ticks, onsets, strict=True):
        sung[tick % TICKS_A_BEAT] += round(min(onset.end - onset.beat, 2) * TICKS_A_BEAT)
    phase = max(sung, key=sung.__getitem__)
    points = [0]
    for index in range(1, len(onsets)):
        since = ticks[index] - ticks[points[-1]]
        on_beat = ticks[index] % TICKS_A_BEAT == phase and since >= TICKS_A_BEAT
        entry = onsets[index].beat - onsets[index - 1].end >= 1
        last = index + 1 == len(onsets)
        overdue = last or ticks[index + 1] - ticks[points[-1]] > 2 * TICKS_A_BEAT
        if every_note or on_beat or entry or overdue:
            points.append(index)
    return points
