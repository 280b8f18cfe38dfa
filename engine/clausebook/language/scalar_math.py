"""Turn generated code into functions of single numbers."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from math import isfinite
from types import CodeType
from typing import Any

from clausebook.language.functions import MATH_FUNCTIONS, Arguments, MathFunction
from clausebook.language.quantities import TOLERANCE, at_most, below, same

# The name by which generated code calls each comparison.
RELATIONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}
# Written with operators alone, so that they serve arrays too.
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "lt": below,
    "le": at_most,
    "gt": lambda a, b: a > b + TOLERANCE * abs(b),
    "ge": lambda a, b: a >= b - TOLERANCE * abs(b),
    "eq": same,
    "ne": lambda a, b: abs(a - b) > TOLERANCE * abs(b),
}


def comparison_with(sign: str, number: float) -> Callable[[float], bool]:
    """Make the comparison of any value with one number. The tolerance is applied now, which leaves a plain test."""
    lower, upper = number - TOLERANCE * abs(number), number + TOLERANCE * abs(number)
    # Each is a method of the bound, so it reads the other way round.
    plain = {"<": lower.__gt__, "<=": upper.__ge__, ">": upper.__lt__, ">=": lower.__le__}
    if lower == upper:
        plain |= {"==": lower.__eq__, "!=": lower.__ne__}
    compare = COMPARISONS[RELATIONS[sign]]
    return plain.get(sign) or (lambda value: compare(value, number))


def _of_finite(function: Callable[[float, float], Any]) -> Callable[[float, float], Any]:
    """Refuse infinite operands: a comparison or extreme would swallow an overflow, and could turn it into a pass."""

    def checked(a: float, b: float) -> Any:
        if isfinite(a - b):
            return function(a, b)
        raise OverflowError

    return checked


def _for_kernels(function: MathFunction) -> Callable[..., Any]:
    """Guard a function of several values, which generated code calls on two at a time."""
    return _of_finite(function.scalar) if function.arguments == Arguments.TWO_OR_MORE_VALUES else function.scalar


SCALAR_FUNCTIONS: dict[str, Any] = {
    **{name: _for_kernels(function) for name, function in MATH_FUNCTIONS.items()},
    **{name: _of_finite(compare) for name, compare in COMPARISONS.items()},
    "power": math.pow,
    "square": lambda x: x * x,
}


def load_kernel(source: str, functions: Mapping[str, Any]) -> Callable[..., Any]:
    """Make a function from generated source.

    The source is the printer's own output: numbers, x0, x1, ... and the names in `functions`, never rule text.
    """
    kernel: Callable[..., Any] = eval(_code_of(source), {"__builtins__": {}, **functions})
    return kernel


@lru_cache(maxsize=20_000)
def _code_of(source: str) -> CodeType:
    return compile(source, "<formula>", "eval")


@lru_cache(maxsize=20_000)
def scalar_kernel(source: str) -> Callable[..., Any]:
    """Make a function of single numbers from generated source."""
    return load_kernel(source, SCALAR_FUNCTIONS)
