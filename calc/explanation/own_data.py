"""What a publisher lists for a size and no rule reads: a part number, a spare part, a price."""

from typing import NamedTuple

from calc.catalog.model import Column, Row, Series, Size, stem_of
from calc.catalog.schema import STANDARD_COLUMNS
from calc.language.text import Localized, Text, Words
from calc.methods.tables.variants import Variant
from calc.quantities.wording import Printed, Wording


class OwnDatum(NamedTuple):
    label: Words
    values: list[str | Localized | Printed]  # two where the hubs differ, the driving side's first

    def worded(self, words: Wording) -> str:
        return " / ".join(map(words, self.values))


def is_own_column(column: Column, series: Series) -> bool:
    """Without a unit, and neither a standard column nor a choice of the duty's."""
    family = series.family
    is_read = column.name in (*STANDARD_COLUMNS, "size", "element") or (family.rules and column.name in family.rules.questions)
    return family.is_own and not (column.unit or is_read or isinstance(column.label, Text))


def own_value(row: Row, name: str) -> str | Localized | Printed:
    stem = stem_of(name, row.printed)
    if any(other != stem and stem_of(other, row.printed) == stem for other in row.printed):
        return row.words(stem)
    return row.printed[name] if row.values[name] is None else Printed(row.printed[name])


def own_data(series: Series, size: Size) -> dict[str, OwnDatum]:
    """By column."""
    if not series.family.is_own:
        return {}
    found = {}
    sides = size.sides if isinstance(size, Variant) else [size]
    for name in size.columns():
        cells = [cell for side in sides if (cell := side.cell(name))]
        column = cells[0][0].table.columns[cells[0][1]] if cells else None
        values = list(dict.fromkeys(own_value(*cell) for cell in cells))
        if column and is_own_column(column, series) and any(values):
            stem = stem_of(name, cells[0][0].printed)
            found[stem] = OwnDatum(column.label or stem, [value or "–" for value in values])
    return found
