"""A drive list as a project: mended in the table, kept in the browser, and handed to a buyer."""

import io
import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.batch.lists import PLANT, saved_by_libreoffice, sheet_of
from tests.browser.driving import downloaded, enter, expect_sizes, in_menu, link, ready, upload, visit
from tools.browsers import chromium

# REIBO 120 bores up to 45 mm, 140 up to 55 mm and 160 up to 60 mm.
PUMPS = "Tag;series;load_class;Power [kW];rpm;Welle A\nP-1;reibo;G;5;1450;40\nP-2;reibo;G;5;1450;50\n"
_KEEP = """([key, record]) => new Promise((resolve) => {
  record.list.source = new TextEncoder().encode(record.list.source);
  const opening = indexedDB.open("coupling-list", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("coupling-list");
  opening.onsuccess = () => {
    const writing = opening.result.transaction("coupling-list", "readwrite");
    writing.objectStore("coupling-list").put(record, key);
    writing.oncomplete = () => resolve();
  };
})"""


@pytest.fixture
def lists(page, host):
    visit(page, f"{host.url}en/batch.html")
    page.fill("#pasted", PUMPS)
    page.select_option("#cs-column-6", "shaft1")
    expect_sizes(page, ["120", "140"])
    return page


def expect_store(page, status):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-store", status)


def mend(page, key, label, text):
    if not page.locator(f'[data-editor="{key}"]').count():
        page.click(f'[data-edit="{key}"]')
    page.locator(f'[data-editor="{key}"]').get_by_label(label, exact=True).fill(text)
    page.keyboard.press("Enter")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def add_to_the_list(page):
    in_menu(page, "[data-add-to-list]").click()


def results(page):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-step", "done")
    return page.locator("[data-line]").evaluate_all("(rows) => rows.map(({dataset}) => [dataset.series, dataset.size])")


def test_from_a_paste_to_an_order_and_next_weeks_revision_without_a_network(browser, unpacked, tmp_path):
    def started():
        context = browser.browser_type.launch_persistent_context(tmp_path / "browser", executable_path=chromium(), offline=True)
        context.set_default_timeout(60_000)
        visit(context.pages[0], f"{unpacked}en/batch.html")
        return context

    with started() as context:
        page = context.pages[0]
        page.fill("#pasted", PLANT.read_text())
        before = results(page)
        offered = page.locator("[data-gain]").inner_text()
        page.check("[data-standardise]")
        after = results(page)
        assert (len(after), f"{len(set(map(tuple, before)))} sizes become {len(set(map(tuple, after)))}," in offered) == (
            50,
            True,
        )
        (workbook := tmp_path / "plant.xlsx").write_bytes(downloaded(page, '[data-kind="xlsx"]'))
        press(page, "Enquiries")
        letters = "".join(
            downloaded(page, f'[data-letter="enquiry-{maker}.txt"] [data-save]').decode() for maker in ("rathi", "reich", "renk")
        )
        assert sum(line["Quantity"] for line in sheet_of(workbook, "Order") if line["Order line"] in letters) == 50
        press(page, "Report")
        page.fill("[data-revision]", "Rev. C")
        press(page, "Print")
        expect(page.frame_locator("cs-drive-list iframe").locator("[data-sheet]")).to_have_count(50)
        report = context.new_page()
        report.set_content(downloaded(page, '[data-kind="html"]').decode())
        pages = [each.extract_text() for each in PdfReader(io.BytesIO(report.pdf())).pages]
        assert ("Rev. C" in pages[0], sum("Calculation sheet" in text for text in pages)) == (True, 50)
        expect_store(page, "kept")
    with started() as context:
        page = context.pages[0]
        assert results(page) == after
        mend(page, "2", "Motor kW", "160")
        expect(page.locator("[data-was] th")).to_contain_text(["P-101A"])
        expect(page.locator("[data-was]")).to_have_attribute("data-was", sheet_of(workbook, "Drives")[0]["Designation"])
        assert results(page)[1:] == after[1:]
        upload(page, "plant.xlsx", saved_by_libreoffice(workbook).read_bytes())
        expect(page.locator("[data-was]")).to_have_count(0)
        assert results(page) == after


