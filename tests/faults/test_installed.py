"""Faults in identifying and aligning."""

import pytest

import calc
from tests.faults.cases import cases_of


def assert_alignment(fields, expected):
    try:
        found = calc.align(**fields).to_dict()
    except calc.InputError as error:
        found = error.fields
    if "reading_unit" in found:  # the refusal names the cause
        assert expected.get("may_refuse")
        return
    assert found["verdict"] == expected["verdict"]
    for plane in expected.keys() & {"vertical", "horizontal"}:
        assert found[plane] == pytest.approx(expected[plane], abs=0.01), plane


def assert_identification(figures, expected):
    names = [match.designation for match in calc.identify(**figures).matches]
    if "among" in expected:
        assert expected["among"] in names
    elif expected["first"] is None:
        assert names == []
    else:
        assert names[0] in expected["first"]


@pytest.mark.parametrize("case", cases_of("installed"))
def test_case(case):
    if "align" in case:
        assert_alignment(case["align"], case["expect"])
    else:
        assert_identification(case["identify"], case["expect"])
