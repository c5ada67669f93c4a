"""The row of the table of driven machines that a name takes, and what there is to say about it."""

import re
from functools import lru_cache, partial
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.drives import Machine
from calc.duty.fields import FIELDS, MAX_TEXT
from calc.duty.reading.names import machine_label, suggestion
from calc.duty.words.everyday import Sense, sense_of
from calc.language.errors import RefusalError
from calc.language.notes import NoteKind
from calc.language.text import Localized, Text, fold, note, say, shorten

_MOST_OTHERS = 4


class Found(NamedTuple):
    machine: Machine
    notes: tuple[Text, ...] = ()  # none if the name was the row's own


def find_machine(text: str, catalog: Catalog) -> Found | None:
    return _find(text, catalog, True)


def unknown_machine(text: str, catalog: Catalog) -> RefusalError:
    return RefusalError("error.unknown_machine", text=shorten(text), hint=_hint(text, catalog))


def traits_of_codes(text: str, machine: Machine | None, catalog: Catalog) -> set[str]:
    """Those that a standard's number or a type's code in the name brings to this machine."""
    key = machine.key if machine else ""
    return {
        code.trait for code in catalog.vocabulary.codes if code.trait and key.startswith(code.of) and code.pattern.search(text)
    }


def names_machine(text: str, catalog: Catalog) -> bool:
    """Whether a text names a driven machine, without allowing for typing errors."""
    return len(text) <= MAX_TEXT and _find(text, catalog, False) is not None


@lru_cache(maxsize=256)
def _hint(text: str, catalog: Catalog) -> Text | str:
    return suggestion(text, _labels(catalog), cutoff=0.75)


@lru_cache(maxsize=8)
def _labels(catalog: Catalog) -> dict[str, object]:
    return {fold(name): machine_label(machine, catalog) for machine in catalog.machines.values() for name in machine.name}


def _find(text: str, catalog: Catalog, corrects: bool) -> Found | None:
    if text in catalog.machines:
        return Found(catalog.machines[text])
    named = catalog.machines_by_name.get(fold(text), [])
    if len({(row.factor.value, *row.classes.values(), row.listed) for row in named}) == 1:
        return Found(named[0])
    if named:
        return _one_of(named, named, text, catalog)
    sense = _sense_with_codes(text, catalog, corrects)
    meant = [catalog.machines[meaning.key] for meaning in sense.meanings] if sense else []
    singular = _by_stems(catalog).get(_stems(text), [])
    if singular and not (meant and _heaviest(meant).key in {row.key for row in singular}):
        return _one_of(singular, meant + singular, text, catalog)
    return _by_sense(sense, _heaviest(meant), text, catalog) if sense and meant else None


def _one_of(rows: list[Machine], others: list[Machine], text: str, catalog: Catalog) -> Found:
    machine = _heaviest(rows)
    return Found(machine, (_taken("stated.machine", text, machine, catalog), *_others(others, machine, catalog)))


def _by_sense(sense: Sense, row: Machine, text: str, catalog: Catalog) -> Found:
    machine = row._replace(traits=row.traits.union(*(meaning.traits for meaning in sense.meanings)) - sense.lacks)
    is_comparable = all(meaning.is_comparable for meaning in sense.meanings if meaning.key == machine.key)
    if is_comparable:
        # A maker's own list does not name it either.
        machine = machine._replace(traits=machine.traits | {"comparable"}, stands_for=shorten(text))
    notes = [_taken("stated.comparable" if is_comparable else "stated.machine", text, machine, catalog)]
    if sense.corrections:
        notes.append(say("stated.corrected", words=sense.corrections))
    return Found(machine, (*notes, *_others([catalog.machines[key] for key in sense.others], machine, catalog)))


def _stems(name: str) -> str:
    """The same for a name's singular and its plural.

    >>> _stems("Reißwölfe") == _stems("Reißwolf"), _stems("Wet presses") == _stems("wet press")
    (True, True)
    """
    words = (re.sub("(?<=[aou])e", "", fold(word)) for word in re.findall(r"\w+", name))
    return "".join(word.rstrip("sne") for word in words)


@lru_cache(maxsize=8)
def _by_stems(catalog: Catalog) -> dict[str, list[Machine]]:
    """The rows that each row's name fits."""
    names = (name for machine in catalog.machines.values() for name in machine.name)
    return {_stems(name): catalog.machines_by_name[fold(name)] for name in names}


def _sense_with_codes(text: str, catalog: Catalog, corrects: bool) -> Sense | None:
    """An "API 617 compressor" is a centrifugal one, and an "OH2" is a pump."""
    name, noun = text, ""
    for code in catalog.vocabulary.codes:
        name, count = code.pattern.subn(code.words, name)
        noun = noun or (code.noun if count else "")
    sense = sense_of(name, catalog.vocabulary, corrects=corrects)
    return sense or (sense_of(f"{name} {noun}", catalog.vocabulary, corrects=corrects) if noun else None)


def _heaviest(rows: list[Machine]) -> Machine:
    """The row with the highest factor. It keeps the traits of the others, and any class of theirs that is harsher."""
    heaviest = max(rows, key=lambda row: (row.factor.value, *(_severity(row, field) for field in row.classes)))
    harshest = {field: max([heaviest, *rows], key=partial(_severity, field=field)) for field in heaviest.classes}
    return heaviest._replace(
        traits=heaviest.traits.union(*(row.traits for row in rows)),
        classes={field: row.classes[field] for field, row in harshest.items()},
        listed=frozenset(field for field, row in harshest.items() if field in row.listed),
    )


def _severity(machine: Machine, field: str) -> int:
    return FIELDS[field].choices.index(str(machine.classes[field]))


def _taken(key: str, text: str, machine: Machine, catalog: Catalog) -> Text:
    return say(key, text=shorten(text), name=machine_label(machine, catalog), k1=_factor(machine, catalog))


def name_of_machine(machine: Machine, catalog: Catalog) -> Text | Localized:
    """A propeller is no suction pump, though it takes that row's factors."""
    label = machine_label(machine, catalog)
    return say("stated.sized_like", text=machine.stands_for, name=label) if machine.stands_for else label


def row_of(machine: Machine, catalog: Catalog) -> Text:
    return say("stated.row", name=name_of_machine(machine, catalog), k1=_factor(machine, catalog))


def _factor(machine: Machine, catalog: Catalog) -> Text | str:
    return "" if catalog.is_own else say("stated.k1", k1=machine.factor)


def _others(rows: list[Machine], taken: Machine, catalog: Catalog) -> list[Text]:
    others = sorted(
        {row.key: row for row in rows if row.factor.value != taken.factor.value}.values(), key=lambda row: -row.factor.value
    )
    if len(others) > _MOST_OTHERS:
        others = [*others[: _MOST_OTHERS - 1], others[-1]]
    entries = [row_of(row, catalog) for row in others]
    return [note(NoteKind.OF_THE_MACHINE, "stated.other_rows", rows=entries)] if entries else []
