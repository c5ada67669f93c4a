"""Fitting a table to upright paper, so that no column is cut off on A4 or Letter."""

import textwrap
from typing import NamedTuple

from calc.quantities.wording import Wording
from sitegen.catalogue.tables import ShownCell, TableView

_WIDTH = 505  # pt: A4, the narrower of the two, within the margins of series-on-paper.css
_LARGEST_TYPE, _SMALLEST_TYPE = 7.5, 6.0  # pt
_MANY_ROWS, _TYPE_OF_LONG_TABLES = 40, 6.5  # so that such a table still fits below a chapter's head
# In em, for a wide face such as DejaVu Sans.
_LETTER, _PADDING, _PROSE, _TURNED_LINE = 0.64, 0.75, 9.0, 1.15
_LETTERS_IN_A_TURNED_LINE = 18
_NARROW = ".,:/\xa0\u202f "  # half a letter wide
# US figures are longer. They may be set this much smaller, so that a table is not split for the few who ask for them.
_US_SHARE = 0.8


class OnPaper(NamedTuple):
    parts: list[list[int]]  # the columns of each; more than one where even small type would not fit
    type_size: float  # pt
    us_type_size: float
    turned_lines: list[int]  # of each label, where they are turned on their side; else empty
    width: int  # em, in one piece and in either units


def _length(text: str) -> float:
    return _LETTER * sum(0.5 if char in _NARROW else 1 for char in text)


def _longest_word(text: str) -> float:
    return max(map(_length, text.split(" ")))


def _width_of(cell: ShownCell, is_us: bool) -> float:
    if cell.is_prose:
        return max(_PROSE, _longest_word(cell.text), min(2 * _PROSE, _length(cell.text) / 2))
    signs = "".join(mark.sign for mark in cell.marks)
    if cell.erratum:
        signs += f"*{cell.erratum}"
    text = cell.in_us_units if is_us and cell.in_us_units else cell.text
    return _length(text + signs)


def _widths(view: TableView, heads: list[float], is_us: bool) -> list[float]:
    """In em. `heads` are those that the labels need."""
    widths = []
    for at, column in enumerate(view.columns):
        unit = view.us_units.get(column.name, column.unit) if is_us else column.unit
        cells = (_width_of(cells[at], is_us) for _, cells in view.rows)
        widths.append(_PADDING + max(heads[at], 0.9 * _length(unit), _length(column.symbol.replace("_", "")), *cells))
    return widths


def on_paper(view: TableView, words: Wording) -> OnPaper:
    labels = [words(column.label) for column in view.columns]
    heads = [0.9 * _longest_word(label) for label in labels]
    is_turned = sum(_widths(view, heads, False)) * (_LARGEST_TYPE - 0.5) > _WIDTH
    lines = [len(textwrap.wrap(label, _LETTERS_IN_A_TURNED_LINE)) for label in labels] if is_turned else []
    heads = [_TURNED_LINE * count for count in lines] or heads
    printed, us = _widths(view, heads, False), _widths(view, heads, True)
    parts = _split([max(one, _US_SHARE * other) for one, other in zip(printed, us, strict=True)], _keys_of(view))
    largest = _TYPE_OF_LONG_TABLES if len(view.rows) > _MANY_ROWS else _LARGEST_TYPE
    type_size, us_type_size = (min(largest, _type_for(widths, parts)) for widths in (printed, us))
    return OnPaper(parts, type_size, us_type_size, lines, round(max(sum(printed), sum(us))))


def _keys_of(view: TableView) -> list[int]:
    """The columns that tell the rows apart, which each part repeats."""
    variants = {name for row, _ in view.rows for name in row.choices} | {"size", "element"}
    return [at for at, column in enumerate(view.columns) if at == 0 or column.name in variants]


def _split(widths: list[float], keys: list[int]) -> list[list[int]]:
    """Into as few parts as fit, of about as many columns each."""
    rest = [at for at in range(len(widths)) if at not in keys]
    parts = [keys]
    for count in range(1, len(rest) + 1):
        parts = [sorted(keys + rest[len(rest) * part // count : len(rest) * (part + 1) // count]) for part in range(count)]
        if _type_for(widths, parts) >= _SMALLEST_TYPE:
            break
    return parts


def _type_for(widths: list[float], parts: list[list[int]]) -> float:
    return round(min(_LARGEST_TYPE, _WIDTH / max(sum(widths[at] for at in part) for part in parts)), 1)


def css_string(text: str) -> str:
    """Without its quotes, and with nothing that HTML would escape."""
    return "".join(char if char.isalnum() else f"\\{ord(char):06x}" for char in text)
