"""Find the root of a rule's equation for one case."""

import math

from clausebook.enums import State
from clausebook.evaluate.roots import RootSearch, failures
from clausebook.evaluate.scalar.expressions import Code, ScalarScope, compiled
from clausebook.evaluate.semantics import has_no_value
from clausebook.evaluate.states import Unknown, because, merge
from clausebook.evaluate.trace import MaybeValue, RootStep
from clausebook.rulebook import model


def root_finder(root: model.Root) -> Code:
    """Make the function that solves a rule's equation."""
    low, high, left, right = (compiled(formula.code) for formula in (root.low, root.high, root.left, root.right))
    return lambda scope: _solve(scope, (low(scope), high(scope)), left, right)


def _solve(scope: ScalarScope, bounds: tuple[MaybeValue, MaybeValue], left_side: Code, right_side: Code) -> MaybeValue:
    """Solve the equation. The trials leave nothing in the trace but the operands that they read."""
    step, evaluator = scope.step, scope.evaluator
    low, high = bounds
    if not isinstance(low, float) or not isinstance(high, float):
        return merge(bound for bound in bounds if isinstance(bound, Unknown))
    unknowns: dict[Unknown, None] = {}

    def sides(trial: float) -> tuple[float, float]:
        # No other rule may depend on this one, so only the equation sees the trial.
        step.value, evaluator.steps[step.id] = trial, step
        try:
            left, right = values = left_side(scope), right_side(scope)
        finally:
            del evaluator.steps[step.id]
            if step.row is None:  # the totals in a row's equation cannot hold its own unknown
                evaluator.forget_totals(step.slot.key)
        step.reads = [id for id in dict.fromkeys(step.reads) if id != step.id]
        step.sign_reads = ()  # with the repeats gone, a read for the sign could not be told from one for the size
        step.recorded = tuple(step.parts.items())
        unknowns.update((v, None) for v in values if isinstance(v, Unknown) and not has_no_value(v, step.slot))
        return (left, right) if isinstance(left, float) and isinstance(right, float) else (math.nan, math.nan)

    value, count = RootSearch(sides, lambda holds, a, b: a if holds else b, bool).solve(low, high)
    if unknowns:
        return merge(unknowns)
    step.root = RootStep(low, high, None, None)
    for _, reason in (failure for failure in failures(low, high, count) if failure[0]):
        return because(State.ERROR, step.slot, reason)
    step.root = RootStep(low, high, *sides(value))
    return float(value)
