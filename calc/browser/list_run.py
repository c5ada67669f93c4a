"""Sizing a list in short steps, between which the page can show progress or cancel."""

import time
from collections.abc import Generator, Iterator, Mapping
from typing import NamedTuple

from calc.batch.project.project import Project, Standard, compared, factor_in, first_tasks, standardise
from calc.batch.project.sizing import SizedRow, Sizing, Task, summarise
from calc.batch.rows.parts import CouplingRow
from calc.batch.table.drive_list import DriveList
from calc.batch.table.earlier import Earlier
from calc.quantities.wording import Wording

_STEP_SECONDS = 0.1
_MOST_TO_PREVIEW = 200  # rows; for more, what standardising would gain is worked out only when it is switched on

Known = dict[tuple[object, ...], tuple[Task, SizedRow]]


class Wanted(NamedTuple):
    picks: Mapping[str, str]
    earlier: Mapping[str, Earlier]
    factor: float
    is_standardised: bool


class Run:
    def __init__(self, drives: DriveList, parts: list[CouplingRow], wanted: Wanted, words: Wording, last: "Run | None") -> None:
        """After one mended cell, only that row is sized again: the others are taken from the `last` run."""
        self._drives, self._layout, self._words, self.wanted = drives, drives.layout, words, wanted
        self._before: Known = last._before | last._known if last and last._layout == self._layout else {}
        self._known: Known = {}
        self.done, self.total = 0, len(parts)
        self.standard: Standard | None = None  # also where it is only offered
        self.project: Project | None = None
        self._steps = self._work(parts)

    def step(self) -> None:
        deadline = time.monotonic() + _STEP_SECONDS
        for _ in self._steps:
            if time.monotonic() > deadline:
                return

    def _work(self, parts: list[CouplingRow]) -> Iterator[None]:
        picks, earlier, factor, is_standardised = self.wanted
        has_options = is_standardised or len(parts) <= _MOST_TO_PREVIEW
        tasks = first_tasks(parts, picks, factor if has_options else None)
        rows = yield from self._sized(tasks)
        if has_options:
            self.standard = standardise(rows, earlier if factor == factor_in(earlier) else {})
        standard = self.standard if is_standardised else None
        if standard:
            tasks = standard.applied_to(tasks)
            self.total += len(standard.moves)
            moved = yield from self._sized([task for task in tasks if task.part.key in standard.moves])
            by_key = {row.key: row for row in moved}
            rows = [by_key.get(row.key, row) for row in rows]
        self._before = {}
        rows = [compared(row, earlier) for row in rows]
        self.project = Project(self._drives, tasks, rows, self._words, factor if standard else None, standard)

    def _sized(self, tasks: list[Task]) -> Generator[None, None, list[SizedRow]]:
        rows = []
        for task in tasks:
            key = task.part.key, task.wish, task.factor
            known = self._before.get(key)
            rows.append(known[1] if known and known[0] == task else summarise(Sizing(task, self._layout), self._words))
            self._known[key] = task, rows[-1]
            self.done += 1
            yield
        return rows
