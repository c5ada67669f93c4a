"""A marking is understood whole, or refused."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.words.markings import read_marking
from calc.language.errors import RefusalError
from tests.support import problems_of, result_of, seeded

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
MOTOR = {"power": 55, "speed": 1480, "application": "belt conveyor", "shaft1": 65, "shaft2": 60}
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


MINING = (
    "Ex db I Mb | EX DB I MB | ex db i mb | ExdI | EEx d I | Ex db Mb | Ex ia I Ma | I M2 | M1 | Group I | Schlagwetterschutz"
)


@pytest.mark.parametrize("text", [*MINING.split(" | "), "Ex db I/IIB T4", "II 2G Ex h IIB T4 Gb, I M2 Ex h I Mb"])
def test_a_marking_for_mines_is_never_taken_for_a_surface_one(text):
    assert "mines" in problems_of(MOTOR, atex_category=text)["atex_category"]


@pytest.mark.parametrize(
    "words",
    [
        {"driver": "motor Ex db I Mb"},
        {"application": "belt conveyor, ATEX I M2"},
        {"driver": "schlagwettergeschützter Motor"},
        {"application": "Förderband, Schlagwetter", "atex_category": "Zone 1 IIB T3"},
    ],
)
def test_nor_is_one_among_other_words(words):
    try:
        results = calc.select(**MOTOR | words, joint="two_keys").results
    except calc.InputError:
        results = []
    assert "ok" not in {result.verdict for result in results}


@pytest.mark.parametrize(
    "text",
    [
        "Ex pxb IIB T4 Gb, IP 56",
        "Ex db mb IIB T4",
        "EX DB MB IIB T4 GB",
        "ATEX Zone 1, gas group IIB, temperature class T4",
        "Zone 1, Explosionsgruppe IIB, Temperaturklasse T4",
        "CE 0102 <Ex> II 2G Ex db eb IIB T4 Gb IP55/56 acc. to 2014/34/EU",
    ],
)
def test_other_kinds_of_protection_and_filling_words(text):
    assert read_marking(text).values == {"atex_category": "2G", "atex_group": "IIB", "atex_class": "T4"}


@pytest.mark.parametrize(
    ("zone", "expected"),
    [("Zone 2", ["3G", "IIC", "T4"]), ("Zone 2 IIA", ["3G", "IIA", "T4"]), ("Zone 22", ["3D", None, None]), ("safe", [None] * 3)],
)
def test_a_motors_marking_supplies_what_a_gas_zone_leaves_out(zone, expected):
    duty = calc.select(**MOTOR, driver="motor Ex db IIC T4 Gb", atex_category=zone).duty
    assert [duty.get(name) for name in ("atex_category", "atex_group", "atex_class")] == expected


def test_an_american_classification_is_never_ok_on_an_atex_marking():
    results = calc.select(**MOTOR, atex_category="Class I Div 2 Group D T3", joint="two_keys").results
    assert "ok" not in {result.verdict for result in results}


def test_firedamp_in_a_mail_stays_open_beside_a_surface_zone():
    (drive,) = calc.read("55 kW 1480 rpm belt conveyor\nzone 1 IIB T3\nfiredamp is present").to_dict()["drives"]
    assert [piece["field"] for piece in drive["open"]] == ["atex_category"]
