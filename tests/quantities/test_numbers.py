"""Numbers and units as people write them."""

import math

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import calc
from calc.duty.fields import FIELDS
from calc.language.errors import RefusalError
from calc.quantities.numbers import read_number
from tests.support import TYPED_INPUT, mentions, problems_of, seeded

DUTY = {"series": "reibo", "power": 1, "speed": 1000}
LBF = 0.45359237 * 9.80665
LANGUAGES = pytest.mark.parametrize("language", ["en", "de"])


def read(field, text, language="en"):
    selection = calc.select(**DUTY | {field: text}, language=language)
    return selection.duty[field], [warning for warning in selection.warnings if "“" in warning or "„" in warning]


@pytest.mark.parametrize("case", [case for case in TYPED_INPUT if "value" in case], ids=lambda case: case["text"])
def test_case(case):
    assert read(case["field"], case["text"], case["language"])[0] == pytest.approx(case["value"], abs=1e-4)


@pytest.mark.parametrize("case", [case for case in TYPED_INPUT if "value" not in case], ids=lambda case: case["text"])
def test_refused_case(case):
    assert list(problems_of(DUTY | {case["field"]: case["text"]}, language=case["language"])) == [case["field"]]


@LANGUAGES
@pytest.mark.parametrize(
    ("field", "spellings", "value"),
    [
        ("power", "1500 W | 1,5kW | 1.5 KW | 0.0015 MW | 1 1/2 kW | 1½ kW | 15e-1 | +1.5 |  1,50 ", 1.5),
        ("power", "0.75 hp | 3/4 HP | ¾ hp | .75hp | 0,750 hp", 0.75 * 0.7457),
        ("power", "10 PS | 10ps", 7.355),
        (
            "torque",
            "12 345,5 | 12\xa0345.5 | 12\u202f345,5 Nm | 12'345.5 | 12’345,5 | 12.345,5 | 12,345.5 N·m | 12,3455 kNm",
            12_345.5,
        ),
        ("torque", "1.234.567 | 1,234,567 | 1 234 567 nm | 1.234567 MNm", 1_234_567),
        (
            "torque",
            "10 lbf·ft | 10 ft-lb | 10 lb-ft | 10 ft.lbs | 10 FT LBS | 120 lbf·in | 120 in-lb | 120 lb.in.",
            10 * LBF * 0.3048,
        ),
        ("torque", "10 kgf·m | 10 kpm | 10 mkg", 98.0665),
        (
            "speed",
            "1480 rpm | 1480 1/min | 1480/min | 1480 U/min | 1480 UpM | 1480 min⁻¹ | 1480 min-1 | 1480 min^-1 | 1 480",
            1480,
        ),
        ("speed", "100 rad/s", 3000 / math.pi),
        ("shaft1", '1 5/8" | 1-5/8 in | 1⅝″ | 1.6250 inch | 1,625 Zoll | ø41,2750 | 0.041275 m | ⌀ 4.1275 cm', 41.275),
        ("temperature", "-40 | −40 °C | –40°c | -40 °F | -40F | -40 ℃ | -40 Grad", -40),
        ("temperature", "212 °F | 100°", 100),
        ("angular_offset", "0,5° | 0.5 deg | ±0.5 | -0,5 Grad | 8.72665 mrad", 0.5),
        ("axial_offset", "-0.5 | +/-0,5 mm | ± 0.5 | 500 µm", 0.5),
        ("inertia1", "2 kg m² | 2 kgm2 | 2 kg·m^2 | 20000 kgcm²", 2),
        ("inertia1", "10 lb·ft² | 10 lb-ft2 | 1440 lb-in²", 10 * 0.45359237 * 0.3048**2),
        ("sae", '11.5 | 11,5 | SAE 11.5 | 11 1/2 | SAE J620 11½ | 11.5"', 11.5),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else None,
)
def test_spellings_of_one_value(field, spellings, value, language):
    found = {text: read(field, text, language)[0] for text in spellings.split(" | ")}
    assert found == pytest.approx(dict.fromkeys(found, value), rel=1e-5)


@pytest.mark.parametrize(("text", "language", "value", "other"), [("1.480", "de", 1480, "1,48"), ("2,600", "en", 2600, "2.6")])
def test_an_ambiguous_number_follows_the_language_with_a_warning(text, language, value, other):
    found, warnings = read("power", text, language)
    assert found == value
    assert mentions(warnings, text, f"{other} kW")


@pytest.mark.parametrize(
    ("field", "text", "language", "decimal", "whole"),
    [
        ("torque", "18.000 Nm", "en", "18", "18000"),
        ("power", "18.643", "en", "18.6430", "18643"),
        ("power", "2,600 kW", "de", "2,6", "2600"),
        ("speed", "1.480", "en", "1.48", "1480"),
        ("replaces_rating", "1.250 kNm", "en", "1.25", "1250"),
        ("excitation", "3:1.200", "en", "1.2", "1200"),
    ],
)
def test_thousands_never_become_a_decimal_power_torque_or_speed(field, text, language, decimal, whole):
    assert mentions([problems_of(DUTY | {field: text}, language=language)[field]], f" {decimal} f", f" {whole} f")


def test_a_number_from_python_or_from_a_link_is_never_ambiguous():
    assert calc.select(**DUTY | {"power": 18.643}).duty["power"] == 18.643
    assert read_number("18.643", FIELDS["power"].range, "link").value == 18.643
    duty = calc.select(**DUTY, excitation="3:1.1250").duty
    assert calc.select(**duty).duty == calc.select(**duty, language="de").duty == duty


@LANGUAGES
@pytest.mark.parametrize(("field", "text", "value"), [("k1", "1.250", 1.25), ("k1", "1,250", 1.25), ("shaft1", "60.325", 60.325)])
def test_a_reading_outside_the_range_is_no_ambiguity(field, text, value, language):
    assert read(field, text, language) == (value, [])


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        *(("power", text, "not a number") for text in ("inf", "-inf", "NaN", "much", "1,2,3", "1.2.345", "±5", "٣", "9" * 81)),
        *(("power", value, "not a number") for value in (True, [5], b"5")),
        *(("power", value, "must be from") for value in (math.nan, math.inf, 0, "0", "1e999", 10**400, "5000 MW")),
        ("power", "55 mm", "a length (mm, m, in), but this field takes a power"),
        ("torque", "55 kW", "but this field takes a torque"),
        ("k1", "1.25 kW", "is for a power"),
        ("power", "55 kVA", "power at the shaft"),
        # Two values, of which neither may be picked.
        ("power", "11/15 kW", "not one clear value"),
        ("speed", "1500/1800", "not one clear value"),
        *(("speed", text, "two values") for text in ("1000-1500", "520-590 rpm", "520 rpm to 590 rpm")),
        *(("power", text, "two values") for text in ("7.5-11", "3.5/14", "30(40)", "30 kW (50 hp)", "30 kW (37 kW)")),
        ("power", "2 x 55", "not a known unit"),
        ("power", "5 5", "not a known unit"),
        ("speed", "14801/min", "can mean 1480 or 14801"),
        ("shaft1", "7/8", "with its unit"),
        ("shaft1", "1/0 in", "not one clear value"),
        ("k1", 0.99, "from 1 to"),
        ("safety_factor", 0.99, "from 1 to"),
        ("cylinders", 4.5, "whole number"),
        ("shock_group", 6, "whole number from 1 to 5"),
        ("starts", -1, "from 0 to"),
        ("sae", 12, "none of"),
    ],
    ids=lambda value: str(value)[:14],
)
def test_a_refusal_says_what_would_be_right(field, text, words):
    problems = problems_of(DUTY | {field: text})
    assert list(problems) == [field]
    assert words in problems[field]


