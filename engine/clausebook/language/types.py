"""Define the types of values (numbers, choices, yes or no, lists) and read users' spellings of them."""

import math
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from clausebook.errors import InputError, input_error
from clausebook.language.choices import Choices
from clausebook.language.choices import spelling_key as spelling_key
from clausebook.language.quantities import TOLERANCE, at_most, below, finite, format_quantity, in_unit, parse_quantity
from clausebook.language.spellings import hebrew_spellings
from clausebook.language.units import NO_UNIT, Unit, unit_for
from clausebook.messages import message
from clausebook.text import Text, plain, quoted

Scalar = float | bool | str

_BARE_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,20}(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
_YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "1", *hebrew_spellings()["answers"]["yes"].split()), True),
    **dict.fromkeys(("no", "n", "false", "0", *hebrew_spellings()["answers"]["no"].split()), False),
}


class Bound(NamedTuple):
    """One end of the range that a number must lie in."""

    kind: str  # min, max, above, below
    value: float

    def holds(self, number: Any) -> Any:
        """Test a number against the bound. Works on an array too."""
        if self.kind in ("min", "above"):
            return (at_most if self.kind == "min" else below)(-number, -self.value)
        return (at_most if self.kind == "max" else below)(number, self.value)

    def words(self, unit: Unit) -> Text:
        """Word the bound, as in "at least 3 m"."""
        return message(f"quantity.bound_{self.kind}", value=format_quantity(self.value, unit, 6))


@dataclass(frozen=True)
class ValueType:
    """The type of a rule's value."""

    kind: str  # number, integer, yes/no, choice, list; or none, for a rule that has no value
    unit: Unit = NO_UNIT
    choices: Choices | None = None
    bounds: tuple[Bound, ...] = ()
    each: str = ""  # the list for each row of which there is a value

    @property
    def is_number(self) -> bool:
        """Tell whether the value is a number, whole or not."""
        return self.kind in ("number", "integer")

    @property
    def inside(self) -> tuple[float, float]:
        """Return two numbers between which every bound holds, whatever its kind and the tolerance."""
        lows = (b.value + 2 * TOLERANCE * abs(b.value) for b in self.bounds if b.kind in ("min", "above"))
        highs = (b.value - 2 * TOLERANCE * abs(b.value) for b in self.bounds if b.kind in ("max", "below"))
        return max(lows, default=-math.inf), min(highs, default=math.inf)

    def read(self, raw: object) -> Scalar:
        """Read a value from text, a number, a (number, unit) pair or a bool."""
        if type(raw) is str and self.kind == "number" and "=" not in raw:  # the commonest, so it comes first
            return self.within(parse_quantity(raw, self.unit))
        if hasattr(raw, "dtype") and getattr(raw, "shape", None) == ():
            raw = raw.item()  # type: ignore[attr-defined]
        if isinstance(raw, tuple) and len(raw) == 2 and isinstance(raw[1], str) and self.is_number:
            if isinstance(raw[0], str):
                return self.read(" ".join(raw))
            return self.within(finite(_number(raw[0])) * unit_for(raw[1], self.unit).factor)
        if not isinstance(raw, str | int | float):
            raise input_error(message("quantity.not_single"))
        if self.choices:
            return self.choices.read(_choice_text(raw))
        if self.kind == "yes/no":
            return read_yes_no(raw)
        if expression_in(raw):
            from clausebook.language.typed_arithmetic import read_arithmetic

            return self.within(read_arithmetic(expression_in(raw), self.unit, whole=self.kind == "integer"))
        return self.within(parse_quantity(raw, self.unit)) if isinstance(raw, str) else self.read((raw, ""))

    def read_cell(self, text: object) -> Scalar | None:
        """Read a cell of a table or catalogue, where a bare number is in this type's unit and a dash is empty."""
        if text in ("-", "~"):
            return None
        if self.is_number and isinstance(text, str) and _BARE_NUMBER.fullmatch(text):
            return self.within(finite(float(text)) * self.unit.factor)
        return self.read(text)

    def within(self, number: float) -> float:
        """Return the number if this type allows it, and raise an error if not."""
        if self.kind == "integer" and number != round(number):
            raise input_error(message("quantity.not_whole", value=f"{number:g}"))
        for bound in self.bounds:
            if not bound.holds(number):
                raise out_of_range(number, bound, self.unit)
        return number

    def typed(self, value: Scalar) -> str:
        """Write a value as a user would type it, with all the figures that it has."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        return value if isinstance(value, str) else f"{in_unit(value, self.unit):.15g} {self.unit.text}".strip()

    def show(self, value: Scalar, language: str = "en") -> str:
        """Format a value for a reader."""
        if isinstance(value, bool):
            return message("quantity.yes" if value else "quantity.no").say(language)
        return value if isinstance(value, str) else format_quantity(value, self.unit)


def expression_in(raw: object) -> str:
    """Return an input that is arithmetic, such as `=3.7 kPa * 6 m`, as typed. Any other gives empty text."""
    text = " ".join(plain(raw).split()) if isinstance(raw, str) and "=" in raw else ""
    return text if text.startswith("=") else ""


def out_of_range(number: float, bound: Bound, unit: Unit) -> InputError:
    """Make the error for a number that breaks a bound."""
    shown = format_quantity(number, unit, 6)
    return input_error(message("quantity.out_of_range", bound=bound.words(unit), value=shown))


def _choice_text(raw: str | float) -> str:
    if isinstance(raw, bool):
        return "yes" if raw else "no"
    return raw if isinstance(raw, str) else f"{finite(raw):g}"


def _number(raw: object) -> float:
    if isinstance(raw, bool) or not hasattr(raw, "__float__") or getattr(raw, "shape", ()) != ():
        raise input_error(message("quantity.not_a_number", text=quoted(raw)))
    return finite(raw)  # type: ignore[arg-type]


def read_yes_no(raw: object) -> bool:
    """Read yes or no in any accepted spelling."""
    answer = _YES_NO.get(plain(f"{raw:g}" if isinstance(raw, float) else str(raw)).strip().casefold())
    if answer is None:
        raise input_error(message("quantity.not_yes_or_no", text=quoted(raw)))
    return answer
