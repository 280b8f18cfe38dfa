"""Collect the caveats of one case from its steps and inputs."""

from collections.abc import Container, Iterable, Iterator, Mapping

from clausebook.enums import CaveatKind, Origin, State
from clausebook.evaluate.caveats import Caveat, value_text
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.scalar.expressions import ScalarScope
from clausebook.evaluate.scalar.rules import compiled_program
from clausebook.evaluate.semantics import is_unusual
from clausebook.evaluate.trace import InputValue, Step, split_id, step_id
from clausebook.messages import message
from clausebook.rulebook.link.plan import Plan
from clausebook.text import Text

_KINDS = tuple(CaveatKind)


def step_caveats(plan: Plan, steps: Iterable[Step]) -> Iterator[Caveat]:
    """List the overrides and the defaults to confirm among some steps. A default is named without its row."""
    for step in steps:
        rule = step.rule
        if step.origin == Origin.OVERRIDE and step.given:
            name, reason = step_id(plan.name_of(step.slot.input_key), step.row), step.given.reason
            yield Caveat(CaveatKind.OVERRIDE, name, rule, step.clause, step.value, Text(reason, reason))
        elif step.origin == Origin.DEFAULT and step.state == State.KNOWN and rule.to_confirm:
            name = plan.name_of(step.slot.input_key)
            yield Caveat(CaveatKind.TO_CONFIRM, name, rule, step.clause, step.value, rule.to_confirm)


def input_caveats(plan: Plan, given: Mapping[str, InputValue], used: Container[str]) -> Iterator[Caveat]:
    """List what the inputs that were used bring from other items, and the unusual numbers, one for each rule."""
    reported: set[str] = set()
    for id, supplied in given.items():
        if id not in used:
            continue
        yield from supplied.history.caveats
        key, row = split_id(id)
        rule = plan.rule_of(key)
        if (
            rule.usual
            and isinstance(supplied.value, float)
            and key not in reported
            and is_unusual(rule, supplied.value)
        ):
            reported.add(key)
            least, most = (value_text(rule.type, end) for end in rule.usual)
            text = message("caveats.outside_usual", least=least, most=most)
            yield Caveat(CaveatKind.UNUSUAL, step_id(plan.name_of(key), row), rule, rule.clause, supplied.value, text)


def omissions(plan: Plan, evaluator: Evaluator) -> Iterator[Caveat]:
    """List what the calculation does not check in this case."""
    if not plan.rule or not plan.rule.not_checked:
        return
    key = plan.rule.name
    scope = ScalarScope(evaluator, Step(plan.slot(key), None, key), plan.program.condition_links(key), None)
    for omission in plan.rule.not_checked:
        if not omission.when or compiled_program(plan.program).formula(omission.when)(scope) is not False:
            yield Caveat(CaveatKind.NOT_CHECKED, omission.name, plan.rule, plan.rule.clause, None, omission.text)


def in_order(caveats: Iterable[Caveat]) -> tuple[Caveat, ...]:
    """Sort caveats by kind, the gravest first, and keep one of each that came by several ways."""
    distinct: dict[object, Caveat] = {}
    for caveat in caveats:
        distinct.setdefault((caveat.kind, caveat.item, caveat.name, caveat.value, caveat.text), caveat)
    return tuple(sorted(distinct.values(), key=lambda caveat: _KINDS.index(caveat.kind)))
