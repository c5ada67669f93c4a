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


def test_readings_that_do_not_add_up_are_pointed_out():
    assert mentions(calc.align(**DIALS | {"rim": "0 0.1 -0.2 0.1"}).warnings, "Rim dial", "loose")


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
