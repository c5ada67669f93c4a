"""The built site as files."""

import gzip
import re
from html import unescape
from urllib.parse import unquote

import pytest

from sitegen.project import SOURCE
from tests.support import ROOT, printed_table


def names_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.suffix in (".md", ".html")}


def text_of(page):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", page.read_text("utf-8"))).split())


def test_each_language_has_every_page(site):
    assert names_in(site / "en") == names_in(site / "de")
    assert len(list(site.glob("en/series/*.html"))) == 37


@pytest.mark.parametrize("name", sorted(names_in(SOURCE / "prose/en") | names_in(SOURCE / "prose/de")), ids=str)
def test_translated_prose_has_the_same_headings_blocks_and_formulas(name):
    def skeleton(language):
        text = (SOURCE / "prose" / language / name).read_text("utf-8")
        return [part.replace(",", ".") for part in re.findall(r"^#+|insert\(.*?\)|\$\$.*?\$\$", text, re.MULTILINE)]

    assert skeleton("en") == skeleton("de")


def test_every_link_stays_on_the_site_and_leads_somewhere(site):
    for page in site.rglob("*.html"):
        html = page.read_text("utf-8")
        for address in set(re.findall(r'<[^>]* (?:href|src)="([^"]*)"', html)) - {"mailto:"}:
            path, _, anchor = unescape(address).partition("#")
            target = (page.parent / unquote(path)).resolve() if path else page
            assert target.is_file(), (page, address)
            assert target.is_relative_to(site), (page, address)
            if anchor and "=" not in anchor:
                assert f'id="{anchor}"' in target.read_text("utf-8"), (page, address)


def test_each_page_says_whose_figures_it_has_and_that_the_maker_governs(site):
    for language, phrases in {"en": ("independent", "governs an order"), "de": ("unabhängig", "Bestellung")}.items():
        for page in (site / language).rglob("*.html"):
            text = text_of(page)
            assert all(phrase in text for phrase in phrases), page
            assert not re.search(r"\$\$|\{\{|\{%|Localized\(|Text\(", text), page
    assert "REIBO (February 2013)" in text_of(site / "en/series/reibo.html")


def test_every_table_of_every_catalogue_is_on_a_page(site):
    pages = " ".join(re.sub(r"\*\d+ |\s", "", text_of(page)) for page in (site / "en").rglob("*.html"))
    for path in sorted((ROOT / "catalogs").glob("*/*.csv")):
        cells = [cell for cell in printed_table(f"{path.parent.name}/{path.stem}")[-1].values() if re.fullmatch(r"[\d.]+", cell)]
        assert re.search(".{0,400}?".join(map(re.escape, cells[-4:])), pages), path


def test_reibos_page_warns_of_its_motor_table_and_marks_its_misprint(site):
    text = text_of(site / "en/series/reibo.html")
    assert re.search(r"1\.7.*2\.2", text)
    assert re.search(r"360 000 \*1", text)
    assert re.search(r"360 000 460 000 360 000", text_of(site / "en/errata.html"))


def test_a_load_class_is_not_headed_as_the_dimension_of_the_same_letter(site):
    assert re.search(r"G, uniform S m M, medium S m S, heavy", text_of(site / "en/series/mcf-w.html"))


def test_each_series_opens_with_a_drawing_whose_letters_are_columns(site):
    for page in site.glob("en/series/*.html"):
        html = page.read_text("utf-8")
        (drawing,) = re.findall(r"<svg[^>]* data-drawing.*?</svg>", html)
        assert html.index(drawing) < html.index("data-calculator"), page
        lettered = set(re.findall(r'data-dimension="([^"]*)"', drawing))
        assert len(lettered) >= 5, page
        assert lettered == set(re.findall(r'data-column="([^"]*)"', html)), page
        ids = re.findall(r' id="([^"]*)"', html)
        assert len(ids) == len(set(ids)), page


def test_a_series_states_its_ranges_and_has_its_cells_in_us_units(site):
    assert "350 – 350 000 Nm Top speed 600 – 5700 1/min Largest bore 45 – 350 mm" in text_of(site / "en/series/reibo.html")
    html = (site / "de/series/reibo.html").read_text("utf-8")
    # 143 / 25.4, 350 / 1.35582, and the misprint as it is printed.
    assert all(cell in html for cell in ('data-us="5,630">143<', 'data-us="258,1">350<', 'data-us="265\u202f522">360\u202f000<'))
    assert 'data-us="K+0.118">K+3<' in (site / "en/series/renk-sbd.html").read_text("utf-8")


def test_the_overview_leads_to_every_series_and_has_a_grid_for_lines(site):
    html = (site / "en/catalogues.html").read_text("utf-8")
    assert set(re.findall(r'href="series/([^"]*)"', html)) == {page.name for page in site.glob("en/series/*.html")}
    rows = re.findall(r"<tr>.*?</tr>", html, re.DOTALL)
    grid = [["".join(re.findall(r'html">(\w+)<', cell)) for cell in row.split("<td>")[1:]] for row in rows[1:]]
    assert grid[0] == ["SB", "SBk", "LBk", "HBk"]
    assert ["SRG", "SRGk", "", ""] in grid
    assert grid[-1] == ["VSB", "", "VLBk", ""]


def test_the_families_share_a_logarithmic_scale_and_are_titled_in_the_pages_language(site):
    """REIBO's 350 Nm on a scale of 1 Nm to 10 MNm: log10(350) / 7 = 36.3 %, and 350 000 Nm at 79.2 %."""
    assert "left: 36.3%; right: 20.8%" in (site / "en/catalogues.html").read_text("utf-8")
    for name in ("index", "catalogues"):
        assert "Gear couplings RENK" in text_of(site / f"en/{name}.html")
        assert "Zahnkupplungen RENK" in text_of(site / f"de/{name}.html")


def test_designs_without_data_are_listed(site):
    text = text_of(site / "en/catalogues.html")
    assert all(name in text for name in ("HYGUARD", "TORLOC", "iTOK F2", "iTOK TK"))


@pytest.mark.parametrize(
    ("name", "phrase"),
    [("pyodide", "Mozilla Public License"), ("python", "PYTHON SOFTWARE FOUNDATION"), ("jinja2", "Pallets"), ("openpyxl", "MIT")],
)
def test_licences_are_shipped(site, name, phrase):
    assert phrase in (site / f"licences/{name}.txt").read_text("utf-8")


def test_no_path_of_this_machine_is_published(site):
    for path in site.rglob("*.*"):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        assert bytes(ROOT / "c") not in content, path
