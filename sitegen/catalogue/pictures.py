"""How a page shows a series: its drawing lettered as its tables, a small picture, and its ranges."""

import math
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size, Table
from calc.geometry.designs import is_to_scale, profile_of
from calc.geometry.measures import Measures
from calc.geometry.profile import Diameter, Length, Profile
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.drawings.section import Room, section_svg
from sitegen.pages import examples

_OPENING, _BESIDE_A_TABLE, _SMALL = Room(520, 330), Room(470, 240), Room(230, 150)


class Span(NamedTuple):
    low: float
    high: float
    unit: str

    def worded(self, words: Wording) -> str:
        low, unit = words.convert(self.low, self.unit)
        ends = (low, words.convert(self.high, self.unit)[0])
        return "\u2009–\u2009".join(dict.fromkeys(words.number(_rounded(end), 3) for end in ends)) + f"\xa0{unit}"


def _rounded(value: float) -> float:
    """Large figures are cut down to four digits, never raised."""
    step = 10 ** max(0, math.floor(math.log10(value)) - 3)
    return float(math.floor(value / step + 1e-9) * step) if value >= 1e4 else value


def span_of(symbols: list[Symbol | None]) -> Span | None:
    found = [symbol for symbol in symbols if symbol and symbol.value > 0]
    return Span(min(each.value for each in found), max(each.value for each in found), found[0].unit) if found else None


def _cells(series: Series, *columns: str) -> list[Symbol | None]:
    """Of every variant of every size."""
    rows = [row for size in series.sizes for row in size.all_rows()]
    return [
        each
        for column in columns
        for each in (*(row.symbol(column) for row in rows), *(size.get(column) for size in series.sizes))
    ]


@lru_cache(maxsize=256)
def torque_span(series: Series, catalog: Catalog) -> Span | None:
    if printed := span_of(_cells(series, "T_KN")):
        return printed
    comparison = examples.calculation(examples.series_example(series, catalog), catalog).comparison
    method = comparison.outcomes[0].method if comparison else None
    return span_of([method.rating(size) for size in series.sizes]) if method else None


def ranges(series: Series, catalog: Catalog) -> dict[str, Span]:
    bores = _cells(series, "rigid_max") if any(_cells(series, "rigid_max")) else _cells(series, "bore_max", "bore2_max")
    found = {"torque": torque_span(series, catalog), "speed": span_of(_cells(series, "n_max")), "bore": span_of(bores)}
    return {name: span for name, span in found.items() if span}


class Picture:
    """A series is drawn at a smaller size of its range, where seals and bolts can still be made out."""

    def __init__(self, series: Series, words: Wording) -> None:
        self._series, self._words = series, words
        drawn = [size for size in series.sizes if is_to_scale(Measures(series, size))]
        self.sizes = {size.name for size in drawn}
        self.size: Size | None = drawn[min(len(drawn) // 2, 5)] if drawn else None
        # Without dimensions there is still the design to show, but nothing to letter.
        shown = self.size or Size("", 0, [], {})
        self._profile: Profile | None = None
        if not series.picture and (self.size or series.design != "plain"):
            self._profile = profile_of(Measures(series, shown))
        dimensions: list[Length | Diameter] = [*self._profile.lengths, *self._profile.diameters] if self._profile else []
        self.measures = [each.measure for each in dimensions if each.measure.table]

    def lettered_in(self, table: Table) -> dict[str, str]:
        """The table's columns that the drawing shows, each with what it measures."""
        roles = {measure.column: measure.role for measure in self.measures if measure.table is table}
        return {column: self._words.t(f"measure.{roles[column]}") for column in table.columns if column in roles}

    def _svg(self, room: Room, title: str, attributes: str = "") -> Markup:
        if self._series.picture:
            return Markup('<img class="cs-drawing" src="{}" alt="{}">').format(self._series.picture, title)
        return Markup(
            section_svg(self._profile, _letter if title else lambda _: "", title, room, attributes) if self._profile else ""
        )

    def opening(self) -> Markup:
        return self._svg(_OPENING, self._words.t("outline.title", size=self._series.name), "data-drawing")

    def key(self) -> Markup:
        return self._svg(_BESIDE_A_TABLE, self._words.t("site.key_to_columns"))

    def small(self) -> Markup:
        return self._svg(_SMALL, "")

    def caption(self) -> str:
        if self._series.picture:
            return ""
        return self._words.t("site.drawn_as", size=self._series.name_of(self.size)) if self.size else self._words.t("site.sketch")


def _letter(dimension: Length | Diameter) -> str:
    table, column = dimension.measure.table, dimension.measure.column
    if not table:
        return ""
    letter = table.columns[column].symbol or column
    return f"Ø{letter}" if isinstance(dimension, Diameter) else letter
