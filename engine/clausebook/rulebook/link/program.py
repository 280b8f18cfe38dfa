"""Unfold the contexts of an edition into one flat table of slots, which is all that an evaluator needs.

A key is a rule's name, or a path to it through contexts such as `site.S_a`. A context with `each` unfolds once for
every row: `combination[2].M` is an ordinary slot, and `combination.M` gathers such slots as the rows of a list.
"""

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from clausebook.enums import State
from clausebook.errors import input_error
from clausebook.language.tree import Formula, Name
from clausebook.messages import message
from clausebook.rulebook.link.dependencies import Dependencies
from clausebook.rulebook.link.listings import Listings
from clausebook.rulebook.model import Cases, Context, Edition, Input, Rule

MAX_SLOTS = 20_000
MAX_ROW_SLOTS = 400_000  # inside contexts for each row

_ROW = re.compile(r"\[[0-9]+\]")


def interned(name: str) -> str:
    """Return the one shared copy of a name or key. An evaluator spends much of its time looking these up."""
    return sys.intern(str(name))


@lru_cache(maxsize=50_000)
def without_rows(key: str) -> str:
    """Return the path of a key as rule files write it: `combination.M` for `combination[2].M`."""
    return _ROW.sub("", key) if "[" in key else key


@dataclass(frozen=True, eq=False)
class Slot:
    """A rule as one context sees it."""

    key: str
    rule: Rule
    edition: Edition
    links: dict[str, str]  # from each name in the rule's formulas to its key
    each: str  # the key of its list
    binding: Formula | None  # what a context puts in the rule's place
    binding_links: dict[str, str]
    binding_row: int | None = None  # of the context's list, in which the binding is read
    context_rows: tuple[tuple[str, int], ...] = ()  # the key of the list, and the row, of each context that it is in
    inherits: str = ""  # in a context for each row: the key outside, whose given value holds here too
    gathers: str = ""  # the key of the slot in each row of such a context, with {} for the row's number
    builds_on_itself: bool = False  # it reads its own earlier rows

    @property
    def input_key(self) -> str:
        """Return the key under which a user gives its value."""
        return self.inherits or self.key

    @property
    def label(self) -> str:
        """Return the key of the choice that names the rows of a list, if it has one."""
        return self.links.get(self.rule.body.labelled_by, "") if isinstance(self.rule.body, Input) else ""


