"""The XML of a workbook's parts: its strings as they show, and its rows without the empty ones."""

import re
from typing import IO, TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_EMPTY_ROW = re.compile(rb'<row r="[^>]*?(?:/>|>(?:<c [^>]*/>)*</row>)')
_FILLED_ROW_END = re.compile(rb"[^>]</(?:v|t></is)></c></row>")
_CHUNK = 1 << 20
_RAISED = str.maketrans("-−–0123456789", "⁻⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# What is raised and no footnote mark, as the text before it and the raised text: min⁻¹, kg m², 2·10³, °C.
_EXPONENT = re.compile(r"(?:(?<![^\W\d_])(?:min|[hs])\|[-−–]1|(?:m|ft|in)\|[23]|[x×·*] ?10\|[-−–]?\d)$")


class String(NamedTuple):
    shown: str
    if_struck: str  # in a cell whose font is struck through: only the runs with a font of their own are left
    has_struck: bool = False


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def is_struck(font: "Element") -> bool:
    return any(local_name(part.tag) == "strike" and part.get("val", "1") in ("1", "true") for part in font)


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).replace("\r\n", "\n") if "_x" in text else text


def string_of(element: "Element") -> String:
    """Without what is struck through, raised footnote marks and phonetic runs."""
    shown, own, has_struck = "", "", False
    runs = [_parts(run) if local_name(run.tag) == "r" else {local_name(run.tag): run} for run in element]
    texts = [(run["t"].text or "") if "t" in run else "" for run in runs]
    for run, text, following in zip(runs, texts, [*texts[1:], ""], strict=False):
        font = run.get("rPr")
        if font is None:
            shown += text
        elif is_struck(font):
            has_struck = True
        else:
            kept = _raised(text, shown, following) if any(part.get("val") == "superscript" for part in font) else text
            shown, own = shown + kept, own + kept
    return String(unescaped(shown), unescaped(own), has_struck)


def _parts(element: "Element") -> dict[str, "Element"]:
    return {local_name(part.tag): part for part in element}


def _raised(text: str, before: str, following: str) -> str:
    if text in ("o", "0", "°") and following[:1] in ("C", "F"):
        return "°"
    if following[:1] in ("/", "⁄"):  # a fraction's numerator
        return f" {text}"
    return text.translate(_RAISED) if _EXPONENT.search(f"{before[-8:]}|{text}") else ""


class WithoutEmptyRows:
    """A sheet's XML. A million rows that have only a style would take long to parse."""

    def __init__(self, part: IO[bytes]) -> None:
        self._part = part
        self._kept, self._rest = memoryview(b""), b""

    def read(self, size: int = _CHUNK, /) -> bytes:
        while not self._kept and (chunk := self._rest + self._part.read(_CHUNK)):
            last_row = chunk.rfind(b"<row ")
            cut = last_row if last_row > 0 else len(chunk)
            self._kept, self._rest = memoryview(_EMPTY_ROW.sub(b"", chunk[:cut])), chunk[cut:]
        piece, self._kept = self._kept[:size], self._kept[size:]
        return bytes(piece)


def has_more_rows(part: IO[bytes], most: int) -> bool:
    """Without parsing. It counts only the rows that plainly end in a value."""
    rows = 0
    while rows <= most and (chunk := part.read(_CHUNK)):
        rows += len(_FILLED_ROW_END.findall(chunk))
    return rows > most
