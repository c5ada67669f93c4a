"""An XLSX workbook's cells, as its sheets show them.

openpyxl's own reader rejects Strict Open XML and many style sheets, and when it streams it tells nothing of merged cells or
hidden rows. So the few parts that matter are read here, by their local names.
"""

import io
import posixpath
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import datetime
from itertools import chain, islice
from typing import IO, TYPE_CHECKING

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601, to_excel
from openpyxl.xml.functions import iterparse

from calc.files.grid import (
    HEADER_WITHIN,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    Formatted,
    Grid,
    HeaderTest,
    Line,
    NoSuchSheetError,
    Uncalculated,
    too_many_rows,
    within_limits,
)
from calc.files.number_formats import as_shown
from calc.files.workbook_parts import String, WithoutEmptyRows, has_more_rows, is_struck, local_name, string_of, unescaped
from calc.language.errors import RefusalError
from calc.language.text import shorten

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_TRUE = ("1", "true")


def read_workbook(data: bytes, has_header: HeaderTest, sheet: str) -> Grid:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _refuse_too_large(archive)
            return _chosen_sheet(_Book(archive), has_header, sheet)
    except (RefusalError, ImportError, MemoryError):
        raise
    except Exception as error:  # a damaged file can fail in any parser
        raise RefusalError("batch.not_a_workbook") from error


