import json
import shutil

import pytest

from clausebook import InputError, calculate, check_project
from clausebook.project.audit.verify import verify_record
from clausebook.project.audit.write import make_record, record_bytes
from clausebook.rulebook.library import Library

# One sign of 1 m2 at 6 m in the open: q = 1 kPa, c = 1.2, M = 7.2 kNm; T 100 gives M_Rd = 10 / 1.25 kNm.
POST = {"profile": "T 100", "terrain": "open", "anchored": "yes", "signs": [{"A_i": "1 m2", "h_i": "6 m"}]}
HEIGHT = "add: {u_height: {clause: 5, title: Height, check: {demand: H, capacity: 5 m}}}\n"


@pytest.fixture
def overlays(root, tmp_path, write):
    """Writes amendments to the sample standard `post`; gives their folder."""
    folder = shutil.copytree(root / "tests/project/samples/version-1/rules", tmp_path / "rules")

    def write_all(after="one", **changes):
        for name, text in changes.items():
            write(f"rules/{name}.yaml", f"amendment: {name}\nstandard: post\nafter: {after}\ntitle: {name}!\n{text}\n")
        return folder

    return write_all


def post(folder, edition, **inputs):
    return calculate("post/sign", POST | inputs, editions={"post": edition}, rules=folder)


def edit(field, text):
    return f"replace: {{sign: {{calculation: {{{field}: {text}}}}}}}"


@pytest.mark.parametrize("name", ["a+b", "B + a", ["b", "a"], "one+b+a+a"])
def test_overlays_combine_in_any_order(overlays, name):
    result = post(overlays(a="replace: {gamma: {formula: 2}}", b="replace: {c: {formula: 1}}"), name)
    assert (result.editions["post"], result.utilisation) == ("a+b", pytest.approx(6 / 5))
    assert [result.trace.steps[rule].rule.edition for rule in ("gamma", "c", "M")] == ["a", "b", "one"]
    assert result.plan.edition.standard.editions["a+b"].title.en == "a! + b!"


def test_an_overlay_brings_those_that_it_builds_on_and_others_may_build_on_a_combination(overlays):
    overlays(a="replace: {gamma: {formula: 2}}", b="replace: {c: {formula: 1}}")
    overlays(after="a", later="replace: {gamma: {formula: 4}}")
    folder = overlays(after="b+a", both="replace: {c: {formula: 3}}")
    assert post(folder, "later+a+b").editions["post"] == "b+later"
    assert post(folder, "b+later").utilisation == pytest.approx(6 / 2.5)
    assert post(folder, "both").utilisation == pytest.approx(18 / 5)


def test_overlays_may_change_their_own_rows_and_names_of_one_rule(overlays):
    rows = "replace: {tubes: {catalogue: {rows: {%s}}}, sign: {calculation: {checks: {%s}}}}"
    folder = overlays(a=HEIGHT + rows % ("T 1: [1]", "add: [u_height]"), b=rows % ("T 2: [2]", "remove: [anchored]"))
    result = post(folder, "a+b", profile="T 2")
    assert sorted(check.name for check in result.checks) == ["u_bending", "u_height"]
    assert result.plan.edition.rules["tubes"].edition == "a+b" and post(folder, "a+b", profile="T 1").verdict == "fail"


@pytest.mark.parametrize(
    ("first", "second", "thing"),
    [
        ("replace: {gamma: {formula: 2}}", "replace: {gamma: {formula: 2}}", "gamma"),
        ("replace: {M: {formula: 1 kNm}}", "replace: {M: {limits: []}}", "M"),
        ("delete: [T]", "replace: {T: {note: x}}", "T: note"),
        (HEIGHT, HEIGHT, "u_height"),
        (HEIGHT, "replace: {u_height: {advisory: yes}}", "u_height"),
        (*["replace: {tubes: {catalogue: {rows: {T 100: [1]}}}}"] * 2, "tubes: rows: T100"),
        (edit("checks", "{remove: [anchored]}"), edit("checks", "[anchored]"), "sign: checks"),
        (edit("checks", "{add: [anchored]}"), edit("checks", "{remove: [anchored]}"), "sign: checks: anchored"),
    ],
)
def test_two_that_change_the_same_thing_are_refused_by_name(overlays, first, second, thing):
    with pytest.raises(InputError, match=f'b.yaml:5: "a" and "b" cannot be combined: both change "{thing}".*a.yaml:5'):
        post(overlays(a=first, b=second), "b+a")


