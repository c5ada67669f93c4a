"""The two masses of openTorsion's own tests: 211.4 and 8.3 kg m² on 9.775e6 Nm/rad."""

import pytest

from tests.support import result_of


def test_natural_frequency_is_176_08_hz():
    # REIBO takes any stiffness. RB 225 adds half of its 0.14 kg m² to each side.
    train = {"inertia1": 211.4 - 0.07, "inertia2": 8.3 - 0.07, "stiffness": 9.775e6}
    result = result_of(train, series="reibo", size="225", torque=100, speed=1000, load_class="G")
    assert result.vibration["natural_frequencies"] == pytest.approx([176.08], rel=2e-4)
