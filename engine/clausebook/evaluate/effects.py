"""Decide which of the given values of one case had an effect, and name those that had none."""

from collections.abc import Iterator, Mapping

from clausebook.enums import CaveatKind
from clausebook.evaluate.caveats import Caveat
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.semantics import is_not_applicable
from clausebook.evaluate.trace import InputValue, Step, split_id, step_id
from clausebook.rulebook.link.plan import Plan
from clausebook.text import Text


def used_ids(evaluator: Evaluator, relied: set[str], consulted: set[str]) -> set[str]:
    """Find the given ids that the results rest on, or a conclusion was held against, or whose presence counted."""
    steps = evaluator.steps
    probed = evaluator.probed - relied - consulted
    if unread := [id for id in probed if id not in steps]:
        # That a requirement or a silent notice asked whether a value was given is no use of it.
        keys = {key for id in relied for key in _looked_for(evaluator, steps[id])}
        named = {evaluator.program.slot(key).input_key for key in keys}
        probed -= {id for id in unread if split_id(id)[0] not in named}
    return {
        id
        for id in evaluator.given
        if (id in relied or id in consulted or id in probed)
        # The answer to a confirmation that does not apply is set aside, though its step is among the checks.
        and not (id in steps and is_not_applicable(steps[id].value))
    }


def _looked_for(evaluator: Evaluator, step: Step) -> Iterator[str]:
    """List a step's own key, and those whose presence it asked about. Of a list's columns, all that it names count."""
    yield step.slot.key
    for name, key in (*step.slot.links.items(), *step.slot.binding_links.items()):
        if f"given({name})" in step.parts or evaluator.program.slot(key).each:
            yield key


def unused_names(plan: Plan, given: Mapping[str, InputValue], used: set[str]) -> tuple[str, ...]:
    """Name what was given and had no effect. The columns of a list are named only if the list itself had one."""
    if used.issuperset(given):
        return ()
    names = {value.name for id, value in given.items() if id in used or value.is_blank}
    idle = {id: value.name for id, value in given.items() if value.name not in names}
    return tuple(dict.fromkeys(name for id, name in idle.items() if plan.slot(split_id(id)[0]).each not in idle))


def hidden_overrides(plan: Plan, given: Mapping[str, InputValue], ids: set[str]) -> Iterator[Caveat]:
    """List the overrides among values that no result rests on. They may be all that keeps a conflict away."""
    for id, supplied in given.items():
        if supplied.override and id in ids:
            key, row = split_id(id)
            rule, reason = plan.rule_of(key), Text(supplied.reason, supplied.reason)
            yield Caveat(
                CaveatKind.OVERRIDE, step_id(plan.name_of(key), row), rule, rule.clause, supplied.value, reason
            )
