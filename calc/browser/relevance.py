"""Which fields a form shows. A field that has a value is always shown."""

from calc.duty.fields import BRAKE_FIELDS, ENGINE_FIELDS, FACTORS
from calc.duty.model import Duty
from calc.sizing.field_use import fields_read_by, is_for_some_series
from calc.sizing.outcome import Outcome
from calc.sizing.suitability import suitable_series

_FOR_COMPARING = {"arrangement", "series", "standard_motor"}


def relevant_fields(duty: Duty, on_the_card: Outcome | None, is_fixed: bool) -> set[str]:
    """`is_fixed`: the form belongs to certain series, and does not choose among all."""
    catalog, read = duty.catalog, fields_read_by(suitable_series(duty))
    if not is_fixed:
        # While it chooses, the makers' factors stay in place whichever series suit the duty.
        read |= fields_read_by(catalog.series.values()) & {*FACTORS, "starts", "hours", *catalog.inputs}
        # The machine answers the built-in makers' own questions, so only those of the coupling that is shown are of interest.
        read -= {name for family in catalog.families.values() if not family.is_own for name in family.inputs}
        if on_the_card:
            read |= fields_read_by([on_the_card.series]) & catalog.inputs.keys()
        if not duty.has_brake:
            read -= set(BRAKE_FIELDS)
    shown = {name for name in duty.fields if name in read or not is_for_some_series(name, catalog)}
    shown.discard("unsettled")  # only a pasted text fills it
    if duty.value("driver") != "electric_motor":
        shown -= {"supply", "standard_motor"}
    if not duty.is_engine:
        shown -= {name for name in ENGINE_FIELDS if not duty.fields[name].title}
    if is_fixed:
        shown -= _FOR_COMPARING
    return shown
