"""Telling the drives below a header from section headings, totals and notes."""

from collections.abc import Collection
from typing import NamedTuple

from calc.batch.cells import cell_at, is_empty, is_open, is_quantity, is_tag, parsed
from calc.batch.columns.column import LOADS, ListColumn, column_for, is_enough
from calc.batch.columns.header import Header, header_of
from calc.batch.columns.vocabulary import DITTO, FOOTNOTES, TOTALS
from calc.catalog.collection import Catalog
from calc.duty.reading.field_value import Typed
from calc.duty.words.headings import words_in
from calc.files.grid import NOTHING, Line, text_of
from calc.language.errors import RefusalError
from calc.quantities.units import find_unit

_SIZES = (*LOADS, "standard_motor")
_SPEEDS = ("speed", "output_speed", "poles", "pole_pairs")


class Body(NamedTuple):
    drives: list[Line]
    others: list[Line]


def below(header: Header, lines: list[Line]) -> list[Line]:
    """Without rules, and without the header that a printed list repeats on every page."""
    repeated = [line.cells for line in header.lines]
    return [
        line
        for line in lines
        if line.number > header.lines[-1].number
        and line.cells not in repeated
        and not _numbers_the_columns(line)
        and not all(isinstance(cell, str) and (cell.strip() in NOTHING or not cell.strip("-=_ ")) for cell in line.cells)
    ]


def _numbers_the_columns(line: Line) -> bool:
    return len(line.cells) > 3 and all(text_of(cell).strip(" ()") == str(number) for number, cell in enumerate(line.cells, 1))


def sort_lines(lines: list[Line], columns: list[ListColumn], defaults: Collection[str], catalog: Catalog) -> Body:
    sorter = _Sorter(columns, defaults, catalog)
    whole = [sorter.is_whole(line) for line in lines]
    sorter.note_numbers([line for line, is_whole in zip(lines, whole, strict=True) if is_whole])
    last = max((index for index, is_whole in enumerate(whole) if is_whole), default=len(lines))
    body = Body([], [])
    for index, line in enumerate(lines):
        is_drive = not sorter.is_total(line, whole[index]) and (whole[index] or sorter.is_unfinished(line, index < last))
        if is_drive and body.drives:
            line = _with_dittos(line, body.drives[-1])  # noqa: PLW2901
        (body.drives if is_drive else body.others).append(line)
    return body


def _with_dittos(line: Line, above: Line) -> Line:
    dittos = [index for index, cell in enumerate(line.cells) if isinstance(cell, str) and cell.strip().lower() in DITTO]
    if not dittos:
        return line
    return Line(line.number, [cell_at(above, index) if index in dittos else cell for index, cell in enumerate(line.cells)])


def _say_total(labels: list[str]) -> bool:
    """ "Total" and "Total, line 2" do. "Total pump" beside a tag does not."""
    words = words_in(labels[0]) if labels else []
    return bool(words) and words[0] in TOTALS and (len(words) == 1 or (len(labels) == 1 and not is_tag(labels[0])))


