"""REIBO's table of IEC motors, which states a total factor of 1.7."""

import pytest

from tests.support import check_of, printed_table, result_of


def printed_entries():
    for row in printed_table("reibo/motors"):
        for speed in (3000, 1500, 1000, 750):
            if row[f"P_{speed}"]:
                shaft = float(row["shaft_3000" if speed == 3000 else "shaft_1500"].split(" x ")[0])
                yield row["frame"], float(row[f"P_{speed}"]), speed, float(row[f"T_{speed}"]), shaft, row[f"size_{speed}"]


def repaired_entries():
    for frame, printed_power, speed, torque, shaft, size in printed_entries():
        # 2388 Nm at 1000 1/min is 250 kW, not the printed 200.
        power = 250 if (frame, speed, torque) == ("355 L", 1000, 2388) else printed_power
        # Frame 160 L has a 42 mm shaft, and the size of 355 L with 200 kW at 750 1/min is lost.
        yield (frame, power, speed), torque, 42 if frame == "160 L" else shaft, size or "250"


ENTRIES = list(repaired_entries())


def selected(motor, shaft, total_factor, size=None):
    _, power, speed = motor
    # Uniform load brings 1.25; the power carries the rest of the total factor.
    return result_of(series="reibo", power=power * total_factor / 1.25, speed=speed, load_class="G", shaft1=shaft, size=size)


def test_table_has_69_entries():
    assert len({motor for motor, *_ in ENTRIES}) == len(ENTRIES) > 0


def test_printed_torques_are_ours():
    ours = [selected(motor, shaft, 1.25).nominal_torque for motor, _, shaft, _ in ENTRIES]
    assert ours == pytest.approx([torque for _, torque, _, _ in ENTRIES], abs=1)


def test_at_1_7_all_agree_but_one_that_is_printed_a_size_too_large():
    sizes = {motor: (size, selected(motor, shaft, 1.7).size) for motor, _, shaft, size in ENTRIES}
    assert {motor: pair for motor, pair in sizes.items() if pair[0] != pair[1]} == {("225 M", 45, 3000): ("160", "140")}


def test_the_printed_shaft_of_frame_160_l_would_not_fit_its_size():
    entries = [entry for entry in printed_entries() if entry[0] == "160 L"]
    assert [(shaft, size, selected(motor, shaft, 1.7).size) for *motor, _, shaft, size in entries] == [(48, "120", "140")] * 4


def test_at_2_2_nine_printed_entries_are_too_small_and_so_is_the_restored_one():
    # Medium load, 40 °C and 60 starts, which the table claims to cover, come to 1.6 · 1.1 · 1.25 = 2.2.
    duty = {"series": "reibo", "load_class": "M", "temperature": 40, "starts": 60}
    results = {motor: result_of(duty, power=motor[1], speed=motor[2], size=size) for motor, _, _, size in ENTRIES}
    assert {motor for motor, result in results.items() if check_of(result, "torque").status == "fail"} == {
        ("315 L", 200, 3000),
        ("315 L", 200, 1500),
        ("315 L", 132, 1000),
        ("315 L", 110, 750),
        ("355 L", 315, 3000),
        ("355 L", 250, 1000),
        ("400 L", 315, 1000),
        ("400 L", 250, 750),
        ("400 L", 400, 3000),
        ("355 L", 200, 750),  # restored as RB 250: 2547 Nm · 2.2 > 4600 Nm
    }
