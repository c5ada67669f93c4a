"""Starting Python, and all that can go wrong with it."""

import gzip
import pickle
import re
import threading
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from calc.browser.worker import Site
from sitegen.runtime.library import packed
from tests.browser.driving import (
    HAS_SNAPSHOT,
    REIBO,
    control,
    downloaded,
    enter,
    expect_result,
    link,
    open_sheet,
    ready,
    search,
    upload,
    visit,
    wait_until,
)
from tests.support import DATA, ROOT
from tools.host import Host, Reply

WASM = "interpreter.bin"


@pytest.fixture
def host(plain_host):
    return plain_host


@pytest.fixture
def gate(host):
    """Holds the wasm back until it is set."""
    opened = threading.Event()
    host.faults[WASM] = lambda reply: opened.wait() and reply
    yield opened
    opened.set()


def expect_failure_and_recovery(page, repair):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "error")
    expect(page.get_by_text("could not start")).to_be_visible()
    expect(page.locator("[data-verdict]")).to_have_count(0)
    expect(control(page, "hours")).to_have_value("16")
    repair()
    page.get_by_role("button", name="Try again").click()
    expect_result(page, "reibo", "250")


def test_the_form_takes_typing_while_python_starts(page, host, gate):
    page.goto(f"{host.url}en/series/reibo.html")
    expect_result(page, "reibo", "250")
    expect(page.locator("[data-engine] progress")).to_be_visible()
    enter(page, hours=2, shaft1=85)
    expect(page.locator("[data-verdict]")).to_have_count(0)
    gate.set()
    expect_result(page, "reibo", "225")


def test_a_link_never_shows_the_example(page, host, gate):
    page.goto(f"{host.url}en/series/reibo.html#power=900&speed=980&load_class=G")
    expect(control(page, "power")).to_have_value("900")
    expect(page.locator("[data-verdict], [data-row].cs-current")).to_have_count(0)


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        (WASM, lambda reply: Reply(b"", 404)),
        (WASM, lambda reply: replace(reply, body=reply.body[:1_000_000])),
        (WASM, lambda reply: Reply(b"<h1>Please log in</h1>", headers={"Content-Type": "text/html"})),
        ("library.bin", lambda reply: replace(reply, body=packed(b"nonsense"))),
        ("decoder.bin", lambda reply: Reply(b"", 404)),
        ("/worker.js", lambda reply: Reply(b"", 404)),
    ],
    ids=["missing", "truncated", "error page", "bad library", "no decoder", "no worker"],
)
def test_a_failed_start_ends_in_a_message_and_a_retry(page, host, name, fault):
    host.faults[name] = fault
    page.goto(f"{host.url}en/series/reibo.html")
    enter(page, hours=16)
    expect_failure_and_recovery(page, host.faults.clear)


def test_a_stalled_start_does_too(page, host, gate):
    page.clock.install()
    page.goto(f"{host.url}en/series/reibo.html")
    enter(page, hours=16)
    for _ in range(100):
        if page.locator('[data-state="error"]').count():
            break
        page.clock.fast_forward(30_000)
    page.clock.resume()
    expect_failure_and_recovery(page, gate.set)


def test_a_host_that_mislabels_the_files_and_compresses_them_again_does_no_harm(page, host):
    headers = {"Content-Type": "text/plain", "Content-Encoding": "gzip"}
    host.faults[".bin"] = lambda reply: Reply(gzip.compress(reply.body, 1), headers=headers)
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    expect_result(page, "reibo", "225")


def test_refused_storage_does_no_harm(new_page, host):
    refuse = """for (const name of ["localStorage", "caches"])
      Object.defineProperty(self, name, { get() { throw new DOMException("refused", "SecurityError"); } });"""
    for script in ("/worker.js", "/service-worker.js"):
        host.faults[script] = lambda reply: replace(reply, body=refuse.encode() + reply.body)
    page = new_page(service_workers="allow")
    page.add_init_script(refuse)
    visit(page, f"{host.url}en/series/reibo.html")
    page.locator('[name="units"]').select_option("us")
    page.locator("[data-toggle-theme]").click()
    enter(page, hours=16)
    expect_result(page, "reibo", "250")
    expect(page.get_by_text("refuses to store")).to_be_visible()
    expect(page.locator("[data-offline-ready]")).to_be_hidden()


def test_a_crashed_worker_is_replaced_once_and_then_reported(page, host):
    crash = "setTimeout(() => { throw new Error('crash') })"
    visit(page, f"{host.url}en/series/reibo.html")
    with page.expect_worker() as second:
        page.workers[0].evaluate(crash)
    enter(page, hours=16)
    expect_result(page, "reibo", "250")
    second.value.evaluate(crash)
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "error")
    enter(page, shaft1=80)
    expect_failure_and_recovery(page, lambda: None)


