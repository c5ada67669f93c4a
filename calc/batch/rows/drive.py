"""From a row's cells to a duty."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calc.batch.cells import parsed
from calc.batch.columns.column import LOADS
from calc.batch.rows import rival_cells
from calc.batch.rows.entries import Layout, RowCells
from calc.batch.rows.remarks import about_unread_columns, remarks_of
from calc.batch.rows.rival_cells import FieldCell
from calc.batch.rows.sides import keep_this_side
from calc.batch.rows.speed import find_speed
from calc.duty.fields import ATEX_FIELDS, FACTORS, SHAFTS
from calc.duty.model import Duty
from calc.duty.reading.field_value import Typed
from calc.duty.reading.said import Around
from calc.duty.reading.whole_duty import DutyReader
from calc.duty.words.heading_rules import Owner
from calc.files.grid import Line
from calc.language.errors import RefusalError
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say, shorten
from calc.quantities.terms import Symbol

# Without these a row is sized for the worst, or is asked for them anyway, or its order is marked.
_SAFE_IF_OPEN = (*LOADS, *SHAFTS, *FACTORS, "hours", "standard_motor", "application", "series", "size", "lubrication")
_WITH_LOSSES = 1.5  # a gearbox may lose a third of what it is given, as a worm gear does


class RowDuty(NamedTuple):
    line: Line
    tag: str | None
    duty: Duty  # fit for use only without errors
    portable: Mapping[str, str]  # its fields as a link holds them
    errors: list[Text]
    assumptions: list[Text]
    defaulted: tuple[str, ...]  # the fields that a default filled
    refused: dict[str, str]  # the text of each cell that could not be read


def drive_of(line: Line, layout: Layout) -> RowDuty:
    return _DriveRow(layout, line).drive()


class _DriveRow(RowCells):
    def __init__(self, layout: Layout, line: Line) -> None:
        super().__init__(layout, line)
        self._taken: dict[str, FieldCell] = {}
        self._around = Around(remarks_of(self), layout.titles.get(line.number, ()))

    def drive(self) -> RowDuty:
        self.warnings += about_unread_columns(self)
        self._prefer_the_rating()
        find_speed(self)
        defaults = keep_this_side(self)
        self._choose()
        self._mention_power(defaults)
        reader = self._read(defaults)
        if self._carry_back_output_torque(reader):
            reader = self._read(defaults)
        self._mention_placeholders()
        self._refuse_a_motor_side_that_is_none(reader.duty)
        if reader.duty.has_geared_motor:
            defaults.pop("side", None)
        if unlike := self.layout.unlike_twins.get(self.line.number):
            self.warnings.append(unlike)
        problems = {name: (self._place_of(name), cause) for name, cause in reader.problems.items()} | self.problems
        texts = {name: self.text(index) for name, (index, _) in problems.items() if index is not None and name in self.fields}
        return RowDuty(
            self.line,
            self._tag(),
            replace(reader.duty, warnings=[*reader.duty.warnings, *self.warnings]) if self.warnings else reader.duty,
            reader.portable,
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
        if number in self.layout.flaws:
            yield self.layout.flaws[number]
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
        if entry is None or entry.column.owner is not Owner.MACHINE or reader.problems or not (ratio := duty.gearbox.ratio):
            return False
        given = float(duty.values["torque"])
        if duty.is_behind_gearbox and given == duty["torque"].value:
            return False
        torque, heading = Symbol("", given, "Nm"), self.heading(entry.place)
        if duty.is_behind_gearbox:
            share = 1 / ratio.value
            self.assumptions.append(say("batch.output_torque", column=heading, torque=torque))
        else:
            share = _WITH_LOSSES / ratio.value
            self.assumptions.append(say("batch.motor_torque", column=heading, torque=torque, factor=_WITH_LOSSES))
        self._taken["torque"] = entry.holding("torque", float(f"{given * share:.10g}"))
        return True

    def _prefer_the_rating(self) -> None:
        """Beside the driver's rating, an absorbed power that cannot be read does not stop the row."""
        if "power" not in self.entries:
            return
        self.problems.pop("absorbed_power", None)
        self.open_cells.pop("absorbed_power", None)
        if readable := [entry for entry in self.entries.pop("absorbed_power", ()) if entry.read(self.layout.catalog)]:
            self.entries["absorbed_power"] = readable

    def _refuse_a_motor_side_that_is_none(self, duty: Duty) -> None:
        """It would be sized as the output side, and the coupling there be ordered twice."""
        side = self._taken.get("side")
        if side and duty.is_behind_gearbox and side.value("side", self.layout.catalog) == "motor":
            self.problems["side"] = side.place, say("batch.geared_motor")

    def _choose(self) -> None:
        catalog, entries = self.layout.catalog, self.entries
        if sum(len(entries.get(name, ())) for name in ATEX_FIELDS) > 1:
            self._taken |= rival_cells.strictest_atex([entry for name in ATEX_FIELDS for entry in entries.pop(name, ())], catalog)
        for field in sorted(entries, key=lambda name: name == "peak_torque"):
            try:
                entry, disagreement = rival_cells.best(field, entries[field], self._taken, catalog)
            except RefusalError as refusal:
                self.problems[field] = entries[field][0].place, refusal.text
                continue
            if entry:
                self._taken[field] = entry
            if disagreement:
                self.assumptions.append(disagreement)

    def _read(self, defaults: dict[str, Typed]) -> DutyReader:
        """A bad cell in a column that we only took for a field does not stop the row. It is left out, with a warning."""
        catalog = self.layout.catalog
        while True:
            given = {name: parsed(name, entry.typed, catalog) or entry.typed for name, entry in self._taken.items()}
            reader = DutyReader({**defaults, **given}, catalog, self._around._replace(defaults=defaults.keys() - given))
            doubtful = [name for name in reader.problems if name in given and self._taken[name].column.trust == "likely"]
            if not doubtful:
                return reader
            for name in doubtful:
                index = self._taken.pop(name).place
                self.warnings.append(
                    note(NoteKind.DOUBT, "batch.left_out", column=self.heading(index), cause=reader.problems[name], wants=(name,))
                )

    def _mention_placeholders(self) -> None:
        for field, index in self.open_cells.items():
            if field in self._taken or field not in self.fields:
                continue
            text = shorten(self.text(index))
            if field == "speed" or (field in LOADS and self._taken.keys().isdisjoint(LOADS)):
                self.problems[field] = index, say("batch.open_value", text=text)
            elif field in _SAFE_IF_OPEN:
                self.assumptions.append(say("batch.still_open", column=self.heading(index), text=text))
            else:
                self.warnings.append(
                    note(NoteKind.DOUBT, "batch.still_open", column=self.heading(index), text=text, wants=(field,))
                )

    def _mention_power(self, defaults: dict[str, Typed]) -> None:
        """Its heading may say that it is not an electric motor's."""
        if (entry := self._taken.get("power")) is None:
            return
        meanings, heading = entry.column.meanings, self.heading(entry.place)
        driver = next((name for name in ("engine", "turbine") if name in meanings), None)
        if driver and "driver" not in self._taken and "driver" not in defaults:
            self._taken["driver"] = entry.holding("driver", driver)
            self.assumptions.append(say("batch.driver_from", column=heading, driver=self.fields["driver"].label_of(driver)))
