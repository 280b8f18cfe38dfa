"""Try out an amendment that need not be saved: lint it, review it, and find its impact. It runs in the worker."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from clausebook.errors import Fault, InputError
from clausebook.messages import message
from clausebook.project.file import Project
from clausebook.project.impact.compare import ProjectImpact, project_impact
from clausebook.project.run import library_for
from clausebook.report.display import Display
from clausebook.rulebook.combining import EditionNotes, combined_name
from clausebook.rulebook.library import Library
from clausebook.rulebook.lint import amendment_warnings, link_edition, warnings_of
from clausebook.web.context import format_fault
from clausebook.web.messages import say
from clausebook.web.views.amendment_draft import Draft
from clausebook.web.views.amendment_file import boxes_by_line
from clausebook.web.views.templates import render
from clausebook.web.workspace.paths import Folder
from clausebook.web.workspace.project_store import Document, open_document, project_of, without_lines
from clausebook.web.workspace.rule_cache import AMENDMENTS

OUTCOMES = ("worse", "not_run", "changed", "unchanged")


@dataclass(frozen=True)
class Trial:
    """Holds a draft with the text of its file, in a form that can be sent to the worker."""

    draft: Draft
    text: str
    path: Path
    rules: tuple[Path, ...]
    folder: Folder
    language: str

    def library(self, *others: Path) -> Library:
        """Open the user's rules as they would be once the draft is saved."""
        library = Library(dict.fromkeys((*self.rules, *others)))
        return library.with_file(self.draft.standard, self.path, self.text.encode("utf-8", "replace"))

    def worded(self, fault: Fault) -> str:
        """Word a fault. The editor shows no lines of the amendment, so one that lies there has no place."""
        return format_fault(without_lines([fault], self.path)[0], self.folder, self.language)


class ProjectEffect(NamedTuple):
    """Holds what the amendment does to one project."""

    path: str
    impact: ProjectImpact
    faults: list[str]
    in_use: str = ""  # the edition that the project names
    edition: str = ""  # the one that it would name
    units: str = "kN"


def _located(fault: Fault, trial: Trial, boxes: dict[int, tuple[str, str]]) -> dict[str, str]:
    is_own = fault.place is not None and fault.place.file == str(trial.path)
    rule, box = boxes.get(fault.place.line, (fault.name, "")) if fault.place and is_own else ("", "")
    # Beside its own box or row, a fault need not say where it lies. The box of the columns holds several keys.
    bare = fault if box in ("", "columns") else Fault(fault.cause, he=fault.he)
    return {"rule": rule, "box": box, "text": trial.worded(bare)}


def _broken_users(trial: Trial, library: Library) -> Iterator[str]:
    """Name the other standards that read a deleted rule, and so would not load beside the amendment."""
    standard = trial.draft.standard
    for other in map(library.standard, library.standards() if trial.draft.deleted else ()):
        try:
            if standard in other.editions[other.newest].uses:
                link_edition(library.edition(other.id, {standard: trial.draft.name}))
        except InputError as error:
            cause = trial.worded(replace(error.faults[0], place=None, name=""))
            yield say(trial.language, "breaks_other", standard=other.name.say(trial.language), cause=cause)


def lint(trial: Trial) -> dict[str, Any]:
    """List the draft's faults and warnings, each with the rule and box where it lies, if it lies in one."""
    standard, name = trial.draft.standard, trial.draft.name
    faults: tuple[Fault, ...] = ()
    warnings, others = [], []
    try:
        library = trial.library()
        edition = link_edition(library.edition(standard, {standard: name}))
        warnings = [*warnings_of(edition), *amendment_warnings(library, edition)]
        others = list(_broken_users(trial, library))
        notes = EditionNotes(edition.standard.editions)
        for later in (other for other in notes if name in notes.layers(other)[:-1]):
            link_edition(library.edition(standard, {standard: later}))
    except InputError as error:
        faults = error.faults
    boxes = boxes_by_line(trial.text, trial.draft)
    own = (warning for warning in warnings if warning.place and warning.place.file == str(trial.path))
    return {
        "faults": [_located(fault, trial, boxes) for fault in faults],
        "warnings": [*others, *dict.fromkeys(map(trial.worded, own))],
    }


def _with_amendment(project: Project, library: Library, draft: Draft) -> str:
    """Name the edition that has the amendment beside the project's others. On another full edition it stands alone."""
    in_use = library.resolve_edition(draft.standard, project.editions[draft.standard])
    notes = EditionNotes(library.standard(draft.standard).editions)
    if notes.layers(in_use)[0] != notes.layers(draft.name)[0]:
        return draft.name
    return library.resolve_edition(draft.standard, combined_name((in_use, draft.name)))


def _effect(trial: Trial, path: str, document: Document | None) -> ProjectEffect | None:
    standard = trial.draft.standard
    try:
        project = project_of(trial.folder, path, document or open_document(trial.folder, path).document)
        if standard not in project.editions:
            return None
        old, new = library_for(project), trial.library(*project.rules)
        editions = new.resolve_edition(standard, project.editions[standard]), _with_amendment(project, new, trial.draft)
    except InputError as error:
        return ProjectEffect(path, ProjectImpact(path, faults=error.faults), [*map(trial.worded, error.faults)])
    impact = project_impact(project, old, new, {standard: editions[1]})
    faults = [*map(trial.worded, without_lines(impact.faults, project.path))]
    return ProjectEffect(path, impact, faults, *editions, project.report.get("units", "kN"))


def show_impact(trial: Trial, projects: Mapping[str, Document | None], is_saved: bool) -> dict[str, Any]:
    """Show the impact on each project that uses the standard, the gravest first. A document holds unsaved edits."""
    found = (_effect(trial, path, document) for path, document in projects.items())
    effects = sorted(filter(None, found), key=lambda effect: OUTCOMES.index(effect.impact.outcome))
    library, standard = trial.library(), trial.draft.standard
    html = render(
        "impact.html",
        trial.language,
        effects=effects,
        others=len(projects) - len(effects),
        unsaved=[path for path, document in projects.items() if document],
        edition=library.edition(standard, {standard: trial.draft.name}),
        display_for=lambda effect: Display(trial.language, effect.units),
        is_saved=is_saved,
    )
    return {"html": html}


def show_review(trial: Trial) -> dict[str, Any]:
    """Review the amendment, and return a summary with the page that `clausebook review --report` writes."""
    from clausebook.report.pages.edition_review import review_html
    from clausebook.review import wording
    from clausebook.review.run import review_standard

    library, draft = trial.library(), trial.draft
    review = review_standard(library, draft.standard, draft.after, draft.name)
    folders = [Path(trial.folder.name_of(folder)) for folder in trial.rules] or [Path(AMENDMENTS)]
    html = render(
        "amend_review.html",
        trial.language,
        review=replace(
            review, broken=tuple(Fault(trial.worded(replace(fault, place=None))) for fault in review.broken)
        ),
        wording=wording,
        label_of=lambda finding: message(f"review.kind_{finding.kind}"),
        plan_of=lambda calc: library.plan(calc, {draft.standard: draft.name}),
    )
    return {"html": html, "page": review_html(review, trial.language, folders)}
