"""Offsets become an angle in each half, and that angle lowers the permitted speed."""

from collections.abc import Callable, Iterator
from functools import cached_property

from calc.catalog.model import Row, Size
from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check, compare
from calc.language.text import Text, say
from calc.methods import rules
from calc.quantities.terms import Symbol, Term, interpolate, total

_ANGLES = {"f_025": 0.25, "f_050": 0.5, "f_075": 0.75, "f_100": 1.0, "f_125": 1.25, "f_150": 1.5}
_LEAST_FLOAT = Symbol("a", 0.5, "mm", source=OUR_RULE, assumes=say("assumed.axial_float"))


class Offsets:
    def __init__(self, case: Case, size: Size, radial_capacity: Callable[[], Symbol | None], wants: tuple[str, ...]) -> None:
        """`wants` has the fields that would make an unknown radial capacity known."""
        self._case, self._duty, self._size = case, case.duty, size
        self._radial_capacity, self._wants = radial_capacity, wants
        self._permitted = case.option("angle", "ΔK_w,max", "°")

    @cached_property
    def angle(self) -> Symbol | None:
        """ΔK_w = the shafts' angle + permitted angle · radial offset / ΔK_r,max."""
        radial, angular = self._duty.get("radial_offset"), self._duty.get("angular_offset")
        capacity = self._radial_capacity() if radial else None
        parts: list[Term] = [angular] if angular else []
        if radial and capacity:
            parts.append(self._permitted * radial / capacity)
        assumes = say("assumed.whole_angle") if angular else None
        return total(parts).named("ΔK_w", "°", why=say("step.angle"), assumes=assumes) if parts else None

    @cached_property
    def _own_row(self) -> Row | None:
        series = self._case.series
        if self._size.index < (series.position("speed_rows_from") or 0):
            return None
        column = str(series.options["speed_column"])
        return next((row for row in series.family.factors["speed"].rows if row.printed[column] == self._size.name), None)

    @cached_property
    def permitted_speed(self) -> Symbol:
        """n_max · f, with f linear between the table's angles."""
        if self.angle is None or self.angle.value <= _ANGLES["f_025"]:
            return self._size["n_max"]
        series = self._case.series
        row = self._own_row or min(series.family.factors["speed"].rows, key=lambda row: row.need("f_075").value)
        points = [(angle, factor) for column, angle in _ANGLES.items() if (factor := row.symbol(column, f"f_{angle:g}"))]
        if self._own_row is None:
            assumes: Text | None = say("assumed.lowest_speed_row")
        else:
            assumes = say("assumed.speed_column") if "speed_rows_from" in series.options else None
        factor = interpolate(self.angle, points).named("f", why=say("step.speed_factor"), assumes=assumes)
        return (self._size["n_max"] * factor).named("n_perm", "1/min", why=say("step.permitted_speed"))

    def checks(self) -> Iterator[Check]:
        case, duty, size = self._case, self._duty, self._size
        if self.permitted_speed is size["n_max"] or self._own_row:
            yield compare("speed", duty.top_speed, "≤", self.permitted_speed)
        else:
            yield rules.speed(case, size)
            why = say("why.no_speed_row")
            yield compare("offset_speed", duty.top_speed, "≤", self.permitted_speed, otherwise="consult", why=why)
        radial, capacity = duty.get("radial_offset"), self._radial_capacity()
        if radial and capacity is None:
            yield Check("radial_offset", "consult", case.source, radial, why=say("why.no_tooth_distance"), wants=self._wants)
        else:
            yield case.at_most("radial_offset", capacity)
        yield (
            compare("angular_offset", self.angle, "≤", self._permitted)
            if self.angle
            else case.unchecked("angular_offset", self._permitted)
        )
        axial, clearance = duty.get("axial_offset"), size.get("clearance") or _LEAST_FLOAT
        if axial:
            why = say("why.above_float" if clearance is _LEAST_FLOAT else "why.above_clearance", limit=clearance)
            yield compare("axial_offset", axial, "≤", clearance, otherwise="consult", why=why)
        else:
            yield case.unchecked("axial_offset", clearance)
