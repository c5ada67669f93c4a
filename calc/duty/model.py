"""A duty that has been read and found sound."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from calc.catalog.collection import Catalog
from calc.catalog.drives import Machine, Motor
from calc.catalog.model import Series, Size
from calc.duty.excitation import Harmonic, amplitudes
from calc.duty.fields import (
    DEFAULTS_WITH_A_DISPLACEMENT,
    FACTORS,
    FIELDS,
    LOAD_FIELDS,
    OFFSETS,
    ZERO_IS_NOT_GIVEN,
    Field,
    fields_of,
)
from calc.duty.free_text.statements import OpenPiece
from calc.duty.gearbox import SLOWEST_MOTOR, Gearbox
from calc.duty.train import TrainTable
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.quantities.power import power_from, torque_from
from calc.quantities.terms import Symbol, larger

_LEAST_LOAD_FACTOR = 1.25


@dataclass(frozen=True, eq=False)
class Duty:
    catalog: Catalog
    values: Mapping[str, float | str] = field(default_factory=dict)  # what was given, in base units
    series: Sequence[Series] = ()
    size: Size | None = None
    machine: Machine | None = None
    harmonics: Sequence[Harmonic] = ()
    train: TrainTable | None = None
    warnings: Sequence[Text] = ()
    bare: frozenset[str] = frozenset()  # numbers that came without any unit
    inch_shafts: frozenset[str] = frozenset()  # typed in inches, or from a NEMA frame
    multiples: Mapping[str, float] = field(default_factory=dict)  # torques that were given as so many times the nominal one
    open_pieces: Sequence[OpenPiece] = ()  # what a text says about the coupling, and leaves open
    notes: Sequence[Text] = ()  # how an everyday name, a frame or a marking was taken
    traits: frozenset[str] = frozenset()  # what the words for machine and driver bring: pulsating, lifting, a need
    unknown_machine: str = ""  # a name that no row has, beside a factor
    surface_temperature: float | None = None  # °C, the highest that a marking allows
    flat_shafts: frozenset[str] = frozenset()  # with a flat in place of a keyway
    is_in_horsepower: bool = False
    typed_factor_stands_in: bool = True  # for the K1 of a machine that is not named
    # A maker's own inputs that have the name of one of our fields. They stay out of `values`, so that no rule of ours reads them.
    namesakes: Mapping[str, str] = field(default_factory=dict)
    # Only a completed duty has these.
    assumed: Mapping[str, Text] = field(default_factory=dict)  # those of `values` that were not given, each with its sentence
    as_stated: "Duty | None" = None

    @cached_property
    def fields(self) -> dict[str, Field]:
        return fields_of(self.catalog)

    @cached_property
    def derived(self) -> dict[str, float | str]:
        """The makers' factors that follow from the driven machine, or else from a factor that was typed."""
        if self.machine:
            return self.machine.factors
        k1 = self._typed_k1
        return {"k1": k1, **self.catalog.classes.reaching(k1)} if k1 else {}

    @property
    def _typed_k1(self) -> float | None:
        values = self.values
        if not self.typed_factor_stands_in or values.keys().isdisjoint(("k1", "service_factor")) or self._has_motors_factor:
            return None
        least = self.catalog.classes.factor_of("load_class", values.get("load_class", "G"))
        return float(values["k1"]) if "k1" in values else max(float(values["service_factor"]), least)

    @property
    def _has_motors_factor(self) -> bool:
        """A nameplate's service factor of 1.15 says nothing of the load."""
        if self.assumes_nothing or [name for name in ("application", *FACTORS) if name in self.values] != ["service_factor"]:
            return False
        return float(self.values["service_factor"]) < _LEAST_LOAD_FACTOR

    @property
    def knows_the_load(self) -> bool:
        if self.is_like_for_like or any(map(self.answer, self.catalog.inputs)):
            return True
        return any(map(self.has, ("application", *FACTORS))) and not self._has_motors_factor

    @property
    def assumes_nothing(self) -> bool:
        """The maker's method on what was stated, and no more."""
        return self.values.get("assume") == "nothing"

    @cached_property
    def for_own_catalogues(self) -> "Duty":
        """Their classes have factors of their own, so a typed factor says nothing about the class."""
        return self if self.machine or not self.derived else replace(self, typed_factor_stands_in=False)

    @cached_property
    def milder_than_derived(self) -> dict[str, Text]:
        """A factor that was given wins, but one below the machine's is worth a word."""

        def severity(value: float | str) -> float:
            return FIELDS["load_class"].choices.index(value) if isinstance(value, str) else value

        return {
            name: say("note.below_derived", field=say(f"field.{name}"), value=value)
            for name, value in self.derived.items()
            if self.machine and severity(self.values.get(name, value)) < severity(value)
        }

    def value(self, name: str) -> float | str | None:
        """A field as given, else as derived, else its default."""
        return self.values[name] if name in self.values else self.derived.get(name) or self.default_of(name)

    def default_of(self, name: str) -> float | str | None:
        if name in DEFAULTS_WITH_A_DISPLACEMENT and self.is_engine and self.get("displacement"):
            return DEFAULTS_WITH_A_DISPLACEMENT[name]
        return (FIELDS.get(name) or self.fields[name]).default

    def has(self, name: str) -> bool:
        return name in self.values and not (name in ZERO_IS_NOT_GIVEN and self.values[name] == 0)

    def answer(self, name: str) -> str | None:
        """The choice that was given for a maker's own input."""
        given = self.namesakes.get(name) if name in FIELDS else self.values.get(name)
        return None if given is None else str(given)

    def states(self, name: str) -> bool:
        """Whether the user gave it."""
        return self.has(name) and name not in self.assumed

    def get(self, name: str) -> Symbol | None:
        """A number as it is at the coupling."""
        numbers = self._numbers
        if name not in numbers:
            numbers[name] = self.entered(name)
        return numbers[name]

    def entered(self, name: str) -> Symbol | None:
        """A number as it was entered: behind a gearbox, speeds and torques are still the driver's."""
        value = self.value(name)
        if value is None or isinstance(value, str) or (value == 0 and name in ZERO_IS_NOT_GIVEN):
            return None
        return Symbol(FIELDS[name].symbol, value, FIELDS[name].unit)

    def __getitem__(self, name: str) -> Symbol:
        """A number that is required, has a default, or is known to be given."""
        symbol = self.get(name)
        if symbol is None:
            raise KeyError(name)
        return symbol

    @property
    def gearbox(self) -> Gearbox:
        return Gearbox({name: symbol for name in self.values if (symbol := self.entered(name))}, self.multiples)

    @cached_property
    def _numbers(self) -> dict[str, Symbol | None]:
        """Those that a gearbox changes, and those that have been asked for."""
        return dict(self.gearbox.at_output()) if self.is_behind_gearbox else {}

    @cached_property
    def torque(self) -> Symbol:
        """T = 9550 · P / n, or the torque given; with both, the larger. With neither, the old coupling's rating stands in."""
        power, given = self.get("power") or self.get("absorbed_power"), self.get("torque")
        if power is None:
            return given.renamed("T") if given else self["replaces_rating"]
        from_power = torque_from(power, self["speed"])
        return (larger(from_power, given) if given else from_power).named("T", "Nm", why=say("step.nominal_torque"))

    @property
    def power(self) -> float:
        """In kW, also where the torque was given."""
        return power_from(self.torque.value, self.speed.value)

    @cached_property
    def speed(self) -> Symbol:
        """At the coupling."""
        return self["speed"]

    @property
    def is_behind_gearbox(self) -> bool:
        return self.values.get("side") == "output"

    @cached_property
    def lowest_temperature(self) -> Symbol:
        return self.get("min_temperature") or self["temperature"]

    @cached_property
    def top_speed(self) -> Symbol:
        return self.get("max_speed") or self["speed"]

    @cached_property
    def low_speed(self) -> Symbol:
        return self.get("min_speed") or self["speed"]

    @cached_property
    def peak(self) -> Symbol | None:
        """The larger of the peak and the short-circuit torque."""
        peak, short_circuit = self.get("peak_torque"), self.get("short_circuit_torque")
        return larger(peak, short_circuit).named("T_max", "Nm") if peak and short_circuit else peak or short_circuit

    @cached_property
    def excitation(self) -> dict[float, float]:
        return amplitudes(self.harmonics, self.torque.value)

    @cached_property
    def has_offset(self) -> bool:
        return any(map(self.has, OFFSETS))

    @property
    def has_speed(self) -> bool:
        return "speed" in self.values or (self.is_behind_gearbox and "output_speed" in self.values and "ratio" not in self.values)

    @property
    def has_torque(self) -> bool:
        """Whether the nominal torque can be worked out, as it can in every duty without problems."""
        return self.has_speed and any(map(self.has, LOAD_FIELDS))

    @cached_property
    def is_like_for_like(self) -> bool:
        """Nothing is known of the load but the rating of the coupling that is to be replaced."""
        return not any(map(self.has, LOAD_FIELDS)) and self.get("replaces_rating") is not None

    @property
    def has_inertias(self) -> bool:
        return self.train is not None or ("inertia1" in self.values and "inertia2" in self.values)

    @cached_property
    def inertias(self) -> tuple[Symbol, ...]:
        """Of all that drives and all that is driven, at the coupling's speed and without the coupling."""
        if (train := self.train) is None:
            return self["inertia1"], self["inertia2"]
        sums = (sum(train.rows[place].referred_inertia for place in side) for side in train.sides)
        return tuple(Symbol(name, value, "kg m²") for name, value in zip(("ΣJ_M", "ΣJ_W"), sums, strict=True))

    @property
    def is_four_stroke(self) -> bool:
        """An engine of which we can estimate at least the unevenness."""
        return self.is_engine and self.value("strokes") == 4 and self.has("cylinders") and not self.is_behind_gearbox

    @property
    def has_estimate(self) -> bool:
        """An engine whose excitation follows from its data sheet."""
        return self.is_four_stroke and self.get("displacement") is not None

    @property
    def is_excited(self) -> bool:
        in_rows = self.train is not None and any(row.harmonics for row in self.train.rows)
        return bool(self.harmonics) or in_rows or self.has_estimate

    @property
    def has_load_orders(self) -> bool:
        """Whether the driven machine's own excitation is given."""
        in_rows = self.train is not None and any(self.train.rows[place].harmonics for place in self.train.sides[1])
        return in_rows or (bool(self.harmonics) and self.values.get("excitation_side") == "load")

    @property
    def can_run_vibration(self) -> bool:
        return self.has_inertias and self.is_excited

    @property
    def is_engine(self) -> bool:
        return self.values.get("driver") == "engine"

    @property
    def has_brake(self) -> bool:
        return "brake_diameter" in self.values or "brake_type" in self.values or self.values.get("arrangement") == "brake"

    @property
    def has_gearbox(self) -> bool:
        return "ratio" in self.values or "output_speed" in self.values

    @property
    def has_geared_motor(self) -> bool:
        """Motor and gearbox are one unit, with no coupling between them."""
        return "geared_motor" in self.traits and self.value("driver") == "electric_motor"

    @property
    def gearbox_side(self) -> str | None:
        """Which of a gearbox's two couplings this is, "motor" or "output". None where that does not arise."""
        if self.is_behind_gearbox:
            return "output"
        if self.has_geared_motor:
            return None
        is_before_a_gearbox = "geared" in self.traits and self.speed.value >= SLOWEST_MOTOR
        return "motor" if self.has_gearbox or is_before_a_gearbox else None

    @property
    def is_vertical(self) -> bool:
        return "vertical" in (self.values.get("orientation"), self.values.get("arrangement"))

    def with_seat_of(self, motor: Motor) -> "Duty":
        """With that motor's kind of shaft as its first: a NEMA motor's is in inches, and may have a flat."""
        inches = self.inch_shafts | {"shaft1"} if motor.is_nema else self.inch_shafts
        flats = self.flat_shafts | {"shaft1"} if motor.has_flat else self.flat_shafts
        return replace(self, inch_shafts=inches, flat_shafts=flats)

    def shown(self, name: str) -> object:
        """A field's value, ready for a message."""
        declared = self.fields[name]
        value = (self.answer(name) or declared.default) if declared.title else self.value(name)
        if isinstance(value, str):
            return declared.label_of(value)
        return None if value is None else Symbol("", value, declared.unit)

    @cached_property
    def readings_to_state(self) -> list[Text]:
        """What every result must say about how the duty was understood."""
        if self.is_behind_gearbox:
            return [*self.gearbox.statements(self.speed, self.torque), *self.notes]
        return [say("stated.motor_side"), *self.notes] if self.gearbox_side else [*self.notes]

    def assumptions_about(self, names: list[str]) -> Iterator[Text]:
        """What stands in for those of the named fields that were not given."""
        for name in names:
            if name in self.values or name in self.namesakes:
                continue
            label = self.fields[name].label
            if self.machine and name in self.derived:
                yield self._from_the_machine(name, self.machine)
            elif name in self.derived:
                typed = "k1" if "k1" in self.values else "service_factor"
                yield say("assumed.from_factor", field=label, value=self.shown(name), factor=self.values[typed])
            elif self.fields[name].default is not None:
                yield note(NoteKind.DEFAULT, "assumed.default", field=label, value=self.shown(name))

    def _from_the_machine(self, name: str, machine: Machine) -> Text:
        message = f"assumed.listed_{name}" if name in machine.listed else f"assumed.derived_{name}"
        if self.catalog.is_own:
            message = "assumed.derived_load_class_plain"
        row = machine.classes["shock_group"]
        return note(NoteKind.OF_THE_MACHINE, message, value=self.shown(name), machine=machine.name, k1=machine.factor, row=row)
