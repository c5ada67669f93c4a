"""`coupling read`, and the text that `coupling select --text` sizes."""

import argparse
import sys
from pathlib import Path

from calc.cli import options
from calc.duty.fields import FIELDS
from calc.duty.pasted.reading import MAX_PASTED, PastedDrive, drives_in
from calc.duty.pasted.results import reading_of
from calc.files.delimited import decode
from calc.language.errors import RefusalError
from calc.quantities.wording import Wording

_MOST_BYTES = 4 * (MAX_PASTED + 1)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 if the text describes a drive, 1 if not, 2 for bad input"
    parser.add_argument("text", metavar="FILE", help="a mail, data sheet or nameplate as plain text; - for standard input")
    parser.add_argument("--json", action="store_true", help="print JSON")


def run(arguments: argparse.Namespace) -> int:
    text, catalog, words = _text_of(arguments.text), options.catalog_of(arguments), options.words_of(arguments)
    if arguments.json:
        reading = reading_of(text, catalog)
        options.print_json(reading.to_dict())
        return options.USABLE if reading.drives else options.NOT_USABLE
    drives = drives_in(text, catalog)
    print("\n\n".join(_described(drive, text, words) for drive in drives) or words.t("paste.no_drive"))
    return options.USABLE if drives else options.NOT_USABLE


def _described(drive: PastedDrive, text: str, words: Wording) -> str:
    lines = [
        words.t("paste.line", field=FIELDS[name].label, value=drive.shown(name), text=each.quoted_from(text))
        for name, each in drive.fields.items()
    ]
    return "\n".join([*lines, *(words(piece.question) for piece in drive.open)])


def the_one_drive(arguments: argparse.Namespace) -> PastedDrive:
    side = arguments.side if arguments.side in FIELDS["side"].choices else ""
    drives = drives_in(_text_of(arguments.text), options.catalog_of(arguments), {0: side})
    if not drives:
        raise RefusalError("paste.no_drive")
    if len(drives) > 1:
        raise RefusalError("paste.one_at_a_time", count=len(drives))
    return drives[0]


def _text_of(name: str) -> str:
    try:
        if name == "-":
            data = sys.stdin.buffer.read(_MOST_BYTES + 1)
        else:
            with Path(name).open("rb") as file:
                data = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise RefusalError("file.unreadable", cause=f"{error.strerror}: {name}") from None
    if len(data) > _MOST_BYTES:
        raise RefusalError("paste.too_long", most=MAX_PASTED)
    if data.startswith((b"%PDF", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise RefusalError("paste.not_plain", file=name)
    return decode(data) if data else ""
