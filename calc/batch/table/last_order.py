"""What was ordered from a list that we wrote, whatever has been done to its rows since."""

import re
from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from calc.batch.cells import cell_at
from calc.batch.table.earlier import Earlier, ResultColumns
from calc.catalog.collection import Catalog
from calc.files.grid import Grid, text_of
from calc.files.reading import read_grid
from calc.language.text import say
from calc.quantities.wording import spellings

_ITEM = re.compile(r"(\d{1,5})/(\d{1,5}) \((\d{1,9}) ×\)")


class Ordered(NamedTuple):
    quantity: int
    tags: str = ""


class LastOrder(NamedTuple):
    rows: Mapping[str, Earlier] = MappingProxyType({})  # by their keys
    lines: Mapping[str, Ordered] | None = None  # by the order line; None where only the designations are known
    language: str = ""  # of the order lines
    lost_items: tuple[int, ...] = ()  # whose rows were all deleted from a file that has no sheet of the order


def item_cell(item: int, items: int, quantity: int) -> str:
    """Each row names its item of the order, so that a CSV file too shows afterwards what was ordered.

    >>> item_cell(3, 12, 4)
    '3/12 (4 ×)'
    """
    return f"{item}/{items} ({quantity} ×)"


def last_order(data: bytes, grid: Grid, results: ResultColumns, catalog: Catalog) -> LastOrder:
    rows = results.remembered()
    if "order" not in results.names:
        return LastOrder(rows)
    sheet = next((name for name in spellings(say("output.order_sheet"), catalog.languages) if name in grid.sheets), None)
    lines = _on_the_sheet(read_grid(data, sheet=sheet), catalog) if sheet else None
    if lines is not None:
        return LastOrder(rows, lines, results.language)
    lines, items, count = {}, set(), 0
    for order, cell in results.ordered():
        if item := _ITEM.fullmatch(cell):
            lines[order], count = Ordered(int(item[3])), int(item[2])
            items.add(int(item[1]))
        elif "item" not in results.names:
            lines[order] = Ordered(lines[order].quantity + 1 if order in lines else 1)
    return LastOrder(rows, lines, results.language, tuple(item for item in range(1, count + 1) if item not in items))


def _on_the_sheet(grid: Grid, catalog: Catalog) -> dict[str, Ordered] | None:
    """None if it is no longer as we wrote it."""
    headings = list(map(text_of, grid.lines[0].cells)) if grid.lines else []
    places = []
    for key in ("output.order", "project.quantity", "project.tags"):
        found = [headings.index(each) for each in spellings(say(key), catalog.languages) if each in headings]
        if not found:
            return None
        places.append(found[0])
    cells = ([text_of(cell_at(line, place)).strip() for place in places] for line in grid.lines[1:])
    return {
        " ".join(order.split()): Ordered(int(count), tags)
        for order, count, tags in cells
        if re.fullmatch("[1-9][0-9]{0,8}", count)
    }
