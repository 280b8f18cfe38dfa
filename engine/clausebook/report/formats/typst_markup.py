"""Write text and mathematics as Typst markup. All text goes into string literals, where nothing is markup or code."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby

from markupsafe import Markup

from clausebook.report.document import Gauge, Inline, Link, Rich, Strong, VerdictBadge
from clausebook.report.formats.job import Job
from clausebook.report.formats.spans import Span, spans
from clausebook.report.formats.templates import Templates
from clausebook.report.i18n.bidi import printable
from clausebook.report.maths.layout import Math, Row, Token, italic
from clausebook.report.maths.linear import Letters, linear
from clausebook.report.maths.typst import string, typst_math

_LONG_WORD = re.compile(r"[^\s\-\u2066-\u2069]{17,}")
_ONE_STRING = re.compile(r'#"[^"\\]*";')


@lru_cache(maxsize=8192, typed=True)
def _spans(text: str, language: str) -> tuple[Span, ...]:
    return tuple(spans(text, language))


def _literals(text: str) -> str:
    """Write text as literals. A long word may break, since Typst would let it run off the page."""
    broken = _LONG_WORD.sub(lambda word: "\0".join(re.findall(".{1,6}", word[0])), text)
    return "#h(0.001pt);".join(f"#{string(part)};" for part in broken.split("\0"))


def _text(texts: Sequence[str], language: str) -> str:
    """Write texts as string literals, and as few as may be."""
    return _merged(language, *texts) if texts else ""


@lru_cache(maxsize=8192, typed=True)  # by type too, since prose is set in another way than a user's text
def _merged(language: str, *texts: str) -> str:
    all_spans = (span for text in texts for span in _spans(text, language))
    merged = ((below, "".join(span.text for span in group)) for below, group in groupby(all_spans, lambda s: s.below))
    return "".join(f"#sub[{_literals(text)}];" if below else _literals(text) for below, text in merged)


def _symbols(letters: list[Letters]) -> str:
    forms: dict[str, Callable[[str], str]] = {"upright": str, "italic": italic, "below": "\0{}\0".format}
    pieces = "".join(["\u2066", *(forms[form](text) for text, form in letters), "\u2069"]).split("\0")
    marked = (f"#sub({string(piece)});" if index % 2 else f"#{string(piece)};" for index, piece in enumerate(pieces))
    symbols = f"#symbols[{''.join(marked)}];"
    # A line could break after a slash, as in (c/t).
    return f"#box[{symbols}];" if any("/" in text for text, _ in letters) else symbols


def _inline(inline: Inline, language: str) -> str:
    match inline:
        case str():
            return _text([inline], language)
        case Strong():
            return f"#strong[{_text([inline.text], language)}];"
        case Link(is_aside=True):
            return f"#see(<{inline.anchor}>)[{_text([inline.text], language)}];"
        case Link():
            return f"#link(<{inline.anchor}>)[{_text([inline.text], language)}];"
        case VerdictBadge():
            return f"#mark({string(inline.kind)},{string(inline.text)});"
        case Gauge():
            return f"#gauge({inline.share},{'true' if inline.is_over else 'false'});"
    if letters := linear(inline):
        return _symbols(letters)
    # In a box it cannot break, which in Hebrew would put its parts in the wrong order.
    return f"#box(${typst_math(inline)}$);" if isinstance(inline, Row) else f"${typst_math(inline)}$"


def _displayed(line: Math) -> Markup:
    if isinstance(line, Row) and isinstance(first := line.items[0], Token) and first.kind == "operator":
        # With nothing before it, an operator would be spaced as a sign.
        return Markup(f"$display({typst_math(first)} med {typst_math(Row(line.items[1:]))})$")
    return Markup(f"$display({typst_math(line)})$")


def _string(text: str) -> Markup:
    return Markup(string(printable(text)))


def typst_templates(job: Job) -> Templates:
    """Load the PDF's templates, with the filters that write Typst."""
    language = job.display.language

    def argument(text: Rich | str) -> Markup:
        """Write content for a function. Where a bare string will do, it takes Typst less time and memory."""
        markup, texts = "", []
        for inline in [text] if isinstance(text, str) else text:
            if isinstance(inline, str):
                texts.append(inline)
            else:
                markup += _text(texts, language) + _inline(inline, language)
                texts = []
        markup += _text(texts, language)
        return Markup(markup[1:-1] if _ONE_STRING.fullmatch(markup) else f"[{markup}]")

    filters = {"displayed": _displayed, "string": _string, "argument": argument}
    return Templates("pdf", job.office, job.display, lambda inline: _inline(inline, language), **filters)
