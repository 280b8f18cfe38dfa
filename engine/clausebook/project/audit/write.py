"""Write the audit record of a project, in the format that format.py describes."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from clausebook.errors import InputError, input_error
from clausebook.messages import message
from clausebook.project.audit.format import ATTACHMENT as ATTACHMENT
from clausebook.project.audit.format import (
    FORMAT,
    FORMAT_VERSION,
    MAX_BYTES,
    HistoryEntry,
    ItemEntry,
    Record,
    ResultEntry,
    RuleEntry,
    StandardEntry,
    UserData,
    fingerprint,
    without_blanks,
)
from clausebook.project.audit.inputs import as_json, project_values
from clausebook.project.audit.key_order import order_of
from clausebook.project.audit.steps import recorded_result
from clausebook.project.audit.workings import Workings
from clausebook.project.file import Item, Project
from clausebook.project.references import all_steps, used_rules
from clausebook.project.run import ProjectResult, Rules, run_item
from clausebook.resources import VERSION
from clausebook.rulebook.combining import lineage
from clausebook.rulebook.model import Edition, Rule

_SAMPLE = 20  # items from which the size of a long project's record is estimated


def make_record(project_result: ProjectResult, date: str, facts: Mapping[str, object] | None = None) -> Record:
    """Make the record of a run. `facts`, such as the name and hash of the table of inputs, are kept as they are."""
    project, steps = project_result.project, all_steps(project_result.items)
    own = {result.plan.edition.standard.id: result.plan.edition for result in project_result.items.values()}
    shared_values, item_values = project_values(project_result)
    workings, tables = Workings(), [table.facts() for table in project_result.tables]
    record: Record = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "program": {"name": "clausebook", "version": VERSION},
        "date": date,
        "fingerprint": "",
        # The logo is a path on one machine, and no part of the calculation.
        "project": {name: text for name, text in project.details.items() if name != "logo"},
        "facts": as_json({**(facts or {}), **({"tables": tables} if tables else {})}),
        "editions": {standard: edition.id for standard, edition in (project_result.editions | own).items()},
        "verdict": project_result.verdict,
        "inputs": as_json(project.inputs),
        "read": shared_values,
        "items": [_item(item, item_values[item.id]) for item in project.items],
        "results": [
            _packed(recorded_result(id, result, steps[id]), workings) for id, result in project_result.items.items()
        ],
        "workings": workings.by_id,
        "standards": [_standard(*used) for used in used_rules(project, project_result.items).items()],
    }
    if project_result.changed_since_pinned:
        record["changed_since_pinned"] = list(project_result.changed_since_pinned)
    record["fingerprint"] = fingerprint(record)
    return record


def record_bytes(record: Record) -> bytes:
    """Write UTF-8 JSON with a line for each input, step and rule, so that it can be read and compared as text."""
    data = (_laid_out(record) + "\n").encode("utf-8", "backslashreplace")
    if len(data) > MAX_BYTES:
        raise _too_large()
    return data


def refuse_oversize(project: Project, rules: Rules, editions: Mapping[str, str]) -> None:
    """Raise if a sample of a long project's items shows that its record would be too large, before the rest are run."""
    if len(project.items) < _SAMPLE * 10:
        return
    project = replace(project, editions={**project.editions, **editions})
    sample = project.items[:: len(project.items) // _SAMPLE]
    # Each is left short of its true size, so that a project that would fit is not refused.
    sizes = list(_sizes(project, sample, rules))
    if sum(sizes) / len(sample) * len(project.items) > MAX_BYTES:
        raise _too_large()


def _sizes(project: Project, items: tuple[Item, ...], rules: Rules) -> Iterator[int]:
    for item in items:
        with suppress(InputError):  # The run itself reports it.
            result = run_item(project, item, rules)
            yield len(_laid_out(_packed(recorded_result(item.id, result, result.trace.steps), Workings()), 2, "\n  "))


def _too_large() -> InputError:
    return input_error(message("audit.too_large_to_write", limit=MAX_BYTES // 1000000))


_on_one_line = json.JSONEncoder(ensure_ascii=False, check_circular=False, allow_nan=False, separators=(",", ":")).encode
_LEVELS = {"workings": 2, "read": 0}  # of the fields that take fewer lines than the rest


def _laid_out(node: Any, levels: int = 4, margin: str = "\n") -> str:
    """Spread this many levels of a node over lines."""
    if not levels or not node or not isinstance(node, dict | list):
        return _on_one_line(node)
    inner = margin + " "
    if isinstance(node, list):
        parts = map(_on_one_line, node) if levels == 1 else (_laid_out(part, levels - 1, inner) for part in node)
        return f"[{inner}{f',{inner}'.join(parts)}{margin}]"
    entries = (
        f"{inner}{_on_one_line(name)}: {_laid_out(part, min(levels - 1, _LEVELS.get(name, levels)), inner)}"
        for name, part in node.items()
    )
    return f"{{{','.join(entries)}{margin}}}"


def _packed(result: ResultEntry, workings: Workings) -> ResultEntry:
    result["steps"] = [workings.pack(step) for step in result["steps"]]
    return result


def _item(item: Item, values: UserData) -> ItemEntry:
    entry = ItemEntry(
        id=str(item.id),
        title=str(item.title),
        calc=str(item.calc),
        inputs=as_json(item.inputs),
        read=values,
        want=[str(name) for name in item.want],
    )
    return without_blanks(entry)


def _history(edition: Edition) -> list[HistoryEntry]:
    """Describe the full edition, then each amendment up to this one."""
    notes = ((id, edition.standard.editions[id]) for id in lineage(edition))
    return [without_blanks(HistoryEntry(edition=id, title=note.title._asdict(), date=note.date)) for id, note in notes]


def _standard(edition: Edition, rules: list[Rule]) -> StandardEntry:
    return {
        "standard": edition.standard.id,
        "edition": edition.id,
        "name": edition.standard.name._asdict(),
        "title": edition.standard.title._asdict(),
        "history": _history(edition),
        "uses": {name: used.id for name, used in edition.uses.items()},
        "rules": [_rule(rule) for rule in rules],
    }


def _rule(rule: Rule) -> RuleEntry:
    definition = rule.definition
    return RuleEntry(
        name=rule.name, edition=rule.edition, definition=definition, order=order_of(definition), sha256=rule.digest
    )
