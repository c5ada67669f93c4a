"""What a user states must count, and an "ok" must not hide what it rests on."""

import pytest

import calc
from calc.duty.reading.whole_duty import DutyReader, Typed
from calc.explanation.explanation import Explanation
from calc.language.notes import NoteKind
from calc.selection.catalogs import built_in
from calc.selection.comparison import Comparison
from tests.support import mentions, objections, problems_of, result_of

# 9550 · 55 / 1480 = 354.9 Nm
MOTOR = {"power": 55, "speed": 1480}
PUMP = MOTOR | {"application": "pumps/centrifugal-pumps-light-liquid", "hours": 24}


def cautions_of(duty):
    reader = DutyReader({name: Typed(value, "link") for name, value in duty.items()}, built_in())
    return {text.kind for text in Explanation(Comparison(reader.duty).leading).cautions}


def test_a_service_factor_of_ones_own_counts_for_every_maker():
    for result in calc.select(**PUMP, service_factor=3).results:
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


@pytest.mark.parametrize(
    ("duty", "caution", "cure"),
    [
        (MOTOR | {"series": "itok-r-tk"}, NoteKind.UNKNOWN_LOAD, {"load_class": "G"}),
        (MOTOR | {"series": "reibo", "load_class": "G"}, NoteKind.SHORT_DAYS, {"hours": 2}),
        (PUMP | {"series": "renk-sb", "application": "pumps/plunger-pumps"}, NoteKind.PULSATION, {"application": "Generators"}),
        (PUMP | {"series": "reibo", "shaft1": 65}, NoteKind.UNCHECKED_BORE, {"shaft2": 50}),
        (PUMP | {"series": "renk-sb"}, NoteKind.LIKELY_SHAFT, {"shaft1": 65}),
        (PUMP | {"series": "renk-sb", "shaft1": 32}, NoteKind.TWO_KEYS, {"shaft1": 40}),
        (PUMP | {"series": "renk-sb", "atex_category": "2G"}, NoteKind.MARKING, {"atex_group": "IIB", "atex_class": "T3"}),
    ],
)
def test_a_caution_stands_beside_the_verdict(duty, caution, cure):
    assert caution in cautions_of(duty)
    assert caution not in cautions_of(duty | cure)


def test_inches_taken_for_millimetres_get_a_warning():
    assert mentions(calc.select(**PUMP, shaft1=2.375).warnings, "Driving shaft", "Check the diameter and its unit")
    assert calc.select(**PUMP, shaft1='2.375"').warnings == []


@pytest.mark.parametrize(
    ("change", "is_doubted"), [({}, False), ({"power": 40}, False), ({"power": 200}, True), ({"speed": 985}, True)]
)
def test_a_standard_motor_that_no_longer_matches_gets_a_warning(change, is_doubted):
    warnings = calc.select(**PUMP | change, standard_motor="iec-250m-55-1500").warnings
    assert mentions(warnings, "IEC 250 M", "does not match") == is_doubted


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


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        # Short days need 443.6 Nm and continuous duty 665.4 Nm. RB 140 carries 600 Nm, RB 160 900 Nm.
        ({}, "Continuous duty would need RB 160."),
        ({"size": "140"}, "Continuous duty would need RB 160."),
        ({"shaft1": 65}, "This size also holds for continuous duty."),
        ({"size": "250"}, "This size also holds for continuous duty."),
        ({"size": "250", "shaft1": 30}, None),
    ],
    ids=str,
)
def test_continuous_duty_names_only_a_larger_size(changes, words):
    notes = [note for note in result_of(MOTOR | changes, series="reibo", load_class="G").notes if "daily hours" in note]
    assert [note.partition("a day. ")[2] for note in notes] == ([words] if words else [])


def test_the_notes_that_go_with_a_brake():
    notes = result_of(PUMP, series="renk-lbkt", brake_diameter=400).notes
    assert all(mentions(notes, words) for words in ("The brake may allow less", "braking torque", "caliper", "needs a guard"))
