"""An engine from its data sheet, and shocks: what is asked, and what stands beside the name."""

import pytest

import calc
from calc.batch.table.from_file import read_table
from calc.batch.table.list_file import open_list
from tests.support import assert_judged, check_of, label, mentions, problems_of, result_of

SET = {"series": "itok-f2k", "power": 500, "speed": 1500, "driver": "engine", "cylinders": 6, "application": "generator"}
SHEET = SET | {"displacement": 16, "idle_speed": 800, "inertia1": 4.5, "inertia2": 9}
SIZED = SHEET | {"size": "6500", "element": "NN"}


def amplitudes(result):
    return {each["order"]: (each["amplitude"], each["estimated"]) for each in result.vibration["excitation"]}


def test_it_is_ok_and_says_on_what_conditions():
    result = result_of(SHEET)
    assert (result.verdict, result.required_torque) == ("ok", pytest.approx(9550 * 500 / 1500 * 1.3 * 1.25))
    assert all(mentions(result.notes, words) for words in ("must not idle below", "A misfire must stop the engine"))
    assert all(mentions(result.assumptions, words) for words in ("our estimate", "No short circuit"))
    assert not mentions(result_of(SHEET, short_circuit_torque="3 x").assumptions, "No short circuit")


def test_the_data_sheet_is_asked_for_and_not_the_excitation():
    assert mentions([check_of(result_of(SET), "engine").note], "inertia1", "inertia2", "the displacement")
    assert mentions([check_of(result_of(SET, strokes=2), "engine").note], "the excitation")


def test_a_typed_order_replaces_that_order_alone():
    ours, mixed = amplitudes(result_of(SIZED)), amplitudes(result_of(SIZED, excitation="3:2000"))
    assert mixed == ours | {3: (2000, False)}


def test_without_a_displacement_the_unevenness_is_still_counted():
    # 1.25 · 0.04 √6 · T / (0.88 · 6) · |1.717 + 0.861 i|
    found = amplitudes(result_of(SIZED, displacement=None, excitation="3:2000"))
    assert found[0.5] == (pytest.approx(141.8, rel=1e-3), True)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {}),
        ({"v_angle": 0}, {}),
        ({"displacement": "16000 cc"}, {}),
        ({"idle_speed": 400}, {"vibration": "fail", "heat": "fail", "idling": "consult", "engine": "consult"}),
        ({"misfire": "run"}, {"vibration": "fail", "heat": "fail", "engine": "consult"}),
        ({"fuel": "natural gas"}, {"estimate": "consult"}),
        ({"driver": "biogas engine"}, {"estimate": "consult"}),
        ({"driver": None, "application": "diesel driven gas turbo compressor"}, {}),
        ({"strokes": 2}, {"engine": "consult"}),
        ({"application": "piston compressor", "load_class": "M"}, {"excitation_side": "consult", "engine": "consult"}),
        ({"application": "piston compressor", "load_class": "M", "excitation": "2:100", "excitation_side": "load"}, {}),
    ],
    ids=label,
)
def test_verdicts(changes, expected):
    assert_judged(SIZED | changes, expected)


def test_one_cylinders_displacement_is_not_taken_for_the_engines():
    assert check_of(result_of(SIZED, displacement=2.7), "displacement").status == "consult"


def test_idle_lies_below_the_range():
    assert problems_of(SHEET, idle_speed=1300, min_speed=1200).keys() == {"idle_speed"}


def test_a_size_that_vibration_has_driven_far_up_is_a_question():
    result = result_of(SHEET, min_speed=1200, max_speed=1575)
    assert int(result.size) > 3 * 6500
    assert check_of(result, "oversize").next_step == "change"


MOTOR = {"series": "reibo", "size": "225", "torque": 900, "speed": 1485, "load_class": "G", "inertia1": 0.93, "inertia2": 2.93}


def test_shocks_from_both_sides():
    # With half of RB 225's 0.14 kg m² on each side, J_A is 1 and J_L is 3.
    result = result_of(MOTOR, start_torque=2000, start_load="unloaded", load_shock="3 x")
    assert check_of(result, "shock").demand == pytest.approx(2000 * 0.75 * 1.8)
    assert check_of(result, "load_shock").demand == pytest.approx(2700 * 0.25 * 1.8 + 900)


@pytest.mark.parametrize(("stiffness", "status"), [(None, "unchecked"), (74_000, "consult"), (12_000, "pass"), (500_000, "pass")])
def test_a_start_on_the_mains(stiffness, status):
    # √(74 000 · 4 / 3) / 2π is 50 Hz.
    duty = MOTOR | {"start_torque": 2000, "stiffness": stiffness}
    assert check_of(result_of(duty), "mains_start").status == status
    assert "mains_start" not in [check.id for check in result_of(duty, supply="converter").checks]


def test_a_lists_idle_speed_is_the_lowest_speed_unless_the_list_describes_engines(tmp_path):
    def duty_of(headings, cells):
        (path := tmp_path / "list.csv").write_text(
            f"power,speed,driver,k1,Train,Fuel,{headings}\n500,1500,engine,1.5,A,diesel,{cells}\n"
        )
        drives = read_table(open_list(path.read_bytes(), calc.load_catalogs()), {}, {})
        return [column.field for column in drives.columns][4:]

    assert duty_of("Idle speed", "700") == ["", "fuel", "min_speed"]
    assert duty_of("Idle speed,Displacement [l]", "700,16") == ["", "fuel", "idle_speed", "displacement"]
