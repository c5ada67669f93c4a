"""What a cell's number format adds to its number: a unit, a scale, or words in front."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from calc.files.grid import WithUnit, text_of

_PIECE = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[Ee][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+(?:\.\d+)?)\]")
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


class _FormatSection(NamedTuple):
    condition: tuple[str, float] | None
    before: str
    after: str
    scale: float
    digits: int  # the fewest that are shown
    is_code: bool = False  # it only fills up with zeros, as in tag 007


def as_shown(number: float, number_format: str) -> object:
    """
    >>> as_shown(2.5, '0.0 "MW"'), as_shown(2.8, "0%"), as_shown(1, '"Zone "0'), as_shown(1480, "#,##0")
    (WithUnit(value=2.5, unit='MW'), WithUnit(value=280.0, unit='%'), 'Zone 1', 1480)
    """
    sections = _sections(number_format)
    section = next(
        (each for each in sections if each.condition is None or _RELATIONS[each.condition[0]](number, each.condition[1])),
        sections[0],
    )
    value = number if section.scale == 1 else float(f"{number * section.scale:.15g}")
    if any(map(str.isalpha, section.before.strip("Øø "))):
        return f"{section.before}{text_of(value).zfill(section.digits)}{section.after}".strip()
    if section.is_code and not section.after and isinstance(value, int) and 0 <= value < 10 ** (section.digits - 1):
        return f"{value:0{section.digits}}"
    unit = section.after.strip(" ()[]")
    return WithUnit(value, unit) if any(char.isalpha() or char in '%°"″×℃℉' for char in unit) else value


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_FormatSection]:
    parts: list[list[str]] = [[]]
    for piece in _PIECE.findall(number_format[:255]):
        if piece == ";":
            parts.append([])
        else:
            parts[-1].append(piece)
    return list(map(_section, parts))


def _section(pieces: list[str]) -> _FormatSection:
    condition = next(((match[1], float(match[2])) for match in map(_CONDITION.fullmatch, pieces) if match), None)
    pieces = _without_denominator(pieces)
    places = [index for index, piece in enumerate(pieces) if piece.lower() in ("0", "#", "?", "general")]
    if not places:
        return _FormatSection(condition, "", "", 1, 0)
    tail = pieces[places[-1] + 1 :]
    # Each comma right after the digits shows thousands.
    commas = next((index for index, piece in enumerate(tail) if piece != ","), len(tail))
    scale = 100 ** pieces.count("%") / 1000**commas
    return _FormatSection(
        condition, _literal(pieces[: places[0]]), _literal(tail[commas:]), scale, pieces.count("0"), set(pieces) == {"0"}
    )


def _without_denominator(pieces: list[str]) -> list[str]:
    """The 16 of `# ??/16` belongs to the number."""
    start = end = pieces.index("/") + 1 if "/" in pieces else 0
    while start and end < len(pieces) and pieces[end].isdigit():
        end += 1
    return [*pieces[:start], "?", *pieces[end:]] if end > start else pieces


def _literal(pieces: list[str]) -> str:
    return "".join(map(_shown, pieces))


def _shown(piece: str) -> str:
    if piece.startswith("[$"):  # a currency's sign, which may be any unit
        return piece[2:-1].partition("-")[0]
    return "" if piece[0] in "[_*" else piece[1:-1] if piece[0] == '"' else piece.removeprefix("\\")
