"""Remember the last case of each kind, from which the next takes the steps that are the same in both.

A step follows from its rule, from which ids are given, and from the values that it reads. Cases of one kind have the
same rules and give the same ids, so only those values have to be compared. Of the earlier cases of its kind, a case
takes the last that made the same choices, such as the section and the grade, since that leaves the most steps to take.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from clausebook.errors import InputError
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.trace import InputValue, MaybeValue, Step, rests_on
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import Program

MAX_KINDS = 1024
MAX_STEPS = 600  # a longer trace is of a long list, and would hold much memory for little gain


class Course(NamedTuple):
    """What two cases share if each of their steps reads the same ids, whatever the values."""

    probed: frozenset[str]
    roots: list[str]  # the ids of the results, checks and notices
    relied: set[str]  # and of all that those rest on
    is_relied: bytes  # the same, as yes or no for each step in order


class Precedent:
    """The last case that made some choices. Threads may share it, since the case is replaced whole."""

    def __init__(self, of_kind: "Precedent | None" = None) -> None:
        self._of_kind = of_kind or self  # the last of its kind, whatever that chose
        # A case with rows keeps only the steps that are apart from them, and no course.
        self._last: tuple[Mapping[str, Step], Course | None] = of_kind._last if of_kind else ({}, None)

    def start(self, program: Program, given: dict[str, InputValue]) -> tuple[Evaluator, Course | None]:
        """Make the evaluator of a new case, with the steps of the last brought up to date.

        If they all read what they read before, they are the trace already, and their course comes with them. If not,
        the evaluator takes those that the case asks for, so that the trace is the same as with no precedent.
        """
        steps, course = self._last
        evaluator = Evaluator(program, given)
        try:
            same_course = _bring_up_to_date(evaluator, steps)
        except (InputError, RecursionError):  # perhaps in a step that this case does not need
            return Evaluator(program, given), None
        if same_course and course:
            evaluator.probed.update(course.probed)
            return evaluator, course
        return Evaluator(program, given, _apart_from_rows(evaluator)), None

    def finish(self, evaluator: Evaluator, course: Course | None, roots: list[str]) -> Course:
        """Keep a finished case, and return its course. `course` is the one that it started with."""
        if not course or course.roots != roots:
            relied = rests_on(evaluator.steps, roots)
            course = Course(
                frozenset(evaluator.probed), roots, relied, bytes(map(relied.__contains__, evaluator.steps))
            )
        if len(evaluator.steps) <= MAX_STEPS:
            self._last = self._of_kind._last = _apart_from_rows(evaluator), None if evaluator.has_rows else course
        return course


def _bring_up_to_date(evaluator: Evaluator, last: Mapping[str, Step]) -> bool:
    """Take each step whose operands have not changed, and evaluate the others. Tell whether all read as they did."""
    steps, given = evaluator.steps, evaluator.given
    changed: set[str] = set()
    same_course = True
    for id, earlier in last.items():
        # The step of a given value holds its place and its reason, so an equal value is not enough.
        if changed.isdisjoint(earlier.reads) and (earlier.given is None or earlier.given is given.get(id)):
            steps[id] = earlier
            continue
        step = evaluator.step(id)
        if not (step.value is earlier.value or (step.value and step.value == earlier.value)):  # 0.0 would equal -0.0
            changed.add(id)
        if step.reads == earlier.reads and step.probed == earlier.probed:
            step.reads = earlier.reads  # one list serves both, which saves a long project much memory
        else:
            same_course = False
    return same_course


def _apart_from_rows(evaluator: Evaluator) -> Mapping[str, Step]:
    """Leave out the steps of rows, and all that rest on them. Rows share their totals, so their order matters."""
    if not evaluator.has_rows:
        return evaluator.steps
    apart: dict[str, Step] = {}
    for id, step in evaluator.steps.items():
        if not step.slot.each and all(map(apart.__contains__, step.reads)):
            apart[id] = step
    return apart


def precedent_for(plan: Plan, given: Mapping[str, InputValue], wanted: tuple[str, ...]) -> Precedent:
    """Find the precedent of a case. That of a new kind has no steps."""
    if len(given) > MAX_STEPS:
        return Precedent()
    choices = [None if type(each.value) is float else (each.value, each.is_blank) for each in given.values()]
    return _with_choices(plan, wanted, tuple(given), tuple(choices))


@lru_cache(maxsize=MAX_KINDS)
def _with_choices(
    plan: Plan, wanted: tuple[str, ...], ids: tuple[str, ...], choices: tuple[tuple[MaybeValue, bool] | None, ...]
) -> Precedent:
    blanks = tuple(id for id, choice in zip(ids, choices, strict=True) if choice and choice[1])
    return Precedent(_of_kind(plan, wanted, ids, blanks))


@lru_cache(maxsize=MAX_KINDS)
def _of_kind(*kind: object) -> Precedent:
    return Precedent()
