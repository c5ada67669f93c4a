"""From a series' design to the profile of one of its sizes."""

from collections.abc import Callable

from calc.geometry import compact, rubber
from calc.geometry.disc_pack import disc_pack
from calc.geometry.gear import Gear
from calc.geometry.measures import Measures, or_else
from calc.geometry.profile import Profile, Shaft
from calc.geometry.sketch import SIDES, Sketch

DRAWN_BY: dict[str, Callable[[Sketch], None]] = {
    "pin": compact.pin,
    "jaw": compact.jaw,
    "tyre": rubber.tyre,
    "disc": disc_pack,
    "oldham": compact.oldham,
    "plain": compact.plain,
    "rubber_segments": rubber.segments,
    "rubber_disc": rubber.disc,
    "rubber_disc_double": lambda sketch: rubber.disc(sketch, elements=2),
    "gear": lambda sketch: Gear(sketch, "gear").draw(),
    "gear_cover": lambda sketch: Gear(sketch, "gear_cover").draw(),
    "gear_sleeve": lambda sketch: Gear(sketch, "gear_sleeve").draw(),
}


def is_to_scale(measures: Measures) -> bool:
    """The outer diameter is known and leaves room around the bores, and so is the length or what makes it up."""
    largest = max(or_else(measures.largest_bore(side), 0) for side in SIDES)
    has_length = measures.length or (measures.get("housing") and measures.get("hub_diameter") and measures.get("hub"))
    return bool(has_length) and 0.92 * or_else(measures.diameter, 0) > largest


def profile_of(
    measures: Measures, shafts: tuple[Shaft | None, Shaft | None] = (None, None), *, is_pilot_bored: bool = False
) -> Profile:
    """A hub without a shaft has its largest bore, unless it is to be pilot bored."""
    sketch = Sketch(measures, shafts, is_pilot_bored)
    DRAWN_BY[_design_that_fits(sketch)](sketch)
    return sketch.profile


def _room_between_the_hubs(sketch: Sketch) -> float | None:
    length, hubs = sketch.measures.length, [sketch.measures.hub(side) for side in SIDES[sketch.on_flywheel :]]
    return length.value - sum(or_else(hub, 0) for hub in hubs) if length and all(hubs) else None


def _design_that_fits(sketch: Sketch) -> str:
    """The bare envelope stands in where a design cannot be built in this arrangement, or in the room between the hubs."""
    design = sketch.measures.series.design
    is_rubber = design.startswith("rubber")
    if sketch.on_flywheel and not is_rubber:
        return "plain"
    if design.startswith("gear") or design == "disc":
        return design
    gap = _room_between_the_hubs(sketch)
    if sketch.has_span or (gap and not is_rubber and gap > sketch.radius):
        return "plain"
    needs_room = design.startswith(("rubber_disc", "oldham"))
    return "plain" if needs_room and gap is not None and 0 <= gap < 0.1 * sketch.radius else design
