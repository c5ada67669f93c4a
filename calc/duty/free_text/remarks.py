"""What a short text says: a machine's name, a driver's, a remark, a title."""

import re
from functools import lru_cache

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS
from calc.duty.free_text.figures import FigureReader
from calc.duty.free_text.keywords import KeywordReader
from calc.duty.free_text.labels import Sentence, sentences_in
from calc.duty.free_text.settling import Said, Settlement
from calc.duty.free_text.statements import Statement
from calc.duty.free_text.tokens import tokens_of
from calc.duty.words.drivers import driver_in
from calc.duty.words.terms import Phrasing
from calc.quantities.numbers import convention_of, of_a_file

_WITH_A_UNIT = re.compile(r"(?<![\d.,])\d+[.,]\d[\d.,]*(?= ?(?:kw|hp|mm|a\b|bar|%|kg|l\b|m\b))", re.IGNORECASE)
_FED_BY_A_SET = re.compile(r"\b(?:from|by|on|via|vom|am|über)\b[\w -]{0,30}(?:generator|aggregat)", re.IGNORECASE)
_GERMAN = re.compile(r"\b(?:und|der|die|das|mit|für|bei|bitte|wellen?|u/min)\b|drehzahl|leistung|[äöüß]", re.IGNORECASE)
_ENGLISH = re.compile(r"\b(?:and|the|with|for|at|please|shafts?|rpm|speed|power|hp)\b", re.IGNORECASE)


def convention_in(text: str) -> str:
    """The decimal mark that a text's clear numbers show, or else its language.

    >>> convention_in("1.250 kW, shaft 72,5 mm"), convention_in("1.250 kW bei 990 U/min"), convention_in("1.250 kW")
    ('file,', ',', 'undecided')
    """
    shown = convention_of(_WITH_A_UNIT.findall(text))
    german, english = len(_GERMAN.findall(text)), len(_ENGLISH.findall(text))
    if shown != "undecided" or german == english:
        return of_a_file(shown)
    return "," if german > english else "."


def statements_of(text: str, sentence: Sentence, convention: str, catalog: Catalog) -> list[Statement]:
    return [*FigureReader(sentence, convention, catalog).statements(), *KeywordReader(text, sentence, catalog).statements()]


@lru_cache(maxsize=1024)
def said_in(text: str, is_engine: bool, catalog: Catalog) -> Said:
    """
    >>> from calc.selection.catalogs import built_in
    >>> said = said_in("vertical Ex-Pumpe, ambient 50 °C, no VFD", False, built_in())
    >>> {name: each.value for name, each in said.fields.items()}, [piece.text for piece in said.open]
    ({'temperature': 50.0, 'orientation': 'vertical', 'supply': 'mains'}, ['Ex'])
    """
    convention, statements = convention_in(text), []
    for line in re.finditer(r"[^\n\r]+", text):
        for tokens in sentences_in(tokens_of(text, line.start(), line.end(), catalog)):
            statements += statements_of(text, Sentence(tokens, tokens[0].start, row=line.start()), convention, catalog)
    return Settlement(text, statements, is_engine, catalog).said()


@lru_cache(maxsize=1024)
def driver_among(remark: str, catalog: Catalog) -> str:
    """A fuel alone is what a pump handles, and a generator that feeds a motor does not drive its machine.

    >>> from calc.selection.catalogs import built_in
    >>> driver_among("Diesel driven", built_in()), driver_among("Fluid: diesel", built_in())
    ('engine', '')
    """
    if not any(token.means(*FIELDS["driver"].choices) for token in tokens_of(remark, 0, len(remark), catalog)):
        return ""
    if _FED_BY_A_SET.search(remark):
        return ""
    words, fuels = Phrasing(remark), catalog.driver_words.descriptions["fuels"]
    is_a_fuel = words.find(fuels) and not words.find(
        catalog.driver_words.descriptions["after"] | {"engine": False, "motor": True}
    )
    return "" if is_a_fuel else driver_in(remark, catalog).kind
