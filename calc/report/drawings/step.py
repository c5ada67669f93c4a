"""A profile as STEP (ISO 10303-21, AP214): a solid of revolution for each part, about the X axis, with keyways towards +Y."""

import math
from collections.abc import Iterable
from itertools import pairwise

from calc.geometry.profile import Keyway, Part, Point, Profile, edges

Vector = tuple[float, float, float]
Run = list[tuple[str, bool]]  # edges, each forwards or backwards

_X: Vector = (1, 0, 0)
_Y: Vector = (0, 1, 0)


def step_text(profile: Profile, name: str, notes: list[str]) -> str:
    file, title, about = _File(), _string(name), _string(" ".join(notes))
    add = file.add
    application = add("APPLICATION_CONTEXT('automotive design')")
    add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})")
    product_context = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
    product = add(f"PRODUCT({title},{title},{about},({product_context}))")
    add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
    formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    stage = add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
    definition = add(f"PRODUCT_DEFINITION('design','',{formation},{stage})")
    shape = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
    millimetre = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
    radian = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
    steradian = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")
    accuracy = add(f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),{millimetre},'distance_accuracy_value','')")
    context = add(
        f"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy})) "
        f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({millimetre},{radian},{steradian})) REPRESENTATION_CONTEXT('',''))"
    )
    items = [file.placement((0, 0, 0), (0, 0, 1), _X), *(_Solid(file, part).write() for part in profile.parts)]
    representation = add(f"ADVANCED_BREP_SHAPE_REPRESENTATION({title},({','.join(items)}),{context})")
    add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
    header = [
        f"FILE_DESCRIPTION(({','.join(map(_string, notes))}),'2;1');",
        f"FILE_NAME({title},'',(''),(''),'','Coupling Selector','');",
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    ]
    return "\n".join(["ISO-10303-21;", "HEADER;", *header, "ENDSEC;", "DATA;", *file.lines, "ENDSEC;", "END-ISO-10303-21;", ""])


def _string(text: str) -> str:
    r"""
    >>> print(_string("Größe 5'"))
    'Gr\X2\00F6\X0\\X2\00DF\X0\e 5'''
    """
    plain = text.replace("\\", "\\\\").replace("'", "''")
    spelt = (each if " " <= each <= "~" else f"\\X2\\{each.encode('utf-16-be', 'replace').hex().upper()}\\X0\\" for each in plain)
    return f"'{''.join(spelt)}'"


def _real(value: float) -> str:
    return f"{value + 0.0:.12f}".rstrip("0")


def _flag(value: bool) -> str:
    return ".T." if value else ".F."


