"""Whole reports: their order, their levels of detail, and users' text."""

import datetime
import errno
import io
import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import docx
import pytest
from pypdf import PdfReader

import clausebook
from clausebook.report import ReportOptions, SummaryTable, render_report
from clausebook.report.formats import pdf

FORMATS = ["pdf", "docx", "html", "md"]
COLUMN = "section: HEB 300, grade: S235, L_cr_y: 8 m, L_cr_z: 5.6 m"
PROJECT = f"""
project:
  title: Depot
  engineer: The author
  id_number: "000000018"
  licence: L-77
  purpose: Storage
  storeys: 2
  address: Plot 9
  applicant: The owner
  file_number: F-42
  date: 2026-03-01
  revision: C-2
  checked_by: The checker
  approved_by: The partner
editions: {{is1225-1-1: 2023, si413: am3}}
items:
  - {{id: C1, calc: is1225-1-1/member, inputs: {{{COLUMN}, N_Ed: 2000 kN}}}}
  - {{id: C2, calc: is1225-1-1/member, inputs: {{{COLUMN}, N_Ed: 2358 kN}}}}
  - {{id: C3, calc: is1225-1-1/member, inputs: {{section: HEB 200, grade: S235, N_Ed: 100 kN}}}}
  - {{id: S, calc: si413/spectrum, inputs: {{Z: 0.18, site_class: D, T: 1 s, F_a: {{value: 1.3, reason: Site study}}}}}}
"""
HOSTILE = [
    "#(1+1)",
    "*b*",
    "<i>",
    "{{7*7}}",
    "$x$",
    "|",
    '";#"',
    "\\",
    "]",
    "<script>",
    "&amp;",
    "[a](b)",
    "`c`",
    "</style>",
]


@pytest.fixture
def checked(write):
    return clausebook.check_project(write("p.yaml", PROJECT))


@pytest.mark.parametrize("format", FORMATS)
def test_what_a_permit_asks_for_in_a_checkers_order(checked, text_of, format):
    text = text_of(render_report(checked, format), format)
    cover = "Depot|Storage|Plot 9|The owner|F-42|The author|000000018|L-77|C-2|2026-03-01|The checker|The partner"
    cover += "|IS 1225|EN 1993|Clausebook 0."
    rest = "Summary of verdicts|HEB 300, S235|0.851|1.004|FAIL|INCOMPLETE|Overrides|Site study|Notices|Contents"
    end = "Data|Verdict|Missing: Buckling length|The dot is the design point|Assumptions|Interpretations|Index of"
    assert re.search(".*".join(map(re.escape, f"{cover}|{rest}|{end}".split("|"))), text)


def test_every_page_of_a_pdf_is_numbered_and_has_a_place_to_sign(checked):
    pages = PdfReader(io.BytesIO(render_report(checked, "pdf"))).pages
    for number, page in enumerate(pages, 1):
        text = " ".join(page.extract_text().split())
        assert f"page {number} of {len(pages)}" in text
        assert "Author's signature" in text
        assert "L-77" in text
        assert "Revision C-2" in text


def test_the_contents_say_where_an_item_is_and_each_page_names_its_items(checked, words_of, text_of):
    pages = words_of(data := render_report(checked, "pdf"))
    text = text_of(data, "pdf")
    starts = [
        int(re.search(rf"{id} · Steel member · HEB .00, S235 ?([0-9]+) ", text[text.index("Contents") :])[1])
        for id in ("C1", "C2", "C3")
    ]
    headers = [[word[0] for word in page if word[4] < 56] for page in pages]
    assert starts[1] - starts[0] <= 3
    assert all("C1" in header for header in headers[starts[0] - 1 : starts[1] - 1])
    assert "C2" in headers[starts[1] - 1]
    assert not any("C1" in header for header in headers[starts[1] :])


