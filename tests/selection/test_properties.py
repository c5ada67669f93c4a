"""What holds for every duty."""

import json
import math

from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.fields import FIELDS
from tests.strategies import SERIES, any_duties, duties, everyday_duties, spread
from tests.support import objections, result_of, seeded

SIZES = {id: [size.name for size in series.sizes] for id, series in calc.load_catalogs().series.items()}


def position(result):
    return math.inf if result.size is None else SIZES[result.series].index(result.size)


@seeded(400)
@given(duties, spread(1, 10))
def test_more_torque_never_gives_a_smaller_size(duty, factor):
    assert position(result_of(duty, torque=duty["torque"] * factor)) >= position(result_of(duty))


_HARSHER = {
    "torque": 1,
    "peak_torque": None,
    "radial_offset": 0.02,
    "axial_offset": 0.02,
    "angular_offset": 0.02,
    "starts": 30,
    "hours": 1,
}


@seeded(600)
@given(duties, st.sampled_from(list(_HARSHER)), spread(1, 8), st.sampled_from([None, 1.5, 2.5]), st.integers(0, 3))
def test_a_harsher_duty_never_makes_a_size_ok(duty, field, factor, peak, above):
    # Sizes around the smallest that fits are where a verdict can turn.
    duty = {name: value for name, value in duty.items() if name not in ("sae", "brake_diameter", "vibratory_torque")}
    if peak or field == "peak_torque":
        duty["peak_torque"] = duty["torque"] * (peak or 1)
    duty.setdefault(field, _HARSHER[field])
    sizes = SIZES[duty["series"]]
    duty["size"] = sizes[max(0, min(position(result_of(duty)) + above - 1, len(sizes) - 1))]
    harsher = duty | {field: min(duty[field] * factor, 24 if field == "hours" else math.inf)}
    if "peak_torque" in harsher:
        harsher["peak_torque"] = max(harsher["peak_torque"], harsher["torque"])
    assert result_of(harsher).verdict != "ok" or result_of(duty).verdict == "ok"


@seeded(200)
@given(everyday_duties)
def test_a_recommended_size_takes_the_shaft_and_the_hours_that_it_assumed(duty):
    found = calc.select(**duty).recommended
    if found:
        result = result_of(duty | found.assumed, series=found.series, size=found.size)
        assert (result.verdict, result.designation) == (found.verdict, found.designation)
        assert "shaft1" not in found.assumed or objections(result).get("shaft1") != "fail"
        assert 2 <= len(found.reasons) <= 3


@seeded(500)
@given(any_duties)
def test_a_chosen_size_fails_no_check_and_ok_leaves_no_doubt(duty):
    result = result_of(duty)
    found = set(objections(result).values())
    if result.size is None:
        assert result.verdict != "ok"
        assert ("fail" in found) == (result.verdict == "none")
    else:
        assert (result.verdict, found) in [("ok", set()), ("consult", {"consult"})]
        assert all(check.utilisation <= 1 + 1e-9 for check in result.checks if check.status == "pass" and check.utilisation)


@seeded(150)
@given(any_duties)
def test_the_search_with_its_short_cuts_agrees_with_judging_every_size(duty):
    result = result_of(duty)
    judged = (result_of(duty, size=size) for size in SIZES[duty["series"]])
    first = next((each for each in judged if "fail" not in objections(each).values()), None)
    expected = (first.verdict, first.size, first.element) if first else ("none", None, None)
    assert (result.verdict, result.size, result.element) == expected


def _anything():
    words = st.sampled_from(["engine", "G", "SBL 90", "3:40%", "1.480", "7/8 in", "1e999", "nan", "-0", "oil", "vertical", ""])
    plain = st.one_of(st.none(), st.booleans(), st.integers(), st.floats(), st.text(max_size=12), st.binary(max_size=3), words)
    return st.one_of(plain, st.decimals(), st.fractions(), st.complex_numbers(), st.lists(plain, max_size=2), st.just(10**400))


@seeded(600)
@given(
    duties, st.dictionaries(st.sampled_from([*FIELDS, "language", "catalogs", "unknown"]), _anything(), min_size=1, max_size=3)
)
def test_bad_input_raises_only_input_error(duty, damage):
    try:
        answer = calc.select(**duty | damage).to_dict()["results"]
    except calc.InputError as error:
        answer = error.fields
    assert answer
    assert json.dumps(answer, allow_nan=False)


_RANGE_ENDS = {
    name: st.sampled_from([field.range.low, field.range.high])
    for name, field in FIELDS.items()
    if field.range and not field.choices
}


@seeded(500)
@given(any_duties, st.lists(st.sampled_from(list(_RANGE_ENDS)), max_size=4), st.data())
def test_the_ends_of_every_range_give_finite_numbers_or_a_refusal(duty, names, data):
    duty = duty | {name: data.draw(_RANGE_ENDS[name]) for name in names}
    if data.draw(st.booleans()):
        duty["size"] = data.draw(st.sampled_from(SIZES[duty["series"]]))
    try:
        answer = calc.select(**duty).to_dict()["results"]
    except calc.InputError as error:
        answer = error.fields
    assert answer
    assert json.dumps(answer, allow_nan=False)


def test_every_size_of_every_series_can_be_judged():
    duty = {"torque": 1, "speed": 100, "application": "mills/ball-mills", "radial_offset": 0.01, "inertia1": 1, "inertia2": 1}
    judged = [result_of(duty, series=series, size=size) for series in SERIES for size in SIZES[series]]
    assert len({(result.series, result.designation) for result in judged if result.data["rating"] > 0}) == 619
