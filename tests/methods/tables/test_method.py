"""The rules of the method `tables`, on the invented jaw coupling and on extracts of John Crane's TSK and Renold's Spiderflex."""

import math
import pickle

import pytest

import calc
from tests.own_catalogues import JAW, OWN, SPIDER, TSK, changed, loaded
from tests.support import assert_judged, assert_no_factor, check_of, label, mentions, problems_of, result_of

TOML = "catalog.toml"
LBF_IN = 0.112984829


@pytest.fixture(scope="module")
def own():
    """As the browser gets them."""
    return {"catalogs": pickle.loads(pickle.dumps(calc.load_catalogs(OWN)))}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"hours": 15.99}, 1),
        ({"hours": 16}, 1.25),
        ({"temperature": 40.01}, 1.2),
        ({"temperature": 50, "inch_jaw_element": "PU"}, 1.5),
        ({"driver": "engine", "cylinders": 4, "inch_jaw_load": "medium", "temperature": 70}, (1.5 + 0.5) * 1.2),
        ({"service_factor": 1.1, "inch_jaw_load": "heavy"}, 2.5),
        ({"service_factor": 3, "inch_jaw_load": "heavy"}, 3),
        ({"inch_jaw_load": None, "inch_jaw_machine": "Belt conveyor", "application": "cranes/hoists"}, 1.5),
        ({"inch_jaw_load": None, "application": "mills/ball-mills", "load_class": "M"}, 1.5),
    ],
    ids=label,
)
def test_factor(own, changes, factor):
    assert result_of(JAW | own | changes).required_torque == pytest.approx(20 * factor)


@pytest.mark.parametrize(
    "changes",
    [
        {"driver": "hydraulic_motor"},
        {"driver": "engine", "cylinders": 3},
        {"temperature": 101},
        {"temperature": 80, "inch_jaw_element": "PU"},
        {"radial_offset": 0.1, "max_speed": 3601},
    ],
    ids=label,
)
def test_no_factor(own, changes):
    assert_no_factor(result_of(JAW | own | changes))


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"hours": None, "inch_jaw_load": None}, ["inch_jaw_load", "hours"]),
        ({"hours": None, "driver": "hydraulic_motor"}, ["hours"]),
        ({"driver": "engine"}, ["cylinders"]),
        ({"inch_jaw_load": None, "load_class": "E"}, ["inch_jaw_load"]),
    ],
    ids=label,
)
def test_missing(own, changes, missing):
    result = result_of(JAW | own | changes)
    assert (result.verdict, result.missing) == ("incomplete", missing)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"max_speed": 5000}, {}),  # no offset, so no factor for it is needed
        ({"max_speed": 5001}, {"speed": "fail"}),
        ({"max_speed": 3601, "inch_jaw_element": "PU"}, {"speed": "fail"}),
        ({"size": "10", "inch_jaw_element": "PU"}, {"variant": "fail"}),
        ({"peak_torque": 2400 * LBF_IN, "short_circuit_torque": 3600 * LBF_IN}, {}),
        ({"peak_torque": 2001 * LBF_IN, "temperature": 50}, {"peak_torque": "fail"}),
        ({"short_circuit_torque": 3601 * LBF_IN}, {"short_circuit_torque": "fail"}),
        ({"vibratory_torque": 251 * LBF_IN, "temperature": 50}, {"vibratory_torque": "fail"}),
        ({"shaft1": 15.8, "shaft2": 41.3}, {"shaft1": "fail", "shaft2": "fail"}),
        ({"radial_offset": 0.508}, {}),
        ({"radial_offset": 0.255, "max_speed": 1801}, {"radial_offset": "fail"}),
        ({"axial_offset": 1.2}, {"axial_offset": "fail"}),
        ({"radial_offset": 0.254, "angular_offset": 0.5}, {}),
        ({"radial_offset": 0.254, "angular_offset": 0.51}, {"offset_sum": "consult"}),
        ({"min_temperature": -41}, {"temperature": "fail"}),
        ({"temperature": -30, "inch_jaw_element": "PU"}, {}),  # the option stands in for the empty cell
        ({"temperature": -31, "inch_jaw_element": "PU"}, {"temperature": "fail"}),
        ({"shaft_gap": 22.225}, {}),
        ({"shaft_gap": 28.6}, {"shaft_gap": "fail"}),
        ({"size": "10", "shaft_gap": 20.05}, {}),  # 3 1/2 − 2 · 1 3/8 in, and 1 mm
        ({"size": "10", "shaft_gap": 20.1}, {"shaft_gap": "consult"}),
        ({"orientation": "vertical"}, {"orientation": "consult"}),
        ({"atex_category": "2G"}, {"atex": "fail"}),
    ],
    ids=label,
)
def test_rule_of_the_jaw_coupling(own, changes, expected):
    assert_judged(JAW | own | {"size": "15"} | changes, expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"shaft1": 66, "tsk_hub1": "standard"}, {"shaft1": "fail"}),
        ({"shaft2": 91}, {"shaft2": "fail"}),
        ({"shaft_gap": 98}, {"shaft_gap": "fail"}),
        ({"shaft_gap": 100}, {"shaft_gap": "consult"}),
        ({"spacer_length": 140}, {"spacer_length": "consult"}),
        ({"radial_offset": 0.1, "vibratory_torque": 5}, {"radial_offset": "consult", "vibratory_torque": "consult"}),
        ({"min_temperature": -21}, {"temperature": "consult"}),
        ({"driver": "engine"}, {"engine": "consult"}),
    ],
    ids=label,
)
def test_rule_of_the_spacer_coupling(own, changes, expected):
    assert_judged(TSK | own | {"size": "0075"} | changes, expected)


