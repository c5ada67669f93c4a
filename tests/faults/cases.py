"""Faults that a release had, each with one input and what to expect of the answer that is shown. They are model-labelled."""

import json

import pytest

import calc
from tests.support import DATA, coupling

_CASES = json.loads((DATA / "faults/cases.json").read_text(encoding="utf-8"))


def cases_of(area):
    return [pytest.param(case, id=case["kind"]) for case in _CASES if case["area"] == area]


def assert_case(case, folder):
    """For a case with a `duty` or a `list`."""
    expected = dict(case["expect"])
    answer, order = _of_a_list(case["list"], expected.pop("row", 0), folder) if "list" in case else (_of_a_duty(case["duty"]), [])
    if answer is None:
        assert expected.get("refused") or expected.get("never_ok") or expected.get("may_refuse")
        return
    assert not expected.pop("refused", False)
    expected.pop("may_refuse", None)
    if "ordered" in expected:
        assert sum(line["quantity"] for line in order) == expected.pop("ordered")
    for key, value in expected.items():
        _assert_expectation(key, value, answer)


def _of_a_duty(duty):
    try:
        return calc.select(**duty).to_dict()
    except calc.InputError:
        return None


def _of_a_list(text, row, folder):
    path = folder / "list.csv"
    path.write_text(text, encoding="utf-8")
    document = coupling("batch", path, "--json").json
    answer = document["rows"][row]
    return None if answer["error"] else answer, document["order"]


def shown(answer):
    """The result of the series that is recommended or chosen, else the first."""
    leading = answer.get("chosen") or answer["recommended"]
    return next(result for result in answer["results"] if not leading or result["series"] == leading["series"])


def _assert_expectation(key, value, answer):
    result = shown(answer)
    match key:
        case "series" | "size" | "verdict" | "next_step":
            assert result[key] == value
        case "warnings":
            assert answer["warnings"] == value
        case "duty":
            for name, wanted in value.items():
                read = answer["duty"].get(name)
                assert wanted[0] <= read <= wanted[1] if isinstance(wanted, list) else read == wanted, name
        case "never_ok":
            assert result["verdict"] != "ok" or value not in (True, result["size"])
        case "nothing_recommended":
            assert answer["recommended"] is None
        case "not_series":
            assert {each["series"] for each in answer["results"]}.isdisjoint(value)
        case "order_has":
            assert value in result["order"]
        case "order_lacks":
            assert value not in result["order"]
        case "least_torque":
            assert result["nominal_torque"] >= value
        case "least_rating":
            assert next(each for each in result["checks"] if each["id"] == "torque")["limit"] >= value
        case "natural_frequencies":
            assert result["vibration"]["natural_frequencies"][: len(value)] == pytest.approx(value, rel=0.005)
        case _:
            raise KeyError(key)
