"""Sizing a list in short steps, between which the page can show progress or cancel."""

import time
from collections.abc import Iterator

from calc.batch.project.project import Progress, Wanted, sized_project
from calc.batch.project.sizing import SizedRow, Sizing, Task, summarise
from calc.batch.table.couplings import Couplings
from calc.quantities.wording import Wording

_STEP_SECONDS = 0.1

Known = dict[tuple[object, ...], tuple[Task, SizedRow]]


class Run:
    def __init__(self, couplings: Couplings, wanted: Wanted, words: Wording, last: "Run | None") -> None:
        """After one mended cell, only that row is sized again: the others are taken from the `last` run."""
        self._layout, self._words, self.wanted = couplings.table.layout, words, wanted
        self._before: Known = last._before | last._known if last and last._layout == self._layout else {}
        self._known: Known = {}
        self.progress = Progress(0, len(couplings.rows))
        self._steps = sized_project(couplings, wanted, words, self._sized)

    def step(self) -> None:
        deadline = time.monotonic() + _STEP_SECONDS
        for progress in self._steps:
            self.progress = progress
            if time.monotonic() > deadline:
                return
        self._before = {}

    def _sized(self, tasks: list[Task]) -> Iterator[SizedRow]:
        for task in tasks:
            key = task.part.key, task.wish, task.factor
            known = self._before.get(key)
            row = known[1] if known and known[0] == task else summarise(Sizing(task, self._layout), self._words)
            self._known[key] = task, row
            yield row
