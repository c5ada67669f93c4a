"""Two hubs and little between them: pin and buffer, jaw, Oldham, and the bare envelope."""

from calc.geometry import brakes
from calc.geometry.measures import or_else
from calc.geometry.profile import rectangle
from calc.geometry.sketch import HubPlace, Sketch


def pin(sketch: Sketch) -> None:
    hubs = sketch.hubs(0.02)
    face, shortest = hubs[1].face, min(hub.end - hub.face for hub in hubs.values())
    printed = sketch.measures.get("flange_width", below=0.6 * shortest)
    width, inner = or_else(printed, 0.27 * shortest), max(hub.radius for hub in hubs.values())
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, face, width, sketch.radius)
    sketch.length(printed, face)
    circle, buffer = (sketch.radius + inner) / 2, min(0.34 * (sketch.radius - inner), 0.7 * width)
    shank, back = 0.42 * buffer, face + width
    sketch.detail("plain", rectangle(face, back, circle - buffer, circle + buffer))
    ribs = [(0, 0.8), (0.1, 1), (0.24, 1), (0.31, 0.8), (0.38, 1), (0.52, 1), (0.59, 0.8), (0.66, 1), (0.8, 1), (0.88, 0.8)]
    barrel = [(face + along * width, height * buffer) for along, height in ribs]
    sketch.detail("rubber", [*((x, circle + r) for x, r in barrel), *((x, circle - r) for x, r in reversed(barrel))])
    # The pin sits in a cone in the driving flange, held by a nut.
    collar, tip = face + 0.88 * width, -back - 1.8 * shank
    stem = [
        (tip, 0.7 * shank),
        (-back, 0.7 * shank),
        (-face, shank),
        (collar, shank),
        (collar, 0.8 * buffer),
        (back, 0.8 * buffer),
    ]
    sketch.detail("plain", [*((x, circle + r) for x, r in stem), *((x, circle - r) for x, r in reversed(stem))])
    sketch.detail("plain", rectangle(tip, face, -circle - 0.7 * shank, -circle + 0.7 * shank), is_behind=True)
    sketch.nut(-back - 1.3 * shank, -back, circle, 1.6 * shank)
    sketch.detail("axis", [(tip - shank, circle), (back + 1.5 * shank, circle)])
    brakes.drum_on_hub(sketch, hubs[1], back)


def jaw(sketch: Sketch) -> None:
    hubs, radius = sketch.hubs(0.24, widest=1), sketch.radius
    face, shortest = hubs[1].face, min(hub.end - hub.face for hub in hubs.values())
    for side, hub in hubs.items():
        sketch.place(0, side)
        barrel = hub if sketch.measures.hub_diameter(side) else hub._replace(radius=sketch.between(0.6))
        sketch.flanged_hub(side, barrel, face, 0.25 * shortest, radius)
    if face:
        sketch.part("spider", "rubber", rectangle(-0.8 * face, 0.8 * face, 0.9 * sketch.bore_radius, 0.98 * radius))
        for side, inner, outer in ((-1, 0, 0.26), (1, 0.47, 0.75), (-1, 0.88, 1)):
            sketch.detail("lug", rectangle(side * face, -side * 0.8 * face, -outer * radius, -inner * radius))


def oldham(sketch: Sketch) -> None:
    hubs, measures = sketch.hubs(0.24), sketch.measures
    face, shortest = hubs[1].face, min(hub.end - hub.face for hub in hubs.values())
    flange, neck = measures.get("flange", 2 * hubs[1].radius, 2 * sketch.radius), measures.get("neck", below=shortest)
    # Where a table has these columns and leaves them empty, the hub is a plain cylinder.
    reach = or_else(flange, 2 * (hubs[1].radius if measures.get("hub_diameter") else sketch.between(0.75))) / 2
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, face, hub.end - face - or_else(neck, 0.8 * (hub.end - face)), reach)
    sketch.diameter(flange, 1)
    sketch.length(neck, hubs[1].end - or_else(neck, 0))
    sketch.part("disc", "fabric", rectangle(-0.7 * face, 0.7 * face, 0.35 * reach, sketch.radius))
    # The driving hub's lugs lie in the section; the driven hub's stand at 90° to them.
    sketch.detail("lug", rectangle(-face, 0.8 * face, 0.58 * reach, reach))
    sketch.detail("lug", rectangle(-face, 0.8 * face, -reach, -0.58 * reach), is_behind=True)
    sketch.detail("lug", rectangle(-0.8 * face, face, -0.2 * reach, 0))


def plain(sketch: Sketch) -> None:
    hubs = sketch.hubs(0.4 if sketch.on_flywheel else 0.12)
    for side, hub in hubs.items():
        sketch.place(0, side)
        sketch.flanged_hub(side, hub, hub.face, 0.3 * (hub.end - hub.face), sketch.radius)
    if sketch.on_flywheel:
        sketch.flywheel(1.05 * sketch.radius)
    if hubs[1].face:
        _middle(sketch, hubs[1])


def _middle(sketch: Sketch, hub: HubPlace) -> None:
    width = 0.25 * (hub.end - hub.face)
    if sketch.on_flywheel or hub.face < 3 * width:
        left = 0 if sketch.on_flywheel else -hub.face
        sketch.part("element", "metal", rectangle(left, hub.face, sketch.bore_radius, sketch.radius))
    else:
        spacer(sketch, hub.face, width, sketch.between(0.3), sketch.between(0.5))


def spacer(sketch: Sketch, half: float, flange: float, inner: float, outer: float) -> None:
    """A flanged tube about x = 0."""
    right = [(half, inner), (half, sketch.radius), (half - flange, sketch.radius), (half - flange, outer)]
    sketch.part("spacer", "hub", [*right, *((-x, r) for x, r in reversed(right))])
    sketch.profile = sketch.profile._replace(slack=max(0, half - flange - 0.9 * sketch.radius))
