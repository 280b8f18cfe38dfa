"""Steps that one case takes from another: nothing of the earlier case may show in the later."""

import os
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields

import pytest

from clausebook import InputError, calculate
from clausebook.evaluate import calculation
from clausebook.evaluate.calculation import calculate_plan, run_plan
from clausebook.evaluate.inputs import read_inputs
from clausebook.evaluate.sampling import sample_cases
from clausebook.evaluate.scalar import courses, readings
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.scalar.precedents import Precedent
from clausebook.evaluate.vector import calculate_columns
from clausebook.project.file import load_project
from clausebook.project.run import run_project
from clausebook.rulebook.library import Library
from clausebook.rulebook.link.plan import Plan, calculations_of

SEED = int(os.environ.get("CLAUSEBOOK_SEED", "1"))
STARTS, ROWS = 2, 12
LIBRARY = Library()
CALCULATIONS = [f"{each}/{name}" for each in LIBRARY.standards() for name in calculations_of(LIBRARY.edition(each))]
MEMBER = "is1225-1-1/member"
COLUMN = {"section": "HEB 300", "grade": "S355", "N_Ed": "900 kN", "M_y_Ed": "80 kNm"}
COLUMN |= dict.fromkeys(("L_cr_y", "L_cr_z", "L_LT"), "4 m")
RULES = """
    a: {clause: 1, title: A, input: number, default: 2}
    b: {clause: 1, title: B, input: number}
    x: {clause: 1, title: X, input: number}
    rows: {clause: 1, title: Rows, input: list}
    w: {clause: 1, title: W, input: number, each: rows}
    twice: {clause: 1, title: Twice, formula: 2 * a}
    asked: {clause: 1, title: Asked, formula: 1 if given(b) else 0}
    same: {clause: 1, title: Same, formula: 1 * x}
    total: {clause: 1, title: Total, formula: sum(w)}
    plain: {clause: 1, title: Plain, calculation: {results: [twice, asked, same]}}
    chosen: {clause: 1, title: Chosen, formula: twice if x > 0 else b}
    some: {clause: 1, title: Some, formula: total if x > 0 else 0}
    large: {clause: 1, title: Large, notice: {text: It is large, when: b > 5}}
    either: {clause: 1, title: Either, calculation: {results: [chosen]}}
    sometimes: {clause: 1, title: Sometimes, calculation: {results: [some]}}
    warned: {clause: 1, title: Warned, calculation: {results: [same], notices: [large]}}
    listed: {clause: 1, title: Listed, calculation: {results: [total]}}
    """


def everything(result):
    steps = [[getattr(step, field.name) for field in fields(step)] for step in result.trace.steps.values()]
    return steps, [step.id for step in result.trace.relied], result.to_dict()


@pytest.fixture
def alone(monkeypatch):
    """Runs a function as if no case had been run before."""

    def run(function, *arguments):
        with monkeypatch.context() as patch:
            patch.setattr(calculation, "precedent_for", lambda *_: Precedent())
            return function(*arguments)

    return run


@pytest.fixture
def run_demo(demo):
    library = Library([demo(RULES)])
    return lambda name="plain", **inputs: calculate_plan(library.plan(f"demo/{name}"), inputs)


def members(count):
    """Few kinds, so that most cases have a precedent, under forces that take other branches each time."""
    chance = random.Random(1)
    extras = [{}, {"f_y": "200 MPa"}, {"f_y": None}, {"gamma_M1": 1.3}, {"gamma_M1": 1.1}, {"section_class": 1}]
    extras += [{"section_class": {"value": 1, "reason": "Tested"}}, {"L_cr_z": None}]
    for _ in range(count):
        forces = {"N_Ed": chance.choice([0, -300, 200, 1500]), "V_z_Ed": chance.choice([0, 90, 900])}
        varied = {"section": chance.choice(["HEA 300", "IPE 500"]), "L_LT": chance.choice(["4 m", "7 m"])}
        yield COLUMN | {name: f"{force} kN" for name, force in forces.items()} | varied | chance.choice(extras)


