"""Evaluate a rule for a block of rows, as `Evaluator` does for one case."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from clausebook.enums import State
from clausebook.evaluate import states
from clausebook.evaluate.semantics import (
    admits,
    for_check,
    lacking_input,
    outcome_of,
    unless_absent,
)
from clausebook.evaluate.states import because
from clausebook.evaluate.trace import step_id
from clausebook.evaluate.vector.array_math import maximum, minimum
from clausebook.evaluate.vector.expressions import VectorScope, branch
from clausebook.evaluate.vector.lookup import catalogue_column, table_column
from clausebook.evaluate.vector.masked_column import (
    Codes,
    Column,
    Mask,
    both,
    collapse_mask,
    known_rows,
    least,
    mask_codes,
    select,
    where_is,
    with_unknown,
)
from clausebook.evaluate.vector.root import root_column
from clausebook.language import tree
from clausebook.rulebook import model


def rule_column(scope: VectorScope) -> Column:
    """Evaluate the rule of a scope, taking the user's value on the rows that have one."""
    slot = scope.slot
    if slot.inherits:
        return _bound(scope, lambda: _given(scope, slot.inherits, lambda blank: _own(scope, blank)))
    return _given(scope, slot.key, lambda blank: _bound(scope, lambda: _own(scope, blank)))


def _given(scope: VectorScope, key: str, otherwise: Callable[[bool], Column]) -> Column:
    """Take what was given under a key. `otherwise` is told whether the name was written with empty cells."""
    supplied = scope.evaluator.supplied(step_id(key, scope.row))
    if supplied is None or supplied.present is False:
        return otherwise(supplied is not None)
    given = _gated(scope, lambda: supplied.column) if scope.slot.rule.is_input else supplied.column
    return given if supplied.present is True else select(supplied.present, given, otherwise(True))


def _bound(scope: VectorScope, otherwise: Callable[[], Column]) -> Column:
    slot = scope.slot
    if not slot.binding:
        return otherwise()
    bound = scope._replace(links=slot.binding_links, row=slot.binding_row).value(slot.binding.code)
    if (unbound := scope.evaluator.not_applicable_rows(bound)) is False:
        return _valid(scope, bound)
    return select(unbound, otherwise(), _valid(scope, bound))


def _own(scope: VectorScope, blank: bool) -> Column:
    return _gated(scope, lambda: _listed(scope, blank))


def _for_check(scope: VectorScope, column: Column) -> Column:
    if column.is_known or not scope.slot.rule.is_check:
        return column
    return Column(
        column.data, scope.evaluator.codebook.changed(column.codes, lambda unknown: for_check(unknown, scope.slot))
    )


def _gated(scope: VectorScope, body: Callable[[], Column]) -> Column:
    slot = scope.slot
    if not slot.rule.applies and not slot.rule.scope:
        return body()
    gates = [
        (validity.requires, because(State.OUT_OF_SCOPE, slot, validity.reason, validity.clause))
        for validity in slot.rule.scope
    ]
    if slot.rule.applies:
        gates.insert(0, (slot.rule.applies, because(State.NOT_APPLICABLE, slot, states.DOES_NOT_APPLY)))
    return _through(scope, gates, body)


def _through(
    scope: VectorScope, gates: list[tuple[tree.Formula, states.Unknown]], body: Callable[[], Column]
) -> Column:
    if not gates:
        return body()
    (condition, otherwise), *later = gates
    holds = _for_check(scope, scope.value(condition.code))
    return branch(holds, lambda: _through(scope, later, body), lambda: scope.evaluator.codebook.column(otherwise))


def _listed(scope: VectorScope, blank: bool) -> Column:
    if not scope.slot.rule.listed_in:
        return _computed(scope, blank)
    choice = scope.value(tree.Name(scope.slot.rule.listed_in))
    listed, is_listed = catalogue_column(scope, choice)
    value = listed if is_listed is True else select(is_listed, listed, _computed(scope, blank))
    return with_unknown(scope.evaluator.codebook.changed(choice.codes, unless_absent), value)


def _computed(scope: VectorScope, blank: bool) -> Column:
    rule = scope.slot.rule
    if isinstance(rule.body, model.Input):
        if rule.body.default is None or blank:
            inputs = scope.evaluator.inputs
            return scope.evaluator.codebook.column(lacking_input(scope.slot, {*inputs.by_group, *inputs.by_row}))
        return _valid(scope, scope.value(rule.body.default.code))
    value = _BODIES[type(rule.body)](scope, rule.body)
    return _valid(scope, _limited(scope, value) if rule.limits and not value.is_unknown else value)


