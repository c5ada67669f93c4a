"""The built site and a browser, which any test may ask for."""

import os
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from sitegen.cli import main
from tools.browsers import chromium
from tools.check import BUILT_SITE

# Long enough for Python to start on a busy machine. Nothing here measures speed.
PATIENCE = int(os.environ.get("COUPLING_PATIENCE_MS", "60000"))
_SAVE_DATA = "Object.defineProperty(NetworkInformation.prototype, 'saveData', { value: true })"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"browser", "site"} & set(getattr(item, "fixturenames", ())):
            item.add_marker("slow")
    # The slow ones first, so that no worker is left alone with them at the end.
    items.sort(key=lambda item: not item.get_closest_marker("slow"))


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    if BUILT_SITE in os.environ:
        return Path(os.environ[BUILT_SITE])
    folder = tmp_path_factory.mktemp("site")
    assert main(["--out", str(folder)]) == 0
    return folder


@pytest.fixture(scope="session")
def browser():
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium()) as launched:
        yield launched


@pytest.fixture
def new_page(browser):
    """Opens pages, each in a profile of its own. A script error or a request to another host fails the test.

    Unless told otherwise, the reader saves data, so that only a page with a calculator pays for Python's start.
    """
    contexts, faults = [], []

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            faults.append(request.url)

    def open_page(save_data=True, **options):
        context = browser.new_context(**{"viewport": {"width": 1400, "height": 900}, "service_workers": "block"} | options)
        context.set_default_timeout(PATIENCE)
        if save_data:
            context.add_init_script(_SAVE_DATA)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", note_request)
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
