"""Sizing the rows of a list in order: in several processes if it is long, else, or if they fail, in this one."""

import gc
import json
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import islice
from typing import NamedTuple

from calc.batch.project.sizing import SizedRow, Sizing, Task, summarise
from calc.batch.rows.row_cells import Layout
from calc.quantities.wording import Wording
from calc.selection.results import Selection

_ROWS_PER_PROCESS = 400  # fewer are done before another Python has started
_MOST_PROCESSES = 4  # each takes some 45 MB
_CHUNK = 50

Sized = tuple[SizedRow, str]  # with its JSON, if that is wanted


class SizingJob(NamedTuple):
    layout: Layout
    words: Wording
    wants_json: bool

    def size(self, task: Task) -> Sized:
        sizing = Sizing(task, self.layout)
        row = summarise(sizing, self.words)
        return row, json.dumps(_as_json(sizing, row, self.words)) if self.wants_json else ""


def _as_json(sizing: Sizing, row: SizedRow, words: Wording) -> dict[str, object]:
    drive, comparison, duty = sizing.drive, sizing.comparison, sizing.drive.reader.duty
    chosen = {"series": row.series, "size": row.size, "designation": row.designation, "verdict": row.verdict}
    if comparison:
        selection = Selection(comparison, words.language).to_dict()
    else:
        selection = {"results": [], "recommended": None, "duty": duty.values, "warnings": list(map(words, duty.warnings))}
    return {
        "line": row.line,
        "tag": row.tag,
        "side": row.side or "motor",
        "chosen": chosen | {"order": row.order or None} if row.size else None,
        "instead_of": row.instead_of or None,
        "results": selection["results"],
        "recommended": selection["recommended"],
        "error": row.notes if drive.errors else None,
        "duty": selection["duty"],
        "derived": dict(duty.derived),
        "warnings": selection["warnings"],
        "assumptions": list(dict.fromkeys(map(words, sizing.all_assumptions()))),
    }


def sized_rows(tasks: list[Task], job: SizingJob) -> Generator[Sized, None, None]:
    done, count = 0, min(_cores(), _MOST_PROCESSES, len(tasks) // _ROWS_PER_PROCESS)
    if len(tasks) > _ROWS_PER_PROCESS:
        gc.freeze()  # the catalogue and the list stay to the end; each full collection would walk through them
    if count > 1:
        # A sandbox may forbid processes, and one may be killed.
        with suppress(OSError, ImportError, RuntimeError), closing(_in_processes(tasks, job, count)) as results:
            for sized in results:
                done += 1
                yield sized
    yield from map(job.size, tasks[done:])


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_processes(tasks: list[Task], job: SizingJob, count: int) -> Generator[Sized, None, None]:
    from concurrent.futures import ProcessPoolExecutor  # noqa: PLC0415 - other commands start faster without it

    chunks = (tasks[start : start + _CHUNK] for start in range(0, len(tasks), _CHUNK))
    pool = ProcessPoolExecutor(count, initializer=_start_worker, initargs=(job,))
    try:
        # Only a few chunks are under way, so that results cannot pile up behind a slow reader.
        with _interrupts_held():
            pending = deque(pool.submit(_size_chunk, chunk) for chunk in islice(chunks, 3 * count))
        while pending:
            results = pending.popleft().result()
            if chunk := next(chunks, None):
                pending.append(pool.submit(_size_chunk, chunk))
            yield from results
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that Ctrl-C hit while it starts would print a traceback. It inherits the mask; Windows has none."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


_jobs: list[SizingJob] = []  # in a worker, the one that it was started for


def _start_worker(job: SizingJob) -> None:
    # Ctrl-C reaches every process of the terminal. The parent ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _jobs.append(job)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    from multiprocessing import parent_process  # noqa: PLC0415

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _size_chunk(tasks: list[Task]) -> list[Sized]:
    return list(map(_jobs[0].size, tasks))
