"""The site with its server stopped, and its updates."""

import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from sitegen.cli import main
from tests.browser.driving import (
    REIBO,
    downloaded,
    enter,
    expect_result,
    expect_size,
    link,
    open_sheet,
    ready,
    search,
    upload,
    visit,
)
from tests.support import DATA
from tools.host import Reply

UPDATE_ENDED = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration.update();
  const worker = registration.installing;
  while (worker?.state === "installing") await new Promise((changed) => { worker.onstatechange = changed });
}"""


@pytest.fixture
def host(plain_host):
    return plain_host


@pytest.fixture(scope="module")
def next_release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("next")
    (folder / "site.toml").write_text('name = "Next release"')
    assert main(["--out", str(folder / "site"), "--config", str(folder / "site.toml"), "--only", "reibo"]) == 0
    return folder / "site"


@pytest.fixture
def installed(new_page, host):
    page = new_page(service_workers="allow")
    page.goto(f"{host.url}en/select.html")
    expect(page.get_by_text("Ready for offline use")).to_be_visible()
    return page


def use_everything(page, root):
    page.goto(f"{root}index.html")
    page.get_by_role("link", name="Deutsch").click()
    expect(page.locator("html")).to_have_attribute("lang", "de")
    search(page, "SBL 90").click()
    expect(page.locator("h1")).to_contain_text("SBL")
    ready(page)
    # RENK's printed example, with a shaft that SBL 60 takes.
    enter(page, shaft1=69)
    expect_size(page, "renk-sbl", "60")
    expect_size(open_sheet(page), "renk-sbl", "60")
    assert b"SBL 60" in downloaded(page, '[data-action="download"]')
    page.keyboard.press("Escape")
    assert downloaded(page, '[data-cad="step"]').startswith(b"ISO-10303-21")
    page.get_by_role("link", name="English").click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect_size(page, "renk-sbl", "60")
    page.get_by_role("link", name="Drive lists").click()
    expect(page.locator("h1")).to_have_text("Drive lists")
    ready(page)
    upload(page, "list.csv", (DATA / "drives/german-excel.csv").read_bytes())
    upload(page, "again.xlsx", downloaded(page, '[data-kind="xlsx"]'))
    expect(page.locator('[data-line="2"]')).to_have_attribute("data-size", "250")  # for a full day


def test_after_one_visit_everything_works_without_the_server(installed, host):
    host.stop()
    use_everything(installed, host.url)


def test_the_zip_works_from_disk(new_page, site, unpacked):
    assert (site / "coupling-selector-offline.zip").stat().st_size <= 15e6
    use_everything(new_page(offline=True), unpacked)


def test_it_can_be_installed_as_an_app(installed):
    session = installed.context.new_cdp_session(installed)
    assert session.send("Page.getAppManifest")["errors"] == []
    obstacles = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {each["errorId"] for each in obstacles} <= {"in-incognito"}


def test_an_update_waits_for_a_click_and_an_open_tab_keeps_working(installed, host, next_release):
    old_tab = installed.context.new_page()
    visit(old_tab, f"{host.url}en/batch.html")
    host.folder = next_release
    visit(installed, f"{host.url}en/select.html{link(REIBO)}")
    expect(installed.locator("[data-update]")).to_be_visible()
    expect(installed.locator(".cs-brand")).to_have_text("Coupling Selector")
    host.stop()
    installed.get_by_role("button", name="Update now").click()
    expect(installed.locator(".cs-brand")).to_have_text("Next release")
    expect_result(installed, "reibo", "225")
    # The new release has no RENK, and the old tab has not yet loaded its workbook writer.
    upload(old_tab, "list.csv", (DATA / "drives/clean.csv").read_bytes())
    expect(old_tab.locator('[data-series="renk-sbl"]')).to_have_attribute("data-size", "90")
    assert downloaded(old_tab, '[data-kind="xlsx"]').startswith(b"PK")


@pytest.mark.parametrize("reply", [Reply(b"", 503), Reply(b"<h1>Please log in</h1>")], ids=["unavailable", "error page"])
def test_an_interrupted_update_changes_nothing_and_can_be_finished(installed, host, next_release, reply):
    host.folder, host.faults["tables.bin"] = next_release, lambda _: reply
    installed.evaluate(UPDATE_ENDED)
    visit(installed, f"{host.url}en/series/renk-sbl.html")
    installed.evaluate(UPDATE_ENDED)
    expect_size(installed, "renk-sbl", "90")
    expect(installed.locator("[data-update]")).to_be_hidden()
    expect(installed.locator("[data-offline]")).to_contain_text(
        re.compile(r"Ready.*cannot be saved.*tables\.bin", re.DOTALL), use_inner_text=True
    )
    host.faults.clear()
    installed.evaluate(UPDATE_ENDED)
    expect(installed.locator("[data-update]")).to_contain_text(re.compile("new version"))
    expect(installed.locator("[data-update]")).to_be_visible()


def test_cleared_caches_are_noticed_and_filled_again(installed, host):
    note = installed.locator("[data-offline]")
    host.faults["de/offline.html"] = lambda _: Reply(b"", 404)
    installed.context.new_cdp_session(installed).send("Network.clearBrowserCache")  # which would still have the page
    installed.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name) }")
    installed.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(note).to_contain_text(re.compile(r"^\s*No offline use.*de/offline\.html"), use_inner_text=True)
    host.faults.clear()
    installed.locator("header").get_by_role("link", name="Help").click()
    expect(note).to_have_text("Ready for offline use", use_inner_text=True)
    host.stop()
    visit(installed, f"{host.url}de/series/reibo.html")


def test_a_reader_is_told_why_the_site_is_not_saved(new_page, host):
    page = new_page(service_workers="allow")
    note = page.locator("[data-offline]")
    page.goto(f"{host.url}en/index.html")
    expect(note).to_contain_text("To save data", use_inner_text=True)
    assert not any(path.endswith((".bin", "service-worker.js")) for path, _ in host.served)
    host.faults["site.css"] = lambda reply: replace(reply, body=reply.body + b"/* optimised */")
    page.goto(f"{host.url}en/select.html")
    expect(note).to_contain_text(re.compile(r"^\s*No offline use.*site\.css"), use_inner_text=True)
    page.add_init_script(
        "delete Navigator.prototype.serviceWorker; Object.defineProperty(window, 'isSecureContext', { value: false })"
    )
    page.goto(f"{host.url}en/index.html")
    expect(note).to_contain_text("HTTPS", use_inner_text=True)
