"""Hold a value for every row, and keep track of the rows where it is not known."""

import threading
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from clausebook.enums import State
from clausebook.evaluate.states import Unknown, merge

Array = np.ndarray[Any, Any]
Mask = Any  # True, False, or an array of bool that is neither all nor none
Codes = Any  # an int for all rows, or an array of them; 0 means known
Join = Callable[[list[Unknown]], Unknown]


class Column(NamedTuple):
    """A value for each row, with a code that says why it is not known.

    Either part is a single value where all rows agree. `data` means nothing on a row whose code is not 0.
    """

    data: Any  # numbers in base units, bools, or the numbers that a Codebook gives to choices
    codes: Codes = 0

    @property
    def is_unknown(self) -> bool:
        """Tell whether no row is known, whether or not for one reason."""
        return self.codes != 0 if type(self.codes) is int else np.count_nonzero(self.codes) == len(self.codes)

    @property
    def is_known(self) -> bool:
        """Tell whether every row is known."""
        return type(self.codes) is int and self.codes == 0


def is_array(value: Any) -> bool:
    """Tell an array from a single value that stands for all rows."""
    return isinstance(value, np.ndarray) and value.ndim > 0


def least(values: Any) -> Any:
    """Return the least of an array, or a single value as it is."""
    return values.min() if is_array(values) else values


def collapse_mask(mask: Any) -> Mask:
    """Reduce a mask to True or False if all its rows agree."""
    if not is_array(mask):
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < len(mask) else bool(count)


def both(a: Mask, b: Mask) -> Mask:
    """Intersect two masks."""
    if a is False or b is False:
        return False
    if a is True:
        return b
    return a if b is True else collapse_mask(a & b)


def negated(mask: Mask) -> Mask:
    """Invert a mask."""
    return not mask if isinstance(mask, bool) else ~mask


def where_is(column: Column, answer: bool) -> Mask:
    """Find the rows on which a condition is known and has this answer."""
    if type(column.data) is bool and type(column.codes) is int:
        return column.data is answer and not column.codes
    if column.is_unknown:
        return False
    holds = collapse_mask(column.data)
    return both(holds if answer else negated(holds), known_rows(column))


def known_rows(column: Column) -> Mask:
    """Find the rows on which a column is known."""
    return column.codes == 0 if type(column.codes) is int else collapse_mask(column.codes == 0)


def mask_codes(mask: Mask, codes: Codes) -> Codes:
    """Keep the codes on the rows of the mask, and put 0 elsewhere."""
    if mask is True or (type(codes) is int and codes == 0):
        return codes
    if mask is False:
        return 0
    return collapse_codes(codes * mask) if is_array(codes) else mask * np.int32(codes)


def collapse_codes(codes: Codes) -> Codes:
    """Reduce codes to one int if all rows agree."""
    if not is_array(codes):
        return int(codes)
    lowest = codes.min()
    return int(lowest) if lowest == codes.max() else codes


def select(mask: Mask, then: Column, otherwise: Column) -> Column:
    """Take `then` on the rows of the mask, and `otherwise` on the rest."""
    if isinstance(mask, bool):
        return then if mask else otherwise
    if then.is_unknown or otherwise.is_unknown or then.data is otherwise.data:
        data = otherwise.data if then.is_unknown else then.data
    else:
        data = blend(mask, then.data, otherwise.data)
    inside = mask_codes(mask, then.codes)
    outside = 0 if otherwise.is_known else mask_codes(~mask, otherwise.codes)
    if type(outside) is int and outside == 0:
        return Column(data, inside)
    if type(inside) is int and inside == 0:
        return Column(data, outside)
    return Column(data, collapse_codes(inside + outside))


def with_unknown(codes: Codes, column: Column) -> Column:
    """Make a column unknown on the rows where `codes` give a reason."""
    if type(codes) is int:
        return Column(column.data, codes) if codes else column
    unknown = Column(column.data, codes)
    return unknown if column.is_known else select(collapse_mask(codes != 0), unknown, column)


def blend(mask: Array, a: Any, b: Any) -> Array:
    """Choose like np.where, by arithmetic on the bits.

    np.where has a branch, which mispredicts on the mixed rows of a force table and is several times slower.
    """
    a, b = np.asarray(a), np.asarray(b)
    if a.dtype == bool and b.dtype == bool:
        return (mask & a) | (~mask & b)  # type: ignore[no-any-return]
    kind = np.float64 if np.float64 in (a.dtype, b.dtype) else np.int64
    first, second = a.astype(kind, copy=False).view(np.int64), b.astype(kind, copy=False).view(np.int64)
    bits: Array = np.multiply(first ^ second, mask)
    bits ^= second
    return bits.view(kind)


