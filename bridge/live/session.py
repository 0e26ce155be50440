"""A show from its start to its end."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager

from bridge.conduct.timeline import Timeline
from bridge.live.console import Console
from bridge.live.hub import Hub
from bridge.live.keyboard import Keys, open_keyboard
from bridge.live.priority import HEARING, ORDINARY, set_priority
from bridge.live.show import Show
from bridge.live.summary import Summary

SLOW_SECONDS, SLOW = 6.0, "Getting ready. The first run after installing takes longest."
ENDING_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP")


def perform(show: Show, on_line: Callable[[Timeline], None] | None = None) -> Summary:
    """Run a show until its take ends or the user ends it.

    A job that fails before the show starts is an error. After that, it is told and restarted.
    """
    with ExitStack() as stack:
        ending = stack.enter_context(_ending_signals())
        console = stack.enter_context(closing(Console()))
        hub = stack.enter_context(closing(Hub(show, console, on_line)))
        slow = threading.Timer(SLOW_SECONDS, console.say, [SLOW])
        slow.start()
        stack.callback(slow.cancel)
        while not hub.prepare():
            if ending.is_set():
                raise KeyboardInterrupt
        slow.cancel()
        typed, keys = stack.enter_context(open_keyboard()), Keys()
        hub.start()
        set_priority(HEARING)
        stack.callback(set_priority, ORDINARY)
        while not (ending.is_set() or hub.over):
            hub.step(keys.read(typed()))
    return hub.summary


@contextmanager
def _ending_signals() -> Iterator[threading.Event]:
    """Ctrl-C and its kin only raise a flag, so that the ending is never itself interrupted."""
    ending = threading.Event()
    numbers = [getattr(signal, name) for name in ENDING_SIGNALS if hasattr(signal, name)]
    if threading.current_thread() is not threading.main_thread():
        numbers = []
    # Under nohup, a hang-up is to be ignored.
    numbers = [n for n in numbers if n == signal.SIGINT or signal.getsignal(n) != signal.SIG_IGN]
    before = {number: signal.signal(number, lambda *_: ending.set()) for number in numbers}
    try:
        yield ending
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
