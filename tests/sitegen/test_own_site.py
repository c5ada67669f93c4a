"""An invented maker's site, its snippets, and a manual that uses both."""

import os
import pickle
import pickletools
import re
import shutil
import subprocess
import sys
import zipfile
from html import unescape
from io import BytesIO
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import calc
from calc.language.built_in import built_in_languages
from calc.report.publisher.settings import Publisher
from calc.report.publisher.voice import as_spoken_by
from sitegen.cli import main
from sitegen.project import SOURCE
from sitegen.runtime.folder import BUILD_TEXTS
from tests.browser.driving import expect_result, open_sheet, search, unfold, visit
from tests.support import ROOT, coupling
from tools.host import Host

MAKER = ROOT / "tests/data/maker"
URL = "https://example.org/couplings/"
HOSTILE_CELL = "<b>ZK</b> *40* [a](b)"
# Those of a brake, a motor or an engine are other makers.
OF_A_THIRD_PARTY = {
    "en": re.compile(
        r"(?i)(?<!brake['’]s )(?<!engine's )(?<!generator’s )\bmakers?\b(?! and type|, type)|\bour rules?\b|wrong to us"
    ),
    "de": re.compile(r"\bHersteller\w*+(?! de[rs] (?:Bremse|Motors)| und Typ)|[Uu]nserer? Regel"),
}


def build(folder, *more):
    return main(["--catalogs", f"{folder}/catalogue", "--only", "nordlicht", "--config", f"{folder}/site.toml", *map(str, more)])


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(MAKER, tmp_path / "maker")


@pytest.fixture(scope="module")
def maker(tmp_path_factory):
    folder = shutil.copytree(MAKER, tmp_path_factory.mktemp("own") / "maker")
    assert build(folder, "--out", folder / "public", "--snippets", folder / "manual/docs/snippets") == 0
    return folder


@pytest.mark.parametrize("code", ["en", "de"])
def test_in_a_makers_voice_no_text_speaks_of_the_maker_as_another(code):
    publisher, language = Publisher(independent=False), built_in_languages()[code]
    messages = as_spoken_by(publisher, language).messages
    unseen = ("as_maker.", "catalog.", "check.", "report.independent", "identify.many_makers")
    texts = [re.sub(r"\{\w+\}", "", text) for key, text in messages.items() if not key.startswith(unseen)]
    prose = (path.read_text("utf-8") for path in (SOURCE / "prose" / code).rglob("*.md"))
    texts += [re.sub(r'\{\{ voice\("[^"]*", "([^"]*)"\) \}\}', r"\1", text) for text in prose]
    found = [(text, match) for text in texts for match in OF_A_THIRD_PARTY[code].finditer(text)]
    assert [text[max(match.start() - 40, 0) : match.end() + 30] for text, match in found] == []
    assert as_spoken_by(Publisher(), language) is language


def test_the_browser_needs_none_of_the_texts_that_it_does_not_get():
    sources = [path for path in (ROOT / "calc").rglob("*.*") if not {"cli", "catalog"} & set(path.relative_to(ROOT).parts)]
    # Python words a folder's faults only while it is loaded, and a field's help only for the build.
    for suffix, allowed in ((".html", ()), (".py", ("catalog.", "help."))):
        tables = "|".join(re.escape(table) for table in BUILD_TEXTS if table not in allowed)
        texts = (path.read_text("utf-8") for path in sources if path.suffix == suffix and path.parent.name != "language")
        assert [key for text in texts for key in re.findall(rf"""["']((?:{tables})[\w{{]+)""", text)] == []
    loaded = pickle.dumps(calc.load_catalogs([MAKER / "catalogue", ROOT / "tests/data/catalog-format-2"]).families)
    assert [text for _, text, _ in pickletools.genops(loaded) if isinstance(text, str) and text.startswith(BUILD_TEXTS)] == []


def test_part_numbers_stand_in_the_result_for_each_hub():
    duty = [
        "--series",
        "nordlicht-nj",
        "--power",
        7.5,
        "--speed",
        1450,
        "--nordlicht-load",
        "steady",
        "--shaft1",
        38,
        "--shaft2",
        24,
    ]
    command = ["select", "--catalogs", MAKER / "catalogue", *duty]
    data = coupling(*command, "--json").json["results"][0]["data"]
    assert [data[name] for name in ("part", "spider", "price", "hub_part")] == ["004030", "ZK-30|92", "31.00", "HL-30 / HN-30"]
    assert "hub" not in data
    assert "Preis in EUR: 31,00" in coupling(*command, "--language", "de", "--working").out


