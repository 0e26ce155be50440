"""The Node for Max script under Node. Max's `max-api` exists only in Max, so pipes stand for it."""

import json
import os
import queue
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from benchmarks.rig import descendants, free_port, wait_for
from bridge.hosts.export import Launch, export_files
from bridge.hosts.folder import write_folder

SCALE = Path(__file__).parents[2] / "max_patches" / "scale.mid"
MAX_API = """
exports.outlet = (...atoms) => console.log(JSON.stringify(atoms));
exports.post = () => {};
exports.addHandlers = (handlers) => require("readline").createInterface({ input: process.stdin })
  .on("line", (line) => { const [name, ...atoms] = JSON.parse(line); handlers[name](...atoms); });
"""


class Script:
    def __init__(self, folder):
        (folder / "max-api.js").write_text(MAX_API)
        self.process = subprocess.Popen(
            ["node", folder / "collavoce.js"],
            env=os.environ | {"NODE_PATH": str(folder)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self._said = queue.SimpleQueue()
        threading.Thread(target=lambda: [*map(self._said.put, self.process.stdout)]).start()

    def send(self, *atoms):
        print(json.dumps(atoms), file=self.process.stdin, flush=True)

    def next(self, name):
        while (atoms := json.loads(self._said.get(timeout=120)))[0] != name:
            pass
        return atoms[-1]


@pytest.fixture
def script(song, osc_receiver, tmp_path):
    """Its song is followed by taps, so that it needs no sound card."""
    flags = ["--engine=tap", f"--osc={osc_receiver.address}", f"--control={free_port()}"]
    launch = Launch([str(SCALE), *flags], sys.executable)
    write_folder(tmp_path, export_files(song, "max", launch))
    script = Script(tmp_path)
    yield script
    script.process.terminate()
    script.process.wait()


def test_listen_runs_the_follower_and_quit_ends_it_with_a_flush(script, osc_receiver):
    assert script.next("status") == "Ready: press Listen"
    script.send("listen")
    wait_for(lambda: osc_receiver.messages("locate"))
    script.send("quit")
    script.next("flush")
    assert script.next("status") == "Not listening"
    assert osc_receiver.values("state")[-1] == "stopped"
    assert not descendants(script.process.pid)


def test_choosing_a_song_gives_seq_its_band_and_a_bad_file_says_why(script, tmp_path):
    chosen = tmp_path / "$(touch x); it's.mid"
    chosen.write_bytes(SCALE.read_bytes())
    script.send("song", str(chosen))
    band = Path(script.next("band"))
    assert band.read_bytes() == (SCALE.parent / "band.mid").read_bytes()
    assert script.next("title") == "A scale"
    script.send("song", str(tmp_path / "gone.mid"))
    while "does not exist" not in script.next("status"):
        pass
    script.process.terminate()
    wait_for(lambda: not band.exists(), 30)
