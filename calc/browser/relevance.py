"""Which fields a form shows. A field that has a value is always shown."""

from calc.catalog.model import Series
from calc.duty.fields import BRAKE_FIELDS, ENGINE_FIELDS, FACTORS
from calc.duty.model import Duty
from calc.sizing.field_use import fields_read_by, is_for_some_series

_FOR_COMPARING = {"arrangement", "series", "standard_motor"}


def relevant_fields(duty: Duty, compared: list[Series], is_fixed: bool) -> set[str]:
    """`is_fixed`: the form belongs to certain series, and does not choose among all."""
    catalog, read = duty.catalog, fields_read_by(compared)
    if not is_fixed:
        # While it chooses, the makers' factors stay in place whichever series suit the duty.
        read |= fields_read_by(catalog.series.values()) & {*FACTORS, "starts", "hours", *catalog.inputs}
        if not duty.has_brake:
            read -= set(BRAKE_FIELDS)
    shown = {name for name in duty.fields if name in read or not is_for_some_series(name, catalog)}
    if duty.value("driver") != "electric_motor":
        shown -= {"supply", "standard_motor"}
    if not duty.is_engine:
        shown -= {name for name in ENGINE_FIELDS if not duty.fields[name].title}
    if is_fixed:
        shown -= _FOR_COMPARING
    return shown
