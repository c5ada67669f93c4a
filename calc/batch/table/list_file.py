"""A file that holds a drive list: its header and its lines, before any default or correction."""

import re
from typing import NamedTuple

from calc.batch.columns.column import ListColumn
from calc.batch.columns.header import Header, find_header
from calc.batch.columns.subject import with_subject
from calc.batch.table.body import below
from calc.batch.table.earlier import ResultColumns
from calc.batch.table.last_order import LastOrder, last_order
from calc.catalog.collection import Catalog
from calc.files.delimited import split_header
from calc.files.grid import Grid, Line, text_of
from calc.files.reading import read_grid
from calc.language.errors import RefusalError
from calc.language.text import fold, shorten

_RESULT = ListColumn("", is_corrected=True, is_result=True)


class ListFile(NamedTuple):
    catalog: Catalog
    grid: Grid
    titles: list[Line]  # above the header
    header: Header
    body: list[Line]  # below it: drives, and section headings, totals and notes
    columns: list[ListColumn]  # by their headings alone
    results: ResultColumns
    last: LastOrder

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    @property
    def has_sides(self) -> bool:
        return any(column.field == "side" for column in self.columns)

    def column_called(self, name: str) -> int:
        """By its heading, or else its number or its letter."""
        headings = self.headings
        for form in (str.strip, fold, lambda text: fold(split_header(text)[0])):
            found = [index for index, heading in enumerate(headings) if form(heading) == form(name) != ""]
            if len(found) > 1:
                raise RefusalError("batch.which_column", column=shorten(name), numbers=[index + 1 for index in found])
            if found:
                return found[0]
        number = int(name) if re.fullmatch(r"[0-9]{1,3}", name) else ord(name) - 64 if re.fullmatch("[A-Z]", name) else 0
        if not 0 < number <= len(headings):
            raise RefusalError("batch.no_column", column=shorten(name), columns=[shorten(each) for each in headings if each])
        return number - 1


def open_list(data: bytes, catalog: Catalog, sheet: str = "", encoding: str = "") -> ListFile:
    grid = read_grid(data, lambda head: find_header(head, {}, catalog).is_beyond_doubt, sheet, encoding)
    if not grid.lines:
        raise RefusalError("batch.empty")
    header = find_header(grid.lines, grid.spans, catalog)
    titles = [line for line in grid.lines if line.number < header.lines[0].number]
    body = below(header, grid.lines)
    results = ResultColumns(header, body, catalog)
    widest = max((len(line.cells) for line in body), default=0)
    columns = [*header.columns, *[ListColumn("")] * (widest - len(header.columns))]
    columns = [_RESULT if index in results.places else column for index, column in enumerate(columns)]
    columns = with_subject(columns, [grid.sheet, *(text_of(line.cells[0]) for line in titles)], catalog)
    return ListFile(catalog, grid, titles, header, body, columns, results, last_order(data, grid, results, catalog))
