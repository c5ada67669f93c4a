"""Alignment, against readings from a simulation of two shafts in space."""

import json
import random

import numpy as np
import pytest

import calc
from tests.support import DATA, coupling, flags, label, mentions, printed_table

CASES = json.loads((DATA / "alignment-cases.json").read_text(encoding="utf-8"))
LASER = {"vertical_offset": 0, "vertical_slope": 0, "horizontal_offset": 0, "horizontal_slope": 0, "speed": 1480}
DIALS = {"rim": "0 -0.1 -0.2 -0.1", "face": "0 0 0 0", "face_diameter": 200, "front_foot": 200, "rear_foot": 500, "speed": 1480}
CLOCK = np.array([[0, 1, 0], [0, 0, 1], [0, -1, 0], [0, 0, -1]])  # x, up, right


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["fields"]["method"])
def test_case(case):
    found = calc.align(**case["fields"]).to_dict()
    for name, expected in case["expect"].items():
        assert found[name] == (expected if isinstance(expected, str) else pytest.approx(expected, abs=0.01)), name


def radial(carrier, target, x, radius=80):
    """A dial that turns with one axis and touches a cylinder around the other. An axis is a point and a direction."""
    readings = []
    for outward in CLOCK:
        outward = outward - carrier[1] * (outward @ carrier[1])  # noqa: PLW2901
        start = carrier[0] + carrier[1] * x - target[0]
        across, away = (each - target[1] * (each @ target[1]) for each in (outward, start))
        readings.append(max(np.roots([across @ across, 2 * across @ away, away @ away - radius**2])))
    return [float(each - readings[0]) for each in readings]


def measured(method, front, rear, feet):
    """The fields for a machine whose axis is at `front` and `rear` (up, right) above its feet."""
    direction = np.array([feet[1] - feet[0], *(rear - front)])
    direction /= np.linalg.norm(direction)
    moved, fixed = (np.array([feet[0], *front]) - direction * feet[0] / direction[0], direction), (np.zeros(3), np.eye(3)[0])
    if method == "reverse":
        return {"on_moved": radial(fixed, moved, 90), "moved_plane": 90, "on_fixed": radial(moved, fixed, -70), "fixed_plane": 70}
    # The face is square to the moved axis, and pushes the plunger in as it comes nearer.
    nearer = [float((80 * outward - moved[0]) @ direction / direction[0]) for outward in CLOCK]
    return {"rim": radial(fixed, moved, 0), "face": [each - nearer[0] for each in nearer], "face_diameter": 160}


@pytest.mark.parametrize("seed", range(20))
def test_the_moves_bring_a_simulated_machine_into_line(seed):
    draw, method = random.Random(seed), ("reverse", "rim_face")[seed % 2]
    feet, growth = (draw.uniform(150, 400), draw.uniform(600, 1200)), draw.uniform(-0.3, 0.3)
    front, rear = (np.array([draw.uniform(-1.5, 1.5), draw.uniform(-1.5, 1.5)]) for _ in range(2))
    job = {"front_foot": feet[0], "rear_foot": feet[1], "growth": growth, "speed": 2950}
    before = calc.align(**job, **measured(method, front, rear, feet))
    front += (before.vertical.front, before.horizontal.front)
    rear += (before.vertical.rear, before.horizontal.rear)
    assert [*front, *rear] == pytest.approx([-growth, 0, -growth, 0], abs=0.005)
    assert (before.verdict, calc.align(**job, **measured(method, front, rear, feet)).verdict) == ("realign", "ok")


@pytest.mark.parametrize(
    "changes",
    [
        {"rim": "0 -10 -20 -10", "reading_unit": "hundredths"},
        {"rim": "0; −3.937; −7.874; −3.937", "reading_unit": "mils"},
        {"rim": "0 -0,1 -0,2 -0,1", "language": "de"},
        {"rim": "0, -0.1 mm, -0.2 mm, -0.1 mm", "reading_unit": "mils"},
        {"rim": "0 -12.5 -25 -12.5", "sag": "-5", "reading_unit": "hundredths"},
        {"rim": "0.5 0.4 0.3 0.4"},
    ],
    ids=label,
)
def test_ways_to_write_the_same_readings(changes):
    found = calc.align(**DIALS | changes)
    assert (found.vertical.front, found.horizontal.front, found.warnings) == (pytest.approx(-0.1, abs=1e-4), 0, [])


