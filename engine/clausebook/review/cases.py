"""Hold the inputs of one case, and turn them from and into what a user would type."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from clausebook.errors import InputError
from clausebook.evaluate.inputs import read_inputs
from clausebook.evaluate.semantics import admits, is_unusual
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import split_id, step_id
from clausebook.language.types import Scalar, ValueType
from clausebook.rulebook.link.plan import Plan
from clausebook.rulebook.model import Rule

# Values by step id, in base units. The value of a list is its number of rows. A case is never changed once it is run.
Case = dict[str, Scalar]

_TRACE = 1e-6  # of a rule's unit
_NEEDS_NO_QUOTES = re.compile(r"[\w .%/+-]+")


@lru_cache(maxsize=20_000)
def key_of(id: str) -> str:
    """Return the key in the id of an input, without its row."""
    return split_id(id)[0]


def rule_at(plan: Plan, id: str) -> Rule:
    """Return the rule of an input, or of a cell of a list."""
    return plan.rule_of(key_of(id))


def read_case(plan: Plan, inputs: Mapping[str, Any]) -> Case:
    """Read the inputs of an example, leaving out any that is blank or that the edition refuses."""
    case: Case = {}
    for name, raw in inputs.items():
        try:
            given = read_inputs(plan, {name: raw}, strict=False)
        except InputError:
            continue
        case |= {id: entry.value for id, entry in given.items() if not isinstance(entry.value, Unknown)}
    return case


def rounded(value_type: ValueType, number: float, figures: int = 3) -> float:
    """Round a number in its rule's unit, so that it is short to type and reads back the same."""
    if value_type.kind != "number":
        return float(round(number))
    return float(f"{number / value_type.unit.factor:.{figures}g}") * value_type.unit.factor + 0.0


def _is_long(value_type: ValueType, value: Scalar) -> bool:
    return isinstance(value, float) and not math.isclose(rounded(value_type, value, 6), value, rel_tol=1e-15)


def has_long_numbers(plan: Plan, case: Case) -> bool:
    """Tell whether a case has a number with more figures than anyone types."""
    return any(_is_long(rule_at(plan, id).type, value) for id, value in case.items())


def shorter_numbers(value_type: ValueType, value: Scalar) -> Iterator[float]:
    """List short numbers beside a long one or a trace: the nearest, then its neighbours."""
    if not isinstance(value, float) or not value:
        return
    numbers = [0.0] if abs(value) < _TRACE * value_type.unit.factor else []
    if _is_long(value_type, value):
        numbers += (rounded(value_type, value * (1 + away), 4) for away in (0, -6e-4, 6e-4))
    yield from (number for number in dict.fromkeys(numbers) if is_admitted(value_type, number))


def is_admitted(value_type: ValueType, value: Scalar) -> bool:
    """Tell whether a user could give this value."""
    if value_type.choices:
        return isinstance(value, str) and value_type.choices.has(value)
    if value_type.kind == "yes/no":
        return isinstance(value, bool)
    return isinstance(value, float) and bool(admits(value_type, value))


def is_usual(plan: Plan, case: Case) -> bool:
    """Tell whether every number lies within its usual range."""
    numbers = ((rule_at(plan, id), value) for id, value in case.items() if isinstance(value, float))
    return not any(rule.usual and is_unusual(rule, value) for rule, value in numbers)


def raw_inputs(plan: Plan, case: Case) -> dict[str, Any]:
    """Write a case as a project file holds it, in the order of the calculation's form."""
    inputs: dict[str, Any] = {}
    for id, value in case.items():
        if (slot := plan.slot(key_of(id))).each:
            continue
        is_list = slot.rule.type.kind == "list"
        inputs[plan.name_of(id)] = _rows(plan, case, id) if is_list else slot.rule.type.typed(value)
    order = {name: place for place, name in enumerate(plan.calculation.inputs)}
    return dict(sorted(inputs.items(), key=lambda entry: order.get(entry[0], len(order))))


def _rows(plan: Plan, case: Case, list_key: str) -> list[dict[str, str]]:
    fields = plan.fields_of(list_key).items()
    return [
        {name: slot.rule.type.typed(case[id]) for name, slot in fields if (id := step_id(slot.key, row)) in case}
        for row in range(int(case[list_key]))
    ]


def typed_inputs(plan: Plan, case: Case) -> dict[str, str]:
    """Write a case as the arguments of `calc`, where a list is YAML on one line."""
    return {name: raw if isinstance(raw, str) else _flow(raw) for name, raw in raw_inputs(plan, case).items()}


def _flow(rows: list[dict[str, str]]) -> str:
    def cell(name: str, text: str) -> str:
        return f"{name}: {text if _NEEDS_NO_QUOTES.fullmatch(text) else json.dumps(text, ensure_ascii=False)}"

    return "[" + ", ".join("{" + ", ".join(map(cell, row, row.values())) + "}" for row in rows) + "]"


def without(plan: Plan, case: Case, key: str) -> Case:
    """Leave out an input: a list with its rows, or one column of a list."""
    return {id: value for id, value in case.items() if key not in (key_of(id), plan.slot(key_of(id)).each)}
