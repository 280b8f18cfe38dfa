"""Run a calculation on columns, and present its result."""

import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from clausebook.enums import CaveatKind, Verdict
from clausebook.errors import InputError, input_error
from clausebook.evaluate.calculation import calculate_plan, requirement_fault, wanted_keys
from clausebook.evaluate.result import Result, explain
from clausebook.evaluate.vector.categorical import Coded
from clausebook.evaluate.vector.caveats import block_caveats
from clausebook.evaluate.vector.conflicts import ColumnConflicts
from clausebook.evaluate.vector.evaluator import RowBlock, VectorEvaluator
from clausebook.evaluate.vector.inputs import read_columns
from clausebook.evaluate.vector.list_rows import row_labels, states_of, worst_row
from clausebook.evaluate.vector.masked_column import BAD_CELL, Array, Codebook, is_array, where_is
from clausebook.evaluate.vector.row_order import order_rows, sign_tests
from clausebook.evaluate.vector.threads import in_threads
from clausebook.evaluate.vector.verdicts import judge
from clausebook.evaluate.verdicts import VERDICTS
from clausebook.messages import message
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import Slot

T = TypeVar("T")
_KINDS = {"choice": np.int32, "yes/no": np.bool_}

# Blocks are long enough to outweigh the interpreter, and short enough that their values stay in the processor's cache.
FEW_RULES = 40
SHORT_BLOCK = 64_000
LONG_BLOCK = 250_000  # with shorter ones, threads spend much of their time handing the interpreter to each other


def calculate_columns(
    plan: Plan, columns: Any, want: Sequence[str] | None = None, with_caveats: bool = False, keep: Sequence[str] = ()
) -> "ManyResult":
    """Run a plan on every row of some columns. The caveats, and the values in `keep`, can be found in the same pass."""
    return ManyResult(plan, columns, tuple(want or ()), with_caveats, keep)


