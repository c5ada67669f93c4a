"""What a user changed in the table. The page keeps the file and a log of changes, which is played again on each run."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.batch.cells import cell_at, is_empty
from calc.batch.columns.choosing import chosen
from calc.batch.columns.column import ROLES, ListColumn
from calc.batch.columns.earlier_releases import is_later
from calc.batch.columns.evidence import Evidence
from calc.batch.columns.judging import judged
from calc.batch.output.own_cells import unambiguous
from calc.batch.rows.drive import drive_of
from calc.batch.rows.entries import Layout
from calc.batch.rows.parts import CouplingRow, with_cells
from calc.batch.table.drive_table import DriveTable
from calc.batch.table.from_file import stray_cell, with_drives
from calc.batch.table.twins import OF_THE_DRIVE, twins
from calc.duty.fields import FREE_TEXT, SHAFTS, fields_of
from calc.duty.links import read_link, write_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import machine_label
from calc.duty.reading.one_field import read_fields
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
    - `set_all`: the fields of `link`, in every row
    - `add`: a row with the duty of `link`, or that duty in the row that it `replaces`
    - `remove`: the row's drive. A stored one with `isWhole` is of a time when one coupling could be removed alone
    - `pick`: the row's result of `series`, or without one the recommended coupling
    """
    return _Draft(table, changes, words).finished() if changes else table


def for_all_rows(table: DriveTable, names: Collection[str]) -> Edit:
    """The edit that gives every row these of the defaults."""
    read, _ = read_fields(table.layout.defaults, fields_of(table.catalog), table.catalog)
    return {"do": "set_all", "link": write_link({name: each.portable for name, each in read.items() if name in names})}


