"""A written list that is read again."""

import openpyxl
import pytest

from tests.batch.lists import HEADER, PLANT, ROW, designations, saved_by_libreoffice, table, written_rows
from tests.support import coupling


def changes(run):
    return [(row["tag"], row["side"], row["was"]) for row in run.json["rows"] if row["was"]]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    path = tmp_path_factory.mktemp("issued") / "plant.xlsx"
    return coupling("batch", PLANT, "--json", "--side", "both", "--standardise", "-o", path, "--language", "de"), path


@pytest.mark.parametrize(
    "save", [lambda path: path, pytest.param(saved_by_libreoffice, marks=pytest.mark.slow)], ids=["as written", "saved"]
)
def test_a_standardised_workbook_reads_back_the_same(issued, save):
    first, path = issued
    again = coupling("batch", save(path), "--json", "--language", "de")
    assert (again.json["rows"][-1]["line"], again.json["notices"], again.json["unused_columns"]) == (51, [], [])
    assert again.json["order"] == first.json["order"]
    assert [(row["duty"], row["chosen"], row["was"]) for row in again.json["rows"]] == [
        (row["duty"], row["chosen"], None) for row in first.json["rows"]
    ]


@pytest.mark.parametrize("flags", [(), ("--standardise",)])
@pytest.mark.parametrize(("tag", "power"), [("P-101A", 160), ("P-102A", 630), ("F-305", 75), ("M-506", 400)])
def test_one_larger_motor_changes_just_its_row(issued, tmp_path, flags, tag, power):
    first, path = issued
    book = openpyxl.load_workbook(path)
    next(row for row in book.active if row[0].value == tag)[2].value = power
    book.save(tmp_path / "next.xlsx")
    run = coupling("batch", tmp_path / "next.xlsx", "--json", *flags, "-o", tmp_path / "out.csv")
    before = next(row["chosen"]["designation"] for row in first.json["rows"] if row["tag"] == tag)
    assert (changes(run), "Changed: 1." in run.err) == ([(tag, "motor", before)], True)
    assert [row[0] for row in written_rows(tmp_path / "out.csv") if f"was {before}" in row[-1]] == [tag]


def test_standardising_can_be_undone(issued):
    first, path = issued
    run = coupling("batch", path, "--json", "--no-standardise")
    assert designations(run) == [row["recommended"]["designation"] for row in first.json["rows"]]
    assert len(changes(run)) == sum(bool(row["instead_of"]) for row in first.json["rows"]) > 10


ARRANGEMENTS = {
    "one more column": lambda row, own: [*row, own],
    "a column between ours": lambda row, own: [*row[:7], own, *row[7:]],
    "ours first": lambda row, own: [*row[5:], *row[:5], own],
    "the designation beside the tag": lambda row, own: [row[0], row[5], *row[1:5], own, *row[6:]],
    "the notes first": lambda row, own: [row[-1], *row[:-1], own],
    "a stale set": lambda row, own: [*row[:5], row[5].replace("250", "120"), *row[6:], own, *row[5:]],
}


@pytest.mark.parametrize("arrange", ARRANGEMENTS.values(), ids=ARRANGEMENTS)
def test_old_results_are_replaced_wherever_they_stand(batch, tmp_path, arrange):
    batch(HEADER + ROW, "-o", tmp_path / "first.csv")
    header, row = written_rows(tmp_path / "first.csv")
    run = batch(table(arrange(header, "temperature"), arrange(row, "80")), "-o", tmp_path / "second.csv")
    new_header, new_row = written_rows(tmp_path / "second.csv")
    assert new_header == [*header[:5], "temperature", *header[5:]]
    assert (new_row[5:7], changes(run)) == (["80", "RB 300 W"], [("A", "motor", "RB 250 W")])


def test_the_users_own_columns_of_the_same_names_stay(batch, tmp_path):
    batch("Designation;Notes;power;speed;k1\nMain pump;spare in store;55;1480;2\n", "-o", tmp_path / "first.csv")
    run = coupling("batch", tmp_path / "first.csv", "--json", "-o", tmp_path / "second.csv")
    assert (written_rows(tmp_path / "second.csv"), changes(run)) == (written_rows(tmp_path / "first.csv"), [])
    assert written_rows(tmp_path / "second.csv")[1][:2] == ["Main pump", "spare in store"]


def test_a_row_that_lost_its_coupling_has_changed(batch, tmp_path):
    batch(HEADER + ROW, "-o", tmp_path / "first.csv")
    run = batch((tmp_path / "first.csv").read_text("utf-8").replace(",160,", ",TBD,"))
    assert (designations(run), changes(run)) == ([None], [("A", "motor", "RB 250 W")])


def test_our_columns_are_found_below_a_row_of_groups(batch, tmp_path):
    batch(HEADER + ROW, "-o", tmp_path / "first.csv")
    run = batch("Drive,,Motor,,,Coupling\n" + (tmp_path / "first.csv").read_text("utf-8-sig").replace(",160,", ",400,"))
    assert (changes(run), run.json["unused_columns"]) == ([("A", "motor", "RB 250 W")], [])
