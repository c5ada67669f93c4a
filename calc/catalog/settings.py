"""Typed access to a TOML file, whose faults are reported with their line."""

import re
import tomllib
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from calc.catalog.findings import CatalogError, Finding
from calc.files.delimited import decode
from calc.language.errors import RefusalError
from calc.language.language import CODE
from calc.language.text import Localized, Text, say

T = TypeVar("T")
MAX_FILE_BYTES = 2_000_000


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size <= MAX_FILE_BYTES:
            return path.read_bytes()
        cause = say("file.too_large", megabytes=MAX_FILE_BYTES // 10**6)
    except OSError as error:
        cause = say("file.unreadable", cause=error.strerror)
    raise CatalogError([Finding(str(path), 1, "", cause, True)])


def read_text(path: Path) -> str:
    try:
        return decode(read_bytes(path))
    except RefusalError as refusal:
        raise CatalogError([Finding(str(path), 1, "", refusal.text, True)]) from None


class Section:
    """A TOML table. A fault raises at once: little can be checked past a broken description."""

    def __init__(self, values: dict[str, Any], file: str, lines: list[str], start: Callable[[], int] = lambda: 0) -> None:
        """`start` finds its first line, which only a fault needs."""
        self.values = values
        self._file = file
        self._lines = lines
        self._start = start

    @classmethod
    def read(cls, path: Path) -> "Section":
        text = read_text(path)
        try:
            return cls(tomllib.loads(text), str(path), text.splitlines())
        except tomllib.TOMLDecodeError as error:
            place = re.search(r"line (\d+), column (\d+)", str(error))
            line, column = (int(place[1]), place[2]) if place else (len(text.splitlines()), "")
            cause = say("catalog.toml", cause=str(error).split(" (at ")[0])
            raise CatalogError([Finding(str(path), line, column, cause, True)]) from None

    def fault(self, key: str, text: Text) -> CatalogError:
        return CatalogError([self.finding(key, text)])

    def finding(self, key: str, text: Text, *, is_error: bool = True) -> Finding:
        return Finding(self._file, self._line_of(key) + 1, key, text, is_error)

    def allow(self, keys: Collection[str]) -> None:
        for key in self.values:
            if key not in keys:
                raise self.fault(key, say("catalog.unknown_key", known=sorted(keys)))

    def get(self, key: str, kind: type[T]) -> T | None:
        value = self.values.get(key)
        if kind is float and type(value) is int:
            value = float(value)
        if value is not None and type(value) is not kind:
            raise self.fault(key, say("catalog.wrong_type", kind=say(f"type.{kind.__name__}")))
        return value

    def need(self, key: str, kind: type[T]) -> T:
        value = self.get(key, kind)
        if value is None:
            raise self.fault(key, say("catalog.missing_key"))
        return value

    def one_of(self, key: str, value: str, known: Collection[str]) -> str:
        if value not in known:
            raise self.fault(key, say("catalog.unknown_value", text=value, known=list(known)))
        return value

    def choice(self, key: str, known: Collection[str], default: str) -> str:
        return self.one_of(key, self.need(key, str), known) if key in self.values else default

    def strings(self, key: str) -> list[str]:
        value = self.values.get(key, [])
        entries = value if isinstance(value, list) else [value]
        if not all(isinstance(entry, str) for entry in entries):
            raise self.fault(key, say("catalog.wrong_type", kind=say("type.str")))
        return entries

    def words(self, key: str, default: str | None = None) -> Localized:
        if key not in self.values and default is None:
            raise self.fault(key, say("catalog.missing_key"))
        return self._localized(key, self.values.get(key, default))

    def word_list(self, key: str) -> list[Localized]:
        return [self._localized(key, entry) for entry in self.get(key, list) or []]

    def child(self, key: str) -> "Section":
        return Section(self.get(key, dict) or {}, self._file, self._lines, partial(self._line_of, key))

    def children(self, key: str) -> list["Section"]:
        entries = self.get(key, list) or []
        if not all(isinstance(entry, dict) for entry in entries):
            raise self.fault(key, say("catalog.wrong_type", kind=say("type.dict")))
        return [
            Section(entry, self._file, self._lines, partial(self._line_of_entry, key, at)) for at, entry in enumerate(entries)
        ]

    def _line_of_entry(self, key: str, index: int) -> int:
        starts = [number for number, line in enumerate(self._lines) if line.strip().startswith(f"[[{key}]]")]
        return starts[index] if index < len(starts) else self._start()

    def _localized(self, key: str, value: object) -> Localized:
        if isinstance(value, str):
            return Localized.of(value)
        entries = value.items() if isinstance(value, dict) else ()
        texts = {code: text for code, text in entries if CODE.fullmatch(code) and isinstance(text, str)}
        if not texts:
            raise self.fault(key, say("catalog.wrong_type", kind=say("type.words")))
        return Localized.of(texts)

    def _line_of(self, key: str) -> int:
        start = self._start()
        if key not in self.values:
            return start
        name = re.escape(key)
        mention = re.compile(rf"""^\s*\[+(?:[^\]#]*\.)?"?{name}"?[.\]]|^(?:[^#]*[{{,.])?\s*["']?{name}["']?\s*[=.]""")
        found = (number for number in range(start, len(self._lines)) if mention.search(self._lines[number]))
        return next(found, start)
