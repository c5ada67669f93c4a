"""Tables, cell by cell: each cell becomes a sentence that begins with its headings."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import dropwhile, groupby, islice, takewhile
from typing import NamedTuple

from calc.duty.free_text.labels import Sentence
from calc.duty.free_text.tokens import Token, any_means

Cell = list[Token]

_MEASURES = ("power", "speed", "torque", "shaft", "gap", "temperature", "ambient", "ratio", "starts", "quantity", "frame")
_FIGURES_OF_A_PLATE = ("cos", "cosφ", "cosphi", "pf", "p.f", "eff", "η", "efficiency")
_OF_ONE_DRIVE = ("min", "max", "rated", "operating", "standby", "prime", "design", "input", "output", "old", "new")
_MOST_HEADER_LINES = 4
_LONGEST_LABEL = 8  # in tokens
_MOST_COLUMNS = 40


class TokenLine(NamedTuple):
    tokens: list[Token]
    age: int

    @property
    def has_figures(self) -> bool:
        return any(token.numbers for token in self.tokens)

    @property
    def is_like_a_label(self) -> bool:
        return not self.has_figures and 0 < len(self.tokens) <= _LONGEST_LABEL


class FoundTable(NamedTuple):
    sentences: list[Sentence]
    length: int  # in lines


def table_at(lines: Sequence[TokenLine], first: int) -> FoundTable | None:
    """The table whose first line this is."""
    layouts = (_with_a_row_each, _with_a_column_each, _under_units, _labels_then_values)
    return next((table for layout in layouts if (table := layout(lines, first))), None)


def _cells(line: TokenLine) -> list[Cell]:
    cells: list[Cell] = [[]]
    for token in line.tokens:
        if token.means("cell") or token.text == ";":
            cells.append([])
        else:
            cells[-1].append(token)
    return cells


def _is_a_value(cell: Cell) -> bool:
    return bool(cell) and (bool(cell[0].numbers) or (len(cell) > 1 and cell[0].means("diameter") and bool(cell[1].numbers)))


def _following(lines: Sequence[TokenLine], first: int) -> Iterator[list[Cell]]:
    """The cells of each line from this one on, up to a line that has only one."""
    for index in range(first, len(lines)):
        cells = _cells(lines[index])
        if not 1 < len(cells) <= _MOST_COLUMNS:
            return
        yield cells


def _sentence(heading: Cell, cell: Cell, age: int, drive: int | None, row: int) -> Sentence:
    """A heading's own figures and commas would pass for the cell's."""
    words = [token for token in heading if not token.means("pause", "stop") and (not token.numbers or token.kind == "frequency")]
    colon = Token(cell[0].start, cell[0].start, "", ("colon",))
    return Sentence([*words, colon, *cell], cell[0].start, age, drive=drive, row=row)


def _with_a_row_each(lines: Sequence[TokenLine], first: int) -> FoundTable | None:
    """Headings on top, maybe a row of units, and a row for each drive or rating."""
    header = _cells(lines[first])
    if not _is_a_header(header) or not any(map(_has_a_value, islice(_following(lines, first + 1), _MOST_HEADER_LINES))):
        return None
    rows = list(takewhile(lambda cells: abs(len(cells) - len(header)) < 2, _following(lines, first + 1)))
    filled = list(filter(_has_a_value, rows))
    if not filled:
        return None
    for units in rows[: rows.index(filled[0])]:
        for heading, cell in zip(header, units, strict=False):
            heading += [token for token in cell if token.is_unit]
    are_drives = len(filled) > 1 and not _are_ratings(header, filled)
    sentences = [each for cells in filled for each in _under_a_header(header, cells, lines[first].age, are_drives)]
    return FoundTable(sentences, len(rows) + 1)


def _has_a_value(cells: list[Cell]) -> bool:
    return any(map(_is_a_value, cells))


def _is_a_header(cells: list[Cell]) -> bool:
    measuring = [cell for cell in cells if any_means(cell, *_MEASURES) or any(token.kind in ("power", "speed") for token in cell)]
    return len(measuring) > 1 and not _has_a_value(cells) and not any(map(_is_a_labelled_value, cells))


def _is_a_labelled_value(cell: Cell) -> bool:
    """As "Speed: 1440" and "n1 1440 rpm" are, and "kW at 1500 rpm" is not."""
    ends_in_a_figure = len(cell) > 1 and bool(cell[-1].numbers) and cell[-1].kind in ("power", "speed", "torque")
    return any_means(cell[:-1], "colon") or (ends_in_a_figure and cell[-2].means(cell[-1].kind))


def _under_a_header(header: list[Cell], cells: list[Cell], age: int, is_a_drive: bool) -> Iterator[Sentence]:
    row = next(cell for cell in cells if cell)[0].start
    for heading, cell in zip(header, cells, strict=False):
        if cell:
            yield _sentence([*_rating_named(cells), *heading], cell, age, row if is_a_drive else None, row)


def _rating_named(cells: list[Cell]) -> Cell:
    return [token for cell in cells[:2] for token in cell if token.means("standby", "prime")]


def _are_ratings(header: list[Cell], rows: list[list[Cell]]) -> bool:
    if any(any_means(cell, "machine") for cells in rows for cell in cells):
        return False
    has_frequency = any(token.kind == "frequency" for cells in (header, *rows) for cell in cells for token in cell)
    return has_frequency or any(any_means(cell, "standby", "prime", "engine") for cells in (header, *rows) for cell in cells)


def _with_a_column_each(lines: Sequence[TokenLine], first: int) -> FoundTable | None:
    """Labels on the left, and a column for each drive, rating or machine."""
    top = _cells(lines[first])
    if len(top) < 2 or (first and len(_cells(lines[first - 1])) > 1):
        return None
    rows = list(_following(lines, first + 1))
    columns = _columns_of_values(rows)
    if len(columns) < 2 or columns[-1] - columns[0] >= len(columns):
        return None
    top = [[] for _ in range(max(map(len, rows)) - len(top))] + top
    are_drives = _are_drives([top[index] for index in columns], rows)
    sentences = [each for cells in [top, *rows] for each in _of_a_row(cells, top, columns, lines[first].age, are_drives)]
    return FoundTable(sentences, len(rows) + 1)


def _columns_of_values(rows: list[list[Cell]]) -> list[int]:
    """Those that most rows with several values have one in."""
    places = ([index for index, cell in enumerate(cells) if index and _is_a_value(cell)] for cells in rows if _has_a_label(cells))
    counts = Counter(index for filled in places if len(filled) > 1 for index in filled)
    return sorted(index for index, count in counts.items() if count > 1 and 2 * count >= max(counts.values()))


def _has_a_label(cells: list[Cell]) -> bool:
    """It may follow the line's number."""
    return any(cell and not _is_a_value(cell) for cell in cells[:2])


