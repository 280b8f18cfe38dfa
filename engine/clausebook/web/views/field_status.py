"""Work out what part each field of a form plays in the case at hand."""

from collections.abc import Iterator
from contextlib import suppress
from enum import StrEnum, auto
from functools import lru_cache
from typing import Any, NamedTuple

from clausebook.enums import CaveatKind, Origin, State
from clausebook.errors import InputError
from clausebook.evaluate.calculation import run_plan
from clausebook.evaluate.inputs import read_inputs
from clausebook.evaluate.result import Result
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import InputValue, Step, step_id
from clausebook.report.display import Display
from clausebook.report.i18n.bidi import isolate
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.model import Input, Rule
from clausebook.web.messages import wording
from clausebook.web.views.form import Field, fields_of
from clausebook.web.views.form_layout import ordinary_names
from clausebook.web.views.missing import facts_behind, missing_names, names_to_ask


class Need(StrEnum):
    """Says what part a field plays. The scripts show a tag for most."""

    NONE = ""
    MISSING = auto()
    LOAD = auto()  # no load is given, and this is one of those that could be
    FOR_RESULTS = auto()  # not needed for the verdict, but some results wait for it
    ALTERNATIVE = auto()  # can be given in place of the facts from which it is computed
    TO_CONFIRM = auto()
    USED = auto()
    OVERRIDE = auto()
    CONFLICT = auto()
    UNUSED = auto()  # given, but without effect


class Requests(NamedTuple):
    """Holds the names of the fields that the engineer is asked to fill."""

    missing: list[str]
    loads: tuple[str, ...]  # of which one is enough
    for_results: dict[str, list[Rule]]  # each with the results that wait for it


def requests_of(result: Result) -> Requests:
    """Find what to ask for. Further results are offered only once nothing is missing."""
    missing, loads = missing_names(result), _loads(result.plan)
    given = {value.name for value in result.trace.given.values() if not value.is_blank}
    is_loaded = not given.isdisjoint(loads) or result.utilisation is not None
    return Requests(missing, () if is_loaded else loads, {} if missing else _for_results(result, given))


@lru_cache(maxsize=64)
def _loads(plan: Plan) -> tuple[str, ...]:
    """Find the ordinary inputs that are forces or moments, and count as zero unless they are given."""
    evaluator, fields = Evaluator(plan.program, {}), fields_of(plan)
    numbers = (fields[name] for name in ordinary_names(plan) if fields[name].kind == "number")
    forces = (field for field in numbers if field.slot.rule.type.unit.dimension[1])
    return tuple(field.name for field in forces if plan.checks and evaluator.value(field.slot.key) == 0)


def _for_results(result: Result, given: set[str]) -> dict[str, list[Rule]]:
    """Find the optional results that lack nothing but ordinary inputs."""
    plan, waiting = result.plan, dict[str, list[Rule]]()
    unfilled = set(ordinary_names(plan)) - given
    for key in plan.optional_results if result.whole else ():
        unknown = result.unknown(key)
        names = names_to_ask(result, unknown) if unknown and unknown.state == State.MISSING else []
        is_asked_itself = plan.name_of(key) in fields_of(plan)
        for name in names if unfilled.issuperset(names) and not is_asked_itself else ():
            waiting.setdefault(name, []).append(plan.rule_of(key))
    return waiting


def field_statuses(result: Result, requests: Requests, display: Display) -> dict[str, dict[str, Any]]:
    """Give each field that bears on this case its `need`, and what there is to show beside it."""
    needs = _needs(result, requests)
    statuses: dict[str, dict[str, Any]] = {}
    for name, field in fields_of(result.plan).items():
        need, step = needs.get(name, Need.NONE), result.trace.steps.get(field.slot.key)
        status: dict[str, Any] = {}
        if field.columns:
            status = {"cells": list(_empty_cells(field, result)), "worked": _worked_cells(field, result, display)}
        elif step and step.state == State.KNOWN and need != Need.LOAD:
            status = _beside_value(step, need, display)
        if need or status:
            statuses[name] = status | {"need": need}
    return statuses


