"""Turn a rule into a function that finds its value for one case, and notes in its step how it did."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from clausebook.enums import Origin, State
from clausebook.evaluate import states
from clausebook.evaluate.scalar.expressions import Code, ScalarScope, compiled
from clausebook.evaluate.scalar.lookup import look_up
from clausebook.evaluate.scalar.root import root_finder
from clausebook.evaluate.semantics import admits, for_check, lacking_input, outcome_of
from clausebook.evaluate.states import Unknown, because, merge
from clausebook.evaluate.trace import LimitStep, MaybeValue, step_id
from clausebook.language.quantities import below
from clausebook.language.tree import Formula
from clausebook.language.types import ValueType
from clausebook.rulebook import model
from clausebook.rulebook.link.program import Program, Slot


@dataclass(frozen=True, slots=True)
class CompiledRule:
    """A rule as functions of a scope."""

    gates: Callable[[ScalarScope], Unknown | None] | None  # finds what stops it: `applies`, then `scope`
    body: Code  # with its catalogue, its limits and its range


class CompiledProgram:
    """The rules and other formulas of a program, each compiled when it is first evaluated."""

    def __init__(self) -> None:
        self.rules: dict[str, CompiledRule] = {}  # by key
        # By identity, since hashing a rule takes longer than evaluating it. The program keeps them alive.
        self._distinct: dict[int, CompiledRule] = {}
        self._formulas: dict[int, Code] = {}

    def rule(self, slot: Slot) -> CompiledRule:
        """Compile the rule of a slot, unless another context has had it compiled, and keep it in `rules`."""
        rule = slot.rule
        if id(rule) not in self._distinct:
            self._distinct[id(rule)] = CompiledRule(_gates(rule), _body(rule))
        return self.rules.setdefault(slot.key, self._distinct[id(rule)])

    def formula(self, formula: Formula) -> Code:
        """Return the function for a formula of the program that is no rule's value, such as a context's binding."""
        return self._formulas.get(id(formula)) or self._formulas.setdefault(id(formula), compiled(formula.code))


@lru_cache(maxsize=64)
def compiled_program(program: Program) -> CompiledProgram:
    """Return the compiled form of a program, which its evaluators share."""
    return CompiledProgram()


def in_range(value: MaybeValue, slot: Slot) -> MaybeValue:
    """Return a computed value if its rule allows it, and an error if not."""
    value_type = slot.rule.type
    if isinstance(value, (Unknown, bool)) or (
        value_type.choices.has(str(value)) if value_type.choices else admits(value_type, value)
    ):
        return value
    return because(State.ERROR, slot, states.OUTSIDE_RANGE)


def _optional(formula: Formula | None) -> Code | None:
    return compiled(formula.code) if formula else None


def _gates(rule: model.Rule) -> Callable[[ScalarScope], Unknown | None] | None:
    applies = _optional(rule.applies)
    requirements = [(index, compiled(validity.requires.code)) for index, validity in enumerate(rule.scope)]
    does_not_apply: dict[str, Unknown] = {}  # by key. It is the same in every case, and half the checks give it

    def stop(scope: ScalarScope) -> Unknown | None:
        slot = scope.step.slot
        if applies and (holds := applies(scope)) is not True:
            if isinstance(holds, Unknown):
                return for_check(holds, slot) if rule.is_check else holds
            if slot.key not in does_not_apply:
                does_not_apply[slot.key] = because(State.NOT_APPLICABLE, slot, states.DOES_NOT_APPLY)
            return does_not_apply[slot.key]
        for index, requires in requirements:
            if (holds := requires(scope)) is not True:
                if isinstance(holds, Unknown):
                    return for_check(holds, slot) if rule.is_check else holds
                scope.step.refused = index
                return because(State.OUT_OF_SCOPE, slot, rule.scope[index].reason, rule.scope[index].clause)
        return None

    return stop if applies or requirements else None


def _body(rule: model.Rule) -> Code:
    code = _BODIES[type(rule.body)](rule.body)
    if rule.limits:
        code = _limited(code, rule.limits)
    if rule.type.bounds or rule.type.kind not in ("number", "yes/no"):
        code = _within_range(code, rule.type)
    return _listed(code, rule) if rule.listed_in else code


def _within_range(code: Code, value_type: ValueType) -> Code:
    """Test what a rule computes. Most values are plainly allowed, and skip the full test."""
    listed = value_type.choices.titles if value_type.choices else ()
    low, high = value_type.inside if value_type.kind == "number" else (0.0, 0.0)

    def checked(scope: ScalarScope) -> MaybeValue:
        value = code(scope)
        if (type(value) is float and low < value < high) or (type(value) is str and value in listed):
            return value
        return in_range(value, scope.step.slot)

    return checked


def _listed(otherwise: Code, rule: model.Rule) -> Code:
    def from_catalogue(scope: ScalarScope) -> MaybeValue:
        choice = scope.read(rule.listed_in)
        value: MaybeValue | None
        if isinstance(choice, Unknown):
            value = None if choice.is_absent else choice
        else:
            listings = scope.evaluator.program.listings(scope.step.slot.edition, rule.listed_in)
            value = listings[str(choice)].values.get(rule.name)
        if value is None:
            return otherwise(scope)
        scope.step.origin = Origin.CATALOGUE
        return value

    return from_catalogue


def _limited(unlimited: Code, limits: tuple[model.Limit, ...]) -> Code:
    parts = [(index, limit, _optional(limit.when), compiled(limit.formula.code)) for index, limit in enumerate(limits)]

    def within_limits(scope: ScalarScope) -> MaybeValue:
        step, value = scope.step, unlimited(scope)
        if not isinstance(value, float):
            return value
        step.unlimited = value
        unknowns = []
        for index, limit, when, formula in parts:
            holds = when(scope) if when else True
            bound = formula(scope) if holds is True else holds
            if isinstance(bound, Unknown):
                unknowns.append(bound)
            step.limits += (LimitStep(limit, bound if isinstance(bound, float) else None),)
            if isinstance(bound, float) and (below(value, bound) if limit.lower else below(bound, value)):
                value, step.governing = bound, index
        return merge(unknowns) if unknowns else value

    return within_limits


def _input(body: model.Input) -> Code:
    default = _optional(body.default)

    def not_given(scope: ScalarScope) -> MaybeValue:
        step = scope.step
        if default is None or step_id(step.slot.input_key, step.row) in scope.evaluator.given:
            return lacking_input(step.slot, scope.evaluator.given)
        step.origin = Origin.DEFAULT
        return default(scope)

    return not_given


def _cases(body: model.Cases) -> Code:
    cases = [(index, _optional(case.when), _outcome(case)) for index, case in enumerate(body.cases)]

    def first_that_holds(scope: ScalarScope) -> MaybeValue:
        for index, when, outcome in cases:
            if when and (holds := when(scope)) is not True:
                if holds is False:
                    continue
                return holds
            scope.step.branch = index
            return outcome(scope)
        return because(State.OUT_OF_SCOPE, scope.step.slot, states.NO_CASE)

    formula = cases[0][2]

    def only_formula(scope: ScalarScope) -> MaybeValue:
        scope.step.branch = 0
        return formula(scope)

    return first_that_holds if body.cases[0].when else only_formula


def _outcome(case: model.Case) -> Code:
    return _optional(case.formula) or (lambda scope: outcome_of(case, scope.step.slot, scope.evaluator.program))


def _table(table: model.LookupTable) -> Code:
    row_key, column_key = compiled(table.rows.by.code), _optional(table.columns.by if table.columns else None)

    def read_table(scope: ScalarScope) -> MaybeValue:
        slot = scope.step.slot
        row, column = row_key(scope), column_key(scope) if column_key else None
        if isinstance(row, Unknown) or isinstance(column, Unknown):
            return merge(key for key in (row, column) if isinstance(key, Unknown))
        lookup = scope.step.lookup = look_up(table, row, column)
        cells: list[Any] = [table.cells[cell.row][cell.column] for cell in lookup.cells]
        if not cells:
            return because(State.OUT_OF_SCOPE, slot, states.NO_KEY)
        if None in cells:
            return because(State.OUT_OF_SCOPE, slot, table.empty or states.EMPTY_CELL)
        value: MaybeValue = cells[0]
        if len(cells) > 1:
            value = sum(number * cell.weight for number, cell in zip(cells, lookup.cells, strict=True))
        return value

    return read_table


def _check(check: model.CheckRule) -> Code:
    if check.condition:
        return _check_of_condition(compiled(check.condition.code))
    assert check.demand
    demand_of, capacity_of = compiled(check.demand.code), _optional(check.capacity)

    def utilisation(scope: ScalarScope) -> MaybeValue:
        step = scope.step
        demand, capacity = demand_of(scope), capacity_of(scope) if capacity_of else 1.0
        if not isinstance(demand, float) or not isinstance(capacity, float):
            return for_check(merge(side for side in (demand, capacity) if isinstance(side, Unknown)), step.slot)
        step.demand, step.capacity = demand, capacity
        if demand < 0 or (demand == 0 and capacity <= 0):
            return because(State.ERROR, step.slot, states.NEGATIVE_DEMAND if demand else states.NO_RATIO)
        return demand / capacity if capacity > 0 else math.inf

    return utilisation


def _check_of_condition(condition: Code) -> Code:
    def holds(scope: ScalarScope) -> MaybeValue:
        value = condition(scope)
        return for_check(value, scope.step.slot) if isinstance(value, Unknown) else value

    return holds


def _condition(body: model.Requirement | model.NoticeRule) -> Code:
    return _optional(body.condition) or (lambda scope: True)


_BODIES: dict[type, Callable[[Any], Code]] = {
    model.Input: _input,
    model.Cases: _cases,
    model.LookupTable: _table,
    model.Root: root_finder,
    model.CheckRule: _check,
    model.Requirement: _condition,
    model.NoticeRule: _condition,
}
