"""Turn a rule's name into its symbol: `lambda_bar_y` is a barred λ with the subscript y."""

import re
from functools import lru_cache

from clausebook.report.maths.layout import Bar, Math, Scripts, Token

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon"
_SMALL = dict(zip(f"{_NAMES} phi chi psi omega".split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}


@lru_cache(maxsize=4096)
def is_wordy(symbol: str) -> bool:
    """Tell whether a symbol is words, like `site_class`, as opposed to a letter with subscripts."""
    head = symbol.partition("_")[0]
    return head not in _GREEK and bool(re.search("[a-z]{3}", head))


def parts_of(symbol: str) -> tuple[str, list[str]]:
    """Split a symbol into its letter and its subscripts."""
    head, *below = (_GREEK.get(part, part) for part in symbol.split("_"))
    return head, [part for part in below if part]


@lru_cache(maxsize=4096)
def symbol_of(symbol: str, index: str = "", above: str = "") -> Math:
    """Typeset a symbol. `index` takes the place of a last subscript i, for a value in another row."""
    head, below = (symbol.replace("_", " "), []) if is_wordy(symbol) else parts_of(symbol)
    is_letter = len(head) == 1 and head.isalpha() and not "Α" <= head <= "Ω"
    base: Math = Token("variable" if is_letter else "name", head)
    if "bar" in below:
        below.remove("bar")
        base = Bar(base)
    if index:
        below = [*(below[:-1] if below[-1:] == ["i"] else below), index]
    if not below and not above:
        return base
    return Scripts(base, Token("name", ",".join(below)) if below else None, Token("name", above) if above else None)
