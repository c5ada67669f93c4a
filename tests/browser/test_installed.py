"""A fitter with a phone and no network."""

import io
import re

import pypdf
import pytest
from playwright.sync_api import expect

from tests.browser.driving import enter, link, ready, visit
from tests.support import printed_table

pytestmark = pytest.mark.slow
RB_200 = next(row for row in printed_table("reibo/dimensions") if row["size"] == "200")
PHONE = {"width": 360, "height": 740}


def is_within_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def go_on(page, button, name):
    page.locator(button).first.click()
    page.wait_for_url(re.compile(rf"{name}\.html"))
    ready(page)


def read_dials(page, rim):
    """A phone's number pad has no minus."""
    for hour, reading in zip((12, 3, 6, 9), rim, strict=True):
        page.fill(f"#face-{hour}", "0")
        if reading is not None:
            page.fill(f"#rim-{hour}", str(abs(reading)))
        if reading and reading < 0:
            page.click(f"#rim-{hour} + button")


@pytest.fixture
def offline(request, new_page, plain_host, unpacked):
    """A phone's page, and the site's address: of a server that has stopped, or of the unpacked ZIP."""
    page = new_page(service_workers="allow", viewport=PHONE)
    if request.param == "zip":
        return page, f"{unpacked}/"
    page.goto(f"{plain_host.url}en/select.html")
    page.wait_for_selector("[data-offline-ready]")
    plain_host.stop()
    return page, plain_host.url


@pytest.mark.parametrize(
    ("offline", "language", "mark", "move", "record"),
    [
        ("host", "en", ".", "Take out 0.20", "Alignment record"),
        ("zip", "de", ",", "0,20\xa0mm herausnehmen", "Ausrichtprotokoll"),
    ],
    indirect=["offline"],
)
def test_from_the_calliper_to_an_order_line_and_on_to_a_record(offline, language, mark, move, record):
    page, root = offline
    visit(page, f"{root}{language}/identify.html")
    first = page.locator("cs-installed form input").first.bounding_box()
    assert first["y"] + first["height"] <= 600
    expect(page.locator("[data-sizes]")).to_have_count(0)
    page.check('[name="design"][value="pin"]')
    expect(page.locator("[data-sizes] tbody tr")).to_have_count(len(printed_table("reibo/dimensions")))
    enter(page, outer_diameter=f"200{mark}4", length=RB_200["L_w"], pins=14, bore=65)
    ready(page)  # until the last figure counts, several sizes fit
    expect(page.locator('[data-match="fits"]')).to_have_attribute("data-size", "200")
    assert is_within_the_screen(page)

    go_on(page, "[data-check]", "select")
    enter(page, speed="1480", shaft2="60")
    expect(page.locator("[data-order]")).to_contain_text(re.compile("RB 200 W.*65.*60"))
    page.click(".cs-card .cs-menu > summary")
    go_on(page, "[data-align]", "align")
    expect(page.locator('[name="speed"]')).to_have_value("1480")
    page.check('[value="hundredths"]')
    expect(page.locator(".cs-dial strong").first).to_have_text("1/100 mm")
    read_dials(page, [0, -17, None, -23])
    enter(page, face_diameter=180, front_foot=200, rear_foot=500)
    expect(page.locator("[data-move]").first).to_contain_text(move)
    assert is_within_the_screen(page)

    # Both pages still have what was typed, and the match's link adds to it.
    go_on(page, '.cs-chip[href="identify.html"]', "identify")
    go_on(page, "[data-align]", "align")
    expect(page.locator("#rim-9")).to_have_value("-23")
    page.click('[data-key="keep"]')
    expect(page.locator("#rim-3")).to_have_value("")
    read_dials(page, [0, -1, -2, -1])
    expect(page.locator(".cs-record")).to_have_attribute("data-verdict", "ok")
    ready(page)
    page.reload()
    ready(page)
    expect(page.locator("#rim-6")).to_have_value("-2")
    (sheet,) = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    text = " ".join(sheet.extract_text().split())
    wanted = (
        record,
        "RB 200",
        "0 −17 (−40) −23",
        "0 −1 −2 −1",
        f"+0{mark}20 +0{mark}01",
        " ".join(move.split()),
        "180 mm",
        "1480",
    )
    assert [words for words in wanted if words not in text] == []


def test_a_laser_in_mils_is_asked_where_the_gap_is_open(page, host):
    visit(page, f"{host.url}en/align.html")
    page.check('[value="laser"]')
    page.check('[value="mils"]')
    page.check('[value="mils/in"]')
    enter(page, vertical_offset=5, vertical_slope=0.5, front_foot=12, rear_foot=30, speed=1775)
    expect(page.locator("#message-distance_unit")).to_contain_text("inches")
    page.check('[name="distance_unit"][value="inches"]')
    expect(page.locator("[data-results]")).to_contain_text("the gap is open")
    page.check('[value="top"]')
    for _ in range(2):
        # 5 mils high at the coupling, and 15 lower after 30 in.
        expect(page.locator("[data-move]").last).to_have_text("Add 0.25\xa0mm (10.0\xa0mils) under the rear feet.")
        expect(page.locator('[value="top"]')).to_be_checked()
        page.reload()
        ready(page)
    page.click('[data-clears="all"]')
    page.reload()
    ready(page)
    expect(page.locator('[name="front_foot"]')).to_have_value("")


def test_bad_input_back_and_a_link_from_a_program(page, host):
    visit(page, f"{host.url}de/align.html{link({'on_moved': '0 0.1 0.2 0.1', 'on_fixed': '0 0 0 0', 'moved_plane': 50})}")
    expect(page.locator('[value="reverse"]')).to_be_checked()
    expect(page.locator("#on_moved-3")).to_have_value("0,1")
    page.fill('[name="fixed_plane"]', "5 kW")
    expect(page.locator("#message-fixed_plane")).to_contain_text("kW")
    page.click('a[href="identify.html"].cs-chip')
    page.fill('[name="name"]', "<b>ROTEX 65")
    expect(page.locator("[data-no-match] h2")).to_contain_text("<b>ROTEX 65")
    page.click("[data-no-match] a")
    expect(page.locator('[name="replaces_rating"]')).to_be_visible()
    page.go_back()
    expect(page.locator('[name="name"]')).to_have_value("<b>ROTEX 65")
