"""Which sizes a half-legible name may mean."""

import re
from enum import IntEnum

from calc.catalog.model import Series, Size
from calc.language.text import fold

_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?")
_LOST = re.compile(r"(\?|\*|…|\.{2,})")
_LONGEST_CODE = 3  # letters, as for a hub or a grade


class Likeness(IntEnum):
    WHOLE = 0
    AMONG_OTHER_MARKS = 1
    IN_PART = 2


def _names_of(series: Series, size: Size) -> set[str]:
    own = {name for name, each in series.by_name.items() if each.index == size.index}
    return own | {fold(name) for name in (series.full_name_of(size), f"{series.name} {size.name}")}


class Legible:
    """`?` stands for one sign that cannot be read, and `*` or `…` for any number."""

    def __init__(self, text: str) -> None:
        pieces = [piece for piece in _LOST.split(text) if _LOST.fullmatch(piece) or fold(piece)]
        pattern = "".join("." if piece == "?" else "*" if _LOST.fullmatch(piece) else re.escape(fold(piece)) for piece in pieces)
        # Each gap takes the first fit and keeps it, so that many gaps cannot make the search slow.
        first, *rest = pattern.split("*")
        self._pattern = re.compile(
            first + "".join(f"(?>.*?{part})" for part in rest[:-1]) + "".join(f".*{part}" for part in rest[-1:])
        )
        self._words = [fold(word) for word in _WORD.findall(text)]

    def likeness(self, series: Series, size: Size) -> Likeness | None:
        if not self._words:
            return None
        family, names = series.family, _names_of(series, size)
        with_maker = names | {fold(family.maker) + name for name in names}
        if any(map(self._pattern.fullmatch, with_maker)):
            return Likeness.WHOLE
        if self._holds(names - {fold(size.name)}, fold(f"{family.maker} {series.name} {' '.join(family.title)}")):
            return Likeness.AMONG_OTHER_MARKS
        return Likeness.IN_PART if any(map(self._pattern.search, with_maker)) else None

    def _holds(self, names: set[str], makers_words: str) -> bool:
        """Some words in a row are a name, and no other word could be another maker's."""
        words = self._words
        foreign = [
            place for place, word in enumerate(words) if word.isalpha() and len(word) > _LONGEST_CODE and word not in makers_words
        ]
        starts = range(min(foreign, default=len(words) - 1) + 1)
        return any(
            "".join(words[start:end]) in names
            for start in starts
            for end in range(max(foreign, default=start) + 1, len(words) + 1)
        )
