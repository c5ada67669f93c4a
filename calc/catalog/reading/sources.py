"""A table's cells as text, from its CSV file or its sheet of a workbook, with the headings along the top."""

from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from calc.catalog.findings import CatalogError, Finding
from calc.catalog.settings import Section, read_bytes, read_text
from calc.files import delimited
from calc.files.grid import WithUnit, text_of
from calc.files.reading import read_grid
from calc.language.errors import RefusalError
from calc.language.text import say

MAX_ROWS = 2000
MAX_COLUMNS = 100

Lines = list[tuple[int, list[str]]]


class Source(NamedTuple):
    file: str
    sheet: str
    separator: str
    header_line: int
    headings: list[str]
    places: list[int]  # of the headings
    body: Lines
    is_turned: bool
    split_numbers: list[tuple[int, int]]  # line and column


def file_in(folder: Path, section: Section, key: str) -> Path:
    """What a folder names stays inside it, since it ends up on a public site."""
    name = section.need(key, str)
    if "\0" in name or not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise section.fault(key, say("catalog.outside_folder"))
    return folder / name


def read_source(folder: Path, name: str, entry: Section, decimal: str) -> Source:
    in_workbook = "workbook" in entry.values or "sheet" in entry.values
    path = file_in(folder, entry, "workbook") if in_workbook else folder / f"{name}.csv"
    sheet = (entry.get("sheet", str) or name) if in_workbook else ""
    is_turned = entry.one_of("sizes_in", entry.get("sizes_in", str) or "rows", ("rows", "columns")) == "columns"
    try:
        separator, lines = ("", _sheet_lines(path, sheet, decimal)) if sheet else _text_lines(path)
        lines = _without_title(lines)
        headings, places, body = _turned(lines) if is_turned else _upright(lines)
    except RefusalError as refusal:
        raise CatalogError([Finding(str(path), 1, "", refusal.text, True, sheet)]) from None
    split = _split_numbers(lines) if separator == "," else []
    return Source(str(path), sheet, separator, lines[0][0], headings, places, body, is_turned, split)


def _text_lines(path: Path) -> tuple[str, Lines]:
    text = read_text(path)
    separator = delimited.separators_of(text)[0]
    return separator, [(line, [cell.strip() for cell in cells]) for line, cells in delimited.rows(text, separator)]


def _without_title(lines: Lines) -> Lines:
    """A title above the header fills one cell, or starts with #. A table may have just one column."""
    least = 2 if any(sum(map(bool, cells)) > 1 for _, cells in lines) else 1
    starts = (at for at, (_, cells) in enumerate(lines) if sum(map(bool, cells)) >= least and cells[0][:1] != "#")
    return lines[next(starts, len(lines)) :]


def _upright(lines: Lines) -> tuple[list[str], list[int], Lines]:
    """The headings, their places, and the body."""
    _check_size(len(lines), len(lines[0][1]) if lines else 0)
    return lines[0][1], list(range(1, max(len(cells) for _, cells in lines) + 1)), lines[1:]


def _turned(lines: Lines) -> tuple[list[str], list[int], Lines]:
    """The same, where the headings run down the first column."""
    height = max((len(cells) for _, cells in lines), default=0)
    _check_size(height, len(lines))
    columns = [(at + 1, [cells[at] if at < len(cells) else "" for _, cells in lines]) for at in range(height)]
    (_, headings), *body = [column for column in columns if any(column[1])]
    _check_size(len(body) + 1, len(lines))
    return headings, [line for line, _ in lines], body


def _check_size(height: int, width: int) -> None:
    if not 1 < height <= MAX_ROWS + 1 or width > MAX_COLUMNS:
        raise RefusalError("catalog.table_size", rows=MAX_ROWS, columns=MAX_COLUMNS)


def _split_numbers(lines: Lines) -> list[tuple[int, int]]:
    """`1,250` between commas moves the cells after it, which no stray cell betrays where the last one is empty."""
    width = max(len(lines[0][1]), min(len(cells) for _, cells in lines[1:] or lines))
    found = []
    for line, cells in lines:
        pairs = [at for at, (one, other) in enumerate(pairwise(cells), 1) if one.isdecimal() and other.isdecimal()]
        if len(cells) > width and pairs:
            found.append((line, min(pairs, key=lambda at: (len(cells[at]) != 3, len(cells[at - 1])))))
    return found


def _sheet_lines(path: Path, sheet: str, decimal: str) -> Lines:
    data = read_bytes(path)
    if not data.startswith(b"PK"):
        raise RefusalError("catalog.no_workbook")

    def text(cell: object) -> str:
        if isinstance(cell, WithUnit):
            return f"{text(cell.value)} {cell.unit}"
        return f"{cell:.15g}".replace(".", decimal) if isinstance(cell, float) else text_of(cell).strip()

    return [(line.number, list(map(text, line.cells))) for line in read_grid(data, sheet=sheet).lines]
