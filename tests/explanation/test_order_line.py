"""The order line."""

import pytest

from tests.support import mentions, result_of

PUMP = {"series": "reibo", "power": 55, "speed": 1480, "load_class": "G", "k1": 1.25, "shaft1": 65, "shaft2": 48}


def test_a_plain_one():
    assert result_of(PUMP).order == (
        "REICH RB 180 W; hub 1 Ø65 H7, keyway 18 JS9 to DIN 6885-1; hub 2 Ø48 H7, keyway 14 JS9 to DIN 6885-1"
    )


@pytest.mark.parametrize(
    ("changes", "parts"),
    [
        ({"shaft2": None}, ["hub 2 pilot bored"]),
        ({"shaft1": '2 3/8"'}, ["hub 1 Ø2 3/8 in, keyway 5/8 × 5/16 in to ASME B17.1", "hub 2 Ø48 H7"]),
        ({"shaft1": None, "standard_motor": "326T"}, ["hub 1 Ø2 1/8 in, keyway 1/2 × 1/4 in"]),
        ({"language": "de", "shaft2": 47.5}, ["Nabe 2 Ø47,5 H7, Nut 14 JS9 nach DIN 6885-1"]),
        ({"application": "cranes/travel-drives"}, ["18 P9"]),
        ({"series": "mcf-w", "vibratory_torque": 400}, ["18 P9"]),
        # SBLk 60 has K = 34.5 mm at each end.
        ({"series": "renk-sblk", "shaft_gap": 250}, ["spacer L = 181 mm for a shaft gap of 250 mm", "grease"]),
        ({"series": "renk-sbl", "lubrication": "oil"}, ["(to be confirmed)", "oil lubrication"]),
        ({"series": "renk-sbg", "floating_length": 1200, "floating_diameter": 55}, ["floating shaft Ø55 mm, L = 1200 mm"]),
        ({"series": "renk-lbkd", "brake_diameter": 315}, ["brake drum Ø315 mm"]),
        ({"series": "renk-lbkt"}, ["brake disc: to be stated"]),
        ({"series": "renk-sb", "atex_category": "2G", "atex_group": "IIB", "atex_class": "T4"}, ["ATEX II 2G IIB T4, marked"]),
        ({"series": "itok-f2k", "shaft1": None, "shaft2": 70}, ["; hub Ø70 H7", "element WN", "flange SAE 11.5"]),
        ({"series": "itok-f2k", "shaft1": None, "shaft2": 70, "sae": 14}, ["with adapter to SAE 14"]),
    ],
    ids=str,
)
def test_what_the_maker_would_ask_back(changes, parts):
    order = result_of(PUMP | changes).order
    assert [part for part in parts if part not in order] == []


def test_balancing_above_30_metres_a_second():
    # RB 180 has 180 mm, so 30 m/s at 3183 1/min. 9550 · 6.3 / 3200 = 18.8 µm.
    assert "balanced" not in result_of(PUMP, speed=3180).order
    fast = result_of(PUMP, speed=3200)
    assert "balanced to G 6.3" in fast.order
    assert mentions(fast.notes, "18.8 µm")


@pytest.mark.parametrize("changes", [{"size": "120"}, {"load_class": None, "k1": None}, {"speed": 20_000}], ids=str)
def test_nothing_to_order_without_a_usable_size(changes):
    assert result_of(PUMP | changes).order is None


def test_reibos_drum_and_a_shaft_with_a_flat():
    assert "; brake drum Ø315 × 118" in result_of(PUMP, series="reibo", brake_diameter=315).order
    flat = result_of(PUMP, series="ringspann-l", power=0.2, shaft1="NEMA 48", shaft2=None).order
    assert "hub 1 Ø1/2 in for a shaft with a flat, set screw, no keyway" in flat