def test_rows_are_mended_added_removed_and_given_another_result_and_all_of_it_stays(lists):
    mend(lists, "2", "Welle A", "60")
    expect_sizes(lists, ["160", "140"])
    press(lists, "Add a row")
    for label, text in {"Tag": "<b>P-3", "load_class": "G", "Power [kW]": "5", "rpm": "1450", "Welle A": "30"}.items():
        lists.locator('[data-editor="4"]').get_by_label(label, exact=True).fill(text)
    lists.keyboard.press("Enter")
    lists.select_option("[data-further]", "k1")
    mend(lists, "4", "Factor K1", "1.5")
    lists.select_option("[data-pick]", "mcf-w")
    lists.click('[data-edit="3"]')
    lists.locator('[data-editor="3"] [data-remove]').click()
    expect_sizes(lists, ["160", "53"])
    enter(lists, temperature="27.125")
    expect_store(lists, "kept")
    lists.reload()
    expect_sizes(lists, ["160", "53"])
    lists.get_by_role("link", name="Deutsch").click()
    expect(lists.locator("[data-line] th")).to_contain_text(["P-1", "<b>P-3"])
    expect(lists.locator("#field-temperature")).to_have_value("27,1250")
    press(lists, "Liste löschen")
    expect(lists.locator("[data-line]")).to_have_count(0)
    press(lists, "Rückgängig")
    expect_sizes(lists, ["160", "53"])
    press(lists, "Liste löschen")
    expect_store(lists, "kept")
    lists.reload()
    ready(lists)
    expect(lists.locator('[data-do="clear"]')).to_be_hidden()


def keep(page, host, record):
    page.goto(f"{host.url}en/licences.html")
    page.evaluate(_KEEP, [host.prefix, record])
    visit(page, f"{host.url}en/batch.html")


def test_a_list_that_the_first_release_kept_opens_with_its_edits_and_a_later_format_is_left_alone(page, host):
    """That release stored it after a download, a corrected column, a mended cell, a removed and an added row, and a pick."""
    record = json.loads((Path(__file__).parents[1] / "data/kept-list-format-1.json").read_text("utf-8"))
    keep(page, host, record)
    assert results(page) == [["reibo", "160"], ["reibo", "140"], ["mcf-w", "53"]]
    expect(page.locator("[data-line] th")).to_contain_text(["P-1", "P-2", "P-3"])
    expect(page.locator('[data-line="2"]')).to_have_attribute("data-was", "RB 120 W")
    expect(page.locator("#field-temperature")).to_have_value("27")
    keep(page, host, record | {"format": 99})
    press(page, "Open an example list")
    expect(page.locator("[data-line]").first).to_be_visible()
    page.reload()
    expect(page.get_by_text("A newer version of this site")).to_be_visible()


def test_the_finder_adds_both_couplings_of_a_drive_once(page, host):
    duty = {"power": 15, "speed": 1450, "ratio": 25, "application": "belt conveyor", "shaft1": 42, "tag": "C-1"}
    visit(page, f"{host.url}en/select.html{link(duty)}")
    add_to_the_list(page)
    expect(page.locator('[data-line][data-side="motor"]')).to_contain_text("C-1")
    page.go_back()
    press(page, "Output side")
    expect(page.locator("#field-shaft1")).to_have_value("")
    expect(page.locator(".cs-card")).to_contain_text("2470")
    order = page.locator("[data-order]").inner_text()
    add_to_the_list(page)
    expect(page.locator("[data-line]")).to_have_count(2)
    expect_store(page, "kept")
    page.reload()
    expect(page.locator("[data-line] th")).to_contain_text(["Motor side", "Output side"])
    assert order in downloaded(page, '[data-kind="csv"]').decode()


def test_the_example_leads_with_its_rows_and_has_its_order_and_spares_on_the_page(new_page, host):
    page = new_page(viewport={"width": 1366, "height": 900})
    visit(page, f"{host.url}en/batch.html")
    press(page, "Open an example list")
    expect(page.locator("[data-line]").nth(2)).to_be_in_viewport(ratio=1)
    expect(page.locator("#pasted")).to_be_hidden()
    count = len(results(page))
    press(page, "Order")
    expect(page.locator('[data-label="Quantity"]').first).to_be_in_viewport()
    assert sum(int(text or 0) for text in page.locator('[data-label="Quantity"]').all_text_contents()) >= count
    press(page, "Spares")
    expect(page.get_by_role("columnheader", name="Part")).to_be_visible()


