"""How every numba kernel is compiled."""

from collections.abc import Callable
from typing import TypeVar, cast

from numba import njit

Function = TypeVar("Function", bound=Callable[..., object])


def kernel(function: Function) -> Function:
    """Compile once and cache. It lets go of the GIL, which pyo needs for every block."""
    speed = {"reassoc", "contract", "arcp", "nsz"}  # all but the flags that assume no infinities
    return cast(
        Function, njit(cache=True, nogil=True, fastmath=speed, error_model="numpy")(function)
    )
