"""The duties that calculators open with, and the finder's one-click examples."""

from calc.browser.calculator import Calculation
from calc.catalog.collection import Catalog
from calc.catalog.model import Series
from calc.cli.examples import printed_duties
from calc.duty.fields import FACTORS
from calc.duty.links import write_link
from calc.language.language import ENGLISH
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen.project import BuildError

PUMP = "pumps/centrifugal-pumps-light-liquid"
OPENING = f"power=55&speed=1480&application={PUMP}"
GENERATOR = (
    "power=500&speed=1500&driver=engine&cylinders=6&application=generators-and-converters/generators"
    "&displacement=16&idle_speed=800&misfire=trip&inertia1=4.5&inertia2=9&shaft2=100"
)
_EXAMPLES = {
    "pump": OPENING,
    "conveyor": (
        "power=22&speed=1470&application=conveyors/belt-conveyors-bulk-goods&output_speed=96&side=output&shaft1=80&shaft2=90"
    ),
    "generator": GENERATOR,
    "crane": "power=90&speed=985&application=cranes/hoists&starts=120&shaft1=80&shaft2=70&brake_type=drum&brake_diameter=400",
}
# All that a page's opening example may state. Whatever else it had would outlive the figures that a user types over it.
_OF_AN_OPENING = ("power", "torque", "speed", "driver", "application")


def calculation(fragment: str, catalog: Catalog, language: str = ENGLISH, series: str = "") -> Calculation:
    request = {"fragment": fragment, "language": language, "units": "si", "series": series, "isExample": True}
    return Calculation(request | {"seriesPages": "" if series else "series/"}, catalog)


def finder_examples(catalog: Catalog) -> dict[str, str]:
    """Those that one of the site's series fits. Each names a driven machine."""
    if "application" not in offered_fields(catalog):
        return {}
    return {
        name: fragment
        for name, fragment in _EXAMPLES.items()
        if (comparison := calculation(fragment, catalog).comparison) and comparison.leading.verdict == "ok"
    }


def opening(catalog: Catalog) -> str:
    """What the finder opens with."""
    if "application" in offered_fields(catalog):
        return OPENING
    return write_link(_opening_of(next(iter(catalog.series.values())), catalog))


def _example_of(series: Series, catalog: Catalog) -> dict[str, str]:
    """The catalogue's own example, else a small, smooth drive."""
    if series.example:
        return {name: str(value) for name, value in series.example.items()}
    family, drive = series.family, {"power": "5.5", "speed": "1450"}
    if family.rules:
        asked = {name: next(iter(own.choices)) for name, own in family.inputs.items() if own.default is None}
        return drive | asked | ({} if family.factors else {"service_factor": "1.5"})
    if family.has_open_method and "load" not in family.factors:
        return drive | {"service_factor": "1.5"}
    return drive | ({"application": PUMP} if "application" in offered_fields(catalog) else {"load_class": "G"})


def _opening_of(series: Series, catalog: Catalog) -> dict[str, str]:
    """The plainest form of its example that has a size: with a machine, else with the maker's own factors, else all of it."""
    whole = _example_of(series, catalog)
    drive = {name: value for name, value in whole.items() if name in _OF_AN_OPENING}
    with_factors = drive | {name: value for name, value in whole.items() if name in (*FACTORS, *catalog.inputs)}
    candidates = [{"application": PUMP} | drive, with_factors] if "application" in offered_fields(catalog) else [with_factors]
    for duty in candidates:
        shown = calculation(write_link(duty), catalog, series=series.id).shown
        if shown and shown.is_usable:
            return duty
    return whole


def series_opening(series: Series, catalog: Catalog) -> str:
    """What the series' page opens with."""
    return write_link({"series": series.id} | _opening_of(series, catalog))


def makers_example(series: Series, catalog: Catalog) -> str:
    """The address of the maker's printed example, seen from the series' page: its own, else another of its family's."""
    printed = {id: duty for id, duty in printed_duties(series.family) if id in catalog.series}
    if not printed:
        return ""
    id = series.id if series.id in printed else next(iter(printed))
    duty = {name: str(value) for name, value in printed[id].items()}
    return f"{id}.html#{write_link({'series': id, **duty, 'assume': 'nothing'})}"


def series_example(series: Series, catalog: Catalog) -> str:
    fragment = write_link({"series": series.id} | _example_of(series, catalog))
    if problems := calculation(fragment, catalog).problems:
        words = Wording()
        cause = "; ".join(f"{name}: {words(text)}" for name, text in problems.items())
        raise BuildError(f"{series.family.id}/catalog.toml, {series.id}: {words.t('catalog.bad_example', cause=cause)}")
    return fragment
