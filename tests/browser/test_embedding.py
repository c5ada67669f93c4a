"""Calculators on pages of another origin."""

import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import REIBO, control, enter, expect_result, in_menu, link, open_sheet, ready, unfold, wait_until
from tools.host import Host

ELEMENT = "<coupling-selector {}></coupling-selector>".format(" ".join(f'{name}="{value}"' for name, value in REIBO.items()))
LISTEN = (
    "window.heard = []; for (const type of ['result', 'invalid']) addEventListener(type, (event) => heard.push(event.detail))"
)


@pytest.fixture
def script(host):
    return f'<script src="{host.url}embed.js"></script>'


@pytest.fixture
def open_foreign(page, host, tmp_path):
    """Serves a page whose policy allows nothing but our script and our frame."""
    policy = f"default-src 'none'; script-src {host.origin}; frame-src {host.origin}"
    with Host(tmp_path, "/", {"Content-Security-Policy": policy}) as foreign:

        def open_with(body):
            (tmp_path / "index.html").write_text(f'<!doctype html><meta charset="utf-8"><title>Host</title>{body}', "utf-8")
            page.add_init_script(LISTEN)
            page.goto(foreign.url)
            return page.frame_locator("iframe >> nth=0")

        yield open_with


def heard(page, count=1):
    wait_until(page, f"heard.length >= {count}")
    return page.evaluate("heard.at(-1)")


def set_attribute(page, name, value):
    page.locator("coupling-selector").first.evaluate("(each, pair) => each.setAttribute(...pair)", [name, value])


def test_shown_follows_the_readers_choice_and_compact_unfolds(page, open_foreign, script):
    duty = 'power="55" speed="1480" application="pump" shaft1="65" starts="20"'
    frame = open_foreign(
        f'{script}<table width="690"><td><coupling-selector layout="compact" {duty}></coupling-selector></table>'
    )
    detail = heard(page)
    assert detail["shown"] == detail["recommended"] is not None
    expect(control(frame, "starts")).to_be_visible()
    expect(control(frame, "temperature")).to_be_hidden()
    wait_until(page, "document.querySelector('iframe').style.height !== '40em'")
    assert frame.locator("body").bounding_box()["height"] < 690
    frame.locator("[data-unfold]").click()
    frame.locator('.cs-compare [data-focus="mcf-w"]').click()
    wait_until(page, "heard.at(-1).shown.series === 'mcf-w'")
    frame.locator("[data-unfold]").click()
    expect(frame.locator('[data-detail="mcf-w"] h2')).to_contain_text(heard(page)["shown"]["designation"])


def test_tables_and_drawings_start_no_python_and_follow_their_attributes(page, open_foreign, script, host):
    open_foreign(script + '<coupling-table series="reibo"></coupling-table><coupling-drawing series="reibo"></coupling-drawing>')
    table, drawing = page.locator("coupling-table"), page.locator("coupling-drawing")
    expect(table.locator("h3")).to_have_text("Technical data")
    expect(table).to_contain_text("Suspected misprint")
    expect(drawing.locator("svg")).to_contain_text("ØDA")
    expect(drawing.locator(".cs-hatch").first).to_have_css("fill", "none")
    table.evaluate("(each) => each.setAttribute('table', 'dimensions')")
    drawing.evaluate("(each) => each.setAttribute('size', 'rb 180')")
    expect(table.locator('[data-row="120"]')).to_contain_text("143")
    expect(drawing.locator("svg")).to_contain_text("Ø180")
    page.evaluate("document.documentElement.lang = 'de'")
    page.locator("coupling-table, coupling-drawing").evaluate_all("(all) => all.map((each) => each.setAttribute('units', 'us'))")
    expect(table.locator('[data-row="120"]')).to_contain_text("5,630")  # 143 / 25.4
    expect(drawing.locator("svg")).to_contain_text("Ø7,087")  # 180 / 25.4
    page.evaluate("document.body.style.colorScheme = 'dark'")
    expect(table.locator("table")).to_have_css("color-scheme", "dark")
    table.evaluate("(each) => each.setAttribute('theme', 'light')")
    expect(table.locator("table")).to_have_css("color-scheme", "light")
    assert [path for path, _ in host.served if path.endswith((".bin", "worker.js", ".html"))] == []


