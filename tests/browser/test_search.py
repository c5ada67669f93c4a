"""The search finds whatever the site itself prints: every designation, order line and heading, of all series."""

import pytest
from playwright.sync_api import expect

import calc
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.explanation.order_line import order_line
from calc.quantities.wording import Wording
from calc.sizing.outcome import Outcome
from tests.browser.driving import search

# For each query, the addresses of its hits.
_HITS = """async ([queries, wantsAll]) => {
  const [input, found] = [document.querySelector('[name="query"]'), []];
  const settled = () => new Promise((resolve) => scheduler.postTask(resolve));
  for (const query of queries) {
    input.value = query;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await settled();
    if (wantsAll) document.querySelector("[data-more]:not([hidden])")?.click();
    await settled();
    found.push([...document.querySelectorAll("[data-hits] a")].map((link) => link.href));
  }
  return found;
}"""
# Each heading, and whether it is one of a calculator's. The heading of a dialog is not on the page.
_HEADINGS = """async (address) => {
  const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  const headings = [...page.querySelectorAll("#content :is(h1, h2, h3, h4):not(dialog *)")];
  return headings.map((each) => [each.textContent.trim(), Boolean(each.closest("cs-calculator"))]);
}"""


def open_search(page, host, language):
    page.goto(f"{host.url}{language}/index.html")
    expect(search(page, "RB 225")).to_be_visible()


def printed_for(series, catalog, words):
    """Each size's name, its designation in each grade, and the order line of each that takes the series' example."""
    for size in series.sizes:
        yield size.name, f"{series.family.maker} {series.name} {size.name}"
        for variant in size.elements.values() or [size]:
            yield size.name, series.designation_of(variant, {})
        duty = {**series.example, "series": series.id, "size": size.name}
        for fields in (duty, {name: value for name, value in duty.items() if not name.startswith("shaft")}):
            reader = DutyReader({name: Typed(value, "link") for name, value in fields.items()}, catalog)
            if not reader.problems and (line := order_line(Outcome(series, reader.duty), words)):
                yield size.name, line
                break


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_designation_and_order_line_leads_to_its_size(page, plain_host, language):
    catalog = calc.load_catalogs()
    wanted = {
        text: f"series/{series.id}.html#size-{size.lower()}"
        for series in catalog.series.values()
        for size, text in printed_for(series, catalog, Wording(language))
    }
    assert len(wanted) > 2 * sum(len(series.sizes) for series in catalog.series.values())
    open_search(page, plain_host, language)
    found = dict(zip(wanted, page.evaluate(_HITS, [list(wanted), False]), strict=True))
    assert {text: hits[:1] for text, hits in found.items() if not (hits and hits[0].endswith(wanted[text]))} == {}


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_heading_leads_to_its_page_and_every_hit_to_a_place(page, plain_host, site, language):
    open_search(page, plain_host, language)
    paths = [path.relative_to(site).as_posix() for path in (site / language).rglob("*.html")]
    pages_of = {}
    for path in (path for path in paths if not path.endswith(("/embed.html", "/print.html", "/datasheet.html"))):
        for text, is_of_a_calculator in page.evaluate(_HEADINGS, plain_host.url + path):
            pages_of.setdefault(text, set()).add("" if is_of_a_calculator else path)
    assert len(pages_of) > 100
    found = dict(zip(pages_of, page.evaluate(_HITS, [list(pages_of), True]), strict=True))
    assert [
        (text, path) for text, paths in pages_of.items() for path in paths if not any(path in hit for hit in found[text])
    ] == []
    texts = {path: (site / path).read_text("utf-8") for path in paths}
    places = {hit.removeprefix(plain_host.url).partition("#")[::2] for hits in found.values() for hit in hits if "=" not in hit}
    assert [(path, anchor) for path, anchor in places if anchor and f'id="{anchor}"' not in texts[path]] == []


def test_everyday_words_plurals_and_all_hits(page, plain_host):
    open_search(page, plain_host, "en")
    wanted = {
        "Scheibenbremse": "t.html",
        "brake disk": "t.html",
        "CAD": "series/",
        "Oldham couplings": "ringspann",
        "Bolzenkupplungen": "series/reibo",
        "misalignment": "align.html",
        "dial indicators": "align.html",
        "Verlagerung": "align.html",
        "replacement": "identify.html",
        "data sheet": "datasheet.html",
        "iframe": "embedding.html",
        "REICH MCF 65 F": "mcf-f.html#size-65",
        "2 x RB225W, as before": "reibo.html#size-225",
    }
    for (query, address), hits in zip(wanted.items(), page.evaluate(_HITS, [list(wanted), False]), strict=True):
        assert address in hits[0], query
    assert [hit for hit in page.evaluate(_HITS, [["iframe", "xframe"], True]) if "saws" in str(hit)] == []
    search(page, "SBL")
    expect(page.locator("[data-hits] a")).to_have_count(12)
    more = page.get_by_role("button", name="Show all")
    count = int(more.locator("span").inner_text())
    more.click()
    expect(page.locator("[data-hits] a")).to_have_count(count)
    expect(page.locator("[data-hits] a").nth(12)).to_be_focused()
