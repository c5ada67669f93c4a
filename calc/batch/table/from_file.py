"""From a file to a table: how each column is taken, and which lines are drives."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calc.batch.cells import cell_at, mains_in
from calc.batch.columns.choosing import chosen
from calc.batch.columns.column import ListColumn, corrected, field_named, is_enough
from calc.batch.columns.decimal_marks import ROWS_TO_JUDGE_BY, convention_in
from calc.batch.columns.earlier_releases import is_of_the_motor_side
from calc.batch.columns.evidence import Evidence
from calc.batch.columns.judging import judged
from calc.batch.columns.units import as_multiple, has_scaled_units, owner_of_units, with_stated_units, with_unit_columns
from calc.batch.rows.drive import drive_of
from calc.batch.rows.entries import Layout
from calc.batch.rows.parts import asks_for_both, with_cells, with_driven_shaft_on_the_motor_side
from calc.batch.rows.remarks import titles_by_line
from calc.batch.table.body import Body, sort_lines
from calc.batch.table.drive_table import DriveTable, has_gearboxes
from calc.batch.table.list_file import ListFile
from calc.catalog.collection import Catalog
from calc.duty.fields import SHAFTS
from calc.duty.reading.field_value import Typed
from calc.files.delimited import split_header
from calc.files.grid import MAX_ROWS, Line, Spans, text_of, too_many_rows
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.power import torque_from
from calc.quantities.units import find_unit


def read_table(file: ListFile, defaults: Mapping[str, Typed], corrections: Mapping[int, str]) -> DriveTable:
    """A correction is `field [unit]`, or `-`. Raises if a column cannot be read so."""
    catalog, asked = file.catalog, defaults.get("side")
    defaults = _with_the_side(file, defaults)
    columns = list(file.columns)
    for index, correction in corrections.items():
        columns[index] = as_corrected(columns[index], correction, catalog)
    columns, body = _judged_by_cells(file, columns, defaults)
    is_settled = file.results.places and file.has_sides  # a written list's headings say whose shaft it is
    if "side" not in defaults and has_gearboxes(columns, defaults) and not is_settled:
        columns = with_driven_shaft_on_the_motor_side(columns, catalog)
    columns = chosen(columns, catalog)
    convention = convention_in(body.drives, columns, file.headings, catalog)
    columns = list(with_stated_units(columns, file.titles + body.others, Evidence(body.drives, convention, catalog)))
    lines = [_with_merged_shafts(line, columns, file.grid.spans) for line in body.drives]
    stated = (text_of(cell) for line in file.titles + file.header.lines + body.others[:200] for cell in line.cells)
    mains = next((frequency for text in stated if (frequency := mains_in(text))), None)
    layout = Layout(catalog, defaults, convention, mains, dict(_flaws(file, lines)))
    table = with_drives(
        DriveTable(file, lines, body.others, layout, is_kept_unsplit=defaults.get("side") not in (None, asked)), lines, columns
    )
    return _with_multiples(table)


def _with_the_side(file: ListFile, defaults: Mapping[str, Typed]) -> Mapping[str, Typed]:
    """Without a side, a geared drive has both."""
    is_both_asked_for = asks_for_both(defaults.get("side"))
    if "side" in defaults and not is_both_asked_for:
        return defaults
    others = {name: entry for name, entry in defaults.items() if name != "side"}
    if not file.has_sides and is_of_the_motor_side(file.results.names, is_both_asked_for):
        return others | {"side": Typed("motor", "link")}
    return others


def as_corrected(column: ListColumn, correction: str, catalog: Catalog) -> ListColumn:
    name, unit = split_header(correction)
    field = "" if name in ("", "-") else field_named(name, catalog)
    if field is None:
        raise RefusalError("batch.unknown_field", text=shorten(name))
    if unit and unit not in ("x", "×") and not find_unit(unit):
        raise RefusalError("batch.unknown_unit", text=shorten(unit), column=shorten(column.heading))
    return corrected(column.heading, field, unit if correction.rstrip().endswith(("]", ")")) else None, catalog)


def _judged_by_cells(file: ListFile, columns: list[ListColumn], defaults: Mapping[str, Typed]) -> tuple[list[ListColumn], Body]:
    """The columns tell the drives from the other lines, and the drives' cells tell more about the columns."""
    catalog = file.catalog
    body = _sorted_lines(file, columns, defaults)
    evidence = Evidence(body.drives, convention_in(body.drives, columns, file.headings, catalog), catalog)
    found = with_unit_columns([judged(index, columns, evidence) for index in range(len(columns))], evidence)
    gained = {new.field for old, new in zip(columns, found, strict=True) if new.field != old.field}
    if gained & {"power", "speed", "tag"}:
        body = _sorted_lines(file, found, defaults)
    return found, body


