"""What a user does after the first answer: choose a row, go back, switch the units, follow a request, print."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.driving import clear, control, enter, expect_result, expect_sizes, in_menu, link, open_sheet, ready, visit

PUMP = {"power": 55, "speed": 1480, "application": "cooling water pump"}


@pytest.fixture
def finder(page, host):
    def open_with(duty):
        visit(page, f"{host.url}en/select.html{link(duty)}")
        return page

    return open_with


def test_a_chosen_row_is_the_card_for_as_long_as_it_fits(finder):
    page = finder(PUMP)
    page.locator('[data-key="focus-mcf-w"]').click()
    expect(page.locator(".cs-card h2")).to_be_focused()
    enter(page, power=75)
    expect(page.locator(".cs-card [data-order]")).to_contain_text(re.compile("MCF .*Ø75"))
    enter(page, power=9000)
    expect(page.locator("[data-dropped]")).to_contain_text("does not fit")
    expect(open_sheet(page).locator("[data-order]")).to_contain_text("RENK")
    page.keyboard.press("Escape")
    expect(page).not_to_have_url(re.compile("show="))
    page.get_by_role("button", name="Show why").click()
    expect(page.locator('[data-detail="mcf-w"] .cs-badge')).to_have_text("No size fits")


def test_the_opening_example_is_marked_and_leaves_no_shaft_behind(page, host):
    for address in ("select.html", "series/renk-sb.html"):
        visit(page, f"{host.url}en/{address}")
        expect(page.locator("[data-is-example]")).to_be_visible()
        enter(page, power=4)
        expect(page.locator("[data-order]")).to_contain_text("Ø28")  # IEC 112 M
        expect(page.locator("[data-is-example]")).to_have_count(0)


def test_an_assumed_shaft_stays_assumed_on_the_series_page(finder):
    page = finder(PUMP)
    in_menu(page, 'a[href*="series/"]').click()
    expect(page.locator("h1")).to_contain_text("REIBO")
    ready(page)
    expect(page.locator("[data-order]")).to_contain_text(re.compile("RB 180 W.*Ø65.*to be confirmed"))
    expect(control(page, "shaft1")).to_have_value("")


def test_each_side_of_a_gearbox_keeps_its_own_values(finder):
    of_the_motor = {"shaft1": "65", "shaft2": "60", "radial_offset": "0.1", "max_diameter": "300", "tag": "M-1"}
    page = finder(PUMP | {"application": "belt conveyor", "ratio": 15, "temperature": 40} | of_the_motor)
    page.get_by_role("button", name="Output side").click()
    for name in of_the_motor:
        expect(control(page, name)).to_have_value("")
    expect(control(page, "temperature")).to_have_value("40")
    enter(page, shaft1=110, tag="G-1")
    page.wait_for_url("**G-1**")
    page.reload()
    ready(page)
    enter(page, side="motor")
    for name, value in of_the_motor.items():
        expect(control(page, name)).to_have_value(value)
    expect(page.locator("[data-order]")).to_contain_text("Ø65")
    page.get_by_role("button", name="Output side").click()
    expect(page.locator("[data-order]")).to_contain_text("Ø110")
    expect(control(page, "tag")).to_have_value("G-1")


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
    expect(page.locator("[data-filter]")).to_contain_text("only REIBO")
    page.locator("[data-widen]").click()
    expect_result(page, "mcf-w", "55")
    expect(page.locator("[data-filter]")).to_have_count(0)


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
    expect(page.locator(".cs-card")).to_contain_text("239")  # 9550 · 37 / 1480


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
    expect_sizes(page, ["180"])  # for the motor's 65 mm shaft
    page.fill("#pasted", rows.format(160))
    expect_sizes(page, ["225"])  # 1032 Nm · 1.6 · 1.5 = 2478 Nm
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
