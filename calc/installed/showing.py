"""Identifying and aligning, for a page: links that lead on, the moves in words, and a sketch of each plane."""

import math
from collections.abc import Mapping

from calc.duty.links import write_link
from calc.installed.align import PLANES, AlignmentJob
from calc.installed.fields import DIALS, SORTS
from calc.installed.identify import SizeSearch
from calc.installed.moves import moves_in, signed
from calc.installed.shafts import ShaftAxis
from calc.installed.stock import StockItem
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.charts.plot import Canvas, Figure
from calc.report.drawings.outline import size_outline
from calc.report.templating import render
from calc.sizing.likely_values import FULL_DAY

_MOST_MATCHES_SHOWN = 12
_SKETCH = 340, 150
_COUPLING_AT, _LAST_FOOT_AT, _AXIS_AT, _LARGEST_RISE = 96, 296, 62, 34  # in the sketch


def _sketch(job: AlignmentJob, plane: str, line: ShaftAxis, words: Wording) -> Figure:
    """Heights are stretched, so that a hundredth can be seen."""
    canvas, reach = Canvas(*_SKETCH), max(job.feet.values(), default=100)
    largest = max(abs(line.offset), abs(line.move_at(reach)), 0.05)

    def point(x: float) -> tuple[float, float]:
        return _COUPLING_AT + (_LAST_FOOT_AT - _COUPLING_AT) * x / reach, _AXIS_AT + _LARGEST_RISE * line.move_at(x) / largest

    canvas.path([(4, _AXIS_AT), (_SKETCH[0] - 4, _AXIS_AT)], "cs-axis")
    canvas.box(4, _AXIS_AT - 20, 62, _AXIS_AT + 20, "cs-body")
    canvas.path([(62, _AXIS_AT), (_COUPLING_AT - 4, _AXIS_AT)], "cs-strong")
    canvas.text(33, _AXIS_AT + 4, words.t("align.fixed"))
    canvas.path([point(0), point(1.1 * reach)], "cs-strong")
    canvas.text(4, 13, f"↑ {words.t(f'align.plus_{plane}')}", "start")
    for row, (foot, x) in enumerate(job.feet.items()):
        (across, height), move = point(x), line.move_at(x)
        canvas.dot(across, height)
        canvas.path([(across, height), (across, 106 + 18 * row)], "cs-faint")
        arrow = "" if round(move, 2) == 0 else "↑ " if move > 0 else "↓ "
        canvas.text(
            across + 34,
            120 + 18 * row,
            f"{words.t(f'align.{foot}')} {arrow}{words.decimal(f'{abs(move):.2f}')} mm",
            "end",
            "cs-bold",
        )
    return canvas.figure(plane, words.t(f"align.view_{plane}"))


def _shown(job: AlignmentJob, name: str) -> object:
    field = job.given.fields[name]
    return Symbol("", job.given.number(name), field.unit) if field.range else field.label_of(job.given.text(name))


def alignment_html(job: AlignmentJob, words: Wording, date: str) -> str:
    planes = [(_sketch(job, plane, line, words), moves_in(job, plane)) for plane, line in zip(PLANES, job.warm, strict=True)]
    states = [job.as_found or job.warm, job.warm if job.as_found else None]
    inputs = [
        (words(field.label), words.decimal(job.given.text(name)) if name in (*DIALS, "sag") else words(_shown(job, name)))
        for name, field in job.given.fields.items()
        if job.given.has(name) and name not in ("as_found", "series", "size")
    ]
    coupling = job.given.coupling[0].full_name_of(job.given.coupling[1]) if job.given.coupling else ""
    kept = "; ".join(f"{figure:.4f}" for line in job.warm for figure in line)
    values = {"planes": planes, "states": states, "inputs": inputs, "coupling": coupling, "kept": kept, "signed": signed}
    return render("installed_align.html", words, job=job, date=date, **values)


def _link(values: Mapping[str, float | str]) -> str:
    """A rating is rounded down, so that the size that has it passes."""
    return write_link(
        {
            name: value if isinstance(value, str) else f"{math.floor(value * 1000 + 1e-6) / 1000:.12g}"
            for name, value in values.items()
        }
    )


def identification_html(search: SizeSearch, words: Wording) -> str:
    def check_link(item: StockItem) -> str:
        rating = {"replaces_rating": item.rating} if item.rating else {}
        return _link({"series": item.series.id, "size": item.size.name, "hours": FULL_DAY, **rating})

    return render(
        "installed_identify.html",
        words,
        search=search,
        shown=search.matches[:_MOST_MATCHES_SHOWN],
        columns=SORTS,
        check_link=check_link,
        replace_link=lambda item: _link({**search.replacement(item), "hours": FULL_DAY}),
        drawing=lambda item: size_outline(item.series, item.size, words),
        signed=signed,
    )
