"""Compute plots and sketches as numbers, ready to draw in any format. They run apart from the trace."""

from dataclasses import dataclass

from clausebook.evaluate.diagrams import Diagram, diagram_of
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.scalar.expressions import ScalarScope
from clausebook.evaluate.scalar.precedents import Precedent
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import InputValue, Step
from clausebook.language.quantities import same
from clausebook.language.tree import Formula
from clausebook.rulebook import model
from clausebook.rulebook.link.plan import Plan

Point = tuple[float, float]  # in base units


@dataclass(frozen=True)
class Curve:
    """The points of a plot."""

    rule: model.Rule
    x: model.Rule
    y: model.Rule
    points: tuple[Point, ...]  # x rises, and the marks are among them
    marks: tuple[tuple[model.Rule, float], ...]
    design_point: Point | None


@dataclass(frozen=True)
class Drawn:
    """One shape of a sketch, with its coordinates."""

    shape: model.Shape
    points: tuple[Point, ...]
    radius: float
    label: Step | None


@dataclass(frozen=True)
class Drawing:
    """The shapes of a sketch."""

    rule: model.Rule
    shapes: tuple[Drawn, ...]


Computed = Curve | Diagram | Drawing


def figures_of(plan: Plan, given: dict[str, InputValue]) -> list[Computed]:
    """Compute those of the calculation's figures that the given values suffice for."""
    drawn = (_figure(plan, key, given) for key in plan.figures)
    return [figure for figure in drawn if isinstance(figure, Computed)]


def _figure(plan: Plan, key: str, given: dict[str, InputValue]) -> Computed | Unknown | None:
    body = plan.rule_of(key).body
    if not isinstance(body, model.Plot):
        return _drawing(plan, key, given)
    return diagram_of(plan, key, given) if body.is_diagram else curve_of(plan, key, given)


def curve_of(
    plan: Plan, key: str, given: dict[str, InputValue], intervals: int = 60, end: float | None = None
) -> Curve | Unknown:
    """Compute the points of a plot, up to `end` if it is given."""
    evaluator = Evaluator(plan.program, given)
    scope = evaluator.scope(key)
    rule = scope.step.rule
    plot = rule.body
    assert isinstance(plot, model.Plot)
    x_key, y_key = scope.links[plot.x], scope.links[plot.y]
    first, last = scope.value(plot.start.code), scope.value(plot.end.code) if end is None else end
    if isinstance(first, Unknown):
        return first
    if isinstance(last, Unknown):
        return last
    start, stop = sorted((float(first), float(last)))
    marked = (evaluator.step(scope.links[name]) for name in plot.marks)
    marks = tuple(
        (step.rule, step.value) for step in marked if isinstance(step.value, float) and start <= step.value <= stop
    )
    at, value = evaluator.value(x_key), evaluator.value(y_key)
    design_point = (at, value) if isinstance(at, float) and isinstance(value, float) else None
    corners = sorted({x for _, x in marks})
    # Closer together near the start, where curves of this kind bend most.
    shares = (index / intervals for index in range(intervals + 1))
    spread = (start + (stop - start) * (share + 4 * share**2) / 5 for share in shares)
    xs = [x for x in spread if not any(same(x, corner) for corner in corners)]
    # An override of y holds at the design point only; the curve is that of the rules.
    others = {id: given_value for id, given_value in given.items() if id != y_key}
    points, precedent = [], Precedent()
    for x in sorted({*xs, *corners}):
        at_x = others | {x_key: InputValue(x)}
        y = precedent.run(plan.program, at_x, lambda case: [case.step(y_key)])[0].value(y_key)
        if isinstance(y, Unknown):
            return y
        points.append((x, float(y)))
    return Curve(rule, plan.rule_of(x_key), plan.rule_of(y_key), tuple(points), marks, design_point)


def _drawing(plan: Plan, key: str, given: dict[str, InputValue]) -> Drawing | None:
    evaluator = Evaluator(plan.program, given)
    scope = evaluator.scope(key)
    sketch = scope.step.rule.body
    assert isinstance(sketch, model.Sketch)
    shapes = []
    for shape in sketch.shapes:
        size = scope.read(shape.each) if shape.each else 1.0
        for row in range(int(size) if isinstance(size, float) else 0):
            if drawn := _drawn(scope.on_row(row), shape):
                shapes.append(drawn)
    has_outline = any(drawn.shape.draw != "dimension" for drawn in shapes)
    return Drawing(scope.step.rule, tuple(shapes)) if has_outline else None


def _drawn(scope: ScalarScope, shape: model.Shape) -> Drawn | None:
    if shape.when and scope.value(shape.when.code) is not True:
        return None
    formulas: list[Formula | None] = [shape.radius, *(formula for point in shape.points for formula in point)]
    values = [scope.value(formula.code) if formula else 0.0 for formula in formulas]
    numbers = [value for value in values if isinstance(value, float)]
    label = scope.evaluator.step(scope.links[shape.label], scope.row) if shape.label else None
    if len(numbers) < len(values) or (label and isinstance(label.value, Unknown)):
        return None
    return Drawn(shape, tuple(zip(numbers[1::2], numbers[2::2], strict=True)), numbers[0], label)
