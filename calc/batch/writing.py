"""The list with our columns added, and the template, as CSV or XLSX."""

import csv
import io
import math
import re
from collections.abc import Iterable

from calc.batch.columns.cells import cell_at, is_empty, ratio_from_time, typed
from calc.batch.columns.column import EVERYDAY_NAMES, Column, marked
from calc.batch.columns.headings import unit_in
from calc.batch.drive_list import OUTPUT_COLUMNS, DriveList
from calc.batch.sizing import SizedRow, own_assumptions, shared_assumptions
from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, FREE_TEXT, fields_of
from calc.duty.reading import Typed
from calc.files.grid import Formatted, Line, Uncalculated, WithUnit, text_of
from calc.language.errors import RefusalError
from calc.quantities.numbers import AmbiguousNumberError, Range, localize, read_number
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields

KINDS = ("csv", "xlsx")
_NUMBER = re.compile(r"-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?")
_ANY_NUMBER = Range("", 0, 1e12)
_DIGITS = re.compile(r"(?<!\d)\d+(?:[.,]\d+)+")
_LOOKS_GROUPED = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?![\de])")
_FORMULA_START = re.compile(r"'*[=+\-@\t\r]")
_TEMPLATE_FIELDS = "tag power speed driver application temperature starts hours shaft1 shaft2 shaft_gap series".split()
_TEMPLATE_ROWS = (
    ("P-101", 55, 1480, "electric_motor", "pumps/centrifugal-pumps-light-liquid", 30, 10, 24, 65, 50, "", ""),
    ("C-201", 7.5, 730, "electric_motor", "conveyors/belt-conveyors-bulk-goods", 35, 30, 16, 42, 40, "", ""),
)


def write_results(drives: DriveList, rows: list[SizedRow], kind: str, words: Wording) -> bytes:
    """Corrections go into the headings and defaults into cells, so that the written list gives the same results on its own."""
    writer = _Writer(drives, kind, words)
    header = [*writer.headings, *(words.t(f"output.{name}") for name in OUTPUT_COLUMNS)]
    shared = shared_assumptions(rows)
    first = next((row for row in rows if row.assumptions), None)

    def results(row: SizedRow) -> list[object]:
        percent = "" if row.utilisation is None else math.ceil(row.utilisation * 1000 - 1e-6) / 10
        once = words.t("batch.for_all", assumptions=" ".join(shared)) if shared and row is first else ""
        notes = " ".join(filter(None, (row.notes, own_assumptions(row, shared), once)))
        return [row.designation, words.t(row.label), row.deciding_check, percent, row.order, notes]

    lines = zip(drives.lines, rows, strict=True)
    return _write(header, (writer.cells(line, row) + results(row) for line, row in lines), kind, words)


