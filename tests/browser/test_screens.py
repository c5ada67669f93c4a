"""What must be in view on a laptop's screen. The finder's limits are in test_finder.py."""

import pytest
from playwright.sync_api import expect

from calc.selection.catalogs import load_catalogs
from tests.browser.driving import ready

_TOP = "(each) => each.getBoundingClientRect().top + scrollY"


@pytest.fixture
def laptop(new_page):
    return new_page(viewport={"width": 1366, "height": 900})


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_home_page_shows_every_type_at_once(laptop, plain_host, language):
    laptop.goto(f"{plain_host.url}{language}/index.html")
    expect(laptop.locator(".cs-tile")).to_have_count(len(load_catalogs().families))
    expect(laptop.locator(".cs-tile").last).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_series_has_its_size_table_within_1800_px(laptop, plain_host, language):
    """The pages come with their example worked out, so Python need not start."""
    laptop.route("**/worker.js", lambda route: route.fulfill(body="", content_type="text/javascript"))
    tops = {}
    for series in load_catalogs().series:
        laptop.goto(f"{plain_host.url}{language}/series/{series}.html")
        tops[series] = laptop.locator(".cs-printed tbody tr").first.evaluate(_TOP)
    assert {series: top for series, top in tops.items() if top > 1800} == {}


def test_vibration_opens_with_two_worked_drives_which_the_finder_repeats(laptop, host):
    for name in ("engine", "train"):
        laptop.goto(f"{host.url}en/vibration.html")
        drive = laptop.locator(f"#worked-{name}")
        expect(laptop.locator("#worked-engine [data-figure='torque']")).to_be_in_viewport()
        expect(drive.locator("[data-figure] svg")).to_have_count(2)
        coupling = drive.locator("strong").inner_text()
        drive.get_by_role("link").click()
        ready(laptop)
        expect(laptop.locator("[data-recommended]")).to_contain_text(coupling)
        expect(laptop.locator("[data-recommended] .cs-badge").first).to_contain_text("OK")


def test_the_embedding_page_explains_first_and_lists_the_tables(laptop, plain_host):
    laptop.goto(f"{plain_host.url}en/embedding.html")
    expect(laptop.get_by_role("heading", name="Attributes")).to_be_in_viewport()
    laptop.get_by_text("The tables of each series").click()
    expect(laptop.get_by_role("row", name="renk-lbkt")).to_contain_text("lbkt-discs")
