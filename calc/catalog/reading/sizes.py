"""Putting a series' sizes together from its tables' rows."""

from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from calc.catalog.findings import Findings, place_of
from calc.catalog.model import Row, Size, Table
from calc.catalog.reading.lookups import find_word
from calc.catalog.rules import Question, Rules
from calc.language.errors import RefusalError

Borrowed = dict[str, tuple[Table, str]]


def plain_sizes(tables: list[Table], borrowed: Borrowed, findings: Findings) -> list[Size]:
    """The first table lists the sizes; the others add their columns to the sizes that they name."""
    main, *others = tables
    by_size = {table: _rows_by_size(table, "element", findings) for table in tables}
    sizes, lent = [], _lent(borrowed, "element", findings)
    for index, (name, rows) in enumerate(by_size[main].items()):
        more = [by_size[table][name][0] for table in others if name in by_size[table]]
        size = Size(name, index, [rows[0], *more], lent.get(name, {}))
        if "element" in main.columns:
            size.elements = {row.printed["element"]: Size(name, index, [row, *more], size.borrowed) for row in rows}
        sizes.append(size)
    return sizes


def sizes_with_variants(tables: list[Table], borrowed: Borrowed, rules: Rules, findings: Findings) -> list[Size]:
    """As above, where a table may have a row for each of the maker's choices, and a further one may hold for all sizes."""
    questions = rules.questions
    for table in tables:
        _read_choices(table, questions, findings)
    main, with_choices = tables[0], [table for table in tables if table.columns.keys() & questions.keys()]
    by_size = {table: _rows_by_size(table, "", findings, needs_sizes=table is main) for table in tables}
    sizes: list[Size] = []
    lent = _lent(borrowed, "", findings)
    for name in _in_order(by_size[main]):
        found = _rows_of(name, by_size)
        lacking = {table: by_size[table] for table in with_choices if not found[table]}
        if lacking and not _can_do_without(lacking, found[main][0], by_size[main], rules, findings):
            continue
        size = Size(name, len(sizes), [rows[0] for rows in found.values() if rows], lent.get(name, {}))
        if with_choices:
            _offer_variants(size, found, with_choices, questions)
        sizes.append(size)
    return sizes


def _rows_of(name: str, by_size: Mapping[Table, Mapping[str, list[Row]]]) -> dict[Table, list[Row]]:
    """A table without sizes holds for every size."""
    return {table: rows.get(name if "size" in table.columns else "", []) for table, rows in by_size.items()}


def _can_do_without(
    lacking: Mapping[Table, Collection[str]], row: Row, all_sizes: Collection[str], rules: Rules, findings: Findings
) -> bool:
    """`lacking` has the tables of variants that have no row for a size, each with the sizes that it does have."""
    has_none = not any(name in all_sizes for names in lacking.values() for name in names)
    findings.in_cell(row, "size", "catalog.never_made", is_error=has_none, size=row.printed["size"])
    return not any({"n_max", rules.checks["torque"].limit} & table.columns.keys() for table in lacking)


def _offer_variants(
    size: Size, found: Mapping[Table, list[Row]], with_choices: list[Table], questions: Mapping[str, Question]
) -> None:
    """Its own rows become those of the default choices."""
    size.offered = [rows for table, rows in found.items() if rows or table in with_choices]
    defaults = {name: question.input.default for name, question in questions.items() if question.input.default}
    size.rows = (size.made_with(defaults) or size).rows


def _lent(borrowed: Borrowed, grade: str, findings: Findings) -> dict[str, dict[str, tuple[Row, str]]]:
    lent: dict[str, dict[str, tuple[Row, str]]] = {}
    for key, (table, column) in borrowed.items():
        for name, (first, *more) in _rows_by_size(table, grade, findings).items():
            lent.setdefault(name, {})[key] = first, column
            for row in more:
                if not grade and row.printed[column] != first.printed[column]:
                    findings.in_cell(row, column, "catalog.duplicate_size", size=name, place=place_of(first))
    return lent


def _read_choices(table: Table, questions: Mapping[str, Question], findings: Findings) -> None:
    for name in table.columns.keys() & questions.keys():
        own = questions[name].input
        table.columns[name] = table.columns[name]._replace(label=own.title, symbol="")
        for row in table.rows:
            try:
                words = [find_word(word, own.choices) for word in row.printed[name].split()]
            except RefusalError as refusal:
                findings.refuse(row, name, refusal)
                row.choices[name] = frozenset()
            else:
                row.choices[name], row.worded[name] = frozenset(words or own.choices), [own.choices[word] for word in words]


def _rows_by_size(table: Table, grade: str, findings: Findings, *, needs_sizes: bool = True) -> dict[str, list[Row]]:
    """`grade` names a column whose words tell a size's rows apart. A table without sizes has its rows under no name."""
    has_sizes = "size" in table.columns
    if needs_sizes and not has_sizes:
        findings.in_header(table, "size", "catalog.missing_column")
        return {}
    found: dict[str, list[Row]] = {}
    for row in table.rows:
        name = row.printed.get("size", "")
        twins = (other for other in found.get(name, []) if other.printed.get(grade) == row.printed.get(grade))
        twin = next((other for other in twins if all(own & other.choices[key] for key, own in row.choices.items())), None)
        if has_sizes and not name:
            findings.in_cell(row, "size", "catalog.empty_cell")
        elif twin and has_sizes:
            findings.in_cell(row, "size", "catalog.duplicate_size", size=name, place=place_of(twin))
        elif twin:
            findings.in_cell(row, next(iter(row.choices or row.printed)), "catalog.unreachable_row", place=place_of(twin))
        else:
            found.setdefault(name, []).append(row)
    return found


def _in_order(by_size: dict[str, list[Row]]) -> list[str]:
    """As printed. Where the table lists one variant after another, a size that only a later one has finds its place."""
    sequences: dict[frozenset[tuple[str, frozenset[str]]], list[str]] = {}
    for row in sorted((row for rows in by_size.values() for row in rows), key=lambda row: row.line):
        sequences.setdefault(frozenset(row.choices.items()), []).append(row.printed["size"])
    sorter: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(by_size, ()))
    for smaller, larger in (pair for names in sequences.values() for pair in pairwise(names)):
        sorter.add(larger, smaller)
    try:
        sorter.prepare()
    except CycleError:
        return list(by_size)
    ordered: list[str] = []
    ready = list(sorter.get_ready())
    while ready:
        ordered.append(min(ready, key=lambda name: by_size[name][0].line))
        ready.remove(ordered[-1])
        sorter.done(ordered[-1])
        ready += sorter.get_ready()
    return ordered
