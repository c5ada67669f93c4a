"""The reading is shown, can be corrected, and survives in the written list."""

import json

import pytest

from calc.batch.columns.column import column_for
from calc.selection.catalogs import built_in, load_catalogs
from tests.batch.lists import HEADER, ROW, sizes_of, workbook, written_rows
from tests.support import DATA, ROOT, coupling, mentions

ODD = "Name;Abgabe X;Power;Speed;how warm\nA;100;3;980;41\n"


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_correction_wins_and_survives_in_the_written_list(batch, tmp_path, kind):
    output = tmp_path / f"out.{kind}"
    run = batch(ODD, "--column", "abgabe x=power [hp]", "--column", "5=Temperatur", "--column", "A=tag", "-o", output)
    expected = {"tag": "A", "power": 74.57, "speed": 980, "temperature": 41}
    assert (run.json["rows"][0]["duty"], run.json["unused_columns"]) == (expected, ["Power"])
    assert run.json["columns"][1] == {"heading": "Abgabe X", "field": "power", "unit": "hp"}
    assert written_rows(output)[0][1] == "Abgabe X = power [hp]"
    assert coupling("batch", output, "--json").json["rows"][0]["duty"] == expected


def test_a_column_can_be_set_aside(batch):
    assert batch("power,speed,Leistung\n55,980,75\n", "--column", "3=-").json["rows"][0]["duty"]["power"] == 55


@pytest.mark.parametrize(
    ("correction", "advice"),
    [
        ("Abgabe", "HEADING=FIELD"),
        ("Output=power", "The list has: Name, Abgabe X"),
        ("Power=pwoer", "is no field"),
        ("Power=power [kVA]", "“kVA” for column “Power” is not known"),
    ],
)
def test_a_bad_correction(batch, correction, advice):
    run = batch(ODD, "--column", correction)
    assert (run.status, advice in run.err) == (2, True)


def test_a_sheet_can_be_chosen(batch):
    content = workbook([["kW", "rpm"], [55, 980]], [["kW", "rpm"], [75, 980]])
    assert batch(content, "--sheet", "sheet1").json["rows"][0]["duty"]["power"] == 75
    assert "The workbook has: Sheet, Sheet1" in batch(content, "--sheet", "Pumps").err


def test_what_holds_for_every_row_stands_once(batch, tmp_path):
    run = batch("tag,kW,rpm,machine\nA,55,1480,Ball mills\nB,56,1480,Ball mills\n", "-o", tmp_path / "out.csv")
    assert [row["recommended"]["assumed"] for row in run.json["rows"]] == [
        {"hours": 24, "shaft1": 65},
        {"hours": 24, "shaft1": 75},
    ]
    assert mentions(run.json["assumptions"], "24")
    notes = [row[-1] for row in written_rows(tmp_path / "out.csv")[1:]]
    assert [[text in note for note in notes] for text in ("For all rows", run.json["assumptions"][0], "75")] == [
        [True, False],
        [True, False],
        [False, True],
    ]


def test_a_column_that_was_not_read_is_a_warning_in_the_written_list(batch, tmp_path):
    batch("kW,rpm,k1,Operating temperature\n55,980,2,85\n55,980,2,\n", "-o", tmp_path / "out.csv")
    assert ["(85) was not read" in row[-1] for row in written_rows(tmp_path / "out.csv")[1:]] == [True, False]


def test_an_inch_shaft_keeps_its_unit(batch, tmp_path):
    batch('kW;rpm;k1;shaft1;Pump shaft (in)\n30;1480;1.5;2 3/8";1.875\n', "-o", tmp_path / "out.xlsx")
    row = written_rows(tmp_path / "out.xlsx")[1]
    assert (row[3:5], "2 3/8" in row[-2], "1 7/8" in row[-2]) == (['2 3/8"', 1.875], True, True)


def test_a_makers_own_input_is_a_column_and_a_default(batch, tmp_path):
    own = ("--catalogs", ROOT / "calc/cli/starter", "--only", "example")
    (name, asked), *_ = load_catalogs(own[1], "example").inputs.items()
    first, second, *_ = asked.choices
    content = f"kW;rpm;{asked.title.pick('de')}\n5;980;{first}\n5;980;\n"
    run = batch(content, *own, f"--{name.replace('_', '-')}", second, "-o", tmp_path / "out.csv")
    assert [row["duty"][name] for row in run.json["rows"]] == [first, second]
    assert [row[2] for row in written_rows(tmp_path / "out.csv")[1:]] == [first, second]


def test_every_label_of_the_first_release_still_names_its_field():
    labels = json.loads((DATA / "first-labels.json").read_text(encoding="utf-8"))
    found = {label: column_for(label, built_in()) for spellings in labels.values() for label in spellings}
    assert {label: (column.field, column.is_named) for label, column in found.items()} == {
        label: (name, True) for name, spellings in labels.items() for label in spellings
    }


def test_a_list_written_by_the_first_release_reads_back(batch):
    ours = "Designation,Verdict,Deciding check,Utilisation [%],Notes"
    run = batch(f"{HEADER.strip()},{ours}\n{ROW.strip()},RB 225 W,OK,Torque,75,Shafts not checked.\n")
    assert (sizes_of(run), run.json["unused_columns"]) == (["250"], [])
