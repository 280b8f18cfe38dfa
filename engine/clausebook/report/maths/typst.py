"""Write the layout tree as Typst mathematics."""

from functools import lru_cache

from clausebook.report.maths.layout import Bar, Fence, Fraction, Math, Operand, Root, Row, Scripts, Token

_SIGNS = {"·": "⋅", "/": "\\/", ",": "\\,", "<": " < ", ">": " > "}


def string(text: str) -> str:
    """Write a string literal, in which nothing is markup or code."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


@lru_cache(maxsize=4096)
def _token(kind: str, text: str) -> str:
    match kind:
        case "variable" | "number":
            return f"{text} "
        case "name":
            return string(text)
        case "word":
            return f"#word({string(text)});"
        case "unit":
            return "°" if text == "°" else string(f"\u00a0{text}")
        case "bracket":
            return f"\\{text}"
    return _SIGNS.get(text, text) + " "


def typst_math(node: Math) -> str:
    """Write a node as Typst mathematics."""
    # A space beside a string would be printed, so there is one only where two tokens could otherwise merge.
    return _written(node).replace(' "\u00a0', '"\u00a0').rstrip(" ")


def _written(node: Math) -> str:
    if isinstance(node, Token):
        return _token(node.kind, node.text)
    match node:
        case Row():
            return "".join(map(_written, node.items))
        case Fraction():
            # A fraction inside a fraction keeps its size, so that its numbers can be read.
            parts = map(_written, (node.top, node.bottom))
            return f"frac({','.join(f'display({part})' if 'frac(' in part else part for part in parts)})"
        case Root():
            return f"sqrt({_written(node.body)})"
        case Scripts():
            below = f"_({_written(node.below)})" if node.below else ""
            above = f"^({_written(node.above)})" if node.above else ""
            return _written(node.base).rstrip(" ") + below + above
        case Bar():
            return f"macron({_written(node.body)})"
        case Fence():
            return f"lr(\\{node.opening}{_written(node.body)}\\{node.closing})"
        case Operand():
            return _written(node.body)