class Program:
    """The slots of an edition, each linked when it is first asked for."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.slots: dict[str, Slot] = {}
        self._keys: dict[tuple[str, Edition], str] = {}
        self._row_slots = 0
        self._gathered: dict[tuple[str, int], Slot] = {}
        self._dependencies = Dependencies()
        self._listings: dict[tuple[Edition, str], Listings] = {}

    def key(self, path: str, edition: Edition | None = None) -> str:
        """Shorten a path to its key: a context that changes nothing in it is dropped, so it is derived once."""
        if "." not in path:
            return path
        entry = path, edition or self.edition
        if entry not in self._keys:
            self._keys[entry] = self._shortened(*entry)
        return self._keys[entry]

    def _shortened(self, path: str, edition: Edition) -> str:
        head, _, rest = path.partition(".")
        name = without_rows(head)
        context = edition.rules[name].body
        assert isinstance(context, Context)
        rest = self.key(rest, edition.target(context))
        if edition.target(context) is edition and not self.depends(edition, rest, context.bindings):
            return rest
        if head != name and not self.depends(edition.target(context), rest, context.by_row):
            return f"{name}.{rest}"
        return f"{head}.{rest}"

    def depends(self, edition: Edition, path: str, names: Iterable[str]) -> bool:
        """Tell whether replacing one of these names could change the value at a path."""
        return not self._dependencies.of(edition, without_rows(path)).isdisjoint(names)

    def slot(self, key: str) -> Slot:
        """Return the slot of a key."""
        if key not in self.slots:
            count, limit = (
                (self._row_slots, MAX_ROW_SLOTS) if "[" in key else (len(self.slots) - self._row_slots, MAX_SLOTS)
            )
            if count >= limit:
                raise input_error(message("rules.too_many_values", limit=limit))
            key = interned(key)
            self.slots.setdefault(key, self._link(key))
            self._row_slots += "[" in key
        return self.slots[key]

    def row_key(self, slot: Slot, row: int) -> str:
        """Return the key of the slot that a gathering slot has in a row."""
        return slot.gathers.format(row + 1)

    def gathered(self, slot: Slot, row: int) -> Slot:
        """Return a gathering slot as one row sees it: bound to the value that the context has there."""
        if (slot.key, row) not in self._gathered:
            name = slot.rule.name
            binding = Formula(name, Name(name), Name(name), (name,), ())
            self._gathered[slot.key, row] = replace(
                slot, binding=binding, binding_links={name: self.row_key(slot, row)}
            )
        return self._gathered[slot.key, row]

    def _link(self, key: str) -> Slot:
        located = self.edition.find(without_rows(key))
        if located is None:
            raise input_error(message("rules.nested_contexts", key=key))
        edition, rule = located
        path = key.rpartition(".")[0]
        rows, inherits, gathered = self._row_contexts(key) if path else ((), "", None)
        links = self._links(path, (*rule.names, *rule.probes))
        if gathered:
            list_key, gathers = gathered
            return Slot(key, rule, edition, links, list_key, None, {}, None, rows, inherits, gathers)
        context = self.context(path)
        binding = context.bindings.get(rule.name) if context else None
        outer = self._links(path.rpartition(".")[0], (*binding.names, *binding.probes)) if binding else {}
        return Slot(
            key,
            rule,
            edition,
            links,
            links.get(rule.type.each, ""),
            binding,
            outer,
            binding_row=rows[-1][1] if path.endswith("]") else None,
            context_rows=rows,
            inherits=inherits,
            builds_on_itself=bool(self._dependencies.circle(edition, rule.name)),
        )

    def _row_contexts(self, key: str) -> tuple[tuple[tuple[str, int], ...], str, tuple[str, str] | None]:
        """Read the contexts with `each` on a path: their rows, the key outside them, and the first with no row."""
        parts = key.split(".")
        edition, rows, outside, gathered = self.edition, [], [], None
        for index, part in enumerate(parts[:-1]):
            rule = edition.rules[without_rows(part)]
            context = rule.body
            assert isinstance(context, Context)
            target, before, rest = edition.target(context), parts[:index], ".".join(parts[index + 1 :])
            list_key = rule.type.each and self.key(".".join((*before, rule.type.each)))
            if part != rule.name:
                rows.append((list_key, int(part[len(rule.name) + 1 : -1]) - 1))
            elif list_key and not gathered and self.depends(target, rest, context.by_row):
                gathered = list_key, ".".join((*before, f"{part}[{{}}]", rest))
            outside += [] if list_key and target is edition else [rule.name]
            edition = target
        inherits = self.key(".".join((*outside, parts[-1]))) if len(outside) < len(parts) - 1 else ""
        return tuple(rows), inherits, gathered

    def _links(self, path: str, names: Iterable[str]) -> dict[str, str]:
        return {interned(name): interned(self.key(f"{path}.{name}" if path else name)) for name in names}

    def links_for(self, key: str, names: Iterable[str]) -> dict[str, str]:
        """Find the keys of names that a rule mentions outside its body, as the context of its key sees them."""
        return self._links(key.rpartition(".")[0], names)

    def condition_links(self, key: str) -> dict[str, str]:
        """Find the keys of the names in a rule's `contradicted_by` or `not_checked`."""
        conditions = self.slot(key).rule.conditions
        return self.links_for(key, (name for formula in conditions for name in (*formula.names, *formula.probes)))

    def context(self, path: str) -> Context | None:
        """Return the context at a path, if there is one."""
        located = self.edition.find(without_rows(path)) if path else None
        return located[1].body if located and isinstance(located[1].body, Context) else None

    def reach(self, keys: Iterable[str], avoiding: str = "") -> dict[str, Slot]:
        """Collect every slot that these may read or ask about, themselves included, by ways that avoid one key."""
        reached: dict[str, Slot] = {}
        waiting = list(keys)
        while waiting:
            if (key := waiting.pop()) not in reached and key != avoiding:
                slot = reached[key] = self.slot(key)
                waiting += slot.binding_links.values()
                if slot.gathers:
                    # The first row stands for all.
                    waiting += (slot.each, self.row_key(slot, 0))
                elif not slot.binding or self._may_not_apply(slot):
                    waiting += slot.links.values()
        inherited = (slot.inherits for slot in reached.values() if slot.inherits and not (slot.binding or slot.gathers))
        return {
            key: self.slot(key) for key in inherited if key != avoiding and self.slot(key).rule.can_be_given
        } | reached

    def _may_not_apply(self, slot: Slot) -> bool:
        """Tell whether a binding might be not applicable, which would leave the rule to its own definition."""
        assert slot.binding
        for name in slot.binding.names:
            source = self.slot(slot.binding_links[name])
            if "." in source.key:
                return True
            for dependency in self._dependencies.of(source.edition, source.key):
                rule = source.edition.rules.get(dependency)
                cases = rule.body.cases if rule and isinstance(rule.body, Cases) else ()
                lapses = any(case.state == State.NOT_APPLICABLE for case in cases)
                if not rule or rule.applies or lapses or any("." in read for read in rule.names):
                    return True
        return False

    def listings(self, edition: Edition, choice: str) -> Listings:
        """Collect the rows of every catalogue of a choice."""
        if (edition, choice) not in self._listings:
            self._listings[edition, choice] = Listings(edition, choice)
        return self._listings[edition, choice]


@lru_cache(maxsize=64)
def program_of(edition: Edition) -> Program:
    """Return the program of an edition, which its calculations share."""
    return Program(edition)
