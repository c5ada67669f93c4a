"""Which couplings a drive may have in place of the recommended one."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.reading.names import find_size
from calc.language.errors import RefusalError
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

# A series' sizes go by torque, so a larger one can be lighter than the one before it, but not by this factor.
_NONE_LIGHTER_BEYOND = 2


class Wish(NamedTuple):
    series: str
    size: str = ""  # without one, the series' own result


class AllowedSize(NamedTuple):
    """A size that passed every check for a drive."""

    wish: Wish
    designation: str
    mass: float  # kg


def series_of(designation: str, catalog: Catalog) -> str:
    """Nothing if no size of these catalogues has it. Its end may hold bores and lengths, so it is shortened until one does."""
    words = designation[:80].replace(",", " ").split()
    for count in range(len(words), 0, -1):
        with suppress(RefusalError):
            return find_size(" ".join(words[:count]), list(catalog.series.values()))[0].id
    return ""


def own_choice(comparison: Comparison, kept: str, was_standardised: bool) -> Outcome:
    """A row's coupling before any wish: that of the series which it had, as long as that will do, or else the recommended one."""
    leading, recommendation = comparison.leading, comparison.recommendation
    if not kept or recommendation is None or leading.series.id == kept:
        return leading
    earlier = _of_series(comparison, kept)
    if earlier is None or not recommendation.may_stay(earlier):
        return leading
    # Standardising moves a row within its family, and must start from where it started before.
    is_only_moved = was_standardised and earlier.series.family is leading.series.family and leading.verdict == "ok"
    return leading if is_only_moved else earlier


def options_of(comparison: Comparison, own: Outcome, factor: float) -> Iterator[AllowedSize]:
    """The row's own size, and each other of its family that is `ok` and weighs at most `factor` times as much.

    Nothing for a drive that keeps its size: one that names it, is not `ok`, or has no printed mass to compare with.
    """
    if _is_not_our_choice(comparison) or own.verdict != "ok" or own.mass is None:
        return
    related = sorted((each for each in comparison.outcomes_of(own.series.family) if each is not own), key=Outcome.rank)
    heaviest = factor * own.mass.value * (1 + 1e-9)
    for outcome in (each for result in (own, *related) for each in _light_sizes(result, heaviest)):
        if outcome.verdict == "ok" and outcome.chosen and outcome.mass and outcome.mass.value <= heaviest:
            yield AllowedSize(Wish(outcome.series.id, outcome.chosen.size.name), outcome.designation or "", outcome.mass.value)


def _is_not_our_choice(comparison: Comparison) -> bool:
    return comparison.duty.size is not None or (comparison.offers_a_choice and comparison.recommendation is None)


def _light_sizes(result: Outcome, heaviest: float) -> Iterator[Outcome]:
    """The series' result, and that of each larger size which is light enough and fails nothing."""
    if (first := result.chosen) is None:
        return
    yield result
    for size in result.series.sizes[first.size.index + 1 :]:
        masses = (first.method.build(variant).mass() for variant in first.method.variants(size))
        mass = min((each.value for each in masses if each), default=None)
        if mass and mass > _NONE_LIGHTER_BEYOND * heaviest:
            return
        if mass and mass <= heaviest and (larger := _in_size(result, size.name)):
            yield larger


def _in_size(result: Outcome, name: str) -> Outcome | None:
    """With all checks, and with what the result assumes."""
    if result.chosen is None or result.chosen.size.name == name:
        return result
    larger = result.from_size(next(size.index for size in result.series.sizes if size.name == name))
    return larger if larger.chosen and larger.chosen.size.name == name else None


def granted(comparison: Comparison, wish: Wish) -> Outcome | None:
    """None if that coupling does not do for the duty."""
    result = _of_series(comparison, wish.series)
    if result is None or not result.is_usable:
        return None
    return _in_size(result, wish.size) if wish.size else result


def _of_series(comparison: Comparison, name: str) -> Outcome | None:
    series = comparison.duty.catalog.series.get(name)
    return next((each for each in comparison.outcomes_of(series.family) if each.series is series), None) if series else None
