"""What would make a failing size fit."""

import math
from collections.abc import Iterator

from calc.checks.kinds import check_name
from calc.checks.record import Check
from calc.language.text import Text, say
from calc.quantities.terms import Symbol
from calc.sizing.trial import Trial


def remedy_for(trial: Trial, check: Check) -> Text | None:
    if check.limit is None or check.demand is None or check.kind.remedy == "vibration":
        return None
    if check.kind.remedy == "longer_span" and trial.method.duty.has("shaft_gap"):
        wider = trial.method.duty["shaft_gap"].value + check.limit.value - check.demand.value
        return say("remedy.wider_gap", gap=Symbol("", float(math.floor(wider) + (check.relation == ">" or wider % 1 > 0)), "mm"))
    key = check.id if check.kind.remedy == "own" else "limit"
    nominal = Symbol("", trial.method.rating(trial.size).value / trial.method.demand.factor, "Nm")
    return say(f"remedy.{key}", field=check_name(check.id), relation=check.relation, limit=check.limit, torque=nominal)


def vibration_remedies(trial: Trial) -> Iterator[Text]:
    analysis, failed = trial.analysis, {check.id for check in trial.with_status("fail")}
    if analysis is None:
        return
    if failed & {"vibration", "heat"}:
        inside = [each for each in analysis.resonances(analysis.orders) if analysis.is_in_range(each)]
        clear_of_them = 1.15 * max((each.band[1] for each in inside), default=analysis.high)
        if clear_of_them < analysis.duty.speed.value:
            yield say("remedy.higher_idle", speed=Symbol("", float(round(clear_of_them, -1)), "1/min"))
        if trial.size.printed("element") not in ("", "HN"):
            yield say("remedy.softer_grade")
        yield say("remedy.more_inertia")
    if "passing_resonance" in failed and trial.size.printed("element") not in ("", "SN"):
        yield say("remedy.more_damping")
    if "shock" in failed:
        yield say("remedy.softer_start")
    if failed & {"vibration", "heat", "passing_resonance", "shock"} and trial.size.index + 1 < len(trial.method.series.sizes):
        yield say("remedy.larger_size")
