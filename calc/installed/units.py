"""Which unit a number has that was written without one. Beside mils or inches, none is silently taken as millimetres."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.duty.reading.field_value import FieldValue
from calc.installed.fields import ALIGN_FIELDS
from calc.language.errors import RefusalError
from calc.quantities.numbers import Reading
from calc.quantities.units import find_unit

IMPERIAL = ("mils", "inches")
_SHORTEST, _SHORTEST_ELSE = {"rear_foot": 100}, 40  # mm


def choice_for(spelling: str) -> str:
    """The choice of `reading_unit` that is worth the same. Any other spelling stays as it is.

    >>> choice_for("thou"), choice_for('"'), choice_for("µm")
    ('mils', 'inches', 'µm')
    """
    unit = find_unit(spelling)
    return next((choice for choice in ALIGN_FIELDS["reading_unit"].choices if unit and find_unit(choice) == unit), spelling)


class Written(NamedTuple):
    """What some numbers say about their unit."""

    units: set[str]
    has_bare: bool  # zero needs no unit

    @classmethod
    def among(cls, readings: Iterable[Reading | None]) -> "Written":
        numbers = [reading for reading in readings if reading]
        units = {choice_for(number.spelling) for number in numbers if number.spelling}
        return cls(units, any(number.value and not number.spelling for number in numbers))

    @property
    def only_unit(self) -> str:
        return next(iter(self.units)) if len(self.units) == 1 else ""


def unit_of_readings(readings: Written, has_bare: bool, is_beside_imperial: bool) -> str:
    """Where `reading_unit` is not given: the one that is written among the readings, else mm."""
    if readings.only_unit:
        return readings.only_unit
    if has_bare and (readings.units or is_beside_imperial):
        raise RefusalError("align.which_unit")
    return "mm"


def may_be_inches(name: str, distance: FieldValue) -> bool:
    """A bare distance that would be very short in mm."""
    return not distance.spelling and 0 < float(distance.value or 0) < _SHORTEST.get(name, _SHORTEST_ELSE)
