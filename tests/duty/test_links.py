"""A duty in the address."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.links import write_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.language.errors import RefusalError
from tests.support import CASES, VIBRATION_CASES, seeded, typed_in

CATALOG = calc.load_catalogs()


def opened(fragment):
    return DutyReader(typed_in(fragment), CATALOG)


def reopened(duty, language):
    reader = DutyReader({name: Typed(value, language) for name, value in duty.items()}, CATALOG)
    assert not reader.problems
    return reader.duty.values, opened(write_link(reader.portable)).duty.values


def test_a_point_is_always_the_decimal_point():
    reader = opened("power=1.125&speed=1.480&excitation=1.125:2.500")
    assert reader.duty.values == {"power": 1.125, "speed": 1.48, "excitation": "1.125:2.5"}
    assert reader.duty.warnings == []


def test_a_value_marked_with_a_language_is_read_as_typed():
    assert opened("power.de=7,5&speed.de=1.480").duty.values == {"power": 7.5, "speed": 1480}


def test_a_link_written_by_hand():
    values = opened("load-class=g&power=2+MW&speed=980%20rpm&excitation=3:40%;6:10%&tag=&").duty.values
    assert values == {"load_class": "G", "power": 2000, "speed": 980, "excitation": "3:40%; 6:10%"}


def test_every_case_comes_back_from_its_link():
    for case in CASES + VIBRATION_CASES:
        before, after = reopened(case["duty"], "en")
        assert after == before


@pytest.mark.parametrize("language", ["en", "de"])
def test_typed_values_come_back_whatever_the_language(language):
    duty = {"power": "1,125", "speed": "1.480", "shaft1": '1 5/8"', "temperature": "−4 °F", "radial_offset": "±0,5"}
    duty |= {"excitation": "1,5:1.200; 3:40 %", "series": "SBL, reibo", "application": "Kugelmühlen", "sae": "SAE 11½"}
    before, after = reopened(duty, language)
    assert after == before


@seeded(200)
@given(st.text(st.characters(codec="utf-8", exclude_characters="\ufffd"), max_size=30) | st.just("a&b=c#d+e %41 100%"))
def test_any_tag_comes_back(tag):
    assert typed_in(write_link({"tag": tag, "power": "5"})) == {"tag": Typed(tag, "link"), "power": Typed("5", "link")}


@pytest.mark.parametrize(
    "fragment",
    ["power=160&spe", "power=160&power=16", "tag=M%C3", "tag=a%2", "tag=a%zz", "power.fr=5", "tag=" + "x" * 60_000],
    ids=lambda fragment: fragment[:20],
)
def test_a_damaged_link_is_refused(fragment):
    with pytest.raises(RefusalError, match="damaged_link"):
        typed_in(fragment)


def test_a_bad_field_in_a_link_is_named():
    assert list(opened("power=160&speed=980&temprature=80&hours=25").problems) == ["temprature", "hours"]
