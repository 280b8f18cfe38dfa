import math

import pytest

from clausebook import InputError
from clausebook.language.quantities import format_number, format_utilisation, parse_quantity
from clausebook.language.scalar_math import COMPARISONS, RELATIONS, comparison_with
from clausebook.language.units import parse_unit

G = 9.80665


def read(text, unit):
    return parse_quantity(text, parse_unit(unit))


@pytest.mark.parametrize(
    ("text", "unit", "in_base_units"),
    [
        ("24m", "m", 24),
        ("2400 CM", "m", 24),
        ("24\u00a0m", "m", 24),
        ("\u200f24 מ'\u200e", "m", 24),
        ("8 מ״מ", "m", 0.008),
        ("52,000 kN", "kN", 52e6),
        ("52 000 kN", "kN", 52e6),
        ("1,234,567.5 N", "kN", 1234567.5),
        ("5,600 mm", "m", 5.6),
        ("−12.5 kNm", "kNm", -12500),
        ("3 kN-m", "kNm", 3000),
        ("3 KN.m", "kNm", 3000),
        ("2 t·m", "kNm", 2000 * G),
        ("2 tm", "kNm", 2000 * G),
        ("5 tonf", "kN", 5000 * G),
        ("5 ton", "kN", 5000 * G),
        ("5 טון", "kN", 5000 * G),
        ("2400 kg/cm2", "MPa", 2400 * G * 1e4),
        ("235 N/mm²", "MPa", 235e6),
        ("235 Mpa", "MPa", 235e6),
        ("8356 cm^4", "cm4", 8356e-8),
        ("7850 kg/m3", "t/m3", 7850),
        ("1e3 mm", "m", 1),
        (".5 s", "s", 0.5),
        ("5%", "%", 0.05),
        ("180°", "deg", math.pi),
        ("0.2 g", "g", 0.2),
        ("0.2", "g", 0.2),
    ],
)
def test_spellings(text, unit, in_base_units):
    assert read(text, unit) == pytest.approx(in_base_units, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("24", "m", "needs a unit"),
        ("5", "%", "needs a unit"),
        ("45", "deg", "needs a unit"),
        ("45 %", "deg", "wrong kind of unit"),
        ("24 kN", "m", "wrong kind of unit"),
        ("4 %", "", "pure number"),
        ("24 furlong", "m", "unknown unit"),
        ("3 mN", "kN", "unknown unit"),
        ("nan", "", "not a number"),
        ("inf m", "m", "not a number"),
        ("1e999 m", "m", "finite"),
        ("1.2.3 m", "m", "not a number"),
        ("1:20", "", "unknown unit"),
        ("1/2", "", "unknown unit"),
        ("2 4 m", "m", "not a number"),
        ("24,5 m", "m", "ambiguous"),
        ("0,220", "", "ambiguous"),
        ("3,500", "", "ambiguous"),
        ("1,250 s", "s", "ambiguous"),
        ("5,600 m", "m", "ambiguous"),
        ("1.234,5 kN", "kN", "ambiguous"),
        ("52.000.000 N", "kN", "not a number"),
    ],
)
def test_refusals(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        read(text, unit)


@pytest.mark.parametrize(
    ("number", "shown"),
    [(0, "0"), (0.16908, "0.1691"), (8791.97, "8792"), (125440.2, "125440"), (-2.5, "-2.5"), (1.5e12, "1.5e12")],
)
def test_numbers_as_shown(number, shown):
    assert format_number(number) == shown


@pytest.mark.parametrize(("ratio", "shown"), [(1.004, "1.004"), (1.0000001, "1.001"), (1, "1.000"), (0.5, "0.500")])
def test_a_failure_never_shows_as_one(ratio, shown):
    assert format_utilisation(ratio) == shown


@pytest.mark.parametrize("sign", RELATIONS)
@pytest.mark.parametrize("number", [0.0, 1.0, 0.3, 235e6])
def test_a_comparison_with_a_number_has_the_tolerance_of_any_other(sign, number):
    values = [number * (1 + share) for share in (-1e-9, -1.1e-12, -0.9e-12, 0, 0.9e-12, 1.1e-12, 1e-9)] + [
        -1e-300,
        1e-300,
    ]
    expected = [COMPARISONS[RELATIONS[sign]](value, number) for value in values]
    assert list(map(comparison_with(sign, number), values)) == expected
    assert set(expected) == {True, False}
