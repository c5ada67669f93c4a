"""REIBO's rules, each at its boundary.

RB 225: T_KN 2600 Nm, T_Kmax 6000 Nm, 3000 1/min, pre-bore 40, bore 90, D_A 225 and S 4 mm.
Its offsets are 0.3 mm radial, 1.3 mm axial and 0.6 mm at the rim, up to 1000 1/min.
"""

import pytest

from tests.support import assert_judged, assert_no_factor, label, mentions, result_of

DUTY = {"series": "reibo", "size": "225", "torque": 1000, "speed": 1000, "load_class": "G"}
ENGINE = {"driver": "engine", "cylinders": 4}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.25),
        ({"load_class": "M"}, 1.6),
        ({"load_class": "S"}, 2.0),
        ({"driver": "turbine"}, 1.25),
        ({"driver": "hydraulic_motor"}, 1.25),
        (ENGINE, 1.5),
        (ENGINE | {"load_class": "M"}, 2.0),
        (ENGINE | {"load_class": "S", "cylinders": 12}, 2.5),
        ({"cylinders": 2}, 1.25),
        ({"temperature": -25}, 1.25),
        ({"temperature": 30.1}, 1.25 * 1.1),
        ({"temperature": 40}, 1.25 * 1.1),
        ({"temperature": 40.1}, 1.25 * 1.3),
        ({"temperature": 60}, 1.25 * 1.3),
        ({"temperature": 60.1}, 1.25 * 1.6),
        ({"temperature": 80}, 1.25 * 1.6),
        ({"starts": 0}, 1.25),
        ({"starts": 31}, 1.25 * 1.25),
        ({"starts": 60}, 1.25 * 1.25),
        ({"starts": 61}, 1.25 * 1.5),
        ({"starts": 120}, 1.25 * 1.5),
        ({"hours": 2.9}, 1.25),
        ({"hours": 3}, 1.25 * 1.25),
        ({"hours": 9.9}, 1.25 * 1.25),
        ({"hours": 10}, 1.25 * 1.5),
        ({"hours": 24}, 1.25 * 1.5),
        ({"hours": 1, "starts": 120}, 1.25 * 1.5),
        ({"hours": 8, "starts": 60}, 1.25 * 1.25),
        ({"load_class": "M", "temperature": 40, "starts": 60}, 2.2),
    ],
    ids=label,
)
def test_factor(changes, factor):
    assert result_of(DUTY | changes).required_torque == pytest.approx(1000 * factor)


@pytest.mark.parametrize(
    "changes",
    [
        {"load_class": "E"},
        {"temperature": 80.1},
        {"starts": 121},
        {"starts": 121, "hours": 1},
        {"driver": "steam_engine"},
        {"driver": "line_shaft"},
        ENGINE | {"cylinders": 3},
    ],
    ids=label,
)
def test_no_factor(changes):
    assert_no_factor(result_of(DUTY | changes))


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"load_class": None}, ["load_class"]),
        ({"driver": "engine"}, ["cylinders"]),
        ({"load_class": None, "driver": "engine"}, ["load_class", "cylinders"]),
        ({"load_class": None, "temperature": 200}, ["load_class"]),
    ],
    ids=label,
)
def test_incomplete(changes, missing):
    result = result_of(DUTY | changes)
    assert (result.verdict, result.size, result.missing) == ("incomplete", None, missing)
    assert mentions(result.notes, *missing)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque": 2080}, {}),  # · 1.25 = 2600
        ({"torque": 2080.01}, {"torque": "fail"}),
        ({"torque": 2600 / 1.25 / 1.1, "temperature": 40}, {}),  # equal but for floating point
        ({"speed": 3000}, {}),
        ({"speed": 3001}, {"speed": "fail"}),
        ({"max_speed": 3001}, {"speed": "fail"}),
        ({"peak_torque": 6000, "starts": 120}, {}),  # S_z leaves the peak alone
        ({"peak_torque": 6001}, {"peak_torque": "fail"}),
        ({"peak_torque": 5454, "temperature": 40}, {}),  # 6000 / 1.1 = 5454.5
        ({"peak_torque": 5455, "temperature": 40}, {"peak_torque": "fail"}),
        ({"short_circuit_torque": 6001}, {"peak_torque": "fail"}),
        ({"peak_torque": 2000, "short_circuit_torque": 6001}, {"peak_torque": "fail"}),
        ({"peak_torque": 6001, "short_circuit_torque": 2000}, {"peak_torque": "fail"}),
        ({"temperature": -25}, {}),
        ({"temperature": -25.1}, {"temperature": "fail"}),
        ({"vibratory_torque": 0}, {}),
        ({"vibratory_torque": 1}, {"vibratory_torque": "consult"}),
        ({"shaft1": 90, "shaft2": 40.1, "torque": 100}, {}),
        ({"shaft1": 90.1}, {"shaft1": "fail"}),
        ({"shaft2": 90.1}, {"shaft2": "fail"}),
        ({"shaft2": 40, "torque": 100}, {"shaft2": "fail"}),  # nothing would be left to finish
        ({"size": "200", "shaft1": 10, "torque": 1}, {}),  # no pre-bore is printed
        ({"radial_offset": 0.3}, {}),
        ({"radial_offset": 0.31}, {"radial_offset": "fail"}),
        ({"axial_offset": 1.3}, {}),
        ({"axial_offset": 1.31}, {"axial_offset": "fail"}),
        ({"angular_offset": 0.152}, {}),  # atan(0.6 / 225) = 0.1528°
        ({"angular_offset": 0.153}, {"angular_offset": "fail"}),
        ({"radial_offset": 0.15, "axial_offset": 0.65}, {}),
        ({"radial_offset": 0.15, "axial_offset": 0.66}, {"offset_sum": "consult"}),
        ({"radial_offset": 0.1, "axial_offset": 0.45, "angular_offset": 0.052}, {"offset_sum": "consult"}),
        ({"radial_offset": 0.15, "max_speed": 2000}, {}),  # half of 0.3 mm
        ({"radial_offset": 0.15, "max_speed": 2001}, {"offset_sum": "consult"}),
        ({"radial_offset": 0, "max_speed": 1001}, {}),
        ({"size": "350", "axial_offset": 0.1, "speed": 500}, {}),
        ({"size": "350", "axial_offset": 0.1, "speed": 501}, {}),
        ({"shaft_gap": 3}, {}),
        ({"shaft_gap": 30}, {}),  # 4, and a fifth of 130
        ({"shaft_gap": 30.1}, {"shaft_gap": "consult"}),
        ({"shaft_gap": 0}, {"shaft_gap": "consult"}),
        ({"orientation": "vertical"}, {"orientation": "consult"}),
        ({"atex_category": "3G"}, {"atex": "fail"}),
        ({"atex_class": "T1"}, {"atex": "fail"}),
        (ENGINE, {"engine": "consult"}),
    ],
    ids=label,
)
def test_rule(changes, expected):
    assert_judged(DUTY | changes, expected)


def test_notes():
    assert mentions(result_of(DUTY | ENGINE).notes, "1:100")
    assert mentions(result_of(DUTY).notes, "grey")
    assert mentions(result_of(DUTY).notes, "DIN 6885")
