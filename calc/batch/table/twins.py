"""The two rows of one geared drive. They must agree."""

from collections.abc import Iterator

from calc.batch.cells import cell_at, is_empty, parsed, typed
from calc.batch.columns.column import ListColumn
from calc.batch.rows.drive import RowDuty, drive_of
from calc.batch.rows.entries import Layout
from calc.batch.table.drive_table import DriveTable
from calc.duty.fields import ATEX_FIELDS, SHAFTS, fields_of
from calc.duty.reading.field_value import Typed
from calc.duty.words.heading_rules import Owner
from calc.files.grid import Line, text_of
from calc.language.notes import NoteKind
from calc.language.text import Text, Words, note, shorten

# One row may do without these, as where it states just the output speed.
_RATINGS = ("power", "absorbed_power", "speed", "ratio", "output_speed")
_CONDITIONS = (
    *"driver supply cylinders application temperature min_temperature starts hours min_speed max_speed quantity".split(),
    *ATEX_FIELDS,
)
OF_THE_DRIVE = (*_RATINGS, *_CONDITIONS)
# The two duties cannot show these: each takes only its own shafts, and an output torque means another torque in each.
_COMPARED_AS_CELLS = ("torque", "standard_motor", *SHAFTS)
_OWNERS_OF_ONE_SHAFT = (Owner.MOTOR, Owner.GEARBOX_INPUT, Owner.GEARBOX_OUTPUT, Owner.MACHINE)


def twins(table: DriveTable) -> Iterator[tuple[Line, Line]]:
    """They have one tag, and a side each. In a written list without tags they have one description, and follow each other."""
    layout = table.layout
    if "side" not in layout.places or not ("tag" in layout.places or table.file.results.places):
        return
    waiting: dict[str, tuple[Line, object]] = {}
    for line in table.lines:
        name = "" if layout.name_column is None else text_of(cell_at(line, layout.name_column)).strip()
        side = parsed("side", Typed(cell_at(line, layout.places["side"][0]), layout.convention), table.catalog)
        if side is None or not (name or table.file.results.places):
            continue
        first, its_side = waiting.pop(name, (line, side.value))
        if its_side != side.value:
            yield first, line
        elif side.value == "motor" or ("tag" in layout.places and name):
            waiting[name] = line, side.value


def unlike_twins(table: DriveTable) -> Iterator[tuple[int, Text]]:
    """By line, where a drive was changed in only one of its two rows."""
    fields = fields_of(table.catalog)
    shared = [index for index, column in enumerate(table.columns) if _is_shared(column)]
    for first, second in twins(table):
        if all(cell_at(first, index) == cell_at(second, index) for index in shared):
            continue
        names = _differences(drive_of(first, table.layout), drive_of(second, table.layout))
        unlike: list[tuple[str, Words]] = [(name, fields[name].label) for name in names]
        for index in shared:
            column = table.columns[index]
            if column.field in _COMPARED_AS_CELLS and _cells_differ(first, second, index, table.layout):
                unlike.append((column.field, shorten(column.heading) or fields[column.field].label))
        if unlike:
            wants, labels = tuple(name for name, _ in unlike), [label for _, label in unlike]
            for line, other in ((first, second), (second, first)):
                yield line.number, note(NoteKind.DOUBT, "project.twin_differs", line=other.number, columns=labels, wants=wants)


def _is_shared(column: ListColumn) -> bool:
    """The motor's shaft is the same in both rows. A plain driving shaft is each coupling's own."""
    if column.field in SHAFTS:
        return column.owner in _OWNERS_OF_ONE_SHAFT
    return column.field != "side" and not column.is_result


def _cells_differ(first: Line, second: Line, index: int, layout: Layout) -> bool:
    column, cells = layout.columns[index], (cell_at(first, index), cell_at(second, index))
    if cells[0] == cells[1] or any(map(is_empty, cells)):
        return False
    one, other = (parsed(column.field, typed(cell, column, layout.convention, layout.catalog), layout.catalog) for cell in cells)
    return one is None or other is None or one.values != other.values


def _differences(first: RowDuty, second: RowDuty) -> Iterator[str]:
    one, other = ({**drive.duty.values, **drive.refused} for drive in (first, second))
    for name in _RATINGS:
        if name in one and name in other and one[name] != other[name]:
            yield name
    for name in _CONDITIONS:
        if one.get(name, first.duty.default_of(name)) != other.get(name, second.duty.default_of(name)):
            yield name
