"""`coupling translate`, and what `check` says of translated prose."""

import argparse
import json
import re
import shlex
from collections.abc import Iterator
from pathlib import Path

from calc.catalog.findings import CatalogError, Finding
from calc.catalog.settings import read_text
from calc.catalog.translations import fingerprint, machine_names, why_no_code
from calc.cli import options
from calc.cli.saving import write_whole
from calc.duty.errors import InputError
from calc.language.built_in import source_of
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH
from calc.language.text import say
from calc.selection.catalogs import built_in

_TOP = Path(__file__).resolve().parents[2]
# A wheel carries the site's sources inside its package; a checkout has them beside.
_PROSE = _TOP / ("sitegen/_project/site_src" if (_TOP / "sitegen/_project").is_dir() else "site_src") / "prose" / ENGLISH
# What stands in `voice(…)` is to be translated.
_TAG = re.compile(r"\{\{(?! voice\().*?\}\}|\{%.*?%\}")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Files that are there already are left as they are."
    parser.add_argument("code", metavar="CODE", help="the language's, such as fr or pt-BR")
    parser.add_argument("folder", metavar="DIR", type=Path)


def run(arguments: argparse.Namespace) -> int:
    code, folder = arguments.code, arguments.folder
    if cause := why_no_code(code):
        raise InputError({"CODE": cause}, options.words_of(arguments).language)
    files = {folder / f"{code}.toml": _messages_to_translate(code)}
    files |= {folder / code / name: (_PROSE / name).read_text("utf-8") for name in _prose_files()}
    new = {path: text for path, text in files.items() if not path.exists()}
    for path, text in new.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise RefusalError("file.unwritable", file=str(folder), cause=error.strerror) from None
        write_whole(path, text.encode())
    print(options.words_of(arguments).t("translation.written", count=len(new), kept=len(files) - len(new), folder=str(folder)))
    print(f"  {options.own_command()} check {shlex.quote(str(folder))}")
    return options.USABLE


def _messages_to_translate(code: str) -> str:
    english, release = source_of(ENGLISH), f'written_for = "{fingerprint()}"  # leave this as it is'
    named = english.replace('name = "English"', f'name = "{code}"  # as its speakers write it\n{release}', 1)
    names = machine_names(built_in().machines)
    lines = [f'"{key.partition(".")[2]}" = {json.dumps(name, ensure_ascii=False)}' for key, name in names.items()]
    return "\n".join([named, "[machine]", *lines, ""])


def _prose_files() -> list[Path]:
    return sorted(path.relative_to(_PROSE) for path in _PROSE.rglob("*.md"))


def prose_findings(folder: Path) -> Iterator[Finding]:
    """The prose's tags place tables and figures, and must stay as they are."""
    if missing := [name.as_posix() for name in _prose_files() if not (folder / name).is_file()]:
        yield Finding(str(folder), 1, "", say("translation.missing", names=missing), False)
    for name in (name for name in _prose_files() if name.as_posix() not in missing):
        try:
            yield from _tag_findings(folder / name, (_PROSE / name).read_text("utf-8"))
        except CatalogError as error:
            yield from error.findings


def _tag_findings(path: Path, english: str) -> Iterator[Finding]:
    from jinja2 import Environment, TemplateSyntaxError  # noqa: PLC0415 - selecting needs no Jinja2

    text = read_text(path)
    try:
        Environment().parse(text)
    except TemplateSyntaxError as error:
        yield Finding(str(path), error.lineno, "", say("translation.bad_template", cause=error.message), True)
        return
    wanted, found = set(_TAG.findall(english)), set(_TAG.findall(text))
    if wanted != found:
        line = text.count("\n", 0, min((text.index(tag) for tag in found - wanted), default=0)) + 1
        cause = say("translation.placeholders", wanted=sorted(wanted - found) or "–", found=sorted(found - wanted) or "–")
        # A later release may add or drop a tag, and the translation must still build.
        yield Finding(str(path), line, "", cause, False)
