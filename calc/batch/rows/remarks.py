"""What a list says outside its fields: in descriptions, in columns that are not read, in titles and section headings."""

import re
from collections.abc import Iterator, Sequence

from calc.batch.cells import cell_at, is_empty, is_open, says_no
from calc.batch.rows.entries import RowCells
from calc.catalog.collection import Catalog
from calc.duty.free_text.remarks import driver_among, said_in
from calc.duty.reading.said import OF_ONE_DRIVE
from calc.files.grid import Line, text_of
from calc.language.notes import NoteKind
from calc.language.text import Text, note, shorten

_LONGEST = 2000  # of a cell's characters, those that are read
_TAG = re.compile(r"[^\W\d][\w./-]*\d[\w/]*")


def remarks_of(row: RowCells) -> list[str]:
    """The row's texts for the reader of free text."""
    descriptions = row.entries.get("application", [])
    found = [row.text(entry.place)[:_LONGEST] for entry in descriptions] if len(descriptions) > 1 else []
    return [*found, *(text for index in row.layout.unread if (text := _labelled(row, index)))]


def _labelled(row: RowCells, index: int) -> str:
    """A cell with its heading as a label. Nothing for a bare number, which only its column could give a meaning."""
    cell = cell_at(row.line, index)
    if not (isinstance(cell, str) and re.search(r"[^\W\d]|°", cell)) or (is_empty(cell) and not is_open(cell)):
        return ""
    heading = " ".join(row.layout.columns[index].heading.split())
    return f"{heading}: {cell.strip()[:_LONGEST]}".removeprefix(": ")


def about_unread_columns(row: RowCells) -> Iterator[Text]:
    """Those that resemble a field, and cannot be read as text either. It is a question unless the row gives that field."""
    for index in row.layout.unread:
        cell, field = cell_at(row.line, index), row.layout.columns[index].resembles
        if not field or is_empty(cell) or says_no(cell):
            continue
        if field not in said_in(_labelled(row, index), False, row.layout.catalog).fields:
            kind = NoteKind.OF_THE_DUTY if field in row.entries else NoteKind.DOUBT
            text, label = shorten(row.text(index)), row.fields[field].label
            yield note(kind, "batch.not_read", column=row.heading(index), text=text, field=label, wants=(field,))


def titles_by_line(drives: list[Line], titles: list[Line], others: list[Line]) -> dict[int, tuple[str, ...]]:
    """A heading such as "Tank farm, zone 1" holds for the drives below it; a title or last note for those it names, or all."""
    last = drives[-1].number if drives else 0
    headings = {line.number: _text_of(line) for line in others if line.number < last}
    general = [text for line in (*titles, *others) if line.number not in headings and (text := _text_of(line))]
    tags = {line.number: _first_texts(line) for line in drives}
    all_tags = set[str]().union(*tags.values())
    named = {text: all_tags.intersection(_TAG.findall(text)) for text in general}
    found: dict[int, tuple[str, ...]] = {}
    section: list[str] = []
    for number in sorted([*headings, *tags]):
        if number in tags:
            found[number] = (*section, *(text for text in general if not named[text] or named[text] & tags[number]))
        elif number - 1 in headings:
            section.append(headings[number])
        else:
            section = [headings[number]]
    return found


def requirements_among(titles: Sequence[str], catalog: Catalog) -> str:
    """Those that say anything of a drive, as one remark."""

    def says_something(title: str) -> bool:
        said = said_in(title, False, catalog)
        fields = {*said.fields, *(piece.field for piece in said.open)}.difference(OF_ONE_DRIVE)
        return bool(fields or said.codes or driver_among(title, catalog))

    return "; ".join(filter(says_something, titles))


def _first_texts(line: Line) -> set[str]:
    return {cell.strip() for cell in line.cells[:3] if isinstance(cell, str)}


def _text_of(line: Line) -> str:
    return " ".join(text for cell in line.cells if (text := text_of(cell).strip()))[:_LONGEST]
