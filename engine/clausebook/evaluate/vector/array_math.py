"""Run generated code on arrays, and find the rows on which a single case would have failed."""

import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from clausebook.language.functions import MATH_FUNCTIONS
from clausebook.language.scalar_math import COMPARISONS, load_kernel


def _with_whole_arrays(extreme: np.ufunc) -> Callable[[Any, Any], Any]:
    """Spread a single operand over an array first. numpy's minimum and maximum are then three times as fast."""

    def of_two(a: Any, b: Any) -> Any:
        if getattr(a, "size", 1) > _LONG and getattr(b, "size", 1) == 1:
            return extreme(a, spread := np.full(a.shape, b, np.result_type(a, b)), out=spread)
        if getattr(b, "size", 1) > _LONG and getattr(a, "size", 1) == 1:
            return extreme(spread := np.full(b.shape, a, np.result_type(a, b)), b, out=spread)
        return extreme(a, b)

    return of_two


_LONG = 4000
minimum, maximum = _with_whole_arrays(np.minimum), _with_whole_arrays(np.maximum)
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **COMPARISONS,
    "eq": lambda a, b: a == 0 if type(b) is float and b == 0 else COMPARISONS["eq"](a, b),
    "ne": lambda a, b: a != 0 if type(b) is float and b == 0 else COMPARISONS["ne"](a, b),
    **{name: function.array(np) for name, function in MATH_FUNCTIONS.items()},
    "power": np.power,
    "square": lambda x: x * x,
    "min": minimum,
    "max": maximum,
}
# These can turn an infinity or NaN into an ordinary answer, so their operands are watched.
_ABSORBING = (*COMPARISONS, "power", *(name for name, function in MATH_FUNCTIONS.items() if function.hides_overflow))


class _Watched:
    """An array that notes the rows on which an operation is about to hide a failure."""

    __array_ufunc__ = None  # so that numpy's scalars defer to the operators below

    def __init__(self, data: Any, finite_masks: list[Any]) -> None:
        self.data = data
        self.finite_masks = finite_masks

    def __neg__(self) -> "_Watched":
        return _Watched(-self.data, self.finite_masks)


def _watching(function: Callable[..., Any], watched: slice) -> Callable[..., Any]:
    def call(*operands: Any) -> Any:
        finite_masks = next((operand.finite_masks for operand in operands if isinstance(operand, _Watched)), None)
        data = [operand.data if isinstance(operand, _Watched) else operand for operand in operands]
        if finite_masks is None:
            with np.errstate(all="raise", under="ignore"):
                return function(*data)
        finite_masks += map(np.isfinite, data[watched])
        return _Watched(function(*data), finite_masks)

    return call


def _give_operators() -> None:
    for name in ("add", "sub", "mul", "truediv", "and"):
        forward = _watching(getattr(operator, f"__{name}__"), slice(1, 2) if name == "truediv" else slice(0))
        setattr(_Watched, f"__{name}__", forward)
        setattr(_Watched, f"__r{name}__", lambda self, other, forward=forward: forward(other, self))


_give_operators()
_WATCHING = {
    name: _watching(function, slice(2) if name in _ABSORBING else slice(0)) for name, function in _FUNCTIONS.items()
}


@lru_cache(maxsize=20_000)
def _kernels(source: str) -> tuple[Callable[..., Any], Callable[..., Any]]:
    return load_kernel(source, _FUNCTIONS), load_kernel(source, _WATCHING)


def run_kernel(source: str, operands: list[Any], watch: bool) -> tuple[Any, Any]:
    """Return the result, and the rows that failed or None. Floating-point errors must be set to raise.

    The processor's flags tell at no cost that no row failed; only otherwise is it run again to find which did.
    """
    plain, watching = _kernels(source)
    if not watch:
        try:
            return plain(*map(_as_numpy, operands)), None
        except ArithmeticError:
            pass
    finite_masks: list[Any] = []
    try:
        with np.errstate(all="ignore"):
            result = watching(*(_Watched(_as_numpy(operand), finite_masks) for operand in operands))
    except ArithmeticError:
        return False, True
    data = result.data if isinstance(result, _Watched) else result
    succeeded = np.isfinite(data)
    for finite_rows in finite_masks:
        succeeded = succeeded & finite_rows
    return data, ~succeeded


def _as_numpy(operand: Any) -> Any:
    """Convert to numpy's types, since Python's own floats overflow in silence."""
    return operand if isinstance(operand, np.ndarray) else np.float64(operand)
