"""Present the result of a calculation, as the public API gives it."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import filterfalse
from typing import Any

from clausebook.enums import CaveatKind, Origin, Role, State, Verdict
from clausebook.evaluate import verdicts
from clausebook.evaluate.caveats import Caveat, value_text
from clausebook.evaluate.grounds import in_order, omissions, step_caveats
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.semantics import (
    is_not_applicable,
)
from clausebook.evaluate.states import Unknown, gather, merge
from clausebook.evaluate.trace import MaybeValue, Step, Trace, step_id
from clausebook.language.quantities import in_unit
from clausebook.language.types import Scalar, ValueType
from clausebook.messages import message
from clausebook.rulebook import model
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.link.program import without_rows
from clausebook.text import Text

Plain = float | int | bool | str | None
_CHECK_ORDER = (
    Verdict.FAIL,
    Verdict.OUT_OF_SCOPE,
    Verdict.INCOMPLETE,
    Verdict.WARNING,
    Verdict.PASS,
    Verdict.NOT_APPLICABLE,
)


@dataclass(frozen=True)
class Value:
    """One value of a result, in plain types."""

    state: str  # known, missing, not_applicable, out_of_scope or error
    value: Plain | list[Plain]  # in `unit`; a list for a rule with a value for each row
    unit: str
    clause: str
    missing: tuple[str, ...] = ()
    reason: str = ""


@dataclass(frozen=True)
class Check:
    """One check of a result, in plain types."""

    name: str
    title: str
    clause: str
    verdict: str  # pass, fail, warning, incomplete, out_of_scope or not_applicable
    utilisation: float | None
    advisory: bool
    missing: tuple[str, ...] = ()
    reason: str = ""
    row: str = ""  # of a check for each row of a list: the label of the row where it fares worst


@dataclass(frozen=True)
class Notice:
    """Something that the reader must see: a notice rule, or the warning of a case that was taken."""

    rule: model.Rule
    clause: str
    text: Text
    general: bool  # it holds for every result of the standard, so a project says it once
    caveat: Caveat | None = None  # that it repeats, so that a page which lists the caveats can leave it out


def plain_value(value: Scalar | Unknown, value_type: ValueType) -> Plain:
    """Convert a value from base units to its rule's unit. One that is not known gives None."""
    if isinstance(value, Unknown):
        return None
    if not isinstance(value, float):
        return value
    return int(value) if value_type.kind in ("integer", "list") else in_unit(value, value_type.unit)


def explain(plan: Plan, unknown: Unknown, language: str = "en") -> str:
    """Say in one line why a value is not known: the reasons with their clauses, then what is missing."""
    parts = [f"{plan.name_of(key)} ({clause}): {text.say(language)}" for key, clause, text in unknown.reasons]
    if names := dict.fromkeys(map(plan.name_of, unknown.missing)):
        parts.append(f"{message('unknown.missing').say(language)}: {', '.join(names)}.")
    return " ".join(parts)


def _for_json(entry: Value | Check) -> dict[str, Any]:
    """Convert to a dict. JSON has no infinity, so the utilisation of a check with no capacity becomes null."""
    fields = {name: None if value == math.inf else value for name, value in vars(entry).items()}
    fields["missing"] = list(entry.missing)
    if isinstance(entry, Value) and isinstance(entry.value, list):
        fields["value"] = list(entry.value)
    return {name: value for name, value in fields.items() if value or name not in ("missing", "reason", "row")}


@lru_cache(maxsize=256)
def outputs_of(plan: Plan) -> tuple[tuple[str, ...], frozenset[str]]:
    """List the keys of a whole calculation's results and checks, and those of them that are optional."""
    outputs = tuple(dict.fromkeys((*plan.results, *plan.optional_results, *plan.checks)))
    return outputs, frozenset(plan.optional_results).difference(plan.checks, plan.results)


