"""The main path in Firefox and WebKit, which Playwright cannot drive in the builds that Debian ships."""

import os
import socket
import subprocess
import time
from contextlib import contextmanager

import pytest
from marionette_driver.marionette import Marionette
from selenium import webdriver

from tests.support import DATA
from tools import browsers

pytestmark = pytest.mark.other_browsers

TYPE = """const field = document.querySelector(arguments[0]);
field.value = arguments[1];
field.dispatchEvent(new Event("input", { bubbles: true }));"""
FIND = """const found = (page) => page?.querySelector(arguments[0]);
return Boolean(found(document) ?? found(document.querySelector("dialog iframe")?.contentDocument));"""


@contextmanager
def firefox(folder):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    driver = Marionette(bin=browsers.firefox(), port=port, headless=True, gecko_log=str(folder / "gecko.log"))
    try:
        driver.start_session()
        yield driver.navigate, lambda script, *arguments: driver.execute_script(script, arguments, sandbox=None)
    finally:
        driver.quit(in_app=False)
        driver.cleanup()


@contextmanager
def webkit(_):
    with subprocess.Popen([browsers.virtual_display(), "-displayfd", "1"], stdout=subprocess.PIPE, text=True) as display:
        try:
            environment = os.environ | {"DISPLAY": f":{display.stdout.readline().strip()}"}
            service = webdriver.WebKitGTKService(browsers.webkit_driver(), env=environment)
            with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as driver:
                yield driver.get, driver.execute_script
        finally:
            display.terminate()


@pytest.mark.parametrize("where", ["hosted", "zip"])
@pytest.mark.parametrize("start", [firefox, webkit])
def test_the_main_path(plain_host, unpacked, tmp_path, start, where):
    root = plain_host.url if where == "hosted" else unpacked
    with start(tmp_path) as (go, run):

        def wait_for(selector):
            for _ in range(450):
                if run(FIND, selector):
                    return
                time.sleep(0.2)
            pytest.fail(f"No {selector} in: {run('return document.body.textContent')[:300]}")

        for language in ("en", "de"):  # the second start is a return visit
            go(f"{root}{language}/series/reibo.html")
            wait_for('[data-state="ready"] [data-size="250"]')
            run(TYPE, '[name="power"]', "4")
            wait_for('[data-size="120"][data-verdict="ok"]')
            run("document.querySelector('[data-sheet]').click()")
            wait_for('main[data-size="120"]')
            run("document.querySelector('dialog').close()")
            if where == "hosted":
                wait_for("[data-offline-ready]:not([hidden])")
        run(TYPE, '[name="query"]', "SBL 90")
        wait_for('[data-hits] a[href$="renk-sbl.html#size-90"]')
        go(f"{root}en/batch.html")
        wait_for('[data-state="ready"]')
        run(TYPE, "#pasted", (DATA / "drives/clean.csv").read_text("utf-8"))
        wait_for('[data-line="6"][data-size="55"]')
