"""What a buyer gets: the order, the spares, the enquiries and the report."""

import re

import openpyxl
import pytest

from tests.batch.lists import PLANT, sheet_of
from tests.support import coupling

LIST = """tag;Service;series;size;power;speed;shaft1;shaft2;Area;lubrication
A;Pump;reibo;140;15;1450;42;35;;
B;Pump;reibo;140;15;1450;42;35;;
C;Pump;reibo;140;15;1450;48;35;;
D;Pump;mcf-w;66;15;1450;60;60;;
E;Pump;renk-sb;50;15;1450;42;35;Zone 22;
F;Pump;renk-sb;50;15;1450;42;35;;oil
G;Pump;reibo;;15;1450;;35;;
H;Pump;;;much;1450;;;;
"""


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("order")
    (folder / "list.csv").write_text(LIST)
    outputs = ("-o", folder / "out.xlsx", "--enquiries", folder / "ask", "--report", folder / "report.html")
    return coupling("batch", folder / "list.csv", "--json", *outputs, "--project", "Line 2", "--revision", "B"), folder


def test_each_order_line_stands_once_by_maker_and_doubts_are_marked(made):
    run, folder = made
    assert sorted((line["tags"], line["quantity"]) for line in run.json["order"]) == [
        (["A", "B"], 2),
        *(([tag], 1) for tag in "CDEFG"),
    ]
    *lines, _, missing = sheet_of(folder / "out.xlsx", "Order")
    assert [(line["Order line"], line["Quantity"]) for line in lines] == [
        (each["order"], each["quantity"]) for each in run.json["order"]
    ]
    assert [line["Make"] for line in lines] == ["REICH"] * 4 + ["RENK"] * 2
    marks = {line["Tags"]: mark for line in lines if (mark := line["To settle before ordering"])}
    assert (marks, missing["Tags"]) == ({"G": "Shaft assumed, to be confirmed: G.", "E": "Open question: E."}, "H")


def test_spares_are_the_catalogues(made):
    printed = {
        series: next(each for each in coupling("show", series, "--json").json["sizes"] if each["size"] == size)
        for series, size in (("reibo", "140"), ("renk-sb", "50"))
    }
    spares = {(row["Size"], row["Part"]): row["In all"] for row in sheet_of(made[1] / "out.xlsx", "Spares")}
    assert spares["RB 140", "Pins with buffers"] == 3 * printed["reibo"]["pins"]
    assert spares["MCF W 66", "Rubber segments, element series 6"] == 6  # at a pitch of 60°
    assert spares["SB 50", "Grease, first fill"] == spares["All sizes", "Grease, first fill"] == printed["renk-sb"]["grease"]
    assert spares["SB 50", "Oil, first fill"] == printed["renk-sb"]["oil"]


def test_each_maker_gets_their_lines_and_questions_alone(made):
    run, folder = made
    letters = {path.name: path.read_text("utf-8") for path in (folder / "ask").iterdir()}
    assert sorted(letters) == ["enquiry-reich.txt", "enquiry-renk.txt"]
    for line in run.json["order"]:
        assert f"{line['quantity']} × {line['order']}" in letters[f"enquiry-{line['maker'].lower()}.txt"]
    assert "RENK" not in letters["enquiry-reich.txt"]
    question = letters["enquiry-renk.txt"].partition("Open points")[2]
    assert [part in question for part in ("E, SB 50", "marked for dust", "Power: 15", "F, SB 50")] == [True, True, True, False]


def test_the_report_has_a_cover_the_list_and_a_sheet_for_each_coupling(made):
    html = (made[1] / "report.html").read_text("utf-8")
    cover, listed, *sheets = html.split("<section ")[1:]
    assert [
        part for part in ("Line 2", "<dd>B</dd>", "Prepared", "Checked", "Approved", "February 2013") if part not in cover
    ] == []
    assert "much" in listed
    assert [re.search(r"Tag</dt><dd>(\w+)", sheet)[1] for sheet in sheets] == list("ABCDEFG")
    assert html.count("<html") == html.count("<style") == 1


def test_a_moved_drives_sheet_and_link_are_of_its_new_size(batch, tmp_path):
    content = "Service;power;speed;shaft1\nPump;5;1450;40\nPump;5;1450;50\n"
    batch(content, "--only", "reibo", "--standardise", "--report", tmp_path / "r.html")
    sheet = (tmp_path / "r.html").read_text("utf-8").split("<section ")[3]
    assert [part for part in ('data-size="140"', "in place of RB 120 W", "series=reibo&amp;size=140") if part not in sheet] == []


def test_the_workbook_is_laid_out_and_its_notes_are_short(tmp_path):
    coupling("batch", PLANT, "--side", "both", "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [(sheet.title, sheet.freeze_panes[1:], sheet.auto_filter.ref[:3]) for sheet in book] == [
        (title, "2", "A1:") for title in ("Drives", "Order", "Spares")
    ]
    notes = book.active.cell(2, book.active.max_column)
    assert book.active.column_dimensions[notes.column_letter].width >= 50
    assert notes.alignment.wrap_text
    assert book.active.row_dimensions[2].height >= 15 * len(notes.value) / 60
    assert sum(len((row["Notes"] or "").split()) for row in sheet_of(tmp_path / "out.xlsx", "Drives")) / 50 < 30


def test_users_text_stays_text_in_every_output(batch, tmp_path):
    outputs = ("-o", tmp_path / "out.xlsx", "--enquiries", tmp_path, "--report", tmp_path / "r.html")
    batch(
        "tag;Service;power;speed\n=1+<b>1;Pump;55;1450\n", *outputs, "--project", "<b>P", "--revision", "<b>R", "--author", "<b>A"
    )
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet for cell in row]
    assert [cell.data_type for cell in cells if cell.value == "=1+<b>1"] == ["s"] * 3
    html = (tmp_path / "r.html").read_text("utf-8")
    assert [text in html for text in ("<b>1", "<b>P", "<b>R", "<b>A", "=1+&lt;b&gt;1")] == [False] * 4 + [True]
    assert "For =1+<b>1." in (tmp_path / "enquiry-reich.txt").read_text("utf-8")


@pytest.mark.parametrize(("rows", "name", "advice"), [(501, "r.html", "at most 500 drives"), (1, "r.pdf", "must end in .html")])
def test_an_impossible_report_is_refused_before_any_row_is_sized(batch, tmp_path, rows, name, advice):
    run = batch("power;speed;k1\n" + "5;1450;2\n" * rows, "--report", tmp_path / name)
    assert (run.status, run.out, advice in run.err) == (2, "", True)
