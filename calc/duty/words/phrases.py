"""A machine's name taken apart: its phrases, their words, and the nouns among them."""

import re
from itertools import accumulate
from typing import NamedTuple

from calc.catalog.vocabulary import PLURALS, Kind, Vocabulary
from calc.language.text import fold

_TOKEN = re.compile(r"[^\W\d_](?:[^\W\d_]|\u0308)*|[,;:()\[\]|–—/&+]|\s-|-\s")
_DOTTED = re.compile(r"\b([A-Za-z])[./]([A-Za-z])\b\.?")  # I.D. fan, F/O pump
_CAMEL = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})")
_LONGEST_TERM = 32
_SURE_LENGTH = 7  # a shorter word is one slip away from too many others


class Noun(NamedTuple):
    term: str
    kind: Kind | None  # None: no driven machine
    is_german: bool
    start: int  # in the phrase's text
    end: int
    is_vague: bool = False
    is_corrected: bool = False


class Phrase:
    """Words without punctuation or a preposition between them. `text` has them folded and joined."""

    def __init__(self, words: list[str], opener: str, vocabulary: Vocabulary) -> None:
        self.words, self.opener, self._vocabulary = words, opener, vocabulary
        self.text = "".join(words)
        self.borders = [0, *accumulate(map(len, words))]
        self.nouns: list[Noun] = []
        for start, end in zip(self.borders, self.borders[1:], strict=False):
            noun = self._noun_ending(start, end)
            if noun is None or (noun.kind and not noun.kind.meaning):
                noun = self._noun_before_ending(start, end) or noun
            self._add(noun)
        after = vocabulary.words["after_others"]
        places = [start for start, word in zip(self.borders, words, strict=False) if word in after]
        self.nouns = [noun for noun in self.nouns if noun.end not in places]

    def words_after(self, noun: Noun) -> list[str]:
        return [word for start, word in zip(self.borders, self.words, strict=False) if start >= noun.end]

    def _add(self, noun: Noun | None) -> None:
        if noun:
            others = [other for other in self.nouns if other.end <= noun.start or other.start >= noun.end]
            self.nouns = sorted([*others, noun], key=lambda each: each.start)

    def _noun_ending(self, word: int, end: int) -> Noun | None:
        """The longest noun that ends with the word that starts at `word`."""
        vocabulary, text = self._vocabulary, self.text
        stems = [end - len(plural) for plural in PLURALS if text.endswith(plural, word + 1, end)]
        for start in range(max(0, end - _LONGEST_TERM), end - 2):
            is_whole = start in self.borders
            for stem in stems:
                term = text[start:stem]
                if term not in vocabulary.nouns:
                    continue
                kind, is_german = vocabulary.nouns[term]
                if not is_german and text[stem:end] not in ("", "s", "es"):
                    continue
                if is_whole or (start > word and (is_german or text[word:start] in vocabulary.known)):
                    is_vague = term in vocabulary.words["vague"] and is_whole
                    return Noun(term, kind, is_german, start, end, is_vague)
        return None

    def _noun_before_ending(self, word: int, end: int) -> Noun | None:
        if not self.text.endswith(self._vocabulary.endings, word + 3, end):
            return None
        for ending in self._vocabulary.endings:
            if self.text.endswith(ending, word + 3, end):
                stem = end - len(ending)
                noun = self._noun_ending(word, stem) or self._noun_before_ending(word, stem)
                return noun._replace(end=end) if noun else None
        return None

    def unknown(self) -> list[tuple[int, str]]:
        """The words, and the fronts of compounds, that the vocabulary lacks, each with its place."""
        known, found = self._vocabulary.known, []
        for start, word in zip(self.borders, self.words, strict=False):
            noun = next((noun for noun in self.nouns if noun.start < start + len(word) <= noun.end), None)
            rest = word[: max(0, noun.start - start)] if noun else word
            if len(rest) > 2 and not any(rest.removesuffix(plural) in known for plural in PLURALS):
                found.append((start, rest))
        return found

    def correct_nouns(self, *, is_last_resort: bool) -> None:
        """Take unknown words for the nouns that they nearly are."""
        head = max((noun.start for noun in self.nouns if noun.kind and noun.kind.meaning and not noun.is_vague), default=0)
        for start, word in self.unknown():
            is_ordinary = any(word[cut:] in self._vocabulary.words["ordinary"] for cut in range(len(word) - 4))
            if start >= head and start + len(word) in self.borders and not is_ordinary:
                self._add(self._nearly_a_noun(word, start, is_last_resort))

    def _nearly_a_noun(self, word: str, start: int, is_last_resort: bool) -> Noun | None:
        vocabulary = self._vocabulary
        for cut in range(len(word) - 3) if is_last_resort else range(max(1, len(word) - _SURE_LENGTH + 1)):
            typed = word[cut:]
            near = [term for stem in {typed, typed.removesuffix("s")} for term in vocabulary.near(stem)]
            if fitting := [term for term in sorted(near) if self._may_be(word[:cut], typed, term)]:
                term = max(fitting, key=len)
                is_vague = len(term) < _SURE_LENGTH or term in vocabulary.words["vague"]
                return Noun(term, *vocabulary.nouns[term], start + cut, start + len(word), is_vague, True)
        return None

    def _may_be(self, front: str, typed: str, term: str) -> bool:
        vocabulary = self._vocabulary
        if term not in vocabulary.nouns or len(term) < 4:
            return False
        if front and not any(front.removesuffix(joint) in vocabulary.known for joint in PLURALS):
            return len(term) >= _SURE_LENGTH and vocabulary.nouns[term][1]
        if len(term) >= _SURE_LENGTH or front:
            return True
        # "pmup" and "pummp" are pumps, but "pulp" is not.
        return vocabulary.nouns[term][0] is not None and typed[0] == term[0] and (len(term) > 5 or set(typed) <= set(term))

    def find(self, term: str, is_german: bool) -> list[tuple[int, int]]:
        """Where a qualifier stands: as whole words, or in a compound."""
        text, found = self.text, []
        joints = {*self.borders, *(noun.start for noun in self.nouns)}
        start = text.find(term)
        while start >= 0:
            end = start + len(term)
            is_whole = start in joints and any(text.startswith(tail, end) and end + len(tail) in joints for tail in PLURALS)
            in_a_word = not any(start < border < end for border in self.borders)
            if is_whole or (in_a_word and (len(term) >= _SURE_LENGTH or is_german or (term == "water"))):
                found.append((start, end))
            start = text.find(term, start + 1)
        return found


def phrases_of(name: str, vocabulary: Vocabulary) -> list[Phrase]:
    """Each phrase's `opener` is `prepositions`, `conjunctions` or `separators`. Numbers are dropped."""
    phrases: list[Phrase] = []
    words: list[str] = []
    opener, plain = "separators", _CAMEL.sub(" ", _DOTTED.sub(r"\1\2 ", name))
    for token in _TOKEN.finditer(plain):
        word = fold(token[0])
        if word:
            is_alone = bool(words or phrases) and "-" not in plain[token.start() - 1] + plain[token.end() : token.end() + 1]
            lists = ("prepositions", "separators", "conjunctions") if is_alone else ()
            divider = next((each for each in lists if word in vocabulary.words[each]), "")
        else:
            divider = "conjunctions" if token[0] in "/&+" else "separators"
        if not divider:
            words += map(fold, vocabulary.source["abbreviations"].get(word, word).split())
            continue
        if words:
            phrases.append(Phrase(words, opener, vocabulary))
        opener, words = divider if words or word else opener, []
    return [*phrases, Phrase(words, opener, vocabulary)] if words else phrases
