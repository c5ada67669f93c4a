"""Results as HTML. Only the SVG of our own drawings is marked safe."""

from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from calc.duty.fields import Field
from calc.duty.links import write_link
from calc.duty.sides import has_two_sides
from calc.language.text import Text
from calc.quantities.wording import Wording
from calc.recommendation.choice import Recommendation
from calc.recommendation.sentences import for_the_size
from calc.report.card import Card
from calc.report.comparison_table import columns_for, figure_of, row_groups
from calc.report.templating import render
from calc.report.to_settle import assumed_chips, open_points, prompt_for
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

_MOST_REASONS = 2


class View(NamedTuple):
    """How the reader looks at a comparison."""

    focus: str = ""  # the series that the reader chose
    sort: str = ""  # a column; with "-" before it, descending. Without one, the best of each design
    series_pages: str = ""  # the way to them, if they can be linked
    own_series: str = ""  # whose page this is
    stated: Mapping[str, str] = {}  # as a link holds them. What is assumed is not among them, and so stays assumed
    is_example: bool = False
    open_folds: Container[str] | None = None  # None before Python runs in the page, when any may be opened

    def shows(self, fold: str) -> bool:
        """What is folded away is not worked out at every key."""
        return self.open_folds is None or fold in self.open_folds


def recommendation_of(comparison: Comparison) -> Recommendation | None:
    """The page leads with it, unless one series was asked for by name."""
    return comparison.recommendation if comparison.offers_a_choice or not comparison.duty.series else None


def focused(comparison: Comparison, focus: str, while_it_fits: bool = False) -> Outcome:
    """The result on the card: the recommended one, unless the reader chose another."""
    recommendation = recommendation_of(comparison)
    chosen = _chosen(comparison, focus)
    if chosen and (chosen.is_usable or not (while_it_fits and recommendation)):
        return chosen
    return comparison.leading


def _chosen(comparison: Comparison, focus: str) -> Outcome | None:
    # Older links have a "~" before the series.
    return next((each for each in comparison.outcomes if each.series.id == focus.removeprefix("~")), None)


def request_html(comparison: Comparison, words: Wording) -> str:
    """In place of a comparison that would mean nothing yet."""
    duty = comparison.duty
    prompts = [prompt_for(duty.fields[name], duty, words) for name in comparison.wanted]
    return render("request.html", words, warnings=comparison.remarks, request=comparison.request, prompts=prompts)


def results_html(comparison: Comparison, card: Card, words: Wording, view: View) -> str:
    """The card, and below it the other series."""
    recommendation, duty = recommendation_of(comparison), comparison.duty
    cards = [card if outcome is card.outcome else Card(outcome, words) for outcome in comparison.outcomes]
    fitting = [each for each in cards if each.outcome.is_usable]
    when_better = dict(recommendation.instead) if recommendation else {}
    notices, chosen = list(comparison.remarks), _chosen(comparison, view.focus)
    if comparison.why_no_recommendation:
        notices.append(comparison.why_no_recommendation)
    return render(
        "results.html",
        words,
        view=view,
        notices=notices,
        named_series=[] if view.own_series else [series.name for series in duty.series],
        dropped_choice=chosen if chosen is not card.outcome else None,
        card=card,
        recommended=recommendation.outcome if recommendation else None,
        reasons=_reasons(card.outcome, recommendation),
        points=open_points(card, words),
        chips=assumed_chips(card),
        has_two_sides=has_two_sides(view.stated) and not duty.has_geared_motor,
        stated_link=write_link(view.stated),
        own_link=write_link({**view.stated, "series": card.series.id}),
        cards=cards,
        fitting=fitting,
        groups=row_groups(fitting, view.sort, [recommendation.outcome, *when_better] if recommendation else []),
        when_better=when_better,
        columns=columns_for(view.sort),
        figure_of=figure_of,
    )


def _reasons(outcome: Outcome, recommendation: Recommendation | None) -> list[Text]:
    if recommendation and recommendation.outcome is outcome:
        return recommendation.reasons[:_MOST_REASONS]
    reason = for_the_size(outcome) if outcome.is_usable and not outcome.duty.size else None
    return [reason] if reason else []


def problems_html(problems: Mapping[str, Text], fields: Mapping[str, Field], words: Wording, missing: Sequence[str] = ()) -> str:
    """In place of a result. Without problems, the invitation to begin. `missing` are those whose fields are empty."""
    named = [(name, fields[name].label if name in fields else name, text) for name, text in problems.items()]
    return render("problems.html", words, problems=named, missing=missing)
