"""A coupling in the place of an old one."""

import csv

import pytest

import calc
from tests.support import DATA, assert_judged, coupling, mentions, printed_table, result_of

PUMP = {"series": "reibo", "power": 55, "speed": 1480, "load_class": "G"}
SIZES = {row["size"]: row for row in printed_table("reibo/dimensions")}
RATINGS = {row["size"]: float(row["T_KN"]) for row in printed_table("reibo/technical")}


def test_a_size_below_the_old_rating_or_beyond_the_room_fails():
    assert result_of(PUMP, replaces_rating=RATINGS["200"]).size == "200"
    assert_judged(PUMP | {"size": "200", "replaces_rating": RATINGS["200"] + 1}, {"replaces_rating": "fail"})
    assert_judged(PUMP | {"size": "200", "max_diameter": 200, "max_length": SIZES["200"]["L_w"]}, {})
    assert_judged(
        PUMP | {"size": "200", "max_diameter": 199, "max_length": "1 in"}, {"max_diameter": "fail", "max_length": "fail"}
    )


def test_a_dimension_that_is_not_printed_is_a_question():
    assert_judged(
        {"series": "itok-f2k", "size": "600", "torque": 100, "speed": 1000, "max_diameter": 500}, {"max_diameter": "consult"}
    )


@pytest.mark.parametrize("series", calc.load_catalogs([DATA / "catalog-format-1", DATA / "catalog-format-2"]).series)
def test_with_the_old_rating_the_speed_is_enough_but_never_for_an_ok(series):
    catalogs = calc.load_catalogs([DATA / "catalog-format-1", DATA / "catalog-format-2"])
    result = result_of(series=series, replaces_rating=100, speed=1000, catalogs=catalogs)
    assert (result.verdict, result.service_factor_reached) == ("consult", None)
    assert result.data["rating"] >= 100
    assert mentions(result.notes, "matches the old rating", "not checked")


def test_another_makers_coupling_gets_a_recommendation_with_its_differences():
    selection = calc.select(replaces_rating=RATINGS["200"] - 100, speed=1480, max_diameter=210, max_length=300, shaft_gap=4)
    assert (selection.recommended.designation, selection.recommended.verdict) == ("RB 200 W", "consult")
    result, row = next(each for each in selection.results if each.series == "reibo"), SIZES["200"]
    assert result.differences == {"diameter": -10, "length": float(row["L_w"]) - 300, "gap": float(row["S"]) - 4, "rating": 100}


def test_the_service_factor_reached_is_the_rating_over_the_nominal_torque():
    assert result_of(PUMP, size="200").service_factor_reached == pytest.approx(RATINGS["200"] / (9550 * 55 / 1480))


def test_a_drive_list_takes_the_fields_too(tmp_path):
    text = "replaces_rating,speed,Room in diameter [mm],series\n" + "".join(
        f"{RATINGS['200']},1480,{room},reibo\n" for room in (200, 199)
    )
    (tmp_path / "old.csv").write_text(text)
    rows = coupling("batch", tmp_path / "old.csv", "--json", "-o", tmp_path / "new.xlsx").json["rows"]
    assert [(row["results"][0]["verdict"], row["results"][0]["size"]) for row in rows] == [("consult", "200"), ("none", None)]


def test_a_list_shows_no_service_factor_where_only_a_rating_was_matched(tmp_path):
    (tmp_path / "old.csv").write_text("replaces_rating,speed,series\n1000,1480,reibo\n")
    coupling("batch", tmp_path / "old.csv", "-o", tmp_path / "new.csv")
    (row,) = csv.DictReader((tmp_path / "new.csv").read_text("utf-8-sig").splitlines())
    assert (row["Designation"], row["Service factor reached"]) == ("RB 180 W", "")
