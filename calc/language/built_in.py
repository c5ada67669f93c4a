"""The languages that come with the package. The browser gets its language ready made, and none of this."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache, partial
from pathlib import Path

from calc.language.language import ENGLISH, Language, Languages
from calc.language.on_demand import OnDemand

_FOLDER = Path(__file__).parent
SETTINGS = "language"  # the one table of a file that holds no messages


class _Messages(Mapping[str, str]):
    """By `TABLE.KEY`. A command needs few of the tables, and only those are parsed."""

    def __init__(self, tables: Mapping[str, Mapping[str, str]]) -> None:
        self._tables = tables

    def __getitem__(self, key: str) -> str:
        table, _, name = key.partition(".")
        return self._tables[table][name]

    def __iter__(self) -> Iterator[str]:
        return (f"{table}.{name}" for table, texts in self._tables.items() for name in texts)

    def __len__(self) -> int:
        return sum(map(len, self._tables.values()))


def source_of(code: str) -> str:
    """A language's files, one for each topic, as the single file that a translator gets."""
    return "\n".join(path.read_text("utf-8") for path in sorted((_FOLDER / code).glob("*.toml")))


@cache
def built_in_languages() -> Languages:
    """English first."""
    codes = {path.parent.name for path in _FOLDER.glob("*/*.toml")}
    return OnDemand({code: partial(_read, code) for code in sorted(codes, key=lambda code: (code != ENGLISH, code))})


def _read(code: str) -> Language:
    _, *parts = re.split(r"(?m)^\[(\w+)\]", source_of(code))
    tables = {name: partial(tomllib.loads, text) for name, text in zip(parts[::2], parts[1::2], strict=True)}
    settings = tables.pop(SETTINGS)()
    return Language(code, **settings, messages=_Messages(OnDemand(tables)))
