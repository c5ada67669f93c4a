"""The written list: it reads back to the same results, and never costs the user a file."""

import datetime
import io
import os
import sys

import openpyxl
import pytest

from calc.batch.output.writing import write_template
from calc.cli import main
from calc.quantities.wording import Wording
from tests.batch.lists import DRIVES, HEADER, ROW, SIZES, sizes_of, written_rows
from tests.support import coupling

KINDS = pytest.mark.parametrize("kind", ["csv", "xlsx"])
LANGUAGES = pytest.mark.parametrize("language", ["en", "de"])


def duties_and_results(run):
    return [(row["tag"], row["duty"], row["results"]) for row in run.json["rows"]]


@KINDS
@LANGUAGES
@pytest.mark.parametrize("name", ["clean.csv", "german-excel.csv", "us-units.txt"])
def test_a_written_list_reads_back_the_same(tmp_path, name, language, kind):
    output = tmp_path / f"out.{kind}"
    first = coupling("batch", DRIVES / name, "--json", "-o", output, "--language", language, "--assume", "nothing")
    again = coupling("batch", output, "--json", "--language", language)
    assert (sizes_of(again), again.json["unused_columns"]) == (["225", *SIZES[1:]], [])
    assert duties_and_results(again) == duties_and_results(first)


@KINDS
@LANGUAGES
@pytest.mark.parametrize(
    ("content", "defaults"),
    [
        ("power;speed;k1;shaft1\n1,125;1.480;1,25;1,125 in\n", []),
        ("Power (hp);speed;k1;Temperature (°F)\n;980;2;\n5;980;2;-4\n", ["--power", "55", "--temperature", "50", "--hours", "8"]),
        ('power;speed;k1;radial_offset;inertia1;inertia2;excitation\n55;980;2;±0,125;1;2;"1,5:1.200; 3:40%"\n', []),
    ],
    ids=["three decimals", "defaults", "excitation"],
)
def test_numbers_that_could_be_misread_read_back_the_same(batch, tmp_path, content, defaults, language, kind):
    output = tmp_path / f"out.{kind}"
    first = batch(content, "-o", output, "--language", language, *defaults)
    assert [row["error"] for row in first.json["rows"]] == [None] * len(first.json["rows"])
    assert duties_and_results(coupling("batch", output, "--json", "--language", language)) == duties_and_results(first)


@KINDS
def test_a_row_refused_as_ambiguous_stays_refused(batch, tmp_path, kind):
    output = tmp_path / f"out.{kind}"
    assert sizes_of(batch(f"{HEADER}B,reibo,160,2.250,G\n{ROW}", "-o", output)) == [None, "250"]
    assert sizes_of(coupling("batch", output, "--json")) == [None, "250"]


def test_the_users_columns_are_kept_and_ours_added_with_real_numbers(batch, tmp_path):
    batch("Order no;tag;series;power;speed;load_class;hours;shaft1\n007;A;reibo;160,0;980;G;2;80\n", "-o", tmp_path / "out.xlsx")
    header, row = written_rows(tmp_path / "out.xlsx")
    assert header == [
        "Order no",
        *HEADER.strip().split(","),
        "hours",
        "shaft1",
        "Designation",
        "Verdict",
        "Deciding check",
        "Utilisation [%]",
        "Service factor reached",
        "Catalogue edition",
        "Order item",
        "Order line",
        "Notes",
    ]
    # 1559 Nm · 1.25 / 2600 Nm = 74.96 %, rounded up; 2600 Nm / 1559 Nm = 1.667, rounded down
    assert row[:9] == ["007", "A", "reibo", 160, 980, "G", 2, 80, "RB 225 W"]
    assert row[9:-2] == ["OK", "Torque", 75, 1.66, "REICH, REIBO (February 2013)", "1/1 (1 ×)"]
    assert row[-2].startswith("REICH RB 225 W; ")
    assert "not given" in row[-1]


@pytest.mark.parametrize(("language", "separator", "power"), [("en", ",", "7.5"), ("de", ";", "7,5")])
def test_csv_opens_in_the_languages_excel(batch, tmp_path, language, separator, power):
    batch(HEADER + "A,reibo,7.5,980,G\n", "-o", tmp_path / "out.csv", "--language", language)
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbftag")
    assert written_rows(tmp_path / "out.csv", separator)[1][2] == power


def test_a_date_and_a_price_keep_their_formats(batch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["kW", "rpm", "k1", "Delivered", "Price"])
    book.active.append([55, 980, 2, datetime.datetime(2026, 5, 7), 1234.5])
    formats = ["dd.mm.yyyy", '#,##0.00 "€"']
    book.active["D2"].number_format, book.active["E2"].number_format = formats
    book.save(tmp_path / "in.xlsx")
    for kind in ("xlsx", "csv"):
        coupling("batch", tmp_path / "in.xlsx", "-o", tmp_path / f"out.{kind}")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2][3:5]
    assert [(cell.value, cell.number_format) for cell in cells] == [
        (datetime.datetime(2026, 5, 7), formats[0]),
        (1234.5, formats[1]),
    ]
    assert written_rows(tmp_path / "out.csv")[1][3:5] == ["2026-05-07", "1234.5"]


