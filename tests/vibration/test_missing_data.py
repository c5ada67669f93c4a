"""What is unknown must never let a check drop out and leave an `ok`; what is absurd is refused."""

import pytest

from tests.support import assert_judged, check_of, label, mentions, problems_of, result_of

DUTY = {"series": "itok-f2k", "torque": 200, "speed": 1000, "inertia1": 1, "inertia2": 10}


def test_a_size_of_unknown_inertia_does_not_skip_the_resonance_check():
    result = result_of(series="itok-f2k", power=7.5, speed=1400, min_speed=0, inertia1=0.15, inertia2=0.23)
    assert (result.verdict, check_of(result, "resonance").status) == ("consult", "consult")


def test_a_size_of_unknown_inertia_does_not_skip_the_shock_check():
    # (5000 · 10 / 11 · 1.8 + 200) · 1.25 is about 10 400 Nm. iTOK 600 bears 1500 Nm and 5000 is the first to bear more.
    assert result_of(DUTY, start_torque=5000).size == "5000"
    assert result_of(DUTY, start_torque=5000, size="600").verdict == "fail"


def test_a_size_of_unknown_inertia_cannot_pass_the_vibration_check():
    assert_judged(DUTY | {"size": "600", "excitation": "3:1"}, {"vibration": "consult"})


@pytest.mark.parametrize("series", ["itok-f2k", "renk-sb"])
def test_an_engine_without_cylinders_has_no_main_order(series):
    result = result_of(DUTY, series=series, torque=1000, driver="engine", k1=1.25)
    assert (result.verdict, check_of(result, "resonance").status) == ("consult", "consult")


@pytest.mark.parametrize(("field", "value", "check"), [("start_torque", 3000, "shock"), ("excitation", "3:1", "vibration")])
@pytest.mark.parametrize("absent", ["inertia1", "inertia2"])
def test_a_load_stated_without_both_inertias_is_consult(field, value, check, absent):
    assert_judged(DUTY | {"size": "1000", field: value, absent: None}, {check: "consult"})


def test_an_excitation_without_the_engines_main_order_is_pointed_out():
    result = result_of(DUTY, size="1000", driver="engine", cylinders=6, excitation="2:1")
    assert mentions([check_of(result, "main_order").note], "no order 3")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"inertia1": 0}, "must be from"),
        ({"inertia2": -1}, "must be from"),
        ({"inertia1": 1e-12}, "must be from"),
        ({"inertia2": 1e12}, "must be from"),
        ({"inertia1": "5 kg"}, "inertia"),
        ({"damping": 0}, "must be from"),
        ({"strokes": 3}, "2, 4"),
        ({"excitation": "0:100"}, "The order in “0:100”"),
        ({"excitation": "-3:100"}, "The order in"),
        ({"excitation": "3:much"}, "The amplitude in"),
        ({"excitation": "3:100 kW"}, "The amplitude in"),
        ({"excitation": "3"}, "order:amplitude"),
        ({"excitation": "1.5:300, 3:400"}, "order:amplitude"),
        ({"excitation": ";"}, "order:amplitude"),
    ],
    ids=label,
)
def test_refused(changes, words):
    problems = problems_of(DUTY | changes)
    assert problems.keys() == changes.keys()
    assert mentions(problems.values(), words)


def test_48_orders_are_the_most():
    orders = [f"{number / 2}:1" for number in range(1, 50)]
    assert len(result_of(DUTY, size="1000", excitation=orders[:48]).vibration["resonances"]) == 48
    assert problems_of(DUTY, excitation=orders) == {"excitation": "At most 48 orders are possible; there are 49."}


def test_an_order_given_twice_adds_up():
    assert (
        result_of(DUTY, size="1000", excitation="3:10; 3:20").vibration
        == result_of(DUTY, size="1000", excitation="3:30").vibration
    )


def test_one_inertia_alone_is_answered_with_what_is_missing():
    check = check_of(result_of(DUTY, inertia2=None), "vibration")
    assert (check.status, check.note) == ("unchecked", "Give both inertias (inertia1, inertia2).")
