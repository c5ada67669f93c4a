"""The commonest drives, from an empty finder to an order line."""

from playwright.sync_api import expect

from tests.browser.driving import control, enter, link, visit

KEYED = "H7, keyway {} JS9 to DIN 6885-1"
ORDERS = [
    (
        {"power": 4, "speed": 2900, "application": "water pump", "shaft1": 28, "shaft2": 24},
        f"Rathi RRJ-24 II/I Red AL; hub 1 Ø28 {KEYED.format(8)}; hub 2 Ø24 {KEYED.format(8)}",
    ),
    (
        {"power": 75, "speed": 2970, "application": "process pump", "shaft1": 65, "shaft2": 42, "shaft_gap": 140},
        f"Rathi RSK 75 I/I DBSE 140; hub 1 Ø65 {KEYED.format(18)}; hub 2 Ø42 {KEYED.format(12)}",
    ),
    (
        # 97 Nm with moderate shocks all day: 195 Nm, which is above the 160 of RFC 11.
        {"power": 15, "speed": 1470, "application": "belt conveyor", "shaft1": 42, "shaft2": 38, "shaft_gap": ""}
        | {"joint": "taper_bush"},
        "Rathi RFC 13 F/F; hub 1 with taper bush 1610 for Ø42; hub 2 with taper bush 1610 for Ø38",
    ),
]


def test_a_pump_a_process_pump_and_a_conveyor_end_in_an_order_line(page, host):
    visit(page, f"{host.url}en/select.html{link({'power': 1})}")
    for duty, order in ORDERS:
        enter(page, **duty)
        card = page.locator(".cs-card").first
        expect(card.locator("[data-order]")).to_have_text(order)
        expect(card.locator(".cs-badge.cs-ok").first).to_be_visible()
        expect(card.locator("svg").first).to_be_visible()
    expect(control(page, "rathi_rrj_load")).to_be_hidden()
