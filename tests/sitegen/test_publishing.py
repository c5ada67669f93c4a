"""A publisher's own site: the manual's walk-through, their settings, and their mistakes."""

import re
import shlex

import pytest
from playwright.sync_api import expect

from sitegen.cli import main
from tests.browser.driving import enter, expect_result, open_sheet, search, visit
from tests.support import ROOT, coupling
from tools.host import Host

MANUAL = (ROOT / "docs/own-catalogue.md").read_text("utf-8")
MARKUP = "<img src=x id=planted> {{ 7*7 }} [a](b) $x$"


@pytest.fixture
def catalogue(tmp_path, monkeypatch):
    """The files as the manual prints them."""
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "my-catalogue"
    folder.mkdir()
    for name, content in re.findall(r"^`([\w.-]+)`\n\n```\w+\n(.*?)```", MANUAL, re.MULTILINE | re.DOTALL):
        (folder / name).write_text(content, "utf-8")
    return folder


def change(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_the_manuals_walk_ends_in_a_working_calculator(catalogue, tmp_path, page):
    check, select, build = (shlex.split(line)[1:] for line in re.search(r"```sh\n(.*?)```", MANUAL, re.DOTALL)[1].splitlines())
    assert coupling(*check).status == 0
    assert "EJ 30: OK" in coupling(*select).out
    assert main(build) == 0
    assert [path.name for path in tmp_path.glob("my-site/en/series/*")] == ["example-jaw.html"]
    with Host(tmp_path / "my-site") as host:
        visit(page, f"{host.url}en/series/example-jaw.html")
        expect_result(page, "example-jaw", "30")
        enter(page, power=15)  # 148 Nm
        expect_result(page, "example-jaw", "40")
        visit(page, f"{host.url}de/select.html")  # 355 Nm
        expect_result(page, "example-jaw", "40")


def test_the_publishers_settings_are_used_and_all_their_text_stays_text(catalogue, tmp_path, page):
    settings = re.search(r"```toml\n(.*?)```", (ROOT / "docs/publishing.md").read_text("utf-8"), re.DOTALL)[1]
    (tmp_path / "site.toml").write_text(
        settings.replace("Coupling finder", MARKUP).replace("#14507a", "#660033").replace("= true", "= false"), "utf-8"
    )
    (tmp_path / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><circle r="1"/></svg>')
    for text in ("Example Drives", "Jaw couplings", "Example Jaw", "Jaw coupling", "Technical data", "2026"):
        change(catalogue / "catalog.toml", f'"{text}"', f'"{MARKUP}"')
    change(catalogue / "sizes.csv", "\n20,", "\n<img id=planted>,")
    assert main(["--catalogs", "my-catalogue", "--only", "example", "--config", "site.toml"]) == 0
    for path in tmp_path.glob("site/**/*.html"):
        assert not re.search(r"<img[^>]*planted", path.read_text("utf-8")), path
    with Host(tmp_path / "site") as host:
        visit(page, f"{host.url}en/series/example-jaw.html")
        for place in ("h1", ".cs-brand", ".cs-printed h3 >> nth=0"):
            expect(page.locator(place)).to_contain_text(MARKUP)
        expect(page.locator("[data-sheet]")).to_have_css("background-color", "rgb(102, 0, 51)")
        expect(page.get_by_role("link", name="Legal notice")).to_have_attribute("href", "https://example.org/imprint")
        expect(page.locator("footer")).not_to_contain_text("independent")
        expect(search(page, "planted")).to_be_visible()
        page.keyboard.press("Escape")
        sheet = open_sheet(page)
        expect(sheet.locator(".cs-letterhead img")).to_be_visible()
        expect(page.locator("[data-mail]")).to_have_attribute("href", re.compile("^mailto:sales@example.org"))
        assert page.locator("#planted").count() + sheet.locator("#planted").count() == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("sizes.csv", "30,120", "30,12o", r"sizes\.csv.*3.*T_KN.*12o"),
        ("catalog.toml", "power = 7.5", "power = -1", r"catalog\.toml.*example-jaw.*power"),
    ],
)
def test_a_faulty_catalogue_stops_the_build(catalogue, tmp_path, capsys, name, old, new, message):
    change(catalogue / name, old, new)
    assert main(["--catalogs", "my-catalogue", "--only", "example"]) == 2
    assert re.search(message, "".join(capsys.readouterr()))
    assert not (tmp_path / "site").exists()


def test_only_an_earlier_builds_files_are_replaced(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["--out", str(tmp_path), "--only", "reibo"]) == 2
    assert "index.html" in capsys.readouterr().err
    (tmp_path / "index.html").rename(tmp_path / "mine.html")
    for only in ("reibo", "ringspann"):
        assert main(["--out", str(tmp_path), "--only", only]) == 0
    assert (tmp_path / "mine.html").read_text() == "mine"
    assert [path.name for path in tmp_path.glob("en/series/*")] == ["ringspann-l.html"]
