import json
from itertools import pairwise

import pytest

from clausebook.rulebook.library import Library
from clausebook.rulebook.link.plan import calculations_of
from clausebook.rulebook.load.discovery import shipped

SITE = ("Z=0.18", "site_class=D")
# Model-computed from Tables 2 and 3, interpolated at S_s = 0.45 and S_1 = 0.225.
S_DS = (1.4 - 0.2 * 0.12 / 0.17) * 0.45
S_D1 = (1.8 - 0.2 * 0.025 / 0.07) * 0.225


def test_calc_prints_the_fixed_fields(cli):
    done = cli("calc", "si413/spectrum", *SITE, "T=0.5 s", "--want", "S_a,T_S", "--json")
    printed = json.loads(done.stdout)
    assert (done.exit_code, printed["verdict"], printed["editions"]) == (0, "computed", {"si413": "am6"})
    assert printed["values"]["T_S"] == {
        "state": "known",
        "value": pytest.approx(S_D1 / S_DS),
        "unit": "s",
        "clause": "202.3",
    }
    assert "2009" in printed["notices"][0]["text"]


def test_the_summary_names_what_is_missing(cli):
    done = cli("calc", "si413/spectrum", "site_class=D", "T=1 s")
    assert done.exit_code == 3
    assert "Missing: Z" in done.stdout
    assert done.stdout.count("(2009)") == 1


def test_an_argument_split_by_the_shell(cli):
    done = cli("calc", "si413/spectrum", "T=1", "s")
    assert done.exit_code == 2
    assert "Quote an input" in done.stderr


def test_users_text_cannot_steer_the_terminal(cli, write):
    text = 'project: {title: "a\\e[2Jb"}\neditions: {si413: am3}\nitems: [{id: "\\e]0;x", calc: si413/site-class}]'
    assert "\x1b" not in cli("check", write("p.yaml", text)).output


def test_explain_a_rule_and_a_calculation(cli):
    rule = cli("explain", "si413/C_d").stdout
    assert all(words in rule for words in ("204.2", "S_a * I / K", "Basis:", "Depends on: S_a"))
    calculation = cli("explain", "si413/spectrum").stdout
    assert all(words in calculation for words in ("A | B | C", "default 5 %", "S_a"))
    assert 'Did you mean "C_d"' in cli("explain", "si413/Cd").stderr


@pytest.mark.parametrize("standard", shipped())
def test_every_calculation_is_listed_explained_and_started(cli, tmp_path, standard):
    listed = cli("list", standard).stdout
    for name in calculations_of(Library().edition(standard)):
        calc, path = f"{standard}/{name}", tmp_path / f"{name}.yaml"
        assert calc in listed
        assert "Inputs" in cli("explain", calc, "--lang", "he").stdout
        assert cli("init", calc, "--out", path).exit_code == 0
        done = cli("check", path)
        assert (done.exit_code, "Missing" in done.stdout) == (3, True), done.output
        assert "exists" in cli("init", calc, "--out", path).stderr


def test_test_reports_a_wrong_example_and_an_untaken_branch(cli, demo):
    folder = demo("""
        a: {clause: 1, title: A, input: number}
        x:
          clause: 2
          title: X
          cases: [{when: a > 0, formula: a}, {formula: 0}]
          examples: [{given: {a: 2}, expect: 2}, {given: {a: 3}, expect: 4}]
        """)
    done = cli("test", "demo", "--branches", "--rules", folder)
    assert done.exit_code == 1
    assert "x is 3, expected 4" in done.stdout
    assert "no example takes its case 2" in done.stdout
    assert "1 examples passed, 1 failed" in done.stdout


def points_of(text):
    return [tuple(map(float, line.split())) for line in text.splitlines()]


def test_the_elastic_spectrum_file(cli, tmp_path):
    done = cli("spectrum", *SITE, "--out", tmp_path / "s.txt")
    points = points_of((tmp_path / "s.txt").read_text("ascii"))
    assert "2009" in done.stderr
    assert points[0] == (0, pytest.approx(0.4 * S_DS, abs=1e-6))
    assert all(a[0] < b[0] for a, b in pairwise(points))
    for corner in ((0.16 * S_D1 / S_DS, S_DS), (S_D1 / S_DS, S_DS), (4, S_D1 / 4), (10, S_D1 * 4 / 100)):
        assert pytest.approx(corner, abs=1e-6) in points
    # A program joins the points with straight lines.
    for (t_1, a_1), (t_2, a_2) in pairwise(point for point in points if 0.7 < point[0] <= 4):
        assert (a_1 + a_2) / 2 == pytest.approx(S_D1 / ((t_1 + t_2) / 2), rel=1e-3)


def test_the_design_spectrum_is_reduced_and_floored(cli):
    points = points_of(cli("spectrum", *SITE, "importance_group=B", "K=4", "--curve", "design", "--to", "6 s").stdout)
    assert max(a for _, a in points) == pytest.approx(S_DS * 1.25 / 4, abs=1e-6)
    assert points[-1] == (6, pytest.approx(0.2 * 0.18 * 1.25))


