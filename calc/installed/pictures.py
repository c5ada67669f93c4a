"""Where the dials sit and what the distances are; where the gap is open; and each plane as it was measured."""

import math
from collections.abc import Mapping

from calc.installed.shafts import ShaftAxis
from calc.quantities.wording import Wording
from calc.report.charts.plot import Canvas, Figure

LETTERS = {"moved_plane": "A", "fixed_plane": "B", "face_diameter": "D", "front_foot": "F", "rear_foot": "R"}
_WIDTH, _CENTRE, _AXIS = 340, 128, 66
_FRONT_FOOT, _REAR_FOOT, _FLOOR = 232, 312, 102
_PLANE_CENTRE, _PLANE_LAST_FOOT, _PLANE_AXIS, _LARGEST_RISE = 96, 296, 62, 34


def _dial(canvas: Canvas, x: float, y: float) -> None:
    canvas.path([(x + 7 * math.cos(step * math.pi / 8), y + 7 * math.sin(step * math.pi / 8)) for step in range(17)], "cs-strong")
    canvas.path([(x, y), (x + 3, y - 4)], "cs-plain")


def _distance(canvas: Canvas, field: str, to: float, y: float, start: float) -> None:
    """From the coupling's centre, with a line down from what it ends at."""
    canvas.path([(to, start), (to, y + 4)], "cs-faint")
    canvas.path([(_CENTRE, y), (to, y)], "cs-plain")
    canvas.text((_CENTRE + to) / 2, y + 4, LETTERS[field], style="cs-bold")


def _rim_and_face(canvas: Canvas, words: Wording) -> None:
    """Both dials turn with the fixed hub."""
    canvas.box(76, _AXIS - 14, 94, _AXIS + 14, "cs-body")
    canvas.box(_CENTRE - 4, _AXIS - 26, _CENTRE + 14, _AXIS + 26, "cs-body")
    canvas.path([(85, _AXIS - 14), (85, 20), (_CENTRE - 7, 20)], "cs-strong")
    _dial(canvas, _CENTRE, 20)
    canvas.path([(_CENTRE, 27), (_CENTRE, _AXIS - 26)], "cs-strong")
    canvas.text(_CENTRE + 11, 24, words.t("picture.rim"), "start")
    canvas.path([(85, _AXIS - 21), (97, _AXIS - 21)], "cs-strong")
    _dial(canvas, 104, _AXIS - 21)
    canvas.path([(111, _AXIS - 21), (_CENTRE - 4, _AXIS - 21)], "cs-strong")
    canvas.text(81, 33, words.t("picture.face"), "end")
    canvas.path([(76, 36), (98, 41)], "cs-faint")
    for y in (_AXIS - 21, _AXIS + 21):
        canvas.path([(_CENTRE - 4, y), (170, y)], "cs-faint")
    canvas.path([(166, _AXIS - 21), (166, _AXIS + 21)], "cs-plain")
    canvas.text(170, _AXIS - 8, f"Ø {LETTERS['face_diameter']}", "start", "cs-bold")


def _reverse_dials(canvas: Canvas) -> None:
    """Each dial is held by one hub and reads the other. They are drawn half a turn apart."""
    for side, field in ((1, "moved_plane"), (-1, "fixed_plane")):
        canvas.box(_CENTRE + side * 8, _AXIS - 14, _CENTRE + side * 48, _AXIS + 14, "cs-body")
        holder, plunger, arm = _CENTRE - side * 16, _CENTRE + side * 38, _AXIS - side * 34
        canvas.path([(holder, _AXIS - side * 14), (holder, arm), (plunger - side * 7, arm)], "cs-strong")
        _dial(canvas, plunger, arm)
        canvas.path([(plunger, arm + side * 7), (plunger, _AXIS - side * 14)], "cs-strong")
        _distance(canvas, field, plunger, 116, _AXIS + 14 if side > 0 else arm + 7)


def _laser(canvas: Canvas) -> None:
    for side in (-1, 1):
        canvas.box(_CENTRE + side * 4, _AXIS - 18, _CENTRE + side * 24, _AXIS + 18, "cs-body")
        canvas.path([(_CENTRE + side * 46, _AXIS - 4), (_CENTRE + side * 46, 36)], "cs-strong")
        canvas.box(_CENTRE + side * 40, 22, _CENTRE + side * 52, 36, "cs-body")
    canvas.path([(_CENTRE - 40, 29), (_CENTRE + 40, 29)], "cs-dashed")


