"""Turn what a search saw into findings: shorten each case, run it as a user would, and word what it shows."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from clausebook.errors import InputError
from clausebook.evaluate.calculation import calculate_plan
from clausebook.evaluate.jumps import way_of
from clausebook.evaluate.states import NO_KEY, OUTSIDE_RANGE, Unknown
from clausebook.evaluate.trace import Step, rests_on, split_id
from clausebook.evaluate.verdicts import VERDICT_LABELS
from clausebook.language.quantities import format_quantity
from clausebook.messages import message
from clausebook.review.cases import (
    Case,
    has_long_numbers,
    is_admitted,
    key_of,
    raw_inputs,
    rounded,
    rule_at,
    shorter_numbers,
    typed_inputs,
    without,
)
from clausebook.review.comparison import Comparison, Outcome
from clausebook.review.findings import Finding, Kind, Witness
from clausebook.review.jumps import Crossing, differs
from clausebook.review.observations import VERDICT_TURNS, Observation, Topic, faults_in, observe, relative_change
from clausebook.review.runs import Run
from clausebook.review.search import Best, Search
from clausebook.review.wording import percent
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import without_rows
from clausebook.rulebook.model import LookupTable, Requirement, Rule
from clausebook.text import Text

_LOSS = 0.002  # the share of its score that a case may lose by being made easier to type
_NEARBY = (0.8, 1.25, 0.4, 2.5)
_OF_VERDICTS = (Kind.RELAXED, Kind.TIGHTENED, Kind.WIDENED, Kind.NARROWED)


def findings_of(search: Search) -> Iterator[Finding]:
    """List the findings of a search that the single-case evaluator confirms from their inputs as typed."""
    comparison = search.comparison
    for crossing in search.jumps:
        yield from _jump(comparison, crossing)
    for topic, best in search.best.items():
        is_gap_too = topic.kind == Kind.NARROWED and topic._replace(kind=Kind.GAP) in search.best
        if is_gap_too and _is_defect(search, topic._replace(kind=Kind.GAP)):
            continue
        if not topic.kind.is_defect or _is_defect(search, topic):
            yield from _confirmed(comparison, topic, best)


def _is_defect(search: Search, topic: Topic) -> bool:
    """Tell a fault that the change brings from an old one whose border has moved, or from the end of a table."""
    comparison, outcome = search.comparison, search.best[topic].outcome
    step = next(
        (
            step
            for id, step in outcome.new.steps.items()
            if without_rows(id) == topic.key and isinstance(step.value, Unknown)
        ),
        None,
    )
    if step is None:
        return False
    is_changed = comparison.change.has(step.rule)
    before = comparison.change.before(step.rule)
    if topic.cause == NO_KEY and _is_past_end(step):
        return is_changed and before is not None and topic not in search.old_faults
    if topic.kind == Kind.GAP and is_changed:
        return True
    if not is_changed and not (comparison.old and outcome.is_usual and topic.key in comparison.affected):
        return False
    return topic not in search.old_faults and not _is_old_nearby(comparison, topic, outcome)


def _is_old_nearby(comparison: Comparison, topic: Topic, outcome: Outcome) -> bool:
    """Tell whether the old edition has the same fault once one number is moved, so that only its border is new."""
    types = {id: rule_at(comparison.plan, id).type for id, value in outcome.case.items() if isinstance(value, float)}
    for factor, id in product(_NEARBY, types) if comparison.old else ():
        number = rounded(types[id], float(outcome.case[id]) * factor)
        if types[id].kind != "list" and is_admitted(types[id], number):
            old = comparison.run(outcome.case | {id: number}, outcome).old
            if old and topic in dict(faults_in(old)):
                return True
    return False


def _is_past_end(step: Step) -> bool:
    table, lookup = step.rule.body, step.lookup
    if not isinstance(table, LookupTable) or not lookup:
        return False
    axes = ((table.rows, lookup.row_key), (table.columns, lookup.column_key))
    return any(
        axis and isinstance(key, float) and not float(axis.keys[0]) <= key <= float(axis.keys[-1]) for axis, key in axes
    )


def _observed(comparison: Comparison, outcome: Outcome, topic: Topic) -> Observation | None:
    matches = (observation for observation in observe(comparison, outcome) if observation.topic == topic)
    return max(matches, key=lambda observation: observation.score, default=None)


def _confirmed(comparison: Comparison, topic: Topic, best: Best) -> Iterator[Finding]:
    best = _rounded(comparison, topic, best)
    # Comparisons have a tolerance, within which a requirement lets a value pass the end of its range by a trace.
    is_trace = topic.cause == OUTSIDE_RANGE and has_long_numbers(comparison.plan, best.outcome.case)
    if is_trace or not (first := _observed(comparison, best.outcome, topic)):
        return
    is_whole = topic.kind in _OF_VERDICTS and not comparison.new.wanted
    key = without_rows(first.id)
    wanted = () if is_whole else comparison.new.wanted or (key,)
    case = _shortened(comparison, topic, best) if is_whole else _read_by(comparison, best.outcome, first.id)
    for attempt in (case, best.outcome.case):
        outcome = _as_typed(comparison, attempt, wanted)
        if not outcome.new.has_conflict and (observation := _observed(comparison, outcome, topic)):
            witness = _witness(comparison, attempt, key, bool(wanted))
            yield _finding(comparison, outcome, observation, witness)
            return


def _rounded(comparison: Comparison, topic: Topic, best: Best) -> Best:
    """Shorten the long numbers that narrowing leaves, where the case then shows as much."""
    outcome, least = best.outcome, best.score - abs(best.score) * _LOSS
    for id, value in best.outcome.case.items():
        for number in shorter_numbers(rule_at(comparison.plan, id).type, value):
            other = comparison.run(outcome.case | {id: number}, outcome)
            observation = _observed(comparison, other, topic)
            if observation and observation.score >= least and not other.new.has_conflict:
                outcome = other
                break
    return Best(best.score, outcome)


def _shortened(comparison: Comparison, topic: Topic, best: Best) -> Case:
    """Leave out each input without which the case still shows as much."""
    outcome = best.outcome
    for key in dict.fromkeys(map(key_of, best.outcome.case)):
        shorter = comparison.run(without(comparison.plan, outcome.case, key), outcome)
        observation = _observed(comparison, shorter, topic)
        if observation and observation.score >= math.floor(best.score) and not shorter.new.has_conflict:
            outcome = shorter
    return outcome.case


def _read_by(comparison: Comparison, outcome: Outcome, id: str) -> Case:
    """Keep the inputs on which a value rests in either edition, or about which its rules ask."""
    keys: set[str] = set()
    for run in (run for run in (outcome.old, outcome.new) if run and id in run.steps):
        for slot in (run.steps[read].slot for read in rests_on(run.steps, [id])):
            keys |= {slot.input_key, *(slot.links[name] for name in slot.rule.probes)}
    return {id: value for id, value in outcome.case.items() if key_of(id) in keys}


def _own_case(plan: Plan, case: Case | None, whole: bool) -> Case:
    """Leave out what a whole calculation would refuse as unused."""
    lists = {id: plan.slot(key_of(id)).each or id for id in case or ()}
    return {id: value for id, value in (case or {}).items() if not whole or plan.takes(plan.name_of(lists[id]))}


def _run_typed(plan: Plan, case: Case, wanted: tuple[str, ...], fallback: Run) -> Run:
    try:
        result = calculate_plan(plan, raw_inputs(plan, _own_case(plan, case, not wanted)), [*map(plan.name_of, wanted)])
    except InputError:
        return Run({} if fallback.result else fallback.steps, None)
    return Run(result.trace.steps, result)


def _as_typed(comparison: Comparison, case: Case, wanted: tuple[str, ...]) -> Outcome:
    """Run a case from its text, with nothing reused, as `calc` does."""
    quick = comparison.run(case)
    new = _run_typed(comparison.plan, case, wanted, quick.new)
    old, old_case = quick.old, comparison.for_old(case)
    if comparison.old and old and old_case is not None and all(map(comparison.old.plan.keys_of, wanted)):
        old = _run_typed(comparison.old.plan, old_case, wanted, old)
    return Outcome(comparison, case, old, new)


def _witness(comparison: Comparison, case: Case, key: str, wanted: bool) -> Witness:
    new, old = comparison.plan, comparison.old.plan if comparison.old else None
    old_case = comparison.for_old(case)
    old = old if old and old_case is not None and (not wanted or old.keys_of(key)) else None
    old_inputs = typed_inputs(old, _own_case(old, old_case, not wanted)) if old else {}
    return Witness(old, new, case, key, wanted, typed_inputs(new, _own_case(new, case, not wanted)), old_inputs)


def _shown(step: Step | None, other: Step | None = None) -> Text:
    """Word a value, with enough figures to tell it from another."""
    if step is None:
        return message("review.not_run")
    if isinstance(step.value, Unknown):
        return VERDICT_LABELS[step.state]
    if isinstance(step.value, float) and other and isinstance(other.value, float) and step.value != other.value:
        share = abs(relative_change(step.value, other.value))
        text = format_quantity(step.value, step.rule.type.unit, max(4, 2 - math.floor(math.log10(share))))
        return Text(text, text)
    return Text(step.rule.type.show(step.value), step.rule.type.show(step.value, "he"))


def _verdict(run: Run) -> Text:
    return VERDICT_LABELS[run.verdict] if run.result else message("review.refused")


def _cause(comparison: Comparison, outcome: Outcome, id: str) -> Rule:
    """Find the first changed rule on which a step rests and whose own value differs, or else the step's own rule."""
    runs = [run for run in (outcome.new, outcome.old) if run and id in run.steps]
    basis = rests_on(runs[0].steps, [id])
    others = runs[1].steps if len(runs) > 1 else {}
    for step in runs[0].steps.values():
        is_moved = step.id not in others or others[step.id].value != step.value
        if step.id in basis and is_moved and comparison.change.has(step.rule):
            return step.rule
    return runs[0].steps[id].rule