def test_a_full_disk_is_a_clear_error(checked, monkeypatch):
    def no_room(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", no_room)
    with pytest.raises(clausebook.InputError, match="temporary files cannot be written: No space left on device"):
        render_report(checked, "pdf")


def test_a_long_report_is_set_in_parts_and_reads_the_same(checked, words_of, monkeypatch):
    full = ReportOptions(detail="full")
    whole = render_report(checked, "pdf", full)
    monkeypatch.setattr(pdf, "MAX_AT_ONCE", 0)
    monkeypatch.setattr(pdf, "PART", 40)
    joined = render_report(checked, "pdf", full)
    assert joined != whole
    assert joined == render_report(checked, "pdf", full)
    assert [sorted(word[0] for word in page) for page in words_of(joined)] == [
        sorted(word[0] for word in page) for page in words_of(whole)
    ]
    first, second = (PdfReader(io.BytesIO(data)) for data in (whole, joined))
    assert first.attachments["clausebook-audit.json"] == second.attachments["clausebook-audit.json"]
    assert len(first.pages[-1]["/Annots"]) == len(second.pages[-1]["/Annots"]) > 10
    assert [entry.title for entry in first.outline[3]] == [entry.title for entry in second.outline[3]]


def test_a_report_of_many_steps_has_one_break_before_an_item(checked, monkeypatch):
    def pages():
        return [page.extract_text() for page in PdfReader(io.BytesIO(render_report(checked, "pdf"))).pages]

    blocks = []
    monkeypatch.setattr(pdf, "_on_new_page", lambda block, real=pdf._on_new_page: blocks.append(block) or real(block))
    unbroken = pages()
    assert not blocks
    monkeypatch.setattr(pdf, "MAX_UNBROKEN", 0)
    broken = pages()
    assert [block.level for block in blocks] == [2]
    assert len(broken) - len(unbroken) in (0, 1)
    assert re.findall(r"\[\d+\.\d+\]", "".join(broken)) == re.findall(r"\[\d+\.\d+\]", "".join(unbroken)) != []


def test_levels_of_detail(checked, text_of):
    summary, governing, full = (
        text_of(render_report(checked, "html", ReportOptions(detail=detail)), "html")
        for detail in ("summary", "governing", "full")
    )
    assert all("Flexural buckling about y" in text for text in (summary, governing, full))
    assert ["Elastic critical force about z" in text for text in (summary, governing, full)] == [False, True, True]
    assert ["Elastic critical force about y" in text for text in (summary, governing, full)] == [False, False, True]


def test_a_shared_value_is_derived_once(checked, text_of):
    text = text_of(render_report(checked, "html"), "html")
    assert text.count("Elastic critical force about z") == 1
    step = re.search(r"Derived earlier: .*?Nb,z,Rd=2349kN (\[1\.[0-9]+\])", text)[1]
    assert f"{step} Buckling resistance about z" in text


def test_an_equal_value_from_other_operands_is_derived_again(write, text_of):
    items = "".join(
        f"  - {{id: {id}, calc: si413/spectrum, want: [T_S], inputs: {{S_DS: {a}, S_D1: {b}}}}}\n"
        for id, a, b in (("A", 0.5, 0.25), ("B", 1, 0.5))
    )
    checked = clausebook.check_project(write("p.yaml", f"editions: {{si413: am3}}\nitems:\n{items}"))
    text = text_of(render_report(checked, "html"), "html")
    assert "[2.1]" in text
    assert "this is not the whole check" in text


def test_an_undecided_item_shows_its_utilisation_as_a_least_value(checked, text_of):
    row = "C3 Steel member: HEB 200, S235 Missing: Buckling length about y (L_cr_y), "
    row += "Buckling length about z (L_cr_z) ≥ 0.054"
    assert f"{row} INCOMPLETE" in text_of(render_report(checked, "html"), "html")


@pytest.mark.parametrize("format", FORMATS)
def test_a_pass_that_rests_on_an_override_says_so(write, text_of, format):
    project = PROJECT.replace("N_Ed: 2358 kN", "N_Ed: 2358 kN, chi_z: {value: 0.9, reason: Tests}")
    text = text_of(render_report(clausebook.check_project(write("p.yaml", project)), format), format)
    summary = text[text.index("Governing check") : text.index("Overrides")]
    assert re.findall("C[123]|With overrides", summary) == ["C1", "C2", "With overrides", "C3", "With overrides"]
    # 2349 kN of a squash load of 3503 kN.
    assert re.search(r"By the rules.*0\.9\D+0\.670\d.*Tests", text)
    assert re.search(r"This rests on overrides: .{1,30}0\.9\W+Without them:\W+FAIL\W+1\.004", text)


def test_a_reference_to_a_step_is_a_link_in_a_pdf(checked):
    pages = PdfReader(io.BytesIO(render_report(checked, "pdf"))).pages
    page = next(page for page in pages if "Derived earlier" in page.extract_text())
    references = re.findall(r" \[1\.[0-9]+\]", page.extract_text())  # a step's own number starts its line
    assert len(page["/Annots"]) >= len(references) > 0


def test_rows_have_a_formula_a_worked_row_and_a_table(root, text_of, calculator):
    page = render_report(clausebook.check_project(root / "examples" / "building.yaml"), "html")
    text = text_of(page, "html")
    assert re.search(
        r"Row Second: Hi=Σj<ihj\+hi=4.2m\+3.4m\+3.4m=11m.* Fourth[^A-Z]* 17.8 [^A-Z]*Fifth[^A-Z]* 21.2", text
    )
    assert calculator().faults(page.decode()) == []


def test_word_has_native_equations_and_every_figure(checked):
    data = render_report(checked, "docx")
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        for name in package.namelist():
            if name.endswith((".xml", ".rels")):
                ElementTree.fromstring(package.read(name))
        body = package.read("word/document.xml").decode()
        styles = package.read("word/styles.xml").decode()
    assert all(tag in body for tag in ("<m:f>", "<m:rad>", "<m:acc>", "<m:sSubSup>", "<m:d>"))
    assert set(re.findall(r'Style w:val="(.*?)"', body)) <= set(re.findall(r'w:styleId="(.*?)"', styles))
    assert set(re.findall(r'w:anchor="(.*?)"', body)) <= set(re.findall(r'w:name="(.*?)"', body))
    assert len(docx.Document(io.BytesIO(data)).inline_shapes) == 4


def test_html_and_markdown_hold_their_figures_and_fetch_nothing(checked):
    page = render_report(checked, "html").decode()
    assert page.count("<figure><svg") == 4
    assert "= 300 mm" in page
    assert re.findall(r'(?:src=|href=|url\()"?(?!data:|#|")(.{20})', page) == []
    assert render_report(checked, "md").decode().count("](data:image/svg+xml") == 4


@pytest.mark.parametrize("language", ["en", "he"])
@pytest.mark.parametrize("format", FORMATS)
def test_users_text_stays_text(write, text_of, format, language):
    text = "a " + " ".join(HOSTILE) + " z"
    inputs = {"Z": 0.18, "site_class": "D", "importance_group": "C", "T_analysis": "1 s", "K": 4, "analysis": "modal"}
    inputs |= {"storeys": [{"label": text, "h_i": "3 m", "W_i": "9 kN"}], "F_v": {"value": 2, "reason": text}}
    project = {
        "project": {"title": text, "engineer": text, "notes": f"{text}\x01\u202e", "date": text},
        "editions": {"si413": "am3"},
        "items": [{"id": text, "title": text, "calc": "si413/base-shear", "inputs": inputs}],
    }
    checked = clausebook.check_project(write("p.yaml", json.dumps(project)))
    options = ReportOptions(language, tables=[SummaryTable(text, [text], [[text]])], facts=[(text, text)])
    data = render_report(checked, format, options)
    shown = text_of(data, format)
    # A PDF's text comes out in pieces wherever a line ends or turns.
    for wanted in HOSTILE[:6] if format == "pdf" else [text]:
        assert shown.count(wanted) >= 13, wanted
    if format == "html":
        assert (data.count(b"<script"), data.count(b"</style>")) == (0, 1)


def test_very_long_text_stays_on_the_page(write, words_of):
    project = PROJECT.replace("Site study", "word " * 1500 + "last").replace("Depot", "W" * 150)
    project = project.replace("The author", "W" * 90).replace("id: C1", f"id: {'W' * 70}")
    pages = words_of(render_report(clausebook.check_project(write("p.yaml", project)), "pdf"))
    words = [word for page in pages for word in page]
    assert [word for word in words if word[1] < 42 or word[3] > 553.5 or word[2] < 15 or word[4] > 830] == []
    assert [word[4] < 770 for word in words if word[0] == "last"] == [True] * 3


def test_arabic_is_set_and_a_letter_that_no_font_has_is_named(write):
    assert render_report(clausebook.check_project(write("p.yaml", PROJECT.replace("The owner", "شركة"))), "pdf")
    with pytest.raises(clausebook.InputError, match="no font here has"):
        render_report(clausebook.check_project(write("p.yaml", PROJECT.replace("The owner", "\U00013000"))), "pdf")


def test_the_date_chosen_prevails(checked, text_of):
    text = text_of(render_report(checked, "md", ReportOptions(date=datetime.date(2027, 5, 6))), "md")
    assert "2027-05-06" in text
    assert "2026-03-01" not in text


def test_a_word_processor_cuts_off_no_equation(root, converted, words_of):
    checked = clausebook.check_project(root / "examples" / "column.yaml")
    pages = words_of(converted(render_report(checked, "docx", ReportOptions(units="tonf"))))
    # Equations are the only large type below the headings, and their column ends here.
    large = [
        word for page in pages[3:] for word in page if word[4] - word[2] > 12 and re.fullmatch("[0-9.]{3,}", word[0])
    ]
    assert len(large) > 100
    assert [word for word in large if word[3] > 488] == []
    assert not any("¿" in word[0] for page in pages for word in page)
