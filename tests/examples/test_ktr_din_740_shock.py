"""KTR's example of a start shock after DIN 740: J_A 2.9673 and J_L 6.8673 kg m², T_AS 2 · 1029 Nm, S_A 1.8."""

import pytest

from tests.support import check_of, result_of


def test_shock_is_2586_6_nm():
    # Printed as 2593.1, with the mass factor rounded to 0.7. The inertias include the coupling's: here half of RB 225's 0.14.
    inertias = {"inertia1": 2.9673 - 0.07, "inertia2": 6.8673 - 0.07}
    result = result_of(inertias, series="reibo", size="225", torque=930, speed=1485, load_class="G", start_torque=2 * 1029)
    assert check_of(result, "shock").demand - 930 == pytest.approx(2586.6, rel=1e-4)
