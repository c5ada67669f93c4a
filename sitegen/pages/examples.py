"""The duties that calculators open with, and the finder's one-click examples."""

from calc.browser.calculator import Calculation
from calc.catalog.collection import Catalog
from calc.catalog.model import Series
from calc.duty.links import write_link
from calc.language.language import ENGLISH
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen.project import BuildError

PUMP = "pumps/centrifugal-pumps-light-liquid"
# The finder assumes continuous duty until it is told otherwise.
EMPTY = "hours=24"
OPENING = f"power=55&speed=1480&application={PUMP}&{EMPTY}&shaft1=65&shaft2=48"
_EXAMPLES = {
    "pump": OPENING,
    "conveyor": f"power=22&speed=96&application=conveyors/belt-conveyors-bulk-goods&{EMPTY}&starts=10&shaft1=80&shaft2=90",
    "generator": (
        f"power=500&speed=1500&driver=engine&cylinders=6&application=generators-and-converters/generators&{EMPTY}"
        "&displacement=16&idle_speed=800&inertia1=4.5&inertia2=9&arrangement=flywheel&shaft2=100"
    ),
    "crane": (
        f"power=90&speed=985&application=cranes/hoists&{EMPTY}&starts=120&shaft1=80&shaft2=70"
        "&arrangement=brake&brake_type=drum&brake_diameter=400"
    ),
}


def calculation(fragment: str, catalog: Catalog, language: str = ENGLISH, series: str = "") -> Calculation:
    pages = "" if series else "series/"
    return Calculation(
        {"fragment": fragment, "language": language, "units": "si", "series": series, "seriesPages": pages}, catalog
    )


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
    return write_link({"hours": "24"} | _example_of(next(iter(catalog.series.values())), catalog))


def _example_of(series: Series, catalog: Catalog) -> dict[str, str]:
    """The catalogue's own example, else a small, smooth drive."""
    if series.example:
        return {name: str(value) for name, value in series.example.items()}
    family, drive = series.family, {"power": "5.5", "speed": "1450"}
    if family.rules:
        asked = {name: next(iter(own.choices)) for name, own in family.inputs.items() if own.default is None}
        return drive | {"hours": "24"} | asked | ({} if family.factors else {"service_factor": "1.5"})
    if family.has_open_method and "load" not in family.factors:
        return drive | {"service_factor": "1.5"}
    return drive | ({"application": PUMP} if "application" in offered_fields(catalog) else {"load_class": "G"})


def series_example(series: Series, catalog: Catalog) -> str:
    fragment = write_link({"series": series.id} | _example_of(series, catalog))
    if problems := calculation(fragment, catalog).problems:
        words = Wording()
        cause = "; ".join(f"{name}: {words(text)}" for name, text in problems.items())
        raise BuildError(f"{series.family.id}/catalog.toml, {series.id}: {words.t('catalog.bad_example', cause=cause)}")
    return fragment
