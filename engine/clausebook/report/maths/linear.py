"""Write mathematics that is only a run of symbols and numbers as text, which sits better in a sentence or a cell."""

from functools import lru_cache
from typing import NamedTuple

from clausebook.report.maths.layout import Fence, Math, Operand, Row, Scripts, Token

_SPACED = {"operator": " {} ", "relation": " {} ", "unit": " {}", "comma": "{} "}


class Letters(NamedTuple):
    text: str
    form: str  # upright, italic or below


@lru_cache(maxsize=4096)
def _letters(kind: str, text: str) -> Letters:
    spaced = _SPACED.get(kind, "{}").format(text).replace(" °", "°").replace(" ", "\u00a0")
    return Letters(spaced, "italic" if kind == "variable" else "upright")


def linear(node: Math) -> list[Letters] | None:
    """Write a node as letters whose spaces do not break. Return None if it needs typesetting."""
    match node:
        case Token() if node.kind != "word":
            return [_letters(node.kind, node.text)]
        case Fence() if inner := linear(node.body):
            return [Letters(node.opening, "upright"), *inner, Letters(node.closing, "upright")]
        case Operand():
            return linear(node.body)
        case Scripts(base=Token(), below=Token(kind="name") as below, above=None) if base := linear(node.base):
            return [*base, Letters(below.text, "below")]
        case Row():
            items = [linear(item) for item in node.items]
            return None if None in items else [part for item in items for part in item or ()]
    return None
