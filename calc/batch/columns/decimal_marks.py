"""Which decimal mark a list uses."""

import re
from collections.abc import Iterator
from contextlib import suppress

from calc.batch.cells import cell_at
from calc.batch.columns.column import ListColumn
from calc.batch.columns.evidence import is_number_column
from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, SHAFTS
from calc.duty.words.headings import unit_in
from calc.files.grid import Line
from calc.language.errors import RefusalError
from calc.quantities.numbers import convention_of, read_number

_BELOW_ONE = re.compile(r"0[.,]\d+")
_LOOKS_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
ROWS_TO_JUDGE_BY = 300


def convention_in(lines: list[Line], columns: list[ListColumn], headings: list[str], catalog: Catalog) -> str:
    """By the numbers that are read; failing them, by those with a unit or below 1. A bare "1.2" may number an item."""
    read = _texts_in(lines, [index for index, column in enumerate(columns) if is_number_column(column, catalog)])
    head = lines[:ROWS_TO_JUDGE_BY]
    read |= set(_decimals_of_shafts(head, columns))
    if (convention := convention_of(read)) != "undecided":
        return convention
    measured = _texts_in(lines, [index for index, heading in enumerate(headings) if unit_in(heading)])
    small = {cell for line in head for cell in line.cells if isinstance(cell, str) and _BELOW_ONE.fullmatch(cell)}
    return convention_of({*read, *measured, *small})


def _texts_in(lines: list[Line], places: list[int]) -> set[str]:
    return {cell for line in lines for index in places if isinstance(cell := cell_at(line, index), str)}


def _decimals_of_shafts(lines: list[Line], columns: list[ListColumn]) -> Iterator[str]:
    """A shaft of 2.375 in cannot be 2375 in, so it shows its mark. 8.760 hours would not: they may be a year's."""
    for index, column in enumerate(columns):
        allowed = FIELDS[column.field].range if column.field in SHAFTS else None
        for cell in _texts_in(lines, [index]):
            if allowed and (grouped := _LOOKS_GROUPED.match(cell.strip())):
                with suppress(RefusalError):
                    if "." in read_number(cell, allowed, "undecided", column.unit).portable.split()[0]:
                        yield f"0{grouped[1]}5"
