"""CSV and its relatives, with whatever separator a spreadsheet saved them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from calc.files.decoding import decoded
from calc.language.errors import RefusalError

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_HEADER_UNIT = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))", re.DOTALL)
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_MAX_LINE = 200_000
_SAMPLE_ROWS = 60


def decode(data: bytes) -> str:
    return decoded(data).text


class _Split(NamedTuple):
    """The rows that a separator splits alike."""

    rows: int
    width: int

    @property
    def evenness(self) -> tuple[int, int]:
        return self.rows * (self.width - 1), self.width


def separators_of(text: str) -> list[str]:
    r"""The separator that a `sep=` line names, or else all that split any row, the likeliest first.

    >>> separators_of("kW;rpm\n7,5;1480,5\n5,5;980,5"), separators_of("tag,kW,note\nP1,55,old; noisy")
    ([';', ','], [',', ';'])
    """
    if declared := _SEPARATOR_LINE.match(text):
        return [declared[1]]
    sample = text[:100_000]
    splits = {separator: split for separator in "\t;,|" if (split := _split_by(separator, sample))}
    ranked = sorted(splits, key=lambda separator: splits[separator].evenness, reverse=True)
    if len(ranked) > 1 and ranked[0] == ",":
        # In a narrow table the decimal commas outnumber the separators.
        lines = min(_SAMPLE_ROWS, sum(1 for line in sample.splitlines() if line.strip()))
        if splits[ranked[1]].rows >= splits[","].rows and splits[ranked[1]].rows > lines / 2:
            ranked[:2] = ranked[1], ","
    return ranked or ["\t"]


def _split_by(separator: str, text: str) -> _Split | None:
    widths: Counter[int] = Counter()
    with suppress(csv.Error):  # `rows` reports it, with the line
        for row in islice(filter(None, csv.reader(io.StringIO(text, newline=""), delimiter=separator)), _SAMPLE_ROWS):
            widths[len(row)] += 1
    splits = [_Split(rows, width) for width, rows in widths.items() if width > 1]
    return max(splits, key=lambda split: split.evenness, default=None)


def rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that holds anything, with the line on which it starts."""
    reader = csv.reader(_lines(_with_dittos_quoted(text, separator)), delimiter=separator, skipinitialspace=True)
    if _SEPARATOR_LINE.match(text):
        next(reader)
    line = reader.line_num + 1
    try:
        for row in reader:
            if reader.line_num > line and _swallows_rows(row, separator):
                raise RefusalError("file.open_quote", line=line)
            if "".join(row).strip():
                yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise RefusalError("file.open_quote", line=line) from None


def _with_dittos_quoted(text: str, separator: str) -> str:
    """A cell that is one quotation mark repeats the cell above. It opens no quotation."""
    if '"' not in text:
        return text
    edge = re.escape(separator) + r"\r\n"
    quoted = rf'"(?!\t)(?:[^"]|"")*+(?<![{re.escape(separator)}])"(?![^{edge}])'
    other = rf'"(?![{edge}])(?:[^"]|"")*+"'
    cells = re.compile(rf'(?<![^{edge}])(?:{quoted}|{other}|(?P<ditto>")(?![^{edge}]))')
    return cells.sub(lambda cell: '""""' if cell["ditto"] else cell[0], text)


def _lines(text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if line.end() - line.start() > _MAX_LINE:
            raise csv.Error
        yield line[0]


def _swallows_rows(row: list[str], separator: str) -> bool:
    """Whether a quotation mark that was never closed has drawn whole rows into one cell."""
    return any(later.count(separator) >= max(len(row) - 1, 2) for cell in row for later in cell.splitlines()[1:])


def split_header(header: str) -> tuple[str, str]:
    """A column's name and unit.

    >>> split_header("Leistung [kW]"), split_header("Power (hp)"), split_header("K1")
    (('Leistung', 'kW'), ('Power', 'hp'), ('K1', ''))
    """
    header = " ".join(header[:200].split())
    match = _HEADER_UNIT.fullmatch(header)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (header, "")
