"""RENK's spacers and floating shafts: their rules, and the appendix's results worked by hand."""

from math import pi, sqrt

import pytest

from tests.support import assert_judged, check_of, label, mentions, result_of

# SBL 90: C 126, D 110, K 12 and L_min 120 mm. Per 10 mm its spacer has 0.34 kg and 0.0023 kg m².
SPACER = {"series": "renk-sbl", "size": "90", "torque": 1000, "speed": 1000, "k1": 1.25, "spacer_length": 280}
# SBG 50: D 70 and E1 5 mm; toothed hubs 22 to 58 mm, rigid hubs 22 to 75 mm.
FLOATING = {
    "series": "renk-sbg",
    "size": "50",
    "torque": 100,
    "speed": 1000,
    "k1": 1.25,
    "floating_length": 1500,
    "floating_diameter": 55,
}


def critical_speed(second_moment, mass_per_mm, tooth_distance):
    return 300 * sqrt(78.3 * 206_000 * second_moment / (mass_per_mm * tooth_distance**4))


SHAFT_CRITICAL = critical_speed(55**4 / 20.37, 6.165e-6 * 55**2, 1500 - 1.6 * 70)
TUBE_CRITICAL = critical_speed(0.0023e6 / (10 * 2 * 7.85e-6), 0.34 / 10, 1.6 * 126 + 3000)
NO_SHORTEST = {"size": "220", "spacer_length": None}
UNKNOWN = {"critical_speed": "consult"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"spacer_length": 120}, {}),
        ({"spacer_length": 119.9}, {"spacer_length": "fail"}),
        ({"spacer_length": None}, {}),
        ({"spacer_length": None, "shaft_gap": 144}, {}),  # less 2 · 12
        ({"spacer_length": None, "shaft_gap": 143.9}, {"spacer_length": "fail"}),
        ({"spacer_length": None, "shaft_gap": 24}, UNKNOWN | {"spacer_length": "fail"}),
        (NO_SHORTEST, UNKNOWN | {"spacer_length": "consult"}),
        (NO_SHORTEST | {"spacer_length": 500}, UNKNOWN | {"spacer_length": "consult"}),
        (NO_SHORTEST | {"shaft_gap": 48}, UNKNOWN | {"spacer_length": "fail"}),  # K is 24, so nothing is left
        (NO_SHORTEST | {"radial_offset": 0.1}, UNKNOWN | {"spacer_length": "consult", "radial_offset": "consult"}),
        ({"spacer_length": 3000, "speed": 0.749 * TUBE_CRITICAL}, {}),
        ({"spacer_length": 3000, "speed": 0.751 * TUBE_CRITICAL}, {"critical_speed": "fail"}),
        ({"radial_offset": 12.52}, {}),  # 0.026 · (1.6 · 126 + 280) = 12.522
        ({"radial_offset": 12.53}, {"radial_offset": "fail", "angular_offset": "fail"}),
    ],
    ids=label,
)
def test_spacer_rule(changes, expected):
    assert_judged(SPACER | changes, expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"shaft1": 75, "shaft2": 22}, {}),
        ({"shaft1": 75.1, "shaft2": 21.9}, {"shaft1": "fail", "shaft2": "fail"}),
        ({"series": "renk-sbgk", "size": "60", "shaft1": 75, "shaft2": 21.9}, {"shaft2": "fail"}),  # one minimum for all
        ({"floating_diameter": 58}, {}),
        ({"floating_diameter": 58.1}, {"floating_diameter": "fail"}),
        ({"floating_diameter": 21.9, "speed": 500}, {"floating_diameter": "fail"}),
        ({"floating_length": 140.1}, {}),
        ({"floating_length": 140}, UNKNOWN | {"floating_length": "fail"}),
        ({"floating_length": None, "shaft_gap": 150.1}, {}),
        ({"floating_length": None, "shaft_gap": 150}, UNKNOWN | {"floating_length": "fail"}),
        ({"floating_length": None}, UNKNOWN),
        ({"floating_length": None, "radial_offset": 1}, UNKNOWN | {"radial_offset": "consult"}),
        ({"floating_length": None, "angular_offset": 1.51}, UNKNOWN | {"angular_offset": "fail"}),
        ({"series": "renk-sbgk", "size": "225", "floating_diameter": None}, {}),
        ({"series": "renk-sbgk", "size": "250", "floating_diameter": None}, UNKNOWN),  # the formula ends at 225
        # 125 N/mm² · π · 30³ / 16 = 662.7 Nm = 1.25 · 530.1 Nm
        ({"floating_diameter": 30, "torque": 530}, {}),
        ({"floating_diameter": 30, "torque": 531}, {"shear_stress": "consult"}),
        ({"max_speed": 0.749 * SHAFT_CRITICAL}, {}),
        ({"max_speed": 0.751 * SHAFT_CRITICAL}, {"critical_speed": "fail"}),
        ({"speed": 1.349 * SHAFT_CRITICAL}, {"critical_speed": "fail"}),
        ({"speed": 1.351 * SHAFT_CRITICAL}, {"critical_speed": "consult"}),
        ({"speed": 1.5 * SHAFT_CRITICAL, "min_speed": 500}, {"critical_speed": "fail"}),
    ],
    ids=label,
)
def test_floating_shaft_rule(changes, expected):
    assert_judged(FLOATING | changes, expected)


