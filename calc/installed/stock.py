"""Every size of the catalogues, with the figures that can be measured on it."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.duty.model import Duty
from calc.geometry.measures import Measures
from calc.installed.fields import DESIGNS
from calc.methods.base import Method
from calc.sizing.outcome import Outcome

ROLES = {
    "outer_diameter": ("diameter",),
    "length": ("length",),
    "hub_length": ("hub", "hub2"),
    "hub_diameter": ("hub_diameter", "hub_diameter2"),
    "pins": ("pins",),
}
FIGURES = tuple(ROLES)
_MOST_VARIANTS = 64


class StockItem(NamedTuple):
    series: Series
    size: Size
    printed: dict[str, set[float]]  # by figure: that of each hub and each variant
    bores: tuple[float, float] | None
    rating: float | None
    mass: float | None
    gap: float | None

    @property
    def design(self) -> str:
        """As a fitter tells designs apart; empty where the catalogue does not say."""
        return design_of(self.series)

    @property
    def designation(self) -> str:
        """Without what only an order decides, such as the rubber's grade."""
        size, series = self.size, self.series
        name = series.full_name_of(size)
        plain = "" if size.elements or size.offered else series.designation_of(size, {})
        return plain if plain.startswith(name) else name

    def figure(self, name: str) -> float | None:
        """One number for a table's column."""
        if name in ROLES:
            return max(self.printed.get(name, ()), default=None)
        return {"rating": self.rating, "mass": self.mass, "bore": self.bores[1] if self.bores else None}[name]


def design_of(series: Series) -> str:
    return next((design for design in DESIGNS if series.design.startswith(design)), "")


def duty_for(catalog: Catalog, values: Mapping[str, float | str]) -> Duty:
    """One that asks nothing of a size, so that its own figures can be had."""
    return Duty(catalog, {"speed": 1.0, **values, "replaces_rating": 0.001})


@lru_cache(maxsize=2)  # a page asks at every key
def stock_of(catalog: Catalog) -> list[StockItem]:
    found = []
    for series in catalog.series.values():
        method = Outcome(series, duty_for(catalog, {})).method
        found += [_item(series, size, method) for size in series.sizes]
    return found


def _item(series: Series, size: Size, method: Method | None) -> StockItem:
    rows = islice(product(*size.offered), _MOST_VARIANTS) if size.offered else [size.rows]
    variants = [Measures(series, Size(size.name, size.index, list(each), size.borrowed)) for each in rows]
    printed = {
        figure: values
        for figure, roles in ROLES.items()
        if (values := {measure.value for variant in variants for role in roles if (measure := variant.get(role))})
    }
    largest = [bore.value for variant in variants for side in (-1, 1) if (bore := variant.largest_bore(side))]
    bores = (min(variant.smallest_bore(-1) for variant in variants), max(largest)) if largest else None
    return StockItem(series, size, printed, bores, *_data(size, method))


def _data(size: Size, method: Method | None) -> list[float | None]:
    """Rating, mass and the gap between the shafts, of the variant that a selection tries first."""
    if method is None:
        found = [size.get("T_KN"), size.get("mass"), None]
    else:
        variant = next(iter(method.variants(size)), size)
        build = method.build(variant)
        found = [method.rating(variant), build.mass(), build.shape().gap]
    return [each.value if each else None for each in found]
