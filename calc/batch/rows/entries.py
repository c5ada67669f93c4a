"""One row's cells, by the field that each is for."""

import dataclasses
import datetime
import re
from collections.abc import Mapping

from calc.batch.cells import cell_at, is_empty, is_only_an_enclosure, is_open, ratio_from_time, says_no, typed
from calc.batch.columns.column import ListColumn
from calc.batch.rows.rival_cells import FieldCell
from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, FREE_TEXT, fields_of
from calc.duty.reading.field_value import Typed
from calc.duty.words.headings import unit_in
from calc.files.grid import Line, Uncalculated, text_of
from calc.language.text import Text, say, shorten

_NO_GEARBOX = re.compile(r"0|1(?:[.,]0+)?(?: ?: ?1)?")


@dataclasses.dataclass(frozen=True)
class Layout:
    """All that is needed to read a row, and small enough to be sent to another process."""

    catalog: Catalog
    defaults: Mapping[str, Typed]
    convention: str
    mains: int | None  # in Hz, as a title or heading states it
    flaws: Mapping[int, Text]  # by line: why its cells may be in the wrong columns
    columns: list[ListColumn] = dataclasses.field(default_factory=list)
    places: dict[str, list[int]] = dataclasses.field(default_factory=dict)  # each field's columns, the best first
    unit_columns: dict[int, int] = dataclasses.field(default_factory=dict)  # by the column whose units they hold
    mixed_units: frozenset[int] = frozenset()  # columns in which a number without its unit could be in any
    unread: list[int] = dataclasses.field(default_factory=list)
    titles: Mapping[int, tuple[str, ...]] = dataclasses.field(default_factory=dict)  # by line: the texts above and below it
    unlike_twins: Mapping[int, Text] = dataclasses.field(default_factory=dict)  # by line: how the same drive's other row differs

    @property
    def name_column(self) -> int | None:
        """The tags, or for want of them the descriptions."""
        if "tag" in self.places:
            return self.places["tag"][0]
        return next((index for index in self.places.get("application", ()) if self.columns[index].rank), None)


class RowCells:
    def __init__(self, layout: Layout, line: Line) -> None:
        self.layout, self.line, self.fields = layout, line, fields_of(layout.catalog)
        self.problems: dict[str, tuple[int, Text]] = {}  # by field, with the column
        self.open_cells: dict[str, int] = {}  # the column of each value that is still to come
        self.warnings: list[Text] = []
        self.assumptions: list[Text] = []
        self.is_said_to_be_direct = False
        self.entries: dict[str, list[FieldCell]] = {}
        for field, places in layout.places.items():
            if entries := [entry for index in places if (entry := self._entry(field, index))]:
                self.entries[field] = entries

    @property
    def has_only_an_output_speed(self) -> bool:
        known = (self.entries, self.open_cells, self.problems, self.layout.defaults)
        return "output_speed" in self.entries and not any(name in each for name in ("speed", "ratio") for each in known)

    def text(self, index: int) -> str:
        return text_of(cell_at(self.line, index)).strip()

    def heading(self, index: int) -> str:
        return shorten(self.layout.columns[index].heading)

    def _entry(self, field: str, index: int) -> FieldCell | None:
        layout, cell = self.layout, cell_at(self.line, index)
        column = layout.columns[index]
        if field in FREE_TEXT:
            cell = "" if self.text(index) in ("-", "–", "—") else self.text(index)
            return FieldCell(index, column, Typed(cell, layout.convention)) if cell else None
        if not self._has_a_value(field, index):
            return None
        return FieldCell(index, column, typed(cell, column, layout.convention, layout.catalog, self._unit_of(field, index)))

    def _has_a_value(self, field: str, index: int) -> bool:
        """Notes why not, where that matters."""
        cell = cell_at(self.line, index)
        if is_empty(cell) and not self._is_a_choice(field, cell):
            if is_open(cell):
                self.open_cells.setdefault(field, index)
        elif isinstance(cell, Uncalculated):
            self.problems[field] = index, say("batch.formula")
        elif isinstance(cell, datetime.date | datetime.time | datetime.timedelta) and not (
            field == "ratio" and ratio_from_time(cell)
        ):
            self.problems[field] = index, say("batch.date", text=str(cell))
        elif field == "ratio" and (says_no(cell) or _NO_GEARBOX.fullmatch(self.text(index))):
            self.is_said_to_be_direct = True
        elif field in ATEX_FIELDS:
            return not is_only_an_enclosure(cell)
        else:
            return not (field in ("brake_type", "brake_diameter") and says_no(cell))
        return False

    def _is_a_choice(self, field: str, cell: object) -> bool:
        """As the rubber grade NN, which elsewhere stands for "not yet named"."""
        return field in self.fields and text_of(cell).strip().upper() in self.fields[field].choices

    def _unit_of(self, field: str, index: int) -> str:
        place = self.layout.unit_columns.get(index)
        unit = "" if place is None or is_empty(self.text(place)) else self.text(place)
        if not unit and index in self.layout.mixed_units and self.text(index)[-1:].isdigit():
            self.problems[field] = index, say("batch.no_unit")
        return unit if not unit or unit_in(unit) in ("", "foreign") else unit_in(unit)
