"""Define `check` and `calc`."""

import re
from collections.abc import Callable
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import Any

import click

from clausebook.cli import options
from clausebook.cli.output.faults import echo_warnings
from clausebook.cli.output.results import summary_parts
from clausebook.cli.progress import Progress
from clausebook.cli.report_options import REPORT_OPTIONS, Outputs, audit_option
from clausebook.collector import not_collecting
from clausebook.errors import Place, input_error
from clausebook.evaluate.verdicts import EXIT_STATUS
from clausebook.messages import message
from clausebook.project.file import Project, load_project, single
from clausebook.project.run import library_for, run_project

_RECORD_OPENING = re.compile(rb'%PDF|\s*\{.*"format":\s*"clausebook-audit"', re.DOTALL)


def _shared(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        *reversed(REPORT_OPTIONS),
        audit_option,
        options.edition_option,
        options.rules_option,
        options.language_option,
        options.json_option,
    ):
        command = option(command)
    return command


@click.command()
@click.argument("project", type=options.PATH)
@_shared
def check(project: Path, **settings: Any) -> None:
    """Run every item of a project file."""
    if _is_record(project):
        raise input_error(message("terminal.record_for_check"), Place(str(project)))
    with not_collecting():
        parsed = load_project(project)
    with nullcontext() if parsed.tables else not_collecting():  # a cycle in a table's work may hold large arrays
        _run(parsed, **settings)


def _is_record(path: Path) -> bool:
    """Tell from its opening whether a file is an audit record or a PDF report. A pipe is left unread."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                return bool(_RECORD_OPENING.match(file.read(65_536)))
    return False


@click.command()
@click.argument("calc")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUE]...")
@options.want_option
@_shared
def calc(calc: str, inputs: tuple[str, ...], want: tuple[str, ...], **settings: Any) -> None:
    """Run one calculation on inputs given here.

    \b
    clausebook calc si413/spectrum Z=0.18 site_class=D "T=0.5 s"
    """
    _run(single(calc, options.read_assignments(inputs), want), **settings)


def _run(
    project: Project,
    folders: tuple[Path, ...],
    editions: dict[str, str],
    as_json: bool,
    language: str | None,
    **settings: Any,
) -> None:
    outputs = Outputs(language=language, **settings)
    outputs.check(project)
    library = library_for(project, folders)
    outputs.check_with_rules(project, library, editions)
    language = language or project.report.get("language", "en")
    with Progress("checking", language) as advance:
        project_result = run_project(project, library, editions, advance)
    outputs.write(project_result)
    if as_json:
        options.echo_json(
            project_result.to_dict() if project.path else next(iter(project_result.items.values())).to_dict()
        )
    else:
        for part in summary_parts(project_result, language):
            click.echo(part)
    echo_warnings(project.warnings, language)
    raise SystemExit(EXIT_STATUS[project_result.verdict])
