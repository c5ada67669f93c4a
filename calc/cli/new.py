"""`coupling new`."""

import argparse
import shlex
from pathlib import Path

from calc.cli import options
from calc.language.errors import RefusalError

STARTER = Path(__file__).parent / "starter"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path, help="a new or empty folder")


def run(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.folder
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise RefusalError("catalog.exists", folder=str(folder))
        folder.mkdir(parents=True, exist_ok=True)
        for path in sorted(STARTER.iterdir()):
            # With the byte-order mark, Excel shows "°C" as it is meant.
            encoding = "utf-8-sig" if path.suffix == ".csv" else "utf-8"
            with (folder / path.name).open("x", encoding=encoding) as file:
                file.write(path.read_text("utf-8"))
    except OSError as error:
        raise RefusalError("file.unwritable", file=str(folder), cause=error.strerror) from None
    print(options.words_of(arguments).t("catalog.written", folder=str(folder)))
    print(f"  {options.own_command()} check {shlex.quote(str(folder))}")
    return options.USABLE
