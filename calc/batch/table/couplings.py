"""From a table of drives to the rows that are sized: one for each coupling."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calc.batch.columns.column import ListColumn
from calc.batch.rows.drive import drive_of
from calc.batch.rows.entries import Layout
from calc.batch.rows.parts import CouplingRow, is_geared, split, with_cells
from calc.batch.table.drive_table import DriveTable
from calc.batch.table.from_file import with_drives
from calc.batch.table.refusals import refuse_if_unusable
from calc.batch.table.twins import unlike_twins
from calc.duty.words.heading_rules import OF_A_GEARBOX
from calc.files.grid import Line


class Couplings(NamedTuple):
    table: DriveTable  # with a column for the side, if a row needs one
    rows: list[CouplingRow]


def couplings(table: DriveTable) -> Couplings:
    """Raises if no row could be sized."""
    refuse_if_unusable(table)
    table = table._replace(layout=replace(table.layout, unlike_twins=dict(unlike_twins(table))))
    may_be_geared = table.has_gearboxes or any(column.owner in OF_A_GEARBOX for column in table.columns)
    geared = {line.number for line in table.lines if table.wants_both and may_be_geared and is_geared(line, table.layout)}
    if geared and "side" not in table.layout.places:
        table = with_drives(table, table.lines, [*table.columns, ListColumn("side", "side", is_named=True, is_added=True)])
    rows: list[CouplingRow] = []
    for line in table.lines:
        rows += _rows_of_a_geared_drive(line, table.layout) if line.number in geared else [CouplingRow(line)]
    kept = (row for row in rows if row.key not in table.removed)
    return Couplings(table, [row._replace(line=with_cells(row.line, table.output_cells.get(row.key, {}))) for row in kept])


def _rows_of_a_geared_drive(line: Line, layout: Layout) -> Sequence[CouplingRow]:
    """A geared motor is one unit, and has a coupling only on its output."""
    duty = drive_of(line, layout).duty
    if not duty.has_geared_motor:
        return split(line, layout)
    return [CouplingRow(with_cells(line, {layout.places["side"][0]: "output"}) if duty.has_gearbox else line)]
