"""All that only folders written for an earlier release need. They keep loading, and no `ok` rests on a guess about them.

Format 1 declares no decimal mark, so it is guessed here. And a folder of either format may have used a name for a column
of its own before the format gave that name a meaning.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from calc.catalog.findings import Findings
from calc.catalog.model import PLACEHOLDER, SUCCESSOR, Family, Flaw, Row, Series, Table
from calc.catalog.reading import hazards, validation
from calc.catalog.reading.cells import PLAIN, in_base_unit
from calc.catalog.reading.family import FAMILY_KEYS
from calc.catalog.reading.sources import Source, read_source
from calc.catalog.reading.tables import KNOWN_NAMES, Dialect, table_of_texts, text_columns
from calc.catalog.schema import ADDED_COLUMNS, ALIGNMENT, OFFSET_COLUMNS, OFFSET_SPEED, TIGHTENING, Schema, Schemas, is_added
from calc.catalog.settings import Section
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.numbers import Range, convention_of, read_number

_ANY_NUMBER = Range("", -1e15, 1e15)
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
# In format 1 a heading such as T_max is the folder's own.
_NAMES_OF_FORMAT_1 = [name for name in KNOWN_NAMES if name not in ADDED_COLUMNS and not name.startswith(("t_", "gap_", "bore2_"))]
_KEYS_OF_FORMAT_1 = ("title", "number", "page", "note", "warning", "text", "columns")
# A label only names these, as it names a screw. Any other added column that has a label is the folder's own.
_READ_THOUGH_LABELLED = (OFFSET_SPEED, TIGHTENING, *ALIGNMENT.values())


class Format1:
    """A folder with `format = 1`. Its `catalog.toml` becomes one of format 2, and its tables are read here."""

    def __init__(self, top: Section, schemas: Schemas, findings: Findings) -> None:
        method = schemas.get(top.get("method", str) or "")
        if method and method.vocabulary:
            raise top.fault("format", say("catalog.needs_format_2"))
        top.allow([key for key in FAMILY_KEYS if key != "decimal"])
        top.values["decimal"] = "."
        self._findings = findings
        self._dialect = Dialect(top.child("columns"), ".", known_names=_NAMES_OF_FORMAT_1)
        self._guessed: list[tuple[Row, str]] = []  # cells whose mark can be read two ways

    def read_table(self, folder: Path, name: str, entry: Section, cited: Text) -> Table:
        entry.allow(_KEYS_OF_FORMAT_1)
        source = read_source(folder, name, entry, self._dialect.decimal)
        table = table_of_texts(source, name, entry, self._dialect, cited, self._findings)
        self._guess_numbers(table, source, text_columns(entry, self._dialect))
        return table

    def _guess_numbers(self, table: Table, source: Source, texts: list[str]) -> None:
        """A file's separator and its other numbers show its decimal mark."""
        cells = [cell for _, cells in source.body for cell in cells]
        shown = convention_of(cells)
        convention = _convention_by_separator(source.separator, cells) or shown
        for row in table.rows:
            for name, cell in row.printed.items():
                if cell and name not in texts:
                    is_open = "," in cell if convention == "link" else shown == "undecided"
                    self._read_number(row, name, convention, is_open)

    def _read_number(self, row: Row, name: str, convention: str, is_open: bool) -> None:
        cell, column = row.printed[name], row.table.columns[name]
        try:
            if not (PLAIN.fullmatch(cell) and convention == "link"):
                row.printed[name] = read_number(cell.removeprefix("±"), _ANY_NUMBER, convention).portable
                if is_open and _TWO_WAYS.fullmatch(cell.lstrip("±+-−")):
                    self._guessed.append((row, name))
            row.values[name] = in_base_unit(float(row.printed[name]), column)
        except (RefusalError, ValueError):
            if column.unit:
                self._findings.in_cell(row, name, "error.not_a_number", text=shorten(cell))

    def name_guesses(self, family: Family, schema: Schema) -> None:
        """A series that reads a guessed number gives no `ok` where that number matters."""
        for row, name in self._guessed:
            self._findings.in_cell(row, name, "catalog.two_ways", is_error=False, value=row.printed[name])
        for series in family.series:
            series.flaws += hazards.without_repeats(self._flaws_of(series, schema))

    def _flaws_of(self, series: Series, schema: Schema) -> Iterator[Flaw]:
        tables = hazards.tables_read_by(series, schema)
        borrowed = {cell for size in series.sizes for cell in size.borrowed.values()}
        for row, name in self._guessed:
            is_read = any(need.name == name for need in tables.get(row.table, ()))
            if (is_read or (row, name) in borrowed) and (fields := hazards.fields_concerned_by(name)) is not None:
                yield Flaw(say("doubt.two_ways", table=row.table.title, column=name), fields)


def _convention_by_separator(separator: str, cells: list[str]) -> str:
    if separator == ";" and not any(convention_of([cell]) == "." for cell in cells):
        return ","
    return "link" if separator == "," else ""


def keep_own_columns(top: Section, series: Series, findings: Findings) -> None:
    """Fill `series.shown_only` with the columns that bear an added name, and do not mean what the format does by it."""
    family, claimed = series.family, _claimed_by(top, series)
    for name in series.columns():
        if not (is_added(name) and series.reads(name)):
            continue
        if family.rules and name in family.rules.questions:
            is_read = False
        elif name == SUCCESSOR:
            is_read = name not in claimed
            if not is_read:
                row, heading = series.cells_of(name)[0]
                findings.in_header(row.table, heading, "edition.own_successor", is_error=False)
        elif family.rules and name not in claimed:
            is_read = True  # such a folder was refused before the column was added
        else:
            is_read = name.startswith(_READ_THOUGH_LABELLED) and _is_sound(series, name, findings)
        if not is_read:
            series.shown_only.append(name)


def _claimed_by(top: Section, series: Series) -> list[str]:
    """The columns that the folder labels, or uses in a designation or a check."""
    claimed = [*top.child("columns").values, *PLACEHOLDER.findall("".join(series.designation))]
    for table in series.tables:
        claimed += top.child("tables").child(table.id).child("columns").values
    if rules := series.family.rules:
        claimed += [rule.limit for rule in rules.checks.values()]
    return claimed


def _is_sound(series: Series, name: str, findings: Findings) -> bool:
    """What would be an error in a new folder is a warning here, and the column is not read."""
    faults = Findings()
    validation.check_added_column(series, name, faults)
    if not faults.errors:
        return True
    findings.add(faults.errors[0]._replace(is_error=False))
    if name == OFFSET_SPEED:
        row, _ = series.cells_of(name)[0]
        series.flaws.append(Flaw(say("doubt.unread", table=row.table.title, column=name), tuple(OFFSET_COLUMNS)))
    return False
