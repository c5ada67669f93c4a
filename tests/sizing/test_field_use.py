"""The fields that a site offers."""

import pytest

import calc
from calc.sizing.field_use import offered_fields
from tests.own_catalogues import OWN, changed
from tests.support import DATA

MAKERS = {"application", "load_class", "k1", "shock_group", "safety_factor", "element"}


@pytest.mark.parametrize(
    ("only", "expected"),
    [("", MAKERS), ("inch-jaw,tsk", set()), ("acme", {"load_class"}), ("inch-jaw,renk", {"application", "load_class", "k1"})],
)
def test_other_makers_fields_go_with_their_catalogues(only, expected):
    assert offered_fields(calc.load_catalogs([OWN, DATA / "catalog-format-1"], only)).keys() & MAKERS == expected


def test_a_key_of_a_factor_table_stays(tmp_path):
    folder = changed(tmp_path, "spiderflex", ("start-factors.csv", "", "application;f_S\ncranes/hoists;2\n;1"))
    assert {"application", "spiderflex_load"} <= offered_fields(calc.load_catalogs(folder, "spiderflex")).keys()