def test_a_load_without_a_check_is_for_the_maker(own):
    assert_judged(SPIDER | own | {"size": "130", "short_circuit_torque": 60}, {"peak_torque": "consult"})


def test_the_result_holds_the_inputs_as_used_and_says_where_they_came_from(own):
    result = result_of(JAW | own, inch_jaw_load=None, application="cranes/hoists")
    assert result.inputs == {"inch_jaw_machine": "hoist", "inch_jaw_load": "heavy", "inch_jaw_element": "NBR"}
    for parts in (("Spider: Nitrile rubber",), ("Load: Heavy", "Driven machines"), ("Driven machine: Hoist", "Hoists")):
        assert mentions(result.assumptions, *parts)
    assert result_of(TSK | own, shaft1=70).inputs == {"tsk_hub1": "large", "tsk_hub2": "standard"}


def test_a_default_that_only_rules_out_a_row_is_an_assumption_too(tmp_path):
    result = result_of(SPIDER | loaded(tmp_path, "spiderflex", ("start-factors.csv", "30;1,2\n60;1,3\n", "")), starts=None)
    assert result.required_torque == 75
    assert mentions(result.assumptions, "Starts", "30")


def test_a_choice_against_the_catalogues_list_is_noted(own):
    assert mentions(result_of(JAW | own, inch_jaw_machine="hoist").notes, "your choice counts", "Heavy")


def test_the_working_has_the_makers_formula(own):
    assert check_of(result_of(JAW | own), "torque").formula.startswith(
        "T_req = T · (S_A + S_e + S_h) · S_t = 20 · (1 + 0 + 0) · 1"
    )


def test_an_unknown_choice_is_bad_input_and_other_families_ignore_a_known_one(own):
    assert list(problems_of(JAW | own, inch_jaw_load="brutal")) == ["inch_jaw_load"]
    assert result_of(TSK | own, inch_jaw_load="heavy").required_torque == pytest.approx(9550 * 150 / 2960)


def test_a_footnote_goes_with_the_cell(own, tmp_path):
    assert mentions(result_of(JAW | own, shaft1=47).notes, "shallow keyway")
    assert not mentions(result_of(JAW | own, shaft1=30).notes, "shallow keyway")
    marks = (TOML, 'title = "Application factor"', 'title = "Application factor"\nmarks = { "1)" = "Not for reversing." }')
    duty = JAW | loaded(tmp_path, "inch-jaw", marks, ("load-factors.csv", "1.5", "1.5 1)"))
    assert mentions(result_of(duty, inch_jaw_load="medium").notes, "Not for reversing.")
    assert not mentions(result_of(duty).notes, "Not for reversing.")


def test_the_cold_end_of_a_range_has_its_factor_too(tmp_path):
    duty = JAW | loaded(tmp_path, "inch-jaw", ("temperature-factors.csv", "104,", "<-22,consult,consult\n<32,1.3,1.3\n104,"))
    assert result_of(duty, min_temperature=-5).required_torque == pytest.approx(26)
    assert_no_factor(result_of(duty, min_temperature=-35))


def test_a_typed_factor_stays_the_least_where_the_tables_lower_it(tmp_path):
    duty = SPIDER | loaded(tmp_path, "spiderflex", (TOML, '["f_D", "f_S"]', '["f_D", "f_S", "service_factor"]'))
    assert [result_of(duty, service_factor=2, hours=hours).required_torque for hours in (3, 24)] == [100, 125]


def test_numbers_in_a_check_and_a_limit_of_another_name(tmp_path):
    check = (TOML, '["service_factor"]\nlimit = "T_KN"', '[["service_factor", 0.5], 2]\nlimit = "M_n"\nlimit_factors = [0.8]')
    result = result_of(TSK | loaded(tmp_path, "tsk", check, ("sizes.csv", "T_KN", "M_n")), power=50)
    assert (result.required_torque, result.size) == (pytest.approx(9550 * 50 / 2960 * 3), "0075")
    assert check_of(result, "torque").limit == pytest.approx(75 * 9.55 * 0.8)


