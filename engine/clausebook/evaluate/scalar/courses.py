"""Remember the courses that the cases of a calculation have taken: which steps a trace holds, and which reads which.

Evaluation goes from the same outputs down through the ids that each step reads, so those readings settle the course,
whatever the values. Thousands of cases take a few dozen courses, and to recognise one is far quicker than to walk it.
"""

from collections.abc import Iterable, Mapping
from itertools import count, filterfalse
from typing import NamedTuple

from clausebook.evaluate.trace import Step, rests_on

MAX_COURSES = 128

Steps = Mapping[str, Step]
Readings = int  # a set of readings, with one bit for each: searching sets of tuples would cost more than it saves


class Basis(NamedTuple):
    """The steps on which the results, checks and notices rest."""

    ids: set[str]
    marks: bytes  # the same, as yes or no for each step of the trace in order


def basis_of(steps: Steps, roots: Iterable[str]) -> Basis:
    """Find the steps on which some of them rest."""
    ids = rests_on(steps, roots)
    return Basis(ids, bytes(map(ids.__contains__, steps)))


class Course:
    """What cases share if each of their steps reads the same ids."""

    def __init__(self, steps: Steps, readings: Readings, is_whole: bool) -> None:
        self.readings = readings
        self.is_whole = is_whole  # no, if the trace had rows, and these are only the steps apart from them
        self.ids = tuple(steps)
        self.probed = frozenset(id for step in steps.values() for id in step.probed)
        # These may hold a value that is given under another id, outside their context.
        self.inheriting = [id for id, step in steps.items() if step.probed and step.slot.inherits]
        self.readers: dict[str, list[str]] = {}  # by the id that they read
        self.size_readers: dict[str, list[str]] = {}  # those of them that need more of a number than its sign
        for step in steps.values():
            for id in set(step.reads):
                self.readers.setdefault(id, []).append(step.id)
                if step.reads.count(id) > step.sign_reads.count(id):
                    self.size_readers.setdefault(id, []).append(step.id)
        self._bases: dict[tuple[str, ...], Basis] = {}  # by the roots, which differ as notices come and go

    def basis(self, steps: Steps, roots: tuple[str, ...]) -> Basis:
        """Find the basis of a case whose whole trace took this course."""
        return self._bases.get(roots) or self._bases.setdefault(roots, basis_of(steps, roots))


class Courses:
    """The latest courses of cases that ask for the same outputs. Threads may share it."""

    def __init__(self) -> None:
        self._known: tuple[Course, ...] = ()  # replaced whole, so that a search is never disturbed
        self._bits: dict[tuple[object, ...], int] = {}  # the number of each reading's bit
        self._unused_bits = count(1)

    def of(self, steps: Steps, is_whole: bool) -> Course:
        """Find the course that some steps took, and keep it if it is new."""
        readings = self._readings(steps.values())
        for course in self._known:
            if course.readings == readings and course.is_whole == is_whole:
                return course
        course = Course(steps, readings, is_whole)
        self._known = (*self._known, course)[-MAX_COURSES:]
        return course

    def after_turns(self, before: Course, old: Steps, new: Steps, turned: list[str]) -> Course | None:
        """Find the whole course of a case, if it is known, among steps of which the case may not need all.

        `old` took the course `before`. `new` has the same ids, and any more that they read. Only the `turned` ones
        read differently.
        """
        readings = before.readings & ~self._readings(map(old.__getitem__, turned))
        readings |= self._readings(map(new.__getitem__, (*turned, *filterfalse(old.__contains__, new))))
        for course in self._known:
            if course.readings & readings == course.readings and course.is_whole:
                return course
        return None

    def _readings(self, steps: Iterable[Step]) -> Readings:
        readings, bits = 0, self._bits
        for step in steps:
            reading = (step.id, step.probed, step.sign_reads, *step.reads)
            readings |= 1 << (bits.get(reading) or bits.setdefault(reading, next(self._unused_bits)))
        return readings