@pytest.mark.parametrize(
    ("contact", "link"),
    [("a@example.org", "mailto:a@example.org"), ("(030) 12 34-56", "tel:030123456"), ("https://example.org/@us", None)],
)
def test_a_contact_becomes_its_kind_of_link(contact, link):
    assert Publisher(contact=contact).contact_link == (link or contact)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        *((f"en/{name}", "# Mine", "has .* already") for name in ("index.md", "Select.md", "print.md", "series/x.md", "data.js")),
        ("de/drive-list.csv", "", "has .* already"),
        ("en/page.html", "", "not published"),
        ("en/a#b.md", "", "A name may have"),
        ("loose.md", "", "folder for their language"),
        ("fr/page.md", "", "folder for their language"),
        ("en/page.md", "# A\n\n![x](gone.png)", "line 3.*gone.png"),
        ("en/page.md", "[x](errata.md)", "line 1.*errata.md"),
        ("en/page.md", "---\ntitle: [\n---\n", "YAML"),
    ],
)
def test_a_bad_page_stops_the_build_and_is_named(copy, capsys, name, content, message):
    path = copy / "pages" / name
    path.parent.mkdir(exist_ok=True)
    path.write_text(content, "utf-8")
    assert build(copy, "--out", copy / "public") == 2
    assert re.search(f"{re.escape(str(path))}.*{message}", capsys.readouterr().err)
    assert not (copy / "public").exists()


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ('pages = "pages"', 'pages = "gone"', "pages"),
        ('pages = "pages"', "pages = 3", "pages"),
        ("https://example.org/contact", "javascript:alert(1)", "contact"),
        ("headline = {", "headline = 3 # {", "headline"),
        ('"mounting.md"', '"gone.md"', "nordlicht-nj"),
        ("nordlicht-nj =", "nordlicht-jn =", "nordlicht-jn"),
    ],
)
def test_a_bad_setting_is_named(copy, capsys, old, new, key):
    settings = copy / "site.toml"
    settings.write_text(settings.read_text("utf-8").replace(old, new), "utf-8")
    assert build(copy, "--out", copy / "public") == 2
    assert re.search(rf"site\.toml, line \d+.*{key}", capsys.readouterr().err)


def test_snippets_alone_build_no_site_and_outdated_ones_go(copy, monkeypatch):
    monkeypatch.chdir(copy)
    assert main(["--only", "reibo", "--snippets", "parts"]) == 0
    assert "This table rests on a total factor" in (copy / "parts/en/reibo/motors.md").read_text("utf-8")
    assert "Suspected misprint" in (copy / "parts/en/reibo/technical.md").read_text("utf-8")
    (copy / "parts/en/reibo/mine.md").write_text("mine")
    assert build(copy, "--snippets", "parts") == 0
    assert [path.name for path in (copy / "parts/en/reibo").iterdir()] == ["mine.md"]
    assert "| Größe | Nenndrehmoment T<sub>KN</sub> (Nm) |" in (copy / "parts/de/nordlicht-nj/sizes.md").read_text("utf-8")
    assert not (copy / "site").exists()


@pytest.mark.slow
def test_every_page_knows_its_address_and_none_leads_to_errata(maker):
    site = maker / "public"
    pages = [path.relative_to(site).as_posix() for path in site.glob("??/**/*.html")]
    listed = [each.text for each in ElementTree.parse(site / "sitemap.xml").iterfind("{*}url/{*}loc")]
    assert sorted(listed) == sorted(URL + page for page in pages if page[3:] not in ("embed.html", "datasheet.html"))
    for page in pages:
        html = (site / page).read_text("utf-8")
        assert f'rel="canonical" href="{URL}{page}"' in html
        assert f'hreflang="de" href="{URL}de/{page[3:]}"' in html
        assert f'property="og:url" content="{URL}{page}"' in html
        assert "errata.html" not in html
    with zipfile.ZipFile(site / "coupling-selector-offline.zip") as archive:
        assert {"de/service/spares.html", "de/files/Größen 2026.pdf"} <= set(archive.namelist())


