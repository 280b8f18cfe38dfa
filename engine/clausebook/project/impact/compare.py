"""Find what another edition does to a finished project: the values and verdicts that change, and why."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from clausebook.enums import State, Verdict
from clausebook.errors import Fault, InputError
from clausebook.evaluate import verdicts
from clausebook.evaluate.caveats import value_text
from clausebook.evaluate.result import Notice, Result, plain_value
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import MaybeValue, Step, step_id
from clausebook.language.quantities import format_quantity, format_utilisation
from clausebook.language.units import Unit
from clausebook.project.file import Project
from clausebook.project.impact.causes import Causes, ChangedRules, alike
from clausebook.project.references import taken_values
from clausebook.project.run import ProjectResult, Rules, check_tables, run_project, run_with_members
from clausebook.project.tables import TableResult
from clausebook.rulebook.combining import lineage
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.model import NoticeRule, Requirement, Rule

_UNSAFE: tuple[str, ...] = (Verdict.INCOMPLETE, Verdict.OUT_OF_SCOPE, Verdict.FAIL)  # from bad to worst


def is_worse(old: str | None, new: str | None) -> bool:
    """Tell whether a verdict has become unsafe, or more so."""
    return new in _UNSAFE and (old not in _UNSAFE or _UNSAFE.index(new) > _UNSAFE.index(old))


def is_relaxed(old: str | None, new: str | None) -> bool:
    """Tell whether a verdict that was a fail no longer stands in the way."""
    return old == Verdict.FAIL and new not in _UNSAFE


class Side(NamedTuple):
    """A value under one edition."""

    rule: Rule
    value: MaybeValue
    verdict: str | None  # of a check

    def to_dict(self) -> dict[str, Any]:
        state = self.value.state if isinstance(self.value, Unknown) else State.KNOWN
        value = None if self.value == math.inf else plain_value(self.value, self.rule.type)
        side = {"state": state, "value": value, "unit": self.rule.type.unit.text}
        return side | {"verdict": self.verdict} if self.verdict else side

    def shown(self, language: str, figures: int = 4, unit: Unit | None = None) -> str:
        """Spell the value, with its verdict if it is a check."""
        if isinstance(self.value, Unknown):
            return verdicts.VERDICT_LABELS[self.value.state].say(language)
        verdict = verdicts.VERDICT_LABELS[self.verdict].say(language) if self.verdict else ""
        if not isinstance(self.value, float):
            return verdict or value_text(self.rule.type, self.value).say(language)
        if self.rule.is_check and figures == 4:
            return f"{format_utilisation(self.value)} {verdict}".strip()
        return f"{format_quantity(self.value, unit or self.rule.type.unit, figures)} {verdict}".strip()


def told_apart(old: Side | None, new: Side | None, language: str, unit: Unit | None = None) -> tuple[str, str]:
    """Spell two values with as many figures as show their difference."""
    for figures in (4, 6, 9, 13):
        before, after = (side.shown(language, figures, unit) if side else "-" for side in (old, new))
        if before != after or (old and new and alike(old.value, new.value)):
            break
    return before, after


class Change(NamedTuple):
    """A value that differs between the editions, with the changed rules behind it."""

    name: str
    row: int | None
    clause: str
    old: Side | None  # none, where that edition has no such result or check
    new: Side | None
    is_output: bool
    causes: tuple[Rule, ...]
    id: str  # of its step

    @property
    def worse(self) -> bool:
        return is_worse(self.old.verdict if self.old else None, self.new.verdict if self.new else None)

    @property
    def relaxed(self) -> bool:
        """Tell whether a check that was made is no longer made or no longer binds, or one that failed now passes."""
        if not self.old or self.old.verdict in (None, Verdict.NOT_APPLICABLE):
            return False
        if not self.new or self.new.verdict in (None, Verdict.NOT_APPLICABLE):
            return True
        return is_relaxed(self.old.verdict, self.new.verdict) or self.new.rule.advisory > self.old.rule.advisory

    @property
    def ratio(self) -> float | None:
        """Divide the new value by the old, if both are numbers."""
        old, new = (side.value if side else None for side in (self.old, self.new))
        ratio = new / old if isinstance(old, float) and isinstance(new, float) and old else math.inf
        return ratio if math.isfinite(ratio) else None

    @property
    def percent(self) -> str:
        """Spell the change as a percentage, where that means something."""
        ratio = self.ratio
        return "" if ratio is None or ratio <= 0 or ratio == 1 else f"{ratio - 1:+.1%}"

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": step_id(self.name, self.row),
            "clause": self.clause,
            "output": self.is_output,
            "relaxed": self.relaxed,
            "old": self.old and self.old.to_dict(),
            "new": self.new and self.new.to_dict(),
            "causes": _listed(self.causes),
        }


def most_changed(rows: Iterable[Change]) -> Change:
    """Choose the row of a list that stands for the rest: one whose verdict moves, or else that which changes most."""
    return max(rows, key=lambda row: (row.worse, row.relaxed, round(abs((row.ratio or 1e9) - 1), 6)))


def _listed(rules: tuple[Rule, ...]) -> list[dict[str, str]]:
    return [
        {"standard": rule.standard, "rule": rule.name, "clause": rule.clause, "edition": rule.edition} for rule in rules
    ]


@dataclass(frozen=True)
class ItemImpact:
    """What the new edition does to one item."""

    id: str
    calc: str
    old_verdict: str
    new_verdict: str
    changes: tuple[Change, ...]  # operands before what reads them
    missing: tuple[str, ...]  # inputs that only the new edition asks for
    notices: tuple[Notice, ...]  # that only the new edition raises
    overridden: tuple[Rule, ...]  # changed rules that have no effect, as the project gives their values

    @property
    def worse(self) -> bool:
        """Tell whether any verdict got worse. A second failing check counts, though the item had failed already."""
        return is_worse(self.old_verdict, self.new_verdict) or any(change.worse for change in self.changes)

    @property
    def relaxed(self) -> bool:
        """Tell whether the new edition asks less of the item: a check has vanished, or a fail has become a pass."""
        return is_relaxed(self.old_verdict, self.new_verdict) or any(change.relaxed for change in self.changes)

    @property
    def changed(self) -> bool:
        return bool(self.changes or self.notices or self.missing) or self.old_verdict != self.new_verdict

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "calc": self.calc,
            "old_verdict": self.old_verdict,
            "new_verdict": self.new_verdict,
            "worse": self.worse,
            "relaxed": self.relaxed,
            "changes": [change.to_dict() for change in self.changes],
            "missing": list(self.missing),
            "notices": [{"clause": notice.clause, "text": notice.text.en} for notice in self.notices],
            "overridden": _listed(self.overridden),
        }


@dataclass(frozen=True)
class ProjectImpact:
    """What the new edition does to one project."""

    file: str
    title: str = ""
    old_verdict: str | None = None  # none, where it cannot be run
    new_verdict: str | None = None
    items: tuple[ItemImpact, ...] = ()  # only those of which there is something to say
    faults: tuple[Fault, ...] = ()
    refused: bool = False  # the new rules are sound, but do not accept the project's inputs
    undone: tuple[str, ...] = ()  # amendments that the project uses and the new edition does not include
    changed_since_pinned: tuple[str, ...] = ()  # among the rules that the project uses now

    @property
    def relaxed(self) -> bool:
        return any(item.relaxed for item in self.items)

    @property
    def worse(self) -> bool:
        return self.refused or any(item.worse for item in self.items)

    @property
    def outcome(self) -> str:
        if self.worse:
            return "worse"
        if self.faults:
            return "not_run"
        return "changed" if any(item.changed for item in self.items) else "unchanged"

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "title": self.title,
            "outcome": self.outcome,
            "relaxed": self.relaxed,
            "changed_since_pinned": list(self.changed_since_pinned),
            "old_verdict": self.old_verdict,
            "new_verdict": self.new_verdict,
            "items": [item.to_dict() for item in self.items],
            "undone": list(self.undone),
            "errors": [str(fault) for fault in self.faults],
        }


def project_impact(project: Project, old_rules: Rules, new_rules: Rules, editions: Mapping[str, str]) -> ProjectImpact:
    """Compare the project on `old_rules` with `editions` on `new_rules`. Faults are returned, not raised."""
    file, title = str(project.path or ""), project.details.get("title", "")
    try:
        old = run_project(project, old_rules)
    except InputError as error:
        return ProjectImpact(file, title, faults=error.faults)
    impact = ProjectImpact(file, title, old.verdict, changed_since_pinned=old.changed_since_pinned)
    new_editions = {**project.editions, **editions}
    try:
        plans = {calc: new_rules.plan(calc, new_editions) for calc in {item.calc for item in old.project.items}}
    except InputError as error:
        return replace(impact, faults=error.faults)
    if all(plans[item.calc] is old.items[item.id].plan for item in old.project.items):
        return replace(impact, new_verdict=old.verdict)
    undone = _undone(old, plans.values())
    try:
        if project.tables:
            old, new = _with_same_members(project, old, old_rules, new_rules, editions)
        else:
            new = _rerun(old, plans, new_rules, editions)
    except InputError as error:
        return replace(impact, faults=error.faults, refused=True, undone=undone)
    return replace(impact, new_verdict=new.verdict, items=tuple(_items(old, new)), undone=undone)


def _with_same_members(
    project: Project, old: ProjectResult, old_rules: Rules, new_rules: Rules, editions: Mapping[str, str]
) -> tuple[ProjectResult, ProjectResult]:
    """Check the tables afresh, since another row may now govern, and run both sides on the members that matter."""
    tables = check_tables(project, new_rules, editions)
    ids = members_that_matter(old.tables, tables)
    return (
        run_with_members(project, old.tables, old_rules, None, ids),
        run_with_members(project, tables, new_rules, editions, ids),
    )


def members_that_matter(old: Sequence[TableResult], new: Sequence[TableResult]) -> set[str]:
    """Find the ids of the worst members on either side, and of each whose verdict changes or that one side lacks."""
    before, after = (
        {(member.item.id, member.verdict) for table in tables for member in table.members} for tables in (old, new)
    )
    worst = {member.item.id for table in (*old, *new) for member in table.members[: table.shown]}
    return worst | {id for id, _ in before ^ after}


def _undone(old: ProjectResult, plans: Iterable[Plan]) -> tuple[str, ...]:
    """List the amendments that the project uses and the new editions do not include."""
    now = {standard: edition for plan in plans for standard, edition in plan.edition.editions().items()}
    return tuple(
        f"{standard} {name}"
        for standard, edition in old.editions.items()
        for name in lineage(edition)[1:]
        if standard in now and name not in lineage(now[standard])
    )


def _rerun(old: ProjectResult, plans: dict[str, Plan], rules: Rules, editions: Mapping[str, str]) -> ProjectResult:
    """Run the project under the new editions.

    Items on standards that stay as they were keep their results, unless items take values from each other.
    """
    project = old.project
    moved = tuple(item for item in project.items if plans[item.calc] is not old.items[item.id].plan)
    if len(moved) == len(project.items) or taken_values(old.items):
        return run_project(project, rules, editions)
    kept = {old.items[item.id].plan for item in project.items} & set(plans.values())
    inputs = {
        name: raw
        for name, raw in project.inputs.items()
        if any(plans[item.calc].takes(name) for item in moved) or not any(plan.takes(name) for plan in kept)
    }
    return ProjectResult(
        project, old.items | run_project(replace(project, items=moved, inputs=inputs), rules, editions).items
    )


def _items(old: ProjectResult, new: ProjectResult) -> Iterator[ItemImpact]:
    causes = Causes(old, new)
    for id, after in new.items.items():
        if (before := old.items[id]) is not after:
            item = item_impact(id, before, after, causes)
            if item.changed or item.overridden:
                yield item


def item_impact(id: str, before: Result, after: Result, causes: Causes) -> ItemImpact:
    """Find what has moved between two results of one item."""
    notices = [notice for notice in after.notices if not notice.general]
    missing = after.missing(after.problem) if after.verdict in _UNSAFE else ()
    return ItemImpact(
        id=id,
        calc=after.calc,
        old_verdict=before.verdict,
        new_verdict=after.verdict,
        changes=tuple(_changes(id, before, after, causes)),
        missing=tuple(name for name in missing if name not in before.missing(before.problem)),
        notices=tuple(notice for notice in notices if all(notice.text != earlier.text for earlier in before.notices)),
        overridden=_overridden(after, causes),
    )


def _overridden(result: Result, causes: Causes) -> tuple[Rule, ...]:
    """List the changed rules that have no effect, as the project gives their values."""
    rules: ChangedRules = {}
    for step in result.trace.relied:
        if step.given and not step.rule.is_input:
            rules |= causes.amended(step.slot.edition, step.rule.name)
    return tuple(rules.values())


def _outputs(result: Result) -> dict[str, Step]:
    """Collect the steps of the results and checks that a reader sees, row by row.

    An optional result that is not known, and a check that does not apply, are not there for the reader.
    """
    steps = result.trace.steps
    return {
        step.id: step
        for key in result.outputs
        for step in ([steps[key]] if key in steps else result.steps_of(key))
        if not isinstance(step.value, Unknown) or (key in result.needed and step.value.state != State.NOT_APPLICABLE)
    }


def _verdict(step: Step) -> str | None:
    return verdicts.of_check(step.rule, step.value) if step.rule.is_check else None


def _side(step: Step | None, is_output: bool) -> Side | None:
    return Side(step.rule, step.value, _verdict(step) if is_output else None) if step else None


def _changes(item: str, before: Result, after: Result, causes: Causes) -> Iterator[Change]:
    old_outputs, new_outputs = _outputs(before), _outputs(after)
    old_steps, new_steps = before.trace.steps, after.trace.steps
    for id in dict.fromkeys((*(step.id for step in after.trace.relied), *new_outputs, *old_outputs)):
        old, new = old_steps.get(id), new_steps.get(id)
        was_output, is_output = id in old_outputs, id in new_outputs
        if not (old and new):
            if not (was_output or is_output):  # A step of one run only is part of the working, and no change of value.
                continue
        elif alike(old.value, new.value) and not _judged_anew(old, new, was_output, is_output):
            continue
        step = new or old_outputs[id]
        if isinstance(step.rule.body, NoticeRule | Requirement):
            continue
        rules = causes.behind(item, id) if new else {}
        if not (rules or (new and causes.inputs_behind(item, id))):
            rules = _redefined(step.rule, after, causes)
        name = (after if new else before).plan.name_of(step.slot.key)
        yield Change(
            name,
            step.row,
            step.clause,
            _side(old, was_output),
            _side(new, is_output),
            was_output or is_output,
            tuple(rules.values()),
            id,
        )


def _judged_anew(old: Step, new: Step, was_output: bool, is_output: bool) -> bool:
    """Tell whether a value that stays the same does something else to the verdict."""
    if was_output != is_output:
        return new.rule.is_check or old.rule.is_check or isinstance(new.value, Unknown)
    return is_output and old.rule.digest != new.rule.digest and _standing(old) != _standing(new)


def _standing(step: Step) -> tuple[str | None, bool]:
    return _verdict(step), step.rule.advisory


def _redefined(rule: Rule, after: Result, causes: Causes) -> ChangedRules:
    """Find the cause of a change that no operand explains.

    Where no value leads back to a cause, the rule itself is gone or judged anew, or the calculation's lists are.
    """
    assert after.plan.rule
    edition = after.plan.edition.editions().get(rule.standard)
    own = causes.amended(edition, rule.name) if edition else {}
    return own or causes.amended(after.plan.edition, after.plan.rule.name)
