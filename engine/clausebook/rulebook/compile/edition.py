"""Validate and compile the rules of an edition."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from clausebook.cache import digest
from clausebook.errors import FaultCollector, InputError, input_error
from clausebook.language.parse import RESERVED
from clausebook.language.row_reading import Rows
from clausebook.language.typecheck import YES_NO
from clausebook.messages import message
from clausebook.rulebook.compile.annotations import read_annotations
from clausebook.rulebook.compile.bodies import READERS, read_limit
from clausebook.rulebook.compile.rule_reader import RuleReader, exactly_one
from clausebook.rulebook.compile.signatures import Signatures
from clausebook.rulebook.link.dependencies import Dependencies
from clausebook.rulebook.load.amendments import BODIES
from clausebook.rulebook.load.fields import flag, get_str, optional_text, text_of
from clausebook.rulebook.load.schema import conforms
from clausebook.rulebook.load.sources import Definition
from clausebook.rulebook.model import CALCULATION, Calculation, Edition, Example, Rule, Scope, Standard
from clausebook.strict_yaml import key_of, place_of
from clausebook.text import quoted

_VALUES = ("input", "formula", "cases", "table", "root")
# The bodies with which each of these fields means something. Elsewhere it would be ignored in silence.
_GOES_WITH = {
    "default": ("input",),
    "fixed_units": ("formula", "cases"),
    "limits": _VALUES[1:],
    "type": _VALUES[1:],
    "each": (*_VALUES, "check", "require", "notice", "context"),
    "labelled_by": ("input",),
    "listed_in": _VALUES,
    "applies": (*_VALUES, "check", "require"),
    "scope": (*_VALUES, "check"),
    "advisory": ("check", "input"),
}
_SOUND: set[str] = set()  # digests of the rules whose shape has been checked


def build_edition(
    standard: Standard,
    edition: str,
    definitions: Mapping[str, Definition],
    uses: Mapping[str, Edition],
    as_version_1: bool = False,
) -> Edition:
    """Validate and compile. Each stage reports all of its faults, and the next runs only on what is sound.

    `as_version_1` is for the rules of an audit record of that version, whose catalogue names were matched more loosely.
    """
    faults = FaultCollector()

    @contextmanager
    def reading(name: str) -> Iterator[FaultCollector]:
        fields, _, place = definitions[name]
        clause = f" (clause {fields['clause']})" if isinstance(fields, dict) and "clause" in fields else ""
        with faults.catching(f"rule {quoted(name)}{clause}: ", place, str(name)):
            own = FaultCollector()
            with own.catching():
                yield own
            own.raise_any()

    sound = set()
    for name, definition in definitions.items():
        with reading(name) as own:
            if _conforms(definition.fields, own):
                exactly_one(definition.fields, BODIES, "rule")
                sound.add(name)
                _check_fields(name, definition, own)
    if len(sound) < len(definitions):
        faults.raise_any()
    written = {str(name): definition.fields for name, definition in definitions.items()}
    signatures = Signatures(standard.id, written, uses, as_version_1)
    for name in written:
        with reading(name) as own:
            signatures.declare(name, own)
    if len(signatures.types) < len(written):
        faults.raise_any()
    rules = {}
    for name in written:
        with reading(name) as own:
            reader = RuleReader(name, signatures, own)
            rules[name] = _annotated(_rule(reader, standard.id, definitions[name]), reader, edition)
    faults.raise_any()
    built = Edition(standard, edition, rules, dict(uses))
    dependencies = Dependencies()
    for name in rules:
        try:
            dependencies.check(built, name)
        except InputError as error:
            # A cycle is charged to a rule that lies on it, not to the first that leads there.
            with reading(error.faults[0].name if error.faults[0].name in rules else name):
                raise
        faults.raise_any()
    return built


def _conforms(fields: object, faults: FaultCollector) -> bool:
    """Check the shape of a rule. Editions have most of their rules in common, so each text is checked once."""
    key = digest(json.dumps(fields))
    if key not in _SOUND and conforms(fields, "rule", faults):
        _SOUND.add(key)
    return key in _SOUND


def _check_fields(name: str, definition: Definition, faults: FaultCollector) -> None:
    fields = definition.fields
    body = exactly_one(fields, BODIES, "rule")
    pattern = r"[A-Za-z][A-Za-z0-9_-]{0,63}" if body in ("calculation", "catalogue") else r"[A-Za-z][A-Za-z0-9_]{0,63}"
    if not re.fullmatch((CALCULATION if body == "calculation" else "") + pattern, name) or name in RESERVED:
        faults.add(message("rules.bad_name"))
    if "clause" not in fields:
        faults.add(message("rules.no_clause"))
    if "title" not in fields:
        faults.add(message("rules.no_title"))
    for basis, field in (("interpreted", "reason"), ("supplementary", "reference")):
        if fields.get("basis") == basis and field not in fields:
            faults.add(message("rules.basis_needs", basis=basis, field=field))
    for field, bodies in _GOES_WITH.items():
        if field in fields and body not in bodies:
            faults.add(message("rules.field_with_body", field=field, body=body), place_of(key_of(fields, field)))
    if "each" in fields and (fields.get("input") in ("list", "confirmation") or "listed_in" in fields):
        faults.add(message("rules.each_misplaced"), place_of(fields["each"]))


def _rule(reader: RuleReader, standard: str, definition: Definition) -> Rule:
    fields = definition.fields
    reader.list_named(fields)
    if listed_in := get_str(fields, "listed_in"):
        choices = reader.named(fields["listed_in"], "listed_in").choices
        if "." in listed_in or not (choices and choices.from_catalogue):
            raise input_error(
                message("rules.not_from_catalogues", name=quoted(listed_in)), place_of(fields["listed_in"])
            )
        reader.names.append(listed_in)
    applies = reader.condition(fields, "applies")
    scope = tuple(
        Scope(reader.formula(entry["requires"], YES_NO), text_of(entry["reason"]), get_str(entry, "clause"))
        for entry in fields.get("scope", ())
    )
    kind = exactly_one(fields, BODIES, "rule")
    body = READERS[kind](reader, fields[kind])
    limits = tuple(read_limit(reader, limit) for limit in fields.get("limits", ()))
    return Rule(
        name=reader.name,
        standard=standard,
        edition=str(definition.edition),
        place=definition.place,
        clause=get_str(fields, "clause"),
        title=text_of(fields.get("title", "")),
        symbol=get_str(fields, "symbol", reader.name),
        equation=get_str(fields, "equation"),
        basis=get_str(fields, "basis", "source"),
        reason=optional_text(fields, "reason"),
        reference=get_str(fields, "reference"),
        note=optional_text(fields, "note"),
        type=reader.type,
        body=body,
        applies=applies,
        scope=scope,
        limits=limits,
        listed_in=listed_in,
        advisory=flag(fields, "advisory"),
        names=() if isinstance(body, Calculation) else tuple(dict.fromkeys(reader.names)),
        probes=tuple(dict.fromkeys(reader.probes)),
        earlier=reader.read_only_earlier(),
        across=tuple(dict.fromkeys(name for name, rows in reader.readings if rows == Rows.ANY)),
        warnings=tuple(dict.fromkeys(reader.warnings)),
        written="",
        digest="",
        examples=tuple(Example(place_of(example), _json(example)) for example in fields.get("examples", ())),
    )


def _annotated(rule: Rule, reader: RuleReader, edition: str) -> Rule:
    """Complete a rule with its annotations, and with its text as it stands once those that lapsed are left out."""
    values, kept, lapsed = read_annotations(rule, reader.signatures, edition, reader.faults)
    written = canonical({field: value for field, value in kept.items() if field != "examples"})
    sha256 = hashlib.sha256(written.encode("utf-8", "surrogatepass")).hexdigest()
    rule = replace(rule, written=written, digest=sha256, lapsed=lapsed, **values)
    warnings = [warning for condition in rule.conditions for warning in condition.warnings]
    return replace(rule, warnings=(*rule.warnings, *warnings)) if warnings else rule


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def canonical(fields: Mapping[str, object]) -> str:
    """Write a rule's fields as JSON, sorted by name. What is inside keeps its order, as table rows must."""
    return _json(dict(sorted(fields.items())))
