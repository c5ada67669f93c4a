"""Bad rows are reported one by one; a file that cannot be used gets a message that says what to do."""

import datetime
import io
import zipfile

import pytest

import calc
from calc.batch.table.from_file import read_table
from calc.batch.table.list_file import open_list
from tests.batch.lists import (
    HEADER,
    ROW,
    SIZES,
    clean_rows,
    sizes_of,
    with_rows,
    workbook,
)
from tests.support import coupling, mentions

CELLS = ["A", "reibo", 160, 980, "G"]


@pytest.mark.parametrize(
    ("row", "place", "cause"),
    [
        ("B,reibo,much,980,G", "line 3, column 3 (power)", "“much” is not a number"),
        ("B,reibo,160,,G", "line 3, column 4 (speed)", "needed"),
        ("B,raibo,160,980,G", "line 3, column 2 (series)", "Did you mean reibo"),
        ("B,reibo,160,980,X", "line 3, column 5 (load_class)", "G, M, S, E"),
        ("B,reibo,#REF!,980,G", "line 3, column 3 (power)", "not a number"),
        ("B,reibo,TBD,980,G", "line 3, column 3 (power)", "“TBD” is no value yet"),
        ("P-7,,,,", "line 3, column 3 (power)", "power or"),
        # An unquoted decimal comma would make this 7 kW at 5 1/min.
        ("B,reibo,7,5,980,G", "line 3, column 6", "without a heading"),
        ("B,reibo,7,5,980,", "line 3, column 6", "quotation marks"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_sized(batch, row, place, cause):
    run = batch(f"{HEADER}{ROW}{row}\n{ROW}")
    assert (run.status, sizes_of(run)) == (1, ["250", None, "250"])
    assert mentions([run.json["rows"][1]["error"]], f"{place}: ", cause)
    assert mentions([run.err], place, "OK: 2", "Refused: 1")


def test_lines_are_counted_past_a_cell_that_spans_two(batch):
    assert [row["line"] for row in batch(f'{HEADER}"A\nnorth",reibo,160,980,G\n{ROW}').json["rows"]] == [2, 4]


def test_a_last_row_that_is_cut_off_is_not_sized(batch):
    run = batch(f"{HEADER}{ROW}{ROW}B,reibo,160,98")
    assert sizes_of(run) == ["250", "250", None]
    assert "cut off" in run.json["rows"][2]["error"]


@pytest.mark.parametrize(
    ("cell", "cause"), [("=80*2", "no stored value"), (datetime.datetime(2026, 5, 7), "into a date"), (True, "not a number")]
)
def test_a_bad_cell_of_a_workbook(batch, cell, cause):
    run = batch(workbook([HEADER.strip().split(","), CELLS, ["B", "reibo", cell, 980, "G"]]))
    assert sizes_of(run) == ["250", None]
    assert mentions([run.json["rows"][1]["error"]], "line 3, column 3 (power)", cause)


def archive(name, content):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as file:
        file.writestr(name, content)
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        pytest.param("", "The list is empty", id="empty"),
        pytest.param("\ufeff\n;;\n;;\n", "The list is empty", id="blank"),
        pytest.param(workbook([]), "The list is empty", id="empty workbook"),
        pytest.param(HEADER, "header but no drives", id="header only"),
        pytest.param(ROW * 3, "No header was found", id="no header"),
        pytest.param("tag,power\nA,55\n", "No header was found", id="no speed"),
        pytest.param("power,speed,Leistung\n55,980,75\n", "Columns 1 and 3 are both", id="one field twice"),
        pytest.param(f'{HEADER}"{ROW * 3}', "line 2 is never closed", id="open quote"),
        pytest.param(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n", "This is a PDF", id="PDF"),
        pytest.param(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504), "old .xls", id="xls"),
        pytest.param(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file", id="picture"),
        pytest.param(workbook(clean_rows())[:2000], "not a readable XLSX", id="cut-off workbook"),
        pytest.param(archive("word/document.xml", "<a/>"), "not a readable XLSX", id="other archive"),
        pytest.param(
            workbook([["power", "speed"], ["=5*11", 980], ["=A2", 980]]), "formulas have no stored values", id="formulas"
        ),
    ],
)
def test_a_file_that_cannot_be_used(batch, content, advice):
    run = batch(content)
    assert (run.status, run.out) == (2, "")
    assert advice in run.err


def test_a_missing_file_is_named(tmp_path):
    run = coupling("batch", tmp_path / "absent.csv")
    assert run.status == 2
    assert mentions([run.err], "absent.csv", "cannot be read")


def test_a_bad_default_stops_the_run(batch):
    run = batch(HEADER + ROW, "--hours", 25)
    assert (run.status, run.out) == (2, "")
    assert "Default for" in run.err


def test_50_000_rows_are_the_most(batch):
    assert len(read_table(open_list((HEADER + ROW * 50_000).encode(), calc.load_catalogs()), {}, {}).lines) == 50_000
    for content in (HEADER + ROW * 50_001, HEADER + ROW * 500_000):
        run = batch(content)
        assert run.status == 2
        assert mentions([run.err], "limit of 50 000 rows")


def test_too_many_rows_of_a_workbook_are_refused_before_it_is_parsed(batch):
    assert mentions([batch(with_rows(workbook(clean_rows()), "<row><c><v>1</v></c></row>" * 60_000)).err], "limit of 50 000 rows")


@pytest.mark.parametrize(
    "row",
    [
        '<row r="{0}" s="1" customFormat="1"><c r="A{0}" s="0"/></row>',
        '<row r="{0}"><c r="A{0}" t="str"><f>""</f><v></v></c></row>',
    ],
    ids=["styled", "formula"],
)
def test_empty_rows_do_not_count(batch, row):
    content = with_rows(workbook(clean_rows()), "".join(row.format(number) for number in range(10, 60_000)))
    assert sizes_of(batch(content)) == SIZES


def test_nor_do_the_rows_of_another_sheet(batch):
    assert sizes_of(batch(with_rows(workbook([["log"]], clean_rows()), "<row><c><v>1</v></c></row>" * 60_000))) == SIZES


def test_20_mb_are_the_most(batch):
    assert "limit of 20 MB" in batch(b"x" * 20_000_001).err


def test_200_mb_unpacked_are_the_most(batch):
    output = io.BytesIO()
    with (
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file,
        file.open("xl/sharedStrings.xml", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(10**6))
    assert "limit of 200 MB" in batch(output.getvalue()).err


def test_the_limits_are_stated():
    assert "50,000 rows, 20 MB (200 MB unpacked)" in coupling("batch", "--help").out
