"""What `coupling check` refuses in a folder of format 2, with file, line and column."""

import pytest

import calc
from tests.own_catalogues import OWN, changed
from tests.support import coupling, mentions

TOML = "catalog.toml"
JAW = [
    ("ratings.csv", "15,NBR,1200", '15,NBR,"1,200"', "3, column 3 (T_KN)", "other decimal mark"),
    ("ratings.csv", "15,NBR,1200", "15,NBR,1,200", "3, column 6", "without a heading"),
    ("ratings.csv", "1200,300,5000", "1,200,300,", "3, column 3", "more cells"),
    ("ratings.csv", "15,NBR,1200", "15,NBR,1 200", "3, column 3 (T_KN)", "grouped digits"),
    ("ratings.csv", "1200,300", "1200,1/2", "3, column 4 (T_KW)", "fraction"),
    ("ratings.csv", "1200,", "1200*,", "3, column 3 (T_KN)", "footnote mark"),
    ("ratings.csv", "1200,", ",", "3, column 3 (T_KN)", "must not be empty"),
    ("ratings.csv", "3600\n", "\n", "4, column 5 (n_max)", "must not be empty"),
    ("ratings.csv", "15,PU", "15,NBR", "4, column 1 (size)", "already in line 3"),
    ("ratings.csv", "15,PU", "15,EPDM", "4, column 2 (element)", "none of: NBR, PU"),
    ("ratings.csv", "20,PU,4000", "20,PU,1900", "6, column 3 (T_KN)", "falls with size"),
    ("ratings.csv", "T_KW [lbf·in]", "T_KW [in]", "1, column 4 (T_KW)", "wrong kind"),
    ("dimensions.csv", "1 3/8,", "13/8,", "2, column 3 (bore_max)", "no proper fraction"),
    ("dimensions.csv", "bore2_max", "bore_2max", "1, column 4 (bore_2max)", "No rule reads"),
    ("dimensions.csv", "1 7/8*", "1 7/8**†", "3, column 3 (bore_max)", "not a number"),
    ("spiders.csv", "PU,", "NBR,", "3, column 1 (element)", "line 2"),
    ("load-factors.csv", "medium", "light", "3, column 1 (load)", "never reached"),
    ("load-factors.csv", "medium", "middling", "3, column 1 (load)", "none of"),
    ("load-factors.csv", "1.5", "-1.5", "3, column 2 (S_A)", "0 or more"),
    ("load-factors.csv", "1.5", "1 1/2", "3, column 2 (S_A)", "fraction"),
    ("load-factors.csv", "load,", "S_e,", "1, column 1 (S_e)", "must stand earlier"),
    ("load-factors.csv", "S_A", "SA", "1, column S_A", "missing"),
    ("hour-adders.csv", "<16,0\n24,0.25", "24,0.25\n<16,0", "3, column 1 (hours)", "never reached"),
    ("hour-adders.csv", "hours [h]", "hour [h]", "1, column 1 (hour)", "Nothing reads"),
    ("hour-adders.csv", "hours [h]", "hours [mm]", "1, column 1 (hours)", "wrong kind"),
    ("hour-adders.csv", "<16", ">16", "2, column 1 (hours)", "leave the cell empty"),
    ("hour-adders.csv", "<16", "8-16", "2, column 1 (hours)", "upper end"),
    ("engine-adders.csv", "3,,consult", "3,,2", "4, column 3 (S_A)", "overlaps with line 3"),
    ("engine-adders.csv", "turbine", "windmill", "2, column 1 (driver)", "none of"),
    ("temperature-factors.csv", "1.2,", "0,", "3, column 2 (NBR)", "above 0"),
    ("temperature-factors.csv", ",PU", ",TPU", "1, column 3 (TPU)", "neither a key nor a value"),
    ("temperature-factors.csv", " [°F]", "", "1, column 1 (temperature)", "unit is missing"),
    ("offset-factors.csv", "0.5", "0", "3, column 2 (f_n)", "above 0"),
    ("applications.csv", "cranes/hoists", "cranes/hoist", "4, column 1 (application)", "cranes/hoists"),
    ("applications.csv", ",hoist", ",winch", "4, column 2 (machine)", "none of"),
    ("machines.csv", "hoist,", "big hoist,", "4, column 1 (machine)", "one word"),
    (TOML, 'decimal = "."\n', "", "1, column decimal", "missing"),
    (TOML, "format = 2", "format = 1", "2, column format", "needs format = 2"),
    (TOML, 'default = "NBR"', 'default = "SBR"', "25, column default", "none of"),
    (TOML, '["applications"]', '["uses"]', "15, column from", "none of"),
    (TOML, "[inputs.element]", "[inputs.power]", "22, column power", "taken"),
    (TOML, '"S_h"], "S_t"]', '"S_x"], "S_t"]', "39, column factors", "“S_x” is none of"),
    (TOML, ', "S_h"], "S_t"]', '], "S_t"]', "30, column S_h", "Nothing uses the factor"),
    (TOML, '"S_h"], "S_t"]', '["S_h"]], "S_t"]', "39, column factors", "must look like"),
    (TOML, "[2]", "[0]", "46, column limit_factors", "above 0"),
    (TOML, "[2]", "[-2]", "46, column limit_factors", "0 or more"),
    (TOML, 'limit = "dK_r"', 'limit = "dK_x"', "60, column limit", "“dK_x” is none of"),
    (TOML, '"short_circuit_torque"', '"peak_torque"', "49, column load", "already a check"),
    (TOML, '"short_circuit_torque"', '"speed"', "49, column load", "none of"),
    (TOML, '"torque"', '"axial_offset"', "37, column check", "is required"),
    (TOML, "{element}", "{spider}", "67, column designation", "“spider” is none of"),
    (TOML, "[factors]", '[inputs.colour]\ntitle = "C"\nchoices = { a = "A" }\n[factors]', "27, column colour", "Nothing uses"),
    (TOML, 'across = "element"', 'across = "grade"', "101, column across", "none of"),
    (TOML, 'summary = "', 'picture = "../x.png"\nsummary = "', "66, column picture", "inside"),
    (TOML, 'summary = "', 'picture = "ratings.csv"\nsummary = "', "66, column picture", "PNG"),
    (TOML, 'summary = "', 'design = "baroque"\nsummary = "', "66, column design", "none of"),
]
TSK = [
    ("sizes.csv", "100,100,-,-", "1,100,100,-,", "7, column 2", "more cells"),
    ("sizes.csv", ",790,", ",79O,", "3, column 3 (T_Kmax)", "not a number"),
    ("sizes.csv", "gap_2", "gap_1", "8, column 1 (gap_1)", "twice"),
    ("sizes.csv", "0033", "0013", "1, column 3 (size)", "already in column 2"),
    (TOML, "per_side = true", 'per_side = true\ndefault = "large"', "19, column default", "per side"),
]
SPIDERFLEX = [
    ("start-factors.csv", "1,2", "1.2", "3, column 2 (f_S)", "other decimal mark"),
    ("sizes.csv", "1500;60", "1.500;60", "4, column 3 (n_max)", "other decimal mark"),
    ("service-factors.csv", "engine;1;10;1,50;1,75;2,25\n", "", "8, column 3 (hours)", "overlaps with line 6"),
]


