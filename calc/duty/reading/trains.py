"""Reading a mass-elastic table. A fault is named with its row and column."""

import csv
import io
from typing import NamedTuple

from calc.duty.excitation import MAX_ORDERS, Harmonic, read_excitation
from calc.duty.train import MAX_MASSES, TrainRow, TrainTable
from calc.files.delimited import split_header
from calc.files.grid import NOTHING, Line, text_of
from calc.files.reading import read_grid
from calc.language.errors import RefusalError
from calc.language.language import Languages
from calc.language.text import Text, fold, say, shorten
from calc.quantities.numbers import Range, convention_of, read_number
from calc.quantities.units import find_unit
from calc.quantities.wording import spellings

_COLUMNS = ("mass", "inertia", "stiffness", "flexibility", "to", "reduction", "excitation", "damping")
_RANGES = {
    "inertia": Range("kg m²", 0, 1e7),
    "stiffness": Range("Nm/rad", 0.1, 1e13),
    "flexibility": Range("rad/Nm", 0, 10),
    "reduction": Range("", 0.001, 1000),
    "damping": Range("", 0.001, 6),
}
_SHAFT_DAMPING = 0.06
_LEAST_INERTIA = 1e-9  # kg m²
_LEAST_FLEXIBILITY = 1e-13  # rad/Nm; less is rigid
_LONGEST_NAME = 80


class _Heading(NamedTuple):
    place: int
    text: str
    unit: str


