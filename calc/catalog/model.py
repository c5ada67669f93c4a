"""Catalogues once loaded: families, their series, tables and sizes."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from calc.language.language import CODE, ENGLISH
from calc.language.text import Localized, Text, Words, fold
from calc.quantities.terms import Erratum, Symbol

if TYPE_CHECKING:
    from calc.catalog.rules import Rules

_ALWAYS_LANGUAGES = ("en", "de")  # the format reserves these endings in any column
Option = str | float | bool

PLACEHOLDER = re.compile(r"\{([\w-]+)\}")
SUCCESSOR = "successor"  # the column that marks a size as discontinued
NO_SUCCESSOR = "none"


class Column(NamedTuple):
    name: str
    unit: str  # as printed
    base_unit: str
    symbol: str
    label: Words


class Mark(NamedTuple):
    """A table's footnote."""

    sign: str
    text: Localized


class Marked(Symbol):
    """A cell that has footnotes."""

    __slots__ = ("marks",)
    marks: tuple[Mark, ...]


class Row:
    """A table's row. `printed` has the cells as the catalogue shows them, `values` what calculations use."""

    __slots__ = ("choices", "errata", "key", "line", "marks", "printed", "table", "values", "worded")

    def __init__(self, table: "Table", line: int, printed: dict[str, str], values: dict[str, float | None]) -> None:
        self.table = table
        self.line = line  # in a turned table, its column
        self.key = printed.get("size") or next(iter(printed.values()))
        self.printed = printed
        self.values = values  # in base units; an empty or a text cell is None
        self.errata: dict[str, Erratum] = {}
        self.marks: dict[str, tuple[Mark, ...]] = {}
        self.worded: dict[str, object] = {}  # what a page shows in place of a cell of keys
        self.choices: dict[str, frozenset[str]] = {}  # by the maker's input: the variants that a size's row holds for

    def symbol(self, column: str, name: str = "", *, why: Text | None = None, assumes: Text | None = None) -> Symbol | None:
        value = self.values.get(column)
        if value is None:
            return None
        head = self.table.columns[column]
        source, erratum = self.table.source, self.errata.get(column)
        kind = Marked if column in self.marks else Symbol
        symbol = kind(name or head.symbol, value, head.base_unit, source=source, why=why, assumes=assumes, erratum=erratum)
        if isinstance(symbol, Marked):
            symbol.marks = self.marks[column]
        return symbol

    def words(self, stem: str) -> Localized:
        """The cells `STEM`, `STEM_en`, `STEM_de` and so on as one text."""
        own = {name.removeprefix(f"{stem}_"): cell for name, cell in self.printed.items() if name.startswith(f"{stem}_") and cell}
        plain = {"": self.printed[stem]} if self.printed.get(stem) else {}
        return Localized.of(plain | own or "")

    def need(self, column: str, name: str = "", *, why: Text | None = None, assumes: Text | None = None) -> Symbol:
        """A cell that validation has shown to be there."""
        symbol = self.symbol(column, name, why=why, assumes=assumes)
        if symbol is None:
            raise KeyError(column)
        return symbol


@dataclass(eq=False)
class Table:
    id: str
    file: str
    header_line: int
    title: Localized
    source: Text
    columns: dict[str, Column]
    note: Localized | None = None
    warning: Localized | None = None
    rows: list[Row] = field(default_factory=list)
    marks: tuple[Mark, ...] = ()
    sheet: str = ""  # where `file` is a workbook
    is_turned: bool = False  # its headings run down the file's first column
    places: dict[str, int] = field(default_factory=dict)  # each heading's column; in a turned table, its line


def stem_of(column: str, columns: Collection[str]) -> str:
    """The name that a column shares with its translations.

    >>> [stem_of(name, ["note_en"]) for name in ("note_de", "note_fr", "label_fr", "n_max")]
    ['note', 'note', 'label', 'n_max']
    """
    stem, _, code = column.rpartition("_")
    is_translation = CODE.fullmatch(code) and (stem == "label" or f"{stem}_{ENGLISH}" in columns)
    return stem if stem and (is_translation or code in _ALWAYS_LANGUAGES) else column


def labels_in(table: Table) -> list[str]:
    return [name for name in table.columns if stem_of(name, ()) == "label"]


