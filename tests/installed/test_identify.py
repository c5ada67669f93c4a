"""Finding a coupling from a calliper's figures or a part of its name."""

import random

import pytest

import calc
from calc.geometry.measures import Measures
from tests.support import DATA, coupling, label, mentions, printed_table

ROLES = {"outer_diameter": "diameter", "length": "length", "hub_length": "hub", "hub_diameter": "hub_diameter"}


def found(**figures):
    return [(match.series, match.size) for match in calc.identify(**figures).matches]


@pytest.mark.parametrize(
    "folders", [(), DATA / "catalog-format-2", DATA / "own-catalogues/inch-jaw"], ids=["built in", "own", "inches"]
)
def test_every_size_is_found_from_its_own_figures_each_a_little_off(folders):
    catalogs, draw, count = calc.load_catalogs(folders), random.Random(1), 0
    for series in (each for each in catalogs.series.values() if each.family.is_own == bool(folders)):
        for size in series.sizes:
            printed = {name: Measures(series, size).get(role) for name, role in ROLES.items()}
            if figures := {name: each.value + draw.uniform(-0.7, 0.7) for name, each in printed.items() if each}:
                assert (series.id, size.name) in found(catalogs=catalogs, **figures)
                count += 1
    assert count


@pytest.mark.parametrize("row", printed_table("reibo/dimensions"), ids=lambda row: row["size"])
def test_a_pin_coupling_comes_first_with_its_deviations(row):
    figures = {"outer_diameter": float(row["D_A"]) + 0.5, "length": f"{row['L_w']} mm", "pins": int(row["pins"])}
    best = calc.identify(**figures).to_dict()["matches"][0]
    assert (best["series"], best["size"]) == ("reibo", row["size"])
    assert best["deviations"] == {"outer_diameter": 0.5, "length": 0, "pins": 0}


@pytest.mark.parametrize(
    "figures",
    [
        {"outer_diameter": 200, "pins": 13, "design": "pin"},
        {"outer_diameter": 207, "design": "pin"},
        {"outer_diameter": 200, "bore": 150, "design": "pin"},
        {"outer_diameter": 9000, "bore": 60},
        {"outer_diameter": 200, "length": 900, "hub_length": 11},
        {"name": "RB 200", "outer_diameter": 300},
        {"name": "ROTEX 65"},
        {"name": "Lovejoy L 90"},
        {"name": "???"},
    ],
    ids=label,
)
def test_what_fits_nothing_is_no_match_and_leads_to_a_replacement(figures):
    answer = calc.identify(**figures)
    assert answer.matches == []
    assert mentions(answer.notes, "replaces_rating", "max_diameter", "max_length", "shaft_gap")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("RB200", [("reibo", "200")]),
        ("REICH RB 200 W 07/1998", [("reibo", "200")]),
        ("SBk 90", [("renk-sbk", "90")]),
        ("RB 2?0", [("reibo", "200"), ("reibo", "250")]),
        ("RB 22", [("reibo", "225")]),
        ("R…225", [("reibo", "225")]),
    ],
)
def test_names(name, expected):
    assert found(name=name, design="gear" if "SB" in name else "pin") == expected


def test_where_several_fit_it_names_what_tells_them_apart():
    answer = calc.identify(name="RB 2?0")
    assert answer.next_measurement == "outer_diameter"
    assert mentions(answer.notes, "Outer diameter")


def test_without_figures_it_is_a_table_to_narrow_and_sort():
    assert len(calc.identify().sizes) == sum(len(series.sizes) for series in calc.load_catalogs().series.values())
    sizes = calc.identify(design="pin", bore=90, least_rating="3 kNm", sort="mass").sizes
    ratings = {row["size"]: float(row["T_KN"]) for row in printed_table("reibo/technical")}
    rows = [row for row in printed_table("reibo/dimensions") if float(row["bore_pre"] or 0) <= 90 <= float(row["bore_max"])]
    assert [size["size"] for size in sizes] == [row["size"] for row in rows if ratings[row["size"]] >= 3000]


def test_bad_input_is_refused_as_in_a_duty():
    with pytest.raises(calc.InputError) as caught:
        calc.identify(outer_diameter="200 kW", pins=2.5, lenght=3)
    assert caught.value.fields.keys() == {"outer_diameter", "pins", "lenght"}
    assert "length" in caught.value.fields["lenght"]


def test_the_command():
    assert "RB 200 W" in coupling("identify", "--outer-diameter", "7.87 in", "--pins", 14).out
    assert coupling("identify", "--name", "ROTEX 65", "--json").status == 1
    assert "RB 120 W" in coupling("identify").out
