"""Define `review`."""

from pathlib import Path

import click

from clausebook.cli import options
from clausebook.cli.output.reviews import review_lines
from clausebook.cli.progress import Progress
from clausebook.collector import collect_rarely
from clausebook.errors import Place, input_error
from clausebook.files import write_file
from clausebook.messages import message
from clausebook.review.run import review_standard
from clausebook.rulebook.library import Library
from clausebook.text import quoted


@click.command()
@click.argument("standard")
@click.argument("editions", nargs=-1, metavar="[[OLD] NEW]")
@click.option("--report", type=options.PATH, metavar="FILE.html", help="Also write the review as a page, with charts.")
@click.option("--seed", type=int, default=1, help="Draw other cases; 1 by default.")
@click.option("--effort", type=click.IntRange(1, 100), default=1, help="Try this many times as many cases.")
@options.rules_option
@options.json_option
@options.language_option
def review(
    standard: str,
    editions: tuple[str, ...],
    report: Path | None,
    seed: int,
    effort: int,
    folders: tuple[Path, ...],
    as_json: bool,
    language: str | None,
) -> None:
    """Explore an amendment for defects, and show where it raises or lowers results.

    With one edition, or none for the newest, all of it is explored for defects. Exit status: 1 if there is a defect.

    \b
    clausebook review si413 am3 my-factors --rules my-rules --report review.html
    """
    if len(editions) > 2:
        raise input_error(message("review.too_many_editions"))
    if report and report.suffix.lower() not in (".html", ".htm"):
        raise input_error(message("commands.not_html", suffix=quoted(report.suffix)), Place(str(report)))
    collect_rarely()
    library = Library(folders)
    *old, new = editions or [library.standard(standard).newest]
    with Progress("reviewing", language) as advance:
        outcome = review_standard(library, standard, old[0] if old else None, new, seed, effort, advance)
    if report:
        from clausebook.report.pages.edition_review import review_html

        write_file(report, review_html(outcome, language or "en", folders))
    if as_json:
        options.echo_json(outcome.to_dict())
    else:
        click.echo("\n".join(review_lines(outcome, language or "en", folders)))
    raise SystemExit(1 if outcome.defects else 0)
