"""`coupling select`."""

import argparse
import datetime
import sys
from pathlib import Path

from calc.cli import options
from calc.cli.saving import write_whole
from calc.duty.errors import InputError
from calc.duty.reading.said import Around
from calc.duty.reading.whole_duty import DutyReader
from calc.language.errors import RefusalError
from calc.quantities.wording import Wording
from calc.report.terminal import results_text
from calc.selection.comparison import Comparison
from calc.selection.results import Selection
from calc.sizing.outcome import Outcome

EXAMPLE = """examples:
  coupling select --series reibo --power 160 --speed 980 --load-class G --temperature 40
  coupling select --power "75 hp" --speed 1480 --application "centrifugal pumps (light liquid)" --shaft1 65

Files are written for the recommended coupling, or for the only or best result.
exit status: 0 with a usable size, 1 with none, 2 for bad input or a file that was not written"""
_NOT_HTML = ".pdf .doc .docx .odt .rtf .xls .xlsx .csv .json .png .jpg .svg .dxf .step .stp".split()


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = EXAMPLE
    parser.add_argument("--text", metavar="FILE", help="take the duty from a mail, data sheet or nameplate; flags win over it")
    parser.add_argument("--working", action="store_true", help="also print the checks, the working and all assumptions")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--report", type=Path, metavar="FILE.html", help="write the calculation sheet")
    parser.add_argument("--installation", type=Path, metavar="FILE.html", help="write the installation sheet")
    parser.add_argument("--reply", type=Path, metavar="FILE", help="write a reply to the customer, as plain text")
    parser.add_argument("--step", type=Path, metavar="FILE", help="write the envelope as STEP solids, with its bores")
    parser.add_argument("--dxf", type=Path, metavar="FILE", help="write the half section as DXF")
    parser.add_argument("--config", type=Path, metavar="FILE.toml", help="the publisher's name, logo and address for the sheets")


def run(arguments: argparse.Namespace) -> int:
    _refuse_bad_outputs(arguments)
    reader = _reader_of(arguments)
    if reader.problems:
        if arguments.reply and not any(getattr(arguments, name, None) for name in reader.problems):
            _write_reply(arguments, reader, None)  # it asks for what is missing
        raise InputError(reader.problems, options.words_of(arguments).language)
    comparison, words = Comparison(reader.duty), options.words_of(arguments)
    if arguments.reply:
        _write_reply(arguments, reader, comparison)
    if arguments.report or arguments.installation:
        _write_sheets(arguments, comparison, reader.portable)
    is_written = [
        _write_cad(path, kind, comparison.leading, words) for kind in ("step", "dxf") if (path := getattr(arguments, kind))
    ]
    if arguments.json:
        options.print_json(Selection(comparison, words.language).to_dict())
    else:
        print(results_text(comparison, words, arguments.working))
    if not comparison.leading.is_usable:
        return options.NOT_USABLE
    return options.USABLE if all(is_written) else options.BAD_INPUT


def _reader_of(arguments: argparse.Namespace) -> DutyReader:
    typed, catalog = options.typed_duty(arguments), options.catalog_of(arguments)
    if not arguments.text:
        return DutyReader(typed, catalog)
    from calc.cli.read import the_one_drive  # noqa: PLC0415 - only a text pays for its reader

    drive = the_one_drive(arguments)
    return DutyReader(drive.typed_under(typed), catalog, Around(open_pieces=drive.open))


def _refuse_bad_outputs(arguments: argparse.Namespace) -> None:
    for kind in ("report", "installation"):
        path = getattr(arguments, kind)
        if path and path.suffix.lower() in _NOT_HTML:
            raise RefusalError("cli.not_html", flag=f"--{kind}", file=str(path))


def _write_sheets(arguments: argparse.Namespace, comparison: Comparison, portable: dict[str, str]) -> None:
    from calc.report import sheets  # noqa: PLC0415 - selecting needs no Jinja2
    from calc.report.publisher.site_file import read_publisher  # noqa: PLC0415
    from calc.report.publisher.voice import as_spoken_by  # noqa: PLC0415

    publisher, outcome, words = read_publisher(arguments.config), comparison.leading, options.words_of(arguments)
    words = Wording(as_spoken_by(publisher, words.language), words.units)
    link = sheets.link_to(comparison, outcome, portable, f"{publisher.url}{words.language}/select.html", words)
    imprint = sheets.Imprint(publisher, link, datetime.date.today().isoformat())
    if arguments.report:
        write_whole(arguments.report, sheets.calculation_sheet(comparison, outcome, words, imprint, True).encode())
    if arguments.installation:
        if sheet := sheets.installation_sheet(outcome, words, imprint):
            write_whole(arguments.installation, sheet.encode())
        else:
            print(words.t("install.no_size", file=str(arguments.installation)), file=sys.stderr)


def _write_reply(arguments: argparse.Namespace, reader: DutyReader, comparison: Comparison | None) -> None:
    from calc.report.reply import reply_for  # noqa: PLC0415 - as above

    shown = comparison.leading if comparison and not comparison.request else None
    letter = reply_for(reader, comparison, shown, options.words_of(arguments))
    write_whole(arguments.reply, f"{letter.body}\n".encode())


def _write_cad(path: Path, kind: str, outcome: Outcome, words: Wording) -> bool:
    """Says why if there is no such file, so that the result is still printed."""
    from calc.report.drawings.cad import cad_file  # noqa: PLC0415 - selecting needs no geometry

    if not (outcome.chosen and outcome.is_usable):
        print(words.t("install.no_size", file=str(path)), file=sys.stderr)
        return False
    try:
        content = cad_file(outcome.chosen, outcome.series.full_name_of(outcome.chosen.size), kind, words.language)
    except RefusalError as refusal:
        print(words.t("cli.not_written", cause=refusal.text, file=str(path)), file=sys.stderr)
        return False
    write_whole(path, content)
    return True
