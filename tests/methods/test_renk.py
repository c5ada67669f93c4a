"""The rules that all of RENK's series share, each at its boundary.

SB 60: 0.50 kW·min, which is 4775 Nm; 5900 1/min; bores 28 to 70, gap 6 and radial capacity 3.45 mm.
Its speed factors from 0.25° to 1.5° are 1, 0.93, 0.63, 0.47, 0.37 and 0.31.
"""

import pytest

from tests.support import assert_judged, assert_no_factor, check_of, label, mentions, result_of

DUTY = {"series": "renk-sb", "size": "60", "torque": 100, "speed": 1000, "k1": 1.25}
SBK_70 = {"series": "renk-sbk", "size": "70"}
ATEX = {"atex_category": "2G", "atex_group": "IIB", "atex_class": "T4"}

SB_FAMILY = "sb sbr sbl srl sbg srg sbd sbt vsb".split()
K_FAMILIES = "sbk lbk hbk sbrk lbrkn sblk lblk srlk lrlkn sbgk lbgk srgk sbkd lbkd sbkt lbkt vlbk".split()
RETAINING_RING = "sbr sbrk lbrkn srl srlk lrlkn srg srgk".split()


@pytest.mark.parametrize(("driver", "factor"), [("electric_motor", 1), ("turbine", 1), ("hydraulic_motor", 1.1), ("engine", 1.1)])
def test_factor(driver, factor):
    assert result_of(DUTY, driver=driver, k1=1.6).required_torque == pytest.approx(100 * 1.6 * factor)


@pytest.mark.parametrize("driver", ["steam_engine", "line_shaft"])
def test_no_factor(driver):
    assert_no_factor(result_of(DUTY, driver=driver))


def test_k1_is_needed():
    result = result_of(DUTY, k1=None, load_class="G")
    assert (result.verdict, result.missing) == ("incomplete", ["k1"])


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque": 3820}, {}),
        ({"torque": 3821}, {"torque": "fail"}),
        ({"peak_torque": 7162.5, "starts": 1}, {}),  # 87 600 starts in ten years
        ({"peak_torque": 7162.5, "starts": 1.2}, {"load_cycles": "consult"}),
        ({"peak_torque": 7162.5, "starts": 3, "hours": 8}, {}),
        ({"peak_torque": 4775}, {}),  # not above the rating
        ({"peak_torque": 4776}, {"load_cycles": "consult"}),
        ({"start_torque": 6000, "inertia1": 1, "inertia2": 1}, {"load_cycles": "consult"}),  # 6000 · 0.5 · 1.8 + 100
        ({"peak_torque": 7163, "starts": 1}, {"peak_torque": "fail"}),
        ({"short_circuit_torque": 14_325}, {}),
        ({"short_circuit_torque": 14_326}, {"short_circuit_torque": "fail"}),
        ({"vibratory_torque": 1}, {"vibratory_torque": "consult"}),
        ({"max_speed": 5900}, {}),
        ({"max_speed": 5901}, {"speed": "fail"}),
        ({"shaft1": 28, "shaft2": 70}, {}),
        ({"shaft1": 27.9, "shaft2": 70.1}, {"shaft1": "fail", "shaft2": "fail"}),
        ({"temperature": -20}, {}),
        ({"temperature": 60}, {}),
        ({"temperature": -20.1}, {"temperature": "consult"}),
        ({"temperature": 60.1}, {"temperature": "consult"}),
        ({"driver": "engine"}, {}),
        ({"axial_offset": 0.5}, {}),
        ({"axial_offset": 0.51}, {"axial_offset": "consult"}),
        ({"series": "renk-sbr", "axial_offset": 0.5}, {}),
        ({"series": "renk-sbr", "axial_offset": 0.51}, {"axial_offset": "consult"}),
        ({"angular_offset": 1.5}, {}),
        ({"angular_offset": 1.51}, {"angular_offset": "fail"}),
        ({"radial_offset": 3.45}, {}),
        ({"radial_offset": 3.46}, {"radial_offset": "fail", "angular_offset": "fail"}),
        ({"radial_offset": 2.3, "angular_offset": 0.5}, {}),  # 0.5° + 1.5° · 2.3 / 3.45
        ({"radial_offset": 2.3, "angular_offset": 0.51}, {"angular_offset": "fail"}),
        ({"angular_offset": 0.5, "max_speed": 5487}, {}),  # 5900 · 0.93
        ({"angular_offset": 0.5, "max_speed": 5488}, {"speed": "fail"}),
        ({"shaft_gap": 22}, {}),  # 6, and a fifth of 80
        ({"shaft_gap": 22.1}, {"shaft_gap": "consult"}),
        (SBK_70 | {"shaft_gap": 42}, {}),  # one hub reversed
        (SBK_70 | {"shaft_gap": 77}, {}),  # both reversed: 78
        (SBK_70 | {"shaft_gap": 62}, {"shaft_gap": "consult"}),
        ({"series": "renk-vsb", "orientation": "vertical", "min_speed": 900}, {}),
        ({"series": "renk-vsb", "orientation": "vertical", "min_speed": 899}, {"min_speed": "fail"}),
        ({"series": "renk-vsb", "orientation": "vertical", "min_speed": 0}, {"min_speed": "fail"}),
        ({"arrangement": "vertical"}, {"orientation": "fail"}),
        (ATEX, {}),
        (ATEX | {"atex_category": "3G", "atex_group": "IIA", "atex_class": "T1"}, {}),
        *((ATEX | {"atex_category": category}, {"atex": "fail"}) for category in ("1G", "1D", "1GD")),
        *((ATEX | {"atex_category": category}, {"atex": "consult"}) for category in ("2D", "3D", "2GD", "3GD")),
        (ATEX | {"atex_category": "2D", "atex_group": "IIC", "atex_class": "T6"}, {"atex": "consult"}),
        (ATEX | {"atex_category": "2GD", "atex_group": "IIC"}, {"atex": "fail"}),
        (ATEX | {"min_temperature": -21}, {"atex": "fail", "temperature": "consult"}),
        (ATEX | {"atex_group": "IIC"}, {"atex": "fail"}),
        (ATEX | {"atex_class": "T5"}, {"atex": "fail"}),
        (ATEX | {"temperature": 60}, {}),
        (ATEX | {"temperature": 60.1}, {"atex": "fail", "temperature": "consult"}),
        (ATEX | {"temperature": -20.1}, {"atex": "fail", "temperature": "consult"}),
        (ATEX | SBK_70 | {"atex_class": "T3"}, {}),
    ],
    ids=label,
)
def test_rule(changes, expected):
    assert_judged(DUTY | changes, expected)


