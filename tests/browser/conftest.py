import zipfile
from dataclasses import replace

import pytest

from tests.browser.driving import HAS_SNAPSHOT, visit, wait_until
from tools.host import Host, Reply

_SAVE = """async (name) => {
  const cache = await caches.open("coupling-snapshot");
  const key = (await cache.keys()).find((key) => key.url.endsWith(name));
  const href = URL.createObjectURL(await (await cache.match(key)).blob());
  Object.assign(document.createElement("a"), { href, download: "kept" }).click();
}"""
_KEPT_BY_THE_HOST = b"caches.match = (address) => fetch(address + '.kept');"


@pytest.fixture
def plain_host(site):
    with Host(site) as running:
        yield running


@pytest.fixture(scope="session")
def kept(browser, site):
    """What a first start leaves in the browser for the next, by name."""
    files = {}
    with Host(site) as host, browser.new_context(service_workers="block") as context:
        page = context.new_page()
        visit(page, f"{host.url}en/select.html")
        wait_until(page, HAS_SNAPSHOT)
        for name in ("interpreter", "loader", "snapshot"):
            with page.expect_download() as download:
                page.evaluate(_SAVE, name)
            files[name] = download.value.path().read_bytes()
    return files


@pytest.fixture
def host(plain_host, kept):
    """Python starts as on a return visit, in a third of the time, although each test has a new profile.

    Tests of the start itself, and of offline use, need `plain_host`.
    """
    plain_host.faults["/worker.js"] = lambda reply: replace(reply, body=_KEPT_BY_THE_HOST + reply.body)
    for name, body in kept.items():
        plain_host.faults[f"/{name}.kept"] = lambda _, body=body: Reply(body, headers={"Content-Type": "application/wasm"})
    return plain_host


@pytest.fixture(scope="session")
def unpacked(site, tmp_path_factory):
    """The ZIP's content as a `file:` address."""
    folder = tmp_path_factory.mktemp("zip") / "Kupplungen für Außendienst #2"
    with zipfile.ZipFile(site / "coupling-selector-offline.zip") as archive:
        archive.extractall(folder)
    return folder.as_uri() + "/"
