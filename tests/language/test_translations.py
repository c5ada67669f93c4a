"""Every text is there in English and German."""

import ast
import importlib
import pkgutil
import re
from collections import Counter
from string import Formatter

import pytest

import calc
import calc.language.messages
from calc.duty.fields import FIELDS
from calc.language.messages import MESSAGES
from tests.support import ROOT

# Choices that are codes, the same in any language.
CODES = ("shock_group", "element", "sae", "strokes", "atex_category", "atex_group", "atex_dust_group", "atex_class")


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def is_sentence(text):
    return len(re.findall(r"\b[a-zäöü]{3,}\b", re.sub(r"\{\w+\}", "", text))) >= 3


def test_every_key_has_two_texts():
    assert [key for key, texts in MESSAGES.items() if len(texts) != 2 or not all(map(str.strip, texts))] == []


def test_both_have_the_same_placeholders():
    assert [key for key, (english, german) in MESSAGES.items() if placeholders(english) != placeholders(german)] == []


def test_no_sentence_is_left_in_english():
    assert [key for key, (english, german) in MESSAGES.items() if english == german and is_sentence(english)] == []


def test_no_module_overrides_anothers_key():
    modules = (
        importlib.import_module(f"calc.language.messages.{each.name}")
        for each in pkgutil.iter_modules(calc.language.messages.__path__)
    )
    assert Counter(key for module in modules for key in module.TEXTS) == Counter(list(MESSAGES))


@pytest.mark.parametrize("field", FIELDS.values(), ids=list(FIELDS))
def test_a_field_has_label_help_and_choices(field):
    keys = [f"field.{field.name}", f"help.{field.name}", f"group.{field.group}"]
    keys += [f"choice.{field.name}.{value}" for value in field.choices if field.name not in CODES]
    assert [key for key in keys if key not in MESSAGES] == []


def calls_with_a_key():
    """Each place in the code that names a message literally, with the values that it passes."""
    for path in (ROOT / "calc").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and all(keyword.arg for keyword in node.keywords):
                name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
                place = {"say": 0, "t": 0, "RefusalError": 0, "NoFactorError": 0, "in_cell": -1, "in_header": -1}.get(name)
                if place is not None and isinstance(key := node.args[place], ast.Constant):
                    yield key.value, {keyword.arg for keyword in node.keywords}


def test_every_message_that_the_code_names_exists_and_gets_its_values():
    calls = list(calls_with_a_key())
    assert len(calls) > 200
    assert [key for key, values in calls if key not in MESSAGES or not placeholders(MESSAGES[key][0]) <= values] == []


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
    assert [text for text in catalogue_texts() if not all(text) or (text.en == text.de and is_sentence(text.en))] == []
