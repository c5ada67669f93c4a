"""The smallest size that fails no check, and what the result says about it."""

import pytest

from tests.support import check_of, mentions, result_of

# 1000 Nm · 1.25 needs RB 180 (1300 Nm, bore 65 mm). RB 160 has 900 Nm; RB 200 takes 75 mm.
DUTY = {"series": "reibo", "torque": 1000, "speed": 1000, "load_class": "G"}


@pytest.mark.parametrize(("power", "torque", "nominal"), [(100, None, 955), (None, 900, 900), (100, 900, 955), (100, 1000, 1000)])
def test_the_nominal_torque_is_the_larger_of_the_two(power, torque, nominal):
    assert result_of(DUTY, power=power, torque=torque).nominal_torque == pytest.approx(nominal)


def test_nothing_is_rounded_before_it_is_compared():
    assert [result_of(DUTY, torque=torque).size for torque in (1040, 1040.001)] == ["180", "200"]


def test_the_result_names_what_decided_and_why_the_smaller_size_fails():
    by_torque, by_bore = result_of(DUTY), result_of(DUTY, shaft1=70)
    assert (by_torque.size, by_torque.deciding_check, by_torque.utilisation) == ("180", "torque", pytest.approx(1250 / 1300))
    assert mentions(by_torque.notes, "next smaller size, RB 160", "1250 Nm > 900 Nm")
    assert (by_bore.size, by_bore.deciding_check, by_bore.utilisation) == ("200", "shaft1", pytest.approx(70 / 75))
    assert mentions(by_bore.notes, "next smaller size, RB 180", "70 mm > 65 mm")


def test_a_check_shows_its_formula_with_the_numbers_and_its_source():
    check = check_of(result_of(DUTY), "torque")
    assert (check.status, check.demand, check.limit, check.unit) == ("pass", 1250, 1300, "Nm")
    assert mentions([check.formula], "T · S_m · S_t · S_z = 1000 · 1.25 · 1 · 1 = 1250 Nm ≤ T_KN = 1300 Nm")
    assert "REIBO" in check.source


def test_a_shaft_that_is_not_given_is_among_the_assumptions_with_its_largest_bore():
    duty = DUTY | {"torque": 2000, "shaft1": 60}
    assert mentions(result_of(duty).assumptions, "driven shaft is not given", "90 mm")
    assert not mentions(result_of(duty, shaft2=60).assumptions, "shaft is not given")


def test_what_was_not_given_is_unchecked_and_not_passed():
    unchecked = {check.id for check in result_of(DUTY).checks if check.status == "unchecked"}
    assert {"shaft1", "shaft2", "peak_torque", "radial_offset", "axial_offset", "angular_offset", "atex"} <= unchecked


@pytest.mark.parametrize("field", ["floating_diameter", "max_rim_speed"])
def test_a_detail_that_the_rules_do_not_cover_is_said_to_be_unchecked(field):
    result = result_of(DUTY | {field: 300})
    assert (result.verdict, result.size, check_of(result, field).status) == ("ok", "180", "unchecked")
    assert mentions([check_of(result, field).note], "300")


def test_every_default_that_counts_is_listed_as_an_assumption():
    assumed = result_of(DUTY).assumptions
    assert all(mentions(assumed, value, "not given") for value in ("30 °C", "30 1/h", "lectric motor", "orizontal"))
    stated = result_of(DUTY, temperature=30, starts=30, driver="electric_motor", orientation="horizontal")
    assert not mentions(stated.assumptions, "(not given)")


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        (DUTY | {"temperature": 35}, "take the higher one"),
        (DUTY | {"angular_offset": 0.1}, "across the outer diameter"),
        (DUTY | {"min_speed": 500}, "whole speed range"),
        (DUTY | {"series": "itok-f2k"}, "No temperature factor is printed below 60 °C"),
        (DUTY | {"series": "ringspann-l", "shock_group": 1, "driver": "turbine", "torque": 10}, "column 1"),
        (DUTY | {"series": "renk-sb", "k1": 1.25, "angular_offset": 0.1}, "whole angle"),
    ],
)
def test_a_reading_of_our_own_is_shown_as_an_assumption(duty, words):
    assert mentions(result_of(duty).assumptions, words)


