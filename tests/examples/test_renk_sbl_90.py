"""RENK's selection example: a centrifugal pump of 380 kW at 1490 1/min, a spacer of 280 mm, oil."""

import pytest

from tests.support import check_of, result_of

DUTY = {"series": "renk-sbl", "power": 380, "speed": 1490, "k1": 1.25, "spacer_length": 280, "lubrication": "oil"}


def test_power_alone_gives_sbl_60():
    result = result_of(DUTY)
    torque = check_of(result, "torque")
    assert (result.verdict, result.designation) == ("ok", "SBL 60")
    assert (torque.demand / 9550, torque.limit / 9550) == pytest.approx((0.319, 0.50), abs=0.0005)
    assert result.data["largest_bore"] == 70


def test_the_motor_shaft_gives_sbl_90():
    result = result_of(DUTY, shaft1=100, shaft2=60)
    assert (result.verdict, result.designation, result.deciding_check) == ("ok", "SBL 90", "shaft1")
    assert (check_of(result, "shaft1").limit, check_of(result, "spacer_length").limit) == (100, 120)


def test_the_pump_by_its_name_has_the_printed_factor():
    result = result_of(DUTY, k1=None, application="Kreiselpumpen (leichte Flüssigkeit)")
    assert result.required_torque / result.nominal_torque == pytest.approx(1.25)
