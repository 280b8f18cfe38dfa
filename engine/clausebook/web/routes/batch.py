"""Serve the page of force tables: take uploads, and pass requests to the worker."""

import shutil
from typing import Any, Literal

from fastapi import APIRouter, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from clausebook.design.candidates import SelectionCriteria, families_of, role_of
from clausebook.enums import Role
from clausebook.errors import InputError, input_error
from clausebook.evaluate.inputs import read_inputs
from clausebook.report.maths.symbols import is_wordy
from clausebook.rulebook.combining import edition_name
from clausebook.rulebook.link.plan import Plan, plan_of
from clausebook.text import Text, quoted
from clausebook.web import batch_jobs
from clausebook.web.context import CurrentRequest, RequestContext, download, json_response
from clausebook.web.messages import say, web_error
from clausebook.web.routes.projects import list_projects
from clausebook.web.routes.rules import library_with
from clausebook.web.routes.select import MAX_OF_ONE_FAMILY
from clausebook.web.routes.uploads import uploaded
from clausebook.web.views.form import Field, fields_of
from clausebook.web.views.standards import list_standards
from clausebook.web.views.wording import field_title
from clausebook.web.workspace.paths import project_file_name
from clausebook.web.workspace.project_store import ProjectFile
from clausebook.web.workspace.rule_cache import stamp_of
from clausebook.web.workspace.table_store import (
    DraftTable,
    Entry,
    entry_in,
    free_id,
    open_or_new,
    project_with,
    save_table,
)

router = APIRouter()


class CalculationRequest(BaseModel):
    """Names a table's calculation, and the project that it belongs to, if any."""

    path: str = ""
    entry: Entry
    editions: dict[str, str] = {}

    def plan(self, context: RequestContext) -> tuple[Plan, dict[str, str]]:
        """Get the plan, and the editions that the project names."""
        named = open_or_new(context.bench.folder, self.path).document.get("editions") or {}
        editions = {standard: edition_name(name) for standard, name in named.items()}
        return library_with(context, self.path).plan(str(self.entry.get("calc")), self.editions | editions), editions


class ValuesRequest(CalculationRequest):
    """Holds values that are about to be given to a member."""

    inputs: dict[str, str]


class TableRequest(CalculationRequest):
    """Holds a table as it stands in the page, and what is asked about it."""

    saved: Entry | None = None  # the entry on which the edits are based
    uploads: dict[Literal["file", "members", "mapping", "earlier"], str] = {}  # tokens
    earlier: str = ""  # a file of the project to compare with, unless that export is among the uploads
    member: str = ""  # whose rows are wanted, or what is searched for
    cover: str = ""  # the project that gives a report its title block
    format: Literal["xlsx", "csv", "pdf", "docx", "json", "yaml"] = "xlsx"

    def table(self, context: RequestContext) -> DraftTable:
        """Find the uploads that the request names."""
        if not isinstance(self.entry.get("calc"), str) or (self.saved is not None and "id" not in self.saved):
            raise web_error("bad_request", cause="entry")
        uploads = {str(role): uploaded(context, token) for role, token in self.uploads.items() if role != "earlier"}
        return DraftTable(self.entry, self.editions, uploads, self.saved)


class SizeRequest(TableRequest):
    """Holds the members that are to share a section, and the limits on it."""

    members: list[str]
    family: str = ""
    depth: str = ""
    target: float = 1.0


class SaveRequest(TableRequest):
    """Holds a table and where to save it."""

    name: str = ""  # of a new project, if there is no `path`
    id: str = ""  # of a table that is new to its project


