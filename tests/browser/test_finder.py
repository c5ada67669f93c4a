import re

import pytest
from playwright.sync_api import expect

from calc.duty.fields import FIELDS
from tests.browser.driving import (
    REIBO,
    clear,
    control,
    downloaded,
    enter,
    expect_result,
    in_menu,
    link,
    open_sheet,
    ready,
    result,
    unfold,
    visit,
)

# The words to search the machine by, the other fields, and one series' size with the arithmetic behind it.
EXAMPLES = {
    # 354.9 Nm · 1.25 · 1.5 = 665 Nm would do with RB 160, but its bore ends at 60 mm.
    "pump": (
        {"en": "centrifugal light", "de": "kreiselpumpen leicht"},
        {"power": 55, "speed": 1480, "shaft1": 65, "shaft2": 48},
        ("reibo", "180"),
    ),
    # 2189 Nm · 1.6 · 1.5 = 5253 Nm, above RB 250's 4600.
    "conveyor": (
        {"en": "belt bulk", "de": "gurtband schütt"},
        {"power": 22, "speed": 1470, "shaft1": 80, "shaft2": 90, "output_speed": 96, "side": "output"},
        ("reibo", "300"),
    ),
    # 3183 Nm · 1.3 · 1.25 = 5173 Nm.
    "generator": (
        {"en": "generators", "de": "generatoren"},
        {"power": 500, "speed": 1500, "driver": "engine", "cylinders": 6, "arrangement": "flywheel", "sae": 14, "shaft2": 100}
        | {"displacement": 16, "idle_speed": 800, "inertia1": 4.5, "inertia2": 9, "misfire": "trip"},
        ("itok-f2k", "6500"),
    ),
    # LBkD 60 takes 65 mm at most, LBkD 70 takes 80.
    "crane": (
        {"en": "cranes hoists", "de": "kran hubwerk"},
        {"power": 90, "speed": 985, "starts": 120, "shaft1": 80, "shaft2": 70}
        | {"arrangement": "brake", "brake_type": "drum", "brake_diameter": 400, "max_rim_speed": 30},
        ("renk-lbkd", "70"),
    ),
}
ALL_SERIES = {"en": "All series", "de": "Alle Baureihen"}
SHEET_TITLE = {"en": "Calculation sheet", "de": "Berechnungsblatt"}


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_four_examples_from_an_empty_form_to_the_sheet(page, host, language):
    visit(page, f"{host.url}{language}/select.html")
    for index, (words, fields, (series, size)) in enumerate(EXAMPLES.values()):
        clear(page)
        control(page, "application").press_sequentially(words[language])
        page.locator("#machines li:visible").first.click()
        enter(page, **fields)
        ready(page)  # or the rows might still move under the click
        expect_result(page, series, size)
        page.get_by_role("button", name=ALL_SERIES[language]).click()
        result(page, series).locator("button").click()
        expect(page.locator(".cs-card")).to_have_attribute("data-detail", series)
        sheet = open_sheet(page)
        expect(sheet.locator("h1")).to_have_text(SHEET_TITLE[language])
        expect_result(sheet, series, size)
        page.keyboard.press("Escape")
        clear(page)
        page.locator(".cs-chip[data-duty]").nth(index).click()
        expect_result(page, series, size)