class _File:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self._shared: dict[str, str] = {}

    def add(self, entity: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={entity};")
        return f"#{len(self.lines)}"

    def triple(self, kind: str, vector: Vector) -> str:
        entity = f"{kind}('',({','.join(map(_real, vector))}))"
        if entity not in self._shared:
            self._shared[entity] = self.add(entity)
        return self._shared[entity]

    def placement(self, origin: Vector, axis: Vector, reference: Vector) -> str:
        directions = f"{self.triple('DIRECTION', axis)},{self.triple('DIRECTION', reference)}"
        return self.add(f"AXIS2_PLACEMENT_3D('',{self.triple('CARTESIAN_POINT', origin)},{directions})")


class _Solid:
    """Each corner of the outline turns into a rim, and each edge into the face between two rims."""

    def __init__(self, file: _File, part: Part) -> None:
        self._file, self._part = file, part
        self._vertices: dict[Vector, str] = {}
        self._lines: dict[tuple[Vector, Vector], str] = {}
        bore = part.bore
        self._keyway = bore.shaft.keyway if bore and bore.shaft else None
        self._slotted = {(bore.face, bore.radius), (bore.end, bore.radius)} if bore and self._keyway else set()
        self._rims = {point: self._rim(point) for point in part.outline if point[1]}

    def write(self) -> str:
        faces = [face for start, end in edges(self._part.outline) for face in self._faces(start, end)]
        shell = self._file.add(f"CLOSED_SHELL('',({','.join(faces)}))")
        return self._file.add(f"MANIFOLD_SOLID_BREP({_string(self._part.name)},{shell})")

    def _vertex(self, at: Vector) -> str:
        if at not in self._vertices:
            self._vertices[at] = self._file.add(f"VERTEX_POINT('',{self._file.triple('CARTESIAN_POINT', at)})")
        return self._vertices[at]

    def _edge(self, start: Vector, end: Vector, curve: str) -> str:
        return self._file.add(f"EDGE_CURVE('',{self._vertex(start)},{self._vertex(end)},{curve},.T.)")

    def _line(self, start: Vector, end: Vector) -> str:
        if (start, end) not in self._lines:
            file, size = self._file, math.dist(start, end)
            direction = file.triple(
                "DIRECTION", ((end[0] - start[0]) / size, (end[1] - start[1]) / size, (end[2] - start[2]) / size)
            )
            vector = file.add(f"VECTOR('',{direction},1.)")
            self._lines[start, end] = self._edge(
                start, end, file.add(f"LINE('',{file.triple('CARTESIAN_POINT', start)},{vector})")
            )
        return self._lines[start, end]

    def _corners(self, point: Point) -> list[Vector]:
        """The vertices of a rim, anticlockwise about X, with the first once more at the end."""
        x, radius = point
        if self._keyway is None or point not in self._slotted:
            return [(x, radius, 0)] * 2
        return _keyway_corners(x, radius, self._keyway)

    def _rim(self, point: Point) -> list[str]:
        corners = self._corners(point)
        circle = self._file.add(f"CIRCLE('',{self._file.placement((point[0], 0, 0), _X, _Y)},{_real(point[1])})")
        return [self._edge(corners[0], corners[1], circle), *(self._line(*ends) for ends in pairwise(corners[1:]))]

    def _face(self, surface: str, agrees: bool, loops: Iterable[Run]) -> str:
        """The first loop is the outer one. `agrees`: the surface's normal points out of the solid."""
        add, bounds = self._file.add, list[str]()
        for loop in loops:
            run = ",".join([add(f"ORIENTED_EDGE('',*,*,{edge},{_flag(forwards)})") for edge, forwards in loop])
            closed = add(f"EDGE_LOOP('',({run}))")
            bounds.append(add(f"{'FACE_BOUND' if bounds else 'FACE_OUTER_BOUND'}('',{closed},.T.)"))
        return add(f"ADVANCED_FACE('',({','.join(bounds)}),{add(surface)},{_flag(agrees)})")

    def _faces(self, start: Point, end: Point) -> list[str]:
        (x1, r1), (x2, r2), file = start, end, self._file
        if x1 == x2:
            loops = [
                [(edge, True) for edge in self._rims.get(end, [])],
                [(edge, False) for edge in self._rims.get(start, [])[::-1]],
            ]
            plane = f"PLANE('',{file.placement((x1, 0, 0), _X, _Y)})"
            return [self._face(plane, r2 > r1, filter(None, loops if r2 > r1 else loops[::-1]))]
        if not r1 and not r2:
            return []
        if r1 == r2:
            round_surface = f"CYLINDRICAL_SURFACE('',{file.placement((x1, 0, 0), _X, _Y)},{_real(r1)})"
        else:
            slope = (r2 - r1) / (x2 - x1)
            place = file.placement((x1, 0, 0), (math.copysign(1, slope), 0, 0), _Y)
            round_surface = f"CONICAL_SURFACE('',{place},{_real(r1)},{_real(math.atan(abs(slope)))})"
        near, far, faces = self._corners(start), self._corners(end), []
        walls: list[Vector] = [(0, 0, 1), (0, -1, 0), (0, 0, -1)]  # a keyway's, facing into it
        for index, (back, forth) in enumerate(zip(self._rims[start], self._rims[end], strict=True)):
            out, home = self._line(near[index], far[index]), self._line(near[index + 1], far[index + 1])
            surface = f"PLANE('',{file.placement(near[index], walls[index - 1], _X)})" if index else round_surface
            faces.append(self._face(surface, index > 0 or x2 < x1, [[(back, False), (out, True), (forth, True), (home, False)]]))
        return faces


def _keyway_corners(x: float, radius: float, keyway: Keyway) -> list[Vector]:
    half, top = keyway.width / 2, radius + keyway.depth
    edge = math.sqrt(radius**2 - half**2)
    return [(x, edge, half), (x, edge, -half), (x, top, -half), (x, top, half), (x, edge, half)]
