"""Compile the text of a formula to its checked, runnable form."""

from functools import lru_cache

from clausebook.language import tree
from clausebook.language.codegen import runnable
from clausebook.language.parse import parse
from clausebook.language.pitfalls import date_warnings, nested_sum_warnings
from clausebook.language.typecheck import NUMBER, Checker, ExprType, Namespace, agree
from clausebook.language.units import NO_UNIT, Unit
from clausebook.messages import message

_parsed = lru_cache(maxsize=10_000)(parse)  # editions have most of their formulas in common


def compile_formula(
    text: str,
    namespace: Namespace,
    wanted: ExprType | None = None,
    each: str = "",
    fixed: dict[str, Unit] | None = None,
    unit: Unit = NO_UNIT,
) -> tuple[tree.Formula, ExprType]:
    """Parse and check a formula, and generate its code.

    With `fixed` units, the formula works on pure numbers and its result is a number of `unit`.
    """
    checker = Checker(text, namespace, each, fixed or {})
    checked, expr_type = checker.check(_parsed(text), wanted.choices if wanted else None)
    if fixed:
        agree(expr_type, NUMBER, message("formula.in_fixed_formula", where=checker.where))
        expr_type = ExprType("number", unit.dimension)
    if wanted:
        agree(expr_type, wanted, checker.where)
        checker.warn_of_bare_numbers(() if fixed else (checked,), wanted.scale)
    parts = list(tree.walk(checked))
    names = [part.name for part in parts if isinstance(part, tree.Name)]
    names += [part.list for part in parts if isinstance(part, tree.Aggregate)]
    probes = [part.name for part in parts if isinstance(part, tree.IsGiven)]
    code = runnable(checked, unit.factor if fixed else 1.0)
    written = " ".join(text.split())
    warnings = (*checker.warnings, *date_warnings(written), *nested_sum_warnings(checked))
    lists = tuple(dict.fromkeys(names)), tuple(dict.fromkeys(probes))
    return tree.Formula(written, checked, code, *lists, warnings), expr_type
