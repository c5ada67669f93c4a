"""The public results of identifying and of aligning: plain values and worded texts, the same as in the JSON."""

from dataclasses import asdict, dataclass
from typing import Any

from calc.installed.align import PLANES, AlignmentJob
from calc.installed.fields import SORTS
from calc.installed.identify import SizeSearch
from calc.installed.moves import moves_in
from calc.installed.shafts import ShaftAxis
from calc.installed.stock import StockItem
from calc.quantities.wording import Wording
from calc.selection.results import FORMAT


@dataclass(frozen=True)
class Match:
    series: str
    size: str
    designation: str
    deviations: dict[str, float]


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
    offset: float
    slope: float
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

    sizes = [
        dict(zip(("series", "size", "designation", *SORTS), (*named(item), *map(item.figure, SORTS)), strict=True))
        for item in (search.listing if search.is_a_listing else ())
    ]
    matches = [Match(*named(each.item), each.deviations) for each in search.matches]
    return Identification(matches, search.next_measurement, list(map(words, [*search.given.warnings, *search.advice])), sizes)


def alignment_of(job: AlignmentJob, words: Wording) -> Alignment:
    def plane_of(line: ShaftAxis) -> Plane:
        moves = {foot: line.move_at(x) for foot, x in job.feet.items()}
        return Plane(line.offset, line.slope, moves.get("front"), moves.get("rear"))

    vertical, horizontal = map(plane_of, job.warm)
    checks = [
        {"id": name, "value": value, "target": target.limit.value, "source": words(target.source)}
        | {"limit": limit, "utilisation": value / limit if limit else None}
        for name, value, target, limit in job.judged(job.warm)
    ]
    moves = [words(move) for plane in PLANES for move in moves_in(job, plane)]
    return Alignment(vertical, horizontal, job.verdict(job.warm), checks, moves, list(map(words, job.warnings)))
