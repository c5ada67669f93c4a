"""Which series a duty asks for when it names none."""

from calc.catalog.model import Series
from calc.checks.needs import needs_of
from calc.duty.model import Duty

_GAP_FOR_A_SPAN = 70  # mm: the shortest spacer there is


def suitable_series(duty: Duty) -> list[Series]:
    found = _of_those_named(duty) if duty.series else _by_build(duty)
    if brake := duty.values.get("brake_type"):
        return [series for series in found if series.options.get("brake_type", brake) == brake] or found
    return found


def _of_those_named(duty: Duty) -> list[Series]:
    wanted = str(duty.values.get("arrangement"))
    return [series for series in duty.series if series.is_built_as(wanted)] or list(duty.series)


def _by_build(duty: Duty) -> list[Series]:
    everything = list(duty.catalog.series.values())
    arrangements = _arrangements(duty)
    suiting = {*_built_as(arrangements, duty, everything), *_of_a_needed_kind(duty, everything)}
    if "vertical" in arrangements:
        # What upright machines mostly have, though few catalogues vouch for it.
        design = "disc" if _has_a_long_gap(duty) else "jaw"
        suiting.update(series for series in everything if series.design == design)
    if duty.value("joint") == "taper_bush":
        bushed = {series for series in everything if series.takes_bushes}
        suiting = suiting & bushed or suiting | bushed
    # A site with few series shows what it has; each result says what it has no rule for.
    return [series for series in everything if series in suiting] or everything


def _has_a_long_gap(duty: Duty) -> bool:
    return duty.has("shaft_gap") and duty["shaft_gap"].value >= _GAP_FOR_A_SPAN


def _built_as(arrangements: list[str], duty: Duty, everything: list[Series]) -> list[Series]:
    limited_float = duty.values.get("arrangement") == "limited_float"
    found = [series for series in everything if any(map(series.is_built_as, arrangements))]
    if limited_float or "close" in arrangements:
        return [series for series in found if series.limited_float == limited_float]
    return found


def _of_a_needed_kind(duty: Duty, everything: list[Series]) -> list[Series]:
    """An API pump takes a disc coupling, even before its gap is known."""
    kinds = {kind for need in needs_of(duty).values() for kind in need.kinds}
    return [series for series in everything if series.family.kind in kinds]


def _arrangements(duty: Duty) -> list[str]:
    """No series meets two of these wishes, so the first counts and the results ask about the rest."""
    values = duty.values
    chosen = str(values.get("arrangement", "limited_float"))
    if chosen != "limited_float":
        return [chosen]
    if "sae" in values:
        return ["flywheel"]
    if duty.has_brake:
        return ["brake"]
    if duty.is_vertical:
        return ["vertical"]
    if spans := [name for name in ("spacer", "floating") if f"{name}_length" in values]:
        return spans
    if _has_a_long_gap(duty):
        return ["spacer", "floating"]
    return ["close", "flywheel"] if duty.is_engine and not duty.is_behind_gearbox else ["close"]
