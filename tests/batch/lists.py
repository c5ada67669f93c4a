"""Making and reading drive lists."""

import csv
import io
import shutil
import subprocess
import zipfile

import openpyxl

from calc.batch.rows.drive import drive_of
from calc.batch.table.couplings import couplings
from calc.batch.table.from_file import read_table
from calc.batch.table.list_file import open_list
from calc.selection.catalogs import built_in
from tests.support import DATA

DRIVES = DATA / "drives"
EVERYDAY = DATA / "everyday"
CLEAN = (DRIVES / "clean.csv").read_text(encoding="utf-8")
PLANT = DRIVES / "plant.csv"  # 40 drives, of which 10 are geared
SIZES = ["250", "90", "50", "140", "55"]
HEADER = "tag,series,power,speed,load_class\n"
ROW = "A,reibo,160,980,G\n"  # RB 250: the maker's example gets RB 225 only for under 3 h a day


def sizes_of(run):
    return [row["results"][0]["size"] if row["results"] else None for row in run.json["rows"]]


def designations(run):
    return [row["chosen"]["designation"] if row["chosen"] else None for row in run.json["rows"]]


def sheet_of(path, name):
    """Its rows, by the headings."""
    header, *rows = openpyxl.load_workbook(path)[name].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def saved_by_libreoffice(path):
    folder = path.parent / "saved"
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    assert shutil.which("soffice"), "LibreOffice is not installed; `python3 build.py test` installs it"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, path], check=True, capture_output=True
    )
    return folder / path.name


def table(*rows, separator=";"):
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows(rows)
    return output.getvalue()


def drives_of(content):
    """Each row as it is read, without sizing it."""
    file = open_list(content.encode() if isinstance(content, str) else content, built_in())
    found = couplings(read_table(file, {}, {}))
    return [drive_of(row.line, found.table.layout) for row in found.rows]


def clean_rows():
    """The sample list, with numbers as numbers."""
    rows = csv.reader(io.StringIO(CLEAN))
    return [[float(cell) if cell[:1].isdigit() else cell or None for cell in row] for row in rows]


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def written_rows(path, separator=","):
    if path.suffix == ".xlsx":
        return [list(row) for row in openpyxl.load_workbook(path).active.values]
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=separator))


def with_rows(content, rows):
    """The workbook, calculated, with this XML at the end of its first sheet."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(output, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace('fullCalcOnLoad="1"', "")
            new.writestr(name, text.replace("</sheetData>", f"{rows}</sheetData>") if name.endswith("sheet1.xml") else text)
    return output.getvalue()
