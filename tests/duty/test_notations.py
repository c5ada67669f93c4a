"""Values as data sheets write them. Each must also come back from its link."""

import json

import pytest

from calc.duty.reading.field_value import Typed
from calc.language.built_in import built_in_languages
from calc.quantities.numbers import localize
from calc.quantities.wording import Wording
from calc.selection.catalogs import built_in
from tests.duty.test_gearbox import read
from tests.support import DATA, label, mentions, problems_of

DUTY = {"power": 55, "speed": 1480}
EVERYDAY = json.loads((DATA / "everyday-typed.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", EVERYDAY, ids=lambda case: case["text"])
def test_everyday_value(case):
    if case["expect"] == "error":
        assert list(problems_of(DUTY | {case["field"]: case["text"]}, language=case["language"])) == [case["field"]]
    else:
        values = read(DUTY | {case["field"]: Typed(case["text"], case["language"])}).values
        assert {name: values[name] for name in case["expect"]} == pytest.approx(case["expect"])


def marking(fields):
    return " ".join(sorted(value for name, value in read(DUTY | fields).values.items() if name.startswith("atex")))


@pytest.mark.parametrize(
    ("text", "expected"),
    {
        "Zone 0": "1G",
        "Ex-Zone 1/21": "2GD",
        "Zone 2 + Zone 21": "2GD",
        "zone 1, 2": "2G",
        "ATEX II 2G/2D": "2GD",
        "II 1/2 G": "1G",
        "II2G c IIC T4 X": "2G IIC T4",
        "Cat. 3 G": "3G",
        "Kategorie 2": "2GD",
        "Ex db eb IIB T4 Gb": "2G IIB T4",
        "EEx de IIC T4": "2G IIC T4",
        "Ex nA IIA T3": "3G IIA T3",
        "Ex h Db": "2D",
        "II 2D Ex h IIIC T135°C Db": "2D IIIC T4",
        "II 3D T125 °C": "3D T5",
        "Zone 2 IIB+H2 T3-T4": "3G IIC T4",
        "IIBT4": "IIB T4",
        "Class I Div 2": "3G",
        "Class 1, Division 1, Groups C & D, T3C": "1G IIB T4",
        "Cl. II Div. 2 Gr. F, G": "3D IIIB",
        "Zone 1 IIB/C T3": "2G IIC T3",
        "Zone 1 IIA, B T3/4": "2G IIB T4",
        "Zone 1 IIB C": "2G IIC",
        "Zone 1 Group B T3": "2G IIC T3",
        "Zone 1 Group C": "2G IIC",
        "Zone 2, Groups C & D": "3G IIB",
        "Class I, Zone 1, AEx d IIB T4": "2G IIB T4",
        "Zone 1 hydrogen": "2G IIC",
        "Ex nA IIT3": "3G T3",
        "BR-Ex d IIB T4": "2G IIB T4",
        "Ex tD A22 IP55 T125°C": "3D T5",
        "Zone 1 Ex tb": "2GD",
        "2D T70°C": "2D T6",
        "safe area": "",
        "Non-hazardous": "",
        "kein Ex": "",
    }.items(),
)
def test_a_marking(text, expected):
    assert marking({"atex_category": text}) == expected


def test_a_marking_in_any_of_its_fields_and_the_stricter_of_two():
    assert marking({"atex_group": "IIB T4", "atex_category": Typed(21, ".", "zone")}) == "2D IIB T4"
    fields = {"atex_category": "Zone 2 IIC T3", "atex_group": "IIA", "atex_class": "T4"}
    assert marking(fields) == "3G IIC T4"
    assert mentions(map(Wording(), read(DUTY | fields).warnings), "IIA, IIC", "stricter")


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"driver": "3-phase induction motor with VFD"}, {"driver": "electric_motor"}),
        ({"driver": "Hydraulic turbine"}, {"driver": "turbine"}),
        ({"driver": "Gasmotor"}, {"driver": "engine"}),
        ({"driver": "6-Zylinder-Dieselmotor"}, {"driver": "engine", "cylinders": 6}),
        ({"shaft1": "80 m6"}, {"shaft1": 80}),
        ({"shaft1": "65 H7/m6"}, {"shaft1": 65}),
        ({"shaft1": "Ø65m6 x 140 mm"}, {"shaft1": 65}),
        ({"shaft1": "56"}, {"shaft1": 56}),
        ({"shaft1": "56C"}, {"shaft1": 15.875}),
        ({"shaft1": "284/6TS"}, {"shaft1": 41.275}),
        ({"shaft1": "IEC 80"}, {"shaft1": 19}),
        ({"shaft1": "250M"}, {"shaft1": 65}),
        ({"shaft1": "250M", "speed": 2970}, {"shaft1": 60}),
        ({"shaft1": "IEC 250M-4", "speed": 2970}, {"shaft1": 65}),
        ({"standard_motor": "IEC 250M"}, {"standard_motor": "iec-250m-55-1500", "shaft1": 65}),
        ({"standard_motor": "315 L", "power": None}, {"power": 200, "shaft1": 80}),
        ({"standard_motor": "250M-2", "power": None, "speed": None}, {"power": 55, "speed": 3000}),
        ({"standard_motor": "IEC 355M"}, {"power": 55, "shaft1": 95}),
        ({"standard_motor": "326T"}, {"standard_motor": "nema-326t", "shaft1": 53.975}),
        ({"sae": "SAE 3-11.5"}, {"sae": 11.5}),
        ({"sae": "6-1/2"}, {"sae": 6.5}),
        ({"starts": "10 Anläufe pro Stunde", "hours": "24/7"}, {"starts": 10, "hours": 24}),
        ({"temperature": "-20°C/+40°C"}, {"min_temperature": -20, "temperature": 40}),
        ({"temperature": "5-40"}, {"min_temperature": 5, "temperature": 40}),
        ({"temperature": "-4 to 104 °F"}, {"min_temperature": -20, "temperature": 40}),
        ({"temperature": Typed("-4..104", ".", "°F")}, {"min_temperature": -20, "temperature": 40}),
        ({"min_temperature": "-40 bis -10"}, {"min_temperature": -40, "temperature": -10}),
        ({"temperature": "-20...40", "min_temperature": -30}, {"min_temperature": -30, "temperature": 40}),
        ({"temperature": "-20...40", "min_temperature": 0}, {"min_temperature": -20, "temperature": 40}),
        ({"temperature": "max. 45 °C"}, {"temperature": 45}),
    ],
    ids=label,
)
def test_read_as(fields, expected):
    values = read(DUTY | fields).values
    assert {name: values[name] for name in expected} == pytest.approx(expected)


