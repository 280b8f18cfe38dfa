"""Find the impact of an edition on many project files."""

import glob
import math
import os
import re
import signal
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from clausebook.collector import collect_rarely
from clausebook.errors import FaultCollector, InputError, Place, make_fault
from clausebook.files import decode, read_bytes
from clausebook.messages import message
from clausebook.project.file import load_project
from clausebook.project.impact.compare import ProjectImpact, project_impact
from clausebook.resources import usable_cores
from clausebook.rulebook.combining import parts_of
from clausebook.rulebook.library import Library
from clausebook.rulebook.load.discovery import yaml_files
from clausebook.text import plain

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
SHARE = 50  # projects that a process takes at a time
MAX_PROCESSES = 4  # each holds its own copy of the rules

# Rule files, and the column mappings of force tables, often lie beside projects.
_OF_OTHER_FILES = re.compile(r"""^["']?(standard|amendment|columns)["']? *:|\bclause["']? *:""", re.MULTILINE)
_OF_PROJECTS = re.compile(r"""^["']?items["']? *:|^[^#\n]*\bcalc["']? *:""", re.MULTILINE)


def project_files(paths: Iterable[Path]) -> list[Path]:
    """List these files and the YAML files under these folders. In doubt a file is a project, so none is missed."""
    faults = FaultCollector()
    projects: dict[Path, Path] = {}
    for path in paths:
        files = list(_files_at(path))
        if not files:
            faults.add(message("project.no_project_file"), Place(str(path)))
        projects.update((file.absolute(), file) for file in files)
    faults.raise_any()
    return list(projects.values())


def _files_at(path: Path) -> Iterator[Path]:
    """List the projects that one argument stands for, and each folder that cannot be read, to be shown as not run."""
    if os.path.isdir(path):
        errors: list[OSError] = []
        yield from (file for file in yaml_files(path, math.inf, errors.append) if not _is_another_kind(file))
        yield from (Path(error.filename) for error in errors)
    elif os.path.lexists(path) or not re.search("[*?]", str(path)):
        yield path
    else:
        # The shells of Windows leave wildcards to the program.
        for match in map(Path, sorted(glob.glob(str(path).replace("[", "[[]"), recursive=True))):
            is_project = match.suffix.lower() in (".yaml", ".yml") and not _is_another_kind(match)
            yield from _files_at(match) if is_project or os.path.isdir(match) else ()


def _is_another_kind(file: Path) -> bool:
    with suppress(InputError):
        text = plain(decode(read_bytes(file), str(file)))
        return bool(_OF_OTHER_FILES.search(text)) and not _OF_PROJECTS.search(text)
    return False


def survey(
    files: Sequence[Path], folders: tuple[Path, ...], editions: Mapping[str, str], view: Callable[[ProjectImpact], T]
) -> Iterator[T]:
    """Yield the view of each project, in order. Many are shared among processes, so `view` must pickle.

    A fault in the rules that all projects share is raised; any other stays with its project.
    """
    shared = Library(folders)
    for standard, edition in editions.items():
        # An edition that is not here may yet be in the folders that the projects name.
        if standard in shared.standards() and all(
            part in shared.standard(standard).editions for part in parts_of(edition)
        ):
            shared.edition(standard, {standard: edition})
    task = partial(_viewed, folders=folders, editions=editions, view=view)
    shares = [files[start : start + SHARE] for start in range(1, len(files), SHARE)]
    # The first project runs here, which leaves the cache warm for the other processes.
    yield from task(files[:1])
    pool = _pool(len(shares))
    try:
        for views in (pool.map if pool else map)(task, shares):
            yield from views
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _pool(shares: int) -> "Executor | None":
    if (processes := min(usable_cores(), shares, MAX_PROCESSES)) > 1:
        from concurrent.futures import ProcessPoolExecutor

        with suppress(OSError, NotImplementedError):  # Some sandboxes have no semaphores.
            return ProcessPoolExecutor(processes, initializer=_start_process)
    return None


def _start_process() -> None:
    collect_rarely()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the first process, which then stops the others.


def _viewed(
    files: Sequence[Path], folders: tuple[Path, ...], editions: Mapping[str, str], view: Callable[[ProjectImpact], T]
) -> list[T]:
    @cache
    def library_with(own: tuple[Path, ...]) -> Library | InputError:
        library = Library((*own, *folders))
        try:
            for standard, edition in editions.items():
                library.edition(standard, {standard: edition})
        except InputError as error:
            return error
        return library

    def impact_on(file: Path) -> ProjectImpact:
        if os.path.isdir(file):
            return ProjectImpact(
                str(file), faults=(make_fault(message("project.unreadable_folder"), Place(str(file))),)
            )
        try:
            project = load_project(file)
        except InputError as error:
            return ProjectImpact(str(file), faults=error.faults)
        if isinstance(library := library_with(project.rules), InputError):
            return ProjectImpact(str(file), project.details.get("title", ""), faults=library.faults)
        return project_impact(project, library, library, editions)

    return [view(impact_on(file)) for file in files]