def test_an_element_follows_each_kind_of_dark_switch_and_not_the_readers_system(page, open_foreign, script):
    page.emulate_media(color_scheme="dark")
    hosts = {
        "": "light",
        'class="page dark"': "dark",
        'data-theme="dark"': "dark",
        'data-bs-theme="dark"': "dark",
        'data-theme="auto"': "light",
        'class="dark"><div data-bs-theme="light"': "light",
    }
    table = '<coupling-table series="reibo"></coupling-table>'
    open_foreign(script + "".join(f"<section><div {each}>{table}</section>" for each in hosts))
    for place, theme in enumerate(hosts.values()):
        expect(page.locator("table").nth(place)).to_have_css("color-scheme", theme)
    page.evaluate("document.body.style.color = '#eee'")
    expect(page.locator("table").first).to_have_css("color-scheme", "dark")


def test_a_wrong_attribute_is_named_with_what_it_may_be(page, open_foreign, script):
    cases = {
        "table": "“series” is missing.*reibo",
        'table series="<img src=x>"': "“series” cannot be “<img src=x>”.*reibo",
        'table series="reibo" table="constructor"': "“table” cannot be “constructor”.*dimensions",
        'table series="reibo" tabel="motors"': "no attribute “tabel”",
        'drawing series="reibo" size="181"': "“size” cannot be “181”.*180",
        'drawing series="reibo" units="inch"': "“units” cannot be “inch”.*si, us",
        'selector layout="tiny"': "“layout” cannot be “tiny”.*compact",
    }
    open_foreign(script + "".join(f"<coupling-{tag}></coupling-{tag.split()[0]}>" for tag in cases))
    expect(page.locator('[role="alert"]')).to_have_text([re.compile(message) for message in cases.values()])


def test_the_result_event_has_the_json_and_follows_attributes_and_typing(page, open_foreign, script):
    frame = open_foreign(script + ELEMENT)
    detail = heard(page)
    shown = detail.pop("shown")
    assert detail == calc.select(**REIBO).to_dict()
    assert (shown["designation"], list(shown)) == ("RB 225 W", list(detail["recommended"]))
    history, address = page.evaluate("history.length"), page.url
    page.evaluate("heard.length = 0")
    set_attribute(page, "hours", "16")
    assert heard(page)["results"][0]["size"] == "250"
    page.evaluate("heard.length = 0")
    enter(frame, power="x")
    assert list(heard(page)) == ["power"]
    enter(frame, power="160.5")
    expect_result(frame, "reibo", "250")
    for name, value in {"lang": "de", "theme": "dark", "units": "us"}.items():
        set_attribute(page, name, value)
    expect(control(frame, "power")).to_have_value("160,5 kW")
    expect(frame.locator("html")).to_have_css("color-scheme", "dark")
    expect(frame.locator(".cs-why")).to_contain_text("lbf·ft")
    assert (page.evaluate("history.length"), page.url) == (history, address)
    assert page.evaluate("document.styleSheets.length + document.adoptedStyleSheets.length") == 0


def test_the_frame_follows_its_contents_height(page, open_foreign, script):
    frame = open_foreign(script + ELEMENT)
    unfold(frame, "working")  # so that the result is taller than the form
    heights = []
    for power in ("160", "x"):
        enter(frame, power=power)
        expect(frame.locator("[data-verdict]")).to_have_count(int(power == "160"))
        ready(frame)
        heights.append(frame.locator("body").evaluate("(body) => Math.ceil(body.getBoundingClientRect().height)"))
        expect(page.locator("iframe")).to_have_css("height", f"{heights[-1]}px")
    assert heights[1] < heights[0]


def test_several_work_apart_and_each_loads_when_it_comes_into_view(page, open_foreign, script):
    second = '<coupling-selector id="second" series="renk-sbl" power="380" speed="1490" k1="1.25"></coupling-selector>'
    first = open_foreign(script + ELEMENT + "<br>" * 400 + script + second)
    expect_result(first, "reibo", "225")
    expect(page.locator("iframe")).to_have_count(1)
    page.locator("#second").scroll_into_view_if_needed()
    expect_result(page.frame_locator("#second iframe"), "renk-sbl", "90")  # for the standard motor's shaft
    assert heard(page, 2)["results"][0]["series"] == "renk-sbl"
    assert page.locator("coupling-selector").first.evaluate("(each) => each.result.results[0].size") == "225"


