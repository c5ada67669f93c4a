"""A row's speed: from the poles if need be, and told apart from that behind a gearbox."""

import re

from calc.batch.cells import mains_in, poles_in
from calc.batch.rows.entries import RowCells
from calc.batch.rows.rival_cells import FieldCell
from calc.duty.reading.field_value import Typed
from calc.duty.words.frames import is_a_motors_speed
from calc.duty.words.heading_rules import Condition
from calc.files.grid import text_of
from calc.language.text import say, shorten

_BOTH_MAINS = re.compile(r"(?<!\d)50 ?(?:Hz ?)?/ ?60(?!\d)")
_PAIR = re.compile(r"\s*(\d[\d.,]*) ?/ ?(\d[\d.,]*)( ?[^\W\d]\S*| 1/min)?\s*")
_SLOWEST_PAIR = 650  # 1/min. Below it, a motor that changes from 12 to 10 poles gains as much speed as 60 Hz gives
_SAME_SPEED = 1.1  # speeds that differ by less than this factor have no gearbox between them


def find_speed(row: RowCells) -> None:
    entries = row.entries
    poles = entries.pop("poles", None) or entries.pop("pole_pairs", None)
    entries.pop("pole_pairs", None)
    frequency = entries.pop("frequency", None)
    _part_both_mains(row)
    _choose_among_mains(row, frequency[0] if frequency else None)
    if poles and not any("speed" in known for known in (entries, row.open_cells, row.problems)):
        _speed_from(row, poles[0], frequency[0] if frequency else None)
    if "output_speed" in entries and "ratio" not in entries:
        _settle_output_speed(row)


def _part_both_mains(row: RowCells) -> None:
    """A nameplate's "2982/3582" counts as a cell for 50 Hz and one for 60 Hz. Beside it, so does a power of "250/288"."""
    speeds = _halves(row, "speed", 1.18, 1.23)
    numbers = [each.number(row.layout.catalog) or 0 for each in speeds]
    if speeds and numbers[0] > _SLOWEST_PAIR and all(map(is_a_motors_speed, numbers)):
        row.entries["speed"] = speeds
        if powers := _halves(row, "power", 1, 1.25):
            row.entries["power"] = powers


def _halves(row: RowCells, field: str, least: float, most: float) -> list[FieldCell]:
    """Of the field's only cell, if it holds two numbers and the second is from `least` to `most` times the first."""
    entries = row.entries.get(field, [])
    pair = _PAIR.fullmatch(str(entries[0].typed.raw)) if len(entries) == 1 else None
    if pair is None:
        return []
    place, column, entry = entries[0]
    halves = [
        FieldCell(place, column._replace(heading=f"{mains} Hz"), entry._replace(raw=number + (pair[3] or "")))
        for mains, number in ((50, pair[1]), (60, pair[2]))
    ]
    low, high = (each.number(row.layout.catalog) for each in halves)
    return halves if low and high and least <= high / low <= most else []


def _choose_among_mains(row: RowCells, frequency: FieldCell | None) -> None:
    """Of ratings for 50 and 60 Hz, the one that the row states. Else that with more torque, up to the higher speed."""
    entries = row.entries
    if len(entries.get("speed", ())) < 2:
        return
    speeds, powers = _by_mains(row, "speed"), _by_mains(row, "power")
    if speeds.keys() != {50, 60} or not all([*speeds.values(), *powers.values()]):
        return
    stated = row.text(frequency.place) if frequency else ""
    mains = None if _BOTH_MAINS.search(stated) else mains_in(stated) or mains_in(f"{stated} Hz")
    if mains is None:
        mains = max(speeds, key=lambda each: powers.get(each, max(powers.values(), default=1)) / speeds[each])
        entries.setdefault("max_speed", []).append(entries["speed"][0].holding("max_speed", max(speeds.values())))
        row.assumptions.append(say("batch.both_mains", mains=mains))
    for field in ("power", "speed"):
        if kept := [each for each in entries.get(field, ()) if mains_in(each.column.heading) in (mains, None)]:
            entries[field] = kept


def _by_mains(row: RowCells, field: str) -> dict[int | None, float]:
    """0 for a cell that cannot be read."""
    return {mains_in(each.column.heading): each.number(row.layout.catalog) or 0 for each in row.entries.get(field, ())}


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
    text = f"{count} pole {mains} Hz" if mains else f"{count} pole"
    column = poles.column._replace(field="speed", condition=Condition.SYNCHRONOUS)
    row.entries["speed"] = [FieldCell(poles.place, column, Typed(text, "link"))]
    if any(_BOTH_MAINS.search(text_of(cell)) for cell in row.line.cells):
        row.entries.setdefault("max_speed", []).append(poles.holding("max_speed", 120 * 60 / count))
