import json

import pytest

import clausebook
from clausebook.design.sensitivity import sensitivity
from clausebook.evaluate.scalar.evaluator import Evaluator
from clausebook.evaluate.trace import InputValue

MEMBER = "is1225-1-1/member"


def test_powers_limits_tables_and_fixed_units(cli, demo):
    rules = demo("""
        L: {clause: 1, title: Length, input: number, unit: m}
        F: {clause: 1, title: Force, input: number, unit: kN}
        floor: {clause: 1, title: Least force, input: number, unit: kN, default: 1 kN}
        k: {clause: 2, title: Factor, table: {rows_by: L, interpolate: rows, rows: {0 m: 1, 8 m: 3}}}
        R: {clause: 3, title: Capacity, unit: kN, fixed_units: {L: cm}, formula: 2000 / sqrt(L)}
        E: {clause: 4, title: Effect, unit: kN, formula: k * abs(F), limits: [{at_least: floor}]}
        u: {clause: 5, title: Strength, check: {demand: E, capacity: R}}
        part: {clause: 6, title: Part, calculation: {inputs: [L, F], checks: [u]}}
    """)

    def influences(force):
        done = cli("sensitivity", "demo/part", "L=4 m", f"F={force} kN", "--rules", rules, "--json")
        return {each["name"]: each for each in json.loads(done.stdout)["influences"]}

    # u = (1 + L / 4 m) |F| sqrt(L / 1 cm) / 2000 kN = 0.4
    found = influences(-20)
    assert {name: each["elasticity"] for name, each in found.items()} == pytest.approx({"L": 0.5 + 0.5, "F": 1})
    assert (found["F"]["derivative"], found["F"]["raised"]) == pytest.approx((-0.02, 0.44))
    assert {name: each["elasticity"] for name, each in influences(0.1).items()} == pytest.approx({"floor": 1, "L": 0.5})


def cases(root):
    for name in ("column", "warehouse", "building"):
        for id, result in clausebook.check_project(root / "examples" / f"{name}.yaml").items.items():
            yield f"{name} {id}", result, "" if result.utilisation else "F_H" if "F_H" in result.values else None


def test_derivatives_agree_with_differences_on_the_examples(root):
    """At a tie between two branches the derivative is one of the two sides'."""
    compared = 0
    for case, result, of in cases(root):
        found = sensitivity(result, of) if of is not None else None
        plan, given = result.plan, result.trace.given
        for each in (each for each in found.influences if each.value) if found else ():
            name, bracket, row = each.name.partition("[")
            id, key = plan.wanted(name) + bracket + row, plan.wanted(found.name)
            value, base = result.trace.steps[id].value, result.trace.steps[key].value
            if plan.slot(plan.wanted(name)).rule.type.kind == "number":
                sides = []
                for step in (-1e-7, 1e-7):
                    moved = given.get(id, InputValue(0.0))._replace(value=value * (1 + step))
                    changed = Evaluator(plan.program, given | {id: moved}).value(key)
                    sides += [(changed / base - 1) / step] if isinstance(changed, float) else []
                assert any(side == pytest.approx(each.elasticity, abs=1e-4) for side in sides), (case, each.name)
                compared += 1
    assert compared > 100


def test_nothing_to_differentiate(cli):
    done = cli("sensitivity", MEMBER, "section=HEB 300", "N_Ed=100 kN")
    assert done.exit_code == 3 and "grade" in done.stdout
    assert "--of" in cli("sensitivity", "is1225-1-1/section", "section=HEB 300").stderr
    assert "W_el_y" in cli("sensitivity", "is1225-1-1/section", "section=HEB 300", "--of", "W_el_y").stdout