def test_a_rule_that_one_deletes_and_another_reads_is_a_fault_of_the_first(overlays):
    with pytest.raises(InputError, match=r'b.yaml:5: .*"T"'):
        post(overlays(a="delete: [T]", b="replace: {gamma: {formula: T / (1 s)}}"), "a+b")


@pytest.mark.parametrize(("name", "words"), [("two+tow", 'Did you mean "two"'), ("two+", "no edition|unknown")])
def test_each_part_must_be_an_edition(overlays, name, words):
    with pytest.raises(InputError, match=words):
        post(overlays(), name)


def test_a_project_lists_its_overlays_and_its_record_names_them(overlays, write):
    folder = overlays(a="replace: {gamma: {formula: 2}}", b="replace: {c: {formula: 1}}")
    item = json.dumps({"id": "P", "calc": "post/sign", "inputs": POST})
    project = write("job.yaml", f"rules: rules\neditions: {{post: [b, a], wind: one}}\nitems: [{item}]")
    record = make_record(check_project(project), "2030-01-02")
    assert [entry["edition"] for entry in record["standards"][0]["history"]] == ["one", "a", "b"]
    assert [record["workings"][name][0]["edition"] for name in ("gamma", "c")] == ["a", "b"]
    verification = verify_record(record_bytes(record), "record", Library([folder]))
    assert verification.reproduced and verification.rules_match


def test_lists_are_edited_by_name(overlays):
    overlays(
        a=HEIGHT + edit("checks", "{add: [u_height, u_bending]}, not_checked: {add: {base: The base, rust: Rust}}")
    )
    folder = overlays(after="a", b=edit("not_checked", "{remove: [rust]}, results: {add: [T]}"))
    result = post(folder, "b")
    assert (result.governing, len(result.checks)) == ("u_height", 3) and "T" in result.outputs
    assert [omission.name for omission in result.plan.rule.not_checked] == ["base"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{remove: [u_bendng]}", 'is not in the list. Did you mean "u_bending"'),
        ("{add: [u_bending], remove: [u_bending]}", "both added and removed"),
        ("{ad: [u_bending]}", 'Did you mean "add"'),
        ("{add: u_bending}", "list"),
        ("{add: [nothing]}", '"nothing"'),
    ],
)
def test_a_faulty_edit_names_its_line(overlays, text, words):
    with pytest.raises(InputError, match=f"a.yaml:5: .*{words}"):
        post(overlays(a=edit("checks", text)), "a")


def test_diff_and_impact_show_what_is_lost_and_who_set_it(overlays, write, cli):
    folder = overlays(a=edit("checks", "[anchored]"), b="replace: {tubes: {catalogue: {delete_rows: [T 150]}}}")
    text = cli("diff", "post", "one", "a+b", "--rules", folder).stdout
    assert all(words in text for words in ("LOST from checks: u_bending", "DELETED rows: T 150", "(set by b)"))
    changes = json.loads(cli("diff", "post", "one", "a+b", "--rules", folder, "--json").stdout)["changes"]
    assert {"checks": ["u_bending"]} in [change["lost"] for change in changes]
    item = json.dumps({"id": "P", "calc": "post/sign", "inputs": POST})
    project = write("job.yaml", f"rules: rules\neditions: {{post: one, wind: one}}\nitems: [{item}]")
    impact = cli("impact", project, "--edition", "post=b+a")
    assert impact.exit_code == 0 and "RELAXED" in impact.stdout and "[a]" in impact.stdout


