"""MIDI out on JACK, with each message at its own frame of the period."""

import threading
import time
from collections import deque

from mido import Message

from bridge.errors import CollaVoceError
from bridge.live.jack_server import open_client
from bridge.live.ports import Port
from bridge.live.sample_clock import SampleClock

MARGIN_SECONDS = 0.005  # planned beyond the next period, in case the planner wakes late
SILENT_SECONDS = 1.5  # a server that calls no one for this long has gone
FRAME_COUNTS = 1 << 32  # JACK's count wraps after a day
GONE = "the JACK server has gone; start it again"


class JackPort(Port):
    """A port `client:out`, connected to `target` if there is one."""

    def __init__(self, client: str, target: str | None = None) -> None:
        self._client = open_client(client)
        if self._client is None:
            raise CollaVoceError("no JACK server is running; start one, or name another MIDI port")
        self._target = target
        self._port = self._client.midi_outports.register("out")
        self._clock = SampleClock(self._client.samplerate, self._client.blocksize)
        self._queue: deque[tuple[int, list[int]]] = deque()
        self._called = threading.Event()
        self._gone = False
        self._jack_frame = self._client.last_frame_time
        self._frame = 0  # where the newest period begins, with the server's dropouts counted in
        self._skipped = 0  # those dropouts, which queued messages must not feel
        self._period = self._client.blocksize
        self._stamp = 0.0
        self._planned_frame = 0
        self._window = (0.0, 0)  # a moment and its frame
        self._client.set_process_callback(self._process)
        self._client.set_shutdown_callback(lambda *_: setattr(self, "_gone", True))
        self._client.activate()
        if target:
            self._client.connect(self._port, target)
            for _ in range(2):  # a connection holds from the next period
                self._wait()

    def window(self) -> tuple[float, float]:
        frame, stamp = self._wait()
        self._skipped += self._clock.observe(frame + self._skipped, stamp)
        first = max(self._planned_frame, frame + self._period)
        margin = round(MARGIN_SECONDS * self._clock.rate)
        self._planned_frame = max(first, frame + 2 * self._period + margin)
        start = self._clock.seconds_at(first + self._skipped)
        self._window = start, first
        return start, self._clock.seconds_at(self._planned_frame + self._skipped)

    def send_at(self, seconds: float, message: Message) -> None:
        start, first = self._window
        self._queue.append((first + round((seconds - start) * self._clock.rate), message.bytes()))

    def send(self, message: Message) -> None:
        self._queue.append((0, message.bytes()))

    def present(self) -> bool:
        connected = self._port.number_of_connections > 0
        if self._target and not connected:
            raise CollaVoceError(f"the MIDI port {self._target!r} has gone; bring it back")
        return bool(connected)

    def close(self) -> None:
        if not self._gone:  # closing a client of a dead server can hang
            while self._queue:
                self._wait()
            self._wait()
            self._client.deactivate()
            self._client.close()

    def _wait(self) -> tuple[int, float]:
        """Sleep through to the next period, and return its first frame and the time."""
        if self._gone or not self._called.wait(SILENT_SECONDS):
            self._gone = True
            raise CollaVoceError(GONE)
        self._called.clear()
        return self._frame, self._stamp

    def _process(self, period: int) -> None:
        """JACK's thread: it only copies what is due."""
        stamp, jack_frame = time.monotonic(), self._client.last_frame_time
        frame = self._frame + (jack_frame - self._jack_frame) % FRAME_COUNTS
        self._jack_frame, self._period = jack_frame, period
        self._frame, self._stamp = frame, stamp
        self._port.clear_buffer()
        offset = 0
        while self._queue and self._queue[0][0] < frame + period:
            due, data = self._queue[0]
            if self._port.max_event_size < len(data):
                break  # the period is full; the rest go in the next
            offset = max(offset, due - frame)
            self._port.write_midi_event(offset, data)
            self._queue.popleft()
        self._called.set()
