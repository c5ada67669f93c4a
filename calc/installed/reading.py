"""All the fields of aligning: the measurement, the one before it, and the coupling whose targets hold."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.duty.fields import Field, fields_of
from calc.duty.links import read_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import find_size
from calc.installed.fields import ALIGN_FIELDS, DIALS, GAP_OF, METHOD_FIELDS, PLANES
from calc.installed.gauges import read_four_figures
from calc.installed.legible import Legible, Likeness
from calc.installed.measurement import Measurement, read_measurement
from calc.installed.shafts import Axes, ShaftAxis, across
from calc.language.errors import RefusalError
from calc.language.text import Text, say
from calc.quantities.terms import Symbol

_NEAREST_PLANES = 10  # mm between two dials that read in turn
_MOST_NAMESAKES = 6


class AlignEntries(NamedTuple):
    """Fit for use only if `problems` is empty."""

    given: Measurement
    as_found: Measurement | Axes | None  # axes that were typed as figures are warm
    couplings: list[tuple[Series, Size]]  # all that `size` may mean
    problems: dict[str, Text]
    missing: list[str]  # those of the problems that only want a value

    @property
    def coupling_fields(self) -> dict[str, str]:
        """As a duty names it, if `size` means just one."""
        if len(self.couplings) != 1:
            return {}
        series, size = self.couplings[0]
        named = {"series": series.id, "size": size.name}
        has_a_grade = size is not series.sizes[size.index]
        return named | {"element": size.printed("element")} if has_a_grade else named


def read_alignment(typed: Mapping[str, Typed], catalog: Catalog) -> AlignEntries:
    fields = {name: field for name, field in fields_of(catalog).items() if field.title} | ALIGN_FIELDS
    given = read_measurement(typed, fields, catalog)
    problems, missing = _problems_of(given)
    as_found, couplings = None, []
    try:
        if "as_found" in typed and not typed["as_found"].is_empty:
            as_found = _read_as_found(typed, given, fields)
    except RefusalError as refusal:
        problems["as_found"] = refusal.text
    try:
        if given.has("size") and "series" not in problems:
            couplings = _couplings_named(given)
    except RefusalError as refusal:
        problems["size"] = refusal.text
    return AlignEntries(given, as_found, couplings, problems, missing)


def _problems_of(given: Measurement) -> tuple[dict[str, Text], list[str]]:
    problems = dict(given.problems)
    wanted = _wanted_of_a_laser(given) if given.method == "laser" else list(METHOD_FIELDS[given.method])
    if given.has("front_foot") or given.has("rear_foot"):
        wanted += ["front_foot", "rear_foot"]
    missing = {name: say("error.required") for name in wanted if not given.has(name) and name not in problems}
    if "reading_unit" in problems or "slope_unit" in problems:  # no length, or no slope, can be taken yet
        missing = {}
    missing |= dict.fromkeys(_dials_without_a_plane(given), say("align.too_few"))
    front, rear = given.number("front_foot"), given.number("rear_foot")
    if front and rear and rear <= front:
        problems["rear_foot"] = say("align.rear_foot", front=Symbol("", front, "mm"))
    has_planes = given.has("moved_plane") and given.has("fixed_plane")
    if has_planes and given.number("moved_plane") + given.number("fixed_plane") < _NEAREST_PLANES:
        problems["fixed_plane"] = say("align.planes_too_near", least=Symbol("", _NEAREST_PLANES, "mm"))
    return problems | missing, list(missing)


def _wanted_of_a_laser(given: Measurement) -> list[str]:
    """One plane will do, but not half of one."""
    pairs = [(f"{plane}_offset", f"{plane}_slope") for plane in PLANES]
    begun = [pair for pair in pairs if any(map(given.has, pair))] or pairs
    return [name for pair in begun for name in pair]


def _dials_without_a_plane(given: Measurement) -> list[str]:
    planes = {name: across(dial).keys() for name, dial in given.used_dials.items()}
    if blank := [name for name, own in planes.items() if not own]:
        return blank
    is_shared = any(all(plane in own for own in planes.values()) for plane in PLANES)
    return [] if is_shared else list(planes)


def _read_as_found(typed: Mapping[str, Typed], given: Measurement, fields: Mapping[str, Field]) -> Measurement | Axes:
    raw = typed["as_found"].raw
    if not (isinstance(raw, str) and "=" in raw):
        figures = read_four_figures(raw)
        return {"vertical": ShaftAxis(*figures[:2]), "horizontal": ShaftAxis(*figures[2:])}
    earlier = read_link(raw, given.catalog.languages)
    # The bracket is the same, also if its sag was measured only later.
    if given.has("sag") and "method" in earlier and earlier["method"].raw == given.method:
        earlier["sag"] = Typed(f"{given.number('sag')} mm", "link")
    found = read_measurement(earlier, fields, given.catalog)
    for name, problem in _problems_of(found)[0].items():
        raise RefusalError("reading.in_field", field=fields[name].label if name in fields else name, reading=problem)
    return found


def readings_to_keep(given: Measurement) -> dict[str, str]:
    """What `as_found` holds of a measurement. Growth and feet are left out, so that both are judged on one basis."""
    names = list(METHOD_FIELDS[given.method])
    names += [*GAP_OF.values(), "slope_unit"] if given.method == "laser" else ["sag"]
    kept = {name: given.read[name].portable for name in (*names, "reading_unit") if given.has(name)}
    if "reading_unit" not in kept and given.bare_units["reading_unit"] in ALIGN_FIELDS["reading_unit"].choices:
        kept["reading_unit"] = given.bare_units["reading_unit"]
    if "distance_unit" in given.read and any(name in kept for name in DIALS):
        kept["distance_unit"] = given.text("distance_unit")
    return {"method": given.method, **kept}


def _couplings_named(given: Measurement) -> list[tuple[Series, Size]]:
    """A name may stand for several builds, or for a coupling that these catalogues do not hold."""
    text, among = given.text("size"), list(given.read["series"].series if given.has("series") else given.catalog.series.values())
    try:
        return [find_size(text, among)]
    except RefusalError:
        legible = Legible(text)
        sizes = [(series, size) for series in among for size in series.sizes]
        named = [each for each in sizes if legible.likeness(*each) in (Likeness.WHOLE, Likeness.AMONG_OTHER_MARKS)]
        is_a_name = any(sign.isalpha() for sign in text)
        if len(named) > _MOST_NAMESAKES or (not named if given.has("series") else not is_a_name):
            raise
        return named
