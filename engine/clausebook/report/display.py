"""Show words and values in the language and units of a report."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from string import Formatter

from clausebook.enums import Origin, Verdict
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import MaybeValue, Step
from clausebook.evaluate.verdicts import VERDICT_LABELS
from clausebook.language.quantities import at_most, format_number, format_utilisation, same
from clausebook.language.types import ValueType, spelling_key
from clausebook.language.units import NO_UNIT, Unit, make_unit, parse_unit
from clausebook.report.document import Block, Column, Prose, Rich, Table, VerdictBadge
from clausebook.report.i18n.messages import Wording, clause_text, shipped_wording
from clausebook.report.maths.layout import MINUS, Math, Scripts, Token, row
from clausebook.report.maths.symbols import is_wordy, symbol_of
from clausebook.report.maths.typesetting import ATOM, NEGATIVE, PRODUCT, QUANTITY, Piece
from clausebook.rulebook.model import Rule, Standard
from clausebook.text import Text

FIGURES = 4
_MAX_TYPED = 8  # a value with no more figures than this was probably typed, and is shown whole
_LONGEST_TITLE = 36
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_STRESS = (-2, 1, 0)


@lru_cache(maxsize=256)
def unit_text(text: str) -> str:
    """Spell a unit for print: `cm4` as cm⁴."""
    raised = re.sub(r"(?<=[A-Za-z])\^?([0-9])(?![/0-9]*[0-9])", lambda power: power[1].translate(_RAISED), text)
    return "°" if text == "deg" else raised.replace("*", "·")


@lru_cache(maxsize=256)
def _in_tons(unit: Unit) -> Unit:
    if not unit.dimension[1] or unit.dimension[2]:
        return unit
    if unit.dimension == _STRESS and unit.factor >= parse_unit("kgf/cm2").factor:
        return parse_unit("kg/cm2", mass_as_force=True)
    return make_unit(unit.dimension, "tonf")


def typed_figures(number: float) -> int:
    """Count the figures that show a typed number whole."""
    whole = (figures for figures in range(FIGURES, _MAX_TYPED + 1) if same(float(f"{number:.{figures}g}"), number))
    return next(whole, FIGURES)


@lru_cache(maxsize=4096)
def number_piece(digits: str, unit: Unit) -> Piece:
    """Typeset a number with its unit."""
    mantissa, _, exponent = digits.lower().removeprefix("-").partition("e")
    items: list[Math] = [Token("number", mantissa)]
    if exponent:
        power = Token("number", str(abs(int(exponent))))
        raised = row(MINUS, power) if int(exponent) < 0 else power
        items += [Token("operator", "×"), Scripts(Token("number", "10"), above=raised)]
    if unit.text:
        items.append(Token("unit", unit_text(unit.text)))
    if digits.startswith("-"):
        return row(MINUS, *items), NEGATIVE
    return row(*items), PRODUCT if exponent else QUANTITY if unit.text else ATOM


def number_text(digits: str, unit: Unit = NO_UNIT) -> str:
    """Spell a number with its unit as plain text."""
    mantissa, _, exponent = digits.partition("e")
    number = mantissa.replace("-", "−") + (f"×10{exponent.translate(_RAISED)}" if exponent else "")
    return f"{number} {unit_text(unit.text)}".strip().replace(" °", "°")


@dataclass(frozen=True)
class Display:
    """The language, units and wording of one report."""

    language: str = "en"
    units: str = "kN"
    wording: Wording = field(default_factory=shipped_wording)
    references: Mapping[str, int] = field(default_factory=dict)  # the number of each in the report's list
    letter: Callable[[str], str] = lambda key: ""  # within one item: that of a context, or of a value in it

    def word(self, key: str) -> str:
        """Return a phrase of the wording that has no blanks."""
        return self.wording[key].say(self.language)

    def say(self, key: str, /, **blanks: Rich | str) -> Rich:
        """Return a phrase of the wording with its blanks filled."""
        phrase: Rich = []
        for literal, name, _, _ in Formatter().parse(self.word(key)):
            filling = blanks[name] if name else []
            phrase += [literal, *([filling] if isinstance(filling, str) else filling)]
        return [inline for inline in phrase if inline != ""]

    def table(
        self, columns: Sequence[tuple[str, float, str]], rows: list[list[Rich]], is_grid: bool = False
    ) -> list[Block]:
        """Build a table from columns of (wording key, width, alignment).

        A column that no row fills is left out, as is a table with no rows.
        """
        kept = [index for index in range(len(columns)) if any(cells[index] for cells in rows)]
        headings = [Column(self.say(key), width, align) for key, width, align in map(columns.__getitem__, kept)]
        return [Table(headings, [[cells[index] for index in kept] for cells in rows], is_grid=is_grid)] if rows else []

    def prose(self, text: Text) -> Prose:
        """Return a rule's text in the report's language."""
        return Prose(text.say(self.language))

    def clause(self, clause: str) -> str:
        """Return a clause with its words in the report's language."""
        return clause_text(clause, self.language)

    def cited(self, standard: Standard, clause: str) -> Rich:
        """Cite a clause with the name of its standard."""
        name = standard.name.say(self.language)
        if clause[:1].isdigit():
            return self.say("in_standard", standard=name, clause=self.clause(clause))
        return [name, ", ", self.clause(clause)]

    def reference(self, name: str) -> str:
        """Cite another reference: by its number in the report's list, or else in full."""
        return f"[R{self.references[name]}]" if name in self.references else self.clause(name)

    def symbol(self, rule: Rule, key: str = "") -> Math:
        """Typeset a rule's symbol, with the letter of its context if it has one.

        A name that is words gives way to the rule's title, which is translated, if a formula has room for it.
        """
        title = rule.title.say(self.language)
        if is_wordy(rule.symbol) and len(title) <= _LONGEST_TITLE:
            return Token("word", title)
        return symbol_of(rule.symbol, "", f"({letter})" if (letter := self.letter(key)) else "")

    def verdict(self, kind: str) -> VerdictBadge:
        """Build the badge of a verdict."""
        return VerdictBadge(kind, VERDICT_LABELS[kind].say(self.language).upper())

    def verdict_column(self) -> tuple[str, float, str]:
        """Describe a table's column of verdicts, wide enough for a pass on one line."""
        return "verdict", max(23, 2.3 * len(self.verdict(Verdict.PASS).text)), "center"

    def unit(self, unit: Unit) -> Unit:
        """Return the unit in which values of this unit are shown."""
        return _in_tons(unit) if self.units == "tonf" else unit

    def figures(self, step: Step) -> int:
        """Count the fewest figures with which a step's number is shown."""
        if not isinstance(step.value, float):
            return FIGURES
        unit = self.unit(step.rule.type.unit)
        figures = FIGURES if step.origin == Origin.COMPUTED else typed_figures(step.value / unit.factor)
        # A ratio just above 1 may be a check's utilisation, which must not look like a pass.
        while not unit.text and not at_most(step.value, 1) and format_number(step.value, figures) == "1":
            figures += 1
        return figures

    def digits(self, step: Step) -> str:
        """Spell the number of a step, without its unit."""
        assert isinstance(step.value, float)
        if step.rule.is_check:
            return format_utilisation(step.value)
        return format_number(step.value / self.unit(step.rule.type.unit).factor, self.figures(step))

    def value(self, step: Step, with_unit: bool = True) -> str:
        """Spell the value of a step."""
        if not isinstance(step.value, float):
            return self.spelt(step.value, step.rule.type)
        return number_text(self.digits(step), self.unit(step.rule.type.unit) if with_unit else NO_UNIT)

    def spelt(self, value: MaybeValue, value_type: ValueType) -> str:
        """Spell any value as text."""
        if isinstance(value, Unknown):
            return VERDICT_LABELS[value.state].say(self.language)
        if isinstance(value, bool):
            return self.word("yes" if value else "no")
        if isinstance(value, float):
            unit = self.unit(value_type.unit)
            return number_text(format_number(value / unit.factor, typed_figures(value / unit.factor)), unit)
        title = value_type.choices.title(value).say(self.language) if value_type.choices else value
        # A short key, such as a class or a grade, is how the standard knows the choice.
        spellings = value_type.choices.spellings if value_type.choices else {}
        letters = (word for word in re.split("[ :,]", title) if len(word) <= 2)
        is_code = len(value) <= 2 and value not in (spellings.get(spelling_key(word)) for word in letters)
        return Prose(f"{value} ({title})" if is_code and title != value else title)
