"""What a user states must count, and an "ok" must not hide what it rests on."""

import pytest

import calc
from tests.support import mentions, objections, problems_of, result_of

# 9550 · 55 / 1480 = 354.9 Nm
MOTOR = {"power": 55, "speed": 1480}
PUMP = MOTOR | {"application": "pumps/centrifugal-pumps-light-liquid", "hours": 24}


def test_a_service_factor_of_ones_own_counts_for_every_maker():
    for result in calc.select(**PUMP, service_factor=3, series="reibo, mcf-w, itok-r-tk, renk-sb").results:
        assert result.required_torque == pytest.approx(3 * 354.9, rel=1e-4)
        assert result.data["rating"] >= result.required_torque
        assert result.highest_power == pytest.approx(result.data["rating"] / 3 * 1480 / 9550, rel=1e-3)


def test_it_never_lowers_a_makers_factor():
    assert result_of(PUMP, series="renk-sb", service_factor=1).required_torque == pytest.approx(1.25 * 354.9, rel=1e-4)


@pytest.mark.parametrize(("series", "arrangement"), [("renk-sb", "limited_float"), ("renk-sb", "spacer"), ("mcf-w", "brake")])
def test_a_series_of_another_build_is_not_ok(series, arrangement):
    assert objections(result_of(PUMP, series=series, arrangement=arrangement)) == {"arrangement": "consult"}


def test_an_arrangement_narrows_a_family():
    results = calc.select(**PUMP, series="renk", arrangement="vertical").results
    assert {result.series for result in results} == {"renk-vsb", "renk-vlbk"}


def test_inches_taken_for_millimetres_are_not_ok():
    assert objections(result_of(PUMP, series="mcf-w", shaft1=2.375))["shaft_stress"] == "consult"
    assert objections(result_of(PUMP, series="mcf-w", shaft1='2.375"')) == {}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "ok"),
        ({"power": 40}, "ok"),
        ({"power": 75}, "consult"),
        ({"speed": 985}, "consult"),
        ({"power": 75, "shaft1": 65}, "ok"),
    ],
)
def test_the_shaft_of_a_standard_motor_that_no_longer_matches_is_asked_for(change, verdict):
    assert result_of(PUMP | change, series="reibo", standard_motor="iec-250m-55-1500").verdict == verdict


def test_a_brake_disc_counts_in_the_outer_diameter():
    # RENK's disc of nominal size 400 measures 406 mm.
    result = result_of(PUMP, series="renk-lbkt", size="70", brake_diameter=400)
    assert result.data["outer_diameter"] == 406


@pytest.mark.parametrize("name", ["iTOK 1600 R NN", "iTOK1600R .NN. TK. 377 ZS15"])
def test_a_size_named_with_its_grade_is_checked_in_that_grade(name):
    result = result_of(PUMP, size=name)
    assert (result.series, result.size, result.element) == ("itok-r-tk", "1600", "NN")
    assert list(problems_of(PUMP, size=name, element="HN")) == ["element"]


@pytest.mark.parametrize(("text", "millimetres"), [("65 m6", 65), ("38k6", 38), ("0.065 m", 65)])
def test_a_shafts_fit_is_no_unit(text, millimetres):
    assert calc.select(**PUMP, shaft1=text).duty["shaft1"] == millimetres


def test_the_notes_that_go_with_a_brake():
    notes = result_of(PUMP, series="renk-lbkt", brake_diameter=400).notes
    assert all(mentions(notes, words) for words in ("The brake may allow less", "braking torque", "caliper", "needs a guard"))
