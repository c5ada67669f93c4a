"""Duties, lists and enquiries that were once answered wrongly, each of which stands for a kind. All are model-labelled."""

import json

import pytest

import calc
from tests.batch.test_everyday import assert_read_right, is_right
from tests.support import DATA

FAULTS = DATA / "faults"
DUTIES, LISTS, ENQUIRIES = (json.loads((FAULTS / f"{name}.json").read_text("utf-8")) for name in ("duties", "lists", "enquiries"))


@pytest.mark.parametrize("case", DUTIES, ids=lambda case: case["kind"])
def test_a_duty(case):
    answer, expected = calc.select(**case["duty"], joint="two_keys").to_dict(), case["expect"]
    recommended, results = answer["recommended"], answer["results"]
    duty = expected.get("duty", {})
    assert [name for name, value in duty.items() if not is_right(answer["duty"].get(name), value)] == []
    assert [recommended[name] for name in ("verdict", "kind") if name in expected] == [
        expected[name] for name in ("verdict", "kind") if name in expected
    ]
    assert results[0]["nominal_torque"] >= expected.get("least_torque", 0)
    assert answer["derived"]["k1"] >= expected.get("least_k1", 0)
    if "assumed_shaft" in expected:
        assert recommended["assumed"].get("shaft1") in expected["assumed_shaft"]
    if "most_mass" in expected:
        sizes = calc.load_catalogs().series[recommended["series"]].sizes
        from_it = sizes[[size.name for size in sizes].index(recommended["size"]) :]
        assert next(size["mass"].value for size in from_it if size.get("mass")) <= expected["most_mass"]


@pytest.mark.parametrize("case", LISTS, ids=lambda case: case["file"])
def test_a_list_and_the_list_written_from_it(case, tmp_path):
    assert_read_right(FAULTS / "lists" / case["file"], case["rows"], tmp_path)


def answer_to(enquiry):
    recommended = calc.select(**enquiry["duty"], joint="two_keys").recommended
    return (recommended.kind, recommended.verdict) if recommended else (None, None)


def is_accepted(enquiry):
    kind, verdict = answer_to(enquiry)
    return {"disc": "gear"}.get(kind, kind) in enquiry["kinds"] and verdict in enquiry["verdicts"]


def test_most_enquiries_get_the_answer_that_an_engineer_would_give():
    assert sum(map(is_accepted, ENQUIRIES)) >= 0.85 * len(ENQUIRIES)


@pytest.mark.parametrize("enquiry", ENQUIRIES, ids=lambda enquiry: enquiry["what"])
def test_no_enquiry_is_refused_or_gets_an_ok_that_it_should_not(enquiry):
    assert answer_to(enquiry)[1] != "ok" or "ok" in enquiry["verdicts"]
