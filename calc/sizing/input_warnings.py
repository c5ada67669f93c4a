"""What is allowed in a duty, but probably not meant."""

from collections.abc import Iterator

from calc.catalog.model import Series
from calc.checks.requirements import REQUIREMENTS
from calc.checks.shafts import shear_stress
from calc.duty.fields import ENGINE_FIELDS
from calc.duty.model import Duty
from calc.duty.words.frames import is_a_motors_speed, runs_at
from calc.language.text import Text, say
from calc.quantities.power import torque_from
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.field_use import fields_read_by, is_for_some_series
from calc.sizing.likely_values import FULL_DAY

_USUAL_SHEAR = 125  # N/mm² from the nominal torque alone
_DISAGREEMENT = 0.2
_LEAST_EFFICIENCY = 0.4  # of a worm gear
_LEAST_SHOCK = 0.2  # of the nominal torque
# Fields that count only together with one of some others.
_COMPANIONS = {
    "shock_factor": ("start_torque", "load_shock"),
    "start_load": ("start_torque",),
    "vibratory_frequency": ("vibratory_torque",),
    "excitation_side": ("inertia1", "train"),
    "max_rim_speed": ("brake_diameter",),
    "stiffness": ("inertia1", "train"),
    "damping": ("inertia1", "train"),
}


def warnings_about(duty: Duty, compared: list[Series]) -> Iterator[Text]:
    yield from _about_the_motor(duty)
    if "geared" in duty.traits and not duty.has_gearbox and is_a_motors_speed(duty.speed.value):
        yield say("warning.which_side", speed=duty.speed)
    yield from _power_against_torque(duty)
    yield from implausible_shocks(duty)
    for name in ("shaft1", "shaft2"):
        shaft = duty.get(name)
        if shaft and not duty.is_like_for_like and exceeds((stress := shear_stress(duty.torque, shaft)).value, _USUAL_SHEAR):
            yield say("warning.stressed_shaft", field=say(f"field.{name}"), diameter=shaft, torque=duty.torque, stress=stress)
    yield from _unread(duty, fields_read_by(compared))


def implausible_shocks(duty: Duty) -> Iterator[Text]:
    """Data sheets give them as multiples of the nominal torque, and a bare number is read as Nm."""
    for name in ("start_torque", "load_shock"):
        given = duty.get(name)
        if given and name in duty.bare and exceeds(_LEAST_SHOCK * duty.torque.value, given.value):
            yield say(f"warning.{name}", given=given, torque=duty.torque)


def _about_the_motor(duty: Duty) -> Iterator[Text]:
    motor = duty.catalog.motors.get(str(duty.values.get("standard_motor")))
    speed, power = duty.entered("speed"), duty.entered("power")
    if motor is None or speed is None:
        return
    other_power = motor.power is not None and power is not None and power.value > motor.power
    other_speed = motor.speed is not None and not runs_at(speed.value, motor.speed)
    if other_power or other_speed or duty.value("driver") != "electric_motor":
        yield say("warning.other_motor", frame=motor.frame)
    elif speed.value == motor.speed:
        yield say("warning.synchronous_speed", speed=speed)


def _power_against_torque(duty: Duty) -> Iterator[Text]:
    power, speed, torque = duty.entered("power"), duty.entered("speed"), duty.entered("torque")
    if power and speed and torque:
        from_power = Symbol("", torque_from(power.value, speed.value), "Nm")
        if exceeds(abs(torque.value / from_power.value - 1), _DISAGREEMENT) and not _is_the_output_torque(duty):
            yield say("warning.power_and_torque", power=power, speed=speed, from_power=from_power, torque=torque)


def _is_the_output_torque(duty: Duty) -> bool:
    """As on a geared motor's plate: what is left of the motor's power at the output shaft."""
    lossless = torque_from(duty["power"].value, duty.speed.value)
    return duty.is_behind_gearbox and _LEAST_EFFICIENCY <= duty["torque"].value / lossless <= 1 + _DISAGREEMENT


def _unread(duty: Duty, read: set[str]) -> Iterator[Text]:
    for name in filter(duty.has, duty.values):
        field = say("result.field", label=duty.fields[name].label, name=name)
        # A requirement without a rule is a check of its own, and every rating holds for a full day.
        if name in REQUIREMENTS or (name == "hours" and duty.values[name] == FULL_DAY):
            continue
        if is_for_some_series(name, duty.catalog) and name not in read:
            yield say("warning.unread", field=field)
        elif not duty.fields[name].title:
            yield from _without_its_context(duty, name, field, read)


def _without_its_context(duty: Duty, name: str, field: Text, read: set[str]) -> Iterator[Text]:
    if name in ENGINE_FIELDS and not duty.is_engine:
        yield say("warning.only_for_engines", field=field)
    elif name == "supply" and duty.value("driver") != "electric_motor":
        yield say("warning.only_for_motors", field=field)
    elif name in _COMPANIONS and not any(map(duty.has, _COMPANIONS[name])):
        first = _COMPANIONS[name][0]
        other = say("result.field", label=say(f"field.{first}"), name=first)
        hint = say("warning.shock_group_meant") if name == "shock_factor" and "shock_group" in read else ""
        yield say("warning.needs_companion", field=field, other=other, hint=hint)
