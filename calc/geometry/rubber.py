"""Highly flexible couplings, on a flywheel or between shafts: a ring of U-shaped segments, a tyre, or bonded discs."""

import math

from calc.geometry.measures import or_else
from calc.geometry.profile import Point, rectangle
from calc.geometry.sketch import HubPlace, Sketch

_ARCH_STEPS = 12


def segments(sketch: Sketch) -> None:
    hubs, measures, radius = sketch.hubs(0.5 if sketch.on_flywheel else 0.25), sketch.measures, sketch.radius
    face, end = hubs[1].face, min(hub.end for hub in hubs.values())
    inner = max(hub.radius for hub in hubs.values())
    # `back` is where the flange begins: the hub may reach in under the element.
    halves = 1 if sketch.on_flywheel else 2
    printed = measures.get("element", halves * face, halves * 0.9 * end)
    back = or_else(printed, halves * max(face, min(0.45 * end, 0.8 * radius / halves))) / halves
    left = 0 if sketch.on_flywheel else -back
    width = end - back - measures.value("neck", 0.75 * (end - back), below=end - back)
    flange = measures.value("flange", radius + inner, 2.2 * inner, 1.9 * radius) / 2
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, back, width, flange)
    sketch.length(printed, left)
    if sketch.on_flywheel:
        sketch.flywheel(flange + 0.4 * (radius - flange))
    middle, half = (left + back) / 2, (back - left) / 2
    foot, wall = max(flange - 0.62 * half, inner + 0.1 * (flange - inner)), min(0.42 * half, 0.5 * (radius - flange))
    outside, inside = _arch(middle, half, flange, radius), _arch(middle, half - wall, flange, radius - wall)
    sketch.part(
        "element", "rubber", [(back, foot), *outside, (left, foot), (left + wall, foot), *inside[::-1], (back - wall, foot)]
    )
    circle, thickness = (foot + flange) / 2, min(0.3 * (flange - foot), 0.9 * (end - back - width))
    sketch.bolt(back + width, back - 0.85 * wall, circle, thickness)
    if sketch.on_flywheel:
        sketch.bolt(wall, -0.1 * radius, circle, thickness)
    else:
        sketch.bolt(left - width, left + 0.85 * wall, circle, thickness)


def tyre(sketch: Sketch) -> None:
    """Each bead is clamped between its hub's flange and a ring inside the tyre."""
    hubs, radius = sketch.hubs(0.3), sketch.radius
    face, end = hubs[1].face, min(hub.end for hub in hubs.values())
    inner = max(hub.radius for hub in hubs.values())
    rim, width = max(0.72 * radius, inner + 0.3 * (radius - inner)), min(0.09 * radius, 0.35 * (end - face))
    bead = min(max(face, 0.26 * radius), end - 2 * width)
    wall = min(0.09 * radius, 0.3 * bead, 0.4 * (radius - rim))
    foot, circle = inner + 0.6 * (rim - inner), inner + 0.3 * (rim - inner)
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, bead, width, rim)
        sketch.part("clamping ring", "metal", rectangle(bead - 2 * wall, bead - wall, inner, rim))
        sketch.bolt(bead + width, bead - 2 * wall, circle, min(0.28 * (rim - inner), width))
    bulge, equator = bead + 0.9 * width, rim + 0.3 * (radius - rim)
    outside = [(bead, foot), (bead, rim), *_arch(0, bulge, equator, radius), (-bead, rim), (-bead, foot)]
    back = bead - wall
    inside = [(back, foot), (back, rim), *_arch(0, bulge - 1.3 * wall, equator, radius - wall), (-back, rim), (-back, foot)]
    sketch.part("tyre", "rubber", [*outside, *reversed(inside)])


def _arch(middle: float, half: float, base: float, top: float) -> list[Point]:
    angles = (math.pi * step / _ARCH_STEPS for step in range(_ARCH_STEPS + 1))
    return [(middle + half * math.cos(angle), base + (top - base) * math.sin(angle)) for angle in angles]


