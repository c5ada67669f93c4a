"""A size's drawing with its figures: as built for a duty, or as the catalogue lists it."""

from calc.catalog.model import Series, Size
from calc.checks.keys import inch_key, metric_key
from calc.duty.fields import SHAFTS
from calc.duty.model import Duty
from calc.geometry.designs import is_to_scale, profile_of
from calc.geometry.measures import Measures
from calc.geometry.profile import Diameter, Keyway, Length, Profile, Shaft
from calc.methods.tables.variants import Variant
from calc.quantities.terms import exceeds
from calc.quantities.wording import Wording
from calc.report.charts.plot import WIDTH, Figure
from calc.report.drawings.section import Room, section_svg
from calc.sizing.trial import Trial

Shafts = tuple[Shaft | None, Shaft | None]

_IN_A_RESULT, _ON_ITS_OWN = Room(WIDTH, 290, is_filled=True), Room(560, 400, is_filled=True)


def measures_of(trial: Trial) -> Measures:
    size = trial.size
    bores = tuple(size.bores(shaft) for shaft in SHAFTS) if isinstance(size, Variant) else ()
    return Measures(trial.method.series, size, trial.build.shape(), bores)


def shafts_of(duty: Duty) -> Shafts:
    return _shaft(duty, "shaft1"), _shaft(duty, "shaft2")


def _shaft(duty: Duty, field: str) -> Shaft | None:
    diameter = duty.get(field)
    if diameter is None:
        return None
    if square := inch_key(duty, field):
        return Shaft(diameter.value, Keyway(square.value, square.value / 2))
    key = None if field in duty.flat_shafts else metric_key(duty, diameter.value)
    return Shaft(diameter.value, Keyway(key.need("b").value, key.need("t2").value) if key else None)


def fitting(measures: Measures, shafts: Shafts) -> Shafts:
    """Without those that the hub cannot be bored for."""

    def if_it_fits(shaft: Shaft | None, side: int) -> Shaft | None:
        largest = measures.largest_bore(side)
        is_thin = shaft and exceeds(measures.smallest_bore(side), shaft.diameter)
        return shaft if shaft and largest and not is_thin and not exceeds(shaft.diameter, largest.value) else None

    return if_it_fits(shafts[0], -1), if_it_fits(shafts[1], 1)


def outline(trial: Trial, name: str, words: Wording) -> Figure | None:
    """None where the tables lack the size's diameter or length."""
    measures, shafts = measures_of(trial), shafts_of(trial.method.duty)
    return _figure(profile_of(measures, fitting(measures, shafts)), name, words, _IN_A_RESULT) if is_to_scale(measures) else None


def size_outline(series: Series, size: Size, words: Wording) -> Figure | None:
    measures = Measures(series, size)
    return _figure(profile_of(measures), series.name_of(size), words, _ON_ITS_OWN) if is_to_scale(measures) else None


def figure_of(dimension: Length | Diameter, words: Wording) -> str:
    figure = words.number(words.convert(dimension.measure.value, "mm")[0], 4 if words.units == "us" else 5)
    if isinstance(dimension, Length):
        return figure
    return f"≤\u202fØ{figure}" if dimension.is_largest_bore else f"Ø{figure}"


def caption_of(profile: Profile, words: Wording) -> str:
    caption = [words.t("outline.caption", unit=words.convert(1, "mm")[1])]
    return " ".join(caption + [words.t(f"outline.open_{point}") for point in profile.open_points])


def _figure(profile: Profile, name: str, words: Wording, room: Room) -> Figure:
    svg = section_svg(profile, lambda dimension: figure_of(dimension, words), words.t("outline.title", size=name), room)
    return Figure("outline", svg, caption_of(profile, words))
