"""Several series for one duty: which of them suit, and their order."""

import pytest

import calc
from tests.support import label, mentions, result_of

DUTY = {"power": 55, "speed": 1480, "application": "pumps/centrifugal-pumps-light-liquid", "assume": "nothing"}


def renk(names):
    return {f"renk-{name}" for name in names.split()}


JAWS = {"rathi-rrj", "rathi-rfc"}
PLAIN = {"reibo", "mcf-w", "itok-r-tk", "ringspann-l", "rathi-tyre"} | JAWS | renk("sb sbk lbk hbk")
FLANGE = {"mcf-f", "itok-f2k", "itok-d-f2k"}
SPACER, FLOATING = renk("sbl sblk lblk srl srlk lrlkn") | {"rathi-rsk"}, renk("sbg sbgk lbgk srg srgk")
BRAKE, VERTICAL = renk("sbd sbkd lbkd sbt sbkt lbkt"), renk("vsb vlbk") | JAWS


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, PLAIN),
        ({"driver": "engine"}, PLAIN | FLANGE),
        ({"sae": 14}, FLANGE),
        ({"brake_diameter": 400}, BRAKE | {"reibo"}),
        ({"orientation": "vertical"}, VERTICAL),
        ({"spacer_length": 200}, SPACER),
        ({"floating_length": 900}, FLOATING),
        ({"shaft_gap": 69.9}, PLAIN),
        ({"shaft_gap": 70}, SPACER | FLOATING),
        ({"arrangement": "close", "driver": "engine"}, PLAIN),
        ({"arrangement": "spacer"}, SPACER),
        ({"arrangement": "floating"}, FLOATING),
        ({"arrangement": "flywheel"}, FLANGE),
        ({"arrangement": "brake"}, BRAKE | {"reibo"}),
        ({"arrangement": "vertical"}, VERTICAL),
        ({"arrangement": "limited_float"}, renk("sbr sbrk lbrkn")),
        ({"arrangement": "limited_float", "spacer_length": 200}, renk("srl srlk lrlkn")),
        ({"series": "itok"}, {"itok-f2k", "itok-d-f2k", "itok-r-tk"}),
        ({"series": "mcf, SBL", "sae": 14}, {"mcf-w", "mcf-f", "renk-sbl"}),
        ({"series": ["reibo", "renk-sb", "reibo"]}, {"reibo", "renk-sb"}),
    ],
    ids=label,
)
def test_suitable_series(changes, expected):
    assert sorted(result.series for result in calc.select(**DUTY | changes).results) == sorted(expected)


def test_lighter_comes_first():
    # 444 Nm: SBk 38 4.6 kg, LBk 38 4.3 kg, SB 30 4.4 kg, RB 140 6.7 kg, MCF 55 9.9 kg.
    results = calc.select(**DUTY, series="mcf-w, reibo, sbk, sb, lbk", k1=1.5).results
    assert [result.series for result in results] == ["renk-lbk", "renk-sb", "renk-sbk", "reibo", "mcf-w"]


def test_ok_comes_before_consult_with_a_size_and_that_before_the_rest():
    # At 70 °C RENK's light SB asks for the maker, while iTOK, far heavier, has a factor. REIBO has none for 200 starts.
    results = calc.select(**DUTY, series="reibo, sb, itok-r-tk", temperature=70, starts=200).results
    assert [(result.series, result.verdict, result.size) for result in results] == [
        ("itok-r-tk", "ok", "1000"),
        ("renk-sb", "consult", "30"),
        ("reibo", "consult", None),
    ]


@pytest.mark.parametrize(
    ("machine", "k1", "load_class", "shock_group"),
    [
        ("pumps/centrifugal-pumps-light-liquid", 1.25, "G", 2),
        ("pumps/sand-pumps", 1.4, "M", 3),
        ("pumps/elmo-vacuum-pumps", 1.5, "M", 4),
        ("rubber-and-plastics-machines/extruders", 1.6, "M", 4),
        ("rubber-and-plastics-machines/mixers", 1.8, "S", 4),
        ("mills/ball-mills", 2.0, "S", 5),
        # These are named in RINGSPANN's table; piston pumps in two rows, of which the higher counts.
        ("mining-and-quarrying/crushers", 2.24, "E", 5),
        ("paper-machines/agitators", 1.8, "S", 3),
        ("pumps/piston-pumps-u-1-100-200", 1.6, "S", 5),
    ],
)
def test_the_driven_machine_gives_each_maker_its_factor(machine, k1, load_class, shock_group):
    derived = calc.select(**DUTY | {"application": machine}).to_dict()["derived"]
    assert derived == {"k1": k1, "load_class": load_class, "shock_group": shock_group}


@pytest.mark.parametrize(
    ("series", "given", "derived_factor", "given_factor"),
    [("renk-sb", {"k1": 1.1}, 2, 1.1), ("reibo", {"load_class": "G"}, 2, 1.25), ("ringspann-l", {"shock_group": 1}, 3, 1.5)],
)
def test_a_factor_given_directly_wins_and_a_milder_one_is_pointed_out(series, given, derived_factor, given_factor):
    duty = {"series": series, "torque": 100, "speed": 500, "application": "mills/ball-mills"}
    derived, overridden = result_of(duty), result_of(duty | given)
    assert (derived.required_torque, overridden.required_torque) == pytest.approx((100 * derived_factor, 100 * given_factor))
    assert mentions(derived.assumptions, "Ball mills")
    assert mentions(overridden.notes, "yours is lower")
