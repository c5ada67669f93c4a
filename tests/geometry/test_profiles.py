"""What each column means, on every row of its table; and that any catalogue can be drawn."""

import math
import random
import re
from dataclasses import replace
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import pytest

from calc.catalog.model import Column, Row, Size, Table
from calc.catalog.schema import DESIGNS
from calc.geometry.designs import DRAWN_BY, is_to_scale, profile_of
from calc.geometry.measures import Measures
from calc.geometry.profile import edges
from calc.quantities.wording import Wording
from calc.report.drawings.outline import size_outline
from calc.report.drawings.section import Room, section_svg
from calc.selection.catalogs import built_in

SERIES = built_in().series
each_series = pytest.mark.parametrize("series", SERIES.values(), ids=lambda series: series.id)


def volume_of(part):
    """Pappus' rule, edge by edge."""
    return sum(math.pi / 3 * (x1 - x2) * (r1**2 + r1 * r2 + r2**2) for (x1, r1), (x2, r2) in edges(part.outline))


@cache
def drawn_sizes(series):
    return [(size, profile_of(measures)) for size in series.sizes if is_to_scale(measures := Measures(series, size))]


def crosses(first, second):
    def turn(start, end, point):
        area = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])
        return 0 if abs(area) < 1e-6 else math.copysign(1, area)

    return turn(*first, second[0]) * turn(*first, second[1]) < 0 and turn(*second, first[0]) * turn(*second, first[1]) < 0


def assert_sound(profile, name):
    """No outline crosses itself or another, and each dimension runs between corners that are that far apart."""
    lines = [edge for part in profile.parts for edge in edges(part.outline)]
    slanted = [line for line in lines if line[0][0] != line[1][0]]
    assert not any(
        crosses(first, second)
        for first, second in combinations(lines, 2)
        if max(first)[0] > min(second)[0] and max(second)[0] > min(first)[0]
    ), name
    assert all(volume_of(part) > 0 for part in profile.parts), name
    for length in profile.lengths:
        assert length.right - length.left == pytest.approx(length.measure.value, abs=1e-3), name
        for end in (length.left, length.right):
            assert any(abs(x - end) < 1e-3 for (x, _), _ in lines), (name, length.measure.column)
    for diameter in profile.diameters:
        is_an_edge = any(abs(2 * r - diameter.measure.value) < 1e-3 for (_, r), _ in slanted)
        assert is_an_edge or diameter.measure.column == "D2", (name, diameter.measure.column)


# The columns that are dimensioned, beside the largest bore. Where a row has the cell, it must be used.
LETTERED = {
    "reibo": "D_A D3 L_w L1 L2 S",
    "mcf-w": "D_A D1 L_w L1 S_i",
    "mcf-f": "D_A D1 L_f L1 S_i",
    "itok-f2k itok-d-f2k": "D_A D1 D2 D4 L_F L1 L5",
    "itok-r-tk": "D_A D3 D4 L_W L1 L2",
    "rathi-rrj rathi-rfc rathi-tyre": "D_A length hub_length hub_diameter",
    "rathi-rsk": "D_A hub_length hub_diameter gap_1",
    "ringspann-l": "A B D E F L",
    "renk-sb renk-sbr renk-vsb": "A B C D E G",
    "renk-sbk renk-sbrk renk-lbk renk-lbrkn renk-vlbk renk-hbk": "A B C D E G H",
    "renk-sbl renk-srl": "A B C D G K",
    "renk-sblk renk-srlk renk-lblk renk-lrlkn": "A B D G H K",
    "renk-sbg renk-srg renk-sbgk renk-srgk renk-lbgk": "A B C D D1 E1 H",
    "renk-sbd renk-sbkd renk-lbkd renk-sbt renk-sbkt renk-lbkt": "A B C D G",
}


