"""A marking is understood whole, or refused."""

from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.words.markings import read_marking
from calc.language.errors import RefusalError
from tests.support import result_of, seeded

# Each word with the least that it asks for.
WORDS = {
    "Zone 1": "2G",
    "Zone 2": "3G",
    "Zone 0": "1G",
    "Zone 21": "2D",
    "Zone 2/22": "3GD",
    "II 2G": "2G",
    "II 3D": "3D",
    "Gb": "2G",
    "Dc": "3D",
    "Ex tD A21": "2D",
    "IIA": "IIA",
    "IIB": "IIB",
    "IIB/C": "IIC",
    "IIA, B": "IIB",
    "IIB+H2": "IIC",
    "Group B": "IIC",
    "Groups C & D": "IIB",
    "hydrogen": "IIC",
    "IIIB": "IIIB",
    "IIIB/C": "IIIC",
    "T3": "T3",
    "T3/4": "T4",
    "T3C": "T4",
    "T135°C": "T4",
    "T80°C": "T6",
    "X": "",
    "IP65": "",
    "ATEX": "",
}
UNKNOWN = ["IID", "T7", "Zone 3", "M2", "methanol", "Q", "4G", "Group H", "Ta 60"]
SEPARATORS = st.sampled_from([" ", ", ", "; ", " / "])


def meets(values, asked):
    if asked[:1].isdigit():
        category = values.get("atex_category", "9")
        return category[0] <= asked[0] and set(asked[1:]) <= set(category)
    field = "atex_class" if asked.startswith("T") else "atex_dust_group" if asked.startswith("III") else "atex_group"
    return values.get(field, "") >= asked


def read_or_refused(text):
    try:
        return read_marking(text).values
    except RefusalError:
        return None


@seeded(600)
@given(st.lists(st.sampled_from(list(WORDS)), min_size=1, max_size=5), SEPARATORS)
def test_every_word_of_a_marking_counts(words, separator):
    values = read_or_refused(separator.join(words))
    assert values is None or [word for word in words if not meets(values, WORDS[word])] == []


@seeded(300)
@given(st.lists(st.sampled_from(list(WORDS)), max_size=4), st.sampled_from(UNKNOWN), st.integers(0, 4), SEPARATORS)
def test_a_word_that_is_not_understood_refuses_it_whole(words, unknown, place, separator):
    assert read_or_refused(separator.join([*words[:place], unknown, *words[place:]])) is None


def test_the_dust_group_and_the_surface_temperature_are_ordered():
    result = result_of(series="renk-lbk", power=55, speed=1480, k1=1.25, atex_category="II 2D Ex h IIIC T80°C Db")
    assert (result.verdict, result.next_step) == ("consult", "ask")
    assert "ATEX II 2D IIIC T80 °C, on request" in result.order


def test_a_dust_group_beside_a_gas_zone_is_not_ok():
    results = calc.select(power=55, speed=1480, k1=1.25, atex_category="2G", atex_dust_group="IIIC").results
    assert "ok" not in {result.verdict for result in results}