def test_what_is_ordered_follows_a_replaced_row_and_a_default_that_no_row_uses(page, host):
    visit(page, f"{host.url}en/batch.html")
    page.fill("#pasted", "Tag;series;load_class;kW;rpm;shaft1;temperature\nP-1;reibo;G;5;1450;40;20\n")
    expect(page.locator("[data-line]")).to_contain_text(re.compile(r"1450.*REICH RB 120 W\s*Bores 40", re.DOTALL))
    press(page, "Enquiries")
    downloaded(page, "[data-letter] [data-save]")
    for answer, sizes in {"Cancel": ["120"], "Replace that row": ["160"]}.items():
        page.evaluate("location.hash = '#add&tag=p-1&series=reibo&load_class=G&power=5&speed=1450&shaft1=60&temperature=20'")
        page.locator("[data-same-tag]").get_by_role("button", name=answer).click()
        expect_sizes(page, sizes)
    expect(page.locator("[data-line]")).to_have_attribute("data-was", "RB 120 W")
    enter(page, temperature=70)
    expect(page.locator('[data-kind="xlsx"]')).to_be_disabled()
    press(page, "Set it in all rows")
    expect(page.locator("[data-refused-default]")).to_be_hidden()
    assert ",70," in downloaded(page, '[data-kind="csv"]').decode().replace(";", ",")


def test_two_tabs_share_the_list_and_neither_overwrites_the_other_unasked(lists):
    other, deaf = lists.context.new_page(), lists.context.new_page()
    deaf.add_init_script("Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} })")  # as one that was frozen
    for tab in (other, deaf):
        visit(tab, lists.url)
        expect_sizes(tab, ["120", "140"])
    mend(other, "2", "Welle A", "60")
    expect_sizes(lists, ["160", "140"])
    expect(lists.get_by_text("changed in another tab")).to_be_visible()
    mend(deaf, "3", "Welle A", "40")
    expect(deaf.get_by_text("Another tab has changed the list too")).to_be_visible()
    expect_sizes(lists, ["160", "140"])
    press(deaf, "Keep this one")
    expect_sizes(other, ["120", "120"])
    press(other, "Undo")
    expect_sizes(lists, ["160", "140"])
    lists.locator('[data-input="source"]').evaluate("(panel) => { panel.open = true }")
    press(lists, "Open an example list")
    for tab in (lists, other):
        expect(tab.locator("[data-line]")).to_have_count(11)
        expect_store(tab, "kept")


@pytest.mark.parametrize(
    "fault",
    [
        # As in Firefox with cookies blocked.
        "for (const name of ['indexedDB', 'BroadcastChannel'])"
        "  Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError') } })",
        "IDBObjectStore.prototype.put = function () { this.transaction.abort() }",
    ],
    ids=["refused", "full"],
)
def test_a_list_that_cannot_be_stored_says_so_and_still_works(page, host, fault):
    page.add_init_script(fault)
    visit(page, f"{host.url}en/batch.html")
    press(page, "Open an example list")
    expect(page.get_by_text("storage is full or switched off")).to_be_visible()
    expect(page.get_by_text("remembers the list")).to_be_hidden()
    page.get_by_role("link", name="Deutsch").click()
    expect(page.locator('[data-line][data-verdict="ok"]')).to_have_count(11)
    expect(page.get_by_text("voll oder abgeschaltet")).to_be_visible()


def test_pasted_rows_without_a_header_are_all_drives_and_no_message_shows_a_flag(page, host):
    visit(page, f"{host.url}en/batch.html")
    page.fill("#pasted", "P-1\t160\t980\nP-2\t5\t1450\n")
    expect(page.locator("[data-refusal]")).to_contain_text("every row is taken as a drive")
    expect(page.locator("[data-refusal]")).not_to_contain_text("--")
    enter(page, series="reibo", load_class="G")
    page.select_option("#cs-column-2", "power")
    page.select_option("#cs-column-3", "speed")
    expect_sizes(page, ["250", "120"])
