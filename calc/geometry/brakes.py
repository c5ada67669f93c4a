"""A brake drum or disc, bolted between the halves of a coupling or to one of its hubs."""

from calc.catalog.model import Row
from calc.geometry.measures import Measures, or_else
from calc.geometry.profile import Measure, rectangle
from calc.geometry.sketch import HubPlace, Sketch


def _all_brakes(measures: Measures) -> list[Row]:
    table = measures.series.family.tables.get(str(measures.series.options.get("brake_table")))
    return table.rows if table else []


def recommended_brakes(measures: Measures) -> list[Row]:
    """The drums or discs that the maker names for the size."""
    cells = [measures.size.get(f"brake_{number}") for number in range(1, 5)]
    diameters, column = [cell.value for cell in cells if cell], measures.column_of("brake")
    return [row for row in _all_brakes(measures) if (row.values.get("nominal") or row.values[column]) in diameters]


def brake_of(measures: Measures) -> Row | None:
    """The duty's drum or disc, else the smallest that is recommended for the size."""
    if given := measures.shape.brake:
        return next((row for row in _all_brakes(measures) if row.values[measures.column_of("brake")] == given.value), None)
    return next(iter(recommended_brakes(measures)), None)


def draw(sketch: Sketch, brake: Row | None, web: float, inner: float) -> None:
    """The web lies about x = 0. Where along the axis the rim or the disc stands is only sketched."""
    if not sketch.measures.shape.brake:
        sketch.profile.open_points.append("brake")
    diameter, printed_width, offset = (_measure(sketch, brake, role) for role in ("brake", "brake_width", "brake_offset"))
    half, clear, radius = web / 2, 1.04 * sketch.radius, or_else(diameter, 3.2 * sketch.radius) / 2
    is_disc = sketch.measures.series.options.get("brake_type") == "disc"
    width = or_else(printed_width, radius * (0.06 if is_disc else 0.75))
    wall, start = min(web, 0.4 * (radius - clear)), -width / 2
    if wall > 0 and is_disc:
        start = max(or_else(offset, 0), 2 * web + width) - half - width / 2
        hat, far = clear + wall, start + width
        outline = [(-half, inner), (-half, hat), (start, hat), (start, radius), (far, radius), (far, clear), (half, clear)]
        outline.append((half, inner))
    elif wall > 0 and width > web:
        right = [(half, inner), (half, radius - wall), (width / 2, radius - wall), (width / 2, radius)]
        outline = [*right, *((-x, r) for x, r in reversed(right))]
    else:  # a brake that is too small for this coupling
        printed_width, outline = None, list(rectangle(-half, half, inner, max(radius, sketch.radius)))
    sketch.part("brake disc" if is_disc else "brake drum", "hub", outline)
    if radius >= sketch.radius:
        sketch.diameter(diameter, -1)
        sketch.length(printed_width, start)


def _measure(sketch: Sketch, brake: Row | None, role: str) -> Measure | None:
    column = sketch.measures.column_of(role)
    value = brake.values.get(column) if brake else None
    return Measure(value, brake.table, column, role) if brake and value else None


def drum_on_hub(sketch: Sketch, hub: HubPlace, back: float) -> None:
    """The duty's drum, with its web against the flange whose back lies at x = `back`. Web and wall are only sketched."""
    diameter, width = sketch.measures.shape.brake, sketch.measures.shape.brake_width
    if not (diameter and width and diameter.value > 2.1 * sketch.radius):
        return
    radius, web = diameter.value / 2, 0.12 * width.value
    inside, start = radius - min(0.6 * web, 0.5 * (radius - sketch.radius)), back + (web - width.value) / 2
    left = [(back, hub.radius), (back, inside), (start, inside), (start, radius)]
    sketch.part("brake drum", "hub", [*left, *((2 * back + web - x, r) for x, r in reversed(left))])
    sketch.diameter(Measure(diameter.value), 1)
    sketch.length(Measure(width.value), start)
