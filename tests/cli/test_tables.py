"""`coupling list` and `coupling show`."""

import tomllib
from fractions import Fraction

import pytest

from tests.support import ROOT, coupling, mentions, printed_table

SERIES = [
    (path.parent.name, entry)
    for path in sorted(ROOT.glob("catalogs/*/catalog.toml"))
    for entry in tomllib.loads(path.read_text(encoding="utf-8")).get("series", [])
]


def as_value(column, cell):
    if column in ("size", "bush") or not cell:
        return cell or None
    if column == "bore_inch":
        return float(sum(map(Fraction, cell.split())))
    try:
        return float(cell.removeprefix("±"))
    except ValueError:
        return cell


def test_list_names_every_series():
    ids = sorted(entry["id"] for _, entry in SERIES)
    assert sorted(line.split()[0] for line in coupling("list").out.splitlines()) == ids
    listed = coupling("list", "--json").json["series"]
    assert (sorted(series["series"] for series in listed), sum(len(series["sizes"]) for series in listed)) == (ids, 619)


@pytest.mark.parametrize(("family", "entry"), SERIES, ids=[entry["id"] for _, entry in SERIES])
def test_show_gives_every_printed_value(family, entry):
    shown = coupling("show", entry["id"], "--json").json
    sizes = {size["size"]: size for size in shown["sizes"]}
    main = printed_table(f"{family}/{entry['tables'][0]}")
    assert (shown["series"], list(sizes)) == (entry["id"], list(dict.fromkeys(row["size"] for row in main)))
    for row in (row for table in entry["tables"] for row in printed_table(f"{family}/{table}") if row["size"] in sizes):
        size = sizes[row["size"]]
        printed = {column: as_value(column, cell) for column, cell in row.items()}
        views = [size, *(size | own for own in (*size.get("elements", []), *size.get("variants", [])))]
        assert any(printed.items() <= view.items() for view in views), printed
    assert coupling("show", entry["id"]).out.count("\n") > len(main)


def test_show_includes_the_appendix():
    (size,) = coupling("show", "SB", "60", "--json").json["sizes"]
    assert size["C_T"] == 3.97e6
    assert {"plates-sb", "pullers-sb"} <= size["related"].keys()


def test_one_size_is_shown_with_labels_units_and_errata():
    lines = coupling("show", "reibo", "RB 900").out.splitlines()
    assert mentions(lines, "T_Kmax 360000* Nm")
    assert mentions(lines, "* Suspected misprint", "460 000")


@pytest.mark.parametrize(
    ("arguments", "advice"), [(["raibo"], "Did you mean reibo"), (["mcf"], "mcf-w, mcf-f"), (["reibo", "230"], "200, 225, 250")]
)
def test_a_bad_name_is_bad_input(arguments, advice):
    run = coupling("show", *arguments)
    assert (run.status, run.out) == (2, "")
    assert advice in run.err
