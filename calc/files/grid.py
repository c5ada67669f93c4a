"""A file's cells, before anything is known about their meaning."""

from collections.abc import Callable, Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from calc.language.errors import RefusalError

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 50_000
MAX_COLUMNS = 500
NOTHING = ("", "-", "–", "—")
HEADER_WITHIN = 50  # rows, for titles above the header


class NoSuchSheetError(RefusalError):
    """The file lacks the sheet that was asked for."""


class Uncalculated(NamedTuple):
    """A workbook's formula that has no stored value."""

    formula: str


class WithUnit(NamedTuple):
    """A workbook's number, with the unit that its format shows."""

    value: float
    unit: str


class Formatted(NamedTuple):
    """A workbook's number as it is stored, with its number format."""

    value: float
    number_format: str


class Line(NamedTuple):
    number: int
    cells: list[object]


HeaderTest = Callable[[list[Line]], bool]  # of a sheet's first lines
Spans = Mapping[tuple[int, int], int]  # line and column of a merged cell → how many columns it covers


class Grid(NamedTuple):
    lines: list[Line]  # none of them blank
    separator: str = ""  # empty for a workbook
    ends_abruptly: bool = False
    sheet: str = ""
    sheets: tuple[str, ...] = ()  # all that are visible and hold anything
    spans: Spans = MappingProxyType({})
    hidden_lines: tuple[int, ...] = ()
    hidden_columns: tuple[range, ...] = ()
    code_page: str = ""  # where it had to be guessed
    struck_lines: tuple[int, ...] = ()  # those with text that is struck through, and was left out
    formatted: Mapping[tuple[int, int], Formatted] = MappingProxyType({})  # by line and column, each number that has a format


def too_many_rows() -> RefusalError:
    return RefusalError("batch.too_many_rows", rows=float(MAX_ROWS))


def within_limits(lines: Iterable[Line]) -> list[Line]:
    """Stops reading as soon as a limit is passed."""
    kept: list[Line] = []
    for line in lines:
        if len(kept) > MAX_ROWS + HEADER_WITHIN:
            raise too_many_rows()
        if len(line.cells) > MAX_COLUMNS:
            if any(cell != "" for cell in line.cells[MAX_COLUMNS:]):
                raise RefusalError("batch.too_many_columns", line=line.number, columns=MAX_COLUMNS)
            del line.cells[MAX_COLUMNS:]
        kept.append(line)
    return kept


def text_of(cell: object) -> str:
    if isinstance(cell, Uncalculated):
        return cell.formula
    if isinstance(cell, Formatted):
        return text_of(cell.value)
    if isinstance(cell, WithUnit):
        return f"{text_of(cell.value)} {cell.unit}"
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