def test_a_case_takes_the_steps_that_its_forces_do_not_change():
    first, second = (calculate(MEMBER, COLUMN | {"N_Ed": force}).trace.steps for force in ("900 kN", "950 kN"))
    assert all(first[key] is second[key] for key in ("A", "f_y", "N_cr_z", "chi_z"))
    assert not any(first[key] is second[key] for key in ("N_Ed", "u_buckling_z"))


def test_a_step_that_needs_only_the_sign_of_a_force_holds_until_that_changes():
    forces = ("900 kN", "950 kN", "-950 kN", "0 kN")
    steps = [calculate(MEMBER, COLUMN | {"N_Ed": force}).trace.steps["axial_sense"] for force in forces]
    assert steps[0] is steps[1]
    assert [step.value for step in steps[1:3]] == ["compression", "tension"]
    assert steps[3].value not in ("compression", "tension")


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("formula: x if x > 0 else 0", lambda x, a: max(x, 0)),
        ("formula: 1 if x > 3 else 0", lambda x, a: x > 3),
        ("formula: 1 if x == 0 else 2 if x < 0 else 3", lambda x, a: 1 if x == 0 else 2 if x < 0 else 3),
        ("formula: 1 if x >= 0 and x != 0 else 0", lambda x, a: x > 0),
        # Both branches read a and then x, one for its sign and one for its size.
        ("formula: (1 if x > 0 else 0) if a > 0 else x", lambda x, a: x > 0 if a > 0 else x),
        ("formula: x if a > 0 else (1 if x > 0 else 0)", lambda x, a: x if a > 0 else x > 0),
        ("formula: 9, limits: [{at_most: x, when: x > 0}]", lambda x, a: x if x > 0 else 9),
        ("root: {solves: y == (x if x > 0 else 1), from: -1, to: 9}", lambda x, a: x if x > 0 else 1),
    ],
)
def test_a_step_follows_all_that_it_needs_of_a_number(demo, rule, expected):
    rules = [f"{name}: {{clause: 1, title: Input, input: number}}" for name in "xa"]
    rules += [
        f"y: {{clause: 1, title: Y, {rule}}}",
        "c: {clause: 1, title: C, calculation: {inputs: [x, a], results: [y]}}",
    ]
    plan, chance = Library([demo("\n".join(rules))]).plan("demo/c"), random.Random(SEED)
    for _ in range(200):
        x, a = chance.choice([-4, -2, 0, 1e-200, 2, 4]), chance.choice([-1, 1])
        value = calculate_plan(plan, {"x": str(x), "a": str(a)}).values["y"].value
        assert value == pytest.approx(float(expected(x, a)), abs=1e-6)


def test_a_utilisation_that_becomes_infinite_has_changed_in_more_than_size(demo):
    rules = """
        x: {clause: 1, title: X, input: number}
        u: {clause: 1, title: U, check: {demand: 1, capacity: x}}
        y: {clause: 1, title: Y, formula: 1 if u > 0 else 0}
        c: {clause: 1, title: C, calculation: {results: [y]}}
        """
    plan = Library([demo(rules)]).plan("demo/c")
    assert [calculate_plan(plan, {"x": x}).values["y"].state for x in (2, 0, 2)] == ["known", "error", "known"]


def test_a_case_that_returns_to_a_known_course_is_not_walked_again(run_demo, monkeypatch):
    for x in (1, -1):
        run_demo("either", x=x, b=3)
    monkeypatch.delattr(Evaluator, "_take")
    assert list(run_demo("either", x=2, b=3).trace.steps) == ["x", "a", "twice", "chosen"]


@pytest.mark.parametrize(
    ("module", "limit"), [(readings, "MAX_READINGS"), (courses, "MAX_COURSES"), (courses, "MAX_BASES")]
)
def test_cases_beyond_what_is_remembered_give_the_same(alone, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 2)
    plan = Plan(LIBRARY.plan(MEMBER).edition, LIBRARY.plan(MEMBER).rule)  # one that no case has run
    for case in members(40):
        assert everything(calculate_plan(plan, case)) == everything(alone(calculate_plan, plan, case))


