"""Renews the README's picture from the built site."""

from playwright.sync_api import sync_playwright

from sitegen.project import ROOT
from tools.browsers import chromium
from tools.host import Host


def main() -> None:
    with Host(ROOT / "site") as host, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium()).new_page(viewport={"width": 1440, "height": 860})
        page.goto(f"{host.url}en/select.html")
        page.get_by_role("button", name="Pump").click()
        page.wait_for_selector('[data-check="shaft1"]')
        page.mouse.move(0, 0)
        page.screenshot(path=ROOT / "docs/finder.png")


if __name__ == "__main__":
    main()
