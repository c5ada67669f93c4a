import argparse
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from calc import load_catalogs
from calc.report.publisher.settings import Publisher
from sitegen.steps import build_site
from tools.bench import command_line, in_use, release, start_up, vibration
from tools.bench.figures import Bench

PARTS = {
    "download": start_up.measure_download,
    "start": start_up.measure_start,
    "click": start_up.measure_click,
    "field": in_use.measure_field,
    "memory": in_use.measure_memory,
    "solver": vibration.measure_solver,
    "vibration": in_use.measure_vibration,
    "reading": in_use.measure_reading,
    "list": in_use.measure_list,
    "batch": command_line.measure_batch,
    "release": release.measure_against_release,
}


def main() -> int:
    parser = argparse.ArgumentParser("build.py bench", description="Measure start-up and speed. Exits with 1 on a missed target.")
    parser.add_argument("figures", nargs="*", metavar="FIGURE", help=f"only these: {', '.join(PARTS)}")
    parser.add_argument("--runs", type=int, default=7, help="how many starts a median is taken of (7)")
    parser.add_argument("--site", type=Path, metavar="DIR", help="a site that is already built")
    arguments, missed = parser.parse_args(), False
    if unknown := [name for name in arguments.figures if name not in PARTS]:
        parser.error(f"no figure {unknown[0]}; there are {', '.join(PARTS)}")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        bench = Bench(playwright, arguments.site or Path(scratch), max(1, arguments.runs))
        if not arguments.site and not (arguments.figures and {"batch", "solver", "release"}.issuperset(arguments.figures)):
            build_site(load_catalogs(), Publisher(), bench.site)
        for name in arguments.figures or PARTS:
            # Whole, so that a part's browser is closed before anything else can go wrong.
            figures = list(PARTS[name](bench))
            print(*figures, sep="\n", flush=True)
            missed |= any(figure.is_missed for figure in figures)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
