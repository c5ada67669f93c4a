"""A duty as a whole: what it must have, and what cannot both be true."""

import pytest

import calc
from tests.support import label, problems_of

DUTY = {"series": "reibo", "power": 100, "speed": 1000, "load_class": "G"}  # 955 Nm


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"power": None}, {"power"}),
        ({"power": " ", "speed": ""}, {"power", "speed"}),
        ({"min_speed": 1001}, {"min_speed"}),
        ({"max_speed": 999}, {"max_speed"}),
        ({"peak_torque": 954}, {"peak_torque"}),
        ({"peak_torque": 1000, "torque": 1001}, {"peak_torque"}),
        ({"short_circuit_torque": 954}, {"short_circuit_torque"}),
        ({"shaft_gap": 200, "spacer_length": 180}, {"shaft_gap", "spacer_length"}),
        ({"shaft_gap": 200, "floating_length": 180}, {"shaft_gap", "floating_length"}),
        ({"arrangement": "vertical", "orientation": "horizontal"}, {"orientation"}),
        ({"tag": "x" * 201}, {"tag"}),
        # A bad value is not also reported as missing, and does not give way to its default.
        ({"power": None, "torque": "much"}, {"torque"}),
        ({"temperature": "hot"}, {"temperature"}),
    ],
    ids=label,
)
def test_refused(changes, fields):
    assert problems_of(DUTY | changes).keys() == fields


@pytest.mark.parametrize("changes", [{"min_speed": 1000, "max_speed": 1000}, {"min_speed": 0}, {"peak_torque": 955}], ids=label)
def test_the_edge_of_a_contradiction_is_allowed(changes):
    assert calc.select(**DUTY | changes).duty == DUTY | changes


def test_an_empty_field_is_not_given():
    assert calc.select(**DUTY, shaft1="", shaft2=None, driver="  ").duty == DUTY


def test_an_excitation_takes_decimal_commas_units_and_lines():
    assert calc.select(**DUTY, excitation="1,5 : 0,3 kNm\n3:40 %;").duty["excitation"] == "1.5:300; 3:40%"


def test_errors_are_in_the_language_asked_for():
    assert "keine Zahl" in problems_of(DUTY, power="viel", language="de")["power"]
