"""What the calculator's tests share."""

import contextlib
import csv
import io
import json
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import calc
from calc.cli.main import main
from calc.duty.links import read_link
from calc.language.built_in import built_in_languages

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"

CASES = json.loads((DATA / "cases.json").read_text(encoding="utf-8"))
VIBRATION_CASES = json.loads((DATA / "vibration-cases.json").read_text(encoding="utf-8"))
RECOMMENDATION_CASES = json.loads((DATA / "recommendation-cases.json").read_text(encoding="utf-8"))
TYPED_INPUT = json.loads((DATA / "typed-input.json").read_text(encoding="utf-8"))
# As printed examples run. `LIKELY` takes it back.
AS_STATED = {"assume": "nothing", "joint": "two_keys"}
LIKELY = dict.fromkeys(AS_STATED)


def seeded(examples):
    """The same examples on every run, however busy the machine is."""
    return settings(
        max_examples=examples, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )


def result_of(base=None, /, **changes):
    """The result of a duty that names one series, by the maker's method alone. A change to None takes a field out."""
    (result,) = calc.select(**AS_STATED | (base or {}) | changes).results
    return result


def check_of(result, id):
    (check,) = [check for check in result.checks if check.id == id]
    return check


def objections(result):
    return {check.id: check.status for check in result.checks if check.status in ("fail", "consult")}


def assert_judged(duty, expected):
    """Exactly these checks fail or ask for the maker, and the verdict on the duty's size follows from them."""
    result = result_of(duty)
    assert objections(result) == expected
    assert result.verdict == ("fail" if "fail" in expected.values() else "consult" if expected else "ok")


def assert_no_factor(result):
    assert (result.verdict, result.size, result.required_torque) == ("consult", None, None)


def problems_of(base=None, /, **changes):
    """The messages by field for a duty that must be refused."""
    with pytest.raises(calc.InputError) as caught:
        calc.select(**(base or {}) | changes)
    return caught.value.fields


def mentions(texts, *parts):
    """Whether one of the texts has all the parts, whatever kind of space it uses."""
    return any(all(part in " ".join(text.split()) for part in parts) for text in texts)


def printed_table(name):
    """A built-in table as plain text, read without the code under test. Headings lose their units."""
    with (ROOT / "catalogs" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [{heading.split(" [")[0]: cell for heading, cell in row.items()} for row in csv.DictReader(file)]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def coupling(*arguments):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
    return Run(status, out.getvalue(), err.getvalue())


def flags(duty):
    return [part for name, value in duty.items() for part in (f"--{name.replace('_', '-')}", value)]


def label(value):
    """A readable test id for a dict of fields."""
    return ",".join(f"{name}={each}" for name, each in value.items()) or "none" if isinstance(value, dict) else None


def typed_in(fragment):
    return read_link(fragment, built_in_languages())
