"""Gear couplings. A half is a toothed hub in its housing; the arrangements differ in what joins the two halves."""

from calc.geometry import brakes
from calc.geometry.compact import spacer
from calc.geometry.measures import or_else
from calc.geometry.profile import Measure, Point, rectangle
from calc.geometry.sketch import SIDES, Sketch

_CROWN = ((-1, 0.45), (-0.6, 0.82), (0, 1), (0.6, 0.82), (1, 0.45))


class Gear:
    """`housing` is "gear" (closed ends), "gear_cover" (bolted covers) or "gear_sleeve" (one piece, no flange)."""

    def __init__(self, sketch: Sketch, housing: str) -> None:
        measures = self._measures = sketch.measures
        self._sketch, self._arrangement = sketch, measures.series.arrangement
        self._housing = "gear" if housing == "gear_sleeve" and self._arrangement not in ("close", "vertical") else housing
        radius, is_sleeve = sketch.radius, self._housing == "gear_sleeve"
        self._bore = measures.value("bore", 2 * sketch.bore_radius) / 2
        shell = None if is_sleeve else measures.get("housing", 2.2 * self._bore, 1.96 * radius)
        self._shell = radius if is_sleeve else or_else(shell, 2 * sketch.between(0.68)) / 2
        body = measures.get("hub_diameter", 2.1 * self._bore, 1.9 * self._shell)
        self._body = or_else(body, self._bore + self._shell) / 2
        self._is_printed = body is not None
        self._hub = measures.get("hub") if self._is_printed else measures.hub(1)
        for measure in (body if self._arrangement != "floating" else None, shell, measures.diameter):
            sketch.diameter(measure, 1)
        if self._arrangement == "floating":
            sketch.diameter(measures.get("rigid_diameter", 2.1 * sketch.bore_radius, 1.96 * radius), 1)
        total = or_else(measures.length, 0)
        if not self._is_printed and not 0 < 2 * or_else(self._hub, 0) <= total:
            self._hub = None
        is_long = self._arrangement in ("spacer", "floating")
        self._hub_length = or_else(self._hub, min(0.47 * total, radius if is_long else total) or 0.9 * radius)
        self._flange = min(0.75 * (radius - self._shell), 0.2 * self._hub_length)
        # Without a maker's own columns, all that is known of the gap is what the hubs leave of the length.
        self._room = total - 2 * self._hub_length if total else (2.4 if is_long else 0.08) * radius

    def draw(self) -> None:
        if self._arrangement == "floating" and (self._is_printed or self._room > 2.4 * self._hub_length):
            self._floating()
        elif self._arrangement in ("spacer", "floating") and (self._is_printed or self._room > 0):
            self._spacer()
        elif self._arrangement == "brake" and (self._is_printed or self._room > 0):
            self._brake()
        else:
            self._close()

    def _close(self) -> None:
        sketch, measures = self._sketch, self._measures
        gap = measures.built("gap", measures.shape.gap) if self._is_printed else None
        face = or_else(gap, self._room) / 2
        end, printed = face + self._hub_length, measures.get("length") if self._is_printed else None
        shell = measures.get("housing_length", 2 * face + 0.4 * self._hub_length)
        if printed and not shell:
            # The length is the housing's, unless it is printed over the hubs that stand out of it.
            is_over_hubs = printed.value == 2 * end
            shell = Measure(printed.value - 2 * measures.value("protrusion", 0)) if is_over_hubs else printed
        reach = or_else(shell, 2 * (face + 0.75 * self._hub_length)) / 2
        self._halves(0, face, reach, gap or (Measure(2 * face) if self._hub else None))
        if shell and reach < end:
            sketch.length(shell, -reach)
        if self._housing == "gear_sleeve":
            sketch.part("sleeve", "metal", rectangle(-reach, reach, self._tips, self._shell))
        else:
            self._bolt(-self._flange, self._flange)
        if sketch.profile.is_vertical and face:
            # The housing's weight rests on the lower shaft's end.
            sketch.detail("plain", rectangle(-0.4 * face, 0.4 * face, 0, self._tips))
            sketch.detail("seal", [(0.4 * face, 0), (face, 0), (face, 0.1 * self._bore), (0.4 * face, 0.25 * self._bore)])

    def _spacer(self) -> None:
        sketch, measures = self._sketch, self._measures
        setback = measures.get("setback")
        if self._is_printed:
            known = or_else(measures.built("span", measures.shape.span), measures.value("shortest_span", 0))
            half = (known or 1.6 * self._hub_length) / 2
            face = half + or_else(setback, 0.05 * self._hub_length)
        else:
            known, face = 0, self._room / 2
            half = max(face - 0.05 * self._hub_length, face / 2)
        is_open = self._is_printed and not known
        shell = measures.get("half_housing", face - half) or measures.get("half_housing_k", face - half)
        gap = None if is_open or not self._hub else measures.computed("gap", 2 * face)
        self._halves(half, face, half + or_else(shell, face - half + 0.75 * self._hub_length), gap, is_open=is_open)
        flange, depth = min(self._flange, 0.3 * half), self._shell - self._body
        spacer(sketch, half, flange, self._shell - 0.42 * depth, self._shell - 0.12 * depth)
        sketch.length(measures.computed("span", 2 * half) if known else None, -half)
        sketch.length(shell, half)
        sketch.length(setback, half, is_inside=True)
        if is_open or (self._is_printed and not measures.shape.is_span_given):
            sketch.profile.open_points.append("span")
        for side in SIDES:
            sketch.place(side * half, side)
            self._bolt(-flange, self._flange)

    def _brake(self) -> None:
        sketch, measures = self._sketch, self._measures
        brake = brakes.brake_of(measures)
        # The gap is printed as a sum: the letter of the brake's web, and a figure.
        letter = measures.column_of("brake_web")
        extra = measures.printed("gap").replace(" ", "").removeprefix(f"{letter}+")
        if brake and extra.isdecimal():
            web = brake.need(letter).value
            face, is_open = (web + int(extra)) / 2, False
        else:
            face, is_open = (0.1 * self._hub_length, True) if self._is_printed else (self._room / 2, False)
            web = 1.5 * face
        shell = measures.get("half_housing", face)
        gap = None if is_open or not self._hub else measures.computed("gap", 2 * face)
        self._halves(web / 2, face, web / 2 + or_else(shell, 0.75 * self._hub_length), gap, is_open=is_open)
        sketch.length(shell, web / 2, is_inside=True)
        brakes.draw(sketch, brake, web, self._tips)
        self._bolt(-web / 2 - self._flange, web / 2 + self._flange)

    def _floating(self) -> None:
        """Rigid hubs sit on the machines' shafts, toothed ones on the floating shaft."""
        sketch, measures, hub = self._sketch, self._measures, self._hub_length
        rigid_hub, setback = measures.get("rigid_hub") or self._hub, measures.get("setback")
        rigid, back = or_else(rigid_hub, hub), or_else(setback, 0.05 * hub)
        span = measures.shape.span if self._is_printed else None
        is_open = self._is_printed and span is None
        face = (span.value / 2 if span else hub + 0.8 * sketch.radius) + back if self._is_printed else self._room / 2
        # A half runs from the rigid hub's end to the toothed hub's, or to a housing that overhangs it.
        whole = measures.get("half", rigid + back)
        reach = whole.value - rigid if whole and whole.value > rigid + back + hub + 0.01 else back + 0.8 * hub
        body = measures.value("rigid_diameter", 2 * self._shell, 2.1 * sketch.bore_radius, 1.96 * sketch.radius) / 2
        asked = measures.shape.span_diameter
        shaft = min(asked.value / 2, self._bore) if asked else self._bore
        for side in SIDES:
            sketch.place(side * face, side)
            sketch.hub(side, [(0, sketch.radius), (self._flange, sketch.radius), (self._flange, body), (rigid, body)])
            sketch.length(rigid_hub, 0, is_inside=True)
            self._bolt(-self._flange, self._flange)
            sketch.place(side * face, -side)
            sketch.part("toothed hub", "hub", [(back, shaft), *self._half(0, back, reach), (back + hub, shaft)])
        sketch.length(self._hub if self._is_printed else None, back, is_inside=True)
        sketch.length(whole, -rigid)
        sketch.place(-face, 1)
        sketch.length(setback, 0, is_inside=True)
        sketch.place(0, 1)
        sketch.part("floating shaft", "shaft", rectangle(back - face, face - back, 0, shaft))
        sketch.length(Measure(span.value) if span else None, back - face)
        if not is_open and measures.diameter:
            sketch.length(Measure(2 * (face + rigid)), -face - rigid)
        if is_open:
            sketch.profile.open_points.append("span")
        sketch.profile = sketch.profile._replace(slack=max(0, face - max(reach, back + hub) - 0.8 * sketch.radius))

    def _halves(self, joint: float, face: float, reach: float, gap: Measure | None, *, is_open: bool = False) -> None:
        sketch = self._sketch
        for side in SIDES:
            sketch.place(0, side)
            sketch.hub(side, self._half(joint, face, reach))
            sketch.length(self._hub, face, is_inside=True)
        sketch.length(gap, -face, is_inside=True)
        end = max(reach, face + self._hub_length)
        if not is_open and (self._is_printed or self._measures.length):
            sketch.length(self._measures.computed("length", 2 * end), -end)

    @property
    def _tips(self) -> float:
        return self._body + 0.62 * (self._shell - self._body)

    def _half(self, joint: float, face: float, reach: float) -> list[Point]:
        """Draws the housing from `joint` to `reach`, with teeth and seal. Gives the outside of the hub that runs in it."""
        sketch, body, shell, tips, end = self._sketch, self._body, self._shell, self._tips, face + self._hub_length
        covered = min(reach, end) - face
        wall, lip = face + 0.8 * covered, body + 0.05 * (shell - body)
        flange = [(joint, tips), (joint, sketch.radius), (joint + self._flange, sketch.radius), (joint + self._flange, shell)]
        if self._housing == "gear":
            sketch.part("housing", "metal", [*flange, (reach, shell), (reach, lip), (wall, lip), (wall, tips)])
        elif self._housing == "gear_sleeve":
            sketch.part("cover", "hub", rectangle(wall, reach, lip, tips))
        else:
            sketch.part("housing", "metal", [*flange, (wall, shell), (wall, tips)])
            sketch.part("cover", "metal", rectangle(wall, reach, lip, shell))
            screw, circle = 0.15 * (shell - tips), (shell + tips) / 2
            sketch.detail("plain", rectangle(wall - 0.25 * covered, reach, circle - screw, circle + screw))
            sketch.detail("plain", rectangle((wall + reach) / 2, reach, circle - 1.9 * screw, circle + 1.9 * screw))
        middle, half = face + 0.48 * covered, min(0.17 * covered, 0.13 * self._hub_length)
        roots = tips - min(0.5 * (tips - body), 0.1 * shell)
        sketch.detail("plain", rectangle(middle - 1.6 * half, middle + 1.6 * half, roots + 0.15 * (tips - roots), tips))
        crown = [(middle + along * half, roots + up * (tips - roots)) for along, up in _CROWN]
        sketch.detail("plain", [(middle - half, roots), *crown, (middle + half, roots)])
        seal, ring = wall + 0.1 * covered, min(0.05 * covered, 0.15 * (tips - body))
        corners = ((-1, 0.6), (-0.4, 0), (0.4, 0), (1, 0.6), (1, 1.4), (0.4, 2), (-0.4, 2), (-1, 1.4))
        sketch.detail("seal", [(seal + along * ring, body + up * ring) for along, up in corners])
        if self._measures.series.limited_float:
            stop = middle - 1.1 * half
            sketch.detail("seal", rectangle(stop - 0.45 * half, stop, (body + roots) / 2, tips))
        return [(face, body), (middle - half, body), *crown, (middle + half, body), (end, body)]

    def _bolt(self, head: float, tip: float) -> None:
        room = self._sketch.radius - self._shell
        self._sketch.bolt(head, tip, self._shell + 0.52 * room, min(0.4 * room, self._flange), has_nut=True)
