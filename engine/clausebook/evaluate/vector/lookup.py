"""Look up tables and catalogues for a block of rows."""

from itertools import product
from typing import Any, NamedTuple

import numpy as np

from clausebook.enums import State
from clausebook.evaluate import states
from clausebook.evaluate.semantics import (
    in_band,
)
from clausebook.evaluate.states import because
from clausebook.evaluate.vector.expressions import VectorScope
from clausebook.evaluate.vector.masked_column import Array, Codebook, Column, Mask, both, collapse_mask, known_rows
from clausebook.language.quantities import same
from clausebook.language.types import Scalar
from clausebook.rulebook.model import Axis, LookupTable


class _Position(NamedTuple):
    first: Any  # -1 where the axis has no such key
    second: Any
    share: Any  # of the second; 0 unless interpolating

    def weighted(self) -> tuple[tuple[Any, Any], ...]:
        return (self.first, 1 - self.share), (self.second, self.share)


def _position(axis: Axis, key: Any, constant_beyond: bool, codebook: Codebook) -> _Position:
    first: Any
    if not isinstance(axis.keys[0], float):
        numbers = [int(codebook.column(entry).data) for entry in axis.keys]
        index_of = np.full(max(numbers) + 2, -1)
        index_of[numbers] = np.arange(len(numbers))
        first = index_of.take(key.astype(np.intp), mode="clip")
        return _Position(first, first, 0.0)
    first = np.full(np.shape(key), -1)
    keys = np.array(axis.keys)
    for index, limit in reversed(list(enumerate(keys))):
        first[in_band(key, axis.edges[index], limit) if axis.match == "bands" else same(key, limit)] = index
    if constant_beyond:
        first = np.where(first >= 0, first, np.where(key < keys[0], 0, np.where(key > keys[-1], len(keys) - 1, -1)))
    if axis.match != "linear":
        return _Position(first, first, 0.0)
    between = (first < 0) & (key > keys[0]) & (key < keys[-1])
    upper = np.clip(np.searchsorted(keys, key), 1, len(keys) - 1)
    share = np.where(between, (key - keys[upper - 1]) / (keys[upper] - keys[upper - 1]), 0.0)
    return _Position(np.where(between, upper - 1, first), np.where(between, upper, first), share)


def _stored(cells: list[Scalar | None], codebook: Codebook) -> tuple[Array, Array]:
    """Return cells as an array, and which of them are empty."""
    filler = next((cell for cell in cells if cell is not None), 0.0)
    data = [codebook.column(filler if cell is None else cell).data for cell in cells]
    return np.array(data), np.array([cell is None for cell in cells])


def _read(cells: Array, empty: Array, index: Any) -> tuple[Any, Any]:
    return cells.take(index, mode="clip"), empty.take(index, mode="clip")


def table_column(scope: VectorScope, table: LookupTable) -> Column:
    """Look up a table on every row."""
    codebook, slot = scope.evaluator.codebook, scope.slot
    axes = [table.rows, *([table.columns] if table.columns else [])]
    keys = [scope.value(axis.by.code) for axis in axes]
    codes = scope.codes_of(keys)
    if Column(False, codes).is_unknown:
        return Column(False, codes)
    cells, empty = _stored([cell for row in table.cells for cell in row], codebook)
    width = len(table.cells[0])
    with np.errstate(all="ignore"):
        positions = [
            _position(a, np.asarray(k.data), table.constant_beyond, codebook) for a, k in zip(axes, keys, strict=True)
        ]
        row, column = positions[0], positions[1] if table.columns else _Position(0, 0, 0.0)
        data, gap = _read(cells, empty, row.first * width + column.first)
        if any(axis.match == "linear" for axis in axes):
            data = 0.0
            for (row_index, row_weight), (column_index, column_weight) in product(row.weighted(), column.weighted()):
                cell, is_empty = _read(cells, empty, row_index * width + column_index)
                data, gap = data + cell * (row_weight * column_weight), gap | is_empty
    value = codebook.mark_unknown(
        Column(data, codes),
        (row.first < 0) | (column.first < 0),
        lambda: because(State.OUT_OF_SCOPE, slot, states.NO_KEY),
    )
    return codebook.mark_unknown(
        value, gap, lambda: because(State.OUT_OF_SCOPE, slot, table.empty or states.EMPTY_CELL)
    )


def catalogue_column(scope: VectorScope, choice: Column) -> tuple[Column, Mask]:
    """Return a rule's values in the chosen entries of a catalogue, and the rows that have one."""
    if choice.is_unknown:
        return choice, False
    codebook, rule = scope.evaluator.codebook, scope.slot.rule
    listings = scope.evaluator.program.listings(scope.slot.edition, rule.listed_in)
    names, index = codebook.names_in(choice.data)
    values = [listing.values.get(rule.name) if listing else None for listing in map(listings.find, names)]
    cells, empty = _stored(values, codebook)
    return Column(cells[index]), both(collapse_mask(~empty[index]), known_rows(choice))
