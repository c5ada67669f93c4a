"""Geared drives in a list: which coupling a row gets, and with which shafts."""

import datetime

import pytest

from tests.batch.lists import workbook, written_rows
from tests.support import mentions

OUTPUT = ("--side", "output", "--k1", "1.4")


def torques(run):
    return [round(row["results"][0]["nominal_torque"]) if row["results"] else None for row in run.json["rows"]]


@pytest.mark.parametrize("heading", ["Übers.", "Red.", "Ratio"])
@pytest.mark.parametrize(
    "ratio", [25, "25:1", "25:01:00", datetime.timedelta(hours=25, minutes=1), datetime.time(1, 25)], ids=str
)
def test_a_ratio_however_it_is_headed_or_stored(batch, tmp_path, heading, ratio):
    run = batch(workbook([["kW", "rpm", heading], [15, 1450, ratio]]), *OUTPUT, "-o", tmp_path / "out.csv")
    assert torques(run) == [2470]  # 9550 · 15 / 58
    assert torques(batch((tmp_path / "out.csv").read_bytes())) == [2470]


def test_the_output_side_of_a_list_without_gearboxes_is_refused(batch):
    run = batch("kW;rpm;Stufe\n15;1450;25\n", *OUTPUT)
    assert (run.status, mentions([run.err], "no column is a gear ratio")) == (2, True)


def test_a_row_without_a_ratio_is_refused_if_it_shows_a_gearbox_and_else_warned(batch):
    rows = "Conveyor;15;1450;;80\nGeared conveyor;15;1450;;\nPump;15;1450;;\nFan;15;1450;1;\n"
    run = batch(f"Service;kW;rpm;Ratio;Gearbox output shaft\n{rows}", *OUTPUT)
    assert torques(run) == [None, None, 99, 99]
    assert [mentions(row["warnings"], "direct drive") for row in run.json["rows"][2:]] == [True, False]


@pytest.mark.parametrize("power", ["", "90"])
def test_an_output_torque_is_not_geared_again(batch, power):
    run = batch(f"kW;Output torque;rpm;Ratio\n{power};2300;1450;25\n", *OUTPUT)
    assert torques(run) == [14819 if power else 2300]  # 9550 · 90 / 58


def test_without_a_motors_speed_the_slow_side_keeps_off_the_motors_shaft(batch):
    run = batch("kW|Motor rpm|Output rpm|Motor shaft|Output shaft\n15||58|42|80\n", "--k1", "1.4")
    duty = run.json["rows"][0]["duty"]
    assert (torques(run), duty["side"], duty["shaft1"], duty.get("shaft2")) == ([2470], "output", 80, None)


@pytest.mark.parametrize(("side", "shafts"), [("motor", (42, 38)), ("output", (110, 120))])
def test_columns_can_be_corrected_to_a_gearboxs_shafts(batch, tmp_path, side, shafts):
    roles = {"A": "motor_shaft", "B": "gearbox_input", "C": "gearbox_output [mm]", "D": "machine_shaft"}
    corrections = [part for heading, role in roles.items() for part in ("--column", f"{heading}={role}")]
    run = batch("kW;rpm;Ratio;A;B;C;D\n15;1450;25;42;38;110;120\n", "--side", side, *corrections, "-o", tmp_path / "out.csv")
    again = batch((tmp_path / "out.csv").read_bytes())
    assert [(each.json["rows"][0]["duty"]["shaft1"], each.json["rows"][0]["duty"]["shaft2"]) for each in (run, again)] == [
        shafts
    ] * 2
    assert "C = gearbox_output [mm]" in written_rows(tmp_path / "out.csv")[0]
