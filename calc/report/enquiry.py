"""An enquiry to the maker, with what they will ask for."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote

from calc.language.notes import NoteKind
from calc.language.text import Text
from calc.methods import METHODS
from calc.quantities.wording import Wording
from calc.report.card import Card, inputs_of
from calc.report.publisher.settings import Publisher
from calc.sizing.outcome import Outcome

_ALWAYS = (
    "shaft1",
    "shaft2",
    "application",
    "temperature",
    "starts",
    "peak_torque",
    "radial_offset",
    "axial_offset",
    "angular_offset",
)
_FOR_VIBRATION = ("cylinders", "displacement", "v_angle", "idle_speed", "min_speed", "max_speed")
_ORDER_DETAILS = ("quantity", "bores", "balancing")
_LONGEST_MAIL_LINK = 2000  # Chromium on Windows ignores one above 2,048 characters
_DATA_FORM = ("operation", "site", "class", "engine", "flywheel", "driven")


class Enquiry(NamedTuple):
    subject: str
    body: str

    def link_to(self, publisher: Publisher) -> str:
        """A mail with this text, or else the publisher's form or phone number."""
        return self.mailto(publisher.contact) if publisher.contact_kind == "mail" else publisher.contact_link

    def mailto(self, address: str) -> str:
        body = self.body.replace("\n", "\r\n")
        return f"mailto:{quote(address, safe='@')}?subject={quote(self.subject)}&body={quote(body)}"


def fitted_to_a_link(enquiry: Enquiry, publisher: Publisher, words: Wording) -> Enquiry:
    """A long one keeps the paragraphs that fit, below a line that says to paste the whole."""
    if len(enquiry.link_to(publisher)) <= _LONGEST_MAIL_LINK:
        return enquiry
    fitted = enquiry._replace(body=words.t("card.paste_enquiry"))
    for paragraph in enquiry.body.split("\n\n"):
        longer = fitted._replace(body=f"{fitted.body}\n\n{paragraph}")
        if len(longer.link_to(publisher)) <= _LONGEST_MAIL_LINK:
            fitted = longer
    return fitted


def enquiry_for(outcome: Outcome, words: Wording, link: str) -> Enquiry:
    card, duty, family = Card(outcome, words), outcome.duty, outcome.series.family
    names = [(words.t(f"field.{name}"), str(duty.values[name])) for name in ("project", "tag") if duty.has(name)]
    sections = {
        "order.title": [card.order] if card.order else [],
        "enquiry.duty": [f"{label}: {value}" for label, value in (*names, *inputs_of(duty, words))],
        "recommended.assumed": [words(duty.assumed[name]) for name in outcome.assumed],
        "enquiry.questions": list(map(words, card.reasons)),
        "enquiry.restrictions": list(map(words, card.conditions)),
        "enquiry.vibration": list(torsional_lines(card, words)),
        "enquiry.to_add": [f"{words.t(key)}:" for key in _still_to_add(outcome)],
    }
    paragraphs = [words.t("enquiry.opening", maker=family.maker, name=card.name)]
    paragraphs += ["\n- ".join([f"{words.t(key)}:", *lines]) for key, lines in sections.items() if lines]
    if link.startswith("http"):
        paragraphs.append(f"{words.t('sheet.link')}: {link}")
    paragraphs.append(f"{words.t('enquiry.closing')}\n{duty.values.get('author', '')}".rstrip())
    return Enquiry(words.t("enquiry.subject", name=f"{family.maker} {card.name}"), "\n\n".join(paragraphs))


def torsional_lines(card: Card, words: Wording) -> Iterator[str]:
    """Our torsional calculation with its input, for the maker to confirm."""
    if card.vibration:
        yield from map(words, card.vibration.sentences)
        yield from card.vibration.as_lines()
        yield from (words(each) for each in card.assumptions if each.kind is NoteKind.OF_THE_MODEL)
        yield from (words(each) for each in card.remarks if isinstance(each, Text) and each.kind is NoteKind.OF_THE_MODEL)


def _still_to_add(outcome: Outcome) -> list[str]:
    """The messages that name what the maker will ask for, and the user has not stated."""
    duty, series = outcome.duty, outcome.series
    fields, items = list(_ALWAYS), list(_ORDER_DETAILS)
    if series.arrangement == "flywheel":
        fields[fields.index("shaft1")] = "sae"
    if METHODS[series.family.method].asks_for_engine_data or duty.is_engine:
        fields += _FOR_VIBRATION if duty.train else (*_FOR_VIBRATION, "inertia1", "inertia2")
        items += _DATA_FORM
    open_fields = [name for name in fields if name not in duty.values or name in duty.assumed]
    return [*(f"field.{name}" for name in open_fields), *(f"enquiry.{item}" for item in items)]
