"""Marking a catalogue's suspect cells."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from calc.catalog.model import Column, Row, Table
from calc.catalog.reading.cells import PLAIN, in_base_unit
from calc.catalog.settings import Section
from calc.language.text import Words, say
from calc.quantities.terms import Erratum


class SuspectCell(NamedTuple):
    entry: Section
    cell: list[str]  # table, row, column, likely value


def read_errata(path: Path, tables: Collection[str]) -> dict[str, list[SuspectCell]]:
    """By their table's name."""
    found: dict[str, list[SuspectCell]] = {}
    if not path.exists():
        return found
    file = Section.read(path)
    file.allow(["erratum"])
    for entry in file.children("erratum"):
        entry.allow(["cells", "use", "evidence"])
        for cell in entry.need("cells", list):
            is_well_formed = isinstance(cell, list) and len(cell) == 4 and all(isinstance(part, str) for part in cell)
            if not is_well_formed or cell[0] not in tables:
                raise entry.fault("cells", say("catalog.no_such_cell", text=str(cell)))
            found.setdefault(cell[0], []).append(SuspectCell(entry, cell))
    return found


def mark_errata(table: Table, suspects: list[SuspectCell]) -> None:
    for entry, cell in suspects:
        _, row_name, name, likely = cell
        rows = _rows_named(row_name, table)
        if not rows or name not in table.columns:
            raise entry.fault("cells", say("catalog.no_such_cell", text=str(cell)))
        column, used, evidence = table.columns[name], bool(entry.get("use", bool)), entry.words("evidence")
        for row in rows:
            row.errata[name] = Erratum(table.title, row.key, _heading(column), row.printed[name], likely, used, evidence)
            if used and PLAIN.fullmatch(likely):
                row.values[name] = in_base_unit(float(likely), column)


def _heading(column: Column) -> Words:
    if column.label and column.symbol:
        return say("erratum.column", label=column.label, symbol=column.symbol)
    return column.label or column.symbol or column.name


def _rows_named(name: str, table: Table) -> list[Row]:
    key, _, nth = name.partition("#")
    rows = [row for row in table.rows if row.key == key]
    if "element" in table.columns and not nth:
        return rows
    position = int(nth) if nth.isdecimal() else 1
    return rows[position - 1 : position]
