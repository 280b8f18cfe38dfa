"""Find which inputs move a result most, by the chain rule applied backwards along the trace."""

from collections import defaultdict
from dataclasses import asdict, dataclass
from typing import Any

from clausebook.design.derivatives import partials
from clausebook.enums import Origin, Verdict
from clausebook.errors import InputError, input_error
from clausebook.evaluate.calculation import run_plan
from clausebook.evaluate.result import Result, plain_value
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.semantics import admits
from clausebook.evaluate.trace import InputValue, Step, step_id
from clausebook.messages import message

STEP = 0.1  # of each input, up and down, for which the whole calculation is run again


@dataclass(frozen=True)
class Influence:
    """How one input moves the result."""

    name: str
    title: str
    value: float
    unit: str
    origin: str  # given, override, default, catalogue, or rule: a constant of the standard
    derivative: float  # of the result, in its unit, per unit of this input
    elasticity: float  # per cent of the result for each per cent of this input
    # The result with this input a tenth smaller and larger, which shows jumps and other checks taking over.
    lowered: float | None
    raised: float | None


@dataclass(frozen=True)
class Sensitivity:
    """A result, and the inputs that move it."""

    calc: str
    name: str  # the governing check, or the value that was asked about
    clause: str
    value: float
    unit: str
    influences: tuple[Influence, ...]  # the greatest first

    def to_dict(self) -> dict[str, Any]:
        """Return the sensitivity as JSON holds it."""
        return asdict(self)


def sensitivity(result: Result, name: str = "", language: str = "en") -> Sensitivity | None:
    """Differentiate the highest utilisation, or the value `name`. Return none if that is not known."""
    plan = result.plan
    evaluator = result.evaluator()
    key = plan.wanted(name) if name else ""
    if key and (plan.slot(key).each or not plan.rule_of(key).type.is_number):
        raise input_error(message("design.not_a_number", name=name))
    if not key and not plan.checks:
        raise input_error(message("design.name_a_value", calc=plan.name))
    top = evaluator.step(key) if key else _highest_check(result)
    if top is None or not isinstance(top.value, float) or top.value == float("inf"):
        return None
    influences = [_influence(result, step, top, slope, bool(name), language) for step, slope in _slopes(evaluator, top)]
    ranked = sorted(
        (influence for influence in influences if influence.derivative),
        key=lambda influence: -abs(influence.elasticity),
    )
    unit = top.rule.type.unit
    return Sensitivity(plan.name, plan.name_of(top.id), top.clause, top.value / unit.factor, unit.text, tuple(ranked))


def _slopes(evaluator: Evaluator, top: Step) -> list[tuple[Step, float]]:
    """Find the derivative of `top` by each step that the user could change."""
    slopes: dict[str, float] = defaultdict(float, {top.id: 1.0})
    sources: dict[str, list[Step]] = {}
    # Operands come before what reads them.
    for step in reversed(list(evaluator.steps.values())):
        if step.id in slopes and isinstance(step.value, float):
            operands = partials(evaluator, step)
            for id, slope in operands.items():
                slopes[id] += slopes[step.id] * slope
            if not operands and _is_source(step):
                sources.setdefault(_input_id(step), []).append(step)
    # An input that the rows of a context share moves them all.
    return [(steps[0], sum(slopes[step.id] for step in steps)) for steps in sources.values()]


def _input_id(step: Step) -> str:
    return step_id(step.slot.input_key, step.row)


def _highest_check(result: Result) -> Step | None:
    steps = (row for step in result.check_steps if not step.rule.advisory for row in result.rows_of_check(step))
    ratios = {step: step.value for step in steps if type(step.value) is float}
    return max(ratios, key=lambda step: ratios[step], default=None)


def _is_source(step: Step) -> bool:
    """What a context fixes, and what only counts, are not the user's to change."""
    is_free = step.origin != Origin.BOUND and step.rule.can_be_given
    return is_free and (
        step.rule.type.kind == "number" or (step.rule.type.kind == "integer" and step.given is not None)
    )


def _influence(result: Result, step: Step, top: Step, slope: float, same_value: bool, language: str) -> Influence:
    assert isinstance(step.value, float) and isinstance(top.value, float)
    value_type, scale = step.rule.type, top.rule.type.unit.factor

    def changed(factor: float) -> float | None:
        assert isinstance(step.value, float)
        if not slope or not admits(value_type, value := step.value * factor):
            return None
        given = result.trace.given | {
            _input_id(step): step.given._replace(value=value) if step.given else InputValue(value)
        }
        try:
            again = run_plan(result.plan, given, (top.id,) if same_value else ())
        except InputError:
            return None
        outcome = again.trace.steps[top.id].value if same_value else again.utilisation
        decided = same_value or again.verdict in (Verdict.PASS, Verdict.FAIL, result.verdict)
        return outcome / scale if decided and isinstance(outcome, float) and outcome != float("inf") else None

    return Influence(
        name=step_id(result.plan.name_of(step.slot.input_key), step.row),
        title=step.rule.title.say(language),
        value=float(plain_value(step.value, value_type) or 0),
        unit=value_type.unit.text,
        origin="rule" if step.origin == Origin.COMPUTED else step.origin,
        derivative=slope * value_type.unit.factor / scale,
        elasticity=slope * step.value / top.value + 0.0 if top.value else 0.0,
        lowered=changed(1 - STEP),
        raised=changed(1 + STEP),
    )
