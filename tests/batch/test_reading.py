"""Drive lists in the forms in which spreadsheets and people save them."""

import pytest

from tests.batch.lists import CLEAN, DRIVES, HEADER, ROW, SIZES, clean_rows, sizes_of, workbook
from tests.support import coupling

TAGS = ["Förderband Süd", "P-101", "Rührwerk 2", "Mühle", "Lüfter"]


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("name", "lines"), [("clean.csv", [2, 3, 4, 5, 6]), ("german-excel.csv", [4, 5, 7, 8, 9]), ("us-units.txt", [2, 3, 4, 5, 6])]
)
def test_sample_list(name, lines, language):
    run = coupling("batch", DRIVES / name, "--json", "--language", language, "--assume", "nothing")
    assert (run.status, run.json["format"], sizes_of(run)) == (0, 1, ["225", *SIZES[1:]])
    assert [(row["line"], row["tag"], row["error"]) for row in run.json["rows"]] == list(
        zip(lines, TAGS, [None] * 5, strict=True)
    )


@pytest.mark.parametrize(
    "content",
    [
        *(pytest.param(CLEAN.encode(name), id=name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(pytest.param(CLEAN.replace(",", mark), id=f"separator {mark}") for mark in ";\t|"),
        pytest.param(CLEAN.replace("\n", "\n,,-,-,-,,-,-,-,-,-\n", 1), id="row of dashes"),
        pytest.param(CLEAN.replace("\n", "\r"), id="CR"),
        pytest.param(CLEAN.rstrip("\n"), id="no last line end"),
        pytest.param(CLEAN.replace(",", " , "), id="padded"),
        pytest.param("sep=;\n" + CLEAN.replace(",", ";"), id="sep= line"),
        pytest.param("Plant 2, drives\n\n" + CLEAN.replace("\n", "\n\n"), id="title and blank rows"),
        pytest.param(CLEAN.replace("Mühle", CLEAN.splitlines()[0] + "\nMühle"), id="repeated header"),
        pytest.param(workbook(clean_rows()), id="XLSX"),
        pytest.param(workbook([["Cover sheet"]], [["Plant 2"], [], *clean_rows()]), id="XLSX with cover and title"),
        pytest.param(workbook(line.split(",") for line in CLEAN.splitlines()), id="XLSX with numbers as text"),
    ],
)
def test_other_forms_of_the_same_list(batch, content):
    run = batch(content)
    assert (run.status, sizes_of(run), [row["tag"] for row in run.json["rows"]]) == (0, SIZES, TAGS)


@pytest.mark.parametrize(
    ("header", "power"),
    [
        ("Leistung [kW];Drehzahl [1/min]", 100),
        ("POWER (hp);Speed (rpm)", 74.57),
        ("power_hp;speed_rpm", 74.57),
        ("Motorleistung in PS;Nenndrehzahl", 73.55),
        ("hp;RPM", 74.57),
        ("Power;Speed\n[W];[rpm]", 0.1),
    ],
)
def test_a_heading_names_field_and_unit(batch, header, power):
    assert batch(f"{header}\n100;980\n").json["rows"][0]["duty"] == pytest.approx({"power": power, "speed": 980}, rel=1e-4)


def test_windows_1252_is_not_taken_for_utf_8_by_one_chance_pair(batch):
    # The bytes of "ß“" are a letter in UTF-8.
    assert batch("tag,power,speed\n„Fuß“,55,980\n".encode("cp1252")).json["rows"][0]["tag"] == "„Fuß“"


def test_a_unit_in_the_cell_wins_over_the_heading(batch):
    assert batch("Power (hp),speed\n55 kW,980\n").json["rows"][0]["duty"]["power"] == 55


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(("other", "speed"), [("7,5", 1480), ("7.5", 1.48)])
def test_the_files_other_numbers_decide_an_ambiguous_one(batch, other, speed, language):
    assert batch(f"power;speed\n55;1.480\n{other};980\n", "--language", language).json["rows"][0]["duty"]["speed"] == speed


@pytest.mark.parametrize("others", ["55;980\n", "7,5;980\n7.5;980\n"])
def test_if_they_cannot_the_row_is_refused_with_both_readings(batch, others):
    first, second, *_ = batch(f"power;speed\n55;2.250\n{others}").json["rows"]
    assert (first["results"], second["error"]) == ([], None)
    assert "2.25 1/min or 2250 1/min" in " ".join(first["error"].split())


def test_a_flag_is_the_default_for_empty_cells_only(batch):
    run = batch(HEADER + "A,reibo,160,980,\nB,reibo,160,980,-\n" + ROW, "--load-class", "S")
    assert sizes_of(run) == ["300", "300", "250"]


def test_unused_columns_are_listed_and_a_near_miss_is_pointed_out(batch):
    run = batch("power,speed,k1,Price,temprature\n55,980,2,12,80\n")
    assert run.json["unused_columns"] == ["Price", "temprature"]
    assert "Column “temprature” was not used. Did you mean" in run.err


def test_a_sheet_that_was_not_read_is_named(batch):
    assert "Only sheet “Sheet” was read, not Sheet1" in batch(workbook(clean_rows(), clean_rows())).err


def test_without_json_there_is_a_table_and_a_summary():
    run = coupling("batch", DRIVES / "clean.csv")
    assert all(name in run.out for name in ("RB 250 W", "SBL 90", "L 50", "SB 140", "MCF 55"))
    assert run.err.splitlines()[3].split() == ["3", "power", "160", "Power", "[kW]"]
    assert run.err.splitlines()[-1].startswith("Rows: 5. OK: ")


@pytest.mark.parametrize("heading", ["Motor K W", "Power (K.W.)", "motor_k_w"])
def test_kilowatts_with_a_gap_are_not_watts(batch, heading):
    assert batch(f"{heading};speed;k1\n160;980;2\n").json["rows"][0]["duty"]["power"] == 160
