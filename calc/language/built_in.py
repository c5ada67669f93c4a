"""The languages that come with the package. The browser gets its language ready made, and none of this."""

import tomllib
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from calc.language.language import ENGLISH, Language, Languages
from calc.language.on_demand import OnDemand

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
    return OnDemand({code: partial(_read, code) for code in sorted(codes, key=lambda code: (code != ENGLISH, code))})


def _read(code: str) -> Language:
    tables = tomllib.loads(source_of(code))
    return Language(code, **tables[SETTINGS], messages=messages_in(tables))
