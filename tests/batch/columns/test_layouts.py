"""What a sheet shows is what counts: its header, its units, and which of its lines are drives."""

import io

import openpyxl
import pytest
import xlsxwriter

from tests.batch.lists import drives_of, workbook
from tests.support import mentions

HP = 0.7457


def readings(content, *fields):
    drives = drives_of(content)
    assert [drive.errors for drive in drives] == [[]] * len(drives)
    return [tuple(drive.duty.values.get(name) for name in fields or ("power", "speed")) for drive in drives]


def warnings(content):
    return [[warning.message for warning in drive.duty.warnings] for drive in drives_of(content)]


def sheet(rows, merged=(), formats=None, hidden=()):
    book = openpyxl.load_workbook(io.BytesIO(workbook(rows)))
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    for place in hidden:
        (book.active.row_dimensions if isinstance(place, int) else book.active.column_dimensions)[place].hidden = True
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "Tag;Motor;;;Process\n;kW;V;rpm;Temperature\nP-1;55;400;980;120\n",
        ";Pumpe;;Motor;\nPos;Leistung;Drehzahl;Leistung;Drehzahl\n;kW;1/min;kW;1/min\nP-1;41;975;55;980\n",
        "Tag;Rated;Rated\nNo.;power;speed\n;(kW);(rpm)\nP-1;55;980\n",
        "Tag;Power;;Speed\n;kW;HP;rpm\nP-1;55;75;980\n",
        "Tag;Absorbed;Installed;Speed\n;kW;kW;rpm\nP-1;41;55;980\n",
        "Motor list;;\nTag;Power;Speed\n-;MW;1/min\nP-1;0,055;980\n",
        "Project;Pump house;Rev;2\nTotal power;55 kW;Max. speed;980 rpm\nTag;kW;rpm\nP-1;55;980\n",
        "Client;ACME;Project;Water\nTag;kW;rpm;Ambient\nP-1;55;980;\n",
        ";ELECTRICAL DATA;;;WEIGHT\nMARK;KW;RPM;V/PH/HZ;(LBS)\nP-1;55;980;460/3/60;900\n",
        "Tag;Rating;Unit;Speed;Unit\nP-1;55000;W;980;rpm\n",
        "Tag;Flow;Unit;Leistung;Einheit;Drehzahl\nP-1;20;l;0,055;MW;980\n",
        "Unit;Tag;Power;Speed\n20;P-1;55;980\n",
        "All powers in MW\nTag;Power;Speed\nP-1;0,055;980\n",
        "Tag;Power;Speed\nP-1;0,055;980\nNote: ratings are in MW.\n",
        "Tag;kW;rpm;Qty;Total kW\nP-1;55;980;2;110\n",
        "Tag;Pump BHP;Motor;Pump RPM\nP-1;60;55 kW;980\n",
        "Here is the list:\n\nTag | kW | rpm\n--- | --- | ---\n**P-1** | 55 | 980\n\nAsk if you need more.",
        "-----------------\n|Equipment|Leistung kW|Drehzahl|\n|---------------|\n|P-1|55,0 |980|\n|*|55,0||\n-----\n",
        "Tag;Gas;MW;Speed;Rated power\nP-1;N2;28;980;55\n",
        "tag,kW,rpm\nP-1,55,980\n,55,\n",
        "Tag;Name;kW;rpm\n1;Pump house;;\nP-1;;55;980\nSubtotal area 1;;55;\n;Gesamt;55;980\nChecked by;Kim;Date;1.2.2026\n",
        workbook([["Tag", "Motor_x000D_\npower_x000D_\n(kW)", "Speed"], ["P-1", 55, 980]]),
        sheet([[None, "Motor"], ["Tag", "kW", "rpm", "Fan kW"], ["P-1", 55, 980, 40]], merged=["B1:C1"]),
        sheet([["Tag", "Motor"], [None, "Power", "Speed"], ["P-1", 55, 980]], merged=["A1:A2", "B1:C1"]),
        sheet([["Tag", "Power", "Speed"], ["P-1", 55000, 980]], formats={"B2": '0.0," kW"'}),
        sheet([["Tag", "Power [kW]", "Speed"], ["P-1", 0.055, 980]], formats={"B2": '[>=10]0" kW";0.000\\ \\M\\W'}),
    ],
    ids=lambda content: content[:30] if isinstance(content, str) else "workbook",
)
def test_one_drive_in_many_layouts(content):
    assert readings(content, "tag", "power", "speed", "temperature") == [("P-1", 55, 980, None)]


