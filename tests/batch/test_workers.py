"""A long list is sized in several processes, with the results of one."""

import multiprocessing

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
    monkeypatch.setattr(multiprocessing, "Pool", multiprocessing.get_context("spawn").Pool)
    for module in ("batch", "batch_json"):
        monkeypatch.setattr(f"calc.cli.{module}.Sizing", None)  # so that this process cannot do the work
    assert powers(batch(LONG)) == EXPECTED


def test_where_processes_are_forbidden_this_one_does_the_work(batch, in_two, monkeypatch):
    def forbid(*_):
        raise PermissionError

    monkeypatch.setattr(multiprocessing, "Pool", forbid)
    assert powers(batch(LONG)) == EXPECTED
