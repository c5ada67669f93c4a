"""Reading a mass-elastic table. A fault is named with its row and column."""

import csv
import io

from calc.duty.excitation import MAX_ORDERS, Harmonic, read_excitation
from calc.duty.reading.train_layout import COLUMNS, RANGES, TrainWords, layout_of
from calc.duty.reading.train_sums import without_sums
from calc.duty.train import MAX_MASSES, TrainRow, TrainTable
from calc.language.errors import RefusalError
from calc.language.language import Languages
from calc.language.notes import NoteKind
from calc.language.text import Text, fold, say, shorten
from calc.quantities.numbers import convention_of, of_a_file, read_number

_SHAFT_DAMPING = 0.06
_LEAST_INERTIA = 1e-9  # kg m²
_LEAST_FLEXIBILITY = 1e-13  # rad/Nm; less is rigid
_MOST_USUAL = 100  # kg m², and a reduction
_LONGEST_NAME = 80


class TrainReader:
    """`table` is the result, and `portable` the same as text that reads alike in any language."""

    def __init__(self, text: str, convention: str, languages: Languages) -> None:
        words = TrainWords(languages)
        self._marks, self._layout = words.marks, layout_of(text, words)
        self._columns, self._shaft = self._layout.columns, self._layout.shaft
        shown = self._convention_of_the_cells()
        self._is_guessed = shown == "undecided"
        self._convention = convention if self._is_guessed else of_a_file(shown)
        self._lines = without_sums(self._layout, words, self._convention)
        if not 2 <= len(self._lines) <= MAX_MASSES:
            raise RefusalError("train.count", most=MAX_MASSES, count=len(self._lines))
        self.warnings: list[Text] = []
        self._written = [dict.fromkeys(self._columns, "") for _ in self._lines]
        self._names = [self._cell(place, "mass") or str(place + 1) for place in range(len(self._lines))]
        rows = [self._row(place) for place in range(len(self._lines))]
        self._refuse_loops(rows)
        self.table = TrainTable(rows, self._flanges(rows))
        self._refuse_other_speeds()
        self._refuse_masses_of_nothing()

    def _convention_of_the_cells(self) -> str:
        """Between commas a point is the decimal point, unless the cells are quoted and have decimal commas."""
        shown = convention_of(self._layout.cell(line, name) for line in self._layout.lines for name in RANGES)
        return "link" if self._layout.separator == "," and shown != "," else shown

    def _cell(self, place: int, name: str) -> str:
        return self._layout.cell(self._lines[place], name)

    def _fault(self, place: int, name: str, cause: Text) -> RefusalError:
        column = shorten(self._columns[name].heading) if name in self._columns else name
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
            reading = read_number(text, RANGES[name], self._convention, unit)
        except RefusalError as refusal:
            raise self._fault(place, name, refusal.text) from None
        # Such tables seldom group thousands, so that reading is shown even where the other numbers call for it.
        if reading.other is not None and (self._is_guessed or reading.value > reading.other):
            cause = say("reading.ambiguous", text=text, value=reading.value, other=reading.other)
            fault = self._fault(place, name, cause).text
            # Only a stiffness usually runs to thousands, so elsewhere the table may mix two decimal marks.
            is_doubtful = name != "stiffness" and reading.value > max(reading.other, _MOST_USUAL)
            kind = NoteKind.DOUBT if is_doubtful else None
            self.warnings.append(
                Text("reading.in_field", {"field": say("field.train"), "reading": fault, "wants": ("train",)}, kind)
            )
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
            column = shorten(self._columns[self._shaft].heading)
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
        names = [name for name in COLUMNS if any(row.get(name) for row in self._written)]
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(f"{name} [{units[name]}]" if units.get(name) else name for name in names)
        writer.writerows([row[name] for name in names] for row in self._written)
        return text.getvalue().rstrip("\n")
