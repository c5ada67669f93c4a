"""A brake drum or disc on the coupling."""

from collections.abc import Iterator
from dataclasses import replace

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check, compare
from calc.language.text import Text, say
from calc.quantities.terms import Symbol

_USUAL_RIM_SPEED = Symbol("v_max", 35, "m/s", source=OUR_RULE)


def rim_speed(diameter: Symbol, speed: Symbol) -> Symbol:
    """v = d n / 19 100 in m/s, from mm and 1/min.

    >>> round(rim_speed(Symbol("H", 400), Symbol("n", 1490)).value, 1)
    31.2
    """
    return (diameter * speed / 19_100).named("v", "m/s", why=say("step.rim_speed"))


def brake_checks(case: Case, offered: list[Symbol], speed: Symbol | None) -> Iterator[Check]:
    """`offered` has the nominal diameters that the size is made with; `speed` is that of the rim."""
    given, most = case.duty.get("brake_diameter"), case.duty.get("max_rim_speed")
    if speed and most:
        yield replace(compare("rim_speed", speed, "≤", most), source=case.source)
    elif speed:
        why, assumes = say("why.rim_speed", limit=_USUAL_RIM_SPEED), say("assumed.rim_speed", limit=_USUAL_RIM_SPEED)
        check = compare("rim_speed", speed, "≤", _USUAL_RIM_SPEED, otherwise="consult", why=why, assumes=assumes)
        yield replace(check, wants=("max_rim_speed",))
    if not offered:
        yield Check("brake_diameter", "consult", case.source, given, why=say("why.no_brake_printed"))
        return
    source = offered[0].source or case.source
    if given is None:
        yield Check("brake_diameter", "consult", source, why=say("why.no_brake", diameters=offered), wants=("brake_diameter",))
        return
    nearest = min(offered, key=lambda diameter: abs(diameter.value - given.value))
    other = None if nearest.value == given.value else say("why.brake_diameter", diameters=offered)
    yield Check("brake_diameter", "consult" if other else "pass", source, given, nearest, "≈", other, step="change")


def brake_notes(case: Case) -> Iterator[Text]:
    yield say("note.brake_offsets")
    if not case.duty.has("peak_torque"):
        yield say("note.braking_torque")
