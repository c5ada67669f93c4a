"""Reading `[inputs]`: the maker's own questions, and their choices."""

import re
from collections.abc import Mapping

from calc.catalog.findings import Findings, place_of
from calc.catalog.model import Input, Row, Table, labels_in
from calc.catalog.reading.tables import LABELS
from calc.catalog.rules import CONSULT, Question
from calc.catalog.schema import STANDARD_COLUMNS, RuleTerms
from calc.catalog.settings import Section
from calc.language.text import Localized, fold, say, shorten

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,39}")
_RESERVED = ("size", "gap", *LABELS, *STANDARD_COLUMNS)


def read_questions(
    section: Section, family: str, tables: Mapping[str, Table], vocabulary: RuleTerms, findings: Findings
) -> dict[str, Question]:
    """They still lack their `from` tables, whose keys may be other inputs."""
    questions: dict[str, Question] = {}
    for name in section.values:
        entry = section.child(name)
        entry.allow(["title", "choices", "from", "default", "per_side", "bushed"])
        field = f"{family}_{name}".replace("-", "_")
        fields = (f"{field}1", f"{field}2") if entry.get("per_side", bool) else (field,)
        _check_name(section, name, fields, vocabulary, questions)
        if len(fields) > 1:
            _check_per_side(entry, questions)
        title, choices = entry.words("title"), _read_choices(entry, name, tables, findings)
        default = entry.values.get("default")
        default = str(default) if type(default) is int else entry.get("default", str)
        if default is not None:
            entry.one_of("default", default, choices)
        bushed = tuple(entry.one_of("bushed", key, choices) for key in entry.strings("bushed"))
        if bushed and len(fields) == 1:
            raise entry.fault("bushed", say("catalog.bushed_per_side"))
        questions[name] = Question(fields, Input(title, choices, default), bushed=bushed)
    return questions


def _check_name(
    section: Section, name: str, fields: tuple[str, ...], vocabulary: RuleTerms, earlier: Mapping[str, Question]
) -> None:
    if not _NAME.fullmatch(name):
        raise section.fault(name, say("catalog.bad_name"))
    is_a_field = name.replace("-", "_") in vocabulary.fields
    if name in _RESERVED or (name == "shaft" and len(fields) > 1) or is_a_field:
        raise section.fault(name, say("catalog.name_taken", text=name))
    taken = {*vocabulary.fields, *(field for other in earlier.values() for field in other.fields)}
    if clash := next((field for field in fields if field in taken), None):
        raise section.fault(name, say("catalog.name_taken", text=clash))


def _check_per_side(entry: Section, earlier: Mapping[str, Question]) -> None:
    for key in ("from", "default"):
        if key in entry.values:
            raise entry.fault(key, say("catalog.per_side_alone"))
    if any(question.is_per_side for question in earlier.values()):
        raise entry.fault("per_side", say("catalog.per_side_alone"))


def fields_of(questions: Mapping[str, Question]) -> dict[str, Input]:
    found = {}
    for question in questions.values():
        own = question.input
        for side, field in enumerate(question.fields, 1):
            sided = say(f"tables.side{side}", title=own.title)
            found[field] = own._replace(title=sided) if question.is_per_side else own
    return found


def _is_key(word: str) -> bool:
    return len(word.split()) == 1 and word == word.strip() and len(word) <= 100 and bool(fold(word)) and word.lower() != CONSULT


def _read_choices(entry: Section, name: str, tables: Mapping[str, Table], findings: Findings) -> dict[str, Localized]:
    if isinstance(entry.values.get("choices"), str):
        return _listed_choices(tables[entry.one_of("choices", entry.need("choices", str), tables)], name, findings)
    if not entry.need("choices", dict):
        raise entry.fault("choices", say("catalog.bad_setting", example='{ key = "label" }'))
    listed, seen = entry.child("choices"), set()
    for key in listed.values:
        if not _is_key(key):
            raise listed.fault(key, say("catalog.bad_choice", text=shorten(key)))
        if fold(key) in seen:
            raise listed.fault(key, say("catalog.name_taken", text=key))
        seen.add(fold(key))
    return {key: listed.words(key) for key in listed.values}


def _listed_choices(table: Table, name: str, findings: Findings) -> dict[str, Localized]:
    if name not in table.columns:
        findings.in_header(table, name, "catalog.missing_column")
        return {}
    if not labels_in(table):
        findings.in_header(table, "label", "catalog.missing_column")
    # A table that is more than a list may name a key in several rows, or none.
    is_a_list = table.columns.keys() <= {name, *labels_in(table)}
    choices: dict[str, Localized] = {}
    first: dict[str, Row] = {}
    for row in table.rows:
        key = row.printed[name]
        if not is_a_list and key.lower() in ("", CONSULT):
            continue
        twin = first.setdefault(fold(key), row)
        if not _is_key(key):
            findings.in_cell(row, name, "catalog.bad_choice", text=shorten(key))
        elif twin is not row and (is_a_list or twin.printed[name] != key):
            findings.in_cell(row, name, "catalog.unreachable_row", place=place_of(twin))
        elif twin is row:
            choices[key] = row.words("label") or Localized.of(key)
    return choices
