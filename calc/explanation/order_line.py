"""The order line: the designation, with all that the maker would otherwise ask back."""

from collections.abc import Iterator
from dataclasses import replace
from math import gcd, pi

from calc.checks.keys import inch_key, metric_key, needs_two_keys
from calc.checks.requirements import REQUIREMENTS
from calc.duty.fields import ATEX_FIELDS
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.power import TORQUE_PER_POWER
from calc.quantities.terms import Symbol, exceeds
from calc.quantities.wording import Wording
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

_INCH = 25.4
_BALANCE_ABOVE = 30  # m/s
_BALANCE_GRADE = 6.3  # mm/s


def order_line(outcome: Outcome, words: Wording) -> str | None:
    """In the catalogue's units whatever the reader's, and with plain spaces, since it is pasted into other programs."""
    trial = outcome.chosen
    if trial is None or not outcome.is_usable:
        return None
    parts = [f"{outcome.series.family.maker} {outcome.designation}", *_hubs(outcome, trial), *_details(trial)]
    ungrouped = Wording(replace(words.language, grouping=""))
    return "; ".join(map(ungrouped, parts)).replace("\xa0", " ").replace("\u202f", "")


def _hubs(outcome: Outcome, trial: Trial) -> Iterator[Text]:
    shafts = trial.method.case.shafts
    for field in shafts:
        bore = _bore(trial, field)
        hub = say("order.hub" if len(shafts) > 1 else "order.only_hub", number=field[-1], bore=bore)
        yield say("order.to_confirm", what=hub) if field in outcome.assumed or _awaits_second_key(trial, field) else hub


def _awaits_second_key(trial: Trial, field: str) -> bool:
    return needs_two_keys(trial.check(f"key_{field}")) and not trial.passes(f"key_{field}")


def _bore(trial: Trial, field: str) -> Text:
    duty, hub = trial.method.duty, trial.build.hub_on(field)
    if not duty.has(field):
        if hub.bush:
            return say("order.for_bush", bush=hub.bush)
        return say("order.without_bush" if hub.is_bushed else "order.pilot_bored")
    is_inch, screening = field in duty.inch_shafts, trial.check(f"key_{field}")
    size = in_inches(duty[field].value) if is_inch else float(duty[field].value)
    diameter = say("order.inches", size=size) if is_inch else size
    if hub.is_bushed:
        return say("order.numbered_bush", bush=hub.bush, diameter=diameter) if hub.bush else say("order.bush", diameter=diameter)
    if duty.value("joint") == "verified":
        return say("order.own_joint", diameter=diameter)
    if screening and screening.status == "consult" and not needs_two_keys(screening):
        return say("order.shrink_fit", diameter=diameter)
    bore = say("order.inch_bore" if is_inch else "order.bore", diameter=size)
    return say("order.flat", bore=bore) if field in duty.flat_shafts else _with_keyway(bore, trial, field)


def _with_keyway(bore: Text, trial: Trial, field: str) -> Text:
    duty = trial.method.duty
    has_two = needs_two_keys(trial.check(f"key_{field}")) and trial.passes(f"key_{field}")
    keyway = say("order.two_keyways" if has_two else "order.keyway")
    if square := inch_key(duty, field):
        return say("order.inch_keyed", bore=bore, keyway=keyway, width=in_inches(square.value), depth=in_inches(square.value / 2))
    if field not in duty.inch_shafts and (key := metric_key(duty, duty[field].value)):
        return say("order.keyed", bore=bore, keyway=keyway, width=key.need("b").value, fit="P9" if _reverses(trial) else "JS9")
    return say("order.no_key", bore=bore)


def in_inches(millimetres: float) -> str | float:
    """As a fraction, where it is one of those on a rule.

    >>> [in_inches(size) for size in (60.325, 50.8, 7.9375, 30.48)]
    ['2 3/8', '2', '5/16', 1.2]
    """
    inches = millimetres / _INCH
    parts = round(inches * 64)
    if abs(parts / 64 - inches) > 1e-4:
        return round(inches, 4)
    whole, rest = divmod(parts, 64)
    fraction = f"{rest // gcd(rest, 64)}/{64 // gcd(rest, 64)}" if rest else ""
    return f"{whole or ''} {fraction}".strip()


def _reverses(trial: Trial) -> bool:
    duty = trial.method.duty
    amplitudes = [duty.values.get("vibratory_torque"), trial.analysis.nominal_peak("torque") if trial.analysis else None]
    swings = any(isinstance(amplitude, float | int) and exceeds(amplitude, duty.torque.value) for amplitude in amplitudes)
    return swings or "reversing" in duty.traits


def _details(trial: Trial) -> Iterator[Text]:
    duty, case = trial.method.duty, trial.method.case
    yield from trial.build.order_details()
    for name in REQUIREMENTS:
        if duty.states(name) and not case.takes(name):
            yield say("order.asked", label=duty.fields[name].label, value=duty.shown(name))
    if trial.check("bush") and not case.series.takes_bushes:
        yield say("order.bushes_asked")
    if trial.check("api") and case.series.family.kind in duty.catalog.needs["api"].kinds:
        yield say("order.api")
    if duty.is_vertical:
        yield say("order.vertical")
    if asked := _atex(duty):
        printed = trial.build.facts().get("atex_marking") if trial.passes("atex") else None
        yield say("order.atex_marked" if printed else "order.atex", asked=asked, marking=printed)
    if balancing(trial):
        yield say("order.balanced", speed=duty.top_speed)


def _atex(duty: Duty) -> str:
    values = {name: str(duty.values[name]) for name in ATEX_FIELDS if duty.has(name)}
    if duty.surface_temperature:
        is_for_dust_alone = "G" not in values.get("atex_category", "")
        values["atex_class"] = f"{'' if is_for_dust_alone else values['atex_class']} T{duty.surface_temperature:g} °C".strip()
    stated = " ".join(values.values())
    return f"II {stated}" if duty.has("atex_category") else stated


def balancing(trial: Trial) -> Text | None:
    """The advice to balance, above 30 m/s at the outer diameter. e = G / ω in µm, for grade G 6.3 of ISO 21940-11."""
    shape, speed = trial.build.shape(), trial.method.duty.top_speed.value
    rim = pi * max((each.value for each in (shape.diameter, shape.brake) if each), default=0) * speed / 60_000
    if not exceeds(rim, _BALANCE_ABOVE):
        return None
    eccentricity = float(int(TORQUE_PER_POWER * _BALANCE_GRADE / speed * 10) / 10)
    return say("note.balancing", speed=Symbol("", round(rim, 1), "m/s"), eccentricity=eccentricity)
