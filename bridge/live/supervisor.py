"""Starting, watching and restarting a job's process. Nothing here waits on the job."""

import multiprocessing
import pickle
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any, NamedTuple

from bridge.live.priority import HEARING, set_priority
from bridge.live.worker import BATCH, LOADING_SECONDS, Alive, Brief, Failed, Job, Loaded, work

# A forked child would inherit the threads and audio clients of its parent.
CONTEXT = multiprocessing.get_context("spawn")
RETRY_SECONDS = 1.0  # between starts of a job that keeps failing
BACKLOG = 20_000  # messages: over a minute of audio. A job so far behind will not catch up


class Ready(NamedTuple):
    """The job has started, or started again, and knows nothing of the song."""


class Worker:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.connection: Connection | None = None
        self.ready = False
        self.loading = 0  # briefs that it has not yet dealt with
        self._process: BaseProcess | None = None
        self._outbox: SimpleQueue[object] = SimpleQueue()
        self._deadline = self._retry_seconds = 0.0

    def send(self, message: object) -> None:
        """Pass a message on. One for a job that is down is dropped."""
        if self.ready:
            self._outbox.put(message)

    def brief(self, brief: object) -> None:
        if self.ready:
            self.loading += 1
            self._outbox.put(Brief(pickle.dumps(brief)))

    def receive(self) -> Iterator[Any]:
        """The job's messages, with `Ready` as it starts and `Failed` as it ends."""
        for _ in range(BATCH):
            if self.connection is None or not self.connection.poll():
                return
            try:
                message = self.connection.recv()
            except (EOFError, OSError):
                message = Failed(f"{self.job.name} crashed")
            if isinstance(message, Alive):
                self._deadline = time.monotonic() + message.patience_seconds
                if self.ready:
                    continue
                self.ready, message = True, Ready()
            elif isinstance(message, Loaded):
                self.loading -= 1
            elif isinstance(message, Failed):
                self._kill()
            yield message

    def tend(self) -> Iterator[Failed]:
        """Start the job if it is down, and end it if it hangs."""
        now = time.monotonic()
        if self.connection is None:
            if now >= self._retry_seconds:
                self._start()
        elif self._outbox.qsize() > BACKLOG or (
            now > self._deadline and not self.connection.poll()
        ):
            self._kill()
            yield Failed(f"{self.job.name} stopped answering")

    def dismiss(self) -> None:
        """Ask the job to end. One that is not ready has nothing to tidy."""
        if self.ready and self.job.tidies:
            self._outbox.put(None)
        else:
            self._kill()

    def join(self, deadline: float) -> None:
        with suppress(EOFError, OSError):  # read on, so that it is never stuck in a write
            while self.connection and self.connection.poll(max(0, deadline - time.monotonic())):
                self.connection.recv_bytes()
                if time.monotonic() > deadline:
                    break
        self._kill()
        if self._process:
            self._process.join(1.0)

    def _start(self) -> None:
        job = replace(self.job, brief=None)  # it is run here, and need not pickle
        ours, theirs = CONTEXT.Pipe()
        self._process = CONTEXT.Process(target=work, args=(job, theirs), name=job.name)
        with _deaf_to_ctrl_c():
            self._process.start()
        theirs.close()
        self.connection, self._outbox = ours, SimpleQueue()
        threading.Thread(target=_post, args=(self._outbox, ours), daemon=True).start()
        self._deadline = time.monotonic() + LOADING_SECONDS
        self._retry_seconds = time.monotonic() + RETRY_SECONDS

    def _kill(self) -> None:
        if self._process:
            self._process.kill()
        self._outbox.put(None)  # its thread ends, and with it the last hold on the connection
        self.connection, self.ready, self.loading = None, False, 0


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A child that is interrupted while it imports would print a traceback."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # now, as starting it unblocks the signal
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _post(outbox: SimpleQueue[object], connection: Connection) -> None:
    """Write to one job. A job that hangs blocks only this thread."""
    set_priority(HEARING)
    with suppress(OSError):
        while (message := outbox.get()) is not None:
            connection.send(message)
        connection.send(None)
