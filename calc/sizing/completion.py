"""The duty completed: what it leaves open is taken on the safe side, once, before any series sees it."""

from collections.abc import Mapping
from dataclasses import replace

from calc.catalog.drives import Motor
from calc.duty.model import Duty
from calc.duty.words.frames import runs_at, slips_from
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds

_FULL_DAY = 24.0
_MOST_OVERSIZE = 1.5  # of the standard motor's rating over the power
_MOTOR_RESERVE = 1.15  # of its rating over the absorbed power


def completed(stated: Duty) -> Duty:
    """Each step may rest on the one before: the shaft follows from the power."""
    if stated.assumes_nothing:
        return stated
    duty = replace(stated, as_stated=stated)
    if duty.has("absorbed_power") and not duty.has("power"):
        duty = _with_a_rating(duty)
    if not duty.has("shaft1") and (motor := standard_motor(duty)):
        about = say("assumed.standard_shaft", shaft=Symbol("", motor.shaft, "mm"), frame=motor.frame)
        duty = _assuming(duty, "shaft1", motor.shaft, about).with_seat_of(motor)
    if not duty.has("hours"):
        duty = _assuming(duty, "hours", _FULL_DAY, say("assumed.full_day"))
    if duty.is_engine and "fire" in duty.traits and not duty.has("misfire"):
        duty = _assuming(duty, "misfire", "run", say("assumed.fire_pump"))
    return duty


def with_values(duty: Duty, values: Mapping[str, float | str]) -> Duty:
    return replace(duty, values={**duty.values, **values})


def _assuming(duty: Duty, field: str, value: float | str, about: Text) -> Duty:
    return replace(duty, values={**duty.values, field: value}, assumed={**duty.assumed, field: about})


def _with_a_rating(duty: Duty) -> Duty:
    """The coupling must carry what the driver can give, which is more than the machine takes."""
    absorbed = duty["absorbed_power"]
    least = _MOTOR_RESERVE * absorbed.value
    ratings = (motor.power for motor in _usual_motors(duty) if motor.power and not exceeds(least, motor.power))
    rating = min(ratings, default=least)
    if exceeds(rating, _MOST_OVERSIZE**2 * least):
        rating = least  # far below the table
    rated = _assuming(duty, "power", rating, say("assumed.rating", power=Symbol("", rating, "kW"), absorbed=absorbed))
    growth = rated.torque.value / duty.torque.value
    return with_values(rated, {name: growth * float(duty.values[name]) for name in duty.multiples})


def standard_motor(duty: Duty) -> Motor | None:
    """The smallest motor that has the duty's power at its speed, unless that is far too large."""
    power = duty.get("power")
    if power is None or duty.value("driver") != "electric_motor" or duty.is_behind_gearbox or duty.has_geared_motor:
        return None
    strong = [motor for motor in _motors_of_its_speed(duty) if motor.power and not exceeds(power.value, motor.power)]
    motor = min(strong, key=lambda motor: motor.power or 0, default=None)
    return motor if motor and not exceeds(motor.power or 0, _MOST_OVERSIZE * power.value) else None


def _is_american(duty: Duty) -> bool:
    return duty.is_in_horsepower or bool(duty.inch_shafts)


def _usual_motors(duty: Duty) -> list[Motor]:
    is_american = _is_american(duty)
    return [motor for motor in duty.catalog.usual_motors if motor.is_nema == is_american]


def _motors_of_its_speed(duty: Duty) -> list[Motor]:
    motors, fits = _usual_motors(duty), slips_from if _is_american(duty) else runs_at
    synchronous = max((each for each in {motor.speed for motor in motors} if each and fits(duty.speed.value, each)), default=None)
    return [motor for motor in motors if motor.speed == synchronous]
