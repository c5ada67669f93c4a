"""Reading one table of a catalogue: its headings and its cells."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from calc.catalog.findings import Finding, Findings
from calc.catalog.model import SUCCESSOR, Column, Mark, Row, Table, labels_in, stem_of
from calc.catalog.reading import extras
from calc.catalog.reading.cells import PLAIN, Notation, OtherMarkError, column_unit, in_base_unit
from calc.catalog.reading.sources import Source, read_source
from calc.catalog.schema import STANDARD_COLUMNS, TIGHTENING
from calc.catalog.settings import Section
from calc.files import delimited
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import Text, Words, say, shorten
from calc.quantities.numbers import Range, convention_of, read_number

LABELS = ("label", "label_en", "label_de")
NOTHING = ("", "-", "–", "—")
ANY = "–"  # the name of a result column whose heading is empty
STANDARD_GAP = re.compile(r"gap_\d+")

_NAMES = ("size", "element", "drivers")
_ANY_NUMBER = Range("", -1e15, 1e15)
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_KNOWN_NAMES = (*_NAMES, *STANDARD_COLUMNS, "up_to", "starts", "S_t", "S_z")
# In format 1 a heading such as T_max is the folder's own.
_KNOWN_TO_FORMAT_1 = tuple(name for name in _KNOWN_NAMES if not name.startswith(("t_", "gap_", "bore2_")))


class Dialect(NamedTuple):
    """How the folder's tables are to be read."""

    labels: Section
    decimal: str = ""  # empty for format 1, where each file shows its own
    own_names: Collection[str] = ()  # headings that are meant exactly as they are written
    inputs: Collection[str] = ()  # columns of choices
    keys: Collection[str] = ()
    lookups: Collection[str] = ()  # tables whose cells stay text until it is known what they hold


def read_table(
    folder: Path, name: str, entry: Section, dialect: Dialect, cited: Text, findings: Findings
) -> tuple[Table, list[tuple[Row, str]]]:
    """The table, and those of its cells whose decimal mark had to be guessed."""
    source = read_source(folder, name, entry, dialect.decimal)
    table = Table(name, source.file, source.header_line, entry.words("title", name), cited, {})
    table.sheet, table.is_turned, table.marks = source.sheet, source.is_turned, _read_marks(entry.child("marks"))
    table.note = entry.words("note") if "note" in entry.values else None
    table.warning = entry.words("warning") if "warning" in entry.values else None
    indices = _read_header(table, source, dialect, entry, findings)
    for line, cells in source.body:
        printed = {name: cells[at] if at < len(cells) and cells[at] not in NOTHING else "" for name, at in indices.items()}
        table.rows.append(Row(table, line, printed, dict.fromkeys(printed)))
        stray = next((at for at, cell in enumerate(cells) if cell and at not in indices.values()), None)
        if stray is not None:
            findings.at(table, line, source.places[stray], "", say("file.stray_cell", text=shorten(cells[stray])))
    text_columns = [*_NAMES, *entry.strings("text"), *({SUCCESSOR} - dialect.labels.values.keys())]
    if not dialect.decimal:
        return table, _guess_cells(table, source, text_columns, findings)
    for line, column in source.split_numbers:
        findings.add(Finding(table.file, line, str(column), say("catalog.long_row"), True))
    if name not in dialect.lookups:
        _read_cells(table, Notation(dialect.decimal, table.marks), [*text_columns, *labels_in(table), *dialect.inputs], findings)
    return table, []


def _read_marks(section: Section) -> tuple[Mark, ...]:
    for sign in section.values:
        if not sign.strip() or sign != sign.strip():
            raise section.fault(sign, say("catalog.bad_setting", example='{ "*" = "text" }'))
    return tuple(Mark(sign, section.words(sign)) for sign in section.values)


def _read_header(table: Table, source: Source, dialect: Dialect, entry: Section, findings: Findings) -> dict[str, int]:
    has_across, own_labels = "across" in entry.values, entry.child("columns")
    indices: dict[str, int] = {}
    is_load_table = "drivers" in map(str.casefold, source.headings)
    known = _known_names(table, dialect)
    for index, heading in enumerate(source.headings):
        name, spelling = delimited.split_header(heading)
        if has_across and name in NOTHING and any(any(cells[index : index + 1]) for _, cells in source.body):
            name = ANY
        elif name not in dialect.own_names:
            name = known.get(name.casefold().replace(" ", "_"), name)
        spelling = "" if spelling in NOTHING else spelling
        unit = column_unit(spelling)
        if name in indices:
            row = 1 if table.is_turned else table.header_line
            findings.at(table, row, source.places[index], name, say("catalog.duplicate_column"))
        elif name:
            indices[name], table.places[name] = index, source.places[index]
            stem = stem_of(name, source.headings)
            described = _describe(name, stem, own_labels if stem in own_labels.values else dialect.labels, is_load_table)
            table.columns[name] = Column(name, spelling, unit.base if unit else spelling, *described)
            if spelling and unit is None:
                findings.in_header(table, name, "catalog.unknown_unit", text=shorten(spelling))
    _refuse_stray_labels(entry, table)
    return indices


