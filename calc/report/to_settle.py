"""What the reader of a card can act on: the open points with the fields that settle them, and what was assumed."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.duty.fields import Field
from calc.duty.links import us_unit_of
from calc.duty.model import Duty
from calc.duty.words.machines import name_of_machine
from calc.explanation.explanation import finding
from calc.language.notes import NoteKind
from calc.language.text import Text, Words, say
from calc.quantities.wording import Wording
from calc.report.card import Card
from calc.sizing.field_use import fields_read

# Their controls are tables or long lists, which only the form has.
_IN_THE_FORM_ONLY = ("train", "excitation", "series", "standard_motor")
# A default that would settle nothing if it were chosen.
_RAISES_THE_QUESTION = {"joint": "key"}
# Whoever has another one says so unasked.
_GOES_WITHOUT_SAYING = ("driver", "orientation", "excitation_side", "strokes", "shock_factor")


class FieldPrompt(NamedTuple):
    """A field as the card asks for it."""

    name: str
    label: Words
    unit: str
    choices: list[tuple[str, Words]]
    is_in_the_form_only: bool


class OpenPoint(NamedTuple):
    texts: list[Text]
    prompts: list[FieldPrompt]


class AssumedChip(NamedTuple):
    field: str  # which it opens
    text: Text
    sentence: Text | None = None  # which says more


def prompt_for(field: Field, duty: Duty, words: Wording) -> FieldPrompt:
    unit = field.unit
    if words.units == "us":
        unit = us_unit_of(field.name) or unit
    in_doubt = duty.values.get(field.name) or _RAISES_THE_QUESTION.get(field.name)
    choices = [(choice, field.label_of(choice)) for choice in field.choices if choice != in_doubt]
    return FieldPrompt(field.name, field.label, unit, choices, field.name in _IN_THE_FORM_ONLY)


def open_points(card: Card, words: Wording) -> list[OpenPoint]:
    """Questions that the same fields settle stand together, and no field is asked for twice."""
    outcome = card.outcome
    by_fields: dict[tuple[str, ...], list[Text]] = {}
    if outcome.is_usable:
        for check in outcome.questions:
            by_fields.setdefault(check.wants, []).append(finding(check))
    elif card.reasons:
        by_fields[tuple(outcome.wanted)] = [*card.reasons, *card.remedies]
    points, asked = [], set[str]()
    for names, texts in by_fields.items():
        fields = [outcome.duty.fields[name] for name in names if name not in asked]
        points.append(OpenPoint(texts, [prompt_for(field, outcome.duty, words) for field in fields]))
        asked.update(names)
    return points


def assumed_chips(card: Card) -> list[AssumedChip]:
    """For the fields that were not given, and on which this result rests."""
    outcome, duty, chips = card.outcome, card.outcome.duty, []
    if outcome.shown is None:
        return []
    if duty.machine and any(note.kind is NoteKind.OF_THE_MACHINE for note in duty.notes):
        chips.append(_chip(duty, "application", name_of_machine(duty.machine, duty.catalog)))
    chips += _premise_chips(card)
    defaults = [note.values["field"] for note in card.assumptions if note.kind is NoteKind.DEFAULT]
    for name, field in duty.fields.items():
        if field.label in defaults and name not in _GOES_WITHOUT_SAYING:
            chips.append(_chip(duty, name, _value(duty, name)))
    if not duty.has_offset:
        chips.append(AssumedChip("radial_offset", say("card.aligned")))
    return chips


def _premise_chips(card: Card) -> Iterator[AssumedChip]:
    outcome, duty = card.outcome, card.outcome.duty
    hours_count = "hours" in fields_read(outcome.series) or any(check.id == "load_cycles" for check in card.checks)
    for name, sentence in card.premises:
        if name not in outcome.assumed:
            yield AssumedChip(name, sentence)
        elif name != "hours" or hours_count:
            yield _chip(duty, name, _value(duty, name), sentence)


def _chip(duty: Duty, name: str, value: object, sentence: Text | None = None) -> AssumedChip:
    return AssumedChip(name, say("card.chip", field=duty.fields[name].label, value=value), sentence)


def _value(duty: Duty, name: str) -> object:
    """The labels of these two name their units."""
    return duty.value(name) if name in ("starts", "hours") else duty.shown(name)
