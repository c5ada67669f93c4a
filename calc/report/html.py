"""Results as HTML. Only the SVG of our own drawings is marked safe."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from calc.duty.fields import Field
from calc.language.text import Text
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.recommendation.choice import Recommendation
from calc.report.card import Card
from calc.report.templating import render
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

COLUMNS = ("rating", "largest_bore", "outer_diameter", "length", "mass", "inertia", "stiffness")
_COLUMN_UNITS = ("Nm", "mm", "mm", "mm", "kg", "kg m²", "Nm/rad")


class View(NamedTuple):
    """How the reader looks at a comparison."""

    focus: str = ""  # the series whose working is shown
    sort: str = ""  # a column; with "-" before it, descending
    series_pages: str = ""  # the way to them, if they can be linked
    own_series: str = ""  # whose page this is
    link_to: Callable[[Outcome], str] = lambda _: ""  # a result's duty, with its series
    can_widen: bool = False  # the reader may go from the series that the duty names to all
    duty: str = ""  # as a link, for the drive list
    other_side: str = ""  # a link to the same drive's other coupling


def recommendation_of(comparison: Comparison) -> Recommendation | None:
    """The page leads with it, unless one series was asked for by name."""
    return comparison.recommendation if comparison.offers_a_choice or not comparison.duty.series else None


def focused(comparison: Comparison, focus: str) -> Outcome:
    """The result whose working is shown: the recommended one, unless the reader chose another."""
    recommendation = recommendation_of(comparison)
    rows = {each.series.id: each for each in comparison.outcomes} if comparison.offers_a_choice else {}
    # Older links have a "~" before the series.
    return rows.get(focus.removeprefix("~")) or (recommendation.outcome if recommendation else comparison.outcomes[0])


def results_html(comparison: Comparison, words: Wording, view: View, card: Card | None = None) -> str:
    """`card` is that of the focused result, if the caller has made it already."""
    if comparison.request:
        wanted = [comparison.duty.fields[name] for name in comparison.wanted]
        return render("request.html", words, warnings=comparison.warnings, request=comparison.request, wanted=wanted)
    card, recommendation = card or Card(focused(comparison, view.focus), words), recommendation_of(comparison)

    def card_of(outcome: Outcome) -> Card:
        return card if outcome is card.outcome else Card(outcome, words)

    cards = list(map(card_of, comparison.outcomes))
    fitting = _sorted([each for each in cards if each.outcome.is_usable], view.sort)
    return render(
        "results.html",
        words,
        card=card,
        cards=cards,
        recommendation=recommendation,
        recommended=card_of(recommendation.outcome) if recommendation else None,
        said_above=_of_every_row(fitting) if recommendation else [],
        named_series=[series.name for series in comparison.duty.series] if view.can_widen else [],
        rows=[(each, _numbers_of(each)) for each in fitting],
        asking=sum(each.outcome.verdict == "consult" for each in fitting),
        columns=tuple((name, words.convert(1, unit)[1]) for name, unit in zip(COLUMNS, _COLUMN_UNITS, strict=True)),
        view=view,
        warnings=[*comparison.warnings, *filter(None, [comparison.why_no_recommendation])],
    )


def _of_every_row(cards: list[Card]) -> list[Text]:
    """Cautions that are the same for all stand once, with the recommendation."""
    return [text for text in cards[0].cautions if all(text in card.cautions for card in cards)] if cards else []


def _numbers_of(card: Card) -> tuple[tuple[float, str] | None, ...]:
    return tuple([(fact.value, fact.unit) if isinstance(fact, Symbol) else None for fact in map(card.main_facts.get, COLUMNS)])


def _sorted(cards: list[Card], sort: str) -> list[Card]:
    column, sign = sort.lstrip("-"), -1 if sort.startswith("-") else 1
    if column == "name":
        return sorted(cards, key=lambda card: card.name.casefold(), reverse=sign < 0)
    if column not in (*COLUMNS, "utilisation"):
        return cards[::sign]

    def key(card: Card) -> tuple[bool, float]:
        fact, torque = card.main_facts.get(column), card.outcome.torque_check
        value = fact.value if isinstance(fact, Symbol) else torque.utilisation if torque and column == "utilisation" else None
        return value is None, sign * (value or 0)

    return sorted(cards, key=key)


def problems_html(problems: Mapping[str, Text], fields: Mapping[str, Field], words: Wording) -> str:
    """In place of a result. Without problems, the invitation to begin."""
    named = [(name, fields[name].label if name in fields else name, text) for name, text in problems.items()]
    return render("problems.html", words, problems=named)
