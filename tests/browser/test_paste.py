"""From a pasted enquiry to the reply."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import control, enter, ready, visit

MAIL = """Subject: RFQ <b>25-0318</b>

Please price 2 off couplings for our cooling water pump. It absorbs 48 kW and has a 55 kW motor at 1480 rpm.
Motor shaft 65 mm, pump shaft 48 mm. <img src=x onerror="document.title='ran'">

Kind regards
Marigold Example"""
TWO_DRIVES = "1) Wash pump, 30 kW, 1470 rpm, shafts 55/42 mm\n2) Ex fan, 11 kW, 2930 rpm, shafts 42/35 mm"
STORED = "JSON.stringify([location.href, history.state, { ...localStorage }, { ...sessionStorage }])"


def box(page):
    return page.locator("cs-paste-box .cs-paste-entry textarea")


def verdict(page):
    return page.locator(".cs-card h2 .cs-badge")


@pytest.mark.parametrize("start", ["select.html", "index.html"])
def test_a_mail_goes_from_the_clipboard_to_a_copied_reply_in_four_clicks(page, host, start):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(f"{host.url}en/{start}")
    page.evaluate("text => navigator.clipboard.writeText(text)", MAIL)
    page.click("[data-paste]")
    expect(page.locator("cs-paste-box mark")).to_have_text(["2", "cooling water pump", "55 kW", "1480 rpm", "65 mm", "48 mm"])
    expect(page.locator("cs-paste-box :is(b, img)")).to_have_count(0)
    if start == "select.html":
        expect(page.locator("#to-settle")).to_contain_text("read from a text")
        page.click("[data-confirm]")
        expect(verdict(page)).to_have_text("OK")
        page.click("cs-paste-box [data-reply]")
    else:
        page.click("[data-to-finder]")
        expect(control(page, "quantity")).to_have_value("2")
        ready(page)
        page.click(".cs-card .cs-menu > summary")
        page.click(".cs-card [data-reply]")
    expect(page.locator(".cs-reply [data-copied]")).to_be_visible()
    reply = page.evaluate("navigator.clipboard.readText()")
    assert "We offer:\n2 × REICH RB 180 W; hub 1 Ø65" in reply
    assert not re.search("Marigold|RFQ|absorbs", page.evaluate(STORED))


def test_what_is_open_is_asked_and_a_link_remembers_it(page, host):
    visit(page, f"{host.url}de/select.html")
    box(page).fill("Pumpe nach API 610, 2950 U/min")
    expect(control(page, "speed")).to_have_value("2950")
    ready(page)
    box(page).fill("Ex-Pumpe, Motor 45 kW oder 55 kW, 1.480 U/min, Wellen 65/48 mm")
    expect(page.locator("[data-open]")).to_have_count(2)
    enter(page, temperature="35")
    page.click('[data-open="power"] [value="55 kW"]')
    expect(control(page, "power")).to_have_value("55 kW")
    expect(control(page, "temperature")).to_have_value("35")
    expect(page).to_have_url(re.compile("unsettled=atex_category,reading"))
    page.reload()
    ready(page)
    page.click("[data-confirm]")
    expect(page.locator("#to-settle")).to_have_text(
        re.compile(r"^\s*[^:]*Angaben im Text: Der eingefügte Text erwähnt Explosionsschutz")
    )
    enter(page, unsettled="")
    expect(verdict(page)).to_have_text("Passt")


def test_card_and_reply_quote_what_is_open_and_no_link_does(page, host):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(page, f"{host.url}en/select.html")
    box(page).fill("Water pump, 55 kW, 1480 rpm, shafts 65/48 mm, with a torque limiter")
    page.click("[data-confirm]")
    expect(page.locator("#to-settle")).to_contain_text("“torque limiter”")
    page.click("cs-paste-box [data-reply]")
    expect(page.locator(".cs-reply textarea")).to_have_value(re.compile("You wrote: “torque limiter”"))
    assert "limiter" not in page.evaluate(STORED) + page.evaluate("[...document.links].join()")


def test_several_drives_go_to_the_list_on_a_phone_from_the_zip(new_page, unpacked):
    page = new_page(offline=True, viewport={"width": 360, "height": 740})
    page.goto(f"{unpacked}en/index.html")
    box(page).fill(TWO_DRIVES)
    expect(page.locator("[data-drive]")).to_have_count(2)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.click("[data-to-list]")
    rows = page.locator("cs-drive-list [data-verdict]")
    expect(rows).to_have_count(2)
    assert [row.get_attribute("data-verdict") for row in rows.all()] == ["ok", "consult"]


def test_the_home_page_offers_no_link_that_would_drop_an_unread_text(page, host):
    page.add_init_script("window.Worker = class extends EventTarget { postMessage() {} terminate() {} }")  # Python never starts
    page.goto(f"{host.url}en/index.html")
    links = page.locator(".cs-hero > p a:visible")
    expect(links.first).to_have_text("Find a coupling")
    box(page).fill("4 kW pump 1450 rpm")
    expect(page.locator("[data-notice=waiting]")).to_be_visible()
    expect(links).to_have_count(0)
    page.click("cs-paste-box [data-clear]")
    expect(links.first).to_have_text("Find a coupling")
