"""Faults and doubts in a catalogue folder, each with its place."""

from typing import NamedTuple

from calc.catalog.model import Row, Table
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH, Language
from calc.language.text import Text, say
from calc.quantities.wording import Wording


class Finding(NamedTuple):
    file: str
    line: int
    column: str
    text: Text
    is_error: bool
    sheet: str = ""

    def words(self, language: Language | str = ENGLISH) -> str:
        words = Wording(language)
        key = f"catalog.{'sheet_' if self.sheet else ''}{'place' if self.column else 'line'}"
        return f"{words.t(key, file=self.file, sheet=self.sheet, line=self.line, column=self.column)}: {words(self.text)}"


class CatalogError(ValueError):
    """A catalogue folder cannot be used. The message has a line for each fault."""

    def __init__(self, findings: list[Finding]) -> None:
        self.findings = findings
        super().__init__("\n".join(finding.words() for finding in findings))


class Findings:
    def __init__(self) -> None:
        self.all: list[Finding] = []
        self._seen: set[tuple[object, ...]] = set()

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.all if finding.is_error]

    def add(self, finding: Finding) -> None:
        """Of the errors in one place only the first is kept: the others follow from it."""
        key = finding.file, finding.sheet, finding.line, finding.column, finding.is_error or finding.text.message
        if key not in self._seen:
            self._seen.add(key)
            self.all.append(finding)

    def at(self, table: Table, row: int, place: int, heading: str, text: Text, *, is_error: bool = True) -> None:
        """`row` counts along the table's rows and `place` along its headings, whichever way the file is turned."""
        line, column = (place, row) if table.is_turned else (row, place)
        name = _column_name(table, column) + (f" ({heading})" if heading else "")
        self.add(Finding(table.file, line, name, text, is_error, table.sheet))

    def in_header(self, table: Table, column: str, key: str, /, *, is_error: bool = True, **values: object) -> None:
        if column in table.places:
            row = 1 if table.is_turned else table.header_line
            self.at(table, row, table.places[column], column, say(key, **values), is_error=is_error)
        else:
            self.add(Finding(table.file, table.header_line, column, say(key, **values), is_error, table.sheet))

    def in_cell(self, row: Row, column: str, key: str, /, *, is_error: bool = True, **values: object) -> None:
        self.at(row.table, row.line, row.table.places[column], column, say(key, **values), is_error=is_error)

    def refuse(self, row: Row, column: str, refusal: RefusalError) -> None:
        self.at(row.table, row.line, row.table.places[column], column, refusal.text)


def place_of(row: Row) -> Text:
    """Where a row stands in its file."""
    if row.table.is_turned:
        return say("catalog.in_column", column=_column_name(row.table, row.line))
    return say("catalog.in_row" if row.table.sheet else "catalog.in_line", line=row.line)


def _column_name(table: Table, number: int) -> str:
    return _letters(number) if table.sheet else str(number)


def _letters(number: int) -> str:
    """
    >>> _letters(1), _letters(26), _letters(28)
    ('A', 'Z', 'AB')
    """
    rest, last = divmod(number - 1, 26)
    return (_letters(rest) if rest else "") + chr(ord("A") + last)
