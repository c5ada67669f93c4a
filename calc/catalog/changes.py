"""What differs between two editions of a catalogue. Numbers are compared in base units, so another notation is no change."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from calc.catalog.model import SUCCESSOR, Family, Row, Series, Size, Table, labels_in
from calc.catalog.rules import Product

_KEY_COLUMNS = ("size", "element", "drivers", "min_cylinders", "up_to", "starts")

Place = Mapping[str, str]


class Change(NamedTuple):
    kind: str  # family, series, size, discontinued, cell, factor, row, column, table, order, check, input, setting or example
    place: Place  # from the widest to the narrowest, as in {"series": "jaw", "size": "30", "column": "T_KN"}
    old: str | None  # None where it is new
    new: str | None  # None where it is gone


class _Cell(NamedTuple):
    text: str
    value: float | None = None
    unit: str = ""

    def equals(self, other: "_Cell") -> bool:
        if self.value is None or other.value is None:
            return self.text == other.text
        return self.unit == other.unit and math.isclose(self.value, other.value, rel_tol=1e-9)


_EMPTY = _Cell("")
_Cells = dict[str, _Cell]  # by column


def changes_between(old: list[Family], new: list[Family]) -> Iterator[Change]:
    before, after = ({family.id: family for family in families if family.tables} for families in (old, new))
    yield from _came_and_went("family", {}, before, after)
    earlier, later = ({series.id: series for family in families for series in family.series} for families in (old, new))
    yield from _came_and_went("series", {}, earlier, later)
    for name in _in_both(earlier, later):
        yield from _of_a_series(earlier[name], later[name])
    for name in _in_both(before, after):
        yield from _of_the_rules(before[name], after[name])


def _in_both(old: Collection[str], new: Collection[str]) -> list[str]:
    return [name for name in new if name in old]


def _came_and_went(kind: str, place: Place, old: Iterable[str], new: Iterable[str]) -> Iterator[Change]:
    before, after = dict.fromkeys(old), dict.fromkeys(new)
    yield from (Change(kind, {**place, kind: name}, name, None) for name in before if name not in after)
    yield from (Change(kind, {**place, kind: name}, None, name) for name in after if name not in before)


def _differing(kind: str, place: Place, old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[Change]:
    for name in {**old, **new}:
        if old.get(name) != new.get(name):
            yield Change(kind, {**place, kind: name}, old.get(name), new.get(name))


def _of_a_series(old: Series, new: Series) -> Iterator[Change]:
    place = {"series": new.id}
    yield from _differing("setting", place, _settings(old), _settings(new))
    before, after = ({size.name: size for size in series.sizes} for series in (old, new))
    yield from _came_and_went("size", place, before, after)
    earlier, later = old.columns(), new.columns()
    yield from _came_and_went("column", place, *(_without(SUCCESSOR, columns) for columns in (earlier, later)))
    for name in _in_both(before, after):
        yield from _of_a_size(place | {"size": name}, (old, before[name]), (new, after[name]), _in_both(earlier, later))


def _of_a_size(place: Place, old: tuple[Series, Size], new: tuple[Series, Size], columns: list[str]) -> Iterator[Change]:
    was, now = _by_variant(old[1]), _by_variant(new[1])
    could_end, can_end = (series.reads(SUCCESSOR) for series, _ in (old, new))
    yield from _came_and_went("row", place, filter(None, was), filter(None, now))
    for variant in _in_both(was, now):
        at = {**place, "row": variant} if variant else place
        if can_end and not could_end:
            was[variant].pop(SUCCESSOR, None)  # it was only shown
        for change in _of_cells("cell", at, was[variant], now[variant], [*columns, SUCCESSOR]):
            is_the_end = can_end and change.place["column"] == SUCCESSOR and change.old is None
            yield Change("discontinued", at, None, change.new) if is_the_end else change


def _without(name: str, names: Iterable[str]) -> list[str]:
    return [each for each in names if each != name]


def _settings(series: Series) -> dict[str, str]:
    family = series.family
    values = {
        **{key: getattr(family, key) for key in ("method", "kind", "elastic", "lubricated", "fail_safe")},
        **{key: getattr(series, key) for key in ("name", "arrangement", "limited_float")},
        "designation": "".join(series.designation),
        **series.options,
    }
    return {key: _as_written(value) for key, value in values.items() if value is not None}


def _as_written(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value).lower() if isinstance(value, bool) else str(value)


def _cell(row: Row, column: str) -> _Cell:
    head, erratum = row.table.columns[column], row.errata.get(column)
    text = erratum.likely if erratum and erratum.used else row.printed[column]
    return _Cell(f"{text} {head.unit}".strip(), row.values[column], head.base_unit) if text else _EMPTY


def _by_variant(size: Size) -> dict[str, _Cells]:
    """Its cells, whichever table they stand in. Those that hold for every variant are under no name."""
    found: dict[str, _Cells] = {"": {name: _cell(*cell) for name, cell in size.borrowed.items()}}
    grades = {grade.rows[0]: name for name, grade in size.elements.items()}
    for row in size.all_rows():
        name = grades.get(row) or ", ".join(f"{key} {row.printed[key]}" for key in sorted(row.choices) if row.printed[key])
        found.setdefault(name, {}).update({column: _cell(row, column) for column in row.printed if column not in row.choices})
    return found


def _of_cells(kind: str, place: Place, old: _Cells, new: _Cells, columns: Iterable[str]) -> Iterator[Change]:
    for column in dict.fromkeys(columns):
        before, after = old.get(column, _EMPTY), new.get(column, _EMPTY)
        if not before.equals(after):
            yield Change(kind, {**place, "column": column}, before.text or None, after.text or None)


def _of_the_rules(old: Family, new: Family) -> Iterator[Change]:
    place = {"family": new.id}
    yield from _differing("check", place, _checks(old), _checks(new))
    yield from _differing("input", place, _inputs(old), _inputs(new))
    yield from _came_and_went("factor", place, old.factors, new.factors)
    for name in _in_both(old.factors, new.factors):
        at = place | {"factor": name, "table": new.factors[name].id}
        yield from _of_a_table("factor", at, (old, old.factors[name]), (new, new.factors[name]))
    before, after = _other_tables(old), _other_tables(new)
    yield from _came_and_went("table", place, before, after)
    for name in _in_both(before, after):
        yield from _of_a_table("cell", place | {"table": name}, (old, before[name]), (new, after[name]))


def _checks(family: Family) -> dict[str, str]:
    def times(product: Product) -> str:
        sums = ([_as_written(part) for part in parts] for parts in product)
        return "".join(f" · ({' + '.join(parts)})" if parts[1:] else f" · {parts[0]}" for parts in sums)

    checks = family.rules.checks if family.rules else {}
    return {
        id: f"{rule.load}{times(rule.factors)} {rule.relation} {rule.limit}{times(rule.limit_factors)}"
        for id, rule in checks.items()
    }


def _inputs(family: Family) -> dict[str, str]:
    if family.rules is None:
        return {}
    found: dict[str, str] = {}
    for name, question in family.rules.questions.items():
        found |= {f"{name}.choices.{key}": key for key in question.input.choices}
        found[f"{name}.default"] = question.input.default or ""
        found[f"{name}.from"] = ", ".join(lookup.table.id for lookup in question.sources)
        found[f"{name}.bushed"] = ", ".join(question.bushed)
        found[f"{name}.choices"] = ", ".join(question.input.choices) if question.is_per_side else ""  # their order picks the hub
    return {name: value for name, value in found.items() if value}


def _other_tables(family: Family) -> dict[str, Table]:
    compared = [*family.factors.values(), *(table for series in family.series for table in series.tables)]
    return {name: table for name, table in family.tables.items() if table not in compared}


def _of_a_table(kind: str, place: Place, old: tuple[Family, Table], new: tuple[Family, Table]) -> Iterator[Change]:
    before, after = _by_key(*old), _by_key(*new)
    earlier, later = ({name: name for name in table.columns if name not in labels_in(table)} for _, table in (old, new))
    yield from _came_and_went("column", place, earlier, later)
    for name, cells in before.items():
        if name not in after:
            yield Change("row", {**place, "row": name}, _in_a_line(cells), None)
    for name, cells in after.items():
        if name in before:
            yield from _of_cells(kind, {**place, "row": name}, before[name], cells, _in_both(earlier, later))
        else:
            yield Change("row", {**place, "row": name}, None, _in_a_line(cells))
    # The first row that matches counts.
    if (was := _in_both(after, before)) != (now := _in_both(before, after)):
        yield Change("order", place, "; ".join(was), "; ".join(now))


def _in_a_line(cells: _Cells) -> str:
    return ", ".join(f"{name} {cell.text}" for name, cell in cells.items() if cell.text) or "–"


def _key_columns(family: Family, table: Table) -> list[str]:
    if rules := family.rules:
        for lookup in (lookup for name in (*rules.factors, *rules.questions) for lookup in rules.lookups_of(name)):
            if lookup.table is table:
                return [name for name in table.columns if name in lookup.keys]
    return [name for name in table.columns if name in _KEY_COLUMNS] or list(table.columns)[:1]


def _by_key(family: Family, table: Table) -> dict[str, _Cells]:
    """Each row's other cells, by the cells that say when it holds."""
    keys, found, seen = _key_columns(family, table), {}, Counter[str]()
    for row in table.rows:
        name = ", ".join(f"{key} {_cell(row, key).text.replace(',', '.')}" for key in keys if row.printed[key]) or "–"
        seen[name] += 1
        if seen[name] > 1:
            name += f" #{seen[name]}"
        others = (column for column in row.printed if column not in (*keys, *labels_in(table)))
        found[name] = {column: _cell(row, column) for column in others}
    return found
