"""The book, a series' chapter and the data sheets, as Chromium prints them."""

import re
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc.quantities.wording import Wording
from calc.selection.catalogs import load_catalogs
from tests.browser.driving import REIBO, link, visit

_A4_WITHIN_MARGINS = 687  # px: 182 mm
_TOO_WIDE = f"""(all) => all.filter((table) => table.getBoundingClientRect().right > {_A4_WITHIN_MARGINS + 1})
  .map((table) => table.closest("section").querySelector("h2, h3").textContent)"""


def printed(page, paper="A4"):
    return [" ".join(sheet.extract_text().split()) for sheet in PdfReader(BytesIO(page.pdf(format=paper))).pages]


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_table_of_the_book_is_wider_than_the_paper(new_page, plain_host, language):
    page = new_page(viewport={"width": _A4_WITHIN_MARGINS, "height": 1000})
    page.emulate_media(media="print")
    page.goto(f"{plain_host.url}{language}/print.html")
    assert page.locator("[data-chapter]").count() > 33
    assert page.locator("[data-calculator]").count() == 0
    assert page.locator("[data-chapter] table").evaluate_all(_TOO_WIDE) == []


def test_the_book_is_enough_to_select_from_in_105_pages(page, plain_host):
    page.goto(f"{plain_host.url}en/print.html")
    expect(page.locator("cs-address")).to_contain_text(plain_host.url)
    pages = printed(page)
    book = " ".join(pages)
    assert len(pages) <= 105
    assert all(f"{plain_host.url}en/select.html" in text for text in pages)
    # RENK's table 1 gives hoists a K1 of 1.4.
    assert re.search(r"Hoists 1\.4", book)
    for once in ("a short circuit 10³ times", "Our rules for every series The", "Highest explosion protection Family"):
        assert book.count(once) == 1, once
    assert re.search(r"For SB, SBL, .{0,40} Each half may run at an angle of up to 1\.5°", book)
    assert ["other 17 sizes" in text for text in pages] == ["Errata ·" in text and "REICH REIBO" in text for text in pages]
    chapter = re.search(r"MCF W .*? (\d+/1)", pages[1])[1]
    (first,) = [text for text in pages if f"MCF F · {chapter}" in text]
    assert "Half section of MCF" in first


def test_the_book_has_every_table_once_and_breaks_none_that_fits_a_page(page, plain_host):
    page.emulate_media(media="print")
    page.goto(f"{plain_host.url}en/print.html")
    sources = page.locator(".cs-printed").all_text_contents()
    for series in load_catalogs().series.values():
        for table in series.tables + series.related:
            assert sum(Wording()(table.source) in text for text in sources) == 1, table.id
    may_break = (
        "(all) => all.filter((table) => getComputedStyle(table).breakInside !== 'avoid' && table.offsetHeight < 900).length"
    )
    assert page.locator(".cs-printed:not(.cs-split)").evaluate_all(may_break) == 0


def test_a_data_sheet_stands_alone(page, plain_host):
    page.goto(f"{plain_host.url}en/datasheet.html#series=renk-lbkt&size=110")
    # RENK's table 243 142: discs of 515, 610 and 710 mm.
    for name, figures in {"Gap between the hubs E": "K+4", "Web thickness K": "161618", "Mass m kg 20": "202639"}.items():
        expect(page.get_by_role("row", name=name)).to_contain_text(figures)
    expect(page.get_by_role("row", name="Nm/rad")).to_have_text(re.compile("LBkT.*31.4"))
    assert all(len(label) > 5 for label in page.locator("article tbody th").all_text_contents())
    page.goto(f"{plain_host.url}en/datasheet.html#series=renk-sbr&size=90")
    expect(page.locator("caption")).to_have_text(["Sizes SBR", "Torsional stiffness SB"])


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
    page.click(".cs-card .cs-menu > summary")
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