NUMERIC = st.sampled_from([field.range for field in FIELDS.values() if field.range])
PIECES = [
    *"0123456789.,  '’/-+−±eE\"½°Ø\u202f\n",
    "000",
    "e308",
    "e-400",
    "nan",
    "inf",
    "kW",
    "hp",
    "in",
    "°F",
    "1/min",
    "٣",
    "²",
]
TEXTS = st.text(max_size=100) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


@seeded(3000)
@given(TEXTS, NUMERIC, st.sampled_from(["en", "de", "link", "undecided"]))
# Long repeats, on which a regular expression that backtracks would never return.
@example("1" * 79 + "x", FIELDS["power"].range, "en")
@example("1" + " 000" * 19 + "1", FIELDS["power"].range, "de")
@example("1," * 500_000, FIELDS["power"].range, "en")
def test_any_text_is_a_finite_number_in_range_or_is_refused(text, allowed, convention):
    try:
        reading = read_number(text, allowed, convention)
    except RefusalError:
        return
    assert math.isfinite(reading.value)
    assert allowed.low <= reading.value <= allowed.high
    assert read_number(reading.portable, allowed, "link").value == reading.value


@seeded(300)
@given(
    st.integers(1, 10**10),
    st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("'", ".")]),
    st.sampled_from(["en", "de"]),
)
def test_a_number_with_two_decimals_is_never_misread(hundredths, marks, language):
    text = f"{hundredths // 100:,}".replace(",", marks[0]) + f"{marks[1]}{hundredths % 100:02}"
    assert read("torque", text, language) == (hundredths / 100, [])
