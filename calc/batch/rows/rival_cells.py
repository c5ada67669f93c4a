"""Where a row has several cells for one field: the one on the safe side, and a word if they disagree."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.batch.cells import parsed
from calc.batch.columns.column import ListColumn
from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, OFFSETS
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.duty.words.heading_rules import Condition
from calc.duty.words.machines import names_machine
from calc.duty.words.markings import strictest
from calc.files.grid import text_of
from calc.language.errors import RefusalError
from calc.language.text import Text, fold, say, shorten

HIGHER_IS_SAFE = (
    *"power absorbed_power torque temperature starts hours max_speed service_factor short_circuit_torque ratio".split(),
    *"k1 shock_group safety_factor peak_torque start_torque load_shock vibratory_torque".split(),
    *OFFSETS,
)
LOWER_IS_SAFE = ("speed", "output_speed", "min_speed", "min_temperature", "max_diameter", "max_length")
_ROUNDING, _AGREEMENT = 0.03, 0.12  # 75 kW is sold as 100 hp, and 4 kW as 5 hp
_YES = ("yes", "y", "ja", "j", "x", "true", "ex", "atex", "hazardous")


class FieldCell(NamedTuple):
    place: int
    column: ListColumn
    typed: Typed

    def holding(self, field: str, value: float | str) -> "FieldCell":
        """A value that follows from this cell."""
        column = self.column if self.column.field == field else self.column._replace(field=field)
        return FieldCell(self.place, column, Typed(value, "link"))

    def read(self, catalog: Catalog) -> FieldValue | None:
        return parsed(self.column.field, self.typed, catalog)

    def value(self, field: str, catalog: Catalog) -> float | str | None:
        read = self.read(catalog)
        return read.values.get(field) if read else None

    def number(self, catalog: Catalog) -> float | None:
        found = self.value(self.column.field, catalog)
        return None if isinstance(found, str) else found


def best(
    field: str, entries: list[FieldCell], taken: Mapping[str, FieldCell], catalog: Catalog
) -> tuple[FieldCell | None, Text | None]:
    if field == "peak_torque":
        return _highest_peak(entries, taken, catalog), None
    if len(entries) == 1:
        return entries[0], None
    if field == "application":
        return _machine(entries, catalog)
    values = [entry.value(field, catalog) for entry in entries]
    if None in values:
        return entries[values.index(None)], None  # for the reader to say what is wrong with it
    return _safest(field, entries, values)


def _safest(field: str, entries: list[FieldCell], values: list[float | str | None]) -> tuple[FieldCell, Text | None]:
    numbers = [each for each in values if isinstance(each, float | int)]
    spread = (max(numbers) - min(numbers)) / (max(map(abs, numbers)) or 1) if numbers else len(set(values)) - 1
    if spread <= _ROUNDING:
        return next((entry for entry in entries if entry.column.unit.lower() in ("", "kw", "mm")), entries[0]), None
    headings = [f"{shorten(entry.column.heading)}: {shorten(text_of(entry.typed.raw))}" for entry in entries]
    if field not in (*HIGHER_IS_SAFE, *LOWER_IS_SAFE):
        raise RefusalError("batch.contradiction", cells=headings)
    safest = entries[numbers.index(max(numbers) if field in HIGHER_IS_SAFE else min(numbers))]
    return safest, say("batch.disagree", cells=headings, column=shorten(safest.column.heading)) if spread > _AGREEMENT else None


def _highest_peak(entries: list[FieldCell], taken: Mapping[str, FieldCell], catalog: Catalog) -> FieldCell | None:
    """A starting torque below the nominal one is no peak."""
    if len(entries) == 1 and entries[0].column.condition is not Condition.STARTING:
        return entries[0]
    rating = {name: taken[name].read(catalog) or taken[name].typed for name in ("power", "speed", "torque") if name in taken}
    peaks = {}
    for entry in entries:
        reader = DutyReader(rating | {"peak_torque": entry.read(catalog) or entry.typed}, catalog)
        if "peak_torque" not in reader.duty.values or reader.problems.keys() - {"peak_torque"}:
            return entry
        peak = float(reader.duty.values["peak_torque"])
        # Far below it, the number is in some other unit.
        if not (entry.column.condition is Condition.STARTING and 0.3 <= peak / reader.duty.torque.value < 1):
            if reader.problems:
                return entry
            peaks[peak] = entry
    return peaks[max(peaks)] if peaks else None


def _machine(entries: list[FieldCell], catalog: Catalog) -> tuple[FieldCell, Text | None]:
    """The first that names one, unless a later one is a heavier machine of the same group, as after a bare "Pump"."""
    known = [entry for entry in entries if entry.column.trust == "sure" or names_machine(text_of(entry.typed.raw), catalog)]
    if len(known) < 2 or known[0].column.trust == "sure":
        return (known or entries)[0], None
    machines = [catalog.machines.get(str(entry.value("application", catalog))) for entry in known]
    factors = [machine.factor.value if machine else 0 for machine in machines]
    place = factors.index(max(factors))
    first, heaviest = machines[0], machines[place]
    if first is None or heaviest is None or first.group == heaviest.group:
        return known[place], None
    headings = [f"{shorten(entry.column.heading)}: {shorten(text_of(entry.typed.raw))}" for entry in (known[0], known[place])]
    return known[place], say("batch.disagree", cells=headings, column=shorten(known[place].column.heading))


def strictest_atex(entries: list[FieldCell], catalog: Catalog) -> dict[str, FieldCell]:
    """Zones for gas and for dust, and markings that repeat the group and the class, as one value for each field."""
    readings = [(entry, read) for entry in entries if (read := entry.read(catalog))]
    surface = min((read.marking.surface for _, read in readings if read.marking and read.marking.surface), default=None)
    found: dict[str, FieldCell] = {}
    for field in ATEX_FIELDS:
        if stated := {str(read.values[field]): entry for entry, read in readings if field in read.values}:
            text = strictest(field, stated)
            if surface and field == "atex_class":
                text += f" T{surface:g} °C"
            found[field] = next(iter(stated.values())).holding(field, text)
    return found | _unreadable(entries, "atex_category" in found, catalog)


def _unreadable(entries: list[FieldCell], has_zone: bool, catalog: Catalog) -> dict[str, FieldCell]:
    """They must stop the row, but for a bare "yes", which adds nothing to a zone."""
    bad = (entry for entry in entries if entry.read(catalog) is None)
    return {entry.column.field: entry for entry in bad if not (has_zone and fold(text_of(entry.typed.raw)) in _YES)}
