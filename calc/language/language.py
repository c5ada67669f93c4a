"""A language: its messages, and how it writes numbers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

ENGLISH = "en"  # stands in for whatever another language lacks
AS_MAKER = "as_maker."  # before a message's key: how a maker's own site says it
CODE = re.compile(r"[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})?")
# The messages that name what people type or head a column with. They are understood in every language at once.
_NAMES = ("field.", "choice.", "output.", "heading.", "tables.side")
_IN_WRITTEN_LISTS = ("project.quantity", "project.tags", "assumed.default")  # by these, its order and its notes are found


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    name: str
    decimal: str
    grouping: str  # between thousands
    messages: Mapping[str, str] = field(repr=False)

    def __str__(self) -> str:
        return self.code

    def names_alone(self) -> Self:
        """All that a visitor who reads another language needs of this one."""
        beginnings = (*_NAMES, *_IN_WRITTEN_LISTS)
        return replace(self, messages={key: text for key, text in self.messages.items() if key.startswith(beginnings)})


Languages = Mapping[str, Language]  # by their codes
