"""A size's data for this duty: what is printed, and what follows from it."""

from calc.checks.keys import inch_key, metric_key
from calc.explanation.order_line import in_inches
from calc.language.text import Text, say
from calc.methods.build import Facts
from calc.quantities.terms import Symbol
from calc.sizing.trial import Trial


def main_facts_of(trial: Trial) -> Facts:
    """What every size has, and by which sizes are compared."""
    method, size, build = trial.method, trial.size, trial.build
    shape, (smallest, largest) = build.shape(), build.bores()
    return {
        "rating": method.rating(size),
        "max_speed": size["n_max"],
        "smallest_bore": smallest,
        "largest_bore": largest,
        "outer_diameter": shape.outer_diameter,
        "length": shape.length,
        "hub_gap": shape.gap,
        "mass": build.mass(),
        "inertia": build.inertia(),
        "stiffness": build.stiffness(),
    }


def facts_of(trial: Trial, main: Facts) -> dict[str, Symbol | Text]:
    facts = main | trial.build.facts() | {f"key_{field}": _key(trial, field) for field in trial.method.case.shafts}
    return {name: fact for name, fact in facts.items() if fact is not None}


def _key(trial: Trial, field: str) -> Text | None:
    """The parallel key for a shaft, of DIN 6885-1 or ASME B17.1."""
    duty = trial.method.duty
    shaft = duty.get(field)
    if shaft is None or field in duty.flat_shafts:
        return None
    if square := inch_key(duty, field):
        return say("fact.inch_key", b=in_inches(square.value))
    row = None if field in duty.inch_shafts else metric_key(duty, shaft.value)
    return say("fact.key", **{name: row.need(name).value for name in ("b", "h", "t1", "t2")}) if row else say("fact.no_key")
