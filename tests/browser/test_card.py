"""The answer on one screen, and what can be done right there."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import clear, control, enter, in_menu, link, open_sheet, ready, unfold, visit
from tests.duty.test_trains import TRAIN
from tools.host import Reply

PUMP = {"power": 55, "speed": 1480, "application": "cooling water pump"}
ENGINE = {"driver": "engine", "cylinders": 6, "shaft2": 100}
GENERATOR_SET = ENGINE | {"power": 500, "speed": 1500, "application": "generator"}
DATA_SHEET = {"displacement": 16, "idle_speed": 800, "inertia1": 4.5, "inertia2": 9}
MARINE = ENGINE | {"power": 400, "speed": 1800, "min_speed": 650, "displacement": 13, "application": "propeller", "train": TRAIN}
HEIGHT = "document.documentElement.scrollHeight"
CUT_OFF = """() => {
  const ruler = document.createElement("canvas").getContext("2d");
  return [...document.querySelectorAll(".cs-form :is(select, input)")].filter((each) => each.offsetWidth).flatMap((each) => {
    const style = getComputedStyle(each), isChoice = each.tagName === "SELECT";
    const room = each.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - (isChoice ? 18 : 0);
    ruler.font = style.font;
    const texts = isChoice ? [...each.options].map((option) => option.text) : [each.placeholder];
    return texts.filter((text) => ruler.measureText(text).width > room);
  });
}"""
OVERLAPPING = """() => [...document.querySelectorAll("figure:not([data-figure=outline]) svg")].flatMap((chart) => {
  const frame = chart.getBoundingClientRect();
  const labels = [...chart.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
  const isOutside = (box) => box.left < frame.left - 1 || box.right > frame.right + 1;
  const isBad = (box, place) => isOutside(box) || labels.slice(place + 1).some(([, other]) => meet(box, other));
  return labels.filter(([, box], place) => isBad(box, place)).map(([text]) => text);
})"""


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_finder_is_short_and_its_card_has_the_picture_that_counts(new_page, host, language):
    page = new_page(viewport={"width": 1366, "height": 900})
    visit(page, f"{host.url}{language}/select.html")
    expect(page.locator("[data-recommended] svg.cs-drawing")).to_be_in_viewport(ratio=1)
    expect(page.locator("[data-results] .cs-button:visible")).to_have_count(2)
    assert page.evaluate(HEIGHT) <= 1800
    page.locator('.cs-chip[data-duty*="displacement"]').click()
    expect(page.locator('[data-recommended] [data-figure="torque"]')).to_be_visible()
    expect(page.locator("[data-recommended] h2 .cs-ok")).to_be_visible()
    expect(page.locator("[data-recommended] .cs-consult")).to_have_count(0)
    assert page.evaluate(HEIGHT) <= 2600


@pytest.mark.parametrize(("language", "width"), [("en", 1366), ("de", 1366), ("de", 360)])
def test_no_choice_is_cut_off_and_no_charts_label_covers_another(new_page, host, language, width):
    page = new_page(viewport={"width": width, "height": 900})
    visit(page, f"{host.url}{language}/select.html")
    page.locator("details").evaluate_all("(all) => all.map((each) => (each.open = true))")
    assert page.evaluate(CUT_OFF) == []
    for duty in (GENERATOR_SET | DATA_SHEET | {"units": "us"}, MARINE | {"series": "itok-f2k", "units": "si"}):
        visit(page, f"{host.url}{language}/select.html{link(duty)}")
        expect(page.locator('[data-fold="vibration"]')).to_be_visible()
        page.locator("details").evaluate_all("(all) => all.map((each) => (each.open = true))")
        expect(page.locator('[data-figure="grades"]')).to_be_visible()
        assert (page.evaluate(CUT_OFF), page.evaluate(OVERLAPPING)) == ([], [])


def test_a_question_is_answered_where_it_stands_and_a_chip_opens_its_field(new_page, host):
    page = new_page(viewport={"width": 360, "height": 740})
    visit(page, f"{host.url}en/select.html{link(GENERATOR_SET)}")
    card, verdict = page.locator(".cs-card"), page.locator(".cs-card h2 .cs-badge")
    expect(verdict).to_have_text("Needs data")
    expect(page.locator("[data-announcement]")).to_have_text(re.compile("^Needs data: iTOK"))  # a long name cannot push it out
    for name in ("displacement", "inertia1", "inertia2"):
        card.locator(f'input[data-answer="{name}"]').fill(str(DATA_SHEET[name]))
    page.keyboard.press("Enter")
    expect(control(page, "inertia1")).to_have_value("4.5")
    card.get_by_role("button", name="The engine is stopped").click()
    expect(verdict).to_have_text("OK")
    expect(card.locator("h2")).to_be_focused()
    card.get_by_role("button", name="Temperature: 30").click()
    expect(control(page, "temperature")).to_be_focused()
    expect(control(page, "temperature")).to_be_in_viewport()

    visit(page, f"{host.url}en/select.html{link(PUMP | {'atex_category': '2G'})}")
    for choice in ("IIB", "T3"):
        card.get_by_role("button", name=choice, exact=True).click()
    expect(card.locator("[data-order]")).to_contain_text("II 2G IIB T3")
    expect(verdict).to_have_text("OK")


def test_the_comparison_has_a_row_for_each_design_and_the_others_on_request(page, host):
    visit(page, f"{host.url}en/select.html{link(PUMP)}")
    gears = page.locator('tr[data-series^="renk"]:visible')
    expect(gears).to_have_count(1)
    gears.locator("summary").press("Enter")
    expect(gears.locator("button")).to_have_count(4)
    page.get_by_role("button", name="All series").click()
    expect(page.locator("[data-series]:not(:visible)")).to_have_count(0)
    page.get_by_role("button", name="Best of each design").click()
    enter(page, power=75)
    expect(page.locator("[data-order]")).to_contain_text("Ø75")
    expect(gears.locator("button")).to_have_count(4)


def test_where_no_size_passes_the_vibration_check_the_nearest_shows_its_charts(page, host):
    visit(page, f"{host.url}en/select.html{link(MARINE)}")
    card = page.locator(".cs-card")
    expect(card).to_contain_text(re.compile("No size fits.*comes nearest is", re.DOTALL))
    expect(card.locator('[data-figure="campbell"], [data-figure="torque"], [data-figure="heat"]')).to_have_count(2)
    expect(card.locator("[data-order], [data-without-assumptions]")).to_have_count(0)
    unfold(page, "vibration")
    expect(card.locator('[data-listing="train"]')).to_be_visible()


def test_an_empty_field_is_not_red_before_it_was_visited(page, host):
    visit(page, f"{host.url}en/select.html")
    clear(page)
    enter(page, power=55)
    expect(page.locator("[data-problems]")).to_contain_text("Still to enter")
    expect(page.locator('[aria-invalid="true"]')).to_have_count(0)
    page.locator('[data-problems] [data-lead="speed"]').click()
    enter(page, application="pump")
    expect(control(page, "speed")).to_have_attribute("aria-invalid", "true")


def test_a_part_that_does_not_load_stops_only_its_own_action(page, host):
    for pack in ("tools", "vibration"):
        host.faults[f"/{pack}.bin"] = lambda _: Reply(b"", 503)
    visit(page, f"{host.url}en/select.html{link(PUMP)}")
    in_menu(page, '[data-cad="step"]').click()
    expect(page.locator("[data-cad-refusal]")).to_contain_text("did not load")
    enter(page, power=75)
    expect(page.locator("[data-order]")).to_contain_text("Ø75")
    enter(page, inertia1=1, inertia2=2)
    expect(page.locator("[data-results]")).to_contain_text("did not load")
    expect(page.locator("[data-verdict]")).to_have_count(0)
    del host.faults["/vibration.bin"]
    page.locator("[data-ask-again]").click()
    expect(page.locator("[data-order]")).to_be_visible()


def test_a_download_waits_for_the_sheet_and_a_long_mail_goes_by_the_clipboard(new_page, host):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    visit(page, f"{host.url}de/select.html{link(GENERATOR_SET | DATA_SHEET | {'misfire': 'trip'})}")
    with page.expect_download() as download:
        page.evaluate("""for (const each of ["[data-sheet]", '[data-action="download"]']) document.querySelector(each).click()""")
    assert "iTOK6500" in download.value.path().read_text("utf-8")
    page.keyboard.press("Escape")
    ready(page)
    open_sheet(page)
    mail = page.locator("[data-mail]")
    assert re.fullmatch("mailto:.{200,2000}", mail.get_attribute("href"))
    mail.evaluate("(link) => link.addEventListener('click', (event) => event.preventDefault())")  # no mail program starts
    mail.click()
    expect(page.locator("dialog[open] [data-copied]")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == page.locator("#enquiry").input_value()
