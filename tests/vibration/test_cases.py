"""Trains whose values were computed with openTorsion 0.3.2."""

import pytest

from tests.support import VIBRATION_CASES, result_of


@pytest.mark.parametrize("case", VIBRATION_CASES, ids=lambda case: f"{case['duty']['series']} {case['duty']['size']}")
def test_case(case):
    found = result_of(case["duty"]).vibration
    for name, value in case["expect"].items():
        assert found[name] == pytest.approx(value, rel=0.005), name
