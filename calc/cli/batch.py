"""`coupling batch`."""

import argparse
import json
import sys
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import closing
from datetime import date
from pathlib import Path

from calc.batch.output.enquiries import as_files, enquiries
from calc.batch.output.notices import notices, taken_as
from calc.batch.output.ordering import order_lines
from calc.batch.output.writing import KINDS, write_results
from calc.batch.project.project import (
    MAX_REPORTED,
    USUAL_FACTOR,
    Project,
    compared,
    factor_in,
    first_tasks,
    read_factor,
    refuse_too_many_for_a_report,
    standardise,
)
from calc.batch.project.sizing import SizedRow, Task, history_of, name_of, own_assumptions, shared_assumptions, summary
from calc.batch.rows.parts import CouplingRow
from calc.batch.table.drive_list import DriveList, open_list
from calc.batch.table.earlier import Earlier
from calc.cli import options
from calc.cli.batch_workers import SizingJob, sized_rows
from calc.cli.saving import write_whole
from calc.files.grid import MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from calc.report.publisher.site_file import read_publisher
from calc.report.terminal import aligned
from calc.selection.results import FORMAT

_BAR_WIDTH = 30
_MOST_SHOWN = 50  # refusals, and changes
_WIDTH = 120
EXAMPLE = f"""examples:
  coupling batch drives.xlsx --hours 24 -o couplings.xlsx
  coupling batch plant.csv --side both --standardise -o plant.xlsx --enquiries enquiries --report plant.html
  coupling batch motors.xlsx --sheet "Line 2" --column "Rated output=power [kW]" --column "Size=-"

A field given as a flag is the default for rows that leave it empty. "--side both" gives a geared drive two rows.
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
    drives = _open(arguments)
    if arguments.report:
        refuse_too_many_for_a_report(len(drives.lines))
    parts = drives.couplings()
    print(*_reading(drives, words), "", sep="\n", file=sys.stderr, flush=True)
    if arguments.json:
        print(json.dumps(_head_of_json(drives, words)).removesuffix("}") + ', "rows": [')
    project = _project(drives, parts, factor, arguments)
    rows, shared = project.rows, shared_assumptions(project.rows)
    if arguments.json:
        print("\n], " + json.dumps(_tail_of_json(project, shared)).removeprefix("{"))
    _write(project, publisher, arguments)
    if not (arguments.output or arguments.json):
        print(*_table(rows, shared, words), sep="\n", flush=True)
    print(*_closing(project, shared, arguments.file), sep="\n", file=sys.stderr)
    return options.USABLE if all(row.size and row.verdict != "fail" for row in rows) else options.NOT_USABLE


def _project(drives: DriveList, parts: list[CouplingRow], asked: float | None, arguments: argparse.Namespace) -> Project:
    """Without a factor that is `asked` for, a list is standardised as it was before."""
    words, earlier = options.words_of(arguments), drives.earlier()
    factor = None if arguments.no_standardise else asked or factor_in(earlier)
    tasks = first_tasks(parts, {key: each.picked for key, each in earlier.items()}, factor)
    job = SizingJob(drives.layout, words, arguments.json)
    if factor is None:
        return Project(drives, tasks, _size(tasks, job, earlier), words)
    rows = _size(tasks, job._replace(wants_json=False), earlier)
    standard = standardise(rows, earlier if factor == factor_in(earlier) else {})
    # Couplings that may be on order stay. If the fewest sizes are asked for, that may cost one size and no more.
    if asked and earlier and (afresh := standardise(rows, {})).sizes + 1 < standard.sizes:
        standard = afresh
    tasks = standard.applied_to(tasks)
    again = {
        row.key: row for row in _size([each for each in tasks if job.wants_json or each.part.key in standard.moves], job, earlier)
    }
    return Project(drives, tasks, [again.get(row.key, row) for row in rows], words, factor, standard)


def _write(project: Project, publisher: Publisher, arguments: argparse.Namespace) -> None:
    words = project.words
    if output := arguments.output:
        write_whole(output, write_results(project, output.suffix[1:].lower()))
    if arguments.report:
        from calc.batch.output.document import Cover, write_report  # noqa: PLC0415 - sizing needs no Jinja2

        finder = f"{publisher.url}{words.language}/select.html"
        write_whole(
            arguments.report, write_report(project, Cover(publisher, finder, date.today().isoformat(), arguments.revision))
        )
    if folder := arguments.enquiries:
        try:
            folder.mkdir(exist_ok=True)
        except OSError as error:
            raise RefusalError("file.unwritable", file=str(folder), cause=error.strerror) from None
        for name, text in as_files(enquiries(project), words).items():
            _refuse_bad_output(folder / name, arguments.file)
            write_whole(folder / name, text.encode(errors="replace"))


def _closing(project: Project, shared: list[str], source: Path) -> Iterator[str]:
    words = project.words
    yield from textwrap.wrap(words.t("batch.for_all", assumptions=" ".join(shared)), _WIDTH) if shared else []
    refusals = [f"{source}, {row.notes}" for row in project.rows if row.verdict == "refused"]
    changes = [f"{name_of(row, words)}: {row.designation or '–'}. {history_of(row, words)[0]}" for row in project.rows if row.was]
    for lines in (list(dict.fromkeys(refusals)), changes):
        yield from lines[:_MOST_SHOWN] + ["…"] * (len(lines) > _MOST_SHOWN)
    if project.standard:
        yield f"{words.t('project.fewer')}: {words(project.standard.gain)}."
    yield summary(project.rows, words)


def _refuse_bad_outputs(arguments: argparse.Namespace) -> None:
    output, report = arguments.output, arguments.report
    for path in filter(None, (output, report, arguments.enquiries)):
        _refuse_bad_output(path, arguments.file)
    if output and output.suffix[1:].lower() not in KINDS:
        raise RefusalError("batch.output_kind")
    if report and report.suffix.lower() not in (".html", ".htm"):
        raise RefusalError("project.report_kind")


def _refuse_bad_output(output: Path, source: Path) -> None:
    try:
        is_input = output.exists() and source.exists() and output.samefile(source)
    except OSError as error:
        raise RefusalError("file.named", file=error.filename, cause=error.strerror) from None
    if is_input:
        raise RefusalError("batch.same_file")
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
        if column.field and not column.is_added
    ]
    yield from aligned([["", *(words.t(f"batch.{key}") for key in ("column", "first_value", "taken_as"))], *table])
    if drives.unused:
        yield words.t("batch.unused", columns=drives.unused)
    yield from map(words, notices(drives))


def _head_of_json(drives: DriveList, words: Wording) -> dict[str, object]:
    columns = [
        {"heading": each.heading, "field": each.field or None, "unit": (each.field and each.unit) or None}
        for each in drives.columns
        if not (each.is_result or each.is_added)
    ]
    return {"format": FORMAT, "columns": columns, "unused_columns": drives.unused, "notices": list(map(words, notices(drives)))}


def _tail_of_json(project: Project, shared: list[str]) -> dict[str, object]:
    order = [
        {"order": line.text, "quantity": len(line.rows), "tags": [row.tag for row in line.rows], "maker": line.maker}
        for line in order_lines(project)
    ]
    return {"assumptions": shared, "order": order}


def _size(tasks: list[Task], job: SizingJob, earlier: Mapping[str, Earlier]) -> list[SizedRow]:
    """JSON is printed row by row, so that that of a long list is never held in memory."""
    rows: list[SizedRow] = []
    total, shows_progress = len(tasks), sys.stderr.isatty()
    with closing(sized_rows(tasks, job)) as results:
        for row, as_json in results:
            rows.append(compared(row, earlier))
            if as_json:
                was = json.dumps(rows[-1].was or None)
                print(",\n" * (len(rows) > 1) + f'{as_json.removesuffix("}")}, "was": {was}}}', end="")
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
    has_two_sides = any(row.side == "output" for row in rows)
    body = [
        [
            str(row.line),
            shorten(row.tag or "", 30) + (f" ({words.t(f'choice.side.{row.side}')})" if row.side and has_two_sides else ""),
            row.designation or "–",
            words.t(row.label),
            f"{row.deciding_check} {words.percent(row.utilisation) if row.utilisation else ''}",
            " ".join(filter(None, (*history_of(row, words), row.notes, own_assumptions(row, shared)))),
        ]
        for row in rows
    ]
    return aligned([header, *body])
