"""Finding the header among a list's first lines: one row, or groups above and units below it."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.batch.cells import cell_at, is_empty, is_quantity, is_tag
from calc.batch.columns.column import LOADS, ListColumn, column_for, is_enough
from calc.batch.columns.vocabulary import FOOTNOTES, TITLE_BLOCK
from calc.catalog.collection import Catalog
from calc.duty.words.heading_rules import GUESSED
from calc.duty.words.headings import read_heading, unit_in, words_in
from calc.files.grid import HEADER_WITHIN, NOTHING, Line, Spans, text_of
from calc.quantities.units import find_unit

_DEEPEST = 3
_UNIT_WITH_DIGITS = re.compile(r"[(\[]?(?:1 ?/ ?|10(?:[³⁶]|\^[36]) ?)\w+[)\]]?")


class Header(NamedTuple):
    lines: list[Line]
    columns: list[ListColumn]

    @property
    def is_full(self) -> bool:
        # A standard motor is enough only under its own name: a frame size gives no power.
        return is_enough([each.field for each in self.columns if each.is_named or each.field != "standard_motor"])

    @property
    def is_beyond_doubt(self) -> bool:
        return Header([], [each for each in self.columns if each.rank < GUESSED]).is_full


def find_header(lines: list[Line], spans: Spans, catalog: Catalog) -> Header:
    """The first full header; else the rows that are most like one, for the user to complete; else an empty one."""
    header = _likeliest_header(lines, spans, catalog)
    if not _is_a_drive(header):
        return header
    return Header([Line(0, [])], [ListColumn("")] * max(len(line.cells) for line in lines[:HEADER_WITHIN]))


def _is_a_drive(header: Header) -> bool:
    """As the first of some rows that were copied without their header: it has figures, and no word for them."""
    cells = _texts(header.lines[0])
    figures = [text for text in cells if text and is_quantity(text) and not _UNIT_WITH_DIGITS.fullmatch(text)]
    in_words = [column for column, text in zip(header.columns, cells, strict=False) if text not in figures]
    return len(figures) > 1 and not any(each.field in (*LOADS, "speed") and each.rank < GUESSED for each in in_words)


def _likeliest_header(lines: list[Line], spans: Spans, catalog: Catalog) -> Header:
    head, found = lines[: HEADER_WITHIN + _DEEPEST], []
    for index, line in enumerate(head[:HEADER_WITHIN]):
        header = header_of([line], spans, catalog)
        if _is_wordy(line):
            header = header_of(_block(head, index, spans, catalog), spans, catalog)
        # A title block may name a power and a speed too, but has their values beside it or no drive below.
        if header.is_beyond_doubt and (_is_wordy(line) or _starts_a_table(header, head[index + 1 :])):
            return header
        found.append(header)

    def likeness(header: Header) -> tuple[bool, int, int]:
        fields = {column.field for column in header.columns if column.field}
        known = len(fields) if _is_wordy(header.lines[0]) else 0
        return header.is_full, known, sum(bool(column.heading) for column in header.columns)

    return max(found, key=likeness)


def _starts_a_table(header: Header, below: list[Line]) -> bool:
    places = [index for index, column in enumerate(header.columns) if column.field in (*LOADS, "speed")]
    cells = [cell_at(line, index) for line in below[:2] for index in places]
    return sum(not is_empty(cell) and is_quantity(cell) for cell in cells) >= 2


def _block(lines: list[Line], index: int, spans: Spans, catalog: Catalog) -> list[Line]:
    first = last = index
    while last + 1 < len(lines) and last - first + 1 < _DEEPEST and _continues(lines[last + 1], lines[last], catalog):
        last += 1
    while first and last - first + 1 < _DEEPEST and _holds_groups(lines[first - 1], lines[first], spans, catalog):
        first -= 1
    # A title is no row of groups, though headings follow it.
    return (
        lines[first : last + 1]
        if first == last or _holds_groups(lines[first], lines[first + 1], spans, catalog)
        else [lines[index]]
    )


def _texts(line: Line) -> list[str]:
    return [" ".join(text_of(cell).split()) for cell in line.cells]


def _is_wordy(line: Line) -> bool:
    return not any(text and is_quantity(text) and not _UNIT_WITH_DIGITS.fullmatch(text) for text in _texts(line))


def _continues(line: Line, above: Line, catalog: Catalog) -> bool:
    """Whether a line holds units or further headings, and is not the first drive."""
    texts = [text for text in _texts(line) if not is_empty(text)]
    if not texts or not _is_wordy(line) or line.cells == above.cells:
        return False
    units = [text for text in texts if len(text) > 1 and unit_in(text)]
    if len(texts) == 1:
        return bool(find_unit(texts[0].strip("[]()")) or texts[0][0] in "[(") and bool(units or line.cells[0] == "")
    return _are_headings(texts, units, catalog)


def _are_headings(texts: list[str], units: list[str], catalog: Catalog) -> bool:
    """Units, or mostly words that we know; and no drive's tag among the rest."""
    known = [text for text in texts if text in units or "?" not in read_heading(text, catalog).meanings]
    return not any(is_tag(text) for text in texts if text not in known) and (bool(units) or len(known) > max(len(texts) / 2, 2))


