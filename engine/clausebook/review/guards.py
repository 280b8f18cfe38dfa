"""Report changes in what may be given. The search misses them, since it tries only sound and usual inputs."""

from collections.abc import Iterator, Sequence

from clausebook.errors import InputError
from clausebook.evaluate.calculation import calculate_plan
from clausebook.language.types import ValueType
from clausebook.messages import message
from clausebook.review.cases import Case, is_admitted, rounded, typed_inputs
from clausebook.review.comparison import Change
from clausebook.review.findings import Finding, Kind, Witness
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import Slot
from clausebook.rulebook.model import Rule


def changed_guards(change: Change, plans: Sequence[tuple[Plan | None, Plan]]) -> Iterator[Finding]:
    """Report each changed `range` and each lost `contradicted_by`, in the first calculation that reads its rule."""
    for rule in change.rules:
        homes = ((old, new, slot) for old, new in plans if old for slot in new.reached.values() if slot.rule is rule)
        if (before := change.before(rule)) and (home := min(homes, key=lambda at: "." in at[2].key, default=None)):
            yield from _lost_contradictions(before, rule, home[1])
            yield from _moved_range(before, *home)


def _lost_contradictions(before: Rule, rule: Rule, plan: Plan) -> Iterator[Finding]:
    kept = [contradiction.when.text for contradiction in rule.contradicted_by or ()]
    for contradiction in before.contradicted_by or ():
        if contradiction.when.text not in kept:
            text = message("review.no_conflict", name=rule.name, when=contradiction.when.text)
            yield Finding(Kind.WIDENED, rule, text, plan.name, rule.name)


def _moved_range(before: Rule, old: Plan, new: Plan, slot: Slot) -> Iterator[Finding]:
    rule, was = slot.rule, before.type
    if not (was.is_number and rule.type.is_number and was.unit.dimension == rule.type.unit.dimension):
        return
    numbers = [*_about_the_ends(was), *_about_the_ends(rule.type)]
    for kind, admitting, refusing in ((Kind.WIDENED, rule.type, was), (Kind.NARROWED, was, rule.type)):
        between = (number for number in numbers if is_admitted(admitting, number) and not is_admitted(refusing, number))
        if (number := next(between, None)) is not None:
            text = message(f"review.range_{kind}", name=rule.name, value=admitting.typed(number))
            witness = None if slot.each else _witness(old, new, {slot.key: number})
            yield Finding(kind, rule, text, new.name, new.name_of(slot.key), witness)


def _about_the_ends(value_type: ValueType) -> Iterator[float]:
    for bound in value_type.bounds:
        yield bound.value
        away = max(abs(bound.value) / 10, value_type.unit.factor if value_type.kind == "integer" else 0)
        yield from (rounded(value_type, bound.value + sign * (away or value_type.unit.factor)) for sign in (1, -1))


def _witness(old: Plan, new: Plan, case: Case) -> Witness | None:
    """Make a witness of one value, if `calc` takes it in one edition only."""
    [key], inputs = case, typed_inputs(new, case)
    taken = 0
    for plan in (old, new):
        try:
            calculate_plan(plan, inputs, list(inputs))
            taken += 1
        except InputError:
            continue
    return Witness(old, new, case, key, True, inputs, inputs) if taken == 1 else None
