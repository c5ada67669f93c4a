"""What a sheet shows is what counts, and what passes through stays as it was."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from tests.batch.lists import drives_of, workbook, written_rows
from tests.support import DATA, coupling, mentions

FILES = DATA / "faults" / "files"


def raised(before, text, after=""):
    return CellRichText([before, TextBlock(InlineFont(vertAlign="superscript"), text), *filter(None, [after])])


def test_a_raised_exponent_stays_and_a_footnote_goes():
    content = workbook(
        [["kW", raised("Drehzahl [min", "-1", "]"), "Temperature"], [raised("110", "2"), 980, raised("40 ", "o", "C")]]
    )
    assert drives_of(content)[0].duty.values == {"power": 110, "speed": 980, "temperature": 40}


def test_a_struck_row_is_left_out_with_a_notice(batch):
    book = openpyxl.load_workbook(io.BytesIO(workbook([["Tag", "kW", "rpm"], ["P-1", 55, 980], ["P-2", 75, 980]])))
    for cell in book.active[2]:
        cell.font = Font(strike=True)
    book.save(content := io.BytesIO())
    answer = batch(content.getvalue()).json
    assert ([row["tag"] for row in answer["rows"]], mentions(answer["notices"], "struck through", "2")) == (["P-2"], True)


@pytest.mark.parametrize("separator", ["\t", ";", ","])
def test_ditto_marks_beside_real_quotations(separator):
    rows = [["Tag", "kW", "rpm", "Note"], ["P-1", "55", "980", '"a\n"'], ["P-2", '"', '"', '"']]
    drives = drives_of("\n".join(map(separator.join, rows)))
    assert [drive.duty.values["power"] for drive in drives] == [55, 55]


def test_formatted_columns_pass_through_unchanged(tmp_path):
    coupling("batch", FILES / "formats.xlsx", "-o", tmp_path / "out.xlsx")
    before, after = (openpyxl.load_workbook(path).active for path in (FILES / "formats.xlsx", tmp_path / "out.xlsx"))
    kept = [[(cell.value, cell.number_format) for cell in sheet[2][: before.max_column]] for sheet in (before, after)]
    assert kept[0] == kept[1]
    coupling("batch", FILES / "formats.xlsx", "-o", tmp_path / "out.csv")
    assert {"007", "55400", "94.5 %"} <= set(written_rows(tmp_path / "out.csv")[1])


def test_a_character_that_xml_lacks_does_not_spoil_the_workbook(tmp_path):
    coupling("batch", FILES / "uffff.csv", "-o", tmp_path / "out.xlsx")
    assert written_rows(tmp_path / "out.xlsx")[1][4] == "a b"


def test_a_bare_screw_at_a_motors_speed_is_no_conveyor():
    rows = coupling("batch", FILES / "bare-screw.csv", "--json").json["rows"]
    assert {row["duty"]["application"] for row in rows} == {"compressors/turbo-compressors"}


def test_what_holds_for_one_row_is_not_said_of_all():
    assert not mentions(coupling("batch", FILES / "for-all-rows.csv", "--json").json["assumptions"], "crusher")


def test_a_description_wins_over_a_default_and_counts_beside_another(batch):
    content = "Machine;Description;kW;rpm\nPump;Fire pump, diesel driven;160;1800\nPump;Solvent, zone 1;55;1480\n"
    first, second = (row["duty"] for row in batch(content, "--driver", "electric_motor").json["rows"])
    assert (first["driver"], second["atex_category"]) == ("engine", "2G")


@pytest.mark.parametrize(
    ("heading", "cells", "supply"),
    [("Supply", ["400 V", "VFD"], None), ("Supply", ["VFD", "DOL"], "converter"), ("Starter", ["VFD"], "converter")],
)
def test_a_column_is_the_supply_only_if_its_cells_are(heading, cells, supply):
    drives = drives_of(f"kW;rpm;{heading}\n" + "".join(f"55;1480;{cell}\n" for cell in cells))
    assert (drives[0].duty.values.get("supply"), [drive.errors for drive in drives]) == (supply, [[]] * len(cells))


def test_a_surface_temperature_survives_several_columns():
    (drive,) = drives_of("kW;rpm;Zone;Ex marking\n55;1480;21;Ex tb IIIC T80°C\n")
    assert drive.duty.surface_temperature == 80
