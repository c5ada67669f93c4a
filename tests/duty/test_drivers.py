"""Drivers in a data sheet's words, and what a machine's name says of its driver and its zone."""

import pytest

import calc
from tests.duty.test_gearbox import read
from tests.support import mentions, problems_of

DUTY = {"power": 55, "speed": 1480}


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (
            "6.6 kV induction motor; Asynchronmotor; Kranmotor; water cooled motor; hydraulic pump motor; "
            "motor with encoder; motor with hydraulic coupling; motor without VFD; WEG W22 IE3; motor and reducer; WRIM",
            {"driver": "electric_motor"},
        ),
        (
            "MV motor with VSD; synchronous motor on a converter; E-Motor FU-Betrieb",
            {"driver": "electric_motor", "supply": "converter"},
        ),
        ("motor IM V6; vertical motor", {"driver": "electric_motor", "orientation": "vertical"}),
        ("synchronous motor; Synchronmotor, Direktanlauf", {"driver": "electric_motor", "supply": "synchronous"}),
        (
            "Schiffsdiesel; Deutz Motor; deisel motor; air cooled diesel; diesel engine with electric starter; Cummins QSK19",
            {"driver": "engine"},
        ),
        ("V12; Gasmotor 12 Zylinder; 12-cyl. diesel", {"driver": "engine", "cylinders": 12}),
        ("Sechszylinder-Zweitakt-Diesel; six cylinder 2-stroke engine", {"driver": "engine", "cylinders": 6, "strokes": 2}),
        ("gas turbine; Francis; steam turbine with gearbox", {"driver": "turbine"}),
        ("gearbox output", {}),
    ],
    ids=lambda each: each[:20] if isinstance(each, str) else "",
)
def test_the_head_noun_decides(names, expected):
    for name in names.split("; "):
        values = read(DUTY | {"driver": name}).values
        assert {key: values[key] for key in values.keys() - {"power", "speed", "fuel"}} == expected, name


@pytest.mark.parametrize(
    "name", ["motor or turbine", "diesel-hydraulic", "motor with diesel backup", "marine motor", "Druckluftmotor"]
)
def test_two_drivers_or_a_doubtful_one_are_refused(name):
    assert list(problems_of(DUTY, driver=name)) == ["driver"]


@pytest.mark.parametrize(
    ("names", "driver"),
    [
        ("diesel generator; Fire pump, diesel driven; Fire water supply pump (diesel); genset; Notstromaggregat", "engine"),
        ("crusher with diesel engine; engine driven compressor; Dieselgenerator", "engine"),
        ("turbine driven feed pump; gas turbine generator", "turbine"),
        ("diesel transfer pump; Transfer pump, diesel; Dieselförderpumpe; engine room fan; generator room fan", None),
        ("vertical turbine pump; ice crusher; combustion air fan; winding engine; hydraulic press", None),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_machines_name_may_name_its_driver(names, driver):
    assert {name: read(DUTY | {"application": name}).values.get("driver") for name in names.split("; ")} == dict.fromkeys(
        names.split("; "), driver
    )


def test_a_driver_that_is_given_wins_with_a_warning():
    selection = calc.select(**DUTY, application="diesel generator", driver="turbine")
    assert (selection.duty["driver"], mentions(selection.warnings, "another driver")) == ("turbine", True)


@pytest.mark.parametrize(
    ("fields", "category"),
    [
        ({"application": "Solvent pump (ATEX Zone 1)"}, "2G"),
        ({"application": "Zone 22 dust fan"}, "3D"),
        ({"application": "pump, zone 1", "atex_category": "Zone 2"}, "2G"),
        ({"application": "Zone 2 supply fan", "atex_category": "safe area"}, "3G"),
        ({"driver": "Ex d motor", "atex_category": "safe area"}, None),
        ({"driver": "Ex d motor"}, "2G"),
        ({"driver": "flameproof motor"}, "2G"),
        ({"driver": "Ex d motor", "atex_category": "Zone 22"}, "3D"),
    ],
    ids=str,
)
def test_a_zone_among_words_counts(fields, category):
    assert read(DUTY | fields).values.get("atex_category") == category


def test_a_marking_among_words_is_not_read_in_part():
    assert list(problems_of(DUTY, application="pump, zone 1 IID")) == ["application"]


def test_explosion_protection_without_a_zone_asks_for_it():
    asked = calc.select(**DUTY, application="ATEX pump").recommended
    assert (asked.verdict, asked.next_step) == ("consult", "give")
    assert calc.select(**DUTY, application="ATEX pump", atex_category="Zone 2 IIB T3").recommended.verdict == "ok"
