"""Changes in the page's table, as the worker plays them."""

import json
from dataclasses import replace

import pytest

from calc.browser.drive_lists import ListDesk
from calc.browser.packs import PackNeeded
from calc.report.publisher.settings import Publisher
from calc.selection.catalogs import built_in
from tests.batch.lists import PLANT, designations

US = "Tag,Service,Motor HP,RPM,Motor shaft (in),Area\nP-1,Pump,50,1775,2.125,\n"
GERMAN = "Tag;Maschine;Leistung [kW];Drehzahl;Übersetzung;shaft1\nC-1;Gurtförderer;7,5;1.450;25;38\n"


def mend(key, column, text, language="en"):
    return {"do": "mend", "key": key, "column": column, "text": text, "language": language}


def sized(content, sample="", language="en", **request):
    desk = ListDesk(built_in(), Publisher())
    desk.answer({"action": "open", "language": language, "sample": sample}, content.encode())
    started = desk.answer({"action": "start", "corrections": {}, "defaults": "side=both", "changes": [], **request}, b"")
    assert "obstacle" not in started
    while not desk.answer({"action": "step"}, b"")["isDone"]:
        pass
    return desk, started


@pytest.fixture
def worked(batch):
    """The download of a list with these changes, as the command line reads it."""

    def run(content, *changes, sample="", language="en"):
        desk, _ = sized(content, sample, language, changes=changes)
        again = batch(desk.answer({"action": "file", "kind": "xlsx"}, b""))
        assert [row["was"] for row in again.json["rows"] if row["was"]] == []  # so the page showed the same
        return again

    return run


def values(run, *names):
    return [tuple(row["duty"].get(name) for name in names) for row in run.json["rows"]]


@pytest.mark.parametrize(
    ("text", "language", "power"), [("100", "en", 74.57), ("55 kW", "en", 55), ("1.250", "de", 932.1), ("1.25", "en", 0.932)]
)
def test_a_cell_is_in_its_columns_unit_and_the_pages_language(worked, text, language, power):
    assert values(worked(US, mend("2", 2, text, language)), "power") == [(pytest.approx(power, rel=1e-3),)]


def test_a_mended_cell_leaves_the_lists_decimal_mark_alone(worked):
    assert values(worked(GERMAN, mend("2", 2, "5.5")), "power", "speed") == [(5.5, 1450)] * 2


def test_an_empty_column_is_read_once_it_has_a_cell_and_a_field_can_be_added(worked):
    assert values(worked(US, mend("2", 5, "Zone 1"), mend("2", "hours", "8")), "atex_category", "hours") == [("2G", 8)]


def test_each_side_keeps_its_own_shafts(worked):
    run = worked(GERMAN, mend("2-output", 5, "70"), mend("2", "gearbox_input", "28"), mend("2-output", "machine_shaft", "75"))
    assert values(run, "side", "shaft1", "shaft2") == [("motor", 38, 28), ("output", 70, 75)]


def test_a_motor_changes_in_both_rows_of_a_written_list(worked):
    content = "Tag;Service;kW;rpm;Ratio;side;shaft1\nC;Fan;15;1450;25;motor;\nC;Fan;15;1450;25;output;\n"
    assert values(worked(content, mend("3", 2, "22"), mend("3", 6, "90")), "power", "shaft1") == [(22, None), (22, 90)]


@pytest.mark.parametrize("content", [US, GERMAN, PLANT.read_text(), ""], ids=["hp", "German", "four shafts", "none"])
@pytest.mark.parametrize("gearbox", ["", "&ratio=12.5", "&ratio=12.5&side=output"])
def test_a_duty_from_the_finder_means_the_same_in_any_list(worked, content, gearbox):
    link = f"power=1.125&speed=1480&application=blowers-and-fans/mine-fans&shaft1=1.125%20in&shaft2=30&temperature=45{gearbox}"
    run = worked(content, {"do": "add", "link": link}, sample="" if content else "blank")
    assert values(run, "power", "speed", "shaft1", "shaft2", "temperature")[-1] == pytest.approx((1.125, 1480, 28.575, 30, 45))
    assert (run.json["rows"][-1]["side"], run.json["rows"][-1]["error"]) == ("output" if "output" in gearbox else "motor", None)


