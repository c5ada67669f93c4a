"""The user's part of a written row, in a form that reads back with the same meaning."""

import re
from datetime import datetime, time

from calc.batch.cells import cell_at, is_empty, ratio_from_time, typed
from calc.batch.columns.column import ListColumn, marked
from calc.batch.columns.earlier_releases import is_later
from calc.batch.output.notices import heading_of
from calc.batch.rows.remarks import requirements_among
from calc.batch.table.drive_table import DriveTable
from calc.duty.fields import FREE_TEXT, Field, fields_of
from calc.duty.reading.field_value import Typed
from calc.duty.words.heading_rules import OF_A_GEARBOX
from calc.duty.words.headings import unit_in
from calc.files.grid import Line, Uncalculated, text_of
from calc.language.errors import RefusalError
from calc.language.language import Language
from calc.quantities.numbers import AmbiguousNumberError, Range, localize, read_number
from calc.quantities.wording import Wording

NUMBER = re.compile(r"-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?")
_ANY_NUMBER = Range("", 0, 1e12)
_DIGITS = re.compile(r"(?<!\d)\d+(?:[.,]\d+)+")
_LOOKS_GROUPED = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?![\de])")


class OwnCells:
    """Corrections go into the headings and defaults into cells."""

    def __init__(self, table: DriveTable, kind: str, words: Wording) -> None:
        self._kind, self._formatted = kind, table.file.grid.formatted
        self._in_the_file = {line.number: line for line in table.file.body}
        self._layout, self._words, self._fields = table.layout, words, fields_of(table.catalog)
        self._columns = list(table.columns)
        self._homes = {name: self._home_of(name) for name in table.layout.defaults}
        places = table.layout.places
        needs_mains = table.layout.mains and "frequency" not in places and places.keys() & {"poles", "pole_pairs"}
        self._mains: list[object] = [table.layout.mains] if needs_mains else []
        self._kept = [index for index, column in enumerate(self._columns) if not column.is_result]
        named = (
            self._columns[index]._replace(heading=words(heading_of(self._columns[index], table.catalog))) for index in self._kept
        )
        self.headings = [marked(column) if column.is_corrected else column.heading for column in named]
        if needs_mains:
            self.headings.append(f"{words.t('batch.helper.frequency')} [Hz]")
        # A written list has no titles or section headings, so what they ask of a drive goes into its row.
        self._asked = {number: requirements_among(titles, table.catalog) for number, titles in table.layout.titles.items()}
        self._has_requirements = any(self._asked.values())
        if self._has_requirements:
            self.headings.append(words.t("open.from_headings"))

    def _home_of(self, field: str) -> int:
        """The column for a default: a new one, if the field's own may hold a text that was left out."""
        for index in self._layout.places.get(field, ()):
            column = self._columns[index]
            if column.trust == "sure" and column.owner not in OF_A_GEARBOX:
                return index
        # The label of a newer field may read as something else.
        is_ambiguous = is_later(field)
        self._columns.append(ListColumn(self._words(self._fields[field].label), field, is_corrected=is_ambiguous))
        return len(self._columns) - 1

    def cells(self, line: Line, defaulted: tuple[str, ...]) -> list[object]:
        layout = self._layout
        own = len(layout.columns)
        cells = [self.cell(cell_at(line, index) if index < own else "", index, line) for index in range(len(self._columns))]
        for name in defaulted:
            cells[self._homes[name]] = self._default(name)
        asked: list[object] = [self._asked.get(line.number, "")] if self._has_requirements else []
        return [cells[index] for index in self._kept] + self._mains + asked

    def cell(self, cell: object, index: int, line: Line) -> object:
        if isinstance(cell, Uncalculated):
            return cell.formula
        column = self._columns[index]
        if column.field in ("", *FREE_TEXT):
            return self._passed_through(cell, index, line)
        if column.field == "side" and cell in self._fields["side"].choices:
            return self._words(self._fields["side"].label_of(str(cell)))
        if column.field == "ratio" and (ratio := ratio_from_time(cell)):
            return ratio
        if not isinstance(cell, str) or column.field not in self._fields or is_empty(cell):
            return cell
        return self._text_cell(cell, index, line)

    def _passed_through(self, cell: object, index: int, line: Line) -> object:
        original = self._formatted.get((line.number, index))
        if original is None or cell != cell_at(self._in_the_file[line.number], index):
            return cell
        # In a text file only a number that is shown scaled, and without its unit, would mislead.
        if self._kind == "xlsx" or isinstance(cell, int | float):
            return original
        return cell.date() if isinstance(cell, datetime) and cell.time() == time() else cell

    def _text_cell(self, cell: str, index: int, line: Line) -> object:
        column, place = self._columns[index], self._layout.unit_columns.get(index)
        if cell.isascii() and cell.isdecimal() and self._fields[column.field].range:
            return float(cell)
        unit = "" if place is None else unit_in(text_of(cell_at(line, place)))
        convention = typed(cell, column, self._layout.convention, self._layout.catalog).convention
        return unambiguous(Typed(cell, convention, unit or column.unit), self._fields[column.field], self._words.language)

    def _default(self, name: str) -> object:
        entry, index = self._layout.defaults[name], self._homes[name]
        raw = ";".join(entry.raw) if isinstance(entry.raw, list) else entry.raw
        cell = unambiguous(entry._replace(raw=raw), self._fields[name], self._words.language)
        has_other_unit = self._columns[index].unit or index in self._layout.unit_columns
        if has_other_unit and isinstance(cell, float) and self._fields[name].unit:
            return unmistakable(f"{text_of(cell)} {self._fields[name].unit}", self._words.language)
        return cell


def unambiguous(entry: Typed, field: Field, language: Language) -> float | str:
    """As the user wrote it, but a number that was read becomes one that cannot be misread."""
    text, allowed = str(entry.raw), field.range
    if allowed is None and field.name != "excitation":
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
    return float(bare) if NUMBER.fullmatch(bare) else unmistakable(portable, language)


def _with_a_point(digits: str, convention: str) -> str:
    try:
        return read_number(digits, _ANY_NUMBER, convention).portable
    except RefusalError:
        return digits


def unmistakable(text: str, language: Language) -> str:
    """
    >>> unmistakable("1.125 in", Wording("de").language), unmistakable("7.5", Wording("en").language)
    ('1,1250 in', '7.5')
    """
    return localize(_LOOKS_GROUPED.sub(r"\g<0>0", text), language)
