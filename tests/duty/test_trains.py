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


# Two masses of 2 and 3 kg m² before the coupling, with a shaft of 1.25 MNm/rad between them.
ROWS = "a;{};{}\nb;{};coupling\nc;{};"
PLAIN = "mass;inertia;stiffness\n" + ROWS.format(2, 1_250_000, 3, 4)
IN_MILLIONS = ROWS.format(2, 1.25, 3, 4)
LBF_IN = 0.45359237 * 9.80665 * 0.0254


@pytest.mark.parametrize(
    "train",
    [
        f"mass;inertia;stiffness\n;kg m²;MNm/rad\n{IN_MILLIONS}",
        f"Mass;Inertia;Stiffness\n;J;k\n-;[kgm2];[10^6 Nm/rad]\n{IN_MILLIONS}",
        f"Engine X, 12 kgm² flywheel\nInertias in kgm2 and stiffnesses in MNm/rad\nmass;inertia;stiffness\n{IN_MILLIONS}",
        f"mass;inertia;stiffness\n{IN_MILLIONS}\nNote: stiffness in 10^6 Nm/rad",
        f"Name;Inertia J in kg m²;Stiffness K x 10^-6 (Nm/rad)\n{IN_MILLIONS}",
        f"Name;J, kgm²;Steifigkeit cT [Nm/rad × 10⁶]\n{IN_MILLIONS}",
        f"mass;inertia_kgm2;stiffness (x10^6)\n{IN_MILLIONS}",
        "mass;GD² [kgm²];flexibility [10^-9 rad/Nm]\n" + ROWS.format(8, 800, 12, 16),
        "mass;J [10⁻³ kg m²];k [kNm/rad]\n" + ROWS.format(2000, 1250, 3000, 4000),
        "mass;Inertia (lb-in-s²);Stiffness (10^6 lb-in/rad)\n" + ROWS.format(*(each / LBF_IN for each in (2, 1.25, 3, 4))),
        "Mass No.;Description;Mass [kg];Inertia;Stiffness;Diameter [mm]\n1;a;80;2;1.25e6;90\n2;b;95;3;coupling\n3;c;99;4",
        f"{PLAIN}\nTotal inertia;9;",
        f"{PLAIN}\nGesamtträgheitsmoment;9,0;",
        f"{PLAIN}\nΣJ;9;",
        f"{PLAIN}\n;9;",
        f"{PLAIN}\nComplete system;9;",
        f"```\n{PLAIN}\n```",
        f"Units: kg m², millions of Nm/rad\nmass;Mass moment of inertia J;stiffness\n{IN_MILLIONS}",
        PLAIN.replace("\nc;", "\nEngine total;5;\nc;") + "\nDriven side, sum;4;\nTotal;9;",
        PLAIN.replace("\na;", "\nEngine total;").replace("c;", "Generator total;"),
        PLAIN.replace("c;", "Sump pump;"),
        'mass,inertia,stiffness [MNm/rad]\na,"2,0","1,250"\nb,3,coupling\nc,4,',
    ],
)
def test_a_table_as_it_is_printed_reads_like_a_plain_one_and_so_does_its_json(train):
    duty = calc.select(**DUTY, train=train).duty
    assert frequencies(train) == frequencies(duty["train"]) == pytest.approx(frequencies(PLAIN))


@pytest.mark.parametrize(
    ("train", "words"),
    [
        (f"{PLAIN}\nTotal inertia;9.7;", ["Row 5", "row of sums"]),
        (f"{PLAIN}\nGenerator rotor with its exciter and fan;TBD;", ["Row 5", "TBD"]),
        (f"Imperial units\n{PLAIN}", ["American"]),
        (PLAIN.replace("inertia", "WK²"), ["“WK²”", "American"]),
        (f"{PLAIN}\nPump;;", ["Row 5", "needed"]),
        (f"Stiffness x 10^6\nmass;inertia;stiffness [Nm/rad]\n{IN_MILLIONS}", ["Row 1", "heading"]),
        ("All inertias are GD²\n" + PLAIN.replace("inertia", "inertia [kg m²]"), ["Row 1", "heading"]),
        (f"In kNm/rad or MNm/rad\n{PLAIN}", ["several units"]),
        (PLAIN.replace("inertia", "J x 10^3 (kg m²)"), ["column “J x 10^3"]),
        (TRAIN.replace("reduction", "Speed ratio"), ["“reduction”", "speed over"]),
        (f"mass;inertia;stiffness\n{IN_MILLIONS}", ["“a”", "MNm/rad"]),
    ],
)
def test_what_could_be_misread_is_refused_with_its_cause(train, words):
    assert mentions([problems_of(DUTY, train=train)["train"]], *words)


def test_its_own_json_is_read_again_with_several_orders_in_each_cell():
    orders = "; ".join(f"{order}:100" for order in range(1, 13))
    train = f"mass\tinertia\tstiffness\texcitation\na\t2\t1e6\t{orders}\nb\t3\tcoupling\t{orders}\nc\t4\t\t{orders}"
    duty = calc.select(**DUTY, train=train).duty
    assert calc.select(**duty).duty == duty


def test_a_workbook_with_the_train_on_its_second_sheet_and_numbers_as_text(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Drehschwingungsdaten", "Rev. 2"])
    sheet = book.create_sheet("Daten")
    for row in (["Masse", "J", "c [MNm/rad]"], ["a", "0,125", 1.125], ["b", "2,150", "Kupplung"], ["c", 3.9]):
        sheet.append(row)
    book.save(tmp_path / "train.xlsx")
    (result,) = coupling("select", *flags(DUTY), "--train", tmp_path / "train.xlsx", "--json").json["results"]
    expected = frequencies("mass,inertia,stiffness\na,0.125,1125000\nb,2.15,coupling\nc,3.9,")
    assert result["vibration"]["natural_frequencies"] == pytest.approx(expected)


def test_an_inertia_with_the_other_decimal_mark_keeps_a_size_from_being_ok():
    checks = result_of(DUTY, train=GERMAN.replace("3,4", "3.400")).checks
    assert [check.status for check in checks if check.id == "input"] == ["consult"]