def test_steps_are_taken_again_after_the_readings_were_too_many(run_demo, monkeypatch):
    monkeypatch.setattr(readings, "MAX_READINGS", 5)
    for x in (1, -1, 1):  # six readings
        run_demo("either", x=x, b=3)
    first, second = (run_demo("either", x=x, a="4").trace.steps for x in (1, 2))
    assert first["twice"] is second["twice"]


def test_a_course_keeps_few_bases():
    course = courses.Course({}, ())
    steps = calculate(MEMBER, COLUMN).trace.steps
    assert all(id in course.basis(steps, (id,)).ids for id in steps)
    assert len(course._bases) <= courses.MAX_BASES


def test_a_value_that_is_given_outside_a_context_changes_in_its_rows(demo):
    rules = """
        rows: {clause: 1, title: Rows, input: list}
        w: {clause: 1, title: W, input: number, each: rows}
        x: {clause: 1, title: X, input: number}
        k: {clause: 1, title: K, input: number, default: 2 * x, contradicted_by: [{when: k > 50, reason: Too large}]}
        y: {clause: 1, title: Y, formula: k + x}
        row: {clause: 1, title: Row, each: rows, context: {with: {x: w}}}
        total: {clause: 1, title: Total, formula: sum(row.y)}
        c: {clause: 1, title: C, calculation: {results: [total]}}
        """
    plan, rows = Library([demo(rules)]).plan("demo/c"), [{"w": "1"}, {"w": "2"}]
    assert [calculate_plan(plan, {"rows": rows, "k": k}).values["total"].value for k in ("10", "20")] == [23, 43]
    # Its reason makes a contradicted value an override, which the rows hold when the case is run again.
    settled = calculate_plan(plan, {"rows": rows, "k": {"value": "60", "reason": "Tested"}})
    assert run_plan(plan, settled.trace.given).trace.steps["row[1].k"].origin == "override"


def test_results_and_traces_do_not_depend_on_the_cases_before_or_after(alone):
    cases = list(members(120))
    results = [calculate(MEMBER, case) for case in cases]
    assert {result.verdict for result in results} >= {"pass", "fail", "incomplete"}
    assert any(result.overrides for result in results)
    for case, result in zip(cases, results, strict=True):
        assert everything(result) == everything(alone(calculate, MEMBER, case))


@pytest.mark.parametrize("calc", CALCULATIONS)
def test_every_calculation_gives_the_same_after_other_cases(alone, calc):
    plan = LIBRARY.plan(calc)
    cases = []
    for columns in sample_cases(plan, SEED, starts=STARTS, rows=ROWS):
        given = calculate_columns(plan, columns)
        cases += map(given.inputs, range(len(given.verdict)))
    results = [calculate_plan(plan, case) for case in cases]
    assert len(results) > 1
    for case, result in zip(cases, results, strict=True):
        assert everything(result) == everything(alone(calculate_plan, plan, case))


def test_a_step_that_a_case_no_longer_needs_leaves_its_trace(run_demo):
    traces = [list(run_demo("either", x=x, b=3).trace.steps) for x in (1, -1, 1)]
    assert traces == [["x", "a", "twice", "chosen"], ["x", "b", "chosen"], ["x", "a", "twice", "chosen"]]


def test_a_list_that_only_a_later_case_reads(run_demo):
    rows = [{"w": "1"}, {"w": "5"}]
    results = [run_demo("sometimes", x=x, rows=rows) for x in (-1, 1, -1, 1)]
    assert [result.values["some"].value for result in results] == [0, 6, 0, 6]
    assert [result.unused for result in results] == [("rows",), (), ("rows",), ()]


def test_a_notice_that_only_a_later_case_has(run_demo):
    results = [run_demo("warned", x=1, b=b) for b in (1, 9, 1)]
    assert [(len(result.notices), result.unused) for result in results] == [(0, ("b",)), (1, ()), (0, ("b",))]


