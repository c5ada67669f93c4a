"""Headings and lists as plants write them, with their model-labelled readings."""

import json

import pytest

from tests.batch.lists import EVERYDAY, table
from tests.support import coupling

HEADINGS = json.loads((EVERYDAY / "headings.json").read_text(encoding="utf-8"))
LISTS = json.loads((EVERYDAY / "lists.json").read_text(encoding="utf-8"))
BASE = {"power": 10, "speed": 1000, "load_class": "G", "series": "reibo"}


def is_right(found, expected):
    if isinstance(expected, list):
        return found in expected if isinstance(expected[0], str) else expected[0] <= found <= expected[1]
    return found == (pytest.approx(expected, rel=1e-4) if isinstance(expected, int | float) else expected)


@pytest.mark.parametrize("case", HEADINGS, ids=lambda case: case["heading"])
def test_a_heading(batch, case):
    base = {name: value for name, value in BASE.items() if name != case["field"]}
    (row,) = batch(table([*base, case["heading"]], [*base.values(), case["cell"]]), "--language", case["language"]).json["rows"]
    assert row["error"] is None
    if case["field"]:
        assert is_right(row["duty"][case["field"]], case["value"])
    else:
        assert (row["duty"], row["warnings"]) == (BASE, [])


@pytest.mark.parametrize("case", LISTS, ids=lambda case: case["file"])
def test_a_list_is_read_right_and_so_is_the_list_written_from_it(case, tmp_path):
    assert_read_right(EVERYDAY / "lists" / case["file"], case["rows"], tmp_path)


def assert_read_right(path, drives, tmp_path):
    output, only = tmp_path / ("out.csv" if path.suffix == ".xlsx" else "out.xlsx"), ("--only", "reibo,itok-f2k")
    both = coupling("batch", path, "--json", "-o", output, *only).json["rows"]
    rows = [row for place, row in enumerate(both) if not place or row["line"] != both[place - 1]["line"]]  # one for each drive
    assert [(row["tag"], row["line"]) for row in rows] == [(row["tag"], row["line"]) for row in drives]
    for row, expected in zip(rows, drives, strict=True):
        assert (row["error"] is None, bool(row["results"])) == (expected["duty"] is not None,) * 2
        found = row["derived"] | row["duty"]
        assert {
            name: found.get(name) for name, value in (expected["duty"] or {}).items() if not is_right(found.get(name), value)
        } == {}
    again = coupling("batch", output, "--json", *only).json["rows"]
    assert [(row["duty"], row["results"]) for row in again] == [(row["duty"], row["results"]) for row in both]
