import argparse
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from calc import load_catalogs
from calc.report.publisher import Publisher
from sitegen.steps import build_site
from tools.bench.command_line import measure_command_line
from tools.bench.in_use import measure_use
from tools.bench.start_up import measure_start


def main() -> int:
    parser = argparse.ArgumentParser("build.py bench", description="Measure start-up and speed. Exits with 1 on a missed target.")
    parser.add_argument("--only", choices=("start", "use", "batch"), help="one part of it")
    only, missed = parser.parse_args().only, False
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Path(scratch)
        build_site(load_catalogs(), Publisher(), site)
        parts = {"start": measure_start(playwright, site), "use": measure_use(playwright, site), "batch": measure_command_line()}
        for name, part in parts.items():
            # Whole, so that a part's browser is closed before anything else can go wrong.
            figures = list(part) if only in (None, name) else []
            print(*figures, sep="\n", end="\n" * bool(figures), flush=True)
            missed |= any(figure.is_missed for figure in figures)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
