"""Record an evaluation. Text, JSON, reports and audit records are all views of this record."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from clausebook.enums import Origin, State
from clausebook.errors import Place
from clausebook.evaluate.caveats import Caveat
from clausebook.evaluate.states import Unknown
from clausebook.language.types import Scalar, ValueType
from clausebook.rulebook.link.program import Slot
from clausebook.rulebook.model import Case, Cases, Limit, Rule

# Numbers are in metres, newtons and seconds. The value of a list is its number of rows.
MaybeValue = Scalar | Unknown


def step_id(key: str, row: int | None) -> str:
    """Name a step: `F_i[3]` for the third row. `row` counts from 0."""
    return key if row is None else f"{key}[{row + 1}]"


def split_id(id: str) -> tuple[str, int | None]:
    """Find the key and the row, counted from 0, in the name of a step."""
    if not id.endswith("]"):
        return id, None
    key, _, number = id[:-1].rpartition("[")
    return key, int(number) - 1


class CarriedFact(NamedTuple):
    """A value that goes with a result to the item that takes it, such as the factor by which a force was reduced."""

    tag: str
    value: MaybeValue
    type: ValueType
    source: str  # "item.name"
    caveats: tuple[Caveat, ...]


class History(NamedTuple):
    """What comes with a value that is taken from another item."""

    caveats: tuple[Caveat, ...] = ()
    carried: tuple[CarriedFact, ...] = ()


NO_HISTORY = History()


class InputValue(NamedTuple):
    """A value that the user supplied."""

    value: MaybeValue
    name: str = ""  # as the user wrote it
    place: Place | None = None
    reason: str = ""
    source: str = ""  # "item.result", if it was taken from another item
    override: bool = False
    labels: tuple[str, ...] = ()  # of a list's rows
    history: History = NO_HISTORY
    expression: str = ""  # as typed, if it was arithmetic such as "=3.7 kPa * 6 m"

    @property
    def is_blank(self) -> bool:
        """Tell whether the name was written with no value."""
        return isinstance(self.value, Unknown) and not self.source


class Cell(NamedTuple):
    """A cell that a lookup read."""

    row: int
    column: int
    weight: float  # 1, or its share in an interpolation


class Lookup(NamedTuple):
    """The keys by which a table was read, and the cells that they led to."""

    row_key: Scalar
    column_key: Scalar | None
    cells: tuple[Cell, ...]


class LimitStep(NamedTuple):
    """A limit of a rule, with the value that it had."""

    limit: Limit
    value: float | None  # None where its condition does not hold


class RootStep(NamedTuple):
    """The bounds between which a root was sought, and the two sides of the equation at the root, if one was found."""

    low: float
    high: float
    left: float | None
    right: float | None

    @property
    def residual(self) -> float | None:
        """Return what is left of the difference between the two sides."""
        return None if self.left is None or self.right is None else self.left - self.right


@dataclass(slots=True, init=False, eq=False, repr=False)
class Step:
    """One rule evaluated once. Fields that a kind of rule does not set stay None, or empty.

    A finished step may stand in the traces of many cases, so it must not be changed.
    """

    slot: Slot
    row: int | None
    id: str
    value: MaybeValue
    reads: list[str]  # ids of the steps that it read, in order; may repeat
    sign_reads: tuple[str, ...]  # those of the reads that only compared a number with zero, each as often as it did
    given: InputValue | None
    origin: Origin
    refused: int | None  # which entry of the rule's scope put it out of scope
    branch: int | None  # which case was taken
    lookup: Lookup | None
    root: RootStep | None
    unlimited: float | None  # the value before the limits
    limits: tuple[LimitStep, ...]
    governing: int | None  # which limit set the value
    demand: float | None
    capacity: float | None
    recorded: tuple[tuple[str, MaybeValue], ...]  # the entries of `parts`
    probed: tuple[str, ...]  # ids of the given values on whose presence it depends

    def __init__(self, slot: Slot, row: int | None, id: str, origin: Origin = Origin.COMPUTED) -> None:
        # Written out, since a generated one would bind a default argument for every field.
        self.slot, self.row, self.id = slot, row, id
        self.reads = []
        self.origin = origin
        self.given = self.refused = self.branch = self.lookup = self.root = None
        self.unlimited = self.governing = self.demand = self.capacity = None
        self.limits = self.recorded = self.probed = self.sign_reads = ()

    @property
    def parts(self) -> dict[str, MaybeValue]:
        """Map texts to values: of sums, known(...), given(...), and the conditions of `if`."""
        return dict(self.recorded)

    @property
    def rule(self) -> Rule:
        """Return the rule that was evaluated."""
        return self.slot.rule

    @property
    def state(self) -> State:
        """Tell whether the value is known, and if not, why."""
        return self.value.state if isinstance(self.value, Unknown) else State.KNOWN

    @property
    def links(self) -> dict[str, str]:
        """Map the names in the formula that gave its value to their keys."""
        return self.slot.binding_links if self.origin == Origin.BOUND else self.slot.links

    @property
    def formula_row(self) -> int | None:
        """Return the row in which the formula that gave its value was read. A context's is in the context's list."""
        return self.slot.binding_row if self.origin == Origin.BOUND else self.row

    @property
    def rows(self) -> tuple[tuple[str, int], ...]:
        """List the key of the list, and the row, of each context that it is in, and last its own."""
        return (*self.slot.context_rows, *([] if self.row is None else [(self.slot.each, self.row)]))

    @property
    def case(self) -> Case | None:
        """Return the case that was taken, if the rule has cases."""
        body = self.slot.rule.body
        return body.cases[self.branch] if self.branch is not None and isinstance(body, Cases) else None

    @property
    def clause(self) -> str:
        """Return the clause of the case taken if it has its own, or else the rule's."""
        return (self.branch is not None and self.case and self.case.clause) or self.slot.rule.clause

    @property
    def equation(self) -> str:
        """Return the equation number of the case taken if it has its own, or else the rule's."""
        return (self.case and self.case.equation) or self.rule.equation


@dataclass(frozen=True)
class Trace:
    """The steps of one evaluation, and the values that it was given."""

    steps: dict[str, Step]  # all that was evaluated, by id; operands come before what reads them
    relied: tuple[Step, ...]  # those on which the results, checks and notices rest, in the same order
    given: dict[str, InputValue]  # by step id

    def operand(self, step: Step, name: str) -> Step | None:
        """Find the step behind a name in a step's formulas, if it was evaluated."""
        key = step.links.get(name, "")
        return self.steps.get(key) or self.steps.get(step_id(key, step.formula_row))


def rests_on(steps: Mapping[str, Step], ids: Iterable[str]) -> set[str]:
    """Collect the ids of these steps and of all that they read, directly or not. A row rests on its list too."""
    basis = set(ids)
    waiting = list(basis)
    for id in waiting:  # which grows meanwhile
        step = steps[id]
        for read in (*step.reads, step.slot.each) if step.slot.each in steps else step.reads:
            if read not in basis:
                basis.add(read)
                waiting.append(read)
    return basis


def row_label(given: Mapping[str, InputValue], list_key: str, row: int) -> str:
    """Return the label that the user gave a row of a list, or else its number, counted from 1."""
    labels = given[list_key].labels if list_key in given else ()
    return (labels[row] if labels else "") or str(row + 1)
