"""Load editions in full, to find every fault in their rule files."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import permutations

from clausebook.errors import Fault, FaultCollector, input_error, make_fault, suggestion
from clausebook.messages import message
from clausebook.rulebook.combining import lineage
from clausebook.rulebook.fingerprints import fingerprint_of
from clausebook.rulebook.library import Library
from clausebook.rulebook.link.plan import calculations_of, plan_of
from clausebook.rulebook.load.sources import full_name
from clausebook.rulebook.model import CheckRule, Edition, Rule
from clausebook.strict_yaml import place_of
from clausebook.text import Text, quoted


def load_editions(library: Library, standards: Iterable[str], editions: Mapping[str, str]) -> list[Edition]:
    """Compile and link the edition of each standard that `editions` names, or else all of its editions.

    A broken standard does not hide the faults of another.
    """
    editions = library.resolve_editions(editions)
    faults = FaultCollector()
    loaded = []
    for standard in list(standards) or library.standards():
        with faults.catching():
            names = [editions[standard]] if standard in editions else library.standard(standard).editions
            for name in names:
                with faults.catching():
                    loaded.append(link_edition(library.edition(standard, editions | {standard: name})))
    faults.raise_any()
    return loaded


def link_edition(edition: Edition) -> Edition:
    """Link every calculation of an edition, which finds the faults that compiling its rules cannot."""
    for calculation in calculations_of(edition):
        plan_of(edition, calculation)
    return edition


def warnings_of(edition: Edition) -> list[Fault]:
    """List what is amiss in an edition, yet does not keep it from loading."""
    warnings = [fault for name in calculations_of(edition) for fault in plan_of(edition, name).role_faults()]
    for rule in edition.rules.values():
        faults = (make_fault(warning, rule.place, name=rule.name) for warning in rule.warnings)
        warnings += (fault.within(f"rule {quoted(rule.name)} (clause {rule.clause}): ") for fault in faults)
        for fault in rule.lapsed:
            cause = Text(fault.message, fault.he or fault.message)
            text = message("annotations.lapsed", name=quoted(rule.name), edition=edition.id, cause=cause)
            warnings.append(make_fault(text, fault.place, name=rule.name))
    return [*warnings, *_checks_never_run(edition)]


def _checks_never_run(edition: Edition) -> list[Fault]:
    """Warn of the checks that an amendment adds or changes, and that no calculation reaches."""
    if not edition.standard.editions[edition.id].after:
        return []
    plans = (plan_of(edition, name) for name in calculations_of(edition))
    reached = {slot.rule.name for plan in plans for slot in plan.reached.values()}
    return [
        make_fault(message("overlays.never_run", name=quoted(name)), rule.place, name=name)
        for name, rule in edition.rules.items()
        if isinstance(rule.body, CheckRule) and rule.edition == edition.id and name not in reached
    ]


def amendment_warnings(library: Library, edition: Edition) -> list[Fault]:
    """List what is amiss in the amendments of an edition, as against what they amend."""
    if not edition.standard.editions[edition.id].after:
        return []
    return [*_moved_bases(library, edition), *_checks_added_in_part(library, edition)]


def _checks_added_in_part(library: Library, edition: Edition) -> Iterator[Fault]:
    """Warn of a new check in one calculation, if another that takes most of its checks from that one lacks it."""
    standard = edition.standard.id
    before = library.definitions(standard, lineage(edition)[0])
    plans = [plan_of(edition, name) for name in calculations_of(edition)]
    checks = {plan: {plan.rule_of(key).name for key in plan.checks} & edition.rules.keys() for plan in plans}
    for lister, other in permutations(plans, 2):
        old = checks[other] & before.keys()
        if other.rule and 2 * len(old & checks[lister]) > len(old):
            known = {slot.rule.name for slot in other.reached.values()} | {left.name for left in other.rule.not_checked}
            for name in sorted(checks[lister] - before.keys() - known):
                text = message("overlays.added_in_part", name=quoted(name), lister=lister.name, other=other.name)
                yield make_fault(text, edition.rules[name].place, name=name)


def _moved_bases(library: Library, edition: Edition) -> list[Fault]:
    """List the rules that have changed under an edition's amendments since they were written."""
    standard = edition.standard.id
    sources = library.sources(standard)
    warnings = []
    for amendment in (sources.amendments[name] for name in sources.layers(edition.id)[1:]):
        before = library.edition(standard, {standard: amendment["after"]}).rules if amendment.get("base") else {}
        for written, fingerprint in (amendment.get("base") or {}).items():
            name = full_name(written, among=before)
            if name in before and fingerprint_of(before[name]) != fingerprint:
                parts = {"name": quoted(written), "after": amendment["after"], "now": fingerprint_of(before[name])}
                warnings.append(make_fault(message("overlays.base_moved", **parts), place_of(written), name=name))
    return warnings


def check_same_as(library: Library, editions: Iterable[Edition]) -> None:
    """Raise if `same_as` names no rule, or one of another kind. The other standard need not be one that is used."""
    faults = FaultCollector()
    for edition in editions:
        for rule in edition.rules.values():
            # A released amendment may have changed the unit of a rule, and inherited its `same_as` unawares.
            is_original = not edition.standard.editions[rule.edition].after
            for twin in rule.same_as if rule.edition == edition.id else ():
                with faults.catching(f"rule {quoted(rule.name)}: ", rule.place, rule.name):
                    if cause := _unlike(library, rule, twin, is_original):
                        raise input_error(cause)
    faults.raise_any()


def _unlike(library: Library, rule: Rule, twin: str, compare_types: bool) -> Text | None:
    """Say why a rule cannot be the same quantity as `STANDARD/NAME`, if it cannot."""
    standard, _, name = twin.partition("/")
    known = {other for id in library.standard(standard).editions for other in library.definitions(standard, id)}
    if name not in known:
        return message("annotations.unknown_twin", name=quoted(twin), hint=suggestion(name, known))
    other = library.edition(standard).rules.get(name)
    if other and compare_types and _kind_of_value(other) != _kind_of_value(rule):
        return message("annotations.unlike_twin", name=quoted(twin))
    return None


def _kind_of_value(rule: Rule) -> object:
    return rule.type.unit.dimension if rule.type.is_number else rule.type.kind


def check_inventories(library: Library, standards: Iterable[str]) -> None:
    """Raise if the inventory of one of these standards names a rule that none of its editions has."""
    faults = FaultCollector()
    for standard in standards:
        editions = library.standard(standard).editions
        known = {name for edition in editions for name in library.definitions(standard, edition)}
        listed = [name for entry in library.sources(standard).inventory for name in entry.get("rules", ())]
        for name in listed:
            if full_name(name, among=known) not in known:
                hint = suggestion(name, known)
                faults.add(message("rules.unknown_name", field="rules", name=quoted(name), hint=hint), place_of(name))
    faults.raise_any()
