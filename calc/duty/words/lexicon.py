"""The meanings of words, where several may make a phrase and one may be a compound."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from calc.catalog.collection import Catalog

UNKNOWN = "?"
_LONGEST_PHRASE = 4
_LONGEST_WORD = 40


class Lexicon:
    """`known` has its words in lower case and without umlauts, and its phrases without their spaces."""

    def __init__(self, known: Mapping[str, Sequence[str]]) -> None:
        self._known = known
        # Without the cache, a long word would be cut in exponentially many ways.
        self._of_compound = lru_cache(maxsize=4096)(self._cut)

    def phrases(self, words: Sequence[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
        """Each longest phrase: its first word's index, the index after its last word, and its meanings.

        >>> lexicon = Lexicon({"motor": ["motor"], "welle": ["shaft"], "fullload": ["rated"]})
        >>> list(lexicon.phrases(["full", "load", "motorwelle", "pumpenwelle"]))
        [(0, 2, ('rated',)), (2, 3, ('motor', 'shaft')), (3, 4, ('?', 'shaft'))]
        """
        start = 0
        while start < len(words):
            ends = range(min(start + _LONGEST_PHRASE, len(words)), start + 1, -1)
            end = next((end for end in ends if "".join(words[start:end]) in self._known), start + 1)
            yield start, end, self._of_compound("".join(words[start:end])[:_LONGEST_WORD])
            start = end

    def meanings(self, words: Sequence[str]) -> list[str]:
        return [meaning for _, _, meanings in self.phrases(words) for meaning in meanings]

    def _cut(self, word: str) -> tuple[str, ...]:
        known = self._known
        if word in known:
            return tuple(known[word])
        shortest = 3 if word.isascii() else 1
        for cut in range(1, len(word) - shortest + 1):
            if word[cut:] in known and (front := self._of_front(word[:cut], shortest)) is not None:
                return (*front, *known[word[cut:]])
        if word.endswith("nr") and len(word) > 4:
            return (*self._of_compound(word[:-2].removesuffix("s")), "number")
        return next(((UNKNOWN, *known[word[cut:]]) for cut in range(3, len(word) - 4) if word[cut:] in known), (UNKNOWN,))

    def _of_front(self, front: str, shortest: int) -> tuple[str, ...] | None:
        """The meanings of a compound's first part, which may end in a joint. None unless all of it is known."""
        stems = (front.removesuffix(joint) for joint in ("", "s", "n", "en", "es"))
        parts = (self._of_compound(stem) for stem in stems if len(stem) >= shortest or stem == "ex")
        return next((part for part in parts if UNKNOWN not in part), None)


@lru_cache(maxsize=8)
def lexicon_of_headings(catalog: Catalog) -> Lexicon:
    return Lexicon(catalog.heading_words)
