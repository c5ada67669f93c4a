"""What a user does on a page."""

from urllib.parse import urlencode

from playwright.sync_api import expect

# REICH's printed example with short days and a shaft that RB 225 takes. With more hours it gives RB 250.
REIBO = {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40, "hours": 2, "shaft1": 85}
HAS_SNAPSHOT = "async () => (await (await caches.open('coupling-snapshot')).keys()).some((key) => key.url.endsWith('snapshot'))"


def link(duty):
    return "#" + urlencode(duty)


def ready(page):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")


def wait_until(page, condition):
    """Playwright's own way needs `eval`, which a page's policy may forbid."""
    for _ in range(600):
        if page.evaluate(condition):
            return
        page.wait_for_timeout(100)
    raise AssertionError(f"Never true: {condition}")


def visit(page, address):
    page.goto(address)
    ready(page)


def control(page, name):
    return page.locator(f'[data-field] [name="{name}"]')


def enter(page, **fields):
    """Type or choose each value, unfolding its section first if need be."""
    for name, value in fields.items():
        field = control(page, name)
        is_choice = field.evaluate("(field) => field.tagName") == "SELECT"
        for section in page.locator(f'details:has([name="{name}"])').all():
            # A page that is still reading its link may unfold the section just before the click, which then folds it.
            while section.get_attribute("open") is None:
                section.locator("> summary").click()
        if is_choice:
            field.select_option(str(value))
        else:
            field.fill(str(value))


def clear(page):
    page.locator(".cs-chip.cs-quiet").click()
    expect(page.locator('[data-problems="0"]')).to_be_visible()


def result(page, series):
    return page.locator(f'[data-series="{series}"]')


def unfold(page, name):
    page.locator(f'[data-fold="{name}"] > summary').click()
    expect(page.locator(f'[data-fold="{name}"][open]:not([data-is-empty])')).to_be_attached()


def in_menu(page, selector):
    """One of the card's rarer actions, with its menu opened."""
    page.locator(".cs-card .cs-menu > summary").click()
    return page.locator(f".cs-card {selector}")


def expect_result(page, series, size, verdict="ok"):
    """Its row may be folded under that of a similar series."""
    expect(page.locator(f'[data-series="{series}"][data-size="{size}"][data-verdict="{verdict}"]')).to_be_attached()


def expect_size(page, series, size):
    expect(page.locator(f'[data-series="{series}"][data-size="{size}"]').first).to_be_attached()


def open_sheet(page):
    page.locator("[data-sheet]").click()
    sheet = page.frame_locator("dialog iframe")
    expect(sheet.locator("main")).to_be_visible()
    return sheet


def downloaded(page, button):
    for menu in page.locator(".cs-menu:not([open])").all():
        if menu.locator(button).count():
            menu.locator("summary").click()
    with page.expect_download() as download:
        page.locator(button).click()
    return download.value.path().read_bytes()


def search(page, query):
    page.locator('[name="query"]').fill(query)
    return page.locator("[data-hits] a").first


def upload(page, name, content):
    page.set_input_files('[type="file"]', {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def expect_sizes(page, sizes):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-step", "done")
    expect(page.locator("[data-line]")).to_have_count(len(sizes))
    for row, size in zip(page.locator("[data-line]").all(), sizes, strict=True):
        expect(row).to_have_attribute("data-size", size)
