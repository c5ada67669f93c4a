"""Fields that are sound in themselves, and cannot hold together."""

from calc.duty.model import Duty
from calc.language.text import Text, say, shorten
from calc.quantities.power import torque_from
from calc.quantities.terms import Symbol, exceeds

Problems = dict[str, Text]  # by field
_LEAST_TORQUE_PER_LITRE = 8  # Nm: a mean pressure of 1 bar. Engines have 5 to 30.
_MOST_TWIST = 1  # rad, under the nominal torque; the softest rubber couplings have half of it
_USUAL_LITRES = 30  # an engine up to this size may give just a little of its power to the coupling


def refuse_contradictions(duty: Duty, problems: Problems) -> None:
    if duty.has_speed:
        _of_speeds_and_torques(duty, problems)
    if duty.has_torque:
        _of_the_displacement(duty, problems)
    _of_site_and_build(duty, problems)
    _of_the_train(duty, problems)
    if duty.is_behind_gearbox:
        _of_the_output_side(duty, problems)


def _of_speeds_and_torques(duty: Duty, problems: Problems) -> None:
    speed = duty.entered("speed") or duty.speed
    if exceeds(duty.low_speed.value, duty.speed.value):
        problems["min_speed"] = say("error.above_speed", speed=speed)
    if exceeds(duty.speed.value, duty.top_speed.value):
        problems["max_speed"] = say("error.below_speed", speed=speed)
    idle, lowest = duty.entered("idle_speed"), duty.entered("min_speed") or speed
    if idle and exceeds(idle.value, lowest.value):
        problems["idle_speed"] = say("error.above_lowest_speed", speed=lowest)
    for name in ("peak_torque", "short_circuit_torque"):
        if name in duty.values and duty.has_torque and exceeds(duty.torque.value, duty[name].value):
            nominal = duty.torque.value * float(duty.values[name]) / duty[name].value  # on the shaft that the peak is of
            problems[name] = say("error.below_nominal", torque=Symbol("", nominal, "Nm"))


def _of_the_displacement(duty: Duty, problems: Problems) -> None:
    """Data sheets give it in cm³ or in³ too, and a bare number is read as litres."""
    litres, speed = duty.get("displacement"), duty.entered("speed") or duty.speed
    if litres is None or "displacement" not in duty.bare or litres.value <= _USUAL_LITRES:
        return
    if torque_from(duty.power, speed.value) < _LEAST_TORQUE_PER_LITRE * litres.value:
        problems["displacement"] = say("error.not_litres", litres=Symbol("", litres.value, "l"))


def _of_site_and_build(duty: Duty, problems: Problems) -> None:
    values = duty.values
    if (
        "min_temperature" in values
        and "temperature" not in problems
        and duty.lowest_temperature.value > duty["temperature"].value
    ):
        problems["min_temperature"] = say("error.above_temperature", temperature=duty["temperature"])
    for name in ("spacer_length", "floating_length"):
        if name in values and "shaft_gap" in values:
            problems["shaft_gap"] = say("error.not_together", field=say(f"field.{name}"), name=name)
            problems[name] = say("error.not_together", field=say("field.shaft_gap"), name="shaft_gap")
    if values.get("arrangement") == "vertical" and values.get("orientation") == "horizontal":
        problems["orientation"] = say("error.not_together", field=say("choice.arrangement.vertical"), name="arrangement")


def _of_the_train(duty: Duty, problems: Problems) -> None:
    if (train := duty.train) is None:
        return
    for name in filter(duty.has, ("inertia1", "inertia2")):
        problems[name] = say("error.not_together", field=say("field.train"), name="train")
    if duty.is_behind_gearbox:
        problems["train"] = say("error.train_behind_gearbox")
    elif (duty.is_engine or duty.harmonics) and any(train.rows[place].reduction != 1 for place in train.driver):
        problems["train"] = say("train.engine_elsewhere")
    elif duty.has_torque:
        for row in train.main_line:
            if row.stiffness and duty.torque.value * row.reduction / row.stiffness > _MOST_TWIST:
                problems["train"] = say("train.too_soft", mass=shorten(row.name), stiffness=Symbol("", row.stiffness, "Nm/rad"))
                break


def _of_the_output_side(duty: Duty, problems: Problems) -> None:
    """What is the driver's cannot be behind a gearbox."""
    values = duty.values
    motor = duty.catalog.motors.get(str(values.get("standard_motor")))
    if motor and values.get("shaft1") == motor.shaft:
        problems["shaft1"] = say("error.motors_shaft")
    for name in ("sae", "excitation"):
        if name in values:
            problems[name] = say(f"error.{name}_behind_gearbox")
    if duty.gearbox.is_contradictory:
        found = Symbol("", float(values["speed"]) / float(values["ratio"]), "1/min")
        problems["output_speed"] = say("error.other_ratio", speed=found)
