"""How well to align the shafts: the maker's figures where they are printed, else ours."""

from collections.abc import Iterator
from math import radians, tan
from typing import NamedTuple

from calc.checks.offsets import speed_share
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.trial import Trial

_OUR_SHARE = 0.25  # of the coupling's limit: the rest is for heat, load and settling


class Target(NamedTuple):
    name: str  # radial, angular or axial. The angle is a difference in gap per 100 mm of diameter
    limit: Symbol
    source: Text


def alignment_targets(trial: Trial) -> Iterator[Target]:
    limits, share = offset_limits(trial), trial.method.alignment_share
    if share is not None:
        source = say("install.makers_figure" if share == 1 else "install.makers_share", share=Symbol("", share * 100, "%"))
        for name, limit in limits.items():
            yield Target(name, Symbol("", limit * share, "mm"), source)
        return
    practice = common_practice(trial.method.duty)
    for name in ("radial", "angular", "axial"):
        options = [(practice[name], say("install.practice"))] if name in practice else []
        options += [(limits[name] * _OUR_SHARE, say("install.quarter"))] if name in limits else []
        if options:
            value, source = min(options, key=lambda option: option[0])
            yield Target(name, Symbol("", value, "mm"), source)


def offset_limits(trial: Trial) -> dict[str, float]:
    """Each offset's check holds its limit, whether or not an offset was given."""
    found = {}
    diameter, case = trial.build.shape().diameter, trial.method.case
    # Where the checks apply the speed share to the sum, a target must bear it alone.
    is_shared = "offset_speed" in case.series.options and trial.method.alignment_share != 1
    at_speed = speed_share(case, case.option("offset_speed", "n_ref", "1/min")) if is_shared else None
    for check in trial.checks:
        name, limit = check.id.removesuffix("_offset"), check.limit
        if not check.kind.is_offset or limit is None or limit.value <= 0:
            continue
        value = limit.value * (at_speed.value if at_speed else 1)
        if name != "angular":
            found[name] = value
        elif limit.unit == "°":
            found[name] = 100 * tan(radians(value))
        elif diameter:
            found[name] = 100 * value / diameter.value
    return found


def common_practice(duty: Duty) -> dict[str, float]:
    """At the next higher speed of the table. Beyond its last, the figures fall as the speed rises."""
    rows, speed = duty.catalog.standards.tables["alignment"].rows, duty.top_speed.value
    row = next((row for row in rows if not exceeds(speed, row.need("speed").value)), rows[-1])
    share = min(1, row.need("speed").value / speed)
    return {"radial": row.need("radial").value * share, "angular": row.need("gap_per_100").value * share}
