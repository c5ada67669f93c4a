"""The book, a series' chapter and the data sheets, as Chromium prints them."""

import re
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.driving import REIBO, link, visit

_A4_WITHIN_MARGINS = 687  # px: 182 mm
_TOO_WIDE = f"""(all) => all.filter((table) => table.getBoundingClientRect().right > {_A4_WITHIN_MARGINS + 1})
  .map((table) => table.closest("section").querySelector("h3").textContent)"""


def printed(page, paper="A4"):
    return [" ".join(sheet.extract_text().split()) for sheet in PdfReader(BytesIO(page.pdf(format=paper))).pages]


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_table_of_the_book_is_wider_than_the_paper(new_page, plain_host, language):
    page = new_page(viewport={"width": _A4_WITHIN_MARGINS, "height": 1000})
    page.emulate_media(media="print")
    page.goto(f"{plain_host.url}{language}/print.html")
    assert page.locator("[data-chapter]").count() == 33
    assert page.locator("[data-calculator]").count() == 0
    assert page.locator("[data-chapter] table").evaluate_all(_TOO_WIDE) == []


def test_the_contents_give_the_page_on_which_a_chapter_begins(page, plain_host):
    page.goto(f"{plain_host.url}en/print.html")
    page.locator("[data-chapter]").evaluate_all("(all) => all.slice(2).map((chapter) => chapter.remove())")
    cover, contents, *rest = printed(page, "Letter")
    assert "Shaft couplings" in cover
    assert re.search(r"MCF W .*? 2/1", contents)
    (first,) = [text for text in rest if text.startswith("2/1")]
    assert "Half section of MCF" in first


def test_a_series_page_prints_as_its_chapter(page, host):
    visit(page, f"{host.url}en/series/reibo.html")
    text = " ".join(printed(page))
    assert all(part in text for part in ("Half section of RB 225", "Brake drums", "Method", "governs an order"))
    assert "Required, with factors" not in text
    # The widest table: SBkT 225 has its mass, 442 kg, in the last column.
    page.goto(f"{host.url}de/series/renk-sbkt.html")
    assert re.search(r"15,2 442", " ".join(printed(page)))


def test_a_result_leads_to_its_sizes_data_sheet_and_back(page, host):
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    page.locator("[data-results]").get_by_role("link", name="Data sheet").click()
    expect(page.locator("h1")).to_have_text("RB 225")
    expect(page.get_by_role("row", name="Rated torque")).to_contain_text("2600")
    page.locator('[name="size"]').select_option("900")
    page.reload()
    expect(page.locator("article")).to_contain_text("Suspected misprint")
    page.goto(f"{host.url}en/datasheet.html#series=reibo&size=181")
    expect(page.get_by_role("alert")).to_contain_text("does not have")
    expect(page.locator("article")).to_be_hidden()


def test_data_sheets_have_one_page_from_disk_too(page, unpacked):
    for fragment, name in {"itok-d-f2k": "iTOK", "renk-sbkt&size=125&units=us": "SBkT 125", "renk-sbl&size=90": "SBL 90"}.items():
        page.goto(f"{unpacked}de/datasheet.html#series={fragment}")
        expect(page.locator("h1")).to_contain_text(name)
        expect(page.locator("cs-datasheet")).to_have_attribute("data-state", "ready")
        assert [len(printed(page, paper)) for paper in ("A4", "Letter")] == [1, 1]
