"""The drives that a pasted text describes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS
from calc.duty.free_text.settling import Said, Settlement
from calc.duty.free_text.statements import SURE, OpenPiece, Statement
from calc.duty.pasted.drives import drives_among
from calc.duty.pasted.machines import drivers_of, machine_of
from calc.duty.pasted.passages import Passage, passages_of
from calc.duty.pasted.tidying import TidyText, tidied
from calc.duty.reading.field_value import Typed
from calc.duty.words.drivers import driver_in
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.terms import Symbol

MAX_PASTED = 50_000
_MAKES_A_DRIVE = frozenset(("power", "torque", "speed", "shaft1", "shaft2", "application", "output_speed", "absorbed_power"))
_GIVEN_TOGETHER = (("power", "torque"), ("ratio", "output_speed"))  # the text's other one would contradict a new value
_FUELS_LENGTH = len("natural gas ")
_A_FEW_WORDS = 100  # in characters: so short a text is about a drive, whatever little it says


class PastedDrive(NamedTuple):
    fields: dict[str, Statement]
    open: list[OpenPiece]

    def shown(self, name: str) -> object:
        """A field's value, ready for a message."""
        return shown_value(name, self.fields[name])

    def typed_under(self, given: Mapping[str, Typed]) -> dict[str, Typed]:
        """Its fields as entries of a duty. Those that are `given` win."""
        replaced = {name for group in _GIVEN_TOGETHER if not given.keys().isdisjoint(group) for name in group}
        return {name: Typed(each.typed, "link") for name, each in self.fields.items() if name not in replaced} | dict(given)


def shown_value(name: str, statement: Statement) -> object:
    field = FIELDS[name]
    if isinstance(statement.value, float) and not statement.is_a_multiple:
        return Symbol("", statement.value, field.unit)
    return field.label_of(str(statement.value)) if statement.value in field.choices else statement.typed


def drives_in(text: str, catalog: Catalog, sides: Mapping[int, str] | None = None) -> list[PastedDrive]:
    """`sides` says by a drive's number which of its gearbox's couplings is meant, since the shafts depend on that.

    >>> from calc.selection.catalogs import built_in
    >>> (drive,) = drives_in("55 kW 1480 rpm pump", built_in())
    >>> {name: each.typed for name, each in drive.fields.items()}
    {'power': '55 kW', 'speed': '1480', 'application': 'pump'}
    """
    if len(text) > MAX_PASTED:
        raise RefusalError("paste.too_long", most=MAX_PASTED)
    tidy = tidied(text)
    text = tidy.text
    drives: list[PastedDrive] = []
    for passages in drives_among(text, passages_of(text, catalog), catalog):
        drive = _drive_of(text, passages, (sides or {}).get(len(drives), ""), catalog)
        if _is_a_drive(drive, text):
            drives.append(_as_pasted(drive, tidy))
    return drives


def _as_pasted(drive: PastedDrive, tidy: TidyText) -> PastedDrive:
    return PastedDrive(
        {name: tidy.as_pasted(each) for name, each in drive.fields.items()},
        [piece._replace(candidates=tuple(map(tidy.as_pasted, piece.candidates))) for piece in drive.open],
    )


def _is_a_drive(drive: PastedDrive, text: str) -> bool:
    named = _MAKES_A_DRIVE & {*drive.fields, *(piece.field for piece in drive.open)}
    has_a_figure = not _MAKES_A_DRIVE.isdisjoint(drive.fields.keys() - {"application"})
    return (len(named) > 1 and has_a_figure) or len(named) > 2 or (len(text) <= _A_FEW_WORDS and bool(drive.fields or drive.open))


def _drive_of(text: str, passages: Sequence[Passage], side: str, catalog: Catalog) -> PastedDrive:
    machine = machine_of(text, passages, catalog)
    drivers = drivers_of(text, passages, machine, catalog)
    statements = [each for passage in passages for each in passage.statements]
    if side:
        statements.append(Statement("side", side, side, 0, 0, SURE, age=-1))
    said = Settlement(text, statements, any(each.value == "engine" for each in drivers), catalog).said()
    fields, open_pieces = dict(said.fields), list(said.open)
    if len(drivers) == 1:
        fields["driver"] = drivers[0]
        fields |= _fuel_of(text, drivers[0], catalog)
    elif drivers:
        open_pieces.append(
            OpenPiece("driver", shorten(", ".join(text[each.start : each.end] for each in drivers)), tuple(drivers))
        )
    if machine:
        fields["application"] = _with_its_standards(machine, said)
    gearbox = fields.get("ratio") or fields.get("output_speed")
    if gearbox and "side" not in (*fields, *(each.field for each in open_pieces)):
        open_pieces.append(_which_side(text, gearbox))
    return PastedDrive({name: fields[name] for name in FIELDS if name in fields}, open_pieces)


def _fuel_of(text: str, driver: Statement, catalog: Catalog) -> dict[str, Statement]:
    words = text[max(0, driver.start - _FUELS_LENGTH) : driver.end].rpartition("\n")[2]
    is_gas = driver.value == "engine" and driver_in(words, catalog).implied.get("fuel") == "gas"
    return {"fuel": driver._replace(typed="gas", value="gas")} if is_gas else {}


def _which_side(text: str, gearbox: Statement) -> OpenPiece:
    sides = tuple(gearbox._replace(typed=side, value=side) for side in FIELDS["side"].choices)
    return OpenPiece("side", gearbox.quoted_from(text), sides)


def _with_its_standards(machine: Statement, said: Said) -> Statement:
    """They are read with the machine's name, and so reach a link."""
    name = ", ".join([machine.typed, *(code.typed for code in said.codes[:4] if code.typed not in machine.typed)])
    return machine._replace(typed=name, value=name)
