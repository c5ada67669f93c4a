"""Engines, steam engines and piston machines."""

import pytest

from tests.support import check_of, objections, result_of

COMPRESSOR = {"power": 110, "speed": 990, "application": "compressors/piston-compressors-u-1-100-200", "safety_factor": 2}
GENSET = {"series": "itok-f2k", "power": 500, "speed": 1500, "driver": "engine", "cylinders": 6, "inertia1": 4.5, "inertia2": 9}


@pytest.mark.parametrize("series", ["reibo", "mcf-w", "itok-r-tk"])
def test_a_piston_machine_needs_the_vibration_check(series):
    assert objections(result_of(COMPRESSOR, series=series)) == {"pulsation": "consult"}


@pytest.mark.parametrize("series", ["renk-sb", "ringspann-l"])
def test_a_stiff_coupling_follows_its_makers_factor_only_below_50_kw(series):
    assert result_of(COMPRESSOR, series=series, power=49).verdict == "ok"
    assert objections(result_of(COMPRESSOR, series=series, power=50)) == {"pulsation": "consult"}


def test_a_passed_vibration_check_settles_it():
    result = result_of(COMPRESSOR, series="mcf-w", inertia1=3, inertia2=8, excitation="2:300", excitation_side="load")
    assert (result.verdict, check_of(result, "pulsation").status) == ("ok", "pass")


def test_the_default_side_does_not_hide_a_piston_machines_excitation():
    # From the heavy motor a twentieth of the amplitude reaches the coupling; from the light compressor nearly all of it.
    duty = COMPRESSOR | {"series": "mcf-w", "size": "68", "inertia1": 20, "inertia2": 1, "excitation": "1:900"}
    assert result_of(duty, excitation_side="drive").verdict == "ok"
    assert result_of(duty, excitation_side="load").verdict == "fail"
    assert objections(result_of(duty))["excitation_side"] == "consult"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"excitation": "3:1200"}, "ok"),
        ({"excitation": "1.5:150"}, "consult"),
        ({"excitation": "3:1200", "strokes": 2}, "consult"),
        ({"excitation": "6:1200", "strokes": 2}, "ok"),
        ({"excitation": "3:1200", "cylinders": None}, "consult"),
    ],
    ids=str,
)
def test_an_engines_excitation_must_hold_its_main_order(changes, verdict):
    assert result_of(GENSET | changes).verdict == verdict


def test_a_gear_couplings_stiffness_alone_passes_no_resonance():
    result = result_of(series="renk-sb", power=55, speed=1480, k1=1.25, shaft1=65, inertia1=0.5, inertia2=0.2)
    assert (result.verdict, check_of(result, "resonance").status) == ("ok", "unchecked")
