"""The reply to a customer: a plain letter with the offer, what it rests on, and what we still need to know."""

from collections.abc import Iterator

from calc.checks.kinds import check_name
from calc.duty.fields import ATEX_FIELDS, UNCONFIRMED
from calc.duty.model import Duty
from calc.duty.reading.whole_duty import DutyReader
from calc.language.text import Words, say
from calc.quantities.wording import Wording
from calc.report.card import Card, inputs_of
from calc.report.enquiry import Enquiry
from calc.report.to_settle import assumed_chips
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

# A buyer gets these in words of their own, the messages `ask.FIELD`. Any other field is asked for by its label.
_ASKED_IN_WORDS = (
    "power speed application shaft1 shaft2 joint shaft_gap temperature side ratio atex_category atex_group brake_type "
    "peak_torque idle_speed misfire inertia1 inertia2 cylinders displacement sae driver orientation other"
).split()
# One question covers these too.
_ASKED_WITH = {**dict.fromkeys(ATEX_FIELDS[2:], "atex_group"), "load_shock": "peak_torque", "output_speed": "ratio"}
# These are asked only where nothing else would bring a size.
_NO_BUYERS_MATTER = ("service_factor", "k1", "load_class", "shock_group", "excitation", "train", "stiffness")
_NOT_THE_DUTY = ("assume", "size")


def reply_for(reader: DutyReader, comparison: Comparison | None, shown: Outcome | None, words: Wording) -> Enquiry:
    """Without a `comparison`, the letter asks for the fields that the duty lacks."""
    stated, card = reader.duty, Card(shown, words) if shown and shown.is_usable else None
    understood = list(_understood(reader, words, has_an_offer=card is not None))
    questions = list(_questions(stated, _wanted(reader, comparison, shown)))
    paragraphs = [words.t("reply.opening")]
    if understood:
        paragraphs.append(f"{words.t('reply.understood')}\n{'; '.join(understood)}")
    if card and comparison:
        paragraphs += _offer(card, comparison, words)
    elif not questions:
        paragraphs.append(words.t("reply.no_coupling"))
    if questions:
        numbered = [f"{number}. {words(question)}" for number, question in enumerate(questions, 1)]
        paragraphs.append("\n".join([words.t("reply.questions"), *numbered]))
    paragraphs.append(f"{words.t('reply.closing')}\n{stated.values.get('author', '')}".rstrip())
    body = "\n\n".join(paragraphs).replace("\xa0", " ").replace("\u202f", " ")
    return Enquiry(words.t("reply.subject"), body)


def _wanted(reader: DutyReader, comparison: Comparison | None, shown: Outcome | None) -> list[str]:
    names = [name for name in reader.problems if name in reader.duty.fields]
    if comparison:
        names += shown.wanted if shown else comparison.wanted
    for_a_buyer = [name for name in names if name not in _NO_BUYERS_MATTER]
    return for_a_buyer if for_a_buyer or (shown and shown.is_usable) else names


def _understood(reader: DutyReader, words: Wording, *, has_an_offer: bool) -> Iterator[str]:
    """The machine keeps the customer's name for it: the table's row would puzzle them."""
    duty, given = reader.duty, dict(inputs_of(reader.duty, words))
    machine = reader.portable.get("application", "")
    if machine and machine not in duty.catalog.machines:
        given[words(duty.fields["application"].label)] = machine
    left_out = {words(duty.fields[name].label) for name in _NOT_THE_DUTY}
    if has_an_offer:  # which begins with the quantity
        left_out.add(words(duty.fields["quantity"].label))
    return (f"{label}: {value}" for label, value in given.items() if label not in left_out)


def _offer(card: Card, comparison: Comparison, words: Wording) -> Iterator[str]:
    outcome = card.outcome
    quantity = int(outcome.duty.values.get("quantity", 1))
    heading = words.t("reply.offer" if outcome.verdict == "ok" else "reply.provisional_offer")
    yield "\n".join([heading, f"{quantity} × {card.order}", *_listed(card, words)])
    if other := _alternative(outcome, comparison):
        name = f"{other.series.family.maker} {other.designation}"
        line = words.t("reply.alternative", name=name, summary=words(other.series.summary) or other.series.name)
        yield "\n".join([line, *_listed(Card(other, words), words)])
    assumed = [words(chip.text).removesuffix(".") for chip in assumed_chips(card) if chip.field != "application"]
    if assumed:
        yield f"{words.t('reply.assumed')}\n{'; '.join(assumed)}"
    yield from _provisos(card, words)


def _provisos(card: Card, words: Wording) -> Iterator[str]:
    """What the customer has to do or change, and what we still ask the maker."""
    unasked = [each for each in card.outcome.questions if each.id != "text" and (each.next_step == "ask" or not each.wants)]
    to_note = [*card.conditions, *(each.why for each in unasked if each.next_step == "change" and each.why)]
    if to_note:
        yield " ".join([words.t("reply.conditions"), *dict.fromkeys(map(words, to_note))])
    for_the_maker = dict.fromkeys(words(check_name(each.id)) for each in unasked if each.why not in to_note)
    if for_the_maker:
        yield words.t("reply.being_clarified", points="; ".join(for_the_maker))


def _listed(card: Card, words: Wording) -> list[str]:
    """A publisher's part number, price and the like."""
    return [f"{words(datum.label)}: {datum.worded(words)}" for datum in card.own_data.values()]


def _alternative(offered: Outcome, comparison: Comparison) -> Outcome | None:
    """The best other result that raises no further question, of the same kind if there is one."""
    asked = {check.id for check in offered.questions}
    others = [
        each
        for each in comparison.outcomes
        if each.series is not offered.series and each.is_usable and {check.id for check in each.questions} <= asked
    ]
    if comparison.recommendation:
        others = [each for each in others if comparison.recommendation.may_stay(each)] or others
    return next((each for each in others if each.series.family.kind == offered.series.family.kind), others[0] if others else None)


def _questions(duty: Duty, wanted: list[str]) -> Iterator[Words]:
    pieces = [piece for piece in duty.open_pieces if piece.field != UNCONFIRMED]
    names = [_ASKED_WITH.get(name, name) for name in (*(piece.field for piece in pieces), *wanted)]
    quotes = {piece.field: piece.text for piece in pieces if piece.text}
    for name in dict.fromkeys(names):
        question = say(f"ask.{name}") if name in _ASKED_IN_WORDS else say("ask.any", field=duty.fields[name].label)
        yield say("ask.quoting", question=question, text=quotes[name]) if name in quotes else question
