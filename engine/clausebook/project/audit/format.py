"""Describe the fields of the audit record. docs/audit.md explains them, and audit.schema.json publishes them.

Every later release must open what this one writes. A change to a field, or to how the fingerprint is found, needs a
new FORMAT_VERSION, and the old one must still replay.

A field that is `NotRequired` is left out of the file where it would be None or empty. Positions count from 1.
"""

import hashlib
import json
import math
from collections.abc import Mapping
from typing import Any, NotRequired, TypedDict, TypeVar, cast

FORMAT = "clausebook-audit"
FORMAT_VERSION = 2
ATTACHMENT = "clausebook-audit.json"  # the record's name inside a PDF report
MAX_BYTES = 200_000_000

# The replay checks the outcome, within a tolerance; the fingerprint covers all the rest.
_NOT_FINGERPRINTED = ("fingerprint", "verdict", "results", "workings")

_EMPTY: tuple[object, ...] = ("", [])

RecordedValue = float | str | bool | None  # "inf" is text
UserData = dict[str, Any]  # whose shape is the user's or the rule file's, and not the record's
Entry = TypeVar("Entry", bound=Mapping[str, object])

# [id, value, unit, the position of its working], then the fields that are the step's own, if it has any.
StepLine = list[Any]


class ProgramEntry(TypedDict):
    """The program that wrote the record."""

    name: str
    version: str


class ItemEntry(TypedDict):
    """An item of the project."""

    id: str
    title: NotRequired[str]
    calc: str
    inputs: UserData  # as typed
    read: NotRequired[UserData]  # their values, with numbers in base units
    want: NotRequired[list[str]]


class CellEntry(TypedDict):
    """A cell of a table that a step read."""

    row: str
    column: NotRequired[str | None]
    value: NotRequired[RecordedValue]
    weight: float


class StepEntry(TypedDict):
    """One value, and how it was reached. Version 1 holds it so; version 2 splits it into a line and a working."""

    id: str
    value: NotRequired[RecordedValue]  # in `unit`
    unit: NotRequired[str]
    state: NotRequired[str | None]  # why there is no value
    missing: NotRequired[list[str] | None]
    stopped_at: NotRequired[list[str] | None]  # where the state arose
    rule: str  # STANDARD/NAME
    clause: str
    equation: NotRequired[str]
    edition: str  # that last set the rule
    origin: str
    source: NotRequired[str | None]  # ITEM.RESULT, for a value from another item
    reason: NotRequired[str | None]  # as the engineer gave it with the value
    scope: NotRequired[int | None]  # the entry of the scope that refused
    case: NotRequired[int | None]
    cells: NotRequired[list[CellEntry] | None]
    bounds: NotRequired[list[RecordedValue] | None]  # between which a root was sought
    residual: NotRequired[RecordedValue]  # of its equation, in base units
    before_limits: NotRequired[RecordedValue]
    limits: NotRequired[list[RecordedValue]]
    governing_limit: NotRequired[int | None]
    operands: NotRequired[list[str]]  # the ids of the steps that it read


class ResultEntry(TypedDict):
    """The outcome of one item. It holds none of the program's own wording, which a later release may improve."""

    id: str
    verdict: str
    utilisation: NotRequired[RecordedValue]
    conflicts: NotRequired[list[str]]  # the ids of the given values that other inputs contradict
    checks: dict[str, str]  # the verdict of each
    steps: list[Any]  # of `StepLine` in the file, and of `StepEntry` once unpacked


class HistoryEntry(TypedDict):
    """The full edition, or one amendment."""

    edition: str
    title: dict[str, str]  # by language
    date: NotRequired[str]


class RuleEntry(TypedDict):
    """A rule as its file has it, with every scalar as text."""

    name: str
    edition: str  # that last set it
    definition: UserData
    order: str  # of the definition's keys: see key_order.py
    sha256: str


class StandardEntry(TypedDict):
    """The part of one edition that the project needs."""

    standard: str
    edition: str
    name: dict[str, str]  # by language
    title: dict[str, str]
    history: list[HistoryEntry]
    uses: dict[str, str]  # the edition of each other standard
    rules: list[RuleEntry]


class Record(TypedDict):
    """What a project was given, the rules that ran, and every step."""

    format: str
    format_version: int
    program: ProgramEntry
    date: str
    fingerprint: str
    project: dict[str, str]
    facts: UserData  # where the inputs came from, such as a table and its hash
    editions: dict[str, str]
    changed_since_pinned: NotRequired[list[str]]
    verdict: str
    inputs: UserData  # as typed; offered to every item
    read: UserData  # their values, with numbers in base units
    items: list[ItemEntry]
    results: list[ResultEntry]
    workings: dict[str, list[UserData]]  # by the id of a step, each way in which it was reached
    standards: list[StandardEntry]


def fingerprint(record: Mapping[str, Any]) -> str:
    """Hash everything in a record, as its file has it, but the outcome."""
    covered = {name: part for name, part in record.items() if name not in _NOT_FINGERPRINTED}
    hashed = covered if record.get("format_version") == 1 else _rounded(covered)
    return hashlib.sha256(json.dumps(hashed, sort_keys=True, separators=(",", ":")).encode("ascii")).hexdigest()


def _rounded(node: Any) -> Any:
    """Put each number as [its text to 15 figures], which is the same however a tool has rewritten it."""
    if isinstance(node, dict):
        return {name: part if type(part) is str else _rounded(part) for name, part in node.items()}
    if isinstance(node, list):
        return [part if type(part) is str else _rounded(part) for part in node]
    return [f"{node + 0.0:.14e}"] if isinstance(node, int | float) and not isinstance(node, bool) else node


def json_number(number: Any) -> Any:
    """Give a number as every JSON tool writes it back: 2 and not 2.0, and text where JSON has no number."""
    if not isinstance(number, float):
        return number
    if not math.isfinite(number):
        return str(number)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def without_blanks(entry: Entry) -> Entry:
    """Leave out the fields that are None or empty."""
    return cast(Entry, {name: field for name, field in entry.items() if field is not None and field not in _EMPTY})
