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


def printed_figures(series, size):
    return {name: each.value for name, role in ROLES.items() if (each := Measures(series, size).get(role))}


def test_every_worn_size_is_among_the_first_three_or_tied_with_them():
    """Tied are two sizes whose printed figures differ by less than the 1 mm that a calliper is good for."""
    draw, tried = random.Random(2), set()
    for series in calc.load_catalogs().series.values():
        for size in series.sizes:
            if figures := {name: value - draw.uniform(0, 2) for name, value in printed_figures(series, size).items()}:
                matches = calc.identify(**figures).matches
                (own,) = (each for each in matches if (each.series, each.size) == (series.id, size.name))
                assert any(each.deviations == pytest.approx(own.deviations, abs=0.9) for each in matches[:3]), own
                tried.add(series.design)
    assert tried >= {"pin", "gear", "jaw", "tyre", "disc"}


def test_no_size_is_offered_for_figures_that_it_cannot_have():
    catalogs, draw, seen = calc.load_catalogs(), random.Random(3), set()
    sizes = [(series, size) for series in catalogs.series.values() for size in series.sizes if size.get("D") or size.get("D_A")]
    for series, size in draw.sample(sizes, 300):
        figures = printed_figures(series, size)
        figures.pop("hub_diameter", None)
        figures["length"] = figures.get("hub_length", 100) * draw.uniform(0.8, 4)
        if draw.random() < 0.3:
            figures["pins"] = draw.choice([6, 8, 12, 14])
        answer = calc.identify(**figures)
        for match in answer.matches:
            own, length = catalogs.series[match.series], figures["length"]
            assert "pins" not in figures or own.design == "pin"
            if "length" in match.uncompared:
                spacer = own.by_name[match.size.lower()].get("L_min")
                shortest = 2 * (figures["hub_length"] - match.deviations.get("hub_length", 0)) + (spacer.value if spacer else 0)
                assert length + 3 * max(1, length / 100) >= shortest
            if match.fits:
                assert match.deviations.keys() == figures.keys()
                assert all(abs(off) <= max(1, (figures[name] - off) / 100) for name, off in match.deviations.items())
            seen.add((match.fits, bool(match.uncompared)))
        open_ones = [bool(match.uncompared) for match in answer.matches]
        assert open_ones == sorted(open_ones)
        assert not mentions(answer.notes, "Several fit") or sum(match.fits for match in answer.matches) > 1
    assert seen == {(True, False), (False, False), (False, True)}


@pytest.mark.parametrize(
    ("figures", "expected"),
    [
        ({"outer_diameter": 130, "length": 117.5, "hub_length": 55}, ("rathi-rfc", "13")),  # hubs B and F
        ({"outer_diameter": 95, "length": 176, "hub_diameter": 94}, ("rathi-rrj", "42")),  # two hubs III
        ({"outer_diameter": 165, "length": 85, "design": "tyre"}, ("rathi-tyre", "6")),  # with taper bushes
        ({"outer_diameter": 130, "length": 55 + 140 + 55, "hub_length": 55}, ("rathi-rsk", "75")),
    ],
    ids=label,
)
def test_other_hubs_and_a_standard_spacer_are_found(figures, expected):
    answer = calc.identify(**figures)
    assert (answer.matches[0].series, answer.matches[0].size, answer.matches[0].fits) == (*expected, True)
    assert mentions(answer.notes, "Many makers", "maker’s name") == (expected[0] != "rathi-rsk")


def test_figures_of_two_different_builds_of_a_size_do_not_fit_together():
    assert found(outer_diameter=95, length=126, hub_length=75, design="jaw") == []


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


def test_a_match_that_needs_a_brake_says_so():
    # RB 140 is 140 mm across, and is made with a drum of 200 mm.
    found = calc.identify(outer_diameter=199, pins=14)
    assert [match.size for match in found.matches] == ["200", "140"]
    assert "Only with a brake drum or disc of this outer diameter: RB 140 W." in found.notes
