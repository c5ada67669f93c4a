"""The many ways in which format 2 lets a table be written."""

import csv
import datetime
import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

import calc
from calc.catalog.reading.row_order import faults_of
from calc.catalog.rules import KeyCondition
from tests.own_catalogues import JAW, SPIDER, TSK, changed, loaded
from tests.support import check_of, coupling, mentions, result_of, seeded

TOML = "catalog.toml"


@pytest.mark.parametrize(
    ("unit", "torque"), [("kW/rpm", 9550), ("kW/100rpm", 95.5), ("kW/1000rpm", 9.55), ("hp/100rpm", 95.5 * 0.7457)]
)
def test_a_rating_per_speed(tmp_path, unit, torque):
    result = result_of(TSK | loaded(tmp_path, "tsk", ("sizes.csv", "kW/1000rpm", unit)), size="0013")
    assert check_of(result, "torque").limit == pytest.approx(13 * torque)


@pytest.mark.parametrize("cell", ["1 3/8", "1-3/8", "1⅜", "1.375", "1 3/8 *", "1.375E0"])
def test_inches(tmp_path, cell):
    result = result_of(JAW | loaded(tmp_path, "inch-jaw", ("dimensions.csv", "1 3/8", cell)))
    assert result.data["largest_bore"] == pytest.approx(34.925)


@pytest.mark.parametrize(
    ("across", "table"),
    [
        ("starts", "driver;<2;30;\n;1,0;1,2;1,5"),
        ("starts", "<2;30;-\n1,0;1,2;1,5"),
        ("starts [1/h]", "label;1;30 [1/h];600\nAny drive;1,0;1,2;1,5"),
    ],
)
def test_numbers_along_the_top(tmp_path, across, table):
    changes = (TOML, 'number = "3"', f'across = "{across}"'), ("start-factors.csv", "", table)
    duty = SPIDER | loaded(tmp_path, "spiderflex", *changes)
    assert [result_of(duty, starts=starts).required_torque for starts in (1, 30, 31)] == [50, 60, 75]


def test_a_narrow_table_with_decimal_commas(tmp_path):
    duty = SPIDER | loaded(tmp_path, "spiderflex", ("start-factors.csv", "", "f_D;f_S\n0,9;1,1\n1,5;1,2\n2,5;1,3\n"))
    assert result_of(duty).required_torque == pytest.approx(60)


def test_a_factor_keeps_the_case_of_its_name(tmp_path):
    changes = (TOML, "f_S =", "S_Z ="), (TOML, '"f_S"', '"S_Z"'), ("start-factors.csv", "f_S", "S_Z")
    assert result_of(SPIDER | loaded(tmp_path, "spiderflex", *changes), starts=60).required_torque == 65


def test_variants_may_be_listed_one_after_another(tmp_path):
    rows = "15,NBR,1200,300,5000\n20,NBR,2500,625,4200\n10,PU,900,200,3600\n15,PU,2000,400,3600"
    duty = JAW | loaded(
        tmp_path, "inch-jaw", ("ratings.csv", "", f"size,element,T_KN [lbf·in],T_KW [lbf·in],n_max [rpm]\n{rows}")
    )
    assert [result_of(duty, inch_jaw_element=element).size for element in ("NBR", "PU")] == ["15", "10"]


def test_a_table_of_variants_may_list_the_choices_in_two_languages(tmp_path):
    spiders = ("spiders.csv", "", "element,label_en,label_de,t_max [°C]\nNBR,Rubber,Gummi,100\nPU,Plastic,Kunststoff,70")
    duty = JAW | loaded(tmp_path, "inch-jaw", spiders, (TOML, '{ NBR = "Nitrile rubber", PU = "Polyurethane" }', '"spiders"'))
    assert result_of(duty, inch_jaw_element="Kunststoff").designation == "J15-PU"


def test_a_size_that_no_variant_rates_is_left_out(tmp_path):
    order = (TOML, '"ratings", "dimensions"', '"dimensions", "ratings"')
    assert result_of(JAW | loaded(tmp_path, "inch-jaw", order, ("ratings.csv", "10,NBR,500,125,7000\n", ""))).size == "15"


