"""Every text is there in English and German."""

import ast
import re
import tomllib

import pytest

import calc
from calc.catalog.translations import placeholders
from calc.duty.fields import FIELDS
from calc.language.built_in import built_in_languages, source_of
from calc.language.language import AS_MAKER
from tests.support import ROOT

ENGLISH, GERMAN = (built_in_languages()[code].messages for code in ("en", "de"))


def is_sentence(text):
    return len(re.findall(r"\b[a-zäöü]{3,}\b", re.sub(r"\{\w+\}", "", text))) >= 3


def test_both_languages_have_every_text_with_the_same_placeholders():
    english, german = (
        {key: placeholders(text) for key, text in messages.items() if not key.startswith(AS_MAKER)}
        for messages in (ENGLISH, GERMAN)
    )
    assert german == english
    assert all(map(str.strip, (*ENGLISH.values(), *GERMAN.values())))


@pytest.mark.parametrize("code", ["en", "de"])
def test_table_by_table_a_language_reads_as_the_one_file_that_a_translator_gets(code):
    tables = tomllib.loads(source_of(code))
    whole = {f"{table}.{key}": text for table in tables.keys() - {"language"} for key, text in tables[table].items()}
    assert dict(built_in_languages()[code].messages) == whole


def test_no_sentence_is_left_in_english():
    assert [key for key, text in ENGLISH.items() if text == GERMAN.get(key) and is_sentence(text)] == []


@pytest.mark.parametrize("messages", [ENGLISH, GERMAN], ids=["en", "de"])
def test_a_makers_own_wording_stands_for_a_message_and_has_its_placeholders(messages):
    own = {key.removeprefix(AS_MAKER): placeholders(text) for key, text in messages.items() if key.startswith(AS_MAKER)}
    assert len(own) > 50
    assert own == {key: placeholders(messages[key]) for key in own if key in messages}


def test_every_message_is_used():
    """Named whole, or put together from a beginning such as `f"why.{cause}"` and a rest that the sources or the data have."""
    files = [path for folder in ("calc", "sitegen", "site_src", "catalogs") for path in (ROOT / folder).rglob("*.*")]
    files = [path for path in files if path.suffix in (".py", ".html", ".js", ".md", ".toml", ".csv")]
    source = "\n".join(path.read_text("utf-8") for path in files if not path.match("language/*/*.toml"))
    whole, words = set(re.findall(r"\w+(?:\.[\w-]+)+", source)), set(re.findall(r"[\w-]+", source))
    beginnings = set(re.findall(r"""["'`](\w+\.[\w.]*)(?:\$?\{|["'] *[~+])""", source))
    beginnings |= set(re.findall(r'removeprefix\("(\w+\.)"\)', source))  # a table that is handed on whole

    def is_put_together(key):
        rests = (key.removeprefix(each) for each in beginnings if key.startswith(each))
        return any(set(rest.split(".")) <= words or set(re.split("[._]", rest)) <= words for rest in rests)

    assert [key for key in ENGLISH if not (key.startswith(AS_MAKER) or key in whole or is_put_together(key))] == []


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