class Result:
    """The result of one calculation.

    `calc`, `editions`, `verdict`, `utilisation`, `governing`, `governing_row`, `values`, `checks` and `to_dict` are
    public.
    """

    def __init__(
        self,
        plan: Plan,
        trace: Trace,
        outputs: tuple[str, ...],
        whole: bool,
        unused: tuple[str, ...],
        raised: tuple[Caveat, ...] = (),
    ) -> None:
        self.plan = plan
        self.trace = trace
        self.outputs = outputs  # keys of the results and checks, or of what was wanted
        self.whole = whole  # no, if only some values were wanted
        self.unused = unused  # names that were given but had no effect
        self.raised = raised  # the caveats that arise from the inputs
        self.calc = plan.name
        self.needed = tuple(filterfalse(outputs_of(plan)[1].__contains__, outputs)) if whole else outputs
        self.verdict = verdicts.worst({*self._contributions(), *(Verdict.INCOMPLETE for _ in self.conflicts)})

    def __repr__(self) -> str:
        return f"<Result {self.calc}: {self.verdict}>"

    @cached_property
    def editions(self) -> dict[str, str]:
        """Name the edition of each standard that was used."""
        return {standard: edition.id for standard, edition in self.plan.edition.editions().items()}

    def _contributions(self) -> list[Verdict]:
        """List what the needed outputs add to the verdict: that one is not known, and each check that was made."""
        steps, outcomes = self.trace.steps, set()
        for key in self.needed:
            step = steps.get(key)
            rule = step.slot.rule if step else self.plan.rule_of(key)
            for value in (step.value,) if step else self._row_values(key):
                if rule.is_check or isinstance(value, Unknown):
                    outcomes.add((verdicts.of_check(rule, value), rule.advisory))
        return [verdicts.contribution(verdict, is_advisory, self.whole) for verdict, is_advisory in outcomes]

    def _row_values(self, key: str) -> list[MaybeValue]:
        """List the known values of a rule's rows, and then why the others are not known, if that counts."""
        known = (step.value for step in self.steps_of(key) if not isinstance(step.value, Unknown))
        return [*known, *filter(None, [self.unknown(key)])]

    def steps_of(self, key: str) -> list[Step]:
        """List the step of a rule, or its rows that were evaluated. If its list is not known, give the list's step."""
        steps = self.trace.steps
        if key in steps:
            return [steps[key]]
        if not (list_key := self.plan.slot(key).each):
            return []
        if isinstance(size := steps[list_key].value, Unknown):
            return [steps[list_key]]
        return [step for row in range(int(size)) if (step := steps.get(step_id(key, row)))]

    def unknown(self, key: str) -> Unknown | None:
        """Say why an evaluated value is not known. A row that is merely not applicable does not count."""
        if (only := self.trace.steps.get(key)) is not None:
            return only.value if isinstance(only.value, Unknown) else None
        steps = self.steps_of(key)
        unknowns = [step.value for step in steps if isinstance(step.value, Unknown)]
        if not unknowns or (len(unknowns) < len(steps) and merge(unknowns).state == State.NOT_APPLICABLE):
            return None
        return merge(unknowns)

    @cached_property
    def visible_outputs(self) -> tuple[str, ...]:
        """List the keys of the results that a reader sees. Checks are listed apart, in `check_steps`."""
        return tuple(key for key in self.outputs if not self.plan.rule_of(key).is_check and not self._is_hidden(key))

    def _is_hidden(self, key: str) -> bool:
        """Hide an optional result that is not known, and one that does not apply, unless it was asked for."""
        unknown = self.unknown(key)
        return unknown is not None and self.whole and (key not in self.needed or unknown.state == State.NOT_APPLICABLE)

    def row_label(self, list_key: str, row: int, language: str = "en") -> str:
        """Name a row of a list: by the user's label, else by the list's `labelled_by`, else by its number."""
        return self._labeller.row_label(list_key, row, language)

    @cached_property
    def _labeller(self) -> Evaluator:
        return self.evaluator()

    def row_of(self, step: Step, language: str = "en") -> str:
        """Name the row that a step is in, of its own list or of a context's. Most steps are in none."""
        if step.row is None and not step.slot.context_rows:
            return ""
        return ", ".join(self.row_label(list_key, row, language) for list_key, row in step.rows)

    def rows_of_check(self, step: Step) -> list[Step]:
        """List the steps of a check in all its rows, given any one of them. An ordinary check has just one."""
        return self._check_rows(without_rows(step.slot.key))

    def _check_rows(self, key: str) -> list[Step]:
        """List the steps of a check. Through a context, these are the steps inside it, which hold the working."""
        steps = self.steps_of(key)
        return [
            self.trace.steps[step.reads[0]] if step.slot.gathers and step.row is not None else step for step in steps
        ]

    def evaluator(self) -> Evaluator:
        """Make an evaluator that holds this result's steps. What it evaluates later leaves the trace as it is."""
        evaluator = Evaluator(self.plan.program, self.trace.given)
        evaluator.steps = dict(self.trace.steps)
        return evaluator

    def missing(self, unknown: Unknown | None) -> tuple[str, ...]:
        """Name the inputs that an unknown value lacks."""
        return tuple(dict.fromkeys(map(self.plan.name_of, unknown.missing))) if unknown else ()

    def explain(self, unknown: Unknown | None, language: str = "en") -> str:
        """Say in one line why a value is not known. A known value gives empty text."""
        return explain(self.plan, unknown, language) if unknown else ""

    def _value(self, key: str) -> Value:
        slot, steps, unknown = self.plan.slot(key), self.steps_of(key), self.unknown(key)
        value_type = slot.rule.type
        value: Plain | list[Plain] = plain_value(steps[0].value, value_type)
        if slot.each and isinstance(size := self.trace.steps[slot.each].value, float):
            rows = {step.row: plain_value(step.value, value_type) for step in steps}
            value = [rows.get(row) for row in range(int(size))]
        clause = slot.rule.clause if slot.each else steps[0].clause
        state = unknown.state if unknown else State.KNOWN
        return Value(state.value, value, value_type.unit.text, clause, self.missing(unknown), self.explain(unknown))

    @cached_property
    def values(self) -> dict[str, Value]:
        """Map names to values: the outputs, then every value that they rest on."""
        keys = dict.fromkeys((*self.outputs, *(step.slot.key for step in self.trace.relied)))
        has_value = (key for key in keys if not isinstance(self.plan.rule_of(key).body, model.NoticeRule))
        return {self.plan.name_of(key): self._value(key) for key in has_value}

    @cached_property
    def _ranked_checks(self) -> list[Step]:
        """List the checks in all their rows: failures, then what is undecided, then by falling utilisation."""

        def rank(step: Step) -> tuple[int, float]:
            return _CHECK_ORDER.index(verdicts.of_check(step.slot.rule, step.value)), -(_utilisation(step) or 0)

        return sorted(self._all_checks(), key=rank)

    def _all_checks(self) -> list[Step]:
        """List the steps of the checks, in all their rows."""
        checks: list[Step] = []
        for key in self.needed:
            if (step := self.trace.steps.get(key)) is None:
                checks += self._check_rows(key) if self.plan.rule_of(key).is_check else ()
            elif step.slot.rule.is_check:
                checks.append(step)
        return checks

    @cached_property
    def check_steps(self) -> tuple[Step, ...]:
        """List one step for each check, the worst first. A check for each row of a list has that of its worst row."""
        worst: dict[str, Step] = {}
        for step in self._ranked_checks:
            worst.setdefault(without_rows(step.slot.key), step)
        return tuple(worst.values())

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """List the checks, the governing one first."""
        return tuple(self._check(step) for step in self.check_steps)

    def _check(self, step: Step) -> Check:
        key = without_rows(step.slot.key)
        rule, unknown = step.rule, self.unknown(key)
        return Check(
            name=self.plan.name_of(key),
            title=rule.title.en,
            clause=step.clause,
            verdict=verdicts.of_check(rule, step.value).value,
            utilisation=_utilisation(step),
            advisory=rule.advisory,
            missing=self.missing(unknown),
            reason=self.explain(unknown),
            row="" if is_not_applicable(step.value) else self.row_of(step),
        )

    @cached_property
    def governing_step(self) -> Step | None:
        """Find the step of the governing check."""
        for step in self._ranked_checks:
            failed = verdicts.of_check(step.rule, step.value) == Verdict.FAIL
            if failed or (_utilisation(step) is not None and not step.rule.advisory):
                return step
        return None

    @property
    def governing(self) -> str | None:
        """Name the check that fails worst, or else the mandatory check with the highest utilisation."""
        return self.plan.name_of(without_rows(self.governing_step.slot.key)) if self.governing_step else None

    @property
    def governing_row(self) -> str | None:
        """Name the row in which the governing check is worst, if it is made for each row of a list."""
        return (self.row_of(self.governing_step) or None) if self.governing_step else None

    @cached_property
    def utilisation(self) -> float | None:
        """Return the highest utilisation of the mandatory checks made. A demand on no capacity gives infinity."""
        ratios = [s.value for s in self._all_checks() if isinstance(s.value, float) and not s.slot.rule.advisory]
        return max(ratios, default=None)

    @property
    def problem(self) -> Unknown | None:
        """Gather all that keeps the verdict open: what is `undecided`, and the conflicts."""
        conflicts = (Unknown(State.ERROR, (), (caveat.reason,)) for caveat in self.conflicts if caveat.reason)
        problems = [*filter(None, [self.undecided]), *conflicts]
        return gather(problems) if len(problems) > 1 else next(iter(problems), None)

    @property
    def undecided(self) -> Unknown | None:
        """Gather all that keeps a needed result or check from being found. The utilisation is then a lower bound."""
        unknowns = filter(None, map(self.unknown, self.needed))
        problems = [unknown for unknown in unknowns if not is_not_applicable(unknown)]
        return gather(problems) if problems else None

    @property
    def conflicts(self) -> list[Caveat]:
        """List the given values that other inputs contradict, here or in an item from which a value was taken."""
        return [caveat for caveat in self.raised if caveat.kind == CaveatKind.CONFLICT]

    @cached_property
    def _not_computed(self) -> list[Step]:
        """List the defaults and overrides on which the result rests."""
        origins = {Origin.DEFAULT, Origin.OVERRIDE}
        return [step for step in self.trace.relied if step.origin in origins]

    @cached_property
    def caveats(self) -> tuple[Caveat, ...]:
        """List all that the verdict rests on, the gravest first, with what came from other items."""
        own = step_caveats(self.plan, self._not_computed)
        return in_order((*own, *self.raised, *omissions(self.plan, self.evaluator())))

    def caveats_of(self, *kinds: str) -> list[Caveat]:
        """List the caveats of some kinds."""
        return [caveat for caveat in self.caveats if caveat.kind in kinds]

    @cached_property
    def description(self) -> Text:
        """Say which thing the item is, such as its section and grade, by the values in the role `describes`."""
        evaluator, names = self.evaluator(), self.plan.calculation.roles.get(Role.DESCRIBES, ())
        slots = (self.plan.slot(self.plan.keys_of(name)[0]) for name in names)
        steps = [evaluator.step(slot.key) for slot in slots if not slot.each]
        words = [self._describing(step) for step in steps if step.state == State.KNOWN]
        return Text(", ".join(word.en for word in words), ", ".join(word.he for word in words))

    def _describing(self, step: Step) -> Text:
        shown = value_text(step.rule.type, step.value)
        # A section or a grade speaks for itself; a number, or a letter for a class, does not.
        is_plain = isinstance(step.value, str) and len(step.value) > 1
        return shown if is_plain else Text(*(f"{self.plan.name_of(step.id)} = {text}" for text in shown))

    @property
    def assumptions(self) -> list[Step]:
        """List the defaults on which the result rests."""
        defaults = (step for step in self._not_computed if step.origin == Origin.DEFAULT and step.state == State.KNOWN)
        # The rows of a context mostly take the same default.
        distinct: dict[object, Step] = {}
        for step in (step for step in defaults if step.slot.input_key not in self.plan.internal):
            distinct.setdefault((step.slot.input_key, step.row, step.value), step)
        return list(distinct.values())

    @property
    def overrides(self) -> list[Step]:
        """List the overridden steps of this item. `caveats` has those of other items too."""
        return [step for step in self._not_computed if step.origin == Origin.OVERRIDE]

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """List the notices and warnings, each text once, the general ones first."""
        notices: dict[Text, Notice] = {}
        others = [step.slot.edition for step in self.trace.relied] if self.plan.edition.uses else []
        for edition in dict.fromkeys((self.plan.edition, *others)):
            notices |= {body.text: Notice(rule, rule.clause, body.text, True) for rule, body in edition.general_notices}
        steps = [step for step in self.trace.relied if step.slot.rule.may_notify]
        for step in steps:
            if isinstance(step.rule.body, model.NoticeRule) and step.value is True:
                notices.setdefault(step.rule.body.text, Notice(step.rule, step.clause, step.rule.body.text, False))
            elif step.case and step.case.warning:
                notices.setdefault(step.case.warning, Notice(step.rule, step.clause, step.case.warning, False))
        for rule in (step.rule for step in steps if step.rule.warnings and not step.given):
            texts = (message("pitfalls.in_rule", rule=rule.name, warning=warning) for warning in rule.warnings)
            notices |= {text: Notice(rule, rule.clause, text, False) for text in texts}
        for caveat in self.caveats_of(CaveatKind.UNUSUAL, CaveatKind.SHARED_NAME):
            value = value_text(caveat.rule.type, caveat.value) if caveat.value is not None else ""
            text = message("caveats.notice", name=caveat.name, value=value, text=caveat.text)
            notices.setdefault(text, Notice(caveat.rule, caveat.clause, text, False, caveat))
        return tuple(notices.values())

    def _assumed(self, step: Step) -> dict[str, Any]:
        name = step_id(self.plan.name_of(step.slot.input_key), step.row)
        value_type = step.rule.type
        entry = {
            "name": name,
            "value": plain_value(step.value, value_type),
            "unit": value_type.unit.text,
            "clause": step.clause,
        }
        return entry | ({"to_confirm": True, "reason": step.rule.to_confirm.en} if step.rule.to_confirm else {})

    def _entries(self, kind: CaveatKind, own: bool = True) -> list[dict[str, Any]]:
        return [caveat_entry(caveat) for caveat in self.caveats_of(kind) if own or caveat.item]

    def to_dict(self) -> dict[str, Any]:
        """Return what `clausebook calc --json` prints."""
        return {
            "calc": self.calc,
            "editions": self.editions,
            "verdict": self.verdict,
            "utilisation": None if self.utilisation == math.inf else self.utilisation,
            "governing": self.governing,
            "governing_row": self.governing_row,
            "missing": list(self.missing(self.problem)),
            "values": {name: _for_json(value) for name, value in self.values.items()},
            "checks": [_for_json(check) for check in self.checks],
            "notices": [{"name": n.rule.name, "clause": n.clause, "text": n.text.en} for n in self.notices],
            "assumptions": [*map(self._assumed, self.assumptions), *self._entries(CaveatKind.TO_CONFIRM, own=False)],
            "overrides": self._entries(CaveatKind.OVERRIDE),
            "conflicts": self._entries(CaveatKind.CONFLICT),
            "not_checked": self._entries(CaveatKind.NOT_CHECKED),
            "unused": list(self.unused),
        }


def caveat_entry(caveat: Caveat) -> dict[str, Any]:
    """Write a caveat as JSON holds it."""
    if caveat.value is None:
        return {"name": caveat.name, "text": caveat.text.en}
    return {
        "name": caveat.full_name,
        "value": plain_value(caveat.value, caveat.rule.type),
        "unit": caveat.rule.type.unit.text,
        "clause": caveat.clause,
        "reason": caveat.text.en,
        **({"to_confirm": True} if caveat.kind == CaveatKind.TO_CONFIRM else {}),
        **({"item": caveat.item, "through": caveat.through} if caveat.item else {}),
    }


def _utilisation(step: Step) -> float | None:
    return step.value if isinstance(step.value, float) else None
