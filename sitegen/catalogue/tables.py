"""A catalogue's table as a page shows it."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from calc.catalog.model import Column, Family, Mark, Row, Series, Table, stem_of
from calc.duty.fields import FIELDS
from calc.language.language import ENGLISH, Language
from calc.language.text import fold
from calc.quantities.terms import Erratum
from calc.quantities.units import US_UNITS
from calc.quantities.wording import Wording
from sitegen.catalogue.torque_column import with_torques

_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_LONGEST_CODE = 24  # a longer text may break into lines
_US_SPELLING = re.compile(r"^(in|ft|hp|°f|\"|rpm)|lb", re.IGNORECASE)


class ShownCell(NamedTuple):
    text: str
    is_prose: bool
    erratum: int | None  # its number below the table
    marks: tuple[Mark, ...]
    in_us_units: str  # empty if it reads the same


class TableView(NamedTuple):
    table: Table
    columns: list[Column]
    rows: list[tuple[Row, list[ShownCell]]]
    errata: list[str]
    us_units: dict[str, str]  # of the columns that are converted

    @property
    def first_rows(self) -> dict[str, Row]:
        """By size, which may have a row for each variant."""
        return {row.printed["size"]: row for row in reversed(self.table.rows)}


def size_anchor(name: str) -> str:
    return f"size-{fold(name)}"


def _method_tables(family: Family) -> list[Table]:
    """The factors and the maker's other rules."""
    tables = list(family.factors.values())
    if family.rules:
        tables += family.rules.tables
    return tables


def own_tables(series: Series) -> list[Table]:
    """Those under "Tables". The others stand with the method."""
    rules = _method_tables(series.family)
    return [table for table in dict.fromkeys(series.tables + series.related) if table in series.tables or table not in rules]


def all_tables(series: Series) -> list[Table]:
    """Its own, then those of its method."""
    return list(dict.fromkeys([*own_tables(series), *_method_tables(series.family)]))


def _errata_grouped(tables: Iterable[Table], key: Callable[[Erratum], object]) -> list[list[Erratum]]:
    groups: dict[object, list[Erratum]] = {}
    for erratum in dict.fromkeys(erratum for table in tables for row in table.rows for erratum in row.errata.values()):
        groups.setdefault(key(erratum), []).append(erratum)
    return list(groups.values())


def errata_by_evidence(family: Family) -> list[list[Erratum]]:
    return _errata_grouped(family.tables.values(), lambda erratum: erratum.evidence)


def view_of(table: Table, words: Wording) -> TableView:
    table = with_torques(table)
    columns, notes = _in_the_readers_language(table, words.language.code), _footnotes(table)
    numbers = {erratum: number for number, note in enumerate(notes, 1) for erratum in note}
    us_units = {
        column.name: US_UNITS[column.base_unit][0]
        for column in columns
        if column.base_unit in US_UNITS and not _US_SPELLING.search(column.unit) and _can_convert(table, column)
    }
    rows = [(row, [_cell(row, column.name, numbers, words, column.name in us_units) for column in columns]) for row in table.rows]
    return TableView(table, columns, rows, [_worded(note, words) for note in notes], us_units)


def _in_the_readers_language(table: Table, code: str) -> list[Column]:
    """Of a column that is there in several languages, only the reader's is shown, or else the English one."""

    def is_shown(name: str) -> bool:
        stem = stem_of(name, table.columns)
        best = next((each for each in (f"{stem}_{code}", f"{stem}_{ENGLISH}") if each in table.columns), name)
        return name in (stem, best)

    return [column for name, column in table.columns.items() if is_shown(name)]


def _can_convert(table: Table, column: Column) -> bool:
    """A key such as "≤ 40" stays as printed, and so does its whole column."""
    texts = [row for row in table.rows if row.values.get(column.name) is None and _FIGURE.search(row.printed[column.name])]
    return not any(column.name in row.worded for row in table.rows) and (not texts or column.unit == "mm")


def _in_us_units(row: Row, column: str, language: Language) -> str:
    words, unit, value = Wording(language, "us"), row.table.columns[column].base_unit, row.values.get(column)
    printed, erratum = row.printed[column], row.errata.get(column)
    if value is None or (erratum and erratum.used and unit == "mm"):  # "K+3", "48 x 110", or a misprint that stays on show
        return _FIGURE.sub(lambda figure: words.number(words.convert(float(figure[0]), unit)[0], 3), printed)
    if erratum and erratum.used and _FIGURE.fullmatch(printed):
        value *= float(printed) / float(erratum.likely)
    converted = words.convert(value, unit)[0]
    figure = f"{words.number(converted / 1e6)}·10⁶" if converted >= 1e6 else words.number(converted)
    if unit == "mm":
        figure = words.decimal(f"{converted:.3f}")
    if converted == value:
        return ""
    return f"±{figure}" if printed.startswith("±") else figure


def _footnotes(table: Table) -> list[list[Erratum]]:
    """Cells of a column that are doubted for one reason, with no likelier value, share a footnote."""
    return _errata_grouped([table], lambda erratum: erratum if erratum.likely else (erratum.column, erratum.evidence))


def _worded(note: list[Erratum], words: Wording) -> str:
    return words(note[0]) if len(note) == 1 else words.t("errata.shared", evidence=note[0].evidence)


def _cell(row: Row, column: str, numbers: dict[Erratum, int], words: Wording, is_converted: bool) -> ShownCell:
    text, is_prose = row.printed[column], column in ("drivers", "label") or stem_of(column, row.printed) != column
    if column in row.worded:
        text = words(row.worded[column])
        is_prose = any(map(str.isalpha, text))
    elif column == "drivers":
        text = words([FIELDS["driver"].label_of(driver) for driver in text.split()])
    elif row.values[column] is None and len(text) > _LONGEST_CODE:
        is_prose = True
    elif column != "size" and not is_prose:
        text = words.printed(text) if row.values[column] is not None else words.decimal(text) if text[:1].isdigit() else text
    erratum = numbers[row.errata[column]] if column in row.errata else None
    us = _in_us_units(row, column, words.language) if is_converted else ""
    return ShownCell(text or "–", is_prose, erratum, row.marks.get(column, ()), us)