def _refuse_too_large(archive: zipfile.ZipFile) -> None:
    """Before anything is parsed."""
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise RefusalError("batch.unpacked_too_large", megabytes=MAX_UNPACKED_BYTES // 10**6)


def _chosen_sheet(book: "_Book", has_header: HeaderTest, wanted: str) -> Grid:
    heads = {name: head for name in book.visible if (head := list(islice(_SheetReader(book, name).lines(), HEADER_WITHIN)))}
    if wanted:
        alike = (name for name in book.parts if name.strip().casefold() == wanted.strip().casefold())
        chosen = wanted if wanted in book.parts else next(alike, "")
        if not chosen:
            raise NoSuchSheetError("batch.no_sheet", sheet=shorten(wanted), sheets=list(book.parts))
    else:
        chosen = next(chain((name for name, head in heads.items() if has_header(head)), heads, book.visible))
    with book.open(book.parts[chosen]) as part:
        if has_more_rows(part, MAX_ROWS + HEADER_WITHIN):
            raise too_many_rows()
    return _SheetReader(book, chosen).grid()._replace(sheet=chosen, sheets=tuple(heads))


class _Book:
    """What all sheets share."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}
        main = next(path for kind, path in self._related("").values() if kind == "officeDocument")
        related = self._related(main)
        self.parts: dict[str, str] = {}
        self.visible: list[str] = []
        self.epoch, self.awaits_calculation = WINDOWS_EPOCH, False
        for name, element in self.elements(main, "sheet", "calcPr", "workbookPr"):
            values = {local_name(key): value for key, value in element.items()}
            self.awaits_calculation |= values.get("fullCalcOnLoad") in _TRUE
            self.epoch = MAC_EPOCH if values.get("date1904") in _TRUE else self.epoch
            kind, path = related.get(values.get("id", ""), ("", ""))
            if name == "sheet" and kind == "worksheet":
                self.parts[values["name"]] = path
                if values.get("state", "visible") == "visible":
                    self.visible.append(values["name"])
        paths = dict(related.values())
        self.strings = [string_of(element) for _, element in self.elements(paths.get("sharedStrings", ""), "si")]
        self.formats, self.struck = self._styles(paths.get("styles", ""))

    def open(self, path: str) -> IO[bytes]:
        return self._archive.open(self._members[path.casefold()])

    def elements(self, path: str, *names: str) -> Iterator[tuple[str, "Element"]]:
        if path.casefold() in self._members:
            with self.open(path) as part:
                for _, element in iterparse(WithoutEmptyRows(part)):
                    if (name := local_name(element.tag)) in names:
                        yield name, element
                        element.clear()

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        """Each relation's kind and the path of its part."""
        folder, name = posixpath.split(path)
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for _, link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def _styles(self, path: str) -> tuple[dict[str, str], set[str]]:
        """The number format of each style that has one, and the styles that are struck through."""
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        fonts: set[str] = set()
        used: list[tuple[str, str]] = []
        for name, element in self.elements(path, "numFmts", "fonts", "cellXfs"):
            if name == "numFmts":
                codes |= {each.get("numFmtId", ""): each.get("formatCode", "") for each in element}
            elif name == "fonts":
                fonts = {str(number) for number, font in enumerate(element) if is_struck(font)}
            else:
                used = [(each.get("numFmtId", "0"), each.get("fontId", "0")) for each in element]
        formats = {str(style): codes[code] for style, (code, _) in enumerate(used) if codes.get(code, "General") != "General"}
        return formats, {str(style) for style, (_, font) in enumerate(used) if font in fonts}


class _SheetReader:
    def __init__(self, book: _Book, name: str) -> None:
        self._book, self._path = book, book.parts[name]
        self._merged: list[str] = []
        self._hidden_lines: list[int] = []
        self._hidden_columns: list[range] = []
        self._struck_lines: dict[int, None] = {}
        self._originals: dict[tuple[int, int], Formatted] = {}

    def grid(self) -> Grid:
        lines = within_limits(self.lines())
        numbers, spans = [line.number for line in lines], {}
        for reference in self._merged:
            left, top, right, bottom = (bound or 0 for bound in range_boundaries(reference))
            covered = lines[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
            if not covered or covered[0].number != top or not 0 < left <= len(covered[0].cells):
                continue
            for line in covered:
                line.cells.extend([""] * (left - len(line.cells)))
                line.cells[left - 1] = covered[0].cells[left - 1]
                if right > left:
                    spans[line.number, left - 1] = min(right, MAX_COLUMNS) - left + 1
        return Grid(
            lines,
            spans=spans,
            hidden_lines=tuple(self._hidden_lines),
            hidden_columns=tuple(self._hidden_columns),
            struck_lines=tuple(self._struck_lines),
            formatted=self._originals,
        )

    def lines(self) -> Iterator[Line]:
        number = 0
        for name, element in self._book.elements(self._path, "row", "col", "mergeCell"):
            is_hidden = element.get("hidden") in _TRUE
            if name == "mergeCell":
                self._merged.append(element.attrib["ref"])
            elif name == "col" and is_hidden:
                self._hidden_columns.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
            elif name == "row":
                number = int(float(element.get("r", number + 1)))
                if cells := self._cells(element, number):
                    if is_hidden:
                        self._hidden_lines.append(number)
                    yield Line(number, cells)

    def _cells(self, row: "Element", line: int) -> list[object]:
        cells: list[object] = []
        column = 0
        for element in row:
            letters = element.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            value = self._unstruck(element, line, column - 1) if len(element) else ""
            if not isinstance(value, str) or value.strip():
                cells += [""] * (column - len(cells))
                cells[column - 1] = value
        return cells

    def _unstruck(self, cell: "Element", line: int, column: int) -> object:
        """The cell's value without what is struck through."""
        value, is_cell_struck = self._value(cell), cell.get("s", "0") in self._book.struck
        if is_cell_struck or (isinstance(value, String) and value.has_struck):
            self._struck_lines[line] = None
        if isinstance(value, String):
            return value.if_struck if is_cell_struck else value.shown
        if is_cell_struck or not isinstance(value, Formatted):
            return "" if is_cell_struck else value
        shown = self._date(value) if is_date_format(value.number_format) else as_shown(*value)
        if isinstance(shown, datetime):  # the workbook that we write counts its days from 1900, which this one need not
            value = value._replace(value=to_excel(shown))  # type: ignore[no-untyped-call]
        self._originals[line, column] = value
        return shown

    def _value(self, cell: "Element") -> object:
        parts, kind = {local_name(part.tag): part for part in cell}, cell.get("t", "n")
        if "is" in parts:
            return string_of(parts["is"])
        stored = (parts["v"].text or "") if "v" in parts else ""
        # Programs that cannot calculate store nothing, or a 0 and the request to calculate on loading.
        if "f" in parts and ((kind == "n" and not stored) or (self._book.awaits_calculation and stored in ("", "0"))):
            return Uncalculated(f"={parts['f'].text or ''}")
        return self._stored_value(stored, kind, cell.get("s", "0")) if stored else ""

    def _stored_value(self, stored: str, kind: str, style: str) -> object:
        match kind:
            case "n":
                number = int(stored) if stored.lstrip("-").isdigit() else float(stored)
                number_format = self._book.formats.get(style)
                return Formatted(number, number_format) if number_format else number
            case "s":
                return self._book.strings[int(stored)]
            case "b":
                return stored in _TRUE
            case "d":
                return from_ISO8601(stored)
        return unescaped(stored)

    def _date(self, cell: Formatted) -> object:
        try:
            return from_excel(cell.value, self._book.epoch, timedelta=is_timedelta_format(cell.number_format))
        except (OverflowError, ValueError):
            return "#VALUE!"
