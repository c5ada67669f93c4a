"""Units that a heading does not state: in a column of their own, in a title, or shown by the numbers."""

import re
from collections.abc import Iterator

from calc.batch.cells import cell_at, is_quantity
from calc.batch.columns.column import ListColumn
from calc.batch.columns.evidence import Evidence
from calc.duty.fields import SHAFTS
from calc.duty.words.heading_rules import EXACT, Condition
from calc.duty.words.headings import unit_in
from calc.files.grid import Line, text_of
from calc.quantities.units import find_unit

_STATED_UNIT = re.compile(r"\b(?:in|In|IN) ([^\s,;.)]{2,10})")
_RATIOS, _PERCENTAGES = (0.3, 10), (30, 600)  # in which a starting torque is stated
_PEAK_IN_NOMINALS = (1, 6)
_THICKEST_INCH_SHAFT = 12


def with_unit_columns(columns: list[ListColumn], evidence: Evidence) -> list[ListColumn]:
    found = list(columns)
    for index, column in enumerate(columns):
        is_free = not column.is_corrected and (not column.field or "unit" in column.meanings)
        if is_free and not column.is_named and owner_of_units(index, columns, evidence) is not None:
            found[index] = column.taken_for("unit")
    return found


def owner_of_units(index: int, columns: list[ListColumn], evidence: Evidence) -> int | None:
    """The column whose units stand in this one."""
    cells, meanings = evidence.sample(index), columns[index].meanings
    bases = _base_units(cells)
    is_announced = "unit" in meanings or columns[index].field == "unit"
    is_plain_to_see = len(bases) == len(cells) and meanings <= {"?"}
    if not bases or not (is_announced or is_plain_to_see) or _follows_an_unread_number(index, columns, evidence):
        return None
    further = [*range(index - 2, -1, -1), *range(index + 2, len(columns))] if is_announced and "foreign" not in meanings else []
    places = (place for place in (index - 1, index + 1, *further) if 0 <= place < len(columns))
    return next((place for place in places if _takes_one_of(bases, place, columns, evidence)), None)


def _base_units(cells: list[object]) -> list[str]:
    units = (find_unit(unit_in(cell)) for cell in cells if isinstance(cell, str) and not is_quantity(cell))
    return [unit.base for unit in units if unit]


def _follows_an_unread_number(index: int, columns: list[ListColumn], evidence: Evidence) -> bool:
    """A unit belongs to the number before it, even if that is not read."""
    is_bare = columns[index].meanings <= {"unit", "?"}
    before = evidence.sample(index - 1) if index and is_bare and columns[index - 1].field not in evidence.fields else []
    return bool(before) and all(map(is_quantity, before))


def _takes_one_of(bases: list[str], place: int, columns: list[ListColumn], evidence: Evidence) -> bool:
    field = evidence.fields.get(columns[place].field)
    return field is not None and field.unit in bases and bool(evidence.sample(place))


def has_scaled_units(cells: list[object]) -> bool:
    """Whether any is not a base unit."""
    return any((unit := find_unit(unit_in(text_of(cell)))) is None or unit.scale != 1 for cell in cells)


def with_stated_units(columns: list[ListColumn], remarks: list[Line], evidence: Evidence) -> Iterator[ListColumn]:
    """Units that only a title or a note gives, as in "All powers in hp", and inches in a list of horsepowers."""
    stated = _units_stated_in(remarks)
    is_american = any(column.field in ("power", "absorbed_power") and column.unit.lower() in ("hp", "bhp") for column in columns)
    for index, column in enumerate(columns):
        unit = ""
        if column.field in ("power", "absorbed_power", "torque", "temperature", *SHAFTS) and not (
            column.unit or column.is_corrected
        ):
            unit = stated.get(evidence.fields[column.field].unit, "")
            if column.field in SHAFTS and is_american and not unit and _are_inches(evidence.sample(index), evidence):
                unit = "in"
        yield column._replace(heading=f"{column.heading} [{unit}]", unit=unit) if unit else column


def _units_stated_in(remarks: list[Line]) -> dict[str, str]:
    """By their base units."""
    texts = (text_of(cell)[:400] for line in remarks[:200] for cell in line.cells)
    return {found.base: name for text in texts for name in _STATED_UNIT.findall(text) if (found := find_unit(name))}


def _are_inches(cells: list[object], evidence: Evidence) -> bool:
    sizes = [size for cell in cells if (size := evidence.number(cell))]
    is_fraction = any("/" in text_of(cell) for cell in cells) or any(size % 1 for size in sizes)
    return is_fraction and all(size < _THICKEST_INCH_SHAFT for size in sizes)


def as_multiple(index: int, column: ListColumn, nominal: dict[int, float], evidence: Evidence) -> ListColumn:
    """A starting or peak torque without a unit may be a multiple or a percentage of the nominal torque, given by line."""
    lines = (line for line in evidence.lines if line.number in nominal)
    pairs = [(number, nominal[line.number]) for line in lines if (number := evidence.number(cell_at(line, index)))]
    unit = _unit_of_peaks(pairs, column) if pairs else ""
    return column._replace(field="peak_torque", unit=unit, condition=Condition.STARTING, rank=EXACT) if unit else column


def _unit_of_peaks(pairs: list[tuple[float, float]], column: ListColumn) -> str:
    """ "x", "%", or nothing for Nm. Each pair is a cell's number and its row's nominal torque."""
    numbers = [number for number, _ in pairs]
    may_be_torques = _all_within([number / torque for number, torque in pairs], _PEAK_IN_NOMINALS)
    if _all_within(numbers, _RATIOS) and not (may_be_torques and column.is_named):
        return "x"
    is_starting = column.condition is Condition.STARTING or column.field == "start_torque"
    # Where both readings are plausible, the one that gives more torque.
    are_torques = may_be_torques and (column.is_named or max(torque for _, torque in pairs) <= 100)
    return "%" if is_starting and _all_within(numbers, _PERCENTAGES) and not are_torques else ""


def _all_within(numbers: list[float], bounds: tuple[float, float]) -> bool:
    return all(bounds[0] <= number <= bounds[1] for number in numbers)
