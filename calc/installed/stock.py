"""Every size of the catalogues in each form that it is built in, with the figures that can be measured on it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from itertools import islice, product
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.duty.model import Duty
from calc.geometry.measures import Measures
from calc.geometry.shape import Shape
from calc.installed.fields import DESIGNS
from calc.methods.base import Method
from calc.methods.tables.limits import standard_gaps
from calc.methods.tables.variants import Variant
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

ROLES = {
    "outer_diameter": ("diameter",),
    "length": ("length",),
    "hub_length": ("hub", "hub2", "rigid_hub"),
    "hub_diameter": ("hub_diameter", "hub_diameter2", "rigid_diameter"),
    "pins": ("pins",),
}
FIGURES = tuple(ROLES)
_MOST_VARIANTS = 64

Choices = Mapping[str, float | str]


class BuiltForm(NamedTuple):
    """A size with one pair of hubs, one brake or one spacer."""

    choices: Choices  # the fields of a duty that ask for it
    printed: Mapping[str, set[float]]  # by figure; two hubs may differ
    bores: Mapping[str, tuple[float, float]]  # by the field of each hub's shaft
    shortest: float  # the least length that its parts allow

    @property
    def is_over_a_brake(self) -> bool:
        """Its outer diameter is that of a drum or disc."""
        return "brake_diameter" in self.choices


class StockItem(NamedTuple):
    series: Series
    size: Size
    forms: list[BuiltForm]
    rating: float | None  # these two are of the form that a selection tries first
    mass: float | None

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

    @property
    def bores(self) -> list[tuple[float, float]]:
        return [bores for form in self.forms for bores in form.bores.values()]

    def figure(self, name: str) -> float | None:
        """One number for a table's column: of the plainest form, but the largest bore of any."""
        if name in ROLES:
            return max(self.forms[0].printed.get(name, ()), default=None)
        if name == "bore":
            return max((largest for _, largest in self.bores), default=None)
        return self.rating if name == "rating" else self.mass


def design_of(series: Series) -> str:
    return next((design for design in DESIGNS if series.design.startswith(design)), "")


def duty_for(catalog: Catalog, values: Choices) -> Duty:
    """One that asks nothing of a size, so that its own figures can be had."""
    return Duty(catalog, {"speed": 1.0, **values, "replaces_rating": 0.001})


def trial_of(series: Series, size: Size, values: Choices, catalog: Catalog) -> Trial | None:
    """The size as these fields ask for it."""
    return Outcome(series, replace(duty_for(catalog, values), series=[series], size=size)).chosen


@lru_cache(maxsize=2)  # a page asks at every key
def stock_of(catalog: Catalog) -> list[StockItem]:
    return [item for series in catalog.series.values() for item in _items_of(series, catalog)]


def _items_of(series: Series, catalog: Catalog) -> Iterator[StockItem]:
    @cache
    def method_for(*choices: tuple[str, float | str]) -> Method | None:
        return Outcome(series, duty_for(catalog, dict(choices))).method

    variants = _variants_of(series)
    for size in series.sizes:
        forms, data = [], []
        for choices in variants:
            method = method_for(*choices.items())
            variant = next(iter(method.variants(size)), size) if method else size
            if method is None or (isinstance(variant, Variant) and variant.unmade):
                continue
            build = method.build(variant)
            data.append((method.rating(variant), build.mass()))
            braked = {each.value: method_for(("brake_diameter", each.value)) for each in build.brake_diameters()}
            with_brakes = {diameter: each.build(variant).shape() for diameter, each in braked.items() if each}
            forms += _forms_of(series, variant, choices, build.shape(), with_brakes)
        rating, mass = data[0] if data else (size.get("T_KN"), size.get("mass"))
        forms = forms or [_form_of(series, size, {}, Shape(None, None, (None, None)))]
        yield StockItem(series, size, forms, rating.value if rating else None, mass.value if mass else None)


def _variants_of(series: Series) -> list[Choices]:
    """Each combination of those of the maker's inputs that choose among a size's rows. The defaults come first."""
    columns = {name for table in series.tables for name in table.columns}
    questions = series.family.rules.questions if series.family.rules else {}
    offered = {
        field: sorted(question.input.choices, key=lambda choice: choice != question.input.default)
        for name, question in questions.items()
        if name in columns
        for field in question.fields
    }
    return [dict(zip(offered, each, strict=True)) for each in islice(product(*offered.values()), _MOST_VARIANTS)]


def _forms_of(series: Series, size: Size, choices: Choices, shape: Shape, with_brakes: Mapping[float, Shape]) -> list[BuiltForm]:
    plain = _form_of(series, size, choices, shape)
    forms = [plain]
    hubs = [hub.value for hub in shape.hubs if hub]
    if series.arrangement == "spacer" and isinstance(size, Variant) and len(hubs) == 2:
        for gap in standard_gaps(size).values():
            printed = {**plain.printed, "length": {sum(hubs) + gap.value}}
            forms.append(plain._replace(choices={**choices, "shaft_gap": gap.value}, printed=printed))
    braked = [(diameter, _form_of(series, size, choices, each), each.brake) for diameter, each in with_brakes.items()]
    if "length" not in plain.printed:  # its brake decides that
        forms = [form for _, form, _ in braked] or forms
    for diameter, form, brake in braked:
        if brake:
            printed = {**form.printed, "outer_diameter": {brake.value}}
            forms.append(form._replace(choices={**choices, "brake_diameter": diameter}, printed=printed))
    return forms


def _bores_of(series: Series, sides: list[Measures]) -> Mapping[str, tuple[float, float]]:
    bores = {}
    for shaft, measures, side in (("shaft1", sides[0], -1), ("shaft2", sides[-1], 1)):
        has_hub = side > 0 or series.arrangement != "flywheel"
        if has_hub and (largest := measures.largest_bore(side)):
            bores[shaft] = measures.smallest_bore(side), largest.value
    return bores


def _form_of(series: Series, size: Size, choices: Choices, shape: Shape) -> BuiltForm:
    sides = [Measures(series, side) for side in (size.sides if isinstance(size, Variant) else [size])]
    printed = {
        figure: values
        for figure, roles in ROLES.items()
        if (values := {measure.value for side in sides for role in roles if (measure := side.get(role))})
    }
    is_made_to_length = series.arrangement in ("spacer", "floating") and "length" not in printed
    if shape.length and not is_made_to_length:
        # A printed length may be the housing's, with the hubs standing out of it. That of one hub's row is for two such hubs.
        own = set() if isinstance(size, Variant) else printed.get("length", set())
        printed["length"] = own | {shape.length.value}
    return BuiltForm(
        choices, printed, _bores_of(series, sides), _shortest(series, size, shape, min(printed.get("hub_length", [0])))
    )


def _shortest(series: Series, size: Size, shape: Shape, shortest_hub: float) -> float:
    """Its hubs and its shortest spacer. A floating shaft carries two more hubs."""
    hubs, gap = sum(hub.value for hub in shape.hubs if hub), size.get("gap_min")
    if gap:
        return hubs + gap.value
    if shape.length:
        return shape.length.value
    return hubs + 2 * shortest_hub if series.arrangement == "floating" else hubs
