"""An engine from its data sheet, and a train from a paste."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import clear, control, enter, link, open_sheet, ready, unfold, visit
from tests.duty.test_trains import TRAIN

pytestmark = pytest.mark.slow


def test_a_generator_set_and_a_marine_train_on_a_phone_without_a_network(page, unpacked):
    page.set_viewport_size({"width": 360, "height": 740})
    visit(page, f"{unpacked}/en/select.html")
    clear(page)
    enter(page, power="500", speed="1500", driver="engine", application="generator")
    for name, value in {"cylinders": "6", "displacement": "16", "idle_speed": "800", "inertia1": "4.5", "inertia2": "9"}.items():
        page.locator(f'fieldset [name="{name}"]').fill(value)
    enter(page, shaft2="100", misfire="trip")
    expect(page.locator("[data-recommended] h2")).to_contain_text("OK")
    expect(page.locator("[data-recommended]")).to_contain_text("our estimate")
    sheet = open_sheet(page)
    for name in ("train", "campbell", "torque", "heat"):
        expect(sheet.locator(f'[data-figure="{name}"]')).to_be_visible()
    expect(sheet.locator('[data-listing="excitation"] tbody tr')).to_have_count(6)
    assert "Misfiring" in page.locator("#enquiry").input_value()
    assert len(page.locator("[data-mail]").get_attribute("href")) < 2048
    page.keyboard.press("Escape")

    enter(page, application="propeller", train=TRAIN.replace(",", "\t"))
    expect(control(page, "inertia1")).to_have_value("")
    unfold(page, "vibration")
    expect(page.locator('[data-listing="train"] tbody tr')).to_have_count(5)
    page.wait_for_url(re.compile("train=mass"))
    page.reload()
    ready(page)
    expect(control(page, "train")).to_have_value(TRAIN)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_model_is_fetched_only_for_inertias_and_an_order_can_be_overwritten(page, host):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    visit(page, f"{host.url}de/select.html{link({'power': 55, 'speed': 1480, 'k1': 1.5})}")
    assert not [url for url in fetched if "vibration.bin" in url]
    page.locator('.cs-chip[data-duty*="displacement"]').click()
    unfold(page, "vibration")
    page.locator('[data-overwrite^="0,5:"]').click()
    page.keyboard.type("50")
    expect(control(page, "excitation")).to_have_value("0,5:50")
    expect(page.locator('[data-listing="excitation"] tbody tr').first).to_contain_text("wie angegeben")
    # Under US units the table shows lbf·ft, and a bare number is taken so.
    page.select_option('[name="units"]', "us")
    expect(control(page, "excitation")).to_have_value("0,5:50 Nm")
    page.locator('[data-overwrite^="1:"]').click()
    page.keyboard.type("70")
    cells = page.locator('[data-listing="excitation"] tbody td:nth-child(2)')
    expect(cells.nth(1)).to_have_text("70")
    expect(cells.nth(0)).to_have_text("36,9")  # 50 / 1.35582