def test_a_case_is_not_refused_for_a_step_that_only_the_one_before_needed(demo):
    nested = "(((1 + {0} if v0 > 0 else 0) + 1 if v0 > 0 else 0) + 1 if v0 > 0 else 0) + 1 if v0 > 0 else 0"
    rules = [f"{name}: {{clause: 1, title: Input, input: number}}" for name in ("x", "v0")]
    rules += [f"v{n}: {{clause: 1, title: Link, formula: {nested.format(f'v{n - 1}')}}}" for n in range(1, 116)]
    rules += ["y: {clause: 1, title: Y, formula: v115 if x > 0 else 0}"]
    rules += ["c: {clause: 1, title: C, calculation: {results: [y]}}"]
    plan = Library([demo("\n".join(rules))]).plan("demo/c")
    with pytest.raises(InputError, match="too deeply"):
        calculate_plan(plan, {"v0": 1, "x": 1})
    assert [calculate_plan(plan, {"v0": v0, "x": -v0}).values["y"].value for v0 in (-9, 1)] == [0, 0]


def test_threads_do_not_disturb_each_other(alone):
    cases = list(members(60))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(lambda case: calculate(MEMBER, case), cases))
    finally:
        sys.setswitchinterval(interval)
    for case, result in zip(cases, results, strict=True):
        assert everything(result) == everything(alone(calculate, MEMBER, case))


def test_an_override_does_not_outlast_its_case(run_demo):
    inputs = [{}, {"twice": 7}, {"twice": 9}, {}, {"a": 5}, {"a": 6}, {"a": None}, {}]
    assert [run_demo(x=1, **given).values["twice"].value for given in inputs] == [4, 7, 9, 4, 10, 12, None, 4]


def test_a_step_that_is_taken_still_counts_the_inputs_that_it_asked_about(run_demo):
    results = [run_demo(x=1, b=b) for b in (1, 2, None, 3)]
    assert [(result.values["asked"].value, result.unused) for result in results] == [(1, ()), (1, ()), (0, ()), (1, ())]


def test_a_given_value_keeps_its_own_reason(run_demo):
    results = [run_demo(x=1, twice={"value": "7", "reason": reason}) for reason in ("Tested", "Agreed")]
    assert [result.to_dict()["overrides"][0]["reason"] for result in results] == ["Tested", "Agreed"]


def test_a_conflict_belongs_to_the_case_that_has_it(demo):
    rules = """
        depth: {clause: 1, title: Depth, input: number}
        deep: {clause: 1, title: Deep, type: yes/no, formula: depth > 5}
        load: {clause: 1, title: Load, formula: 2 if deep else 1}
        pile: {clause: 1, title: Pile, calculation: {inputs: [depth, deep], results: [load]}}
        """
    plan = Library([demo(rules)]).plan("demo/pile")
    for deep, expected in [("no", "conflicts"), ({"value": "no", "reason": "Surveyed"}, "overrides")]:
        conclusion = read_inputs(plan, {"deep": deep})  # one object for all three, so that its step is shared
        results = [run_plan(plan, conclusion | read_inputs(plan, {"depth": depth})) for depth in (1, 9, 2)]
        assert [len(result.to_dict()[expected]) for result in results] == [0, 1, 0]
        assert [result.trace.steps["deep"].origin for result in results[::2]] == ["given", "given"]


def test_the_sign_of_zero_is_a_change(run_demo):
    assert [str(run_demo(x=x).trace.steps["same"].value) for x in ("0", "-0")] == ["0.0", "-0.0"]


def test_a_change_in_one_row_changes_the_total(run_demo):
    lists = ([{"w": w} for w in numbers] for numbers in (("1", "2"), ("1", "2"), ("1", "5"), ("1", "5", "3")))
    assert [run_demo("listed", rows=rows).values["total"].value for rows in lists] == [3, 3, 6, 9]


def test_editions_share_no_steps(root):
    library = Library([root / "examples" / "amendments"])
    plans = [library.plan(MEMBER, {"is1225-1-1": edition}) for edition in ("2023", "s355-490")]
    old, new = (calculate_plan(plan, COLUMN).trace.steps for plan in plans)
    assert not any(step is old.get(id) for id, step in new.items())


@pytest.mark.parametrize("name", ["bay", "building", "warehouse"])
def test_a_project_gives_the_same_a_second_time(root, alone, name):
    project, library = load_project(root / "examples" / f"{name}.yaml"), Library()
    first = alone(run_project, project, library)
    run_project(project, library)
    again = run_project(project, library)
    assert list(map(everything, again.items.values())) == list(map(everything, first.items.values()))
