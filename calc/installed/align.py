"""An alignment judged: both planes together and warm, against the installation sheet's targets."""

from collections.abc import Iterator
from functools import cached_property
from math import hypot
from typing import NamedTuple

from calc.duty.fields import fields_of
from calc.explanation.alignment_targets import Target, alignment_targets, common_practice, offset_limits
from calc.installed.fields import DIALS, METHOD_FIELDS, PLANES
from calc.installed.measurement import Measurement
from calc.installed.reading import AlignEntries
from calc.installed.shafts import Axes
from calc.installed.stock import Choices, duty_for, trial_of
from calc.language.text import Text, say, shorten
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.trial import Trial

_LARGEST_LIKELY_MOVE = 10  # mm


class Judged(NamedTuple):
    name: str  # radial or angular
    value: float  # mm, or mm per 100 mm
    target: Target
    limit: float | None  # the coupling's own

    @property
    def is_ok(self) -> bool:
        return not exceeds(self.value, self.target.limit.value)


class Standing(NamedTuple):
    """How the machine stood at one measurement. Readings that contradict each other give no checks and no moves."""

    measurement: Measurement | None  # None if only the figures were kept
    axes: Axes  # warm
    checks: list[Judged]
    moves: dict[str, dict[str, float]]  # by plane and foot

    @property
    def is_loose(self) -> bool:
        return bool(self.measurement and self.measurement.loose)

    @property
    def verdict(self) -> str | None:
        """One plane can show that it is out of line, but not that it is in line."""
        if not all(check.is_ok for check in self.checks):
            return "realign"
        return "ok" if self.checks and len(self.axes) == len(PLANES) else None


class AlignmentJob:
    def __init__(self, entries: AlignEntries) -> None:
        self.given, self.entries = entries.given, entries
        self.feet = {foot: self.given.number(f"{foot}_foot") for foot in ("front", "rear") if self.given.has(f"{foot}_foot")}

    @cached_property
    def present(self) -> Standing:
        return self._standing(self.given)

    @cached_property
    def as_found(self) -> Standing | None:
        """Before the machine was moved, with the present growth, feet and targets."""
        earlier = self.entries.as_found
        return None if earlier is None else self._standing(earlier)

    def _standing(self, source: Measurement | Axes) -> Standing:
        if isinstance(source, Measurement):
            measurement, axes = source, dict(source.cold)
            if vertical := axes.get("vertical"):
                axes["vertical"] = vertical._replace(offset=vertical.offset + self.given.number("growth"))
        else:
            measurement, axes = None, source
        if measurement and measurement.loose:
            return Standing(measurement, axes, [], {})
        values = {
            "radial": hypot(*(axis.offset for axis in axes.values())),
            "angular": hypot(*(axis.slope for axis in axes.values())),
        }
        checks = [Judged(name, values[name], target, self._limit(name)) for name, target in self.targets.items()]
        moves = {plane: {foot: axis.move_at(x) for foot, x in self.feet.items()} for plane, axis in axes.items()}
        return Standing(measurement, axes, checks, moves)

    @property
    def coupling_name(self) -> str:
        if len(self.entries.couplings) != 1:
            return self.given.text("size")
        series, size = self.entries.couplings[0]
        return series.full_name_of(size)

    @cached_property
    def _of_the_duty(self) -> Choices:
        """Those of the fields that a duty has too."""
        fields = fields_of(self.given.catalog)
        values = {name: each.value for name, each in self.given.read.items() if name in fields and each.value is not None}
        return values | self.entries.coupling_fields

    @cached_property
    def _trials(self) -> list[Trial | None]:
        catalog = self.given.catalog
        return [trial_of(series, series.sizes[size.index], self._of_the_duty, catalog) for series, size in self.entries.couplings]

    @cached_property
    def targets(self) -> dict[str, Target]:
        """None without a speed. Where a name stands for several builds, the tightest."""
        if not self.given.has("speed"):
            return {}
        practice = common_practice(duty_for(self.given.catalog, self._of_the_duty))
        usual = {name: Target(name, Symbol("", value, "mm"), say("install.practice")) for name, value in practice.items()}
        own = [usual | {target.name: target for target in alignment_targets(trial)} if trial else usual for trial in self._trials]
        return {name: min((each[name] for each in own or [usual]), key=lambda target: target.limit.value) for name in usual}

    def _limit(self, name: str) -> float | None:
        limits = [offset_limits(trial) for trial in self._trials if trial]
        return min((each[name] for each in limits if name in each), default=None)

    @cached_property
    def warnings(self) -> list[Text]:
        """What may make the result wrong."""
        return [*self.given.warnings, *self._doubts()]

    def _doubts(self) -> Iterator[Text]:
        for name, by in self.given.loose.items():
            yield say("align.loose", field=say(f"field.{name}"), by=Symbol("", round(by, 3), "mm"))
        places = self.feet.values() or [0]
        largest = max(abs(axis.move_at(x)) for axis in self.present.axes.values() for x in places)
        if largest > _LARGEST_LIKELY_MOVE:
            yield say("align.large_move", by=Symbol("", round(largest, 1), "mm"))
        used = [*METHOD_FIELDS[self.given.method], "sag"] if self.given.method != "laser" else METHOD_FIELDS["laser"]
        offered = [*(name for names in METHOD_FIELDS.values() for name in names), "sag"]
        if unused := [say(f"field.{name}") for name in offered if self.given.has(name) and name not in used]:
            yield say("align.unused", fields=unused)

    @property
    def remarks(self) -> Iterator[Text]:
        """What the result leaves open."""
        given = self.given
        if not given.has("speed"):
            yield say("align.no_speed")
        elif given.has("size") and not self._trials:
            yield say("align.unknown_coupling", text=shorten(given.text("size")))
        elif not all(self._trials):
            yield say("align.no_own_targets")
        elif given.has("series") and not given.has("size"):
            yield say("align.no_size")
        for plane in PLANES:
            if plane not in self.present.axes:
                yield say(f"align.no_{plane}")
        if derived := [say(f"field.{name}") for name in DIALS if list(given.used_dials.get(name, ())).count(None) == 1]:
            yield say("align.three_readings", fields=derived)
