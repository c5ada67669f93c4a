"""The public results of identifying and of aligning: plain values and worded texts, the same as in the JSON."""

from dataclasses import asdict, dataclass
from typing import Any

from calc.installed.align import AlignmentJob
from calc.installed.fields import PLANES, SORTS
from calc.installed.identify import SizeSearch, note_on
from calc.installed.moves import moves_in
from calc.installed.stock import StockItem
from calc.language.text import say
from calc.quantities.wording import Wording
from calc.selection.results import FORMAT


@dataclass(frozen=True)
class Match:
    series: str
    size: str
    designation: str
    deviations: dict[str, float]
    uncompared: list[str]  # what was given, and the size does not print
    fits: bool  # all was compared, and lies within a calliper's tolerance


@dataclass(frozen=True)
class Identification:
    matches: list[Match]
    next_measurement: str | None
    notes: list[str]
    sizes: list[dict[str, Any]]  # only where nothing was measured

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}


@dataclass(frozen=True)
class Plane:
    """All None if the plane was not measured."""

    offset: float | None
    slope: float | None
    front: float | None
    rear: float | None


@dataclass(frozen=True)
class Alignment:
    vertical: Plane
    horizontal: Plane
    verdict: str | None
    checks: list[dict[str, Any]]
    moves: list[str]
    warnings: list[str]

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}


def identification_of(search: SizeSearch, words: Wording) -> Identification:
    def named(item: StockItem) -> tuple[str, str, str]:
        return item.series.id, item.size.name, item.designation

    if search.is_a_listing:
        keys = ("series", "size", "designation", *SORTS)
        sizes = [dict(zip(keys, (*named(item), *map(item.figure, SORTS)), strict=True)) for item in search.listing]
        return Identification([], None, list(map(words, search.given.warnings)), sizes)
    matches = [Match(*named(each.item), each.best.deviations, each.best.uncompared, each.fits) for each in search.matches]
    notes = [*search.given.warnings, *search.advice]
    notes += [note for each in search.leading if (note := note_on(each.item))][:1]
    if search.is_uncertain:
        notes.append(say("identify.four_figures"))
    return Identification(matches, search.next_measurement, list(map(words, notes)), [])


def alignment_of(job: AlignmentJob, words: Wording) -> Alignment:
    present = job.present

    def plane_of(name: str) -> Plane:
        offset, slope = present.axes.get(name, (None, None))
        moves = present.moves.get(name, {})
        return Plane(offset, slope, moves.get("front"), moves.get("rear"))

    checks = [
        {"id": name, "value": value, "target": target.limit.value, "source": words(target.source)}
        | {"limit": limit, "utilisation": value / limit if limit else None}
        for name, value, target, limit in present.checks
    ]
    moves = [words(move) for plane in PLANES for move in moves_in(present, plane)]
    warnings = [words(text) for text in (*job.warnings, *job.given.taken_as, *job.remarks)]
    return Alignment(plane_of("vertical"), plane_of("horizontal"), present.verdict, checks, moves, warnings)