def _sorted_lines(file: ListFile, columns: list[ListColumn], defaults: Mapping[str, Typed]) -> Body:
    body = Body(file.body, [])
    if is_enough([*(column.field for column in columns), *defaults]):
        body = sort_lines(file.body, columns, defaults, file.catalog)
    if len(body.drives) > MAX_ROWS:
        raise too_many_rows()
    return body


def _with_merged_shafts(line: Line, columns: list[ListColumn], spans: Spans) -> Line:
    """One cell merged across both shafts holds for both."""
    if not spans:
        return line
    for index in range(len(columns) - 1):
        if (line.number, index) in spans and columns[index].field in SHAFTS and columns[index + 1].field in SHAFTS:
            line = with_cells(line, {index + 1: line.cells[index]})
    return line


def with_drives(table: DriveTable, lines: list[Line], columns: list[ListColumn]) -> DriveTable:
    """The table with these lines and columns, and the layout that follows from them."""
    evidence = Evidence(lines, table.layout.convention, table.catalog)
    places: dict[str, list[int]] = {}
    for index in sorted(range(len(columns)), key=lambda index: (not columns[index].is_named, columns[index].rank)):
        places.setdefault(columns[index].field, []).append(index)
    unread = places.pop("", [])
    owners = {index: owner_of_units(index, columns, evidence) for index in places.pop("unit", [])}
    unit_columns = {owner: index for index, owner in owners.items() if owner is not None}
    mixed = (each for each, index in unit_columns.items() if not columns[each].unit and has_scaled_units(evidence.sample(index)))
    layout = replace(
        table.layout,
        columns=columns,
        places=places,
        unit_columns=unit_columns,
        mixed_units=frozenset(mixed),
        unread=sorted(index for index in unread if not columns[index].is_result),
        titles=titles_by_line(lines, table.file.titles, table.other_lines),
    )
    return table._replace(lines=lines, layout=layout)


def _with_multiples(table: DriveTable) -> DriveTable:
    """Whether a peak torque without a unit is a multiple shows only beside the rows' nominal torques."""
    columns, layout = list(table.columns), table.layout
    places = (index for field in ("peak_torque", "start_torque") for index in layout.places.get(field, ()))
    peaks = [index for index in places if not columns[index].unit and index not in layout.unit_columns]
    if not peaks:
        return table
    nominal, evidence = dict(_nominal_torques(table)), Evidence(table.lines, layout.convention, table.catalog)
    for index in peaks:
        columns[index] = as_multiple(index, columns[index], nominal, evidence)
    return with_drives(table, table.lines, columns)


def _nominal_torques(table: DriveTable) -> Iterator[tuple[int, float]]:
    """The driver's, by line."""
    for line in table.lines[:ROWS_TO_JUDGE_BY]:
        values = drive_of(line, table.layout).duty.values
        if "torque" in values:
            yield line.number, float(values["torque"])
        elif "power" in values and "speed" in values:
            yield line.number, torque_from(float(values["power"]), float(values["speed"]))


def _flaws(file: ListFile, lines: list[Line]) -> Iterator[tuple[int, Text]]:
    """In a text file, cells that may have slipped into the wrong column, as after an unquoted decimal comma."""
    grid, width = file.grid, len(file.header.columns)
    if not grid.separator:
        return
    widths = Counter(len(line.cells) for line in lines)
    usual = max(widths, key=widths.__getitem__, default=0)
    for line in lines:
        column = count = len(line.cells)
        if (stray := stray_cell(line, file)) is not None:
            column, cause = stray + 1, say("file.stray_cell", text=shorten(text_of(line.cells[stray])))
        elif grid.separator == "," and count > max(width, usual):
            cause = say("batch.long_row", count=count, all=width)
        elif grid.ends_abruptly and line.number == grid.lines[-1].number and count < width == usual:
            cause = say("batch.short_row", count=count, all=width)
        else:
            continue
        yield line.number, say("batch.cell", line=line.number, column=column, cause=cause)


def stray_cell(line: Line, file: ListFile) -> int | None:
    """The place of one that stands under no heading."""
    beyond = range(len(file.header.columns), len(file.columns))
    return next((index for index in beyond if text_of(cell_at(line, index)).strip()), None)