def _finding(comparison: Comparison, outcome: Outcome, observation: Observation, witness: Witness) -> Finding:
    (kind, key, cause), plan = observation.topic, comparison.plan
    old, new = outcome.old or Run({}, None), outcome.new
    before, after = old.steps.get(observation.id), new.steps.get(observation.id)
    name, row = plan.name_of(witness.key), split_id(observation.id)[1]
    parts: dict[str, object] = {
        "name": name if row is None else f"{name}[{row + 1}]",
        "old": _shown(before, after),
        "new": _shown(after, before),
        "old_verdict": _verdict(old),
        "new_verdict": _verdict(new),
    }
    rule, change, wording = _cause(comparison, outcome, observation.id), None, str(kind)
    if kind.is_defect or kind in (Kind.WIDENED, Kind.NARROWED):
        stopped = comparison.old.plan if kind == Kind.WIDENED and comparison.old else plan
        rule = stopped.rule_of(key)
        parts |= {
            "rule": plan.name_of(key),
            "cause": cause or (rule.body.message if isinstance(rule.body, Requirement) else ""),
        }
    elif kind in (Kind.RISE, Kind.FALL) and before and after:
        ends = float(before.value), float(after.value)  # type: ignore[arg-type]
        change = relative_change(*ends) if ends[0] and math.isfinite(ends[1] - ends[0]) else None
        parts["change"], wording = percent(change or 1), wording if change else "changed"
    elif kind in _OF_VERDICTS and observation.score < VERDICT_TURNS * 0.9:
        wording += "_alone"
    if cause == OUTSIDE_RANGE and not comparison.change.old:
        # The author declared this range, and so chose to refuse what it catches, such as a hole wider than its plate.
        kind, wording = Kind.OUT_OF_RANGE, "out_of_range"
    return Finding(kind, rule, message(f"review.{wording}", **parts), plan.name, name, witness, change)


