"""Where a mass-elastic table's columns, units and masses stand in a sheet, among titles, notes and rows of sums."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from calc.files.decoding import decoded
from calc.files.delimited import split_header
from calc.files.grid import NOTHING, Grid, Line, WithUnit, text_of
from calc.files.reading import read_grid
from calc.language.errors import RefusalError
from calc.language.language import Languages
from calc.language.text import fold, say, shorten
from calc.quantities.numbers import Range, convention_of, in_any_language
from calc.quantities.units import find_unit, split_power_of_ten
from calc.quantities.wording import spellings

COLUMNS = ("mass", "inertia", "stiffness", "flexibility", "to", "reduction", "excitation", "damping")
RANGES = {
    "inertia": Range("kg m²", 0, 1e7),
    "stiffness": Range("Nm/rad", 0.1, 1e13),
    "flexibility": Range("rad/Nm", 0, 10),
    "reduction": Range("", 0.001, 1000),
    "damping": Range("", 0.001, 6),
}
_BASES = {name: allowed.unit for name, allowed in RANGES.items() if allowed.unit}
_FLYWHEEL_EFFECT = re.compile(r"\b[GP]D\^?[2²]|schwungmoment|flywheel effect", re.IGNORECASE)
_SYMBOLS = re.compile(r"^[A-Za-z] |(?:[\s,]+(?:[A-Za-zΘθ](?:_?[A-Za-z\d])?|W[KR]\^?[2²]))+\W*$")  # and a last "in"
_AMERICAN = re.compile(
    r"\b(?:lb[fsm]?|oz|slugs?|pounds?|imperial|(?:us|english|inch) units|w[kr]\^?[2²])(?![a-z])", re.IGNORECASE
)
_FACTOR = re.compile(r"10 ?[\^*⁻⁰¹²³⁴⁵⁶⁷⁸⁹]|(?<!\d)(?<!\d )[x×] ?1000|\bmi(?:llion|o\b)", re.IGNORECASE)
_STARTS_AS_A_NUMBER = re.compile(r"[-+]?[.,]?\d")
_NOTE = re.compile(r"[*#(]|.*:|(?:\S+ ){3}.*\.$|(?:\S+ ){5}")
_LONGEST_UNIT = 6  # words


class TrainColumn(NamedTuple):
    place: int
    heading: str
    unit: str


class TrainLayout(NamedTuple):
    columns: dict[str, TrainColumn]
    lines: list[Line]  # of masses, and of sums
    separator: str

    @property
    def shaft(self) -> str:
        return "stiffness" if "stiffness" in self.columns else "flexibility"

    def cell(self, line: Line, name: str) -> str:
        return _text_at(line, self.columns[name].place) if name in self.columns else ""


class TrainWords:
    """The words for a train's columns, and for what its cells may say in place of a number, in all languages."""

    def __init__(self, languages: Languages) -> None:
        def words_for(key: str) -> set[str]:
            return {fold(word) for words in spellings(say(f"heading.{key}"), languages) for word in words.split(",")}

        self._columns = {word: name for name in (*COLUMNS, "remark", "ratio") for word in words_for(name)}
        self.marks = {name: words_for(f"mark_{name}") for name in ("coupling", "engine", "rigid", "total")}

    def meaning(self, heading: str) -> tuple[str | None, str]:
        """The column that a heading names, and its unit. One without words is a remark."""
        exponent, rest = split_power_of_ten(heading)
        words, unit = _name_and_unit(rest)
        if _FLYWHEEL_EFFECT.search(rest):
            words, unit = _name_and_unit(f"J {_FLYWHEEL_EFFECT.sub('', rest)}")
        name = self._column_called(words) if fold(heading) else "remark"
        if name == "mass" and find_unit(unit):
            return "remark", ""  # a weight
        if name == "inertia" and _FLYWHEEL_EFFECT.search(heading):
            unit = f"{unit} GD²".strip()
        if name in _BASES and exponent:
            unit = _with_power_of_ten(name, unit, exponent, heading)
        return (None if exponent and name not in (*_BASES, "remark") else name), unit

    def _column_called(self, words: str) -> str | None:
        """A formula's symbol may stand beside the name: "Inertia J", "Steifigkeit cT"."""
        return self._columns.get(fold(words)) or self._columns.get(fold(_SYMBOLS.sub("", words)))

    def is_header(self, line: Line) -> bool:
        names = {self.meaning(_text_at(line, place))[0] for place in range(len(line.cells))}
        return "inertia" in names and not names.isdisjoint(("stiffness", "flexibility"))

    def grid_of(self, data: bytes) -> Grid:
        return read_grid(data, lambda head: any(map(self.is_header, head)))


