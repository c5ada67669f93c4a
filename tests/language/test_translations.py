"""A publisher's own language, from `coupling translate` to a site that calculates in it."""

import re
import shutil

import pytest
from playwright.sync_api import expect

import calc
from calc.report.publisher.settings import Publisher
from calc.report.publisher.voice import as_spoken_by
from sitegen.cli import main
from sitegen.pages.rendering import Renderer
from tests.browser.driving import REIBO, control, enter, expect_result, link, unfold, visit
from tests.support import DATA, coupling, flags
from tools.host import Host


def change(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def make_up(folder):
    """Every text gets a "ż" before it. Numbers have a decimal comma, and an apostrophe between thousands."""
    assert coupling("translate", "zz", folder).status == 0
    path = folder / "zz.toml"
    settings, texts = re.split(r"(?m)^(?=\[(?!language))", path.read_text("utf-8"), maxsplit=1)
    settings = settings.replace('"zz"', '"Zetish"').replace('"."', '","').replace("\\u202f", "'")
    path.write_text(settings + re.sub(r'(?m)^(\S+) = "', r'\1 = "ż', texts), "utf-8")
    (folder / "zz/offline.md").write_text("Żoffline prose.", "utf-8")
    (folder / "zz/batch.md").unlink()
    return folder


@pytest.fixture
def zetish(tmp_path):
    return make_up(tmp_path / "languages")


def test_results_and_numbers_follow_the_language(zetish):
    catalogs = calc.load_catalogs(translations=zetish)
    selection = calc.select(**REIBO | {"power": "1.600", "speed": 980}, language="zz", catalogs=catalogs)
    assert selection.duty["power"] == 1600
    assert all(text.startswith("ż") for text in selection.results[0].assumptions)
    # 9550 · 1600 / 980 = 15 592 Nm
    assert (
        "15'592" in coupling("select", *flags(REIBO | {"power": 1600}), "--working", "--translations", zetish, "--lang", "zz").out
    )


def test_its_names_of_fields_choices_and_machines_are_understood(zetish, tmp_path):
    path = tmp_path / "drives.csv"
    path.write_text("żPower;żSpeed;żDriven machine;żDriver\n55;1480;żPlunger pumps;żTurbine\n", "utf-8")
    (row,) = coupling("batch", path, "--json", "--translations", zetish).json["rows"]
    assert row["duty"] == {"power": 55, "speed": 1480, "application": "pumps/plunger-pumps", "driver": "turbine"}


def test_a_missing_text_is_named_and_shown_in_english(zetish):
    change(zetish / "zz.toml", 'ok = "żOK"\n', "")
    checked = coupling("check", zetish)
    assert (checked.status, "verdict.ok" in checked.err, "batch.md" in checked.err) == (0, True, True)
    assert " W: OK" in coupling("select", *flags(REIBO), "--translations", zetish, "--lang", "zz").out


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("{verdict}: {name}", "{verdict}: {nom}", r"line \d+, column announce: .*\{name\}, \{verdict\}.*\{nom\}"),
        ("{verdict}: {name}", "{verdict}: {name.upper}", "column announce"),
        ("{verdict}: {name}", "{verdict}: {name} {", "column announce"),
        ('decimal = ","', 'decimal = ";"', "column decimal"),
        ('grouping = "\'"', 'grouping = ","', "column grouping"),
        ("[group]", "[group", r"zz.toml, line \d+"),
    ],
)
def test_a_fault_is_named_with_its_place(zetish, old, new, said):
    change(zetish / "zz.toml", old, new)
    checked = coupling("check", "--translations", zetish)
    assert checked.status == 2
    assert re.search(said, checked.err)
    with pytest.raises(calc.CatalogError):
        calc.load_catalogs(translations=zetish)


def test_prose_keeps_its_tags(zetish):
    change(zetish / "zz/machines.md", 'insert("machines")', 'insert("maschinen")')
    change(zetish / "zz/reference.md", "{% endfor %}", "")
    checked = coupling("check", zetish)
    assert (checked.status, 'insert("machines")' in checked.err, "reference.md, line" in checked.err) == (2, True, True)


def test_translating_again_overwrites_nothing(zetish):
    before = (zetish / "zz.toml").read_bytes()
    assert coupling("translate", "zz", zetish).out.startswith("1 files written")
    assert (zetish / "zz.toml").read_bytes() == before