class Codebook:
    """Numbers the choices, and the reasons why a value is not known, that one evaluation meets."""

    def __init__(self) -> None:
        self.unknowns: list[Unknown] = [Unknown(State.KNOWN)]
        self._codes: dict[Unknown, int] = {}
        self._merged: dict[tuple[int, int, Join], int] = {}
        self.choices: dict[str, int] = {}
        self._lock = threading.Lock()

    def choice(self, name: str) -> int:
        """Return the number of a choice, giving it one if it is new."""
        return self.choices.setdefault(name, len(self.choices))

    def names_in(self, choices: Any) -> tuple[list[str], Any]:
        """List the distinct names in a column of choices, and give the position of each row's name in that list."""
        numbers, names = np.asarray(choices, np.intp), list(self.choices)
        is_present = np.bincount(numbers.ravel()) > 0
        return [names[number] for number in np.flatnonzero(is_present)], (np.cumsum(is_present) - 1)[numbers]

    def code(self, unknown: Unknown) -> int:
        """Return the code of a reason, giving it one if it is new."""
        with self._lock:
            code = self._codes.setdefault(unknown, len(self.unknowns))
            if code == len(self.unknowns):
                self.unknowns.append(unknown)
        return code

    def column(self, value: Any) -> Column:
        """Make a column with the same value on every row."""
        if isinstance(value, Unknown):
            return Column(False, self.code(value))
        return Column(self.choice(value) if isinstance(value, str) else value)

    def test(self, codes: Codes, holds: Callable[[Unknown], bool]) -> Mask:
        """Find the rows that are not known and whose reason passes a test."""
        return collapse_mask(self._through(codes, holds, np.bool_))

    def changed(self, codes: Codes, change: Callable[[Unknown], Unknown | None]) -> Codes:
        """Replace each reason by another, or by none."""
        return collapse_codes(
            self._through(codes, lambda unknown: self.code(new) if (new := change(unknown)) else 0, np.int32)
        )

    def _through(self, codes: Codes, function: Callable[[Unknown], Any], kind: Any) -> Any:
        if not is_array(codes):
            return function(self.unknowns[codes]) if codes else 0
        greatest = int(codes.max())
        if np.count_nonzero(present := codes == greatest) == np.count_nonzero(codes):
            return present * kind(function(self.unknowns[greatest])) if greatest else 0
        table = np.zeros(greatest + 1, kind)
        for code in np.flatnonzero(np.bincount(codes)[1:]) + 1:
            table[code] = function(self.unknowns[code])
        return table.take(codes)

    def _pair(self, a: int, b: int, join: Join) -> int:
        if not a or not b or a == b:
            return a or b
        if (a, b, join) not in self._merged:
            self._merged[a, b, join] = self.code(join([self.unknowns[a], self.unknowns[b]]))
        return self._merged[a, b, join]

    def merged(self, a: Codes, b: Codes, join: Join = merge) -> Codes:
        """Join two sets of reasons, row by row."""
        if a is b or (type(b) is int and b == 0):
            return a
        if type(a) is int:
            if a == 0 or type(b) is int:
                return b if a == 0 else self._pair(a, b, join)
        elif not ((a != b) & (a != 0) & (b != 0)).any():
            return collapse_codes(np.maximum(a, b))
        size = len(self.unknowns)
        pairs = a * np.int64(size) + b
        if size * size > 4 * len(pairs):  # sorting the rows is then quicker than a table of all pairs
            present, index = np.unique(pairs, return_inverse=True)
            return collapse_codes(
                np.array([self._pair(*divmod(int(pair), size), join) for pair in present], np.int32)[index]
            )
        counts = np.bincount(pairs)
        table = np.zeros(len(counts), np.int32)
        for pair in np.flatnonzero(counts):
            table[pair] = self._pair(*divmod(int(pair), size), join)
        return collapse_codes(table.take(pairs))

    def mark_unknown(self, column: Column, rows: Any, unknown: Callable[[], Unknown]) -> Column:
        """Make a column unknown on these rows. A row that is already unknown keeps its reason."""
        if (rows := collapse_mask(rows)) is False or (rows := both(rows, known_rows(column))) is False:
            return column
        return select(rows, self.column(unknown()), column)


BAD_CELL = Unknown(State.ERROR)
