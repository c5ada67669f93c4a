"""iTOK's rules, each at its boundary.

iTOK 3500: T_KN 3500, T_Kmax 8750 and T_KW 1200 Nm, 4100 1/min, SAE 14, bore 110 mm; offsets 3 mm radial, 8 mm axial, 2.8°.
"""

import pytest

from tests.support import assert_judged, assert_no_factor, label, mentions, result_of

DUTY = {"series": "itok-f2k", "size": "3500", "torque": 1000, "speed": 1500, "driver": "electric_motor"}
IN_SERIES = {"series": "itok-r-tk"}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.5 * 1.25),
        ({"temperature": -40}, 1.5 * 1.25),
        ({"temperature": 60}, 1.5 * 1.25),
        ({"temperature": 60.1}, 1.5 * 1.4),
        ({"temperature": 70}, 1.5 * 1.4),
        ({"temperature": 70.1}, 1.5 * 1.6),
        ({"temperature": 80}, 1.5 * 1.6),
        ({"safety_factor": 2}, 2 * 1.25),
        ({"driver": "steam_engine", "starts": 500, "hours": 24}, 1.5 * 1.25),
    ],
    ids=label,
)
def test_factor(changes, factor):
    assert result_of(DUTY | changes).required_torque == pytest.approx(1000 * factor)


def test_no_factor_above_80_degrees():
    assert_no_factor(result_of(DUTY, temperature=80.1))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque": 1400, "safety_factor": 2}, {}),
        ({"torque": 1401, "safety_factor": 2}, {"torque": "fail"}),
        ({"safety_factor": 1.3}, {}),
        ({"safety_factor": 1.29}, {"safety_factor": "consult"}),
        ({"load_class": "M"}, {}),
        ({"load_class": "S"}, {"load_class": "consult"}),
        ({"load_class": "E", "safety_factor": 1.5}, {"load_class": "consult"}),
        ({"load_class": "E", "safety_factor": 1.51}, {}),
        ({"application": "Crushers"}, {"load_class": "consult"}),
        ({"max_speed": 4100}, {}),
        ({"max_speed": 4101}, {"speed": "fail"}),
        ({"peak_torque": 7000}, {}),  # · 1.25 = 8750
        ({"peak_torque": 7001}, {"peak_torque": "fail"}),
        ({"short_circuit_torque": 7001}, {"peak_torque": "fail"}),
        ({"vibratory_torque": 480, "vibratory_frequency": 40}, {}),  # · 1.25 · 2 = 1200
        ({"vibratory_torque": 481, "vibratory_frequency": 40}, {"vibratory_torque": "fail"}),
        ({"temperature": -40}, {}),
        ({"temperature": -40.1}, {"temperature": "fail"}),
        ({"shaft2": 110, "shaft1": 500}, {"shaft1": "consult"}),
        ({"shaft2": 5}, {"shaft_stress": "consult"}),  # it prints no smallest bore
        ({"shaft2": 110.1}, {"shaft2": "fail"}),
        # Printed without dimensions. iTOK 1000 takes 55 mm; nothing follows iTOK 30000.
        ({"size": "600", "torque": 100}, {}),
        ({"size": "600", "torque": 100, "shaft2": 55}, {"shaft2": "consult"}),
        ({"size": "600", "torque": 100, "shaft2": 55.1}, {"shaft2": "fail"}),
        ({"size": "30000", "shaft2": 100}, {"shaft2": "consult"}),
        ({"sae": 14}, {}),
        ({"sae": 18}, {"sae": "consult"}),
        ({"series": "itok-d-f2k", "size": "18000", "sae": 21}, {}),
        ({"series": "itok-d-f2k", "size": "24000", "sae": 21}, {"sae": "consult"}),
        ({"series": "itok-d-f2k", "size": "24000", "sae": 24}, {"sae": "consult"}),
        ({"radial_offset": 3}, {}),
        ({"radial_offset": 3.01}, {"radial_offset": "fail"}),
        ({"axial_offset": -8}, {}),
        ({"axial_offset": 8.01}, {"axial_offset": "fail"}),
        ({"angular_offset": 2.8}, {}),
        ({"angular_offset": 2.81}, {"angular_offset": "fail"}),
        ({"radial_offset": 1.5, "axial_offset": 4}, {}),
        ({"radial_offset": 1.5, "axial_offset": 4.01}, {"offset_sum": "consult"}),
        ({"element": "HN"}, {}),
        ({"radial_offset": 1, "element": "HN"}, {"offset_element": "consult"}),
        # At twice the reference speed, half of the 3 mm is left.
        ({"radial_offset": 1.5, "max_speed": 3000}, {}),
        ({"radial_offset": 1.51, "max_speed": 3000}, {"offset_sum": "consult"}),
        ({"radial_offset": 0.6, "element": "NN"}, {}),
        ({"radial_offset": 0.61, "element": "NN"}, {"offset_element": "consult"}),
        ({"radial_offset": 0.6, "vibratory_torque": 10}, {}),
        ({"atex_category": "1GD"}, {"atex": "fail"}),
        ({"radial_offset": 1, "vibratory_torque": 10}, {"offset_vibration": "consult"}),
        (IN_SERIES | {"radial_offset": 6}, {}),
        (IN_SERIES | {"radial_offset": 6.01}, {"radial_offset": "fail"}),
        (IN_SERIES | {"axial_offset": 16}, {}),
        (IN_SERIES | {"angular_offset": 5.61}, {"angular_offset": "fail"}),
        ({"series": "itok-d-f2k", "size": "9000", "radial_offset": 2.61}, {"radial_offset": "fail"}),  # not doubled
        (IN_SERIES | {"shaft1": 110.1, "shaft2": 110}, {"shaft1": "fail"}),
        (IN_SERIES | {"shaft_gap": 269}, {}),  # 485 − 120 − 120 = 245, and a fifth of 120
        (IN_SERIES | {"shaft_gap": 269.1}, {"shaft_gap": "consult"}),
        (IN_SERIES | {"size": "600", "torque": 100, "shaft_gap": 150}, {"shaft_gap": "consult"}),
        (IN_SERIES | {"sae": 18}, {"sae": "consult"}),
        ({"orientation": "vertical"}, {"orientation": "consult"}),
        ({"atex_category": "1G"}, {"atex": "fail"}),
        ({"atex_category": "1D"}, {"atex": "fail"}),
        ({"atex_category": "2G"}, {"atex": "consult"}),
        ({"atex_class": "T4"}, {"atex": "consult"}),
        ({"driver": "engine"}, {"engine": "consult"}),
        ({"driver": "line_shaft"}, {}),
    ],
    ids=label,
)
def test_rule(changes, expected):
    assert_judged(DUTY | changes, expected)


def test_the_grade_is_wn_unless_another_is_named():
    assert result_of(DUTY).element == "WN"
    named = result_of(DUTY, element="sn")
    assert (named.element, named.data["stiffness"]) == ("SN", 24_000)
    assert ".SN." in named.designation


def test_the_result_says_how_closely_to_align():
    assert mentions(result_of(DUTY).notes, "20 %")