def disc(sketch: Sketch, elements: int = 1) -> None:
    """`elements` work in parallel, between an outer ring and an inner sleeve."""
    hubs, measures, radius = sketch.hubs(0.55 if sketch.on_flywheel else 0.4), sketch.measures, sketch.radius
    if not sketch.on_flywheel and measures.series.options.get("in_series"):
        _discs_in_series(sketch, hubs)
        return
    hub = hubs[1]
    sleeve, rim = hub.radius + 0.3 * (radius - hub.radius), hub.radius + 0.74 * (radius - hub.radius)
    start, ring = 0 if sketch.on_flywheel else -hub.face, measures.get("ring", below=0.5 * hub.face)
    end = hub.face - or_else(ring, 0.15 * (hub.face - start))
    pitch, thickness = (end - start) / elements, 0.3 * (sleeve - hub.radius)
    pilot = measures.get("pilot", 1.8 * radius, 2.001 * radius)
    circle = measures.get("bolt_circle", 2.1 * rim, 2 * radius)
    lip, shell = min(0.11 * pitch, 0.05 * radius), rim + 0.25 * (radius - rim)
    seat, far = or_else(pilot, 2 * radius) / 2, end - 0.2 * pitch
    flange = [(start, seat), (start + lip, seat), (start + lip, radius), (start + 2 * lip, radius), (start + 2 * lip, shell)]
    sketch.part("outer ring", "metal", [(start, rim), *flange, (far, shell), (far, rim)])
    for number in range(elements):
        _bonded(sketch, start + (number + 0.08) * pitch, start + (number + 0.94) * pitch, sleeve, rim)
    sketch.part("sleeve", "hub", rectangle(start + 0.08 * pitch, end, hub.radius, sleeve))
    sketch.part("spacer ring", "metal", rectangle(end, hub.face, hub.radius, sleeve))
    width = 0.18 * (hub.end - hub.face)
    sketch.flanged_hub(1, hub, hub.face, width, sleeve)
    sketch.bolt(hub.face + width, end - 0.4 * pitch, (hub.radius + sleeve) / 2, thickness)
    sketch.length(ring, end)
    sketch.diameter(circle, -1)
    sketch.diameter(pilot, -1)
    bolts = or_else(circle, shell + radius) / 2
    if sketch.on_flywheel:
        sketch.bolt(2 * lip, -0.1 * radius, bolts, 0.25 * (radius - shell))
        sketch.flywheel(1.04 * radius)
    else:
        width = 0.18 * (hubs[-1].end - hub.face)
        sketch.bolt(start + 2 * lip, start - width, bolts, 0.25 * (radius - shell), has_nut=True)
        sketch.place(0, -1)
        sketch.flanged_hub(-1, hubs[-1], hub.face, width, radius)


def _discs_in_series(sketch: Sketch, hubs: dict[int, HubPlace]) -> None:
    """Each hub carries an outer ring, and the two inner sleeves are bolted together."""
    radius, face, inner = sketch.radius, hubs[1].face, max(hub.radius for hub in hubs.values())
    sleeve, rim = inner + 0.3 * (radius - inner), inner + 0.78 * (radius - inner)
    for side, hub in hubs.items():
        sketch.place(0, side)
        width = 0.18 * (hub.end - face)
        sketch.flanged_hub(side, hub, face, width, radius)
        sketch.part("outer ring", "metal", rectangle(0.24 * face, face, rim, radius))
        _bonded(sketch, 0.1 * face, 0.88 * face, sleeve, rim)
        sketch.part("sleeve", "metal", rectangle(0, 0.88 * face, inner, sleeve))
        sketch.bolt(face + width, 0.55 * face, (rim + radius) / 2, 0.3 * (radius - rim))
    sketch.bolt(-0.88 * face, 0.5 * face, (inner + sleeve) / 2, min(0.28 * (sleeve - inner), 0.14 * face))


def _bonded(sketch: Sketch, left: float, right: float, inner: float, outer: float) -> None:
    """Rubber that narrows outwards, so that it is sheared evenly."""
    flank = [(0, 0), (0.07, 0.1), (0.16, 0.4), (0.22, 0.75), (0.23, 0.9), (0.19, 1)]
    points = [(along * (right - left), inner + up * (outer - inner)) for along, up in flank]
    sketch.part("element", "rubber", [*((left + x, r) for x, r in points), *((right - x, r) for x, r in reversed(points))])
