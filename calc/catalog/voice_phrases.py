"""The first translations stated a maker's voice as phrases: `[voice]`, `asking = "ask the maker → ask us | …"`.

They keep their effect: on the messages when the translation is loaded, and on its prose when that is built.
"""

import re
from collections.abc import Mapping

from calc.language.language import AS_MAKER

PHRASES = "voice."


class VoicePhrases:
    """
    >>> phrases = VoicePhrases({"voice.asking": "ask the maker → ask us"})
    >>> phrases.replaced_in("Ask the\\nmaker, but do not ask the maker’s rival.")
    'Ask us, but do not ask the maker’s rival.'
    """

    def __init__(self, messages: Mapping[str, str]) -> None:
        lists = [text for key, text in messages.items() if key.startswith(PHRASES)]
        pairs = (phrase.partition("→") for text in lists for phrase in text.split("|"))
        phrases = {_plain(ours): theirs.strip() for ours, arrow, theirs in pairs if arrow and ours.strip()}
        self._phrases = {_capitalised(ours): _capitalised(theirs) for ours, theirs in phrases.items()} | phrases
        longest_first = sorted(self._phrases, key=len, reverse=True)
        patterns = (r"\s+".join(map(re.escape, each.split())).replace("’", "[’']") for each in longest_first)
        self._pattern = re.compile(rf"(?:(?<![\w{{])|(?=\W))(?:{'|'.join(patterns)})(?![\w’'}}])")

    def replaced_in(self, text: str) -> str:
        return self._pattern.sub(lambda match: self._phrases[_plain(match[0])], text) if self._phrases else text

    def as_messages(self, messages: Mapping[str, str]) -> dict[str, str]:
        spoken = {key: self.replaced_in(text) for key, text in messages.items()}
        return {f"{AS_MAKER}{key}": text for key, text in spoken.items() if text != messages[key]}


def _plain(phrase: str) -> str:
    return " ".join(phrase.replace("'", "’").split())


def _capitalised(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]