class _Draft:
    """A copy of the table's lines and columns, on which the edits are played."""

    def __init__(self, table: DriveTable, changes: Sequence[Edit], words: Wording) -> None:
        self._table, self._fields, self._words = table, fields_of(table.catalog), words
        self._columns = list(table.columns)
        self._lines = {line.number: line for line in table.lines}
        self._last = max((line.number for line in table.file.grid.lines), default=0)
        self._twins = {a.number: b.number for pair in twins(table) for a, b in (pair, pair[::-1])}
        self._output_cells: dict[str, dict[int, object]] = {}
        self._from_the_finder: dict[int, Mapping[str, float | str]] = {}
        self._removed: set[str] = set()
        self._flaws: dict[int, Text] = {}
        self._picks: dict[str, str] = {}
        self._newest = ""
        steps = {"mend": self._mend, "set_all": self._set_all, "add": self._add, "remove": self._remove, "pick": self._pick}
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
            newest=self._newest,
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
        is_marked = field in SHAFTS or is_later(field)
        unit = self._fields[field].unit if field in SHAFTS else ""
        self._columns.append(ListColumn(column, field, unit, owner=owner, is_named=True, is_corrected=is_marked, is_added=True))
        return len(self._columns) - 1

    def _mend(self, change: Edit) -> None:
        number = _line_of(change["key"])
        if number not in self._lines:
            return
        index = self._place(change["column"])
        column, language = self._columns[index], self._table.catalog.languages[change["language"]]
        cell: object = change["text"].strip()[:_LONGEST_CELL]
        if cell and column.field in self._fields:
            cell = unambiguous(Typed(cell, language.decimal, column.unit), self._fields[column.field], language)
        self._from_the_finder.pop(number, None)
        self._put(change["key"], index, cell)

    def _put(self, key: str, index: int, cell: object) -> None:
        """What belongs to the drive changes in both of its rows."""
        number, column = _line_of(key), self._columns[index]
        is_of_one_coupling = column.field in (*OF_ONE_COUPLING, "series", "side") and not column.owner
        if is_of_one_coupling and key != str(number):
            self._output_cells.setdefault(key, {})[index] = cell
            return
        line, twin = self._lines[number], self._lines.get(self._twins.get(number, 0))
        self._lines[number] = with_cells(line, {index: cell})
        if twin and not is_of_one_coupling and (column.field in OF_THE_DRIVE or cell_at(twin, index) == cell_at(line, index)):
            self._lines[twin.number] = with_cells(twin, {index: cell})

    def _set_all(self, change: Edit) -> None:
        catalog = self._table.catalog
        for name, read in read_fields(read_link(change["link"], catalog.languages), self._fields, catalog)[0].items():
            home = self._place(home_of(name, "", self._columns))
            rivals = (index for index, column in enumerate(self._columns) if column.field == name != "application")
            cells = {**dict.fromkeys(rivals, ""), home: self._cell_for(name, read.portable, home)}
            self._lines = {number: with_cells(line, cells) for number, line in self._lines.items()}
        self._from_the_finder.clear()

    def _add(self, change: Edit) -> None:
        catalog, number = self._table.catalog, _line_of(change.get("replaces") or "0")
        is_new = number not in self._lines
        if is_new:
            number = self._last = self._last + 1
            self._lines[number] = Line(number, [""])
        self._newest = str(number)
        self._flaws.pop(number, None)
        try:
            typed = read_link(change["link"], catalog.languages)
        except RefusalError as refusal:
            self._flaws[number] = refusal.text
            return
        shown = typed.pop("show", None)
        reader = DutyReader(typed, catalog)
        if typed and reader.problems:
            self._flaws[number] = next(iter(reader.problems.values()))
        self._newest = self._fill(number, reader, stays_split=not is_new and self._is_split(number))
        self._picks[self._newest] = str(shown.raw) if shown else ""

    def _fill(self, number: int, reader: DutyReader, stays_split: bool) -> str:
        """Puts a duty into a line, in place of what that said of the same coupling. Gives the row's key."""
        key, values = str(number), dict(reader.portable)
        side = str(reader.duty.value("side")) if reader.duty.has_gearbox else ""
        if side and stays_split:
            values.pop("side", None)
            key = CouplingRow(self._lines[number], side).key
        elif side:
            values["side"] = side
        elif number in self._twins:
            self._lines.pop(self._twins[number], None)
        places = {name: self._place(home_of(name, side, self._columns)) for name in values}
        cells = {index: self._cell_for(name, values[name], index) for name, index in places.items()}
        for index, cell in (dict.fromkeys(self._duty_columns(side), "") | cells).items():
            self._put(key, index, cell)
        self._from_the_finder.pop(number, None)
        if key == str(number):
            self._from_the_finder[number] = {name: value for name, value in reader.duty.values.items() if name in values}
        return key

    def _is_split(self, number: int) -> bool:
        sides = (cell_at(self._lines[number], index) for index, column in enumerate(self._columns) if column.field == "side")
        return self._table.wants_both and all(map(is_empty, sides))

    def _duty_columns(self, side: str) -> Iterable[int]:
        """Those that a duty from the finder replaces. The other side's shafts are not among them."""
        for index, column in enumerate(self._columns):
            owners = [owner for name in SHAFTS for owner in _SHAFT_COLUMNS[name, side][0]]
            is_the_other_sides = side and column.field in SHAFTS and column.owner not in owners
            if column.field not in ("", "unit", "application", "quantity", *FREE_TEXT) and not is_the_other_sides:
                yield index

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
        if change.get("isWhole") is False:
            self._removed.add(change["key"])
            return
        number = _line_of(change["key"])
        for each in [number] if "isWhole" in change else [number, self._twins.get(number, number)]:
            self._lines.pop(each, None)
            self._from_the_finder.pop(each, None)

    def _pick(self, change: Edit) -> None:
        self._picks[change["key"]] = change["series"]


def _line_of(key: str) -> int:
    return int(key.partition("-")[0])


def _is_alike(read: float | str | None, wanted: float | str) -> bool:
    if isinstance(read, float | int) and isinstance(wanted, float | int):
        return math.isclose(read, wanted, rel_tol=1e-6)
    return read == wanted
