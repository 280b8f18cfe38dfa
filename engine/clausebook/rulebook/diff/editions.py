"""Find what differs between two editions of a standard, and which results depend on each difference."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from clausebook.errors import Fault, InputError
from clausebook.messages import message
from clausebook.rulebook.diff.rules import Comparison, compare_rules
from clausebook.rulebook.library import Library
from clausebook.rulebook.link.plan import Plan, calculations_of, plan_of
from clausebook.rulebook.link.required_rules import along
from clausebook.rulebook.model import Catalogue, Edition, Heading, NoticeRule, Rule
from clausebook.text import Text

KINDS = {kind: message(f"changes.rule_{kind}") for kind in ("changed", "added", "deleted", "reworded")}


@dataclass(frozen=True)
class RuleChange:
    """A rule that was added, deleted or changed."""

    old: Rule | None
    new: Rule | None
    comparison: Comparison
    dependents: dict[str, tuple[str, ...]]  # by calculation, the results and checks that may change with it

    @property
    def rule(self) -> Rule:
        """Return the new version, or the old one of a deleted rule."""
        rule = self.new or self.old
        assert rule
        return rule

    @property
    def kind(self) -> str:
        """Return a key of `KINDS`."""
        if self.old and self.new:
            return "changed" if self.comparison.in_substance else "reworded"
        return "added" if self.new else "deleted"

    @property
    def losses(self) -> list[Text]:
        """Word what the rule no longer has, which a reader would miss in a long list or table."""
        lost, rows = self.comparison.lost, self.comparison.deleted_rows
        texts = [message("changes.lost", field=field, names=", ".join(names)) for field, names in lost.items()]
        return [*texts, message("changes.deleted_rows", names="; ".join(rows))] if rows else texts

    def to_dict(self) -> dict[str, Any]:
        """Return the change as JSON data."""
        lines = (line for line in self.comparison.lines if line.changed)
        return {
            "rule": self.rule.name,
            "clause": self.rule.clause,
            "title": self.rule.title.en,
            "change": self.kind,
            "edition": self.new and self.new.edition,
            "fields": [{"field": ".".join(x.path), "old": _plain(x.old), "new": _plain(x.new)} for x in lines],
            "cells": [cell._asdict() for cell in self.comparison.cells],
            "lost": {field: list(names) for field, names in self.comparison.lost.items()},
            "deleted_rows": list(self.comparison.deleted_rows),
            "dependents": {calc: list(names) for calc, names in self.dependents.items()},
        }


def _plain(text: Text | None) -> str | dict[str, str] | None:
    return None if text is None else text.en if text.en == text.he else text._asdict()


@dataclass(frozen=True)
class EditionDiff:
    """All that differs between two editions."""

    old: Edition
    new: Edition
    changes: tuple[RuleChange, ...]  # in the order of their clauses
    broken: tuple[Fault, ...] = ()  # the first of each other standard that does not load, so its results are left out

    def to_dict(self) -> dict[str, Any]:
        """Return what `clausebook diff --json` prints."""
        return {
            "standard": self.new.standard.id,
            "old": self.old.id,
            "new": self.new.id,
            "changes": [change.to_dict() for change in self.changes],
            "broken": [str(fault) for fault in self.broken],
        }


def diff_standard(library: Library, standard: str, old: str, new: str) -> EditionDiff:
    """Compare two editions, and follow each change into the newest editions of the standards that use this one."""
    before, after = (library.edition(standard, {standard: edition}) for edition in (old, new))
    pairs, broken = using_editions(library, standard, old, new)
    users = (edition for pair in pairs for edition in reversed(pair))
    return replace(diff_editions(before, after, users), broken=broken)


def using_editions(
    library: Library, standard: str, old: str, new: str
) -> tuple[list[tuple[Edition, Edition]], tuple[Fault, ...]]:
    """Load each standard that uses this one, on its old edition and on its new. Also list why any does not load."""
    pairs: list[tuple[Edition, Edition]] = []
    broken: list[Fault] = []
    for other in library.standards():
        try:
            if _uses(library, other, standard, ()):
                after = library.edition(other, {standard: new})
                pairs.append((library.edition(other, {standard: old}), after))
        except InputError as error:
            broken.append(error.faults[0])
    return pairs, tuple(dict.fromkeys(broken))


def _uses(library: Library, user: str, standard: str, seen: tuple[str, ...]) -> bool:
    described = library.standard(user)
    used = set(described.editions[described.newest].uses) - set(seen)
    return user != standard and any(
        other == standard or _uses(library, other, standard, (*seen, user)) for other in used
    )


def diff_editions(old: Edition, new: Edition, users: Iterable[Edition] = ()) -> EditionDiff:
    """Compare two editions. `users` are editions of other standards whose results are listed too."""
    plans = [plan_of(edition, calc) for edition in (new, old, *users) for calc in calculations_of(edition)]
    readers = [(plan, dict(_readers(plan, new.standard.id))) for plan in plans]
    changes = []
    for name in new.rules | old.rules:
        before, after = old.rules.get(name), new.rules.get(name)
        if before and after and before.digest == after.digest:
            continue
        if (comparison := compare_rules(before, after)).differs:
            dependents = _dependents(filter(None, (after, before)), readers) if comparison.in_substance else {}
            changes.append(RuleChange(before, after, comparison, dependents))
    return EditionDiff(old, new, tuple(sorted(changes, key=lambda change: clause_order(change.rule.clause))))


@lru_cache(maxsize=64)
def changed_in_substance(old: Edition, new: Edition) -> frozenset[str]:
    """Name the rules that were added, deleted, or changed in more than their wording."""
    kept = ((rule, new.rules[name]) for name, rule in old.rules.items() if name in new.rules)
    changed = {a.name for a, b in kept if a.digest != b.digest and compare_rules(a, b).in_substance}
    both = old.rules | new.rules
    unmatched = (name for name in old.rules.keys() ^ new.rules.keys() if not isinstance(both[name].body, Heading))
    return frozenset(changed.union(unmatched))


def clause_order(clause: str) -> list[tuple[bool, int, str]]:
    """Return a sort key that puts 202.3 before 202.10, and numbered clauses before tables."""
    parts = re.findall(r"([0-9]{1,9})|([^\W0-9]+)", clause)
    return [(not number, int(number or 0), word) for number, word in parts]


def _readers(plan: Plan, standard: str) -> Iterator[tuple[str, set[str]]]:
    """List each output of a calculation, with the rules of the standard that it may read."""
    for key in (*plan.results, *plan.optional_results, *plan.checks, *plan.requires, *plan.notices):
        passed = (located for reached in plan.program.reach([key]) for located in along(plan.edition, reached))
        yield key, {name for edition, name in passed if edition.standard.id == standard}


def _dependents(
    versions: Iterable[Rule], readers: list[tuple[Plan, dict[str, set[str]]]]
) -> dict[str, tuple[str, ...]]:
    dependents: dict[str, tuple[str, ...]] = {}
    for rule in versions:
        names = set(rule.body.fields) if isinstance(rule.body, Catalogue) else {rule.name}
        general = isinstance(rule.body, NoticeRule) and rule.body.always
        for plan, outputs in readers:
            reading = [key for key, read in outputs.items() if names & read]
            if reading or general or plan.rule is rule:
                shown = (plan.name_of(key) for key in reading if key not in (*plan.requires, *plan.notices))
                dependents[plan.name] = tuple(dict.fromkeys((*dependents.get(plan.name, ()), *shown)))
    return dependents
