"""Choosing among all flywheel couplings, beside openTorsion solving one of them at one stiffness."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from statistics import median

import numpy as np
import opentorsion as ot

import calc
from tools.bench.figures import Bench, BenchFigure

_ORDERS, _SPEEDS = np.arange(1, 25) / 2, np.linspace(1400, 1575, 200)
_ENGINE = {"power": 500, "speed": 1500, "driver": "engine", "cylinders": 6, "displacement": 16, "idle_speed": 800, "k1": 1.4}
_ENGINE |= {"min_speed": 1450, "max_speed": 1575, "arrangement": "flywheel"}
_CYLINDERS = "".join(f"cylinder {number},0.08,{2.6 + number / 10}e6,,engine\n" for number in range(1, 7))
_TWELVE = (
    f"mass,inertia,stiffness,reduction,excitation\npulley,0.12,2e6,,\n{_CYLINDERS}flywheel,4.5,coupling,,\n"
    "gear input,0.14,2.5e6,,\npinion,0.04,,,\nwheel,0.5,3e5,2.15,\nload,30,,2.15,4:2%"
)
DATA_SHEET: dict[str, object] = _ENGINE | {"inertia1": 4.5, "inertia2": 9}
TWELVE_MASSES: dict[str, object] = _ENGINE | {"train": _TWELVE}


def _milliseconds(work: Callable[[], object], runs: int) -> float:
    """Of CPU time, after one run that loads what it needs."""
    work()
    times = []
    for _ in range(runs):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return 1000 * median(times)


def _opentorsion(masses: int) -> None:
    shafts = [ot.Shaft(node, node + 1, k=40_000) for node in range(masses - 1)]
    assembly = ot.Assembly(shafts, disk_elements=[ot.Disk(node, 4.0) for node in range(masses)])
    forces = np.zeros((masses, len(_SPEEDS)), complex)
    forces[0] = 100
    for order in _ORDERS:
        assembly.ss_response(forces, order * _SPEEDS * np.pi / 30, C_func=lambda omega: assembly.K * 0.16 / omega)


def _choose(duty: dict[str, object]) -> None:
    calc.select(language="en", catalogs=None, **duty).to_dict()


def measure_solver(bench: Bench) -> Iterator[BenchFigure]:
    for name, duty, masses, share in (
        ("an engine's data sheet", DATA_SHEET, 2, 0.5),
        ("twelve masses", TWELVE_MASSES, 12, 2),
        ("them, 1200 to 1800 1/min", TWELVE_MASSES | {"min_speed": 1200, "max_speed": 1800}, 12, 2),
    ):
        ours, theirs = (_milliseconds(work, bench.runs) for work in (partial(_choose, duty), partial(_opentorsion, masses)))
        yield BenchFigure(f"All flywheel couplings for {name}", ours, "ms")
        yield BenchFigure(f"  as a share of openTorsion's {theirs:.0f} ms for one", ours / theirs, "", share)
