"""What a duty leaves open that cannot be assumed, and so is asked for. The size is still shown."""

from collections.abc import Iterator

from calc.checks.needs import needs_of
from calc.checks.record import OUR_RULE, Check
from calc.duty.fields import GAS_FIELDS
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.methods.base import Method
from calc.sizing.field_use import fields_read, offers_bridge
from calc.sizing.suitability import suitable_series


def open_points(method: Method) -> Iterator[Check]:
    duty, shafts = method.duty, method.case.shafts
    if duty.assumes_nothing:
        return
    if not any(map(duty.has, shafts)):
        yield _asking("shafts", say("why.no_shafts" if len(shafts) > 1 else "why.no_driven_shaft"), *shafts)
    if not duty.knows_the_load and "load_class" in fields_read(method.series):
        field = "application" if offers_bridge(duty.catalog) else "load_class"
        yield _asking("machine", say("why.no_machine"), field)
    if missing := _missing_for_gas(duty):
        yield _asking("gas", say("why.gas_open", fields=[duty.fields[name].label for name in missing]), *missing)
    if _lacks_the_gap(method):
        yield _asking("shaft_gap", say("why.gap_open"), "shaft_gap")
    if _lacks_the_type_of_brake(duty):
        yield _asking("brake_type", say("why.drum_or_disc"), "brake_type")


def _asking(id: str, why: Text, *fields: str) -> Check:
    return Check(id, "consult", OUR_RULE, why=why, wants=fields)


def _missing_for_gas(duty: Duty) -> list[str]:
    if duty.has("atex_category"):
        is_gas = "G" in str(duty.values["atex_category"])
    else:
        is_gas = duty.has("atex_group") or (duty.has("atex_class") and not duty.has("atex_dust_group"))
    return [name for name in GAS_FIELDS if not duty.has(name)] if is_gas else []


def _lacks_the_gap(method: Method) -> bool:
    """A spacer series that is compared for its kind, although the duty names no span."""
    duty, series = method.duty, method.series
    is_needed = any(series.family.kind in need.kinds for need in needs_of(duty).values())
    return is_needed and series.arrangement == "spacer" and not (duty.has("shaft_gap") or duty.has("spacer_length"))


def _lacks_the_type_of_brake(duty: Duty) -> bool:
    """Whoever names a series with one type of brake has said which."""
    if not duty.has("brake_diameter") or duty.has("brake_type"):
        return False
    return {series.options.get("brake_type") for series in suitable_series(duty)} >= {"drum", "disc"}
