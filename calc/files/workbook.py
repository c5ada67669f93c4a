"""Writing an XLSX workbook."""

import io
import re
from collections.abc import Iterable

from openpyxl import Workbook
from openpyxl.cell.cell import Cell, WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from calc.files.grid import Formatted, WithUnit

_NOT_IN_XML = re.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ud800-\\udfff\\ufffe\\uffff]")


def write_workbook(title: str, header: list[str], rows: Iterable[list[object]]) -> bytes:
    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for number, heading in enumerate(header, 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(heading) + 3, 16), 40)

    def text_cell(text: str) -> Cell:
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", text))
        cell.data_type = "s"  # never a formula
        return cell

    def written(value: object) -> object:
        if isinstance(value, str):
            return text_cell(value) if value else None
        if isinstance(value, WithUnit):
            value = Formatted(value.value, 'General" {}"'.format(value.unit.replace('"', "″")))
        if not isinstance(value, Formatted):
            return value
        cell = WriteOnlyCell(sheet, value.value)
        cell.number_format = _NOT_IN_XML.sub(" ", value.number_format)
        return cell

    headings = list(map(text_cell, header))
    for cell in headings:
        cell.font = Font(bold=True)
    sheet.append(headings)
    for row in rows:
        sheet.append(list(map(written, row)))
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
