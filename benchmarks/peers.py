"""pymatchmaker's audio methods beside ours, on the same takes in one run.

pymatchmaker pins an old numpy, so it runs in an environment of its own: give that one's Python.
"""

import argparse
import json
import subprocess
import time
from pathlib import Path

from benchmarks.cases import find_cases, load_case, scorer
from benchmarks.follow import follow_case
from bridge.options import Options

METHODS = ("arzt", "dixon", "outerhmm", "skf", "pf")
WORKER = Path(__file__).with_name("peer_worker.py")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", help="of an environment that has pymatchmaker")
    parser.add_argument("--methods", nargs="+", default=METHODS)
    parser.add_argument("--every", type=int, default=8, metavar="N", help="one take in so many")
    args = parser.parse_args()
    folders = find_cases("ssvd_*")[:: args.every]
    cases = [load_case(folder) for folder in folders]
    seconds = sum(len(case.samples) / case.sample_rate for case in cases)

    def report(name: str, curves: list[list[tuple[float, float]]], cpu: float) -> None:
        tally = scorer().Tally()
        for case, curve in zip(cases, curves, strict=True):
            tally.add(curve, case.truth.tolist())
        print(f"{name}: {tally}, {cpu / seconds:.4f} CPU s/s", flush=True)

    follow_case(cases[0], Options())  # each side runs once untimed, to load its code
    began = time.process_time()
    runs = [follow_case(case, Options()) for case in cases]
    cpu = time.process_time() - began
    report("ours", [[(line.seconds, line.beat) for line in run] for run in runs], cpu)
    for method in args.methods:
        command = [args.python, "-I", WORKER, method, *folders]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode:
            print(f"{method}: failed: {done.stderr.splitlines()[-1]}")
        else:
            report(method, *json.loads(done.stdout.splitlines()[-1]))


if __name__ == "__main__":
    main()
