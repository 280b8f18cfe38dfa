"""Remember the courses that the cases of a calculation have taken: which steps a trace holds, and in what order.

Evaluation goes from the same outputs down through the ids that each step reads, so the readings settle the course,
whatever the values. Like cases take few courses, and to recognise one is far quicker than to walk it.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from clausebook.evaluate.scalar.readings import Readings
from clausebook.evaluate.trace import Step, rests_on

MAX_COURSES = 128
MAX_BASES = 8  # of one course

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

    def __init__(self, bits: dict[str, int], probed: Iterable[str]) -> None:
        self.bits = bits  # of each step's reading, by id, in the order of the trace
        self.readings = sum(bits.values())
        self.probed = frozenset(probed)
        self._bases: dict[tuple[str, ...], Basis] = {}  # by the roots, which differ as notices come and go

    def basis(self, steps: Steps, roots: tuple[str, ...]) -> Basis:
        """Find the basis of a case that took this course."""
        if not (basis := self._bases.get(roots)):
            if len(self._bases) >= MAX_BASES:
                self._bases.clear()
            basis = self._bases[roots] = basis_of(steps, roots)
        return basis


class Courses:
    """The latest courses of cases that ask for the same outputs. Threads may share it."""

    def __init__(self) -> None:
        self.readings = Readings()
        self._known: dict[int, Course] = {}  # by their readings. Replaced whole, so that a search is never disturbed

    def keep(self, course: Course) -> Course:
        """Keep a course and return it, or else the same one that is known already."""
        known = self._known
        if course.readings not in known:
            known = known | {course.readings: course}
            if len(known) > MAX_COURSES:
                del known[next(iter(known))]
            self._known = known
        return known[course.readings]

    def within(self, readings: int) -> Course | None:
        """Find the course of a case, if it is known, from readings of which the case may not need all."""
        known = self._known
        for each in known:
            if each & readings == each:
                return known[each]
        return None