@pytest.mark.parametrize(
    ("series", "capacity"),
    [
        ("sbl", 0.026 * (1.6 * 91.5 + 1000)),
        ("srl", 0.010 * (1.6 * 91.5 + 1000)),
        ("sblk", 0.013 * (1.6 * 82 + 1000)),
        ("srlk", 0.010 * (1.6 * 82 + 1000)),
        ("lblk", 0.013 * (53.5 + 1000)),
        ("lrlkn", 0.010 * (53.5 + 1000)),
        ("sbg", 0.026 * (1000 - 1.6 * 80)),
        ("srg", 0.010 * (1000 - 1.6 * 80)),
        ("sbgk", 0.013 * (1000 - 1.4 * 80)),
        ("srgk", 0.010 * (1000 - 1.4 * 80)),
        ("lbgk", 0.013 * (1000 - 0.66 * 80)),
    ],
)
def test_radial_capacity_of_size_60_over_a_metre(series, capacity):
    result = result_of(SPACER, series=f"renk-{series}", size="60", spacer_length=1000, floating_length=1000)
    assert result.data["radial_capacity"] == pytest.approx(capacity)


def test_totals_with_a_spacer():
    beyond = 280 - 120
    expected = {
        "stiffness": 1 / (1 / 8.49e6 + beyond / 2637e6),
        "mass": 50 + 13.0 + 0.34 * beyond / 10,
        "inertia": 0.40 + 0.138 + 0.0023 * beyond / 10,
        "oil": 0.35 + 0.09 + 0.0075 * beyond / 10,
        "grease": 0.66 + 0.144 + 0.012 * beyond / 10,
        "hub_gap": 280 + 2 * 12,
        "length": 2 * 126 + 280,
    }
    data = result_of(SPACER).data
    assert {name: data[name] for name in expected} == pytest.approx(expected)


def test_critical_speed_of_a_spacer():
    assert result_of(SPACER, spacer_length=3000).data["critical_speed"] == pytest.approx(TUBE_CRITICAL)


def test_without_a_length_the_shortest_spacer_is_assumed():
    result = result_of(SPACER, spacer_length=None)
    assert (result.data["span"], result.data["mass"]) == (120, 50 + 13.0)
    assert mentions(result.assumptions, "shortest", "120 mm")


def test_a_spacer_over_400_mm_is_closed_and_takes_no_lubricant():
    assert result_of(SPACER, spacer_length=400).data["oil"] == pytest.approx(0.35 + 0.09 + 0.0075 * 28)
    assert result_of(SPACER, spacer_length=401).data["oil"] == 0.35


def test_lrlkn_takes_the_spacer_of_lblk():
    assert result_of(SPACER, series="renk-lrlkn", size="60", spacer_length=175).data["mass"] == pytest.approx(10.7 + 4.2 + 1.8)


def test_no_total_is_made_up_for_a_spacer_without_figures():
    result = result_of(SPACER, size="220")
    assert not {"mass", "inertia", "stiffness", "critical_speed"} & result.data.keys()
    assert mentions(result.notes, "two halves alone have 532 kg")


def test_totals_with_a_floating_shaft():
    # From first principles, so within the rounding of the catalogue's constants.
    shaft_mass = 7.85e-6 * pi / 4 * 55**2 * 1500
    shaft_stiffness = 79_500 * pi * 55**4 / 32 / (1500 - 2 * 70) / 1000
    expected = {
        "mass": 19 + shaft_mass,
        "inertia": 0.06 + shaft_mass * 0.055**2 / 8,
        "stiffness": 1 / (1 / 2.19e6 + 1 / shaft_stiffness),
        "critical_speed": SHAFT_CRITICAL,
    }
    data = result_of(FLOATING).data
    assert {name: data[name] for name in expected} == pytest.approx(expected, rel=2e-4)


def test_the_critical_speed_is_11_per_cent_below_beam_theory():
    simply_supported = 30 / pi * (pi / 1.388) ** 2 * sqrt(206e9 / 7850) * 0.055 / 4
    assert result_of(FLOATING).data["critical_speed"] / simply_supported == pytest.approx(0.89, abs=0.005)


def test_without_a_diameter_the_largest_bore_is_prescribed():
    result = result_of(FLOATING, floating_diameter=None)
    assert result.data["floating_diameter"] == 58
    assert check_of(result, "shear_stress").demand == pytest.approx(16 * 125_000 / (pi * 58**3))
    assert mentions(result.notes, "Make the floating shaft 58 mm")
