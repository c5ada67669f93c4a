"""A drive list: its header, how each column is taken, and which lines are drives."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from calc.batch.columns.cells import cell_at, is_empty, mains_in
from calc.batch.columns.choosing import chosen
from calc.batch.columns.column import ListColumn, corrected, field_named, is_enough
from calc.batch.columns.decimal_marks import ROWS_TO_JUDGE_BY, convention_in
from calc.batch.columns.evidence import Evidence
from calc.batch.columns.header import find_header, header_of
from calc.batch.columns.judging import judged
from calc.batch.columns.subject import with_subject
from calc.batch.columns.units import as_multiple, has_scaled_units, owner_of_units, with_stated_units, with_unit_columns
from calc.batch.rows import rival_cells
from calc.batch.rows.drive import REQUIREMENT, drive_of
from calc.batch.rows.parts import CouplingRow, asks_for_both, is_geared, split, unlike_twins, with_driven_shaft_on_the_motor_side
from calc.batch.rows.row_cells import Layout
from calc.batch.table.body import below, sort_lines
from calc.batch.table.earlier import Earlier, ResultColumns
from calc.catalog.collection import Catalog
from calc.duty.fields import fields_of
from calc.duty.reading.whole_duty import DutyReader, Typed
from calc.duty.words.heading_rules import OF_A_GEARBOX
from calc.files.delimited import split_header
from calc.files.grid import MAX_ROWS, Grid, Line, Uncalculated, text_of, too_many_rows
from calc.files.reading import read_grid
from calc.language.errors import RefusalError
from calc.language.text import Text, fold, say, shorten
from calc.quantities.power import torque_from
from calc.quantities.units import find_unit

_RESULT = ListColumn("", is_corrected=True, is_result=True)


def open_list(data: bytes, catalog: Catalog, sheet: str = "", encoding: str = "") -> "DriveList":
    return DriveList(read_grid(data, lambda head: find_header(head, {}, catalog).is_beyond_doubt, sheet, encoding), catalog)


class DriveList:
    layout: Layout
    _as_in_the_file: tuple[list[Line], Layout]  # before any mending
    _refusal: RefusalError | None

    def __init__(self, grid: Grid, catalog: Catalog) -> None:
        if not grid.lines:
            raise RefusalError("batch.empty")
        self.grid, self.catalog = grid, catalog
        self._header = find_header(grid.lines, grid.spans, catalog)
        self._titles = [line for line in grid.lines if line.number < self._header.lines[0].number]
        self._below = below(self._header, grid.lines)
        widest = max((len(line.cells) for line in self._below), default=0)
        columns = [*self._header.columns, *[ListColumn("")] * (widest - len(self._header.columns))]
        titles = [grid.sheet, *(text_of(line.cells[0]) for line in self._titles)]
        self.results = ResultColumns(self._header, self._below, catalog)
        columns = [_RESULT if index in self.results.places else column for index, column in enumerate(columns)]
        self._by_heading = with_subject(columns, titles, catalog)
        self.wants_both = False
        self._corrections: Mapping[int, str] = {}
        self.defaults: Mapping[str, Typed] = {}
        self._settle()

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self._by_heading]

    def column_called(self, name: str) -> int:
        """By its heading, or else its number or its letter."""
        headings = self.headings
        for form in (str.strip, fold, lambda text: fold(split_header(text)[0])):
            found = [index for index, heading in enumerate(headings) if form(heading) == form(name) != ""]
            if len(found) > 1:
                raise RefusalError("batch.which_column", column=shorten(name), numbers=[index + 1 for index in found])
            if found:
                return found[0]
        number = int(name) if re.fullmatch(r"[0-9]{1,3}", name) else ord(name) - 64 if re.fullmatch("[A-Z]", name) else 0
        if not 0 < number <= len(headings):
            raise RefusalError("batch.no_column", column=shorten(name), columns=list(map(shorten, filter(None, headings))))
        return number - 1

    def prepare(self, defaults: Mapping[str, Typed], corrections: Mapping[int, str] | None = None) -> Layout:
        """Settle how the rows are read. A correction is `field [unit]`, or `-`. Raises if no row could be sized so."""
        self.read_with(defaults, corrections or {})
        self.check()
        return self.layout

    def read_with(self, defaults: Mapping[str, Typed], corrections: Mapping[int, str]) -> None:
        """Undoes any mending. Raises if a column cannot be read so; `columns` then still shows what there is to correct."""
        wants_both = asks_for_both(defaults.get("side"))
        defaults = {name: entry for name, entry in defaults.items() if not (wants_both and name == "side")}
        if (defaults, corrections, wants_both) != (self.defaults, self._corrections, self.wants_both):
            self.defaults, self._corrections, self.wants_both = defaults, corrections, wants_both
            self._settle()
        if self._refusal:
            raise self._refusal
        self.lines, self.layout = self._as_in_the_file
        self.columns = self.layout.columns

    def mend(self, lines: list[Line], added: Sequence[ListColumn] = ()) -> None:
        """Other drives in place of the file's. One cell cannot change the decimal mark, or how a column that is read is read."""
        before, flaws = self.layout, self.layout.flaws
        evidence = Evidence(lines, before.convention, self.catalog)
        columns = [*self.columns, *added]
        if lines is not self.lines:
            old = {line.number: line for line in self.lines}
            mended = [line for line in lines if old.get(line.number) != line]
            for index in self._newly_filled(mended, old):
                columns[index] = judged(index, [*columns[:index], self._by_heading[index], *columns[index + 1 :]], evidence)
            columns = chosen(columns, self.catalog)
            whole = {line.number for line in mended if self._stray_cell(line) is None}
            flaws = {number: flaw for number, flaw in flaws.items() if number not in whole}
        self.lines, self.columns = lines, columns
        self.layout = self._laid_out(evidence, before.convention, flaws)

    def _newly_filled(self, mended: list[Line], old: Mapping[int, Line]) -> Iterator[int]:
        """The columns that are not read, and may be now that they have other cells."""
        for index, column in enumerate(self.columns[: len(self._by_heading)]):
            is_unread = not column.field and not column.is_corrected
            if is_unread and any(cell_at(line, index) != cell_at(old.get(line.number, Line(0, [])), index) for line in mended):
                yield index

    def couplings(self) -> list[CouplingRow]:
        """The rows to size. Where both sides are wanted, each geared row comes to state its side, in a new column if need be."""
        may_be_geared = self.has_gearboxes or any(column.owner in OF_A_GEARBOX for column in self.columns)
        geared = {line.number for line in self.lines if self.wants_both and may_be_geared and is_geared(line, self.layout)}
        if geared and "side" not in self.layout.places:
            self.mend(self.lines, [ListColumn("side", "side", is_named=True, is_added=True)])
        parts: list[CouplingRow] = []
        for line in self.lines:
            both = split(line, self.layout) if line.number in geared else (CouplingRow(line),)
            parts += [CouplingRow(both[0].line)] if self.results.are_of_an_earlier_release else both
        return parts

    def earlier(self) -> dict[str, Earlier]:
        """What the rows of a written list had, by their keys."""
        return {str(number): each for number, each in self.results.remembered(self._below)}

    def check(self) -> None:
        """Raises if no row could be sized."""
        defaults = self.defaults
        _refuse_bad_defaults(defaults, self.catalog)
        if not self._is_enough():
            raise self._why_no_header()
        if not self.lines:
            raise RefusalError("batch.no_rows")
        side = rival_cells.value("side", defaults["side"], self.catalog) if "side" in defaults else None
        if side == "output" and not self.has_gearboxes:
            raise RefusalError("batch.no_gearboxes")
        used = [index for index, column in enumerate(self.columns) if column.field]
        if all(any(isinstance(cell_at(line, index), Uncalculated) for index in used) for line in self.lines):
            raise RefusalError("batch.formulas")

    @property
    def has_gearboxes(self) -> bool:
        return not {"ratio", "output_speed"}.isdisjoint([*(column.field for column in self.columns), *self.defaults])

    def _settle(self) -> None:
        """What is wrong is kept for `prepare`, so that the page can show the columns to correct."""
        self.columns, self.lines, self._refusal = list(self._by_heading), self._below, None
        self.other_lines: list[Line] = []
        try:
            self._read_columns()
            self._as_in_the_file = self.lines, self.layout
        except RefusalError as refusal:
            self._refusal = refusal
        if len(self.lines) > MAX_ROWS:
            raise too_many_rows()

    def _read_columns(self) -> None:
        catalog = self.catalog
        for index, correction in self._corrections.items():
            self.columns[index] = _corrected(self.columns[index], correction, catalog)
        self._sort_lines()
        evidence = Evidence(self.lines, convention_in(self.lines, self.columns, self.headings, self.catalog), catalog)
        before = self.columns
        self.columns = with_unit_columns([judged(index, before, evidence) for index in range(len(before))], evidence)
        gained = {new.field for old, new in zip(before, self.columns, strict=True) if new.field != old.field}
        if gained & {"power", "speed", "tag"}:
            self._sort_lines()
        if self.wants_both and self.has_gearboxes and not self.results.are_of_an_earlier_release:
            self.columns = with_driven_shaft_on_the_motor_side(self.columns, catalog)
        self.columns = list(with_stated_units(chosen(self.columns, catalog), self._titles + self.other_lines, evidence))
        self._spread_shafts()
        convention, flaws = convention_in(self.lines, self.columns, self.headings, catalog), dict(self._flaws())
        self.layout = self._laid_out(evidence, convention, flaws)
        peaks = [
            index
            for index, column in enumerate(self.columns)
            if column.field in ("peak_torque", "start_torque") and not column.unit and index not in self.layout.unit_columns
        ]
        if peaks:
            nominal = dict(self._nominal_torques())
            for index in peaks:
                self.columns[index] = as_multiple(index, self.columns[index], nominal, evidence)
            self.layout = self._laid_out(evidence, convention, flaws)

    def _sort_lines(self) -> None:
        if is_enough([*(column.field for column in self.columns), *self.defaults]):
            self.lines, self.other_lines = sort_lines(self._below, self.columns, self.defaults, self.catalog)

    def _nominal_torques(self) -> Iterator[tuple[int, float]]:
        """The driver's, by line."""
        for line in self.lines[:ROWS_TO_JUDGE_BY]:
            values = drive_of(line, self.layout).reader.duty.values
            if "torque" in values:
                yield line.number, float(values["torque"])
            elif "power" in values and "speed" in values:
                yield line.number, torque_from(float(values["power"]), float(values["speed"]))

    def _spread_shafts(self) -> None:
        """One cell merged across both shafts holds for both."""
        pairs = [index for index in range(len(self.columns) - 1) if self.columns[index].field.startswith("shaft")]
        for index in (index for index in pairs if self.columns[index + 1].field in ("shaft1", "shaft2")):
            for line in (line for line in self.lines if (line.number, index) in self.grid.spans):
                line.cells[index + 1 : index + 2] = [line.cells[index]]

    def _laid_out(self, evidence: Evidence, convention: str, flaws: Mapping[int, Text]) -> Layout:
        columns = self.columns
        places: dict[str, list[int]] = {}
        for index in sorted(range(len(columns)), key=lambda index: (not columns[index].is_named, columns[index].rank)):
            places.setdefault(columns[index].field, []).append(index)
        unread = places.pop("", [])
        owners = {index: owner_of_units(index, columns, evidence) for index in places.pop("unit", [])}
        unit_columns = {owner: index for index, owner in owners.items() if owner is not None}
        mixed = (
            owner for owner, index in unit_columns.items() if not columns[owner].unit and has_scaled_units(evidence.sample(index))
        )
        stated = (text_of(cell) for line in self._titles + self._header.lines + self.other_lines[:200] for cell in line.cells)
        return Layout(
            self.catalog,
            columns,
            places,
            unit_columns,
            frozenset(mixed),
            sorted(index for index in unread if not columns[index].is_result),
            None if "tag" in places else next((index for index in places.get("application", ()) if columns[index].rank), None),
            self.defaults,
            convention,
            next(filter(None, map(mains_in, stated)), None),
            flaws,
            dict(self._sections()),
            dict(unlike_twins(self.lines, columns, places)),
        )

    def _flaws(self) -> Iterator[tuple[int, Text]]:
        """Cells that may have slipped into the wrong column, as after an unquoted decimal comma."""
        grid, width = self.grid, len(self._header.columns)
        widths = Counter(len(line.cells) for line in self.lines)
        usual = max(widths, key=widths.__getitem__, default=0)
        for line in self.lines if grid.separator else ():
            column = count = len(line.cells)
            if (stray := self._stray_cell(line)) is not None:
                column, cause = stray + 1, say("file.stray_cell", text=shorten(text_of(line.cells[stray])))
            elif grid.separator == "," and count > max(width, usual):
                cause = say("batch.long_row", count=count, all=width)
            elif grid.ends_abruptly and line.number == grid.lines[-1].number and count < width == usual:
                cause = say("batch.short_row", count=count, all=width)
            else:
                continue
            yield line.number, say("batch.cell", line=line.number, column=column, cause=cause)

    def _stray_cell(self, line: Line) -> int | None:
        beyond = range(len(self._header.columns), len(self._by_heading))
        return next((index for index in beyond if text_of(cell_at(line, index)).strip()), None)

    def _sections(self) -> Iterator[tuple[int, Text]]:
        """A heading such as "Tank farm, zone 1" holds for the drives below it; a title or a last note, for all."""
        last = self.lines[-1].number if self.lines else 0
        warnings = {line.number: _warning_about(line) for line in self.other_lines if line.number < last}
        general = self._titles + [line for line in self.other_lines if line.number > last]
        overall = next(filter(None, map(_warning_about, general)), None)
        current = None
        for number in sorted([*warnings, *(line.number for line in self.lines)]):
            if number in warnings:
                current = warnings[number]
            elif warning := current or overall:
                yield number, warning

    def _is_enough(self) -> bool:
        named = [each.field for each in self.columns if each.field != "standard_motor" or each.is_named or each.is_corrected]
        return is_enough([*named, *self.defaults])

    def _why_no_header(self) -> RefusalError:
        first_cells = Line(0, [line.cells[0] for line in self.grid.lines[:100]])
        if header_of([first_cells], {}, self.catalog).is_beyond_doubt:
            return RefusalError("batch.transposed")
        if self.grid.code_page:
            return RefusalError("batch.no_header_in", encoding=self.grid.code_page)
        fields = {column.field for column in self.columns}
        has_power, has_speed = is_enough([*fields - {"standard_motor"}, "speed"]), "speed" in fields
        if not self._header.lines[0].number:
            return RefusalError("project.no_header")
        if has_power == has_speed:
            return RefusalError("batch.no_header")
        missing = "speed" if has_power else "power"
        return RefusalError("batch.no_field", line=self._header.lines[-1].number, field=say(f"field.{missing}"), name=missing)

    def samples(self) -> list[str]:
        """Each column's first value."""
        head = self.lines[:50]
        cells = ((cell_at(line, index) for line in head) for index in range(len(self.columns)))
        return [next((shorten(text_of(cell).strip(), 30) for cell in column if not is_empty(cell)), "") for column in cells]

    @property
    def unused(self) -> list[str]:
        return [shorten(column.heading) for column in self.columns if not column.field and column.heading.strip()]


def _refuse_bad_defaults(defaults: Mapping[str, Typed], catalog: Catalog) -> None:
    fields = fields_of(catalog)
    for name, entry in defaults.items():
        if problem := DutyReader({name: entry}, catalog).unreadable.get(name):
            raise RefusalError("batch.default", field=fields[name].label if name in fields else name, cause=problem)


def _warning_about(line: Line) -> Text | None:
    text = " ".join(filter(None, (text_of(cell).strip()[:400] for cell in line.cells)))
    return say("batch.section", line=line.number, text=shorten(text)) if REQUIREMENT.search(text) else None


def _corrected(column: ListColumn, correction: str, catalog: Catalog) -> ListColumn:
    name, unit = split_header(correction)
    field = "" if name in ("", "-") else field_named(name, catalog)
    if field is None:
        raise RefusalError("batch.unknown_field", text=shorten(name))
    if unit and unit not in ("x", "×") and not find_unit(unit):
        raise RefusalError("batch.unknown_unit", text=shorten(unit), column=shorten(column.heading))
    return corrected(column.heading, field, unit if correction.rstrip().endswith(("]", ")")) else None, catalog)