@pytest.mark.parametrize("code", ["de", "us", "French", "../x", ""])
def test_a_bad_code_writes_nothing(tmp_path, code):
    assert (coupling("translate", code, tmp_path / "new").status, list(tmp_path.iterdir())) == (2, [])


def test_an_unknown_language_is_refused():
    refused = coupling("select", *flags(REIBO), "--language", "zz")
    assert (refused.status, "en, de" in refused.err) == (2, True)


@pytest.fixture
def stored(tmp_path):
    """As the first release wrote it, and as if this one had since changed a placeholder and dropped a message and a tag."""
    folder = shutil.copytree(DATA / "first-translation", tmp_path / "stored")
    change(folder / "zz.toml", 'ok = "OK"', 'ok = "żOK"\ngone = "żGone"')
    change(folder / "zz.toml", "is discontinued. Its successor is {successor}.", "żhas {heir}.")
    change(folder / "zz.toml", 'same_marks = "It must', 'same_marks = "Żask the maker: ask the maker. It must')
    (folder / "zz/offline.md").write_text('Żoffline {{ t("verdict.gone") }} {{ insert("gone") }}', "utf-8")
    (folder / "zz/licences.md").write_text("Żlicences: ask the maker.", "utf-8")
    return folder


def test_a_stored_translation_outlives_changed_messages(stored):
    checked = coupling("check", stored)
    assert (checked.status, "{heir}" in checked.err, "column gone" in checked.err, "offline.md" in checked.err) == (
        0,
        *[True] * 3,
    )
    language = calc.load_catalogs(translations=stored).languages["zz"]
    assert language.messages["verdict.ok"] == "żOK"
    assert language.messages["edition.discontinued"] == "{size} is discontinued. Its successor is {successor}."


def test_a_stored_translation_keeps_the_phrases_of_its_voice(stored):
    language = as_spoken_by(Publisher(independent=False), calc.load_catalogs(translations=stored).languages["zz"])
    assert language.messages["translation.same_marks"].startswith("Żask the maker: ask us.")
    assert Renderer(language, [stored], is_maker=True).prose("licences")[0] == "Żlicences: ask us."


@pytest.mark.slow
def test_a_stored_translation_builds_with_english_for_prose_whose_tags_are_gone(stored, tmp_path, capsys):
    (tmp_path / "site.toml").write_text('translations = "stored"\nlanguages = ["zz"]\n')
    assert main(["--out", str(tmp_path / "site"), "--config", str(tmp_path / "site.toml")]) == 0
    assert "zz/offline.md" in capsys.readouterr().err
    assert "Żoffline" not in (tmp_path / "site/zz/offline.html").read_text("utf-8")
    assert "Żlicences" in (tmp_path / "site/zz/licences.html").read_text("utf-8")


@pytest.mark.slow
def test_a_site_in_a_third_language(tmp_path, page):
    make_up(tmp_path / "languages")
    coupling("new", tmp_path / "own")
    change(tmp_path / "own/catalog.toml", 'de = "Klauenkupplung" }', 'zz = "Żjaws" }')
    (tmp_path / "site.toml").write_text('translations = "languages"\nlanguages = ["zz", "en"]\n')
    (family,) = (each for each in calc.load_catalogs(tmp_path / "own").families.values() if each.is_own)
    options = ["--config", tmp_path / "site.toml", "--catalogs", tmp_path / "own", "--only", f"reibo,{family.id}"]
    assert main(list(map(str, ["--out", tmp_path / "site", *options]))) == 0
    shutil.rmtree(tmp_path / "languages")
    assert not (tmp_path / "site/de").exists()
    for name, text in {
        "offline": "Żoffline prose",
        "batch": "What a list looks like",
        f"series/{family.series[0].id}": "Żjaws",
    }.items():
        assert text in (tmp_path / f"site/zz/{name}.html").read_text("utf-8")
    with Host(tmp_path / "site") as host:
        visit(page, f"{host.url}zz/select.html{link(REIBO)}")
        enter(page, power="7,5", shaft1="38")
        expect_result(page, "reibo", "120")
        unfold(page, "working")
        expect(page.locator(".cs-card")).to_contain_text("73,09")  # 9550 · 7.5 / 980
        expect(page.locator(".cs-card h2")).to_contain_text("żOK")
        assert [path for path, _ in host.served if "language-" in path and "zz" not in path] == []
        page.get_by_role("link", name="English").click()
        expect(control(page, "power")).to_have_value("7.5")
        unfold(page, "working")
        expect(page.locator(".cs-card")).to_contain_text("73.09")
