"""`coupling batch`."""

import argparse
import json
import sys
import textwrap
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from calc.batch.drive_list import DriveList, open_list
from calc.batch.notices import notices, taken_as
from calc.batch.sizing import SizedRow, own_assumptions, shared_assumptions, summary
from calc.batch.writing import KINDS, write_results
from calc.cli import options
from calc.cli.batch_workers import Job, sized_rows
from calc.cli.saving import write_whole
from calc.files.grid import MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.wording import Wording
from calc.report.terminal import aligned
from calc.selection.results import FORMAT

_BAR_WIDTH = 30
_REFUSALS_SHOWN = 50
_WIDTH = 120
EXAMPLE = f"""examples:
  coupling batch drives.xlsx --hours 24 -o couplings.xlsx
  coupling batch motors.xlsx --sheet "Line 2" --column "Rated output=power [kW]" --column "Size=-"

A field given as a flag is the default for rows that leave it empty.
limits: {MAX_ROWS:,} rows, {MAX_BYTES // 10**6} MB ({MAX_UNPACKED_BYTES // 10**6} MB unpacked)
exit status: 0 if every row has a usable size, 1 if some have none or were refused, 2 if the list cannot be used"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = EXAMPLE
    parser.add_argument("file", type=Path, metavar="FILE", help="XLSX, CSV, TSV or a Markdown table, a drive per row")
    parser.add_argument("--json", action="store_true", help="print JSON, with the results of all series")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write the list with results, as .xlsx or .csv")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=FIELD",
        help="take a column as FIELD [UNIT], or with - not at all",
    )
    parser.add_argument("--sheet", default="", metavar="NAME", help="of a workbook (the first that has a header)")
    parser.add_argument("--encoding", default="", metavar="NAME", help="of a text file, such as cp1250 (detected)")


def run(arguments: argparse.Namespace) -> int:
    words, output = options.words_of(arguments), arguments.output
    if output:
        _refuse_bad_output(output, arguments.file)
    drives = _open(arguments)
    print(*_reading(drives, words), "", sep="\n", file=sys.stderr, flush=True)
    if arguments.json:
        print(json.dumps(_head_of_json(drives, words)).removesuffix("}") + ', "rows": [')
    rows = _size(drives, Job(drives.layout, words, arguments.json))
    shared = shared_assumptions(rows)
    if arguments.json:
        print(f'\n], "assumptions": {json.dumps(shared)}}}')
    if output:
        write_whole(output, write_results(drives, rows, output.suffix[1:].lower(), words))
    elif not arguments.json:
        print(*_table(rows, shared, words), sep="\n", flush=True)
    refusals = [f"{arguments.file}, {row.notes}" for row in rows if row.verdict == "refused"]
    shown = refusals[:_REFUSALS_SHOWN] + ["…"] * (len(refusals) > _REFUSALS_SHOWN)
    for_all = textwrap.wrap(words.t("batch.for_all", assumptions=" ".join(shared)), _WIDTH) if shared else []
    print(*for_all, *shown, summary(rows, words), sep="\n", file=sys.stderr)
    return options.USABLE if all(row.size and row.verdict != "fail" for row in rows) else options.NOT_USABLE


def _refuse_bad_output(output: Path, source: Path) -> None:
    try:
        is_input = output.exists() and source.exists() and output.samefile(source)
    except OSError as error:
        raise RefusalError("file.named", file=error.filename, cause=error.strerror) from None
    if is_input:
        raise RefusalError("batch.same_file")
    if output.suffix[1:].lower() not in KINDS:
        raise RefusalError("batch.output_kind")
    if not output.parent.is_dir():
        raise RefusalError("batch.no_folder", folder=str(output.parent))


def _open(arguments: argparse.Namespace) -> DriveList:
    catalog, name = options.catalog_of(arguments), str(arguments.file)
    try:
        try:
            with arguments.file.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise RefusalError("file.unreadable", cause=error.strerror) from None
        drives = open_list(data, catalog, arguments.sheet, arguments.encoding)
        drives.prepare(options.typed_duty(arguments), dict(_correction(text, drives) for text in arguments.column))
    except RefusalError as refusal:
        raise RefusalError("file.named", file=name, cause=refusal.text) from None
    return drives


def _correction(text: str, drives: DriveList) -> tuple[int, str]:
    heading, equals, field = text.rpartition("=")
    if not equals:
        raise RefusalError("batch.bad_correction", text=shorten(text))
    return drives.column_called(heading.strip()), field.strip()


def _reading(drives: DriveList, words: Wording) -> Iterator[str]:
    columns = zip(drives.columns, drives.samples(), strict=True)
    table = [
        [str(number), shorten(column.heading, 40), sample, words(taken_as(column, drives))]
        for number, (column, sample) in enumerate(columns, 1)
        if column.field
    ]
    yield from aligned([["", *(words.t(f"batch.{key}") for key in ("column", "first_value", "taken_as"))], *table])
    if drives.unused:
        yield words.t("batch.unused", columns=drives.unused)
    yield from map(words, notices(drives))


def _head_of_json(drives: DriveList, words: Wording) -> dict[str, object]:
    columns = [
        {"heading": each.heading, "field": each.field or None, "unit": (each.field and each.unit) or None}
        for each in drives.columns
    ]
    return {"format": FORMAT, "columns": columns, "unused_columns": drives.unused, "notices": list(map(words, notices(drives)))}


def _size(drives: DriveList, job: Job) -> list[SizedRow]:
    """JSON is printed row by row, so that that of a long list is never held in memory."""
    rows: list[SizedRow] = []
    total, shows_progress = len(drives.lines), sys.stderr.isatty()
    with closing(sized_rows(drives.lines, job)) as results:
        for row, as_json in results:
            if as_json:
                print(",\n" * bool(rows) + as_json, end="")
            rows.append(row)
            if shows_progress and len(rows) % 50 == 0:
                bar = "#" * (_BAR_WIDTH * len(rows) // total)
                print(f"\r[{bar:<{_BAR_WIDTH}}] {len(rows)}/{total}", end="", file=sys.stderr, flush=True)
    if shows_progress:
        print("\r\x1b[K", end="", file=sys.stderr)
    return rows


def _table(rows: list[SizedRow], shared: list[str], words: Wording) -> Iterator[str]:
    header = [
        words.t(key)
        for key in ("batch.line", "field.tag", "output.designation", "output.verdict", "output.deciding_check", "output.notes")
    ]
    body = [
        [
            str(row.line),
            shorten(row.tag or "", 30),
            row.designation or "–",
            words.t(row.label),
            f"{row.deciding_check} {words.percent(row.utilisation) if row.utilisation else ''}",
            f"{row.notes} {own_assumptions(row, shared)}".strip(),
        ]
        for row in rows
    ]
    return aligned([header, *body])
