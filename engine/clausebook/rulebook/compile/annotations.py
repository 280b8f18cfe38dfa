"""Read the fields that say how a rule is to be used and shown, and have no part in its value."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from clausebook.errors import Fault, FaultCollector, input_error, suggestion
from clausebook.language.quantities import below, parse_quantity
from clausebook.language.typecheck import YES_NO
from clausebook.messages import message
from clausebook.rulebook import model
from clausebook.rulebook.compile.rule_reader import RuleReader
from clausebook.rulebook.compile.signatures import Signatures
from clausebook.rulebook.load.fields import get_str, text_of
from clausebook.strict_yaml import key_of, place_of
from clausebook.text import Text, quoted

_STANDARD_AND_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*/[A-Za-z][A-Za-z0-9_]*")


class Annotations(NamedTuple):
    """The annotations of one rule."""

    values: dict[str, Any]  # by the name of the field in `Rule`
    kept: dict[str, Any]  # all the rule's fields as written, less those that lapsed
    lapsed: tuple[Fault, ...]


def read_annotations(rule: model.Rule, signatures: Signatures, edition: str, faults: FaultCollector) -> Annotations:
    """Read the annotations of a compiled rule, for the edition that is being built.

    An amendment may change what an annotation speaks of without knowing of it. One that is inherited and no longer
    fits therefore lapses, with a warning, where one that the edition itself wrote is a fault.
    """
    values: dict[str, Any] = {}
    kept = dict(signatures.written[rule.name])
    lapsed: list[Fault] = []
    for field, (body, read) in _READERS.items():
        holder = kept.get(body, {}) if body else kept
        if field not in holder:
            continue
        place = place_of(key_of(holder, field))
        own = FaultCollector()
        with own.catching(place=place):
            # A reader of its own, since the rule's value does not depend on the names that these fields read.
            values[field] = read(RuleReader(rule.name, signatures, own), rule, holder[field])
        found = [fault.within(f"{field}: ", place) for fault in own.found]
        inherited = rule.edition != edition or bool(place and rule.place and place.file != rule.place.file)
        if found and inherited:
            lapsed += found
            values.pop(field, None)
            rest = {key: value for key, value in holder.items() if key != field}
            kept = kept | {body: rest} if body else rest
        else:
            faults.found += found
    return Annotations(values, kept, tuple(lapsed))


def _require_value(rule: model.Rule) -> None:
    if not rule.can_be_given:
        raise input_error(message("annotations.needs_value"))


def _usual(reader: RuleReader, rule: model.Rule, ends: Any) -> model.UsualRange:
    if not (rule.can_be_given and rule.type.is_number):
        raise input_error(message("annotations.needs_number"))
    least, most = (0.0 if ends[end] == "0" else parse_quantity(ends[end], rule.type.unit) for end in ("min", "max"))
    if below(most, least):
        raise input_error(message("annotations.ends_reversed"))
    return model.UsualRange(least, most)


def _to_confirm(reader: RuleReader, rule: model.Rule, text: Any) -> Text:
    if not (isinstance(rule.body, model.Input) and rule.body.default):
        raise input_error(message("annotations.needs_default"))
    return text_of(text)


def _same_as(reader: RuleReader, rule: model.Rule, names: Any) -> tuple[str, ...]:
    _require_value(rule)
    for name in names:
        if not _STANDARD_AND_NAME.fullmatch(name):
            reader.faults.add(message("annotations.not_standard_and_name", name=quoted(name)), place_of(name))
    return tuple(map(str, names))


def _contradicted_by(reader: RuleReader, rule: model.Rule, entries: Any) -> tuple[model.Contradiction, ...]:
    _require_value(rule)
    return tuple(
        model.Contradiction(
            reader.formula(entry["when"], YES_NO), text_of(entry["reason"]), get_str(entry, "clause", rule.clause)
        )
        for entry in entries
    )


def _carries(reader: RuleReader, rule: model.Rule, names: Any) -> dict[str, str]:
    _require_value(rule)
    for name in (rule.name, *names.values()):
        value_type = reader.named(name, "name")
        if value_type.each or value_type.kind in ("list", "none"):
            raise input_error(message("annotations.not_single", name=quoted(name)), place_of(name))
    return {str(tag): str(name) for tag, name in names.items()}


def _receives(reader: RuleReader, rule: model.Rule, names: Any) -> dict[str, str]:
    tagged = _carries(reader, rule, names)
    for name in names.values():
        if name == rule.name or not reader.signatures.can_be_given(name):
            raise input_error(message("annotations.cannot_receive", name=quoted(name)), place_of(name))
    return tagged


def _when_taken(reader: RuleReader, rule: model.Rule, entries: Any) -> tuple[model.Shortfall, ...]:
    _carries(reader, rule, {entry["unless_with"]: entry["unless_with"] for entry in entries if "unless_with" in entry})
    return tuple(
        model.Shortfall(
            reader.condition(entry, "when"),
            text_of(entry["reason"]),
            get_str(entry, "unless_with", ""),
            tuple(map(str, entry.get("unless_into", ()))),
        )
        for entry in entries
    )


def _under(reader: RuleReader, rule: model.Rule, name: Any) -> str:
    if "heading" not in reader.signatures.written.get(name, ()):
        headings = [other for other, fields in reader.signatures.written.items() if "heading" in fields]
        cause = message("annotations.not_a_heading", name=quoted(name), hint=suggestion(name, headings))
        raise input_error(cause, place_of(name))
    # A file's `common` reaches its headings too.
    return "" if isinstance(rule.body, model.Heading) else str(name)


def _jump(reader: RuleReader, rule: model.Rule, text: Any) -> Text:
    if not (rule.can_be_given or rule.is_check):
        raise input_error(message("annotations.needs_value_or_check"))
    return text_of(text)


def _intended(reader: RuleReader, rule: model.Rule, cells: Any) -> dict[str, Text]:
    table = rule.body
    assert isinstance(table, model.LookupTable)
    rows, columns = table.rows.labels, table.columns.labels if table.columns else ()
    known = [*rows, *columns, *(f"{row}, {column}" for row in rows for column in columns)]
    for cell in cells:
        if cell not in known:
            cause = message("annotations.not_a_cell", name=quoted(cell), hint=suggestion(cell, known))
            reader.faults.add(cause, place_of(cell))
    return {str(cell): text_of(text) for cell, text in cells.items()}


def _not_checked(reader: RuleReader, rule: model.Rule, entries: Any) -> tuple[model.Omission, ...]:
    return tuple(
        model.Omission(str(name), text_of(entry), reader.condition(entry, "when") if isinstance(entry, dict) else None)
        for name, entry in entries.items()
    )


# Each field, with the body in which it is written (none for a field of the rule itself) and its reader.
_READERS: dict[str, tuple[str, Callable[[RuleReader, model.Rule, Any], object]]] = {
    "usual": ("", _usual),
    "to_confirm": ("", _to_confirm),
    "same_as": ("", _same_as),
    "contradicted_by": ("", _contradicted_by),
    "carries": ("", _carries),
    "receives": ("", _receives),
    "when_taken": ("", _when_taken),
    "under": ("", _under),
    "jump": ("", _jump),
    "intended": ("table", _intended),
    "not_checked": ("calculation", _not_checked),
}