def test_a_return_visit_uses_the_snapshot_and_survives_a_damaged_one(page, host):
    visit(page, f"{host.url}en/select.html{link(REIBO)}")
    wait_until(page, HAS_SNAPSHOT)
    host.served.clear()
    page.reload()
    ready(page)
    expect_result(page, "reibo", "225")
    assert [path for path, _ in host.served if path.endswith(".bin")] == []
    page.evaluate("""async () => {
      const cache = await caches.open("coupling-snapshot");
      await cache.put((await cache.keys()).at(-1), new Response("nonsense"));
    }""")
    page.reload()
    ready(page)
    expect_result(page, "reibo", "225")
    assert any(path.endswith("tables.bin") for path, _ in host.served)


@pytest.mark.parametrize("is_linked", [True, False], ids=["in the link", "right after the example"])
def test_no_duty_of_the_user_is_in_the_snapshot(page, host, is_linked):
    duty = link(REIBO | {"tag": "confidential-drive"})
    if not is_linked:
        page.add_init_script(f"addEventListener('calculated', (event) => event.target.open('{duty[1:]}'), {{ once: true }})")
    page.goto(f"{host.url}en/select.html{duty if is_linked else ''}")
    expect_result(page, "reibo", "225")
    expect(control(page, "tag")).to_have_value("confidential-drive")
    wait_until(page, HAS_SNAPSHOT)
    holds = """async (words) => {
      const kept = await caches.match((await (await caches.open("coupling-snapshot")).keys()).at(-1));
      const memory = new TextDecoder("latin1").decode(await kept.arrayBuffer());
      return words.map((word) => memory.includes(word));
    }"""
    assert page.evaluate(holds, ["centrifugal-pumps", "confidential-drive"]) == [True, False]


def test_tables_of_another_build_are_refused(page, host):
    build = next((host.folder / "runtime").iterdir()).name
    other = packed(pickle.dumps(Site(build[::-1], None, None, "")))
    host.faults["tables.bin"] = lambda _: Reply(other)
    page.goto(f"{host.url}en/series/reibo.html{link(REIBO | {'hours': 16})}")
    expect(page.locator("[data-cause]")).to_contain_text("different builds")
    expect_failure_and_recovery(page, host.faults.clear)


def test_python_starts_early_and_the_finder_then_needs_no_download(new_page, host):
    page = new_page(save_data=False)
    page.goto(f"{host.url}en/index.html")
    wait_until(page, HAS_SNAPSHOT)
    host.stop()
    page.locator("header").get_by_role("link", name="Finder", exact=True).click()
    ready(page)
    assert len(page.workers) == 1


def test_for_a_reader_who_saves_data_python_starts_once_and_only_for_a_calculator(page, host):
    workers = []
    page.on("worker", lambda worker: workers.append(worker.url))
    page.goto(f"{host.url}en/index.html")
    expect(search(page, "RB225")).to_be_visible()
    assert not workers
    page.keyboard.press("Enter")
    ready(page)
    for name in ("Help", "Finder", "Deutsch", "Antriebslisten"):
        address = page.url.partition("#")[0]
        page.locator("header").get_by_role("link", name=name, exact=True).click()
        page.wait_for_url(lambda url, old=address: not url.startswith(old))
    ready(page)
    assert len(workers) == 1


def test_the_first_result_needs_at_most_4_6_mb_and_the_rest_comes_when_asked_for(page, host):
    def packs():
        return [name for name in ("tools", "workbook") for path, _ in host.served if path.endswith(f"/{name}.bin")]

    visit(page, f"{host.url}en/select.html")
    assert 3.5e6 < sum(dict(host.served).values()) <= 4.6e6
    for example in page.locator(".cs-chip[data-duty]:not(.cs-quiet)").all():
        example.click()
        ready(page)
    enter(page, power="5 kWW", application="pumpp")
    ready(page)
    assert packs() == []
    page.locator("header").get_by_role("link", name="Drive lists").click()
    upload(page, "list.csv", (DATA / "drives/clean.csv").read_bytes())
    expect(page.locator('[data-step="done"]')).to_be_visible()
    assert packs() == ["tools"]
    assert downloaded(page, '[data-kind="xlsx"]').startswith(b"PK")
    assert packs() == ["tools", "workbook"]


def test_the_manuals_policy_allows_all_that_the_site_does(new_page, site):
    policy = re.search(r"^Content-Security-Policy: (.*)$", (ROOT / "docs/publishing.md").read_text("utf-8"), re.MULTILINE)[1]
    page, refused = new_page(service_workers="allow"), []
    page.on("console", lambda message: "Content Security Policy" in message.text and refused.append(message.text))
    with Host(site, headers={"Content-Security-Policy": policy}) as host:
        page.goto(host.url + link(REIBO))
        expect_result(page, "reibo", "225")
        expect_result(open_sheet(page), "reibo", "225")
        page.keyboard.press("Escape")
        expect(search(page, "SBL 90")).to_be_visible()
        expect(page.locator("[data-offline-ready]")).to_be_visible()
        visit(page, f"{host.url}en/batch.html")
        upload(page, "list.csv", (DATA / "drives/clean.csv").read_bytes())
        with page.expect_download():
            page.locator('[data-kind="xlsx"]').click()
        page.goto(f"{host.url}en/embedding.html")
        page.locator("coupling-selector").scroll_into_view_if_needed()
        expect_result(page.frame_locator("coupling-selector iframe"), "reibo", "250")
    assert refused == []