class Size:
    """One size of a series: its rows of several tables, seen as one."""

    __slots__ = ("_symbols", "_variants", "borrowed", "elements", "index", "name", "offered", "rows")

    def __init__(self, name: str, index: int, rows: list[Row], borrowed: dict[str, tuple[Row, str]]) -> None:
        self.name = name
        self.index = index
        self.rows = rows
        self.borrowed = borrowed
        self.elements: dict[str, Size] = {}  # the same size with each rubber grade, where there is a choice
        self.offered: list[list[Row]] = []  # each table's rows for it, where they depend on the maker's inputs
        self._symbols: dict[str, Symbol | None] = {}
        self._variants: dict[tuple[tuple[str, str], ...], Size | None] = {}

    def made_with(self, choices: Mapping[str, str]) -> "Size | None":
        """The size with the rows of these choices alone; None if it is not made that way."""
        if not self.offered:
            return self
        key = tuple(choices.items())
        if key not in self._variants:
            found = [next((row for row in rows if _holds_for(row, choices)), None) for rows in self.offered]
            rows = list(filter(None, found))
            self._variants[key] = Size(self.name, self.index, rows, self.borrowed) if len(rows) == len(found) else None
        return self._variants[key]

    def all_rows(self) -> list[Row]:
        """Of every variant and rubber grade."""
        of_grades = [row for grade in self.elements.values() for row in grade.rows]
        of_variants = [row for rows in self.offered for row in rows]
        return list(dict.fromkeys([*self.rows, *of_variants, *of_grades]))

    def cell(self, column: str) -> tuple[Row, str] | None:
        return self.borrowed.get(column) or next(((row, column) for row in self.rows if column in row.printed), None)

    def get(self, column: str) -> Symbol | None:
        if column not in self._symbols:
            cell = self.cell(column)
            self._symbols[column] = cell[0].symbol(cell[1]) if cell else None
        return self._symbols[column]

    def __getitem__(self, column: str) -> Symbol:
        """A cell that validation has shown to be there."""
        symbol = self._symbols.get(column) or self.get(column)
        if symbol is None:
            raise KeyError(column)
        return symbol

    def printed(self, column: str) -> str:
        cell = self.cell(column)
        return cell[0].printed[cell[1]] if cell else ""

    def columns(self) -> list[str]:
        return list(dict.fromkeys([*(name for row in self.rows for name in row.printed), *self.borrowed]))


def _holds_for(row: Row, choices: Mapping[str, str]) -> bool:
    return all(choices[name] in own for name, own in row.choices.items() if name in choices)


class Flaw(NamedTuple):
    """A fault with which a folder still loads, but for which no size is `ok`."""

    text: Text
    fields: tuple[str, ...] = ()  # it matters only to a duty that states one of these


class Input(NamedTuple):
    """A question of the maker's own, as a field of the duty."""

    title: Words
    choices: dict[str, Localized]
    default: str | None = None


class SizeTables(NamedTuple):
    """A series' sizes, and the tables that make them up."""

    tables: list[Table]
    sizes: list[Size]


class OnRequest(NamedTuple):
    name: Localized
    purpose: Localized
    kind: str = ""


@dataclass(eq=False)
class Family:
    id: str
    maker: str
    title: Localized
    edition: Localized
    book: Text  # the three above, as a source names them
    method: str
    method_source: Text
    elastic: bool | None
    lubricated: bool | None
    keywords: str
    tables: Mapping[str, Table]
    factors: dict[str, Table]
    on_request: list[OnRequest]
    kind: str = "gear"
    fail_safe: bool | None = None  # whether it still drives when its element is gone; None if the folder does not say
    inputs: dict[str, Input] = field(default_factory=dict)  # by the duty's field
    series: list["Series"] = field(default_factory=list)
    sizes: Mapping[str, SizeTables] = field(default_factory=dict)  # by the series' id
    rules: "Rules | None" = None  # of the method `tables`
    lines: dict[str, Localized] = field(default_factory=dict)  # groups of its series, and when to take each
    folder: str = ""
    has_open_method: bool = False  # one that is for any maker's data
    is_own: bool = True  # a publisher's, and not one of the built-in catalogues

    def __getstate__(self) -> dict[str, object]:
        """Putting the sizes together marks their rows with the maker's choices, so that comes before any row is pickled."""
        return vars(self) | {"sizes": dict(self.sizes)}


