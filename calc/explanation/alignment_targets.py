"""How well to align the shafts: the maker's figures where they are printed, else ours."""

from collections.abc import Iterator
from math import radians, tan
from typing import NamedTuple

from calc.catalog.schema import ALIGNMENT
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
    for name in ALIGNMENT:
        if printed := _printed_target(trial, name, limits.get(name)):
            yield printed
            continue
        options = [(practice[name], say("install.practice"))] if name in practice else []
        options += [(limits[name] * _OUR_SHARE, say("install.quarter"))] if name in limits else []
        if options:
            value, source = min(options, key=lambda option: option[0])
            yield Target(name, Symbol("", value, "mm"), source)


def _printed_target(trial: Trial, name: str, limit: float | None) -> Target | None:
    """It falls with the speed as the limits do. One above the coupling's limit cannot be meant, and is not taken."""
    figure = trial.method.series.added(trial.size, ALIGNMENT[name])
    value = _in_millimetres(figure, name, trial) if figure else None
    if value is None:
        return None
    share = trial.method.offset_share(trial.size)
    value *= share.value if share else 1
    if limit is not None and exceeds(value, limit):
        return None
    return Target(name, Symbol("", value, "mm"), say("edition.target_at_speed" if share else "install.makers_figure"))


def _in_millimetres(offset: Symbol, name: str, trial: Trial) -> float | None:
    """An angle is in degrees, or a difference in gap at the outer diameter."""
    if name != "angular":
        return offset.value
    if offset.unit == "°":
        return 100 * tan(radians(offset.value))
    diameter = trial.build.shape().diameter
    return 100 * offset.value / diameter.value if diameter else None


def offset_limits(trial: Trial) -> dict[str, float]:
    """Each offset's check holds its limit, whether or not an offset was given."""
    found = {}
    # Where the checks apply the speed share to the sum, a target must bear it alone.
    at_speed = trial.method.offset_share(trial.size) if trial.method.alignment_share != 1 else None
    for check in trial.checks:
        name, limit = check.id.removesuffix("_offset"), check.limit
        if check.kind.is_offset and limit and limit.value > 0 and (value := _in_millimetres(limit, name, trial)):
            found[name] = value * (at_speed.value if at_speed else 1)
    return found


def common_practice(duty: Duty) -> dict[str, float]:
    """At the next higher speed of the table. Beyond its last, the figures fall as the speed rises."""
    rows, speed = duty.catalog.standards.tables["alignment"].rows, duty.top_speed.value
    row = next((row for row in rows if not exceeds(speed, row.need("speed").value)), rows[-1])
    share = min(1, row.need("speed").value / speed)
    return {"radial": row.need("radial").value * share, "angular": row.need("gap_per_100").value * share}
