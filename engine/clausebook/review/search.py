"""Explore one calculation. Cases that take a new way, or show more than any before, are varied further."""

import math
import random
from collections import Counter, deque
from collections.abc import Iterator
from typing import NamedTuple

from clausebook.enums import Origin, State, Verdict
from clausebook.evaluate.examples import parts_taken
from clausebook.evaluate.jumps import way_of
from clausebook.evaluate.sampling import DECIDED
from clausebook.evaluate.trace import Step, rests_on
from clausebook.evaluate.verdicts import holds
from clausebook.review.boundaries import COARSE, EXACT, Line, Point
from clausebook.review.cases import Case, rule_at
from clausebook.review.comparison import Comparison, Outcome
from clausebook.review.findings import Kind
from clausebook.review.jumps import Crossing, Edge, decides, differs, is_new, is_unmarked_jump
from clausebook.review.new_thresholds import Aim, new_thresholds
from clausebook.review.observations import VERDICT_TURNS, Topic, faults_in, leads, observe
from clausebook.review.sweeps import sweep, work_of_sweep
from clausebook.review.variation import Variation
from clausebook.rulebook.link.program import without_rows

_ROUNDS = 6
_QUESTIONS = 10  # times that a case is run again with what it lacked
_TRIES = {True: 5, False: 2}  # lines on which a boundary is narrowed: of a changed rule, and of one that reads it
_TRIES_IF_SUSPECT = 10
_LINES = 3  # inputs that one scan moves
_IDLE = 30  # the work charged to a stage that finds nothing to do

_KeyAndWay = tuple[str, object]


class Best(NamedTuple):
    """The case with the highest score on a topic."""

    score: float
    outcome: Outcome