@dataclass(eq=False)
class Series:
    id: str
    name: str
    family: Family
    arrangement: str
    limited_float: bool
    summary: Localized
    description: Localized
    size_name: str
    designation: list[str]
    options: Mapping[str, Option]
    notes: list[Localized]
    example: Mapping[str, Option]
    related_names: list[str]  # of further tables for its page
    line: str = ""  # one of its family's
    design: str = ""  # how it is drawn
    measures: Mapping[str, str] = field(default_factory=dict)  # the column of each dimension, by its role in a drawing
    picture: str = ""  # its own picture, as a data address
    flaws: list[Flaw] = field(default_factory=list)
    shown_only: list[str] = field(default_factory=list)  # columns of the folder's own that bear a name of `ADDED_COLUMNS`

    @cached_property
    def sizes(self) -> list[Size]:
        return self.family.sizes[self.id].sizes

    @property
    def tables(self) -> list[Table]:
        return self.family.sizes[self.id].tables

    @property
    def related(self) -> list[Table]:
        return [self.family.tables[name] for name in self.related_names]

    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for size in self.sizes for name in size.columns()))

    def cells_of(self, column: str) -> list[tuple[Row, str]]:
        """Of every size and variant, each with the heading under which it stands."""
        cells = [(row, column) for size in self.sizes for row in size.all_rows() if column in row.printed]
        return cells + [size.borrowed[column] for size in self.sizes if column in size.borrowed]

    def reads(self, column: str) -> bool:
        """Whether it has this one of `ADDED_COLUMNS`, in the format's sense."""
        return self._may_read(column) and any(size.cell(column) for size in self.sizes)

    def added(self, size: Size, column: str) -> Symbol | None:
        return size.get(column) if self._may_read(column) else None

    def _may_read(self, column: str) -> bool:
        """A maker's own method has its own columns, so of the added ones it takes only the successor."""
        return column not in self.shown_only and (self.family.has_open_method or column == SUCCESSOR)

    def successor_of(self, size: Size) -> str:
        """As printed. Empty unless the size is discontinued, in any of its rows."""
        if SUCCESSOR in self.shown_only or not size.cell(SUCCESSOR):
            return ""
        return next(filter(None, (row.printed.get(SUCCESSOR) for row in size.rows)), size.printed(SUCCESSOR))

    def name_for(self, successor: str) -> str | None:
        """The name of the size that a `successor` cell means: one of its own, or of another series of its family."""
        if size := self.by_name.get(fold(successor)):
            return self.name_of(size)
        for other in self.family.series:
            if size := other.by_name.get(fold(successor.removeprefix(f"{other.id}/"))):
                return other.full_name_of(size)
        return None

    def name_of(self, size: Size) -> str:
        return PLACEHOLDER.sub(lambda match: size.name if match[1] == "size" else size.printed(match[1]), self.size_name)

    def full_name_of(self, size: Size) -> str:
        """One that no size of another series has."""
        is_shared = any(other.id != self.id and other.size_name == self.size_name for other in self.family.series)
        return f"{self.name} {size.name}" if is_shared else self.name_of(size)

    @cached_property
    def takes_bushes(self) -> bool:
        """Whether some of its hubs are made for taper bushes."""
        questions = self.family.rules.questions if self.family.rules else {}
        return any(each.bushed and name in table.columns for name, each in questions.items() for table in self.tables)

    def is_built_as(self, arrangement: str) -> bool:
        if arrangement == "limited_float":
            return self.limited_float
        return self.arrangement == arrangement or (arrangement == "brake" and "brake_type" in self.options)

    def designation_of(self, size: Size, shafts: Mapping[str, str]) -> str:
        """As the maker wants it in an order. A part whose value is unknown is left out."""

        def value_of(match: re.Match[str]) -> str:
            return shafts.get(match[1]) or size.printed(match[1])

        first, *rest = self.designation
        parts = [first, *(part for part in rest if all(map(value_of, PLACEHOLDER.finditer(part))))]
        return PLACEHOLDER.sub(value_of, "".join(parts))

    @cached_property
    def by_name(self) -> dict[str, Size]:
        """Its sizes by number ("225"), name ("RB 225") and designation ("RB 225 W"), folded. A name may fix a rubber grade."""
        names: dict[str, Size] = {}
        for size in self.sizes:
            for element, variant in size.elements.items():
                names |= dict.fromkeys([self.designation_of(variant, {}), f"{self.name_of(size)} {element}"], variant)
            # A designation that names a variant must not stand for the size in every variant.
            plain = [self.designation_of(size, {}), self.designation[0].replace("{size}", size.name)]
            plain = [] if size.elements or size.offered else plain
            names |= dict.fromkeys([*plain, self.name_of(size)], size)
        return {fold(name): size for name, size in (names | {size.name: size for size in self.sizes}).items()}

    @cached_property
    def least_masses(self) -> list[float]:
        """For each size, the least printed mass of any build of it or of a larger one, in kg. 0 where none is printed."""
        found, least = [], 0.0
        for size in reversed(self.sizes):
            masses = [row.values.get("mass") for row in size.all_rows()]
            if "mass" in size.borrowed:
                row, column = size.borrowed["mass"]
                masses.append(row.values.get(column))
            least = min((mass for mass in (*masses, least) if mass), default=0.0)
            found.append(least)
        return found[::-1]

    def position(self, option: str) -> int | None:
        """Where the size that an option names stands in the series."""
        if option not in self.options:
            return None
        return [size.name for size in self.sizes].index(str(self.options[option]))
