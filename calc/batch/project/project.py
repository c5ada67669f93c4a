"""A list as a whole: which coupling each row gets, in view of the other rows and of what it had before."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calc.batch.columns.cells import cell_at, is_empty
from calc.batch.project.choices import Wish
from calc.batch.project.set_cover import fewest
from calc.batch.project.sizing import SizedRow, Sizing, Task
from calc.batch.rows.parts import CouplingRow
from calc.batch.table.drive_list import DriveList
from calc.batch.table.earlier import Earlier
from calc.catalog.model import Family
from calc.duty.fields import MAX_TEXT
from calc.files.grid import text_of
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.wording import Wording

USUAL_FACTOR = 2.0
_MOST_FACTOR = 10
MAX_REPORTED = 500  # drives, which make some thousand pages


class Project(NamedTuple):
    """A list that has been sized."""

    drives: DriveList
    tasks: list[Task]
    rows: list[SizedRow]  # one for each task
    words: Wording
    factor: float | None = None  # with which it is standardised
    standard: "Standard | None" = None

    def family_of(self, row: SizedRow) -> Family:
        return self.drives.catalog.series[row.series].family

    def stated(self, field: str) -> str:
        """The project's name or its author: the first that a row has, else the default."""
        places, defaults = self.drives.layout.places.get(field, ()), self.drives.defaults
        cells = (cell_at(task.part.line, index) for task in self.tasks for index in places)
        text = next(
            (text_of(cell) for cell in cells if not is_empty(cell)), str(defaults[field].raw) if field in defaults else ""
        )
        return " ".join(text[:MAX_TEXT].split())

    def sized_again(self, place: int) -> Sizing:
        return Sizing(self.tasks[place]._replace(factor=None), self.drives.layout)


def read_factor(text: str) -> float:
    """How many times the recommended coupling's mass a standardised one may have."""
    try:
        factor = float(text.replace(",", "."))
    except ValueError:
        factor = math.nan
    if not 1 <= factor <= _MOST_FACTOR:
        raise RefusalError("project.bad_factor", text=shorten(text), most=_MOST_FACTOR)
    return factor


def refuse_too_many_for_a_report(drives: int) -> None:
    if drives > MAX_REPORTED:
        raise RefusalError("project.too_many_for_report", count=drives, most=MAX_REPORTED)


def factor_in(earlier: Mapping[str, Earlier]) -> float | None:
    """With which a list was standardised."""
    return next((each.factor for each in earlier.values() if each.factor and each.factor <= _MOST_FACTOR), None)


def first_tasks(parts: Iterable[CouplingRow], picks: Mapping[str, str], factor: float | None) -> list[Task]:
    """Each row on its own. `picks` has the series that were chosen by hand, by the row's key."""
    return [Task(part, Wish(picks[part.key]) if picks.get(part.key) else None, factor) for part in parts]


class Standard(NamedTuple):
    """What standardising comes to."""

    moves: dict[str, Wish]  # by the row's key
    sizes_before: int
    sizes: int
    more_mass: float  # as a share

    @property
    def gain(self) -> Text:
        if self.sizes >= self.sizes_before and not self.moves:
            return say("project.no_gain", count=self.sizes)
        key = "project.gain" if self.more_mass > -0.005 else "project.gain_lighter"
        return say(key, before=self.sizes_before, after=self.sizes, percent=abs(round(self.more_mass * 100)))

    def applied_to(self, tasks: Iterable[Task]) -> list[Task]:
        return [Task(task.part, self.moves.get(task.part.key, task.wish)) for task in tasks]


def standardise(rows: Sequence[SizedRow], held: Mapping[str, Earlier]) -> Standard:
    """`rows` are from `first_tasks`. One keeps the coupling that `held` has for it, as long as it may still take that."""
    sized = [row for row in rows if row.size]
    options = [_masses(row, held.get(row.key)) for row in sized]
    wishes = fewest(options, {size for masses in options if len(masses) == 1 for size in masses})
    mass = sum(masses[wish] for masses, wish in zip(options, wishes, strict=True))
    before = sum(row.mass or 0 for row in sized)
    moves = {row.key: wish for row, wish in zip(sized, wishes, strict=True) if wish != (row.series, row.size)}
    return Standard(moves, len({(row.series, row.size) for row in sized}), len(set(wishes)), mass / before - 1 if before else 0)


def _masses(row: SizedRow, earlier: Earlier | None) -> dict[Wish, float]:
    """Of each size that the row may take."""
    same = [option for option in row.options if earlier and _is_the_same(option.designation, earlier.designation)]
    return {option.wish: option.mass for option in same[:1] or row.options} or {Wish(row.series, row.size): row.mass or 0}


def _is_the_same(designation: str, earlier: str) -> bool:
    return designation.split() == earlier.split()


def compared(row: SizedRow, earlier: Mapping[str, Earlier]) -> SizedRow:
    before = earlier[row.key].designation if row.key in earlier else ""
    return row._replace(was=before) if before and not _is_the_same(row.designation, before) else row
