"""Define the options that write reports and an audit record. A run without them imports no report code."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import click

from clausebook.cli.options import PATH
from clausebook.collector import not_collecting
from clausebook.files import refuse_overwriting, write_files
from clausebook.project.file import Project
from clausebook.project.run import ProjectResult
from clausebook.rulebook.library import Library

report_option = click.option(
    "--report",
    "reports",
    type=PATH,
    multiple=True,
    metavar="FILE",
    help="Write a report: .pdf, .docx, .html or .md. Repeatable.",
)
_detail_option = click.option(
    "--detail",
    type=click.Choice(["summary", "governing", "full"], case_sensitive=False),
    help="How much working a report shows; governing by default.",
)
units_option = click.option(
    "--units", type=click.Choice(["kN", "tonf"]), help="A report's units: kN and MPa, or tonf and kg/cm2."
)
date_option = click.option(
    "--date",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    help="The date of reports and records; by default the project's, or today.",
)
templates_option = click.option("--templates", type=PATH, metavar="DIR", help="A folder of your own report templates.")
REPORT_OPTIONS = (report_option, _detail_option, units_option, date_option, templates_option)
audit_option = click.option("--audit", type=PATH, metavar="FILE", help="Write the audit record, as JSON.")


@dataclass(frozen=True)
class Outputs:
    """The reports and the record that a command was asked to write."""

    reports: tuple[Path, ...]
    audit: Path | None
    language: str | None
    detail: str | None
    units: str | None
    date: datetime.datetime | None
    templates: Path | None

    def check(self, project: Project) -> None:
        """Refuse a bad file name before any time goes on the calculation."""
        logo = project.details.get("logo", "")
        tables = (path for table in project.tables for path in table.paths)
        refuse_overwriting(
            [*self.reports, self.audit], [project.path, *tables, project.folder / logo if logo.isprintable() else None]
        )
        if self.reports:
            from clausebook.report import format_of

            for path in self.reports:
                format_of(path)

    def check_with_rules(self, project: Project, library: Library, editions: Mapping[str, str]) -> None:
        """Refuse to write over a file of the rules, or a record that would be too large, before the run."""
        if self.audit or self.reports:
            refuse_overwriting([*self.reports, self.audit], library.paths())
        if self.audit or any(path.suffix.lower() == ".pdf" for path in self.reports):
            from clausebook.project.audit.write import refuse_oversize

            refuse_oversize(project, library, editions)

    def write(self, project_result: ProjectResult) -> None:
        """Write all the files that were asked for, or none."""
        if self.reports or self.audit:
            with not_collecting():
                write_files(self._contents(project_result))

    def _contents(self, project_result: ProjectResult) -> dict[Path, bytes]:
        from clausebook.project.audit.write import make_record, record_bytes
        from clausebook.report import ReportOptions, format_of, render_report
        from clausebook.report.render import date_of

        day = self.date.date() if self.date else None
        record = record_bytes(make_record(project_result, date_of(project_result.project, day))) if self.audit else None
        options = ReportOptions(self.language, self.detail, self.units, day, self.templates, record=record)
        contents = {self.audit: record} if self.audit and record else {}
        return contents | {path: render_report(project_result, format_of(path), options) for path in self.reports}
