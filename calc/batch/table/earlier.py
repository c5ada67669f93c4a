"""The result columns of a list that we wrote before: where they stand, and what they remember."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calc.batch.cells import cell_at
from calc.batch.columns.header import Header
from calc.catalog.collection import Catalog
from calc.files.grid import Line, text_of
from calc.language.text import fold, say
from calc.quantities.wording import Wording, spellings

OUTPUT_COLUMNS = tuple("designation verdict deciding_check utilisation reached chosen_by edition item order notes".split())
# A plant's list may have its own "Notes" or "Designation".
_ONLY_OURS = ("deciding_check", "utilisation", "reached", "chosen_by", "edition", "item")
_IN_BRACKETS = re.compile(r"\(([^()]{1,80})\)\s*$")
_ROWS_TO_LOOK_AT = 200
_LONGEST = 2000  # characters of a cell


class Earlier(NamedTuple):
    """What a row had."""

    designation: str
    picked: str = ""  # the series that was chosen by hand
    factor: float | None = None  # with which it was standardised
    order: str = ""


def _nearest(places: list[int], anchor: int, stands_before: bool) -> int:
    """On the side on which we write the column, if there is one."""
    on_its_side = [index for index in places if (index < anchor) == stands_before]
    return min(on_its_side or places, key=lambda index: abs(index - anchor))


class ResultColumns:
    """A list may have several sets, the last of which is the newest, and the user may have moved or deleted any column."""

    def __init__(self, header: Header, lines: Sequence[Line], catalog: Catalog) -> None:
        self._header, self._lines, self._catalog = header, lines, catalog
        names = {fold(each): name for name in OUTPUT_COLUMNS for each in spellings(say(f"output.{name}"), catalog.languages)}
        self._alike: dict[str, list[int]] = {name: [] for name in OUTPUT_COLUMNS}
        for index, column in enumerate(header.columns):
            # The user may have put a row of groups above ours.
            headings = (fold(text_of(cell_at(line, index))[:200]) for line in header.lines)
            if (name := next((names[each] for each in headings if each in names), None)) and not column.is_corrected:
                self._alike[name].append(index)
        self._places = {name: self._ours(name) if self._is_written else [] for name in OUTPUT_COLUMNS}
        self.places = frozenset(index for places in self._places.values() for index in places)

    @property
    def _is_written(self) -> bool:
        signs = [name for name in (*_ONLY_OURS, "verdict", "order") if self._alike[name]]
        return len(signs) > 2 or (len(signs) == 2 and signs not in (["verdict", "order"], ["utilisation", "verdict"]))

    @property
    def names(self) -> list[str]:
        """Of those that the list has."""
        return [name for name, places in self._places.items() if places]

    @property
    def language(self) -> str:
        """That of the newest order lines."""
        cells = {fold(text_of(cell_at(line, self._places["order"][-1]))[:200]) for line in self._header.lines}
        languages = self._catalog.languages
        return next(code for code, language in languages.items() if fold(Wording(language).t("output.order")) in cells)

    def _ours(self, name: str) -> list[int]:
        alike, anchors = self._alike[name], max((self._alike[each] for each in _ONLY_OURS), key=len)
        if name in _ONLY_OURS:
            return alike
        if name == "designation":
            alike = [index for index in alike if index + 1 in self._alike["verdict"] or self._holds_couplings(index)]
        if name == "notes":
            alike = [
                index for index in alike if index > anchors[0] or index - 1 in self._alike["order"] or self._holds_notes(index)
            ]
        stands_before = OUTPUT_COLUMNS.index(name) < OUTPUT_COLUMNS.index("deciding_check")
        return sorted({_nearest(alike, anchor, stands_before) for anchor in anchors}) if alike else []

    def _holds_couplings(self, index: int) -> bool:
        """Each cell starts as the designation of a size does."""
        series = self._catalog.series.values()
        starts = tuple(fold(each.designation[0].partition("{")[0]) or fold(each.name) for each in series)
        cells = [fold(text) for line in self._lines[:_ROWS_TO_LOOK_AT] if (text := text_of(cell_at(line, index)).strip())]
        return sum(cell.startswith(starts) and any(map(str.isdigit, cell)) for cell in cells) * 2 > len(cells)

    def _holds_notes(self, index: int) -> bool:
        """Ours name a default somewhere. Read as the user's remarks, they would turn what was assumed into what was stated."""
        endings = [
            text.rpartition("\0")[2] for text in spellings(say("assumed.default", field="", value="\0"), self._catalog.languages)
        ]
        cells = (text_of(cell_at(line, index)) for line in self._lines[:_ROWS_TO_LOOK_AT])
        return any(ending in cell for cell in cells for ending in endings if len(ending) > 1)

    def remembered(self) -> dict[str, Earlier]:
        """What the rows had, by their keys."""
        if not (self._places["designation"] or self._places["order"]):
            return {}
        return {str(line.number): self._earlier(line) for line in self._lines}

    def ordered(self) -> list[tuple[str, str]]:
        """Each row's order line, beside its item of the order."""
        return [(order, self._text("item", line)) for line in self._lines if (order := self._text("order", line))]

    def _earlier(self, line: Line) -> Earlier:
        earlier = Earlier(self._text("designation", line), order=self._text("order", line))
        how = _IN_BRACKETS.search(self._text("chosen_by", line))
        if how and re.fullmatch(r"[1-9]\d?(?:[.,]\d+)?", how[1]):
            return earlier._replace(factor=float(how[1].replace(",", ".")))
        is_emptied = self._places["designation"] and not earlier.designation
        return earlier._replace(picked=how[1]) if how and not is_emptied else earlier

    def _text(self, name: str, line: Line) -> str:
        places = self._places[name]
        return " ".join(text_of(cell_at(line, places[-1]))[:_LONGEST].split()) if places else ""
