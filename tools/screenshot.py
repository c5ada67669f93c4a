"""Renews the README's picture from a built site: `site/`, or the folder that is named."""

import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitegen.project import ROOT
from tools.browsers import chromium
from tools.host import Host

ENQUIRY = """Dear Sir or Madam, please quote 2 couplings for our cooling water pump.
The motor has 55 kW at 1480 rpm and runs 16 hours a day. Motor shaft 65 mm, pump shaft 48 mm."""


def main(site: Path) -> None:
    with Host(site) as host, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium()).new_page(viewport={"width": 1440, "height": 860})
        page.goto(f"{host.url}en/select.html")
        page.fill(".cs-paste-entry textarea", ENQUIRY)
        page.click("[data-confirm]")
        # The page's own example is OK too, but has no driven shaft.
        page.wait_for_selector('.cs-card:has-text("Ø48 H7") h2 .cs-badge:has-text("OK")')
        page.evaluate("scrollTo(0, 0)")
        page.mouse.move(0, 0)
        page.screenshot(path=ROOT / "docs/finder.png", animations="disabled")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "site")
