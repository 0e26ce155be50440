"""How every numba kernel is compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numba import njit

Function = TypeVar("Function", bound=Callable[..., object])


_FAST = {"reassoc", "contract", "arcp", "nsz"}  # all but the flags that assume no infinities
_OPTIONS: dict[str, Any] = {"cache": True, "nogil": True, "fastmath": _FAST, "error_model": "numpy"}
_LEAN: dict[str, Any] = _OPTIONS | {"_nrt": False}


def kernel(function: Function) -> Function:
    """Compile once and cache. It lets go of the GIL, which pyo needs for every block."""
    return cast(Function, njit(**_OPTIONS)(function))


def lean_kernel(function: Function) -> Function:
    """A kernel that makes no arrays, and so is spared counting references to those it is given."""
    return cast(Function, njit(**_LEAN)(function))
