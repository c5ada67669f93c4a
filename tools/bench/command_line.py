"""`coupling batch` on long lists."""

import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from subprocess import DEVNULL

import psutil

from calc.batch.project.project import MAX_REPORTED
from sitegen.project import ROOT
from tools.bench.figures import Bench, BenchFigure, drive_list


def _peak_bytes(process: psutil.Popen) -> int:
    """Of the process and its children together, until it ends. Pages that they share count for each."""
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            process.wait(0.1)
    return peak


def _run(rows: int, *options: str, writes: str = "sized.csv") -> tuple[float, float, int]:
    """Seconds, megabytes, and the lines of what it `writes`."""
    with tempfile.TemporaryDirectory() as scratch:
        source, target = Path(scratch, "plant.csv"), Path(scratch, writes)
        source.write_text(drive_list(rows), newline="")
        output = "--report" if target.suffix == ".html" else "-o"
        command, started = [sys.executable, "-m", "calc", "batch", str(source), *options, output, str(target)], time.monotonic()
        peak = _peak_bytes(psutil.Popen(command, cwd=ROOT, stdout=DEVNULL, stderr=DEVNULL))
        return time.monotonic() - started, peak / 1e6, len(target.read_bytes().splitlines()) if target.exists() else 0


def _whole(rows: int, *options: str, writes: str = "sized.csv") -> tuple[float, float]:
    seconds, megabytes, lines = _run(rows, *options, writes=writes)
    if lines <= rows:
        raise RuntimeError("The list was not sized whole.")
    return seconds, megabytes


def measure_batch(_: Bench) -> Iterator[BenchFigure]:
    short, (long, megabytes) = _whole(1000)[0], _whole(10_000)
    yield BenchFigure("1,000 drives on the command line", short, "s")
    yield BenchFigure("  standardised, as a multiple of that", _whole(1000, "--standardise")[0] / short, "", 3)
    yield BenchFigure("10,000 drives", long, "s", 15)
    yield BenchFigure("  as a multiple of the time for 1,000", long / short, "", 11)
    yield BenchFigure("  peak memory of all its processes", megabytes, "MB", 300)
    yield BenchFigure(f"A report of {MAX_REPORTED} drives, its limit", _whole(MAX_REPORTED, writes="report.html")[0], "s")
    seconds, _megabytes, lines = _run(10_000, writes="report.html")
    if lines:
        raise RuntimeError("A report past its limit was not refused.")
    yield BenchFigure("  refusing one of 10,000", seconds, "s", 2)
