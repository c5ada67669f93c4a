"""The two couplings of a gearbox, and torques as multiples of the nominal one."""

import pytest

from calc.duty.links import write_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.quantities.wording import Wording
from calc.selection.catalogs import built_in
from tests.support import label, mentions, problems_of, result_of, typed_in

MOTOR = {"power": 100, "speed": 1000}  # 955 Nm
SLOW = MOTOR | {"ratio": 20, "side": "output"}  # 19 100 Nm at 50 1/min


def read(fields):
    """The duty, which its link must give again."""
    reader = DutyReader({name: raw if isinstance(raw, Typed) else Typed(raw, ".") for name, raw in fields.items()}, built_in())
    again = DutyReader(typed_in(write_link(reader.portable)), built_in())
    assert reader.problems == again.problems == {}
    assert (again.duty.values, again.duty.inch_shafts) == (reader.duty.values, reader.duty.inch_shafts)
    return reader.duty


def stated(duty):
    return list(map(Wording(), duty.readings_to_state))


def test_the_motor_side_is_the_default_and_says_so():
    duty = read(MOTOR | {"ratio": 20})
    assert (duty.speed.value, duty.torque.value, duty.is_behind_gearbox) == (1000, 955, False)
    assert mentions(stated(duty), "between driver and gearbox")
    assert stated(read(MOTOR)) == []


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"ratio": "1:20"},
        {"ratio": "i = 20,0", "side": "slow side"},
        {"ratio": None, "output_speed": 50},
        {"ratio": None, "speed": None, "output_speed": 50},
        {"speed": None, "output_speed": 50},
        {"ratio": 19, "output_speed": 50},
        {"output_speed": 52},
        {"power": None, "torque": 955},
        {"torque": 19_100},
    ],
    ids=label,
)
def test_the_output_side(changes):
    duty = read(SLOW | changes)
    assert [each.value for each in (duty.low_speed, duty.speed, duty.top_speed, duty.torque)] == pytest.approx(
        [50] * 3 + [19_100]
    )
    assert mentions(stated(duty), "behind the gearbox", "19 100 Nm at 50 1/min")


@pytest.mark.parametrize(
    ("name", "entered", "at_coupling"),
    [
        ("max_speed", 1500, 75),
        ("min_speed", 200, 10),
        ("peak_torque", 2000, 40_000),
        ("peak_torque", "2 x", 38_200),
        ("peak_torque", "15 x", 286_500),
        ("peak_torque", 40_000, 40_000),  # 42 times the motor's torque
        ("start_torque", 2500, 50_000),
        ("inertia1", 2, 800),
        ("inertia2", 2, 2),
        ("vibratory_torque", 500, 500),
    ],
)
def test_the_drivers_data_are_carried_through(name, entered, at_coupling):
    assert read(SLOW | {name: entered})[name].value == pytest.approx(at_coupling)


def test_a_step_up_gear_does_not_shrink_a_peak():
    duty = read(SLOW | {"ratio": 5, "output_speed": 5000, "peak_torque": 1000})
    assert (duty.speed.value, duty.torque.value, duty.peak.value) == pytest.approx((5000, 191, 1000))


def test_the_output_side_is_sized_like_its_own_duty():
    common = {"series": "renk-sb", "k1": 1.5}
    assert result_of(SLOW | common).size == result_of(common, power=100, speed=50).size != result_of(MOTOR | common).size


def test_the_motors_shaft_is_not_the_gearboxs():
    assert "shaft1" not in read(SLOW | {"standard_motor": "iec-250m-55-1500"}).values


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"ratio": None}, "ratio"),
        ({"output_speed": 80}, "output_speed"),
        ({"standard_motor": "iec-250m-55-1500", "shaft1": 65}, "shaft1"),
        ({"sae": 14}, "sae"),
        ({"excitation": "3:40%"}, "excitation"),
        ({"peak_torque": 900}, "peak_torque"),
        ({"peak_torque": "80 %"}, "peak_torque"),
        ({"start_torque": "2.8 %"}, "start_torque"),
        ({"start_torque": "280 x"}, "start_torque"),
    ],
    ids=label,
)
def test_refused(changes, field):
    assert list(problems_of(SLOW | changes)) == [field]


@pytest.mark.parametrize("name", ["start_torque", "peak_torque", "short_circuit_torque"])
def test_a_multiple_of_the_nominal_torque(name):
    for raw in (
        "2.8 x",
        "2,8-fach",
        "280 %",
        "2.8×TN",
        "x2.8",
        "280% FLT",
        "2.8 p.u.",
        Typed(2.8, ",", "x"),
        Typed("280", ".", "%"),
    ):
        duty = read(MOTOR | {name: raw})
        assert (duty.values[name], name in duty.bare) == (pytest.approx(2674), False)


def test_which_numbers_are_bare_and_which_shafts_in_inches():
    duty = read({"power": "100 kW", "speed": 1000, "shaft1": '1 7/8"', "shaft2": Typed(2, ".", "in")})
    assert (duty.bare, duty.inch_shafts) == ({"speed"}, {"shaft1", "shaft2"})
    assert read(MOTOR | {"standard_motor": "326T", "shaft2": "50.8 mm"}).inch_shafts == {"shaft1"}
    assert read(MOTOR | {"standard_motor": "326T", "shaft1": 55}).inch_shafts == set()


@pytest.mark.parametrize(
    ("machine", "load_class", "why"),
    [("metalworking/shears", "S", "row 4"), ("presses/brick-presses", "E", "K1 of 2.5"), ("Extruders", "M", "K1 of 1.6")],
)
def test_a_machine_with_heavy_shocks_is_at_least_class_s(machine, load_class, why):
    duty = read(MOTOR | {"application": machine})
    assert duty.value("load_class") == load_class
    assert mentions(map(Wording(), duty.assumptions_about(["load_class"])), why)
