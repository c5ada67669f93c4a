"""The languages that come with the package. The browser gets its language ready made, and none of this."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from calc.language.language import ENGLISH, Language, Languages

_FOLDER = Path(__file__).parent
SETTINGS = "language"  # the one table of a file that holds no messages


def messages_in(tables: Mapping[str, Any]) -> dict[str, str]:
    return {f"{table}.{key}": text for table, texts in tables.items() if table != SETTINGS for key, text in texts.items()}


def source_of(code: str) -> str:
    """A language's files, one for each topic, as the single file that a translator gets."""
    return "\n".join(path.read_text("utf-8") for path in sorted((_FOLDER / code).glob("*.toml")))


@cache
def built_in_languages() -> Languages:
    """English first."""
    codes = {path.parent.name for path in _FOLDER.glob("*/*.toml")}
    found = {}
    for code in sorted(codes, key=lambda code: (code != ENGLISH, code)):
        tables = tomllib.loads(source_of(code))
        found[code] = Language(code, **tables[SETTINGS], messages=messages_in(tables))
    return found