def test_some_rows_in_kw_and_others_in_hp():
    assert readings("Motor kW;HP;rpm\n55;;980\n;100;980\n") == [(55, 980), (pytest.approx(100 * HP), 980)]


def test_of_two_ratings_that_disagree_the_higher_counts():
    content = "kW;HP;rpm\n55;100;980\n"
    assert readings(content) == [(pytest.approx(100 * HP), 980)]
    assert [text.message for text in drives_of(content)[0].assumptions] == ["batch.disagree"]


def test_of_an_engines_ratings_the_highest_counts_however_they_are_headed():
    assert readings("Engine rated power kW;Standby kW;rpm\n400;440;1500\n") == [(440, 1500)]


def test_the_absorbed_power_is_never_taken_for_the_rating():
    content = "Absorbed kW;Motor kW;rpm\n41;;980\nlater;55;980\nsee curve;55;980\n"
    assert readings(content, "absorbed_power", "power") == [(41, None), (None, 55), (None, 55)]


def test_a_missing_unit_among_mixed_ones_stops_the_row():
    drives = drives_of("Power;Unit;rpm\n1,2;MW;980\n1,5;;980\n250;kVA;980\n")
    assert [bool(drive.errors) for drive in drives] == [False, True, True]


@pytest.mark.parametrize("again", ["Tag;rpm;kW", "Tag;HP;rpm", ";MW;rpm"])
def test_a_second_table_with_other_columns_or_units_is_refused(batch, again):
    run = batch(f"Tag;kW;rpm\nP-1;55;980\n{again}\nP-2;980;980\n")
    assert (run.status, mentions([run.err], "Line 3 starts a table", "sheet or a file of its own")) == (2, True)


def test_drives_side_by_side_get_advice(batch):
    assert "transposed" in batch("Tag;P-1;P-2\nPower;55;75\nSpeed;980;980\n").err


def test_ditto_marks_repeat_the_cell_above():
    assert readings("Tag\tkW\trpm\nP-1\t55\t980\nP-2\tdto.\t〃\n") == [(55, 980)] * 2


def test_one_cell_merged_across_both_shafts():
    content = sheet([["kW", "rpm", "Motor shaft", "Pump shaft"], [55, 980, 65]], merged=["C2:D2"])
    assert readings(content, "shaft1", "shaft2") == [(65, 65)]


def test_shafts_without_a_unit_in_a_list_of_horsepowers_are_inches():
    assert readings("HP;RPM;Shaft\n50;1780;2.125\n", "shaft1") == [(53.975,)]


def test_hidden_rows_and_columns_are_mentioned(batch):
    run = batch(sheet([["kW", "rpm", "k1"], [55, 980, 2], [75, 980, 2]], hidden=[3, "C"]))
    assert mentions([run.err], "Hidden rows were sized too: 3.", "Hidden columns were read too: k1.")


def test_the_zero_that_is_stored_for_an_uncalculated_formula_is_no_value(batch):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        cells = book.add_worksheet()
        cells.write_row(0, 0, ["series", "power", "speed", "load_class", "temperature"])
        for row, temperature in enumerate(("=40+30", None, 0), 1):
            cells.write_row(row, 0, ["reibo", 160, 980, "G", temperature])
        cells.write_formula(2, 4, "=40+30", None, 70)
    unknown, stored, zero = batch(output.getvalue()).json["rows"]
    assert "no stored value" in unknown["error"]
    assert [(row["duty"]["temperature"], row["results"][0]["size"]) for row in (stored, zero)] == [(70, "300"), (0, "250")]


@pytest.mark.parametrize(
    ("content", "speed"),
    [
        ("kW;Poles;Supply\n55;4;460/3/60\n", 1728),  # 120 · 60 / 4, less 4 %
        ("Motors for 60 Hz\nkW;Poles\n55;6P\n", 1152),
        ("kW;Polzahl\n55;2-polig\n", 2880),
        ("kW;rpm;Poles\n55;1480;4\n", 1480),
        ("kW;rpm;Poles\n55;;4\n", 1440),
        ("kW;Pump speed;Poles\n55;1475;4\n", 1475),
    ],
)
def test_poles_give_a_speed_for_want_of_a_better(content, speed):
    assert readings(content) == [(55, speed)]


