"""The list with our columns added, and the template, as CSV or XLSX."""

import csv
import io
import math
import re
from collections.abc import Iterator, Sequence

from calc.batch.output import samples
from calc.batch.output.naming import notes_of, shared_assumptions
from calc.batch.output.ordering import order_sheet, spares_sheet
from calc.batch.output.own_cells import NUMBER, OwnCells, unmistakable
from calc.batch.project.project import Project
from calc.batch.project.sizing import SizedRow
from calc.batch.table.earlier import OUTPUT_COLUMNS
from calc.batch.table.last_order import item_cell
from calc.catalog.collection import Catalog
from calc.files.grid import Formatted, WithUnit, text_of
from calc.files.sheet import Sheet, Tone, Toned
from calc.quantities.wording import Wording

KINDS = ("csv", "xlsx")
_FORMULA_START = re.compile(r"'*[=+\-@\t\r]")
_TONES: dict[str, Tone] = {"ok": "good", "consult": "ask", "incomplete": "ask"}


def write_results(project: Project, kind: str) -> bytes:
    """Read again on its own, it gives the same results."""
    words, own = project.words, OwnCells(project.table, kind, project.words)
    has_choices = project.factor is not None or any(row.wish for row in project.rows)
    names = [name for name in OUTPUT_COLUMNS if name != "chosen_by" or has_choices]
    rows = (
        [*own.cells(task.part.line, row.defaulted), *(cells[name] for name in names)]
        for task, row, cells in zip(project.tasks, project.rows, _results(project), strict=True)
    )
    header = [*own.headings, *(words.t(f"output.{name}") for name in names)]
    sheets = [Sheet(words.t("batch.sheet"), header, rows, keeps_first_column=True)]
    if kind == "xlsx":
        sheets += [order_sheet(project), spares_sheet(project)]
    return write(sheets, kind, words)


def _results(project: Project) -> Iterator[dict[str, object]]:
    words, shared = project.words, shared_assumptions(project.rows)
    first = next((row for row in project.rows if row.assumptions), None)
    books = {series.id: words(series.family.book) for series in project.table.catalog.series.values()}
    items = {line.text: item_cell(line.item, len(project.order), line.quantity) for line in project.order}
    for row in project.rows:
        once = words.t("batch.for_all", assumptions=" ".join(shared)) if shared and row is first else ""
        yield {
            "designation": Toned(row.designation, "ask" if row.has_changed else "plain"),
            "verdict": Toned(words.t(row.label), _TONES.get(row.verdict, "bad")),
            "deciding_check": row.deciding_check,
            "utilisation": "" if row.utilisation is None else math.ceil(row.utilisation * 1000 - 1e-6) / 10,
            "reached": "" if row.reached is None else math.floor(row.reached * 100 + 1e-6) / 100,
            "chosen_by": _chosen_by(row, project),
            "edition": books.get(row.series, ""),
            "item": items.get(row.order, ""),
            "order": row.order,
            "notes": f"{notes_of(row, shared, words)} {once}".strip(),
        }


def _chosen_by(row: SizedRow, project: Project) -> str:
    """What stands in the brackets is read again."""
    if row.is_picked:
        return f"{project.words.t('project.by_hand')} ({row.series})"
    return f"{project.words.t('project.standardised')} ({project.words(project.factor)})" if project.factor and row.size else ""


def write_template(kind: str, words: Wording, catalog: Catalog | None = None) -> bytes:
    if catalog is None:
        from calc.selection.catalogs import built_in  # noqa: PLC0415 - the browser has no loader, and always a catalogue

        catalog = built_in()
    return write([samples.template(words, catalog)], kind, words)


def write(sheets: Sequence[Sheet], kind: str, words: Wording) -> bytes:
    """CSV holds the first sheet."""
    if kind == "xlsx":
        from calc.files.workbook import write_sheets  # noqa: PLC0415 - openpyxl is loaded only for a workbook

        return write_sheets(sheets)
    output = io.BytesIO()
    with io.TextIOWrapper(output, "utf-8-sig", errors="replace", newline="") as text:
        writer = csv.writer(text, delimiter=";" if words.language.decimal == "," else ",")
        writer.writerow(_csv_cell(heading, words) for heading in sheets[0].header)
        writer.writerows([_csv_cell(cell, words) for cell in row] for row in sheets[0].rows)
        text.flush()
        return output.getvalue()


def _csv_cell(cell: object, words: Wording) -> str:
    cell = cell.value if isinstance(cell, Toned) else cell
    text = text_of(cell)
    if isinstance(cell, int | float | WithUnit | Formatted):
        return unmistakable(text, words.language)
    return f"'{text}" if _FORMULA_START.match(text) and not NUMBER.fullmatch(text.replace(",", ".")) else text
