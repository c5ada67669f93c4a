"""The vibration and shock checks, against the closed formulas for two masses.

iTOK 6500 WN: C_Tdyn 25 200 Nm/rad, ψ 0.6, J1 0.255 and J2 0.327 kg m²; T_KW 2200 Nm, T_Kmax 16 250 Nm, P_KV 576 W.
"""

import random
from math import pi, sqrt

import pytest

from tests.support import assert_judged, check_of, mentions, objections, result_of

GENERATOR_SET = {"series": "itok-f2k", "power": 500, "speed": 1500, "driver": "engine", "cylinders": 6}
TRAIN = GENERATOR_SET | {"size": "6500", "element": "WN", "inertia1": 4, "inertia2": 8}
EXCITED = TRAIN | {"excitation": "3:1500"}
# For a two-stroke engine nothing is estimated, so the typed orders are all that there is.
TYPED = TRAIN | {"strokes": 2, "cylinders": 3}
TORQUE = 9550 * 500 / 1500
J_A, J_L, LOSS = 4.255, 8.327, 0.6 / (2 * pi)
SHARE = J_L / (J_A + J_L)
AT_RESONANCE = SHARE * sqrt(1 + LOSS**2) / LOSS


def frequency(stiffness=25_200, first=J_A, second=J_L):
    return sqrt(stiffness * (first + second) / (first * second)) / (2 * pi)


def vibratory_torque(amplitude, hertz, stiffness=25_200):
    return amplitude * SHARE * sqrt((1 + LOSS**2) / ((1 - (hertz / frequency(stiffness)) ** 2) ** 2 + LOSS**2))


def heat(amplitude, hertz, stiffness=25_200):
    return 0.6 * vibratory_torque(amplitude, hertz, stiffness) ** 2 * hertz / (2 * stiffness * (1 + LOSS**2))


def test_reported_values_are_at_nominal_stiffness_and_without_factors():
    found = result_of(TYPED, excitation="3:1500").vibration
    assert found["natural_frequencies"] == pytest.approx([frequency()])
    assert (found["max_vibratory_torque"], found["max_power_loss"]) == pytest.approx((vibratory_torque(1500, 75), heat(1500, 75)))


def test_above_resonance_the_checks_take_the_stiffer_rubber():
    result = result_of(TYPED, excitation="3:1500")
    torque, loss = check_of(result, "vibration"), check_of(result, "heat")
    assert (torque.demand, torque.limit) == pytest.approx((vibratory_torque(1500, 75, 1.2 * 25_200) * 1.25 * sqrt(7.5), 2200))
    assert (loss.demand, loss.limit) == pytest.approx((heat(1500, 75, 1.2 * 25_200), 576))


def test_below_resonance_they_take_the_softer_rubber_and_s_f_stays_1():
    check = check_of(result_of(TYPED, excitation="0.2:100"), "vibration")
    assert check.demand == pytest.approx(vibratory_torque(100, 5, 0.8 * 25_200) * 1.25)


def test_amplitudes_add_up_and_a_per_cent_is_of_the_nominal_torque():
    found = result_of(TYPED, excitation="1.5:300; 3:40%").vibration["max_vibratory_torque"]
    assert found == pytest.approx(vibratory_torque(300, 37.5) + vibratory_torque(0.4 * TORQUE, 75))


def test_the_top_of_a_resonance_is_found_however_wide_the_range():
    found = result_of(TYPED, excitation="3:1500", min_speed=0, max_speed=4000).vibration["max_vibratory_torque"]
    assert found == pytest.approx(1500 * AT_RESONANCE, rel=1e-4)


@pytest.mark.parametrize(("temperature", "limit"), [(-10, 576), (30, 576), (65, 288), (80, 576 * 20 / 70)])
def test_the_permitted_heat_falls_above_30_degrees(temperature, limit):
    assert check_of(result_of(EXCITED, temperature=temperature), "heat").limit == pytest.approx(limit)


def test_each_of_two_elements_in_series_has_half_the_heat_limit():
    assert check_of(result_of(EXCITED, series="itok-r-tk", size="1600"), "heat").limit == pytest.approx(298 / 2)


def test_passing_a_resonance_is_a_peak_without_load_for_an_engine_only():
    engine, motor = (check_of(result_of(EXCITED, driver=driver), "passing_resonance") for driver in ("engine", "electric_motor"))
    assert (engine.demand, engine.limit) == pytest.approx((1500 * AT_RESONANCE * 1.25, 16_250))
    assert motor.demand == pytest.approx((1500 * AT_RESONANCE + TORQUE) * 1.25)


def test_the_worst_of_the_orders_passed_counts():
    check = check_of(result_of(TRAIN, excitation="1.5:100; 3:1500; 6:200; 0.2:5000"), "passing_resonance")
    assert check.demand == pytest.approx(1500 * AT_RESONANCE * 1.25)


def test_the_start_shock_adds_to_the_load_unless_it_is_an_engine():
    engine, motor = (check_of(result_of(TRAIN, start_torque=4000, driver=driver), "shock") for driver in ("engine", "turbine"))
    assert engine.demand == pytest.approx(4000 * SHARE * 1.8 * 1.25)
    assert motor.demand == pytest.approx((4000 * SHARE * 1.8 + TORQUE) * 1.25)
    assert check_of(result_of(TRAIN, start_torque=4000, shock_factor=1), "shock").demand == pytest.approx(4000 * SHARE * 1.25)


def test_the_generator_set_is_ok_only_once_the_check_has_run_and_passed():
    inertias = {"inertia1": 4, "inertia2": 8}
    for partial in ({}, inertias, {"excitation": "3:1500"}, {"excitation": "3:1500", "inertia1": 4}):
        assert result_of(GENERATOR_SET | partial).verdict == "consult"
    result = result_of(GENERATOR_SET | inertias, excitation="3:1500")
    assert (result.verdict, result.size, result.element) == ("ok", "6500", "WN")


