"""A series' page in use, and the way from a button to a CAD file."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import control, enter, expect_result, in_menu, ready, search, visit
from tests.browser.test_pages import findings

DUTY = "series=renk-sbk&power=380&speed=1490&k1=1.25&shaft1=100&shaft2=70"


def saved(page, button):
    with page.expect_download() as waiting:
        button.click()
    return waiting.value.suggested_filename, waiting.value.path().read_text("ascii")


def test_from_a_table_to_a_sizes_drawing_and_files(page, host):
    visit(page, f"{host.url}en/series/renk-sbk.html#{DUTY}")
    page.get_by_role("link", name="Sizes SBk").click()
    assert "shaft2=70" in page.url
    table, marked = page.locator("#table-sbk"), page.locator("svg[data-drawing] .cs-marked")
    head, row = table.locator('th[data-column="sbk.A"]'), table.locator('[data-row="830"]')
    head.focus()
    expect(marked).to_have_text("ØA")
    row.get_by_text("1620").hover()
    expect(marked).to_have_text("ØB")
    expect(head).to_be_in_viewport()

    page.locator('[name="units"]').select_option("us")
    expect(row).to_contain_text("69.291")  # 1760 mm
    expect(head).to_contain_text("in")
    page.get_by_role("button", name="As printed").click()
    expect(row).to_contain_text("1760")

    row.get_by_role("button").click()
    dialog = page.get_by_role("dialog", name="SBk 830")
    expect(dialog.locator("svg")).to_contain_text("Ø1760")
    assert findings(page) == []
    name, content = saved(page, dialog.get_by_role("button", name="DXF"))
    assert name == "sbk-830.dxf"
    assert "%%c1760" in content
    dialog.get_by_role("button", name="Check it").click()
    expect(page.locator("[data-series]").first).to_have_attribute("data-size", "830")
    assert "shaft2=70" in page.url
    expect(page.locator("[data-cad]")).to_have_count(0)  # it cannot be bored to 100 mm


def test_a_result_gives_its_step_file_from_disk_and_in_a_frames_page(page, unpacked):
    for name in ("select", "embed"):
        page.goto(f"{unpacked}de/{name}.html#{DUTY}")
        ready(page)
        file, content = saved(page, in_menu(page, '[data-cad="step"]'))
        assert file == "sbk-90.step"
        assert content.startswith("ISO-10303-21;")
        assert ",35.);" in content  # the second bore's radius
        expect_result(page, "renk-sbk", "90")


def top_of(element):
    return pytest.approx(element.bounding_box()["y"], abs=2)


@pytest.mark.parametrize("from_disk", [False, True])
def test_back_returns_to_the_place_and_the_duty(page, host, unpacked, from_disk):
    visit(page, f"{unpacked if from_disk else host.url}en/series/renk-sbk.html#{DUTY}")
    enter(page, power=200)
    ready(page)
    page.get_by_role("link", name="Sizes SBk").click()
    expect(page).to_have_url(re.compile("power=200.*&at=table-sbk$"))
    row = page.locator("#size-830")
    row.scroll_into_view_if_needed()
    left_at = top_of(row)
    page.locator('header a[href$="catalogues.html"]').first.dispatch_event("click")
    expect(page.locator("h1")).to_have_text("Catalogues")
    for come_back in (page.go_back, page.reload):
        come_back()
        expect(control(page, "power")).to_have_value("200")
        ready(page)
        assert row.bounding_box()["y"] == left_at
    page.go_back()
    expect(page.get_by_role("link", name="Sizes SBk")).to_be_in_viewport()
    expect(control(page, "power")).to_have_value("200")


def test_the_finder_keeps_its_last_duty_however_it_is_left(page, host):
    page.goto(f"{host.url}en/catalogues.html")
    finder = page.locator('header a[href$="select.html"]')
    finder.click()
    ready(page)
    # More changes than the address follows at once, and Back before it has caught up.
    page.evaluate("""async () => {
      const power = document.querySelector('[name="power"]');
      for (let value = 10; value <= 37; value++) {
        power.value = value;
        power.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => document.addEventListener("calculated", () => setTimeout(resolve), { once: true }));
      }
      history.back();
    }""")
    expect(page.locator("h1")).to_have_text("Catalogues")
    assert "#" not in page.url
    page.go_forward()
    expect(control(page, "power")).to_have_value("37")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Catalogues")
    finder.click()
    expect(control(page, "power")).to_have_value("37")


@pytest.mark.parametrize("viewport", [{"width": 1400, "height": 900}, {"width": 360, "height": 640}])
def test_a_searched_size_lands_under_its_column_heads_in_each_language(new_page, host, viewport):
    page = new_page(viewport=viewport)
    page.goto(f"{host.url}en/index.html")
    search(page, "SBk 830").click()
    for step in (lambda: None, lambda: page.locator("a[hreflang]").dispatch_event("click"), page.reload):
        step()
        ready(page)
        expect(page).to_have_url(re.compile("#size-830$"))
        expect(page.locator("#size-830 th")).to_be_in_viewport(ratio=0.9)
        expect(page.locator("#table-sbk thead th").first).to_be_in_viewport(ratio=0.9)
    expect(page.locator("html")).to_have_attribute("lang", "de")


def test_a_link_that_gave_another_size_says_so_until_the_duty_changes(page, host):
    visit(page, f"{host.url}en/select.html#{DUTY}&was=renk-sbk/80")
    expect(page.locator("[data-changed]")).to_contain_text("gave SBk 80, and now gives SBk 90")
    page.reload()
    expect(page.locator("[data-changed]")).to_be_in_viewport()
    enter(page, power=300)
    expect(page.locator("[data-changed]")).to_have_count(0)
    expect(page).not_to_have_url(re.compile("was="))


def test_tables_speak_in_newton_metres_and_name_their_letters(page, plain_host):
    page.goto(f"{plain_host.url}en/series/renk-sbt.html")
    expect(page.locator("#size-30 td").nth(1)).to_have_text("783")  # 9550 · 0.082 kW·min
    expect(page.locator("#table-sbt-discs thead")).to_contain_text("Web thickness K")
    enter(page, torque=500)
    expect(control(page, "torque")).to_be_visible()
