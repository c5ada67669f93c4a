"""Choices, series, sizes, machines and motors by name."""

import pytest

import calc
from tests.support import printed_table, problems_of

DUTY = {"series": "reibo", "power": 1, "speed": 1000}


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        ("driver", "Elektromotor", "electric_motor"),
        ("driver", " Electric Motor ", "electric_motor"),
        ("driver", "diesel", "engine"),
        ("driver", "VERBRENNUNGSMOTOR", "engine"),
        ("driver", "Dampfmaschine", "steam_engine"),
        ("driver", "steam turbine", "turbine"),
        ("load_class", "g", "G"),
        ("load_class", "schwer", "S"),
        ("lubrication", "Öl", "oil"),
        ("lubrication", "oel", "oil"),
        ("orientation", "senkrecht", "vertical"),
        ("atex_group", "iib", "IIB"),
        ("series", "SBL", "renk-sbl"),
        ("series", "RENK SBLk", "renk-sblk"),
        ("series", "iTOK D F2K", "itok-d-f2k"),
        ("series", "Multi Cross Forte", "mcf"),
        ("size", 225, "225"),
        ("size", 225.0, "225"),
        ("size", "rb225", "225"),
        ("size", "RB 225 W", "225"),
        ("application", "Kreiselpumpen (leichte Flüssigkeit)", "pumps/centrifugal-pumps-light-liquid"),
        ("application", "kreiselpumpen leichte flu\u0308ssigkeit", "pumps/centrifugal-pumps-light-liquid"),
        ("application", "Paper machines / Agitators", "paper-machines/agitators"),
    ],
)
def test_name(field, text, value):
    assert calc.select(**DUTY | {field: text}).duty[field] == value


def test_every_machine_is_found_by_its_group_and_name_in_both_languages():
    rows = printed_table("standards/machines")
    for language in ("en", "de"):
        names = (f"{row[f'group_{language}']} / {row[f'machine_{language}']}" for row in rows)
        assert [calc.select(**DUTY, application=name).duty["application"] for name in names] == [row["key"] for row in rows]


def test_a_name_listed_several_times_with_one_factor_is_taken():
    assert calc.select(**DUTY, application="Kalander").to_dict()["derived"]["k1"] == 1.6


@pytest.mark.parametrize(
    ("field", "text", "hint"),
    [
        ("driver", "trubin", "Did you mean turbine"),
        ("temprature", 80, "Did you mean temperature"),
        ("series", "riebo", "Did you mean reibo"),
        ("application", "Loopping", "Name its kind"),
        ("load_class", "X", "G, M, S, E"),
        ("size", "230", "200, 225, 250"),
        ("size", "22,5", "has no size"),
        ("standard_motor", "iec-999", "not in the list"),
    ],
)
def test_a_typing_error_is_refused_with_a_hint(field, text, hint):
    assert hint in problems_of(DUTY | {field: text})[field]


def test_a_full_name_picks_its_series_but_a_bare_size_needs_one():
    assert calc.select(power=1, speed=1000, size="SBL 90").duty.items() >= {"series": "renk-sbl", "size": "90"}.items()
    assert [list(problems_of(DUTY, series=series, size="90")) for series in (None, "renk")] == [["size"]] * 2


def test_an_iec_motor_fills_in_its_data_and_says_that_the_speed_is_synchronous():
    selection = calc.select(standard_motor="iec-250m-55-1500")
    assert [selection.duty[name] for name in ("power", "speed", "shaft1")] == [55, 1500, 65]
    assert any("synchronous" in text for text in selection.results[0].assumptions)


def test_what_is_typed_wins_over_the_motor():
    selection = calc.select(standard_motor="iec-250m-55-1500", speed=1480, shaft1=60)
    assert (selection.duty["speed"], selection.duty["shaft1"], selection.warnings) == (1480, 60, [])


@pytest.mark.parametrize(("frame", "inches"), [("56", 0.625), ("NEMA 286T", 1.875), ("286ts", 1.625), ("449T", 3.375)])
def test_a_nema_frame_gives_the_shaft(frame, inches):
    assert calc.select(**DUTY, standard_motor=frame).duty["shaft1"] == pytest.approx(inches * 25.4)
