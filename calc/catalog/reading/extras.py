"""Columns that came after the formats were released: `successor`, `n_offset`, `align_…` and `tightening_torque…`.

A folder may already have such a name for a column of its own. That folder keeps loading, so there a fault is only a warning.
"""

from collections.abc import Collection

from calc.catalog.findings import Findings
from calc.catalog.model import NO_SUCCESSOR, SUCCESSOR, Flaw, Row, Series, Size
from calc.catalog.schema import ALIGNMENT, OFFSET_SPEED, TIGHTENING
from calc.language.text import fold, say, shorten

_UNITS = {OFFSET_SPEED: ("1/min",), **dict.fromkeys(ALIGNMENT.values(), ("mm",)), ALIGNMENT["angular"]: ("°", "mm")}
_OFFSETS = {"radial_offset": "dK_r", "angular_offset": "alpha", "axial_offset": "dK_a"}
NAMES = (SUCCESSOR, TIGHTENING, *_UNITS)


def _units_of(column: str) -> tuple[str, ...]:
    return ("Nm",) if column == TIGHTENING or column.startswith(f"{TIGHTENING}_") else _UNITS.get(column, ())


def is_extra(column: str) -> bool:
    return column == SUCCESSOR or bool(_units_of(column))


def _cells(series: Series, column: str) -> list[tuple[Row, str]]:
    """Of every size and variant."""
    rows = (row for size in series.sizes for row in _all_rows(size) if column in row.printed)
    return list(dict.fromkeys([*((row, column) for row in rows), *filter(None, (size.cell(column) for size in series.sizes))]))


def _all_rows(size: Size) -> list[Row]:
    return [row for rows in (size.rows, *size.offered, *(grade.rows for grade in size.elements.values())) for row in rows]


def read_extras(series: Series, own: Collection[str], findings: Findings) -> None:
    """`own` has the columns that the folder labels or uses itself."""
    rules = series.family.rules
    columns = dict.fromkeys(name for size in series.sizes for name in size.columns() if is_extra(name))
    for name in columns:
        if rules and name in rules.questions:
            continue
        cells = _cells(series, name)
        if name == SUCCESSOR and name in own:
            findings.in_header(cells[0][0].table, cells[0][1], "edition.own_successor", is_error=False)
        elif name == SUCCESSOR:
            series.extras += (name,)
        elif series.family.has_open_method:
            _read_numbers(series, name, cells, bool(rules) and name not in own, findings)


def _read_numbers(series: Series, name: str, cells: list[tuple[Row, str]], is_strict: bool, findings: Findings) -> None:
    table, heading = cells[0][0].table, cells[0][1]
    faulty = [(row, key) for row, key in cells if row.printed[key] and (row.values[key] or 0) <= 0]
    if any(row.table.columns[key].base_unit not in _units_of(name) for row, key in cells):
        findings.in_header(table, heading, "catalog.wrong_unit", is_error=is_strict, header=f"{name} [{_units_of(name)[0]}]")
    elif faulty:
        findings.in_cell(*faulty[0], "catalog.not_positive", is_error=is_strict)
    else:
        series.extras += (name,)
        _check_against_the_limits(series, name, cells, findings)
        return
    if name == OFFSET_SPEED:
        series.flaws.append(Flaw(say("doubt.unread", table=table.title, column=name), tuple(_OFFSETS)))


def _check_against_the_limits(series: Series, name: str, cells: list[tuple[Row, str]], findings: Findings) -> None:
    if name == OFFSET_SPEED:
        for row, key in cells:
            if not row.printed[key] and any(row.values.get(limit) for limit in _OFFSETS.values()):
                findings.in_cell(row, key, "edition.no_offset_speed", is_error=False)
    column = _OFFSETS.get(f"{name.removeprefix('align_')}_offset")
    for size in series.sizes if column else ():
        target, limit, cell = size.get(name), size.get(column or ""), size.cell(name)
        if target and limit and cell and target.unit == limit.unit and target.value > limit.value:
            findings.in_cell(*cell, "edition.target_above_limit", is_error=False, value=target, limit=limit)


def check_successors(series: Series, findings: Findings) -> None:
    """Once the family's other series are read, since a successor may be theirs."""
    for row, key in _cells(series, SUCCESSOR) if SUCCESSOR in series.extras else ():
        text = row.printed[key]
        if text and fold(text) == fold(row.key) and not row.choices:
            findings.in_cell(row, key, "edition.succeeds_itself", is_error=False)
        elif text and text.casefold() != NO_SUCCESSOR and series.name_for(text) is None:
            findings.in_cell(row, key, "edition.unknown_successor", is_error=False, text=shorten(text))
