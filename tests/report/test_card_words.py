"""The card shows what the order rests on, in words that a buyer can follow and answer."""

import pytest

from calc.quantities.wording import Wording
from calc.report.card import Card
from calc.report.enquiry import enquiry_for
from calc.report.html import focused
from calc.report.to_settle import assumed_chips, open_points
from tests.report.markup import Page
from tests.report.test_rendering import comparison_of, page_of

WORDS = Wording("en")
ENGINE = {"power": 400, "speed": 1500, "driver": "engine", "cylinders": 6, "displacement": 12.9, "application": "generator"}
ENGINE |= {"shaft2": 100, "inertia1": 3.2, "inertia2": 7.5, "misfire": "trip"}


def card_of(duty):
    return Card(focused(comparison_of(duty), ""), WORDS)


def chips_of(card):
    return {chip.field: WORDS(chip.text) for chip in assumed_chips(card)}


def text_of(duty):
    return Page(page_of(comparison_of(duty), WORDS)).text


def test_a_flywheel_that_nobody_stated_is_a_visible_assumption():
    assumed, stated = card_of(ENGINE), card_of(ENGINE | {"sae": 14})
    assert "flange SAE 14 (to be confirmed)" in assumed.order
    assert chips_of(assumed)["sae"] == "The flywheel is SAE 14."
    assert "to be confirmed" not in stated.order
    assert "sae" not in chips_of(stated)
    assert "bolt holes" in chips_of(card_of(ENGINE | {"series": "mcf-f"}))["sae"]


def test_a_stiffness_that_is_not_printed_is_entered_where_it_is_asked_for():
    duty = ENGINE | {"series": "reibo", "shaft1": 100}
    card = card_of(duty)
    assert [prompt.name for point in open_points(card, WORDS) for prompt in point.prompts] == ["stiffness"]
    assert card.verdict == "Ask the maker"
    assert "No torsional stiffness" not in text_of(duty | {"stiffness": 300_000})


def test_where_a_misfire_leaves_no_size_the_card_says_so():
    assert "A control that stops the engine" in text_of(ENGINE | {"sae": 14, "misfire": "run"})


@pytest.mark.parametrize(
    ("typed", "said"),
    [("propeller", "propeller, with the factors of “Suction pumps”"), ("ball mill", "Ball mills")],
)
def test_the_maker_is_told_the_machine_and_not_a_comparable_one(typed, said):
    outcome = card_of({"power": 55, "speed": 1480, "application": typed}).outcome
    assert f"Driven machine: {said}\n" in enquiry_for(outcome, WORDS, "").body


def test_a_small_pumps_size_is_explained_without_the_name_of_a_check():
    said = text_of({"power": 4, "speed": 1450, "application": "pump"})
    assert "RRJ-24 is the smallest size that carries this torque with all its factors" in said
