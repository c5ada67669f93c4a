"""From one edition to the next: discontinued sizes, `check --against`, and links that know what they gave."""

import html
import json
import re

import pytest

import calc
from calc.browser.calculator import Calculation
from calc.duty.links import write_link
from calc.report.publisher.site_file import read_publisher
from tests.catalog.editions import DUTY, edition, labelled, sized
from tests.own_catalogues import OWN, TSK, changed
from tests.support import DATA, coupling, mentions

LOWERED = ("sizes.csv", "30,120,", "30,100,")
GONE = {"successor": ["", "40", "", ""]}


def test_a_discontinued_size_is_passed_over_but_checked_by_name(tmp_path):
    folder = edition(tmp_path / "new", columns=GONE)
    chosen, named = sized(folder), sized(folder, size="30")
    assert (chosen.size, chosen.verdict, named.size, named.verdict) == ("40", "ok", "30", "ok")
    assert mentions(chosen.notes, "fails no check", "EJ 30 is discontinued", "successor is EJ 40")
    assert mentions(named.notes, "EJ 30 is discontinued", "successor is EJ 40")
    assert sized(folder, size="30", power=15).verdict == "fail"
    shown = json.loads(coupling("show", "example-jaw", "30", "--json", "--catalogs", folder).out)
    assert shown["sizes"][0]["successor"] == "40"


def test_a_series_with_no_size_left_says_why(tmp_path):
    result = sized(edition(tmp_path / "new", columns={"successor": ["none"] * 4}))
    assert (result.verdict, result.size) == ("none", None)
    assert mentions(result.notes, "discontinued", "no successor")


def test_a_discontinued_size_is_no_alternative(tmp_path):
    folder = edition(tmp_path / "new", columns={"successor": ["", "", "50", ""], "n_offset [1/min]": [1000] * 4})
    result = sized(folder, radial_offset=0.25, assume="nothing")  # of 0.3, 0.4 and 0.5 mm there hold 0.207, 0.276 and 0.345
    assert (result.size, result.verdict, result.alternative) == ("30", "consult", "50")


def test_a_folders_own_column_successor_keeps_its_meaning(tmp_path):
    folder = edition(tmp_path / "new", labelled("successor"), columns=GONE)
    assert sized(folder).size == "30"
    assert "only shown" in coupling("check", folder).err
    assert "size 30: discontinued" in coupling("check", edition(tmp_path / "next", columns=GONE), "--against", folder).out


def test_a_discontinued_hub_gives_way_to_one_that_is_made(tmp_path):
    header, *rows = (OWN / "tsk/hubs.csv").read_text("utf-8").splitlines()
    text = "\n".join([f"{header},successor", *(row + ("," if "large" in row else ",none") for row in rows)])
    catalogs = calc.load_catalogs(changed(tmp_path, "tsk", ("hubs.csv", "", text)))
    result = calc.select(catalogs=catalogs, **TSK).results[0]
    assert (result.inputs["tsk_hub1"], result.inputs["tsk_hub2"]) == ("large", "large")


@pytest.mark.parametrize(("cell", "warning"), [("45", "“45” is no size"), ("30", "its own successor")])
def test_a_successor_that_cannot_be_meant(tmp_path, cell, warning):
    err = coupling("check", edition(tmp_path / "new", columns={"successor": ["", cell, "", ""]})).err
    assert mentions(err.splitlines(), "sizes.csv, line 3, column 12 (successor)", warning)


def against(tmp_path, *changes, columns=None):
    run = coupling(
        "check", edition(tmp_path / "new", *changes, columns=columns), "--against", edition(tmp_path / "old"), "--json"
    )
    return json.loads(run.out)["changes"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (LOWERED, {"kind": "cell", "series": "example-jaw", "size": "30", "column": "T_KN", "old": "120 Nm", "new": "100 Nm"}),
        (LOWERED, {"kind": "example", "old": "EJ 30, OK, 103.7 Nm required", "new": "EJ 40, OK, 103.7 Nm required"}),
        (("sizes.csv", "50,950", "55,950"), {"kind": "size", "size": "50", "new": None}),
        (("sizes.csv", "50,950", "55,950"), {"kind": "size", "size": "55", "old": None}),
        (("sizes.csv", ",0.5,", ",,"), {"kind": "cell", "size": "50", "column": "dK_r", "old": "0.5 mm", "new": None}),
        (("sizes.csv", "mass [kg]", "mass [lb]"), {"kind": "cell", "size": "20", "old": "0.6 kg", "new": "0.6 lb"}),
        (("temperature-factors.csv", "80,1.8", "80,2.0"), {"kind": "factor", "factor": "S_t", "old": "1.8", "new": "2.0"}),
        (("temperature-factors.csv", "80,1.8", "70,1.8"), {"kind": "row", "row": "temperature 80 °C", "new": None}),
        (("service-factors.csv", "2.0,consult", "2.0,3"), {"kind": "factor", "column": "shock", "old": "consult", "new": "3"}),
        (("load-classes.csv", "M,uneven", "M,shock"), {"kind": "cell", "table": "load-classes", "new": "shock"}),
        (("catalog.toml", '["S_t"]', '["S_t", 2]'), {"kind": "check", "new": "peak_torque · S_t · 2 ≤ T_Kmax"}),
        (("catalog.toml", "max_temperature = 80", "max_temperature = 70"), {"kind": "setting", "old": "80", "new": "70"}),
        (("catalog.toml", 'id = "example-jaw"', 'id = "jaw"'), {"kind": "series", "old": "example-jaw", "new": None}),
    ],
)
def test_check_lists_what_changed(tmp_path, change, expected):
    found = json.loads(json.dumps(against(tmp_path, change)).replace("\\u00a0", " "))
    assert [each for each in found if expected.items() <= each.items()], found


