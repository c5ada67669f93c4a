"""What a publisher's folder gets from the options and columns that the built-in jaw, tyre and disc couplings use."""

import shutil

import pytest

import calc
from tests.own_catalogues import JAW, OWN, SPIDER, TSK, changed, loaded
from tests.support import ROOT, coupling, mentions, objections, result_of

TOML = "catalog.toml"
API = TSK | {"application": "API 610 pump", "shaft_gap": 140}
DISC = (TOML, "elastic = false", 'kind = "disc"\nelastic = false')
BUILT_TO_API = (TOML, "[inputs.hub]", "[options]\nbuilt_to_api = true\n\n[inputs.hub]")


def test_a_total_factor_below_one_is_raised_unless_nothing_is_assumed():
    duty = SPIDER | {"hours": 3, "catalogs": calc.load_catalogs(OWN)}
    assert result_of(duty, assume="nothing").required_torque == pytest.approx(50 * 0.9)
    raised = result_of(duty, assume="likely")
    assert raised.required_torque == 50
    assert mentions(raised.assumptions, "less than 1")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ([DISC], {"api": "consult"}),
        ([DISC, BUILT_TO_API], {}),
        ([BUILT_TO_API], {"api": "consult"}),
        ([DISC, BUILT_TO_API, (TOML, 'arrangement = "spacer"', "")], {"api": "consult"}),
        ([DISC, (TOML, "[inputs.hub]", "[options]\napi_on_request = true\n\n[inputs.hub]")], {"api": "consult"}),
    ],
)
def test_api_takes_a_disc_spacer_that_is_built_to_it(changes, expected, tmp_path):
    assert objections(result_of(API | loaded(tmp_path, "tsk", *changes))) == expected


def test_api_takes_a_factor_of_at_least_one_and_a_half(tmp_path):
    result = result_of(API | loaded(tmp_path, "tsk", DISC, BUILT_TO_API))
    assert (result.required_torque, result.size) == (pytest.approx(1.5 * 9550 * 150 / 2960), "0135")


def test_a_third_check_of_the_torque_is_refused(tmp_path):
    check = '[[check]]\nload = "torque"\nlimit = "T_Kmax"\n\n'
    run = coupling("check", changed(tmp_path, "tsk", (TOML, "[[series]]", 2 * check + "[[series]]")))
    assert "already two checks of the torque" in run.out + run.err


def test_a_labelled_column_keeps_its_meaning(tmp_path):
    hubs = ("hubs.csv", "", "size,hub,bore_max [mm],bore_standard [mm]\n0075,standard,65,40\n0075,large,90,40\n")
    label = (TOML, "[columns]", '[columns]\nbore_standard = "Bore from stock"')
    duty = TSK | {"size": "0075", "shaft1": 60}
    assert objections(result_of(duty | loaded(tmp_path / "new", "tsk", hubs))) == {"shaft1": "consult"}
    assert objections(result_of(duty | loaded(tmp_path / "old", "tsk", hubs, label))) == {}


def test_a_publishers_folder_keeps_an_id_that_is_now_built_in(tmp_path):
    folder = changed(tmp_path, "inch-jaw", (TOML, 'id = "inch-jaw-j"', 'id = "rathi-rrj"'))
    catalogs = calc.load_catalogs(folder)
    assert catalogs.series["rathi-rrj"].family.id == "inch-jaw"
    assert result_of(JAW, series="rathi-rrj", catalogs=catalogs).verdict == "ok"
    assert "rathi-rfc" in catalogs.series
    assert coupling("check", folder).status == 0


def test_a_typed_factor_gives_a_publishers_copy_no_class(tmp_path):
    catalogs = calc.load_catalogs(shutil.copytree(ROOT / "catalogs" / "rathi-rfc", tmp_path / "rfc"))
    result = result_of(series="rathi-rfc", torque=100, speed=1450, hours=24, service_factor=1.5, catalogs=catalogs)
    assert (result.verdict, result.missing) == ("incomplete", ["rathi_rfc_load"])
