"""Turn a formula's runnable tree into a function that evaluates it for one case.

Each kind of node has a function here that looks at the node once, and returns a closure which does the rest.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from math import isfinite
from typing import TYPE_CHECKING, Any

from clausebook.enums import State
from clausebook.evaluate.semantics import is_not_applicable
from clausebook.evaluate.states import NO_SUCH_ROW, NO_VALUE, Unknown, because, merge
from clausebook.evaluate.trace import MaybeValue, Step, step_id
from clausebook.language import tree
from clausebook.language.functions import Reduction
from clausebook.language.quantities import same
from clausebook.language.scalar_math import comparison_with, scalar_kernel
from clausebook.rulebook.link.program import interned

if TYPE_CHECKING:
    from clausebook.evaluate.scalar.evaluator import Evaluator


class ScalarScope:
    """The setting in which a formula is read: its step, its names and its row."""

    __slots__ = ("evaluator", "links", "row", "step")

    def __init__(self, evaluator: Evaluator, step: Step, links: dict[str, str], row: int | None) -> None:
        self.evaluator = evaluator
        self.step = step
        self.links = links
        self.row = row

    def value(self, node: tree.Node) -> MaybeValue:
        """Evaluate a node. To do so often, keep what `compiled` makes of it."""
        return self.read(node.name) if type(node) is tree.Name and not node.fixed else compiled(node)(self)

    def read(self, name: str) -> MaybeValue:
        """Evaluate a name, and record that the step read it."""
        operand = self.evaluator.step(self.links[name], self.row)
        self.step.reads.append(operand.id)
        return operand.value

    def on_row(self, row: int) -> ScalarScope:
        """Return the same scope on another row of the list."""
        return ScalarScope(self.evaluator, self.step, self.links, row)

    def nearest_row(self, node: tree.Aggregate, count: int, number: Callable[[ScalarScope, tree.Node], Any]) -> int:
        """Find the row to which `nearest(...)` measures. `number` evaluates a coordinate, which must be known."""
        here = self.row or 0
        points = [[number(self.on_row(row), operand) for operand in node.operands] for row in range(count)]
        return min(node.rows(here, count), key=lambda row: math.dist(points[here], points[row]))

    def record(self, text: str, value: MaybeValue) -> MaybeValue:
        """Keep the value of part of a formula in the step, if this is the step's own row, and return it."""
        if self.row == self.step.row:
            self.step.recorded += ((text, value),)
        return value


Code = Callable[[ScalarScope], MaybeValue]
Arithmetic = Callable[..., float | bool]
_NO_RESULT = (ArithmeticError, ValueError, TypeError)  # the last, since an `Unknown` takes no arithmetic


def compiled(node: tree.Node) -> Code:
    """Make the function that evaluates a node. It holds nothing of any case, so all cases and threads share it."""
    return _COMPILERS[type(node)](node)


def _constant(node: tree.Number | tree.Literal) -> Code:
    value = node.value
    return lambda scope: value


def _name(node: tree.Name) -> Code:
    name = interned(node.name)

    def read(scope: ScalarScope) -> MaybeValue:
        # Here and in the commonest nodes below `scope.read` is written out, since most of the time goes there.
        operand = scope.evaluator.steps.get(scope.links[name]) or scope.evaluator.step(scope.links[name], scope.row)
        scope.step.reads.append(operand.id)
        return operand.value

    return _as_written(node) if node.fixed else read


def _as_written(node: tree.Node) -> Code:
    """Hand back arithmetic that is not generated code. Only a report's scope meets any, and it works it out."""
    return lambda scope: scope.value(node)


def _kernel(node: tree.Kernel) -> Code:
    names = [interned(operand.name) for operand in node.operands if isinstance(operand, tree.Name)]
    if node.against:
        return _compared_with_number(names[0], *node.against)
    if len(names) == len(node.operands):
        return _kernel_of_names(scalar_kernel(node.source), names)
    arithmetic, operands = scalar_kernel(node.source), [compiled(operand) for operand in node.operands]

    def work_out(scope: ScalarScope) -> MaybeValue:
        values = []
        for operand in operands:  # a comprehension would be one more call, and Python limits their depth
            values.append(operand(scope))
        return _worked_out(scope, arithmetic, values)

    return work_out