def _name_and_unit(heading: str) -> tuple[str, str]:
    """
    >>> _name_and_unit("Inertia in lb in s²"), _name_and_unit("k (furlongs)")
    (('Inertia in', 'lb in s²'), ('k', 'furlongs'))
    """
    name, unit = split_header(heading)
    if find_unit(unit) or unit in NOTHING[1:]:
        return name, "" if unit in NOTHING else unit
    words = re.sub(r"[,_()\[\]]", " ", heading).split()
    for start in range(max(1, len(words) - _LONGEST_UNIT), len(words)):
        tail = " ".join(words[start:])
        # A single letter is rather a formula's symbol.
        if find_unit(tail) and (len(tail) > 1 or tail == "%"):
            return " ".join(words[:start]), tail
    return name, unit


def _with_power_of_ten(name: str, unit: str, exponent: int, heading: str) -> str:
    """Both `k × 10⁻⁶` and `k (× 10⁶)` head a column of millions. Only an inertia's `J × 10³` may mean either."""
    if name != "inertia":
        exponent = abs(exponent) if name == "stiffness" else -abs(exponent)
    elif exponent > 0 and not split_power_of_ten(split_header(heading)[1])[0]:
        return heading  # no unit, so its cells are refused
    return f"10^{exponent} {unit}".strip()


def layout_of(text: str, words: TrainWords) -> TrainLayout:
    grid = words.grid_of(text.encode("utf-8", "replace"))
    header = next(filter(words.is_header, grid.lines), None)
    if header is None:
        raise RefusalError("train.no_header")
    start = grid.lines.index(header)
    titles, below = grid.lines[:start], [line for line in grid.lines[start + 1 :] if line.cells != header.cells]
    headings = [_text_at(header, place) for place in range(len(header.cells))]
    while below and (longer := _continued(headings, below[0], words)):
        headings, below = longer, below[1:]
    columns = _columns_of(headings, header.number, words)
    notes = [line for line in below if _is_a_note(line, columns)]
    body = [line for line in below if line not in notes]
    _refuse_stray_cells(headings, body)
    return TrainLayout(_with_units_from([*titles, *notes], columns), body, grid.separator)


def _text_at(line: Line, place: int) -> str:
    text = " ".join(text_of(line.cells[place]).split()) if place < len(line.cells) else ""
    return "" if text in NOTHING else text


def _continued(headings: list[str], line: Line, words: TrainWords) -> list[str] | None:
    """The headings with this line's cells added, if it is a row of units or of symbols and no mass."""
    longer = list(headings)
    for place, heading in enumerate(headings):
        name, cell = words.meaning(heading)[0], _text_at(line, place)
        if not cell or name in ("mass", "remark", "to"):
            continue
        is_bracketed = cell.startswith(("(", "["))
        longer[place] = f"{heading} [{cell}]" if find_unit(cell) and not is_bracketed else f"{heading} {cell}"
        is_a_figure = _STARTS_AS_A_NUMBER.match(cell) and not _FACTOR.match(cell)
        if is_a_figure or words.meaning(longer[place])[0] != name:
            return None
    return longer if longer != headings else None


def _columns_of(headings: list[str], row: int, words: TrainWords) -> dict[str, TrainColumn]:
    columns: dict[str, TrainColumn] = {}
    for place, heading in enumerate(headings):
        name, unit = words.meaning(heading)
        if name == "remark" or (name == "mass" and name in columns):
            continue
        if name is None or name == "ratio":
            cause = say("train.which_ratio" if name else "train.unknown_column", columns=COLUMNS)
            raise RefusalError("train.fault", row=row, column=shorten(heading), cause=cause)
        if name in columns or {name, *columns} >= {"stiffness", "flexibility"}:
            raise RefusalError("train.fault", row=row, column=shorten(heading), cause=say("train.second_column"))
        columns[name] = TrainColumn(place, heading, unit)
    return columns


def _is_a_note(line: Line, columns: dict[str, TrainColumn]) -> bool:
    """A bare name without figures is no note: it may be a mass whose inertia was forgotten."""
    cells = [_text_at(line, place) for place in range(len(line.cells))]
    figures = [_text_at(line, column.place) for name, column in columns.items() if name in _BASES]
    if any(figure and (" " not in figure or _STARTS_AS_A_NUMBER.match(figure)) for figure in figures):
        return False
    return not any(cells) or bool(_NOTE.match(" ".join(filter(None, cells))))


