"""Pure Data and Ardour, run headless on an export, for the hosts' benchmark and tests."""

import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import mido

from benchmarks.rig import JackServer, MidiEvent, free_port, wait_for
from bridge.send.addresses import CONTROL_PORT, OSC_PORT

# Passes on what the patch sends to two names, and sends our `NAME WORDS;` to NAME.
TAP = r"""#N canvas 0 0 500 300 12;
#X obj 0 0 loadbang;
#X msg 0 0 connect 127.0.0.1 PORT;
#X obj 0 0 netsend;
#X obj 0 0 r collavoce.midi;
#X obj 0 0 r probe;
#X obj 0 0 list prepend send;
#X obj 0 0 list trim;
#X obj 0 0 t a a;
#X obj 0 0 list split 1;
#X obj 0 0 list split 1;
#X obj 0 0 list trim;
#X obj 0 0 send;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
#X connect 3 0 5 0;
#X connect 4 0 5 0;
#X connect 5 0 6 0;
#X connect 6 0 2 0;
#X connect 2 1 7 0;
#X connect 7 1 8 0;
#X connect 7 0 9 0;
#X connect 8 0 11 1;
#X connect 9 1 10 0;
#X connect 10 0 11 0;
"""


class Pd:
    """Opens a patch, after moving its folder's patches to free ports and giving widgets names."""

    def __init__(self, patch: Path) -> None:
        self.port = free_port()
        self.events: list[MidiEvent] = []  # the band's MIDI, at `time.monotonic()`
        self.tapped: list[str] = []  # what the patch has sent to `probe`
        for path in patch.parent.glob("*.pd"):
            text = path.read_text().replace("\\$0-", "")
            text = text.replace(f" {OSC_PORT}", f" {self.port}")
            path.write_text(text.replace(f" {CONTROL_PORT}", f" {self.port + 1}"))
        self._log = patch.with_name("pd.log")
        with socket.create_server(("127.0.0.1", 0)) as server, self._log.open("w") as log:
            tap = patch.with_name("tap.pd")
            tap.write_text(TAP.replace("PORT", str(server.getsockname()[1])))
            flags = ["-nogui", "-noaudio", "-nomidi", "-noprefs", "-sleepgrain", "1"]
            self._process = subprocess.Popen(["pd", *flags, patch, tap], stderr=log)
            server.settimeout(60)
            self._socket, _ = server.accept()
        threading.Thread(target=self._read, daemon=True).start()

    @property
    def printed(self) -> str:
        return self._log.read_text()

    def tell(self, *messages: str) -> None:
        """Send `NAME WORDS` to each receiver NAME, and wait until Pd has acted on them."""
        self._socket.sendall("".join(f"{message};\n" for message in messages).encode())
        for _ in range(2):  # the second comes a block later, when clocks have run
            before = self.tapped.count("done")
            self._socket.sendall(b"probe done;\n")
            wait_for(lambda: self.tapped.count("done") > before, 30)  # noqa: B023

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._socket.close()

    def _read(self) -> None:
        parser = mido.Parser()
        for line in self._socket.makefile():
            text = line.rstrip(";\n")
            if text.isdigit():
                parser.feed_byte(int(text))
                self.events += [MidiEvent(time.monotonic(), message) for message in parser]
            else:
                self.tapped.append(text)


@contextmanager
def run_ardour(session: Path, script: str, jack: JackServer) -> Iterator[IO[str]]:
    """Load a session, run Lua on it, and yield what that prints."""
    lua = session.with_name("script.lua")
    lua.write_text(
        'io.stdout:setvbuf("line") AudioEngine:set_backend("JACK", "", "")\n'
        f'load_session([[{session.parent}]], "{session.stem}") print("loaded")\n{script}\n'
    )
    home = {name: str(session.parent / "home") for name in ("HOME", "XDG_CONFIG_HOME")}
    (session.parent / "home").mkdir(exist_ok=True)
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(
        ["ardour7-lua", lua], env=jack.env | home, text=True, **output
    ) as process:
        try:
            assert process.stdout
            complaints = "".join(iter(lambda: process.stdout.readline() or "loaded\n", "loaded\n"))
            if "ERROR" in complaints or process.poll() is not None:
                raise RuntimeError(f"Ardour could not load {session}:\n{complaints}")
            yield process.stdout
        finally:
            process.kill()
