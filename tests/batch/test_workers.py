"""A long list is sized in several processes, with the results of one."""

import multiprocessing
from concurrent import futures
from functools import partial

import pytest

from calc.cli import batch_workers
from tests.batch.lists import HEADER

LONG = HEADER + "".join(f"P-{power},reibo,{power},980,G\n" for power in range(1, 320))


@pytest.fixture
def in_two(monkeypatch):
    monkeypatch.setattr(batch_workers, "_ROWS_PER_PROCESS", 150)
    monkeypatch.setattr(batch_workers, "_cores", lambda: 2)


def powers(run):
    return [(row["duty"]["power"], row["results"][0]["nominal_torque"]) for row in run.json["rows"]]


EXPECTED = [(power, pytest.approx(9550 * power / 980)) for power in range(1, 320)]


def test_spawned_processes_keep_the_order(batch, in_two, monkeypatch):
    spawning = partial(futures.ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))
    monkeypatch.setattr(futures, "ProcessPoolExecutor", spawning)
    monkeypatch.setattr(batch_workers, "Sizing", None)  # so that this process cannot do the work
    assert powers(batch(LONG)) == EXPECTED


def test_where_processes_fail_this_one_carries_on(batch, in_two, monkeypatch):
    def break_off(lines, job, _):
        yield from map(job.size, lines[:70])
        raise futures.BrokenExecutor

    monkeypatch.setattr(batch_workers, "_in_processes", break_off)
    assert powers(batch(LONG)) == EXPECTED
