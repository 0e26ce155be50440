"""Run by `benchmarks.peers` in pymatchmaker's environment. Prints its curves and CPU time."""

import json
import sys
import time

import numpy as np
from matchmaker import Matchmaker

NUDGE_BEATS = 0.002  # it reports being on a note, which the scorer would take for waiting at it
STEP_BEATS = 0.25  # and its steps are played through at once, so that none counts as a miss


def follow(method: str, folder: str) -> tuple[list[tuple[float, float]], float]:
    """The CPU time is that of features and following, without reading or rendering the score."""
    peer = Matchmaker(f"{folder}/score.mid", f"{folder}/audio.ogg", method=method)
    began = time.process_time()
    for _ in peer.run(verbose=False):
        pass
    cpu = time.process_time() - began
    part, (beats, seconds) = peer.score_part, np.array(peer.score_follower.alignment_path, float)
    quarters = part.quarter_map(part.inv_beat_map(beats)) - part.quarter_map(0) + NUDGE_BEATS
    curve = [(0.0, 0.0)]
    for moment, quarter in zip(seconds.tolist(), np.nan_to_num(quarters).tolist(), strict=True):
        curve.append((moment, curve[-1][1]))
        curve += [(moment, b) for b in np.arange(curve[-1][1], quarter, STEP_BEATS).tolist()[1:]]
        curve.append((moment, quarter))
    return curve, cpu


if __name__ == "__main__":
    method, *folders = sys.argv[1:]
    curves, costs = zip(*(follow(method, f) for f in [folders[0], *folders]), strict=True)
    print(json.dumps([curves[1:], sum(costs[1:])]))
