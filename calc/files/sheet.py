"""A table that is to be written as a sheet."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Literal, NamedTuple

Tone = Literal["plain", "head", "good", "ask", "bad"]


class Toned(NamedTuple):
    """A cell that stands out, where the file can show that."""

    value: object
    tone: Tone


class Sheet(NamedTuple):
    title: str
    header: list[str]
    rows: Iterable[list[object]]
    footer: Sequence[list[object]] = ()  # below the table, where its filter does not reach
    choices: Mapping[int, Sequence[str]] = MappingProxyType({})  # that a column offers
    keeps_first_column: bool = False  # in view, as the header is