def _kernel_of_names(arithmetic: Arithmetic, names: list[str]) -> Code:
    def work_out(scope: ScalarScope) -> MaybeValue:
        steps, links, reads, values = scope.evaluator.steps, scope.links, scope.step.reads, []
        for name in names:
            operand = steps.get(links[name]) or scope.evaluator.step(links[name], scope.row)
            reads.append(operand.id)
            values.append(operand.value)
        return _worked_out(scope, arithmetic, values)

    return work_out


def _compared_with_number(name: str, sign: str, number: float) -> Code:
    """Do without generated code for the commonest kernel, such as `N_Ed > 0`."""
    holds, needs_only_sign = comparison_with(sign, number), number == 0

    def compare(scope: ScalarScope) -> MaybeValue:
        operand = scope.evaluator.steps.get(scope.links[name]) or scope.evaluator.step(scope.links[name], scope.row)
        scope.step.reads.append(operand.id)
        if needs_only_sign and scope.row is None:  # no case takes the step of a row, or of a total, from another
            scope.step.sign_reads += (operand.id,)
        value: Any = operand.value
        return holds(value) if type(value) is not Unknown and isfinite(value) else _without_result(scope, [value])

    return compare


def _worked_out(scope: ScalarScope, arithmetic: Arithmetic, values: list[MaybeValue]) -> MaybeValue:
    try:
        if isfinite(result := arithmetic(*values)):
            return result
    except _NO_RESULT:
        pass
    return _without_result(scope, values)


def _without_result(scope: ScalarScope, values: list[MaybeValue]) -> Unknown:
    unknowns = [value for value in values if isinstance(value, Unknown)]
    return merge(unknowns) if unknowns else because(State.ERROR, scope.step.slot, NO_VALUE)


def _among(node: tree.Among) -> Code:
    subject, *others = operands = [compiled(operand) for operand in node.operands]
    literals = [operand.value for operand in node.operands[1:] if isinstance(operand, tree.Literal)]
    negated = node.negated

    def among_literals(scope: ScalarScope) -> MaybeValue:
        value = subject(scope)
        return value if type(value) is Unknown else (value in literals) != negated

    def among_values(scope: ScalarScope) -> MaybeValue:
        first, *options = values = [operand(scope) for operand in operands]
        if unknowns := [value for value in values if isinstance(value, Unknown)]:
            return merge(unknowns)
        if isinstance(first, float):
            return any(same(first, option) for option in options if isinstance(option, float)) != negated
        return (first in options) != negated

    return among_literals if len(literals) == len(others) else among_values


def _logic(node: tree.Logic) -> Code:
    operands = [compiled(operand) for operand in node.operands]

    def negation(scope: ScalarScope) -> MaybeValue:
        value = operands[0](scope)
        return value if type(value) is Unknown else not value

    return negation if node.operator == "not" else _deciding(operands, node.operator == "or")


def _deciding(conditions: Iterable[Code], decisive: bool) -> Code:
    """Apply `or` if yes is decisive, `and` if no is. What is unknown matters only if nothing decides."""

    def decide(scope: ScalarScope) -> MaybeValue:
        unknowns: tuple[Unknown, ...] = ()
        for condition in conditions:
            value = condition(scope)
            if value is decisive:
                return decisive
            if type(value) is Unknown:
                unknowns += (value,)
        return merge(unknowns) if unknowns else not decisive

    return decide


def _conditional(node: tree.Conditional) -> Code:
    condition, then, otherwise = map(compiled, node.operands)

    def choose(scope: ScalarScope) -> MaybeValue:
        holds = scope.record(node.text, condition(scope))
        return holds if type(holds) is Unknown else then(scope) if holds else otherwise(scope)

    return choose


def _known(node: tree.IsKnown) -> Code:
    operand = compiled(node.operands[0])

    def is_known(scope: ScalarScope) -> MaybeValue:
        value = operand(scope)
        if not isinstance(value, Unknown):
            return scope.record(node.text, True)
        return scope.record(node.text, False if value.is_absent else value)

    return is_known


