"""A text without what mail programs, scanners and forms have done to it. Each character remembers where it stood."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from calc.duty.free_text.statements import Statement
from calc.language.text import narrow

_TICKED, _UNTICKED = "●☒☑■✓✔", "○☐□◯"
_BOXES = _TICKED + _UNTICKED
_BOX_BEFORE = re.compile(rf"[{_UNTICKED}](?:[^{_BOXES}\n\t]{{1,24}}(?=[{_BOXES}]|$)|(?: *[^\s{_TICKED}]+){{0,2}})")
_BOX_AFTER = re.compile(rf"[^{_BOXES}:\n\t]{{1,24}}[{_UNTICKED}]")
_CSV_HEADER = re.compile(r"(?:[^,]{1,40},(?=[^\W\d])){3}")
_END_IN_A_SENTENCE = re.compile(r"(?<=[^\s.!?:;])\n[> ]*(?=[^\s>•*-]|-\d)")
_BEGINS_A_LINE = re.compile(r"[^\n:.,]{1,30}:|\(?\w{1,2}[.)] ")  # a label, or an entry of a list
_UNFINISHED = re.compile(r"(?:[\d,]|\b(?:the|an?|and|of|to|in|at|is|for|with|d[aei][emnrs]|eine?[mnr]?|und|mit|für|bei|von))$")
_LOWER_CASE_WORD = re.compile(r"\b[a-zäöüß]{2,}\b")
_WRAPPED_AT = range(55, 101)  # characters
_DOUBLE_SPACED_FROM = 6  # lines


class TidyText(NamedTuple):
    text: str
    places: list[int]  # of each character, and of the end, in the text as it was pasted

    def replaced(self, pattern: str | re.Pattern[str], new: Callable[[re.Match[str]], str]) -> "TidyText":
        """What is `new` must not be longer than what it replaces."""
        parts, places, position = [], [], 0
        for match in re.finditer(pattern, self.text):
            parts += [self.text[position : match.start()], new(match)]
            places += self.places[position : match.start() + len(parts[-1])]
            position = match.end()
        return TidyText("".join([*parts, self.text[position:]]), places + self.places[position:])

    def as_pasted(self, statement: Statement) -> Statement:
        end = self.places[statement.end - 1] + 1 if statement.end > statement.start else self.places[statement.end]
        return statement._replace(start=self.places[statement.start], end=end)


def tidied(pasted: str) -> TidyText:
    """
    >>> tidied("  VFD ○ YES ● NO\\r\\n3O\\xa0kW")
    TidyText(text='VFD ● NO\\n30 kW', places=[2, 3, 4, 5, 12, 13, 14, 15, 16, 18, 19, 20, 21, 22, 23])
    """
    tidy = TidyText(narrow(pasted), list(range(len(pasted) + 1)))
    tidy = tidy.replaced(r"\r\n?", lambda _: "\n")
    tidy = tidy.replaced("[aouAOU]\u0308", lambda letter: unicodedata.normalize("NFC", letter[0]))
    tidy = tidy.replaced(r"[\xa0\u2009]", lambda _: " ")
    tidy = tidy.replaced(r"(?m)^ +|(?<! ) +$", lambda _: "")
    tidy = tidy.replaced(r"(?<![\w-])\d[\dO]{1,5}(?![a-z]{2}|[A-Z]{2})", lambda figure: figure[0].replace("O", "0"))
    tidy = tidy.replaced(r"(?<=\d\d)er(?= \w{0,20}(?i:bohrung|welle))", lambda _: "mm")  # "80er Bohrung"
    tidy = tidy.replaced(r"\[[ xX]?\]|\([ xX]\)", lambda box: "☒" if "x" in box[0].lower() else "☐")
    if any(mark in tidy.text for mark in _TICKED):
        tidy = _without_unticked(tidy)
    tidy = tidy._replace(text=_with_commas_as_tabs(tidy.text))
    if _is_double_spaced(tidy.text):
        tidy = tidy.replaced("\n\n", lambda _: "\n")
    return tidy.replaced(_END_IN_A_SENTENCE, _unwrapped)


def _without_unticked(tidy: TidyText) -> TidyText:
    """A line that ends in a box has its boxes after their words."""
    lines = [
        (_BOX_AFTER if line.endswith(tuple(_BOXES)) else _BOX_BEFORE).sub(lambda match: "\0" * len(match[0]), line)
        for line in tidy.text.split("\n")
    ]
    return tidy._replace(text="\n".join(lines)).replaced("\0+", lambda _: "")


def _with_commas_as_tabs(text: str) -> str:
    """In the lines of a CSV file: its header, and those below it that have as many."""
    lines, commas = [], 0
    for line in text.split("\n"):
        if line.count(",") != commas:
            commas = line.count(",") if _CSV_HEADER.match(line) else 0
        lines.append(line.replace(",", "\t") if commas else line)
    return "\n".join(lines)


def _is_double_spaced(text: str) -> bool:
    """As a mail is that was copied from its HTML."""
    return text.count("\n\n") >= _DOUBLE_SPACED_FROM and not re.search(r"[^\n]\n[^\n]", text)


def _unwrapped(end: re.Match[str]) -> str:
    """A space for the end of a long line of prose, unless a new thought or another message follows."""
    line = end.string[end.string.rfind("\n", 0, end.start()) + 1 : end.start()]
    words = line.lstrip("> ")
    is_prose = len(line) in _WRAPPED_AT and len(_LOWER_CASE_WORD.findall(words)) > 1 and not re.search(r"\t|  |\|", words)
    goes_on = end[0].count(">") == line[: -len(words)].count(">") and not _BEGINS_A_LINE.match(end.string, end.end())
    if end.string[end.end()].isupper() and not _UNFINISHED.search(words):
        return end[0]
    return " " if is_prose and goes_on and not words.lower().startswith(("subject:", "betreff:")) else end[0]
