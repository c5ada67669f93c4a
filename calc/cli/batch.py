"""`coupling batch`."""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from datetime import date
from functools import partial
from pathlib import Path

from calc.batch.output.changes import about_changes, summary
from calc.batch.output.enquiries import as_files, enquiries, is_an_enquiry
from calc.batch.output.naming import history_of, name_of, notes_of, shared_assumptions
from calc.batch.output.notices import first_values, notices, taken_as
from calc.batch.output.writing import KINDS, write_results
from calc.batch.project.project import (
    MAX_REPORTED,
    USUAL_FACTOR,
    Project,
    Wanted,
    factor_in,
    read_factor,
    refuse_too_many_for_a_report,
    sized_project,
)
from calc.batch.project.sizing import (
    SizedRow,
    Sizing,
    Task,
    summarise,
)
from calc.batch.rows.entries import Layout
from calc.batch.table.couplings import Couplings, couplings
from calc.batch.table.defaults import idle_default
from calc.batch.table.drive_table import DriveTable
from calc.batch.table.edits import edited, for_all_rows
from calc.batch.table.from_file import read_table
from calc.batch.table.list_file import ListFile, open_list
from calc.cli import options
from calc.cli.batch_json import print_json
from calc.cli.batch_workers import in_order
from calc.cli.saving import write_whole, writing
from calc.files.grid import MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from calc.report.publisher.site_file import read_publisher
from calc.report.terminal import aligned

