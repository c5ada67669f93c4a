"""The command line: arguments in, exit status out."""

import argparse
import os
import re
import signal
import sys

from calc.catalog.collection import Catalog
from calc.catalog.findings import CatalogError
from calc.cli import batch, check, installed, new, options, select, tables, translate
from calc.cli.console import fit_console
from calc.duty.errors import InputError
from calc.duty.fields import FIELDS
from calc.duty.reading.names import suggestion, unknown_field
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import fold, say
from calc.quantities.wording import Wording
from calc.report.version import VERSION

_COMMANDS = {
    "select": ("size a coupling for one duty", select.configure, select.run),
    "list": ("list the series", tables.configure_list, tables.run_list),
    "show": ("print the tables of a series, or of one size", tables.configure_show, tables.run_show),
    "batch": ("size every drive of a list", batch.configure, batch.run),
    "identify": ("find a coupling from what was measured on it", installed.configure_identify, installed.run_identify),
    "align": ("judge an alignment, and give the move at each foot", installed.configure_align, installed.run_align),
    "new": ("write a small catalogue folder to start your own from", new.configure, new.run),
    "translate": ("write the files to translate into a further language", translate.configure, translate.run),
    "check": ("validate catalogue folders and translations", check.configure, check.run),
}
_WITH_A_DUTY = ("select", "batch")
_INTERRUPTED = 130


def _parser(catalog: Catalog | None) -> argparse.ArgumentParser:
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(
        "coupling", description="Choose an industrial shaft coupling.", epilog=select.EXAMPLE, formatter_class=layout
    )
    parser.add_argument("--version", action="version", version=VERSION)
    options.add_common_options(parser)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND", prog="coupling")
    for name, (purpose, configure, _) in _COMMANDS.items():
        # No abbreviations: a later flag would change what they mean.
        command = commands.add_parser(name, help=purpose, description=purpose, formatter_class=layout, allow_abbrev=False)
        if name in _WITH_A_DUTY:
            command.usage = f"coupling {name} {'FILE ' * (name == 'batch')}[options] [--FIELD VALUE ...]"
        options.add_common_options(command)
        configure(command)
        if name in _WITH_A_DUTY:
            options.add_duty_options(command, catalog.inputs if catalog else ())
        if catalog and name in _WITH_A_DUTY:
            options.add_own_options(command, catalog)
    return parser


def _with_negative_values(arguments: list[str]) -> list[str]:
    """argparse would take `-20°C` and `-0,5` for flags."""
    joined: list[str] = []
    for argument in arguments:
        if joined and joined[-1] in options.DUTY_FLAGS and re.match(r"-[\d.,]", argument):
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
    catalog = options.catalog_of(early) if early.catalogs and early.command in _WITH_A_DUTY else None
    parser = _parser(catalog)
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
        return _COMMANDS[arguments.command][2](arguments)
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
    fit_console()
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
