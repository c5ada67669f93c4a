"""A text's lines, each with the message that it belongs to and the part that it plays there."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

SUBJECTS_AGE = 10_000  # a subject is as old as the first message, whichever it stands above

_LINE = re.compile(r"(?P<quotes>(?: {0,3}>)*)(?P<own>[^\n]*)(?:\n|$)")
_HEADER = re.compile(
    r"\W{0,2}(?:(?P<sender>from|von)|(?P<subject>subject|betreff)|sent|date|to|cc|bcc|gesendet|datum|an|kopie|attachments?|anlagen"
    r"|importance)\W{0,2}:",
    re.IGNORECASE,
)
_DIVIDER = re.compile(
    r"\W*(?:original message|forwarded message|ursprüngliche nachricht|weitergeleitete nachricht|original-nachricht)\W*$"
    r"|\s*(?:on .{6,120} wrote|am .{6,120} schrieb.{0,80}):\s*$",
    re.IGNORECASE,
)
_LOG_ENTRY = re.compile(r"\s*\[[\d./,: -]{5,22}(?:[AP]M)?\][^:\n]{0,80}:|\s*[\d./-]{8,10},? \d\d:\d\d -? ?[^:\n]{1,60}:")
_CLOSING = re.compile(
    r"\s*(?:--|(?i:(?:(?:kind|best|warm|with|many|mit"
    r"|freundliche[nm]?|beste[nm]?|viele[n]?|schöne[n]?|liebe[n]?|herzliche[n]?) ){0,2}"
    r"(?:regards|rgds|wishes|thanks|thank you|thx|cheers|sincerely|grüßen?|gruß|gruessen?|gruss|grüssen?|mfg|vg|lg|dank|danke)"
    r"(?: (?:and|&|und|/) ?(?:kind |best |viele |freundliche )?(?:regards|grüße|gruß))?"
    r"|yours \w+|best|ta|br|met vriendelijke groet"
    r"|sent from my .{1,30})[,.!]?(?: -? ?[A-ZÄÖÜ][\w.-]*){0,3})\s*$"
)
IMPRINT = re.compile(
    r"\b(?:tel|phone|fax|mobile?|telefon|telefax|vat|ust|hrb|registered|geschäftsführ\w+|confidential|vertraulich\w*|ltd|gmbh|inc|llc)\b"
    r"|www\.|\b0\d{3,4} \d{3} \d{3,4}\b",
    re.IGNORECASE,
)
_POSTSCRIPT = re.compile(r"\s*(?:p\.? ?p?\.? ?s\b|n\.? ?b\b|nachtrag|btw|forgot|übrigens)", re.IGNORECASE)
_OLDEST_FIRST = re.compile(r"oldest first|älteste zuerst|chronologi", re.IGNORECASE)
_NEWEST_FIRST = re.compile(r"(?:newest|latest) first|neueste zuerst", re.IGNORECASE)
_REPLY = re.compile(r"\b(?:re|aw):", re.IGNORECASE)
HAS_A_FIGURE = re.compile(r"(?<![a-z])(?:kw|hp|r\.?p\.?m|[u1r]/min|min-1|mm|nm)\b", re.IGNORECASE)

Role = Literal["body", "subject", "signature"]


class TextLine(NamedTuple):
    start: int
    end: int
    age: int  # of its message: 0 is the newest
    role: Role


def lines_of(text: str) -> list[TextLine]:
    """Without the lines of a mail's head, but for its subject."""
    lines = list(_Chain(text).lines())
    if _is_oldest_first(text, lines):
        last = max(line.age for line in lines)
        lines = [line._replace(age=last - line.age) for line in lines]
    return [line._replace(age=SUBJECTS_AGE) if line.role == "subject" else line for line in lines]


def _is_oldest_first(text: str, lines: list[TextLine]) -> bool:
    if not lines or _NEWEST_FIRST.search(text):
        return False
    replies = [len(_REPLY.findall(text, line.start, line.end)) for line in lines if line.role == "subject"]
    is_a_log = sum(bool(_LOG_ENTRY.match(line)) for line in text.splitlines()) > 1
    return is_a_log or bool(_OLDEST_FIRST.search(text)) or (len(replies) > 1 and replies[0] < replies[-1])


class _Chain:
    """Counts the messages from the top. A quoted line is older than the lines around it."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._message = 0
        self._has_body = self._has_figures = self._is_signed = False

    def lines(self) -> Iterator[TextLine]:
        for match in _LINE.finditer(self._text):
            start, end, own = match.start("own"), match.end("own"), match["own"]
            header, entry = _HEADER.match(own), _LOG_ENTRY.match(own)
            if entry or (header and header["sender"]) or (len(own) < 250 and _DIVIDER.match(own)):
                self._begin_a_message()
                if not entry:
                    continue
                start += entry.end()
            age = self._message + match["quotes"].count(">")
            if header and header["subject"]:
                yield TextLine(start + header.end(), end, age, "subject")
            elif not header:
                yield TextLine(start, end, age, self._role_of(self._text[start:end]))

    def _begin_a_message(self) -> None:
        if self._has_body:
            self._message += 1
        self._has_body = self._has_figures = self._is_signed = False

    def _role_of(self, line: str) -> Role:
        has_figures = bool(HAS_A_FIGURE.search(line))
        if _POSTSCRIPT.match(line):
            self._is_signed = False
        elif self._has_body and len(line) < 80 and _CLOSING.match(line):
            self._is_signed = True
        elif self._has_figures and not has_figures and len(line) < 160 and IMPRINT.search(line):
            self._is_signed = self._is_signed or _is_an_imprint(line)
        self._has_body = self._has_body or bool(line.strip())
        self._has_figures = self._has_figures or has_figures
        return "signature" if self._is_signed else "body"


def _is_an_imprint(line: str) -> bool:
    """A maker's name under a label, or in a sentence, is none."""
    is_labelled = re.match(r"\s*(?:make|manufacturer|hersteller|fabrikat|client|customer|kunde|vendor)", line, re.IGNORECASE)
    return not is_labelled and len(re.findall(r"\b[a-zäöü]{2,}\b", line)) < 4