def test_both_planes_count_together():
    (radial_check, _) = calc.align(**LASER).checks
    each = {"vertical_offset": 0.8 * radial_check["target"], "horizontal_offset": 0.8 * radial_check["target"]}
    assert [calc.align(**LASER | dict([one])).verdict for one in each.items()] == ["ok", "ok"]
    assert calc.align(**LASER | each).verdict == "realign"


def test_a_size_brings_its_own_limits():
    limit = next(float(row["dK_r"]) for row in printed_table("reibo/technical") if row["size"] == "200")
    (check, _) = calc.align(**LASER | {"vertical_offset": 0.05, "speed": 500}, series="reibo", size="200").checks
    assert check["utilisation"] == pytest.approx(0.05 / limit)


def test_without_a_speed_there_are_moves_and_no_verdict():
    found = calc.align(**DIALS | {"speed": None})
    assert (found.verdict, found.vertical.rear) == (None, pytest.approx(-0.1))


@pytest.mark.parametrize(
    "changes",
    [
        {"rim": "0 1 2"},
        {"rim": "0 1 2 x"},
        {"rim": "0 1 2 300"},
        {"face": None},
        {"rear_foot": 100},
        {"front_foot": None},
        {"power": 5},
    ],
    ids=label,
)
def test_refused(changes):
    with pytest.raises(calc.InputError) as caught:
        calc.align(**DIALS | changes)
    assert caught.value.fields.keys() == changes.keys()


def test_the_command():
    run = coupling("align", *flags(DIALS), "--growth", "0.05", "--series", "reibo", "--size", "200")
    assert "Take out 0.15 mm under the rear feet." in run.out.replace("\xa0", " ")
    assert coupling("align", *flags(DIALS), "--json").status == 1


INCHES = {"face_diameter": '8"', "front_foot": '12"', "rear_foot": '30"', "speed": 1775}
IN_MILS = {"rim": "0 -4 -10 -6", "face": "0 1 3 2"}


def refusal(**fields):
    with pytest.raises(calc.InputError) as caught:
        calc.align(**fields)
    return caught.value.fields


@pytest.mark.parametrize(
    "fields",
    [
        IN_MILS | {"reading_unit": "thou"},
        {"rim": "0 -4 -10 -6 mils", "face": "0 1 3 2 thou"},
        {"rim": "0 -4 -10 -6 mils", "face": "0 1 3 2"},
        {"rim": "0 -4 -10 ? thou", "face": "0; 1; 3; ? mils"},
        {"rim": "0 -.004 -.010 -.006", "face": "0 .001 .003 .002", "reading_unit": "in"},
        {"rim": "0 -4 ? -6", "face": [0, 1, 3, None], "reading_unit": "mils"},
        IN_MILS | {"reading_unit": "mils", "distance_unit": "inches", "face_diameter": 8, "front_foot": 12, "rear_foot": "30"},
        {"rim": "0 -2 -6 -4", "face": "0 1 3 2", "reading_unit": "mils", "growth": 2},
        {"rim": "0 -5 -12 -7", "face": "0 1 3 2", "reading_unit": "mils", "sag": "2"},
        {
            "vertical_offset": "5 mils",
            "vertical_slope": "-0.375 mils/in",
            "horizontal_offset": 1,
            "horizontal_slope": "-0.125 mrad",
        },
        {"vertical_offset": 5, "vertical_slope": 0.375, "vertical_gap": "top", "reading_unit": "mils", "slope_unit": "mils/in"}
        | {"horizontal_offset": 1, "horizontal_slope": "0,125 mm/m", "horizontal_gap": "rechts"},
    ],
    ids=label,
)
def test_ways_to_write_one_job_in_inches(fields):
    # 5 mils high, falling 3 mils in 8 in; 1 mil to the right, turning left by 1 mil in 8 in.
    found = calc.align(**INCHES | fields)
    moves = [found.vertical.front, found.vertical.rear, found.horizontal.front, found.horizontal.rear]
    assert [move / 0.0254 for move in moves] == pytest.approx([-5 + 4.5, -5 + 11.25, -1 + 1.5, -1 + 3.75], abs=1e-3)
    assert "mils" in found.moves[0]


