"""A list's drives, with all that is needed to read each of them."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from calc.batch.columns.column import ListColumn
from calc.batch.rows.entries import Layout
from calc.batch.table.list_file import ListFile
from calc.catalog.collection import Catalog
from calc.files.grid import Line
from calc.language.text import shorten


class DriveTable(NamedTuple):
    file: ListFile
    lines: list[Line]  # the drives
    other_lines: list[Line]  # section headings, totals and notes
    layout: Layout
    is_kept_unsplit: bool  # it was written with one row for a geared drive, and stays so
    # Edits that hold for one coupling's row, by its key.
    picks: Mapping[str, str] = MappingProxyType({})
    removed: frozenset[str] = frozenset()
    output_cells: Mapping[str, Mapping[int, object]] = MappingProxyType({})
    newest: str = ""  # the key of the row that was added last

    @property
    def catalog(self) -> Catalog:
        return self.file.catalog

    @property
    def columns(self) -> list[ListColumn]:
        return self.layout.columns

    @property
    def wants_both(self) -> bool:
        """Whether a geared drive is to have two rows."""
        return "side" not in self.layout.defaults

    @property
    def has_gearboxes(self) -> bool:
        return has_gearboxes(self.columns, self.layout.defaults)

    @property
    def unused(self) -> list[str]:
        return [shorten(column.heading) for column in self.columns if not column.field and column.heading.strip()]


def has_gearboxes(columns: list[ListColumn], defaults: Mapping[str, object]) -> bool:
    return not {"ratio", "output_speed"}.isdisjoint([*(column.field for column in columns), *defaults])
