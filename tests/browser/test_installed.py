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


def is_within_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize(
    ("language", "mark", "move", "record"),
    [("en", ".", "Take out 0.20", "Alignment record"), ("de", ",", "0,20\xa0mm herausnehmen", "Ausrichtprotokoll")],
)
def test_from_three_measurements_to_an_order_line_and_from_dials_to_a_record(page, unpacked, language, mark, move, record):
    page.set_viewport_size({"width": 360, "height": 740})
    visit(page, f"{unpacked}/{language}/identify.html")
    page.check('[name="design"][value="pin"]')
    expect(page.locator("[data-sizes] tbody tr")).to_have_count(len(printed_table("reibo/dimensions")))
    for name, value in {"outer_diameter": f"200{mark}4", "length": RB_200["L_w"], "pins": "14"}.items():
        page.fill(f'[name="{name}"]', value)
    expect(page.locator("[data-match]")).to_have_attribute("data-size", "200")
    assert is_within_the_screen(page)
    page.click("[data-check]")
    page.wait_for_url(re.compile("select"))
    ready(page)
    expect(page.locator('fieldset [name="hours"]')).to_have_value("24")
    enter(page, speed="1480", shaft1="65", shaft2="60")
    expect(page.locator("[data-order]")).to_contain_text(re.compile("RB 200 W.*65.*60"))

    page.click("[data-installation]")
    address = page.frame_locator("dialog iframe").locator('a[href*="align.html"]').get_attribute("href")
    visit(page, f"{unpacked}/{language}/align.html#{address.partition('#')[2]}")
    page.check('[value="hundredths"]')
    expect(page.locator(".cs-dial strong").first).to_have_text("1/100 mm")

    def read(rim):
        for hour, reading in zip((12, 3, 6, 9), rim, strict=True):
            page.fill(f"#face-{hour}", "0")
            page.fill(f"#rim-{hour}", str(abs(reading)))
            if reading < 0:
                page.click(f"#rim-{hour} + button")

    read([0, -20, -40, -20])
    for name, value in {"face_diameter": "180", "front_foot": "200", "rear_foot": "500"}.items():
        page.fill(f'[name="{name}"]', value)
    expect(page.locator("[data-move]").first).to_contain_text(move)
    assert is_within_the_screen(page)
    page.click('[data-key="keep"]')
    expect(page.locator("#rim-3")).to_have_value("")
    read([0, -1, -2, -1])
    expect(page.locator(".cs-record")).to_have_attribute("data-verdict", "ok")
    page.reload()
    ready(page)
    expect(page.locator("#rim-6")).to_have_value("-2")
    (sheet,) = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    assert all(words in sheet.extract_text() for words in (record, "RB 200", f"+0{mark}20", f"+0{mark}01"))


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
