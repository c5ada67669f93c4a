"""What follows from a series' folder alone, and so holds for every duty."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

from calc.catalog.model import PLACEHOLDER, Series, Size
from calc.catalog.rules import Rules
from calc.catalog.schema import BUSH


class SeriesPlan(NamedTuple):
    rules: Rules
    hub: str | None  # the per-side input, if the size tables have it
    variant_inputs: list[str]  # the other inputs that tell its variants apart
    shown: list[str]  # the inputs that its designation shows
    fields: tuple[str, ...]  # those of the duty that it reads
    names_bushes: bool
    is_rated_by_hub: bool
    widest_bores: dict[Size, float]  # of any variant


@lru_cache(maxsize=256)
def plan_of(series: Series) -> SeriesPlan:
    rules = series.family.rules
    if rules is None:
        raise TypeError(series.id)
    placeholders = PLACEHOLDER.findall("".join(series.designation))
    in_tables = [name for name in rules.questions if any(name in table.columns for table in series.tables)]
    shown = [name for name in rules.questions if {name, f"{name}1", f"{name}2"}.intersection(placeholders)]
    hub = next((name for name in in_tables if rules.questions[name].is_per_side), None)
    return SeriesPlan(
        rules=rules,
        hub=hub,
        variant_inputs=[name for name in in_tables if name != hub],
        shown=shown,
        fields=_fields_read(rules, [*in_tables, *shown]),
        names_bushes=series.reads(BUSH),
        is_rated_by_hub=any(hub in row.choices for row, _ in series.cells_of(rules.checks["torque"].limit)),
        widest_bores={size: _widest_bore(size) for size in series.sizes},
    )


def _fields_read(rules: Rules, inputs: list[str]) -> tuple[str, ...]:
    fields = ["shaft1", "shaft_gap", "stiffness", "damping"]
    for name in rules.rests_on([*(name for rule in rules.checks.values() for name in rule.names), *inputs]):
        if name in rules.questions:
            fields += rules.questions[name].fields
        elif name not in rules.factors:
            fields.append(name)
    if "load_class" in fields:
        fields.append("application")
    return tuple(fields)


def _widest_bore(size: Size) -> float:
    """Infinite where some variant prints no largest bore."""
    rows = [row for row in size.all_rows() if "bore_max" in row.values]
    if not rows or any(row.values["bore_max"] is None for row in rows) or "bore2_max" in size.borrowed:
        return inf
    return max(row.values.get(column) or 0 for row in size.all_rows() for column in ("bore_max", "bore2_max"))