def _refuse_stray_labels(entry: Section, table: Table) -> None:
    for name in entry.child("columns").values:
        entry.one_of("columns", name, dict.fromkeys(stem_of(each, table.columns) for each in table.columns))


def _known_names(table: Table, dialect: Dialect) -> dict[str, str]:
    """By their lower case: a spreadsheet's user may have changed the case of a heading."""
    usual = (
        (*dialect.keys, *LABELS)
        if table.id in dialect.lookups
        else (*_KNOWN_NAMES, *extras.NAMES)
        if dialect.decimal
        else _KNOWN_TO_FORMAT_1
    )
    return {name.casefold(): name for name in (*usual, *dialect.inputs) if len(name) > 1}


def _describe(name: str, stem: str, labels: Section, is_load_table: bool) -> tuple[str, Words]:
    """A column's symbol and label: the catalogue's own, else the standard ones, else its name."""
    messages = built_in_languages()[ENGLISH].messages
    if is_load_table and f"choice.load_class.{name}" in messages:
        return "S_m", say(f"choice.load_class.{name}")  # elsewhere G and S are dimensions
    standard = say(f"column.{stem}") if f"column.{stem}" in messages else ""
    symbol = STANDARD_COLUMNS[name][1] if name in STANDARD_COLUMNS else "" if standard and len(name) > 3 else name
    if STANDARD_GAP.fullmatch(name):
        standard, symbol = say("column.standard_gap"), name.replace("gap", "S")
    if name.startswith(f"{TIGHTENING}_"):
        standard, symbol = say(f"column.{TIGHTENING}"), name.replace(TIGHTENING, "M")
    if stem not in labels.values:
        return symbol, standard
    own = labels.values[stem]
    return (str(own.get("symbol", symbol)) if isinstance(own, dict) else symbol), labels.words(stem)


def _read_cells(table: Table, notation: Notation, text_columns: Collection[str], findings: Findings) -> None:
    for row in table.rows:
        for name, cell in row.printed.items():
            bare, marks = notation.without_marks(cell) if len(cell) <= 80 else (cell, ())
            if marks and (bare in NOTHING or (name == "size" and bare[-1].isdigit())):
                row.printed[name], row.marks[name] = "" if bare in NOTHING else bare, marks
                row.key = row.printed.get("size") or row.key
            elif cell and name not in text_columns:
                _read_cell(row, name, notation, findings)


def _read_cell(row: Row, name: str, notation: Notation, findings: Findings) -> None:
    column = row.table.columns[name]
    try:
        notation.read(row.printed[name], column).store(row, name)
    except RefusalError as refusal:
        # Without a unit a column may hold words; where a method needs numbers, validation says so.
        if column.unit or isinstance(refusal, OtherMarkError):
            findings.refuse(row, name, refusal)


def _guess_cells(table: Table, source: Source, text_columns: Collection[str], findings: Findings) -> list[tuple[Row, str]]:
    """Format 1 declares no decimal mark: a file's separator and its other numbers show it."""
    cells = [cell for _, cells in source.body for cell in cells]
    shown = convention_of(cells)
    convention = _convention_by_separator(source.separator, cells) or shown
    guessed = []
    for row in table.rows:
        for name, cell in row.printed.items():
            if not cell or name in text_columns:
                continue
            column = table.columns[name]
            try:
                if not (PLAIN.fullmatch(cell) and convention == "link"):
                    row.printed[name] = read_number(cell.removeprefix("±"), _ANY_NUMBER, convention).portable
                    is_open = "," in cell if convention == "link" else shown == "undecided"
                    if is_open and _TWO_WAYS.fullmatch(cell.lstrip("±+-−")):
                        guessed.append((row, name))
                row.values[name] = in_base_unit(float(row.printed[name]), column)
            except (RefusalError, ValueError):
                if column.unit:
                    findings.in_cell(row, name, "error.not_a_number", text=shorten(cell))
    return guessed


def _convention_by_separator(separator: str, cells: list[str]) -> str:
    if separator == ";" and not any(convention_of([cell]) == "." for cell in cells):
        return ","
    return "link" if separator == "," else ""