def _refuse_stray_cells(headings: list[str], body: list[Line]) -> None:
    """A decimal comma between commas, say, has pushed the row's cells into other columns."""
    for line in body:
        for place in range(1, len(line.cells)):
            if _text_at(line, place) and not (place < len(headings) and headings[place]):
                raise RefusalError("train.fault", row=line.number, column=place + 1, cause=say("train.no_heading"))


def _with_units_from(prose: list[Line], columns: dict[str, TrainColumn]) -> dict[str, TrainColumn]:
    """A title or a note may give the unit that a heading lacks."""
    clauses = [clause for line in prose for clause in _clauses_of(line)]
    found = {name: _with_unit(column, _BASES[name], clauses) if name in _BASES else column for name, column in columns.items()}
    _refuse_unread_factors(prose, [column.unit for column in found.values()])
    return found


def _clauses_of(line: Line) -> list[str]:
    return [clause for cell in line.cells for clause in re.split(r"[,;]|\b(?:and|und)\b", text_of(cell))]


def _with_unit(column: TrainColumn, base: str, clauses: list[str]) -> TrainColumn:
    if _FLYWHEEL_EFFECT.sub("", split_power_of_ten(column.unit)[1]).strip():
        return column
    stated = list({find_unit(unit): unit for clause in clauses for unit in _units_in(clause, base)}.values())
    if len(stated) > 1:
        raise RefusalError("train.two_units", column=shorten(column.heading), units=stated)
    if not stated and any(map(_AMERICAN.search, [column.heading, *clauses])):
        raise RefusalError("train.no_unit", column=shorten(column.heading))
    if stated and _FLYWHEEL_EFFECT.search(stated[0]):
        return column._replace(unit=f"{_FLYWHEEL_EFFECT.sub('', column.unit)} {stated[0]}".strip())
    if stated or column.unit:
        return column._replace(unit=f"{column.unit} {stated[0] if stated else base}".strip())
    return column


def _units_in(clause: str, base: str) -> Iterator[str]:
    """Those of one kind that stand alone. After a number, a unit is that number's."""
    words = re.sub(r"[:=()\[\]]", " ", clause).split()
    start = 0
    while start < len(words):
        spellings = (" ".join(words[start:end]) for end in range(min(len(words), start + _LONGEST_UNIT), start, -1))
        spelling = next((each for each in spellings if (unit := find_unit(each)) and unit.base == base), "")
        if spelling and not (start and re.fullmatch(r"[\d.]+", words[start - 1])):
            yield spelling
        start += len(spelling.split()) or 1


def _refuse_unread_factors(prose: list[Line], units: list[str]) -> None:
    """A title's "× 10⁶" or "GD²" changes a column's figures, and it is not always plain which one's."""
    exponents = {abs(split_power_of_ten(unit)[0]) for unit in units} - {0}
    for line in prose:
        for clause in _clauses_of(line):
            has_other_factor = _FACTOR.search(clause) and abs(split_power_of_ten(clause)[0]) not in exponents
            if has_other_factor or (_FLYWHEEL_EFFECT.search(clause) and not any(map(_FLYWHEEL_EFFECT.search, units))):
                raise RefusalError("train.factor_in_title", row=line.number, text=shorten(clause.strip()))


def text_of_file(data: bytes, languages: Languages, decimal: str) -> str:
    """A text file as it is. Of a workbook, the sheet with the train, and its numbers with the mark that its text cells have."""
    grid = TrainWords(languages).grid_of(data)
    if not grid.lines:
        raise RefusalError("train.no_header")
    if grid.separator:
        return decoded(data).text
    shown = convention_of(cell for line in grid.lines for cell in line.cells if isinstance(cell, str))
    mark = decimal if shown == "undecided" else shown

    def written(cell: object) -> str:
        if isinstance(cell, WithUnit):
            return f"{written(cell.value)} {cell.unit}"
        return in_any_language(cell).replace(".", mark) if isinstance(cell, float) else text_of(cell)

    cells = {line.number: list(map(written, line.cells)) for line in grid.lines}
    text = io.StringIO()
    csv.writer(text, delimiter="\t").writerows(cells.get(number, []) for number in range(1, max(cells) + 1))
    return text.getvalue()