def test_a_row_or_a_whole_drive_is_removed(worked):
    content = GERMAN + "P-1;Pumpe;5,5;1.450;;\nP-2;Pumpe;5,5;1.450;;\n"
    run = worked(content, {"do": "remove", "key": "2", "isWhole": False}, {"do": "remove", "key": "3", "isWhole": True})
    assert values(run, "tag", "side", "shaft1") == [("C-1", "output", None), ("P-2", None, None)]


TWINS = "Tag;Service;kW;rpm;Ratio;side;shaft1\nC;Fan;15;1450;25;motor;42\nC;Fan;15;1450;25;output;90\nP;Fan;4;1450;;;\n"


@pytest.mark.parametrize(("content", "key"), [(TWINS, "3"), (GERMAN + "P;Pumpe;5,5;1.450;;\n", "2-output")])
def test_removing_a_drive_removes_both_of_its_rows(worked, content, key):
    assert values(worked(content, {"do": "remove", "key": key}), "tag") == [("P",)]


@pytest.mark.parametrize(("content", "key"), [(TWINS, "3"), (GERMAN.replace("C-1", "C").replace(";38", ";42"), "2-output")])
def test_a_duty_from_the_finder_replaces_the_row_of_its_tag_and_side(worked, content, key):
    link = "tag=c&power=11&speed=1450&application=fan&ratio=20&side=output&shaft1=80"
    desk, _ = sized(content)
    assert desk.answer({"action": "same_tag", "link": link}, b"") == {"key": key, "tag": "C"}
    assert desk.answer({"action": "same_tag", "link": "tag=D&power=5"}, b"") == {}
    run = worked(content, {"do": "add", "link": link, "replaces": key})
    assert values(run, "side", "power", "ratio", "shaft1")[:2] == [("motor", 11, 20, 42), ("output", 11, 20, 80)]


def test_a_direct_drive_from_the_finder_replaces_both_rows(worked):
    run = worked(TWINS, {"do": "add", "link": "tag=C&power=11&speed=1450&application=fan", "replaces": "2"})
    assert values(run, "tag", "power", "ratio", "shaft1") == [("C", 11, None, None), ("P", 4, None, None)]


def test_an_idle_default_is_refused_but_the_list_opens(worked):
    content = "Tag;Service;kW;rpm;Ambient\nP;Pump;15;1450;30\n"
    _, started = sized(content, defaults="temperature=70")
    assert values(worked(content, started["refusedDefault"]["change"]), "temperature") == [(70,)]


@pytest.mark.parametrize("is_of_the_first_format", [False, True])
def test_rows_are_compared_with_the_last_download(is_of_the_first_format):
    stored = json.loads(json.dumps(sized(US, language="de")[0].answer({"action": "issued"}, b"")["rows"]))
    baseline = {"2": [stored["rows"]["2"][0], "", None]} if is_of_the_first_format else stored
    view = {"verdict": "", "page": 0, "editing": "", "more": ""}
    summaries = [
        sized(US, changes=changes, baseline=baseline)[0].answer({"action": "table", "view": view}, b"")["summary"]
        for changes in ([], [mend("2", 4, "2.25")], [mend("2", 4, "3.375")])
    ]
    assert ["Changed: 1" in each for each in summaries] == [False, not is_of_the_first_format, True]


def test_a_series_that_is_chosen_by_hand_stays_and_follows_the_duty(worked):
    pick = {"do": "pick", "key": "2", "series": "renk-sb"}
    small, large = (designations(worked(US, pick, mend("2", 2, power)))[0].split() for power in ("50", "1500"))
    assert (small[0], large[0]) == ("SB", "SB")
    assert int(small[1]) < int(large[1])


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_example_is_read_whole_and_is_ok(worked, language):
    run = worked("", sample="example", language=language)
    assert [row["chosen"]["verdict"] for row in run.json["rows"]] == ["ok"] * 11
    assert (run.json["unused_columns"], values(run, "shaft1", "shaft2")[5:7]) == ([], [(48, 40), (110, 110)])


def test_a_page_asks_for_the_language_that_a_workbook_was_written_in(batch, tmp_path):
    batch(US, "-o", tmp_path / "out.xlsx", "--language", "de")
    languages = built_in().languages
    desk = ListDesk(replace(built_in(), languages={"en": languages["en"], "de": languages["de"].names_alone()}), Publisher())
    desk.answer({"action": "open", "language": "en"}, (tmp_path / "out.xlsx").read_bytes())
    with pytest.raises(PackNeeded, match="language-de"):
        desk.answer({"action": "start", "corrections": {}, "defaults": "side=both", "changes": []}, b"")
