"""Break long equations into lines. Browsers do not break MathML, and nothing breaks a fraction or a root."""

from collections.abc import Sequence
from functools import lru_cache

from clausebook.report.maths.layout import SLASH, Bar, Fence, Fraction, Math, Operand, Root, Row, Scripts, Token, row

INDENT = 1.5  # of each line after the first, in ems

_SCRIPT = 0.75
_FIXED = {"operator": 1.2, "relation": 1.3, "sign": 0.75, "comma": 0.45, "bracket": 0.4}
_NARROW = {**dict.fromkeys(",.ijlft ·", 0.32), **dict.fromkeys("mwMW%", 0.88), **dict.fromkeys("²³⁴⁶r/", 0.42)}


@lru_cache(maxsize=4096)
def _token_width(kind: str, text: str) -> float:
    if kind in _FIXED:
        return 0.75 if text == "·" else _FIXED[kind]
    letters = sum(_NARROW.get(letter) or (0.7 if letter.isupper() else 0.52) for letter in text)
    return letters + {"number": 0, "unit": 0.25, "word": 0.5}.get(kind, 0.15)


def width(node: Math) -> float:
    """Estimate a width in ems, erring on the wide side."""
    if isinstance(node, Token):
        return _token_width(node.kind, node.text)
    match node:
        case Row():
            return sum(map(width, node.items))
        case Fraction():
            return max(width(node.top), width(node.bottom)) + 0.25
        case Scripts():
            return width(node.base) + _SCRIPT * max(width(script) for script in (node.below, node.above) if script)
        case Bar() | Operand():
            return width(node.body)
    return width(node.body) + 1.1


def _bracketed(node: Math, max_width: float, opening: str = "(", closing: str = ")") -> list[Math]:
    if width(node) + 1.1 <= max_width:
        return [Fence(node, opening, closing)]
    return [Token("bracket", opening), *_loosened(node, max_width - 0.8), Token("bracket", closing)]


def _loosened(node: Math, max_width: float) -> list[Math]:
    """Rewrite a value as a run of pieces that are each narrow enough."""
    if width(node) <= max_width:
        return [node]
    match node:
        case Row(items=(Token(kind="name") | Scripts() as name, Fence() as arguments)):
            return [name, *_loosened(arguments, max_width - width(name))]
        case Row():
            return [piece for item in node.items for piece in _loosened(item, max_width)]
        case Fence():
            return _bracketed(node.body, max_width, node.opening, node.closing)
        case Fraction():
            return [*_bracketed(node.top, max_width), SLASH, *_bracketed(node.bottom, max_width)]
        case Root():
            *pieces, last = _bracketed(node.body, max_width - 0.5, "[", "]")
            return [*pieces, Scripts(last, above=Token("number", "0.5"))]
        case Scripts(base=Fence() as fence):
            *pieces, last = _loosened(fence, max_width - (width(node) - width(fence)))
            return [*pieces, Scripts(last, node.below, node.above)]
    return [node]


def _breakable(pieces: list[Math]) -> list[list[Math]]:
    """Group pieces so that a line may end after any group: before an operator, or after a comma or a word."""
    groups: list[list[Math]] = [[]]
    for piece in pieces:
        kind = piece.kind if isinstance(piece, Token) else ""
        if kind in ("operator", "relation") and groups[-1]:
            groups.append([])
        groups[-1].append(piece)
        if kind in ("comma", "word"):
            groups.append([])
    return [group for group in groups if group]


def lines_of(sides: Sequence[Math], max_width: float) -> tuple[Math, ...]:
    """Break an equation into lines.

    `sides` alternate with the relations between them. A side is split only if it has no room on a whole line.
    """
    lines: list[list[Math]] = [[]]
    room = max_width
    for index in range(0, len(sides), 2):
        side = list(sides[max(index - 1, 0) : index + 1])
        groups = [(side, sum(map(width, side)))]
        if groups[0][1] > max_width - INDENT:
            pieces = [*side[:-1], *_loosened(side[-1], max_width - INDENT - _FIXED["relation"])]
            groups = [(group, sum(map(width, group))) for group in _breakable(pieces)]
            room = room if index <= 2 else 0
        for group, needed in groups:
            if needed > room and lines[-1]:
                lines.append([])
                room = max_width - INDENT
            lines[-1] += group
            room -= needed
    return tuple(row(*line) for line in lines)


def narrowed(lines: Sequence[Math], max_width: float) -> list[Math]:
    """Break again the lines that were broken for a wider column."""
    again: list[Math] = []
    for line in lines:
        sides: list[Math] = []
        side: list[Math] = []
        for item in line.items if isinstance(line, Row) else (line,):
            if isinstance(item, Token) and item.kind == "relation" and side:
                sides += [row(*side), item]
                side = []
            else:
                side.append(item)
        again += lines_of([*sides, row(*side)], max_width - INDENT * bool(again))
    return again
