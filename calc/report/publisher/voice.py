"""Our texts as a maker would say them of their own product.

They are written for a site that is independent of the makers. Each language lists the phrases that a maker says otherwise,
so that no text needs a second version. A catalogue's own texts never pass through here.
"""

import re
from dataclasses import replace

from calc.language.language import Language
from calc.report.publisher.settings import Publisher

_PHRASES = "voice."  # each message of this table reads "ours → theirs | ours → theirs"


def _plain(phrase: str) -> str:
    return " ".join(phrase.replace("'", "’").split())


def _capitalised(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]


class Voice:
    """
    >>> voice = Voice({"ask the maker": "ask us"})
    >>> voice("Ask the\\nmaker, but do not ask the maker’s rival.")
    'Ask us, but do not ask the maker’s rival.'
    """

    def __init__(self, phrases: dict[str, str]) -> None:
        self._phrases = {_capitalised(ours): _capitalised(theirs) for ours, theirs in phrases.items()} | phrases
        longest_first = sorted(self._phrases, key=len, reverse=True)
        patterns = (r"\s+".join(map(re.escape, each.split())).replace("’", "[’']") for each in longest_first)
        self._pattern = re.compile(rf"(?:(?<![\w{{])|(?=\W))(?:{'|'.join(patterns)})(?![\w’'}}])")

    def __call__(self, text: str) -> str:
        return self._pattern.sub(lambda match: self._phrases[_plain(match[0])], text) if self._phrases else text


def voice_of(publisher: Publisher, language: Language) -> Voice:
    lists = [] if publisher.independent else [text for key, text in language.messages.items() if key.startswith(_PHRASES)]
    pairs = (phrase.partition("→") for text in lists for phrase in text.split("|"))
    return Voice({_plain(ours): theirs.strip() for ours, arrow, theirs in pairs if arrow and ours.strip()})


def as_spoken_by(publisher: Publisher, language: Language) -> Language:
    if publisher.independent:
        return language
    voice = voice_of(publisher, language)
    messages = {key: text if key.startswith(_PHRASES) else voice(text) for key, text in language.messages.items()}
    return replace(language, messages=messages)
