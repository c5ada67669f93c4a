"""The command line's CPU time, as a share of an earlier release's in the same run."""

import io
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median

from sitegen.project import ROOT
from tools.bench.figures import Bench, BenchFigure, drive_list

RELEASE = "4727723"
_SELECTION = ("select", "--power", "55", "--speed", "1480", "--application", "pump")
_MOST_LONG_RUNS = 3


def _unpack_release(folder: Path) -> bool:
    """False without git, or without that commit in its history."""
    try:
        command = ["git", "archive", "--format=zip", RELEASE, "calc", "catalogs"]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return False
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    return True


def _cpu_seconds(checkout: Path, arguments: Sequence[str]) -> float:
    """Of the command and its workers. Windows does not count a child's, so there it is the time that passes."""
    command = [sys.executable, "-m", "calc", *arguments]
    as_installed = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    before, started = os.times(), time.monotonic()
    run = subprocess.run(command, cwd=checkout, env=as_installed, capture_output=True, text=True, check=False)
    after = os.times()
    if run.returncode not in (0, 1) or "Traceback" in run.stderr:
        raise RuntimeError(f"coupling {arguments[0]} failed in {checkout}: {run.stderr}")
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return used or time.monotonic() - started


def _largest_train(file: Path) -> list[str]:
    """60 masses and 48 orders, from standstill to 3000 1/min."""
    rows = [f"mass {number},{0.05 + number % 7 * 0.03:.2f},{2 + number % 5 * 0.4:.1f}e6" for number in range(1, 61)]
    rows[29], rows[59] = "flywheel,4.5,coupling", "load,9,"
    file.write_text("\n".join(["mass,inertia,stiffness", *rows]), encoding="utf-8")
    orders = "; ".join(f"{half / 2:g}:{200 / half:.1f}" for half in range(1, 49))
    duty = "--power 500 --speed 1500 --min-speed 0 --max-speed 3000 --k1 1.4 --arrangement flywheel"
    return ["select", *duty.split(), "--train", str(file), "--excitation", orders, "--json"]


def measure_against_release(bench: Bench) -> Iterator[BenchFigure]:
    with tempfile.TemporaryDirectory() as name:
        scratch, checkouts = Path(name), [ROOT]
        if _unpack_release(scratch / "release"):
            checkouts.append(scratch / "release")
        else:
            print(f"There is no git history with commit {RELEASE} here, so the shares of its times are not measured.")
        for checkout in checkouts:
            _cpu_seconds(checkout, _SELECTION)  # compiles the bytecode
        (scratch / "plant.csv").write_text(drive_list(2000), newline="")
        batch, long_runs = (
            ["batch", str(scratch / "plant.csv"), "-o", str(scratch / "sized.csv")],
            min(bench.runs, _MOST_LONG_RUNS),
        )
        for title, arguments, runs, target in (
            ("One selection on the command line, CPU time", _SELECTION, bench.runs, 0.5),
            ("2,000 drives to CSV, CPU time", batch, long_runs, 0.65),
            ("60 masses, 48 orders, from 0 1/min, CPU time", _largest_train(scratch / "train.csv"), long_runs, 0.25),
        ):
            # In turn, so that a machine whose speed drifts treats both alike.
            times = [[_cpu_seconds(checkout, arguments) for checkout in checkouts] for _ in range(runs)]
            ours, *released = map(median, zip(*times, strict=True))
            yield BenchFigure(title, ours, "s")
            for theirs in released:
                yield BenchFigure(f"  as a share of {RELEASE}'s {theirs:.2f} s", ours / theirs, "", target)
