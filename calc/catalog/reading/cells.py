"""The numbers in a table's cells, and the units of its columns."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from calc.catalog.model import Column, Mark, Row
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.power import TORQUE_PER_POWER
from calc.quantities.units import Unit, find_unit

PLAIN = re.compile(r"-?\d{1,15}(?:\.\d+)?(?:e-?\d{1,2})?", re.ASCII)

_NUMBER = re.compile(r"-?(?:\d{1,15}(?:\.\d{1,30})?|\.\d{1,30})(?:e[-+]?\d{1,2})?", re.ASCII)
_FRACTION = re.compile(r"(?:(\d{1,4})(?: | ?- ?))?(\d{1,3})/(\d{1,3})", re.ASCII)
_VULGAR = re.compile(r"[¼-¾⅓-⅞]")
_GROUPED = re.compile(r"-?\d{1,3}(?:[ '’.,]\d{3})+(?:[.,]\d+)?", re.ASCII)
_SIGN = re.compile(r"^(?:±|\+/-|\+) ?")
_ENDS_IN_A_MARK = re.compile(r"-?[\d.,/ -]*\d ?(?:[^\w\s.,/-]{1,3}|[¹²³⁴-⁹]\)?|\(\w\))")
_PER_SPEED = re.compile(r"(\w+) ?(?:/|per ) ?\(?(1000|100|) ?([^()]+)\)?")
_INCH = 25.4


@cache
def column_unit(spelling: str) -> Unit | None:
    """Also a torque that is printed as a power at some speed.

    >>> column_unit("kW/100rpm")
    Unit(base='Nm', scale=95.5, zero=0.0)
    """
    if rated := _PER_SPEED.fullmatch(spelling):
        power, speed = find_unit(rated[1]), find_unit(rated[3])
        if power and power.base == "kW" and speed == Unit("1/min"):
            return Unit("Nm", TORQUE_PER_POWER * power.scale / int(rated[2] or 1))
    return find_unit(spelling)


def in_base_unit(value: float, column: Column) -> float:
    unit = column_unit(column.unit) if column.unit != column.base_unit else None
    return unit.to_base(value) if unit else value


class OtherMarkError(RefusalError):
    """A number with the decimal mark that the folder does not declare."""


class Number(NamedTuple):
    printed: str  # with a point, or as a fraction
    value: float  # in the base unit
    marks: tuple[Mark, ...]

    def store(self, row: Row, column: str) -> None:
        row.printed[column], row.values[column] = self.printed, self.value
        if self.marks:
            row.marks[column] = self.marks


class Notation(NamedTuple):
    """How a table of format 2 writes numbers. Nothing is guessed."""

    decimal: str
    marks: tuple[Mark, ...] = ()

    def without_marks(self, cell: str) -> tuple[str, tuple[Mark, ...]]:
        for mark in sorted(self.marks, key=lambda mark: -len(mark.sign)):
            ending = f" {mark.sign}" if mark.sign[0] in "0123456789" else mark.sign
            if cell.endswith(ending):
                rest, marks = self.without_marks(cell.removesuffix(ending).rstrip())
                return rest, (*marks, mark)
        return cell, ()

    def read(self, cell: str, column: Column) -> Number:
        """Raises `RefusalError`."""
        if len(cell) > 80:
            raise RefusalError("error.not_a_number", text=shorten(cell))
        if self.decimal == "." and _NUMBER.fullmatch(cell) and "+" not in cell:  # as nearly all are
            return Number(cell, in_base_unit(float(cell), column), ())
        text, marks = self.without_marks(" ".join(cell.split()))
        text = text.removesuffix(f" {column.unit}")  # as a workbook's number format shows it
        text = _SIGN.sub("", text.replace("−", "-").replace("–", "-"))
        text = _VULGAR.sub(lambda vulgar: f" {unicodedata.normalize('NFKC', vulgar[0])}", text).replace("⁄", "/")
        text = " ".join(text.split())
        if fraction := _FRACTION.fullmatch(text):
            return Number(text, in_base_unit(_inches(fraction, column), column), marks)
        other = "," if self.decimal == "." else "."
        literal = text.lower().replace(",", ".")
        if other not in text and _NUMBER.fullmatch(literal):
            return Number(literal.replace("e+", "e"), in_base_unit(float(literal), column), marks)
        if _NUMBER.fullmatch(literal):
            raise OtherMarkError("catalog.other_mark", text=shorten(cell), decimal=self.decimal)
        if _GROUPED.fullmatch(text):
            raise RefusalError("catalog.grouped_digits", text=shorten(cell))
        key = "catalog.undeclared_mark" if _ENDS_IN_A_MARK.fullmatch(text) else "catalog.not_a_number"
        raise RefusalError(key, text=shorten(cell), decimal=self.decimal)


def _inches(fraction: re.Match[str], column: Column) -> float:
    whole, above, below = (int(part or 0) for part in fraction.groups())
    if column_unit(column.unit) != Unit("mm", _INCH):
        raise RefusalError("catalog.fraction", text=fraction[0])
    # "13/8" is what is left of 1 3/8 when it is copied from a PDF.
    if not 0 < above < below:
        raise RefusalError("catalog.improper_fraction", text=fraction[0])
    return whole + above / below
