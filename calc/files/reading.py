"""Telling what kind of file a list is, by its content."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from calc.files import delimited, ruled
from calc.files.decoding import decoded
from calc.files.grid import HEADER_WITHIN, MAX_BYTES, Grid, HeaderTest, Line, NoSuchSheetError, too_many_rows, within_limits
from calc.language.errors import RefusalError

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_SPREADSHEET_ROWS = 2**20  # a saved sheet may end in that many blank lines
_GUARDED = re.compile(r"^'(?='*[=+\-@\t\r])")
_MARKUP = re.compile(r"\s*(?:<\?xml|<!doctype|<html|<table|MIME-Version:)", re.IGNORECASE)


def read_grid(data: bytes, has_header: HeaderTest = bool, sheet: str = "", encoding: str = "") -> Grid:
    """Of a workbook, the sheet that is named, else the first visible one that has a header."""
    if len(data) > MAX_BYTES:
        raise RefusalError("file.too_large", megabytes=MAX_BYTES // 10**6)
    if data.lstrip().startswith(b"%PDF"):
        raise RefusalError("batch.pdf")
    if data.startswith(_OLD_EXCEL):
        raise RefusalError("batch.xls")
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from calc.files.workbook_reading import read_workbook  # noqa: PLC0415 - openpyxl is loaded only for a workbook

        return read_workbook(data, has_header, sheet)
    if sheet:
        raise NoSuchSheetError("batch.no_sheets")
    text, guess = decoded(data, encoding)
    if _MARKUP.match(text):
        raise RefusalError("batch.markup")
    if max(text.count("\n"), text.count("\r")) > _SPREADSHEET_ROWS:
        raise too_many_rows()
    is_ruled = ruled.is_ruled(text)
    separator = "|" if is_ruled else _separator_of(text, has_header)
    rows = ruled.rows(text) if is_ruled else delimited.rows(text, separator)
    return Grid(within_limits(_lines_of(rows)), separator, ends_abruptly=not text.endswith(("\n", "\r")), code_page=guess)


def _separator_of(text: str, has_header: HeaderTest) -> str:
    """The likeliest one, unless only another gives a header: cells may hold more semicolons than the table has commas."""
    separators = delimited.separators_of(text)
    if len(separators) > 1:
        for separator in separators:
            with suppress(RefusalError):
                if has_header(within_limits(islice(_lines_of(delimited.rows(text[:100_000], separator)), HEADER_WITHIN))):
                    return separator
    return separators[0]


def _lines_of(rows: Iterable[tuple[int, list[str]]]) -> Iterator[Line]:
    """Without the fences that a chat or a wiki puts around a table."""
    return (Line(number, [_unguarded(cell) for cell in cells]) for number, cells in rows if not cells[0].startswith("```"))


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
    return _GUARDED.sub("", cell) if cell.startswith("'") else cell
