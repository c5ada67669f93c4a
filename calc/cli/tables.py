"""`coupling list` and `coupling show`."""

import argparse
from fractions import Fraction

from calc.catalog.model import Row, Series, Size, Table
from calc.cli import options
from calc.duty.errors import InputError
from calc.duty.reading.names import find_series, find_size
from calc.language.errors import RefusalError
from calc.language.text import say
from calc.quantities.wording import Wording
from calc.report.terminal import aligned


def configure_list(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def run_list(arguments: argparse.Namespace) -> int:
    words, all_series = options.words_of(arguments), options.catalog_of(arguments).series.values()
    if arguments.json:
        options.print_json(
            {
                "format": 1,
                "series": [_about(series, words) | {"sizes": [size.name for size in series.sizes]} for series in all_series],
            }
        )
    else:
        rows = [
            [series.id, series.family.maker, f"{series.sizes[0].name}–{series.sizes[-1].name}", words(series.summary)]
            for series in all_series
        ]
        print(*aligned(rows), sep="\n")
    return options.USABLE


def _about(series: Series, words: Wording) -> dict[str, object]:
    family = series.family
    return {
        "series": series.id,
        "name": series.name,
        "family": family.id,
        "maker": family.maker,
        "catalogue": words(family.title),
        "edition": words(family.edition),
        "arrangement": series.arrangement,
        "summary": words(series.summary),
    }


def configure_show(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("series", metavar="SERIES")
    parser.add_argument("size", metavar="SIZE", nargs="?")
    parser.add_argument("--json", action="store_true", help="print JSON, in the printed units")


def run_show(arguments: argparse.Namespace) -> int:
    words, field = options.words_of(arguments), "series"
    try:
        series, *more = find_series(arguments.series, options.catalog_of(arguments))
        if more:
            raise InputError({field: say("error.one_series", series=[each.id for each in (series, *more)])}, words.language)
        field = "size"
        sizes = [find_size(arguments.size, [series])[1]] if arguments.size else series.sizes
    except RefusalError as refusal:
        raise InputError({field: refusal.text}, words.language) from None
    if arguments.json:
        units = {
            name: cell[0].table.columns[cell[1]].unit for size in sizes for name in size.columns() if (cell := size.cell(name))
        }
        options.print_json(_about(series, words) | {"units": units, "sizes": [_size(series, size, words) for size in sizes]})
    else:
        names = [size.name for size in sizes]
        tables = (_table(table, names, table in series.tables, words) for table in series.tables + series.related)
        print("\n\n".join(filter(None, tables)))
    return options.USABLE


def _value(row: Row, column: str) -> float | str | None:
    printed = row.printed[column]
    if row.values[column] is None:
        return printed or None
    if "/" in printed:
        return float(sum(map(Fraction, printed.replace("-", " ").split())))
    return int(printed) if printed.isdecimal() else float(printed)


def _cells(size: Size) -> dict[str, object]:
    return {name: _value(*cell) for name in size.columns() if (cell := size.cell(name))}


def _size(series: Series, size: Size, words: Wording) -> dict[str, object]:
    found = _with_grades(_with_variants(_cells(size), size), size)
    return found | {"related": _related(series, size), "errata": _errata(size, words)}


def _row(row: Row) -> dict[str, object]:
    return {name: _value(row, name) for name in row.printed if name != "size"}


def _with_variants(cells: dict[str, object], size: Size) -> dict[str, object]:
    """What depends on the maker's own choices moves into `variants`."""
    variants = [_row(row) for rows in size.offered if rows and rows[0].choices for row in rows]
    common = {name: value for name, value in cells.items() if not any(name in each for each in variants)}
    return common | {"variants": variants} if variants else cells


def _with_grades(cells: dict[str, object], size: Size) -> dict[str, object]:
    """What depends on the rubber grade moves into `elements`."""
    grades = [_cells(variant) for variant in size.elements.values()]
    varying = [name for name, value in cells.items() if any(grade[name] != value for grade in grades)]
    common = {name: value for name, value in cells.items() if name not in varying}
    return common | {"elements": [{name: grade[name] for name in varying} for grade in grades]} if grades else cells


def _related(series: Series, size: Size) -> dict[str, object]:
    lent = [row for row, _ in size.borrowed.values()]
    rows = (row for table in series.related for row in table.rows if row.printed.get("size") == size.name)
    return {row.table.id: _row(row) for row in rows if row not in lent}


def _errata(size: Size, words: Wording) -> list[str]:
    cells = (cell for variant in size.elements.values() or [size] for name in size.columns() if (cell := variant.cell(name)))
    return list(dict.fromkeys(words(row.errata[column]) for row, column in cells if column in row.errata))


def _table(table: Table, sizes: list[str], is_own: bool, words: Wording) -> str:
    rows = [row for row in table.rows if row.printed.get("size") in sizes or (is_own and "size" not in row.printed)]
    if not rows:
        return ""
    columns = table.columns.values()
    cells = [[_cell(row, column.name) for column in columns] for row in rows]
    if len(sizes) == 1:
        grid = [[words(column.label), column.name, *values, column.unit] for column, *values in zip(columns, *cells, strict=True)]
    else:
        grid = [[column.name for column in columns], [column.unit for column in columns], *cells]
    return "\n".join([words(table.source), *aligned(grid, "  "), *_footnotes(rows, words)])


def _footnotes(rows: list[Row], words: Wording) -> list[str]:
    errata = dict.fromkeys(f"  * {words(erratum)}" for row in rows for erratum in row.errata.values())
    marks = dict.fromkeys(f"  {mark.sign} {words(mark.text)}" for row in rows for marks in row.marks.values() for mark in marks)
    return [*marks, *errata]


def _cell(row: Row, column: str) -> str:
    signs = "".join(f" {mark.sign}" for mark in row.marks.get(column, ()))
    if column in row.errata:
        signs += "*"
    return (row.printed[column] or "–") + signs
