"""Read users' raw inputs into the given values of an evaluation."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from clausebook.errors import FaultCollector, InputError, input_error, suggestion
from clausebook.evaluate.semantics import (
    MAX_ROWS,
)
from clausebook.evaluate.states import Unknown, lacking
from clausebook.evaluate.trace import InputValue, MaybeValue, step_id
from clausebook.language.typecheck import agree, expr_type_of
from clausebook.language.types import ValueType, expression_in
from clausebook.messages import message
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import Slot
from clausebook.strict_yaml import place_of
from clausebook.text import plain, quoted


@dataclass(frozen=True)
class ItemReference:
    """Another item's result, used as an input."""

    value: MaybeValue
    type: ValueType
    source: str


@dataclass(frozen=True)
class BaseQuantity:
    """A number that is in base units already, as an audit record holds it, so that no unit has to be spelt."""

    number: float


def read_inputs(plan: Plan, inputs: Mapping[str, object], strict: bool = True) -> dict[str, InputValue]:
    """Read inputs into values by step id.

    With `strict`, a name that cannot matter to the calculation is refused: the user expects it to count.
    """
    if not isinstance(inputs, Mapping):
        raise input_error(message("inputs.not_a_mapping", type=type(inputs).__name__))
    faults = FaultCollector()
    given: dict[str, InputValue] = {}
    for name, raw in inputs.items():
        slots = None
        try:
            for slot in (slots := slots_for(plan, name, strict)):
                if slot.key in given:
                    raise input_error(message("inputs.given_twice", name=quoted(given[slot.key].name)))
                given |= (_read_text if type(raw) is type(name) is str else _read)(plan, slot, name, raw)
        except InputError as error:
            if slots:  # the name is sound, so the fault lies in the value
                faults.extend(error, f"input {quoted(name)}: ", place_of(raw, name), str(name))
            else:
                faults.extend(error, "", place_of(name, raw), str(name))
    faults.raise_any()
    return _overriding_catalogue(plan, given)


@lru_cache(maxsize=4096)
def slots_for(plan: Plan, name: str, strict: bool = True) -> list[Slot]:
    """Find the slots that a value given under this name fills."""
    keys = plan.keys_of(name) if isinstance(name, str) else []
    if not keys:
        raise input_error(message("inputs.unknown", name=quoted(name), remedy=plan.hint(str(name))))
    slots = [plan.slot(key) for key in keys]
    if not slots[0].rule.can_be_given:
        raise input_error(message("inputs.cannot_be_given", name=quoted(name)))
    if slots[0].inherits:
        raise input_error(message("inputs.other_name", name=quoted(name), other=quoted(slots[0].inherits)))
    if slots[0].each:
        raise input_error(message("inputs.belongs_in_row", name=quoted(name), list=quoted(plan.name_of(slots[0].each))))
    if "." in name and keys != [name]:
        raise input_error(message("inputs.other_name", name=quoted(name), other=quoted(keys[0])))
    if strict and not plan.takes(name):
        title = slots[0].rule.title
        raise input_error(message("inputs.not_used", calc=plan.name, name=quoted(name), title=title))
    return slots


def is_blank(raw: object) -> bool:
    """Tell whether an input was left empty."""
    return raw is None or (isinstance(raw, str) and not plain(raw).strip())


def _read(plan: Plan, slot: Slot, name: str, raw: Any, row: int | None = None) -> dict[str, InputValue]:
    place, reason, id = place_of(raw, name), "", step_id(slot.key, row)
    if not isinstance(raw, str) and isinstance(raw, Mapping):
        if "value" not in raw or raw.keys() - {"value", "reason"} or not isinstance(raw.get("reason", ""), str):
            raise input_error(message("inputs.bad_mapping"))
        raw, reason = raw["value"], "" if is_blank(raw.get("reason")) else str(raw["reason"])
    if is_blank(raw):
        return {id: InputValue(lacking(slot.key), str(name), place)}
    listed = slot.key in plan.inputs or plan.rule is None
    override = not listed and (not slot.rule.is_input or slot.binding is not None)
    if slot.rule.type.kind == "list":
        return _read_rows(plan, slot, name, raw)
    if isinstance(raw, ItemReference):
        return {id: InputValue(_referenced_value(raw, slot.rule.type), str(name), place, reason, raw.source, override)}
    if isinstance(raw, BaseQuantity) and slot.rule.type.is_number:
        return {id: InputValue(slot.rule.type.within(raw.number), str(name), place, reason, "", override)}
    value = slot.rule.type.read(raw)
    return {id: InputValue(value, str(name), place, reason, "", override, expression=expression_in(raw))}


# A section, a grade or a length comes again and again. Text from a file is not cached, since it knows its place.
_read_text = lru_cache(maxsize=1024)(_read)


def _referenced_value(reference: ItemReference, wanted: ValueType) -> MaybeValue:
    agree(
        expr_type_of(reference.type),
        expr_type_of(wanted),
        message("inputs.value_from", source=quoted(reference.source)),
    )
    if isinstance(reference.value, Unknown | bool):
        return reference.value
    return wanted.read(reference.value) if isinstance(reference.value, str) else wanted.within(reference.value)


def _read_rows(plan: Plan, slot: Slot, name: str, rows: Any) -> dict[str, InputValue]:
    fields = {
        field: field_slot for field, field_slot in plan.fields_of(slot.key).items() if field_slot.rule.can_be_given
    }
    if not isinstance(rows, list | tuple) or not rows or not all(isinstance(row, Mapping) for row in rows):
        example = ", ".join(f"{field}: ..." for field, field_slot in fields.items() if field_slot.rule.is_input)
        raise input_error(message("inputs.needs_rows", example=example))
    if len(rows) > MAX_ROWS:
        raise input_error(message("inputs.too_many_rows", limit=MAX_ROWS))
    faults = FaultCollector()
    labels = tuple(str(row.get("label") or "") for row in rows)
    given = {slot.key: InputValue(float(len(rows)), str(name), place_of(name), labels=labels)}
    for number, row in enumerate(rows):
        for field, raw in row.items():
            with faults.catching(f"row {number + 1}: {quoted(field)}: ", place_of(raw, field), step_id(field, number)):
                if field in fields:
                    given |= _read(plan, fields[field], field, raw, number)
                elif field != "label":
                    raise _unknown_field(str(field), fields)
    faults.raise_any()
    return given


def _unknown_field(name: str, fields: dict[str, Slot]) -> InputError:
    remedy = suggestion(name, [*fields, "label"])
    if not remedy.en:
        inputs = ", ".join(field for field, slot in fields.items() if slot.rule.is_input)
        remedy = message("inputs.row_takes", names=inputs)
    return input_error(message("inputs.unknown_field", remedy=remedy))


def _overriding_catalogue(plan: Plan, given: dict[str, InputValue]) -> dict[str, InputValue]:
    """Mark as overrides the values that displace a catalogue's figure."""
    for slot in _in_catalogues(plan, tuple(given)):
        choice = given.get(slot.links[slot.rule.listed_in])
        if choice and isinstance(choice.value, str):
            listing = plan.program.listings(slot.edition, slot.rule.listed_in)[choice.value]
            if slot.rule.name in listing.values:
                given[slot.key] = given[slot.key]._replace(override=True)
    return given


@lru_cache(maxsize=256)
def _in_catalogues(plan: Plan, ids: tuple[str, ...]) -> list[Slot]:
    return [slot for id in ids if "[" not in id and (slot := plan.slot(id)).rule.listed_in]
