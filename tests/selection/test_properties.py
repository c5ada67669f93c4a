"""What holds for every duty."""

import csv
import json
import math

from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.fields import FIELDS
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.recommendation.preferences import mass_of
from calc.selection.catalogs import built_in
from calc.selection.comparison import Comparison
from tests.strategies import SERIES, any_duties, duties, everyday_duties, spread
from tests.support import LIKELY, coupling, objections, result_of, seeded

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


@seeded(120)
@given(everyday_duties, st.sampled_from(["key", "two_keys"]))
def test_a_series_gives_the_same_answer_in_the_finder_alone_and_by_its_size(duty, joint):
    duty = duty | {"joint": joint, "brake_type": "drum" if "brake_diameter" in duty else None}
    finder = calc.select(**duty)
    for result in finder.results[:3]:
        assert result_of(LIKELY | duty, series=result.series) == result
    if found := finder.recommended:
        named = result_of(LIKELY | duty, series=found.series, size=found.size)
        assert (named.verdict, named.order) == (found.verdict, found.order)
        assert (found.series, found.size, found.order) in [(each.series, each.size, each.order) for each in finder.results]


@seeded(12)
@given(st.lists(everyday_duties, min_size=10, max_size=10))
def test_a_row_of_a_list_gives_the_finders_answer(tmp_path_factory, drives):
    path, fields = tmp_path_factory.mktemp("list") / "drives.csv", sorted({name for duty in drives for name in duty})
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, fields)
        writer.writeheader()
        writer.writerows(drives)

    def answers(selection):
        return [(each["series"], each["size"], each["verdict"], each["order"]) for each in selection["results"]]

    rows = coupling("batch", path, "--json").json["rows"]
    assert list(map(answers, rows)) == [answers(calc.select(**duty).to_dict()) for duty in drives]


_MILD = {"hours": 1, "starts": 5, "temperature": 20, "radial_offset": 0.02, "angular_offset": 0.01}


@seeded(400)
@given(everyday_duties, st.sampled_from(["power", *_MILD]), spread(1, 4), st.integers(0, 2), st.integers(-1, 1))
def test_under_the_defaults_a_harsher_duty_never_makes_a_size_ok(duty, field, factor, rank, above):
    # The shaft stays: a stronger motor's would be thicker, which is no harder on its key.
    duty = LIKELY | _MILD | {"shaft1": calc.select(**duty).assumed.get("shaft1")} | duty
    harsher = duty | {field: min(duty[field] * factor, 24 if field == "hours" else math.inf)}
    found = calc.select(**harsher).results[rank:][:1]
    if found and found[0].size and (duty["shaft1"] or field != "power"):
        sizes = SIZES[found[0].series]
        named = {"series": found[0].series, "size": sizes[max(0, min(position(found[0]) + above, len(sizes) - 1))]}
        assert result_of(harsher | named).verdict != "ok" or result_of(duty | named).verdict == "ok"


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
    judged = [result_of(duty, hours=24, series=series, size=size) for series in SERIES for size in SIZES[series]]
    assert len({(result.series, result.designation) for result in judged if result.data["rating"] > 0}) == 619


@seeded(150)
@given(everyday_duties)
def test_no_size_is_lighter_than_the_bound_by_which_its_series_is_passed_over(duty):
    typed = {name: Typed(value, "link") for name, value in duty.items()}
    for outcome in Comparison(DutyReader(typed, built_in()).duty).outcomes:
        assert not outcome.is_usable or outcome.may_weigh_less_than(mass_of(outcome) * (1 + 1e-12))
