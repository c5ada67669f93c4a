"""What is allowed in a duty, but probably not meant. A doubt keeps every size from being `ok`; the rest is only said."""

from collections.abc import Iterator

from calc.catalog.model import Series
from calc.checks.pulsation import has_piston_machine
from calc.checks.record import OUR_RULE, Check
from calc.checks.requirements import REQUIREMENTS
from calc.duty.fields import ENGINE_FIELDS
from calc.duty.model import Duty
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.quantities.power import torque_from
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.field_use import fields_read, is_for_some_series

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
    yield from duty.warnings
    yield from _doubts(duty)
    yield from _power_against_torque(duty)
    yield from _unread(duty, compared)


def doubt_checks(duty: Duty) -> Iterator[Check]:
    for text in (*duty.warnings, *_doubts(duty)):
        if text.kind is NoteKind.DOUBT:
            wants = text.values.get("wants")
            yield Check("input", "consult", OUR_RULE, why=text, wants=wants if isinstance(wants, tuple) else ())


def _doubts(duty: Duty) -> Iterator[Text]:
    # Data sheets give shocks as multiples of the nominal torque, and a bare number is read as Nm.
    for name in ("start_torque", "load_shock"):
        given = duty.get(name)
        if given and name in duty.bare and exceeds(_LEAST_SHOCK * duty.torque.value, given.value):
            yield note(NoteKind.DOUBT, f"warning.{name}", given=given, torque=duty.torque)
    absorbed, power = duty.get("absorbed_power"), duty.get("power")
    if absorbed and power and exceeds(absorbed.value, power.value):
        yield note(NoteKind.DOUBT, "warning.above_rating", absorbed=absorbed, power=power)
    if name := _of_an_unnamed_engine(duty):
        yield note(NoteKind.DOUBT, "warning.engine_meant", field=duty.fields[name].label, wants=("driver",))


def _of_an_unnamed_engine(duty: Duty) -> str:
    """The first of an engine's fields in a duty that would be sized for an electric motor. A piston machine has cylinders too."""
    if duty.has("driver") or has_piston_machine(duty):
        return ""
    return next((name for name in ENGINE_FIELDS if duty.has(name)), "")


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


def _is_read(name: str, compared: list[Series]) -> bool:
    return any(name in fields_read(series) for series in compared)


def _named(duty: Duty, name: str) -> Text:
    return say("result.field", label=duty.fields[name].label, name=name)


def _unread(duty: Duty, compared: list[Series]) -> Iterator[Text]:
    for name in filter(duty.states, duty.values):
        # A requirement without a rule is a check of its own, and every rating holds for a full day.
        if name in REQUIREMENTS or (name == "hours" and duty.values[name] == 24):
            continue
        if is_for_some_series(name, duty.catalog) and not _is_read(name, compared):
            yield say("warning.unread", field=_named(duty, name))
        elif not duty.fields[name].title:
            yield from _without_its_context(duty, name, compared)


def _without_its_context(duty: Duty, name: str, compared: list[Series]) -> Iterator[Text]:
    if name in ENGINE_FIELDS and not duty.is_engine:
        if not _of_an_unnamed_engine(duty):
            yield say("warning.only_for_engines", field=_named(duty, name))
    elif name == "supply" and duty.value("driver") != "electric_motor":
        yield say("warning.only_for_motors", field=_named(duty, name))
    elif name in _COMPANIONS and not any(map(duty.has, _COMPANIONS[name])):
        first = _COMPANIONS[name][0]
        other = say("result.field", label=say(f"field.{first}"), name=first)
        hint = say("warning.shock_group_meant") if name == "shock_factor" and _is_read("shock_group", compared) else ""
        yield say("warning.needs_companion", field=_named(duty, name), other=other, hint=hint)
