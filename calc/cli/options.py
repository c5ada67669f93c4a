"""The options that several commands share."""

import argparse
import io
import json
import sys
from collections.abc import Collection, Iterable
from pathlib import Path

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, Field, fields_of, flag_of
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import language_named
from calc.files.grid import MAX_BYTES
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.quantities.wording import UNIT_SYSTEMS, Wording
from calc.selection.catalogs import load_catalogs

USABLE, NOT_USABLE, BAD_INPUT = 0, 1, 2
_MOST_CHOICES_SHOWN = 40


def add_catalog_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--catalogs", action="append", default=argparse.SUPPRESS, metavar="DIR", help="add a folder of your own catalogues"
    )
    parser.add_argument(
        "--only", action="append", default=argparse.SUPPRESS, metavar="NAMES", help="only these families or series, with commas"
    )
    parser.add_argument(
        "--translations", action="append", default=argparse.SUPPRESS, metavar="DIR", help="add a folder of further languages"
    )


def add_common_options(parser: argparse.ArgumentParser) -> None:
    """They may stand before or after the command, so their defaults are set once, by `defaults`."""
    add_catalog_options(parser)
    parser.add_argument(
        "--language",
        "--lang",
        metavar="CODE",
        default=argparse.SUPPRESS,
        help="of messages and of ambiguous numbers: en, de, or one that you added (en)",
    )
    parser.add_argument(
        "--units", choices=UNIT_SYSTEMS, default=argparse.SUPPRESS, help="of readable output (si); JSON is always in base units"
    )


def defaults() -> argparse.Namespace:
    return argparse.Namespace(catalogs=[], only=[], translations=[], language=ENGLISH, units="si", catalog=None)


def add_duty_options(parser: argparse.ArgumentParser, taken: Collection[str]) -> None:
    """`taken` has the names of the makers' own inputs."""
    words = Wording()
    built_in = [field for name, field in FIELDS.items() if name not in taken]
    for group in dict.fromkeys(field.group for field in built_in):
        add_flags(parser, words.t(f"group.{group}"), (field for field in built_in if field.group == group))


def add_own_options(parser: argparse.ArgumentParser, catalog: Catalog) -> None:
    """The inputs that the catalogues' makers ask for themselves."""
    words, fields = Wording(), fields_of(catalog)
    for family in catalog.families.values():
        if family.inputs:
            add_flags(
                parser, f"{family.maker}, {words(family.title)}".replace("%", "%%"), (fields[name] for name in family.inputs)
            )


def add_flags(parser: argparse.ArgumentParser, title: str, fields: Iterable[Field]) -> None:
    group = parser.add_argument_group(title)
    for field in fields:
        action = "append" if field.name == "series" else "store"
        metavar = "N" if field.range else "FILE" if field.name == "train" else "TEXT"
        group.add_argument(
            flag_of(field.name), dest=field.name, action=action, metavar=metavar, help=_help(field).replace("%", "%%")
        )


def _help(field: Field) -> str:
    words, hints = Wording(), []
    text = f"{words(field.label)}." if field.title else f"{words(field.label)}. {words(field.help)}"
    if len(field.choices) > _MOST_CHOICES_SHOWN:
        hints.append(", ".join([*field.choices[:_MOST_CHOICES_SHOWN], "…"]))
    elif field.choices or field.unit:
        hints.append(", ".join(field.choices) or field.unit)
    if field.default:
        hints.append(f"default {words(field.default)}")
    return f"{text} [{'; '.join(hints)}]" if hints else text


def typed_duty(arguments: argparse.Namespace) -> dict[str, Typed]:
    fields = fields_of(catalog_of(arguments))
    given = {name: value for name in fields if (value := getattr(arguments, name, None)) is not None}
    if given.get("train") and not fields["train"].title and len(given["train"].splitlines()) == 1:
        given["train"] = _table_in(Path(given["train"]), catalog_of(arguments), words_of(arguments).language.decimal)
    return {name: Typed(value, words_of(arguments).language.decimal) for name, value in given.items()}


def _table_in(path: Path, catalog: Catalog, decimal: str) -> str:
    from calc.duty.reading.train_layout import text_of_file  # noqa: PLC0415 - few selections have a train

    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise RefusalError("file.unreadable", cause=f"{error.strerror}: {path}") from None
    return text_of_file(data, catalog.languages, decimal)


def catalog_of(arguments: argparse.Namespace) -> Catalog:
    catalog: Catalog = arguments.catalog or load_catalogs(arguments.catalogs, arguments.only, arguments.translations)
    arguments.catalog = catalog
    return catalog


def words_of(arguments: argparse.Namespace) -> Wording:
    is_built_in = arguments.language in built_in_languages()
    languages = built_in_languages() if is_built_in else catalog_of(arguments).languages
    return Wording(language_named(arguments.language, languages), arguments.units)


def write_utf_8() -> None:
    """Also into a pipe on Windows, whose code page lacks the minus sign. A file's name may hold bytes that are no text."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2))


def own_command() -> str:
    """As the user would type it again."""
    return "python3 -m calc" if Path(sys.argv[0]).name == "__main__.py" and Path("build.py").exists() else "coupling"