@pytest.mark.parametrize(
    ("fields", "asked"),
    [
        (INCHES | {"rim": "0 -.005 -.018 -.013", "face": "0 .001 .005 .004"}, "reading_unit"),
        (INCHES | {"vertical_offset": 0.004, "vertical_slope": 0}, "reading_unit"),
        (DIALS | {"growth": "6 mils"}, "reading_unit"),
        (INCHES | {"vertical_offset": "4 mils", "vertical_slope": 0.5}, "slope_unit"),
        (INCHES | {"vertical_offset": 4, "vertical_slope": 0.5, "reading_unit": "mils"}, "slope_unit"),
        (IN_MILS | {"reading_unit": "mils", "face_diameter": 10, "front_foot": 12, "rear_foot": 30}, "distance_unit"),
        (DIALS | {"rim": "0 -35 -72 -37"}, "rim"),
    ],
    ids=label,
)
def test_a_unit_that_is_in_doubt_is_asked_for(fields, asked):
    assert refusal(**fields).keys() == {asked}


def test_a_comma_in_a_reading_is_a_decimal_mark():
    assert calc.align(**DIALS | {"rim": "0 1,250 2,500 1,250", "reading_unit": "mils"}).vertical.offset == pytest.approx(-0.03175)


def test_the_side_on_which_the_gap_is_open_outweighs_a_sign():
    for slope in (0.05, -0.05):
        found = calc.align(**LASER | {"vertical_slope": slope, "vertical_gap": "top", "front_foot": 200, "rear_foot": 600})
        assert found.vertical.rear == pytest.approx(0.3)  # open at the top: the rear feet are too low


def test_one_plane_gives_its_moves_and_never_says_aligned():
    for rim, verdict in (("0 ? -0.02 ?", None), ("0 -0.4", "realign")):
        found = calc.align(**DIALS | {"rim": rim, "face": "0 ? 0 ?"})
        assert (found.verdict, len(found.moves), found.horizontal.front) == (verdict, 2, None)
        assert mentions(found.warnings, "top and bottom")


@pytest.mark.parametrize("rim", ["0 0.1 -0.2 0.1", "5 5.2 5 5.2"])
def test_readings_that_do_not_add_up_give_no_verdict_and_no_moves(rim):
    found = calc.align(**DIALS | {"rim": rim})
    assert (found.verdict, found.moves, found.checks, found.vertical.front, found.horizontal.rear) == (None, [], [], None, None)
    assert mentions(found.warnings, "Rim dial", "loose")


def test_a_move_of_centimetres_asks_about_the_unit():
    assert mentions(calc.align(**DIALS | {"rim": "0 -12 -24 -12"}).warnings, "12", "unit")


def test_two_dials_in_all_but_one_plane_are_refused():
    dials = {"on_moved": "0 1 2 1", "on_fixed": "0 0 0 0", "moved_plane": 1e-300, "fixed_plane": 1e-300}
    assert refusal(**dials).keys() == {"fixed_plane"}


def test_a_name_for_two_builds_or_for_another_make_does_not_block_the_result():
    own, both, usual = (calc.align(**DIALS, **each) for each in ({"series": "mcf-w", "size": "58"}, {"size": "MCF 58"}, {}))
    assert both.checks == own.checks != usual.checks
    other = calc.align(**DIALS, size="ROTEX 65")
    assert other.checks == usual.checks
    assert mentions(other.warnings, "ROTEX 65", "usual targets")
    assert refusal(**DIALS, size="58").keys() == {"size"}
