"""From opening the finder to its first live result, beside a stock `loadPyodide()`."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, Playwright

from sitegen.runtime.node import packages
from tools.bench.figures import Bench, BenchFigure
from tools.browsers import chromium
from tools.host import Host, NetworkLine

_ON_THE_HOME_PAGE = 6000  # milliseconds
_STOCK_PAGE = """<script>
new Worker("worker.mjs", { type: "module" }).onmessage = () => document.dispatchEvent(new Event("calculated"));
</script>"""
_STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide()).runPython("import csv, dataclasses, json, math, re");
postMessage("ready");"""


@contextmanager
def _browser(playwright: Playwright, profile: str) -> Iterator[Page]:
    with playwright.chromium.launch_persistent_context(profile, executable_path=chromium()) as context:
        page = context.pages[0]
        page.add_init_script(path=Path(__file__).with_name("probe.js"))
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


def measure_download(bench: Bench) -> Iterator[BenchFigure]:
    with Host(bench.site) as host, tempfile.TemporaryDirectory() as profile, _browser(bench.playwright, profile) as page:
        _seconds_to_result(page, f"{host.url}en/select.html")
        downloaded = sum(dict(host.served).values())
    yield BenchFigure("Download, from a host that compresses nothing", downloaded / 1e6, "MB", 4.6)


def measure_start(bench: Bench) -> Iterator[BenchFigure]:
    stock, first, again = [], [], []
    with tempfile.TemporaryDirectory() as scratch, Host(_stock_site(Path(scratch))) as plain, Host(bench.site) as ours:
        for _ in range(bench.runs):
            with tempfile.TemporaryDirectory() as profile, _browser(bench.playwright, profile) as page:
                stock.append(_seconds_to_result(page, plain.url))
            with tempfile.TemporaryDirectory() as profile:
                with _browser(bench.playwright, profile) as page:
                    first.append(_seconds_to_result(page, f"{ours.url}en/select.html"))
                    page.wait_for_selector("[data-offline-ready]")
                with _browser(bench.playwright, profile) as page:
                    again.append(_seconds_to_result(page, f"{ours.url}en/select.html"))
    yield BenchFigure("Stock loadPyodide()", median(stock), "s")
    yield BenchFigure("First visit, to the first live result", median(first), "s")
    yield BenchFigure("  as a share of the stock start", median(first) / median(stock), "", 0.6)
    yield BenchFigure("Return visit, in a browser started anew", median(again), "s")
    yield BenchFigure("  as a share of the stock start", median(again) / median(stock), "", 0.33)


def measure_click(bench: Bench) -> Iterator[BenchFigure]:
    direct, clicks = [], []
    with Host(bench.site) as host:
        for _ in range(bench.runs):
            host.line = NetworkLine(megabits=10, milliseconds=40)
            with tempfile.TemporaryDirectory() as profile, _browser(bench.playwright, profile) as page:
                direct.append(_seconds_to_result(page, f"{host.url}en/select.html"))
            with tempfile.TemporaryDirectory() as profile, _browser(bench.playwright, profile) as page:
                page.goto(f"{host.url}en/index.html")
                clicks.append(page.evaluate("(at) => timeClick(at)", _ON_THE_HOME_PAGE) / 1000)
    yield BenchFigure("First visit at 10 Mbit/s and 40 ms", median(direct), "s")
    yield BenchFigure("  click on the finder after 6 s on the home page", median(clicks), "s", 0.5)