def _holds_groups(line: Line, below: Line, spans: Spans, catalog: Catalog) -> bool:
    filled = [(index, text) for index, text in enumerate(_texts(line)) if text]
    if not _is_wordy(line) or any(text.endswith(":") for _, text in filled):
        return False
    is_a_title = len(filled) == 1 and (filled[0][0] == 0 or spans.get((line.number, filled[0][0]), 1) >= len(below.cells) - 1)
    if is_a_title:
        return False
    return all(unit_in(text) or is_empty(text) for text in _texts(below)) or _names_groups(filled, line, below, catalog)


def _names_groups(filled: list[tuple[int, str]], line: Line, below: Line, catalog: Catalog) -> bool:
    """Whether enough of a line's texts, each with its place, are words that we know."""
    place, first = filled[0]
    if not (TITLE_BLOCK | FOOTNOTES).isdisjoint(words_in(first)[:1]) and place + 1 in dict(filled):
        return False  # a label with its value
    known = sum("?" not in read_heading(text, catalog).meanings for _, text in filled)
    return (below.number - line.number == 1 and known > 0 and known * 2 >= len(filled) - 1) or known >= 3


def header_of(lines: list[Line], spans: Spans, catalog: Catalog) -> Header:
    if len(lines) == 1:
        return Header(lines, [column_for(text_of(cell), catalog) for cell in lines[0].cells])
    return Header(lines, [_stacked(stack, catalog) for stack in _stacks_of(lines, spans)])


def _stacks_of(lines: list[Line], spans: Spans) -> list[list[str]]:
    """Each column's headings, top down."""
    width = max(len(line.cells) for line in lines)
    rows = [[*_texts(line), *[""] * (width - len(line.cells))] for line in lines]
    stacks: list[list[str]] = [[] for _ in range(width)]
    for depth, (line, texts) in enumerate(zip(lines, rows, strict=True)):
        merged = {place: span for (number, place), span in spans.items() if number == line.number}
        for stack, shown in zip(stacks, _spread(texts, rows[:depth], rows[depth + 1 :], merged), strict=True):
            if shown not in NOTHING and shown not in stack:
                stack.append(shown)
    return stacks


def _spread(texts: list[str], above: list[list[str]], below: list[list[str]], merged: Mapping[int, int]) -> Iterator[str]:
    """A group reaches as far as its merged cell, or else up to the next heading."""
    owner = 0
    for index, text in enumerate(texts):
        owner = index if text or any(row[index] for row in above) else owner
        reaches = not merged or index - owner < merged.get(owner, 1)
        yield text or (texts[owner] if reaches and any(row[index] for row in below) else "")


def _stacked(stack: list[str], catalog: Catalog) -> ListColumn:
    """A column from its headings, top down. A group that says nothing about it is left out."""
    unit = ""
    if len(stack) > 1 and _is_unit(stack[-1], stack[-2], catalog):
        *stack, unit = stack
        unit = f" [{unit.strip('[]()')}]"
    if not stack:
        return ListColumn("")
    whole, alone = column_for(" ".join(stack) + unit, catalog), column_for(stack[-1] + unit, catalog)
    if len(stack) == 1 or (whole.field and whole.rank < GUESSED and whole.trust in ("sure", alone.trust)):
        return whole
    above = read_heading(" ".join(stack[:-1]), catalog).meanings
    # "Process" above "Temperature" makes it the fluid's, but "Electrical supply" above "kW" changes nothing.
    is_anothers = alone.field in ("temperature", "power", "speed") and not above.isdisjoint(("foreign", "driven"))
    is_spelt_out = not read_heading(stack[-1], catalog).meanings.isdisjoint(("motor", "ambient", "rated"))
    return whole if not alone.field or (is_anothers and not is_spelt_out) else alone


def _is_unit(text: str, heading: str, catalog: Catalog) -> bool:
    if text[0] in "[(" or find_unit(text) or _UNIT_WITH_DIGITS.fullmatch(text):
        return True
    # Below a number's heading, a word that we do not know is a unit that we do not know.
    above = column_for(heading, catalog)
    return read_heading(text, catalog).meanings == {"?"} and above.is_named and above.field in (*LOADS, "speed")
