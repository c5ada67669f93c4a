"""What a user does after the first answer: choose a row, go back, switch the units, follow a request, print."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.driving import clear, control, enter, expect_result, expect_sizes, link, open_sheet, ready, visit

PUMP = {"power": 55, "speed": 1480, "application": "cooling water pump"}


@pytest.fixture
def finder(page, host):
    def open_with(duty):
        visit(page, f"{host.url}en/select.html{link(duty)}")
        return page

    return open_with


def test_the_card_keeps_its_order_line_when_the_chosen_row_no_longer_fits(finder):
    page = finder(PUMP)
    expect_result(page, "reibo", "180")
    page.locator('[data-key="focus-mcf-w"]').click()
    enter(page, power=2500)
    expect(page.locator('.cs-detail [data-enquiry="mcf-w"]')).to_be_visible()
    expect(page.locator(".cs-recommended [data-order]")).to_contain_text("RENK")
    expect(open_sheet(page).locator("[data-order]")).to_contain_text("RENK")


def test_the_form_follows_us_units_and_links_keep_their_meaning(finder):
    page = finder(PUMP)
    page.select_option('[name="units"]', "us")
    expect(control(page, "power")).to_have_value("55 kW")
    expect(page.locator('[for="field-power"]')).to_have_text("Power hp")
    enter(page, power=100, shaft2=2)
    expect(page.locator("[data-order]")).to_contain_text("hub 2 Ø2 in")
    page.wait_for_url("**power=100%20hp**")
    page.select_option('[name="units"]', "si")
    expect(control(page, "power")).to_have_value("100 hp")


def test_a_filter_on_the_series_shows_and_can_be_taken_off(finder):
    page = finder(PUMP | {"series": "reibo"})
    expect(page.locator(".cs-filter")).to_contain_text("only REIBO")
    page.locator("[data-widen]").click()
    expect_result(page, "mcf-w", "55")
    expect(page.locator(".cs-filter")).to_have_count(0)


def test_a_request_for_a_field_leads_to_it_on_a_phone(new_page, host):
    page = new_page(viewport={"width": 360, "height": 740})
    visit(page, f"{host.url}en/select.html{link(PUMP | {'application': 'diesel generator'})}")
    expect(page.locator(".cs-recommended .cs-badge")).to_have_text("Needs data")
    expect(page.locator("[data-announcement]")).to_have_text(re.compile("^Needs data: iTOK"))  # a long name cannot push it out
    page.locator('[data-lead="inertia1"]').click()
    expect(control(page, "inertia1")).to_be_focused()
    expect(control(page, "inertia1")).to_be_in_viewport()


def test_back_undoes_clear_and_an_example(finder):
    page = finder(PUMP)
    enter(page, power=37)
    ready(page)
    clear(page)
    page.go_back()
    expect(control(page, "power")).to_have_value("37")
    page.get_by_role("button", name="Conveyor").click()
    expect(control(page, "power")).to_have_value("22")
    page.go_back()
    expect(control(page, "power")).to_have_value("37")


def test_a_decimal_mark_without_its_decimals_is_no_error(finder):
    page = finder(PUMP)
    enter(page, power="37,")
    expect(page.locator(".cs-recommended")).to_contain_text("239")  # 9550 · 37 / 1480


def test_the_browsers_print_command_prints_an_open_sheet(finder):
    page = finder(PUMP)
    open_sheet(page)
    texts = [each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages]
    assert (len(texts), "Calculation sheet" in texts[0], "Standard motor" in "".join(texts)) == (2, True, False)


def test_mending_a_cell_keeps_the_columns_corrections(page, host):
    visit(page, f"{host.url}en/batch.html")
    rows = "Equip No\tService\tPower\tMotor Rtg\tRPM\tseries\nP-1\tPump\t20\t{}\t1480\treibo\n"
    page.fill("#pasted", rows.format(55))
    page.select_option("#cs-column-4", "power")
    expect_sizes(page, ["140"])
    page.fill("#pasted", rows.format(160))
    expect_sizes(page, ["200"])
    expect(page.locator("[data-notices]")).to_contain_text("corrections still hold")


def test_touching_a_gearboxs_shaft_keeps_it_off_the_motors_coupling(page, host):
    visit(page, f"{host.url}en/batch.html")
    page.select_option("#field-side", "motor")
    page.fill("#pasted", "Service;kW;rpm;Ratio;Motor shaft;Gearbox output shaft;series\nFan;15;1460;25;42;11;reibo\n")
    expect(page.locator("#cs-column-6")).to_have_value("gearbox_output")
    page.locator('[data-unit-of="gearbox_output"]').fill("cm")
    page.keyboard.press("Tab")
    expect(page.locator('[data-unit-of="gearbox_output"]')).to_have_attribute("value", "cm")
    expect_sizes(page, ["120"])


def test_the_embed_generator_reads_its_own_language_and_names_no_file(page, unpacked):
    page.goto(f"{unpacked}de/embedding.html")
    page.fill("#embed-speed", "1.480")
    page.fill("#embed-power", "7,5")
    expect(page.locator("[data-snippet]")).to_contain_text(re.compile('(?=.*speed="1480")(?=.*power="7.5")'))
    expect(page.locator("[data-snippet]")).not_to_contain_text("file:")


def test_a_sheet_opens_on_the_screen_in_an_embed_of_the_same_site(new_page, host):
    page = new_page(viewport={"width": 600, "height": 800})
    page.goto(f"{host.url}en/embedding.html")
    page.locator("coupling-selector").scroll_into_view_if_needed()
    frame = page.frame_locator("coupling-selector iframe")
    ready(frame)
    frame.locator("[data-sheet]").click()
    expect(frame.get_by_role("button", name="Close")).to_be_in_viewport(ratio=0.9)
    expect(frame.locator("dialog")).to_be_in_viewport(ratio=0.9)
