"""The series' calculators, filled in as a user would."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import REIBO, clear, control, enter, expect_result, link, ready, result, unfold, visit
from tests.support import CASES


def first_usable_case(series):
    return next(case for case in CASES if case["duty"].get("series") == series and case["expect"]["verdict"] == "ok")


@pytest.mark.parametrize("series", ["reibo", "mcf-w", "itok-r-tk", "ringspann-l", "renk-sbl"])
def test_each_family_sizes_a_typed_duty_and_marks_the_row(page, host, series):
    case = first_usable_case(series)
    visit(page, f"{host.url}en/series/{series}.html")
    clear(page)
    # The cases are of the makers' methods alone. Any later edit would leave that mode.
    enter(page, **{name: value for name, value in case["duty"].items() if name not in ("series", "assume")}, assume="nothing")
    expect_result(page, series, case["expect"]["size"])
    expect(page.locator("[data-row].cs-current").first).to_have_attribute("data-row", case["expect"]["size"])


def test_example_tables_and_formulas_need_no_javascript(new_page, host):
    page = new_page(java_script_enabled=False)
    page.goto(f"{host.url}en/series/reibo.html")
    # For a full day: 1559 Nm · 1.25 · 1.5 = 2923 Nm, above RB 225's 2600.
    expect_result(page, "reibo", "250")
    expect(page.locator("#size-250")).to_have_class("cs-current")
    expect(page.locator("#size-250")).to_contain_text("4600")
    page.locator('[data-fold="working"] > summary').click()
    expect(page.locator(".cs-steps")).to_contain_text("9550 · 160 / 980")
    expect(page.locator("math").first).to_be_visible()


def test_an_error_stands_beside_its_field_and_takes_the_result_away(page, host):
    visit(page, f"{host.url}en/series/reibo.html")
    enter(page, power="much")
    expect(control(page, "power")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#message-power")).to_contain_text("much")
    expect(page.locator("[data-verdict], [data-row].cs-current")).to_have_count(0)
    enter(page, power="160")
    expect_result(page, "reibo", "250")


def test_a_converted_or_ambiguous_value_shows_how_it_was_read(page, host):
    visit(page, f"{host.url}de/series/reibo.html")
    enter(page, power="75 hp", speed="1.480")
    expect(page.locator("#message-power")).to_have_text(re.compile(r"75\shp = 55,93?\skW"))
    expect(page.locator("#message-speed")).to_contain_text("1480")
    expect(page).to_have_url(re.compile("speed=1480"))
    expect(control(page, "speed")).to_have_value("1.480")


def test_a_link_replaces_the_example_wholly_and_its_point_is_decimal(page, host):
    visit(page, f"{host.url}de/series/reibo.html#power=1.125&speed=980&load_class=G")
    expect_result(page, "reibo", "120")
    expect(control(page, "power")).to_have_value("1,125")
    expect(control(page, "temperature")).to_have_value("")


def test_back_and_reload_keep_the_duty(page, host):
    visit(page, f"{host.url}en/series/reibo.html")
    enter(page, hours=2, shaft1=85)
    expect_result(page, "reibo", "225")
    page.get_by_role("link", name="Catalogues").click()
    expect(page.locator("h1")).to_have_text("Catalogues")
    page.go_back()
    expect_result(page, "reibo", "225")
    page.reload()
    ready(page)
    expect_result(page, "reibo", "225")


def test_the_makers_example_assumes_nothing_until_it_is_edited(page, host):
    visit(page, f"{host.url}en/series/reibo.html")
    page.get_by_role("link", name="The maker’s example").click()
    expect_result(page, "reibo", "225")
    enter(page, tag="P-1")
    ready(page)
    expect(page.locator("[data-assumes-nothing]")).to_be_visible()
    enter(page, power=161)
    expect_result(page, "reibo", "250")
    expect(page.locator("[data-assumes-nothing]")).to_have_count(0)
    expect(page.locator("[data-without-assumptions]")).to_contain_text("RB 225 W")
    expect(page).not_to_have_url(re.compile("assume"))


def test_a_jump_to_the_tables_keeps_the_duty_in_the_address(page, host):
    visit(page, f"{host.url}en/series/reibo.html{link(REIBO)}")
    page.get_by_role("link", name="Tables", exact=True).click()
    expect(page.locator("#tables")).to_be_in_viewport()
    assert "power=160" in page.url


def test_a_generator_set_goes_from_consult_to_ok_unless_it_runs_in_resonance(page, host):
    visit(page, f"{host.url}en/series/itok-f2k.html")
    clear(page)
    enter(page, power=500, speed=1500, driver="engine", cylinders=6, application="generator", shaft2=100, misfire="trip")
    # 9550 · 500 / 1500 · 1.5 · 1.25 = 5969 Nm, between the sizes 5000 and 6500.
    expect_result(page, "itok-f2k", "6500", "consult")
    enter(page, inertia1=4.5, inertia2=9, idle_speed=700)
    expect(page.locator('[data-figure="campbell"]')).to_be_visible()
    expect(result(page, "itok-f2k")).to_have_attribute("data-verdict", "consult")
    cells = page.locator(".cs-orders input")
    for row, (order, amplitude) in enumerate([("1,5", "150"), ("3", "1200")]):
        if row:
            page.locator("[data-add]").click()
        cells.nth(2 * row).fill(order)
        cells.nth(2 * row + 1).fill(amplitude)
    expect_result(page, "itok-f2k", "6500")
    expect(page.locator(".cs-card h2")).to_contain_text("iTOK6500 .WN.")
    unfold(page, "vibration")
    expect(page.locator('[data-figure="grades"]')).to_be_visible()
    # √(25 200 · (4.755 + 9.327) / (4.755 · 9.327)) / 2π = 14.24 Hz, which order 3 meets at 285 1/min.
    expect(page.locator(".cs-card")).to_contain_text(re.compile(r"Order 3 resonates at 285\s1/min, below the speed range"))
    enter(page, size=6500, idle_speed=280)
    expect_result(page, "itok-f2k", "6500", "fail")
