"""What a duty leaves open and is most likely so: a full day, and the shaft of the standard motor."""

import dataclasses
from collections.abc import Mapping

from calc.catalog.drives import Motor
from calc.duty.model import Duty
from calc.duty.words.frames import runs_at, slips_from
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds

FULL_DAY = 24.0
_MOST_OVERSIZE = 1.5


def likely_motor(duty: Duty) -> Motor | None:
    """The motor whose shaft stands in for a driving shaft that was not given."""
    return None if duty.has("shaft1") else standard_motor(duty)


def standard_motor(duty: Duty) -> Motor | None:
    """The smallest motor that has the duty's power at its speed, unless that is far too large."""
    power = duty.get("power")
    if power is None or duty.value("driver") != "electric_motor" or duty.is_behind_gearbox:
        return None
    strong = [motor for motor in _motors_of_its_speed(duty) if motor.power and not exceeds(power.value, motor.power)]
    motor = min(strong, key=lambda motor: motor.power or 0, default=None)
    return motor if motor and not exceeds(motor.power or 0, _MOST_OVERSIZE * power.value) else None


def _motors_of_its_speed(duty: Duty) -> list[Motor]:
    """NEMA ones for a duty in hp or with an inch shaft, else IEC ones."""
    is_american = duty.is_in_horsepower or bool(duty.inch_shafts)
    motors = [motor for motor in duty.catalog.usual_motors if motor.is_nema == is_american]
    fits = slips_from if is_american else runs_at
    synchronous = max((each for each in {motor.speed for motor in motors} if each and fits(duty.speed.value, each)), default=None)
    return [motor for motor in motors if motor.speed == synchronous]


def likely_values(duty: Duty) -> dict[str, float]:
    """People order on a recommendation, so it closes these two gaps on the safe side."""
    motor = likely_motor(duty)
    return ({} if duty.has("hours") else {"hours": FULL_DAY}) | ({"shaft1": motor.shaft} if motor else {})


def assuming(duty: Duty, values: Mapping[str, float | str]) -> Duty:
    """The duty with further values. A `shaft1` among them is the standard motor's."""
    completed = dataclasses.replace(duty, values={**duty.values, **values})
    if "shaft1" in values and (motor := standard_motor(duty)):
        return completed.with_seat_of(motor)
    return completed


def assumed_in_a_link(given: Duty, assumed: Mapping[str, float]) -> dict[str, str]:
    """A motor's shaft is written as its standard has it, so that one in inches keeps its key."""
    values = {name: f"{value:g}" for name, value in assumed.items()}
    if "shaft1" in values and (motor := likely_motor(given)):
        values["shaft1"] = motor.shaft_text
    return values


def about_assumed(duty: Duty, assumed: Mapping[str, float]) -> list[Text]:
    motor = standard_motor(duty) if "shaft1" in assumed else None
    shaft = [say("assumed.motor_shaft", shaft=Symbol("", motor.shaft, "mm"), frame=motor.frame)] if motor else []
    return [*shaft, *([say("assumed.full_day")] if "hours" in assumed else [])]