def _needs(result: Result, requests: Requests) -> dict[str, Need]:
    """Say what part each field plays that plays any. Where two would fit, the later one here is the more pressing."""
    plan, given = result.plan, result.trace.given
    keys = {name: fields_of(plan)[name].slot.key for name in ordinary_names(plan)}
    needs = {name: Need.ALTERNATIVE for name, key in keys.items() if _is_alternative(result, key)}
    needs |= {caveat.name: Need.TO_CONFIRM for caveat in result.caveats_of(CaveatKind.TO_CONFIRM) if not caveat.item}
    needs |= dict.fromkeys(requests.for_results, Need.FOR_RESULTS) | dict.fromkeys(requests.loads, Need.LOAD)
    needs |= {value.name: Need.OVERRIDE if value.override else Need.USED for value in given.values()}
    # Until the inputs are complete it is too early to tell that one has no effect.
    needs |= {} if requests.missing or requests.loads else dict.fromkeys(result.unused, Need.UNUSED)
    needs |= {conflict.name: Need.CONFLICT for conflict in result.conflicts if not conflict.item}
    return needs | {name: Need.MISSING for name in requests.missing if name not in requests.loads}


def _is_alternative(result: Result, key: str) -> bool:
    facts = facts_behind(result.plan, key)
    return bool(facts) and not any(fact in result.trace.given for fact in facts)


def rough_field_statuses(plan: Plan, inputs: dict[str, object]) -> dict[str, dict[str, Any]]:
    """Give each field its `need` while some inputs are faulty, from a run that leaves those out."""
    given: dict[str, InputValue] = {}
    for name, raw in inputs.items():
        with suppress(InputError):
            given |= read_inputs(plan, {name: raw})
    # What was left out of that run is not missing: it is typed, or comes from another item.
    missing = (name for name in missing_names(run_plan(plan, given)) if not inputs.get(name))
    return {name: {"need": Need.MISSING} for name in missing}


def _beside_value(step: Step, need: Need, display: Display) -> dict[str, str]:
    """Word the value that was used for a field, unless it is the one that stands there."""
    if not step.given:
        hint = {"hint": _hint_text(display.language, step.origin, str(display.value(step)))}
        return hint | _to_accept(step) if need == Need.TO_CONFIRM else hint
    if step.given.source:
        return {"hint": _hint_text(display.language, "taken", str(display.value(step)))}
    return {"worked": _worked(step, display)} if step.given.expression else {}


def _to_accept(step: Step) -> dict[str, str]:
    """Spell a default as it would be typed. One that follows other inputs would stop following them, so has none."""
    body = step.rule.body
    if step.origin != Origin.DEFAULT or not isinstance(body, Input) or not body.default or body.default.names:
        return {}
    return {} if isinstance(step.value, Unknown) else {"accept": step.rule.type.typed(step.value)}


def _worked(step: Step, display: Display) -> str:
    assert step.given
    return display.spelt(step.given.value, step.rule.type)


def _worked_cells(field: Field, result: Result, display: Display) -> dict[str, str]:
    """Give the value of each cell that holds arithmetic, by a name such as `W_i[2]`."""
    names = {column.slot.key: column.name for column in field.columns}
    steps = (step for step in result.trace.relied if step.slot.key in names and step.given and step.given.expression)
    return {step_id(names[step.slot.key], step.row): _worked(step, display) for step in steps}


def _empty_cells(field: Field, result: Result) -> Iterator[str]:
    """Name the empty cells of a list that were needed, as in `h_i[2]`."""
    lacking = result.undecided.missing if result.undecided else ()
    names = {column.slot.key: column.name for column in field.columns if column.slot.key in lacking}
    steps = (step for step in result.trace.relied if step.slot.key in names and step.state == State.MISSING)
    return (step_id(names[step.slot.key], step.row) for step in steps)


@lru_cache(maxsize=4096)
def _hint_text(language: str, origin: str, value: str) -> str:
    hint = wording()[f"hint_{origin}"].say(language).format(value=isolate(value, language))
    # It stands in a field that is typed from left to right.
    return f"\u2067{hint}\u2069" if language == "he" else hint
