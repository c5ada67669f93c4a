"""Folders of format 1 that would give a wrong `ok`: they load, `check` names the fault, and the `ok` is gone."""

import json

import pytest

import calc
from tests.own_catalogues import OWN
from tests.support import coupling, mentions, result_of

DUTY = {"series": "acme-jaw", "torque": 100, "speed": 1450, "load_class": "G"}
HEAD = "size,T_KN [Nm],n_max [1/min]"


@pytest.mark.parametrize(("name", "cause"), [("peak-starts", "start factor"), ("typed-factor", "service_factor")])
def test_a_rule_that_the_folder_cannot_state(name, cause):
    folder = OWN / "format1-faults" / name
    run = coupling("check", folder)
    assert run.status == 0
    assert mentions(run.err.splitlines(), "warning", "catalog.toml, line", cause)
    (case,) = json.loads((folder / "cases.json").read_text("utf-8"))
    result = result_of(case["duty"], series=case["series"], catalogs=calc.load_catalogs(folder))
    assert (result.verdict, result.size) == ("ok", "35")


@pytest.mark.parametrize(
    ("file", "text", "place", "changes", "answer"),
    [
        ("load.csv", "drivers,hours [h],G\nelectric_motor,8,1\nelectric_motor,24,3", "3, column 1", {"hours": 24}, "ok 30"),
        ("load.csv", "drivers,hours [h],G\nelectric_motor,8,1", "1, column 2", {"hours": 24}, "consult 20"),
        ("load.csv", "drivers,min_cylindres,G\nelectric_motor,,1\nengine,4,1", "1, column 2", {}, "ok 20"),
        ("sizes.csv", "size;T_KN [kNm];n_max [1/min]\n20;1.250;3000", "2, column 2", {}, "consult 20"),
        ("sizes.csv", f'{HEAD}\n20,"1,250",3000', "2, column 2", {}, "consult 20"),
        ("sizes.csv", f"{HEAD},element\n20,250,3000,PU\n20,90,3000,NBR", "3, column 1", {}, "consult 20"),
        ("sizes.csv", f"{HEAD},bore_max [mm],bore2_max [mm]\n20,250,3000,42,30", "1, column 5", {"shaft2": 40}, "consult 20"),
        ("sizes.csv", f"{HEAD},bore_max [mm],bore2_max [mm]\n20,250,3000,42,30", "1, column 5", {"shaft1": 40}, "ok 20"),
        ("sizes.csv", f"{HEAD},bore_max [mm],bore_mni [mm]\n20,250,3000,42,30", "1, column 5", {"shaft1": 28}, "consult 20"),
        ("sizes.csv", f"{HEAD},t_max [°C]\n20,250,3000,25", "1, column 4", {}, "consult 20"),
    ],
)
def test_a_fault_in_a_table(folder, file, text, place, changes, answer):
    (folder / file).write_text(text, "utf-8")
    (folder / "errata.toml").unlink()
    run = coupling("check", folder)
    assert run.status == 0
    assert f"warning: {folder / file}, line {place} " in run.err
    result = result_of(DUTY | changes, catalogs=calc.load_catalogs(folder))
    assert f"{result.verdict} {result.size}" == answer


def test_a_heading_that_format_2_knows_stays_the_folders_own(folder, edit):
    edit("sizes.csv", "T_Kmax [Nm]", "T_max [Nm]")
    edit("catalog.toml", "[options]", '[columns]\nT_max = "Breaking torque"\n[options]')
    assert coupling("show", "--catalogs", folder, "acme-jaw", "20", "--json").json["sizes"][0]["T_max"] == 500


def test_the_built_in_catalogues_have_none():
    assert [series.id for series in calc.load_catalogs().series.values() if series.flaws] == []
