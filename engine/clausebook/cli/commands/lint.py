"""Define `lint` and `test`, for those who write rules."""

import os
from pathlib import Path

import click

from clausebook.cli import options
from clausebook.errors import Place, input_error
from clausebook.evaluate.examples import own_rules, run_examples, untaken_branches, untried_cells_and_thresholds
from clausebook.files import decode, read_bytes
from clausebook.messages import message
from clausebook.rulebook.library import Library
from clausebook.rulebook.lint import amendment_warnings, check_inventories, check_same_as, load_editions, warnings_of
from clausebook.rulebook.load.discovery import own_files, shipped
from clausebook.rulebook.model import Edition
from clausebook.yaml_advice import cut_texts


def _load(
    arguments: tuple[str, ...], folders: tuple[Path, ...], editions: dict[str, str]
) -> tuple[Library, list[Edition]]:
    """Load every edition that is asked for. An argument is a standard, or a file or folder of rules."""
    known = Library(folders).standards() if arguments else []
    paths = tuple(Path(argument) for argument in arguments if argument not in known and os.path.exists(argument))
    in_paths = own_files(paths)
    if paths and not in_paths:
        raise input_error(message("commands.no_own_rules"), Place(str(paths[0])))
    named = [argument for argument in arguments if Path(argument) not in paths]
    library = Library((*folders, *paths))
    return library, load_editions(library, dict.fromkeys([*named, *in_paths]), editions)


@click.command()
@click.argument("standards", nargs=-1, metavar="[STANDARD | PATH]...")
@options.rules_option
@options.edition_option
def lint(standards: tuple[str, ...], folders: tuple[Path, ...], editions: dict[str, str]) -> None:
    """Check rule files: names, units, choices, tables and cycles."""
    library, loaded = _load(standards, folders, editions)
    check_inventories(library, dict.fromkeys(edition.standard.id for edition in loaded))
    check_same_as(library, loaded)
    warnings = [
        warning for edition in loaded for warning in (*warnings_of(edition), *amendment_warnings(library, edition))
    ]
    for path in (path for path in library.paths() if path.suffix.lower() in (".yaml", ".yml")):
        warnings += cut_texts(decode(read_bytes(path), str(path)), str(path))
    for warning in dict.fromkeys(warnings):
        click.echo(f"Warning: {warning}")
    for edition in loaded:
        click.echo(f"{edition.standard.id} {edition.id}: {len(own_rules(edition))} rules, no faults")


@click.command()
@click.argument("standards", nargs=-1, metavar="[STANDARD | PATH]...")
@click.option(
    "--branches",
    is_flag=True,
    help="Also fail for each branch that no example takes, and warn of such cells and thresholds.",
)
@options.rules_option
@options.edition_option
def test(standards: tuple[str, ...], branches: bool, folders: tuple[Path, ...], editions: dict[str, str]) -> None:
    """Run the examples in rule files.

    Under test are the editions that --edition names, or else your own if you give any, or else all.
    """
    tested = _under_test(_load(standards, folders, editions)[1], editions)
    by_edition = {edition: run_examples(edition) for edition in tested}
    runs = [run for own in by_edition.values() for run in own]
    failed = [run for run in runs if not run.passed]
    for run in failed:
        click.echo(str(run))
    untaken = untaken_branches(tested, runs) if branches else []
    untried = untried_cells_and_thresholds(tested, runs) if branches else []
    for rule, part in untried:
        click.echo(f'Warning: {rule.place}: rule "{rule.name}": no example takes its {part}')
    for rule, part in untaken:
        click.echo(f'{rule.place}: rule "{rule.name}": no example takes its {part}')
    for edition, own in by_edition.items():
        click.echo(_count_line(edition, len(own)))
    gaps = f", {len(untaken)} branches with no example" if branches else ""
    click.echo(f"{len(runs) - len(failed)} examples passed, {len(failed)} failed{gaps}")
    raise SystemExit(1 if failed or untaken else 0)


def _under_test(loaded: list[Edition], editions: dict[str, str]) -> list[Edition]:
    """Select the editions whose examples count. Those of a shipped edition say nothing of an amendment to it."""
    named = [edition for edition in loaded if edition.standard.id in editions]
    own = [edition for edition in loaded if not _is_shipped(edition)]
    return named or own or loaded


def _is_shipped(edition: Edition) -> bool:
    return edition.standard.id in shipped() and edition.id in Library().standard(edition.standard.id).editions


def _count_line(edition: Edition, count: int) -> str:
    line = f"{edition.standard.id} {edition.id}: examples run: {count}"
    computed = (rule for rule in own_rules(edition) if (rule.can_be_given or rule.is_check) and not rule.is_input)
    untried = [rule.name for rule in computed if not rule.examples]
    is_amendment = edition.standard.editions[edition.id].after
    return f"{line}; changed with no example: {', '.join(untried)}" if untried and is_amendment else line
