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
    assert [(row["duty"].get("size"), row["duty"].get("series"), bool(row["chosen"])) for row in rows] == [
        ("120", "reibo", True),
        (None, None, True),
    ]


@pytest.mark.parametrize("ours", ["Order line;Notes", "Notes"])
def test_a_list_of_an_earlier_release_is_not_split_nor_is_its_successor(batch, tmp_path, ours):
    content = (
        f"Tag;Service;kW;rpm;Ratio;Designation;Verdict;Deciding check;Utilisation [%];{ours}\nC;Fan;15;1450;25;RB 120 W;OK;;;\n"
    )
    run = batch(content, *BOTH, "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes(), *BOTH)):
        assert couplings(each) == [("C", "motor", None, None)]
    assert mentions(run.json["notices"], "earlier release")


@pytest.mark.parametrize(
    ("cells", "verdict"),
    [
        ("15 kW;1450;25;;1", "ok"),
        ("22;1450;25;;1", "consult"),
        ("15;1450;25;Zone 2 IIB T3;1", "consult"),
        ("15;1450;25;;2", "consult"),
    ],
)
def test_a_drives_two_rows_must_agree(batch, cells, verdict):
    run = batch(f"Tag;kW;rpm;Ratio;Area;Qty;side;shaft1\nC;{cells};motor;48\nC;15;1450;25;;;output;100\n", "--k1", "1.4")
    assert [row["chosen"]["verdict"] for row in run.json["rows"]] == [verdict] * 2


@pytest.mark.parametrize(
    ("motor_row", "output_row", "named"),
    [
        ("48;40;100;100", "48 mm;40;100;100", None),
        ("48;40;;", ";;100;100", None),
        ("48;40;100;100", "55;40;100;100", "Motor shaft"),
        ("48;40;100;100", "48;42;100;100", "Gearbox input shaft"),
        ("48;40;110;100", "48;40;100;100", "Gearbox output shaft"),
        ("48;40;100;110", "48;40;100;100", "Machine shaft"),
    ],
)
def test_a_shaft_that_was_changed_in_the_row_that_does_not_use_it_is_a_question(batch, motor_row, output_row, named):
    header = "Tag;kW;rpm;Ratio;side;Motor shaft;Gearbox input shaft;Gearbox output shaft;Machine shaft"
    run = batch(f"{header}\nC;15;1450;25;motor;{motor_row}\nC;15;1450;25;output;{output_row}\n", "--k1", "1.4")
    assert [row["chosen"]["verdict"] for row in run.json["rows"]] == ["consult" if named else "ok"] * 2
    assert not named or all(f"differs in: {named}." in str(row) for row in run.json["rows"])


def test_a_frame_that_was_changed_in_one_row_is_a_question(batch):
    rows = "C;15;1450;25;motor;IEC 160L;\nC;15;1450;25;output;IEC 180M;100\n"
    run = batch(f"Tag;kW;rpm;Ratio;side;Frame;Machine shaft\n{rows}", "--k1", "1.4")
    assert ["differs in: Frame." in str(row) for row in run.json["rows"]] == [True, True]


def test_both_is_the_default_and_the_room_and_the_old_coupling_are_the_motor_sides(batch):
    run = batch("Service;kW;rpm;Ratio;max_diameter;max_length;replaces_rating\nFan;15;1450;25;200;200;300\n")
    assert [len(row["duty"].keys() & {"max_diameter", "max_length", "replaces_rating"}) for row in run.json["rows"]] == [3, 0]


def test_an_output_torque_alone_sizes_both_sides(batch):
    rows = batch("Service;Output torque;rpm;Ratio\nBelt conveyor;2500;1450;25\n").json["rows"]
    assert [row["results"][0]["nominal_torque"] for row in rows] == pytest.approx([1.5 * 2500 / 25, 2500])


def test_a_geared_motor_has_one_coupling(batch, tmp_path):
    run = batch("Service;Driver;kW;rpm;Ratio\nBelt conveyor;Geared motor;4;1450;25\n", "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes())):
        assert [(row["side"], round(row["results"][0]["nominal_torque"])) for row in each.json["rows"]] == [("output", 659)]


@pytest.mark.parametrize(
    ("mains", "expected"), [("", (250, 2982, 3582)), ("50/60", (250, 2982, 3582)), ("60 Hz", (288, 3582, None))]
)
def test_of_ratings_for_two_mains_the_stated_one_counts_or_else_the_harder(batch, mains, expected):
    (row,) = batch(f"kW 50 Hz;rpm 50 Hz;kW 60 Hz;rpm 60 Hz;Frequency\n250;2982;288;3582;{mains}\n").json["rows"]
    assert tuple(row["duty"].get(name) for name in ("power", "speed", "max_speed")) == expected


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("250;2982/3582;", (250, 2982, 3582)),
        ("250/288 kW;2982 / 3582 rpm;", (250, 2982, 3582)),
        ("250/288;2982/3582;60 Hz", (288, 3582, None)),
        ("7,5/9,2;1450/1750;", (9.2, 1750, 1750)),  # 50.2 Nm at 60 Hz, and 49.4 Nm at 50 Hz
    ],
)
def test_ratings_for_two_mains_may_share_a_cell(batch, tmp_path, cells, expected):
    run = batch(f"kW;rpm;Frequency\n{cells}\n", "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes())):
        assert tuple(each.json["rows"][0]["duty"].get(name) for name in ("power", "speed", "max_speed")) == expected


@pytest.mark.parametrize("cells", ["30;740/1480", "30;490/590", "30;1000/1210", "10/40;1480/1780"])
def test_other_pairs_are_refused(batch, cells):
    assert batch(f"kW;rpm\n{cells}\n").json["rows"][0]["error"]


def test_rows_without_a_header_keep_their_first_drive(batch, tmp_path):
    content = "P-1\tPump\t55\t1480\nP-2\tFan\t22\t1470\n"
    assert "every row is taken as a drive" in batch(content).err
    run = batch(content, "--column", "2=application", "--column", "3=power", "--column", "4=speed", "-o", tmp_path / "out.csv")
    for each in (run, batch((tmp_path / "out.csv").read_bytes())):
        assert [(row["tag"], row["duty"]["power"]) for row in each.json["rows"]] == [("P-1", 55), ("P-2", 22)]