@pytest.mark.parametrize("curve", ["elastic", "reduced"])
def test_a_spectrum_from_a_project_that_gives_its_period_under_another_name(cli, root, curve):
    done = cli("spectrum", root / "examples/building.yaml", "--curve", curve)
    assert max(a for _, a in points_of(done.stdout)) > 0
    assert done.exit_code == 0
    assert "To confirm: T_L" in done.stderr


def test_no_spectrum_without_its_inputs(cli, write):
    earlier = write("s.txt", "earlier")
    done = cli("spectrum", "Z=0.2", "site_class=F", "--out", earlier)
    assert (done.exit_code, earlier.read_text()) == (3, "earlier")
    assert "202.2.2" in done.stderr


def test_no_spectrum_from_facts_that_contradict_the_site_class(cli, write):
    earlier = write("s.txt", "earlier")
    done = cli("spectrum", "Z=0.2", "site_class=D", "liquefiable=yes", "--out", earlier)
    assert (done.exit_code, earlier.read_text()) == (3, "earlier")
    assert "Conflict: site_class = D" in done.stderr


def test_a_spectrum_says_what_it_rests_on(cli):
    done = cli("spectrum", "Z=0.9", "site_class={value: D, reason: Stone columns}", "liquefiable=yes", "F_v=1.1")
    assert done.exit_code == 0
    assert all(words in done.stderr for words in ("Stone columns", "F_v = 1.1", "To confirm: T_L", "Unusual: Z"))


def test_a_sensitivity_says_what_its_pass_rests_on(cli):
    command = ("sensitivity", "asce41/overturning", "M_ST=900 kNm", "M_OT=900 kNm", "T=2 s", "performance=LS")
    assert all(words in cli(*command).stdout for words in ("To confirm: K_included", "Not checked", "PASS"))
    assert json.loads(cli(*command, "--json").stdout)["not_checked"]


OFFICE = "amendment: office\nstandard: si413\nafter: am3\ntitle: Office\nreplace:\n  T_0: {formula: %s}\n"


def test_rules_may_be_one_file_and_lint_takes_a_path(cli, write):
    path = write("mine/office.yaml", OFFICE % "0.2 * T_S")
    done = cli("calc", "si413/spectrum", *SITE, "--want", "T_0", "--json", "--rules", path, "--edition", "si413=office")
    assert json.loads(done.stdout)["values"]["T_0"]["value"] == pytest.approx(0.2 * S_D1 / S_DS)
    assert "si413 office" in cli("lint", path.parent).stdout and "is1225" not in cli("lint", path).stdout
    write("mine/office.yaml", OFFICE % "2 m")
    assert cli("test", path).exit_code == 2
    assert "no rule file" in cli("lint", write("empty/notes.txt", "").parent).stderr


def test_explain_a_clause(cli):
    assert all(formula in cli("explain", "si413/202.3").stdout for formula in ("0.16 * T_S", "S_D1 / S_DS"))


def test_a_speed_in_kilometres_an_hour(cli, demo):
    rules = demo("""
        v: {clause: 1, title: Speed, input: number, unit: m/s}
        wind: {clause: 1, title: Wind, calculation: {inputs: [v], results: [v]}}
        """)
    done = cli("calc", "demo/wind", "v=108 km/h", "--rules", rules, "--json")
    assert json.loads(done.stdout)["values"]["v"]["value"] == pytest.approx(30)


def test_a_cycle_names_only_rules_that_lie_on_it(cli, write):
    said = cli("lint", write("office.yaml", OFFICE.replace("T_0:", "T_S:") % "5 * T_0")).stderr
    assert 'office.yaml:6: rule "T_S" (clause 202.3): these rules form a cycle: T_S -> T_0 -> T_S.' in said


@pytest.mark.parametrize(
    ("word", "meant"),
    [("member", "is1225-1-1/member"), ("spectrun", "si413/spectrum"), ("asce41", "asce41/overturning")],
)
def test_half_the_name_of_a_calculation_is_completed(cli, word, meant):
    refused = cli("calc", word)
    assert refused.exit_code == 2 and f'Did you mean "{meant}"' in refused.output


def test_check_on_a_record_points_to_verify(cli, tmp_path):
    cli("calc", "si413/spectrum", *SITE, "T=0.5 s", "--audit", tmp_path / "record.json")
    refused = cli("check", tmp_path / "record.json")
    assert refused.exit_code == 2 and "clausebook verify" in refused.output


def test_the_heading_names_the_section_and_marks_a_utilisation_that_may_yet_rise(cli):
    member = ("calc", "is1225-1-1/member", "section=HEB200", "grade=S235", "N_Ed=900 kN")
    heading = cli(*member).output.splitlines()[2]
    assert "HEB 200, S235" in heading and "INCOMPLETE  at least 0.49" in heading  # 900 kN / (78.1 cm2 * 235 MPa)
    assert "at least" not in cli(*member, "L_cr_y=3 m", "L_cr_z=3 m").output.splitlines()[2]