class TrainReader:
    """`table` is the result, and `portable` the same as text that reads alike in any language."""

    def __init__(self, text: str, convention: str, languages: Languages) -> None:
        self._words = {
            fold(word): name
            for name in (*_COLUMNS, "remark")
            for words in spellings(say(f"heading.{name}"), languages)
            for word in words.split(",")
        }
        self._marks = {
            name: {fold(word) for words in spellings(say(f"heading.mark_{name}"), languages) for word in words.split(",")}
            for name in ("coupling", "engine", "rigid", "total")
        }
        grid = read_grid(text.encode("utf-8", "replace"))
        self._columns, self._lines = self._split(grid.lines)
        self._convention = "link" if grid.separator == "," else self._convention_of_the_cells()
        self._is_guessed = self._convention == "undecided"
        self._convention = convention if self._is_guessed else self._convention
        self.warnings: list[Text] = []
        self._written = [dict.fromkeys(self._columns, "") for _ in self._lines]
        self._names = [self._cell(place, "mass") or str(place + 1) for place in range(len(self._lines))]
        rows = [self._row(place) for place in range(len(self._lines))]
        self._refuse_loops(rows)
        self.table = TrainTable(rows, self._flanges(rows))
        self._refuse_other_speeds()
        self._refuse_masses_of_nothing()

    def _meaning(self, heading: str) -> tuple[str | None, str]:
        name, unit = split_header(heading)
        if fold(name) not in self._words and " " in name and not unit:
            name, unit = name.split(" ", 1) if find_unit(name.split(" ", 1)[1]) else name.rsplit(" ", 1)
            name = name if find_unit(unit) else heading
        return self._words.get(fold(name), None if fold(heading) else "remark"), "" if unit in NOTHING else unit

    def _split(self, lines: list[Line]) -> tuple[dict[str, _Heading], list[Line]]:
        """The header is the first line that names an inertia, so that titles may stand above it."""
        headers = (line for line in lines if any(self._meaning(text_of(cell))[0] == "inertia" for cell in line.cells))
        if (header := next(headers, None)) is None:
            raise RefusalError("train.no_header")
        columns, body = dict[str, _Heading](), self._without_totals(lines[lines.index(header) + 1 :])
        for place, text in enumerate(map(text_of, header.cells)):
            name, unit = self._meaning(text)
            if name is None or name in columns or {name, *columns} >= {"stiffness", "flexibility"}:
                cause = say("train.second_column" if name else "train.unknown_column", columns=_COLUMNS)
                raise RefusalError("train.fault", row=header.number, column=shorten(text), cause=cause)
            columns |= {} if name == "remark" else {name: _Heading(place, text, unit)}
        if columns.keys().isdisjoint(("stiffness", "flexibility")):
            raise RefusalError("train.no_header")
        if not 2 <= len(body) <= MAX_MASSES:
            raise RefusalError("train.count", most=MAX_MASSES, count=len(body))
        _refuse_stray_cells(header, body)
        return columns, body

    def _without_totals(self, body: list[Line]) -> list[Line]:
        """The sum of the inertias is no further mass."""
        has_totals = body and any(fold(text_of(cell)) in self._marks["total"] for cell in body[-1].cells[:2])
        return body[:-1] if has_totals else body

    def _convention_of_the_cells(self) -> str:
        names = _RANGES.keys() & self._columns
        return convention_of(self._cell(place, name) for place in range(len(self._lines)) for name in names)

    @property
    def _shaft(self) -> str:
        return "stiffness" if "stiffness" in self._columns else "flexibility"

    def _cell(self, place: int, name: str) -> str:
        cells, column = self._lines[place].cells, self._columns.get(name)
        text = " ".join(text_of(cells[column.place]).split()) if column and column.place < len(cells) else ""
        return "" if text in NOTHING else text

    def _fault(self, place: int, name: str, cause: Text) -> RefusalError:
        column = shorten(self._columns[name].text) if name in self._columns else name
        return RefusalError("train.fault", row=self._lines[place].number, column=column, cause=cause)

    def _is_marked(self, place: int, name: str, mark: str) -> bool:
        if is_marked := fold(self._cell(place, name)) in self._marks[mark]:
            self._written[place][name] = mark
        return is_marked

    def _number(self, place: int, name: str) -> float | None:
        if not (text := self._cell(place, name)):
            return None
        unit = self._columns[name].unit
        try:
            reading = read_number(text, _RANGES[name], self._convention, unit)
        except RefusalError as refusal:
            raise self._fault(place, name, refusal.text) from None
        # Such tables seldom group thousands, so that reading is shown even where the other numbers call for it.
        if reading.other is not None and (self._is_guessed or reading.value > reading.other):
            cause = say("reading.ambiguous", text=text, value=reading.value, other=reading.other)
            self.warnings.append(self._fault(place, name, cause).text)
        self._written[place][name] = reading.portable.removesuffix(f" {unit}")
        return reading.value

    def _row(self, place: int) -> TrainRow:
        name = self._written[place]["mass"] = self._names[place]
        if len(name) > _LONGEST_NAME:
            raise self._fault(place, "mass", say("error.too_long", most=_LONGEST_NAME))
        if (inertia := self._number(place, "inertia")) is None:
            raise self._fault(place, "inertia", say("error.required"))
        is_coupling, is_engine = self._is_marked(place, self._shaft, "coupling"), self._is_marked(place, "excitation", "engine")
        stiffness = None if is_coupling else self._stiffness(place)
        if (to := self._target(place)) is None and (is_coupling or stiffness):
            raise self._fault(place, self._shaft, say("train.last_row"))
        damping, reduction = self._number(place, "damping") or _SHAFT_DAMPING, self._number(place, "reduction") or 1.0
        harmonics = [] if is_engine else self._harmonics(place)
        return TrainRow(name, inertia, to, stiffness, damping, reduction, harmonics, is_coupling, is_engine)

    def _stiffness(self, place: int) -> float | None:
        value = None if self._is_marked(place, self._shaft, "rigid") else self._number(place, self._shaft)
        if value is None or self._shaft == "stiffness":
            return value
        return 1 / value if value >= _LEAST_FLEXIBILITY else None

    def _target(self, place: int) -> int | None:
        if not (name := self._cell(place, "to")):
            return place + 1 if place + 1 < len(self._lines) else None
        found = [other for other, each in enumerate(self._names) if each.casefold() == name.casefold()]
        if len(found) != 1:
            raise self._fault(place, "to", say("train.two_names" if found else "train.unknown_mass", text=shorten(name)))
        self._written[place]["to"] = name
        return found[0]

    def _harmonics(self, place: int) -> list[Harmonic]:
        if not (text := self._cell(place, "excitation")):
            return []
        unit = self._columns["excitation"].unit
        try:
            harmonics = read_excitation(text, self._convention, unit)
        except RefusalError as refusal:
            raise self._fault(place, "excitation", refusal.text) from None
        self._written[place]["excitation"] = "; ".join(f"{order.portable}:{size.portable}" for order, size, _ in harmonics)
        if (
            len({entry.partition(":")[0] for row in self._written for entry in row["excitation"].split("; ") if entry})
            > MAX_ORDERS
        ):
            raise self._fault(place, "excitation", say("train.too_many_orders", most=MAX_ORDERS))
        return harmonics

    def _refuse_loops(self, rows: list[TrainRow]) -> None:
        for start in range(len(rows)):
            way = [start]
            while (to := rows[way[-1]].to) is not None and to not in way:
                way.append(to)
            if to is not None:
                loop = way[way.index(to) :]
                # Only a `to` can lead back, so the lowest row of the loop has one.
                raise self._fault(max(loop), "to", say("train.loop", masses=[shorten(rows[each].name) for each in loop]))

    def _flanges(self, rows: list[TrainRow]) -> tuple[int, int]:
        found = [(place, row.to) for place, row in enumerate(rows) if row.is_coupling and row.to is not None]
        if not found:
            column = shorten(self._columns[self._shaft].text)
            raise RefusalError("train.no_coupling", first=self._lines[0].number, last=self._lines[-1].number, column=column)
        if len(found) > 1:
            raise self._fault(found[1][0], self._shaft, say("train.second_coupling", row=self._lines[found[0][0]].number))
        return found[0]

    def _refuse_other_speeds(self) -> None:
        rows, driving = self.table.rows, self.table.sides[0]
        for place, row in enumerate(rows):
            if row.reduction != 1 and place in self.table.flanges:
                raise self._fault(place, "reduction", say("train.beside_the_coupling"))
            if row.stiffness and row.to is not None and rows[row.to].reduction != row.reduction:
                raise self._fault(place, self._shaft, say("train.two_speeds", mass=shorten(rows[row.to].name)))
            if row.is_engine and (row.reduction != 1 or place not in driving):
                raise self._fault(place, "excitation", say("train.engine_elsewhere"))

    def _refuse_masses_of_nothing(self) -> None:
        rows = self.table.rows
        for place in (place for place, row in enumerate(rows) if row.inertia < _LEAST_INERTIA):
            if sum(rows[each].inertia for each in self.table.reached_from(place, rigidly=True)) < _LEAST_INERTIA:
                raise self._fault(place, "inertia", say("train.no_inertia"))

    @property
    def portable(self) -> str:
        """Between commas a point is always the decimal point."""
        text, units = io.StringIO(), {name: column.unit for name, column in self._columns.items()}
        names = [name for name in _COLUMNS if any(row.get(name) for row in self._written)]
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(f"{name} [{units[name]}]" if units.get(name) else name for name in names)
        writer.writerows([row[name] for name in names] for row in self._written)
        return text.getvalue().rstrip("\n")


def _refuse_stray_cells(header: Line, body: list[Line]) -> None:
    """A decimal comma between commas, say, has pushed the row's cells into other columns."""
    for line in body:
        for place, cell in enumerate(line.cells):
            has_heading = place < len(header.cells) and text_of(header.cells[place]).strip()
            if text_of(cell).strip() and not has_heading and place:
                raise RefusalError("train.fault", row=line.number, column=place + 1, cause=say("train.no_heading"))