def test_the_makers_pages_join_the_menu_the_search_and_the_offline_copy(maker, new_page):
    page = new_page(service_workers="allow")
    with Host(maker / "public") as host:
        visit(page, f"{host.url}en/series/nordlicht-nj.html")
        unfold(page, "data")
        expect(page.locator(".cs-data")).to_contain_text("Part number004030")
        expect(open_sheet(page).locator("main")).to_contain_text("004030")
        expect(page.get_by_role("link", name="Open the contact form")).to_have_attribute("href", re.compile("^https://.*topic"))
        page.keyboard.press("Escape")
        expect(page.locator("[data-offline-ready]")).to_be_visible()
    for query, target in {
        "004030": "nordlicht-nj.html#size-30",
        "HL-40": "#size-40",
        "feeler": "mounting",
        "2026.pdf": "files/",
    }.items():
        expect(search(page, query)).to_have_attribute("href", re.compile(target))
    page.locator("#content").click(position={"x": 1, "y": 1})
    page.locator(".cs-opening").get_by_role("link", name="Mounting").click()
    expect(page.locator("article")).to_have_count(1)
    expect(page.locator("article")).to_contain_text("{{ 7*7 }} and $5 or $6")
    expect(page.locator("coupling-drawing svg")).to_contain_text("Ø65")
    expect(page.locator('[rel="canonical"]')).to_have_attribute("href", f"{URL}en/mounting.html")
    assert (
        page.get_by_role("link", name="size list").evaluate("async (link) => (await fetch(link.href)).text()").startswith("%PDF")
    )
    page.locator("header").get_by_role("link", name="Spares").click()
    expect(page.locator("h1")).to_have_text("Spares")
    page.get_by_role("link", name="Nordlicht Drives").first.click()
    expect(page.locator("h1")).to_have_text("Jaw couplings from stock")


def test_a_table_too_wide_for_paper_is_continued(maker, page):
    for address in ("print.html", "series/nordlicht-nw.html"):
        page.goto((maker / "public/en" / address).as_uri())
        text = " ".join(sheet.extract_text() for sheet in PdfReader(BytesIO(page.pdf(format="A4"))).pages)
        assert "All dimensions, continued" in text
        assert [text.count(f"{600 + column}.5") for column in range(1, 31)] == [1] * 30


def test_a_material_manual_with_instant_navigation_and_a_dark_switch(maker, page):
    with Host(maker / "public") as site, Host(maker / "manual/site", "/manual/") as manual:
        environment = os.environ | {"MANUAL_URL": manual.url, "EMBED_SCRIPT": f"{site.url}embed.js"}
        subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict"], cwd=maker / "manual", env=environment, check=True)
        assert "004030" in (maker / "manual/site/search/search_index.json").read_text("utf-8")
        page.goto(manual.url, wait_until="networkidle")
        page.evaluate("window.isFirstLoad = true")
        expect(page.locator("tbody tr").last.locator("td").nth(8)).to_have_text(HOSTILE_CELL)
        assert page.get_by_alt_text("Half section").evaluate("(picture) => picture.naturalWidth") > 300
        menu = page.locator(".md-sidebar--primary")
        menu.get_by_role("link", name="Sizing").click()
        frame = page.frame_locator("iframe")
        expect_result(frame, "nordlicht-nj", "30")
        frame.locator('[name="power"]').fill("22")  # 9550 · 22 / 1450 · 1.25 = 181 Nm
        page.get_by_title("Dark").click()
        expect(frame.locator("html")).to_have_css("color-scheme", "dark")
        expect_result(frame, "nordlicht-nj", "40")
        menu.get_by_role("link", name="Data").click()
        expect(page.locator("coupling-table")).to_contain_text(HOSTILE_CELL)
        expect(page.locator("coupling-drawing svg")).to_have_css("color-scheme", "dark")
        page.get_by_title("Light").click()
        expect(page.locator("coupling-table table")).to_have_css("color-scheme", "light")
        page.go_back()
        expect_result(frame, "nordlicht-nj", "30")
        assert page.evaluate("window.isFirstLoad")


@pytest.mark.slow
def test_sphinx_includes_the_snippets(tmp_path):
    assert build(MAKER, "--snippets", tmp_path / "snippets") == 0
    (tmp_path / "conf.py").write_text('extensions = ["myst_parser"]\nexclude_patterns = ["snippets/**.md"]\n')
    folder = "snippets/en/nordlicht-nj"
    (tmp_path / "index.md").write_text(f"# Data\n\n![Section]({folder}/drawing.svg)\n\n```{{include}} {folder}/sizes.md\n```\n")
    subprocess.run([sys.executable, "-m", "sphinx", "-W", "-q", tmp_path, tmp_path / "_build"], check=True)
    html = (tmp_path / "_build/index.html").read_text("utf-8")
    cells = [unescape(cell) for cell in re.findall(r"<td[^>]*><p>(.*?)</p>", html)]
    assert {"ZK-30|92", HOSTILE_CELL, "004030"} <= set(cells)
    assert "Rated torque T<sub>KN</sub> (Nm)" in html
    assert ElementTree.parse(tmp_path / "_build/_images/drawing.svg").find("{*}style") is not None


def test_too_many_files_are_refused(copy, capsys):
    for number in range(500):
        (copy / f"pages/en/{number}.txt").touch()
    assert build(copy, "--out", copy / "public") == 2
    assert re.search(r"site\.toml.*pages.*500 files", capsys.readouterr().err)
