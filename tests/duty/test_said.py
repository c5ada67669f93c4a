"""Nothing that a name or a remark says is dropped."""

import json
import random

import pytest

import calc
from calc.duty.links import read_link, write_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.said import Around
from calc.duty.reading.whole_duty import DutyReader
from calc.selection.catalogs import built_in
from calc.selection.comparison import Comparison
from tests.support import DATA, coupling

BASE = {"power": 55, "speed": 1480, "shaft1": 65, "shaft2": 55}
# The words, and what they must be read as. With None they can only be asked about.
REQUIREMENTS = {
    "vertical": ("orientation", "vertical"),
    "senkrecht": ("orientation", "vertical"),
    "IM V1": ("orientation", "vertical"),
    "ambient 70 °C": ("temperature", 70),
    "Umgebung bis 65 °C": ("temperature", 65),
    "outdoors down to -40 °C": ("min_temperature", -40),
    "200 starts/h": ("starts", 200),
    "DBSE 180 mm": ("shaft_gap", 180),
    "sleeve bearings": ("arrangement", "limited_float"),
    "disc brake": ("brake_type", "disc"),
    "Zone 1 IIB T3": ("atex_category", "2G"),
    "II 3D": ("atex_category", "3D"),
    "VFD": ("supply", "converter"),
    "radial offset 2 mm": ("radial_offset", 2),
    "25:1": ("ratio", 25),
    **dict.fromkeys(
        ["ATEX", "explosion-proof", "Ex-Bereich", "zone TBD", "95 °C", "shear pins", "high ambient", "with brake", "110 kW"]
    ),
}
NAMES = ["cooling water pump", "exhaust fan", "Rührwerk", "belt conveyor CV-12", "Kreiselpumpe 2"]
CHATTER = ["spare", "see drawing 4711", "400 V", "bearings 6314", "Ersatz für Pos. 7", "120 m3/h"]


def reader(remarks=(), **fields):
    read = DutyReader({name: Typed(value, ".") for name, value in (BASE | fields).items()}, built_in(), Around(remarks))
    assert read.problems == {}
    return read


def is_held(duty, expected):
    if expected and duty.values.get(expected[0]) == expected[1]:
        return True
    return all(outcome.verdict != "ok" for outcome in Comparison(duty).outcomes)


def test_a_requirement_among_any_words_is_read_or_keeps_the_result_from_being_ok_in_a_link_too():
    chance = random.Random(28)
    for words, expected in list(REQUIREMENTS.items()) * 6:
        name, place = chance.choice(NAMES), chance.choice(["application", "driver", "remark"])
        text = chance.choice([", ", "; ", " - "]).join(chance.sample([words, *chance.sample(CHATTER, 2)], 3))
        if place == "remark":
            read = reader([text], application=name)
        elif place == "driver":
            read = reader(application=name, driver=f"motor, {text}")
        else:
            read = reader(application=f"{name} ({words})")
        linked = DutyReader(read_link(write_link(read.portable), built_in().languages), built_in())
        assert is_held(read.duty, expected), (place, text)
        assert is_held(linked.duty, expected), read.portable


def test_everyday_names_get_no_question_and_no_field():
    catalog = built_in()
    names = [each["name"] for each in json.loads((DATA / "everyday-machines.json").read_text("utf-8")) if each["k1"]]
    names += [f"{name} 2" for machine in catalog.machines.values() for name in machine.name]
    names += ["Vertical roller mill", "Reversing conveyor", "Extruder EX-101", "Converter tilting drive", "Pump 3 (standby)"]
    for name in names:
        duty = reader(application=name, service_factor=2).duty
        assert duty.open_pieces == [], name
        assert duty.values.keys() - {"service_factor", "driver"} <= {*BASE, "application"}, name


@pytest.mark.parametrize(
    ("remark", "given", "expected"),
    [
        ("ambient 60 °C", {"temperature": 40}, {"temperature": 60}),
        ("ambient 25 °C", {"temperature": 40}, {"temperature": 40}),
        ("liquid at 140 °C, no VFD, not ATEX", {}, {"temperature": None, "supply": None, "atex_category": None}),
        ("Zone 1", {"atex_category": "Zone 2"}, {"atex_category": "2G"}),
        ("ATEX", {"atex_category": "safe area"}, {"atex_category": None}),
        ("outdoors, -35 °C", {"temperature": 40}, {"temperature": 40, "min_temperature": -35}),
        ("fed from the diesel generator", {}, {"driver": None}),
        ("absorbs 48 kW", {}, {"power": 55}),
    ],
)
def test_a_given_field_wins_unless_the_text_is_stricter(remark, given, expected):
    duty = reader([remark], application="pump", **given).duty
    assert ({name: duty.values.get(name) for name in expected}, duty.open_pieces) == (expected, [])


def test_an_open_piece_is_quoted():
    result = calc.select(**BASE, application="Ex-Pumpe").to_dict()["results"][0]
    assert (result["verdict"], result["next_step"]) == ("consult", "give")
    assert "“Ex-Pumpe”" in json.dumps(result, ensure_ascii=False)


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_written_list_still_says_it(tmp_path, suffix):
    source, written = tmp_path / "list.csv", tmp_path / f"written.{suffix}"
    pump = "Water pump,55,1480,65,48"
    rows = f"P-1,{pump},ambient 60 °C\nP-2,{pump},ATEX\nZone 2 IIA T3\nP-3,{pump},\n"
    source.write_text(f"Tag,Service,kW,rpm,Motor shaft,Driven shaft,Remarks\n{rows}", "utf-8")
    first, again = coupling("batch", source, "--json", "-o", written).json, coupling("batch", written, "--json").json
    for document in (first, again):
        hot, hazardous, zoned = document["rows"]
        assert (hot["duty"]["temperature"], zoned["duty"]["atex_category"]) == (60, "3G")
        assert "ok" not in {result["verdict"] for result in hazardous["results"]}
