"""From opening the finder to its first live result, beside a stock `loadPyodide()`."""

import gzip
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, Playwright

from sitegen.node import packages
from tools.bench.figures import Figure
from tools.browsers import chromium
from tools.host import Host

RUNS = 7
_STOCK_PAGE = """<script>
new Worker("worker.mjs", { type: "module" }).onmessage = () => document.dispatchEvent(new Event("calculated"));
</script>"""
_STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide()).runPython("import csv, dataclasses, json, math, re");
postMessage("ready");"""
_STOPWATCH = "window.firstResult = new Promise((done) => document.addEventListener('calculated', () => done(performance.now())))"


@contextmanager
def _browser(playwright: Playwright, profile: str) -> Iterator[Page]:
    with playwright.chromium.launch_persistent_context(profile, executable_path=chromium()) as context:
        page = context.pages[0]
        page.add_init_script(_STOPWATCH)
        page.wait_for_timeout(1000)  # the browser's own start is not ours
        yield page


def _seconds_to_result(page: Page, address: str) -> float:
    page.goto(address, wait_until="commit")
    return float(page.evaluate("firstResult")) / 1000


def _stock_site(folder: Path) -> Path:
    shutil.copytree(packages() / "pyodide", folder, dirs_exist_ok=True)
    (folder / "index.html").write_text(_STOCK_PAGE)
    (folder / "worker.mjs").write_text(_STOCK_WORKER)
    return folder


def measure_start(playwright: Playwright, site: Path) -> Iterator[Figure]:
    stock, first, again = [], [], []
    with tempfile.TemporaryDirectory() as scratch, Host(_stock_site(Path(scratch))) as plain, Host(site) as ours:
        for _ in range(RUNS):
            with tempfile.TemporaryDirectory() as profile, _browser(playwright, profile) as page:
                stock.append(_seconds_to_result(page, plain.url))
            with tempfile.TemporaryDirectory() as profile:
                with _browser(playwright, profile) as page:
                    ours.served.clear()
                    first.append(_seconds_to_result(page, f"{ours.url}en/select.html"))
                    downloaded = dict(ours.served)
                    page.wait_for_selector("[data-offline-ready]")
                with _browser(playwright, profile) as page:
                    again.append(_seconds_to_result(page, f"{ours.url}en/select.html"))
    files = [(site / ours.file_name(path)).read_bytes() for path in downloaded]
    yield Figure("Stock loadPyodide()", median(stock), "s")
    yield Figure("First visit, to the first live result", median(first), "s")
    yield Figure("  as a share of the stock start", median(first) / median(stock), "", 0.6)
    yield Figure("Return visit, in a browser started anew", median(again), "s")
    yield Figure("  as a share of the stock start", median(again) / median(stock), "", 0.4)
    yield Figure("Download, from a host that compresses nothing", sum(downloaded.values()) / 1e6, "MB", 6.0)
    yield Figure("Download, gzipped", sum(min(len(file), len(gzip.compress(file))) for file in files) / 1e6, "MB", 6.0)
