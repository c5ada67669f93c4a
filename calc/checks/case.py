"""One series under one duty: what every check starts from."""

from collections.abc import Collection

from calc.catalog.model import Series
from calc.checks.record import Check, Status, compare
from calc.duty.fields import BRAKE_FIELDS
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import Symbol

FIELDS_BY_ARRANGEMENT = {
    "close": ("shaft1", "shaft_gap"),
    "vertical": ("shaft1", "shaft_gap"),
    "spacer": ("shaft1", "shaft_gap", "spacer_length"),
    "floating": ("shaft1", "shaft_gap", "floating_length", "floating_diameter"),
    "brake": ("shaft1", *BRAKE_FIELDS),
    "flywheel": (),
}


def shafts_among(reads: Collection[str]) -> tuple[str, ...]:
    """Those that a series takes, by the fields that it reads. A flange type has no driving shaft."""
    return ("shaft1", "shaft2") if "shaft1" in reads else ("shaft2",)


class IncompleteError(Exception):
    """The method needs fields that the duty lacks."""

    def __init__(self, fields: list[str]) -> None:
        self.fields = fields


class NoFactorError(Exception):
    """The maker publishes no factor for the duty."""

    wants: tuple[str, ...] = ()  # the fields that would settle it

    def __init__(self, key: str, /, **values: object) -> None:
        self.text = say(key, **values)


class UnknownTorqueError(NoFactorError):
    """What was given does not tell the torque in the coupling."""

    wants = ("ratio", "output_speed")


class Case:
    def __init__(self, series: Series, duty: Duty, reads: Collection[str]) -> None:
        """`reads` has the fields that the series has a rule for."""
        self.series = series
        self.duty = duty
        self.source = series.family.method_source
        self.relies_on = ["temperature", "orientation"]  # fields whose default or derived value counts
        self._reads = reads
        self.shafts = shafts_among(reads)

    def need(self, *names: str) -> None:
        if missing := [name for name in names if self.duty.value(name) is None]:
            raise IncompleteError(missing)
        self.relies_on += names

    def takes(self, field: str) -> bool:
        """Whether the series has a rule for a field."""
        return field in self._reads or field in self.relies_on

    def option(self, name: str, symbol: str, unit: str) -> Symbol:
        return Symbol(symbol, float(self.series.options[name]), unit, source=self.source)

    def verdict(self, id: str, status: Status, why: Text | None = None) -> Check:
        return Check(id, status, self.source, why=why)

    def unchecked(self, id: str, limit: Symbol | None = None) -> Check:
        return Check(id, "unchecked", (limit and limit.source) or self.source, limit=limit)

    def not_rated(self, field: str) -> Check:
        """For what the catalogue gives no figure."""
        given = self.duty.get(field)
        return Check(field, "consult", self.source, given, why=say("why.not_rated")) if given else self.unchecked(field)

    def at_most(self, field: str, limit: Symbol | None) -> Check:
        given = self.duty.get(field)
        if given is None:
            return self.unchecked(field, limit)
        return compare(field, given, "≤", limit) if limit else self.not_rated(field)
