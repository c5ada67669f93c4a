"""What follows from several fields together, once each has been read."""

from calc.duty.model import Duty
from calc.duty.words.drivers import Driver, first_supply
from calc.duty.words.frames import Frame
from calc.duty.words.markings import Marking, strictest
from calc.language.text import Text, say, shorten
from calc.quantities.terms import Symbol


class Completion:
    """Collects what one field's text says about others, and then fills them in."""

    def __init__(self, duty: Duty, problems: dict[str, Text], readings: dict[str, Text]) -> None:
        self._duty, self._values, self._problems, self._readings = duty, duty.values, problems, readings
        self.markings: list[Marking] = []
        self.mentioned_markings: dict[str, tuple[str, Marking]] = {}  # by the field among whose words one stands, with its text
        self.drivers: dict[str, tuple[str, Driver]] = {}  # likewise
        self.temperatures: list[float] = []  # the ends of ranges
        self.frames: dict[str, Frame] = {}

    def fill(self) -> None:
        self._fill_atex()
        self._fill_temperatures()
        self._fill_driver()
        if self.markings:
            self._duty.traits.discard("zone")  # the question that "explosion-proof" raises is answered
        self._fill_speed()
        self._fill_from_frames()
        self._fill_from_motor()
        self._fill_multiples()

    def _number(self, name: str) -> float | None:
        return float(self._values[name]) if name in self._values else None

    def _fill_driver(self) -> None:
        """The driver's own field wins over the machine's name, and that over a flywheel."""
        duty, values = self._duty, self._values
        text, mentioned = self.drivers.get("application", ("", None))
        if mentioned and mentioned.kind and "driver" not in self._problems:
            label, is_given = duty.fields["driver"].label_of(mentioned.kind), "driver" in values
            if values.setdefault("driver", mentioned.kind) != mentioned.kind:
                duty.warnings.append(say("warning.other_driver", text=shorten(text), driver=label, given=duty.shown("driver")))
                del self.drivers["application"]
            elif not is_given and mentioned.kind != duty.fields["driver"].default:
                duty.notes.append(say("stated.driver_from", text=shorten(text), driver=label))
        if "driver" not in values and "driver" not in self._problems:
            self._take_an_engine()
        for field, (_, driver) in self.drivers.items():
            duty.traits |= driver.traits
            self._take_implied(driver, field)

    def _take_an_engine(self) -> None:
        train = self._duty.train
        if "sae" in self._values or (train and any(row.is_engine for row in train.rows)):
            self._values["driver"] = "engine"
            self._duty.notes.append(say("stated.flywheel_engine" if "sae" in self._values else "stated.train_engine"))

    def _take_implied(self, driver: Driver, source: str) -> None:
        values = self._values
        for name, value in driver.implied.items():
            if name == "supply":
                values[name] = first_supply([value, values.get(name)]) or value
            elif name == "fuel":
                # A machine's name may speak of the gas that it handles, and a maker may have an input of this name.
                if not self._duty.fields[name].title and (source == "driver" or "driver" not in self.drivers):
                    values.setdefault(name, value)
            elif values.setdefault(name, value) != value and source == "driver":
                self._problems[name] = say("error.not_together", field=say("field.driver"), name="driver")

    def _take_mentioned_markings(self) -> None:
        """A motor's marking counts only for want of the site's. A machine's zone gives way only to a stated safe area."""
        is_safe = any(not marking.values for marking in self.markings)
        for field in ("application", "driver"):
            text, marking = self.mentioned_markings.get(field, ("", None))
            if marking and not is_safe and not (field == "driver" and self.markings):
                self.markings.append(marking)
                self._duty.notes.append(say("stated.marking_from", text=shorten(text), value=[*marking.values.values()]))

    def _fill_atex(self) -> None:
        self._take_mentioned_markings()
        for name in dict.fromkeys(name for marking in self.markings for name in marking.values):
            stated = sorted({marking.values[name] for marking in self.markings if name in marking.values})
            self._values[name] = strictest(name, stated)
            if len(stated) > 1:
                self._duty.warnings.append(
                    say("warning.stricter", field=say(f"field.{name}"), stated=stated, value=self._values[name])
                )
        self._duty.surface_temperature = min(filter(None, (each.surface for each in self.markings)), default=None)
        self._duty.warnings += filter(None, (each.warning for each in self.markings))

    def _fill_temperatures(self) -> None:
        if not self.temperatures:
            return
        for name, strict in (("temperature", max), ("min_temperature", min)):
            end, given = strict(self.temperatures), self._number(name)
            self._values[name] = value = end if given is None else strict(end, given)
            if given not in (None, end):
                stated = [Symbol("", each, "°C") for each in (end, given) if each is not None]
                self._duty.warnings.append(
                    say("warning.stricter", field=say(f"field.{name}"), stated=stated, value=Symbol("", value, "°C"))
                )

    def _fill_speed(self) -> None:
        ratio, output = self._number("ratio"), self._number("output_speed")
        has_motor = "standard_motor" in self._values and self._duty.catalog.motors[str(self._values["standard_motor"])].speed
        if ratio and output and not has_motor and "speed" not in self._problems:
            self._values.setdefault("speed", ratio * output)

    def _fill_from_frames(self) -> None:
        duty, speed = self._duty, self._number("speed")
        for name, frame in sorted(self.frames.items()):
            motor = frame.motor(speed, self._number("power")) if name == "standard_motor" else None
            shaft = "shaft1" if name == "standard_motor" else name
            if motor:
                self._values[name] = motor.key
                if motor.power and "power" not in self._values:
                    duty.notes.append(say("stated.frame_power", frame=frame.name, power=Symbol("", motor.power, "kW")))
            elif duty.is_behind_gearbox and shaft == "shaft1":
                if name == "shaft1":
                    self._problems[name] = say("error.motors_shaft")
            elif shaft not in self._values and shaft not in self._problems:
                self._values[shaft] = frame.shaft(speed)
                self._readings[name] = say("reading.frame", frame=frame.name, value=duty.entered(shaft))
                duty.notes.append(say("reading.in_field", field=say(f"field.{shaft}"), reading=self._readings[name]))
                duty.take_seat_of(frame.motors[0], shaft)

    def _fill_from_motor(self) -> None:
        values = self._values
        motor = self._duty.catalog.motors.get(str(values.get("standard_motor")))
        if motor is None:
            return
        shaft = None if self._duty.is_behind_gearbox else motor.shaft
        if shaft and values.get("shaft1", shaft) == shaft:
            self._duty.take_seat_of(motor, "shaft1")
        for name, value in (("shaft1", shaft), ("power", motor.power), ("speed", motor.speed)):
            if value is not None and name not in self._problems:
                values.setdefault(name, value)

    def _fill_multiples(self) -> None:
        duty = self._duty
        if not duty.multiples or not duty.has_torque:
            return
        # A copy, since a duty keeps what it has once worked out.
        copy = Duty(duty.catalog, duty.values)
        ratio = copy.gearbox.ratio if copy.is_behind_gearbox else None
        nominal = copy.torque.value / (ratio.value if ratio else 1)
        for name, multiple in duty.multiples.items():
            duty.values[name] = value = multiple * (copy.torque.value if name == "load_shock" else nominal)
            self._readings[name] = say("reading.multiple", multiple=multiple, value=Symbol("", value, "Nm"))