@pytest.mark.parametrize("name", SB_FAMILY + K_FAMILIES)
def test_each_series_has_the_traits_of_its_group(name):
    result = result_of(DUTY | ATEX, series=f"renk-{name}", lubrication="oil", orientation="vertical", angular_offset=0.1)
    of_sb_family = "pass" if name in SB_FAMILY else "fail"
    assert check_of(result, "lubrication").status == of_sb_family
    assert check_of(result, "atex").status == of_sb_family
    assert check_of(result, "orientation").status == ("pass" if name in ("vsb", "vlbk") else "fail")
    assert check_of(result, "angular_offset").limit == (0.6 if name in RETAINING_RING else 1.5 if name in SB_FAMILY else 0.75)
    assert check_of(result_of(DUTY, series=f"renk-{name}", lubrication="grease"), "lubrication").status == "pass"


@pytest.mark.parametrize("name", SB_FAMILY + K_FAMILIES)
def test_each_series_reads_its_own_column_of_speed_factors(name):
    # Both kinds of size 140 are in the table: SB 140 has 0.75 at 0.5°, and k 140 shares 0.78 with SB 125.
    result = result_of(DUTY, series=f"renk-{name}", size="140", angular_offset=0.5)
    assert check_of(result, "speed").limit == pytest.approx(3400 * 0.75 if name in SB_FAMILY else 3700 * 0.78)


@pytest.mark.parametrize(
    ("angle", "factor"),
    [(0.25, 1), (0.375, (1 + 0.93) / 2), (0.6, 0.93 - 0.30 * 0.1 / 0.25), (1, 0.47), (1.25, 0.37), (1.5, 0.31)],
)
def test_speed_factor_is_linear_between_the_columns(angle, factor):
    assert result_of(DUTY, angular_offset=angle).data["permitted_speed"] == pytest.approx(5900 * factor)


@pytest.mark.parametrize(("series", "size", "top"), [("renk-hbk", "60", 6300), ("renk-sb", "420", 850), ("renk-sbk", "475", 850)])
def test_a_size_without_speed_factors_passes_only_by_the_lowest_row(series, size, top):
    duty = DUTY | {"series": series, "size": size, "angular_offset": 0.5}
    assert_judged(duty | {"speed": top * 0.60}, {})
    assert_judged(duty | {"speed": top * 0.60 + 1}, {"offset_speed": "consult"})
    assert_judged(duty | {"speed": 100, "max_speed": top}, {"offset_speed": "consult"})
    assert_judged(duty | {"speed": top + 1}, {"offset_speed": "consult", "speed": "fail"})
    assert_judged(duty | {"speed": top, "angular_offset": 0.25}, {})


@pytest.mark.parametrize(
    ("series", "capacity"), [("renk-sb", 3.45), ("renk-sbr", 0.4 * 3.45), ("renk-sbrk", 0.8 * 1.50), ("renk-lbrkn", 0.8 * 0.77)]
)
def test_radial_capacity(series, capacity):
    assert result_of(DUTY, series=series).data["radial_capacity"] == pytest.approx(capacity)


def test_a_peak_brings_the_note_on_load_cycles():
    assert mentions(result_of(DUTY, peak_torque=200).notes, "10⁵", "10³")


def test_the_large_sbk_sizes_warn_above_half_a_degree():
    duty = DUTY | {"series": "renk-sbk", "speed": 100}
    assert mentions(result_of(duty, size="475", angular_offset=0.51).notes, "your angle is larger")
    assert not mentions(result_of(duty, size="475", angular_offset=0.5).notes, "your angle is larger")
    assert not mentions(result_of(duty, size="450", angular_offset=0.7).notes, "your angle is larger")


def test_it_says_when_the_load_cycles_are_used_up():
    # 100 000 / (300 · 24) = 13.9 days
    assert mentions(result_of(DUTY, peak_torque=7000, starts=300).notes, "use up in 14 days")
