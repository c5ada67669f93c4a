"""The reading of a list in words: how each column was taken, and what was left aside."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from calc.batch.cells import cell_at, is_empty
from calc.batch.columns.choosing import is_guess
from calc.batch.columns.column import HELPERS, ROLES, ListColumn
from calc.batch.rows.parts import is_geared, motor_side_columns
from calc.batch.table.drive_table import DriveTable
from calc.catalog.collection import Catalog
from calc.duty.fields import fields_of
from calc.duty.words.heading_rules import OF_A_GEARBOX, Condition, Owner
from calc.files.grid import Line, text_of
from calc.language.text import Text, Words, say, shorten
from calc.quantities.wording import spellings

_MOST_RUNS = 12


def label_of(field: str, catalog: Catalog) -> Words:
    return say(f"batch.helper.{field}") if field in (*HELPERS, *ROLES) else fields_of(catalog)[field].label


def heading_of(column: ListColumn, catalog: Catalog) -> Words:
    return label_of(column.role or column.field, catalog) if column.is_added else column.heading


def base_unit(column: ListColumn, catalog: Catalog) -> str:
    """What a number without a unit is in. Nothing for a count or a text."""
    field = fields_of(catalog).get(column.field)
    return field.unit if field and field.unit not in ("h", "1/h") else ""


def taken_as(column: ListColumn, catalog: Catalog) -> Words:
    if not column.field:
        return say("batch.not_used")
    label, unit = label_of(column.field, catalog), column.unit or base_unit(column, catalog)
    if column.owner in OF_A_GEARBOX:
        label = label_of(column.role, catalog)
    if unit in ("x", "%") and column.field.endswith("torque"):
        return say("batch.of_nominal", field=label, unit=unit.replace("x", "×"))
    return say("batch.with_unit", field=label, unit=unit) if unit else label


def first_values(lines: list[Line], width: int) -> list[str]:
    """Of each column."""
    cells = ((cell_at(line, index) for line in lines[:50]) for index in range(width))
    return [next((shorten(text_of(cell).strip(), 30) for cell in column if not is_empty(cell)), "") for column in cells]


def notices(table: DriveTable) -> Iterator[Text]:
    """What the reader must know before trusting the results."""
    yield from _about_columns(table)
    yield from _about_what_is_unseen(table)


def _about_columns(table: DriveTable) -> Iterator[Text]:
    columns = table.columns
    for column in columns:
        if column.resembles:
            yield say("batch.near_miss", column=shorten(column.heading), field=label_of(column.resembles, table.catalog))
        elif is_guess(column):
            yield say("batch.guess", column=shorten(column.heading), field=taken_as(column, table.catalog))
        elif column.field == "speed" and column.condition is Condition.SYNCHRONOUS:
            yield say("batch.synchronous", column=shorten(column.heading))
        elif column.field == "speed" and column.owner is Owner.MACHINE:
            yield say("batch.only_speed", column=shorten(column.heading))
    yield from _about_sides(table)


def _about_sides(table: DriveTable) -> Iterator[Text]:
    if table.is_kept_unsplit and table.has_gearboxes:
        yield say("project.not_split")
    elif table.wants_both and (headings := _of_the_motor_side_alone(table)):
        yield say("project.motor_side_only", columns=headings)


def _of_the_motor_side_alone(table: DriveTable) -> list[Words]:
    """The headings of the cells that the second row of a geared drive goes without."""
    layout, filled = table.layout, set[int]()
    places = motor_side_columns(layout) if "side" in layout.places else []
    for line in table.lines:
        own = {index for index in places if not is_empty(cell_at(line, index))}
        if own - filled and is_geared(line, layout):
            filled |= own
    columns = (layout.columns[index] for index in sorted(filled))
    return [heading_of(column, table.catalog) if column.is_added else shorten(column.heading) for column in columns]


def _about_what_is_unseen(table: DriveTable) -> Iterator[Text]:
    """Lines that were left aside, and what the file hides."""
    grid = table.file.grid
    if table.other_lines:
        yield say("batch.no_drives", lines=_runs([line.number for line in table.other_lines]))
    if hidden := sorted(set(grid.hidden_lines) & {line.number for line in table.lines}):
        yield say("batch.hidden_lines", lines=_runs(hidden))
    if grid.struck_lines:
        yield say("batch.struck_lines", lines=_runs(grid.struck_lines))
    if headings := _hidden_headings(table):
        yield say("batch.hidden_columns", columns=headings)
    ours = [
        each for name in ("order_sheet", "spares_sheet") for each in spellings(say(f"output.{name}"), table.catalog.languages)
    ]
    if others := [name for name in grid.sheets if name != grid.sheet and not (table.file.results.places and name in ours)]:
        yield say("batch.other_sheets", sheet=grid.sheet, others=others)
    if grid.code_page:
        yield say("batch.code_page", encoding=grid.code_page)


def _hidden_headings(table: DriveTable) -> list[str]:
    """Of the columns that are read."""
    hidden = (column for index, column in enumerate(table.columns) if any(index in run for run in table.file.grid.hidden_columns))
    return [shorten(column.heading) for column in hidden if column.field]


def _runs(numbers: Sequence[int]) -> list[str]:
    """
    >>> _runs([6, 9, 10, 11])
    ['6', '9–11']
    """
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    shown = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RUNS]]
    return [*shown, "…"] if len(runs) > _MOST_RUNS else shown
