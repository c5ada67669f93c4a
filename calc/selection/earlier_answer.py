"""What a link gave when it was made, against what its duty gives now."""

from dataclasses import replace

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.checks.availability import discontinuation
from calc.explanation.explanation import finding
from calc.language.text import Text, fold, say, shorten
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome


def since_then(was: str, shown: Outcome | None, comparison: Comparison | None, catalog: Catalog) -> list[Text]:
    """Both answers, and what has become of the earlier one. Nothing while they are the same. `was` is SERIES/SIZE."""
    series_id, _, size_name = (part.strip() for part in was.partition("/"))
    if not (series_id and size_name):
        return [say("edition.unreadable", text=shorten(was))]
    series = next(iter(catalog.series_by_name.get(fold(series_id), ())), None)
    size = _size_named(series, size_name) if series else None
    if series is None or size is None:
        before = shorten(f"{series.name if series else series_id} {size_name}")
        return [_both(before, shown), say("edition.gone", size=before)]
    if _answer_of(shown) == (series, size.name):
        return []
    return list(filter(None, [_both(series.full_name_of(size), shown), _fate(series, size, comparison)]))


def _answer_of(outcome: Outcome | None) -> tuple[Series, str] | None:
    return (outcome.series, outcome.chosen.size.name) if outcome and outcome.chosen and outcome.is_usable else None


def _both(before: str, shown: Outcome | None) -> Text:
    if shown and shown.chosen and shown.is_usable:
        return say("edition.changed", before=before, now=shown.series.full_name_of(shown.chosen.size))
    return say("edition.changed_to_nothing", before=before)


def _size_named(series: Series, name: str) -> Size | None:
    return next((size for size in series.sizes if size.name == name), None) or series.by_name.get(fold(name))


def _fate(series: Series, size: Size, comparison: Comparison | None) -> Text | None:
    """Whoever has the earlier size in their machine wants to know whether it still does."""
    outcome = next((each for each in comparison.outcomes if each.series is series), None) if comparison else None
    if outcome is None:
        return None
    trial = Outcome(series, replace(outcome.duty, size=size)).chosen
    if trial is None:
        return None
    name, gone = series.full_name_of(size), discontinuation(series, trial.size) or ""
    if trial.fails:
        return say("edition.now_fails", size=name, finding=finding(trial.worst_check), discontinued=gone)
    return say("edition.still_passes" if trial.verdict == "ok" else "edition.now_open", size=name, discontinued=gone)