@KINDS
def test_a_second_run_replaces_our_columns(batch, tmp_path, kind):
    first, second = tmp_path / f"first.{kind}", tmp_path / f"second.{kind}"
    batch(HEADER + ROW, "-o", first)
    coupling("batch", first, "-o", second)
    assert written_rows(second) == written_rows(first)


@pytest.mark.parametrize("text", ["=1+1", "+M1", "-K01", "@home"])
def test_text_that_looks_like_a_formula_stays_text(batch, tmp_path, text):
    content = f"tag,power,speed,k1,{text} remark\n{text},55,980,2,{text}\n"
    for kind in ("csv", "xlsx"):
        batch(content, "-o", tmp_path / f"out.{kind}")
        assert coupling("batch", tmp_path / f"out.{kind}", "--json").json["rows"][0]["tag"] == text
    header, row = written_rows(tmp_path / "out.csv")
    assert (header[4], row[0], row[4]) == (f"'{text} remark", f"'{text}", f"'{text}")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [(sheet[place].value, sheet[place].data_type) for place in ("E1", "A2", "E2")] == [
        (f"{text} remark", "s"),
        (text, "s"),
        (text, "s"),
    ]


@KINDS
@LANGUAGES
def test_the_template_is_a_list_that_works(batch, language, kind):
    run = batch(write_template(kind, Wording(language)))
    assert (run.status, run.json["unused_columns"], [row["duty"]["power"] for row in run.json["rows"]]) == (0, [], [55, 7.5, 7.5])


def test_the_template_has_words_and_offers_choices():
    book = openpyxl.load_workbook(io.BytesIO(write_template("xlsx", Wording("de"))))
    assert [book.active[place].value for place in ("A2", "D2")] == ["P-101", "Elektromotor"]
    assert "/" not in book.active["E2"].value
    lists = {str(rule.sqref)[0]: rule.formula1.partition("!")[2] for rule in book.active.data_validations.dataValidation}
    offered = {column: [cell.value for cell in book["choices"][cells.replace("$", "")][0]] for column, cells in lists.items()}
    assert [book.active[f"{column}2"].value in offered[column] for column in "DE"] == [True, True]
    assert "REIBO" in offered["P"]


@pytest.fixture
def existing(tmp_path):
    output = tmp_path / "results" / "out.csv"
    output.parent.mkdir()
    output.write_text("last week")
    return output


def left_in(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_refused_list_leaves_the_output_as_it_was(batch, existing):
    assert batch(b"%PDF", "-o", existing).status == 2
    assert left_in(existing.parent) == {"out.csv": "last week"}


def test_a_full_disk_leaves_the_output_as_it_was(batch, existing, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    run = batch(HEADER + ROW, "-o", existing)
    assert (run.status, left_in(existing.parent)) == (2, {"out.csv": "last week"})
    assert "No space left" in run.err


@pytest.mark.parametrize("moment", ["calc.cli.batch.summarise", "os.fsync"], ids=["while sizing", "while writing"])
def test_an_interrupted_run_leaves_the_output_as_it_was(existing, monkeypatch, moment):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(moment, interrupt)
    monkeypatch.setattr("signal.signal", lambda *_: None)  # the handlers of this process are pytest's
    monkeypatch.setattr(sys, "argv", ["coupling", "batch", str(DRIVES / "clean.csv"), "-o", str(existing)])
    with pytest.raises(SystemExit) as stop:
        main.run()
    assert (stop.value.code, left_in(existing.parent)) == (130, {"out.csv": "last week"})


def test_a_whole_run_replaces_the_output(batch, existing):
    batch(HEADER + ROW, "-o", existing)
    assert (list(existing.parent.iterdir()), written_rows(existing)[1][5]) == ([existing], "RB 250 W")


@pytest.mark.parametrize("way", ["same name", "detour", "link"])
def test_the_input_is_never_overwritten(tmp_path, way):
    source = tmp_path / "drives.csv"
    source.write_text(HEADER + ROW)
    (tmp_path / "link.csv").hardlink_to(source)
    output = {"same name": source, "detour": tmp_path / ".." / tmp_path.name / "drives.csv", "link": tmp_path / "link.csv"}[way]
    run = coupling("batch", source, "-o", output)
    assert (run.status, source.read_text()) == (2, HEADER + ROW)
    assert "would replace the input" in run.err


@pytest.mark.parametrize(("name", "advice"), [("out.pdf", ".xlsx or .csv"), ("absent/out.csv", "does not exist")])
def test_an_impossible_output_is_refused_before_any_row_is_sized(batch, tmp_path, name, advice):
    run = batch(HEADER + ROW, "-o", tmp_path / name)
    assert (run.status, run.out) == (2, "")
    assert advice in run.err
