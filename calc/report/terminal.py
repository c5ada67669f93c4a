"""Results as text for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from calc.checks.record import Check
from calc.duty.fields import flag_of
from calc.quantities.wording import Wording
from calc.recommendation.choice import Recommendation
from calc.report.card import Card
from calc.report.to_settle import assumed_chips
from calc.selection.comparison import Comparison

_WIDTH = 100


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield (indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))).rstrip()


def _section(title: str, lines: Iterable[str], bullet: str = "- ") -> Iterator[str]:
    wrapped = [textwrap.fill(line, _WIDTH, initial_indent=f"  {bullet}", subsequent_indent="    ") for line in lines]
    if wrapped:
        yield from ("", title, *wrapped)


def _paragraph(text: str, first: str = "  ") -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=first, subsequent_indent=" " * len(first))


def results_text(comparison: Comparison, words: Wording, with_working: bool = False) -> str:
    """The recommendation, a line for each series, and the order line."""
    notices = [*comparison.remarks, comparison.request or comparison.why_no_recommendation]
    lines = [_paragraph(words(notice), "! ") for notice in notices if notice]
    if comparison.request:
        return _plain(lines)
    card, recommendation = Card(comparison.leading, words), comparison.recommendation if comparison.offers_a_choice else None
    lines += _answer(card, recommendation, Wording(words.language, words.units, is_for_page=True))
    if comparison.offers_a_choice:
        lines += ["", *_comparison([Card(outcome, words) for outcome in comparison.outcomes], words)]
    if card.order:
        lines += ["", words.t("order.title"), f"  {card.order}"]  # not wrapped, so that it can be copied
    return _plain([*lines, *(_details(card, recommendation, words) if with_working else ["", words.t("report.more")])])


def _plain(lines: list[str]) -> str:
    """Terminals and pipes do better with plain spaces."""
    return "\n".join(lines).replace("\xa0", " ").replace("\u202f", " ")


def _answer(card: Card, recommendation: Recommendation | None, words: Wording) -> Iterator[str]:
    t, outcome, name = words.t, card.outcome, f"{card.series.family.maker} {card.name}"
    yield t("recommended.line", name=name, verdict=card.verdict) if recommendation else f"{name}: {card.verdict}"
    if side := outcome.duty.gearbox_side:
        yield f"  {t(f'choice.side.{side}')}: {t('card.at_this_side', torque=outcome.duty.torque, speed=outcome.duty.speed)}"
    texts: list[object] = [*recommendation.reasons] if recommendation else [card.passed_over or card.smaller]
    texts += [*card.conditions, *card.reasons, *card.remedies, card.differences]
    if outcome.alternative:
        texts.append(t("report.alternative", size=outcome.name_of(outcome.alternative)))
    if outcome.wanted:
        texts.append(t("report.give_flags", flags=[flag_of(name) for name in outcome.wanted]))
    yield from (_paragraph(words(text), "  - ") for text in texts if text)
    if chips := assumed_chips(card):
        assumed = " ".join(f"{words(chip.sentence or chip.text).removesuffix('.')}." for chip in chips)
        yield _paragraph(f"{t('recommended.assumed')}: {assumed}")
    if card.without_assumptions:
        yield _paragraph(words(card.without_assumptions))


def _comparison(cards: list[Card], words: Wording) -> Iterator[str]:
    rows = [[words.t(key) for key in ("field.series", "report.coupling", "report.verdict", "fact.mass", "report.deciding")]]
    for card in cards:
        outcome = card.outcome
        rows.append(
            [card.series.id, outcome.designation or "–", card.verdict, words(outcome.mass or "–"), _in_brief(card, words)]
        )
    return aligned(rows)


def _in_brief(card: Card, words: Wording) -> str:
    """What stands in a series' way, else what set its size."""
    outcome = card.outcome
    if outcome.shown is None or outcome.deciding_check is None:
        return words([field.label for field in card.wanted]) or words.t("report.no_factor")
    if objections := outcome.shown.with_status("fail") or outcome.shown.with_status("consult"):
        return "; ".join(words.t(f"check.{check.id}") for check in objections)
    return f"{words.t(f'check.{outcome.deciding_check.id}')} {_share(outcome.deciding_check, words)}"


def _share(check: Check, words: Wording) -> str:
    return words.percent(check.utilisation) if check.utilisation and not check.is_a_fit else ""


def _working(card: Card, words: Wording) -> Iterator[str]:
    for step in card.steps:
        label = words(card.label_of(step))
        yield words.equation(step) + (f"  ({label})" if label else "")


def _vibration(card: Card, words: Wording) -> Iterator[str]:
    if card.vibration:
        yield from _section(words.t("report.vibration"), map(words, card.vibration.sentences))
        for listing in card.vibration.listings:
            yield from ("", listing.caption, *aligned([listing.headings, *listing.rows], "  "))


def _details(card: Card, recommendation: Recommendation | None, words: Wording) -> Iterator[str]:
    outcome, t = card.outcome, words.t
    others = recommendation.instead if recommendation else []
    yield from _section(
        t("recommended.instead"), (f"{each.series.family.maker} {each.designation}, {words(when)}." for each, when in others)
    )
    yield ""
    yield from aligned([[t(key), words(value)] for key, value in card.key_figures], "  ")
    if recommendation and card.smaller:
        yield _paragraph(words(card.smaller))
    if card.judged:
        yield from ("", t("report.checks"))
        yield from aligned(
            [
                [
                    t(f"check.{check.id}") + (" *" if check is outcome.deciding_check else ""),
                    f"{words(check.demand)} {check.true_relation} {words(check.limit)}" if check.demand and check.limit else "",
                    _share(check, words),
                    t(f"status.{check.next_step or check.status}"),
                    f"[{card.source_number(check.source)}]",
                ]
                for check in card.judged
            ],
            "  ",
        )
        yield f"  * {t('report.deciding')}"
    yield from _section(t("report.unchecked"), card.unchecked)
    yield from _vibration(card, words)
    yield from _section(t("report.working"), _working(card, words), "")
    data = [f"{words(datum.label)}: {datum.worded(words)}" for datum in card.own_data.values()]
    data += [f"{t(f'fact.{name}')}: {words(fact)}" for name, fact in card.facts.items()]
    yield from _section(t("report.data"), data, "")
    yield from _section(t("report.assumptions"), map(words, card.assumptions))
    yield from _section(t("report.notes"), map(words, card.remarks))
    yield from _section(t("report.sources"), (f"[{number}] {source}" for number, source in enumerate(card.sources, 1)), "")
