"""Recorded takes, read by pedalboard."""

from collections.abc import Iterator

import numpy as np
from pedalboard.io import AudioFile

from bridge.arrays import Floats
from bridge.errors import CollaVoceError
from bridge.files import PathLike, check_input


class Take:
    """An audio file, read a block at a time so that its length costs no memory."""

    def __init__(self, path: PathLike) -> None:
        self.path = check_input(path, "take")
        try:
            with AudioFile(str(self.path)) as file:
                self.sample_rate = float(file.samplerate)
                self.seconds = float(file.duration)
        except ValueError:
            raise CollaVoceError(
                f"{self.path} is not audio; use WAV, FLAC, MP3, Ogg or AIFF"
            ) from None

    def blocks(self, size: int = 65_536) -> Iterator[Floats]:
        """The take in mono float32 blocks of at most `size` samples."""
        with AudioFile(str(self.path)) as file:
            while (block := file.read(size)).size:
                yield block.mean(axis=0)

    def read(self) -> Floats:
        """The whole take, in mono."""
        return np.concatenate(list(self.blocks()))