class _Writer:
    """The user's part of each row."""

    def __init__(self, drives: DriveList, kind: str, words: Wording) -> None:
        self._kind, self._formatted = kind, drives.grid.formatted
        self._layout, self._words, self._fields = drives.layout, words, fields_of(drives.catalog)
        self._columns = list(drives.columns)
        self._homes = {name: self._home_of(name) for name in drives.defaults}
        places = drives.layout.places
        needs_mains = drives.layout.mains and "frequency" not in places and places.keys() & {"poles", "pole_pairs"}
        self._mains: list[object] = [drives.layout.mains] if needs_mains else []
        self.headings = [marked(column) if column.is_corrected else column.heading for column in self._columns]
        self.headings += [f"{words.t('batch.helper.frequency')} [Hz]"] * len(self._mains)

    def _home_of(self, field: str) -> int:
        """The column for a default: a new one, if the field's own may hold a text that was left out."""
        for index in self._layout.places.get(field, ()):
            column = self._columns[index]
            if column.trust == "sure" and not column.part.startswith("gear_"):
                return index
        # The label of a newer field may read as something else.
        is_ambiguous = field in EVERYDAY_NAMES
        self._columns.append(Column(self._words(self._fields[field].label), field, is_corrected=is_ambiguous))
        return len(self._columns) - 1

    def cells(self, line: Line, row: SizedRow) -> list[object]:
        layout = self._layout
        own = len(layout.columns)
        cells = [self._cell(cell_at(line, index) if index < own else "", index, line) for index in range(len(self._columns))]
        for name in row.defaulted:
            cells[self._homes[name]] = self._default(name)
        return cells + self._mains

    def _cell(self, cell: object, index: int, line: Line) -> object:
        if isinstance(cell, Uncalculated):
            return cell.formula
        column = self._columns[index]
        if column.field in ("", *FREE_TEXT) and (original := self._formatted.get((line.number, index))):
            # In a text file only a number that is shown scaled, and without its unit, would mislead.
            return original if self._kind == "xlsx" or isinstance(cell, int | float) else cell
        if column.field == "ratio" and (ratio := ratio_from_time(cell)):
            return ratio
        if not isinstance(cell, str) or column.field not in self._fields or is_empty(cell):
            return cell
        return self._text_cell(cell, index, line)

    def _text_cell(self, cell: str, index: int, line: Line) -> object:
        column, place = self._columns[index], self._layout.unit_columns.get(index)
        if cell.isascii() and cell.isdecimal() and self._fields[column.field].range:
            return float(cell)
        unit = "" if place is None else unit_in(text_of(cell_at(line, place)))
        convention = typed(cell, column, self._layout.convention, self._layout.catalog).convention
        return self._unambiguous(Typed(cell, convention, unit or column.unit), column.field)

    def _default(self, name: str) -> object:
        entry, index = self._layout.defaults[name], self._homes[name]
        raw = ";".join(entry.raw) if isinstance(entry.raw, list) else entry.raw
        cell = self._unambiguous(entry._replace(raw=raw), name)
        has_other_unit = self._columns[index].unit or index in self._layout.unit_columns
        if has_other_unit and isinstance(cell, float) and self._fields[name].unit:
            return _unmistakable(f"{text_of(cell)} {self._fields[name].unit}", self._words)
        return cell

    def _unambiguous(self, entry: Typed, field: str) -> object:
        """As the user wrote it, but a number that was read becomes one that cannot be misread."""
        text, allowed = str(entry.raw), self._fields[field].range
        if allowed is None and field != "excitation":
            return text
        try:
            portable = read_number(text, allowed, entry.convention, entry.unit).portable if allowed else None
        except AmbiguousNumberError:
            return f"{text} ?"  # the other numbers, once rewritten, must not decide this one
        except RefusalError:
            portable = None
        if portable is None:
            portable = _DIGITS.sub(lambda digits: _with_a_point(digits[0], entry.convention), text)
        bare = portable.removesuffix(f" {entry.unit}")
        return float(bare) if _NUMBER.fullmatch(bare) else _unmistakable(portable, self._words)


def _with_a_point(digits: str, convention: str) -> str:
    try:
        return read_number(digits, _ANY_NUMBER, convention).portable
    except RefusalError:
        return digits


def _unmistakable(text: str, words: Wording) -> str:
    """
    >>> _unmistakable("1.125 in", Wording("de")), _unmistakable("7.5", Wording("en"))
    ('1,1250 in', '7.5')
    """
    return localize(_LOOKS_GROUPED.sub(r"\g<0>0", text), words.language)


def write_template(kind: str, words: Wording, catalog: Catalog | None = None) -> bytes:
    """With the fields that the catalogue's site offers, and a maker's own inputs."""
    offered = offered_fields(catalog) if catalog else FIELDS
    own = [field for field in offered.values() if field.title]
    fields = [*(offered[name] for name in _TEMPLATE_FIELDS if name in offered), *own]
    header = [words(field.label) + (f" [{field.unit}]" if field.unit else "") for field in fields]
    examples = (dict(zip(_TEMPLATE_FIELDS, row, strict=True)) for row in _TEMPLATE_ROWS)
    rows = ([example.get(field.name, field.default or "") for field in fields] for example in examples)
    return _write(header, rows, kind, words)


def _write(header: list[str], rows: Iterable[list[object]], kind: str, words: Wording) -> bytes:
    if kind == "xlsx":
        from calc.files.workbook import write_workbook  # noqa: PLC0415 - openpyxl is loaded only for a workbook

        return write_workbook(words.t("batch.sheet"), header, rows)
    output = io.BytesIO()
    with io.TextIOWrapper(output, "utf-8-sig", errors="replace", newline="") as text:
        writer = csv.writer(text, delimiter=";" if words.language.decimal == "," else ",")
        writer.writerow(_csv_cell(heading, words) for heading in header)
        writer.writerows([_csv_cell(cell, words) for cell in row] for row in rows)
        text.flush()
        return output.getvalue()


def _csv_cell(cell: object, words: Wording) -> str:
    text = text_of(cell)
    if isinstance(cell, int | float | WithUnit | Formatted):
        return _unmistakable(text, words)
    return f"'{text}" if _FORMULA_START.match(text) and not _NUMBER.fullmatch(text.replace(",", ".")) else text
