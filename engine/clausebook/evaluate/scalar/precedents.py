"""Remember the last case of each kind, from which the next takes the steps that are the same in both.

A step follows from its rule, from which ids are given, and from the values that it reads. Cases of one kind have the
same rules and give the same ids, so only those values have to be compared; and of a number that the step only compared
with zero, only the sign. Of the earlier cases of its kind, a case takes the last that made the same choices, such as
the section and the grade, since that leaves the most steps to take.
"""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from functools import lru_cache
from itertools import filterfalse
from math import inf
from typing import NamedTuple

from clausebook.errors import InputError
from clausebook.evaluate.scalar.courses import Basis, Course, Courses, Steps, basis_of
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.scalar.readings import Readings
from clausebook.evaluate.trace import InputValue, MaybeValue, Step
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import Program

MAX_KINDS = 1024
MAX_STEPS = 600  # a longer trace is of a long list, and would hold much memory for little gain


class _Case(NamedTuple):
    given: Mapping[str, InputValue]
    steps: Steps  # of a case with rows, only those that are apart from them
    bits: dict[str, int]  # of each step's reading, in the same order
    course: Course | None  # a case with rows has none


class Precedent:
    """The last case that made some choices. Threads may share it, since the case is replaced whole."""

    def __init__(self, courses: Courses | None = None) -> None:
        self.courses = courses or Courses()
        self._of_kind = self  # the last of its kind, whatever that chose
        self._last: _Case | None = None

    def run(
        self, program: Program, given: dict[str, InputValue], roots_of: Callable[[Evaluator], Iterable[Step]]
    ) -> tuple[Evaluator, Basis]:
        """Evaluate a case and keep it, so that neither its steps nor its given values may be changed afterwards.

        `roots_of` asks for the same outputs in every case, and lists the steps whose basis is wanted.
        """
        evaluator, bits, course = self._start(program, given)
        roots = tuple([step.id for step in roots_of(evaluator)])
        if len(evaluator.steps) <= MAX_STEPS:
            steps = _apart_from_rows(evaluator)
            if not course:
                bits = {id: bits.get(id) or self.courses.readings.bit(step) for id, step in steps.items()}
                course = None if evaluator.has_rows else self.courses.keep(Course(bits, evaluator.probed))
            self._last = self._of_kind._last = _Case(given, steps, course.bits if course else bits, course)
        return evaluator, course.basis(evaluator.steps, roots) if course else basis_of(evaluator.steps, roots)

    def _start(self, program: Program, given: dict[str, InputValue]) -> tuple[Evaluator, dict[str, int], Course | None]:
        """Make the evaluator of a new case, with the steps of the last brought up to date, and give their bits.

        If they hold a known course, the trace is complete, and the course comes with it. If not, the evaluator takes
        the steps that the case asks for. Either way the trace is the same as with no precedent.
        """
        last, updated, readings = self._last, Evaluator(program, given), self.courses.readings
        if not last:
            return updated, {}, None
        try:
            turned = _bring_up_to_date(updated, last, readings)
        except (InputError, RecursionError):  # perhaps in a step that this case does not need
            return Evaluator(program, given), {}, None
        steps, bits, course = updated.steps, last.bits, last.course
        apart = _apart_from_rows(updated)  # the steps of rows are never kept, and would fill the index
        if turned:
            more = filterfalse(bits.__contains__, apart)
            bits = bits | {id: readings.bit(steps[id]) for id in (*turned, *more)}
            course = course and self.courses.within(sum(bits.values()))
        if not course:
            return Evaluator(program, given, apart), bits, None
        evaluator = Evaluator(program, given)
        evaluator.steps = dict(zip(course.bits, map(steps.__getitem__, course.bits), strict=True)) if turned else steps
        evaluator.probed.update(course.probed)
        return evaluator, bits, course


def _bring_up_to_date(evaluator: Evaluator, last: _Case, readings: Readings) -> list[str]:
    """Take each step whose operands have not changed, and evaluate the others. List those that read differently."""
    steps, readers, size_readers = evaluator.steps, readings.readers, readings.size_readers
    stale, turned = 0, []
    for id, value in evaluator.given.items():
        if value is not last.given[id]:  # a step holds its place and its reason too, so an equal value is not enough
            stale |= readings.holders.get(id, 0)
    # The list fetches all the steps into the processor's cache at once, which is quicker than one in each turn.
    for id, earlier, bit in zip(last.steps, list(last.steps.values()), last.bits.values(), strict=True):
        if not stale & bit:
            steps[id] = earlier
            continue
        step = evaluator.step(id)
        now, was = step.value, earlier.value
        if type(now) is float and type(was) is float and 0 < now * was < inf:  # both finite, and of one sign
            if now != was and id in size_readers:
                stale |= size_readers[id]
        elif id in readers and not (now is was or (now and now == was)):  # 0.0 would equal -0.0
            stale |= readers[id]
        # The parts of a reading, compared in place: to look up its bit would be slower.
        if step.reads == earlier.reads and step.sign_reads == earlier.sign_reads and step.probed == earlier.probed:
            step.reads, step.sign_reads = earlier.reads, earlier.sign_reads  # shared, which saves a project much memory
        else:
            turned.append(id)
    return turned


def _apart_from_rows(evaluator: Evaluator) -> Steps:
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
    precedent = _with_choices(plan, wanted, tuple(given), tuple(choices))
    if precedent.courses.readings.is_full:  # so later cases start afresh
        for cache in (_with_choices, _of_kind, _courses_of):
            cache.cache_clear()
    return precedent


@lru_cache(maxsize=MAX_KINDS)
def _with_choices(
    plan: Plan, wanted: tuple[str, ...], ids: tuple[str, ...], choices: tuple[tuple[MaybeValue, bool] | None, ...]
) -> Precedent:
    blanks = tuple(id for id, choice in zip(ids, choices, strict=True) if choice and choice[1])
    # A copy starts from the last case of the kind, and passes its own cases back.
    return copy(_of_kind(plan, wanted, ids, blanks))


@lru_cache(maxsize=MAX_KINDS)
def _of_kind(plan: Plan, wanted: tuple[str, ...], *ids: tuple[str, ...]) -> Precedent:
    return Precedent(_courses_of(plan, wanted))


@lru_cache(maxsize=64)
def _courses_of(plan: Plan, wanted: tuple[str, ...]) -> Courses:
    return Courses()