_BAR_WIDTH = 30
_MOST_SHOWN = 50  # refusals, and changes
_WIDTH = 120
EXAMPLE = f"""examples:
  coupling batch drives.xlsx --hours 24 -o couplings.xlsx
  coupling batch plant.csv --standardise -o plant.xlsx --enquiries enquiries --report plant.html
  coupling batch motors.xlsx --sheet "Line 2" --column "Rated output=power [kW]" --column "Size=-"

A field given as a flag is the default for rows that leave it empty. A geared drive gets two rows, unless --side names one.
limits: {MAX_ROWS:,} rows, {MAX_BYTES // 10**6} MB ({MAX_UNPACKED_BYTES // 10**6} MB unpacked); {MAX_REPORTED} drives in a report
exit status: 0 if every row has a usable size, 1 if some have none or were refused, 2 if the list cannot be used"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = EXAMPLE
    parser.add_argument("file", type=Path, metavar="FILE", help="XLSX, CSV, TSV or a Markdown table, a drive per row")
    parser.add_argument("--json", action="store_true", help="print JSON, with the results of all series")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write the list with results, as .xlsx or .csv")
    parser.add_argument(
        "--standardise",
        "--standardize",
        nargs="?",
        const=f"{USUAL_FACTOR:g}",
        metavar="F",
        help=f"choose the fewest sizes, each at most F times as heavy as the recommended one ({USUAL_FACTOR:g})",
    )
    parser.add_argument("--all-rows", action="store_true", help="the fields given as flags replace the rows' own values")
    parser.add_argument("--no-standardise", action="store_true", help="give a standardised list its recommended sizes again")
    parser.add_argument("--enquiries", type=Path, metavar="DIR", help="write an enquiry for each maker into this folder")
    parser.add_argument("--report", type=Path, metavar="FILE.html", help="write a cover, the list and all calculation sheets")
    parser.add_argument("--revision", default="", metavar="TEXT", help="for the report's cover")
    parser.add_argument("--config", type=Path, metavar="FILE.toml", help="the publisher's name, logo and address for the report")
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
    words = options.words_of(arguments)
    _refuse_bad_outputs(arguments)
    factor = None if arguments.standardise is None else read_factor(arguments.standardise)
    publisher = read_publisher(arguments.config)
    found = _open(arguments)
    if arguments.report:
        refuse_too_many_for_a_report(len(found.table.lines))
    print(*_reading(found.table, words), "", sep="\n", file=sys.stderr, flush=True)
    project = _sized(found, _wanted(found.table, factor, arguments.no_standardise), words)
    rows, shared = project.rows, shared_assumptions(project.rows)
    if arguments.json:
        print_json(project)
    _write(project, publisher, arguments)
    if not (arguments.output or arguments.json):
        print(*_table(rows, shared, words), sep="\n", flush=True)
    print(*_closing(project, shared, arguments.file), sep="\n", file=sys.stderr)
    return options.USABLE if all(row.size and row.verdict != "fail" for row in rows) else options.NOT_USABLE


def _wanted(table: DriveTable, asked: float | None, is_declined: bool) -> Wanted:
    """Without a factor that is `asked` for, a list is standardised as it was before."""
    last = table.file.last
    factor = None if is_declined else asked or factor_in(last.rows)
    return Wanted(last, last.rows, factor or USUAL_FACTOR, is_standardised=factor is not None, is_asked_again=asked is not None)


def _sized(found: Couplings, wanted: Wanted, words: Wording) -> Project:
    size = partial(in_order, partial(_sized_row, found.table.layout, words))
    shows_progress, steps = sys.stderr.isatty(), sized_project(found, wanted, words, size)
    while (progress := next(steps)).project is None:
        if shows_progress and progress.done % 50 == 0:
            bar = "#" * (_BAR_WIDTH * progress.done // progress.total)
            print(f"\r[{bar:<{_BAR_WIDTH}}] {progress.done}/{progress.total}", end="", file=sys.stderr, flush=True)
    if shows_progress:
        print("\r\x1b[K", end="", file=sys.stderr)
    return progress.project


def _sized_row(layout: Layout, words: Wording, task: Task) -> SizedRow:
    return summarise(Sizing(task, layout), words)


def _write(project: Project, publisher: Publisher, arguments: argparse.Namespace) -> None:
    words = project.words
    if output := arguments.output:
        with writing(output):
            write_whole(output, write_results(project, output.suffix[1:].lower()))
    if arguments.report:
        from calc.batch.output.document import Cover, write_report  # noqa: PLC0415 - sizing needs no Jinja2

        finder = f"{publisher.url}{words.language}/select.html"
        write_whole(
            arguments.report, write_report(project, Cover(publisher, finder, date.today().isoformat(), arguments.revision))
        )
    if arguments.enquiries:
        _write_enquiries(project, arguments.enquiries, arguments.file)


def _write_enquiries(project: Project, folder: Path, source: Path) -> None:
    """Those of an earlier run go, or one could be sent to a maker who is no longer in the order."""
    files = as_files(enquiries(project), project.words)
    with writing(folder):
        folder.mkdir(exist_ok=True)
        if any((folder / name).exists() and (folder / name).samefile(source) for name in files):
            raise RefusalError("batch.same_file")
        for name, text in files.items():
            write_whole(folder / name, text.encode(errors="replace"))
        for path in folder.glob("*.txt"):
            if path.name not in files and path.is_file() and is_an_enquiry(path, project.table.catalog.languages):
                path.unlink()


def _closing(project: Project, shared: list[str], source: Path) -> Iterator[str]:
    words = project.words
    if shared:
        yield from textwrap.wrap(words.t("batch.for_all", assumptions=" ".join(shared)), _WIDTH)
    refusals = [f"{source}, {row.notes}" for row in project.rows if row.verdict == "refused"]
    rows = [f"{name_of(row, words)}: {row.designation or '–'}. {history_of(row, words)[0]}" for row in project.rows if row.was]
    for lines in (list(dict.fromkeys(refusals)), rows, list(map(words, about_changes(project)))):
        yield from lines[:_MOST_SHOWN]
        if len(lines) > _MOST_SHOWN:
            yield "…"
    if project.standard:
        yield f"{words.t('project.fewer')}: {words(project.standard.gain)}."
    yield summary(project)


def _refuse_bad_outputs(arguments: argparse.Namespace) -> None:
    output, report = arguments.output, arguments.report
    for path in (output, report, arguments.enquiries):
        if path and not path.parent.is_dir():
            raise RefusalError("batch.no_folder", folder=str(path.parent))
    if output and output.suffix[1:].lower() not in KINDS:
        raise RefusalError("batch.output_kind")
    if report and report.suffix.lower() not in (".html", ".htm"):
        raise RefusalError("project.report_kind")


def _open(arguments: argparse.Namespace) -> Couplings:
    catalog, name = options.catalog_of(arguments), str(arguments.file)
    try:
        try:
            with arguments.file.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise RefusalError("file.unreadable", cause=error.strerror) from None
        listed = open_list(data, catalog, arguments.sheet, arguments.encoding)
        corrections = dict(_correction(text, listed) for text in arguments.column)
        table = read_table(listed, options.typed_duty(arguments), corrections)
        if arguments.all_rows:
            table = edited(table, [for_all_rows(table, table.layout.defaults.keys() - {"side"})], options.words_of(arguments))
        found = couplings(table)
        if idle := idle_default(found):
            raise RefusalError("batch.use_all_rows", why=idle.why)
        return found
    except RefusalError as refusal:
        raise RefusalError("file.named", file=name, cause=refusal.text) from None


def _correction(text: str, file: ListFile) -> tuple[int, str]:
    heading, equals, field = text.rpartition("=")
    if not equals:
        raise RefusalError("batch.bad_correction", text=shorten(text))
    return file.column_called(heading.strip()), field.strip()


def _reading(table: DriveTable, words: Wording) -> Iterator[str]:
    columns = zip(table.columns, first_values(table.lines, len(table.columns)), strict=True)
    taken = [
        [str(number), shorten(column.heading, 40), sample, words(taken_as(column, table.catalog))]
        for number, (column, sample) in enumerate(columns, 1)
        if column.field and not column.is_added
    ]
    yield from aligned([["", *(words.t(f"batch.{key}") for key in ("column", "first_value", "taken_as"))], *taken])
    if table.unused:
        yield words.t("batch.unused", columns=table.unused)
    yield from map(words, notices(table))


def _table(rows: list[SizedRow], shared: list[str], words: Wording) -> Iterator[str]:
    header = [
        words.t(key)
        for key in ("batch.line", "field.tag", "output.designation", "output.verdict", "output.deciding_check", "output.notes")
    ]
    has_two_sides = any(row.side == "output" for row in rows)
    body = [
        [
            str(row.line),
            _short_name(row, has_two_sides, words),
            row.designation or "–",
            words.t(row.label),
            f"{row.deciding_check} {words.percent(row.utilisation) if row.utilisation else ''}",
            notes_of(row, shared, words),
        ]
        for row in rows
    ]
    return aligned([header, *body])


def _short_name(row: SizedRow, has_two_sides: bool, words: Wording) -> str:
    name = shorten(row.tag or "", 30)
    if row.side and has_two_sides:
        name += f" ({words.t(f'choice.side.{row.side}')})"
    return f"{row.quantity} × {name}" if row.quantity > 1 else name
