"""The columns that need no `[[check]]`: temperatures and the gap between the shafts."""

from dataclasses import replace

from calc.catalog.model import Size
from calc.checks.case import Case
from calc.checks.kinds import NextStep
from calc.checks.record import OUR_RULE, Check, Status, compare
from calc.checks.temperature import USUAL_RANGE
from calc.language.text import say
from calc.methods.tables.variants import Variant
from calc.quantities.terms import Symbol, exceeds

_GAP_TOLERANCE = 1.0  # mm
_OPTIONS = {"t_min": "min_temperature", "t_max": "max_temperature"}
_SEVERITY = ("pass", "consult", "fail")


def temperature(case: Case, coldest: Symbol | None, hottest: Symbol | None) -> Check:
    """Where a limit is None, the series' option stands in for it. The end that matters is shown."""
    cold = _temperature_end(case, coldest, "t_min", case.duty.lowest_temperature, "≥")
    hot = _temperature_end(case, hottest, "t_max", case.duty["temperature"], "≤")
    ends = (cold, hot) if case.duty.lowest_temperature.value < 0 else (hot, cold)
    return max(ends, key=lambda check: _SEVERITY.index(check.status))


def _temperature_end(case: Case, own: Symbol | None, end: str, given: Symbol, relation: str) -> Check:
    option = _OPTIONS[end]
    if limit := own or (case.option(option, end, "°C") if option in case.series.options else None):
        return compare("temperature", given, relation, limit)
    why, assumes = say(f"tables.no_{end}", limit=USUAL_RANGE[end]), say(f"tables.usual_{end}", limit=USUAL_RANGE[end])
    return compare("temperature", given, relation, USUAL_RANGE[end], otherwise="consult", why=why, assumes=assumes)


def hub_gap(size: Size) -> Symbol | None:
    length, hub = size.get("length"), size.get("hub_length")
    if length is None or hub is None:
        return None
    first, second = (side["hub_length"] for side in size.sides) if isinstance(size, Variant) else (hub, hub)
    gap = length - 2 * hub if first.value == second.value else length - first - second
    return gap.named("S", "mm") if gap.value >= 0 else None


def standard_gaps(size: Size) -> dict[str, Symbol]:
    """By their columns. A size with no gap cell at all has the gap between its hubs, under no name."""
    columns = (name for name in size.columns() if name.startswith("gap_") and name[4:].isdecimal())
    if gaps := {name: gap for name in columns if (gap := size.get(name))}:
        return gaps
    own = None if size.get("gap_min") or size.get("gap_max") else hub_gap(size)
    return {"": own} if own else {}


def smallest_gap(size: Size) -> Symbol | None:
    return size.get("gap_min") or min(standard_gaps(size).values(), key=lambda gap: gap.value, default=None)


def shortest_spacer(case: Case, size: Size) -> Symbol | None:
    """The standard gap that stands in where a spacer comes in several, and none was asked for."""
    gaps = standard_gaps(size) if case.series.arrangement == "spacer" else {}
    return min(gaps.values(), key=lambda gap: gap.value) if len(gaps) > 1 else None


def gap_met(given: Symbol, gaps: dict[str, Symbol]) -> str | None:
    nearest = min(gaps, key=lambda name: abs(gaps[name].value - given.value), default=None)
    return None if nearest is None or exceeds(abs(gaps[nearest].value - given.value), _GAP_TOLERANCE) else nearest


def shaft_gap(case: Case, size: Size) -> Check:
    given, gaps = case.duty["shaft_gap"], standard_gaps(size)
    limits = (("≥", size.get("gap_min")), ("≤", size.get("gap_max")))
    ends = [compare("shaft_gap", given, relation, limit) for relation, limit in limits if limit]
    if broken := next((end for end in ends if end.status == "fail"), None):
        return broken
    if gaps:
        nearest = min(gaps.values(), key=lambda gap: abs(gap.value - given.value))
        fits = gap_met(given, gaps) is not None
        why = None if fits else say("tables.no_standard_gap", gaps=list(gaps.values()))
        source = nearest.source or OUR_RULE
        # A spacer is made to suit the machines; a close coupling's machines are moved to suit it.
        step: NextStep = "ask" if case.series.arrangement == "spacer" else "change"
        status: Status = "pass" if fits else "consult"
        return Check("shaft_gap", status, source, given, nearest, "≈", why, say("tables.gap_tolerance"), step)
    if len(ends) == 1:
        return replace(ends[0], status="consult", why=say("tables.open_gap_range"))
    return ends[1] if ends else case.not_rated("shaft_gap")
