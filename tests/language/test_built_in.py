"""Every text is there in English and German."""

import ast
import re

import pytest

import calc
from calc.catalog.translations import placeholders
from calc.duty.fields import FIELDS
from calc.language.built_in import built_in_languages
from tests.support import ROOT

ENGLISH, GERMAN = (built_in_languages()[code].messages for code in ("en", "de"))


def is_sentence(text):
    return len(re.findall(r"\b[a-zäöü]{3,}\b", re.sub(r"\{\w+\}", "", text))) >= 3


def test_both_languages_have_every_text_with_the_same_placeholders():
    assert {key: placeholders(text) for key, text in GERMAN.items()} == {key: placeholders(text) for key, text in ENGLISH.items()}
    assert all(map(str.strip, (*ENGLISH.values(), *GERMAN.values())))


def test_no_sentence_is_left_in_english():
    assert [key for key, text in ENGLISH.items() if text == GERMAN[key] and is_sentence(text)] == []


def test_no_logic_reads_a_messages_key():
    readers = {
        path.name for path in (ROOT / "calc").rglob("*.py") if re.search(r"(?<!error)\.message\b", path.read_text("utf-8"))
    }
    assert readers == {"text.py", "wording.py", "findings.py", "hazards.py"}  # they word it, or drop repeats


@pytest.mark.parametrize("field", FIELDS.values(), ids=list(FIELDS))
def test_a_field_has_label_help_and_choices(field):
    keys = [f"field.{field.name}", f"help.{field.name}", f"group.{field.group}"]
    keys += [f"choice.{field.name}.{value}" for value in field.choices if not (field.is_coded or field.range)]
    assert [key for key in keys if key not in ENGLISH] == []


def calls_with_a_key():
    """Each place in the code that names a message literally, with the values that it passes."""
    for path in (ROOT / "calc").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and all(keyword.arg for keyword in node.keywords):
                name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
                place = {"say": 0, "note": 1, "t": 0, "RefusalError": 0, "NoFactorError": 0, "in_cell": -1, "in_header": -1}.get(
                    name
                )
                if place is not None and isinstance(key := node.args[place], ast.Constant):
                    yield key.value, {keyword.arg for keyword in node.keywords}


def test_every_message_that_the_code_names_exists_and_gets_its_values():
    calls = list(calls_with_a_key())
    assert len(calls) > 200
    assert [key for key, values in calls if key not in ENGLISH or not set(re.findall(r"\{(\w+)\}", ENGLISH[key])) <= values] == []


def catalogue_texts():
    for family in calc.load_catalogs().families.values():
        yield from (text for entry in family.on_request for text in (entry.name, entry.purpose))
        for series in family.series:
            yield from (series.summary, series.description, *series.notes)
        for table in family.tables.values():
            yield from filter(None, (table.title, table.note, table.warning))
            yield from (erratum.evidence for row in table.rows for erratum in row.errata.values())


def test_the_catalogues_texts_are_translated():
    # Loading falls back on the other language, so a missing translation shows as two equal texts.
    assert [
        text
        for text in catalogue_texts()
        if not all(text) or (text.pick("en") == text.pick("de") and is_sentence(text.pick("en")))
    ] == []
