"""Reading a mass-elastic table."""

import openpyxl
import pytest

import calc
from tests.support import coupling, flags, mentions, problems_of, result_of

TRAIN = """mass,inertia [kg m²],stiffness [MNm/rad],reduction,excitation
engine,3.2,coupling,,engine
gear input,0.12,1.3,,
pinion,0.03,,,
wheel,3.4,4.1,5.05,
propeller,25,,5.05,4:6%"""
DUTY = {"series": "itok-f2k", "size": "6500", "element": "NN", "power": 400, "speed": 1800, "cylinders": 6, "displacement": 13}
GERMAN = """Massen-Feder-System
Masse\tTrägheitsmoment [kgm²]\tNachgiebigkeit [µrad/Nm]\tÜbersetzung\tErregung\tBemerkung
engine\t3,2\tKupplung\t\tMotor\tmit Schwungrad
gear input\t0,12\t0,76923077
pinion\t0,03\tstarr
wheel\t3,4\t0,24390244\t5,05
propeller\t25\t\t5,05\t4:6%
"""


def frequencies(train):
    return result_of(DUTY, train=train).vibration["natural_frequencies"]


def test_a_spreadsheets_paste_reads_the_same_and_travels_as_plain_text():
    assert frequencies(GERMAN) == pytest.approx(frequencies(TRAIN))
    duty = calc.select(**DUTY, train=GERMAN).duty
    assert duty["driver"] == "engine"
    assert calc.select(**duty, language="de").duty == duty


def test_the_command_line_takes_a_text_file_or_a_workbook(tmp_path):
    (tmp_path / "train.txt").write_text(GERMAN, encoding="utf-16")
    book = openpyxl.Workbook()
    for line in TRAIN.splitlines():
        book.active.append([float(cell) if cell[:1].isdigit() and ":" not in cell else cell for cell in line.split(",")])
    book.save(tmp_path / "train.xlsx")
    for name in ("train.txt", "train.xlsx"):
        (result,) = coupling("select", *flags(DUTY), "--train", tmp_path / name, "--json").json["results"]
        assert result["vibration"]["natural_frequencies"] == pytest.approx(frequencies(TRAIN))
    assert "missing.csv" in coupling("select", *flags(DUTY), "--train", tmp_path / "missing.csv").err


@pytest.mark.parametrize(
    ("train", "words"),
    [
        ("mass,inertia,stiffness,to\na,1,coupling,x\nb,1,,", ["Row 2, column “to”", "“x”"]),
        ("mass,inertia,stiffness,to\na,1,coupling,\nb,1,5000,a\nc,1,,", ["Row 3, column “to”", "loop"]),
        (TRAIN.replace("coupling", "2"), ["column “stiffness [MNm/rad]”", "no row says"]),
        (TRAIN.replace("1.3", "coupling"), ["Row 3", "Row 2 has the coupling"]),
        (TRAIN.replace("0.03,", "0.03,9"), ["Row 4, column “stiffness", "another reduction"]),
        (TRAIN.replace("25", "0"), ["Row 6, column “inertia", "rigidly"]),
        (TRAIN.replace("3.2", "-3"), ["Row 2, column “inertia"]),
        (TRAIN.replace("25,", "25,3"), ["Row 6", "last row"]),
        (TRAIN.replace("reduction", "reducton"), ["Row 1, column “reducton”"]),
        (TRAIN.replace("3.2", "3,2"), ["Row 2", "decimal comma"]),
        (TRAIN.replace("4:6%", "engine"), ["Row 6, column “excitation”"]),
        (TRAIN.replace("4:6%", "4"), ["Row 6, column “excitation”"]),
        ("inertia,stiffness\n1,coupling\n" + "1,1000\n" * 59 + "1,", ["2 to 60"]),
        ("3.2 and 9", ["No row of headings"]),
    ],
)
def test_a_fault_is_named_with_its_place(train, words):
    assert mentions([problems_of(DUTY, train=train)["train"]], *words)


def test_sixty_masses_are_solved():
    assert len(frequencies("inertia,stiffness\n3,coupling\n" + "0.1,1e6\n" * 58 + "1,")) == 59


def test_a_train_takes_the_place_of_the_inertias():
    assert problems_of(DUTY, train=TRAIN, inertia1=3).keys() == {"inertia1"}


def test_a_row_of_totals_is_no_mass():
    assert frequencies(f"{TRAIN}\nTotal,31.75,,,") == frequencies(TRAIN)


def test_a_number_that_is_read_as_thousands_is_pointed_out():
    assert mentions(calc.select(**DUTY, train=GERMAN.replace("3,4", "3.400")).warnings, "Row 6", "3400", "3.4")
