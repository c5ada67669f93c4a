"""One measurement of an alignment: the fields read, each number in its unit, and the axes that follow from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calc.catalog.collection import Catalog
from calc.duty.fields import Field
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.one_field import read_fields
from calc.installed import gauges, units
from calc.installed.entries import Entries
from calc.installed.fields import DIALS, DISTANCES, GAP_OF, LASER_OFFSETS, METHOD_FIELDS, PLANES, SLOPE_UNIT, UNIT_FIELDS
from calc.installed.shafts import Axes, Dial, ShaftAxis, by_reverse_dials, by_rim_and_face, looseness
from calc.language.errors import RefusalError
from calc.language.text import Text, say
from calc.quantities.numbers import Reading
from calc.quantities.terms import Symbol

_GAUGES = (*DIALS, "sag", "growth", *LASER_OFFSETS)


@dataclass(frozen=True)
class Measurement(Entries):
    method: str
    dials: Mapping[str, Dial]
    bare_units: Mapping[str, str]  # by field: what a number without a unit counts in. Empty where that is still to be said
    taken_as: list[Text]  # for one who sees no unit beside a field

    @cached_property
    def cold(self) -> Axes:
        dials, number = self.dials, self.number
        if self.method == "rim_face":
            return by_rim_and_face(dials["rim"], dials["face"], number("face_diameter"), number("sag"))
        if self.method == "reverse":
            on_moved, on_fixed = dials["on_moved"], dials["on_fixed"]
            return by_reverse_dials(on_moved, number("moved_plane"), on_fixed, number("fixed_plane"), number("sag"))
        read = [plane for plane in PLANES if self.has(f"{plane}_offset")]
        return {plane: ShaftAxis(number(f"{plane}_offset"), number(f"{plane}_slope")) for plane in read}

    @property
    def used_dials(self) -> dict[str, Dial]:
        return {name: dial for name, dial in self.dials.items() if name in METHOD_FIELDS[self.method]}

    @property
    def loose(self) -> dict[str, float]:
        """By how much, for each dial whose readings contradict each other."""
        return {name: by for name, dial in self.used_dials.items() if (by := looseness(dial))}

    @property
    def is_imperial(self) -> bool:
        return self.bare_units["reading_unit"] in units.IMPERIAL


def read_measurement(typed: Mapping[str, Typed], fields: Mapping[str, Field], catalog: Catalog) -> Measurement:
    """It does not yet say what is missing."""
    reader = _MeasurementReader(typed, fields, catalog)
    reader.read_gauges()
    reader.read_slopes()
    return Measurement(catalog, fields, reader.read, reader.problems, reader.method, reader.dials, reader.units, reader.taken_as)


class _MeasurementReader:
    def __init__(self, typed: Mapping[str, Typed], fields: Mapping[str, Field], catalog: Catalog) -> None:
        self._typed, self._fields = {name: entry for name, entry in typed.items() if not entry.is_empty}, fields
        self.read, self.problems = _read_plain_fields(typed, fields, catalog)
        self.dials: dict[str, Dial] = {}
        self.taken_as: list[Text] = []
        self.method = self._choice("method") or max(METHOD_FIELDS, key=lambda each: len(self._typed.keys() & METHOD_FIELDS[each]))
        self.units = {
            "slope_unit": self._choice("slope_unit") or SLOPE_UNIT,
            "distance_unit": self._choice("distance_unit") or "mm",
        }

    def _choice(self, name: str) -> str:
        return str(self.read[name].value) if name in self.read else ""

    def read_gauges(self) -> None:
        written: dict[str, list[Reading | None]] = {}
        for name in _GAUGES:
            try:
                if entry := self._typed.get(name):
                    written[name] = gauges.read_dial(entry.raw) if name in DIALS else [gauges.read_gauge(entry.raw)]
            except RefusalError as refusal:
                self.problems[name] = refusal.text
        self._find_units(written)
        for name, readings in written.items():
            try:
                if name in DIALS:
                    self._take_dial(name, readings)
                elif readings[0] and self.units["reading_unit"]:
                    self._take_length(name, readings[0])
            except RefusalError as refusal:
                self.problems[name] = refusal.text

    def _is_metric_by_link(self, name: str) -> bool:
        return name not in (*DIALS, "sag") and self._typed[name].convention == "link"

    def _unit_of_the_readings(self, written: Mapping[str, list[Reading | None]], is_beside_imperial: bool) -> str:
        """Empty if it has to be asked for."""
        used = units.Written.among(each for name in METHOD_FIELDS[self.method] for each in written.get(name, ()))
        bare = units.Written.among(each for name in written if not self._is_metric_by_link(name) for each in written[name])
        try:
            return self._choice("reading_unit") or units.unit_of_readings(used, bare.has_bare, is_beside_imperial)
        except RefusalError as refusal:
            self.problems.setdefault("reading_unit", refusal.text)
            return ""

    def _find_units(self, written: Mapping[str, list[Reading | None]]) -> None:
        distances = {name: self.read[name] for name in DISTANCES if name in self.read}
        spellings = {units.choice_for(each.spelling) for each in distances.values()}
        spellings |= units.Written.among(each for readings in written.values() for each in readings).units
        is_beside_imperial = not spellings.isdisjoint(units.IMPERIAL) or self.units["slope_unit"] == "mils/in"
        unit = self._unit_of_the_readings(written, is_beside_imperial)
        imperial_or_mm = unit if unit in ("", *units.IMPERIAL) else "mm"
        self.units |= dict.fromkeys(("growth", *LASER_OFFSETS), imperial_or_mm)
        self.units |= dict.fromkeys(("reading_unit", "sag", *DIALS), imperial_or_mm if self.method == "laser" else unit)
        is_doubtful = (is_beside_imperial or unit in units.IMPERIAL) and "distance_unit" not in self._typed
        if is_doubtful and any(units.may_be_inches(name, each) for name, each in distances.items()):
            self.problems["distance_unit"], self.units["distance_unit"] = say("align.which_distance_unit"), ""

    def _take_dial(self, name: str, readings: list[Reading | None]) -> None:
        text = "; ".join(reading.portable if reading else gauges.NOT_READ for reading in readings)
        self.read[name] = FieldValue(name, text, text)
        own = units.Written.among(readings)
        if own.has_bare and len(own.units) > 1:
            raise RefusalError("align.which_unit")
        unit = self.units[name] = own.only_unit or self.units[name]
        if unit:
            self.dials[name] = gauges.dial_in_millimetres(readings, unit)
        if own.has_bare and not own.units and unit not in ("", "mm", self._choice("reading_unit")):
            self._say_taken_as(name, unit)

    def _take_length(self, name: str, reading: Reading) -> None:
        unit = "mm" if self._is_metric_by_link(name) else self.units[name]
        value, portable, shown = gauges.in_millimetres(reading, unit), reading.portable, None
        if name == "sag":
            value = abs(value)
        elif not reading.spelling and self.units[name] in units.IMPERIAL:
            portable = f"{portable} {unit}"  # bare, a link would make it millimetres
            if value and unit != "mm":
                self._say_taken_as(name, unit)
        if abs(value) != abs(reading.value) or reading.converted:
            shown = say("reading.converted", text=portable, value=Symbol("", value, "mm"))
        self.read[name] = FieldValue(name, value, portable, shown, spelling=reading.spelling or unit)

    def read_slopes(self) -> None:
        """A slope is held without its sign, beside the side on which the gap is open. Where both are typed, the side counts."""
        for name, gap in GAP_OF.items():
            try:
                if name in self._typed:
                    self._take_slope(name, gap, gauges.read_laser_slope(self._typed[name].raw, self.units["slope_unit"]))
            except RefusalError as refusal:
                self.problems[name] = refusal.text
        if "slope_unit" in self.problems:
            self.units["slope_unit"] = ""

    def _take_slope(self, name: str, gap: str, slope: Reading) -> None:
        if self._may_be_in_mils(slope) and not self._is_metric_by_link(name):
            self.problems["slope_unit"] = say("align.which_slope_unit")
            return
        falling, rising = self._fields[gap].choices
        side = self._choice(gap) or (falling if slope.value < 0 else rising)
        value = -abs(slope.value) if side == falling else abs(slope.value)
        self.read[name] = FieldValue(name, value, slope.portable, spelling=slope.spelling)
        if value:
            self.read[gap] = FieldValue(gap, side, side)
        if self._may_be_in_mils(slope):
            self._say_taken_as(name, SLOPE_UNIT)

    def _may_be_in_mils(self, slope: Reading) -> bool:
        """A figure in mils/in, taken as mm/100 mm, would give ten times the shims."""
        is_bare = bool(slope.value) and not slope.spelling and "slope_unit" not in self._typed
        return is_bare and self.units["reading_unit"] in units.IMPERIAL

    def _say_taken_as(self, name: str, unit: str) -> None:
        self.taken_as.append(
            say("align.taken_as", field=self._fields[name].label, unit=self._fields["reading_unit"].label_of(unit))
        )


def _read_plain_fields(
    typed: Mapping[str, Typed], fields: Mapping[str, Field], catalog: Catalog
) -> tuple[dict[str, FieldValue], dict[str, Text]]:
    """All but what the instruments show. The units come first, since one of them holds for the distances."""
    chosen = {name: typed[name] for name in UNIT_FIELDS if name in typed}
    for name, entry in chosen.items():
        if isinstance(entry.raw, str):
            chosen[name] = entry._replace(raw=units.choice_for(entry.raw))
    read, problems = read_fields(chosen, fields, catalog)
    plain = {name: entry for name, entry in typed.items() if name not in (*UNIT_FIELDS, *_GAUGES, *GAP_OF, "as_found")}
    if "distance_unit" in read and read["distance_unit"].value == "inches":
        plain |= {name: plain[name]._replace(unit="in") for name in DISTANCES if name in plain}
    others, their_problems = read_fields(plain, fields, catalog)
    return read | others, problems | their_problems