def test_where_the_hubs_differ_in_a_limit_the_lower_counts(tmp_path):
    rows = [f"{size},{hub}" for size in ("0013", "0033", "0075", "0135") for hub in ("standard,65,9000", "large,90,5000")]
    hubs = ("hubs.csv", "", "\n".join(["size,hub,bore_max [mm],n_max [rpm]", *rows]))
    duty = TSK | loaded(tmp_path, "tsk", hubs, ("sizes.csv", "n_max [rpm],25500,20000,16500,14400\n", "")) | {"size": "0075"}
    assert_judged(duty | {"max_speed": 6000, "shaft2": 65}, {})
    assert_judged(duty | {"max_speed": 6000, "shaft2": 66}, {"speed": "fail"})


def test_a_hub_that_a_size_lacks(tmp_path):
    duty = TSK | loaded(tmp_path, "tsk", ("hubs.csv", "0075,standard,65\n", ""))
    assert result_of(duty).designation == "TSK 0075 large/large"
    assert result_of(duty, tsk_hub1="standard").size == "0135"


def test_a_gap_is_named_as_printed(tmp_path):
    duty = JAW | loaded(tmp_path, "inch-jaw", (TOML, '"-{element}"', '"-{gap}"'), ("dimensions.csv", "gap_max", "gap_1"))
    assert [result_of(duty, shaft_gap=gap).designation for gap in (19, 25)] == ["J10-0.75", "J10"]
    assert result_of(duty, shaft_gap=28, size="15").designation == "J15-1 1/8"


def test_a_key_is_screened_for_grey_iron_unless_the_hubs_are_steel(own, tmp_path):
    steel = loaded(tmp_path, "tsk", (TOML, "[inputs.hub]", "[options]\nsteel_hubs = true\n[inputs.hub]"))
    limits = [check_of(result_of(TSK | catalogs, shaft1=60), "key_shaft1").limit for catalogs in (own, steel)]
    assert limits == [200, 270]


def test_the_vibration_check_uses_the_makers_checks(tmp_path):
    data = ("spiders.csv", "", "element,J [kg m²],C_T [Nm/rad],psi\nNBR,0.001,2000,0.8\nPU,0.001,4000,0.8")
    duty = JAW | loaded(tmp_path, "inch-jaw", data) | {"size": "15", "inertia1": 0.1, "inertia2": 0.1, "temperature": 50}
    result = result_of(duty, excitation="2:5", start_torque=50)
    assert check_of(result, "vibration").limit == pytest.approx(300 * LBF_IN)
    assert check_of(result, "shock").limit == pytest.approx(2400 * LBF_IN)
    assert result_of(duty).vibration["natural_frequencies"] == pytest.approx([(2000 * 2 / 0.1005) ** 0.5 / (2 * math.pi)])


def test_an_own_series_is_recommended(tmp_path):
    folder = changed(tmp_path, "spiderflex", ("sizes.csv", "[mm]\n90;80;1500;42", "[mm];mass [kg]\n90;80;1500;42;3"))
    duty = {"power": 5.5, "speed": 1450, "application": "conveyors/apron-conveyors", "hours": 8}
    selection = calc.select(**duty, catalogs=calc.load_catalogs(folder, only="spiderflex,renk")).to_dict()
    assert (selection["recommended"]["series"], selection["recommended"]["kind"]) == ("spiderflex-rsc", "flexible")


def test_each_side_has_its_own_hubs_key_and_a_bush_is_ordered_as_one(tmp_path):
    hubs = "hubs.csv", "", "size,hub,bore_max [mm],hub_length [mm]\n0135,standard,80,50\n0135,large,102,45\n"
    bushed = loaded(tmp_path, "tsk", hubs, (TOML, "per_side = true", 'per_side = true\nbushed = ["large"]'))
    duty = TSK | bushed | {"power": None, "torque": 300, "shaft1": 40, "shaft2": 40, "tsk_hub2": "large"}
    result = result_of(duty)
    # A 12 × 8 key bears on 3 mm: over the hub's 50 mm less its round ends, and over the bush's whole 45 mm.
    pressures = [check_of(result, f"key_shaft{side}").demand for side in (1, 2)]
    assert pressures == pytest.approx([2000 * 450 / (40 * 3 * 38), 2000 * 450 / (40 * 3 * 45)])
    assert "hub 1 Ø40 H7, keyway 12 JS9 to DIN 6885-1; hub 2 with taper bush for Ø40" in result.order
    assert "hub 2 without its taper bush" in result_of(duty, shaft2=None).order
    # 222 N/mm² would pass with two keys, which a bush cannot have.
    overloaded = result_of(duty, torque=400)
    assert (overloaded.verdict, check_of(overloaded, "key_shaft2").status) == ("consult", "consult")
