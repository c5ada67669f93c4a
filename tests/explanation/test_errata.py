"""Suspect cells: the printed value counts, with few exceptions, and a result that uses one says so."""

import pytest

import calc
from tests.support import assert_judged, check_of, coupling, mentions, result_of

DUTY = {"torque": 100, "speed": 100, "k1": 1.25, "load_class": "G"}


def test_a_rating_is_never_raised_on_an_inference():
    duty = DUTY | {"series": "reibo", "size": "900"}
    assert_judged(duty | {"peak_torque": 360_000}, {})
    assert_judged(duty | {"peak_torque": 360_001}, {"peak_torque": "fail"})
    assert_judged(DUTY | {"series": "mcf-w", "size": "510", "vibratory_torque": 501}, {"vibratory_torque": "fail"})


def test_a_result_that_uses_the_cell_has_the_note_and_others_do_not():
    duty = DUTY | {"series": "reibo", "size": "900"}
    assert mentions(result_of(duty, peak_torque=1000).notes, "printed 360 000, likely 460 000", "not confirmed")
    assert not mentions(result_of(duty).notes, "misprint")
    assert not mentions(result_of(duty, size="800", peak_torque=1000).notes, "misprint")


def test_a_suspect_cell_that_rules_out_the_smaller_size_is_noted_too():
    result = result_of(DUTY, series="reibo", peak_torque=400_000)
    assert result.size == "1100"
    assert mentions(result.notes, "likely 460 000")


@pytest.mark.parametrize(("series", "size", "top"), [("renk-sb", "280", 2000), ("renk-sbk", "315", 2000)])
def test_the_unsafe_speed_factor_is_lowered(series, size, top):
    result = result_of(DUTY, series=series, size=size, angular_offset=0.75)
    assert check_of(result, "speed").limit == pytest.approx(top * 0.41)
    assert mentions(result.notes, "printed 0.43, taken as 0.41")


def test_the_stiffness_of_sb_40_is_that_of_its_siblings():
    result = result_of(DUTY, series="renk-sb", size="40")
    assert result.data["stiffness"] == 1.14e6
    assert mentions(result.notes, "printed 1.44·10⁶, taken as 1.14·10⁶")


def test_a_suspect_mass_is_used_as_printed():
    result = result_of(DUTY, series="renk-lbkd", size="160")
    assert result.data["mass"] == 93
    assert mentions(result.notes, "printed 93, likely 120")


def test_only_the_agreed_cells_are_replaced():
    replaced = {
        (family.id, table.id, row.key, column)
        for family in calc.load_catalogs().families.values()
        for table in family.tables.values()
        for row in table.rows
        for column, erratum in row.errata.items()
        if erratum.used and table.id != "motors"
    }
    assert replaced == {("renk", "speed-factors", "280", "f_075"), ("renk", "stiffness-sb", "40", "SB")}


@pytest.mark.parametrize(
    ("series", "size", "column", "printed", "likely"),
    [
        ("renk-sb", "40", "C_T", 1.44e6, "1.14"),
        ("itok-f2k", "600", "holes", 8, "likely 6"),
        ("reibo", "900", "T_Kmax", 360_000, "460"),
    ],
)
def test_the_data_keeps_the_printed_value_beside_the_erratum(series, size, column, printed, likely):
    (shown,) = coupling("show", series, size, "--json").json["sizes"]
    assert shown[column] == printed
    assert mentions(shown["errata"], likely)