class _ByName(Mapping[str, T]):
    """Iterates over the outputs, but answers for any value of the calculation."""

    def __init__(self, plan: Plan, names: list[str], find: Callable[[str], T]) -> None:
        self._plan = plan
        self._known: dict[str, T] = {}
        self._names = names
        self._find = find

    def __getitem__(self, name: str) -> T:
        try:
            self._plan.wanted(name)
        except InputError as error:
            raise KeyError(str(error)) from None
        if name not in self._known:
            self._known[name] = self._find(name)
        return self._known[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class ManyResult:
    """The result of one calculation on many rows.

    `verdict`, `utilisation`, `governing`, `governing_row`, `clause`, `reason`, `values`, `units`, `states`, `caveats`
    and `row` are public.
    """

    def __init__(
        self, plan: Plan, columns: Any, want: tuple[str, ...], with_caveats: bool = False, keep: Sequence[str] = ()
    ) -> None:
        self.plan = plan
        self.calc = plan.name
        self.editions = {standard: edition.id for standard, edition in plan.edition.editions().items()}
        self._want = want
        wanted = wanted_keys(plan, want)
        self._needed = wanted or tuple(dict.fromkeys((*plan.results, *plan.checks)))
        self._outputs = wanted or tuple(dict.fromkeys((*plan.results, *plan.optional_results, *plan.checks)))
        self._codebook = Codebook()
        self._number_choices(plan.reached)
        self._many_rules = len(plan.reached) > FEW_RULES
        self._inputs = inputs = read_columns(plan, columns, self._codebook, strict=not want)
        if self._many_rules and inputs.size > SHORT_BLOCK:
            tests = sign_tests(plan.reached).items()
            signed = [(inputs.by_row[key].column.data, by_sign) for key, by_sign in tests if key in inputs.by_row]
            inputs.order = order_rows(inputs.group_of_row, signed, inputs.size, SHORT_BLOCK)
        self._groups = VectorEvaluator(plan.program, self._inputs, self._codebook)
        self._stored: dict[str, tuple[Array, Any]] = {}
        self._conflicts = ColumnConflicts(plan, self._groups, wanted)
        for conclusion in self._conflicts.conclusions:
            self._number_choices(plan.program.reach([conclusion.slot.key, *conclusion.links.values()]))
        self._caveats = _no_caveats() if with_caveats else None
        self._judge(wanted, [plan.wanted(name) for name in keep])

    def __len__(self) -> int:
        return self._inputs.size

    def __repr__(self) -> str:
        return f"<ManyResult {self.calc}: {len(self)} rows>"

    def _number_choices(self, slots: Mapping[str, Slot]) -> None:
        """Number the choices ahead of a pass, so that threads only read the numbers.

        They go in the rules' order, by which rows are sorted.
        """
        for slot in slots.values():
            for choice in slot.rule.type.choices.titles if slot.rule.type.choices else ():
                self._codebook.choice(choice)

    def _pass(self, work: Callable[[RowBlock], None], groups: VectorEvaluator | None = None) -> None:
        def on_block(rows: slice) -> None:
            with np.errstate(all="raise", under="ignore"):
                work(RowBlock(groups or self._groups, rows))

        # Freeing one large array makes the C library keep, not return, the memory that each block will reuse.
        np.empty(min(len(self) * 4, 4_000_000))
        length = SHORT_BLOCK if self._many_rules else LONG_BLOCK
        try:
            in_threads(on_block, [slice(start, start + length) for start in range(0, len(self), length)])
        except RecursionError:
            raise input_error(message("inputs.too_deep", calc=self.calc)) from None

    def _keep(self, keys: Iterable[str], also: Callable[[RowBlock], None] | None = None) -> None:
        """Make one pass over the rows, keeping these values."""
        slots = {key: self.plan.slot(key) for key in keys if key not in self._stored}
        if not slots and not also:
            return
        for borrowed in () if also else self._inputs.borrowed.values():
            borrowed.confirm()
        self._number_choices(self.plan.program.reach(slots))
        kinds = {key: (_KINDS.get(slot.rule.type.kind, np.float64), np.int32) for key, slot in slots.items()}
        kept: dict[str, list[Array]] = {key: [np.empty(len(self), kind) for kind in kinds[key]] for key in slots}

        def work(block: RowBlock) -> None:
            if also:
                also(block)
            for key, arrays in kept.items():
                self._store(arrays, block, states_of(block, key))

        self._pass(work)
        self._stored |= {key: (data, codes) for key, (data, codes) in kept.items()}

    def _store(self, arrays: Iterable[Array], block: RowBlock, parts: Iterable[Any]) -> None:
        for whole, part in zip(arrays, parts, strict=True):
            whole[block.rows] = part

    def _judge(self, wanted: tuple[str, ...], keep: list[str]) -> None:
        size = len(self)
        judged = [np.empty(size, kind) for kind in (np.uint8, np.float64, np.uint16)]
        self._rank, self.utilisation, self._governing = judged
        self._problems: list[tuple[Any, Any]] = []  # few blocks have any, so they are kept by block
        unmet: dict[str, Array] = {}

        def work(block: RowBlock) -> None:
            *parts, problem = judge(block, self._needed, not wanted, self._conflicts.codes(block))
            self._store(judged, block, parts)
            if self._caveats is not None:
                self._mark_caveats(self._caveats, block)
            for key in self.plan.requires:
                if (broken := where_is(worst_row(block, key).column, False)) is not False:
                    self._store([unmet.setdefault(key, np.zeros(size, bool))], block, [broken])
            if is_array(problem) or problem:
                self._problems.append((block.rows, problem))

        self._keep((*wanted, *keep), work)
        for key in (key for key in self.plan.requires if key in unmet):
            self._inputs.blame(unmet[key], requirement_fault(self.plan, key, {}))
        if (bad := self._bad) is not None:
            self._rank[bad], self.utilisation[bad], self._governing[bad] = len(VERDICTS), np.nan, 0

    @property
    def _bad(self) -> Array | None:
        return None if self._inputs.fault_of_row is None else self._inputs.fault_of_row >= 0

    def coded(self, field: str, language: str = "en") -> Coded:
        """Return `verdict`, `governing`, `governing_row`, `clause` or `reason` without making text for every row."""
        if field == "verdict":
            return Coded(self._rank, tuple(verdict.value for verdict in (*VERDICTS, Verdict.BAD_INPUT)))
        if field in ("governing", "clause"):
            clauses = {self.plan.name_of(key): self.plan.rule_of(key).clause for key in self._needed}
            return Coded(self._governing, ["", *(clauses if field == "governing" else clauses.values())])
        return self._governing_rows(language) if field == "governing_row" else self._reasons(language)

    def _governing_rows(self, language: str) -> Coded:
        slots = {number: slot for number, key in enumerate(self._needed, 1) if (slot := self.plan.slot(key)).each}
        checks = {number: slot for number, slot in slots.items() if slot.rule.is_check}
        codes, labels, lock = np.zeros(len(self), np.int32), {"": 0}, threading.Lock()

        def work(block: RowBlock) -> None:
            governing, own = self._governing[block.rows], codes[block.rows]
            for number, slot in checks.items():
                if not (governs := governing == number).any():
                    continue
                worst = np.broadcast_to(worst_row(block, slot.key).row, governs.shape)
                for row in np.unique(worst[governs]):
                    for cases, label in row_labels(block, slot.each, int(row), language):
                        with lock:
                            own[governs & (worst == row) & cases] = labels.setdefault(label, len(labels))
            codes[block.rows] = own

        if checks:
            for borrowed in self._inputs.borrowed.values():
                borrowed.confirm()
            self._pass(work)
        return Coded(codes, list(labels))

    def _reasons(self, language: str) -> Coded:
        labels = [explain(self.plan, unknown, language) for unknown in self._codebook.unknowns]
        problem = np.zeros(len(self), np.int32)
        for rows, block_codes in self._problems:
            problem[rows] = block_codes
        if self._inputs.fault_of_row is None:
            return Coded(problem, labels)
        codes = np.where(self._inputs.fault_of_row >= 0, self._inputs.fault_of_row + len(labels), problem)
        faults = (
            f"{fault.name}: {fault.he}" if language == "he" and fault.he else fault.message
            for fault in self._inputs.faults
        )
        return Coded(codes, [*labels, *faults])

    @cached_property
    def verdict(self) -> Array:
        """Return each row's verdict, which is "bad_input" where a single case would be refused."""
        return self.coded("verdict").expanded()

    @cached_property
    def governing(self) -> Array:
        """Name each row's governing check."""
        return self.coded("governing").expanded()

    @cached_property
    def governing_row(self) -> Array:
        """Name the row of a list in which each governing check is worst. The text is empty if it has no rows."""
        return self.coded("governing_row").expanded()

    @cached_property
    def clause(self) -> Array:
        """Return the clause of each row's governing check."""
        return self.coded("clause").expanded()

    @cached_property
    def reason(self) -> Array:
        """Say what keeps each row from being decided; the text is empty if nothing does."""
        return self.coded("reason").expanded()

    @cached_property
    def caveats(self) -> dict[str, dict[str, Array]]:
        """Mark the rows of each conflict, default to confirm, unusual value and omission: by kind, then by name.

        This takes a pass of its own. A default may be marked on a row that did not come to read it; `row` is exact.
        """
        if self._caveats is not None:
            return self._caveats
        for borrowed in self._inputs.borrowed.values():
            borrowed.confirm()
        marks = _no_caveats()

        def work(block: RowBlock) -> None:
            judge(block, self._needed, not self._want)
            self._mark_caveats(marks, block)

        self._pass(work, VectorEvaluator(self.plan.program, self._inputs, self._codebook))
        return marks

    def _mark_caveats(self, marks: dict[str, dict[str, Array]], block: RowBlock) -> None:
        for kind, name, rows in block_caveats(self.plan, block, self._conflicts):
            if rows is not False:
                marks[kind].setdefault(name, np.zeros(len(self), bool))[block.rows] |= rows

    def compute(self, names: Iterable[str]) -> None:
        """Find several values in one pass. Otherwise each takes a pass when it is first asked for."""
        self._keep([self.plan.wanted(name) for name in names])

    def _column(self, name: str) -> tuple[Array, Array]:
        self._keep([key := self.plan.wanted(name)])
        data, codes = self._stored[key]
        return data, codes if (bad := self._bad) is None else np.where(bad, self._codebook.code(BAD_CELL), codes)

    def _values(self, name: str) -> Array:
        slot = self.plan.slot(self.plan.wanted(name))
        value_type = slot.rule.type
        if slot.each:
            raise input_error(message("arrays.value_per_row", name=name))
        data, codes = self._column(name)
        if value_type.choices or value_type.kind == "yes/no":
            labels = [*self._codebook.choices, None] if value_type.choices else [False, True, None]
            return Coded(np.where(codes == 0, data, len(labels) - 1), labels).expanded()
        with np.errstate(all="ignore"):
            values: Array = data / value_type.unit.factor
        return np.where(codes == 0, values, np.nan) if codes.any() else values

    def _states(self, name: str) -> Array:
        codes = self._column(name)[1]
        return Coded(codes, [unknown.state.value for unknown in self._codebook.unknowns]).expanded()

    def _by_name(self, find: Callable[[str], T]) -> Mapping[str, T]:
        names = [self.plan.name_of(key) for key in self._outputs if not self.plan.slot(key).each]
        return _ByName(self.plan, names, find)

    @cached_property
    def values(self) -> Mapping[str, Array]:
        """Map names to arrays: numbers in `units[name]`, and choices and yes/no as objects.

        Where a value is not known, a number is NaN and an object is None.
        """
        return self._by_name(self._values)

    @cached_property
    def states(self) -> Mapping[str, Array]:
        """Map names to the state of the value on each row."""
        return self._by_name(self._states)

    @cached_property
    def units(self) -> Mapping[str, str]:
        """Map names to the units of their values."""
        return self._by_name(lambda name: self.plan.slot(self.plan.wanted(name)).rule.type.unit.text)

    def inputs(self, row: int) -> dict[str, Any]:
        """Return one row's inputs, as a single case takes them."""
        row = range(len(self))[row]
        for borrowed in self._inputs.borrowed.values():
            borrowed.confirm(row)
        cells = {name: cell(row) for name, cell in self._inputs.cells.items()}
        return {name: _as_text(cell) for name, cell in cells.items()}

    def row(self, row: int) -> Result:
        """Run one row in full, with its trace. Raises InputError if its verdict is "bad_input"."""
        return calculate_plan(self.plan, self.inputs(row), self._want)


def _no_caveats() -> dict[str, dict[str, Array]]:
    kinds = (CaveatKind.CONFLICT, CaveatKind.TO_CONFIRM, CaveatKind.UNUSUAL, CaveatKind.NOT_CHECKED)
    return {kind.value: {} for kind in kinds}


def _as_text(cell: Any) -> Any:
    if type(cell) is tuple and len(cell) == 2 and isinstance(cell[1], str):
        number = repr(cell[0]).removesuffix(".0") if isinstance(cell[0], float) else cell[0]
        return f"{number} {cell[1]}".strip()
    return "" if cell is None else cell