def test_a_resonance_in_the_speed_range_fails_with_advice():
    # Order 3 resonates at 20 · 15.06 Hz = 301 1/min.
    result = result_of(TYPED, excitation="3:1500", min_speed=250)
    assert (result.verdict, objections(result)) == ("fail", {"vibration": "fail", "heat": "fail", "engine": "consult"})
    assert all(mentions(result.notes, words) for words in ("higher lowest speed", "softer grade", "More inertia", "larger size"))


def test_without_a_grade_the_first_that_passes_is_named():
    # Passing resonance gives about amplitude · 0.66 · 2π / ψ · 1.25: 21 800 Nm for WN, more for HN, 13 200 Nm for NN.
    result = result_of(TRAIN, element=None, excitation="3:2500")
    assert (result.verdict, result.element) == ("ok", "NN")
    assert mentions(result.notes, "Grade NN was chosen")
    assert objections(result_of(TRAIN, excitation="3:2500"))["passing_resonance"] == "fail"


def test_a_passed_check_allows_a_low_safety_factor():
    assert_judged(EXCITED | {"safety_factor": 1.1}, {})
    assert_judged(TRAIN | {"safety_factor": 1.1}, {"engine": "consult", "safety_factor": "consult"})


def test_with_inertias_alone_no_amplitude_is_invented():
    found = result_of(TRAIN).vibration
    assert (found["max_vibratory_torque"], found["max_power_loss"]) == (None, None)
    assert found["resonances"] == [{"order": 3, "speed": pytest.approx(60 * frequency() / 3)}]


@pytest.mark.parametrize(
    ("changes", "orders"), [({"strokes": 2}, [6]), ({"cylinders": 5}, [2.5]), ({"driver": "turbine"}, [1, 2])]
)
def test_main_order(changes, orders):
    assert [each["order"] for each in result_of(TRAIN | changes).vibration["resonances"]] == orders


@pytest.mark.parametrize("changes", [{}, {"min_speed": 250}, {"min_speed": 400}, {"driver": "turbine"}])
def test_the_bearable_amplitude_is_where_the_checks_begin_to_fail(changes):
    bearable = result_of(TYPED | changes).vibration["bearable_amplitudes"][0]
    excited = (
        result_of(TYPED | changes, excitation=f"{bearable['order']}:{bearable['amplitude'] * share:.4f}")
        for share in (0.995, 1.005)
    )
    assert [result.verdict == "fail" for result in excited] == [False, True]


def test_a_main_resonance_within_the_scatter_of_the_range_is_consult():
    duty, highest = TRAIN | {"driver": "turbine"}, 60 * frequency(1.2 * 25_200)
    assert_judged(duty | {"min_speed": highest + 1}, {})
    assert_judged(duty | {"min_speed": highest - 1}, {"resonance": "consult"})


@pytest.mark.parametrize(("torque", "stiffness"), [(100, 6600), (625, 6600), (937.5, 7800), (1875, 11_500), (3000, 13_700)])
def test_mcf_stiffens_with_load(torque, stiffness):
    # MCF 65: 6600, 9000, 11 500 and 13 700 Nm/rad at each quarter of 2500 Nm; J 0.31 kg m².
    result = result_of(series="mcf-w", size="65", torque=torque, speed=1000, load_class="G", inertia1=1, inertia2=2)
    assert result.vibration["natural_frequencies"] == pytest.approx([frequency(stiffness, 1.155, 2.155)])


def test_mcf_can_pass_with_an_engine():
    assert_judged(EXCITED | {"series": "mcf-f", "size": "69", "load_class": "G", "excitation": "3:500"}, {})


def test_renk_gives_frequencies_only_with_its_spacer_included():
    result = result_of(EXCITED, series="renk-sbl", size="90", k1=1.25, spacer_length=120)
    half = (0.40 + 0.138) / 2
    assert result.vibration["natural_frequencies"] == pytest.approx([frequency(8.49e6, 4 + half, 8 + half)])
    assert (result.verdict, result.vibration["max_vibratory_torque"]) == ("consult", None)


@pytest.mark.parametrize("stiffness", [None, 50_000])
def test_reibo_prints_no_limit_so_an_engine_stays_consult(stiffness):
    duty = EXCITED | {"series": "reibo", "size": "300", "load_class": "G", "excitation": "3:10", "stiffness": stiffness}
    assert_judged(duty, {"vibration": "consult", "engine": "consult"})


@pytest.mark.parametrize("seed", range(12))
def test_the_maxima_of_many_close_orders_are_those_of_a_dense_grid(seed):
    # The summed curve has its tops beside the resonances, not on them.
    draw = random.Random(seed)
    orders = {order / 2: draw.randint(50, 500) for order in draw.sample(range(1, 25), 12)}
    low, high = draw.choice([0, 60, 150, 400]), draw.choice([500, 900, 2500])
    speeds = [max(low, 1) * (high / max(low, 1)) ** (step / 3000) for step in range(3001)]
    expected = [
        max(sum(curve(amplitude, order * speed / 60) for order, amplitude in orders.items()) for speed in speeds)
        for curve in (vibratory_torque, heat)
    ]
    excitation = [f"{order}:{amplitude}" for order, amplitude in orders.items()]
    found = result_of(TYPED, speed=high, min_speed=low, excitation=excitation).vibration
    assert [found["max_vibratory_torque"], found["max_power_loss"]] == pytest.approx(expected, rel=5e-4)


def test_without_an_excitation_the_grade_stays_wn():
    result = result_of(TRAIN, element=None)
    assert result.element == "WN"
    assert not mentions(result.notes, "was chosen")
