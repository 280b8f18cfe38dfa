"""Make a project of one result, so that it can have a report and a record."""

from typing import Any

from clausebook.errors import input_error
from clausebook.evaluate.result import Result, plain_value
from clausebook.evaluate.trace import InputValue, split_id
from clausebook.language.types import ValueType
from clausebook.messages import message
from clausebook.project.file import single
from clausebook.project.run import ProjectResult


def as_project(result: Result | ProjectResult) -> ProjectResult:
    """Give a result the project that would lead to it. Its inputs are written out again from their values."""
    if isinstance(result, ProjectResult):
        return result
    if not isinstance(result, Result):
        raise TypeError(f"expected a Result or a ProjectResult, not {type(result).__name__}")
    inputs: dict[str, Any] = {}
    rows: list[dict[str, Any]] = []
    for id, given in result.trace.given.items():
        if given.source:
            raise input_error(message("report.takes_from_item", name=given.name, source=given.source), name=given.name)
        key, row = split_id(id)
        if given.labels:
            rows = inputs[given.name] = [{"label": label} if label else {} for label in given.labels]
        else:
            # The cells of a list follow the list itself.
            (inputs if row is None else rows[row])[given.name] = _typed(given, result.plan.rule_of(key).type)
    project = single(result.calc, inputs, () if result.whole else tuple(map(result.plan.name_of, result.outputs)))
    return ProjectResult(project, {project.items[0].id: result})


def _typed(given: InputValue, value_type: ValueType) -> object:
    value = plain_value(given.value, value_type)
    if isinstance(value, float) and isinstance(given.value, float):
        value = f"={given.expression.lstrip('=')}" if given.expression else value_type.typed(given.value)
    return {"value": value, "reason": given.reason} if given.reason else value
