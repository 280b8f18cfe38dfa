"""Keep the history of a value that one item takes from another: its caveats, and the facts that it carries."""

from collections.abc import Mapping
from dataclasses import replace

from clausebook.enums import CaveatKind
from clausebook.errors import FaultCollector
from clausebook.evaluate.caveats import Caveat, value_text
from clausebook.evaluate.conclusions import conflict_reason, differ
from clausebook.evaluate.inputs import ItemReference, read_inputs
from clausebook.evaluate.states import Reason, Unknown, lacking
from clausebook.evaluate.trace import CarriedFact, History, InputValue, split_id, step_id
from clausebook.messages import message
from clausebook.rulebook.link.plan import Plan
from clausebook.text import quoted


def with_histories(plan: Plan, given: dict[str, InputValue], histories: Mapping[str, History]) -> dict[str, InputValue]:
    """Attach histories, and hand each carried fact to the input that receives it.

    Histories go by the names of the inputs, such as `F_H`, or `G_i[2]` in a row.
    """
    given = dict(given)
    carriers = [
        (key, id, history)
        for (name, row), history in zip(map(split_id, histories), histories.values(), strict=True)
        for key in plan.keys_of(name)
        if (id := step_id(key, row)) in given
    ]
    for key, id, history in carriers:
        given[id] = _attached(plan, key, given[id], history)
    faults = FaultCollector()
    for key, id, history in carriers:
        carrier, receives = given[id], plan.rule_of(key).receives
        targets = plan.program.links_for(key, receives.values())
        for fact in history.carried:
            if fact.tag in receives and (target := targets[receives[fact.tag]]) in plan.reached:
                with faults.catching(f"input {quoted(carrier.name)}: ", carrier.place, carrier.name):
                    given[target] = _received(plan, target, given.get(target), fact, carrier)
    faults.raise_any()
    return given


def _attached(plan: Plan, key: str, value: InputValue, history: History) -> InputValue:
    def arrived(caveat: Caveat) -> Caveat:
        if not caveat.item:  # It arose in the taking itself.
            return caveat
        cause = message("caveats.inherited_conflict", source=value.source, name=caveat.full_name)
        reason = Reason(key, plan.rule_of(key).clause, cause) if caveat.reason else None
        return replace(caveat, through=value.name, reason=reason)

    return value._replace(history=History(tuple(map(arrived, history.caveats)), history.carried))


def _received(plan: Plan, key: str, own: InputValue | None, fact: CarriedFact, carrier: InputValue) -> InputValue:
    """Fill an input with a carried fact, or hold the value that it was given against that fact."""
    name, slot = plan.name_of(key), plan.slot(key)
    if isinstance(fact.value, Unknown):
        # The fact exists but is not known, so no default may stand in for it.
        return own or InputValue(lacking(key), name, carrier.place)
    carried = read_inputs(plan, {name: ItemReference(fact.value, fact.type, fact.source)}, strict=False)[key]
    if own is None or own.is_blank:
        return _attached(plan, key, carried._replace(place=carrier.place, override=False), History(fact.caveats))
    if isinstance(own.value, Unknown) or not differ(slot, own.value, carried.value):
        return own
    if own.reason:
        return own._replace(override=True)
    cause = message("caveats.carried", name=carrier.name, source=fact.source, value=value_text(fact.type, fact.value))
    reason = conflict_reason(slot, cause)
    conflict = Caveat(CaveatKind.CONFLICT, name, slot.rule, reason.clause, own.value, cause, reason=reason)
    return own._replace(history=own.history._replace(caveats=(*own.history.caveats, conflict)))