@router.get("/table")
def page(context: CurrentRequest, path: str = "", table: str = "") -> Response:
    """Show a project's force table or, with no `table`, the page for a new one."""
    from clausebook.batch.mapping.layouts import shipped_layouts

    opened = open_or_new(context.bench.folder, path)
    saved = entry_in(opened.document, table)
    if table and not saved:
        raise web_error("no_such_table", id=quoted(table), path=quoted(path, 200))
    editions = {standard: edition_name(name) for standard, name in (opened.document.get("editions") or {}).items()}
    standards = list_standards(library_with(context, path), editions)
    plans = [plan_of(entry.edition, name) for entry in standards.entries for name in entry.calculations]
    # Tables nearly always hold members' forces, and a calculation for those names the most roles.
    usual = max(plans, key=lambda plan: (len(plan.calculation.roles), bool(families_of(plan))), default=None)
    programs = {key: layout.program for key, layout in shipped_layouts().items()}
    start = {"path": opened.path, "saved": saved, "calc": usual.name if usual else ""}
    return context.page(
        "table.html", standards=standards, projects=list_projects(context), programs=programs, start=start
    )


@router.post("/_/table/inputs")
def inputs(body: CalculationRequest, context: CurrentRequest) -> Response:
    """Describe a table's calculation: its editions, its inputs and its families of sections."""
    from clausebook.batch.mapping.layouts import FORCES

    (plan, named), language = body.plan(context), context.language
    standard, depth = plan.edition.standard, role_of(plan, Role.DEPTH)
    forces = {name for role in FORCES for name in plan.calculation.roles.get(role, ())}
    return json_response(
        {
            "edition": plan.edition.id,
            "editions": [[id, note.title.say(language)] for id, note in standard.editions.items()],
            "is_pinned": standard.id in named,
            "inputs": [
                _describe_input(field, language) | {"is_force": name in forces}
                for name, field in fields_of(plan).items()
                if field.kind != "list"
            ],
            "catalogue": role_of(plan, Role.CATALOGUE),
            "families": families_of(plan),
            "depth_unit": depth and plan.rule_of(plan.wanted(depth)).type.unit.text,
        }
    )


@router.post("/_/table/values")
def values(body: ValuesRequest, context: CurrentRequest) -> Response:
    """Refuse values that the calculation cannot read. One of them would keep the whole table from being checked."""
    plan, _ = body.plan(context)
    try:
        read_inputs(plan, body.inputs)
    except InputError as error:
        fault = error.faults[0]
        title = field_title(fault.name, plan)
        raise input_error(Text(f"{title.en}: {fault.cause}", f"{title.he}: {fault.he or fault.cause}")) from None
    return json_response({})


def _describe_input(field: Field, language: str) -> dict[str, object]:
    rule = field.slot.rule
    options = None if rule.type.is_number else [[key, say(language, key)] for key in ("yes", "no")]
    if choices := rule.type.choices:
        options = [[key, choices.title(key).say(language)] for key in choices.titles]
    symbol = "" if is_wordy(rule.symbol) or not rule.type.is_number else rule.symbol
    title = rule.title.say(language)
    return {"name": field.name, "symbol": symbol, "title": title, "units": field.units, "options": options}


def _batch_now(body: TableRequest, context: RequestContext) -> batch_jobs.Batch:
    bench = context.bench
    project, id = project_with(bench.folder, bench.libraries, body.path, body.table(context))
    return batch_jobs.Batch(project, id, bench.folder, context.language)


async def _batch(body: TableRequest, context: RequestContext) -> batch_jobs.Batch:
    return await run_in_threadpool(_batch_now, body, context)


def _stamp(batch: batch_jobs.Batch, context: RequestContext) -> str:
    """Make a text that changes with the project, its rules and the table's files, which a program may export over."""
    files = stamp_of(filter(None, (batch.project.path, *batch.entry.paths)))
    return f"{context.bench.libraries.watched(batch.project.rules).stamp} {files}"


@router.post("/_/table/watch")
def watch(body: TableRequest, context: CurrentRequest) -> Response:
    """Tell the page, which asks every few seconds, whether what its results rest on has changed on disk."""
    stamp, opened = _stamp(_batch_now(body, context), context), open_or_new(context.bench.folder, body.path)
    is_changed = body.saved is not None and entry_in(opened.document, body.saved["id"]) != body.saved
    return json_response({"stamp": stamp, "entry_has_changed": is_changed})


