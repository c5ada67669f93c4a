"""Reading one table of a catalogue: its headings and its cells."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from calc.catalog.findings import Finding, Findings
from calc.catalog.model import Column, Mark, Row, Table, labels_in, stem_of
from calc.catalog.reading.cells import Notation, OtherMarkError, column_unit
from calc.catalog.reading.sources import Source, read_source
from calc.catalog.schema import ADDED_COLUMNS, STANDARD_COLUMNS, TIGHTENING
from calc.catalog.settings import Section
from calc.files import delimited
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import Text, Words, say, shorten

LABELS = ("label", "label_en", "label_de")
NOTHING = ("", "-", "–", "—")
ANY = "–"  # the name of a result column whose heading is empty
STANDARD_GAP = re.compile(r"gap_\d+")

_NAMES = ("size", "element", "drivers")
KNOWN_NAMES = (*_NAMES, *STANDARD_COLUMNS, "up_to", "starts", "S_t", "S_z", *ADDED_COLUMNS)


class Dialect(NamedTuple):
    """How the folder's tables are to be read."""

    labels: Section
    decimal: str
    own_names: Collection[str] = ()  # headings that are meant exactly as they are written
    inputs: Collection[str] = ()  # columns of choices
    keys: Collection[str] = ()
    lookups: Collection[str] = ()  # tables whose cells stay text until it is known what they hold
    known_names: Collection[str] = KNOWN_NAMES  # headings that are understood in any case


def read_table(folder: Path, name: str, entry: Section, cited: Text, dialect: Dialect, findings: Findings) -> Table:
    source = read_source(folder, name, entry, dialect.decimal)
    table = table_of_texts(source, name, entry, dialect, cited, findings)
    for line, column in source.split_numbers:
        findings.add(Finding(table.file, line, str(column), say("catalog.long_row"), True))
    if name not in dialect.lookups:
        texts = {*text_columns(entry, dialect), *labels_in(table), *dialect.inputs}
        _read_cells(table, Notation(dialect.decimal, table.marks), texts, findings)
    return table


def table_of_texts(source: Source, name: str, entry: Section, dialect: Dialect, cited: Text, findings: Findings) -> Table:
    """Its numbers are still to be read."""
    table = Table(name, source.file, source.header_line, entry.words("title", name), cited, {})
    table.sheet, table.is_turned, table.marks = source.sheet, source.is_turned, _read_marks(entry.child("marks"))
    table.note = entry.words("note") if "note" in entry.values else None
    table.warning = entry.words("warning") if "warning" in entry.values else None
    indices = _read_header(table, source, dialect, entry, findings)
    headed = set(indices.values())
    for line, cells in source.body:
        printed = {name: cells[at] if at < len(cells) and cells[at] not in NOTHING else "" for name, at in indices.items()}
        table.rows.append(Row(table, line, printed, dict.fromkeys(printed)))
        stray = next((at for at, cell in enumerate(cells) if cell and at not in headed), None)
        if stray is not None:
            findings.at(table, line, source.places[stray], "", say("file.stray_cell", text=shorten(cells[stray])))
    return table


def text_columns(entry: Section, dialect: Dialect) -> list[str]:
    added = [name for name, units in ADDED_COLUMNS.items() if not units and name not in dialect.labels.values]
    return [*_NAMES, *entry.strings("text"), *added]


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
    usual = (*dialect.keys, *LABELS) if table.id in dialect.lookups else dialect.known_names
    return {name.casefold(): name for name in (*usual, *dialect.inputs) if len(name) > 1}


def _describe(name: str, stem: str, labels: Section, is_load_table: bool) -> tuple[str, Words]:
    """A column's symbol and label: the catalogue's own, else the standard ones, else its name."""
    messages = built_in_languages()[ENGLISH].messages
    if is_load_table and f"choice.load_class.{name}" in messages:
        return "S_m", say(f"choice.load_class.{name}")  # elsewhere G and S are dimensions
    standard = say(f"column.{stem}") if f"column.{stem}" in messages else ""
    symbol = STANDARD_COLUMNS[name][1] if name in STANDARD_COLUMNS else "" if standard and len(name) > 3 else name
    if name == "hub_diameter" and stem not in labels.values:
        symbol = "D_hub"
    if STANDARD_GAP.fullmatch(name):
        standard, symbol = say("column.standard_gap"), name.replace("gap", "S")
    if name.startswith(f"{TIGHTENING}_"):
        standard, symbol = say(f"column.{TIGHTENING}"), name.replace(TIGHTENING, "M")
    if stem not in labels.values:
        return symbol, standard
    own = labels.values[stem]
    return (str(own.get("symbol", symbol)) if isinstance(own, dict) else symbol), labels.words(stem)


def _read_cells(table: Table, notation: Notation, texts: Collection[str], findings: Findings) -> None:
    for row in table.rows:
        for name, cell in row.printed.items():
            bare, marks = notation.without_marks(cell) if notation.marks and len(cell) <= 80 else (cell, ())
            if marks and (bare in NOTHING or (name == "size" and bare[-1].isdigit())):
                row.printed[name], row.marks[name] = "" if bare in NOTHING else bare, marks
                row.key = row.printed.get("size") or row.key
            elif cell and name not in texts:
                _read_cell(row, name, notation, findings)


def _read_cell(row: Row, name: str, notation: Notation, findings: Findings) -> None:
    column = row.table.columns[name]
    if not column.unit and row.printed[name][0].isalpha():
        return
    try:
        notation.read(row.printed[name], column).store(row, name)
    except RefusalError as refusal:
        # Without a unit a column may hold words; where a method needs numbers, validation says so.
        if column.unit or isinstance(refusal, OtherMarkError):
            findings.refuse(row, name, refusal)
