"""REIBO's selection example: 160 kW at 980 1/min, uniform load, 40 °C, 30 starts an hour."""

from tests.support import check_of, result_of

DUTY = {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40, "starts": 30}


def test_torques_are_1559_and_2144_nm():
    result = result_of(DUTY)
    assert (round(result.nominal_torque), round(result.required_torque)) == (1559, 2144)


def test_size_is_rb_225_with_2600_nm():
    result = result_of(DUTY)
    assert (result.verdict, result.size, check_of(result, "torque").limit) == ("ok", "225", 2600)


def test_designation_is_rb_225_w():
    assert result_of(DUTY).designation == "RB 225 W"
