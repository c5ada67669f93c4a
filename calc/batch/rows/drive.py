"""From a row's cells to a duty."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.batch.columns.cells import cell_at, is_empty, says_no
from calc.batch.columns.column import ListColumn
from calc.batch.rows import rival_cells
from calc.batch.rows.rival_cells import FieldCell
from calc.batch.rows.row_cells import Layout, RowCells
from calc.batch.rows.sides import keep_this_side
from calc.batch.rows.speed import find_speed
from calc.duty.fields import ATEX_FIELDS, MAX_TEXT
from calc.duty.reading.whole_duty import DutyReader, Typed
from calc.duty.words.drivers import driver_in
from calc.duty.words.heading_rules import WEAK, Owner
from calc.duty.words.markings import marking_text_in
from calc.files.grid import Line
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.terms import Symbol

# Words in a remark that would change the coupling.
REQUIREMENT = re.compile(
    r"\b(?:atex|iecex|(?<!non-)(?<!non )hazardous|zone ?(?:[012]|2[012])|ex-?(?:zone|bereich|schutz)"
    r"|e?ex[ -](?:de?|db|eb?|na?|tb?)|explosion\w*|flameproof|div(?:ision|\.)? ?[12]"
    r"|diesel(?:motor| engine| driven)|vertical shaft|reversing|reversier\w+|ambient|umgebung\w*|starts ?(?:/|per) ?h\w*|dbse)\b",
    re.IGNORECASE,
)


class RowDuty(NamedTuple):
    line: Line
    tag: str | None
    reader: DutyReader
    errors: list[Text]
    assumptions: list[Text]
    defaulted: tuple[str, ...]  # the fields that a default filled
    refused: dict[str, str]  # the text of each cell that could not be read


def drive_of(line: Line, layout: Layout) -> RowDuty:
    return _Row(layout, line).drive()


class _Row(RowCells):
    def __init__(self, layout: Layout, line: Line) -> None:
        super().__init__(layout, line)
        self._taken: dict[str, FieldCell] = {}

    def drive(self) -> RowDuty:
        self._read_descriptions()
        find_speed(self)
        defaults = keep_this_side(self)
        self._choose()
        self._mention_power(defaults)
        reader = self._read(defaults)
        if self._carry_back_output_torque(reader):
            reader = self._read(defaults)
        self._mention_placeholders()
        of_the_line = (each.get(self.line.number) for each in (self.layout.sections, self.layout.unlike_twins))
        reader.duty.warnings += [*self.warnings, *self._unread(), *filter(None, of_the_line)]
        problems = {name: (self._place_of(name), cause) for name, cause in reader.problems.items()} | self.problems
        texts = {name: self.text(index) for name, (index, _) in problems.items() if index is not None and name in self.fields}
        return RowDuty(
            self.line,
            self._tag(),
            reader,
            list(self._errors(problems)),
            self.assumptions,
            tuple(name for name in defaults if name not in self._taken and name not in self.problems),
            {name: text for name, text in texts.items() if text},
        )

    def _tag(self) -> str | None:
        place = self._taken["tag"].place if "tag" in self._taken else self.layout.name_column
        return None if place is None else self.text(place) or None

    def _errors(self, problems: Mapping[str, tuple[int | None, Text]]) -> Iterator[Text]:
        number = self.line.number
        yield from filter(None, [self.layout.flaws.get(number)])
        for name, (index, cause) in problems.items():
            if index is None:
                yield say("batch.row", line=number, field=name, cause=cause)
            else:
                yield say("batch.cell", line=number, column=f"{index + 1} ({self.heading(index)})", cause=cause)

    def _place_of(self, field: str) -> int | None:
        return self._taken[field].place if field in self._taken else next(iter(self.layout.places.get(field, ())), None)

    def _carry_back_output_torque(self, reader: DutyReader) -> bool:
        """A duty's torque is the driver's. Says whether the row's had to be divided by the ratio for that."""
        entry, duty = self._taken.get("torque"), reader.duty
        if entry is None or entry.column.owner is not Owner.MACHINE or reader.problems or not duty.is_behind_gearbox:
            return False
        given, at_output = float(duty.values["torque"]), duty["torque"].value
        if given == at_output:
            return False
        self._taken["torque"] = entry._replace(typed=Typed(float(f"{given * given / at_output:.10g}"), "link"))
        self.assumptions.append(say("batch.output_torque", column=self.heading(entry.place), torque=Symbol("", given, "Nm")))
        return True

    def _read_descriptions(self) -> None:
        """A zone or a driver counts in any description of the row, and wins over a default."""
        entries, catalog = self.entries, self.layout.catalog
        descriptions = entries.get("application", [])
        if len(descriptions) < 2 and self.layout.defaults.keys().isdisjoint(("driver", *ATEX_FIELDS)):
            return  # the duty's reader sees all that there is
        for entry in descriptions:
            text = self.text(entry.place)[:MAX_TEXT]
            if (kind := driver_in(text, catalog).kind) and "driver" not in entries:
                entries["driver"] = [entry._replace(typed=Typed(kind, "link"))]
                self.assumptions.append(
                    say("stated.driver_from", text=shorten(text), driver=self.fields["driver"].label_of(kind))
                )
            try:
                marking = marking_text_in(text)
            except RefusalError as refusal:
                self.problems["application"] = entry.place, refusal.text
                continue
            if marking:
                entries.setdefault("atex_category", []).append(
                    FieldCell(entry.place, ListColumn("", "atex_category"), Typed(marking, "link"))
                )

    def _choose(self) -> None:
        catalog, entries = self.layout.catalog, self.entries
        if sum(len(entries.get(name, ())) for name in ATEX_FIELDS) > 1:
            self._taken |= rival_cells.strictest_atex([entry for name in ATEX_FIELDS for entry in entries.pop(name, ())], catalog)
        for field in sorted(entries, key=lambda name: name == "peak_torque"):
            try:
                entry, warning = rival_cells.best(field, entries[field], self._taken, catalog)
            except RefusalError as refusal:
                self.problems[field] = entries[field][0].place, refusal.text
                continue
            self._taken |= {field: entry} if entry else {}
            self.warnings += filter(None, [warning])

    def _read(self, defaults: dict[str, Typed]) -> DutyReader:
        """A bad cell in a column that we only took for a field does not stop the row. It is left out, with a warning."""
        while True:
            given = {name: entry.typed for name, entry in self._taken.items()}
            reader = DutyReader(defaults | given, self.layout.catalog)
            doubtful = [name for name in reader.problems if name in given and self._taken[name].column.trust == "likely"]
            if not doubtful:
                return reader
            for name in doubtful:
                index = self._taken.pop(name).place
                self.warnings.append(say("batch.left_out", column=self.heading(index), cause=reader.problems[name]))

    def _mention_placeholders(self) -> None:
        for field, index in self.open_cells.items():
            if field in self._taken or field not in self.fields:
                continue
            text = shorten(self.text(index))
            if field == "speed" or (field in ("power", "torque") and self._taken.keys().isdisjoint(("power", "torque"))):
                self.problems[field] = index, say("batch.open_value", text=text)
            else:
                self.warnings.append(say("batch.still_open", column=self.heading(index), text=text))

    def _mention_power(self, defaults: dict[str, Typed]) -> None:
        """Its heading may say that it is not the rating, or not an electric motor's."""
        if (entry := self._taken.get("power")) is None:
            return
        meanings, heading = entry.column.meanings, self.heading(entry.place)
        driver = next((name for name in ("engine", "turbine") if name in meanings), None)
        if entry.column.rank == WEAK and not driver:
            self.warnings.append(say("batch.absorbed", column=heading))
        if driver and "driver" not in self._taken and "driver" not in defaults:
            self._taken["driver"] = entry._replace(typed=Typed(driver, "link"))
            self.assumptions.append(say("batch.driver_from", column=heading, driver=self.fields["driver"].label_of(driver)))

    def _unread(self) -> Iterator[Text]:
        for index in self.layout.unread:
            cell, column = cell_at(self.line, index), self.layout.columns[index]
            if column.resembles and not is_empty(cell) and not says_no(cell):
                field = self.fields[column.resembles].label
                yield say("batch.not_read", column=self.heading(index), text=shorten(self.text(index)), field=field)
            elif isinstance(cell, str) and len(cell) > 3 and REQUIREMENT.search(cell[:400]):
                yield say("batch.remark", column=self.heading(index), text=shorten(cell.strip()))