def _are_drives(headings: list[Cell], rows: list[list[Cell]]) -> bool:
    if any(token.kind == "frequency" for cell in headings for token in cell):
        return False
    if all(any_means(cell, "machine") for cell in headings):
        return True
    are_motors = [any_means(cell, "motor") for cell in headings]
    if any(any_means(cell, *_OF_ONE_DRIVE) for cell in headings) or any(are_motors) != all(are_motors):
        return False
    is_named = all(heading and not _is_a_value(heading) for heading in headings)
    return is_named or any(any_means(cell, "machine") for cells in rows for cell in cells[1:])


def _of_a_row(cells: list[Cell], top: list[Cell], columns: list[int], age: int, are_drives: bool) -> Iterator[Sentence]:
    label = [token for cell in cells[: columns[0]] for token in cell]
    filled = [index for index in columns if index < len(cells) and cells[index]]
    for index in filled:
        place = top[index][0].start if top[index] else index
        is_shared = len(cells) <= columns[1]
        heading = label if are_drives or cells is top or _is_a_value(top[index]) else [*top[index], *label]
        yield _sentence(heading, cells[index], age, place if are_drives and not is_shared else None, place)


def _labels_then_values(lines: Sequence[TokenLine], first: int) -> FoundTable | None:
    """Two columns as a PDF hands them over: all the labels, and then as many values."""
    block = lines[first : first + 2 * _MOST_COLUMNS]
    labels = list(takewhile(lambda line: line.is_like_a_label, block))
    values = list(takewhile(lambda line: _is_a_value(line.tokens), block[len(labels) :]))
    if len(labels) < 2 or len(labels) != len(values):
        return None
    if not any(token.is_unit or token.means(*_MEASURES) for label in labels for token in label.tokens):
        return None  # the short lines of a chat
    pairs = zip(labels, values, strict=True)
    return FoundTable(
        [_sentence(label.tokens, each.tokens, each.age, None, each.tokens[0].start) for label, each in pairs], 2 * len(labels)
    )


def _under_units(lines: Sequence[TokenLine], first: int) -> FoundTable | None:
    """As on a plate, with only spaces: `V Hz kW r/min`, and rows of numbers below or right after it."""
    line, header = lines[first], _run_of_units(lines[first].tokens)
    if not header:
        return None
    before = [token for token in line.tokens if token.start < header[0].start]
    after = list(dropwhile(lambda token: not token.numbers, line.tokens[len(before) :]))
    rows = _rows_in(after, len(header)) if after else _rows_below(lines, first, len(header))
    if not rows:
        return None
    sentences = [Sentence(before, before[0].start, line.age, row=before[0].start)] if before else []
    sentences += [each for row in rows for each in _of_numbers(header, row, line.age, len(rows))]
    return FoundTable(sentences, 1 if after else len(rows) + 1)


def _run_of_units(tokens: list[Token]) -> Cell:
    """The first with a power's and a speed's, and no number among them."""
    for _, run in groupby(tokens, lambda token: bool(token.numbers)):
        units = [token for token in run if token.is_unit or token.text.lower() in _FIGURES_OF_A_PLATE]
        if {"power", "speed"} <= {token.kind for token in units}:
            return units
    return []


def _rows_in(tokens: list[Token], width: int) -> list[Cell]:
    numbers = list(takewhile(lambda token: bool(token.numbers) and not token.unit, tokens))
    return [numbers[start : start + width] for start in range(0, len(numbers) - width + 1, width)]


def _rows_below(lines: Sequence[TokenLine], first: int, width: int) -> list[Cell]:
    rows = []
    for index in range(first + 1, len(lines)):
        count = sum(bool(token.numbers) for token in lines[index].tokens)
        if not max(2, width - 1) <= count <= width + 2:
            break
        rows.append(lines[index].tokens)
    return rows


def _of_numbers(header: Cell, row: Cell, age: int, count: int) -> Iterator[Sentence]:
    """A drive's name may hold numbers, so its row is counted from the right."""
    numbers, place = [token for token in row if token.numbers], row[0].start
    is_a_drive = any_means(row, "machine")
    drive = place if is_a_drive and count > 1 else None
    if is_a_drive:
        numbers = numbers[-len(header) :]
    if words := [token for token in row if token not in numbers and token.start < numbers[0].start]:
        yield Sentence(words, place, age, drive=drive, row=place)
    for unit, number in zip(header, numbers, strict=False):
        yield _sentence([*_rating_named([row]), unit], [number], age, drive, place)
