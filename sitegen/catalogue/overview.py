"""The families side by side: what each is called, where it lies on the torque scale, and its grid of series."""

import math
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.model import Family, Series
from calc.quantities.wording import Wording
from sitegen.catalogue.pictures import Span, torque_span

_PREFIXES = ((1e6, "MNm"), (1e3, "kNm"), (1, "Nm"))


class ShownFamily(NamedTuple):
    family: Family
    name: str
    kind: str
    torque: Span | None


class GridRow(NamedTuple):
    """A row of a family's grid."""

    key: str  # of the line on when to take it
    first: Series
    by_line: dict[str, list[Series]]


class Overview:
    def __init__(self, catalog: Catalog, words: Wording) -> None:
        self._catalog, self._words = catalog, words
        self.entries = [self._entry(family) for family in catalog.families.values() if family.series]
        spans = [entry.torque for entry in self.entries if entry.torque]
        self._lowest = math.floor(math.log10(min((span.low for span in spans), default=1)))
        self._highest = max(self._lowest + 1, math.ceil(math.log10(max((span.high for span in spans), default=1))))

    def _entry(self, family: Family) -> ShownFamily:
        words, first = self._words, family.series[0]
        spans = [span for series in family.series if (span := torque_span(series, self._catalog))]
        torque = Span(min(span.low for span in spans), max(span.high for span in spans), "Nm") if spans else None
        # A book's title may be in a language that the reader lacks. The names of its lines or its only series are in none.
        is_own = family.has_open_method
        name = (
            words(family.title)
            if is_own
            else ", ".join(family.lines) or (words(family.title) if family.series[1:] else first.name)
        )
        designs = {
            series.design.removesuffix("_double").removesuffix("_cover").removesuffix("_sleeve") for series in family.series
        }
        kind = words.t(f"design.{min(designs)}") if len(designs) == 1 and designs != {"plain"} else ""
        name = name if name.startswith(family.maker) else f"{family.maker} {name}"
        return ShownFamily(family, name, kind or ("" if family.series[1:] else words(first.summary)), torque)

    def place(self, torque: float) -> float:
        """In per cent along the scale, which is logarithmic."""
        return round(100 * (math.log10(torque) - self._lowest) / (self._highest - self._lowest), 1)

    def ticks(self) -> list[tuple[float, str]]:
        found = []
        for torque in (10.0**power for power in range(self._lowest, self._highest + 1)):
            scale, unit = next((each for each in _PREFIXES if each[0] <= torque), _PREFIXES[-1])
            found.append((self.place(torque), f"{self._words.number(torque / scale)}\xa0{unit}"))
        return found


def builds_of(listed: list[Series]) -> list[GridRow]:
    builds: dict[tuple[str, bool], GridRow] = {}
    for series in listed:
        kind = str(series.options.get("brake_type", "brake")) if series.arrangement == "brake" else series.arrangement
        build = builds.setdefault(
            (kind, series.limited_float), GridRow("limited_float" if series.limited_float else kind, series, {})
        )
        build.by_line.setdefault(series.line, []).append(series)
    return list(builds.values())
