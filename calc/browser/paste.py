"""The box that takes a pasted text, and the reply to it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calc.browser.calculator import Calculation
from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, NO_FIELD
from calc.duty.free_text.statements import OpenPiece
from calc.duty.links import write_link
from calc.duty.pasted.reading import PastedDrive, drives_in, shown_value
from calc.language.errors import RefusalError
from calc.language.text import Words, say
from calc.quantities.wording import Wording
from calc.report.enquiry import Enquiry, fitted_to_a_link
from calc.report.publisher.settings import Publisher
from calc.report.reply import reply_for
from calc.report.templating import render

_ZONES = ("Zone 1", "Zone 2", "Zone 21", "Zone 22")
_SAFE_AREA = "safe area"

Answers = Mapping[str, str]  # by field. An empty one says that the piece bears on nothing


class Stretch(NamedTuple):
    """A piece of the text, as it is marked."""

    text: str
    state: str = ""  # read, open, or nothing
    label: Words = ""


class BoxQuestion(NamedTuple):
    piece: OpenPiece
    choices: list[tuple[str, object]]  # each as the form takes it, and as it is shown


class ShownDrive(NamedTuple):
    values: list[tuple[Words, object, str]]  # label, value, and the words that it was read from
    questions: list[BoxQuestion]
    fields: dict[str, str]  # as the form takes them


def answer_to(request: Mapping[str, Any], catalog: Catalog, publisher: Publisher) -> dict[str, object]:
    return _reading(request, catalog) if request["action"] == "read" else _reply(request, catalog, publisher)


def _reading(request: Mapping[str, Any], catalog: Catalog) -> dict[str, object]:
    """`request` has the `text`, and the user's `answers` by the drive's number. `hasCalculator` is false on the home page."""
    words, text = Wording(catalog.languages[request["language"]], is_for_page=True), request["text"]
    answers: Mapping[str, Answers] = request["answers"]
    try:
        drives = drives_in(text, catalog, {int(number): each["side"] for number, each in answers.items() if each.get("side")})
    except RefusalError as refusal:
        return {"html": render("paste_reading.html", words, problem=refusal.text), "fields": None}
    shown = [_shown(drive, answers.get(str(number), {}), text) for number, drive in enumerate(drives)]
    html = render(
        "paste_reading.html",
        words,
        problem=None if drives else say("paste.no_drive"),
        stretches=list(_stretches(text, drives)),
        drives=shown,
        links=[write_link(drive.fields) for drive in shown],
        has_calculator=request["hasCalculator"],
    )
    if len(shown) != 1:
        return {"html": html, "fields": None}
    return {"html": html, "fields": shown[0].fields, "quotes": {piece.field: piece.text for piece in drives[0].open}}


def _shown(drive: PastedDrive, answers: Answers, text: str) -> ShownDrive:
    values = [(FIELDS[name].label, drive.shown(name), each.quoted_from(text)) for name, each in drive.fields.items()]
    fields = {name: each.typed for name, each in drive.fields.items()}
    for name, answer in answers.items():
        if answer and name in FIELDS and name not in fields:
            fields[name] = answer
            values.append((FIELDS[name].label, _choice(name, answer), ""))
    questions = [BoxQuestion(piece, _choices(piece)) for piece in drive.open if piece.field not in answers]
    if questions:
        fields["unsettled"] = ",".join(question.piece.field for question in questions)
    return ShownDrive(values, questions, fields)


def _choice(name: str, typed: str) -> Words:
    return say("paste.safe_area") if typed == _SAFE_AREA else FIELDS[name].label_of(typed)


def _choices(piece: OpenPiece) -> list[tuple[str, object]]:
    if piece.field == "atex_category":
        return [(zone, _choice(piece.field, zone)) for zone in (*_ZONES, _SAFE_AREA)]
    if piece.field == NO_FIELD:
        return [("", say("paste.settled"))]
    offered = [(each.typed, shown_value(piece.field, each)) for each in piece.candidates if each.typed]
    return offered if piece.field in ("side", "power", "speed") else [*offered, ("", say("paste.not_meant"))]


def _stretches(text: str, drives: Sequence[PastedDrive]) -> Iterator[Stretch]:
    marks = [(each.start, each.end, "read", FIELDS[name].label) for drive in drives for name, each in drive.fields.items()]
    for piece in (piece for drive in drives for piece in drive.open):
        marks += [(each.start, each.end, "open", piece.question) for each in piece.candidates]
    position = 0
    for start, end, state, label in sorted(marks, key=lambda mark: (mark[0], mark[2])):
        if position <= start < end:
            yield Stretch(text[position:start])
            yield Stretch(text[start:end], state, label)
            position = end
    yield Stretch(text[position:])


def _reply(request: Mapping[str, Any], catalog: Catalog, publisher: Publisher) -> dict[str, object]:
    """`request` is a calculator's. The mail is a link, so it goes without the text's own words."""
    calculation = Calculation(request, catalog)
    unquoted = Calculation({**request, "quotes": {}}, catalog) if request.get("quotes") else calculation
    mail = fitted_to_a_link(_letter(unquoted), publisher._replace(contact=""), calculation.words)
    return {"letter": _letter(calculation).body, "mailto": mail.mailto("")}


def _letter(calculation: Calculation) -> Enquiry:
    return reply_for(calculation.reader, calculation.comparison, calculation.shown, calculation.words)
