"""Offsets that fall with speed, the maker's figures for the fitter, and warnings of typing errors."""

import re

import pytest

import calc
from tests.catalog.editions import DUTY, edition, labelled, sized
from tests.report.markup import Page
from tests.support import coupling, flags, mentions

AT_1500 = {"n_offset [1/min]": [1500] * 4}


@pytest.mark.parametrize("changes", [[], [labelled("n_offset")]])
@pytest.mark.parametrize(("speed", "offset", "verdict"), [(1500, 0.3, "ok"), (3000, 0.15, "ok"), (3000, 0.16, "consult")])
def test_offset_limits_fall_in_the_ratio_of_the_speeds(tmp_path, changes, speed, offset, verdict):
    folder = edition(tmp_path / "new", *changes, columns=AT_1500)
    assert sized(folder, size=30, speed=speed, radial_offset=offset).verdict == verdict  # size 30 takes 0.3 mm


def test_the_top_speed_counts_for_the_offsets(tmp_path):
    assert sized(edition(tmp_path / "new", columns=AT_1500), size=30, max_speed=3000, radial_offset=0.27).verdict == "consult"


def test_format_1_reads_the_offsets_speed_too(folder):
    duty = {"series": "acme-jaw", "torque": 10, "speed": 3000, "load_class": "G", "size": 20, "assume": "nothing"}
    checks = calc.select(catalogs=calc.load_catalogs(folder), **duty).results[0].checks
    duty["radial_offset"] = 0.9 * next(check.limit for check in checks if check.id == "radial_offset")
    assert calc.select(catalogs=calc.load_catalogs(folder), **duty).results[0].verdict == "ok"
    header, *rows = (folder / "sizes.csv").read_text("utf-8").splitlines()
    (folder / "sizes.csv").write_text("\n".join([f"{header},n_offset [1/min]", *(f"{row},1500" for row in rows)]), "utf-8")
    assert calc.select(catalogs=calc.load_catalogs(folder), **duty).results[0].verdict == "consult"


@pytest.mark.parametrize(("columns", "cause"), [({"n_offset": [1500] * 4}, "unit"), ({"n_offset [1/min]": [0] * 4}, "above 0")])
def test_a_faulty_speed_is_an_error_unless_the_folder_loaded_with_it_before(tmp_path, columns, cause):
    run = coupling("check", edition(tmp_path / "new", columns=columns))
    assert run.status == 2
    assert mentions([run.err], "column 12 (n_offset)", cause)
    old = edition(tmp_path / "old", labelled("n_offset"), columns=columns)
    assert (sized(old).verdict, sized(old, radial_offset=0.1).verdict) == ("ok", "consult")


def installation(folder, **duty):
    path = folder / "fitting.html"
    assert coupling("select", *flags(DUTY | {"size": 30} | duty), "--catalogs", folder, "--installation", path).status == 0
    sheet = path.read_text("utf-8").replace("\xa0", " ")
    rows = re.findall(r'data-target="(\w+)".*?<small>(.*?)</small>.*?<strong>([\d.]+) mm', sheet, re.DOTALL)
    return {name: (float(value), "the maker’s tolerance" in source) for name, source, value in rows}, Page(sheet).text


def test_the_installation_sheet_has_the_makers_figures(tmp_path):
    columns = {
        "align_radial [mm]": [0.12] * 4,
        "align_angular [mm]": [0.13] * 4,  # at 65 mm
        "align_axial [mm]": [0.5] * 4,
        "tightening_torque [Nm]": [2, 10, 17, 40],
        "tightening_torque_flange [Nm]": ["", 49, "", ""],
    }
    folder = edition(tmp_path / "new", labelled("tightening_torque_flange"), columns=columns | AT_1500)
    targets, text = installation(folder)
    assert targets == {"radial": (0.12, True), "angular": (0.2, True), "axial": (0.5, True)}
    assert mentions([text], "10 Nm", "Our own: 49 Nm", "to the torque above")
    assert installation(folder, speed=3000)[0]["radial"] == (0.06, True)


def test_our_target_falls_with_the_speed_too_and_stands_in_for_an_impossible_one(tmp_path):
    folder = edition(tmp_path / "new", columns={"n_offset [1/min]": [750] * 4, "align_radial [mm]": [0.1, 3, 0.1, 0.1]})
    assert installation(folder, speed=3000)[0]["radial"] == (pytest.approx(0.3 / 4 / 4, abs=0.001), False)
    assert mentions([coupling("check", folder).err], "line 3, column 13 (align_radial)", "above the size’s limit")


@pytest.mark.parametrize(
    ("change", "place", "cause"),
    [
        (("service-factors.csv", "1.25,1.5,", "1.25,0.5,"), "line 3, column 4 (uneven)", "below 1"),
        (("catalog.toml", '["S_t"]', '["S_t", 0.5]'), "column factors", "below 1"),
        (("sizes.csv", ",90,35,", ",90,53,"), "line 3, column 10 (hub_length)", "do not fit"),
        (("catalog.toml", 'de = "Klauenkupplung" }', 'ed = "Klauenkupplung" }'), "column summary", "no language “ed”"),
        (("catalog.toml", 'de = "Mit Stößen"', 'DE = "Mit Stößen"'), "column shock", "no language “DE”"),
    ],
)
def test_a_typing_error_is_a_warning(tmp_path, change, place, cause):
    assert coupling("check", edition(tmp_path / "old")).err == ""
    assert mentions(coupling("check", edition(tmp_path / "new", change)).err.splitlines(), "warning", change[0], place, cause)


def test_a_language_that_the_site_has_is_no_typing_error(tmp_path):
    folder = edition(tmp_path / "new", ("catalog.toml", 'de = "Belastung" }', 'fr = "Charge" }'))
    (tmp_path / "words").mkdir()
    (tmp_path / "words/fr.toml").write_text("", "utf-8")
    assert "no language" in coupling("check", folder).err
    assert "no language" not in coupling("check", folder, "--translations", tmp_path / "words").err


def test_a_table_may_label_its_own_columns(tmp_path):
    def with_label(name, column):
        change = "catalog.toml", 'page = "4"', f'page = "4"\ncolumns.{column} = "Web"'
        return edition(tmp_path / name, change, columns={"K [mm]": [1, 2, 3, 4]})

    assert re.search(r"Web +K +2", coupling("show", "example-jaw", "30", "--catalogs", with_label("a", "K")).out)
    assert "“Q” is none of" in coupling("check", with_label("b", "Q")).err
