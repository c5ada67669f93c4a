"""Which machine an everyday name means. The head noun decides, and its qualifiers choose the row."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calc.catalog.vocabulary import Kind, Meaning, Vocabulary
from calc.duty.words.phrases import Noun, Phrase, phrases_of

_LIKE_A_MACHINE = re.compile(r".{3,}(?:[^e]er|or)s?|.{3,}(?:maschine|werk)")
# In letters: a qualifier with a typing error may raise the factor, and a long one may also choose the row.
_SHORTEST_CORRECTED, _SHORTEST_DECIDING = 4, 7
_LONGEST_NEIGHBOUR = 12  # a word that may join a mistyped one to make up a qualifier


class Sense(NamedTuple):
    """What a name may mean; the highest factor among `meanings` counts."""

    meanings: list[Meaning]
    others: list[str]  # keys of the rows that a fuller name would choose
    corrections: list[str]
    lacks: frozenset[str]  # traits that a qualifier rules out


class _Head(NamedTuple):
    noun: Noun
    kind: Kind
    phrase: Phrase


def sense_of(name: str, vocabulary: Vocabulary, *, corrects: bool = True) -> Sense | None:
    phrases = phrases_of(name, vocabulary)
    if corrects:
        is_last_resort = not any(noun.kind and noun.kind.meaning for phrase in phrases for noun in phrase.nouns)
        for phrase in phrases:
            phrase.correct_nouns(is_last_resort=is_last_resort)
    return _Name(phrases, vocabulary, corrects).sense()


class _Name:
    def __init__(self, phrases: list[Phrase], vocabulary: Vocabulary, corrects: bool) -> None:
        self._phrases, self._vocabulary, self._corrects = phrases, vocabulary, corrects
        self._corrections: list[str] = []
        # A preposition after the first noun ends what is said of the machine itself.
        first = next((index for index, phrase in enumerate(phrases) if self._names_something(phrase)), 0)
        last = next((index for index in range(first + 1, len(phrases)) if phrases[index].opener == "prepositions"), None)
        self._own = phrases[:last]

    @staticmethod
    def _names_something(phrase: Phrase) -> bool:
        return any(noun.kind is None or noun.kind.meaning for noun in phrase.nouns)

    def sense(self) -> Sense | None:
        heads = self._heads()
        if not heads or self._has_unknown_machine(heads):
            return None
        meanings, others, lacks = [], [], frozenset[str]()
        for head in heads:
            found = self._qualified(head)
            if head.kind.meaning and all(meaning.is_neutral for meaning in found):
                is_built = any(meaning.names_the_build for meaning in found)
                variants = (each for each in head.kind.variants if not (is_built and each.names_the_build))
                found = [head.kind.meaning]
                others += [meaning.key for meaning in variants if not meaning.is_comparable]
            # These may raise the factor, but not lower it.
            meanings += [*found, *self._matches(head, self._phrases[len(self._own) :]), *self._nearly(head, _SHORTEST_CORRECTED)]
            lacks = lacks.union(*(meaning.lacks for meaning in found + self._matches(head, self._own)))
            self._corrections += [head.noun.term] if head.noun.is_corrected else []
        return Sense(meanings, others, list(dict.fromkeys(self._corrections)), lacks)

    def _heads(self) -> list[_Head]:
        """The nouns that may be the machine's: none if it is no machine, and several if the grammar leaves it open."""
        heads: list[_Head] = []
        for phrase in self._own:
            for noun in self._ruling_nouns(phrase):
                if noun.kind:
                    heads.append(_Head(noun, noun.kind, phrase))
                elif not any(noun.term in head.kind.qualifiers for head in heads):
                    return []
        is_a_list = any(phrase.opener == "conjunctions" for phrase in self._own)
        return heads if len(heads) < 2 or is_a_list else self._narrowed(heads)

    def _ruling_nouns(self, phrase: Phrase) -> list[Noun]:
        """An English noun comes after whatever describes it. German has no such order between separate words."""
        nouns = [noun for noun in phrase.nouns if self._counts(noun, phrase)]
        last = max((index for index, noun in enumerate(nouns) if not noun.is_vague), default=0)
        return [noun for index, noun in enumerate(nouns) if index >= last or (noun.is_german and nouns[last].is_german)]

    def _narrowed(self, heads: list[_Head]) -> list[_Head]:
        """Without those that describe another, or that another serves."""
        heads = [head for head in heads if not any(_describes(head, other) for other in heads)] or heads
        serving = [head for head in heads if self._serves(head)]
        return [*serving, *(head for head in heads if head.kind.lifts)] if serving else heads

    def _serves(self, head: _Head) -> bool:
        """As the pump does in "Crusher, oil pump", but not in "Crusher, pump side"."""
        trailing = self._vocabulary.words["trailing"]
        is_last = all(len(word) < 3 or word in trailing for word in head.phrase.words_after(head.noun))
        return head.kind.serves and not head.noun.is_vague and (is_last or head.noun.is_german)

    def _counts(self, noun: Noun, phrase: Phrase) -> bool:
        """A noun like "drum" or "machine" is one only with a qualifier."""
        if noun.kind is None or noun.kind.meaning:
            return True
        head = _Head(noun, noun.kind, phrase)
        is_general = not noun.is_vague and noun.start in phrase.borders
        return bool(self._qualified(head)) and not (is_general and self._is_beside_a_machine(head))

    def _is_beside_a_machine(self, head: _Head) -> bool:
        """As in "Conveyor, packing line": the line is where it stands."""
        return any(
            noun.kind
            and noun.kind.meaning
            and noun.term not in head.kind.qualifiers
            and not noun.is_vague
            and noun.end != head.noun.start
            for phrase in self._own
            for noun in phrase.nouns
        )

    def _has_unknown_machine(self, heads: list[_Head]) -> bool:
        """As in "conveyor demolisher": the head may be a machine that the vocabulary lacks."""
        head = heads[-1]
        before = self._own[: self._own.index(head.phrase)] if head.phrase.opener == "prepositions" else []
        words = [word for phrase in before for _, word in phrase.unknown()]
        words += [word for start, word in head.phrase.unknown() if start >= head.noun.end and not head.noun.is_german]
        return any(_LIKE_A_MACHINE.fullmatch(word) and not word.endswith("water") for word in words)

    def _qualified(self, head: _Head) -> list[Meaning]:
        found = self._matches(head, self._own) or list(self._nearly(head, _SHORTEST_DECIDING))
        if any(meaning.names_the_build for meaning in found):
            found = [meaning for meaning in found if not meaning.yields_to_the_build]
        return [meaning for meaning in found if not meaning.is_neutral] or found

    def _matches(self, head: _Head, phrases: list[Phrase]) -> list[Meaning]:
        found = []
        for phrase in phrases:
            places = [
                (start, end, meaning)
                for meaning, terms in head.kind.variants.items()
                for term, is_german in terms.items()
                if term in phrase.text
                for start, end in phrase.find(term, is_german)
                if not _qualifies_another(term, end, phrase, head.kind)
            ]
            # "Drehkolben" is no "Kolben".
            found += [
                meaning
                for start, end, meaning in places
                if not any(first <= start and end <= last and last - first > end - start for first, last, _ in places)
            ]
        return found

    def _nearly(self, head: _Head, shortest: int) -> Iterator[Meaning]:
        """The rows of qualifiers with a typing error."""
        if not self._corrects or not head.kind.variants:
            return
        for phrase in self._own:
            for start, word in phrase.unknown():
                for term in self._near_qualifiers(head.kind, phrase, start, word):
                    if len(term) >= shortest:
                        self._corrections.append(term)
                        yield from (meaning for meaning, terms in head.kind.variants.items() if term in terms)

    def _near_qualifiers(self, kind: Kind, phrase: Phrase, start: int, word: str) -> Iterator[str]:
        for piece in _pieces_around(word, start, phrase):
            for term in self._vocabulary.near(piece):
                # The shorter a term, the more words are one slip away from it.
                is_likely = len(term) > 5 or (piece == word and (set(piece) <= set(term) or len(term) > 4))
                if term in kind.qualifiers and term not in phrase.text and is_likely:
                    yield term


def _describes(head: _Head, other: _Head) -> bool:
    """As "screw" does in "Compressor, screw"."""
    return head.noun.term in other.kind.qualifiers and head.kind is not other.kind and not other.noun.is_vague


def _qualifies_another(term: str, end: int, phrase: Phrase, kind: Kind) -> bool:
    """Whether the term stands right before a noun of another kind, which it qualifies."""
    return any(
        noun.start == end and noun.kind and noun.kind is not kind and term in noun.kind.qualifiers for noun in phrase.nouns
    )


def _pieces_around(word: str, start: int, phrase: Phrase) -> list[str]:
    """What an unknown word may be a qualifier as: alone, with its neighbours, or in part."""
    end = start + len(word)
    pieces = {word, *(phrase.text[first:end] for first in phrase.borders if start - _LONGEST_NEIGHBOUR < first < start)}
    pieces |= {phrase.text[start:last] for last in phrase.borders if end < last < end + _LONGEST_NEIGHBOUR}
    if end not in phrase.borders:  # the front of a compound, which may be one itself
        pieces |= {piece for cut in range(5, len(word)) for piece in (word[:cut], word[-cut:])}
    return sorted(pieces)
