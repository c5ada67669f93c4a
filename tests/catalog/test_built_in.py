"""The built-in catalogues: how much they hold, and the identities by which a slipped digit would show."""

import ast
import re
import shutil
from itertools import pairwise

import pytest

import calc
from calc.selection.catalogs import built_in
from tests.support import ROOT, coupling, printed_table

CATALOG = calc.load_catalogs()
RENK_SIZES = {
    37: "sb",
    35: "sbk",
    24: "sbl sblk sbg sbgk",
    23: "hbk",
    21: "sbr srl srg",
    15: "lbk lbrkn lblk lrlkn lbgk lbkd lbkt vlbk",
    14: "sbrk srlk srgk sbd sbt sbkd sbkt vsb",
}
SIBLINGS = {
    "sb": "sbr sbl srl sbg srg sbd sbt vsb",
    "sbk": "sbrk sblk srlk sbgk srgk sbkd sbkt",
    "lbk": "lbrkn lblk lrlkn lbgk lbkd lbkt vlbk",
}


def cells(name, columns):
    """Numbers by size, and by grade where there are grades."""
    return {
        (row["size"], row.get("element")): [float(row[column]) for column in columns.split()]
        for row in printed_table(name)
        if all(row[column] for column in columns.split())
    }


def test_sizes_per_series():
    expected = {"reibo": 18, "mcf-w": 15, "mcf-f": 15, "itok-f2k": 12, "itok-d-f2k": 5, "itok-r-tk": 12, "ringspann-l": 12}
    expected |= {"rathi-rrj": 10, "rathi-rfc": 9, "rathi-tyre": 15, "rathi-rsk": 10}
    expected |= {f"renk-{name}": count for count, names in RENK_SIZES.items() for name in names.split()}
    assert {id: len(series.sizes) for id, series in CATALOG.series.items()} == expected
    assert (len(expected), sum(expected.values())) == (37, 619)


def test_driven_machines():
    assert (len(CATALOG.machines), len({machine.group for machine in CATALOG.machines.values()})) == (129, 19)


def test_the_check_finds_nothing():
    assert coupling("check") == (0, "8 of 8 printed examples come out\n37 series, 619 sizes: 0 errors, 0 warnings\n", "")


@pytest.mark.parametrize(("base", "sibling"), [(base, name) for base, names in SIBLINGS.items() for name in names.split()])
def test_renk_siblings_share_rating_speed_and_bores(base, sibling):
    columns = "P_KN_n n_max bore_min A" + ("" if sibling in ("sbrk", "srlk", "srgk") else " bore_max")
    found = cells(f"renk/{sibling}", columns)
    assert found == {size: cells(f"renk/{base}", columns)[size] for size in found}


def test_the_sbk_types_with_retaining_rings_share_their_smaller_bores():
    assert cells("renk/sbrk", "bore_max") == cells("renk/srlk", "bore_max") == cells("renk/srgk", "bore_max")


def test_hbk_equals_sbk_from_size_140():
    columns = "P_KN_n n_max bore_min bore_max"
    large = {size: values for size, values in cells("renk/hbk", columns).items() if int(size[0]) >= 140}
    assert large == {size: cells("renk/sbk", columns)[size] for size in large}


@pytest.mark.parametrize("name", [name for names in RENK_SIZES.values() for name in names.split()])
def test_renk_ratings_and_bores_rise_and_speeds_fall(name):
    for smaller, larger in pairwise(cells(f"renk/{name}", "P_KN_n bore_max n_max").values()):
        assert (larger[0] > smaller[0], larger[1] > smaller[1], larger[2] <= smaller[2]) == (True, True, True), larger


@pytest.mark.parametrize(
    ("table", "columns", "identity"),
    [
        *((f"renk/{name}", "C D E", lambda c, d, e: c == 2 * d + e) for name in "sbk lbk sbrk lbrkn vlbk hbk".split()),
        ("reibo/dimensions", "L_w L1 S", lambda length, hub, gap: length == 2 * hub + gap),
        ("mcf/technical", "T_KN T_Kmax", lambda rated, peak: peak == 3 * rated),
        *((f"itok/{name}", "T_KN T_Kmax", lambda rated, peak: peak == 2.5 * rated) for name in ("f2k", "d-f2k", "r-tk")),
        ("ringspann/technical", "size dK_r", lambda size, offset: offset == pytest.approx(0.05 * size)),
    ],
)
def test_identity_holds_in_every_row(table, columns, identity):
    rows = cells(table, columns)
    assert len(rows) == len(printed_table(table))
    assert [size for size, values in rows.items() if not identity(*values)] == []


def test_reibos_peak_is_2_3_times_its_rating_but_for_rb_900():
    rows = cells("reibo/technical", "T_KN T_Kmax")
    assert [size for (size, _), (rated, peak) in rows.items() if not 2.28 < peak / rated < 2.32] == ["900"]


@pytest.mark.parametrize(
    ("table", "column", "ratio"),
    [
        *(("d-f2k", column, 2) for column in "T_KN T_KW P_KV C_T".split()),
        ("r-tk", "T_KN", 1),
        ("r-tk", "T_KW", 1),
        ("r-tk", "C_T", 0.5),
        ("r-tk", "P_KV", 2),
    ],
)
def test_two_itok_elements_follow_from_one(table, column, ratio):
    single, double = cells("itok/f2k", column), cells(f"itok/{table}", column)
    assert [value for (value,) in double.values()] == pytest.approx([single[key][0] * ratio for key in double], rel=0.015)


def test_renks_speed_factors_fall_as_one_over_the_angle():
    # f · angle is one constant in each row, wherever f is below 1. The one cell that is off has an erratum.
    off = []
    for row in printed_table("renk/speed-factors")[1:]:
        for column, angle in {"f_050": 0.5, "f_075": 0.75, "f_125": 1.25, "f_150": 1.5}.items():
            if abs(float(row[column]) - min(1, float(row["f_100"]) / angle)) > 0.016 * max(1, 0.7 / angle):
                off.append((row["SB"], column))
    assert off == [("280", "f_075")]


@pytest.mark.parametrize("id", CATALOG.series)
def test_each_series_has_an_example_with_a_usable_size(id):
    (result,) = calc.select(**{**CATALOG.series[id].example, "series": id}).results
    assert result.size
    assert result.verdict in ("ok", "consult")


def test_the_machines_and_motors_need_no_makers_folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "catalogs", tmp_path / "catalogs", ignore=shutil.ignore_patterns("renk", "ringspann"))
    monkeypatch.setattr("calc.selection.catalogs.BUILT_IN", tmp_path / "catalogs")
    selection = calc.select(power=55, speed=1480, application="cooling water pump", catalogs=built_in.__wrapped__())
    assert (selection.recommended.designation, selection.recommended.assumed["shaft1"]) == ("RB 180 W", 65)


def test_no_maker_is_named_in_code_outside_the_methods():
    names = re.compile(r"\b(?:reich|renk|ringspann|reibo|itok|mcf|rathi)\b", re.IGNORECASE)
    naming = set()
    for path in (path for folder in ("calc", "sitegen") for path in (ROOT / folder).rglob("*.py") if "methods" not in path.parts):
        texts = (node.value for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Constant))
        # Docstrings and help may have examples, and those have spaces.
        naming |= {path.name for text in texts if isinstance(text, str) and " " not in text and names.search(text)}
    assert naming == set()