def test_the_frame_may_download_and_copy(page, open_foreign, script):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    frame = open_foreign(script + ELEMENT)
    ready(frame)
    with page.expect_download() as download:
        in_menu(frame, '[data-cad="step"]').click()
    assert b"RB 225" in download.value.path().read_bytes()
    open_sheet(frame)
    assert frame.locator("html").evaluate("document.featurePolicy.allowsFeature('clipboard-write')")
    frame.locator('dialog [data-action="copy"]').click()
    wait_until(page, "async () => (await navigator.clipboard.readText()).includes('RB 225')")


def test_a_makers_own_inputs_are_passed_on_and_the_hosts_own_attributes_are_not(page, open_foreign, script):
    open_foreign(script + '<coupling-selector acme_load="heavy" onyx-class="2" onclick="" data-x="1"></coupling-selector>')
    expect(page.locator("iframe")).to_have_attribute("src", re.compile("#acme_load=heavy&onyx_class=2&theme=light$"))


def test_messages_from_other_windows_are_ignored(page, host, open_foreign, script):
    frame = open_foreign(f'{script}{ELEMENT}<iframe name="other" src="{host.url}en/offline.html"></iframe>')
    heard(page)
    page.evaluate("heard.length = 0")
    forged = {"couplingSelector": 1, "revision": 1, "result": {"forged": True}, "fragment": "power=1&speed=1"}
    page.evaluate("(message) => postMessage(message, '*')", forged)
    page.frame("other").evaluate(
        "(message) => [parent, parent[0], parent[1]].forEach((to) => to.postMessage(message, '*'))", forged
    )
    enter(frame, hours=16)
    assert heard(page)["duty"]["power"] == 160
    assert len(page.evaluate("heard")) == 1


def test_a_plain_iframe_starts_once_it_is_in_view(page, host, open_foreign):
    frame = open_foreign("<br>" * 400 + f'<iframe src="{host.url}en/embed.html{link(REIBO)}" width="900" height="900"></iframe>')
    expect(control(frame, "power")).to_have_value("160")
    page.wait_for_timeout(300)
    assert not any(path.endswith("worker.js") for path, _ in host.served)
    page.locator("iframe").scroll_into_view_if_needed()
    enter(frame, hours=16)
    expect_result(frame, "reibo", "250")


def write_mkdocs(folder, html):
    (folder / "docs").mkdir()
    (folder / "docs/index.md").write_text(f"# Manual\n\n{html}\n")
    (folder / "mkdocs.yml").write_text("site_name: Manual\nsite_dir: out\ntheme: {name: material, font: false}\n")
    return ["mkdocs", "build"]


def write_sphinx(folder, html):
    (folder / "conf.py").write_text('project = "Manual"\n')
    (folder / "index.rst").write_text("Manual\n======\n\n.. raw:: html\n\n   " + html.replace("\n", "\n   ") + "\n")
    return ["sphinx", ".", "out"]


@pytest.mark.parametrize("write", [write_mkdocs, write_sphinx])
def test_inside_generated_documentation(page, script, tmp_path, write):
    command = write(tmp_path, f"{script}\n{ELEMENT}")
    subprocess.run([sys.executable, "-m", *command], cwd=tmp_path, check=True, capture_output=True)
    with Host(tmp_path / "out") as manual:
        page.goto(manual.url)
        frame = page.frame_locator("coupling-selector iframe")
        enter(frame, hours=16)
        expect_result(frame, "reibo", "250")


def test_the_previews_snippet_works_on_another_page(page, host, open_foreign):
    page.goto(f"{host.url}en/embedding.html")
    page.select_option("#embed-series", "renk-sbl")
    page.fill("#embed-power", "380")
    page.fill("#embed-speed", "1490")
    # The standard motor has the 100 mm shaft of the maker's example, which takes SBL 90.
    expect_result(page.frame_locator("coupling-selector iframe"), "renk-sbl", "90")
    expect_result(open_foreign(page.inner_text("[data-snippet]")), "renk-sbl", "90")
