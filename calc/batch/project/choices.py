"""Which couplings a drive may have in place of the recommended one."""

from collections.abc import Iterator
from typing import NamedTuple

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


def options_of(comparison: Comparison, factor: float) -> Iterator[AllowedSize]:
    """The recommended size, and each other of its family that is `ok` and weighs at most `factor` times as much.

    Nothing for a drive that keeps its size: one that names it, is not `ok`, or has no printed mass to compare with.
    """
    own = comparison.leading
    if _keeps_its_size(comparison) or own.mass is None:
        return
    related = (each for each in comparison.outcomes if each.series.family is own.series.family and each is not own)
    heaviest = factor * own.mass.value * (1 + 1e-9)
    for outcome in (each for result in (own, *related) for each in _light_sizes(result, heaviest)):
        if outcome.verdict == "ok" and outcome.chosen and outcome.mass and outcome.mass.value <= heaviest:
            yield AllowedSize(Wish(outcome.series.id, outcome.chosen.size.name), outcome.designation or "", outcome.mass.value)


def _keeps_its_size(comparison: Comparison) -> bool:
    lacks_a_recommendation = comparison.offers_a_choice and comparison.recommendation is None
    return comparison.duty.size is not None or lacks_a_recommendation or comparison.leading.verdict != "ok"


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
    result = next((each for each in comparison.outcomes if each.series.id == wish.series and each.is_usable), None)
    return _in_size(result, wish.size) if result and wish.size else result
