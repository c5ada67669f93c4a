"""The duties beside each folder, with their answers. Renold's example is printed; the others are calculated as they say."""

import json
from functools import cache

import pytest

import calc
from calc.quantities.wording import Wording
from tests.own_catalogues import OWN
from tests.support import coupling, flags, result_of

CASES = [(path.parent, case) for path in sorted(OWN.glob("*/cases.json")) for case in json.loads(path.read_text("utf-8"))]
load = cache(calc.load_catalogs)


@pytest.mark.parametrize(("folder", "case"), CASES, ids=[f"{folder.name}: {case['why']}" for folder, case in CASES])
def test_case(folder, case):
    for language in ("en", "de"):
        result = result_of(case["duty"], series=case["series"], catalogs=load(folder), language=language)
        assert (result.verdict, result.size) == (case["verdict"], case["size"])
        assert result.required_torque == pytest.approx(case["required_torque"], abs=0.005)
        assert result.missing == case.get("missing", [])
        assert result.designation == case.get("designation", result.designation)


@pytest.mark.parametrize("name", ["inch-jaw", "spiderflex", "tsk"])
def test_a_folder_is_sound_and_its_sheet_can_be_written(name, tmp_path):
    checked = coupling("check", OWN / name)
    assert checked.status == 0
    assert checked.err.count("\n") == checked.err.count("A factor below 1") == (name == "spiderflex")  # as its maker prints it
    (series,) = load(OWN / name).families[name].series
    run = coupling(
        "select", *flags(series.example), "--catalogs", OWN / name, "--only", name, "--report", tmp_path / "sheet.html"
    )
    assert run.status == 0
    assert Wording()(series.tables[0].title) in (tmp_path / "sheet.html").read_text("utf-8")
