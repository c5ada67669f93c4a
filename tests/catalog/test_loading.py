"""Adding a publisher's catalogue, however its tables were saved, and leaving series out."""

import pytest

import calc
from tests.support import DATA, coupling, flags, mentions, problems_of, result_of

FROZEN = DATA / "catalog-format-1"
DUTY = {"series": "acme-jaw", "torque": 100, "speed": 1450, "load_class": "M"}


def values_of(folder):
    tables = calc.load_catalogs(folder).families["acme"].tables
    return {id: [row.values for row in table.rows] for id, table in tables.items()}


def test_format_1_still_loads_and_calculates():
    result = result_of(DUTY, catalogs=calc.load_catalogs(FROZEN), shaft1=38, shaft2=50)
    assert (result.verdict, result.designation, result.required_torque) == ("ok", "AJ 30 / 38 / 50", 150)
    assert mentions(result.notes, "printed 7.125, likely 8", "The drawing gives 8 kg.")


def test_an_added_series_joins_the_comparison_of_that_call_only():
    duty = DUTY | {"series": None}
    assert "acme-jaw" in [result.series for result in calc.select(**duty, catalogs=calc.load_catalogs([str(FROZEN)])).results]
    assert list(problems_of(DUTY)) == ["series"]


def german(text):
    return text.replace(",", ";").replace(".", ",").replace("\n", "\r\n")


@pytest.mark.parametrize(
    "save",
    [
        pytest.param(lambda text: german(text).encode("cp1252"), id="German Excel"),
        pytest.param(lambda text: german(text).encode("utf-8-sig"), id="German Excel, UTF-8"),
        pytest.param(
            lambda text: german(text).replace(";1250", ";1.250").replace("000;", ".000;").encode(), id="thousands marks"
        ),
        pytest.param(lambda text: german(text.replace("\n", ",,\n") + ",,,\n").encode("cp1252"), id="empty columns and rows"),
        pytest.param(lambda text: f"sep=;\r\n{german(text)}".encode("cp1252"), id="sep= line"),
        pytest.param(lambda text: f"Technische Daten;;\r\n;;\r\n{german(text)}".encode("cp1252"), id="title"),
        pytest.param(lambda text: text.replace(",", "\t").encode("utf-16"), id="Unicode text"),
    ],
)
def test_tables_from_a_spreadsheet_load_the_same(folder, save):
    for path in folder.glob("*.csv"):
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert values_of(folder) == values_of(FROZEN)


def test_the_size_need_not_be_the_first_column(folder):
    path = folder / "sizes.csv"
    lines = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join(",".join(line.split(",")[::-1]) for line in lines), encoding="utf-8")
    assert mentions(result_of(DUTY, size="30", catalogs=calc.load_catalogs(folder)).notes, "30, Mass m: printed 7.125")


def test_a_heading_with_a_space_for_the_underscore_does_not_lose_its_limit(folder, edit):
    edit("sizes.csv", "bore_min", "Bore Min")
    assert result_of(DUTY, size="20", shaft1=11, catalogs=calc.load_catalogs(folder)).verdict == "fail"


def test_a_column_is_converted_from_its_own_unit(folder, edit):
    edit("sizes.csv", "T_KN [Nm],T_Kmax [Nm]", "T_KN [lbf·ft],T_Kmax [kNm]")
    first = values_of(folder)["sizes"][0]
    assert (first["T_KN"], first["T_Kmax"]) == pytest.approx((62.5 * 1.355818, 125_000))


def test_an_empty_cell_is_none_and_not_zero():
    assert values_of(FROZEN)["sizes"][2]["T_Kmax"] is None


def test_one_folder_twice_is_refused():
    with pytest.raises(calc.CatalogError, match="already in use"):
        calc.load_catalogs([FROZEN, FROZEN])


@pytest.mark.parametrize(
    ("only", "series"),
    [("acme", ["acme-jaw"]), ("mcf,renk-sb", ["mcf-w", "mcf-f", "renk-sb"]), (["acme-jaw", "reibo"], ["reibo", "acme-jaw"])],
)
def test_only(only, series):
    assert list(calc.load_catalogs(FROZEN, only).series) == series


def test_driven_machines_stay_when_renk_is_left_out():
    catalogs = calc.load_catalogs(only="reibo")
    assert result_of(torque=100, speed=100, application="Ball mills", catalogs=catalogs).required_torque == 200
    assert len(calc.load_catalogs().series) == 37


def test_an_unknown_name_in_only_is_refused():
    with pytest.raises(calc.InputError, match="Did you mean reibo"):
        calc.load_catalogs(only="raibo")


def test_options_before_and_after_the_command_add_up():
    listed = coupling("--only", "reibo", "list", "--only", "ringspann", "--json").json["series"]
    assert [each["series"] for each in listed] == ["reibo", "ringspann-l"]


def test_the_command_line_takes_both_options_before_or_after_the_command():
    options = ["--catalogs", FROZEN, "--only", "acme"]
    duty = ["--torque", 100, "--speed", 1450, "--load-class", "M", "--json"]
    for run in (coupling(*options, "select", *duty), coupling("select", *duty, *options)):
        assert [result["designation"] for result in run.json["results"]] == ["AJ 20"]


def test_a_faulty_folder_stops_the_command(folder, edit):
    edit("sizes.csv", "20,250,", "20,x,")
    run = coupling("select", "--catalogs", folder, *flags(DUTY))
    assert (run.status, run.out) == (2, "")
    assert "sizes.csv, line 3, column 2" in run.err


def test_catalogue_text_stays_text_on_the_sheet(folder, edit, tmp_path):
    for old in ("AJ {size}", 'Acme"', "Jaw coupling", "Technical data"):
        edit("catalog.toml", old, f"<marquee>{old}")
    coupling("select", "--catalogs", folder, *flags(DUTY), "--report", tmp_path / "sheet.html")
    sheet = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert "&lt;marquee&gt;AJ 20" in sheet
    assert "<marquee" not in sheet


def test_format_2_still_loads_and_gives_its_examples():
    run = coupling("check", DATA / "catalog-format-2")
    assert run == (0, "4 of 4 printed examples come out\n1 series, 3 sizes: 0 errors, 0 warnings\n", "")
