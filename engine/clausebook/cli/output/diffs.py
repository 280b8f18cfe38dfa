"""Lay out comparisons of editions and of projects for the terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby, zip_longest

import click

from clausebook.cli.output.text import WIDTH, columns, paragraph
from clausebook.evaluate.trace import step_id
from clausebook.evaluate.verdicts import VERDICT_LABELS
from clausebook.messages import message
from clausebook.project.impact.compare import Change, ItemImpact, ProjectImpact, most_changed, told_apart
from clausebook.project.pins import changed_warning
from clausebook.rulebook.combining import lineage
from clausebook.rulebook.diff.editions import KINDS, EditionDiff, RuleChange
from clausebook.rulebook.diff.rules import Comparison, Grid
from clausebook.rulebook.model import Rule
from clausebook.text import printable

_COLOURS = {"worse": "red", "not_run": "red", "changed": "yellow"}


def _say(label: str, language: str) -> str:
    return message(f"changes.{label}").say(language)


def diff_lines(diff: EditionDiff, language: str) -> Iterator[str]:
    """Lay out the changes between two editions, clause by clause."""
    yield printable(diff.new.standard.name.say(language))
    sides = (("old", diff.old), ("new", diff.new))
    yield from columns(
        [_say(side, language), edition.id, edition.standard.editions[edition.id].title.say(language)]
        for side, edition in sides
    )
    several = len(set(lineage(diff.new)) - set(lineage(diff.old))) > 1
    for clause, changes in groupby(diff.changes, lambda change: change.rule.clause):
        yield "\n" + click.style(printable(f"{_say('clause', language)} {clause}"), bold=True)
        for change in changes:
            yield from _rule_change(change, language, several)
    for fault in diff.broken:
        yield from ("", *paragraph(f"{_say('broken', language)}: {fault}", 0))
    counts = Counter(change.kind for change in diff.changes)
    totals = ", ".join(f"{word.say(language)}: {counts[kind]}" for kind, word in KINDS.items() if counts[kind])
    yield "\n" + (totals.capitalize() or _say("none", language))


def _rule_change(change: RuleChange, language: str, several: bool) -> Iterator[str]:
    """Lay out one rule. If `several` amendments lie between the editions, say which of them set it."""
    rule = change.rule
    setter = f" ({_say('set_by', language).format(change.new.edition)})" if change.new and several else ""
    yield from paragraph(f"{rule.name} [{KINDS[change.kind].say(language)}] {rule.title.say(language)}{setter}")
    for loss in change.losses:
        yield from (click.style(line, fg="red", bold=True) for line in paragraph(loss.say(language), 6))
    for line in change.comparison.lines:
        if not line.changed or (line.path in (("clause",), ("title",)) and not (change.old and change.new)):
            continue
        old, new = line.said(language)
        field = ".".join(line.path)
        if len(f"{field}{old}{new}") < WIDTH - 16 or not (old and new):
            shown = f"{old or '-'}  ->  {new or '-'}" if change.old and change.new else old or new
            yield from paragraph(f"{field}: {shown}", 6)
        else:
            yield from paragraph(f"{field}:", 6)
            yield from (
                *paragraph(f"{_say('old', language)}: {old}", 8),
                *paragraph(f"{_say('new', language)}: {new}", 8),
            )
    yield from _tables(change.comparison, language)
    for calc, names in change.dependents.items():
        yield from paragraph(f"{_say('affects', language)} {calc}" + (f": {', '.join(names)}" if names else ""), 6)


def _grid(grid: Grid | None, corner: str) -> list[str]:
    if not grid:
        return []
    rows = ([row, *(cell.text + "*" * cell.changed for cell in cells)] for row, cells in grid.rows.items())
    return columns([[corner, *grid.columns], *rows], 0)


def _tables(comparison: Comparison, language: str) -> Iterator[str]:
    """Set two tables side by side where they fit, with a star at each cell that differs."""
    old, new = _grid(comparison.old_grid, _say("old", language)), _grid(comparison.new_grid, _say("new", language))
    left, right = (max(map(len, lines), default=0) for lines in (old, new))
    if old and new and left + right < WIDTH - 12:
        yield from (f"      {a.ljust(left)}  |  {b}".rstrip() for a, b in zip_longest(old, new, fillvalue=""))
    else:
        yield from (f"      {line}" for line in (*old, *new))
    for cell in comparison.cells:
        if cell.old is not None and cell.new is not None:
            yield from paragraph(f"[{', '.join(filter(None, (cell.row, cell.column)))}]: {cell.old}  ->  {cell.new}", 6)


def _verdicts(old: str | None, new: str | None, language: str) -> str:
    return " -> ".join(VERDICT_LABELS[verdict].say(language) for verdict in dict.fromkeys((old, new)) if verdict)


def impact_lines(project: ProjectImpact, language: str, every_value: bool) -> Iterator[str]:
    """Lay out what an edition changes in one project."""
    outcome = click.style(_say(project.outcome, language).upper(), fg=_COLOURS.get(project.outcome), bold=True)
    verdicts = "" if project.faults else _verdicts(project.old_verdict, project.new_verdict, language)
    mark = _relaxed(language) if project.relaxed else ""
    yield "  ".join(filter(None, (outcome, printable(project.file), printable(project.title), verdicts, mark)))
    if project.changed_since_pinned:
        yield from paragraph(changed_warning(project.changed_since_pinned).say(language))
    if project.undone:
        yield from paragraph(_say("undone", language).format(", ".join(project.undone)))
    if project.refused:
        yield f"  {_say('refused', language)}:"
    yield from (f"  {printable(str(fault))}" for fault in project.faults[:10])
    for item in project.items:
        yield from _item(item, language, every_value)
    if project.items or project.faults or project.undone:
        yield ""


def _relaxed(language: str) -> str:
    return click.style(_say("relaxed", language).upper(), fg="red", bold=True)


def _item(item: ItemImpact, language: str, every_value: bool) -> Iterator[str]:
    mark = f"  {_say('worse', language).upper()}" if item.worse else ""
    mark += f"  {_relaxed(language)}" if item.relaxed else ""
    yield f"  {printable(item.id)}  {item.calc}  {_verdicts(item.old_verdict, item.new_verdict, language)}{mark}"
    by_name: dict[tuple[str, int | None], list[Change]] = {}
    for change in item.changes:
        if every_value or change.is_output or (change.new and any(change.new.rule is rule for rule in change.causes)):
            by_name.setdefault((change.name, change.row if every_value else None), []).append(change)
    yield from columns((_row(changes, language) for changes in by_name.values()), 4)
    if item.missing:
        yield from paragraph(f"{_say('missing', language)}: {', '.join(item.missing)}", 4)
    for notice in item.notices:
        yield from paragraph(f"{_say('notice', language)} ({notice.clause}): {notice.text.say(language)}", 4)
    if item.overridden:
        yield from paragraph(f"{_say('overridden', language)}: {_cited(item.overridden)}", 4)


def _cited(rules: Iterable[Rule]) -> str:
    return ", ".join(f"{rule.name} ({rule.clause}) [{rule.edition}]" for rule in rules)


def _row(changes: list[Change], language: str) -> list[str]:
    """Lay out one changed value. Of the rows of a list, the one that changes most stands for the rest."""
    change = most_changed(changes)
    old, new = told_apart(change.old, change.new, language)
    why = f"{_say('because', language)} {_cited(change.causes)}" if change.causes else ""
    more = f" ({_say('rows', language).format(len(changes))})" if len(changes) > 1 else ""
    mark = _say("relaxed", language).upper() if any(row.relaxed for row in changes) else ""
    return [step_id(change.name, change.row), old, "->", new, change.percent, mark, why + more]


def impact_total(counts: Mapping[str, int], relaxed: int, language: str) -> str:
    """Count the projects by outcome, in one line."""
    parts = ", ".join(f"{_say(outcome, language)}: {count}" for outcome, count in counts.items())
    of_them = f"; {_say('relaxed', language)}: {relaxed}" if relaxed else ""
    return click.style(f"{_say('projects', language)}: {sum(counts.values())} ({parts}){of_them}", bold=True)
