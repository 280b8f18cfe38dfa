"""Define `spectrum`, which writes a curve as two columns of text for analysis programs."""

from pathlib import Path

import click

from clausebook.cli import options
from clausebook.cli.output.results import caveat_lines, pin_lines
from clausebook.cli.output.text import paragraph
from clausebook.enums import CaveatKind, Verdict
from clausebook.errors import FaultCollector, input_error, suggestion
from clausebook.evaluate.calculation import run_plan
from clausebook.evaluate.figures import Curve, curve_of
from clausebook.evaluate.grounds import in_order
from clausebook.evaluate.result import Result
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import InputValue
from clausebook.evaluate.verdicts import EXIT_STATUS
from clausebook.files import refuse_overwriting, write_file
from clausebook.messages import message
from clausebook.project.file import load_project, single
from clausebook.project.run import library_for, run_project
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.model import Plot
from clausebook.text import quoted

INTERVALS = 200


@click.command()
@click.argument("arguments", nargs=-1, metavar="[PROJECT | NAME=VALUE...]")
@click.option(
    "--curve",
    default="elastic",
    show_default=True,
    help="elastic (the design response spectrum), or reduced (divided by K, with importance; also spelt design).",
)
@click.option("--calc", default="si413/spectrum", show_default=True, help="The calculation that has the curve.")
@click.option("--item", "item_id", metavar="ID", help="The item of the project whose inputs to use.")
@click.option("--to", "end", metavar="PERIOD", help='Where the curve ends, such as "6 s".')
@click.option("--out", type=options.PATH, metavar="FILE", help="Write to a file; by default it is printed.")
@options.rules_option
@options.edition_option
def spectrum(
    arguments: tuple[str, ...],
    curve: str,
    calc: str,
    item_id: str | None,
    end: str | None,
    out: Path | None,
    folders: tuple[Path, ...],
    editions: dict[str, str],
) -> None:
    """Write a response spectrum for an analysis program: period in s, acceleration in g.

    \b
    clausebook spectrum Z=0.22 site_class=D --out elastic.txt
    clausebook spectrum building.yaml --curve reduced --out reduced.txt
    """
    if len(arguments) == 1 and "=" not in arguments[0]:
        project = load_project(Path(arguments[0]))
    else:
        project = single(calc, options.read_assignments(arguments))
    library = library_for(project, folders)
    refuse_overwriting([out], [project.path, *library.paths()])
    project_result = run_project(project, library, editions)
    result = _choose_item(project_result.items, item_id, curve)
    plan = result.plan
    plot = plan.rule_of(curve).body
    assert isinstance(plot, Plot)
    faults, last = FaultCollector(), None
    with faults.catching("--to: "):
        last = float(plan.rule_of(plan.program.key(plot.x)).type.read(end)) if end else None
    faults.raise_any()
    drawn = curve_of(plan, curve, result.trace.given, INTERVALS, last)
    if isinstance(drawn, Unknown):
        click.echo(f"Cannot write the {curve} curve. {result.explain(drawn)}", err=True)
        raise SystemExit(EXIT_STATUS[Verdict.INCOMPLETE])
    if result.conflicts:
        refusal = [f"Cannot write the {curve} curve.", *caveat_lines(result.conflicts, "en", 0)]
        click.echo("\n".join([*refusal, *paragraph(message("caveats.how_to_settle").en, 0)]), err=True)
        raise SystemExit(EXIT_STATUS[Verdict.INCOMPLETE])
    remarks = [*_remarks(result, plot, drawn), *pin_lines(project_result.changed_since_pinned, "en")]
    if out:
        write_file(out, _two_columns(drawn, "\r\n"))
    else:
        click.echo(_two_columns(drawn, "\n"), nl=False)
    click.echo("\n".join(remarks), err=True)


def _remarks(result: Result, plot: Plot, drawn: Curve) -> list[str]:
    """Say what the curve is and what it rests on, which its bare file cannot hold."""
    plan = result.plan
    x, y = plan.program.key(plot.x), plan.program.key(plot.y)
    given = {id: value for id, value in result.trace.given.items() if id != y}
    # The far end of a curve rests on all that its start does, and perhaps on more.
    end = run_plan(plan, given | {x: InputValue(drawn.points[-1][0])}, (y,), find_conflicts=False, refuse_unmet=False)
    settled = (caveat for caveat in result.caveats_of(CaveatKind.OVERRIDE) if caveat.name not in (plot.x, plot.y))
    caveats = in_order((*settled, *(caveat for caveat in end.caveats if caveat.name != plot.x)))
    notices = dict.fromkeys(
        f"Notice ({n.clause}): {n.text.en}" for n in (*result.notices, *end.notices) if not n.caveat
    )
    title = f"{drawn.rule.title.en}: {drawn.x.name} [{drawn.x.type.unit.text}] against {drawn.y.name}."
    return [*(line for text in (title, *notices) for line in paragraph(text, 0)), *caveat_lines(caveats, "en", 0)]


def _curves(plan: Plan) -> list[str]:
    bodies = ((name, rule.body) for name, rule in plan.edition.rules.items())
    return [name for name, body in bodies if isinstance(body, Plot) and not body.is_diagram]


def _choose_item(results: dict[str, Result], item_id: str | None, curve: str) -> Result:
    """Find the item whose inputs make the curve. With several that could, the user must say which."""
    if item_id is not None and item_id not in results:
        raise input_error(message("commands.no_item", id=quoted(item_id), hint=suggestion(item_id, results)))
    among = {item_id: results[item_id]} if item_id is not None else results
    able = {id: result for id, result in among.items() if curve in _curves(result.plan)}
    if not able:
        known = ", ".join(dict.fromkeys(name for result in among.values() for name in _curves(result.plan)))
        raise input_error(message("commands.no_curve", curve=quoted(curve), curves=known or message("commands.none")))
    drawn = {id: curve_of(result.plan, curve, result.trace.given, 8) for id, result in able.items()}
    whole = {id: outcome.points for id, outcome in drawn.items() if isinstance(outcome, Curve)}
    if len(set(whole.values())) > 1:
        raise input_error(message("commands.several_curves", ids=", ".join(whole)))
    return able[next(iter(whole or able))]


def _two_columns(curve: Curve, line_end: str) -> str:
    """Write bare ASCII with rising periods: no header or blank line, at which some programs stop reading."""
    x_unit, y_unit = curve.x.type.unit.factor, curve.y.type.unit.factor
    rows = {f"{x / x_unit:.6f}": f"{y / y_unit:.6f}" for x, y in curve.points}
    return "".join(f"{x} {y}{line_end}" for x, y in rows.items())
