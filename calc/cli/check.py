"""`coupling check`."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from calc.catalog.changes import Change
from calc.catalog.findings import CatalogError, Finding
from calc.catalog.loading import BUILT_IN, Folder
from calc.catalog.model import Family
from calc.catalog.reading.slips import foreign_texts
from calc.catalog.translations import language_files, read_translations
from calc.cli import editions, options
from calc.cli.examples import run_examples
from calc.cli.translate import prose_findings
from calc.language.errors import RefusalError
from calc.language.text import Text, say
from calc.quantities.wording import Wording
from calc.selection.catalogs import built_in, inspect_folder


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 if the catalogues can be used (there may be warnings), 2 if not"
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        help="a catalogue's folder, a folder of them, or one of translations (the built-in ones)",
    )
    parser.add_argument("--against", metavar="OLD", help="an earlier edition's folder: list what has changed since")
    parser.add_argument("--json", action="store_true", help="print JSON")


class _Report(NamedTuple):
    findings: list[Finding]
    summary: list[Text]
    families: list[Family] | None = None  # None unless they load

    @property
    def is_sound(self) -> bool:
        return not any(finding.is_error for finding in self.findings)


def run(arguments: argparse.Namespace) -> int:
    words, folders, translations = options.words_of(arguments), list(arguments.catalogs), list(arguments.translations)
    if arguments.folder:
        (translations if _holds_translations(Path(arguments.folder)) else folders).insert(0, arguments.folder)
    has_earlier = arguments.against is not None
    if has_earlier and not folders:
        raise RefusalError("change.needs_new")
    reports = [_inspect(folder, translations) for folder in folders or ([] if translations else [BUILT_IN])]
    changes, refusal = _compare(arguments.against, reports, words) if has_earlier else (None, [])
    reports += [*map(_inspect_translations, translations), _Report(refusal, [])]
    if arguments.json:
        _print_json(reports, changes, words)
    else:
        _print_lines(reports, changes, words)
    return options.USABLE if all(report.is_sound for report in reports) else options.BAD_INPUT


def _compare(earlier: Folder, reports: list[_Report], words: Wording) -> tuple[list[Change] | None, list[Finding]]:
    """The changes, if both editions load; and the earlier one's errors."""
    try:
        old = editions.read_earlier(earlier)
    except CatalogError as error:
        return None, error.findings
    if any(report.families is None for report in reports):
        return None, []
    return editions.all_changes(old, [family for report in reports for family in report.families or ()], words), []


def _print_json(reports: list[_Report], changes: list[Change] | None, words: Wording) -> None:
    def listed(are_errors: bool) -> list[dict[str, object]]:
        findings = (each for report in reports for each in report.findings if each.is_error == are_errors)
        return [
            {"file": each.file, "sheet": each.sheet or None, "line": each.line, "column": each.column, "text": words(each.text)}
            for each in findings
        ]

    compared = None if changes is None else [editions.as_json(change, words) for change in changes]
    options.print_json({"format": 1, "errors": listed(True), "warnings": listed(False), "changes": compared})


def _print_lines(reports: list[_Report], changes: list[Change] | None, words: Wording) -> None:
    for report in reports:
        _print(report, words)
    if changes is not None:
        print(words.t("change.count" if changes else "change.nothing", count=len(changes)))
        for change in changes:
            print(f"  {editions.line_of(change, words)}")


def report_on(folder: Folder, words: Wording, translations: Sequence[Folder] = ()) -> bool:
    """Print a folder's faults and doubts. Returns whether it can be used. `translations` have the site's further languages."""
    return _print(_inspect(folder, translations), words)


def _inspect(folder: Folder, translations: Sequence[Folder]) -> _Report:
    families, findings = inspect_folder(folder)
    examples = run_examples(folder, families) if not any(finding.is_error for finding in findings) else None
    if examples:
        languages = dict.fromkeys([*built_in().languages, *(path.stem for each in translations for path in language_files(each))])
        findings += [*(each for family in families for each in foreign_texts(family, languages)), *examples.findings]
    series = [series for family in families for series in family.series]
    summary = [say("catalog.examples", passed=examples.passed, count=examples.total)] if examples and examples.total else []
    summary.append(say("catalog.summary", series=len(series), sizes=sum(len(each.sizes) for each in series), **_counts(findings)))
    return _Report(findings, summary, families if examples else None)


def _counts(findings: list[Finding]) -> dict[str, int]:
    errors = sum(finding.is_error for finding in findings)
    return {"errors": errors, "warnings": len(findings) - errors}


def _holds_translations(folder: Path) -> bool:
    return bool(language_files(folder)) and not (folder / "catalog.toml").exists() and not any(folder.glob("*/catalog.toml"))


def report_on_translations(folder: Folder, words: Wording) -> bool:
    return _print(_inspect_translations(folder), words)


def _inspect_translations(folder: Folder) -> _Report:
    languages, findings = read_translations(folder, built_in().machines)
    findings += [finding for language in languages for finding in prose_findings(Path(folder) / language.code)]
    codes = [language.code for language in languages]
    return _Report(findings, [say("translation.summary", languages=codes or "–", **_counts(findings))])


def _print(report: _Report, words: Wording) -> bool:
    for finding in report.findings:
        severity = words.t("catalog.error" if finding.is_error else "catalog.warning")
        print(f"{severity}: {finding.words(words.language)}", file=sys.stderr)
    for line in report.summary:
        print(words(line))
    return report.is_sound