def test_the_finder_leads_with_a_recommendation_that_can_be_ordered(new_page, host):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    visit(page, f"{host.url}en/select.html")
    card = page.locator(".cs-card")
    for name in ("load_class", "k1", "shock_group", "safety_factor", "temperature"):
        expect(control(page, name)).to_be_hidden()
    clear(page)
    enter(page, power=55, speed=1480)
    expect(page.locator("[data-request]")).to_contain_text("driven machine")
    expect(page.locator("[data-verdict]")).to_have_count(0)
    enter(page, application="Centrifugal pumps (light liquid)")
    page.keyboard.press("Escape")
    expect(page.locator(".cs-card[data-recommended]")).to_contain_text(re.compile(r"RB 180 W.*to be confirmed", re.DOTALL))
    expect_result(page, "reibo", "180")
    page.get_by_role("button", name="LBk 60").click()
    expect(card.locator("[data-order]")).to_contain_text("LBk 60")
    visit(page, open_sheet(page).locator("footer a").first.get_attribute("href"))
    page.keyboard.press("Escape")
    expect(card.locator("h2")).to_contain_text("LBk 60")
    card.get_by_role("button", name="Back to our recommendation").click()
    unfold(page, "checks")
    page.locator("[data-suggestion]").click()
    expect(control(page, "shaft1")).to_have_value("65")
    expect(card).not_to_contain_text("to be confirmed")
    expect(page.locator('[data-check="shaft1"]:not(:has(.cs-bar))')).to_be_visible()
    page.locator("[data-copy-order]").click()
    expect(page.locator("[data-copy-order]")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith("REICH RB 180 W; hub 1 Ø65 H7, keyway 18 JS9")
    in_menu(page, "[data-installation]").click()
    expect(page.frame_locator("dialog iframe").locator("h1")).to_have_text("Installation sheet")
    assert page.locator(".cs-form").evaluate("(form) => form.scrollHeight <= form.clientHeight")


def test_on_a_phone_the_recommendation_comes_soon_and_the_rest_is_folded(new_page, host):
    page = new_page(viewport={"width": 360, "height": 740})
    visit(page, f"{host.url}de/select.html")  # the longer language
    for chip in page.locator(".cs-chip[data-duty]:not(.cs-quiet)").all():
        chip.click()
        ready(page)
        # An engine's data sheet takes two more rows of fields.
        lowest = 1200 if "displacement" in page.url else 1100
        assert page.locator("[data-recommended]").evaluate("(card) => card.getBoundingClientRect().top + scrollY") <= lowest
        assert page.evaluate("document.documentElement.scrollHeight") <= 3700
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
    expect(page.locator(".cs-steps")).to_have_count(0)
    unfold(page, "working")
    enter(page, power=75)
    expect(page.locator(".cs-steps")).to_contain_text("9550 · 75")


def test_a_link_restores_every_field(page, host):
    duty = {
        name: field.choices[-1] if field.choices else f"{field.range.high / 4:g}" if field.range else "x"
        for name, field in FIELDS.items()
    }
    visit(page, f"{host.url}en/select.html")
    duty |= {"application": "Hoists", "excitation": "3:40%", "series": "renk-sbl", "size": "90", "project": "Süd & Co #1 50%"}
    duty["standard_motor"] = control(page, "standard_motor").locator("option").last.get_attribute("value")
    page.goto(f"{host.url}en/select.html{link(duty)}")
    expect(control(page, "project")).to_have_value(duty["project"])
    enter(page, author="A. N. Other")
    ready(page)
    expect(page).to_have_url(re.compile("Other"))
    other = page.context.new_page()
    visit(other, page.url)
    for name, value in (duty | {"author": "A. N. Other"}).items():
        expect(control(other, name)).to_have_value(value)
        # In sight, or named by the summary of its folded section.
        label = other.locator(f'[for="field-{name}"]').evaluate("(label) => label.firstChild.textContent.trim()")
        expect(other.locator(".cs-form")).to_contain_text(label, use_inner_text=True)


def test_a_standard_motor_fills_in_power_speed_and_shaft(page, host):
    visit(page, f"{host.url}en/select.html")
    option = control(page, "standard_motor").locator("option", has_text=re.compile(r"^55\skW · 1500"))
    enter(page, standard_motor=option.get_attribute("value"))
    # IEC frame 250 M with four poles.
    for name, value in {"power": "55", "speed": "1500", "shaft1": "65"}.items():
        expect(control(page, name)).to_have_value(value)


def test_derived_factors_are_shown_and_can_be_overridden(page, host):
    visit(page, f"{host.url}en/select.html")
    enter(page, shaft1="30", joint="verified")
    expect(control(page, "k1")).to_have_attribute("placeholder", "1.25")
    # 354.9 Nm · 1.25 = 444 Nm is within SB 30's 783 Nm; · 2.5 = 887 Nm is not.
    expect_result(page, "renk-sb", "30")
    enter(page, k1="2,5")
    expect_result(page, "renk-sb", "40")


def test_fields_appear_when_they_matter(page, host):
    visit(page, f"{host.url}en/select.html")
    for name in ("cylinders", "spacer_length", "inertia1"):
        expect(control(page, name)).to_be_hidden()
    enter(page, driver="engine", arrangement="spacer")
    for name in ("cylinders", "spacer_length", "inertia1"):
        expect(control(page, name)).to_be_visible()
    expect(page.locator('[data-field="inertia1"]')).to_contain_text("With the flywheel", use_inner_text=True)
    expect(page.locator('.cs-form a[href$="vibration.html"]').first).to_be_visible()


def test_the_chosen_coupling_and_the_duty_outlast_a_reload_and_a_look_at_the_help(page, host):
    visit(page, f"{host.url}en/select.html")
    enter(page, power=75)
    ready(page)
    result(page, "reibo").locator("button").click()
    expect(page.locator(".cs-card")).to_have_attribute("data-detail", "reibo")
    expect(page).to_have_url(re.compile("show=reibo"))
    page.reload()
    page.get_by_role("link", name="Help").click()
    expect(page.locator("h1")).to_have_text("Help")
    page.get_by_role("link", name="Finder").click()
    expect(page.locator(".cs-card")).to_have_attribute("data-detail", "reibo")
    expect(control(page, "power")).to_have_value("75")


def test_machines_are_found_by_everyday_words_and_the_likeliest_comes_first(page, host):
    visit(page, f"{host.url}en/select.html")
    for typed, first in {"Förderband": "Belt conveyors", "water pump": "Centrifugal pumps", "pump": "Centrifugal pumps"}.items():
        enter(page, application=typed)
        expect(page.locator("#machines li:visible").first).to_contain_text(first)


def test_sorting_goes_both_ways_and_keeps_the_focus(page, host):
    visit(page, f"{host.url}en/select.html")
    heading = page.locator('[data-key="sort-outer_diameter"]')
    for direction in ("ascending", "descending"):
        heading.press("Enter")
        expect(page.locator("[aria-sort]")).to_have_attribute("aria-sort", direction)
        diameters = list(map(float, page.locator(".cs-compare tbody td:nth-child(6)").all_inner_texts()))
        assert len(diameters) == page.locator("tr[data-series]").count() > 8
        assert diameters == sorted(diameters, reverse=direction == "descending")
        expect(heading).to_be_focused()


def test_a_series_that_does_not_fit_says_why_and_what_would(page, host):
    visit(page, f"{host.url}en/select.html#power=3000&speed=2980&application=pump&shaft2=150")
    unfold(page, "misfits")
    expect(result(page, "itok-r-tk")).to_contain_text(re.compile(r"2980\s1/min > 2500\s1/min.*To fit"))
    expect(result(page, "reibo")).to_contain_text(re.compile("No size fits.*comes nearest", re.DOTALL))


def test_checking_the_coupling_i_have(page, host):
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    enter(page, size="RB 200")
    expect_result(page, "reibo", "200", "fail")
    unfold(page, "checks")
    # 1800 Nm / (1.25 · 1.1) · 980 / 9550 = 134.3 kW
    expect(page.locator(".cs-key")).to_contain_text("134.3")


def test_language_and_units_change_neither_the_size_nor_a_typed_value(page, host):
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    enter(page, power="160.5")
    page.locator('[name="units"]').select_option("us")
    unfold(page, "checks")
    # 2600 Nm / 1.35582
    expect(page.locator(".cs-key")).to_contain_text(re.compile(r"1918\slbf·ft"))
    expect(control(page, "power")).to_have_value("160.5 kW")
    page.get_by_role("link", name="Deutsch").click()
    expect(control(page, "power")).to_have_value("160,5 kW")
    expect(page.locator("html")).to_have_attribute("lang", "de")
    expect(page.locator('[name="units"]')).to_have_value("us")
    expect_result(page, "reibo", "225")


@pytest.mark.parametrize("damage", ["&shaft2", "&shaft2=%E0%A4%A", "&shaft=95", "&power=200", "&driver=elec", "&shaft2=9x"])
def test_a_damaged_link_gives_a_message_and_no_result(page, host, damage):
    visit(page, f"{host.url}en/select.html{link(REIBO)}{damage}")
    expect(page.locator("[data-problems] li")).to_be_visible()
    expect(page.locator("[data-verdict]")).to_have_count(0)


def test_markup_stays_text(page, host):
    markup = '"><img src=x id=planted>'
    visit(page, f"{host.url}en/select.html{link(REIBO | {'driver': markup, markup: 1, 'tag': markup})}")
    expect(page.locator("[data-problems]")).to_contain_text("<img")
    expect(page.locator("#planted")).to_have_count(0)
    enter(page, driver="")
    sheet = open_sheet(page)
    expect(sheet.locator(".cs-title-block")).to_contain_text(markup)
    expect(sheet.locator("#planted")).to_have_count(0)


def test_the_sheet_downloads_as_one_file_whose_link_reproduces_it(page, host, tmp_path):
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    sheet = open_sheet(page)
    page.fill("#sheet-project", "Hafen Süd")
    expect(sheet.locator(".cs-title-block")).to_contain_text("Hafen Süd")
    expect(page.locator("#enquiry")).to_have_value(re.compile("RB 225 W"))
    expect(page.locator("[data-mail]")).to_have_attribute("href", re.compile("^mailto:.*RB%20225"))
    (tmp_path / "sheet.html").write_bytes(downloaded(page, '[data-action="download"]'))
    filed, requests = page.context.new_page(), []
    filed.on("request", lambda request: requests.append(request.url))
    filed.goto((tmp_path / "sheet.html").as_uri())
    assert requests == [filed.url]
    filed.emulate_media(media="print")
    filed.set_viewport_size({"width": 672, "height": 900})  # A4, the narrower paper, inside its margins
    assert filed.evaluate("document.documentElement.scrollWidth") <= 672
    visit(filed, filed.locator("footer a").first.get_attribute("href"))
    expect_result(filed, "reibo", "225")
    expect(control(filed, "project")).to_have_value("Hafen Süd")


def test_after_any_edit_the_page_holds_just_what_python_wrote(page, host):
    """The browser's own parser is the judge. In between, the nodes are changed as a translator or a click changes them."""
    compare = """async (edits) => {
      const [results, differing] = [document.querySelector("[data-results]"), []];
      for (const [index, [name, value]] of edits.entries()) {
        const text = results.querySelector("li, p");
        if (index % 7 === 3) text.innerHTML = `<font>${text.innerHTML}</font>`;
        if (index % 7 === 5) results.querySelector("[data-copy-order]")?.replaceChildren("Copied");
        const answered = new Promise((done) => addEventListener("calculated", done, { once: true }));
        const field = Object.assign(document.querySelector(`[data-field] [name="${name}"]`), { value });
        field.dispatchEvent(new Event("input", { bubbles: true }));
        const parsed = Object.assign(results.cloneNode(), { innerHTML: (await answered).detail.html });
        if (![...parsed.childNodes].every((node, at) => node.isEqualNode(results.childNodes[at]))) differing.push(index);
        if (parsed.childNodes.length !== results.childNodes.length) differing.push(index);
      }
      return differing;
    }"""
    edits = [("power", power) for power in range(10, 400, 6)] + [("shaft2", shaft) for shaft in range(40, 120, 4)]
    edits += [("speed", speed) for speed in ("fast", "<b>&amp;'", '"&lt;', "1480", "1500", "9000", "9100")]
    visit(page, f"{host.url}en/select.html")
    assert page.evaluate(compare, edits) == []
