"""The reference duties, each of which stands for one rule."""

import pytest

from tests.support import CASES, result_of


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['duty']['series']}: {case['why']}")
def test_case(case):
    result, expected = result_of(case["duty"]), case["expect"]
    assert (result.verdict, result.size, result.alternative) == (expected["verdict"], expected["size"], expected["alternative"])
    assert result.required_torque == pytest.approx(expected["required_torque"], abs=0.06)
