"""What follows from several fields together, once each has been read."""

from collections.abc import Mapping

from calc.catalog.collection import Catalog
from calc.catalog.drives import Motor
from calc.catalog.model import Series, Size
from calc.duty.fields import FIELDS, SHAFTS
from calc.duty.gearbox import SLOWEST_MOTOR
from calc.duty.model import Duty
from calc.duty.reading import names
from calc.duty.reading.field_value import FieldValue
from calc.duty.words.drivers import Driver, first_supply
from calc.duty.words.frames import is_a_motors_speed, runs_at
from calc.duty.words.markings import strictest
from calc.language.errors import RefusalError
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say, shorten
from calc.quantities.terms import Symbol
from calc.quantities.units import is_horsepower, is_inches


def _without_namesakes(read: Mapping[str, FieldValue], catalog: Catalog) -> tuple[dict[str, FieldValue], dict[str, str]]:
    """The other fields, and the choices for those of the makers' own inputs that have the name of one of ours."""
    namesakes = {name: str(each.value) for name, each in read.items() if name in catalog.inputs and name in FIELDS}
    return {name: each for name, each in read.items() if name not in namesakes}, namesakes


class Completion:
    """Fills in what one field's text says about others. The result is `duty()`, with `problems` and `readings` by field."""

    def __init__(self, read: Mapping[str, FieldValue], problems: Mapping[str, Text], catalog: Catalog) -> None:
        read, self._namesakes = _without_namesakes(read, catalog)
        self._read, self._catalog = read, catalog
        self.problems = dict(problems)
        self.readings: dict[str, Text] = {}
        self._values: dict[str, float | str] = {}
        self._multiples: dict[str, float] = {}
        self._warnings: list[Text] = []
        self._traits: set[str] = set()
        self._notes: list[Text] = []
        for name, entry in read.items():
            self._take(name, entry)
        self._inch_shafts = {name for name in SHAFTS if name in read and is_inches(read[name].spelling)}
        self._flat_shafts: set[str] = set()
        self._series: list[Series] = list(self._entry("series").series)
        self._size: Size | None = None
        self._markings = [each.marking for each in read.values() if each.marking]
        self._fill_machine()
        self._fill_atex()
        self._fill_temperatures()
        self._fill_driver()
        self._fill_geared_motor()
        self._fill_speed()
        self._fill_from_frames()
        self._fill_from_motor()
        self._fill_multiples()
        self._fill_size()

    def _take(self, name: str, entry: FieldValue) -> None:
        if entry.shown:
            self.readings[name] = entry.shown
        if entry.value is not None:
            self._values[name] = entry.value
        if entry.multiple:
            self._multiples[name] = entry.multiple
        self._warnings += entry.warnings
        self._traits.update(entry.traits)
        self._notes += entry.notes

    def duty(self) -> Duty:
        named, numbers = self._entry("application"), [each for each in self._read.values() if isinstance(each.value, float)]
        return Duty(
            self._catalog,
            dict(self._values),
            series=list(self._series),
            size=self._size,
            machine=named.machine.machine if named.machine else None,
            harmonics=list(self._entry("excitation").harmonics),
            train=self._entry("train").train,
            warnings=list(self._warnings),
            bare=frozenset(each.name for each in numbers if not each.spelling),
            inch_shafts=frozenset(self._inch_shafts),
            multiples=self._multiples,
            notes=list(self._notes),
            traits=frozenset(self._traits),
            unknown_machine="" if named.machine else named.text,
            surface_temperature=min((each.surface for each in self._markings if each.surface), default=None),
            flat_shafts=frozenset(self._flat_shafts),
            namesakes=self._namesakes,
            is_in_horsepower=any(is_horsepower(each.spelling) for each in numbers if each.spelling),
        )

    def _entry(self, name: str) -> FieldValue:
        """An empty one if the field was not given."""
        return self._read.get(name) or FieldValue(name, None, "")

    def _number(self, name: str) -> float | None:
        return float(self._values[name]) if name in self._values else None

    @property
    def _is_behind_gearbox(self) -> bool:
        return self._values.get("side") == "output"

    def _fill_machine(self) -> None:
        if found := self._entry("application").machine:
            self._traits |= found.machine.traits
            self._notes += found.notes

    def _fill_driver(self) -> None:
        """The driver's own field wins over the machine's name, and that over a flywheel."""
        drivers = {name: each.driver for name, each in self._read.items() if each.driver}
        if "application" in drivers and not self._take_mentioned_driver(drivers["application"].kind):
            del drivers["application"]
        if "driver" not in self._values and "driver" not in self.problems:
            self._take_an_engine()
        for field, driver in drivers.items():
            self._traits |= driver.traits
            self._take_implied(driver, field)

    def _take_mentioned_driver(self, kind: str) -> bool:
        """False if the driver's own field names another."""
        if not kind or "driver" in self.problems:
            return True
        field, text, given = FIELDS["driver"], shorten(self._entry("application").text), self._values.get("driver")
        if given not in (None, kind):
            other = field.label_of(str(given))
            self._warnings.append(say("warning.other_driver", text=text, driver=field.label_of(kind), given=other))
            return False
        self._values["driver"] = kind
        if given is None and kind != field.default:
            self._notes.append(say("stated.driver_from", text=text, driver=field.label_of(kind)))
        return True

    def _take_an_engine(self) -> None:
        train = self._entry("train").train
        if "sae" in self._values or (train and any(row.is_engine for row in train.rows)):
            self._values["driver"] = "engine"
            self._notes.append(say("stated.flywheel_engine" if "sae" in self._values else "stated.train_engine"))

    def _take_implied(self, driver: Driver, source: str) -> None:
        values = self._values
        for name, value in driver.implied.items():
            if name == "supply":
                values[name] = first_supply([value, values.get(name)]) or value
            elif name == "fuel":
                # A machine's name may speak of the gas that it handles.
                if source == "driver" or "driver" not in self._read:
                    values.setdefault(name, value)
            elif values.setdefault(name, value) != value and source == "driver":
                self.problems[name] = say("error.not_together", field=say("field.driver"), name="driver")

    def _fill_atex(self) -> None:
        for name in dict.fromkeys(name for marking in self._markings for name in marking.values):
            stated = sorted({marking.values[name] for marking in self._markings if name in marking.values})
            self._values[name] = value = strictest(name, stated)
            if len(stated) > 1:
                self._warnings.append(say("warning.stricter", field=say(f"field.{name}"), stated=stated, value=value))
        self._warnings += [each.warning for each in self._markings if each.warning]

    def _fill_temperatures(self) -> None:
        ends = [end for each in self._read.values() for end in each.ends]
        if not ends:
            return
        for name, strict in (("temperature", max), ("min_temperature", min)):
            end, given = strict(ends), self._number(name)
            self._values[name] = value = end if given is None else strict(end, given)
            if given is not None and given != end:
                stated = [Symbol("", end, "°C"), Symbol("", given, "°C")]
                self._warnings.append(
                    say("warning.stricter", field=say(f"field.{name}"), stated=stated, value=Symbol("", value, "°C"))
                )

    def _fill_geared_motor(self) -> None:
        """It has no coupling on the motor side, whatever side was asked for."""
        values, speed = self._values, self._number("speed")
        if "geared_motor" not in self._traits or values.get("driver", "electric_motor") != "electric_motor":
            return
        if "ratio" in values or "output_speed" in values:
            values["side"] = "output"
            self._notes.append(say("stated.geared_motor"))
        ratio = self._number("ratio")
        if speed and ratio and "output_speed" not in values and speed < SLOWEST_MOTOR and is_a_motors_speed(speed * ratio):
            values["output_speed"], values["speed"] = speed, speed * ratio
            self._notes.append(say("stated.speed_is_output", speed=Symbol("", speed, "1/min")))

    def _fill_speed(self) -> None:
        ratio, output = self._number("ratio"), self._number("output_speed")
        has_motor = "standard_motor" in self._values and self._catalog.motors[str(self._values["standard_motor"])].speed
        if ratio and output and not has_motor and "speed" not in self.problems:
            self._values.setdefault("speed", ratio * output)

    def _fill_from_frames(self) -> None:
        speed = self._number("speed")
        frames = {name: each.frame for name, each in self._read.items() if each.frame}
        for name, frame in sorted(frames.items()):
            motor = frame.motor(speed, self._number("power")) if name == "standard_motor" else None
            shaft = "shaft1" if name == "standard_motor" else name
            if motor:
                self._values[name] = motor.key
                if motor.power and "power" not in self._values:
                    self._notes.append(say("stated.frame_power", frame=frame.name, power=Symbol("", motor.power, "kW")))
            elif self._is_behind_gearbox and shaft == "shaft1":
                if name == "shaft1":
                    self.problems[name] = say("error.motors_shaft")
            elif shaft not in self._values and shaft not in self.problems:
                self._values[shaft] = diameter = frame.shaft(speed)
                self.readings[name] = say("reading.frame", frame=frame.name, value=Symbol(FIELDS[shaft].symbol, diameter, "mm"))
                self._notes.append(say("reading.in_field", field=say(f"field.{shaft}"), reading=self.readings[name]))
                self._take_seat_of(frame.motors[0], shaft)

    def _fill_from_motor(self) -> None:
        values = self._values
        motor = self._catalog.motors.get(str(values.get("standard_motor")))
        if motor is None:
            return
        shaft = None if self._is_behind_gearbox else motor.shaft
        if shaft and values.get("shaft1", shaft) == shaft:
            self._take_seat_of(motor, "shaft1")
        if shaft and "shaft1" not in values and self._is_another_motor(motor):
            self._warnings.append(note(NoteKind.DOUBT, "warning.other_motor", frame=motor.frame, wants=("shaft1",)))
        if motor.speed and "speed" not in values:
            self._notes.append(say("stated.synchronous_speed", speed=Symbol("", motor.speed, "1/min")))
        for name, value in (("shaft1", shaft), ("power", motor.power), ("speed", motor.speed)):
            if value is not None and name not in self.problems:
                values.setdefault(name, value)

    def _is_another_motor(self, motor: Motor) -> bool:
        power, speed = self._number("power"), self._number("speed")
        is_stronger = bool(power and motor.power and power > motor.power)
        has_other_poles = bool(speed and motor.speed and not runs_at(speed, motor.speed))
        return is_stronger or has_other_poles or self._values.get("driver", "electric_motor") != "electric_motor"

    def _take_seat_of(self, motor: Motor, shaft: str) -> None:
        if motor.is_nema:
            self._inch_shafts.add(shaft)
        if motor.has_flat:
            self._flat_shafts.add(shaft)

    def _fill_multiples(self) -> None:
        if not self._multiples:
            return
        duty = Duty(self._catalog, dict(self._values))
        if not duty.has_torque:
            return
        ratio = duty.gearbox.ratio if duty.is_behind_gearbox else None
        nominal = duty.torque.value / (ratio.value if ratio else 1)
        for name, multiple in self._multiples.items():
            self._values[name] = value = multiple * (duty.torque.value if name == "load_shock" else nominal)
            self.readings[name] = say("reading.multiple", multiple=multiple, value=Symbol("", value, "Nm"))

    def _fill_size(self) -> None:
        values = self._values
        if "size" not in values or "series" in self.problems:
            return
        try:
            series, named = names.find_size(str(values["size"]), self._series or list(self._catalog.series.values()))
        except RefusalError as refusal:
            self.problems["size"] = refusal.text
            return
        self._series, self._size = [series], series.sizes[named.index]
        values |= {"series": series.id, "size": named.name}
        if named is not self._size and values.setdefault("element", named.printed("element")) != named.printed("element"):
            self.problems["element"] = say("error.not_together", field=say("field.size"), name="size")
