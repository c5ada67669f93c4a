"""Writing an XLSX workbook."""

import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain, count, islice
from math import ceil
from typing import TYPE_CHECKING

from openpyxl import Workbook
from openpyxl.cell.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties

from calc.files.grid import Formatted, WithUnit, text_of
from calc.files.sheet import Sheet, Toned

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet  # a write-only sheet has its settings too

_NOT_IN_XML = re.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ud800-\\udfff\\ufffe\\uffff]")
_COLOURS = {
    "plain": ("000000", ""),
    "head": ("FFFFFF", "14507A"),
    "good": ("14683A", "E1F3E7"),
    "ask": ("7D4E00", "FDF1D6"),
    "bad": ("A8231B", "FCE8E6"),
}
_ROWS_TO_MEASURE = 200
_NARROWEST, _WIDEST, _SPARE_WIDTH = 9, 60, 3  # characters
_FILLED_SHARE = 0.85  # of a line that wraps between words
_LINE_HEIGHT, _HIGHEST = 15, 409  # points
_ROWS_WITH_CHOICES = 2000
_CHOICES = "choices"  # a hidden sheet, since a list within the rule itself may hold only 255 characters


def write_workbook(title: str, header: list[str], rows: Iterable[list[object]]) -> bytes:
    return write_sheets([Sheet(title, header, rows)])


def write_sheets(sheets: Sequence[Sheet]) -> bytes:
    book = Workbook(write_only=True)
    for tone in _COLOURS:
        book.add_named_style(_style(tone))
    choices: list[Sequence[str]] = []
    for sheet in sheets:
        target = book.create_sheet(re.sub(r"[][*?:/\\]", " ", sheet.title)[:31])
        for index, values in sheet.choices.items():
            choices.append(values)
            _offer(target, index, f"{_CHOICES}!$A${len(choices)}:${get_column_letter(len(values))}${len(choices)}")
        _fill(target, sheet)
    if choices:
        hidden = book.create_sheet(_CHOICES)
        hidden.sheet_state = "hidden"
        for values in choices:
            hidden.append([_cell(hidden, value) for value in values])
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _style(tone: str) -> NamedStyle:
    ink, paper = _COLOURS[tone]
    return NamedStyle(
        f"List {tone}",
        font=Font(name="Calibri", size=11, bold=tone != "plain", color=ink),
        fill=PatternFill("solid", fgColor=paper) if paper else PatternFill(),
        border=Border(bottom=Side("thin", color="D8DEE4")),
        alignment=Alignment(horizontal="left", vertical="top", wrap_text=True),
    )


def _offer(target: "Worksheet", index: int, values: str) -> None:
    """As a drop-down that also takes other words."""
    letter = get_column_letter(index + 1)
    cells = f"{letter}2:{letter}{_ROWS_WITH_CHOICES}"
    target.data_validations.append(DataValidation(type="list", formula1=values, allow_blank=True, sqref=cells))


def _fill(target: "Worksheet", sheet: Sheet) -> None:
    rows = iter(sheet.rows)
    first = list(islice(rows, _ROWS_TO_MEASURE))
    widths = []
    for index, heading in enumerate(sheet.header):
        cells = (row[index] for row in chain(first, sheet.footer) if index < len(row))
        widths.append(_width(heading, chain(cells, sheet.choices.get(index, ()))))
        target.column_dimensions[get_column_letter(index + 1)].width = widths[-1]
    target.freeze_panes = "B2" if sheet.keeps_first_column else "A2"
    target.print_title_rows = "1:1"
    target.page_setup.orientation, target.page_setup.fitToHeight = "landscape", 0
    target.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    numbers = count(1)

    def append(row: list[object]) -> int:
        number = next(numbers)
        target.row_dimensions[number].height = _height(row, widths)
        target.append([_cell(target, value) for value in row])
        del target.row_dimensions[number]  # it is written, and a long list has many
        return number

    header: list[object] = [Toned(heading, "head") for heading in sheet.header]
    last = max(map(append, chain([header], first, rows)))
    target.auto_filter.ref = f"A1:{get_column_letter(len(sheet.header))}{last}"
    if sheet.footer:
        append([])
    for row in sheet.footer:
        append(row)


def _length(cell: object) -> int:
    return len(text_of(cell.value if isinstance(cell, Toned) else cell))


def _height(row: list[object], widths: list[int]) -> int:
    """In points. Not every spreadsheet fits a row to its wrapped text by itself."""
    lines = (
        ceil(_length(cell) / (width * _FILLED_SHARE)) if _length(cell) > width - _SPARE_WIDTH else 1
        for cell, width in zip(row, widths, strict=False)
    )
    return min(_LINE_HEIGHT * max(lines, default=1) + 3, _HIGHEST)


def _width(heading: str, cells: Iterable[object]) -> int:
    """A heading may wrap, and leaves room for its filter's button."""
    longest = max(map(_length, cells), default=0)
    word = max(map(len, heading.split()), default=0)
    return min(max(longest + _SPARE_WIDTH, word + 4, len(heading) // 2 + 4, _NARROWEST), _WIDEST)


def _cell(target: "Worksheet", content: object) -> Cell:
    value, tone = content if isinstance(content, Toned) else (content, "plain")
    cell = WriteOnlyCell(target)
    cell.style = f"List {tone}"
    if isinstance(value, WithUnit):
        value = Formatted(value.value, 'General" {}"'.format(value.unit.replace('"', "″")))
    if isinstance(value, Formatted):
        cell.value, cell.number_format = value.value, _NOT_IN_XML.sub(" ", value.number_format)
    elif not isinstance(value, str):
        cell.value = value  # type: ignore[assignment]
    elif value:
        cell.value = _NOT_IN_XML.sub(" ", value)
        cell.data_type = "s"  # never a formula
    return cell
