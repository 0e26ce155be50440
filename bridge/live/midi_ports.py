"""MIDI ports by name: the system's through mido, and JACK's."""

import os
import threading
import time
from typing import Any, Literal

import mido

from bridge.errors import CollaVoceError
from bridge.live.jack_port import JackPort
from bridge.live.jack_server import jack_ports
from bridge.live.names import choose, hushed
from bridge.live.ports import Port

Direction = Literal["input", "output"]
JACK, VIRTUAL = "jack", "virtual"  # names that ask for a port of our own
JACK_BACKEND = "mido.backends.rtmidi/UNIX_JACK"
LOOK_SECONDS = 0.5  # between looks at whether a port is still there
DRAIN_SECONDS = 0.05  # for the last messages to leave before the port closes
CURE = f"plug in the device, or name {VIRTUAL!r} or {JACK!r} for a port of our own"


def port_names(direction: Direction) -> list[str]:
    """The ports that we can send to ("output") or hear from ("input")."""
    return _system_names(direction) + _jack_names(direction)


def open_output(wanted: str, role: str) -> Port:
    """`role` names our end: "clock" or "notes"."""
    name, on_jack = _find(wanted, "output")
    return JackPort(f"collavoce-{role}", name) if on_jack else MidoPort(name, role)


def open_input(wanted: str) -> "MidoPort":
    name, on_jack = _find(wanted, "input")
    return MidoPort(name, "in", direction="input", backend=JACK_BACKEND if on_jack else None)


class MidoPort(Port):
    """The port `name`, or with None a virtual port."""

    def __init__(
        self,
        name: str | None,
        role: str,
        *,
        direction: Direction = "output",
        backend: str | None = None,
    ) -> None:
        self._backend = mido.Backend(backend)
        self._name = name
        self._gone = False
        options = {} if name else {"virtual": True, "client_name": f"collavoce-{role}"}
        try:
            self._port = getattr(self._backend, f"open_{direction}")(name or role, **options)
        except (OSError, NotImplementedError) as error:
            cure = "close what holds it" if name else f"name {JACK!r}, or a port such as loopMIDI's"
            cause = f"cannot open the MIDI port {name or VIRTUAL!r} ({error})"
            raise CollaVoceError(f"{cause}; {cure}") from None
        if name or backend:  # listing ports is too slow for the thread that keeps time
            threading.Thread(target=self._watch, args=(direction,), daemon=True).start()

    def send(self, message: mido.Message) -> None:
        self._port.send(message)

    def receive(self) -> list[Any]:
        return list(self._port.iter_pending()) if self._port.is_input else []

    def present(self) -> bool:
        if self._gone:
            raise CollaVoceError(f"the MIDI port {self._name or JACK!r} has gone; bring it back")
        return True

    def close(self) -> None:
        if not self._gone:  # closing a client of a dead server can hang
            time.sleep(DRAIN_SECONDS)
            self._port.close()

    def _watch(self, direction: Direction) -> None:
        while not self._gone:
            time.sleep(LOOK_SECONDS)
            try:
                names = getattr(self._backend, f"get_{direction}_names")()
                self._gone = self._name is not None and self._name not in names
            except OSError:
                self._gone = True


def _find(wanted: str, direction: Direction) -> tuple[str | None, bool]:
    """The port's full name, or None for one of our own, and whether it is on JACK."""
    if (own := wanted.strip().lower()) in (JACK, VIRTUAL):
        return None, own == JACK
    system = _system_names(direction)
    name = choose(wanted, system + _jack_names(direction), f"MIDI {direction}", cure=CURE)
    return name, name not in system


def _system_names(direction: Direction) -> list[str]:
    with hushed():
        try:
            return list(getattr(mido, f"get_{direction}_names")())
        except OSError:  # there is no MIDI system, as in most containers
            return []
        except ImportError as error:
            backend = os.environ.get("MIDO_BACKEND", "python-rtmidi")
            raise CollaVoceError(f"cannot load {backend} ({error}); install it") from None


def _jack_names(direction: Direction) -> list[str]:
    sending = direction == "output"
    return jack_ports(is_midi=True, is_input=sending, is_output=not sending) or []
