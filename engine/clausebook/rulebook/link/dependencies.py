"""Find what each rule may depend on, through contexts too, and refuse cycles."""

import threading

from clausebook.errors import input_error
from clausebook.messages import message
from clausebook.rulebook.faults import mentioning
from clausebook.rulebook.model import Context, Edition
from clausebook.text import quoted

MAX_DEPTH = 120


class Dependencies:
    """The dependencies of rules, each traced once."""

    def __init__(self) -> None:
        self._names: dict[tuple[Edition, str], frozenset[str]] = {}
        self._whole: dict[tuple[Edition, str], frozenset[str]] = {}
        self._reads: dict[tuple[Edition, str], list[str]] = {}
        self._depth: dict[tuple[Edition, str], int] = {}
        self._open: list[tuple[Edition, str]] = []
        self._lock = threading.Lock()  # another thread's open rules would look like a cycle

    def of(self, edition: Edition, key: str) -> frozenset[str]:
        """List the names in this edition whose replacement could change `key`, its own among them."""
        if known := self._whole.get((edition, key)):
            return known
        with self._lock:
            return self._with_earlier_rows(edition, key)

    def check(self, edition: Edition, name: str) -> None:
        """Refuse a rule that depends on itself, unless it does so only through earlier rows of its list."""
        self.of(edition, name)
        circle = self.circle(edition, name)
        for reader in (edition.rules[key] for key in sorted(circle) if key in edition.rules):
            for read in (read for read in reader.across if read in circle):
                cause = message("rows.later_rows", name=quoted(name), reader=reader.name, read=read)
                raise mentioning(sorted(circle), input_error(cause, name=reader.name))

    def circle(self, edition: Edition, name: str) -> set[str]:
        """List the names through which a rule reads its own earlier rows. Most rules have none."""
        if not edition.rules[name].earlier:
            return set()
        with self._lock:
            below = self._below(edition, name)
            return {key for key in below if name in self._below(edition, key)} if name in below else set()

    def _below(self, edition: Edition, key: str) -> set[str]:
        """List all that a name reads, at any remove and in any row."""
        below: set[str] = set()
        waiting = [key]
        while waiting:
            self._of(edition, key := waiting.pop())
            waiting += (name for name in self._reads[edition, key] if name not in below)
            below.update(self._reads[edition, key])
        return below

    def _with_earlier_rows(self, edition: Edition, key: str) -> frozenset[str]:
        """Add what is read only in earlier rows, which `_of` leaves out since it may lead back."""
        if (edition, key) not in self._whole:
            names = set(self._of(edition, key))
            waiting = list(names)
            while waiting:
                rule = edition.rules.get(waiting.pop())
                for name in rule.earlier if rule else ():
                    waiting += (more := self._of(edition, name)) - names
                    names |= more
            self._whole[edition, key] = frozenset(names)
        return self._whole[edition, key]

    def _of(self, edition: Edition, key: str) -> frozenset[str]:
        entry = edition, key
        if entry in self._open:
            loop = [name for _, name in self._open[self._open.index(entry) :]]
            raise mentioning(loop, input_error(message("rules.cycle", chain=" -> ".join([*loop, key])), name=key))
        if entry not in self._names:
            self._depth[entry] = 1
            self._check_depth(len(self._open))
            self._open.append(entry)
            try:
                self._names[entry] = frozenset(self._trace(edition, key))
            finally:
                self._open.pop()
        if self._open:
            self._depth[self._open[-1]] = max(self._depth[self._open[-1]], self._depth[entry] + 1)
        self._check_depth(self._depth[entry])
        return self._names[entry]

    @staticmethod
    def _check_depth(depth: int) -> None:
        if depth > MAX_DEPTH:
            raise input_error(message("rules.too_deep", limit=MAX_DEPTH))

    def _trace(self, edition: Edition, key: str) -> set[str]:
        head, _, rest = key.partition(".")
        rule = edition.rules[head]
        reached: set[str] = set()
        if isinstance(rule.body, Context):
            if not rest:
                self._reads[edition, key] = []
                return reached
            target = edition.target(rule.body)
            inner = self._with_earlier_rows(target, rest)
            bound = [formula for name, formula in rule.body.bindings.items() if name in inner]
            names = [name for formula in bound for name in formula.names]
            names += [rule.type.each] if not rule.body.by_row.isdisjoint(inner) else []
            self._reads[edition, key] = [*names, *([rest] if target is edition else [])]
            reached.update(inner if target is edition else (), *(formula.probes for formula in bound))
        else:
            self._reads[edition, key] = list(rule.names)
            names = [name for name in rule.names if name not in rule.earlier]
            reached.update((key,), rule.probes)
        for name in names:
            reached |= self._of(edition, name)
        return reached
