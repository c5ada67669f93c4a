"""The public result of reading a text."""

from dataclasses import asdict, dataclass
from typing import Any

from calc.catalog.collection import Catalog
from calc.duty.fields import NO_FIELD
from calc.duty.free_text.statements import Statement
from calc.duty.pasted.reading import PastedDrive, drives_in
from calc.duty.words.machines import find_machine, traits_of_codes

_FORMAT = 1


@dataclass(frozen=True)
class TextDrive:
    """`fields` are in base units, and `select` takes them. `sources` has each one's start and end in the text."""

    fields: dict[str, float | str]
    sources: dict[str, list[int]]
    open: list[dict[str, str | None]]  # each with its `field`, if one can settle it, and its `text`


@dataclass(frozen=True)
class TextReading:
    drives: list[TextDrive]

    def to_dict(self) -> dict[str, Any]:
        return {"format": _FORMAT, **asdict(self)}


def reading_of(text: str, catalog: Catalog) -> TextReading:
    return TextReading([_public(drive, catalog) for drive in drives_in(text, catalog)])


def _public(drive: PastedDrive, catalog: Catalog) -> TextDrive:
    return TextDrive(
        fields={name: _value_of(name, each, catalog) for name, each in drive.fields.items()},
        sources={name: [each.start, each.end] for name, each in drive.fields.items()},
        open=[{"field": None if piece.field == NO_FIELD else piece.field, "text": piece.text} for piece in drive.open],
    )


def _value_of(name: str, statement: Statement, catalog: Catalog) -> float | str:
    """The words stay where a value would lose what they say, as a machine's key would lose "API 610"."""
    if name == "application" and (found := find_machine(statement.typed, catalog)):
        row = catalog.machines[found.machine.key]
        traits = found.machine.traits | traits_of_codes(statement.typed, row, catalog)
        if traits - {"comparable"} == row.traits and found.machine.classes == row.classes:
            return row.key
    return statement.typed if statement.is_a_multiple or statement.value is None else statement.value