class Search:
    """The state of the exploration of one calculation."""

    def __init__(self, comparison: Comparison, seed: int) -> None:
        self.comparison = comparison
        self._rng = random.Random(f"{seed} {comparison.plan.name} {comparison.new.wanted}")
        self._variation = Variation(comparison, self._rng)
        self.best: dict[Topic, Best] = {}
        self.old_faults: set[Topic] = set()
        self.taken: set[tuple[str, str]] = set()  # the names of changed rules, each with a part of it
        self.checked: Counter[str] = Counter()  # how often each changed check had a value, by name
        self.failed: set[str] = set()
        self.boundaries: Counter[Edge] = Counter()
        self._jumps: dict[Edge, Crossing | None] = {}  # None if the old edition jumps there too
        self._leads: dict[Topic, Best] = {}
        self._ways: dict[_KeyAndWay, Outcome] = {}
        self._changed_ways: dict[_KeyAndWay, Outcome] = {}
        self._deciding: set[_KeyAndWay] = set()
        self._work = 0  # that the whole search may take
        self._scans: Counter[_KeyAndWay] = Counter()
        rules = {without_rows(key): slot.rule for key, slot in comparison.new.slots.items()}
        self._thresholds = {key: new for key, rule in rules.items() if (new := new_thresholds(comparison.change, rule))}

    @property
    def jumps(self) -> list[Crossing]:
        """List the jumps that the new edition brings."""
        return [crossing for crossing in self._jumps.values() if crossing]

    def explore(self, work: int) -> None:
        """Explore until this many steps have been evaluated."""
        deque(self.rounds(work), 0)

    def rounds(self, work: int) -> Iterator[float]:
        """Explore, and after each round give the share of the work that is done."""
        comparison, variation, self._work = self.comparison, self._variation, work
        starts = variation.own_examples if comparison.new.wanted else variation.starts
        for case in self._rng.sample(starts, min(len(starts), 40)) or [{}] * 5:
            self._visit_answered(case, None)
        stages = {self._vary: 0.3, self._scan: 0.18, self._sweep: 0.34, self._combine: 0.08}  # shares of the work
        stages |= {self._aim: 0.15} if self._thresholds else {}
        spent = dict.fromkeys(stages, 0)
        for number in range(1, _ROUNDS + 1):
            for stage, share in stages.items():
                while spent[stage] < share * work * number / _ROUNDS:
                    start = comparison.work
                    stage()
                    spent[stage] += max(comparison.work - start, _IDLE)
            self._turn_verdicts(comparison.work + 0.1 * work / _ROUNDS)
            yield number / _ROUNDS

    def _parent(self) -> Outcome:
        chance, rng = self._rng.random(), self._rng
        if chance < 0.35 and (records := [*self.best.values(), *self._leads.values()]):
            return rng.choice(records).outcome
        return rng.choice(list((self._changed_ways if chance < 0.75 and self._changed_ways else self._ways).values()))

    def _vary(self) -> None:
        if not self._ways:
            self._visit_answered({}, None)
            return
        parent = self._parent()
        self._visit_answered(self._variation.varied(parent), parent)

    def _scan(self) -> None:
        """Move one input far enough to change the way of a rule, and narrow in on the boundary between."""
        if not (ways := self._changed_ways if self._changed_ways and self._rng.random() < 0.75 else self._ways):
            return
        comparison = self.comparison
        open_ways = [way for way in ways if way in self._deciding and way[0] in comparison.watched]
        if not open_ways:
            return
        way = min(self._rng.sample(open_ways, min(len(open_ways), 8)), key=self._scans.__getitem__)
        self._scans[way] += 1
        start = ways[way]
        step = self._rng.choice([step for id, step in start.new.steps.items() if without_rows(id) == way[0]])
        read = rests_on(start.new.steps, [step.id])
        numbers = [id for id in start.case if id in read and rule_at(comparison.plan, id).type.kind == "number"]
        for id in self._rng.sample(numbers, min(len(numbers), _LINES)):
            line = Line(comparison.new, start.case, id, step, start.new.steps)
            others = (at for at in self._variation.far_from(id, start.case) if line.point(at).way != way_of(step))
            if (at := next(others, None)) is not None:
                self._narrow_between(start, self._visit(start.case | {id: at}, start), id)

    def _aim(self) -> None:
        """Move one input onto a new threshold and to each side of it, and keep a case of each region reached."""
        runner, rng = self.comparison.new, self._rng
        if not (ways := [way for way in self._changed_ways if way[0] in self._thresholds]):
            return
        start, key = self._changed_ways[way := rng.choice(ways)], way[0]
        step = rng.choice([step for id, step in start.new.steps.items() if without_rows(id) == key])
        aim, threshold = Aim(runner, start.case, start.new.steps, step), rng.choice(self._thresholds[key])
        if (step.row is None and step.slot.each) or not (ids := aim.inputs(threshold)):
            return
        values = aim.values(threshold, id := rng.choice(ids))
        self.comparison.named.update((id, at) for at in values if aim.is_written_for(threshold, id))
        for at in values:
            outcome = self._visit_answered(start.case | {id: at}, start)
            if step.id in outcome.new.steps and outcome.new.result and outcome.is_usual:
                region = Aim(runner, outcome.case, outcome.new.steps, step).region(self._thresholds[key])
                self._keep_region((key, region), outcome)

    def _keep_region(self, region: _KeyAndWay, outcome: Outcome) -> None:
        known = self._changed_ways.get(region)
        if (not known or self._replaces(outcome, known)) and not outcome.new.has_conflict:
            self._changed_ways[region] = outcome

    def _combine(self) -> None:
        """Put the inputs that move one value most into the best case of another, which they may move further too."""
        moves = [topic for topic in self.best if topic.kind in (Kind.RISE, Kind.FALL)]
        if not moves:
            self._vary()
            return
        own = [topic for topic in moves if topic.key in self.comparison.changed]
        topic = self._rng.choice(own if own and self._rng.random() < 0.5 else moves)
        giver, taker = self.best[topic].outcome, self.best[self._rng.choice(moves)].outcome
        read = rests_on(giver.new.steps, (id for id in giver.new.steps if without_rows(id) == topic.key))
        shared = (id for id in giver.case if id in read and id in taker.case and "[" not in id)
        values = {id: giver.case[id] for id in shared if rule_at(self.comparison.plan, id).type.kind != "list"}
        if (case := taker.case | values) != taker.case:
            self._visit_answered(case, taker)

    def _visit_answered(self, case: Case, near: Outcome | None) -> Outcome:
        """Visit a case, first giving it whatever the calculation asks for."""
        comparison = self.comparison
        for _ in range(_QUESTIONS if near else _QUESTIONS * 6):
            near = Outcome(comparison, case, None, comparison.run_new(case, near))
            if (case := self._variation.answered(case, near.new)) == near.case:
                break
        assert near
        return self._record(comparison.beside_old(near.case, near.new))

    def _visit(self, case: Case, near: Outcome) -> Outcome:
        return self._record(self.comparison.run(case, near))

    def _record(self, outcome: Outcome) -> Outcome:
        if outcome.old:
            self.old_faults.update(topic for topic, _ in faults_in(outcome.old))
        for topic, score, _ in observe(self.comparison, outcome):
            self._offer(self.best, topic, score, outcome)
        if outcome.new.result:
            for topic, score in leads(self.comparison, outcome) if outcome.is_usual else ():
                self._offer(self._leads, topic, score, outcome)
            self._record_ways(outcome)
        return outcome

    @staticmethod
    def _offer(records: dict[Topic, Best], topic: Topic, score: float, outcome: Outcome) -> None:
        score, best = float(f"{score:.5g}"), records.get(topic)
        is_better = not best or (score, -len(outcome.case)) > (best.score, -len(best.outcome.case))
        if is_better and not outcome.new.has_conflict:
            records[topic] = Best(score, outcome)

    def _record_ways(self, outcome: Outcome) -> None:
        comparison, run = self.comparison, outcome.new
        is_parent = outcome.is_usual or bool(comparison.new.wanted) or not self._ways
        changed, computed = comparison.changed, Origin.COMPUTED
        for id, step in run.steps.items():
            is_changed = (key := without_rows(id)) in changed
            if not is_changed and (step.origin is not computed or (step.branch is None and not step.lookup)):
                continue
            if is_changed and step.rule.is_check:
                self._record_check(step, outcome)
            ways = self._changed_ways if is_changed else self._ways
            way = (
                self._sign(step, run.verdict)
                if is_changed
                else (step.branch, step.lookup and step.lookup.cells[:1] and step.lookup.cells[0].row)
            )
            known = ways.get((key, way))
            if not known and is_changed:
                self.taken.update(
                    (step.rule.name, part) for part in parts_taken(step) if comparison.change.has(step.rule)
                )
            if is_parent and (not known or self._replaces(outcome, known)) and not run.has_conflict:
                ways[key, way] = outcome
                self._deciding.update([(key, way)] if decides(step.rule) else [])
        if is_parent and ("", run.verdict) not in self._ways and not run.has_conflict:
            self._ways["", run.verdict] = outcome

    @staticmethod
    def _sign(step: Step, verdict: str) -> object:
        """Tell apart the cases that are worth keeping for a changed rule."""
        way = way_of(step)
        is_many = step.origin != Origin.COMPUTED or step.rule.type.kind in ("integer", "list")
        return way._replace(value=None) if is_many else way, step.governing, step.origin, verdict == Verdict.PASS

    def _replaces(self, outcome: Outcome, known: Outcome) -> bool:
        """Prefer a decided case to an undecided one. Replacing some others keeps the search from standing still."""
        is_decided = outcome.new.verdict in DECIDED
        return is_decided and (known.new.verdict not in DECIDED or self._rng.random() < 0.002)

    def _record_check(self, step: Step, outcome: Outcome) -> None:
        if step.state != State.KNOWN or step.rule.name in self.failed or not outcome.is_usual:
            return
        self.checked[step.rule.name] += 1
        topic = Topic(Kind.CANNOT_FAIL, step.rule.name)
        if not holds(step.rule, step.value):
            self.failed.add(step.rule.name)
            self._leads.pop(topic, None)
        elif isinstance(step.value, float):
            self._offer(self._leads, topic, step.value, outcome)

    def _narrow_between(self, first: Outcome, second: Outcome, id: str) -> None:
        """Narrow in on one boundary that lies between two cases and has been tried the least."""
        comparison, others = self.comparison, second.new.steps
        open_edges: list[tuple[int, int, Edge, Step, Step]] = []
        for step in first.new.steps.values():
            other, key = others.get(step.id), without_rows(step.id)
            if other is None or other is step or key not in comparison.watched or step.rule.type.kind == "integer":
                continue
            if (ways := frozenset((way_of(step), way_of(other)))) and len(ways) == 2:
                edge = key, ways
                is_changed = key in comparison.changed and comparison.change.old is not None
                if self.boundaries[edge] < (_TRIES_IF_SUSPECT if self._jumps.get(edge) else _TRIES[is_changed]):
                    open_edges.append((self.boundaries[edge] - 2 * is_changed, len(open_edges), edge, step, other))
        if open_edges:
            _, _, edge, step, other = min(open_edges)
            self.boundaries[edge] += 1
            self._narrow(
                id, (first, second), (step, other), edge[0] in comparison.changed and self.boundaries[edge] < 3
            )

    def _narrow(self, id: str, outer: tuple[Outcome, Outcome], steps: tuple[Step, Step], exactly: bool) -> None:
        comparison, (start, _) = self.comparison, outer
        line = Line(comparison.new, start.case, id, steps[0], start.new.steps)
        ends = [Point(float(outcome.case[id]), step) for outcome, step in zip(outer, steps, strict=True)]
        scale = max(abs(end.at) for end in ends)
        first, second = line.narrowed(ends[0], ends[1], COARSE, scale)
        if exactly or differs(first.step, second.step):
            first, second = line.narrowed(first, second, EXACT, scale)
        sides = self._visit(start.case | {id: first.at}, start), self._visit(start.case | {id: second.at}, start)
        edge = without_rows(steps[0].id), frozenset((first.way, second.way))
        crossing = Crossing(id, steps[0].id, sides, outer)
        is_valid = all(side.new.result and (side.is_usual or comparison.change.old) for side in sides)
        if not is_valid or self._jumps.get(edge, crossing) is None or not is_unmarked_jump(comparison.change, crossing):
            return
        if not any(side.new.has_conflict for side in sides) and (answer := is_new(comparison, crossing)) is not None:
            both = (self._jumps.get(edge) or crossing, crossing)
            self._jumps[edge] = min(both, key=lambda entry: len(entry.sides[0].case)) if answer else None

    def _sweep(self) -> None:
        if not self._ways:
            return
        comparison, records = self.comparison, [*self.best.values(), *self._leads.values()]
        outcome = self._rng.choice(records).outcome if records and self._rng.random() < 0.7 else self._parent()
        if (work := work_of_sweep(comparison, outcome.new)) > self._work / 2:
            self._vary()
            return
        comparison.new.work += work
        for case in sweep(comparison, self._variation, outcome.case):
            self._visit(case, outcome)

    def _turn_verdicts(self, limit: float) -> None:
        """Scale the best leads until their check fails in one edition only."""
        open_leads = [
            (topic, lead)
            for topic, lead in self._leads.items()
            if topic.kind != Kind.CANNOT_FAIL and (topic not in self.best or self.best[topic].score < VERDICT_TURNS)
        ]
        open_leads.sort(key=lambda entry: (entry[0] in self.best, -entry[1].score))
        for number, (topic, (_, outcome)) in enumerate(open_leads):
            numbers = [id for id, value in outcome.case.items() if value and isinstance(value, float)]
            numbers = [id for id in numbers if rule_at(self.comparison.plan, id).type.kind == "number"]
            rays = [
                self._variation.loads(outcome.case),
                *([id] for id in self._rng.sample(numbers, min(2, len(numbers)))),
            ]
            if number < 4 or self.comparison.work < limit:
                any(self._scale_to_turn(topic, outcome, ids) for ids in rays if ids)

    def _scale_to_turn(self, topic: Topic, start: Outcome, ids: list[str]) -> bool:
        """Scale some inputs by secants, on logarithms, until 1 lies between the two editions' utilisations."""
        at, height, slope = 0.0, _log_middle(topic, start), 1.0
        for _ in range(6):
            if height is None or abs(slope) < 1e-3:
                break
            step = max(-3.0, min(3.0, -height / slope)) or 1e-4
            figures = 3 if abs(step) > 0.01 else 6
            outcome = self._visit(self._variation.scaled(start.case, ids, math.exp(at + step), figures), start)
            if topic in self.best and self.best[topic].outcome is outcome:
                return self.best[topic].score >= VERDICT_TURNS
            if (reached := _log_middle(topic, outcome)) is not None:
                slope = (reached - height) / step
            at, height = at + step, reached
        return False


def _log_middle(topic: Topic, outcome: Outcome) -> float | None:
    """Return the logarithm of a utilisation that lies between the failing edition's and the other's."""
    if not outcome.old:
        return None
    failing, other = (outcome.old, outcome.new) if topic.kind == Kind.RELAXED else (outcome.new, outcome.old)
    high, own = (
        max(
            (s.value for id, s in run.outputs.items() if without_rows(id) == topic.key and isinstance(s.value, float)),
            default=0.0,
        )
        for run in (failing, other)
    )
    if not 0 < high < math.inf or not other.result:
        return None
    overall = other.result.utilisation or 0.0
    low = max(overall if overall < high else own, high / 2)
    return math.log(high * low) / 2 if low < math.inf else None
