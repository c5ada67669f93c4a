"""An alignment judged: both planes together and warm, against the installation sheet's targets."""

from dataclasses import replace
from functools import cached_property
from math import hypot
from typing import NamedTuple

from calc.duty.fields import fields_of
from calc.duty.model import Duty
from calc.explanation.alignment_targets import Target, alignment_targets, common_practice, offset_limits
from calc.installed.fields import DIALS, METHOD_FIELDS
from calc.installed.reading import AlignEntries
from calc.installed.shafts import Planes, ShaftAxis, by_reverse_dials, by_rim_and_face, looseness
from calc.installed.stock import duty_for
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

PLANES = ("vertical", "horizontal")


class Judged(NamedTuple):
    name: str  # radial or angular
    value: float  # mm, or mm per 100 mm
    target: Target
    limit: float | None  # the coupling's own

    @property
    def is_ok(self) -> bool:
        return not exceeds(self.value, self.target.limit.value)


class AlignmentJob:
    def __init__(self, given: AlignEntries) -> None:
        self.given, self._dials, self.method, self._number = given, given.dials, given.method, given.number

    @cached_property
    def cold(self) -> Planes:
        dials, number, sag = self._dials, self._number, self._dials.get("sag", [0])[0]
        if self.method == "rim_face":
            return by_rim_and_face(dials["rim"], dials["face"], number("face_diameter"), sag)
        if self.method == "reverse":
            return by_reverse_dials(dials["on_moved"], number("moved_plane"), dials["on_fixed"], number("fixed_plane"), sag)
        vertical, horizontal = (ShaftAxis(number(f"{plane}_offset"), number(f"{plane}_slope")) for plane in PLANES)
        return vertical, horizontal

    @property
    def warm(self) -> Planes:
        vertical, horizontal = self.cold
        return vertical._replace(offset=vertical.offset + self._number("growth")), horizontal

    @property
    def as_found(self) -> Planes | None:
        """Warm, as they were before the machine was moved."""
        kept = self._dials.get("as_found")
        return (ShaftAxis(*kept[:2]), ShaftAxis(*kept[2:])) if kept else None

    @property
    def feet(self) -> dict[str, float]:
        """Their x, by the name of the foot."""
        return {foot: self._number(f"{foot}_foot") for foot in ("front", "rear") if self.given.has(f"{foot}_foot")}

    @cached_property
    def trial(self) -> Trial | None:
        """The size that was named."""
        if self.given.coupling is None:
            return None
        series, named = self.given.coupling
        duty = replace(self._duty, series=[series], size=series.sizes[named.index])
        if named is not duty.size:
            duty = replace(duty, values={**duty.values, "element": named.printed("element")})
        return Outcome(series, duty).chosen

    @cached_property
    def _duty(self) -> Duty:
        fields = fields_of(self.given.catalog)
        values = {name: each.value for name, each in self.given.read.items() if name in fields and each.value is not None}
        return duty_for(self.given.catalog, values)

    @cached_property
    def _targets(self) -> dict[str, Target]:
        if not self.given.has("speed"):
            return {}
        usual = {
            name: Target(name, Symbol("", value, "mm"), say("install.practice"))
            for name, value in common_practice(self._duty).items()
        }
        return usual | {target.name: target for target in (alignment_targets(self.trial) if self.trial else ())}

    def judged(self, planes: Planes) -> list[Judged]:
        """Nothing without a speed."""
        vertical, horizontal = planes
        values = {"radial": hypot(vertical.offset, horizontal.offset), "angular": hypot(vertical.slope, horizontal.slope)}
        limits = offset_limits(self.trial) if self.trial else {}
        return [Judged(name, value, self._targets[name], limits.get(name)) for name, value in values.items() if self._targets]

    def verdict(self, planes: Planes) -> str | None:
        judged = self.judged(planes)
        return ("ok" if all(each.is_ok for each in judged) else "realign") if judged else None

    @property
    def warnings(self) -> list[Text]:
        given, used = self.given, METHOD_FIELDS[self.method]
        loose = [(name, looseness(self._dials[name])) for name in DIALS if name in used]
        others = [name for fields in METHOD_FIELDS.values() for name in fields if name not in used]
        unused = [say(f"field.{name}") for name in (*others, *(["sag"] if self.method == "laser" else [])) if given.has(name)]
        return [
            *given.warnings,
            *(say("align.loose", field=say(f"field.{name}"), by=Symbol("", round(by, 3), "mm")) for name, by in loose if by),
            *([say("align.unused", fields=unused)] if unused else []),
            *([say("align.no_own_targets")] if given.coupling and not self.trial else []),
            *([] if given.has("speed") else [say("align.no_speed")]),
        ]
