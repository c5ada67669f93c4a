"""One thing that a text states, before it is weighed against the others."""

from typing import NamedTuple

from calc.duty.fields import FIELDS, NO_FIELD, UNCONFIRMED
from calc.language.text import Text, say, shorten

# How surely the words name the field. Of a message's statements about one field, the lowest rank counts.
SURE = 0  # "motor 55 kW"
PLAIN = 1  # "55 kW"
HINTED = 2  # a frame for a shaft, the poles for a speed
REPLACED = 3  # "was 45 kW"
DOUBTFUL = 4  # it is never read, and is asked about unless another statement settles the field

DENIED = "no"  # the value of "no VFD" and "not ATEX"


class Statement(NamedTuple):
    topic: str  # a field, or what becomes one once the drive is known: `motor_shaft`, `poles`
    typed: str  # as the form takes it; empty if there is no value to offer
    value: float | str | None
    start: int
    end: int
    rank: int
    age: int = 0
    row: int = 0
    meanings: frozenset[str] = frozenset()  # of its label

    @property
    def number(self) -> float:
        return self.value if isinstance(self.value, float) else 0.0

    @property
    def is_a_multiple(self) -> bool:
        """Of the nominal torque."""
        return self.typed.endswith((" x", " %"))

    def quoted_from(self, text: str) -> str:
        return shorten(" ".join(text[self.start : self.end].split()))


class OpenPiece(NamedTuple):
    """It bears on the coupling, and cannot be settled from the text."""

    field: str
    text: str
    candidates: tuple[Statement, ...] = ()  # each with a place in the text, and maybe with a value

    @property
    def question(self) -> Text:
        if self.field == UNCONFIRMED:
            return say("open.unconfirmed")
        source = say("open.quoted", text=self.text) if self.text else say("open.pasted")
        if self.field == NO_FIELD:
            return say("open.requirement", source=source)
        if self.field == "atex_category":
            return say("open.zone", source=source)
        if any("electric" in each.meanings for each in self.candidates):
            return say("open.electric", source=source)
        return say("open.field", source=source, field=FIELDS[self.field].label)
