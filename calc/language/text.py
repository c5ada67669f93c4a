"""Explanations as data: a message key and its values, worded only when shown."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple, Self

from calc.language.language import ENGLISH
from calc.language.notes import NoteKind

_PUNCTUATION = re.compile(r"[^\w.,]|_|(?<!\d)[.,]|[.,](?!\d)")  # but for a decimal mark
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}


class Text(NamedTuple):
    message: str  # its key in the language files
    values: Mapping[str, object]
    kind: NoteKind | None = None

    def __hash__(self) -> int:
        return hash(self.message)


@dataclass(frozen=True)
class Localized:
    """Words that come from a catalogue, in the languages that it has them in."""

    texts: tuple[tuple[str, str], ...]  # each with its language's code, or with none if it serves any

    @classmethod
    def of(cls, words: str | Mapping[str, str]) -> Self:
        return cls((("", words),) if isinstance(words, str) else tuple(words.items()))

    def pick(self, code: str) -> str:
        """
        >>> [Localized.of({"pt": "bomba", "en": "pump"}).pick(code) for code in ("pt-BR", "fr")]
        ['bomba', 'pump']
        """
        by_code = dict(self.texts)
        return next(filter(None, map(by_code.get, (code, code.partition("-")[0], "", ENGLISH))), self.texts[0][1])

    def __iter__(self) -> Iterator[str]:
        return (text for _, text in self.texts)

    def __bool__(self) -> bool:
        return any(self)


Words = Text | Localized | str


def say(message: str, /, **values: object) -> Text:
    return Text(message, values)


def note(kind: NoteKind, message: str, /, **values: object) -> Text:
    return Text(message, values, kind)


def without_repeats(texts: Iterable[Text | None]) -> list[Text]:
    """The first of each message. One that names a `field` may stand once for each."""
    found: dict[tuple[str, object], Text] = {}
    for text in filter(None, texts):
        found.setdefault((text.message, text.values.get("field")), text)
    return list(found.values())


def narrow(text: str) -> str:
    """
    >>> narrow("７５ ｋＷ")
    '75 kW'
    """
    return text.translate(_FULL_WIDTH)


def fold(text: str) -> str:
    """The form in which names are compared: no case, spaces, umlauts or punctuation.

    >>> fold("Rührwerke (zähe Flüssigkeit)"), fold("RB 22,5")
    ('ruehrwerkezaehefluessigkeit', 'rb22.5')
    """
    plain = text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("\u0308", "e")
    return _PUNCTUATION.sub("", plain).replace(",", ".")


def shorten(text: str, most: int = 60) -> str:
    """A user's text, fit to be quoted in a one-line message."""
    line = "".join(char if char.isprintable() else " " for char in text[: most + 1])
    return line if len(line) <= most else line[:most] + "…"
