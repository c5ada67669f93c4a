"""Every kind of page, for every kind of reader."""

import re

import pytest
from playwright.sync_api import expect

from sitegen.runtime.node import packages
from tests.browser.driving import REIBO, control, expect_result, link, open_sheet, ready, search, upload, visit
from tests.support import DATA

ENGINE = "#power=500&speed=1500&driver=engine&cylinders=6&k1=1.4&inertia1=4.5&inertia2=9&min_speed=700&excitation=3:1200"
ALIGNMENT = "rim=0;.1;.3;.2&face=0;0;0;0&face_diameter=160&front_foot=200&rear_foot=500&speed=1480&size=RB200"
PAGES = (
    "index.html catalogues.html reference.html machines.html vibration.html errata.html offline.html embedding.html "
    f"licences.html select.html select.html{ENGINE} select.html#power=x "
    "series/renk-sbg.html series/renk-sbd.html series/itok-f2k.html embed.html batch.html "
    f"identify.html identify.html#outer_diameter=130&length=89 align.html#{ALIGNMENT} align.html#method=laser"
).split()
FINDINGS = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
  .filter((each) => ["serious", "critical"].includes(each.impact))
  .map((each) => `${each.id}: ${each.nodes[0].html}`)"""


def walk(page, root):
    for name in PAGES:
        page.goto("about:blank")
        page.goto(root + name)
        if page.locator("[data-calculator]").count():
            ready(page)
        if name == "batch.html":
            upload(page, "list.csv", (DATA / "drives/clean.csv").read_bytes() + b"bad,reibo,x\n")
            expect(page.locator("[data-line]")).to_have_count(6)
        page.evaluate("document.querySelectorAll('details').forEach((each) => { each.open = true })")
        yield name


def findings(page):
    page.evaluate((packages() / "axe-core/axe.min.js").read_text("utf-8"))
    return page.evaluate(FINDINGS)


@pytest.mark.parametrize(("language", "scheme", "width"), [("en", "light", 1400), ("de", "dark", 360)])
def test_nothing_serious_for_axe_and_no_sideways_scrolling(new_page, host, language, scheme, width):
    page, faults = new_page(color_scheme=scheme, viewport={"width": width, "height": 800}), {}
    for name in walk(page, f"{host.url}{language}/"):
        too_wide = page.evaluate("document.documentElement.scrollWidth") > width
        faults[name] = findings(page) + ["too wide"] * too_wide
    visit(page, f"{host.url}{language}/select.html")
    open_sheet(page)
    faults["dialog"] = findings(page)
    faults["sheet"] = findings(page.frames[1])
    assert {name: found for name, found in faults.items() if found} == {}


def test_the_finder_by_keyboard_alone(page, host):
    def tab_to(target):
        for _ in range(120):
            page.keyboard.press("Tab")
            if target.evaluate("(each) => each === document.activeElement"):
                return
        pytest.fail("Tab never gets there.")

    visit(page, f"{host.url}en/select.html#series=reibo")
    for name, text in {"power": "160", "speed": "980", "application": "centrifugal light"}.items():
        tab_to(control(page, name))
        page.keyboard.type(text)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator('[role="status"][data-announcement]')).to_contain_text("OK: RB 250 W.")
    tab_to(page.locator("[data-sheet]"))
    page.keyboard.press("Enter")
    expect(page.locator("dialog[open]")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("[data-sheet]")).to_be_focused()


@pytest.mark.parametrize("language", ["en", "de"])
def test_search(page, host, language):
    page.goto(f"{host.url}{language}/index.html")
    for query, target in {
        "SBL 90": "renk-sbl.html#size-90",
        "RB225": "reibo.html#size-225",
        "Zahnkupplung": "series/renk-",
        "Oldham": "ringspann-l.html",
        "gear coupling": "series/renk-",
        "ruhrwerk": "select.html#application=",
    }.items():
        expect(search(page, query)).to_have_attribute("href", re.compile(target))
    expect(search(page, "SBL 90")).to_contain_text("SBL 90")
    page.keyboard.press("Enter")
    expect(page.locator("#size-90")).to_be_in_viewport()


def test_the_root_leads_to_the_readers_language_with_the_duty(new_page, host):
    page = new_page(locale="de-AT")
    page.goto(host.url)
    expect(page).to_have_url(f"{host.url}de/index.html")
    page.goto(host.url + link(REIBO))
    expect_result(page, "reibo", "225")


def test_the_chosen_theme_lasts_but_does_not_print(page, host):
    page.goto(f"{host.url}en/index.html")
    page.locator("[data-toggle-theme]").click()
    page.reload()
    expect(page.locator("html")).to_have_css("color-scheme", "dark")
    page.emulate_media(media="print")
    expect(page.locator("html")).to_have_css("color-scheme", "light")