def setup_picture(method: str, words: Wording) -> Figure:
    canvas = Canvas(_WIDTH, 152)
    canvas.box(2, _AXIS - 26, 62, _FLOOR, "cs-body")
    canvas.box(62, _AXIS - 4, 88 if method != "laser" else 104, _AXIS + 4, "cs-body")
    canvas.box(_CENTRE + 14, _AXIS - 4, 210, _AXIS + 4, "cs-body")
    canvas.box(210, _AXIS - 26, _WIDTH - 2, _AXIS + 26, "cs-body")
    canvas.text(32, _AXIS + 4, words.t("align.fixed"))
    canvas.text(274, _AXIS + 4, words.t("picture.moved"))
    canvas.text(_WIDTH - 2, 30, f"← {words.t('picture.view')}", "end")
    if method == "rim_face":
        _rim_and_face(canvas, words)
    elif method == "reverse":
        _reverse_dials(canvas)
    else:
        _laser(canvas)
    canvas.path([(_CENTRE, _AXIS - 26), (_CENTRE, 150)], "cs-axis")
    for field, x, y in (("front_foot", _FRONT_FOOT, 130), ("rear_foot", _REAR_FOOT, 144)):
        canvas.box(x - 10, _AXIS + 26, x + 10, _FLOOR, "cs-body")
        _distance(canvas, field, x, y, _FLOOR)
    return canvas.figure(f"setup-{method}", words.t(f"picture.setup_{method}"))


def gap_picture(side: str, words: Wording) -> Figure:
    """The fixed hub is on the left, so that from above the right-hand side is the upper one."""
    canvas, tilt = Canvas(84, 48), 0.22 if side in ("top", "right") else -0.22

    def turned(x: float, y: float) -> tuple[float, float]:
        return 46 + x * math.cos(tilt) - y * math.sin(tilt), 24 + x * math.sin(tilt) + y * math.cos(tilt)

    hub = [(34, -3), (12, -3), (12, -17), (0, -17), (0, 17), (12, 17), (12, 3), (34, 3)]
    canvas.path([(38 - x, 24 + y) for x, y in hub], "cs-plain")
    canvas.path([turned(x, y) for x, y in hub], "cs-strong")
    return canvas.figure(f"gap-{side}", words.t("picture.gap"))


def plane_picture(plane: str, axis: ShaftAxis, feet: Mapping[str, float], words: Wording) -> Figure:
    """Heights are stretched, so that a hundredth can be seen."""
    canvas, reach = Canvas(_WIDTH, 150 if feet else 104), max(feet.values(), default=100)
    largest = max(abs(axis.offset), abs(axis.move_at(reach)), 0.05)

    def point(x: float) -> tuple[float, float]:
        along = _PLANE_CENTRE + (_PLANE_LAST_FOOT - _PLANE_CENTRE) * x / reach
        return along, _PLANE_AXIS + _LARGEST_RISE * axis.move_at(x) / largest

    canvas.path([(4, _PLANE_AXIS), (_WIDTH - 4, _PLANE_AXIS)], "cs-axis")
    canvas.box(4, _PLANE_AXIS - 20, 62, _PLANE_AXIS + 20, "cs-body")
    canvas.path([(62, _PLANE_AXIS), (_PLANE_CENTRE - 4, _PLANE_AXIS)], "cs-strong")
    canvas.text(33, _PLANE_AXIS + 4, words.t("align.fixed"))
    canvas.path([point(0), point(1.1 * reach)], "cs-strong")
    canvas.text(4, 13, f"↑ {words.t(f'align.plus_{plane}')}", "start")
    for row, (foot, x) in enumerate(feet.items()):
        (along, height), move = point(x), axis.move_at(x)
        canvas.dot(along, height)
        canvas.path([(along, height), (along, 106 + 18 * row)], "cs-faint")
        arrow = "" if round(move, 2) == 0 else "↑ " if move > 0 else "↓ "
        label = f"{words.t(f'align.{foot}')} {arrow}{words.decimal(f'{abs(move):.2f}')} mm"
        canvas.text(along + 34, 120 + 18 * row, label, "end", "cs-bold")
    return canvas.figure(plane, words.t(f"align.view_{plane}"))