class _Sorter:
    def __init__(self, columns: list[ListColumn], defaults: Collection[str], catalog: Catalog) -> None:
        self._columns, self._catalog = columns, catalog
        self._needs_no_cells = is_enough(defaults)  # so that a name alone is a drive
        self._needs_a_speed = "speed" not in defaults
        self._sizes, self._speeds, self._tags = self._places(_SIZES), self._places(_SPEEDS), self._places(("tag",))
        self._choices = self._places(("series", "load_class", "k1", "application", "shaft1", "shaft2"))
        self._numbers: set[str] = set()

    def note_numbers(self, drives: list[Line]) -> None:
        """Where the drives are numbered 1, 2, 3, so is one without figures."""
        numbers = {self._number_of(line) for line in drives}
        self._numbers = numbers if all(map(str.isdecimal, numbers)) else set()

    def _number_of(self, line: Line) -> str:
        return text_of(cell_at(line, self._tags[0] if self._tags else 0)).strip().removesuffix(".")

    def _is_numbered(self, line: Line) -> bool:
        number = self._number_of(line)
        return bool(self._numbers) and number.isdecimal() and number not in self._numbers

    def _places(self, fields: tuple[str, ...]) -> list[int]:
        return [index for index, column in enumerate(self._columns) if column.field in fields]

    @staticmethod
    def _has_number(line: Line, places: list[int]) -> bool:
        return any(is_quantity(cell_at(line, index)) for index in places)

    def is_whole(self, line: Line) -> bool:
        return self._has_number(line, self._sizes) and self._has_number(line, self._speeds)

    def _is_tagged(self, line: Line) -> bool:
        return any(is_tag(cell_at(line, index)) for index in self._tags or [0])

    def is_total(self, line: Line, is_whole: bool) -> bool:
        """Summed powers and speeds would otherwise pass for a drive."""
        labels = [cell for cell in line.cells if isinstance(cell, str) and not is_empty(cell) and not is_quantity(cell)]
        if is_whole:
            return _say_total(labels)
        if not labels:
            return self._is_a_bare_sum(line)
        return not self._is_tagged(line) and any(not TOTALS.isdisjoint(words_in(label)) for label in labels[:2])

    def _is_a_bare_sum(self, line: Line) -> bool:
        """Nothing but a power, in a list whose drives have tags and speeds."""
        is_nameless = all(is_empty(cell_at(line, index)) for index in self._tags) and bool(self._tags and self._speeds)
        powers = sum(self._has_number(line, [each]) for each in self._sizes)
        return is_nameless and self._needs_a_speed and powers == sum(not is_empty(cell) for cell in line.cells)

    def is_unfinished(self, line: Line, is_among_drives: bool) -> bool:
        """A drive that lacks its power or speed, and must be reported."""
        filled = {index: cell for index, cell in enumerate(line.cells) if not is_empty(cell) or is_open(cell)}
        core = [cell for index, cell in filled.items() if index in self._sizes or index in self._speeds]
        if core and not any(map(is_quantity, core)) and self._repeats_the_header(line):
            return False
        if not filled or not FOOTNOTES.isdisjoint(words_in(text_of(next(iter(filled.values()))))[:1]):
            return False
        return self._is_marked_as_a_drive(line, filled, core) or self._looks_like_a_drive(filled, bool(core), is_among_drives)

    def _is_marked_as_a_drive(self, line: Line, filled: dict[int, object], core: list[object]) -> bool:
        """By a tag, its number in the list, or a power or speed that is at least announced."""
        has_a_figure = any(is_quantity(cell) or is_open(cell) for cell in core)
        return self._is_tagged(line) or has_a_figure or (self._is_numbered(line) and len(filled) > 1)

    def _looks_like_a_drive(self, filled: dict[int, object], has_words_for_figures: bool, is_among_drives: bool) -> bool:
        if len(filled) == 1:
            return self._needs_no_cells and len(text_of(*filled.values())) <= 40
        has_details = len(filled) > 2 and any(index in filled for index in self._choices)
        if self._needs_no_cells or not has_words_for_figures:
            return self._needs_no_cells or has_details
        return is_among_drives or len(filled) == len(self._columns) or (has_details and self._states_a_choice(filled))

    def _states_a_choice(self, filled: dict[int, object]) -> bool:
        """A series, a machine or the like, which no note below the table would put into that very column."""
        stated = ((self._columns[index].field, filled[index]) for index in self._choices if index in filled)
        return any(parsed(field, Typed(cell, "."), self._catalog) is not None for field, cell in stated)

    def _repeats_the_header(self, line: Line) -> bool:
        """In other words, perhaps. Raises if the columns or units differ, since the rows below would be misread."""
        header = header_of([line], {}, self._catalog)
        texts = {index: text_of(cell_at(line, index)).strip(" []()") for index in self._sizes + self._speeds}
        is_units = any(len(text) > 1 and find_unit(text) for text in texts.values())
        if not (header.is_beyond_doubt or is_units):
            return False
        for ours, theirs in zip(self._columns, header.columns, strict=False):
            unit, our_unit = find_unit(theirs.unit), find_unit(ours.unit)
            is_moved = (theirs.field or not is_units) and column_for(ours.heading, self._catalog).field != theirs.field
            if ours.field and (is_moved or (unit and unit.scale != (our_unit.scale if our_unit else 1))):
                raise RefusalError("batch.another_table", line=line.number)
        return True
