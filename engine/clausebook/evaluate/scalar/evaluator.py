"""Evaluate one case on demand: each wanted rule once, leaving a step in the trace."""

from collections.abc import Mapping

from clausebook.enums import Origin, State
from clausebook.evaluate import states
from clausebook.evaluate.scalar.expressions import ScalarScope
from clausebook.evaluate.scalar.rules import CompiledRule, compiled_program, in_range
from clausebook.evaluate.semantics import applies_to_all_rows, for_check, is_not_applicable
from clausebook.evaluate.states import Unknown, because
from clausebook.evaluate.trace import InputValue, MaybeValue, Step, row_label, step_id
from clausebook.rulebook.link.program import Program, Slot


class Evaluator:
    """Evaluates the rules of a program for one set of given values.

    `held` are steps that are known to hold for these values, with all that they read. Each enters the trace when it is
    asked for, just where evaluating it would have put it.
    """

    def __init__(self, program: Program, given: dict[str, InputValue], held: Mapping[str, Step] | None = None) -> None:
        self.program = program
        self.given = given
        self.steps: dict[str, Step] = {}
        self.probed: set[str] = set()  # given values whose presence was asked about, or that a row's context took
        self.totals: dict[tuple[str, int, int | None], tuple[MaybeValue, tuple[str, ...], Step]] = {}
        self.has_rows = False  # a rule with a value for each row was asked for
        self._compiled = compiled_program(program)
        self._held = held or {}

    def value(self, key: str, row: int | None = None) -> MaybeValue:
        """Evaluate a rule and return its value."""
        return self.step(key, row).value

    def step(self, key: str, row: int | None = None) -> Step:
        """Evaluate a rule, once, and return its step. `row` is ignored for a rule that has one value."""
        if key in self.steps:
            return self.steps[key]
        if key in self._held:
            return self._take(self._held[key])
        slot = self.program.slots.get(key) or self.program.slot(key)
        if slot.each:
            return self.steps.get(step_id(key, row)) or self._row_step(slot, row)
        step = Step(slot, None, slot.key)
        step.value = self._evaluate(step)
        self.steps[slot.key] = step
        return step

    def _take(self, step: Step) -> Step:
        steps = self.steps
        for id in step.reads:
            if id not in steps:
                self._take(self._held[id])
        if step.probed:
            self.probed.update(step.probed)
        steps[step.id] = step
        return step

    def _row_step(self, slot: Slot, row: int | None) -> Step:
        key, self.has_rows = slot.key, True
        if slot.gathers:
            slot = self.program.gathered(slot, row or 0)
        elif slot.builds_on_itself and row and step_id(key, row - 1) not in self.steps:
            # In order, so that the last row of a long list does not descend through all the others.
            for earlier in range(row):
                self.step(key, earlier)
        step = Step(slot, row, step_id(key, row))
        step.value = self._evaluate(step)
        self.steps[step.id] = step
        return step

    def all_steps(self, *keys: str) -> list[Step]:
        """Evaluate rules on all their rows. One whose list is not known has one step: a check's own, or the list's."""
        if all(map(self.steps.__contains__, keys)):
            return list(map(self.steps.__getitem__, keys))
        steps: list[Step] = []
        for key in keys:
            if key not in self.steps and (slot := self.program.slot(key)).each:
                steps += self._all_rows(slot)
            else:
                steps.append(self.step(key))
        return steps

    def _all_rows(self, slot: Slot) -> list[Step]:
        size, self.has_rows = self.value(slot.each), True
        if not isinstance(size, Unknown):
            return [self.step(slot.key, row) for row in range(int(size))]
        return [self._check_without_rows(slot, size) if slot.rule.is_check else self.step(slot.each)]

    def _check_without_rows(self, slot: Slot, size: Unknown) -> Step:
        step = Step(slot, None, slot.key)
        applies = applies_to_all_rows(self.program, slot)
        if applies and ScalarScope(self, step, slot.links, None).value(applies.code) is False:
            step.value = because(State.NOT_APPLICABLE, slot, states.DOES_NOT_APPLY)
        else:
            step.value = for_check(size, slot)
            step.reads.append(slot.each)
        return self.steps.setdefault(step.id, step)

    def row_label(self, list_key: str, row: int, language: str = "en") -> str:
        """Name a row of a list: by the user's label, else by the list's `labelled_by`, else by its number."""
        given, key = self.given.get(list_key), self.program.slot(list_key).label
        if key and not (given and given.labels and given.labels[row]):
            step = self.step(key, row)
            if isinstance(step.value, str) and step.rule.type.choices:
                return step.rule.type.choices.title(step.value).say(language)
        return row_label(self.given, list_key, row)

    def probe(self, id: str, step: Step) -> None:
        """Note that a step depends on the presence of a given value."""
        self.probed.add(id)
        step.probed += (id,)

    def bound_value(self, slot: Slot, reader: Step) -> MaybeValue:
        """Evaluate what a context puts in the place of a rule."""
        assert slot.binding
        return self._compiled.formula(slot.binding)(ScalarScope(self, reader, slot.binding_links, slot.binding_row))

    def forget_totals(self, key: str) -> None:
        """Drop the totals in a rule's formulas, which a new trial of its root changes."""
        self.totals = {entry: total for entry, total in self.totals.items() if entry[0] != key}

    def scope(self, key: str, row: int | None = None) -> ScalarScope:
        """Make a scope for the formulas of a rule that has no value of its own, such as a sketch."""
        slot = self.program.slot(key)
        return ScalarScope(self, Step(slot, row, key), slot.links, row)

    def is_blank(self, id: str) -> bool:
        """Tell whether a name was written with no value. It is not given, but neither does it take a default."""
        return self.given[id].is_blank

    def _evaluate(self, step: Step) -> MaybeValue:
        slot = step.slot
        rule = self._compiled.rules.get(slot.key) or self._compiled.rule(slot)
        scope = ScalarScope(self, step, slot.links, step.row)
        may_be_set = step.id in self.given or slot.binding or slot.inherits
        if may_be_set and (value := self._from_outside(scope, rule)) is not None:
            return value
        return (rule.gates and rule.gates(scope)) or rule.body(scope)

    def _from_outside(self, scope: ScalarScope, rule: CompiledRule) -> MaybeValue | None:
        """Find the value that the user or a context puts in the place of a rule's own, if either does."""
        step, slot = scope.step, scope.step.slot
        if step.id in self.given and not slot.gathers and not self.is_blank(step.id):
            return _supplied(scope, rule, self.given[step.id])
        if slot.binding:
            bound = self.bound_value(slot, step)
            if slot.gathers or not is_not_applicable(bound):
                step.origin = Origin.BOUND
                return in_range(bound, slot)
        # A value that is given outside a row's context holds in it.
        if slot.inherits and (outside := step_id(slot.inherits, step.row)) in self.given:
            self.probe(outside, step)
            if not self.is_blank(outside):
                return _supplied(scope, rule, self.given[outside])
        return None


def _supplied(scope: ScalarScope, rule: CompiledRule, given: InputValue) -> MaybeValue:
    step = scope.step
    # A confirmation that does not apply is no check, whatever was answered.
    if rule.gates and step.rule.is_input and (stopped := rule.gates(scope)):
        return stopped
    step.given = given
    step.origin = Origin.OVERRIDE if given.override else Origin.GIVEN
    return given.value
