"""Bytes as text."""

from typing import NamedTuple

from calc.language.errors import RefusalError

# What our users' spreadsheets write besides UTF-8, the likeliest first. The code pages have the names that a notice gives them.
_UNICODE = ("utf_16", "utf_32", "utf_16_le", "utf_16_be")
_CODE_PAGES = {"cp1252": "Windows-1252", "cp1251": "Windows-1251", "gbk": "GBK", "shift_jis": "Shift_JIS"}
ENCODINGS = (*_CODE_PAGES, *_UNICODE)
# Below this share of odd characters a reading is as good as any: `40°C` counts as odd, and is a Chinese character in GBK.
_TIDY = 0.1


class Decoded(NamedTuple):
    text: str
    guess: str = ""  # the code page, if it may be the wrong one


def decoded(data: bytes, encoding: str = "") -> Decoded:
    """
    >>> decoded("Tag;kW\\nНасос Н-1;55".encode("cp1251")), decoded("Größe;Temp °C".encode("cp1252"))
    (Decoded(text='Tag;kW\\nНасос Н-1;55', guess='Windows-1251'), Decoded(text='Größe;Temp °C', guess=''))
    """
    try:
        text, guess = _guessed(data) if b"\0" in data and not encoding else Decoded(data.decode(encoding or "utf-8"))
    except (UnicodeError, LookupError):
        if encoding:
            raise RefusalError("batch.wrong_encoding", encoding=encoding) from None
        text, guess = _guessed(data)
    if "\0" in text:
        raise RefusalError("file.not_text")
    return Decoded(text.lstrip("\ufeff").removesuffix("\x1a"), guess)


def _guessed(data: bytes) -> Decoded:
    from charset_normalizer import from_bytes  # noqa: PLC0415 - UTF-8 does not pay for this import

    candidates = list(_UNICODE if b"\0" in data else _CODE_PAGES)  # any two bytes make a character of UTF-16
    readings = [
        (max(match.chaos, _TIDY), ENCODINGS.index(name), match)
        for match in from_bytes(data, cp_isolation=candidates, threshold=1, preemptive_behaviour=False)
        for name in match.could_be_from_charset
    ]
    if not readings:
        raise RefusalError("file.not_text" if b"\0" in data else "batch.unknown_encoding")
    chaos, rank, match = min(readings, key=lambda reading: reading[:2])
    is_partly_utf8 = not data.decode("utf-8", "ignore").isascii()
    is_sure = rank == 0 and chaos == _TIDY and not is_partly_utf8
    return Decoded(str(match), "" if is_sure else _CODE_PAGES.get(ENCODINGS[rank], ""))
