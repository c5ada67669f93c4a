"""Reading a lookup table: which columns are keys, what their cells match, and what the results are."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calc.catalog.findings import Findings, place_of
from calc.catalog.model import Column, Row, Table, labels_in
from calc.catalog.reading.cells import Notation, column_unit
from calc.catalog.reading.row_order import faults_of
from calc.catalog.reading.tables import ANY, NOTHING
from calc.catalog.reading.validation import check_unit
from calc.catalog.rules import CONSULT, Entry, KeyCondition, Lookup
from calc.language.errors import RefusalError
from calc.language.text import Text, Words, say, shorten
from calc.quantities.wording import Printed

_MOST_LISTED = 12
_RANGE = re.compile(r"[>≥]|[\d.,]{1,9} ?(?:[-–…]|to|bis) ?[\d.,]{1,9}$")


class Key(NamedTuple):
    """What a column may be named after: a field of the duty, an input or a factor."""

    title: Words
    unit: str = ""
    words: Mapping[str, Words] | None = None  # None for a number


def find_word(word: str, known: Mapping[str, Words]) -> str:
    """Raises `RefusalError`."""
    found = word if word in known else next((each for each in known if each.casefold() == word.casefold()), None)
    if found is not None:
        return found
    if len(known) <= _MOST_LISTED:
        raise RefusalError("catalog.unknown_value", text=shorten(word), known=list(known))
    from difflib import get_close_matches  # noqa: PLC0415 - only a typing error pays for this import

    raise RefusalError("catalog.unknown_among_many", text=shorten(word), near=get_close_matches(word[:200], known, 3, 0))


class LookupReader:
    def __init__(self, table: Table, name: str, result: Key, keys: Mapping[str, Key], decimal: str, findings: Findings) -> None:
        """`name` is that of the factor or input that the table gives."""
        self._table = table
        self._name = name
        self._result = result
        self._keys = keys
        self._notation = Notation(decimal, table.marks)
        self._findings = findings
        self._key_columns: list[str] = []

    def read(self, across: str, across_unit: str, barred: Mapping[str, str]) -> Lookup:
        """`barred` has, for each name that cannot be a key here, the message that says why."""
        table, findings, errors = self._table, self._findings, len(self._findings.errors)
        headings = self._read_headings(across, across_unit, barred)
        conditions = [self._conditions(row) for row in table.rows]
        results = [[self._result_of(row, column) for column in headings] for row in table.rows]
        if len(findings.errors) == errors:
            self._check_order(conditions, results, headings)
        entries = (
            Entry((*own, *heading), result, row, column)
            for row, own, cells in zip(table.rows, conditions, results, strict=True)
            for (column, heading), result in zip(headings.items(), cells, strict=True)
        )
        keys = [*self._key_columns, across] if across else self._key_columns
        return Lookup(table, tuple(keys), tuple(entries))

    def _read_headings(self, across: str, across_unit: str, barred: Mapping[str, str]) -> dict[str, tuple[KeyCondition, ...]]:
        """Finds the key columns. Returns the result columns, each with the condition that its heading states."""
        table, findings = self._table, self._findings
        # Along the top, the load class S is no factor S.
        values = (self._keys[across].words or ()) if across else ()
        named = [name for name in table.columns if name not in values and name != self._name]
        self._key_columns = [name for name in named if name in self._keys]
        for name in named:
            if name in barred:
                findings.in_header(table, name, barred[name], name=name)
        others = [name for name in table.columns if name not in named or name not in (*self._keys, *labels_in(table), *barred)]
        headings = self._read_across(others, across, across_unit) if across else self._find_result(others)
        self._describe_key_columns()
        return headings

    def _describe_key_columns(self) -> None:
        table, findings = self._table, self._findings
        for name in self._key_columns:
            key = self._keys[name]
            # Hours or a speed need no unit to be understood, but a temperature does.
            if table.columns[name].unit or key.unit == "°C":
                check_unit(table, name, key.unit, findings)
            table.columns[name] = table.columns[name]._replace(label=key.title, symbol="" if key.title else name)

    def _find_result(self, names: list[str]) -> dict[str, tuple[KeyCondition, ...]]:
        for name in names:
            if name != self._name:
                known = [key for key in self._keys if key != self._name]
                self._findings.in_header(self._table, name, "catalog.unread_key", result=self._name, known=known)
        if self._name not in names:
            self._findings.in_header(self._table, self._name, "catalog.missing_column")
            return {}
        check_unit(self._table, self._name, "", self._findings)
        column = self._table.columns[self._name]
        if self._result.words is not None:
            self._table.columns[self._name] = column._replace(label=self._result.title, symbol="")
        return {self._name: ()}

    def _read_across(self, names: list[str], across: str, unit: str) -> dict[str, tuple[KeyCondition, ...]]:
        table, key = self._table, self._keys[across]
        headings: dict[str, tuple[KeyCondition, ...]] = {}
        if across in table.columns or not names:
            self._findings.in_header(table, across, "catalog.across_columns", name=across)
        for name in names:
            spelling = table.columns[name].unit or unit
            found = column_unit(spelling)
            column = Column(name, spelling, found.base if found else spelling, "", key.title)
            try:
                if spelling and column.base_unit != key.unit:
                    raise RefusalError("catalog.wrong_unit", header=f"{name} [{key.unit}]" if key.unit else name)
                condition, worded = self._condition(across, "" if name == ANY else name, column)
            except RefusalError as refusal:
                self._findings.in_header(table, name, "catalog.bad_heading", name=across, cause=refusal.text)
                continue
            headings[name] = (condition,) if condition else ()
            label = _joined(worded, key, spelling) if condition else say("tables.any_value", title=key.title)
            table.columns[name] = Column(name, "", "", self._name if self._result.words is None else "", label)
        return headings

    def _conditions(self, row: Row) -> tuple[KeyCondition, ...]:
        found = []
        for name in self._key_columns:
            try:
                condition, worded = self._condition(name, row.printed[name], self._table.columns[name], row)
            except RefusalError as refusal:
                self._findings.refuse(row, name, refusal)
                continue
            if condition:
                found.append(condition)
                row.worded[name] = worded
        return tuple(found)

    def _condition(self, key: str, cell: str, column: Column, row: Row | None = None) -> tuple[KeyCondition | None, list[object]]:
        """What a key cell matches, and how a page shows it."""
        known = self._keys[key].words
        if not cell:
            return None, []
        if known is not None:
            words = list(dict.fromkeys(find_word(word, known) for word in cell.split()))
            return KeyCondition(key, column.name, frozenset(words)), [known[word] for word in words]
        return self._upper_bound(key, cell, column, row)

    def _upper_bound(self, key: str, cell: str, column: Column, row: Row | None) -> tuple[KeyCondition, list[object]]:
        if _RANGE.match(cell):
            raise RefusalError("catalog.no_upper_end", text=shorten(cell))
        is_below = cell.startswith("<") and not cell.startswith("<=")
        number = self._notation.read(cell.removeprefix("<=" if cell[:2] == "<=" else "<" if is_below else "≤").strip(), column)
        bound = self._corrected(row, column.name, number.value) if row else number.value
        if bound < 0 and self._keys[key].unit != "°C":
            raise RefusalError("catalog.negative")
        for marked in [row] if row else self._table.rows:
            if number.marks:
                marked.marks[column.name] = number.marks
        text = f"{'<' if is_below else '≤'}\xa0{number.printed.replace('-', '−')}"
        return KeyCondition(key, column.name, bound=bound, is_below=is_below), [Printed(text)]

    @staticmethod
    def _corrected(row: Row, column: str, printed: float) -> float:
        """An erratum that is used has left its value in the row."""
        likely = row.values[column]
        return printed if likely is None else likely

    def _result_of(self, row: Row, name: str) -> float | str:
        cell, known = row.printed[name], self._result.words
        bare, marks = self._notation.without_marks(cell) if len(cell) <= 80 else (cell, ())
        if bare in NOTHING or bare.casefold() == CONSULT:
            row.worded[name] = say("tables.consult")
            row.marks |= {name: marks} if marks else {}
            return CONSULT
        try:
            if known is not None:
                choice = find_word(cell, known)
                row.worded[name] = known[choice]
                return choice
            number = self._notation.read(cell, self._table.columns[name])
            if number.value < 0:
                raise RefusalError("catalog.negative")
        except RefusalError as refusal:
            self._findings.refuse(row, name, refusal)
            return CONSULT
        number = number._replace(value=self._corrected(row, name, number.value), marks=(*row.marks.get(name, ()), *number.marks))
        number.store(row, name)
        return number.value

    def _check_order(
        self,
        rows: list[tuple[KeyCondition, ...]],
        results: list[list[float | str]],
        headings: dict[str, tuple[KeyCondition, ...]],
    ) -> None:
        table, names = self._table, list(headings)
        words = {name: key.words for name, key in self._keys.items() if key.words is not None}
        for fault in faults_of(rows, [set(cells) == {CONSULT} for cells in results], words):
            own, upper = rows[fault.row], rows[fault.upper]
            differing = [condition.column for condition in (*own, *upper) if (condition in own) != (condition in upper)]
            key = "catalog.unreachable_row" if fault.is_unreachable else "catalog.overlapping_rows"
            column = (differing or self._key_columns or names)[0]
            self._findings.in_cell(table.rows[fault.row], column, key, place=place_of(table.rows[fault.upper]))
        says_consult = [{cells[at] for cells in results} == {CONSULT} for at in range(len(names))]
        for fault in faults_of(list(headings.values()), says_consult, words):
            key = "catalog.unreachable_heading" if fault.is_unreachable else "catalog.overlapping_headings"
            self._findings.in_header(table, names[fault.row], key, other=names[fault.upper])


def _joined(labels: list[object], key: Key, unit: str) -> Text:
    if key.words is not None:
        return say("tables.mark", text=labels)
    return say(
        "tables.bounds" if key.title else "tables.bare_bounds",
        title=key.title,
        bounds=labels,
        unit=f" {unit or key.unit}".rstrip(),
    )