def _jump(comparison: Comparison, crossing: Crossing) -> Iterator[Finding]:
    """Report a jump at the shortest two values of the input that still lie on either side of it."""
    plan, id = comparison.plan, crossing.id
    steps = [side.new.steps[crossing.step_id] for side in crossing.sides]
    value_type, exact = rule_at(plan, id).type, [float(side.case[id]) for side in crossing.sides]
    key = without_rows(crossing.step_id)
    try:
        plan.wanted(key)
    except InputError:
        key = next(iter(comparison.new.outputs))
    case = _read_by(comparison, crossing.sides[0], crossing.step_id) | _read_by(
        comparison, crossing.sides[1], crossing.step_id
    )
    case = case if key == without_rows(crossing.step_id) else crossing.sides[0].case
    scale = max(map(abs, exact)) if all(exact) else value_type.unit.factor  # beside zero, any trace is a round number
    for figures in (4, 6, 9, 15):
        size = scale * 10.0 ** (1 - figures) * math.copysign(1, exact[1] - exact[0])
        ends = [
            at
            if rounded(value_type, at, figures) == at and (all(exact) or not at)
            else rounded(value_type, at + away, figures)
            for at, away in zip(exact, (-size, size), strict=True)
        ]
        runs = [_as_typed(comparison, case | {id: at}, (key,)).new for at in ends]
        first, second = (run.steps.get(crossing.step_id) for run in runs)
        if first and second and [way_of(first), way_of(second)] == list(map(way_of, steps)) and differs(first, second):
            witness, other = (_witness(comparison, case | {id: at}, key, True) for at in ends)
            across = {name: text for name, text in other.inputs.items() if witness.inputs[name] != text}
            text = message(
                "review.jump",
                name=plan.name_of(without_rows(first.id)),
                old=_shown(first, second),
                new=_shown(second, first),
                input=plan.name_of(id),
                first=value_type.typed(ends[0]),
                second=value_type.typed(ends[1]),
            )
            yield Finding(Kind.JUMP, first.rule, text, plan.name, plan.name_of(key), replace(witness, across=across))
            return