def _given(node: tree.IsGiven) -> Code:
    name, text = interned(node.name), f"given({node.name})"

    def is_given(scope: ScalarScope) -> MaybeValue:
        evaluator = scope.evaluator
        slot = evaluator.program.slot(scope.links[name])
        if slot.gathers:
            slot = evaluator.program.slot(evaluator.program.row_key(slot, scope.row or 0))
        id = step_id(slot.input_key, scope.row) if slot.each else slot.input_key
        given = id in evaluator.given and not evaluator.is_blank(id)
        if given:
            evaluator.probe(id, scope.step)
        elif slot.binding:
            given = not is_not_applicable(evaluator.bound_value(slot, scope.step))
        return scope.record(text, given)

    return is_given


def _aggregate(node: tree.Aggregate) -> Code:
    operands = [compiled(operand) for operand in node.operands]
    reduce, is_relative = _REDUCTIONS[node.definition.reduction], node.is_relative

    def total(scope: ScalarScope) -> MaybeValue:
        # Every row reads the same total, so it is found once.
        entry = scope.step.slot.key, id(node), scope.row if is_relative else None
        if entry not in scope.evaluator.totals:
            start = len(scope.step.reads)
            size = scope.read(node.list)
            value = size if isinstance(size, Unknown) else reduce(scope, node, operands, int(size))
            scope.evaluator.totals[entry] = value, tuple(dict.fromkeys(scope.step.reads[start:])), scope.step
        value, reads, first = scope.evaluator.totals[entry]
        if first is not scope.step:
            scope.step.reads += reads
        return scope.record(node.text, value)

    return total


def _row_values(scope: ScalarScope, node: tree.Aggregate, operand: Code, count: int) -> Iterator[MaybeValue]:
    return (operand(scope.on_row(row)) for row in node.rows(scope.row or 0, count))


def _fold(scope: ScalarScope, node: tree.Aggregate, operands: list[Code], count: int) -> MaybeValue:
    values: list[Any] = list(_row_values(scope, node, operands[0], count))
    if unknowns := [value for value in values if isinstance(value, Unknown)]:
        return merge(unknowns)
    extreme = node.definition.extreme
    total: float = extreme.scalar(values) if extreme else sum(values, 0.0)
    return total if isfinite(total) else because(State.ERROR, scope.step.slot, NO_VALUE)


def _any_or_all(scope: ScalarScope, node: tree.Aggregate, operands: list[Code], count: int) -> MaybeValue:
    def in_row(row: int) -> Code:
        return lambda scope: operands[0](scope.on_row(row))

    return _deciding(map(in_row, node.rows(scope.row or 0, count)), node.definition.decisive)(scope)


def _pick(scope: ScalarScope, node: tree.Aggregate, operands: list[Code], count: int) -> MaybeValue:
    value = next(_row_values(scope, node, operands[0], count), None)
    return because(State.NOT_APPLICABLE, scope.step.slot, NO_SUCH_ROW) if value is None else value


def _nearest(scope: ScalarScope, node: tree.Aggregate, operands: list[Code], count: int) -> MaybeValue:
    points: list[Any] = [[operand(scope.on_row(row)) for operand in operands] for row in range(count)]
    if unknowns := [value for point in points for value in point if isinstance(value, Unknown)]:
        return merge(unknowns)
    here = scope.row or 0
    distances = [math.dist(points[here], points[row]) for row in node.rows(here, count)]
    return min(distances) if distances else because(State.NOT_APPLICABLE, scope.step.slot, NO_SUCH_ROW)


_REDUCTIONS: dict[Reduction, Callable[[ScalarScope, tree.Aggregate, list[Code], int], MaybeValue]] = {
    Reduction.COUNT: lambda scope, node, operands, count: float(count),
    Reduction.POSITION: lambda scope, node, operands, count: (scope.row or 0) + 1.0,
    Reduction.SUM: _fold,
    Reduction.EXTREME: _fold,
    Reduction.LOGIC: _any_or_all,
    Reduction.PICK: _pick,
    Reduction.NEAREST: _nearest,
}
_COMPILERS: dict[type, Callable[[Any], Code]] = {
    tree.Number: _constant,
    tree.Literal: _constant,
    tree.Name: _name,
    tree.Kernel: _kernel,
    tree.Among: _among,
    tree.Logic: _logic,
    tree.Conditional: _conditional,
    tree.IsKnown: _known,
    tree.IsGiven: _given,
    tree.Aggregate: _aggregate,
    **dict.fromkeys((tree.Negate, tree.Binary, tree.Function, tree.Compare), _as_written),
}
