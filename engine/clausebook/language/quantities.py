"""Read, compare and format numbers."""

import math
import re
from functools import lru_cache

from clausebook.errors import InputError, input_error
from clausebook.language.units import Unit, unit_for
from clausebook.messages import message
from clausebook.text import plain, quoted

# Closer than this, two numbers are equal: conversion of units must not move a value across a boundary.
TOLERANCE = 1e-12
LARGEST = 1e30

_QUANTITY = re.compile(r"([-+]?(?:[0-9][0-9,.]*(?:[ '][0-9]{3}(?![0-9])[0-9.]*)*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?) *(.*)")
_SIMPLE = re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?) ([A-Za-z][A-Za-z0-9/]{0,20})")  # it needs no cleaning
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*(?:\.[0-9]*)?")
_CURLY_QUOTES = "“”‘’„«»"  # a word processor puts them where a rule file has straight ones
_MINUS = str.maketrans("−–‑\t", "--- ")


@lru_cache(maxsize=4096)
def parse_quantity(text: str, wanted: Unit) -> float:
    """Read text such as `24m` or `52,000 kN` as a number of base units."""
    if simple := _SIMPLE.fullmatch(text):
        return float(simple[1]) * unit_for(simple[2], wanted).factor
    match = (
        _QUANTITY.fullmatch(plain(text).translate(_MINUS).strip().strip(_CURLY_QUOTES).strip())
        if len(text) < 200
        else None
    )
    if not match:
        raise _not_a_number(text, wanted)
    digits, spelling = match.groups()
    if spelling[:1].isdigit() and not spelling.startswith("1/"):
        raise _not_a_number(text, wanted)
    unit = unit_for(spelling, wanted)
    if grouped := _GROUPED.fullmatch(digits):
        # Thousands are usual in forces and in millimetres. Elsewhere 1,250 is as likely to mean 1.25.
        usual = unit.dimension[1] != 0 or (unit.dimension[0] > 0 and unit.factor < 1)
        if digits.count(",") == 1 and "." not in digits and not usual:
            raise _ambiguous(text, digits)
        digits = digits.replace(grouped[1], "")
    elif "," in digits:
        raise _ambiguous(text, digits)
    try:
        number = float(digits)
    except ValueError:
        raise _not_a_number(text, wanted) from None
    return finite(number) * unit.factor


def finite(number: float) -> float:
    """Return the number as a float. Refuse NaN and numbers too large to compute with."""
    if not abs(number) <= LARGEST:
        raise input_error(message("quantity.not_finite", limit=f"{LARGEST:g}"))
    return float(number)


def _not_a_number(text: str, wanted: Unit) -> InputError:
    example = f"2.5 {wanted.text}".strip()
    return input_error(message("quantity.not_a_quantity", text=quoted(text), example=example))


def _ambiguous(text: str, digits: str) -> InputError:
    decimal, whole = digits.replace(".", "").replace(",", "."), digits.replace(",", "")
    if not re.fullmatch(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}", digits):
        advice = decimal if digits.count(",") == 1 and digits.rfind(".") < digits.find(",") else whole
        return input_error(message("quantity.stray_comma", text=quoted(text), advice=advice))
    return input_error(message("quantity.ambiguous_comma", text=quoted(text), decimal=decimal, whole=whole))


def same(a: float, b: float) -> bool:
    """Test a == b within the tolerance. Works on arrays too."""
    return abs(a - b) <= TOLERANCE * abs(b)


def at_most(a: float, b: float) -> bool:
    """Test a <= b within the tolerance. Works on arrays too."""
    return a <= b + TOLERANCE * abs(b)


def below(a: float, b: float) -> bool:
    """Test a < b by more than the tolerance. Works on arrays too."""
    return a < b - TOLERANCE * abs(b)


def in_unit(value: float, unit: Unit) -> float:
    """Convert a value to a unit, without the noise that conversion leaves in the last bit."""
    return float(f"{value / unit.factor:.15g}") + 0.0


def format_number(number: float, figures: int = 4) -> str:
    """Format with at least `figures` significant figures, and no exponent for numbers of ordinary size."""
    if math.isinf(number):
        return "∞"
    if number == 0:
        return "0"
    if not 1e-5 <= abs(number) < 1e9:
        mantissa, exponent = f"{number:.{figures - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{number:.{max(0, figures - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_quantity(value: float, unit: Unit, figures: int = 4) -> str:
    """Format a value of base units in a unit, followed by that unit."""
    return f"{format_number(value / unit.factor, figures)} {unit.text}".strip()


def format_utilisation(utilisation: float) -> str:
    """Format with three decimals. A ratio above 1 never shows as 1.000."""
    if utilisation >= 1e6:
        return format_number(utilisation)
    return f"{utilisation if at_most(utilisation, 1) else max(utilisation, 1.001):.3f}"
