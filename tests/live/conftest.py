import pytest

from tests.live.stage import write_song


@pytest.fixture
def song(tmp_path):
    return write_song(tmp_path / "song.mid")