def test_two_numbers_of_poles_give_no_speed():
    assert [bool(drive.errors) for drive in drives_of("kW;Poles\n55;4\n55;4/8\n55;6\n")] == [False, True, False]


def test_the_highest_of_several_peaks_counts():
    # 9550 · 100 / 955 = 1000 Nm. A starting torque below that is no peak.
    content = "kW;rpm;Ma/Mn;Kippmoment [Nm]\n100;955;2,2;2900\n100;955;3,1;2900\n100;955;0,7;\n"
    assert readings(content, "peak_torque") == [(2900,), (3100,), (None,)]


def test_a_starting_torque_that_may_be_either_is_taken_as_the_larger():
    assert readings("kW;rpm;Starting torque\n20;955;280\n", "peak_torque") == [(560,)]  # 280 % of 200 Nm
    assert readings("kW;rpm;Starting torque\n100;955;2800\n", "peak_torque") == [(2800,)]


def test_atex_columns_are_taken_together():
    content = "kW;rpm;Ex;Gas zone;Dust zone;Ex marking\n55;980;yes;2;21;\n55;980;no;-;-;\n55;980;ja;2;;II 2G Ex db IIC T4\n"
    assert readings(content, "atex_category", "atex_group") == [("2GD", None), (None, None), ("2G", "IIC")]


def test_a_hazardous_area_without_a_zone_stops_the_row():
    assert [bool(drive.errors) for drive in drives_of("kW;rpm;ATEX\n55;980;yes\n55;980;no\n")] == [True, False]


def test_a_zone_in_a_section_heading_holds_for_its_drives():
    content = "Tag;kW;rpm\nTank farm (zone 1)\nP-1;55;980\nWater works\nP-2;55;980\nNote: P-2 is vertical\n"
    assert readings(content, "atex_category", "orientation") == [("2G", None), (None, "vertical")]


def test_a_description_that_names_no_machine_is_left_out_with_a_warning():
    content = "Description;kW;rpm\nBall mill;55;980\nSpare;55;980\n"
    assert (readings(content, "application"), warnings(content)) == ([("mills/ball-mills",), (None,)], [[], ["batch.left_out"]])


@pytest.mark.parametrize(
    ("content", "machine"),
    [
        ("PUMP SCHEDULE\nService;kW;rpm\nChilled water;55;980\n", "Chilled water pump"),
        ("Pump No.;Service;Type;kW;rpm\nP-1;Chilled water;Plunger;55;980\n", "Plunger pump"),
        ("Pump house list\nService;kW;rpm\nChilled water;55;980\n", ""),
        ("Drive;kW;rpm\nV-belt;55;980\n", ""),
    ],
)
def test_a_list_of_one_kind_of_machine_need_not_repeat_it(batch, tmp_path, content, machine):
    expected = readings(f"application;kW;rpm\n{machine};55;980\n", "application")
    batch(content, "-o", tmp_path / "out.csv", "--only", "reibo")
    assert readings(content, "application") == readings((tmp_path / "out.csv").read_bytes(), "application") == expected


def test_an_engines_power_makes_the_driver_an_engine():
    assert readings("Engine power (kW);Engine speed\n250;1500\n", "driver") == [("engine",)]


GEARED = (
    "Tag;kW;Motor rpm;Ratio;Motor shaft;Gearbox input shaft;Gearbox output shaft;Drum shaft;series;k1\n"
    "C-1;30;1500;25;55;40;110;120;renk-sb;1,5\nP-2;30;1500;-;55;;;45;renk-sb;1,5\n"
)


def test_the_motor_side_alone_can_be_asked_for(batch):
    run = batch(GEARED, "--side", "motor")
    assert [(row["duty"]["shaft1"], row["duty"]["shaft2"]) for row in run.json["rows"]] == [(55, 40), (55, 45)]


