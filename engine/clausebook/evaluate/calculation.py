"""Run a whole calculation on one case: requirements, results, checks and notices."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from itertools import compress

from clausebook.enums import CaveatKind, Origin, State
from clausebook.errors import Fault, FaultCollector, InputError, input_error
from clausebook.evaluate.caveats import Caveat
from clausebook.evaluate.effects import hidden_overrides, unused_names, used_ids
from clausebook.evaluate.grounds import input_caveats
from clausebook.evaluate.history import with_histories
from clausebook.evaluate.inputs import read_inputs
from clausebook.evaluate.result import Result, outputs_of
from clausebook.evaluate.scalar.conflicts import ConflictSearch, conclusions_of, present_ids
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.scalar.precedents import precedent_for
from clausebook.evaluate.trace import History, InputValue, Step, Trace, step_id
from clausebook.messages import message
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.model import Requirement
from clausebook.strict_yaml import place_of
from clausebook.text import Text, quoted


def calculate_plan(
    plan: Plan,
    inputs: Mapping[str, object],
    want: Sequence[str] | None = None,
    *,
    histories: Mapping[str, History] | None = None,
    find_conflicts: bool = True,
) -> Result:
    """Read raw inputs and run the calculation, or only the values in `want`.

    `histories` are those of the inputs that were taken from other items, by name.
    """
    faults = FaultCollector()
    given: dict[str, InputValue] = {}
    wanted: tuple[str, ...] = ()
    try:
        given = read_inputs(plan, inputs, strict=not want)
    except InputError as error:
        faults.extend(error)
    if want:
        with faults.catching():
            wanted = wanted_keys(plan, want)
    faults.raise_any()
    return run_plan(plan, with_histories(plan, given, histories) if histories else given, wanted, find_conflicts)


def wanted_keys(plan: Plan, want: Sequence[str]) -> tuple[str, ...]:
    """Find the keys of the wanted names, each once."""
    faults = FaultCollector()
    keys = []
    for name in want:
        with faults.catching("want: ", place_of(name)):
            keys.append(plan.wanted(name))
    faults.raise_any()
    return tuple(dict.fromkeys(keys))


def run_plan(
    plan: Plan,
    given: dict[str, InputValue],
    wanted: tuple[str, ...] = (),
    find_conflicts: bool = True,
    *,
    refuse_unmet: bool = True,
) -> Result:
    """Evaluate the wanted keys, or with none the whole calculation.

    Without `refuse_unmet` the requirements do not count, as for a point of a curve, which the user did not give.
    """
    outputs, optional = (wanted, frozenset[str]()) if wanted else outputs_of(plan)

    def roots_of(evaluator: Evaluator) -> list[Step]:
        unmet = [step for step in evaluator.all_steps(*plan.requires) if step.value is False]
        if unmet and refuse_unmet:
            raise InputError(*(_unmet_fault(plan, evaluator, step) for step in unmet))
        roots = _shown(evaluator, outputs, optional)
        return roots if wanted else roots + [step for step in evaluator.all_steps(*plan.notices) if step.value is True]

    try:
        evaluator, (relied, marks) = precedent_for(plan, given, wanted).run(plan.program, dict(given), roots_of)
        conflicts, consulted = _search(plan, evaluator, wanted) if find_conflicts and plan.rule else ([], set())
    except RecursionError:
        raise input_error(message("inputs.too_deep", calc=plan.name)) from None
    steps, given = evaluator.steps, evaluator.given
    used = used_ids(evaluator, relied, consulted)
    raised = (*conflicts, *hidden_overrides(plan, given, consulted - relied), *input_caveats(plan, given, used))
    trace = Trace(steps, tuple(compress(steps.values(), marks)), given)
    return Result(plan, trace, outputs, not wanted, unused_names(plan, given, used), raised)


def _shown(evaluator: Evaluator, outputs: tuple[str, ...], optional: frozenset[str]) -> list[Step]:
    """Evaluate the outputs in order, and list their steps, but for the optional ones that are not known."""
    if optional.isdisjoint(outputs):
        return evaluator.all_steps(*outputs)
    steps = ((key, step) for key in outputs for step in evaluator.all_steps(key))
    return [step for key, step in steps if key not in optional or step.state == State.KNOWN]


def _search(plan: Plan, evaluator: Evaluator, wanted: tuple[str, ...]) -> tuple[list[Caveat], set[str]]:
    """Find the conflicts, and the ids of the facts that were consulted. A reason makes a conclusion an override."""
    if not conclusions_of(plan, present_ids(evaluator.given), wanted):
        return [], set()
    search = ConflictSearch(plan, evaluator, wanted)
    # The case is kept as a precedent, and its steps may stand in other traces, so only copies are changed.
    evaluator.given, evaluator.steps = dict(evaluator.given), dict(evaluator.steps)
    caveats: list[Caveat] = []
    for id, conflicts in search.conflicts.items():
        if not (reason := evaluator.given[id].reason):
            caveats += conflicts
            continue
        evaluator.given[id] = override = evaluator.given[id]._replace(override=True)
        if id in evaluator.steps:
            evaluator.steps[id] = step = copy(evaluator.steps[id])
            step.origin, step.given = Origin.OVERRIDE, override
        caveats.append(
            replace(
                conflicts[0],
                kind=CaveatKind.OVERRIDE,
                clause=conflicts[0].rule.clause,
                text=Text(reason, reason),
                reason=None,
            )
        )
    return caveats, search.consulted | search.conflicts.keys()


def _unmet_fault(plan: Plan, evaluator: Evaluator, step: Step) -> Fault:
    """Make the fault for the step of a requirement, which names its row if it has one."""
    if step.row is None:
        return requirement_fault(plan, step.slot.key, evaluator.given)
    label = Text(*(evaluator.row_label(step.slot.each, step.row, language) for language in ("en", "he")))
    return requirement_fault(plan, step.slot.key, evaluator.given, step.row, label)


def requirement_fault(
    plan: Plan, key: str, given: Mapping[str, InputValue], row: int | None = None, label: Text | None = None
) -> Fault:
    """Make the fault for a requirement that is not met, placed at the input that it blames."""
    rule = plan.rule_of(key)
    assert isinstance(rule.body, Requirement)
    path, dot, _ = key.rpartition(".")
    keys = plan.keys_of(path + dot + rule.body.blame) or [rule.body.blame]
    blamed = plan.slot(keys[0]) if plan.keys_of(keys[0]) else None
    id = step_id(blamed.input_key, row if blamed.each and not blamed.gathers else None) if blamed else keys[0]
    name = plan.name_of(id)
    cause = message("rows.in_row", row=label, cause=rule.body.message) if label else rule.body.message
    place = given[id].place if id in given else None
    return Fault(f"{cause.en.rstrip('.')} ({rule.clause}).", place, name, cause.he).within(f"input {quoted(name)}: ")
