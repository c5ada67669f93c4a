"""RENK's brakes and vertical types, and what the appendix says about a plain size."""

from math import pi

import pytest

from tests.support import assert_judged, check_of, label, mentions, result_of

DUTY = {"size": "60", "torque": 1000, "speed": 1000, "k1": 1.25}
# Size 60 is recommended with drums of 250, 315 and 400 mm, or discs of 400, 460 and 515 mm.
DRUM = DUTY | {"series": "renk-sbd", "brake_diameter": 400, "max_rim_speed": 40}
DISC = DRUM | {"series": "renk-sbt"}


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        (DRUM | {"max_speed": 1910}, {}),  # 400 · 1910 / 19 100 = 40 m/s
        (DRUM | {"max_speed": 1911}, {"rim_speed": "fail"}),
        (DISC | {"max_speed": 1881}, {}),  # the disc called 400 measures 406 mm
        (DISC | {"max_speed": 1882}, {"rim_speed": "fail"}),
        (DRUM | {"max_rim_speed": None, "max_speed": 1671}, {}),  # 35 m/s
        (DRUM | {"max_rim_speed": None, "max_speed": 1672}, {"rim_speed": "consult"}),
        (DRUM | {"brake_diameter": None}, {"brake_diameter": "consult"}),
        (DRUM | {"brake_diameter": 250}, {}),
        (DRUM | {"brake_diameter": 500}, {"brake_diameter": "consult"}),
        (DRUM | {"brake_diameter": 401}, {"brake_diameter": "consult"}),
        (DRUM | {"brake_diameter": 800}, {"brake_diameter": "consult", "rim_speed": "fail"}),
        (DRUM | {"shaft_gap": 100}, {"shaft_gap": "consult"}),
    ],
    ids=label,
)
def test_brake_rule(duty, expected):
    assert_judged(duty, expected)


@pytest.mark.parametrize(
    ("duty", "mass", "inertia", "diameter"), [(DRUM, 18.3 + 28, 0.075 + 0.90, 0.400), (DISC, 18.3 + 12, 0.075 + 0.30, 0.406)]
)
def test_totals_with_a_brake(duty, mass, inertia, diameter):
    data = result_of(duty).data
    assert (data["mass"], data["inertia"], data["stiffness"]) == pytest.approx((mass, inertia, 4.00e6))
    assert data["rim_speed"] == pytest.approx(pi * diameter * 1000 / 60, rel=1e-4)


def test_no_total_is_made_up_for_an_unknown_brake():
    assert not {"mass", "inertia"} & result_of(DRUM, brake_diameter=401).data.keys()


def test_a_disc_brings_the_note_on_its_caliper():
    assert mentions(result_of(DISC).notes, "caliper")


def test_a_plain_size_has_its_printed_figures():
    expected = {"rating": 4775, "stiffness": 3.97e6, "inertia": 0.082, "mass": 18.4, "grease": 0.25, "oil": 0.11}
    expected |= {"outer_diameter": 200, "length": 172, "smallest_bore": 28, "largest_bore": 70}
    data = result_of(DUTY, series="renk-sb").data
    assert {name: data[name] for name in expected} == pytest.approx(expected)


def test_only_the_lubricant_asked_for_is_given():
    assert "grease" not in result_of(DUTY, series="renk-sb", lubrication="oil").data
    assert "oil" not in result_of(DUTY, series="renk-sb", lubrication="grease").data


@pytest.mark.parametrize(
    ("series", "lubrication", "expected"),
    [
        ("renk-vsb", "grease", {"grease_upper": 0.29, "grease_lower": 0.11}),
        ("renk-vsb", "oil", {"oil_upper_slow": 0.29, "oil_upper_fast": 0.13, "oil_lower_slow": 0.11, "oil_lower_fast": 0.11}),
        ("renk-vlbk", "grease", {"grease_half": 0.11}),
    ],
)
def test_vertical_types_are_filled_half_by_half(series, lubrication, expected):
    data = result_of(DUTY, series=series, lubrication=lubrication, orientation="vertical").data
    assert {name: value for name, value in data.items() if name.startswith(("oil", "grease"))} == expected


@pytest.mark.parametrize(("series", "last", "beyond"), [("renk-sb", "200", "220"), ("renk-sbk", "225", "250")])
def test_stock(series, last, beyond):
    assert result_of(DUTY, series=series, size=last).data["stock"].startswith("listed")
    assert result_of(DUTY, series=series, size=beyond).data["stock"].startswith("not listed")


@pytest.mark.parametrize(("series", "marking"), [("renk-sb", "II 2G c IIB T4"), ("renk-lbk", "II 2G c IIB T3")])
def test_atex_marking(series, marking):
    assert result_of(DUTY, series=series).data["atex_marking"].startswith(marking)


def test_what_is_not_stated_of_the_atex_zone_is_listed_as_unchecked():
    result = result_of(DUTY, series="renk-sb", atex_category="2G")
    assert [check_of(result, name).status for name in ("atex", "atex_group", "atex_class")] == ["pass", "unchecked", "unchecked"]


def test_a_vertical_type_on_horizontal_shafts_is_pointed_out():
    assert mentions(result_of(DUTY, series="renk-vsb").notes, "built for vertical")
    assert not mentions(result_of(DUTY, series="renk-vsb", orientation="vertical").notes, "built for vertical")
    assert not mentions(result_of(DUTY, series="renk-sb").notes, "built for vertical")


def test_without_a_brake_the_result_names_those_that_fit_and_says_what_its_mass_leaves_out():
    result = result_of(DRUM, brake_diameter=None)
    assert mentions([check_of(result, "brake_diameter").note], "250 mm, 315 mm, 400 mm")
    assert mentions(result.notes, "Without one, the coupling has 18.3 kg")


@pytest.mark.parametrize(("gap", "length"), [(6, 186), (42, 222), (78, 258)])
def test_the_length_is_that_of_the_hub_position_that_fits_the_gap(gap, length):
    assert result_of(DUTY, series="renk-sbk", size="70", shaft_gap=gap).data["length"] == length
