"""Values as nameplates and data sheets print them."""

import pytest

import calc
from calc.duty.fields import FIELDS
from calc.duty.reading.field_value import Typed
from calc.duty.reading.one_field import read_field
from calc.language.errors import RefusalError
from calc.selection.catalogs import built_in
from tests.support import mentions, problems_of

POUND, INCH, G = 0.45359237, 0.0254, 9.80665
ENGINE = {"power": 300, "speed": 1500, "application": "diesel generator", "cylinders": 6}


def read(field, text, convention="."):
    return read_field(FIELDS[field], Typed(text, convention), built_in())


@pytest.mark.parametrize(
    ("field", "spellings", "value"),
    [
        ("power", "186 kW (249 hp) | 186kW/249HP | 186 kWm [249 BHP] | 186 bkW, 253 PS | 186 kW 249 hp", 186),
        ("power", "402 BHP [300 kWm]", 402 * 0.7457),
        ("displacement", "732 cu. in. [12 L] | 732 cubic inches | 732 CID", 732 * 0.254**3),
        ("temperature", "40 °C (104 °F) | 104 F / 40 C", 40),
        ("shaft1", '1 7/8" (47.6 mm) | 47.6 mm (1 7/8 in)', 47.625),
        ("inertia1", "26.5 lb-in-s² | 26.5 lb-in-sec2 | 26.5 in·lbf·s^2", 26.5 * POUND * G * INCH),
        ("inertia1", "2 slug-ft² | 2 lb-ft-s²", 2 * POUND * G * 12 * INCH),
        ("inertia1", "GD² = 12 kgm² | GD2 12 | 12 kgf·m² | 12 kgm² (GD²) | J = 3 kg m² | 3 Nms² | 3000 x 10^-3 kgm²", 3),
        ("inertia1", "WK² = 120 lb-ft² | 120 lb-ft2 (WR2)", 120 * POUND * (12 * INCH) ** 2),
        ("stiffness", "1.250 x 10^6 Nm/rad | 1.25×10⁶ | 1.25*10**6 | 1.25 Nm/rad x 10^6 | 1250 Nm/mrad", 1.25e6),
        ("speed", "4 pole | 4-polig | 4P | 50 Hz, 4 poles", 1500 * 0.96),
        ("speed", "6 pole 60 Hz | 6-polig (60 Hz)", 1200 * 0.96),
        ("speed", "1480 rpm (4 pole) | 4 pole, 1480 rpm | 1480 1/min @ 50 Hz", 1480),
        ("shaft1", "XK-DF280SN | M3BP 280SMB 4 | 280SMA", 75),
        ("shaft1", "90SLB | IEC 90 SLB | M3AA 90LB", 24),
        ("shaft1", "80 MM | 80MM | DIA 80 M6", 80),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else None,
)
def test_spellings_of_one_value_and_their_links(field, spellings, value):
    for text in spellings.split(" | "):
        found = read(field, text)
        assert found.values == pytest.approx({field: value}), text
        assert read(field, found.portable, "link").values == found.values, text


@pytest.mark.parametrize(
    ("field", "texts"),
    [
        ("power", "30 kW (50 hp) | 30 kW / 37 kW | 400 kWe | 500 kVA"),
        ("speed", "4/6 pole | 3 pole | 4 pole 50/60 Hz | 50 Hz | 1480/1780 rpm 50/60 Hz"),
        ("inertia1", "WK² = 120 | 120 lb-in-s² (GD²)"),
        ("shaft1", '48 mm (1 7/8") | D80M6 | OD 80 M6 | DN100M | 132MW | 90 SEC'),
    ],
)
def test_what_is_not_one_clear_value_is_refused(field, texts):
    for text in texts.split(" | "):
        with pytest.raises(RefusalError):
            read(field, text)


def test_a_speed_from_the_poles_is_stated_with_the_result():
    result = calc.select(series="reibo", power=18.5, speed="4 pole", application="fan").results[0]
    assert mentions([*result.assumptions, *result.notes], "1440", "4 poles", "50 Hz")


def test_a_nameplates_words_for_motor_and_converter():
    assert read("driver", "3~Mot").value == "electric_motor"
    assert read("supply", "AC drive").value == "converter"


@pytest.mark.parametrize("bare", [15200, "732"])
def test_a_displacement_that_cannot_be_litres_needs_its_unit(bare):
    assert "cm³" in problems_of(ENGINE, displacement=bare)["displacement"]


def test_a_large_engines_displacement_needs_none():
    assert calc.select(**ENGINE | {"power": 9000, "speed": 500}, displacement=680).duty["displacement"] == 680


def test_a_press_pump_is_a_plunger_pump():
    assert read("application", "Presspumpe").value == "pumps/plunger-pumps"


def test_a_geared_motors_plate_is_doubted_only_where_its_figures_disagree():
    plate = {"power": 3, "speed": 1450, "ratio": 28.4, "side": "output", "application": "belt conveyor"}
    assert not mentions(calc.select(**plate, torque=560).warnings, "560")
    assert mentions(calc.select(**plate, torque=900).warnings, "900")