def test_a_range_survives_the_german_form():
    shown = localize("-20.5 … 40.5", built_in_languages()["de"])
    assert read(DUTY | {"temperature": Typed(shown, ",")}).values == DUTY | {"min_temperature": -20.5, "temperature": 40.5}


@pytest.mark.parametrize("form", ["{}", "{} mm", "{}MM", "{}m6", "{} mm m6", "{} s6", "Ø{} mm"])
def test_a_diameter_is_never_taken_for_the_frame_of_that_number(form):
    heights = [42, 48, 56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450]
    assert [read(DUTY | {"shaft1": form.format(height)}).values["shaft1"] for height in heights] == heights


def test_every_motor_keeps_its_key():
    keys = list(built_in().motors)
    assert [read(DUTY | {"standard_motor": key}).values["standard_motor"] for key in keys] == keys


def test_a_nema_frame_has_an_inch_shaft():
    assert read(DUTY | {"shaft1": "326TC", "shaft2": "IEC 132M"}).inch_shafts == {"shaft1"}


@pytest.mark.parametrize(
    "changes",
    [
        *(
            {"atex_category": text}
            for text in ("yes", "Ex", "2", "I M2", "Class III Div 2", "Zone 1 methanol", "Zone 1 C T3", "Div 2")
        ),
        {"driver": "diesel-electric"},
        {"driver": "air motor"},
        {"cylinders": 4, "driver": "6 cylinder diesel"},
        {"shaft1": "160M6"},
        {"shaft1": "100 m"},
        {"shaft1": "2 x 65"},
        {"shaft1": "326JM"},
        {"shaft1": "IEC 250M", "ratio": 20, "side": "output"},
        {"power": "500 kWe"},
        {"min_temperature": 41, "temperature": 40},
    ],
    ids=label,
)
def test_refused(changes):
    assert list(problems_of(DUTY | changes)) == list(changes)[:1]
