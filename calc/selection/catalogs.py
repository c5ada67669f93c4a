"""The catalogues to select from: the built-in ones and the user's own."""

import dataclasses
import os
import tomllib
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from calc.catalog.collection import Catalog, Need
from calc.catalog.drives import Classes, Machine, read_machines, read_motors, usual_motors
from calc.catalog.findings import CatalogError, Finding
from calc.catalog.loading import BUILT_IN, Folder, names_taken, read_built_in, read_folder
from calc.catalog.model import Family
from calc.catalog.vocabulary import DriverWords, Vocabulary
from calc.duty.errors import InputError
from calc.duty.reading.names import find_series
from calc.language.built_in import built_in_languages
from calc.language.errors import RefusalError
from calc.language.language import Language
from calc.methods import METHODS

_SCHEMAS = {name: method.schema for name, method in METHODS.items()}


def inspect_folder(folder: Folder) -> tuple[list[Family], list[Finding]]:
    """A folder's families, and all that is wrong with it."""
    is_built_in = Path(folder).resolve().is_relative_to(BUILT_IN)
    return read_folder(folder, _SCHEMAS, [] if is_built_in else _firm_families(), built_in().machines)


def _firm_families() -> list[Family]:
    """The built-in ones whose ids no folder may take."""
    giving_way = _data("order")["giving_way"]
    return [family for family in built_in().families.values() if family.id not in giving_way]


def _read(folder: Folder, present: list[Family], machines: Mapping[str, Machine]) -> list[Family]:
    families, findings = read_folder(folder, _SCHEMAS, present, machines)
    _refuse_errors(findings)
    return families


def _refuse_errors(findings: list[Finding]) -> None:
    if errors := [finding for finding in findings if finding.is_error]:
        raise CatalogError(errors)


def _as_list(folders: Folder | Iterable[Folder]) -> list[Folder]:
    return [folders] if isinstance(folders, str | os.PathLike) else list(folders)


def _with_languages(base: Catalog, folders: list[Folder]) -> Catalog:
    if not folders:
        return base
    from calc.catalog.translations import read_translations, translated  # noqa: PLC0415 - few selections have any

    added: list[Language] = []
    for folder in folders:
        languages, findings = read_translations(folder, base.machines)
        _refuse_errors(findings)
        added += languages
    machines = {key: translated(machine, added) for key, machine in base.machines.items()}
    return dataclasses.replace(base, machines=machines, languages=dict(base.languages) | {each.code: each for each in added})


def _with_families(base: Catalog, families: Iterable[Family]) -> Catalog:
    kept = {family.id: family for family in families if family.series}
    series = {series.id: series for family in kept.values() for series in family.series}
    return dataclasses.replace(base, families=kept, series=series)


def _meanings_by_word(words_by_meanings: Mapping[str, str]) -> dict[str, list[str]]:
    known: dict[str, list[str]] = {}
    for meanings, words in words_by_meanings.items():
        for word in words.split():
            known.setdefault(word, []).extend(meanings.split())
    return known


def _data(name: str) -> dict[str, Any]:
    return tomllib.loads((BUILT_IN / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def built_in() -> Catalog:
    standards = read_built_in("standards", _SCHEMAS, {})
    motors = read_motors(standards.tables["iec-frames"], standards.tables["nema-motors"])
    classes = Classes(standards.tables["classes"].rows)
    machines = read_machines(standards.tables["machines"], classes)
    base = Catalog(
        families={},
        series={},
        machines=machines,
        motors=motors,
        usual_motors=usual_motors(motors, standards.tables["iec-motors"], standards.tables["nema-motors"]),
        classes=classes,
        standards=standards,
        vocabulary=Vocabulary(_data("machine-words"), tuple(machines)),
        driver_words=DriverWords.read(_data("driver-words")),
        heading_words=_meanings_by_word(_data("heading-words")),
        text_words=_meanings_by_word(_data("text-words")),
        needs={name: Need.read(name, need) for name, need in _data("needs").items()},
        languages=built_in_languages(),
    )
    folders = sorted(path.parent.name for path in BUILT_IN.glob("*/catalog.toml") if path.parent.name != standards.id)
    in_order = dict.fromkeys([*(name for name in _data("order")["families"] if name in folders), *folders])
    return _with_families(base, (read_built_in(name, _SCHEMAS, machines) for name in in_order))


def load_catalogs(
    folders: Folder | Iterable[Folder] = (), only: str | Iterable[str] = (), translations: Folder | Iterable[Folder] = ()
) -> Catalog:
    """The built-in catalogues and those in `folders`, cut down to the families or series that `only` names.

    `translations` are folders of further languages.
    Raises `CatalogError` for a faulty folder, and `InputError` for an unknown name in `only`.
    """
    own: list[Family] = []
    for folder in _as_list(folders):
        own += _read(folder, _firm_families() + own, built_in().machines)
    taken = {name for family in own for name in names_taken(family)}
    families = [family for family in built_in().families.values() if taken.isdisjoint(names_taken(family))] + own
    catalog = _with_families(_with_languages(built_in(), _as_list(translations)), families)
    names = only if isinstance(only, str) else ",".join(only)
    if not names:
        return catalog
    try:
        wanted = find_series(names, catalog)
    except RefusalError as refusal:
        raise InputError({"only": refusal.text}) from None
    return _with_families(
        catalog,
        (dataclasses.replace(family, series=[series for series in family.series if series in wanted]) for family in families),
    )
