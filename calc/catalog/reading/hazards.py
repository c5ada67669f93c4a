"""What the methods with fixed columns would read wrongly. Such a folder loads, but no `ok` rests on its fault."""

import re
from collections.abc import Collection, Iterable, Iterator
from difflib import SequenceMatcher

from calc.catalog.findings import Findings, place_of
from calc.catalog.model import Family, Flaw, Row, Series, Table
from calc.catalog.schema import STANDARD_COLUMNS, Needs, Schema
from calc.catalog.settings import Section
from calc.language.text import fold, say

_LIKENESS = 0.8  # the share of letters in common, in any order
_SHAFTS = ("shaft1", "shaft2")
_DATA = ("mass", "D_A", "J", "psi")  # no static limit rests on them
# Limits that not every method reads, with the fields that they concern; none stands for every duty.
_LIMITS = {
    "bore_min": _SHAFTS,
    "bore_max": _SHAFTS,
    "bore2_min": ("shaft2",),
    "bore2_max": ("shaft2",),
    "gap_min": ("shaft_gap",),
    "gap_max": ("shaft_gap",),
    "t_min": (),
    "t_max": (),
    "n_min": (),
    "T_Kmax": ("peak_torque", "short_circuit_torque", "start_torque"),
    "T_KW": ("vibratory_torque",),
    "dK_r": ("radial_offset",),
    "dK_a": ("axial_offset",),
    "alpha": ("angular_offset",),
}
_CONCERNS = _LIMITS | {"min_cylinders": ("cylinders",), "length": ("shaft_gap",), "hub_length": ("shaft_gap", *_SHAFTS)}
_SOUNDS_LIKE_A_LIMIT = re.compile(r"max|min(?![a-z])|bore|limit", re.IGNORECASE)
_KEYS = ("hours", "starts", "temperature", "up_to", "speed", "cylinders")


def name_unstated_rules(top: Section, family: Family, findings: Findings) -> None:
    """Two rules of `service_factor` that its folders cannot state, and that are taken on the safe side."""
    for role, key in (("load", "catalog.typed_factor"), ("starts", "catalog.peak_and_starts")):
        if role in family.factors:
            findings.add(top.child("factors").finding(role, say(key), is_error=False))


def tables_read_by(series: Series, schema: Schema) -> dict[Table, Needs]:
    sizes = dict.fromkeys(series.tables, schema.needs(series.arrangement, series.options))
    return sizes | {table: schema.factors[role] for role, table in series.family.factors.items()}


def fields_concerned_by(column: str) -> tuple[str, ...] | None:
    """None if no limit rests on the column, and no field if every duty's does."""
    return None if column in _DATA else _CONCERNS.get(column, ())


def without_repeats(flaws: Iterable[Flaw]) -> list[Flaw]:
    return list({(flaw.text.message, flaw.fields): flaw for flaw in flaws}.values())


def flaws_of(series: Series, schema: Schema, findings: Findings) -> list[Flaw]:
    family = series.family
    present = series.columns()
    flaws: list[Flaw] = []
    for table, wanted in tables_read_by(series, schema).items():
        is_sizes = table in series.tables
        flaws += _unread_columns(table, wanted, present if is_sizes else table.columns, is_sizes, findings)
        if is_sizes and not ("elements" in family.factors and table is series.tables[0]):
            flaws += _several_rows_for_a_size(table, wanted, findings)
    if "load" in family.factors:
        _name_several_load_rows(family.factors["load"], findings)
    return without_repeats(flaws)


def _unread_columns(table: Table, needs: Needs, present: Collection[str], is_sizes: bool, findings: Findings) -> Iterator[Flaw]:
    read = {need.name for need in needs}
    absent = [name for name in read if name not in present and len(name) > 3]
    for name in table.columns:
        if name not in read and any(row.values[name] is not None for row in table.rows):
            concerned = _concerned_by(table, name, absent, is_sizes, findings)
            if concerned is not None:
                yield Flaw(say("doubt.unread", table=table.title, column=name), concerned)


def _concerned_by(table: Table, name: str, absent: list[str], is_sizes: bool, findings: Findings) -> tuple[str, ...] | None:
    """The fields whose checks an unread column may have been meant for. None if it is harmless."""
    # A column that has a label is meant as it is.
    is_own = len(name) > 2 and name not in STANDARD_COLUMNS and not table.columns[name].label
    likeness, meant = max(
        ((SequenceMatcher(None, fold(each), fold(name)).quick_ratio(), each) for each in absent), default=(0, "")
    )
    if is_own and likeness >= _LIKENESS:
        findings.in_header(table, name, "catalog.misspelt_column", is_error=False, known=meant)
        return fields_concerned_by(meant)
    if name in (_LIMITS if is_sizes else _KEYS) or (is_own and _SOUNDS_LIKE_A_LIMIT.search(name)):
        findings.in_header(table, name, "catalog.ignored_limit", is_error=False)
        # A load table by hours has several rows for a driver, of which the highest is taken.
        if is_sizes or not _tied_rows(table):
            return _LIMITS.get(name, _SHAFTS if "bore" in name.lower() else ())
    return None


def _several_rows_for_a_size(table: Table, needs: Needs, findings: Findings) -> Iterator[Flaw]:
    if "element" not in table.columns or "size" not in table.columns:
        return
    first: dict[str, Row] = {}
    for row in table.rows:
        twin = first.setdefault(row.key, row)
        if twin is not row:
            findings.in_cell(row, "size", "catalog.several_rows", is_error=False, size=row.key, place=place_of(twin))
            if any(row.values.get(need.name) != twin.values.get(need.name) for need in needs):
                yield Flaw(say("doubt.several_rows", table=table.title))


def _tied_rows(table: Table) -> list[tuple[Row, Row, str]]:
    first: dict[tuple[str, float], Row] = {}
    tied = []
    for row in table.rows:
        for driver in row.printed.get("drivers", "").lower().split():
            cylinders = row.values.get("min_cylinders") if driver == "engine" else None
            twin = first.setdefault((driver, cylinders or 0), row)
            if twin is not row:
                tied.append((row, twin, driver))
    return tied


def _name_several_load_rows(table: Table, findings: Findings) -> None:
    for row, twin, driver in _tied_rows(table):
        findings.in_cell(row, "drivers", "catalog.several_load_rows", is_error=False, driver=driver, place=place_of(twin))
