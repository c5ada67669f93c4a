"""What a duty leaves open is assumed once, or asked for."""

import pytest

import calc
from tests.support import LIKELY, check_of, label, mentions, objections, result_of

# 9550 · 55 / 1480 = 354.9 Nm
PUMP = LIKELY | {"power": 55, "speed": 1480, "application": "water pump"}
FAN = PUMP | {"application": "fan", "series": "renk-sb", "shaft1": 65}
GEARED = LIKELY | {"power": 15, "speed": 1460, "driver": "geared motor", "application": "screw conveyor", "shaft1": 70}


def test_the_json_has_what_was_given_and_what_was_assumed():
    answer = calc.select(**PUMP).to_dict()
    assert answer["assumed"] == {"shaft1": 65, "hours": 24}
    assert answer["duty"].keys().isdisjoint(answer["assumed"])
    assert calc.select(**PUMP | {"assume": "nothing"}).assumed == {}


def test_the_makers_example_stays_in_sight():
    # 1559 Nm · 1.25 · 1.1 = 2144 Nm fits RB 225, and times 1.5 for a full day RB 250.
    result = result_of(LIKELY, series="reibo", power=160, speed=980, load_class="G", temperature=40)
    assert (result.size, result.without_assumptions) == ("250", "225")
    assert mentions(result.notes, "Without our assumptions", "RB 225 W")
    assert result_of(PUMP, series="reibo", shaft1=65, hours=24).without_assumptions is None


@pytest.mark.parametrize(
    ("absorbed", "rating"),
    [(128, 160), (47, 55), (48, 75), (5000, 5750), ("60 hp", 75 * 0.7457)],  # 1.15 times it, up to a standard rating
)
def test_the_drivers_rating_follows_from_the_absorbed_power(absorbed, rating):
    selection = calc.select(**PUMP | {"power": None, "absorbed_power": absorbed, "peak_torque": "2 x", "series": "renk-sb"})
    assert selection.assumed["power"] == pytest.approx(rating, rel=1e-3)
    assert check_of(selection.results[0], "peak_torque").demand == pytest.approx(2 * 9550 * rating / 1480, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "peak"),
    [({}, 2.5 * 354.9 * 1.8 * 0.9), ({"inertia1": 1, "inertia2": 3}, 2.5 * 354.9 * 1.8 * 0.75)],
    ids=label,
)
def test_a_fan_starts_with_a_peak(changes, peak):
    assert check_of(result_of(FAN | changes), "run_up").demand == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize(
    "changes",
    [
        {"supply": "converter"},
        {"peak_torque": 400},
        {"start_torque": "2 x"},
        {"assume": "nothing"},
        {"application": "Roots blower"},
    ],
    ids=label,
)
def test_no_start_is_assumed(changes):
    assert "run_up" not in [check.id for check in result_of(FAN | changes).checks]


@pytest.mark.parametrize(
    ("duty", "wanted", "answer"),
    [
        ({"series": "reibo", "driver": "turbine"}, ["shaft1", "shaft2"], {"shaft2": 50}),
        ({"series": "mcf-f"}, ["shaft2"], {"shaft2": 50}),
        ({"series": "itok-r-tk", "application": None}, ["application"], {"load_class": "G"}),
        ({"series": "itok-r-tk", "application": None, "service_factor": 1.15}, ["application"], {"service_factor": 1.25}),
        ({"series": "renk-sb", "atex_category": "Zone 1"}, ["atex_group", "atex_class"], {"atex_category": "Zone 1 IIB T3"}),
        ({"series": "sbd, sbt", "brake_diameter": 315}, ["brake_type"], {"brake_type": "drum"}),
        ({"series": "renk-sb", "shaft1": 32}, ["joint"], {"joint": "two_keys"}),
        ({"series": "renk-sb", "shaft1": 32}, ["joint"], {"joint": "verified"}),
        ({"series": "reibo", "cylinders": 6}, ["driver"], {"driver": "electric motor"}),
    ],
    ids=label,
)
def test_what_cannot_be_assumed_is_asked_for_with_the_size_still_shown(duty, wanted, answer):
    asked = next(each for each in calc.select(**PUMP | duty).results if each.next_step == "give")
    assert (asked.verdict, asked.wanted) == ("consult", wanted)
    assert asked.size
    assert calc.select(**PUMP | duty | answer).results[0].verdict == "ok"


@pytest.mark.parametrize(
    "changes", [{"ratio": 30}, {"ratio": 30, "side": "motor"}, {"speed": 1460 / 30}, {"speed": 1460 / 30, "ratio": 30}]
)
def test_a_geared_motor_is_sized_on_its_output(changes):
    assert calc.select(**GEARED | changes).results[0].nominal_torque == pytest.approx(9550 * 15 * 30 / 1460)


def test_a_geared_motor_at_its_motors_speed_gets_no_size():
    selection = calc.select(**GEARED)
    assert {(each.verdict, each.next_step, each.size) for each in selection.results} == {("consult", "give", None)}
    assert selection.results[0].wanted == ["ratio", "output_speed"]


def test_a_motor_with_a_gearbox_is_the_motor_side_and_says_so():
    result = result_of(GEARED, series="reibo", driver="motor and gearbox", shaft1=None)
    assert result.verdict == "ok"
    assert mentions(result.assumptions, "between driver and gearbox")


def test_a_larger_size_is_taken_where_it_settles_a_question():
    # Only RB 225 and up are made with a drum of 400 mm.
    duty = PUMP | {"series": "reibo", "shaft1": 65, "brake_diameter": 400}
    assert (result_of(duty).size, result_of(duty).verdict) == ("225", "ok")
    as_stated = result_of(duty, assume="nothing")
    assert (as_stated.size, as_stated.verdict, as_stated.alternative) == ("180", "consult", "225")


def test_a_size_without_dimensions_is_no_smaller_than_the_one_below():
    duty = PUMP | {"series": "itok-r-tk", "size": "30000", "max_diameter": 300}
    assert objections(result_of(duty))["max_diameter"] == "fail"
    assert objections(result_of(duty, max_diameter=3000))["max_diameter"] == "consult"


def test_a_size_that_the_model_cannot_check_is_no_way_out():
    ship = {"power": 1200, "speed": 1800, "min_speed": 450, "cylinders": 6, "displacement": 45, "inertia1": 4, "inertia2": 6}
    result = result_of(PUMP | ship, series="itok-f2k", driver="diesel", shaft2=120)
    assert (result.verdict, result.order) == ("none", None)
    assert objections(result).keys() & {"vibration", "heat"}


def test_a_larger_size_in_which_two_keys_do_says_what_it_settles():
    result = result_of(LIKELY, series="renk-sbl", power=380, speed=1490, k1=1.25, shaft1=65)
    assert (result.size, result.wanted) == ("70", ["joint"])
    assert mentions(result.notes, "SBL 60 would carry it too", "Key, driving shaft")
