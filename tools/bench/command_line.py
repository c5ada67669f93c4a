"""`coupling batch` on long lists."""

import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from subprocess import DEVNULL

import psutil

from sitegen.project import ROOT
from tools.bench.figures import Bench, Figure, drive_list


def _peak_bytes(process: psutil.Popen) -> int:
    """Of the process and its children together, until it ends. Pages that they share count for each."""
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            process.wait(0.1)
    return peak


def _run(rows: int) -> tuple[float, float]:
    """Seconds and megabytes."""
    with tempfile.TemporaryDirectory() as scratch:
        source, target = Path(scratch, "plant.csv"), Path(scratch, "sized.csv")
        source.write_text(drive_list(rows), newline="")
        command, started = [sys.executable, "-m", "calc", "batch", str(source), "-o", str(target)], time.monotonic()
        peak = _peak_bytes(psutil.Popen(command, cwd=ROOT, stdout=DEVNULL, stderr=DEVNULL))
        seconds = time.monotonic() - started
        if len(target.read_bytes().splitlines()) <= rows:
            raise RuntimeError("The list was not sized whole.")
        return seconds, peak / 1e6


def measure_batch(_: Bench) -> Iterator[Figure]:
    short, (long, megabytes) = _run(1000)[0], _run(10_000)
    yield Figure("1,000 drives on the command line", short, "s")
    yield Figure("10,000 drives", long, "s", 15)
    yield Figure("  as a multiple of the time for 1,000", long / short, "", 11)
    yield Figure("  peak memory of all its processes", megabytes, "MB", 300)
