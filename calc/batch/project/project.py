"""A list as a whole: which coupling each row gets, in view of the other rows and of what it had before."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from calc.batch.cells import cell_at, is_empty
from calc.batch.project.choices import Wish, series_of
from calc.batch.project.order import OrderLine, order_of
from calc.batch.project.set_cover import fewest
from calc.batch.project.sizing import SizedRow, Sizing, Task
from calc.batch.table.couplings import Couplings
from calc.batch.table.drive_table import DriveTable
from calc.batch.table.earlier import Earlier
from calc.batch.table.last_order import LastOrder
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

    table: DriveTable
    tasks: list[Task]
    rows: list[SizedRow]  # one for each task
    words: Wording
    order: list[OrderLine]
    last: LastOrder
    factor: float | None = None  # with which it is standardised
    standard: "Standard | None" = None  # also where it is only offered

    def stated(self, field: str) -> str:
        """The project's name or its author: the first that a row has, else the default."""
        places, defaults = self.table.layout.places.get(field, ()), self.table.layout.defaults
        cells = (cell_at(task.part.line, index) for task in self.tasks for index in places)
        text = next(
            (text_of(cell) for cell in cells if not is_empty(cell)), str(defaults[field].raw) if field in defaults else ""
        )
        return " ".join(text[:MAX_TEXT].split())

    def sized_again(self, place: int) -> Sizing:
        return Sizing(self.tasks[place]._replace(factor=None), self.table.layout)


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


class Wanted(NamedTuple):
    """How a list's couplings are to be chosen."""

    last: LastOrder  # which the new one is compared with
    kept: Mapping[str, Earlier]  # the couplings that its rows keep if they can, by their keys
    factor: float = USUAL_FACTOR
    is_standardised: bool = False
    is_asked_again: bool = False  # the user asks for the fewest sizes, and has not merely kept a standardised list
    wants_preview: bool = False  # of what standardising would gain


class Progress(NamedTuple):
    done: int
    total: int
    project: Project | None = None  # at the end


def sized_project(
    couplings: Couplings, wanted: Wanted, words: Wording, size: Callable[[list[Task]], Iterable[SizedRow]]
) -> Iterator[Progress]:
    """Sizes each row on its own, standardises, and sizes those again that have moved. It stops after each row."""
    table, has_options = couplings.table, wanted.is_standardised or wanted.wants_preview
    tasks = {task.part.key: task for task in _first_tasks(couplings, wanted, wanted.factor if has_options else None)}
    rows: dict[str, SizedRow] = {}
    for row in size(list(tasks.values())):
        rows[row.key] = row
        yield Progress(len(rows), len(tasks))
    standard = _standard_for(list(rows.values()), wanted) if has_options else None
    if standard and wanted.is_standardised:
        moved = {key: tasks[key]._replace(wish=wish, factor=None) for key, wish in standard.moves.items()}
        for done, row in enumerate(size(list(moved.values())), len(tasks) + 1):
            rows[row.key] = row
            yield Progress(done, len(tasks) + len(moved))
        tasks |= moved
    marked = [_compared(row, wanted.last) for row in rows.values()]
    factor = wanted.factor if wanted.is_standardised else None
    project = Project(table, list(tasks.values()), marked, words, order_of(marked, table.catalog), wanted.last, factor, standard)
    yield Progress(len(tasks), len(tasks), project)


def _first_tasks(couplings: Couplings, wanted: Wanted, factor: float | None) -> Iterator[Task]:
    """A choice on the page wins over the file's. An empty one asks for the recommendation."""
    table = couplings.table
    series = {name: series_of(name, table.catalog) for name in {each.designation for each in wanted.kept.values()}}
    for row in couplings.rows:
        written, earlier = table.file.last.rows.get(row.key), wanted.kept.get(row.key)
        pick = table.picks.get(row.key, written.picked if written else "")
        task = Task(row, Wish(pick) if pick else None, factor, compared_in=wanted.last.language)
        if earlier and row.key not in table.picks:
            task = task._replace(kept=series[earlier.designation], was_standardised=earlier.factor is not None)
        yield task


def _standard_for(rows: list[SizedRow], wanted: Wanted) -> "Standard":
    """Couplings that may be on order stay. If the fewest sizes are asked for again, that may cost one size and no more."""
    if wanted.factor != factor_in(wanted.kept):
        return standardise(rows, {})
    held = standardise(rows, wanted.kept)
    if wanted.is_asked_again and (afresh := standardise(rows, {})).sizes + 1 < held.sizes:
        return afresh
    return held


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


def standardise(rows: Sequence[SizedRow], held: Mapping[str, Earlier]) -> Standard:
    """A row keeps the coupling that `held` has for it, as long as it may still take that."""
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


def _compared(row: SizedRow, last: LastOrder) -> SizedRow:
    earlier = last.rows.get(row.key, Earlier(""))
    if earlier.designation and not _is_the_same(row.designation, earlier.designation):
        row = row._replace(was=earlier.designation)
    if last.lines is None or earlier.order == row.order_to_compare:
        return row
    return row._replace(was_order=earlier.order, is_new=not earlier.order)