def _valid(scope: VectorScope, column: Column) -> Column:
    value_type, codebook = scope.slot.rule.type, scope.evaluator.codebook
    if column.is_unknown or value_type.kind == "yes/no" or (value_type.kind == "number" and not value_type.bounds):
        return column
    if value_type.choices:
        names, index = codebook.names_in(column.data)
        allowed = np.array([value_type.choices.has(name) for name in names])[index]
    else:
        with np.errstate(all="ignore"):
            by_ends = (
                value_type.kind == "number"
                and admits(value_type, least(column.data))
                and admits(value_type, np.max(column.data))
            )
            allowed = by_ends or admits(value_type, column.data)
    return codebook.mark_unknown(
        column, np.logical_not(allowed), lambda: because(State.ERROR, scope.slot, states.OUTSIDE_RANGE)
    )


def _cases(scope: VectorScope, body: model.Cases) -> Column:
    codebook = scope.evaluator.codebook
    if (first := body.cases[0]).formula and not first.when:
        return scope.value(first.formula.code)
    remaining: Mask = True
    undecided: Codes = 0
    taken: list[tuple[Mask, Column]] = []
    for case in body.cases:
        condition = scope.value(case.when.code) if case.when else Column(True)
        undecided = codebook.merged(undecided, mask_codes(remaining, condition.codes))
        if (rows := both(remaining, where_is(condition, True))) is not False:
            outcome = (
                scope.value(case.formula.code)
                if case.formula
                else codebook.column(outcome_of(case, scope.slot, scope.evaluator.program))
            )
            taken.append((rows, outcome))
        if (remaining := both(remaining, where_is(condition, False))) is False:
            break
    else:
        taken.append((remaining, codebook.column(because(State.OUT_OF_SCOPE, scope.slot, states.NO_CASE))))
    value = taken.pop()[1] if taken else Column(False)
    for rows, outcome in taken:
        value = select(rows, outcome, value)
    return with_unknown(undecided, value)


def _limited(scope: VectorScope, column: Column) -> Column:
    codebook = scope.evaluator.codebook
    value: Any = column.data
    codes: Codes = 0
    for limit in scope.slot.rule.limits:
        holds = scope.value(limit.when.code) if limit.when else Column(True)
        codes = codebook.merged(codes, holds.codes)
        if (rows := where_is(holds, True)) is not False:
            bound = scope.value(limit.formula.code)
            codes = codebook.merged(codes, mask_codes(rows, bound.codes))
            if not bound.is_unknown:
                limited = (maximum if limit.lower else minimum)(value, bound.data)
                value = select(rows, Column(limited), Column(value)).data
    return with_unknown(column.codes, Column(value, codes))


def _check(scope: VectorScope, check: model.CheckRule) -> Column:
    if check.condition:
        return _for_check(scope, scope.value(check.condition.code))
    assert check.demand
    demand = scope.value(check.demand.code)
    capacity = scope.value(check.capacity.code) if check.capacity else Column(1.0)
    value = _for_check(scope, Column(demand.data, scope.codes_of((demand, capacity))))
    if value.is_unknown:
        return value
    with np.errstate(all="ignore"):
        ratio = np.divide(demand.data, capacity.data) if check.capacity else demand.data
    if least(demand.data) >= 0 and least(capacity.data) > 0:
        return Column(ratio, value.codes)
    codebook, slot = scope.evaluator.codebook, scope.slot
    exhausted = both(collapse_mask(capacity.data <= 0), known_rows(value))
    scope.evaluator.has_infinity |= exhausted is not False
    value = Column(select(exhausted, Column(np.inf), Column(ratio)).data, value.codes)
    value = codebook.mark_unknown(value, demand.data < 0, lambda: because(State.ERROR, slot, states.NEGATIVE_DEMAND))
    return codebook.mark_unknown(
        value, both(exhausted, collapse_mask(demand.data == 0)), lambda: because(State.ERROR, slot, states.NO_RATIO)
    )


def _condition(scope: VectorScope, body: model.Requirement | model.NoticeRule) -> Column:
    return scope.value(body.condition.code) if body.condition else Column(True)


_BODIES: dict[type, Callable[[VectorScope, Any], Column]] = {
    model.Cases: _cases,
    model.LookupTable: table_column,
    model.Root: root_column,
    model.CheckRule: _check,
    model.Requirement: _condition,
    model.NoticeRule: _condition,
}
