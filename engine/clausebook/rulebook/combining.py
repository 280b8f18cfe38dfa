"""Name and order the amendments of a combined edition, such as `a1+annex`."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from clausebook.rulebook.model import Edition, EditionNote
from clausebook.strict_yaml import YamlText, place_of
from clausebook.text import Text

JOINER = "+"

EditionName = str | int | Sequence[str | int]  # several are combined


def edition_name(written: EditionName) -> str:
    """Give the name of an edition as one text, which knows its line if it came from a file."""
    if isinstance(written, str):
        return written
    name = YamlText(JOINER.join(map(str, written)) if isinstance(written, list | tuple) else written)
    if place := place_of(written):
        name.place = place
    return name


def parts_of(edition: str) -> list[str]:
    """Split the name of an edition into those that it combines. Any other has one part."""
    return [part.strip() for part in edition.split(JOINER)]


def combined_name(parts: Iterable[str]) -> str:
    """Join names in one fixed order, so that the order in which they were given does not matter."""
    return JOINER.join(sorted({part for name in parts for part in parts_of(name)}))


def layers_of(edition: str, after: Callable[[str], str]) -> list[str]:
    """List the full edition, then each amendment after those that it builds on. `after` is empty for a full edition."""
    layers: dict[str, None] = {}
    for part in sorted(parts_of(edition)):
        layers |= dict.fromkeys([*(layers_of(after(part), after) if after(part) else ()), part])
    return list(layers)


class EditionNotes(dict[str, EditionNote]):
    """The notes of a standard's editions. It lists only those that files define, but answers for combinations too."""

    def __missing__(self, edition: str) -> EditionNote:
        parts = parts_of(edition)
        if len(parts) < 2 or not all(part in self for part in parts):
            raise KeyError(edition)
        notes = [self[part] for part in parts]
        title = Text(*(" + ".join(titles) for titles in zip(*(note.title for note in notes), strict=True)))
        shared = set.intersection(*(set(self.layers(part)) for part in parts))
        after = [layer for layer in self.layers(edition) if layer in shared]
        uses = sorted({standard for note in notes for standard in note.uses})
        return EditionNote(title, "", after[-1] if after else "", tuple(uses))

    def get(self, edition: str, default: Any = None, /) -> Any:
        """Return the note of an edition or a combination, or else the default."""
        try:
            return self[edition]
        except KeyError:
            return default

    def layers(self, edition: str) -> list[str]:
        """List the full edition, then each amendment that this edition holds."""
        return layers_of(edition, lambda name: self[name].after if name in self else "")


def lineage(edition: Edition) -> list[str]:
    """List the full edition, then each amendment up to this one."""
    return EditionNotes(edition.standard.editions).layers(edition.id)
