"""Finding known terms in a text: as whole words, or as parts of German compounds."""

import re
from itertools import accumulate
from typing import NamedTuple

from calc.catalog.vocabulary import PLURALS, Terms
from calc.language.text import fold

_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|\u0308)*|\d+")


class Place(NamedTuple):
    start: int
    end: int
    term: str

    def is_inside(self, other: "Place") -> bool:
        return other.start <= self.start and self.end <= other.end and len(other.term) > len(self.term)


class Phrasing:
    """A text's words, folded and joined. Places count in `text`."""

    def __init__(self, typed: str) -> None:
        self.words = [fold(word) for word in _WORD.findall(typed)]
        self.text = "".join(self.words)
        self.borders = [0, *accumulate(map(len, self.words))]

    def find(self, terms: Terms) -> list[Place]:
        """
        >>> [place.term for place in Phrasing("Dieselmotor, slip rings").find({"diesel": True, "slipring": False, "otor": False})]
        ['diesel', 'slipring']
        """
        places = (
            Place(match.start(), match.end(), term)
            for term in terms
            if term in self.text
            for match in re.finditer(re.escape(term), self.text)
        )
        return sorted(place for place in places if self._is_whole(place) or (terms[place.term] and self._is_in_one_word(place)))

    def follows(self, place: Place, terms: Terms) -> bool:
        """Whether one of the terms stands right after the place."""
        return any(other.start == place.end for other in self.find(terms))

    def precedes(self, place: Place, terms: Terms) -> bool:
        return any(other.end == place.start for other in self.find(terms))

    def extended(self, place: Place, terms: Terms) -> Place:
        """The place with those of the terms that stand beside it: "diesel" grows to "diesel engine"."""
        others = self.find(terms)
        start = min([place.start, *(other.start for other in others if other.end == place.start)])
        return place._replace(start=start, end=max([place.end, *(other.end for other in others if other.start == place.end)]))

    def without(self, places: list[Place]) -> "Phrasing":
        """Less the words that one of the places touches."""
        spans = zip(self.words, self.borders, self.borders[1:], strict=False)
        return Phrasing(
            " ".join(word for word, start, end in spans if not any(each.start < end and start < each.end for each in places))
        )

    def _is_whole(self, place: Place) -> bool:
        endings = PLURALS if len(place.term) > 3 else ("",)
        is_ended = any(self.text.startswith(each, place.end) and place.end + len(each) in self.borders for each in endings)
        return place.start in self.borders and is_ended

    def _is_in_one_word(self, place: Place) -> bool:
        return not any(place.start < border < place.end for border in self.borders)
