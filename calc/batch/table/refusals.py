"""Why no row of a table could be sized."""

from calc.batch.cells import cell_at
from calc.batch.columns.column import is_enough
from calc.batch.columns.header import header_of
from calc.batch.table.drive_table import DriveTable
from calc.duty.fields import fields_of
from calc.duty.reading.one_field import read_fields
from calc.files.grid import Line, Uncalculated
from calc.language.errors import RefusalError
from calc.language.text import say


def refuse_if_unusable(table: DriveTable) -> None:
    defaults, fields = table.layout.defaults, fields_of(table.catalog)
    read, problems = read_fields(defaults, fields, table.catalog)
    for name, problem in problems.items():
        raise RefusalError("batch.default", field=fields[name].label if name in fields else name, cause=problem)
    named = [each.field for each in table.columns if each.field != "standard_motor" or each.is_named or each.is_corrected]
    if not is_enough([*named, *defaults]):
        raise _why_no_header(table)
    if not table.lines:
        raise RefusalError("batch.no_rows")
    if "side" in read and read["side"].value == "output" and not table.has_gearboxes:
        raise RefusalError("batch.no_gearboxes")
    if _is_uncalculated(table):
        raise RefusalError("batch.formulas")


def _is_uncalculated(table: DriveTable) -> bool:
    used = [index for index, column in enumerate(table.columns) if column.field]
    return all(any(isinstance(cell_at(line, index), Uncalculated) for index in used) for line in table.lines)


def _why_no_header(table: DriveTable) -> RefusalError:
    grid, header = table.file.grid, table.file.header
    first_cells = Line(0, [line.cells[0] for line in grid.lines[:100]])
    if header_of([first_cells], {}, table.catalog).is_beyond_doubt:
        return RefusalError("batch.transposed")
    if grid.code_page:
        return RefusalError("batch.no_header_in", encoding=grid.code_page)
    fields = {column.field for column in table.columns}
    has_power, has_speed = is_enough([*fields - {"standard_motor"}, "speed"]), "speed" in fields
    if not header.lines[0].number:
        return RefusalError("project.no_header")
    if has_power == has_speed:
        return RefusalError("batch.no_header")
    missing = "speed" if has_power else "power"
    return RefusalError("batch.no_field", line=header.lines[-1].number, field=say(f"field.{missing}"), name=missing)
