"""Loose ways of saying a thing, which a reader could drop or take for another. The texts are model-written."""

import pytest

import calc

FAN = "Exhaust fan, 37 kW, 1470 rpm"


def only_drive(text):
    (drive,) = calc.read(text).drives
    return drive


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Die Pumpe nimmt 14 kW auf und hat einen 18,5-kW-Motor, 2940 U/min", {"power": 18.5}),
        ("Auger with a 100 horse motor, 1780 rmp", {"power": 74.57, "speed": 1780}),
        ("Diesel pump, 90 kW @ 2200", {"speed": 2200}),
        (f"{FAN}. The gas has 210 °C but beside the coupling it is 65 °C", {"temperature": 65}),
        (f"{FAN}. Ambient 25 °C, but it may reach 52 °C", {"temperature": 52}),
        ("Lüfter in Halle 4, 11 kW, 1460 U/min", {"temperature": None}),
        (f"{FAN}\n| Service factor | - | 2.5 |", {"service_factor": 2.5}),
        (f"{FAN}. Allow a 2.25 service factor", {"service_factor": 2.25}),
        ("Brecher 90 kW, 990 U/min, bitte mit 3-facher Sicherheit", {"service_factor": 3}),
        (f"{FAN}. It is started 45 times per hour", {"starts": 45}),
        (f"{FAN}, with a start every 4 minutes", {"starts": 15}),
        (f"{FAN}, with spikes of 900 Nm", {"peak_torque": 900, "torque": None}),
        (f"{FAN}, mounted upright", {"orientation": "vertical"}),
        (f"{FAN}. We measured 60 mm at the motor and 45 mm at the fan shaft", {"shaft1": 60, "shaft2": 45}),
        ("Hoist 30 kW 980 rpm, brake drum coupling, drum diameter 315 mm", {"brake_diameter": 315}),
        ("Conveyor 15 kW 1460 rpm, 16 to 1 gearbox, coupling after the gearbox", {"ratio": 16, "side": "output"}),
        ("Diesel engine 120 kW 1800 rpm\nLayout: in-line, 4-stroke\nCylinders: 6", {"cylinders": 6, "strokes": 4}),
        ("Getriebemotor 4 kW\nn1 1450 min-1  n2 50 min-1\nÖl 2 l  70 kg", {"speed": 1450, "output_speed": 50}),
        (f"Deliver six (6) elastic couplings. {FAN}", {"quantity": 6}),
        (f"{FAN}. Price for 5?", {"quantity": 5}),
        (f"{FAN}. Aligned to 0.3 mm radial and 0.5° angular", {"radial_offset": 0.3, "angular_offset": 0.5}),
        ("Pumpe 30 kW 1470/min d1=55 d2=48, Versand per Express", {"shaft1": 55, "shaft2": 48}),
        ("Mühle 55 kW, 985 U/min, motorseitig 75er Bohrung, getriebeseitig 60 mm", {"shaft1": 75, "shaft2": 60}),
        ("15 kW 2940 min-1\nWärmekl. 130 (B)\nTa -30...+55 °C", {"temperature": 55, "min_temperature": -30}),
        ("Verbrennungsluftventilator 22 kW, 2950 U/min", {"driver": None}),
    ],
)
def test_it_is_read(text, expected):
    drive = only_drive(text)
    assert {name: drive.fields.get(name) for name in expected} == pytest.approx(expected)
    assert drive.open == []


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        (f"{FAN}. It gets to 50 degrees up there", ["temperature"]),
        (f"{FAN}, tilted by 15 degrees", []),
        (f"{FAN}. Temperature at the motor: 70 °C", ["temperature"]),
        (f"{FAN}. We see -35 to 38 °C", ["temperature", "min_temperature"]),
        (f"{FAN}. Nights go down to minus 40", ["min_temperature"]),
        (f"{FAN}, on a converter up to 75 Hz", ["max_speed"]),
        (f"{FAN}, among flammable vapours", ["atex_category"]),
        ("Fan 37 kW 1470", ["speed"]),
    ],
)
def test_it_is_asked(text, asked):
    assert [piece["field"] for piece in only_drive(text).open] == asked


def test_a_belt_with_a_name_of_its_own_is_a_second_drive():
    drives = calc.read("Der Brecher hat 75 kW bei 985 U/min.\nDas Abzugsband hat einen Motor mit 4 kW bei 1440 U/min.").drives
    assert [drive.fields["power"] for drive in drives] == [75, 4]


def test_a_tables_lengths_under_motor_and_machine_are_their_shafts():
    text = "Name\tkW\trpm\td motor [mm]\td machine [mm]\nPump\t11\t1460\t42\t35\nFan\t30\t1470\t55\t60"
    assert [(drive.fields["shaft1"], drive.fields["shaft2"]) for drive in calc.read(text).drives] == [(42, 35), (55, 60)]


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Radialventilator\nDruckerhöhung: 2500 Pa\nMotor 22 kW, 1470 U/min", "Radialventilator"),
        ("Schraubenverdichter\nLeistungsbedarf Verdichter: 70 kW\nMotor 90 kW, 2970 U/min", "Schraubenverdichter"),
        ("hello again\nthe crusher is down\n55 kW 980 rpm\n400 V as before", "crusher"),
    ],
)
def test_the_machine_is_not_taken_from_a_label_or_for_one(text, machine):
    assert only_drive(text).fields["application"] == only_drive(machine).fields["application"]
