"""Names and values left in the form as they were typed."""

from playwright.sync_api import expect

from tests.browser.driving import control, enter, link, ready, search, visit


def test_everyday_words_stay_as_typed_and_survive_the_link(page, host):
    visit(page, f"{host.url}en/select.html{link({'power': 55, 'speed': 1480, 'atex_category': 'Zone 2 IIA T3'})}")
    enter(page, temperature="-20...40", shaft1="IEC 250M")
    machine = control(page, "application")
    machine.press_sequentially("chipper")
    expect(page.locator("#machines li:visible").first).to_contain_text("Hammer mills")
    machine.press("Enter")
    expect(page.locator("#machines")).to_be_hidden()
    page.wait_for_url("**application=chipper*")
    page.reload()
    ready(page)
    expect(machine).to_have_value("chipper")
    for name, reading in {
        "application": "Hammer mills",
        "temperature": "−20",
        "shaft1": "65",
        "atex_category": "3G, IIA, T3",
    }.items():
        expect(page.locator(f"#message-{name}")).to_contain_text(reading)
    page.click("#fold-remarks > summary")
    expect(page.locator("[data-results]")).to_contain_text("our choice")
    for query in ("jaw crusher", "Backenbrecher"):
        expect(search(page, query)).to_contain_text("Crushers")