@pytest.mark.parametrize(
    ("change", "f_y", "relaxed"),
    [
        ("gamma: {formula: 1}", "200 MPa", True),
        ("gamma: {formula: 1}", "250 MPa", False),
        ("gamma: {formula: 1.2}", "200 MPa", False),
        ("u_bending: {applies: H > 7 m}", "250 MPa", True),
        ("u_bending: {advisory: yes}", "250 MPa", True),
    ],
)
def test_a_fail_that_passes_or_a_check_that_no_longer_binds_is_relaxed(overlays, write, cli, change, f_y, relaxed):
    overlays(a=f"replace: {{{change}}}")
    item = json.dumps({"id": "P", "calc": "post/sign", "inputs": POST | {"f_y": f_y}})
    project = write("job.yaml", f"rules: rules\neditions: {{post: one, wind: one}}\nitems: [{item}]")
    impact = cli("impact", project, "--edition", "post=a", "--json")
    outcome = json.loads(impact.stdout)["projects"][0]
    assert (impact.exit_code, outcome["outcome"], outcome["relaxed"]) == (0, "changed", relaxed)


def test_only_the_examples_of_the_edition_under_test_are_counted(write, cli):
    head = "amendment: mine\nstandard: si413\nafter: am3\n"
    folder = write("own/mine.yaml", head + "replace: {T_0: {formula: 0.2 * T_S}}").parent
    for extra in ([], ["--edition", "si413=mine"]):
        text = cli("test", "si413", "--rules", folder, *extra).stdout
        assert text == "si413 mine: examples run: 0; changed with no example: T_0\n0 examples passed, 0 failed\n"


def test_lint_warns_when_the_base_of_an_amendment_has_moved(overlays, cli):
    folder = overlays()
    assert cli("amend", "post", "mine", "gamma", "sign", "--edition", "post=one", "--rules", folder).exit_code == 0
    assert "Warning" not in cli("lint", "post", "--rules", folder).stdout
    file = folder / "post/one/post.yaml"
    file.write_text(file.read_text().replace("formula: 1.25", "formula: 1.3"))
    lint = cli("lint", "post", "--rules", folder)
    assert lint.exit_code == 0 and '"gamma" has changed in one since this amendment was written' in lint.stdout


def test_a_check_that_one_changes_may_not_be_removed_by_another(overlays):
    overlays(high=HEIGHT + edit("checks", "{add: [u_height]}"))
    stricter = "replace: {u_height: {check: {capacity: 4 m}}}"
    folder = overlays("high", a=stricter, b=edit("checks", "{remove: [u_height]}"))
    with pytest.raises(InputError, match=r'b.yaml:5: .*one removes the check "u_height".*a.yaml:5'):
        post(folder, "a+b")


def test_lint_warns_of_an_added_check_that_no_calculation_lists(overlays, cli):
    folder = overlays(lost=HEIGHT, listed=HEIGHT + edit("checks", "{add: [u_height]}"))
    result = cli("lint", folder)
    assert result.exit_code == 0 and result.output.count("never run") == 1
    assert 'lost.yaml:5: no calculation lists the check "u_height"' in result.output


@pytest.mark.parametrize(
    ("beam", "warns"),
    [
        ("", True),
        ("beam: {calculation: {checks: {add: [whole_beam.u_thin]}}}", False),
        ("beam: {calculation: {not_checked: {add: {u_thin: The thickness of the web}}}}", False),
    ],
)
def test_lint_warns_of_a_check_of_members_that_beams_lack(tmp_path, cli, beam, warns):
    (tmp_path / "thin.yaml").write_text(
        "amendment: thin\nstandard: is1225-1-1\nafter: 2023\ntitle: Thin webs\n"
        "add: {u_thin: {clause: 1, title: Thin web, check: {demand: 6 mm, capacity: t_w}}}\n"
        f"replace:\n  member: {{calculation: {{checks: {{add: [u_thin]}}}}}}\n  {beam}\n"
    )
    result = cli("lint", "is1225-1-1", "--rules", tmp_path, "--edition", "is1225-1-1=thin")
    assert result.exit_code == 0
    assert (
        '"u_thin" is made by is1225-1-1/member, but not by is1225-1-1/beam' in " ".join(result.output.split())
    ) == warns
