"""Both couplings of a geared drive in one run."""

import pytest

from tests.support import mentions

BOTH = ("--side", "both")
FOUR = "Tag;Service;kW;rpm;Ratio;Motor shaft;Gearbox input shaft;Gearbox output shaft;Machine shaft\n"


def couplings(run):
    return [(row["tag"], row["side"], row["duty"].get("shaft1"), row["duty"].get("shaft2")) for row in run.json["rows"]]


@pytest.mark.parametrize("written", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("language", ["en", "de"])
def test_a_geared_drive_has_two_rows_with_its_four_shafts_and_reads_back_so(batch, tmp_path, written, language):
    content = FOUR + "C;Belt conveyor;15;1450;25;42;38;80;85\nP;Pump;15;1450;;42;;;35\n"
    run = batch(content, *BOTH, "-o", tmp_path / written, "--language", language)
    expected = [("C", "motor", 42, 38), ("C", "output", 80, 85), ("P", "motor", 42, 35)]
    assert couplings(run) == expected
    assert [round(row["results"][0]["nominal_torque"]) for row in run.json["rows"]] == [99, 2470, 99]  # 9550 · 15 / 1450, · 25
    for options in ((), BOTH):
        assert couplings(batch((tmp_path / written).read_bytes(), *options)) == expected


@pytest.mark.parametrize("shafts", ["shaft1;shaft2", "Driving shaft [mm];Driven shaft [mm]", "Antriebswelle;Abtriebswelle"])
def test_just_a_driving_and_a_driven_shaft_are_the_motor_sides(batch, tmp_path, shafts):
    run = batch(
        f"Tag;Service;kW;rpm;Ratio;{shafts};DBSE\nC;Belt conveyor;15;1450;25;42;38;140\n", *BOTH, "-o", tmp_path / "out.csv"
    )
    for each in (run, batch((tmp_path / "out.csv").read_bytes())):
        assert couplings(each) == [("C", "motor", 42, 38), ("C", "output", None, None)]
        assert [row["duty"].get("shaft_gap") for row in each.json["rows"]] == [140, None]
    assert mentions(run.json["notices"], "DBSE")


def test_a_row_that_states_its_side_or_has_no_motor_speed_is_not_split(batch):
    run = batch("Tag;kW;Motor rpm;Output rpm;side\nA;15;1450;58;output\nB;15;1450;58;\nC;15;;58;\n", *BOTH, "--k1", "1.4")
    assert [each[:2] for each in couplings(run)] == [("A", "output"), ("B", "motor"), ("B", "output"), ("C", "output")]


def test_a_gearbox_without_a_ratio_has_its_output_side_refused(batch):
    rows = batch(FOUR + "C;Belt conveyor;15;1450;;42;38;80;85\n", *BOTH).json["rows"]
    assert [(row["side"], bool(row["chosen"])) for row in rows] == [("motor", True), ("output", False)]
    assert "gear ratio" in rows[1]["error"]


def test_a_named_size_is_the_motor_sides(batch):
    rows = batch("Service;kW;rpm;Ratio;series;size\nBelt conveyor;15;1450;25;reibo;120\n", *BOTH).json["rows"]
    assert [(row["duty"].get("size"), row["chosen"]["verdict"]) for row in rows] == [("120", "ok"), (None, "ok")]


@pytest.mark.parametrize("ours", ["Order line;Notes", "Notes"])
def test_a_list_of_an_earlier_release_is_not_split_nor_is_its_successor(batch, tmp_path, ours):
    content = (
        f"Tag;Service;kW;rpm;Ratio;Designation;Verdict;Deciding check;Utilisation [%];{ours}\nC;Fan;15;1450;25;RB 120 W;OK;;;\n"
    )
    run = batch(content, *BOTH, "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes(), *BOTH)):
        assert couplings(each) == [("C", "motor", None, None)]
    assert mentions(run.json["notices"], "earlier release")


def test_a_drive_that_was_changed_in_one_of_its_rows_is_warned_about(batch):
    rows = "C;22;1450;25;motor\nC;15;1450;25;output\nD;15;1450;25;motor\nD;15;1450;25;output\n"
    run = batch(f"Tag;kW;rpm;Ratio;side\n{rows}", "--k1", "1.4")
    assert [mentions(row["warnings"], "differs in: kW") for row in run.json["rows"]] == [True, True, False, False]


def test_rows_without_a_header_keep_their_first_drive(batch, tmp_path):
    content = "P-1\tPump\t55\t1480\nP-2\tFan\t22\t1470\n"
    assert "every row is taken as a drive" in batch(content).err
    run = batch(content, "--column", "2=application", "--column", "3=power", "--column", "4=speed", "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes())):
        assert [(row["tag"], row["duty"]["power"]) for row in each.json["rows"]] == [("P-1", 55), ("P-2", 22)]
