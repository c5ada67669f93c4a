"""From a row's cells to a duty."""

import datetime
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.batch import rival_cells
from calc.batch.columns.cells import cell_at, is_empty, is_open, mains_in, poles_in, ratio_from_time, says_no, typed
from calc.batch.columns.column import Column
from calc.batch.columns.heading_rules import ABSORBED
from calc.batch.columns.headings import read_heading, unit_in
from calc.batch.rival_cells import Entry
from calc.catalog.collection import Catalog
from calc.duty.atex import marking_text_in
from calc.duty.drivers import driver_in, mentions_a_gearbox
from calc.duty.fields import ATEX_FIELDS, FREE_TEXT, MAX_TEXT, SHAFTS, fields_of
from calc.duty.frames import is_a_motors_speed
from calc.duty.reading import DutyReader, Typed
from calc.files.grid import Line, Uncalculated, text_of
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.terms import Symbol

SLIP = 0.04
_SAME_SPEED = 1.1
_GEARBOX = ("ratio", "output_speed")
_NO_GEARBOX = re.compile(r"0|1(?:[.,]0+)?(?: ?: ?1)?")
# Words in a remark that would change the coupling.
REQUIREMENT = re.compile(
    r"\b(?:atex|iecex|(?<!non-)(?<!non )hazardous|zone ?(?:[012]|2[012])|ex-?(?:zone|bereich|schutz)"
    r"|e?ex[ -](?:de?|db|eb?|na?|tb?)|explosion\w*|flameproof|div(?:ision|\.)? ?[12]"
    r"|diesel(?:motor| engine| driven)|vertical shaft|reversing|reversier\w+|ambient|umgebung\w*|starts ?(?:/|per) ?h\w*|dbse)\b",
    re.IGNORECASE,
)


class Drive(NamedTuple):
    line: Line
    tag: str | None
    reader: DutyReader
    errors: list[Text]
    assumptions: list[Text]
    defaulted: tuple[str, ...]  # the fields that a default filled
    refused: dict[str, str]  # the text of each cell that could not be read


class Layout(NamedTuple):
    """All that is needed to read a row, and small enough to be sent to another process."""

    catalog: Catalog
    columns: list[Column]
    places: dict[str, list[int]]  # each field's columns, the best first
    unit_columns: dict[int, int]  # by the column whose units they hold
    mixed_units: frozenset[int]  # columns in which a number without its unit is a riddle
    unread: list[int]
    name_column: int | None  # for want of a tag
    defaults: Mapping[str, Typed]
    convention: str
    mains: int | None  # in Hz, as a title or heading states it
    flaws: Mapping[int, Text]  # by line: why its cells may be in the wrong columns
    sections: Mapping[int, Text]  # by line: the warning that its section's heading calls for

    def drive(self, line: Line) -> Drive:
        return _Row(self, line).drive()


def _is_a_gearboxs(column: Column) -> bool:
    """By its heading's own words. A plain "Output shaft" may be a direct drive's."""
    return column.part.startswith("gear_") and (column.is_corrected or "gear" in read_heading(column.heading).meanings)