def test_a_discontinued_size_is_one_change_beside_its_examples(tmp_path):
    first, *others = against(tmp_path, columns=GONE)
    assert (first["kind"], first["size"], first["new"]) == ("discontinued", "30", "40")
    assert {each["kind"] for each in others} == {"example"}


def test_another_notation_is_no_change(tmp_path):
    assert against(tmp_path, ("sizes.csv", "30,120,", "30,120.0,"), ("catalog.toml", '"2026"', '"2027"')) == []


@pytest.mark.parametrize("folder", [OWN, DATA / "catalog-format-1", DATA / "catalog-format-2"])
def test_a_folder_does_not_differ_from_itself(folder):
    run = coupling("check", folder, "--against", folder)
    assert (run.status, run.out.splitlines()[-1]) == (0, "No changes since the earlier edition.")


def test_changes_are_listed_although_a_printed_example_no_longer_comes_out(tmp_path):
    run = coupling("check", edition(tmp_path / "new", LOWERED), "--against", edition(tmp_path / "old"))
    assert (run.status, "examples.toml" in run.err) == (2, True)
    assert "series example-jaw, size 30, column T_KN: 120 Nm → 100 Nm" in run.out


def test_an_earlier_edition_that_cannot_be_read_is_named(tmp_path):
    new = edition(tmp_path / "new")
    run = coupling("check", new, "--against", tmp_path / "absent", "--json")
    report = json.loads(run.out)
    assert (run.status, report["changes"], report["errors"][0]["file"]) == (2, None, str(tmp_path / "absent"))
    assert coupling("check", "--against", new).status == 2


def calculation(fragment, catalog):
    """As the page asks for it."""
    focus = re.search("&show=([^&]*)|$", fragment)
    request = {
        "fragment": fragment.replace(focus[0], ""),
        "focus": focus[1] or "",
        "language": "en",
        "units": "si",
        "page": "http://x/select.html",
        "date": "2026-01-01",
    }
    return Calculation(request, catalog)


def link_on_the_sheet(duty, catalog):
    made = calculation(write_link({name: str(value) for name, value in duty.items()}), catalog).sheet(read_publisher(None))
    return html.unescape(re.search(r'select\.html#([^"<]*)', made["html"])[1])


def notice(fragment, catalog):
    found = re.search(r"data-changed>(.*?)</p>", calculation(fragment, catalog).answer()["html"])
    return found and found[1].replace("\xa0", " ")


@pytest.mark.parametrize(
    ("changes", "columns", "words"),
    [
        ([LOWERED], None, ["gave EJ 30", "now gives EJ 40", "EJ 30 now fails", "100 Nm"]),
        ([], GONE, ["gave EJ 30", "now gives EJ 40", "still passes", "successor is EJ 40"]),
        ([("sizes.csv", "20,40,80", "20,110,220")], None, ["gave EJ 30", "now gives EJ 20", "still passes"]),
        ([("sizes.csv", "30,120", "32,120")], None, ["now gives EJ 32", "Example Jaw 30 is not in this catalogue"]),
        ([("catalog.toml", "max_temperature = 80", "max_temperature = 30")], None, ["gave EJ 30", "no usable size"]),
        (
            [("catalog.toml", '"example-jaw"\nname = "Example Jaw"', '"jaw"\nname = "Jaw"')],
            None,
            ["gave example-jaw 30", "no usable size"],
        ),
    ],
)
def test_an_old_link_says_what_it_gave(tmp_path, changes, columns, words):
    old, new = (
        calc.load_catalogs(each) for each in (edition(tmp_path / "old"), edition(tmp_path / "new", *changes, columns=columns))
    )
    link = link_on_the_sheet(DUTY, old)
    assert ("was=example-jaw/30" in link, notice(link, old)) == (True, None)
    assert mentions([notice(link, new)], *words)


def test_a_named_size_that_now_fails_is_a_change(tmp_path):
    link = link_on_the_sheet(DUTY | {"size": 30}, calc.load_catalogs(edition(tmp_path / "old")))
    assert mentions([notice(link, calc.load_catalogs(edition(tmp_path / "new", LOWERED)))], "no usable size", "EJ 30 now fails")


def test_no_sheets_link_claims_a_change_in_its_own_edition():
    catalog = calc.load_catalogs()
    for case in json.loads((DATA / "recommendation-cases.json").read_text("utf-8")):
        assert notice(link_on_the_sheet(case["duty"], catalog), catalog) is None, case


@pytest.mark.parametrize(("was", "words"), [("reibo", "is not SERIES/SIZE"), ("<b>x/{y}", "&lt;b&gt;x {y}")])
def test_a_bad_record_stays_text_and_costs_no_result(was, words):
    fragment, catalog = (
        write_link({"series": "reibo", "power": "160", "speed": "980", "load_class": "G", "assume": "nothing", "was": was}),
        calc.load_catalogs(),
    )
    assert words in notice(fragment, catalog)
    assert calculation(fragment, catalog).answer()["size"] == "225"  # REICH's printed example
