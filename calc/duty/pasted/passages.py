"""From a text to its sentences, each with what it states. Signatures and asides state nothing."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.free_text.labels import Sentence, owner_in, sentences_in
from calc.duty.free_text.remarks import convention_in, statements_of
from calc.duty.free_text.statements import DOUBTFUL, HINTED, Statement
from calc.duty.free_text.tokens import Token, any_means, tokens_of
from calc.duty.pasted.messages import HAS_A_FIGURE, IMPRINT, TextLine, lines_of
from calc.duty.pasted.tables import TokenLine, table_at

_LONGEST_HEADING = 5
_NO_ADVERT_HAS = ("speed", "driven_speed", "motor_shaft", "driven_shaft", "first_shaft", "shaft", "shaft_gap", "frame")
_OWNERS_OF_LINES = (("motor",), ("driven",), ("gear",), ("machine",))
_SAFETY = ("atex_category", "atex_group", "atex_class", "unread_marking")


class Passage(NamedTuple):
    sentence: Sentence
    statements: list[Statement]
    paragraph: int
    opens_a_line: bool


def passages_of(text: str, catalog: Catalog) -> list[Passage]:
    convention, passages = convention_in(text), []
    below_the_name = None  # the message whose data stand below its sender's name
    for number, lines in enumerate(_paragraphs(text)):
        start, end = lines[0].start, lines[-1].end
        is_signature = lines[0].role == "signature" and (lines[0].age != below_the_name or bool(IMPRINT.search(text, start, end)))
        if is_signature and not HAS_A_FIGURE.search(text, start, end):
            continue
        token_lines = [TokenLine(tokens_of(text, line.start, line.end, catalog), line.age) for line in lines]
        starts = {line.tokens[0].start for line in token_lines if line.tokens}
        found = [
            Passage(each, _unless_aside(each, statements_of(text, each, convention, catalog)), number, each.start in starts)
            for each in _sentences(token_lines)
        ]
        if is_signature and _is_data(found):
            below_the_name = lines[0].age
        elif is_signature:
            continue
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
            tokens += [Token(tokens[-1].end, tokens[-1].end, "", ("cell",)), *lines[index].tokens]
        section = _section_after(tokens, section)
        for words in sentences_in(tokens):
            yield Sentence(words, words[0].start, lines[first].age, section, row=tokens[0].start)
        index += 1


def _runs_on(line: TokenLine, following: TokenLine) -> bool:
    """A label whose value stands below it."""
    return line.is_like_a_label and not line.tokens[-1].means("stop") and bool(following.tokens) and _is_a_value_alone(following)


def _is_a_value_alone(line: TokenLine) -> bool:
    """Or a unit, or a yes or no."""
    first, words = line.tokens[0], [token for token in line.tokens if token.is_word and not token.means("diameter")]
    if first.numbers or first.means("diameter"):
        return len(words) < 3
    is_an_answer = len(line.tokens) < 3 and first.means("yes", "denial", "unknown")
    return not line.has_figures and (is_an_answer or (first.is_unit and not words))


def _section_after(tokens: list[Token], section: str) -> str:
    """The lines below "MOTOR" or "Motor: 55 kW" go on about the motor."""
    if _is_a_heading(tokens):
        return owner_in(tokens) or ("" if tokens[0].text.isupper() else section)
    is_an_owners_line = any_means(tokens[1:2], "colon") and tokens[0].meanings[-1:] in _OWNERS_OF_LINES
    return owner_in(tokens[:1]) if is_an_owners_line else section


def _is_a_heading(tokens: list[Token]) -> bool:
    words = [token for token in tokens if not token.is_sign]
    has_a_value = any_means(tokens[1:-1], "colon", "cell")
    return 0 < len(words) <= _LONGEST_HEADING and not has_a_value and not any(token.unit for token in words)
