"""Parallel keys of DIN 6885-1. A row holds from over its first diameter up to and including its second."""

import pytest

from tests.support import result_of

DUTY = {"series": "renk-sb", "size": "100", "torque": 10, "speed": 100, "k1": 1.25}


@pytest.mark.parametrize(
    ("shaft", "key"),
    [
        (6.1, "2 × 2"),
        (8, "2 × 2"),
        (8.1, "3 × 3"),
        (30, "8 × 7"),
        (38, "10 × 8"),
        (42, "12 × 8"),
        (55, "16 × 10"),
        (65, "18 × 11"),
        (65.1, "20 × 12"),
        (87, "25 × 14"),
        (100, "28 × 16"),
        (260, "56 × 32"),
        (500, "100 × 50"),
    ],
)
def test_key(shaft, key):
    data = result_of(DUTY, shaft2=shaft).data
    assert data["key_shaft2"].startswith(f"{key} mm")
    assert "key_shaft1" not in data


def test_depths_of_the_keyways():
    assert result_of(DUTY, shaft1=55).data["key_shaft1"].endswith("t1 6, t2 4.3)")


@pytest.mark.parametrize("shaft", [6, 501])
def test_no_key_is_made_up_outside_the_table(shaft):
    assert "outside the table" in result_of(DUTY, shaft1=shaft).data["key_shaft1"]