def test_without_a_fitting_size_the_nearest_is_named_with_what_stops_it():
    result = result_of(DUTY, torque=300_000, speed=100)
    assert (result.verdict, result.size, result.designation, result.nearest) == ("none", None, None, "1100")
    assert mentions(result.notes, "RB 1100", "375 000 Nm > 350 000 Nm")


def test_consult_keeps_the_smallest_size_and_offers_one_of_the_next_two():
    # iTOK's flanges are SAE 10, 11.5, 11.5, 14 for the sizes 1000, 1600, 2300, 3500.
    duty = {"series": "itok-f2k", "speed": 1500, "sae": 14, "driver": "electric_motor"}
    two_below, three_below = result_of(duty, torque=800), result_of(duty, torque=500)
    assert (two_below.verdict, two_below.size, two_below.alternative) == ("consult", "1600", "3500")
    assert (three_below.verdict, three_below.size, three_below.alternative) == ("consult", "1000", None)


def test_the_search_does_not_assume_that_limits_rise_with_size():
    # iTOK 1000 and 2300 give 2.1 and 2.0 mm, but 1600 between them only 1.8.
    duty = {"series": "itok-f2k", "speed": 1500, "radial_offset": 1.9}
    assert [result_of(duty, torque=torque).size for torque in (500, 800)] == ["1000", "2300"]


@pytest.mark.parametrize(("size", "verdict"), [("160", "fail"), ("180", "ok"), ("300", "ok")])
def test_a_size_that_is_named_is_judged_alone(size, verdict):
    result = result_of(DUTY, size=size)
    assert (result.size, result.verdict, result.alternative) == (size, verdict, None)


@pytest.mark.parametrize(
    ("duty", "torque"),
    [
        ({"series": "reibo", "size": "225", "load_class": "G", "temperature": 40}, 2600 / 1.25 / 1.1),
        ({"series": "mcf-w", "size": "510", "load_class": "M", "starts": 60}, 1600 / 1.6 / 1.1),
        ({"series": "itok-r-tk", "size": "1600"}, 1600 / 1.5 / 1.25),
        ({"series": "ringspann-l", "size": "70", "shock_group": 3}, 1000 / 2),
        ({"series": "renk-sb", "size": "60", "k1": 1.25, "driver": "hydraulic_motor"}, 4775 / 1.25 / 1.1),
    ],
)
def test_the_highest_power_is_the_most_that_the_size_passes(duty, torque):
    highest = result_of(duty, power=1, speed=955).highest_power
    assert highest == pytest.approx(torque / 10, rel=1e-3)
    assert result_of(duty, power=highest, speed=955).verdict == "ok"
    assert result_of(duty, power=highest * 1.002, speed=955).verdict == "fail"


def test_a_thin_floating_shaft_lowers_the_highest_power():
    # 30 mm at 125 N/mm² carry 662.7 Nm, far less than SBG 50's 2750 Nm.
    duty = {"series": "renk-sbg", "size": "50", "k1": 1.25, "floating_length": 500, "floating_diameter": 30}
    assert result_of(duty, power=1, speed=955).highest_power == pytest.approx(662.7 / 1.25 / 10, rel=1e-3)


@pytest.mark.parametrize(
    ("series", "arrangement", "is_noted"),
    [
        ("renk-sb", "spacer", True),
        ("renk-sb", "limited_float", True),
        ("renk-sb", "close", False),
        ("renk-sbr", "limited_float", False),
    ],
)
def test_a_series_of_another_arrangement_than_the_one_asked_for_says_so(series, arrangement, is_noted):
    result = result_of(DUTY, series=series, k1=1.25, arrangement=arrangement)
    assert any(check.id == "arrangement" for check in result.checks) == is_noted


def test_of_several_broken_limits_the_worst_decides():
    # RB 160: 1250 of 900 Nm, and 90 of 60 mm.
    result = result_of(DUTY, size="160", shaft1=90)
    assert (result.deciding_check, result.utilisation) == ("shaft1", 1.5)
