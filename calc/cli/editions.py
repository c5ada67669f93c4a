"""`coupling check NEW --against OLD`: what changed, and which examples come out differently."""

import dataclasses
from collections.abc import Iterator, Mapping

from calc.catalog.changes import Change, changes_between
from calc.catalog.collection import Catalog
from calc.catalog.findings import CatalogError
from calc.catalog.loading import Folder, read_folder
from calc.catalog.model import Family
from calc.cli.examples import answers_of, as_printed, duties_of, reader_of
from calc.language.text import say
from calc.methods import METHODS
from calc.quantities.wording import Wording
from calc.selection.catalogs import built_in

_COMPARED = ("size", "designation", "verdict", "required_torque")
_Answer = dict[str, str | float | None]


def read_earlier(folder: Folder) -> list[Family]:
    """By itself, since it has the new edition's ids. Its warnings and printed answers no longer matter. Raises `CatalogError`."""
    families, findings = read_folder(folder, {name: method.schema for name, method in METHODS.items()}, [], built_in().machines)
    if errors := [finding for finding in findings if finding.is_error]:
        raise CatalogError(errors)
    return families


def all_changes(old: list[Family], new: list[Family], words: Wording) -> list[Change]:
    return [*changes_between(old, new), *_of_the_examples(old, new, words)]


def _catalog_of(families: list[Family]) -> Catalog:
    series = {series.id: series for family in families for series in family.series}
    return dataclasses.replace(built_in(), families={each.id: each for each in families if each.series}, series=series)


def _of_the_examples(old: list[Family], new: list[Family], words: Wording) -> Iterator[Change]:
    """Those of both editions, each put to both."""
    before, after = _catalog_of(old), _catalog_of(new)
    seen: list[tuple[str, Mapping[str, object]]] = []
    for series, duty in (example for family in (*new, *old) for example in duties_of(family)):
        if series not in before.series or series not in after.series or (series, duty) in seen:
            continue
        seen.append((series, duty))
        was, now = _answer(series, duty, before), _answer(series, duty, after)
        if was != now:
            place = {"series": series, "example": ", ".join(f"{name} = {value}" for name, value in duty.items())}
            yield Change("example", place, _worded(was, words), _worded(now, words))


def _answer(series: str, duty: Mapping[str, object], catalog: Catalog) -> _Answer | None:
    """None for a duty that the edition refuses, as for a choice that it lacks."""
    reader = reader_of(duty, series, catalog)
    if reader.problems:
        return None
    found = answers_of(as_printed(catalog.series[series], reader.duty))
    return {key: float(f"{value:.6g}") if isinstance(value, float) else value for key, value in found.items() if key in _COMPARED}


def _worded(answer: _Answer | None, words: Wording) -> str:
    if answer is None:
        return words.t("verdict.refused")
    torque = answer["required_torque"]
    required = words.t("change.required", torque=words.quantity(torque, "Nm")) if isinstance(torque, float) else None
    designation, size = str(answer["designation"] or ""), str(answer["size"] or "")
    name = designation if size in designation else f"{designation} ({size})"
    return ", ".join(filter(None, [name, words.t(f"verdict.{answer['verdict']}"), required]))


def line_of(change: Change, words: Wording) -> str:
    place = ", ".join(words.t(f"change.in_{key}", name=name) for key, name in change.place.items())
    if change.kind in ("discontinued", "order"):
        what = say(f"change.{change.kind}", old=change.old or "", new=change.new or "")
    elif change.place.get(change.kind) == (change.old or change.new):
        what = say("change.added" if change.new else "change.removed")
    else:
        what = say("change.from_to", old=change.old or "–", new=change.new or "–")
    return f"{place}: {words(what)}"


def as_json(change: Change, words: Wording) -> dict[str, object]:
    return {"kind": change.kind, **change.place, "old": change.old, "new": change.new, "text": line_of(change, words)}
