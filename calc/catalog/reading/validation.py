"""What a method cannot work without is an error; what only looks wrong is a warning."""

from itertools import pairwise

from calc.catalog.findings import Findings, place_of
from calc.catalog.model import Row, Series, Size, Table
from calc.catalog.reading.cells import column_unit
from calc.catalog.schema import ADDED_COLUMNS, TIGHTENING, Needs, Schema
from calc.language.text import shorten

_MAY_BE_ZERO = ("bore_min", "bore_pre", "bore2_min", "gap_min", "dK_a", "starts", "S", "E")
_ORDERED_PAIRS = (
    ("bore_pre", "bore_max"),
    ("T_KN", "T_Kmax"),
    *((f"{name}_min", f"{name}_max") for name in ("bore", "bore2", "rigid", "gap", "t")),
)
_STEP_COLUMNS = {"temperature": "up_to", "starts": "starts"}


def check_table(table: Table, needs: Needs, findings: Findings) -> None:
    for name, unit, required, words in needs:
        if name in table.columns and words:
            _check_words(table, name, words, findings)
        elif name in table.columns:
            _check_column(name, unit, [(row, name) for row in table.rows], required, findings)
        elif required:
            findings.in_header(table, name, "catalog.missing_column")


def check_factors(role: str, table: Table, needs: Needs, findings: Findings) -> None:
    check_table(table, needs, findings)
    if role == "elements" and "element" not in table.columns:
        findings.in_header(table, "element", "catalog.missing_column")
    if column := _STEP_COLUMNS.get(role):
        for before, row in pairwise(table.rows):
            earlier, later = before.values.get(column), row.values.get(column)
            if earlier is not None and later is not None and later <= earlier:
                findings.in_cell(row, column, "catalog.steps_must_rise")
    if role in ("load", "temperature", "starts"):
        for row in table.rows:
            for name in ("G", "M", "S", "E", "S_t", "S_z"):
                if 0 < (row.values.get(name) or 1) < 1:
                    findings.in_cell(row, name, "catalog.factor_below_one", is_error=False)


def _check_words(table: Table, column: str, known: tuple[str, ...], findings: Findings) -> None:
    for row in table.rows:
        for word in row.printed[column].lower().split() or [""]:
            if word not in known:
                findings.in_cell(row, column, "catalog.unknown_value", text=shorten(word), known=list(known))


def check_series(series: Series, rules: Schema, findings: Findings) -> None:
    variants = [variant for size in series.sizes for variant in size.elements.values() or [size]]
    check_sizes(series, variants, rules.needs(series.arrangement, series.options), findings)
    _check_lookups(series, findings)
    if rules.further_faults:
        rules.further_faults(series, findings)
    check_rising(series.sizes, rules.rating, findings, is_error=False)


def check_rising(sizes: list[Size], rating: str, findings: Findings, *, is_error: bool) -> None:
    for smaller, size in pairwise(sizes):
        _note_if_below(size, rating, smaller, rating, "catalog.rating_falls", findings, is_error)


def check_sizes(series: Series, variants: list[Size], needs: Needs, findings: Findings) -> None:
    for name, unit, required, _ in needs:
        cells = [cell for size in variants if (cell := size.cell(name))]
        if cells:
            _check_column(name, unit, cells, required, findings)
        if required and not cells:
            findings.in_header(series.tables[0], name, "catalog.missing_column")
        elif required and len(cells) < len(variants):
            absent = next(size for size in variants if not size.cell(name))
            findings.in_cell(absent.rows[0], "size", "catalog.missing_row", size=absent.name, file=cells[0][0].table.file)
    for size in variants:
        _check_agreement(size, findings)
        for low, high in _ORDERED_PAIRS:
            _note_if_below(size, high, size, low, "catalog.below_other", findings, False)
        _check_bores(size, findings, is_error=series.family.rules is not None)


def check_added_column(series: Series, name: str, findings: Findings) -> None:
    units = ADDED_COLUMNS[name if name in ADDED_COLUMNS else TIGHTENING]
    if not units:
        return
    for row, heading in series.cells_of(name):
        if row.table.columns[heading].base_unit not in units:
            findings.in_header(row.table, heading, "catalog.wrong_unit", header=f"{name} [{units[0]}]")
        elif row.printed[heading] and (row.values[heading] or 0) <= 0:
            findings.in_cell(row, heading, "catalog.not_positive")


def _check_bores(size: Size, findings: Findings, *, is_error: bool) -> None:
    for name in ("bore_max", "bore2_max"):
        bore, outside, cell = size.get(name), size.get("D_A"), size.cell(name)
        if bore and outside and cell and bore.value >= outside.value:
            findings.in_cell(*cell, "catalog.bore_too_large", is_error=is_error, value=bore, other=outside)


def check_unit(table: Table, name: str, unit: str, findings: Findings) -> None:
    column = table.columns[name]
    if column.base_unit != unit and (not column.unit or column_unit(column.unit)):
        findings.in_header(table, name, "catalog.wrong_unit", header=f"{name} [{unit}]" if unit else name)


def _check_column(name: str, unit: str, cells: list[tuple[Row, str]], required: bool, findings: Findings) -> None:
    check_unit(cells[0][0].table, cells[0][1], unit, findings)
    for row, key in cells:
        value, printed = row.values[key], row.printed[key]
        if value is None and printed:
            findings.in_cell(row, key, "error.not_a_number", text=shorten(printed))
        elif value is None and required:
            findings.in_cell(row, key, "catalog.empty_cell")
        elif value is not None and unit != "°C" and (value < 0 or (value == 0 and not (unit and name in _MAY_BE_ZERO))):
            findings.in_cell(row, key, "catalog.not_positive")


def _check_lookups(series: Series, findings: Findings) -> None:
    """Names by which one table leads to another."""
    factors = series.family.factors
    if "elements" in factors:
        known = [row.printed.get("element", "") for row in factors["elements"].rows]
        if "element" not in series.tables[0].columns:
            findings.in_header(series.tables[0], "element", "catalog.missing_column")
        for size in series.sizes:
            for element, variant in size.elements.items():
                if element not in known:
                    findings.in_cell(variant.rows[0], "element", "catalog.unknown_value", text=element, known=known)


def _check_agreement(size: Size, findings: Findings) -> None:
    seen: dict[str, Row] = {}
    for row in size.rows:
        for name, value in row.values.items():
            first = seen.setdefault(name, row)
            if first.values[name] == value:
                continue
            if first.table.columns[name].base_unit != row.table.columns[name].base_unit:
                findings.in_header(row.table, name, "catalog.other_kind", file=first.table.file)
            else:
                findings.in_cell(row, name, "catalog.tables_disagree", file=first.table.file, place=place_of(first))


def _note_if_below(size: Size, column: str, other: Size, other_column: str, key: str, findings: Findings, is_error: bool) -> None:
    value, floor, cell = size.get(column), other.get(other_column), size.cell(column)
    if value and floor and cell and value.value < floor.value:
        findings.in_cell(*cell, key, is_error=is_error, value=value, other=floor, size=other.name, column=other_column)