def assert_refused(folder, file, place, cause):
    with pytest.raises(calc.CatalogError) as caught:
        calc.load_catalogs(folder)
    assert mentions(str(caught.value).splitlines(), f"{folder / file}, line {place}: ", cause), str(caught.value)


@pytest.mark.parametrize(
    ("name", "fault"),
    [(name, fault) for name, faults in (("inch-jaw", JAW), ("tsk", TSK), ("spiderflex", SPIDERFLEX)) for fault in faults],
    ids=lambda value: value if isinstance(value, str) else value[2],
)
def test_fault(tmp_path, name, fault):
    assert_refused(changed(tmp_path, name, fault[:3]), fault[0], *fault[3:])


def test_a_peak_limit_needs_its_check_even_with_a_label(tmp_path):
    changes = (TOML, '[[check]]\nload = "peak_torque"\nlimit = "T_Kmax"', ""), (TOML, "[columns]", '[columns]\nT_Kmax = "Peak"')
    assert_refused(changed(tmp_path, "tsk", *changes), "sizes.csv", "3, column 1 (T_Kmax)", "No check has this limit")


def test_inputs_must_not_answer_each_other(tmp_path):
    folder = changed(tmp_path, "inch-jaw", ("applications.csv", "", "load,machine\nheavy,hoist"))
    assert_refused(folder, TOML, "15, column from", "need machine in order to answer it")


def test_a_field_that_is_taken(tmp_path):
    changes = (TOML, '"tsk"', '"shock"'), (TOML, "inputs.hub", "inputs.group"), (TOML, "per_side = true", "")
    assert_refused(changed(tmp_path, "tsk", *changes), TOML, "15, column group", "“shock_group” is taken")


def test_a_field_that_another_folder_has_taken(tmp_path):
    changes = [(TOML, '"spiderflex"', '"inch"'), (TOML, "inputs.load", "inputs.jaw_load"), (TOML, '"load"', '"jaw_load"')]
    folder = changed(tmp_path, "spiderflex", *changes, ("load-classes.csv", ";load", ";jaw_load"))
    with pytest.raises(calc.CatalogError, match="“inch_jaw_load” is taken"):
        calc.load_catalogs([OWN / "inch-jaw", folder])


def test_a_forgotten_table_is_a_warning(tmp_path):
    changes = (TOML, 'f_S = "start-factors"', ""), (TOML, ', "f_S"', "")
    run = coupling("check", changed(tmp_path, "spiderflex", *changes))
    assert run.status == 0
    assert mentions([run.err], "warning", "start-factors", "Nothing reads or shows")


@pytest.mark.parametrize(
    ("name", "change", "warning"),
    [
        ("inch-jaw", ("temperature-factors.csv", "1.2,", "0.12,"), "line 3, column 2 (NBR): This factor is far from"),
        ("spiderflex", ("service-factors.csv", "1,50", "15,0"), "This factor is far from"),
        ("inch-jaw", ("dimensions.csv", "15,5/8", "51,5/8"), "line 3, column 1 (size): “51” is no size of ratings.csv"),
        ("tsk", ("hubs.csv", "0033,large", "033,large"), "line 5, column 1 (size): “033” is no size of sizes.csv"),
    ],
)
def test_a_likely_typing_error_is_a_warning(tmp_path, name, change, warning):
    assert warning not in coupling("check", OWN / name).err
    assert mentions([coupling("check", changed(tmp_path, name, change)).err], "warning", warning)


def test_a_bore_cannot_be_wider_than_the_coupling(tmp_path):
    folder = changed(tmp_path, "tsk", ("sizes.csv", "A [mm],40,45,55,62", "D_A [mm],86,105,130,102"))
    assert_refused(folder, "hubs.csv", "9, column 3 (bore_max)", "does not fit into an outer diameter of 102")


def test_one_name_for_two_quantities(tmp_path):
    changes = ("ratings.csv", "T_KW [lbf·in]", "alpha [lbf·in]"), (TOML, 'limit = "T_KW"', 'limit = "T_KN"')
    assert_refused(changed(tmp_path, "inch-jaw", *changes), "dimensions.csv", "1, column 7 (alpha)", "another kind of unit")
