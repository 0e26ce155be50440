"""Follow a recording block by block, as an audio program would, and print each bar as it comes.

python examples/follow_blocks.py SCORE TAKE
"""

import sys

from pedalboard.io import AudioFile

from bridge import Accompanist, Options, State, read_score


def main(score_path: str, take_path: str) -> None:
    score = read_score(score_path)
    with AudioFile(take_path) as take:
        accompanist = Accompanist(score, take.samplerate, Options(tightness=0.6))
        bar = None
        while take.tell() < take.frames:
            for line in accompanist.hear(take.read(512).mean(axis=0)):
                if line.state == State.PLAYING and bar != (bar := score.bar_at(line.beat)):
                    print(f"{line.seconds:6.2f} s  bar {bar.number}  {line.bpm:.0f} BPM")


if __name__ == "__main__":
    main(*sys.argv[1:])
