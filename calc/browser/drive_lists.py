"""A drive list in the browser. It is sized in short steps, between which the page can show progress or cancel."""

import time
from collections.abc import Mapping
from typing import Any

from calc.batch.columns.column import HELPERS, ROLES, Column
from calc.batch.drive_list import open_list
from calc.batch.notices import base_unit, label_of, notices
from calc.batch.rows import drive_of
from calc.batch.sizing import SizedRow, comparison_of, count_verdicts, own_assumptions, shared_assumptions, summarise, summary
from calc.batch.writing import write_results
from calc.catalog.collection import Catalog
from calc.duty.links import read_link
from calc.files.grid import NoSuchSheetError
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.wording import Wording
from calc.report.templating import render
from calc.sizing.field_use import offered_fields

_STEP_SECONDS = 0.1
_PAGE_ROWS = 100
_SHARED_HEADINGS = 2 / 3


def _numbered(headings: list[str]) -> list[tuple[str, int]]:
    """Each with the number of equal ones before it."""
    return [(heading, headings[:index].count(heading)) for index, heading in enumerate(headings)]


class OpenList:
    def __init__(self, data: bytes, sheet: str, catalog: Catalog, words: Wording) -> None:
        """The sheet that was chosen in an earlier file holds only if this one has it."""
        try:
            self._drives = open_list(data, catalog, sheet)
        except NoSuchSheetError:
            self._drives = open_list(data, catalog)
        self._words = words
        self._rows: list[SizedRow] = []
        self._kept: list[str] = []  # the headings whose corrections were carried over

    def _columns_html(self) -> str:
        drives = self._drives
        taken = [column.field for column in drives.columns if column.field]
        return render(
            "batch_columns.html",
            self._words,
            columns=[
                (each, self._choice_for(each), sample, base_unit(each, drives))
                for each, sample in zip(drives.columns, drives.samples(), strict=True)
            ],
            fields={
                name: self._words(label_of(name, drives)) for name in (*offered_fields(drives.catalog), *ROLES, *HELPERS, *taken)
            },
            grid=drives.grid,
        )

    def _choice_for(self, column: Column) -> str:
        """Only beside a gearbox does it matter whose shaft it is."""
        is_beside_gearbox = self._drives.has_gearboxes or column.is_corrected or column.part.startswith("gear_")
        return column.role if column.role and is_beside_gearbox else column.field

    def carry_over(self, headings: list[str], corrections: Mapping[str, str]) -> dict[str, object]:
        """The corrections that were made under `headings`, for this list's columns, if it is still the same list."""
        now = self._drives.headings
        places = {key: index for index, key in enumerate(_numbered(now))}
        before = _numbered(headings)
        is_same_list = sum(key in places for key in before) >= _SHARED_HEADINGS * len(before)
        kept = {
            places[key]: corrections[str(index)]
            for index, key in enumerate(before)
            if is_same_list and key in places and str(index) in corrections
        }
        self._kept = [shorten(now[index]) or str(index + 1) for index in kept]
        return {"headings": now, "corrections": kept}

    def start(self, request: Mapping[str, Any]) -> dict[str, object]:
        """A list that cannot be sized still shows its columns, since correcting one may be the way out."""
        self._rows = []
        corrections = {int(index): text for index, text in request["corrections"].items()}
        try:
            self._drives.prepare(read_link(request["defaults"], self._drives.catalog.languages), corrections)
        except RefusalError as refusal:
            return {"html": self._columns_html(), "obstacle": self._words(refusal.text), "notices": []}
        said = list(map(self._words, notices(self._drives)))
        said += [self._words.t("batch.corrections_kept", columns=self._kept)] if self._kept else []
        return {"html": self._columns_html(), "total": len(self._drives.lines), "notices": said}

    def step(self) -> int:
        """Size some more rows, and say how many are done."""
        deadline, lines = time.monotonic() + _STEP_SECONDS, self._drives.lines
        while len(self._rows) < len(lines) and time.monotonic() < deadline:
            drive = drive_of(lines[len(self._rows)], self._drives.layout)
            self._rows.append(summarise(drive, comparison_of(drive), self._words))
        return len(self._rows)

    def table(self, verdict: str, page: int) -> dict[str, object]:
        rows = [row for row in self._rows if verdict in ("", row.verdict)]
        shown = rows[page * _PAGE_ROWS : (page + 1) * _PAGE_ROWS]
        shared = shared_assumptions(self._rows)
        html = render(
            "batch_rows.html",
            self._words,
            rows=[(row, own_assumptions(row, shared)) for row in shown],
            shared=shared,
            counts={"": len(self._rows)} | count_verdicts(self._rows),
            verdict=verdict,
            page=page,
            first=page * _PAGE_ROWS + 1,
            count=len(rows),
        )
        return {"html": html, "summary": summary(self._rows, self._words)}

    def file(self, kind: str) -> bytes:
        return write_results(self._drives, self._rows, kind, self._words)


class ListDesk:
    """Answers the page's requests about the one list that is open."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._list: OpenList | None = None

    def answer(self, request: Mapping[str, Any], data: bytes) -> dict[str, object] | bytes:
        if request["action"] == "open":
            self._list, words = None, Wording(self._catalog.languages[request["language"]], is_for_page=True)
            self._list = OpenList(data, request.get("sheet", ""), self._catalog, words)
            return self._list.carry_over(request.get("headings", []), request.get("corrections", {}))
        if self._list is None:
            raise RefusalError("batch.empty")
        match request["action"]:
            case "start":
                return self._list.start(request)
            case "step":
                return {"done": self._list.step()}
            case "table":
                return self._list.table(request["verdict"], request["page"])
        return self._list.file(request["kind"])
