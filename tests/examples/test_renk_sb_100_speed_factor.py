"""RENK's example of a speed factor: SB 100 with a radial offset of 1.2 mm."""

import pytest

from tests.support import check_of, result_of

DUTY = {"series": "renk-sb", "size": "100", "power": 500, "speed": 1500, "k1": 1.25, "radial_offset": 1.2}


def test_angle_is_0_34_degrees():
    assert round(check_of(result_of(DUTY), "angular_offset").demand, 2) == 0.34


def test_factor_is_0_933():
    factor = check_of(result_of(DUTY), "speed").limit / 4300
    assert round(factor, 3) == 0.933
    # The catalogue rounds the angle before it interpolates.
    assert factor == pytest.approx(0.94, abs=0.01)
