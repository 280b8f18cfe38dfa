"""Remember the courses that the cases of a calculation have taken: which steps a trace holds, and in what order.

Evaluation goes from the same outputs down through the ids that each step reads, so the readings settle the course,
whatever the values. Thousands of cases take a few dozen courses, and to recognise one is far quicker than to walk it.
"""

from collections.abc import Iterable, Mapping
from itertools import filterfalse
from typing import NamedTuple

from clausebook.evaluate.scalar.readings import Readings
from clausebook.evaluate.trace import Step, rests_on

MAX_COURSES = 128

Steps = Mapping[str, Step]


class Basis(NamedTuple):
    """The steps on which the results, checks and notices rest."""

    ids: set[str]
    marks: bytes  # the same, as yes or no for each step of the trace in order


def basis_of(steps: Steps, roots: Iterable[str]) -> Basis:
    """Find the steps on which some of them rest."""
    ids = rests_on(steps, roots)
    return Basis(ids, bytes(map(ids.__contains__, steps)))


class Course:
    """What the traces of cases without rows share if they have the same readings."""

    def __init__(self, steps: Steps, bits: list[int]) -> None:
        self.ids = tuple(steps)
        self.bits = bits  # of each step's reading, in order
        self.readings = sum(bits)
        self.probed = frozenset(id for step in steps.values() for id in step.probed)
        self._bases: dict[tuple[str, ...], Basis] = {}  # by the roots, which differ as notices come and go

    def basis(self, steps: Steps, roots: tuple[str, ...]) -> Basis:
        """Find the basis of a case that took this course."""
        return self._bases.get(roots) or self._bases.setdefault(roots, basis_of(steps, roots))


class Courses:
    """The latest courses of cases that ask for the same outputs. Threads may share it."""

    def __init__(self) -> None:
        self.readings = Readings()
        self._known: tuple[Course, ...] = ()  # replaced whole, so that a search is never disturbed

    def of(self, steps: Steps) -> Course:
        """Find the course of a whole trace, and keep it if it is new."""
        bits = self.readings.bits(steps.values())
        if not (course := self._within(sum(bits))):
            course = Course(steps, bits)
            self._known = (*self._known, course)[-MAX_COURSES:]
        return course

    def after_turns(self, before: Course, old: Steps, new: Steps, turned: list[str]) -> Course | None:
        """Find the course of a case, if it is known, among steps of which the case may not need all.

        `old` took the course `before`. `new` has the same ids, and any more that they read. Only the `turned` ones
        read differently.
        """
        dropped = self.readings.known(map(old.__getitem__, turned))
        added = self.readings.known(map(new.__getitem__, (*turned, *filterfalse(old.__contains__, new))))
        return self._within(before.readings & ~dropped | added)

    def _within(self, readings: int) -> Course | None:
        for course in self._known:
            if course.readings & readings == course.readings:
                return course
        return None
