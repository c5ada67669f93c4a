"""Random trains, from the tables to the checks, against an independent solver on a dense grid of speeds."""

import random

import numpy as np
import opentorsion as ot
import pytest

from tests.support import check_of, printed_table, result_of

PSI = {"HN": 0.4, "WN": 0.6, "NN": 1.0, "SN": 1.2}


def random_train(seed):
    """A duty, with its inertias, the stiffness of each spring and ψ."""
    draw = random.Random(seed)
    table = ("f2k", "d-f2k", "r-tk")[seed % 3]
    drawn = draw.choice([row for row in printed_table(f"itok/{table}-dimensions") if row["J1"]])
    row = draw.choice([row for row in printed_table(f"itok/{table}") if row["size"] == drawn["size"]])
    rating, top = float(row["T_KN"]), draw.randint(600, 2200)
    first, last = (rating * 10 ** draw.uniform(-4, -2) for _ in range(2))
    orders = {
        order: round(rating * draw.uniform(0.02, 0.3)) for order in draw.sample([0.5, 1, 1.5, 2, 3, 4.5, 6], draw.randint(1, 3))
    }
    duty = {"series": f"itok-{table}", "size": row["size"], "element": row["element"], "torque": rating / 3}
    duty |= {"speed": top, "min_speed": top * draw.uniform(0.1, 0.9), "inertia1": first, "inertia2": last}
    duty |= {"excitation": [f"{order}:{amplitude}" for order, amplitude in orders.items()]}
    duty |= {"excitation_side": draw.choice(["drive", "load"])}
    inertias = [float(drawn[name]) for name in ("J1", "J2", "J3") if name in drawn]
    inertias[0] += first
    inertias[-1] += last
    return duty, orders, inertias, float(row["C_T"]) * (len(inertias) - 1), PSI[row["element"]]


def assembly_of(inertias, stiffness):
    shafts = [ot.Shaft(node, node + 1, k=stiffness) for node in range(len(inertias) - 1)]
    return ot.Assembly(shafts, disk_elements=[ot.Disk(node, inertia) for node, inertia in enumerate(inertias)])


def maxima(duty, orders, inertias, stiffness, psi, points=500):
    """Of the worst spring's torque, the same with S_f, its heat, and the heat of all springs."""
    assembly, loss = assembly_of(inertias, stiffness), psi / (2 * np.pi)
    speeds = np.geomspace(duty["min_speed"], duty["speed"], points)
    torque = weighted = heat = 0
    for order, amplitude in orders.items():
        hertz = order * speeds / 60
        forces = np.zeros((len(inertias), len(speeds)), complex)
        forces[0 if duty["excitation_side"] == "drive" else -1] = amplitude
        angles, _ = assembly.ss_response(forces, 2 * np.pi * hertz, C_func=lambda omega: assembly.K * loss / omega)
        twist = np.abs(np.diff(angles, axis=0))
        # The twist gives only the elastic part of the torque.
        each = stiffness * twist * np.hypot(1, loss)
        torque, weighted = torque + each, weighted + each * np.sqrt(np.maximum(hertz / 10, 1))
        # By its definition, ψ is the share of the elastic energy that a cycle loses.
        heat = heat + psi * stiffness * twist**2 / 2 * hertz
    return torque.max(), weighted.max(), heat.max(), heat.sum(axis=0).max()


@pytest.mark.parametrize("seed", range(12))
def test_random_train(seed):
    duty, orders, inertias, stiffness, psi = random_train(seed)
    result = result_of(duty)
    squares, _ = assembly_of(inertias, stiffness).undamped_modal_analysis()
    assert result.vibration["natural_frequencies"] == pytest.approx(np.sqrt(np.sort(squares.real)[1:]) / (2 * np.pi), rel=1e-6)
    scattered = [maxima(duty, orders, inertias, stiffness * share, psi, points=250) for share in np.linspace(0.8, 1.2, 11)]
    nominal = maxima(duty, orders, inertias, stiffness, psi, points=1000)
    assert result.vibration["max_vibratory_torque"] == pytest.approx(nominal[0], rel=0.005)
    assert result.vibration["max_power_loss"] == pytest.approx(nominal[3], rel=0.005)
    _, weighted, heat, _ = np.max(scattered, axis=0)
    assert check_of(result, "vibration").demand == pytest.approx(weighted * 1.25, rel=0.02)
    assert check_of(result, "heat").demand == pytest.approx(heat, rel=0.04)


@pytest.mark.parametrize("seed", range(2, 36, 3))
def test_passing_the_resonances_of_three_masses(seed):
    duty, _, inertias, stiffness, psi = random_train(seed)
    # Order 12 meets both modes well below 2000 1/min. An engine starts without load.
    passing = duty | {"driver": "engine", "excitation": "12:100", "speed": 2000, "min_speed": None}
    torque, *_ = maxima(duty | {"min_speed": 10, "speed": 2000}, {12: 100}, inertias, stiffness, psi, points=3000)
    assert check_of(result_of(passing), "passing_resonance").demand == pytest.approx(torque * 1.25, rel=0.002)
