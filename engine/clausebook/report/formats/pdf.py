"""Write a PDF through Typst, with the audit record attached."""

import tempfile
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import ClassVar, TypeGuard

from clausebook.errors import input_error
from clausebook.files import system_cause
from clausebook.messages import message
from clausebook.report.document import Block, Heading, Steps, Table
from clausebook.report.formats.job import Job
from clausebook.report.formats.templates import Templates
from clausebook.report.formats.typst_compiler import release_memory, typeset_pdf
from clausebook.report.formats.typst_markup import typst_templates

# Typst holds about 0.1 MB for each step or row of a table. A report with more of them than this is set in parts,
# whose pages are then placed in the whole. Typst cannot do that in PDF/A.
MAX_AT_ONCE = 4500
PART = 1500
# Typst sets the pages after a page break on another core. A report with more steps and rows than this has one break
# for that purpose, before the item that is nearest to its middle.
MAX_UNBROKEN = 500


@dataclass(frozen=True)
class Sheet:
    """A page of a part, with the headings and steps that are on it."""

    kind: ClassVar[str] = "sheet"
    file: str
    page: int
    headings: list[Heading]
    anchors: list[str]


def write(job: Job) -> bytes:
    """Write the report as a PDF."""
    try:
        # Typst can read only this folder.
        with tempfile.TemporaryDirectory(prefix="clausebook-", ignore_cleanup_errors=True) as folder:
            return _write_in(Path(folder), job)
    except OSError as error:
        raise input_error(message("report.no_scratch", cause=system_cause(error))) from None


def _write_in(folder: Path, job: Job) -> bytes:
    templates, logo = typst_templates(job), job.document.logo
    (folder / job.attachment).write_bytes(job.record)
    if logo:
        (folder / f"logo.{logo.format}").write_bytes(logo.data)
    blocks: list[Block | Sheet] = list(job.document.blocks)
    cuts = _cuts(job.document.blocks)
    if cuts:
        parts = (_sheets(start, end, folder, templates, job) for start, end in pairwise(cuts))
        blocks[cuts[0] : cuts[-1]] = [sheet for part in parts for sheet in part]
    elif middle := _middle(job.document.blocks):
        blocks[middle] = _on_new_page(job.document.blocks[middle])
    source = templates.render("report.typ", report=job.document, blocks=blocks, attachment=job.attachment)
    return typeset_pdf(source, folder, job, archival=not cuts).pdf


def _size(block: Block) -> int:
    return len(block.steps) if isinstance(block, Steps) else len(block.rows) if isinstance(block, Table) else 1


def _middle(blocks: list[Block]) -> int | None:
    """Find the start of an item that cuts a long report into halves of about equal work, if any does."""
    if sum(map(_size, blocks)) <= MAX_UNBROKEN:
        return None
    work = (_size(block) * (2 if isinstance(block, Steps) else 1) for block in blocks)  # steps have equations
    *before, total = accumulate(work, initial=0)
    starts = (index for index, block in enumerate(blocks) if _starts_later_item(block))
    middle = min(starts, key=lambda index: abs(before[index] - total / 2), default=None)
    return middle if middle and abs(before[middle] - total / 2) < total / 4 else None


def _cuts(blocks: list[Block]) -> list[int]:
    """Find where the parts of the calculations start and end, always between items. None if it is set whole."""
    if sum(map(_size, blocks)) <= MAX_AT_ONCE:
        return []
    places = {block.anchor: index for index, block in enumerate(blocks) if isinstance(block, Heading)}
    end = places.get("remarks", len(blocks))
    cuts, size = [places["calculations"]], 0
    for index in range(places.get("i1", end), end):
        block = blocks[index]
        if size >= PART and isinstance(block, Heading) and block.level == 2:
            cuts.append(index)
            size = 0
        size += _size(block)
    return [*cuts, end]


def _starts_later_item(block: Block) -> TypeGuard[Heading]:
    return isinstance(block, Heading) and block.level == 2 and block.anchor != "i1"


def _on_new_page(block: Block) -> Block:
    return replace(block, new_page=True) if _starts_later_item(block) else block


def _sheets(start: int, end: int, folder: Path, templates: Templates, job: Job) -> list[Sheet]:
    # A placed page does not tell where on it an item starts, which the page header would need to know.
    blocks = [_on_new_page(block) for block in job.document.blocks[start:end]]
    headings = [block for block in blocks if isinstance(block, Heading) and block.anchor]
    anchors = [step.anchor for block in blocks if isinstance(block, Steps) for step in block.steps]
    source = templates.render("part.typ", report=job.document, blocks=blocks)
    pdf, pages = typeset_pdf(source, folder, job, True, [*(heading.anchor for heading in headings), *anchors, "end"])
    release_memory()
    file = f"part-{start}.pdf"
    (folder / file).write_bytes(pdf)
    return [
        Sheet(file, page, [h for h in headings if pages[h.anchor] == page], [a for a in anchors if pages[a] == page])
        for page in range(1, pages["end"] + 1)
    ]
