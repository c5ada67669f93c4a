"""The series that fit, as the rows of a table: the best of each design with its like below it, or all in one order."""

from typing import NamedTuple

from calc.catalog.model import Series
from calc.quantities.terms import Symbol
from calc.report.card import Card
from calc.sizing.outcome import Outcome

COLUMN_UNITS = {
    "rating": "Nm",
    "largest_bore": "mm",
    "outer_diameter": "mm",
    "length": "mm",
    "mass": "kg",
    "inertia": "kg m²",
    "stiffness": "Nm/rad",
}
_MAIN_COLUMNS = ("rating", "largest_bore", "outer_diameter", "length", "mass")
_WITH_SEVERAL_BUILDS = ("gear", "rubber_disc")


class RowGroup(NamedTuple):
    design: str  # empty where all series are shown
    cards: list[Card]


def columns_for(sort: str) -> dict[str, str]:
    """With their units. Only the table of all series has those for a torsional calculation."""
    return {column: unit for column, unit in COLUMN_UNITS.items() if sort or column in _MAIN_COLUMNS}


def row_groups(cards: list[Card], sort: str, preferred: list[Outcome]) -> list[RowGroup]:
    """`cards` are ranked. Those of the `preferred` outcomes lead their designs."""
    first = [card for outcome in preferred for card in cards if card.outcome is outcome]
    by_design: dict[str, list[Card]] = {}
    for card in dict.fromkeys([*first, *cards]):
        by_design.setdefault(_design_of(card.series), []).append(card)
    if sort or len(by_design) == 1:
        return [RowGroup("", _sorted(cards, sort))]
    return [RowGroup(design, members) for design, members in by_design.items()]


def _design_of(series: Series) -> str:
    """Builds that only a drawing tells apart are of one design."""
    return next(
        (design for design in _WITH_SEVERAL_BUILDS if series.design.startswith(design)), series.design or series.family.kind
    )


def figure_of(card: Card, column: str) -> float | None:
    if column == "utilisation":
        torque = card.outcome.torque_check
        return torque.utilisation if torque else None
    fact = card.main_facts.get(column)
    return fact.value if isinstance(fact, Symbol) else None


def _sorted(cards: list[Card], sort: str) -> list[Card]:
    """`sort` is a column; with "-" before it, descending. An empty cell comes last either way."""
    column, is_descending = sort.lstrip("-"), sort.startswith("-")
    if column == "name":
        return sorted(cards, key=lambda card: card.name.casefold(), reverse=is_descending)
    if column not in (*COLUMN_UNITS, "utilisation"):
        return cards[::-1] if is_descending else cards
    known = [card for card in cards if figure_of(card, column) is not None]
    known.sort(key=lambda card: figure_of(card, column) or 0, reverse=is_descending)
    return known + [card for card in cards if card not in known]
