"""Random trees with gears and branches: against openTorsion, and against matrices on a fine grid of speed and stiffness."""

import random

import numpy as np
import opentorsion as ot
import pytest

from tests.support import check_of, printed_table, result_of

PSI = {"HN": 0.4, "WN": 0.6, "NN": 1.0, "SN": 1.2}


class Tree:
    """A duty with a `train`, and the same as masses, shafts and forces at the coupling's speed."""

    def __init__(self, seed):
        draw, table = random.Random(seed), ("f2k", "r-tk")[seed % 2]
        drawn = draw.choice([row for row in printed_table(f"itok/{table}-dimensions") if row["J1"]])
        size = draw.choice([row for row in printed_table(f"itok/{table}") if row["size"] == drawn["size"]])
        rating, own = float(size["T_KN"]), [float(drawn[name]) for name in ("J1", "J2", "J3") if name in drawn]
        self.inertias, self.shafts, self.forces = [rating * 5e-4, rating * 3e-4], [], []
        lines, reductions = [f"m0,{self.inertias[0]},coupling,m1,,3:{rating / 9}"], [1, 1]
        self.forces.append((0, 3, rating / 9))
        for place in range(2, draw.randint(4, 9)):
            lines += self._branch(draw, place, rating, reductions)
        train = "\n".join(["mass,inertia,stiffness,to,reduction,excitation", *lines, f"m1,{self.inertias[1]},,,,"])
        self.inertias[0] += own[0]
        self.inertias[1] += own[-1]
        self.inertias += own[1:-1]
        middle = len(self.inertias) - 1
        self.springs = [(0, 1)] if len(own) == 2 else [(0, middle), (middle, 1)]
        self.stiffness, self.loss = float(size["C_T"]) * len(self.springs), PSI[size["element"]] / (2 * np.pi)
        top = draw.randint(500, 2000)
        self.duty = {"series": f"itok-{table}", "size": size["size"], "element": size["element"], "torque": rating / 3}
        self.duty |= {"speed": top, "min_speed": top * draw.uniform(0.3, 0.9), "train": train}

    def _branch(self, draw, place, rating, reductions):
        """A further mass on a shaft, perhaps behind a gear wheel of no inertia."""
        parent, inertia, stiffness = draw.randrange(place), rating * 10 ** draw.uniform(-5, -3), rating * 10 ** draw.uniform(1, 3)
        reduction = reductions[parent] * draw.choice([1, 1, 0.8, 2.5])
        order, amplitude = draw.choice([1, 2, 4, 6]), rating * draw.uniform(0.02, 0.1)
        reductions.append(reduction)
        self.inertias.append(inertia / reduction**2)
        self.shafts.append((place, parent, stiffness / reduction**2))
        self.forces.append((place, order / reduction, amplitude / reduction))
        return [f"m{place},{inertia},{stiffness},w{place},{reduction},{order}:{amplitude}", f"w{place},0,,m{parent},{reduction},"]

    def matrix(self, springs):
        found = np.zeros((len(self.inertias),) * 2)
        for one, other, stiffness in springs:
            found[np.ix_([one, other], [one, other])] += stiffness * np.array([[1, -1], [-1, 1]])
        return found

    def maxima(self, angles_of, speeds, share=1):
        """Torque, torque with S_f and heat of the worst spring. `angles_of` solves for a torque on one mass."""
        by_order, stiffness = {}, self.stiffness * share
        for mass, order, amplitude in self.forces:
            angles = angles_of(mass, amplitude, order * speeds * np.pi / 30)
            twists = np.abs([angles[one] - angles[other] for one, other in self.springs])
            by_order[round(order, 9)] = by_order.get(round(order, 9), 0) + twists
        torques = {order: stiffness * np.hypot(1, self.loss) * twists for order, twists in by_order.items()}
        weighted = sum(torque * np.sqrt(np.maximum(order * speeds / 600, 1)) for order, torque in torques.items())
        heat = sum(np.pi * self.loss * stiffness * twists**2 * order * speeds / 60 for order, twists in by_order.items())
        return sum(torques.values()).max(), weighted.max(), heat.max()

    def matrices(self, share=1):
        """The stiffness, and its imaginary part."""
        shafts, rubber = self.matrix(self.shafts), self.matrix((*ends, self.stiffness * share) for ends in self.springs)
        return shafts + rubber, shafts * 0.06 / (2 * np.pi) + rubber * self.loss


@pytest.mark.parametrize("seed", range(8))
def test_against_opentorsion(seed):
    tree = Tree(seed)
    springs = [*tree.shafts, *((*ends, tree.stiffness) for ends in tree.springs)]
    shafts = [ot.Shaft(min(one, other), max(one, other), k=stiffness) for one, other, stiffness in springs]
    assembly = ot.Assembly(shafts, disk_elements=[ot.Disk(node, inertia) for node, inertia in enumerate(tree.inertias)])

    def angles_of(mass, amplitude, omegas):
        forces = np.zeros((len(tree.inertias), len(omegas)), complex)
        forces[mass] = amplitude
        return assembly.ss_response(forces, omegas, C_func=lambda omega: losses / omega)[0]

    losses, found = tree.matrices()[1], result_of(tree.duty).vibration
    squares, _ = assembly.undamped_modal_analysis()
    assert found["natural_frequencies"] == pytest.approx(np.sqrt(np.sort(squares.real)[1:]) / (2 * np.pi), rel=1e-5)
    torque, _, _ = tree.maxima(angles_of, np.geomspace(tree.duty["min_speed"], tree.duty["speed"], 900))
    assert found["max_vibratory_torque"] == pytest.approx(torque, rel=0.01)


@pytest.mark.parametrize("seed", range(16))
def test_no_point_of_a_fine_grid_exceeds_the_reported_maximum(seed):
    tree = Tree(seed)
    speeds, inertias = np.geomspace(tree.duty["min_speed"], tree.duty["speed"], 700), np.diag(tree.inertias)

    def at(share):
        real, imaginary = tree.matrices(share)

        def angles_of(mass, amplitude, omegas):
            force = np.eye(len(inertias))[None, :, [mass]] * amplitude
            return np.linalg.solve(real + 1j * imaginary - omegas[:, None, None] ** 2 * inertias, force)[..., 0].T

        return tree.maxima(angles_of, speeds, share)

    _, weighted, heat = np.max([at(share) for share in np.linspace(0.8, 1.2, 17)], axis=0)
    result = result_of(tree.duty)
    assert 0.9999 < check_of(result, "vibration").demand / (1.25 * weighted) < 1.03
    assert 0.9999 < check_of(result, "heat").demand / heat < 1.06
