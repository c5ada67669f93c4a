"""The languages that come with the package. The browser gets its language ready made, and none of this."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from calc.language.language import ENGLISH, Language, Languages

FOLDER = Path(__file__).parent
SETTINGS = "language"  # the one table of a file that holds no messages


def messages_in(tables: Mapping[str, Any]) -> dict[str, str]:
    return {f"{table}.{key}": text for table, texts in tables.items() if table != SETTINGS for key, text in texts.items()}


@cache
def built_in_languages() -> Languages:
    """English first."""
    found = {}
    for path in sorted(FOLDER.glob("*.toml"), key=lambda path: (path.stem != ENGLISH, path.stem)):
        tables = tomllib.loads(path.read_text("utf-8"))
        found[path.stem] = Language(path.stem, **tables[SETTINGS], messages=messages_in(tables))
    return found