def test_the_slow_side_has_its_own_speed_torque_and_shafts(batch, tmp_path):
    rows = batch(GEARED, "--side", "output", "-o", tmp_path / "out.csv").json["rows"]
    found = [(row["duty"]["shaft1"], row["duty"]["shaft2"], row["results"][0]["nominal_torque"]) for row in rows]
    assert found == [(110, 120, pytest.approx(9550 * 30 / 60)), (55, 45, pytest.approx(9550 * 30 / 1500))]
    assert [row["duty"] for row in batch((tmp_path / "out.csv").read_bytes()).json["rows"]] == [row["duty"] for row in rows]


@pytest.mark.parametrize(
    ("encoding", "name", "content"),
    [
        ("gbk", "GBK", "位号,功率(kW),转速(r/min)\n循环水泵,55,980\n"),
        ("cp1251", "Windows-1251", 'Tag,"Мощность, кВт",об/мин\nНАСОС,55,980\n'),
        ("shift_jis", "Shift_JIS", "Tag,出力(kW),回転数(rpm)\n冷却水ポンプ,55,980\n"),
    ],
)
def test_other_code_pages_are_read_and_named(batch, encoding, name, content):
    run = batch(content.encode(encoding))
    assert (run.json["rows"][0]["tag"], run.json["rows"][0]["duty"]["power"]) == (content.split()[-1].split(",")[0], 55)
    assert mentions(run.json["notices"], f"read as {name}")


def test_a_code_page_that_is_not_detected_can_be_named(batch):
    content = "Tag,kW,rpm\nLüfter,55,980\n".encode("cp850")
    assert mentions(batch(content).json["notices"], "--encoding")
    assert batch(content, "--encoding", "cp850").json["rows"][0]["tag"] == "Lüfter"


@pytest.mark.parametrize(
    ("other", "cell", "speed"), [("Brake HP", "268.4", 2250), ("Impeller [mm]", "210.5", 2250), ("Item", "1.2", None)]
)
def test_quantities_that_are_not_read_still_show_the_decimal_mark(other, cell, speed):
    (drive,) = drives_of(f"{other};Motor HP;RPM\n{cell};300;2,250\n")
    assert (drive.duty.values.get("speed"), bool(drive.errors)) == (speed, speed is None)


@pytest.mark.parametrize("heading", ["Plant item no.", "Inventar-Nr.", "Works ID"])
def test_a_number_of_any_kind_names_the_drive(heading):
    assert drives_of(f"kW;rpm;{heading}\n55;980;31-K-002\n")[0].tag == "31-K-002"


def test_machines_under_an_unknown_heading_are_pointed_out_and_not_read():
    content = "kW;rpm;Abschnitt\n55;980;Kugelmühle\n"
    assert (readings(content, "application"), warnings(content)) == ([(None,)], [["batch.not_read"]])
    assert readings("kW;rpm;Motion\n55;980;Main hoist\n", "application") == [("cranes/hoists",)]


def test_a_column_of_starters_counts_only_where_it_names_another_driver():
    assert readings("kW;rpm;Starter\n55;980;Electric\n", "driver") == [(None,)]
    assert readings("kW;rpm;Starter\n55;980;DOL\n55;1500;Diesel\n", "driver") == [("electric_motor",), ("engine",)]


@pytest.mark.parametrize(("last", "count"), [("bad;reibo;x", 2), ("Key;C is continuous;S is standby", 1)])
def test_a_last_line_without_numbers_is_a_bad_row_if_it_states_a_choice(last, count):
    drives = drives_of(f"tag;series;power;speed\nA;reibo;55;980\n{last}\n")
    assert [bool(drive.errors) for drive in drives] == [False, True][:count]


@pytest.mark.parametrize(("absorbed", "speed"), [("268", 2250), ("268,4", None)])
def test_a_shaft_that_is_in_range_only_as_a_decimal_shows_the_mark_too(absorbed, speed):
    (drive,) = drives_of(f"Brake HP;Motor HP;RPM;Motor shaft [in]\n{absorbed};300;2,250;2.375\n")
    assert (drive.duty.values.get("speed"), bool(drive.errors)) == (speed, speed is None)


def test_a_years_hours_do_not_make_a_thousands_mark_a_decimal_point():
    (drive,) = drives_of("Leistung [kW];Drehzahl;Stunden\n1.500;990;8.760\n")
    assert "power" not in drive.duty.values
    assert drive.errors
