"""From drives to couplings: a geared drive has one on each side of its gearbox."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.batch.cells import cell_at, is_empty
from calc.batch.columns.column import ListColumn
from calc.batch.rows.entries import Layout, RowCells
from calc.batch.rows.sides import has_two_couplings
from calc.batch.rows.speed import find_speed
from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, SHAFTS
from calc.duty.reading.field_value import Typed
from calc.duty.sides import OF_ONE_COUPLING
from calc.duty.words.heading_rules import Owner
from calc.files.grid import Line
from calc.language.text import fold
from calc.quantities.wording import spellings

BOTH = "both"


class CouplingRow(NamedTuple):
    """One coupling's row. Its cells are all that it is sized by, and all that is written for it."""

    line: Line
    split_side: str = ""  # where its line gave two rows

    @property
    def key(self) -> str:
        return f"{self.line.number}-output" if self.split_side == "output" else str(self.line.number)


def asks_for_both(side: Typed | None) -> bool:
    return side is not None and fold(str(side.raw)) in (BOTH, "beide")


def with_cells(line: Line, cells: Mapping[int, object]) -> Line:
    if not cells:
        return line
    width = max(len(line.cells), max(cells) + 1)
    return Line(line.number, [cells.get(index, cell_at(line, index)) for index in range(width)])


def is_geared(line: Line, layout: Layout) -> bool:
    """Whether it has two couplings and leaves open which is meant."""
    row = RowCells(layout, line)
    find_speed(row)
    return has_two_couplings(row)


def motor_side_columns(layout: Layout) -> list[int]:
    """Those that describe one coupling without saying which. In a row that is split, it is the motor side's."""
    places = (index for name in OF_ONE_COUPLING for index in layout.places.get(name, ()))
    return sorted(index for index in places if not layout.columns[index].owner)


def split(line: Line, layout: Layout) -> tuple[CouplingRow, CouplingRow]:
    side, places = layout.places["side"][0], motor_side_columns(layout)
    if any(not is_empty(cell_at(line, index)) for index in layout.places.get("size", ())):
        places += layout.places.get("series", ())
    output = with_cells(line, {**dict.fromkeys(places, ""), side: "output"})
    return CouplingRow(with_cells(line, {side: "motor"}), "motor"), CouplingRow(output, "output")


def with_driven_shaft_on_the_motor_side(columns: list[ListColumn], catalog: Catalog) -> list[ListColumn]:
    """Beside no more than a driving shaft, "Driven shaft" is the first coupling's. The written heading says so."""
    if sum(column.field in SHAFTS for column in columns) > len(SHAFTS):
        return columns
    labels = tuple(map(fold, spellings(FIELDS["shaft2"].label, catalog.languages)))
    # Where rows state their side, a heading that may mean the gearbox's output keeps that meaning.
    owners = (Owner.MACHINE,) if any(column.field == "side" for column in columns) else (Owner.MACHINE, Owner.OUTPUT)
    return [
        each._replace(owner=None, is_corrected=True)
        if each.field == "shaft2" and each.owner in owners and not each.is_corrected and fold(each.heading).startswith(labels)
        else each
        for each in columns
    ]
