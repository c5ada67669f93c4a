"""`coupling batch` on long lists."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from sitegen.project import ROOT
from tools.bench.figures import Figure, drive_list

# A child inherits its parent's peak memory on Linux, so a small process stands between.
_PEAK_OF_CHILD = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == 'darwin' else 1024))"
)


def _run(rows: int) -> tuple[float, float]:
    """Seconds and megabytes."""
    with tempfile.TemporaryDirectory() as scratch:
        source, target = Path(scratch, "plant.csv"), Path(scratch, "sized.csv")
        source.write_text(drive_list(rows), newline="")
        command, started = [sys.executable, "-m", "calc", "batch", str(source), "-o", str(target)], time.monotonic()
        peak = subprocess.check_output([sys.executable, "-c", _PEAK_OF_CHILD, *command], cwd=ROOT)
        seconds = time.monotonic() - started
        if len(target.read_bytes().splitlines()) <= rows:
            raise RuntimeError("The list was not sized whole.")
        return seconds, int(peak) / 1e6


def measure_command_line() -> Iterator[Figure]:
    (short, _), (long, megabytes) = _run(1000), _run(10_000)
    yield Figure("1,000 drives on the command line", short, "s")
    yield Figure("10,000 drives", long, "s", 30)
    yield Figure("  as a multiple of the time for 1,000", long / short, "", 11)
    yield Figure("  peak memory", megabytes, "MB", 300)