@each_series
def test_each_lettered_column_fits_on_every_row(series):
    (columns,) = [columns.split() for ids, columns in LETTERED.items() if series.id in ids.split()]
    sizes = drawn_sizes(series)
    assert [size for size, _ in sizes] == [size for size in series.sizes if size.get("mass") or series.family.rules]
    for size, profile in sizes:
        assert_sound(profile, size.name)
        measures = [each.measure for each in (*profile.lengths, *profile.diameters)]
        lettered = {measure.column: measure.value for measure in measures if measure.table in series.tables}
        for column in filter(size.get, columns):
            assert lettered.get(column) == size[column].value, (size.name, column)


# iTOK prints only the outside of its element, whose rings may be steel or aluminium. The sheets of the method `tables`
# have figures, which show what each letter means.
WEIGHED = [series for series in SERIES.values() if series.family.method not in ("itok", "tables")]


@pytest.mark.parametrize("series", WEIGHED, ids=lambda series: series.id)
def test_the_profile_weighs_about_what_is_printed(series):
    """At the largest bores, or pre-bored for RINGSPANN. Spacers, floating shafts and brakes are weighed apart."""
    ratios = []
    for size, bored in drawn_sizes(series):
        profile = profile_of(Measures(series, size), is_pilot_bored=True) if series.id == "ringspann-l" else bored
        metal = 7.25 if series.id == "reibo" else 7.85
        parts = [part for part in profile.parts if not re.fullmatch("spacer|floating shaft|brake .*", part.name)]
        mass = sum(volume_of(part) * {"rubber": 1.15, "fabric": 1.35}.get(part.material, metal) for part in parts) / 1e6
        if not size["mass"].erratum:
            ratios.append(mass / size["mass"].value)
    assert 0.75 < min(ratios) <= max(ratios) < 1.3


def test_the_sums_that_tie_letters_to_places():
    for size in SERIES["mcf-w"].sizes:
        assert 2 * size["L_f"].value - size["L_w"].value == size["S_i"].value
    for size, _ in drawn_sizes(SERIES["itok-f2k"]) + drawn_sizes(SERIES["itok-d-f2k"]):
        # Hub, spacer ring and element make up the length, less a spigot.
        assert 2 <= sum(size[column].value for column in ("L1", "L4", "L5")) - size["L_F"].value <= 5


def test_a_drawing_is_well_formed_has_no_id_and_follows_the_units():
    series = SERIES["reibo"]
    for units, figures in {"si": {"Ø120", "143", "70", "3"}, "us": {"Ø4.724", "5.63", "2.756", "0.1181"}}.items():
        svg = ElementTree.fromstring(size_outline(series, series.sizes[0], Wording("en", units)).svg)
        assert figures <= {each.text for each in svg.iter()}
        assert not any(each.get("id") for each in svg.iter())


def own_size(cells):
    table = Table("sizes", "", 1, "", "", {name: Column(name, "mm", "mm", name, "") for name in cells})
    return Size("1", 0, [Row(table, 2, {name: str(value or "") for name, value in cells.items()}, cells)], {})


@pytest.mark.parametrize("design", DESIGNS)
def test_an_own_catalogue_is_drawn_from_whatever_standard_columns_it_has(design):
    assert design in DRAWN_BY
    chance = random.Random(design)
    family = replace(SERIES["reibo"].family, method="tables")
    for arrangement in ("close", "flywheel", "spacer", "floating", "brake", "vertical") * 5:
        series = replace(SERIES["reibo"], family=family, design=design, arrangement=arrangement, options={})
        length = chance.choice([60, 100, 150, 400])
        cells = {
            "D_A": 100.0,
            "length": length,
            "hub_length": length * chance.choice([0.15, 0.3, 0.45, 0.5, 0.6]),
            "bore_max": chance.choice([15, 40, 60, 80]),
        }
        cells = {name: value if chance.random() < 0.85 else None for name, value in cells.items()}
        measures = Measures(series, own_size(cells))
        profile = profile_of(measures)
        assert ElementTree.fromstring(section_svg(profile, lambda each: "x", "", Room(400, 300))) is not None
        if is_to_scale(measures):
            assert_sound(profile, (arrangement, cells))
            left, right, radius = profile.extent
            assert arrangement == "brake" or (right - left, radius) == pytest.approx((length, 50), abs=1e-3), (arrangement, cells)
