"""What would make a failing size fit."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from calc.checks.kinds import VIBRATION_REMEDIES, check_name
from calc.checks.record import Check
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.trial import Trial

if TYPE_CHECKING:
    from calc.vibration.analysis import Analysis

_CLEAR_OF_RESONANCE = 1.15  # times its speed


def remedy_for(trial: Trial, check: Check) -> Text | None:
    if check.limit is None or check.demand is None or check.kind.remedy in VIBRATION_REMEDIES:
        return None
    if check.kind.remedy == "longer_span" and trial.method.duty.has("shaft_gap"):
        wider = trial.method.duty["shaft_gap"].value + check.limit.value - check.demand.value
        return say("remedy.wider_gap", gap=Symbol("", float(math.floor(wider) + (check.relation == ">" or wider % 1 > 0)), "mm"))
    key = check.id if check.kind.remedy == "own" else "limit"
    nominal = Symbol("", trial.method.highest_torque(trial.size), "Nm")
    return say(f"remedy.{key}", field=check_name(check.id), relation=check.relation, limit=check.limit, torque=nominal)


def vibration_remedies(trial: Trial) -> Iterator[Text]:
    analysis, method, wanted = trial.analysis, trial.method, {check.kind.remedy for check in trial.with_status("fail")}
    if analysis is None:
        return
    grade = trial.size.printed("element")
    if "detuning" in wanted:
        if "misfiring" in _failing_states(analysis):
            yield say("remedy.stop_on_misfire")
        yield from _higher_idle(analysis)
        if method.softest_grade not in ("", grade):
            yield say("remedy.softer_grade")
        yield say("remedy.more_inertia")
    if "damping" in wanted and method.most_damping_grade not in ("", grade):
        yield say("remedy.more_damping")
    yield from (say(f"remedy.{name}") for name in ("softer_start", "softer_load") if name in wanted)
    if wanted.intersection(VIBRATION_REMEDIES) and trial.size.index + 1 < len(method.series.sizes):
        yield say("remedy.larger_size")


def _failing_states(analysis: "Analysis") -> set[str]:
    return {name for name, sweep in analysis.counted.items() if exceeds(sweep.worst(analysis.usage).value, 1)}


def _higher_idle(analysis: "Analysis") -> Iterator[Text]:
    if _failing_states(analysis) == {"idling"} and analysis.barred:
        yield say("remedy.higher_idle", speed=Symbol("", 10.0 * math.ceil(analysis.barred[-1][1] / 10), "1/min"))
        return
    strongest = max(analysis.orders, key=analysis.drive.strength)
    inside = [each for each in analysis.resonances([strongest]) if analysis.is_in_range(each)]
    clear_of_them = _CLEAR_OF_RESONANCE * max((each.band[1] for each in inside), default=analysis.high)
    if clear_of_them < analysis.duty.speed.value:
        yield say("remedy.higher_lowest_speed", speed=Symbol("", float(round(clear_of_them, -1)), "1/min"))
