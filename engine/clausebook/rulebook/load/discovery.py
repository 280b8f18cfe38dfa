"""Find which files belong to which standard, without parsing them."""

import os
import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from clausebook.errors import Place, input_error
from clausebook.files import decode, read_bytes
from clausebook.messages import message
from clausebook.resources import RULES
from clausebook.text import plain

MAX_ENTRIES = 20_000
STANDARD_FILE = "standard.yaml"


def yaml_files(
    folder: Path, most: float = MAX_ENTRIES, on_unreadable: Callable[[OSError], object] | None = None
) -> Iterator[Path]:
    """List the YAML files under a folder of at most `most` entries, in order, but for hidden and temporary ones."""
    count = 0
    for parent, folders, names in os.walk(folder, onerror=on_unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        count += len(folders) + len(names)
        if count > most:
            raise input_error(message("standards.too_many_files", limit=most), Place(str(folder)))
        for name in sorted(names):
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~$")):
                yield Path(parent, name)


@cache
def shipped() -> tuple[str, ...]:
    """List the standards that come with the program."""
    return tuple(sorted(folder.name for folder in RULES.iterdir() if (folder / STANDARD_FILE).is_file()))


def _declared(path: Path) -> tuple[str, bool]:
    """Return the standard that a file names at its top level, and whether the file is a project."""
    text = plain(decode(read_bytes(path), str(path)))
    named = re.search(r"""^["']?standard["']? *:\s+["']?([\w.-]+)""", text, re.MULTILINE)
    return named[1] if named else "", bool(re.search(r"^items *:", text, re.MULTILINE))


def own_files(folders: tuple[Path, ...]) -> dict[str, list[Path]]:
    """Group the rule files in users' folders by standard. A file names its standard or lies in its folder."""
    files: dict[Path, Path] = {}
    for folder in folders:
        if not folder.is_dir() and not (folder.is_file() and folder.suffix.lower() in (".yaml", ".yml")):
            raise input_error(message("standards.no_rules_folder"), Place(str(folder)))
        paths = yaml_files(folder) if folder.is_dir() else [folder]
        files |= {real: path for path in paths if not (real := path.resolve()).is_relative_to(RULES)}
    declared = {path: _declared(path) for path in files.values()}
    homes = {path.parent: declared[path][0] or path.parent.name for path in declared if path.name == STANDARD_FILE}
    known = shipped()
    by_standard: dict[str, list[Path]] = {}
    for path, (named, is_project) in declared.items():
        around = (
            homes.get(parent) or parent.name for parent in path.parents if parent in homes or parent.name in known
        )
        if not is_project and (standard := named or next(around, "")):
            by_standard.setdefault(standard, []).append(path)
    return by_standard
