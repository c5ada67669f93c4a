"""What a user changed in the table. The page keeps the file and a log of changes, which is played again on each run."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.batch.columns.cells import cell_at
from calc.batch.columns.choosing import chosen
from calc.batch.columns.column import EVERYDAY_NAMES, ROLES, ListColumn
from calc.batch.columns.evidence import Evidence
from calc.batch.columns.judging import judged
from calc.batch.output.own_cells import unambiguous
from calc.batch.rows.drive import drive_of
from calc.batch.rows.parts import twins, with_cells
from calc.batch.rows.row_cells import Layout
from calc.batch.table.drive_table import DriveTable
from calc.batch.table.reading import stray_cell, with_drives
from calc.duty.fields import SHAFTS, fields_of
from calc.duty.links import read_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import machine_label
from calc.duty.reading.whole_duty import DutyReader
from calc.duty.sides import OF_ONE_COUPLING
from calc.duty.words.heading_rules import Owner
from calc.files.grid import MAX_ROWS, Line, WithUnit, too_many_rows
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import Text, say
from calc.quantities.units import find_unit
from calc.quantities.wording import Wording

Edit = Mapping[str, Any]

# By a shaft and the row's side: whose shaft it is, and the column that is added for it.
_SHAFT_COLUMNS = {
    ("shaft1", ""): ((Owner.MOTOR, Owner.INPUT, None), "shaft1"),
    ("shaft2", ""): ((Owner.MACHINE, Owner.OUTPUT, None), "shaft2"),
    ("shaft1", "motor"): ((Owner.MOTOR, None), "shaft1"),
    ("shaft2", "motor"): ((Owner.GEARBOX_INPUT, None), "gearbox_input"),
    ("shaft1", "output"): ((Owner.GEARBOX_OUTPUT, None), "gearbox_output"),
    ("shaft2", "output"): ((Owner.MACHINE, None), "machine_shaft"),
}
_LONGEST_CELL = 2000


def home_of(field: str, side: str, columns: list[ListColumn]) -> int | str:
    """The column that holds a field in a row of that side, or else the name of the column to add."""
    owners, name = _SHAFT_COLUMNS.get((field, side), (None, field))
    own = [index for index, column in enumerate(columns) if column.field == field and (owners is None or column.owner in owners)]
    return min(own, key=lambda index: columns[index].rank) if own else name


def edited(table: DriveTable, changes: Sequence[Edit], words: Wording) -> DriveTable:
    """An edit has `do`, and for a row its `key`:

    - `mend`: the cell of `column`, which is a number or the name of a column to add, to `text` as typed in `language`
    - `add`: a row, with the duty of `link`
    - `remove`: the row, or with `isWhole` its drive
    - `pick`: the row's result of `series`, or without one the recommended coupling
    """
    return _Draft(table, changes, words).finished() if changes else table


class _Draft:
    """A copy of the table's lines and columns, on which the edits are played."""

    def __init__(self, table: DriveTable, changes: Sequence[Edit], words: Wording) -> None:
        self._table, self._fields, self._words = table, fields_of(table.catalog), words
        self._columns = list(table.columns)
        self._lines = {line.number: line for line in table.lines}
        self._last = max((line.number for line in table.file.grid.lines), default=0)
        self._twins = {a.number: b.number for pair in twins(table.lines, table.layout.places) for a, b in (pair, pair[::-1])}
        self._output_cells: dict[str, dict[int, object]] = {}
        self._from_the_finder: dict[int, Mapping[str, float | str]] = {}
        self._removed: set[str] = set()
        self._flaws: dict[int, Text] = {}
        self._picks: dict[str, str] = {}
        steps = {"mend": self._mend, "add": self._add, "remove": self._remove, "pick": self._pick}
        for change in changes:
            steps[change["do"]](change)

    def finished(self) -> DriveTable:
        """One cell cannot change the decimal mark, or how a column that is read is read."""
        table, lines = self._table, list(self._lines.values())
        if len(lines) > MAX_ROWS:
            raise too_many_rows()
        old = {line.number: line for line in table.lines}
        mended = [(old.get(line.number, Line(0, [])), line) for line in lines if old.get(line.number) != line]
        table = with_drives(table, lines, self._judged_again(mended, lines))
        whole = {line.number for _, line in mended if stray_cell(line, table.file) is None}
        flaws = {number: flaw for number, flaw in table.layout.flaws.items() if number not in whole}
        return table._replace(
            layout=replace(table.layout, flaws=flaws | dict(self._misread(table.layout)) | self._flaws),
            picks=self._picks,
            removed=frozenset(self._removed),
            output_cells=self._output_cells,
            newest=str(self._last),
        )

    def _judged_again(self, mended: list[tuple[Line, Line]], lines: list[Line]) -> list[ListColumn]:
        """A column that is not read may be, now that it has other cells. `mended` has lines before and after."""
        table, columns = self._table, list(self._columns)
        evidence = Evidence(lines, table.layout.convention, table.catalog)
        for index, by_heading in enumerate(table.file.columns):
            is_unread = not columns[index].field and not columns[index].is_corrected
            if is_unread and any(cell_at(before, index) != cell_at(after, index) for before, after in mended):
                columns[index] = by_heading
                columns[index] = judged(index, columns, evidence)
        return chosen(columns, table.catalog)

    def _misread(self, layout: Layout) -> Iterable[tuple[int, Text]]:
        """A row from the finder must mean in the list's columns what it meant there."""
        for number, wanted in self._from_the_finder.items():
            read = drive_of(self._lines[number], layout).duty.values
            if lost := [self._fields[name].label for name, value in wanted.items() if not _is_alike(read.get(name), value)]:
                yield number, say("project.misread", fields=lost)

    def _place(self, column: int | str) -> int:
        if isinstance(column, int):
            return column
        field, owner = ROLES.get(column, (column, None))
        if field not in self._fields:  # a maker's input that the site no longer has: its cells pass through
            if ListColumn(column) not in self._columns:
                self._columns.append(ListColumn(column))
            return self._columns.index(ListColumn(column))
        for index, each in enumerate(self._columns):
            if each.is_added and (each.field, each.owner) == (field, owner):
                return index
        # Where its label alone could be read otherwise, the written heading names the field.
        is_marked = field in (*SHAFTS, *EVERYDAY_NAMES)
        unit = self._fields[field].unit if field in SHAFTS else ""
        self._columns.append(ListColumn(column, field, unit, owner=owner, is_named=True, is_corrected=is_marked, is_added=True))
        return len(self._columns) - 1

    def _mend(self, change: Edit) -> None:
        number = int(change["key"].partition("-")[0])
        if number not in self._lines:
            return
        index = self._place(change["column"])
        column, language = self._columns[index], self._table.catalog.languages[change["language"]]
        cell: object = change["text"].strip()[:_LONGEST_CELL]
        if cell and column.field in self._fields:
            cell = unambiguous(Typed(cell, language.decimal, column.unit), self._fields[column.field], language)
        is_of_one_coupling = column.field in (*OF_ONE_COUPLING, "series", "side") and not column.owner
        self._from_the_finder.pop(number, None)
        if is_of_one_coupling and change["key"] != str(number):
            self._output_cells.setdefault(change["key"], {})[index] = cell
            return
        line, twin = self._lines[number], self._lines.get(self._twins.get(number, 0))
        is_shared = twin is not None and not is_of_one_coupling and cell_at(twin, index) == cell_at(line, index)
        self._lines[number] = with_cells(line, {index: cell})
        if twin and is_shared:
            self._lines[twin.number] = with_cells(twin, {index: cell})

    def _add(self, change: Edit) -> None:
        self._last += 1
        number, catalog = self._last, self._table.catalog
        self._lines[number] = Line(number, [""])
        try:
            typed = read_link(change["link"], catalog.languages)
        except RefusalError as refusal:
            self._flaws[number] = refusal.text
            return
        if shown := typed.pop("show", None):
            self._picks[str(number)] = str(shown.raw)
        reader = DutyReader(typed, catalog)
        if typed and reader.problems:
            self._flaws[number] = next(iter(reader.problems.values()))
        side = str(reader.duty.value("side")) if reader.duty.has_gearbox else ""
        values = reader.portable | {"side": side} if side else reader.portable
        places = {name: self._place(home_of(name, side, self._columns)) for name in values}
        cells = {index: self._cell_for(name, values[name], index) for name, index in places.items()}
        self._lines[number] = with_cells(self._lines[number], cells)
        self._from_the_finder[number] = {name: value for name, value in reader.duty.values.items() if name in values}

    def _cell_for(self, name: str, portable: str, index: int) -> object:
        """A link's bare number is in the base unit, which the column's need not be."""
        field, catalog = self._fields[name], self._table.catalog
        if name == "application" and portable in catalog.machines:
            return self._words(machine_label(catalog.machines[portable], catalog))
        cell = unambiguous(Typed(portable, "link"), field, catalog.languages[ENGLISH])
        unit = find_unit(self._columns[index].unit)
        has_other_unit = (unit is not None and unit != find_unit(field.unit)) or index in self._table.layout.unit_columns
        return WithUnit(cell, field.unit) if isinstance(cell, float) and field.unit and has_other_unit else cell

    def _remove(self, change: Edit) -> None:
        if change["isWhole"]:
            self._lines.pop(int(change["key"]), None)
            self._from_the_finder.pop(int(change["key"]), None)
        else:
            self._removed.add(change["key"])

    def _pick(self, change: Edit) -> None:
        self._picks[change["key"]] = change["series"]


def _is_alike(read: float | str | None, wanted: float | str) -> bool:
    if isinstance(read, float | int) and isinstance(wanted, float | int):
        return math.isclose(read, wanted, rel_tol=1e-6)
    return read == wanted
