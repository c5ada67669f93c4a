"""A list's order: each different order line once."""

from typing import NamedTuple

from calc.batch.project.sizing import SizedRow
from calc.catalog.collection import Catalog


class OrderLine(NamedTuple):
    item: int
    maker: str
    text: str
    rows: list[SizedRow]

    @property
    def quantity(self) -> int:
        return sum(row.quantity for row in self.rows)


def order_of(rows: list[SizedRow], catalog: Catalog) -> list[OrderLine]:
    """By maker, series and size."""
    all_series = list(catalog.series)

    def place(row: SizedRow) -> tuple[str, int, int]:
        sizes = [size.name for size in catalog.series[row.series].sizes]
        return row.maker.casefold(), all_series.index(row.series), sizes.index(row.size)

    by_text: dict[str, list[SizedRow]] = {}
    for row in rows:
        if row.order:
            by_text.setdefault(row.order, []).append(row)
    groups = sorted(by_text.values(), key=lambda same: place(same[0]))
    return [OrderLine(item, same[0].maker, same[0].order, same) for item, same in enumerate(groups, 1)]
