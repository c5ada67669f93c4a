"""What a maker's method provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from calc.catalog.model import Series, Size
from calc.catalog.schema import OFFSET_SPEED, Schema
from calc.checks.case import FIELDS_BY_ARRANGEMENT, Case
from calc.checks.needs import factor_for_needs
from calc.checks.offsets import speed_share
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.methods.build import Build
from calc.quantities.terms import Symbol, exceeds, larger

if TYPE_CHECKING:
    from calc.vibration.drive import Drive

JUST_BELOW = 1 - 1e-6  # of a limit that must not be reached


class Demand(NamedTuple):
    """What the maker's factors make of the nominal torque."""

    torque: Symbol
    factor: float  # all that multiplies the nominal torque
    temperature_factor: Symbol | None = None


class Method(ABC):
    """A new method gives `schema` and the five abstract members, and is listed in `METHODS`.

    Making one raises `IncompleteError` or `NoFactorError` if no size can be judged.
    """

    schema: ClassVar[Schema]
    reads: ClassVar[tuple[str, ...]] = ()  # the fields that its rules read, and not every maker's do
    excludes_periodic_torque = False  # pulsating torque then needs the vibration check
    assumes_moderate_load: ClassVar[bool] = False  # it sizes without knowing the driven machine
    alignment_share: ClassVar[float | None] = None  # of its offset limits, where the maker says how well to align
    asks_for_engine_data: ClassVar[bool] = False  # the maker's enquiry form does, whatever drives
    softest_grade: ClassVar[str] = ""  # of its rubber, where there is a choice
    most_damping_grade: ClassVar[str] = ""
    bore_column = ""  # that of the largest bore, where one holds for both hubs
    torque_relation = "≤"

    def __init__(self, series: Series, duty: Duty) -> None:
        self.series = series
        self.duty = duty.for_own_catalogues if series.family.is_own else duty
        self.case = Case(series, self.duty, self.fields_read(series))
        self.demand = _at_least_our_factor(_at_least_own_factor(self.apply_factors(), self.case), self.case)

    @cached_property
    def drive(self) -> "Drive":
        """The duty's machines in the torsional model, for all sizes. Needs its inertias."""
        from calc.vibration.drive import drive_of  # noqa: PLC0415 - a duty without inertias does not load the model

        return drive_of(self.duty)

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        """The fields that the series has a rule for, beyond those that all series have."""
        return (*FIELDS_BY_ARRANGEMENT[series.arrangement], *cls.reads)

    @abstractmethod
    def apply_factors(self) -> Demand: ...

    @abstractmethod
    def duty_checks(self) -> Iterator[Check]:
        """What holds for every size alike."""

    @abstractmethod
    def size_checks(self, size: Size) -> Iterator[Check]:
        """What depends on the size, beyond the rated torque. The search stops at the first that fails."""

    @abstractmethod
    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        """Also judges start shocks and resonances that are passed through."""

    @abstractmethod
    def build(self, size: Size) -> Build: ...

    def rating(self, size: Size) -> Symbol:
        return size["T_KN"]

    def highest_torque(self, size: Size) -> float:
        """The nominal torque that the size's rating allows, at the duty's factors."""
        return self.rating(size).value / self.demand.factor * (1 if self.torque_relation == "≤" else JUST_BELOW)

    def offset_share(self, size: Size) -> Symbol | None:
        """The share of the offset limits that holds at the duty's speed. None where they hold whole."""
        has_option = "offset_speed" in self.series.options
        reference = self.case.option("offset_speed", "n_ref", "1/min") if has_option else self.series.added(size, OFFSET_SPEED)
        return speed_share(self.case, reference) if reference else None

    @classmethod
    def widest_bore(cls, series: Series, size: Size) -> float:
        """No thicker shaft fits either hub. It only speeds up the search."""
        largest = size.get(cls.bore_column) if cls.bore_column else None
        return largest.value if largest else inf

    def variants(self, size: Size) -> list[Size]:
        """The ways in which a size is made, in the order in which they are tried."""
        return [size]

    def later_checks(self, size: Size, checks: list[Check], vibration_passed: bool) -> Iterator[Check]:
        """What depends on the size's other `checks`, or on a vibration check that has run and passed. None of it may fail."""
        yield from ()

    def assumptions(self) -> Iterator[Text]:
        """Those that no symbol or check carries."""
        yield from ()

    def notes(self, size: Size) -> Iterator[Text]:
        yield from ()


def _at_least_own_factor(makers: Demand, case: Case) -> Demand:
    """The user's own service factor can add to the maker's, but never replace them."""
    duty = case.duty
    if not duty.has("service_factor") or "service_factor" in case.relies_on:
        return makers
    least = Symbol("S_B", duty["service_factor"].value)
    torque = larger(makers.torque, duty.torque * least).named(f"{makers.torque.name},B", "Nm", why=say("step.own_factor"))
    return makers._replace(torque=torque, factor=max(makers.factor, least.value))


def _at_least_our_factor(demand: Demand, case: Case) -> Demand:
    """No coupling is loaded beyond its rating, whatever a table allows. A folder, or a need of the duty, may ask for more."""
    least = factor_for_needs(case)
    if case.duty.value("assume") != "nothing":
        least = max(least, 1, float(case.series.options.get("least_factor", 1)))
    if not exceeds(least, demand.factor):
        return demand
    factor = Symbol("SF_min", least, source=OUR_RULE, assumes=say("assumed.least_factor", factor=least))
    torque = larger(demand.torque, case.duty.torque * factor).named("T_req,min", "Nm", why=say("step.least_factor"))
    return demand._replace(torque=torque, factor=least)
