"""A list's cells, as evidence of what each column holds."""

from itertools import islice

from calc.batch.cells import is_empty, is_tag, parsed, poles_in, typed
from calc.batch.columns.column import HELPERS, ListColumn
from calc.batch.columns.subject import completed
from calc.catalog.collection import Catalog
from calc.duty.fields import fields_of
from calc.duty.reading.field_value import FieldValue
from calc.duty.words.machines import names_machine
from calc.files.grid import Line, text_of
from calc.language.errors import RefusalError
from calc.language.text import fold
from calc.quantities.numbers import Range, read_number

_SAMPLE = 40
_ANY_NUMBER = Range("", 0, 1e12)


class Evidence:
    def __init__(self, lines: list[Line], convention: str, catalog: Catalog) -> None:
        self.lines, self.catalog, self.fields = lines, catalog, fields_of(catalog)
        self._convention = "." if convention == "undecided" else convention

    def sample(self, index: int) -> list[object]:
        """The first different values."""
        cells = dict.fromkeys(line.cells[index] for line in self.lines if index < len(line.cells))
        return list(islice((cell for cell in cells if not is_empty(cell)), _SAMPLE))

    def value(self, cell: object, column: ListColumn) -> FieldValue | None:
        return parsed(column.field, typed(cell, column, self._convention, self.catalog), self.catalog)

    def count_readable(self, cells: list[object], column: ListColumn) -> int:
        return sum(self.reads(cell, column) for cell in cells)

    def reads(self, cell: object, column: ListColumn) -> bool:
        match column.field:
            case "application":
                return isinstance(cell, str) and names_machine(completed(cell, column, self.catalog), self.catalog)
            case "poles" | "pole_pairs":
                return poles_in(cell, column.field) is not None
            case "frequency":
                return text_of(cell).strip()[:2] in ("50", "60")
            case "tag":
                return is_tag(cell)
            case "load_class" if column.trust == "maybe" and len(text_of(cell).strip()) == 1:
                return False  # "S" is standby in a load list, and "M" a motor
            case "size":
                return any(fold(text_of(cell)[:40]) in series.by_name for series in self.catalog.series.values())
        return self.value(cell, column) is not None

    def number(self, cell: object) -> float | None:
        """Of a cell without a unit."""
        try:
            return read_number(cell, _ANY_NUMBER, self._convention).value
        except RefusalError:
            return None


def is_number_column(column: ListColumn, catalog: Catalog) -> bool:
    return bool(column.field and column.field not in HELPERS and fields_of(catalog)[column.field].range)