class _Row:
    def __init__(self, layout: Layout, line: Line) -> None:
        self._layout, self._line, self._fields = layout, line, fields_of(layout.catalog)
        self._entries: dict[str, list[Entry]] = {}
        self._taken: dict[str, Entry] = {}
        self._problems: dict[str, tuple[int, Text]] = {}
        self._open: dict[str, int] = {}
        self._warnings: list[Text] = []
        self._assumptions: list[Text] = []
        self._is_said_to_be_direct = False

    def drive(self) -> Drive:
        layout, number = self._layout, self._line.number
        for field, places in layout.places.items():
            if entries := [entry for index in places if (entry := self._entry(field, index))]:
                self._entries[field] = entries
        self._read_descriptions()
        self._find_speed()
        defaults = self._for_this_side()
        self._choose()
        self._mention_power(defaults)
        reader = self._read(defaults)
        if self._carry_back_output_torque(reader):
            reader = self._read(defaults)
        self._mention_placeholders()
        reader.duty.warnings += [*self._warnings, *self._unread(), *filter(None, [layout.sections.get(number)])]
        problems = {name: (self._place_of(name), cause) for name, cause in reader.problems.items()} | self._problems
        errors = [
            say("batch.row", line=number, field=name, cause=cause)
            if index is None
            else say("batch.cell", line=number, column=f"{index + 1} ({self._heading(index)})", cause=cause)
            for name, (index, cause) in problems.items()
        ]
        texts = {name: self._text(index) for name, (index, _) in problems.items() if index is not None and name in self._fields}
        name_column = self._taken["tag"].place if "tag" in self._taken else layout.name_column
        return Drive(
            self._line,
            None if name_column is None else self._text(name_column) or None,
            reader,
            [*filter(None, [layout.flaws.get(number)]), *errors],
            self._assumptions,
            tuple(name for name in defaults if name not in self._taken and name not in self._problems),
            {name: text for name, text in texts.items() if text},
        )

    def _text(self, index: int) -> str:
        return text_of(cell_at(self._line, index)).strip()

    def _heading(self, index: int) -> str:
        return shorten(self._layout.columns[index].heading)

    def _place_of(self, field: str) -> int | None:
        return self._taken[field].place if field in self._taken else next(iter(self._layout.places.get(field, ())), None)

    def _entry(self, field: str, index: int) -> Entry | None:
        layout, cell = self._layout, cell_at(self._line, index)
        column = layout.columns[index]
        if field in FREE_TEXT:
            cell = "" if self._text(index) in ("-", "–", "—") else self._text(index)
            return Entry(index, column, Typed(cell, layout.convention)) if cell else None
        if is_empty(cell) and not self._is_a_choice(field, cell):
            if is_open(cell):
                self._open.setdefault(field, index)
        elif isinstance(cell, Uncalculated):
            self._problems[field] = index, say("batch.formula")
        elif isinstance(cell, datetime.date | datetime.time | datetime.timedelta) and not (
            field == "ratio" and ratio_from_time(cell)
        ):
            self._problems[field] = index, say("batch.date", text=str(cell))
        elif field == "ratio" and (says_no(cell) or _NO_GEARBOX.fullmatch(self._text(index))):
            self._is_said_to_be_direct = True
        elif not (field in ("brake_type", "brake_diameter") and says_no(cell)):
            return Entry(index, column, typed(cell, column, layout.convention, layout.catalog, self._unit_of(field, index)))
        return None

    def _is_a_choice(self, field: str, cell: object) -> bool:
        """As the rubber grade NN, which elsewhere stands for "not yet named"."""
        return field in self._fields and text_of(cell).strip().upper() in self._fields[field].choices

    def _unit_of(self, field: str, index: int) -> str:
        place = self._layout.unit_columns.get(index)
        unit = "" if place is None or is_empty(self._text(place)) else self._text(place)
        if not unit and index in self._layout.mixed_units and self._text(index)[-1:].isdigit():
            self._problems[field] = index, say("batch.no_unit")
        return unit if not unit or unit_in(unit) in ("", "foreign") else unit_in(unit)

    def _find_speed(self) -> None:
        """From the poles, if need be. A machine that runs at the motor's speed has no gearbox."""
        entries, catalog = self._entries, self._layout.catalog
        poles = entries.pop("poles", None) or entries.pop("pole_pairs", None)
        entries.pop("pole_pairs", None)
        frequency = entries.pop("frequency", None)
        if poles and not any("speed" in known for known in (entries, self._open, self._problems)):
            self._speed_from(poles[0], frequency[0] if frequency else None)
        if "output_speed" not in entries or "ratio" in entries:
            return
        if "speed" not in entries:
            speed = rival_cells.number("output_speed", entries["output_speed"][0], catalog)
            if self._has_only_an_output_speed and speed and is_a_motors_speed(speed):
                entries["speed"], self._is_said_to_be_direct = entries.pop("output_speed"), True
            return
        motor, machine = (rival_cells.number(name, entries[name][0], catalog) for name in ("speed", "output_speed"))
        if motor and machine and max(motor, machine) <= _SAME_SPEED * min(motor, machine):
            same, self._is_said_to_be_direct = entries.pop("output_speed"), True
            if entries["speed"][0].column.part == "synchronous":
                entries["speed"] = same
                self._assumptions.clear()

    def _speed_from(self, poles: Entry, frequency: Entry | None) -> None:
        count = poles_in(self._text(poles.place), poles.column.field)
        if frequency:
            mains = mains_in(self._text(frequency.place)) or mains_in(f"{self._text(frequency.place)} Hz")
        else:
            mains = next(filter(None, (mains_in(text_of(cell)) for cell in self._line.cells)), self._layout.mains)
        if count is None or (frequency and mains is None):
            index = frequency.place if count and frequency else poles.place
            self._problems["speed"] = index, say("batch.no_speed_from", text=shorten(self._text(index)))
            return
        speed = round(120 * (mains or 50) / count * (1 - SLIP))
        self._entries["speed"] = [Entry(poles.place, poles.column._replace(part="synchronous"), Typed(speed, "link"))]
        key = "batch.from_poles" if mains else "batch.from_poles_alone"
        self._assumptions.append(say(key, speed=Symbol("", speed, "1/min"), poles=count, mains=mains or 50, slip=SLIP * 100))

    def _for_this_side(self) -> dict[str, Typed]:
        """Leave out what belongs to the other coupling of a geared drive. Returns the defaults that apply."""
        entries, defaults = self._entries, dict(self._layout.defaults)
        side = entries["side"][0].typed if "side" in entries else defaults.get("side")
        wanted = rival_cells.value("side", side, self._layout.catalog) if side else None
        has_ratio = any(name in known for name in _GEARBOX for known in (entries, defaults))
        if wanted is None and self._has_only_an_output_speed:
            wanted, entries["side"] = "output", [entries["output_speed"][0]._replace(typed=Typed("output", "link"))]
            self._warnings.append(say("batch.only_output_speed"))
        if not (has_ratio or self._shows_a_gearbox()):
            defaults.pop("side", None)  # a direct drive has one coupling
            self._place_shafts_of_a_direct_drive()
            if wanted == "output" and not self._is_said_to_be_direct:
                self._warnings.append(say("batch.taken_as_direct"))
        elif wanted == "output":
            self._leave_out(SHAFTS, ("motor", "gear_input"))
            self._leave_out(("sae", "excitation"), ("",))
        else:
            self._leave_out((*SHAFTS, "torque"), ("driven", "gear_output"))
        return defaults

    @property
    def _has_only_an_output_speed(self) -> bool:
        known = (self._entries, self._open, self._problems, self._layout.defaults)
        return "output_speed" in self._entries and not any(name in each for name in ("speed", "ratio") for each in known)

    def _shows_a_gearbox(self) -> bool:
        """Although it has no ratio: by one that is still to come, by a gearbox's shaft, or in its words."""
        entries, catalog = self._entries, self._layout.catalog
        if self._is_said_to_be_direct:
            return False
        has_shaft = any(_is_a_gearboxs(entry.column) for name in SHAFTS for entry in entries.get(name, ()))
        texts = (self._text(entry.place) for name in ("application", "driver") for entry in entries.get(name, ()))
        is_wanted_behind = "side" in self._layout.defaults or "side" in entries
        is_mentioned = is_wanted_behind and any(mentions_a_gearbox(text, catalog) for text in texts)
        return has_shaft or is_mentioned or any(name in known for name in _GEARBOX for known in (self._open, self._problems))

    def _place_shafts_of_a_direct_drive(self) -> None:
        """Under "Output shaft" it has its driven shaft, and under "Input shaft" its driving one, unless it names the motor's."""
        shafts = [entry for name in SHAFTS for entry in self._entries.pop(name, ())]
        has_motors = any(entry.column.part == "motor" for entry in shafts)
        fields = {"gear_output": "shaft2", "gear_input": "shaft2" if has_motors else "shaft1"}
        for entry in shafts:
            self._entries.setdefault(fields.get(entry.column.part, entry.column.field), []).append(entry)

    def _carry_back_output_torque(self, reader: DutyReader) -> bool:
        """A duty's torque is the driver's. Says whether the row's had to be divided by the ratio for that."""
        entry, duty = self._taken.get("torque"), reader.duty
        if entry is None or entry.column.part != "driven" or reader.problems or not duty.is_behind_gearbox:
            return False
        given, at_output = float(duty.values["torque"]), duty["torque"].value
        if given == at_output:
            return False
        self._taken["torque"] = entry._replace(typed=Typed(float(f"{given * given / at_output:.10g}"), "link"))
        self._assumptions.append(say("batch.output_torque", column=self._heading(entry.place), torque=Symbol("", given, "Nm")))
        return True

    def _read_descriptions(self) -> None:
        """A zone or a driver counts in any description of the row, and wins over a default."""
        entries, catalog = self._entries, self._layout.catalog
        descriptions = entries.get("application", [])
        if len(descriptions) < 2 and self._layout.defaults.keys().isdisjoint(("driver", *ATEX_FIELDS)):
            return  # the duty's reader sees all that there is
        for entry in descriptions:
            text = self._text(entry.place)[:MAX_TEXT]
            if (kind := driver_in(text, catalog).kind) and "driver" not in entries:
                entries["driver"] = [entry._replace(typed=Typed(kind, "link"))]
                self._assumptions.append(
                    say("stated.driver_from", text=shorten(text), driver=self._fields["driver"].label_of(kind))
                )
            try:
                marking = marking_text_in(text)
            except RefusalError as refusal:
                self._problems["application"] = entry.place, refusal.text
                continue
            if marking:
                entries.setdefault("atex_category", []).append(
                    Entry(entry.place, Column("", "atex_category"), Typed(marking, "link"))
                )

    def _leave_out(self, fields: tuple[str, ...], parts: tuple[str, ...]) -> None:
        for field in fields:
            entries = self._entries.pop(field, [])
            if kept := [entry for entry in entries if entry.column.part not in parts]:
                self._entries[field] = kept
            others = (entry for entry in entries if entry.column.part in parts)
            self._assumptions += [say("batch.other_side", column=self._heading(entry.place)) for entry in others]

    def _choose(self) -> None:
        catalog, entries = self._layout.catalog, self._entries
        if sum(len(entries.get(name, ())) for name in ATEX_FIELDS) > 1:
            self._taken |= rival_cells.strictest_atex([entry for name in ATEX_FIELDS for entry in entries.pop(name, ())], catalog)
        for field in sorted(entries, key=lambda name: name == "peak_torque"):
            try:
                entry, warning = rival_cells.best(field, entries[field], self._taken, catalog)
            except RefusalError as refusal:
                self._problems[field] = entries[field][0].place, refusal.text
                continue
            self._taken |= {field: entry} if entry else {}
            self._warnings += filter(None, [warning])

    def _read(self, defaults: dict[str, Typed]) -> DutyReader:
        """A bad cell in a column that we only took for a field does not stop the row. It is left out, with a warning."""
        while True:
            given = {name: entry.typed for name, entry in self._taken.items()}
            reader = DutyReader(defaults | given, self._layout.catalog)
            doubtful = [name for name in reader.problems if name in given and self._taken[name].column.trust == "likely"]
            if not doubtful:
                return reader
            for name in doubtful:
                index = self._taken.pop(name).place
                self._warnings.append(say("batch.left_out", column=self._heading(index), cause=reader.problems[name]))

    def _mention_placeholders(self) -> None:
        for field, index in self._open.items():
            if field in self._taken or field not in self._fields:
                continue
            text = shorten(self._text(index))
            if field == "speed" or (field in ("power", "torque") and self._taken.keys().isdisjoint(("power", "torque"))):
                self._problems[field] = index, say("batch.open_value", text=text)
            else:
                self._warnings.append(say("batch.still_open", column=self._heading(index), text=text))

    def _mention_power(self, defaults: dict[str, Typed]) -> None:
        """Its heading may say that it is not the rating, or not an electric motor's."""
        if (entry := self._taken.get("power")) is None:
            return
        meanings, heading = read_heading(entry.column.heading).meanings, self._heading(entry.place)
        driver = next((name for name in ("engine", "turbine") if name in meanings), None)
        if entry.column.rank == ABSORBED and not driver:
            self._warnings.append(say("batch.absorbed", column=heading))
        if driver and "driver" not in self._taken and "driver" not in defaults:
            self._taken["driver"] = entry._replace(typed=Typed(driver, "link"))
            self._assumptions.append(say("batch.driver_from", column=heading, driver=self._fields["driver"].label_of(driver)))

    def _unread(self) -> Iterator[Text]:
        for index in self._layout.unread:
            cell, column = cell_at(self._line, index), self._layout.columns[index]
            if column.resembles and not is_empty(cell) and not says_no(cell):
                field = self._fields[column.resembles].label
                yield say("batch.not_read", column=self._heading(index), text=shorten(self._text(index)), field=field)
            elif isinstance(cell, str) and len(cell) > 3 and REQUIREMENT.search(cell[:400]):
                yield say("batch.remark", column=self._heading(index), text=shorten(cell.strip()))
