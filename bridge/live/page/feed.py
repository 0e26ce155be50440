"""Events out to every open page, and commands in. No page can hold up the show or another page."""

import threading
import time
from collections.abc import Callable, Iterator
from queue import SimpleQueue

from bridge.live.control import Control, Gate

BACKLOG = 50  # events: two seconds. A page so far behind is dropped, and connects afresh


class Feed:
    def __init__(self, send: Callable[[object], None]) -> None:
        self._gate = Gate(send)
        self._lock = threading.Lock()
        self._pages: set[SimpleQueue[bytes]] = set()
        self._song = b""

    def publish(self, event: bytes, *, is_song: bool = False) -> None:
        with self._lock:
            if is_song:
                self._song = event
            for page in list(self._pages):
                if page.qsize() > BACKLOG:
                    self._pages.remove(page)
                page.put(event)

    def events(self) -> Iterator[bytes]:
        """The song, then all that is published, until the reader falls behind."""
        page: SimpleQueue[bytes] = SimpleQueue()
        with self._lock:
            page.put(self._song)
            self._pages.add(page)
        try:
            while page in self._pages:
                yield page.get()
        finally:
            with self._lock:
                self._pages.discard(page)

    def offer(self, command: Control | None) -> None:
        """None stands for one that was malformed."""
        with self._lock:
            self._gate.offer(command, time.monotonic())
            self._gate.report()
