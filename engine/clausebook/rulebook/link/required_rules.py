"""Find the rules without which a rule cannot be loaded."""

from collections.abc import Iterable, Iterator

from clausebook.rulebook.link.program import without_rows
from clausebook.rulebook.model import Calculation, Catalogue, Context, Edition, Plot, Requirement, Rule

Located = tuple[Edition, str]  # a rule, by its edition and its name there


def along(edition: Edition, path: str) -> Iterator[Located]:
    """Walk the contexts on a path such as `site.S_a`, then the rule at its end. A shared name leads into contexts."""
    head, _, rest = without_rows(path).partition(".")
    if rule := edition.rules.get(head):
        yield edition, head
        if rest and isinstance(rule.body, Context):
            yield from along(edition.target(rule.body), rest)
        return
    for name, rule in edition.rules.items():
        if isinstance(rule.body, Context) and rule.body.shares and head in edition.target(rule.body).rules:
            yield from along(edition, f"{name}.{path}")


def _mentioned(edition: Edition, rule: Rule) -> Iterator[str]:
    yield from (*rule.names, *rule.probes)
    yield from (name for formula in rule.conditions for name in (*formula.names, *formula.probes))
    yield from (*rule.carries.values(), *rule.receives.values())
    yield from (shortfall.unless_with for shortfall in rule.when_taken if shortfall.unless_with)
    definition = rule.definition
    yield from definition.get("fixed_units", ())
    yield from [definition["under"]] if "under" in definition else ()
    if isinstance(owner := definition.get("choices"), str):
        yield owner
    elif rule.type.choices and rule.type.choices.from_catalogue:
        catalogues = ((name, other.body) for name, other in edition.rules.items() if isinstance(other.body, Catalogue))
        yield from (name for name, catalogue in catalogues if catalogue.of == rule.name)
    match body := rule.body:
        case Requirement():
            yield body.blame
        case Context():
            yield from (f"{rule.name}.{name}" for name in body.bindings)
        case Catalogue():
            yield from (body.of, *body.fields)
        case Plot():
            yield from (*body.marks, *body.breaks)
        case Calculation():
            yield from (*body.inputs, *body.results, *body.optional_results, *body.checks)
            yield from (*body.requires, *body.notices, *body.figures, *body.internal)
            yield from (name for _, name in (*body.input_names, *body.output_names))
            yield from (name for names in body.roles.values() for name in names)


def _always_needed(edition: Edition) -> Iterator[Located]:
    """List what bears on every calculation, though no rule names it."""
    yield from ((edition, rule.name) for rule, _ in edition.general_notices)
    yield from (
        (edition, n) for n, rule in edition.rules.items() if isinstance(rule.body, Context) and rule.body.shares
    )


def needed_rules(paths: Iterable[Located]) -> dict[Edition, list[Rule]]:
    """Find the least part of each edition that loads by itself and holds these paths, in the edition's order."""
    needed: dict[Edition, set[str]] = {}
    waiting = [located for edition, path in paths for located in along(edition, path)]

    def enter(edition: Edition) -> None:
        if edition not in needed:
            needed[edition] = set()
            waiting.extend(_always_needed(edition))
            for used in edition.uses.values():
                enter(used)

    while waiting:
        edition, name = waiting.pop()
        enter(edition)
        if name not in needed[edition]:
            needed[edition].add(name)
            mentioned = (path for path in _mentioned(edition, edition.rules[name]) if path not in needed[edition])
            waiting += (step for path in mentioned for step in along(edition, path))
    return {edition: [r for name, r in edition.rules.items() if name in names] for edition, names in needed.items()}
