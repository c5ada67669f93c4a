"""`coupling check`."""

import argparse
import sys
from pathlib import Path

from calc.catalog.findings import Finding
from calc.catalog.loading import BUILT_IN, Folder
from calc.catalog.translations import language_files, read_translations
from calc.cli import options
from calc.cli.examples import run_examples
from calc.cli.translate import prose_findings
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


def run(arguments: argparse.Namespace) -> int:
    words, folders, translations = options.words_of(arguments), list(arguments.catalogs), list(arguments.translations)
    if arguments.folder:
        (translations if _holds_translations(Path(arguments.folder)) else folders).insert(0, arguments.folder)
    sound = [report_on(folder, words) for folder in (folders if folders or translations else [BUILT_IN])]
    sound += [report_on_translations(folder, words) for folder in translations]
    return options.USABLE if all(sound) else options.BAD_INPUT


def report_on(folder: Folder, words: Wording) -> bool:
    """Print a folder's faults and doubts. Returns whether it can be used."""
    families, findings = inspect_folder(folder)
    examples = run_examples(folder, families) if not any(finding.is_error for finding in findings) else None
    findings += examples.findings if examples else []
    _print_findings(findings, words)
    series, errors = [series for family in families for series in family.series], sum(finding.is_error for finding in findings)
    if examples and examples.total:
        print(words.t("catalog.examples", passed=examples.passed, count=examples.total))
    print(
        words.t(
            "catalog.summary",
            series=len(series),
            sizes=sum(len(each.sizes) for each in series),
            errors=errors,
            warnings=len(findings) - errors,
        )
    )
    return not errors


def _holds_translations(folder: Path) -> bool:
    return bool(language_files(folder)) and not (folder / "catalog.toml").exists() and not any(folder.glob("*/catalog.toml"))


def report_on_translations(folder: Folder, words: Wording) -> bool:
    languages, findings = read_translations(folder, built_in().machines)
    findings += [finding for language in languages for finding in prose_findings(Path(folder) / language.code)]
    _print_findings(findings, words)
    errors, codes = sum(finding.is_error for finding in findings), [language.code for language in languages]
    print(words.t("translation.summary", languages=codes or "–", errors=errors, warnings=len(findings) - errors))
    return not errors


def _print_findings(findings: list[Finding], words: Wording) -> None:
    for finding in findings:
        severity = words.t("catalog.error" if finding.is_error else "catalog.warning")
        print(f"{severity}: {finding.words(words.language)}", file=sys.stderr)
