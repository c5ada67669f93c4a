"""Marking a catalogue's suspect cells."""

from collections.abc import Mapping
from pathlib import Path

from calc.catalog.model import Column, Row, Table
from calc.catalog.reading.cells import PLAIN, in_base_unit
from calc.catalog.settings import Section
from calc.language.text import Words, say
from calc.quantities.terms import Erratum


def mark_errata(path: Path, tables: Mapping[str, Table]) -> None:
    file = Section.read(path)
    file.allow(["erratum"])
    for entry in file.children("erratum"):
        entry.allow(["cells", "use", "evidence"])
        for cell in entry.need("cells", list):
            rows = _rows_of(cell, tables)
            if not rows:
                raise entry.fault("cells", say("catalog.no_such_cell", text=str(cell)))
            _, _, column, likely = cell
            used = bool(entry.get("use", bool))
            for row in rows:
                row.errata[column] = Erratum(
                    row.table.title,
                    row.key,
                    _heading(row.table.columns[column]),
                    row.printed[column],
                    likely,
                    used,
                    entry.words("evidence"),
                )
                if used and PLAIN.fullmatch(likely):
                    row.values[column] = in_base_unit(float(likely), row.table.columns[column])


def _heading(column: Column) -> Words:
    if column.label and column.symbol:
        return say("erratum.column", label=column.label, symbol=column.symbol)
    return column.label or column.symbol or column.name


def _rows_of(cell: object, tables: Mapping[str, Table]) -> list[Row]:
    if not (isinstance(cell, list) and len(cell) == 4 and all(isinstance(part, str) for part in cell)):
        return []
    table = tables.get(cell[0])
    if table is None or cell[2] not in table.columns:
        return []
    key, _, nth = cell[1].partition("#")
    rows = [row for row in table.rows if row.key == key]
    if "element" in table.columns and not nth:
        return rows
    position = int(nth) if nth.isdecimal() else 1
    return rows[position - 1 : position]
