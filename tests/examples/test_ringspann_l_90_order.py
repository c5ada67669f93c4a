"""RINGSPANN's order example: L 90 with finished bores of 55 and 87 mm."""

from tests.support import result_of

DUTY = {"series": "ringspann-l", "power": 30, "speed": 730, "shock_group": 2, "shaft1": 55, "shaft2": 87}


def test_designation():
    result = result_of(DUTY)
    assert (result.verdict, result.designation) == ("ok", "L 90, d₁ = 55 mm, d₂ = 87 mm")


def test_a_bore_that_is_not_known_is_left_out():
    assert result_of(DUTY, shaft1=None).designation == "L 90, d₂ = 87 mm"
