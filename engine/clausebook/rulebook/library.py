"""Find, compile and cache the editions of the shipped standards and of users' own folders, on demand."""

import os
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from clausebook.cache import cached, digest
from clausebook.errors import FaultCollector, InputError, Place, input_error, nearest, suggestion
from clausebook.files import read_bytes
from clausebook.language.units import FORCE, MOMENT
from clausebook.messages import message
from clausebook.resources import RULES
from clausebook.rulebook.combining import JOINER, EditionName, EditionNotes, combined_name, edition_name, parts_of
from clausebook.rulebook.faults import suggestion_or
from clausebook.rulebook.link.plan import Plan, plan_of
from clausebook.rulebook.load.csv_files import read_csv_files
from clausebook.rulebook.load.discovery import STANDARD_FILE, own_files, shipped, yaml_files
from clausebook.rulebook.model import CALCULATION, Edition, Rule, Standard
from clausebook.strict_yaml import place_of
from clausebook.text import Text, quoted

if TYPE_CHECKING:
    from clausebook.rulebook.load.sources import Definition, Sources

# Editions by the digest of their files, so that a new library over unchanged files finds them linked and ready.
_LOADED: dict[str, Edition] = {}
MAX_LOADED = 64


class Library:
    """The standards that are at hand. It reads each file once: make a new library to see later edits."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        self.folders = tuple(map(Path, folders))
        self._files: dict[str, tuple[dict[Path, bytes], str]] = {}
        self._unsaved: dict[str, dict[Path, bytes]] = {}  # by standard
        self._sources: dict[str, Sources] = {}
        self._standards: dict[str, Standard] = {}
        self._editions: dict[tuple[str, str, tuple[Edition, ...]], Edition] = {}
        self._keys: dict[Edition, str] = {}
        self._plans: dict[tuple[object, ...], Plan] = {}
        self._loading = threading.RLock()  # threads that ask together wait for one compilation

    def with_file(self, standard: str, path: Path, content: bytes) -> "Library":
        """Make a library of the same folders, as they would be with this content in a rule file."""
        library = Library(self.folders)
        library._unsaved = {standard: {path: content}}
        return library

    @cached_property
    def _own(self) -> dict[str, list[Path]]:
        return own_files(self.folders)

    @cached_property
    def _names(self) -> list[str]:
        own = [name for name, files in self._own.items() if any(path.name == STANDARD_FILE for path in files)]
        known = list(dict.fromkeys([*shipped(), *sorted(own)]))
        for name, files in self._own.items():
            if name not in known:
                raise input_error(
                    message("standards.unknown_standard", name=quoted(name), hint=suggestion(name, known)),
                    Place(str(files[0])),
                )
        return known

    def standards(self) -> list[str]:
        """List the ids of the standards, the shipped ones first."""
        return list(self._names)

    def paths(self) -> list[Path]:
        """List the rule files, and their CSV files, of each standard for which the user has any."""
        paths = [path for files in self._own.values() for path in files]
        for standard in self._own:
            with suppress(InputError):  # The faults of a standard are reported only if it is used.
                paths += self._read(standard)[0]
        return list(dict.fromkeys(paths))

    def _read(self, standard: str) -> tuple[dict[Path, bytes], str]:
        """Return the files of a standard, CSV files too, and a digest of them all."""
        if standard not in self._files:
            if standard not in self._names:
                remedy = suggestion_or(
                    standard, self._names, message("standards.standards_are", names=", ".join(self._names))
                )
                raise input_error(
                    message("standards.unknown_standard", name=quoted(standard), hint=remedy), place_of(standard)
                )
            files = {path: read_bytes(path) for path in (*yaml_files(RULES / standard), *self._own.get(standard, ()))}
            for unsaved, content in self._unsaved.get(standard, {}).items():
                files[next((path for path in files if path.resolve() == unsaved.resolve()), unsaved)] = content
            files |= read_csv_files(files, (RULES, *self.folders))
            self._files[standard] = files, digest(*(part for path, data in files.items() for part in (str(path), data)))
        return self._files[standard]

    def sources(self, standard: str) -> "Sources":
        """Parse the files of a standard."""
        from clausebook.rulebook.load.sources import read_sources

        if standard not in self._sources:
            self._sources[standard] = read_sources(standard, self._read(standard)[0])
        return self._sources[standard]

    def definitions(self, standard: str, edition: str) -> "dict[str, Definition]":
        """Return the rules of an edition as written, examples included."""
        from clausebook.rulebook.load.amendments import definitions_of

        return definitions_of(self.sources(standard), self.resolve_edition(standard, edition))

    def standard(self, standard: str) -> Standard:
        """Describe a standard and its editions."""

        def describe() -> Standard:
            from clausebook.rulebook.load.sources import describe_standard

            return describe_standard(self.sources(standard))

        with self._loading:
            if standard not in self._standards:
                self._standards[standard] = cached(f"standard {self._read(standard)[1]}", describe)
        return self._standards[standard]

    def resolve_edition(self, standard: str, edition: str) -> str:
        """Return an edition's name as the standard spells it, or raise if it has no such edition.

        A combination is named by its amendments in one fixed order, less those that another of them builds on.
        """
        if JOINER not in edition:
            return self._resolve_one(standard, edition)
        faults, notes = FaultCollector(), EditionNotes(self.standard(standard).editions)
        parts = []
        for part in parts_of(edition):
            with faults.catching(place=place_of(edition)):
                parts.append(self._resolve_one(standard, part))
        faults.raise_any()
        if len(roots := sorted({notes.layers(part)[0] for part in parts})) > 1:
            cause = message("overlays.other_editions", name=quoted(edition), editions=", ".join(roots))
            raise input_error(cause, place_of(edition))
        return combined_name(set(parts) - {layer for part in parts for layer in notes.layers(part)[:-1]})

    def _resolve_one(self, standard: str, edition: str) -> str:
        known = self.standard(standard).editions
        spelt = [name for name in known if name.casefold() == edition.casefold()]
        if edition not in known and len(spelt) != 1:
            cause = message(
                "standards.unknown_edition",
                name=quoted(edition),
                standard=standard,
                hint=suggestion(edition, known),
                editions=", ".join(known),
            )
            raise input_error(cause, place_of(edition))
        return str(edition) if edition in known else spelt[0]

    def resolve_editions(self, editions: Mapping[str, EditionName]) -> dict[str, str]:
        """Resolve the edition of each standard."""
        return {standard: self.resolve_edition(standard, edition_name(name)) for standard, name in editions.items()}

    def edition(self, standard: str, editions: Mapping[str, str] | None = None, pinned: bool = False) -> Edition:
        """Load the edition that `editions` names, or the newest. If `pinned`, it must be named."""
        with self._loading:
            return self._edition(standard, editions or {}, pinned, ())

    def _edition(self, standard: str, editions: Mapping[str, str], pinned: bool, users: tuple[str, ...]) -> Edition:
        described = self.standard(standard)
        if standard in users:
            raise input_error(message("standards.cycle", chain=" -> ".join((*users, standard))))
        if pinned and standard not in editions:
            why = message("standards.used_by", standard=users[-1]) if users else ""
            raise input_error(
                message("standards.edition_not_named", standard=standard, user=why, newest=described.newest)
            )
        name = self.resolve_edition(standard, editions.get(standard, described.newest))
        with_defaults = described.default_editions | dict(editions)
        uses = {
            used: self._edition(used, with_defaults, pinned, (*users, standard))
            for used in described.editions[name].uses
        }

        def build() -> dict[str, Rule]:
            from clausebook.rulebook.compile.edition import build_edition
            from clausebook.rulebook.load.amendment_errors import blaming_amendments
            from clausebook.rulebook.load.amendments import overlaid
            from clausebook.rulebook.load.later_rules import following_renames

            definitions, warnings = overlaid(self.sources(standard), name)
            if standard in shipped():
                definitions = following_renames(definitions, self.sources(standard).heading["editions"], uses)
            with blaming_amendments(self.sources(standard), name):
                rules = build_edition(described, name, definitions, uses).rules
            for warning in (warning for warning in warnings if warning.name in rules):
                rule = rules[warning.name]
                rules[rule.name] = replace(rule, warnings=(*rule.warnings, Text(warning.message, warning.he)))
            return rules

        entry = standard, name, tuple(uses.values())
        if entry not in self._editions:
            key = digest("edition", self._read(standard)[1], name, *(self._keys[used] for used in uses.values()))
            edition = _LOADED.get(key)
            if edition is None or edition.uses != uses:
                if len(_LOADED) >= MAX_LOADED:
                    _LOADED.clear()
                edition = _LOADED[key] = Edition(described, name, cached(key, build), uses)
            self._keys[edition] = key
            self._editions[entry] = edition
        return self._editions[entry]

    def defines(self, name: str, editions: Mapping[str, str], forces: bool) -> bool:
        """Tell whether these editions have a value of this name to give. Forces and moments count only if asked."""
        rules = (self.edition(standard, editions).rules.get(name) for standard in editions)
        return any(
            rule and rule.can_be_given and (forces or rule.type.unit.dimension not in (FORCE, MOMENT)) for rule in rules
        )

    def plan(self, calc: str, editions: Mapping[str, str] | None = None, pinned: bool = False) -> Plan:
        """Link the calculation named like `standard/calculation`."""
        asked = (calc, pinned, *(editions or {}).items())
        if asked not in self._plans:
            self._plans[asked] = self._plan(calc, editions, pinned)
        return self._plans[asked]

    def _plan(self, calc: str, editions: Mapping[str, str] | None, pinned: bool) -> Plan:
        standard, _, name = calc.partition("/")
        if not name or not standard or calc.lower().endswith((".yaml", ".yml")):
            raise input_error(message("standards.not_a_calculation", name=quoted(calc), hint=self._calc_hint(calc)))
        return plan_of(self.edition(standard, editions, pinned), name)

    def _calc_hint(self, word: str) -> Text:
        """Point from half a name, such as "member" or "si413", to the calculations that it may mean."""
        names: list[str] = []
        for standard in self.standards():
            with suppress(InputError):  # a broken standard is reported when it is used
                rules = self.definitions(standard, self.standard(standard).newest)
                names += (f"{standard}/{r.removeprefix(CALCULATION)}" for r in rules if r.startswith(CALCULATION))
        halves = set(nearest(word, {half for name in names for half in name.split("/")}))
        meant = [f'"{name}"' for name in names if halves.intersection(name.split("/"))]
        return message("errors.did_you_mean", names=", ".join(meant)) if meant else Text("", "")
