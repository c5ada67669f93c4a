"""Hub gaps, what a series has no rule for, and what every question for the maker must say."""

import re

import pytest

import calc
from calc.language.built_in import built_in_languages
from tests.support import assert_judged, check_of, label, mentions, objections, result_of

DRIVE = {"power": 55, "speed": 1480, "k1": 1.25, "load_class": "G", "shock_group": 2}
# RB 180: hubs of 100 mm, 4 mm apart.
REIBO = DRIVE | {"series": "reibo", "size": "180"}


@pytest.mark.parametrize(("gap", "status"), [(2.9, "consult"), (3, "pass"), (24, "pass"), (24.1, "consult")])
def test_the_range_of_a_gap(gap, status):
    assert check_of(result_of(REIBO, shaft_gap=gap), "shaft_gap").status == status


def test_the_overhang_is_stated():
    assert mentions(result_of(REIBO, shaft_gap=12).notes, "overhangs its shaft by 4 mm")


# SBk 60: hubs of 80 mm, and gaps of 6, 33 or 60 mm.
@pytest.mark.parametrize(
    ("gap", "hub_gap", "words"), [(21, 6, None), (33, 33, "arrangement II,"), (48, 33, "II,"), (59, 60, "III,")]
)
def test_hubs_are_turned_round_only_where_the_gap_needs_it(gap, hub_gap, words):
    result = result_of(DRIVE, series="renk-sbk", size="60", shaft_gap=gap)
    assert (result.verdict, result.data["hub_gap"]) == ("ok", hub_gap)
    assert words in result.order if words else "arrangement" not in result.order


@pytest.mark.parametrize(
    ("series", "stated"),
    [
        *((series, {"sae": 14}) for series in ("reibo", "mcf-f", "itok-r-tk", "renk-sb")),
        *((series, {"brake_diameter": 315}) for series in ("mcf-w", "ringspann-l", "renk-lbk")),
        ("renk-sb", {"brake_type": "disc"}),
        ("renk-vlbk", {"spacer_length": 250}),
        ("renk-sbl", {"floating_length": 900}),
        ("mcf-f", {"shaft_gap": 10}),
        ("itok-f2k", {"shaft1": 60}),
    ],
    ids=label,
)
def test_a_requirement_without_a_rule(series, stated):
    assert_judged(DRIVE | {"series": series, "driver": "electric_motor"} | stated, dict.fromkeys(stated, "consult"))


@pytest.mark.parametrize(
    ("kind", "names"), [("drum", "reibo renk-sbd renk-sbkd renk-lbkd"), ("disc", "renk-sbt renk-sbkt renk-lbkt")]
)
@pytest.mark.parametrize("diameter", [None, 400])
def test_the_type_of_brake_narrows_the_series(kind, names, diameter):
    results = calc.select(**DRIVE, brake_type=kind, brake_diameter=diameter).results
    assert {result.series for result in results} == set(names.split())


def test_a_series_with_the_other_brake_is_not_ok():
    duty = DRIVE | {"series": "renk-lbkd", "shaft1": 65, "brake_diameter": 315, "max_rim_speed": 30}
    assert objections(result_of(duty, brake_type="drum")) == {}
    assert objections(result_of(duty, brake_type="disc")) == {"brake_type": "consult"}


@pytest.mark.parametrize(
    ("series", "cold", "verdict"),
    [("reibo", -25, "ok"), ("reibo", -26, "none"), ("mcf-w", -41, "none"), ("renk-sb", -20, "ok"), ("renk-sb", -21, "consult")],
)
def test_the_cold_end_of_a_range(series, cold, verdict):
    assert result_of(DRIVE, series=series, temperature=40, min_temperature=cold).verdict == verdict


def test_the_hot_end_is_not_lost_behind_a_cold_one():
    assert result_of(DRIVE, series="renk-sb", temperature=70, min_temperature=-10).verdict == "consult"


def test_every_question_says_what_to_do_next():
    never_a_question = (
        "not_covered too_thin overhang two_keys horizontal_only atex_beyond atex_category_1 near_critical "
        "no_excitation stiff_coupling frequency_unknown"
    ).split()
    advice = re.compile(r"\b(ask|give|choose|set|align|take|add|check|settle|reduce|leave|say)\b|\?$", re.IGNORECASE)
    questions = {key: text for key, text in built_in_languages()["en"].messages.items() if key.startswith(("why.", "no_factor."))}
    assert [key for key, text in questions.items() if key[4:] not in never_a_question and not advice.search(text)] == []
