"""A coupling in the place of an old one: the room that there is, and the old rating."""

from collections.abc import Iterator

from calc.catalog.model import Series, Size
from calc.checks.case import UnknownTorqueError
from calc.checks.record import OUR_RULE, Check, compare
from calc.duty.fields import REPLACEMENT_FIELDS
from calc.duty.gearbox import SLOWEST_MOTOR
from calc.duty.model import Duty
from calc.geometry.shape import Shape
from calc.language.text import say
from calc.methods import METHODS
from calc.methods.base import Method
from calc.quantities.terms import Symbol
from calc.sizing.completion import with_values

# The makers' methods ask for these, although no factor counts where only a rating is matched.
_MILDEST: dict[str, float | str] = {"load_class": "G", "k1": 1.0, "shock_group": 1.0, "service_factor": 1.0, "hours": 24.0}
_USUAL_CYLINDERS = 6.0
NOT_THE_DUTY = Check("duty", "consult", OUR_RULE, why=say("why.like_for_like"), wants=("power", "application"))


def lacks_its_ratio(duty: Duty) -> bool:
    """A geared motor of which only the motor's speed is known."""
    if duty.has_gearbox or duty.assumes_nothing or duty.is_like_for_like:
        return False
    return duty.has_geared_motor and duty.speed.value >= SLOWEST_MOTOR


def method_for(series: Series, duty: Duty) -> Method:
    """Raises `IncompleteError` or `NoFactorError` if no size can be judged."""
    if lacks_its_ratio(duty):
        raise UnknownTorqueError("no_factor.geared_motor", speed=duty.speed)
    if not duty.is_like_for_like:
        return METHODS[series.family.method](series, duty)
    # A maker's input that tells variants apart is still to be chosen.
    columns = {name for table in series.tables for name in table.columns}
    questions = series.family.rules.questions if series.family.rules else {}
    own = {each.fields[0]: next(iter(each.input.choices)) for name, each in questions.items() if name not in columns}
    stand_ins = _MILDEST | own
    if duty.is_engine:
        stand_ins["cylinders"] = _USUAL_CYLINDERS
    method = METHODS[series.family.method](
        series, with_values(duty, {name: value for name, value in stand_ins.items() if duty.value(name) is None})
    )
    method.demand = method.demand._replace(torque=duty["replaces_rating"], factor=1)
    return method


def rating_checks(method: Method, size: Size) -> Iterator[Check]:
    """The first is the result's main check of torque."""
    duty, rating = method.duty, method.rating(size)
    if not duty.is_like_for_like:
        yield compare("torque", method.demand.torque, method.torque_relation, rating)
    if old := duty.get("replaces_rating"):
        yield compare("replaces_rating", old, "≤", rating)


def room_checks(duty: Duty, shape: Shape) -> Iterator[Check]:
    for field, dimension in (("max_diameter", shape.outer_diameter), ("max_length", shape.length)):
        if room := duty.get(field):
            yield (
                compare(field, room, "≥", dimension)
                if dimension
                else Check(field, "consult", OUR_RULE, room, why=say("why.no_outline"))
            )


def differences(method: Method, size: Size) -> dict[str, Symbol]:
    """The size's figures less the old coupling's, as far as both are known."""
    duty, shape = method.duty, method.build(size).shape()
    if not any(map(duty.get, REPLACEMENT_FIELDS)):
        return {}
    pairs = {
        "diameter": (shape.outer_diameter, duty.get("max_diameter")),
        "length": (shape.length, duty.get("max_length")),
        "gap": (shape.gap, duty.get("shaft_gap")),
        "rating": (method.rating(size), duty.get("replaces_rating")),
    }
    return {name: Symbol("", round(new.value - old.value, 2), old.unit) for name, (new, old) in pairs.items() if new and old}
