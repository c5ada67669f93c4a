"""The running calculator: recalculation, memory, page changes and a drive list."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from playwright.sync_api import Page

from tools.bench.figures import Bench, BenchFigure, drive_list
from tools.bench.vibration import DATA_SHEET, TWELVE_MASSES
from tools.browsers import chromium
from tools.host import Host

_READY = '[data-state="ready"]'
# Put before the worker's own code, so that Python's heap can be seen from outside.
_SHOW_HEAP = b"""{ const real = WebAssembly.instantiate;
WebAssembly.instantiate = async (module, imports) => {
  const made = await real(module, imports);
  self.heap ??= made.exports?.memory ?? imports?.env?.memory;
  return made;
}; }"""

_ENQUIRY = """Dear Sir or Madam,

please quote a coupling for our cooling water pump P-{power}. The motor has {power} kW at 1480 rpm, 400 V, 50 Hz, and starts
direct on line about 10 times per hour. The motor shaft is 55 mm, the pump shaft 48 mm, with 140 mm between the shaft ends.
It runs 24 hours a day, at an ambient temperature of up to 40 °C. We need 2 pieces by the end of next month.

"""


def _edit(page: Page, powers: range) -> list[dict[str, float]]:
    return list(page.evaluate("(values) => timeEdits('power', values)", [str(power) for power in powers]))


def _megabytes(page: Page) -> tuple[float, float]:
    """Python's heap, and the page's."""
    session = page.context.new_cdp_session(page)
    session.send("HeapProfiler.collectGarbage")
    return page.workers[0].evaluate("heap.buffer.byteLength") / 1e6, session.send("Runtime.getHeapUsage")["usedSize"] / 1e6


@contextmanager
def _finder(bench: Bench) -> Iterator[Page]:
    with Host(bench.site) as host, bench.playwright.chromium.launch(executable_path=chromium()) as browser:
        host.faults["/worker.js"] = lambda reply: replace(reply, body=_SHOW_HEAP + reply.body)
        page = browser.new_page(service_workers="block", viewport={"width": 1440, "height": 900})
        page.add_init_script(path=Path(__file__).with_name("probe.js"))
        page.goto(f"{host.url}en/select.html")
        page.wait_for_selector(_READY)
        page.wait_for_timeout(1500)  # the snapshot is being stored
        yield page


def measure_field(bench: Bench) -> Iterator[BenchFigure]:
    edits = []
    for _ in range(bench.runs):
        with _finder(bench) as page:
            edits += _edit(page, range(10, 210, 2))
    yield BenchFigure("A changed field, to the finder's new result", median(edit["shown"] for edit in edits), "ms", 40)
    yield BenchFigure("  of which typing is held up", median(edit["typed"] for edit in edits), "ms")


def measure_memory(bench: Bench) -> Iterator[BenchFigure]:
    with _finder(bench) as page:
        _edit(page, range(10, 210, 2))
        before = _megabytes(page)
        _edit(page, range(1, 1001))
        after = _megabytes(page)
    yield BenchFigure("Growth of Python's heap in 1,000 recalculations", after[0] - before[0], "MB", 0)
    yield BenchFigure("Growth of the page's heap", after[1] - before[1], "MB")


def measure_vibration(bench: Bench) -> Iterator[BenchFigure]:
    for name, duty, target in (("An engine from its data sheet", DATA_SHEET, 300), ("Twelve masses", TWELVE_MASSES, 1000)):
        with _finder(bench) as page:
            page.evaluate("(duty) => { location.hash = duty }", urlencode(duty))
            page.wait_for_selector("[data-figure]", state="attached")
            edits = _edit(page, range(480, 520, 2))
        yield BenchFigure(f"{name} in the browser, with charts", median(edit["shown"] for edit in edits), "ms", target)


def measure_reading(bench: Bench) -> Iterator[BenchFigure]:
    with _finder(bench) as page:
        # Each text differs, as in use. The first also fetches the reader.
        texts = [(_ENQUIRY.format(power=power) * 10)[:3000] for power in range(11, 32)]
        first, *later = (page.evaluate("(text) => timeReading(text)", text) for text in texts)
    yield BenchFigure("3,000 characters of pasted text, read in the browser", median(later), "ms", 100)
    yield BenchFigure("  the first text, with loading the reader", first, "ms")


def measure_list(bench: Bench) -> Iterator[BenchFigure]:
    with _finder(bench) as page:
        starts: list[str] = []
        page.on("worker", lambda worker: starts.append(worker.url))
        page.click('header a[href$="batch.html"]')
        page.wait_for_selector(f"cs-drive-list{_READY}")
        seconds = page.evaluate("(text) => timeList(text)", drive_list(500)) / 1000
    yield BenchFigure("500 drives in the browser", seconds, "s", 10)
    yield BenchFigure("Further starts of Python on moving to another page", len(starts), "", 0)
