"""Pure Data and Ardour, run headless on an export, for the hosts' benchmark and tests."""

import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import PIPE, STDOUT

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
            text = path.read_text().replace("\\$0-", "" if path == patch else "\\$0-")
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
def run_ardour(session: Path, script: str, jack: JackServer) -> Iterator[list[tuple[float, str]]]:
    """Load a session and run Lua on it again and again. Yields what that prints, as it grows."""
    # In about one load in ten, Ardour's requests to JACK get garbled and the server drops it.
    for tries_left in reversed(range(4)):
        with _start_ardour(session, script, jack) as (process, printed):
            said = "\n".join(line for _, line in printed)
            if "[ERROR]: JACK" in said and tries_left:
                continue
            if "[ERROR]" in said or process.poll() is not None:
                raise RuntimeError(f"Ardour could not load {session}:\n{said}")
            yield printed
            return


@contextmanager
def _start_ardour(
    session: Path, script: str, jack: JackServer
) -> Iterator[tuple[subprocess.Popen[str], list[tuple[float, str]]]]:
    lua, done, home = (session.with_name(name) for name in ("script.lua", "done", "home"))
    lua.write_text(
        'io.stdout:setvbuf("line") AudioEngine:set_backend("JACK", "", "")\n'
        f'assert(load_session([[{session.parent}]], "{session.stem}")) print("loaded")\n'
        f"repeat {script} sleep(0.02) until io.open([[{done}]]) close_session()\n"
    )
    done.unlink(missing_ok=True)
    home.mkdir(exist_ok=True)
    env = jack.env | {"HOME": str(home), "XDG_CONFIG_HOME": str(home)}
    process = subprocess.Popen(["ardour7-lua", lua], env=env, text=True, stdout=PIPE, stderr=STDOUT)
    printed: list[tuple[float, str]] = []

    def read() -> None:
        for line in process.stdout or ():
            printed.append((time.monotonic(), line.rstrip("\n")))

    threading.Thread(target=read, daemon=True).start()
    try:
        wait_for(lambda: process.poll() is not None or any(line == "loaded" for _, line in printed))
        yield process, printed
    finally:
        done.touch()  # killed, it would hold up the JACK server
        with suppress(subprocess.TimeoutExpired):
            process.wait(20)
        process.kill()


def record_tracks(jack: JackServer) -> list[MidiEvent]:
    """A growing list of what Ardour's tracks play, at `time.monotonic()`."""
    client, events = jack.client("tracks"), []
    port = client.midi_inports.register("in")

    def process(_frames: int) -> None:
        now = time.monotonic()  # JACK's own count of frames slips at each dropout
        for offset, data in port.incoming_midi_events():
            events.append(MidiEvent(now + offset / jack.rate, mido.Message.from_bytes(bytes(data))))

    client.set_process_callback(process)
    client.activate()
    for source in client.get_ports("/midi_out", is_midi=True):
        client.connect(source, port)
    return events


def hanging(events: list[MidiEvent]) -> set[tuple[int, int]]:
    """The channel and pitch of each note that has been struck and not released."""
    notes = (message for _, message in events if message.type in ("note_on", "note_off"))
    latest = {(note.channel, note.note): note for note in notes}
    return {key for key, note in latest.items() if is_strike(note)}


def is_strike(message: mido.Message) -> bool:
    return bool(message.type == "note_on" and message.velocity)