def test_a_load_class_along_the_top_is_no_factor_of_that_name(tmp_path):
    changes = [(TOML, "f_D =", "S ="), (TOML, '"f_D"', '"S"'), (TOML, 'number = "3"', 'across = "load_class"')]
    duty = SPIDER | loaded(tmp_path, "spiderflex", *changes, ("start-factors.csv", "", "G M;S\n1;2"))
    assert [result_of(duty, load_class=name).required_torque for name in "MS"] == [50, 100]


def test_an_erratum_corrects_a_factor(tmp_path):
    erratum = '[[erratum]]\ncells = [["load-factors", "medium", "S_A", "1.75"]]\nuse = true\nevidence = "See the text."'
    result = result_of(JAW | loaded(tmp_path, "inch-jaw", ("errata.toml", "", erratum)), inch_jaw_load="medium")
    assert result.required_torque == 35
    assert mentions(result.notes, "printed 1.5, taken as 1.75")


def test_a_picture_becomes_a_data_address(tmp_path):
    changes = (TOML, "tables = [", 'picture = "a.svg"\ntables = ['), ("a.svg", "", "<svg />")
    assert loaded(tmp_path, "tsk", *changes)["catalogs"].series["tsk-spacer"].picture == "data:image/svg+xml;base64,PHN2ZyAvPg=="


def in_a_workbook(tmp_path, **cells):
    folder = changed(tmp_path, "spiderflex", (TOML, "[tables.sizes]", '[tables.sizes]\nworkbook = "data.xlsx"\nsheet = "Größen"'))
    book = Workbook()
    sheet = book.create_sheet("Größen")
    sheet.append(["Technical data"])
    header, *rows = csv.reader((folder / "sizes.csv").read_text("utf-8").splitlines(), delimiter=";")
    for row in (header, *(list(map(int, row)) for row in rows)):
        sheet.append(row)
    sheet["B3"].number_format = '0.0 "Nm"'
    for place, value in cells.items():
        sheet[place] = value
    book.save(folder / "data.xlsx")
    (folder / "sizes.csv").unlink()
    return folder


def test_a_table_may_be_a_sheet_of_a_workbook(tmp_path):
    result = result_of(SPIDER, catalogs=calc.load_catalogs(in_a_workbook(tmp_path, B3=80.5, D3="42,5")))
    assert (result.size, result.data["rating"], result.data["largest_bore"]) == ("90", 80.5, 42.5)


@pytest.mark.parametrize("value", ["1.600", datetime.date(2026, 8, 7), "=B3*2"])
def test_a_workbooks_fault_has_sheet_row_and_column(tmp_path, value):
    assert "data.xlsx, sheet “Größen”, row 4, column B (T_KN): " in coupling("check", in_a_workbook(tmp_path, B4=value)).err


WORDS = {"driver": "abc"}
DUTIES = [{"driver": driver, "hours": hours / 2} for driver, hours in itertools.product("abc", range(1, 9))]
ROWS = st.tuples(
    st.none() | st.builds(KeyCondition, st.just("driver"), st.just(""), st.frozensets(st.sampled_from("abc"), min_size=1)),
    st.none() | st.builds(KeyCondition, st.just("hours"), st.just(""), st.just(frozenset()), st.integers(1, 3), st.booleans()),
).map(lambda cells: list(filter(None, cells)))


@seeded(150)
@given(st.lists(ROWS, max_size=5))
def test_the_order_of_rows_is_judged_as_by_trying_every_duty(rows):
    matched = [{at for at, duty in enumerate(DUTIES) if all(cell.matches(duty[cell.key]) for cell in row)} for row in rows]
    expected = {}
    for index, own in enumerate(matched):
        for at, upper in enumerate(matched[:index]):
            if own <= upper:
                expected[index] = True
            elif own & upper and not upper <= own and not any(own & upper <= above for above in matched[:at]):
                expected.setdefault(index, False)
    assert {fault.row: fault.is_unreachable for fault in faults_of(rows, [False] * len(rows), WORDS)} == expected
