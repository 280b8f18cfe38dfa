"""Define the tree of a formula. Its value, its printed form and its dependencies all come from this tree."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from clausebook.language.functions import LIST_FUNCTIONS, MATH_FUNCTIONS, ListFunction, MathFunction
from clausebook.language.units import NO_UNIT, Unit
from clausebook.text import Text


@dataclass(frozen=True)
class Number:
    """A number, with its unit if it has one."""

    text: str  # the digits as written, or "pi"
    value: float  # in base units
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Literal:
    """A constant that is not a number."""

    value: str | bool  # a choice, yes or no


@dataclass(frozen=True)
class Name:
    """A reference to another rule."""

    name: str
    fixed: Unit | None = None  # read as a pure number of this unit


@dataclass(frozen=True)
class Negate:
    """A change of sign."""

    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Binary:
    """An arithmetic operator with its two operands."""

    operator: str  # + - * / ^
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Function:
    """A call of a function of numbers."""

    function: str  # sqrt, min, ...
    operands: tuple[Node, ...]

    @property
    def definition(self) -> MathFunction:
        """Look up the function's description."""
        return MATH_FUNCTIONS[self.function]


@dataclass(frozen=True)
class Compare:
    """A comparison of numbers, or a chain of them."""

    operators: tuple[str, ...]  # < <= > >= == !=, one between each two operands, which are numbers
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Among:
    """A test that the first operand is one of the others: `in`, and `==` between choices."""

    negated: bool
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Logic:
    """A logical operator with its conditions."""

    operator: str  # and, or, not
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Conditional:
    """The expression `a if condition else b`."""

    text: str  # as written; the trace keeps the condition's value under it
    operands: tuple[Node, ...]  # condition, then, otherwise


@dataclass(frozen=True)
class IsGiven:
    """The test `given(name)`."""

    name: str


@dataclass(frozen=True)
class IsKnown:
    """The test `known(value)`."""

    text: str  # as written; the trace keeps the value under it
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Aggregate:
    """A function over a list: sum, greatest, next, count, ..."""

    function: str
    text: str  # as written; the trace keeps the value under it
    operands: tuple[Node, ...]  # none for count and position
    list: str = ""
    offset: int = 1
    unit: Unit = NO_UNIT  # in which to show the value

    @property
    def definition(self) -> ListFunction:
        """Look up the function's description."""
        return LIST_FUNCTIONS[self.function]

    @property
    def is_relative(self) -> bool:
        """Tell whether its value depends on the row at hand."""
        return LIST_FUNCTIONS[self.function].is_relative

    def rows(self, row: int, count: int) -> Sequence[int]:
        """List the rows that it covers, from the row at hand in a list of `count` rows."""
        return self.definition.rows(row, count, self.offset)


@dataclass(frozen=True)
class Kernel:
    """Arithmetic as sympy generated it, a function of the operands. It appears only in the runnable tree."""

    source: str
    operands: tuple[Node, ...]
    is_comparison: bool = False
    against: tuple[str, float] | None = None  # if it only compares a name with a number: the sign, and the number


Leaf = Number | Literal | Name | IsGiven
Node = Leaf | Negate | Binary | Function | Compare | Among | Logic | Conditional | IsKnown | Aggregate | Kernel


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and every node below it, parents first."""
    yield node
    if not isinstance(node, Leaf):
        for operand in node.operands:
            yield from walk(operand)


def mapped(node: Node, change: Callable[[Node], Node]) -> Node:
    """Return the node with `change` applied to each of its operands."""
    return node if isinstance(node, Leaf) else replace(node, operands=tuple(map(change, node.operands)))


@dataclass(frozen=True)
class Formula:
    """A compiled formula."""

    text: str
    tree: Node  # for printing
    code: Node  # for running
    names: tuple[str, ...]  # whose values it reads
    probes: tuple[str, ...]  # of which it only asks given(...)
    warnings: tuple[Text, ...] = ()