@router.post("/_/table/save")
def save(body: SaveRequest, context: CurrentRequest) -> Response:
    """Save a table in its project, in another, or in a new one."""
    folder, table = context.bench.folder, body.table(context)
    opened = open_or_new(folder, body.path)
    if not body.path:
        opened = ProjectFile(project_file_name(body.name), "", "", {})
    was = _stamp(_batch_now(body, context), context)
    if not table.saved:
        table.entry["id"] = free_id(opened.document, body.id.strip() or "table")
    saved = save_table(folder, context.bench.libraries, opened, table)
    stamp = _stamp(_batch_now(TableRequest(path=opened.path, entry=saved, saved=saved), context), context)
    return json_response({"path": opened.path, "saved": saved, "stamp": stamp, "was": was})


@router.post("/_/table/moves")
async def moves(body: TableRequest, context: CurrentRequest) -> Response:
    """Show what has moved since an earlier export."""
    uploads = {role: token for role, token in body.uploads.items() if role != "file"}
    changes: dict[str, Any] = {"uploads": uploads, "entry": body.entry | {"file": body.earlier}}
    if token := body.uploads.get("earlier"):
        changes = {"uploads": uploads | {"file": token}}
    batches = await _batch(body, context), await _batch(body.model_copy(update=changes), context)
    return json_response(await context.bench.worker.run(batch_jobs.show_moves, *batches))


@router.post("/_/table/select")
async def select(body: SizeRequest, context: CurrentRequest) -> Response:
    """Show the lightest sections for one member or a group, over all their rows."""
    if not body.members:
        raise web_error("bad_request", cause="members")
    families = (body.family,) if body.family else ()
    criteria = SelectionCriteria(families, body.depth.strip(), body.target, MAX_OF_ONE_FAMILY if families else 1)
    batch = await _batch(body, context)
    return json_response(await context.bench.worker.run(batch_jobs.show_sections, batch, body.members, criteria))


@router.post("/_/table/columns")
async def columns(body: TableRequest, context: CurrentRequest) -> Response:
    """Show how the columns of a table are read."""
    batch = await _batch(body, context)
    # Taken before the files are read, so that a change in between shows at the next look.
    stamp = await run_in_threadpool(_stamp, batch, context)
    return json_response(await context.bench.worker.run(batch_jobs.show_columns, batch) | {"stamp": stamp})


@router.post("/_/table/check")
async def check(body: TableRequest, context: CurrentRequest) -> Response:
    """Check a table and show its worst members."""
    return json_response(
        await context.bench.worker.run(batch_jobs.show_members, await _batch(body, context), body.member)
    )


@router.post("/_/table/rows")
async def rows(body: TableRequest, context: CurrentRequest) -> Response:
    """Show the rows of one member."""
    return json_response(await context.bench.worker.run(batch_jobs.show_rows, await _batch(body, context), body.member))


@router.post("/_/table/download")
async def results(body: TableRequest, context: CurrentRequest) -> Response:
    """Send the results, a report, the audit record or the mapping of a table."""
    batch = await _batch(body, context)
    if body.format == "yaml":
        return download(
            await context.bench.worker.run(batch_jobs.mapping_file, batch), f"{batch.entry.file.stem}-columns.yaml"
        )
    if body.format in ("pdf", "docx", "json"):
        cover = body.path or body.cover
        name = batch.entry.file.stem + ("-audit.json" if body.format == "json" else f".{body.format}")
        return download(await context.bench.worker.run(batch_jobs.report_file, batch, body.format, cover), name)
    out = context.bench.scratch.new_folder() / f"results.{body.format}"
    try:
        return download(
            await context.bench.worker.run(batch_jobs.results_file, batch, out), f"{batch.entry.file.stem}-{out.name}"
        )
    finally:
        shutil.rmtree(out.parent, ignore_errors=True)
