"""`coupling identify` and `coupling align`."""

import argparse
from collections.abc import Iterator, Mapping

from calc.cli import options
from calc.duty.errors import InputError
from calc.duty.fields import Field
from calc.duty.reading.field_value import Typed
from calc.installed.align import AlignmentJob
from calc.installed.entries import read_measurements
from calc.installed.fields import ALIGN_FIELDS, IDENTIFY_FIELDS, PLANES, SORTS
from calc.installed.identify import SizeSearch
from calc.installed.moves import signed
from calc.installed.reading import read_alignment
from calc.installed.results import Alignment, Identification, Match, alignment_of, identification_of
from calc.quantities.wording import Wording
from calc.report.terminal import aligned


def _configure(parser: argparse.ArgumentParser, fields: Mapping[str, Field], epilog: str) -> None:
    parser.epilog = epilog
    parser.add_argument("--json", action="store_true", help="print JSON")
    options.add_flags(parser, "fields", fields.values())


def configure_identify(parser: argparse.ArgumentParser) -> None:
    example = "example:\n  coupling identify --outer-diameter 200 --pins 14\nWith no figures it lists all sizes."
    _configure(parser, IDENTIFY_FIELDS, f"{example}\nexit status: 0 with a match, 1 with none, 2 for bad input")


def configure_align(parser: argparse.ArgumentParser) -> None:
    dials = '--rim "0 -0.13 0.05 0.18" --face "0 -0.23 -0.35 -0.12" --face-diameter 180'
    example = f"example:\n  coupling align {dials} --front-foot 200 --rear-foot 500 --speed 1480"
    _configure(parser, ALIGN_FIELDS, f"{example}\nexit status: 0 if it is aligned, 1 if not or if unknown, 2 for bad input")


def _typed(arguments: argparse.Namespace, fields: Mapping[str, Field]) -> dict[str, Typed]:
    mark = options.words_of(arguments).language.decimal
    return {name: Typed(value, mark) for name in fields if (value := getattr(arguments, name)) is not None}


def run_identify(arguments: argparse.Namespace) -> int:
    given, words = (
        read_measurements(_typed(arguments, IDENTIFY_FIELDS), options.catalog_of(arguments)),
        options.words_of(arguments),
    )
    if given.problems:
        raise InputError(given.problems, words.language)
    found = identification_of(SizeSearch(given), words)
    if arguments.json:
        options.print_json(found.to_dict())
    else:
        print(*aligned(_rows(found, words)), *found.notes, sep="\n")
    return options.USABLE if found.matches or found.sizes else options.NOT_USABLE


def _rows(found: Identification, words: Wording) -> list[list[str]]:
    names = [words.t(key) for key in ("field.series", "field.size", "report.coupling")]
    if found.sizes:
        headings = [f"{words.t(f'choice.sort.{name}')} [{words.convert(1, unit)[1]}]" for name, unit in SORTS.items()]
        figures = (
            [words.figure(size[name], unit) if size[name] else "–" for name, unit in SORTS.items()] for size in found.sizes
        )
        rows = [
            [size["series"], size["size"], size["designation"], *cells] for size, cells in zip(found.sizes, figures, strict=True)
        ]
        return [names + headings, *rows]
    rows = [[each.series, each.size, each.designation, _deviations(each, words)] for each in found.matches]
    return [[*names, words.t("identify.deviations")], *rows] if rows else []


def _deviations(match: Match, words: Wording) -> str:
    cells = {name: signed(off, words, 1) for name, off in match.deviations.items()}
    cells |= dict.fromkeys(match.uncompared, words.t("identify.not_compared"))
    return "; ".join(f"{words.t(f'field.{name}')} {cell}" for name, cell in cells.items())


def run_align(arguments: argparse.Namespace) -> int:
    given, words = read_alignment(_typed(arguments, ALIGN_FIELDS), options.catalog_of(arguments)), options.words_of(arguments)
    if given.problems:
        raise InputError(given.problems, words.language)
    found = alignment_of(AlignmentJob(given), Wording(words.language))
    if arguments.json:
        options.print_json(found.to_dict())
    else:
        print(*_lines(found, words), sep="\n")
    return options.USABLE if found.verdict == "ok" else options.NOT_USABLE


def _lines(found: Alignment, words: Wording) -> Iterator[str]:
    yield from (f"! {warning}" for warning in found.warnings)
    yield words.t(f"align.verdict_{found.verdict}" if found.verdict else "align.no_verdict")
    rows = [[words.t("align.warm"), *(words.t(f"align.{name}") for name in (*PLANES, "target")), ""]]
    checks = {check["id"]: check for check in found.checks}
    for id, name, places in (("radial", "offset", 2), ("angular", "slope", 3)):
        values = [getattr(plane, name) for plane in (found.vertical, found.horizontal)]
        figures = ["–" if value is None else signed(value, words, places) for value in values]
        target, share = (checks.get(id, {}).get(key) for key in ("target", "utilisation"))
        used = words.t("align.of_the_limit", share=words.percent(share)) if share else ""
        rows.append([words.t(f"align.{name}"), *figures, words.number(target, 2) if target else "–", used])
    yield from aligned(rows, "  ")
    if found.verdict != "ok":
        yield from found.moves
    yield words.t("align.not_checked")
