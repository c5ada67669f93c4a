"""The matches for a coupling, or the table of all sizes, for the page."""

from calc.installed import onward
from calc.installed.fields import SORTS
from calc.installed.fitting import Candidate
from calc.installed.identify import SizeSearch, note_on
from calc.installed.stock import trial_of
from calc.quantities.wording import Wording
from calc.report.charts.plot import Figure
from calc.report.drawings.outline import outline
from calc.report.templating import render

_MOST_IN_VIEW, _MOST_FOLDED = 3, 20  # matches
_LONGEST_TABLE_UNASKED = 30


def _drawing(match: Candidate, search: SizeSearch, words: Wording) -> Figure | None:
    """Of the form that fits best."""
    item = match.item
    trial = trial_of(item.series, item.size, match.best.form.choices, search.given.catalog)
    return outline(trial, item.designation, words) if trial else None


def identification_html(search: SizeSearch, words: Wording) -> str:
    if search.is_a_listing:
        is_asked_for = search.given.has("sort") or search.given.has("least_rating")
        is_shown = is_asked_for or len(search.listing) <= _LONGEST_TABLE_UNASKED
        return render("installed_sizes.html", words, search=search, columns=SORTS, onward=onward, is_shown=is_shown)
    in_view = search.leading[:_MOST_IN_VIEW]
    others = search.matches[len(in_view) :]
    return render(
        "installed_identify.html",
        words,
        search=search,
        in_view=in_view,
        folded=others[:_MOST_FOLDED],
        others=len(others),
        onward=onward,
        note_on=note_on,
        drawing=_drawing(in_view[0], search, words) if in_view else None,
    )
