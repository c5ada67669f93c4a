"""The gap between the shaft ends against the gap between a size's hubs."""

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check
from calc.language.text import say
from calc.quantities.terms import Symbol, exceeds

_TOLERANCE = 1.0  # mm
_OVERHANG = 0.2  # of the hub length, for both hubs together


def _span(gap: Symbol, hub_length: Symbol | None) -> tuple[float, float]:
    return max(gap.value - _TOLERANCE, 0), gap.value + max(_OVERHANG * hub_length.value if hub_length else 0, _TOLERANCE)


def _miss(given: Symbol, gap: Symbol, hub_length: Symbol | None) -> float:
    low, high = _span(gap, hub_length)
    return low - given.value if exceeds(low, given.value) else given.value - high if exceeds(given.value, high) else 0


def best_gap(given: Symbol, gaps: list[Symbol], hub_length: Symbol | None) -> Symbol:
    """Of a size's hub gaps, the one that suits the shafts best."""
    return min(gaps, key=lambda gap: (_miss(given, gap, hub_length), abs(gap.value - given.value)))


def hub_gap(case: Case, gaps: list[Symbol], hub_length: Symbol | None = None) -> Check:
    """Passes from 1 mm below a hub gap to a fifth of the hub length above it, by which the hubs overhang their shafts."""
    given = case.duty["shaft_gap"]
    if not gaps:
        return Check("shaft_gap", "consult", case.source, given, why=say("why.no_hub_gap"))
    gap, assumes = best_gap(given, gaps, hub_length), say("assumed.hub_gap")
    if _miss(given, gap, hub_length):
        low, high = (Symbol("", end, "mm") for end in _span(gap, hub_length))
        why = say("why.hub_gap", gap=gap, low=low, high=high)
        return Check("shaft_gap", "consult", OUR_RULE, given, gap, "≈", why, assumes, "change")
    overhang = Symbol("", (given.value - gap.value) / 2, "mm")
    condition = say("why.overhang", gap=gap, overhang=overhang) if exceeds(given.value, gap.value) else None
    return Check("shaft_gap", "pass", OUR_RULE, given, gap, "≈", condition, assumes)
