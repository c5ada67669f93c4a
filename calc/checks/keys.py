"""The key between shaft and hub: a screening after DIN 6892, method C. It never fails a size."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc.catalog.model import Row
from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check, compare
from calc.duty.model import Duty
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.quantities.terms import Symbol, Term, exceeds, larger, smaller

_SCREENING = say("source.keys")
_APPLICATION_FACTOR = 1.5
_TWO_KEYS = 1.5  # the second never carries its full share
_BEARING_LENGTH = 1.3  # times the diameter: a longer key carries no more


def _material(name: str, pressure: float) -> tuple[Symbol, Text]:
    limit = Symbol("p_perm", pressure, "N/mm²", source=_SCREENING)
    return limit, say(f"assumed.key_{name}", limit=limit)


_STEEL, _GREY_IRON = _material("steel", 270), _material("grey_iron", 200)


def _row_for(duty: Duty, table: str, diameter: float) -> Row | None:
    for row in duty.catalog.standards.tables[table].rows:
        if diameter <= (row.values["up_to"] or 0) + 1e-6:
            return row if diameter > (row.values["over"] or 0) + 1e-6 else None
    return None


def metric_key(duty: Duty, diameter: float) -> Row | None:
    return _row_for(duty, "keys", diameter)


def inch_key(duty: Duty, field: str) -> Symbol | None:
    """The side of the square key, for a shaft that was given in inches."""
    row = _row_for(duty, "inch-keys", duty[field].value) if field in duty.inch_shafts - duty.flat_shafts else None
    return row.need("b", "b") if row else None


class Hub(NamedTuple):
    length: Symbol | None
    is_steel: bool
    is_bushed: bool = False  # a taper bush has one keyway, and its key is as long as the bush
    bush: str = ""  # its number, where the catalogue prints one


def key_checks(case: Case, hub_on: Callable[[str], Hub]) -> Iterator[Check]:
    """p = 2 T_k / (d (h − t1) l), for each shaft that is given and has a key in DIN 6885-1."""
    joint = case.duty.value("joint")
    if joint == "verified":
        return
    for field in case.shafts:
        if seat := _seat(case.duty, field):
            yield _screen(field, seat, hub_on(field), joint == "two_keys")


class _Seat(NamedTuple):
    """What does not depend on the hub."""

    shaft: Symbol
    width: Symbol
    longest: Term
    moment: Term  # 2 T_k, in Nmm
    section: Term  # d (h − t1)


@lru_cache(maxsize=8)  # every series screens the same two shafts
def _seat(duty: Duty, field: str) -> _Seat | None:
    shaft = duty.get(field)
    key = metric_key(duty, shaft.value) if shaft else None
    if shaft is None or key is None or field in duty.flat_shafts:
        return None
    usual, peak = _APPLICATION_FACTOR * duty.torque, duty.get("peak_torque")
    torque = (larger(usual, peak) if peak else usual).named("T_k", "Nm", why=say("step.key_torque"))
    flank = key.need("h", "h") - key.need("t1", "t_1")
    if (square := inch_key(duty, field)) and square.value / 2 < flank.value:
        flank = square / 2
    return _Seat(shaft, key.need("b", "b"), _BEARING_LENGTH * shaft, 2000 * torque, shaft * flank)


def _screen(field: str, seat: _Seat, hub: Hub, may_have_two: bool) -> Check:
    id, (limit, assumes) = f"key_{field}", _STEEL if hub.is_steel else _GREY_IRON
    if hub.length and not hub.is_bushed and not exceeds(hub.length.value, seat.width.value):
        return Check(id, "consult", _SCREENING, why=say("why.key"))
    length = smaller(seat.longest, hub.length if hub.is_bushed else hub.length - seat.width) if hub.length else seat.shaft
    pressure = (seat.moment / (seat.section * length)).named(f"p_{field[-1]}", "N/mm²", why=say("step.key_pressure"))
    if not exceeds(pressure.value, limit.value):
        return Check(id, "pass", _SCREENING, pressure, limit, assumes=assumes)
    if hub.is_bushed:
        return Check(id, "consult", _SCREENING, pressure, limit, why=say("why.bush"), assumes=assumes)
    with_two = (_TWO_KEYS * limit).named("p_perm,2", "N/mm²", why=say("step.two_keys"))
    check = compare(id, pressure, "≤", with_two, otherwise="consult", why=say("why.key"), assumes=assumes)
    if check.status != "pass":
        return check
    if may_have_two:
        return replace(check, why=note(NoteKind.TWO_KEYS, "why.two_keys", shaft=seat.shaft))
    # The shaft exists, and mostly has one keyway.
    why = note(NoteKind.TWO_KEYS, "why.second_key", shaft=seat.shaft)
    return Check(id, "consult", _SCREENING, pressure, limit, why=why, assumes=assumes, wants=("joint",))


def inch_keyways(case: Case, bores: list[Check]) -> Iterator[Check]:
    """Metric largest bores rest on DIN 6885's keyway, and half a square key cuts deeper."""
    duty = case.duty
    for check in bores:
        largest, square = check.limit, inch_key(duty, check.id)
        if square and largest and check.status == "pass" and not _prints_inch_bores(case):
            key = metric_key(duty, largest.value)
            top = (duty[check.id] + square / 2).named(f"d_N{check.id[-1]}", "mm", why=say("step.inch_keyway"))
            limit = (largest + key.need("t2", "t_2")).named("d_N,max", "mm", why=say("step.metric_keyway")) if key else largest
            why = say("why.inch_keyway")
            yield replace(compare(f"keyway_{check.id}", top, "≤", limit, otherwise="consult", why=why), source=OUR_RULE)


def _prints_inch_bores(case: Case) -> bool:
    columns = (table.columns.get("bore_max") for table in case.series.tables)
    return any(column and column.unit.casefold().startswith(("in", '"', "zoll")) for column in columns)


def needs_two_keys(check: Check | None) -> bool:
    """Whether or not the user has agreed to them."""
    return check is not None and check.why is not None and check.why.kind is NoteKind.TWO_KEYS
