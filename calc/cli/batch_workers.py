"""Working through a list's rows in order: in several processes if it is long."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeVar

_ROWS_PER_PROCESS = 400  # fewer are done before another Python has started
_MOST_PROCESSES = 4  # each takes some 45 MB
_CHUNK = 50
_MOST_UNDER_WAY = 2000  # rows, so that results cannot pile up behind a slow reader

Given = TypeVar("Given")
Made = TypeVar("Made")


def in_order(work: Callable[[Given], Made], rows: Sequence[Given]) -> Iterator[Made]:
    pool, count = None, min(_cores(), _MOST_PROCESSES, len(rows) // _ROWS_PER_PROCESS)
    if len(rows) > _ROWS_PER_PROCESS:
        gc.freeze()  # the catalogue and the list stay to the end; each full collection would walk through them
    if count > 1:
        with suppress(OSError, ImportError):  # a sandbox may forbid processes
            import multiprocessing  # noqa: PLC0415 - short lists and other commands start faster without it

            pool = multiprocessing.Pool(count, _start_worker, (work,))
    if pool is None:
        yield from map(work, rows)
        return
    with pool:
        for start in range(0, len(rows), _MOST_UNDER_WAY):
            yield from pool.imap(_do_work, rows[start : start + _MOST_UNDER_WAY], _CHUNK)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


_work: list[Callable[[Any], Any]] = []  # in a worker. It holds the catalogue, and so is sent only once


def _start_worker(work: Callable[[Any], Any]) -> None:
    # Ctrl-C reaches every process of the terminal. The parent ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _work.append(work)


def _do_work(row: object) -> object:
    return _work[0](row)
