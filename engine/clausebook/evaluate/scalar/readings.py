"""Index what the steps of a calculation's cases have read, so that a change leads straight to those that it reaches.

A reading is a step without its values: its id, the ids that it read and probed, and which it read only for their sign.
Each distinct reading has one bit. A set of them is then an int, which is far quicker to join and test than a set.
"""

from threading import Lock

from clausebook.evaluate.trace import Step

MAX_READINGS = 4096  # many `if`s in one formula could give a new one each case


class Readings:
    """The readings of cases that ask for the same outputs. Threads may share it."""

    def __init__(self) -> None:
        # Each maps an id to a set of readings.
        self.readers: dict[str, int] = {}
        self.size_readers: dict[str, int] = {}  # those readers that need more of a number than its sign
        self.holders: dict[str, int] = {}  # the steps that may hold the value given under the id
        self._bits: dict[tuple[object, ...], int] = {}
        self._adding = Lock()

    @property
    def is_full(self) -> bool:
        """Tell whether it has grown so large that a new one should take its place."""
        return len(self._bits) >= MAX_READINGS

    def bit(self, step: Step) -> int:
        """Return the bit of a step's reading, which is added if it is new."""
        return self._bits.get(_reading(step)) or self._add(step)

    def _add(self, step: Step) -> int:
        with self._adding:
            bit = self._bits.get(_reading(step)) or 1 << len(self._bits)
            sizes = [id for id in step.reads if step.reads.count(id) > step.sign_reads.count(id)]
            # In a row's context, a step probes the value that is given outside, and takes it.
            held = (step.id, *step.probed) if step.slot.inherits else (step.id,)
            for index, ids in ((self.readers, step.reads), (self.size_readers, sizes), (self.holders, held)):
                for id in ids:
                    index[id] = index.get(id, 0) | bit
            self._bits[_reading(step)] = bit  # last, so that no thread finds a bit that is not in the indexes yet
        return bit


def _reading(step: Step) -> tuple[object, ...]:
    """Make the key of a step's reading. `precedents._bring_up_to_date` must compare the same parts."""
    return step.id, step.probed, step.sign_reads, *step.reads
