"""Find the verdict, utilisation and governing check of each row of a block."""

from typing import Any, NamedTuple

import numpy as np

from clausebook.enums import State, Verdict
from clausebook.evaluate import verdicts
from clausebook.evaluate.semantics import (
    is_not_applicable,
)
from clausebook.evaluate.states import gather
from clausebook.evaluate.vector.array_math import maximum
from clausebook.evaluate.vector.evaluator import VectorEvaluator
from clausebook.evaluate.vector.list_rows import states_of, worst_row
from clausebook.evaluate.vector.masked_column import (
    Codes,
    Column,
    Mask,
    collapse_mask,
    known_rows,
    least,
    select,
    where_is,
)
from clausebook.language.quantities import at_most
from clausebook.rulebook.model import Rule

_RANK = {verdict: np.uint8(rank) for rank, verdict in enumerate(verdicts.VERDICTS)}


class Judgement(NamedTuple):
    """The outcome of a block. Each field is one value for all rows, or an array."""

    rank: Any  # a position in VERDICTS
    utilisation: Any  # NaN where there is none
    governing: Any  # a position among the keys, from 1; 0 for none
    problem: Codes


class _Tally:
    """Collects the mandatory checks of a block, one at a time."""

    def __init__(self) -> None:
        self.checked: Any = False  # the rows on which some check could be made
        self.utilisation: Any = None  # -1 on a row that has none yet
        self.highest: Any = np.uint16(0)  # the number of the check that has that utilisation
        self.failures: list[tuple[bool, int, Mask]] = []  # of checks that can fail with no utilisation above 1

    def add(self, number: int, rule: Rule, column: Column) -> None:
        known = known_rows(column)
        self.checked = True if known is True else self.checked | known
        is_ratio = rule.type.is_number
        if is_ratio:
            ratio = select(known, Column(column.data), Column(-1.0)).data
            higher = known if self.utilisation is None else ratio > self.utilisation
            self.highest = maximum(self.highest, higher * np.uint16(number))
            self.utilisation = ratio if self.utilisation is None else maximum(self.utilisation, ratio)
        if not is_ratio or getattr(rule.body, "strict", False):
            rows = where_is(Column(verdicts.holds(rule, column.data), column.codes), False)
            if rows is not False:
                self.failures.append((not is_ratio, number, rows))

    def failed_and_governing(self) -> tuple[Any, Any]:
        failed: Any = np.False_ if self.utilisation is None else np.logical_not(at_most(self.utilisation, 1.0))
        governing = self.highest
        for _, number, rows in sorted(self.failures, key=lambda failure: failure[:2]):
            governing, failed = np.where(rows & ~failed, number, governing), failed | rows
        return failed, governing

    def utilisation_or_nan(self) -> Any:
        if self.utilisation is None:
            return np.nan
        if least(self.highest) > 0:
            return self.utilisation
        return select(collapse_mask(self.highest == 0), Column(np.nan), Column(self.utilisation)).data


def judge(evaluator: VectorEvaluator, keys: tuple[str, ...], whole: bool, conflicts: Codes = 0) -> Judgement:
    """Judge each row by these results and checks, and by its conflicts. Only a `whole` calculation can pass."""
    codebook = evaluator.codebook
    tally = _Tally()
    problem: Codes = 0
    for number, key in enumerate(keys, 1):
        rule, column = evaluator.program.slot(key).rule, states_of(evaluator, key)
        if not column.is_known:
            undecided = codebook.changed(column.codes, lambda unknown: None if is_not_applicable(unknown) else unknown)
            problem = codebook.merged(problem, undecided, gather)
        if rule.is_check and not rule.advisory and not (worst := worst_row(evaluator, key).column).is_unknown:
            tally.add(number, rule, worst)
    problem = codebook.merged(problem, conflicts, gather)
    failed, governing = tally.failed_and_governing()
    rank = maximum(failed * _RANK[Verdict.FAIL], (tally.checked & whole) * _RANK[Verdict.PASS])
    if not Column(False, problem).is_known:
        beyond = codebook.test(problem, lambda unknown: unknown.state == State.OUT_OF_SCOPE)
        rank = maximum(rank, (problem != 0) * _RANK[Verdict.INCOMPLETE])
        rank = maximum(rank, beyond * _RANK[Verdict.OUT_OF_SCOPE])
    return Judgement(rank, tally.utilisation_or_nan(), governing, problem)
