"""Packs of steel discs: one at each end of a spacer, or a single one between two hubs."""

from calc.geometry.compact import spacer
from calc.geometry.profile import rectangle
from calc.geometry.sketch import SIDES, Sketch

_DISCS = 4  # that a pack is drawn with


def disc_pack(sketch: Sketch) -> None:
    hubs, radius = sketch.hubs(0.5 if sketch.has_span else 0.12, widest=1), sketch.radius
    face = hubs[1].face
    web = 0.25 * min(hub.end - face for hub in hubs.values())
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, face, web, radius)
    if not sketch.has_span:
        _pack(sketch, -face, face, web)
        return
    ring = min(0.2 * radius, 0.22 * face)
    adapter, flange = face - ring, face - 2.3 * ring
    for side in SIDES:
        sketch.place(0, side)
        sketch.part("adapter", "metal", rectangle(adapter, face, 0.45 * radius, radius))
        _pack(sketch, flange, adapter, 0.7 * ring)
    spacer(sketch, flange, 0.7 * ring, 0.45 * radius, 0.53 * radius)


def _pack(sketch: Sketch, left: float, right: float, grip: float) -> None:
    """Between two flanges, each at least `grip` thick. Washers keep it clear of both, and its bolts go to each in turn."""
    if right <= left:
        return
    radius, washer = sketch.radius, 0.27 * (right - left)
    start, end, inner, outer = left + washer, right - washer, 0.55 * radius, 0.96 * radius
    circle, bolt = 0.8 * radius, min(0.11 * radius, grip)
    sketch.part("disc pack", "metal", rectangle(start, end, inner, outer))
    pitch = (end - start) / _DISCS
    for disc in range(_DISCS):
        for low, high in ((inner, outer), (-outer, 0)):
            sketch.detail("plain", rectangle(start + disc * pitch, start + (disc + 1) * pitch, low, high))
    sketch.detail("plain", rectangle(left, start, circle - bolt, circle + bolt))
    sketch.bolt(left - grip, end, circle, bolt, has_nut=washer > bolt)
    sketch.detail("plain", rectangle(end, right, -circle - bolt, -circle + bolt), is_behind=True)
