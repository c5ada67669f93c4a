"""KTR's example of a start shock after DIN 740: J_A 2.9673 and J_L 6.8673 kg m², T_AS 2 · 1029 Nm, S_A 1.8."""

import pytest

import calc
from tests.support import check_of, result_of


def test_shock_is_2586_6_nm():
    # Printed as 2593.1, with the mass factor rounded to 0.7. The inertias include the coupling's: here half of RB 225's 0.14.
    inertias = {"inertia1": 2.9673 - 0.07, "inertia2": 6.8673 - 0.07}
    result = result_of(inertias, series="reibo", size="225", torque=930, speed=1485, load_class="G", start_torque=2 * 1029)
    assert check_of(result, "shock").demand - 930 == pytest.approx(2586.6, rel=1e-4)


def test_an_own_catalogue_carries_the_shock_of_an_unloaded_start_times_its_temperature_factor(tmp_path):
    # The example has S_t = 1.45 and a coupling of 0.1346 kg m². The ratings here are invented.
    (tmp_path / "sizes.csv").write_text(
        "size,T_KN [Nm],T_Kmax [Nm],n_max [1/min],J [kg m²]\n75,1500,3000,4000,0.1\n90,1920,3840,3000,0.1346\n", "utf-8"
    )
    (tmp_path / "heat.csv").write_text("up_to [°C],S_t\n30,1\n70,1.45\n", "utf-8")
    (tmp_path / "catalog.toml").write_text(
        'format = 1\nfamily = "jaws"\nmaker = "Example"\ntitle = "Jaws"\nedition = "1"\nmethod = "service_factor"\n'
        'factors = { temperature = "heat" }\ntables = { sizes = { title = "Sizes" }, heat = { title = "Heat" } }\n'
        'series = [{ id = "jaw", name = "Jaw", designation = ["J {size}"], tables = ["sizes"] }]\n'
    )
    duty = {
        "series": "jaw",
        "torque": 930,
        "speed": 1485,
        "service_factor": 1,
        "temperature": 70,
        "inertia1": 2.9,
        "inertia2": 6.8,
    }
    result = result_of(duty, catalogs=calc.load_catalogs(tmp_path), start_torque=2 * 1029, start_load="unloaded")
    assert (result.size, result.verdict) == ("90", "ok")
    assert check_of(result, "shock").demand == pytest.approx(1.45 * 2586.6, rel=1e-4)
