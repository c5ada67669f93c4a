"""A row's speed: from the poles if need be, and told apart from that behind a gearbox."""

from calc.batch.columns.cells import mains_in, poles_in
from calc.batch.rows.rival_cells import FieldCell
from calc.batch.rows.row_cells import RowCells
from calc.duty.reading.field_value import Typed
from calc.duty.words.frames import is_a_motors_speed
from calc.duty.words.heading_rules import Condition
from calc.files.grid import text_of
from calc.language.text import say, shorten
from calc.quantities.terms import Symbol

SLIP = 0.04  # of an induction motor
_SAME_SPEED = 1.1  # speeds that differ by less than this factor have no gearbox between them


def find_speed(row: RowCells) -> None:
    entries = row.entries
    poles = entries.pop("poles", None) or entries.pop("pole_pairs", None)
    entries.pop("pole_pairs", None)
    frequency = entries.pop("frequency", None)
    if poles and not any("speed" in known for known in (entries, row.open_cells, row.problems)):
        _speed_from(row, poles[0], frequency[0] if frequency else None)
    if "output_speed" in entries and "ratio" not in entries:
        _settle_output_speed(row)


def _settle_output_speed(row: RowCells) -> None:
    """A machine that runs at a motor's speed has no gearbox."""
    entries, catalog = row.entries, row.layout.catalog
    if "speed" not in entries:
        speed = entries["output_speed"][0].number(catalog)
        if row.has_only_an_output_speed and speed and is_a_motors_speed(speed):
            entries["speed"], row.is_said_to_be_direct = entries.pop("output_speed"), True
        return
    motor, machine = (entries[name][0].number(catalog) for name in ("speed", "output_speed"))
    if motor and machine and max(motor, machine) <= _SAME_SPEED * min(motor, machine):
        same, row.is_said_to_be_direct = entries.pop("output_speed"), True
        if entries["speed"][0].column.condition is Condition.SYNCHRONOUS:
            entries["speed"] = same
            row.assumptions.clear()


def _speed_from(row: RowCells, poles: FieldCell, frequency: FieldCell | None) -> None:
    count = poles_in(row.text(poles.place), poles.column.field)
    if frequency:
        mains = mains_in(row.text(frequency.place)) or mains_in(f"{row.text(frequency.place)} Hz")
    else:
        mains = next((found for cell in row.line.cells if (found := mains_in(text_of(cell)))), row.layout.mains)
    if count is None or (frequency and mains is None):
        index = frequency.place if count and frequency else poles.place
        row.problems["speed"] = index, say("batch.no_speed_from", text=shorten(row.text(index)))
        return
    speed = round(120 * (mains or 50) / count * (1 - SLIP))
    row.entries["speed"] = [
        FieldCell(poles.place, poles.column._replace(field="speed", condition=Condition.SYNCHRONOUS), Typed(speed, "link"))
    ]
    key = "batch.from_poles" if mains else "batch.from_poles_alone"
    row.assumptions.append(say(key, speed=Symbol("", speed, "1/min"), poles=count, mains=mains or 50, slip=SLIP * 100))
