"""The command line: arguments in, exit status out."""

import argparse
import os
import re
import signal
import sys
from importlib import import_module
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.findings import CatalogError
from calc.cli import options, select
from calc.cli.saving import refuse_overwriting
from calc.duty.errors import InputError
from calc.duty.fields import FIELDS
from calc.duty.reading.names import suggestion, unknown_field
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import fold, say
from calc.quantities.wording import Wording
from calc.report.version import VERSION


class _Command(NamedTuple):
    """Its module is imported only when it is run."""

    purpose: str
    module: str
    suffix: str = ""  # of the module's functions `configure` and `run`, where it has several commands

    def configure(self, parser: argparse.ArgumentParser) -> None:
        getattr(import_module(f"calc.cli.{self.module}"), f"configure{self.suffix}")(parser)

    def run(self, arguments: argparse.Namespace) -> int:
        return int(getattr(import_module(f"calc.cli.{self.module}"), f"run{self.suffix}")(arguments))


_COMMANDS = {
    "select": _Command("size a coupling for one duty", "select"),
    "read": _Command("read the duty from a mail, data sheet or nameplate", "read"),
    "list": _Command("list the series", "tables", "_list"),
    "show": _Command("print the tables of a series, or of one size", "tables", "_show"),
    "batch": _Command("size every drive of a list", "batch"),
    "identify": _Command("find a coupling from what was measured on it", "installed", "_identify"),
    "align": _Command("judge an alignment, and give the move at each foot", "installed", "_align"),
    "new": _Command("write a small catalogue folder to start your own from", "new"),
    "translate": _Command("write the files to translate into a further language", "translate"),
    "check": _Command("validate catalogue folders and translations", "check"),
}
_WITH_A_DUTY = {"select": "coupling select", "batch": "coupling batch FILE"}  # and how their usage begins
_INTERRUPTED = 130


def _parser(chosen: str | None, catalog: Catalog | None) -> argparse.ArgumentParser:
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(
        "coupling", description="Choose an industrial shaft coupling.", epilog=select.EXAMPLE, formatter_class=layout
    )
    parser.add_argument("--version", action="version", version=VERSION)
    options.add_common_options(parser)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND", prog="coupling")
    for name, command in _COMMANDS.items():
        # No abbreviations: a later flag would change what they mean.
        own = commands.add_parser(
            name, help=command.purpose, description=command.purpose, formatter_class=layout, allow_abbrev=False
        )
        if name != chosen:
            continue
        options.add_common_options(own)
        command.configure(own)
        if name in _WITH_A_DUTY:
            own.usage = f"{_WITH_A_DUTY[name]} [options] [--FIELD VALUE ...]"
            options.add_duty_options(own, catalog.inputs if catalog else ())
            if catalog:
                options.add_own_options(own, catalog)
    return parser


def _with_negative_values(arguments: list[str]) -> list[str]:
    """argparse would take `-20°C` and `-0,5` for flags."""
    joined: list[str] = []
    for argument in arguments:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-[\d.,]", argument):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined


def _early_options(argv: list[str]) -> argparse.Namespace:
    """The catalogues bring flags of their own, so they are read first, wherever they stand."""
    parser = argparse.ArgumentParser("coupling", add_help=False, allow_abbrev=False)
    options.add_common_options(parser)
    early, rest = parser.parse_known_args(argv, options.defaults())
    early.command = next((word for word in rest if word in _COMMANDS), None)
    return early


def _parse(argv: list[str], early: argparse.Namespace) -> argparse.Namespace:
    catalog = options.catalog_of(early) if early.command in _WITH_A_DUTY else None
    parser = _parser(early.command, catalog)
    arguments, unknown = parser.parse_known_args(_with_negative_values(argv), options.defaults())
    vars(arguments).update(catalogs=early.catalogs or arguments.catalogs, only=early.only or arguments.only, catalog=catalog)
    arguments.translations = early.translations or arguments.translations
    if unknown:
        flag, hint = unknown[0].partition("=")[0], ""
        if flag.startswith("--") and arguments.command in _WITH_A_DUTY:
            own = suggestion(flag, {fold(name): name for name in (*FIELDS, *catalog.inputs)}) if catalog else ""
            hint = f" {options.words_of(arguments)(say('error.unknown_field', hint=own) if own else unknown_field(flag))}"
        parser.error(f"unrecognised argument {flag}.{hint}")
    return arguments


def main(argv: list[str]) -> int:
    early = _early_options(argv)
    words = Wording()
    try:
        words = options.words_of(early)
        arguments = _parse(argv, early)
        words = options.words_of(arguments)
        refuse_overwriting(arguments)
        return _COMMANDS[arguments.command].run(arguments)
    except InputError as error:
        lines = [f"{name}: {message}" for name, message in error.fields.items()]
    except CatalogError as error:
        lines = [finding.words(words.language) for finding in error.findings]
    except RefusalError as refusal:
        lines = [words(refusal.text)]
    print(*(f"{words.t('catalog.error')}: {line}" for line in lines), sep="\n", file=sys.stderr)
    return options.BAD_INPUT


def run() -> None:
    if sys.stdout is None:
        sys.exit(_without_output("Bad file descriptor"))
    options.write_utf_8()
    # Being ended unwinds like Ctrl-C, so that no draft file is left behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = options.BAD_INPUT
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python's last flush would fail again
        status = _without_output(error.strerror)
    sys.exit(status)


def _without_output(cause: str | None) -> int:
    words = Wording(built_in_languages().get(_early_options(sys.argv[1:]).language, ENGLISH))
    print(f"{words.t('catalog.error')}: {words.t('cli.no_output', cause=cause)}", file=sys.stderr)
    return options.BAD_INPUT
