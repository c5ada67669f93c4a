"""From a text to its sentences, each with what it states. Signatures and asides state nothing."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.free_text.labels import Sentence, owner_in, sentences_in
from calc.duty.free_text.remarks import convention_in, statements_of
from calc.duty.free_text.statements import DOUBTFUL, HINTED, Statement
from calc.duty.free_text.tokens import Token, tokens_of
from calc.duty.pasted.messages import HAS_A_FIGURE, TextLine, lines_of, without_unticked
from calc.duty.pasted.tables import TokenLine, table_at

_MISREAD_ZEROS = re.compile(r"(?<![\w-])\d[\dO]{1,5}(?![a-z]{2}|[A-Z]{2})")  # as a scanner reads a plate
_WRAPPED_FROM = 60  # a line this long may have been broken by the mail program
_LONGEST_LABEL = 8  # in tokens
_LONGEST_HEADING = 5
_NO_ADVERT_HAS = ("speed", "driven_speed", "motor_shaft", "driven_shaft", "first_shaft", "shaft", "shaft_gap", "frame")
_SAFETY = ("atex_category", "atex_group", "atex_class", "unread_marking")


class Passage(NamedTuple):
    sentence: Sentence
    statements: list[Statement]
    paragraph: int
    opens_a_line: bool


def passages_of(text: str, catalog: Catalog) -> list[Passage]:
    text = _MISREAD_ZEROS.sub(lambda figure: figure[0].replace("O", "0"), without_unticked(text))
    convention, passages = convention_in(text), []
    for number, lines in enumerate(_paragraphs(text)):
        if lines[0].role == "signature" and not HAS_A_FIGURE.search(text, lines[0].start, lines[-1].end):
            continue
        token_lines = [TokenLine(tokens_of(text, line.start, line.end, catalog), line.age) for line in lines]
        starts = {line.tokens[0].start for line in token_lines if line.tokens}
        found = [
            Passage(each, _unless_aside(each, statements_of(text, each, convention, catalog)), number, each.start in starts)
            for each in _sentences(token_lines)
        ]
        if lines[0].role != "signature" or _is_data(found):
            passages += found
    return passages


def _paragraphs(text: str) -> Iterator[list[TextLine]]:
    def kind(line: TextLine) -> tuple[bool, int, str]:
        return bool(text[line.start : line.end].strip()), line.age, line.role

    return (list(lines) for (is_filled, _, _), lines in groupby(lines_of(text), kind) if is_filled)


def _is_data(passages: list[Passage]) -> bool:
    """A data sheet or a plate may stand below the sender's name."""
    stated = [each for passage in passages for each in passage.statements if each.number and each.rank < HINTED]
    topics = {each.topic for each in stated}
    return len(topics) > 1 and not topics.isdisjoint(_NO_ADVERT_HAS)


def _unless_aside(sentence: Sentence, statements: list[Statement]) -> list[Statement]:
    if not sentence.means("aside"):
        return statements
    return [each._replace(rank=DOUBTFUL) for each in statements if each.topic in _SAFETY]


def _sentences(lines: list[TokenLine]) -> Iterator[Sentence]:
    index, section = 0, ""
    while index < len(lines):
        if table := table_at(lines, index):
            yield from (sentence._replace(section=section) for sentence in table.sentences)
            index += table.length
            continue
        first, tokens = index, list(lines[index].tokens)
        while index + 1 < len(lines) and _runs_on(lines[index], lines[index + 1]):
            index += 1
            if not lines[index - 1].has_figures and len(lines[index - 1].tokens) <= _LONGEST_LABEL:
                tokens.append(Token(tokens[-1].end, tokens[-1].end, "", ("cell",)))
            tokens += lines[index].tokens
        if _is_a_heading(tokens):
            section = owner_in(tokens) or ("" if tokens[0].text.isupper() else section)
        for words in sentences_in(tokens):
            yield Sentence(words, words[0].start, lines[first].age, section, row=tokens[0].start)
        index += 1


def _runs_on(line: TokenLine, following: TokenLine) -> bool:
    """A label whose value stands below it, or a sentence that was wrapped."""
    if not line.tokens or not following.tokens or line.tokens[-1].means("stop"):
        return False
    last, first = line.tokens[-1], following.tokens[0]
    if not line.has_figures and len(line.tokens) <= _LONGEST_LABEL:
        words = [token for token in following.tokens if token.is_word and not token.means("diameter")]
        is_a_value = len(words) < 3 and (
            bool(first.numbers) or first.means("diameter") or (first.is_unit and not words and not following.has_figures)
        )
        is_an_answer = len(following.tokens) < 3 and first.means("yes", "denial", "unknown") and not following.has_figures
        return is_a_value or is_an_answer
    is_long = last.end - line.tokens[0].start >= _WRAPPED_FROM and not any(token.means("cell") for token in line.tokens)
    return is_long and (last.means("link") or bool(re.match("[a-zäöü]", first.text)) or (last.is_word and bool(first.unit)))


def _is_a_heading(tokens: list[Token]) -> bool:
    words = [token for token in tokens if not token.is_sign]
    has_a_value = any(token.means("colon", "cell") for token in tokens[1:-1])
    return 0 < len(words) <= _LONGEST_HEADING and not has_a_value and not any(token.unit for token in words)
