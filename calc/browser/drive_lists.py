"""The page's requests about its drive list. The page keeps the list; here it is only open."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from calc.batch.columns.column import HELPERS, ROLES, ListColumn
from calc.batch.output import samples
from calc.batch.output.changes import about_changes, summary
from calc.batch.output.document import Cover, write_report
from calc.batch.output.editor import editor_for
from calc.batch.output.enquiries import as_files, enquiries
from calc.batch.output.naming import count_verdicts, history_of, own_assumptions, shared_assumptions
from calc.batch.output.notices import base_unit, first_values, label_of, notices
from calc.batch.output.ordering import order_sheet, spares_sheet
from calc.batch.output.own_cells import unambiguous, unmistakable
from calc.batch.output.writing import write, write_results
from calc.batch.project.project import USUAL_FACTOR, Project, Wanted, factor_in, read_factor
from calc.batch.project.sizing import SizedRow
from calc.batch.table.couplings import couplings
from calc.batch.table.defaults import idle_default
from calc.batch.table.drive_table import DriveTable, has_gearboxes
from calc.batch.table.edits import edited, for_all_rows
from calc.batch.table.from_file import as_corrected, read_table
from calc.batch.table.last_order import LastOrder
from calc.batch.table.list_file import ListFile, open_list
from calc.browser.kept_order import as_stored, from_stored
from calc.browser.list_run import Run
from calc.browser.packs import PackNeeded
from calc.browser.worker import LANGUAGE_PACK
from calc.catalog.collection import Catalog
from calc.duty.fields import fields_of
from calc.duty.links import read_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.duty.words.heading_rules import OF_A_GEARBOX
from calc.files.grid import Line, NoSuchSheetError, text_of
from calc.files.sheet import Sheet, Toned
from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from calc.report.templating import render
from calc.sizing.field_use import offered_fields

_PAGE_ROWS = 100
_MOST_TO_PREVIEW = 200  # rows; for more, what standardising would gain is worked out only when it is switched on
_SHARED_HEADINGS = 2 / 3
_CHANGED = "changed"  # a filter beside the verdicts


def _numbered(headings: list[str]) -> list[tuple[str, int]]:
    """Each with the number of equal ones before it."""
    return [(heading, headings[:index].count(heading)) for index, heading in enumerate(headings)]


def _with_good_corrections(file: ListFile, corrections: Mapping[int, str]) -> list[ListColumn]:
    columns = list(file.columns)
    for index, correction in corrections.items():
        with suppress(RefusalError):
            columns[index] = as_corrected(columns[index], correction, file.catalog)
    return columns


def _choice_for(column: ListColumn, is_geared: bool) -> str:
    """Only beside a gearbox does it matter whose shaft it is."""
    is_beside_gearbox = is_geared or column.is_corrected or column.owner in OF_A_GEARBOX
    return column.role if column.role and is_beside_gearbox else column.field


def _matches_filter(row: SizedRow, name: str) -> bool:
    if name == _CHANGED:
        return row.has_changed
    return not name or row.verdict == name


class OpenList:
    def __init__(self, data: bytes, sheet: str, catalog: Catalog, words: Wording, codes: Collection[str]) -> None:
        """The sheet that was chosen in an earlier file holds only if this one has it."""
        try:
            self._file = open_list(data, catalog, sheet)
        except NoSuchSheetError:
            self._file = open_list(data, catalog)
        self._words, self._codes = words, codes  # of the site's languages
        self._read: tuple[object, DriveTable] | None = None  # the last table, beside what it was read with
        self._run: Run | None = None
        self._kept: list[str] = []  # the headings whose corrections were carried over

    def _columns_html(self, columns: list[ListColumn], lines: list[Line], defaults: Mapping[str, Typed]) -> str:
        catalog, is_geared = self._file.catalog, has_gearboxes(columns, defaults)
        taken = [column.field for column in columns if column.field]
        return render(
            "batch_columns.html",
            self._words,
            columns=[
                (each, _choice_for(each, is_geared), sample, base_unit(each, catalog))
                for each, sample in zip(columns, first_values(lines, len(columns)), strict=True)
                if not each.is_added
            ],
            fields={name: self._words(label_of(name, catalog)) for name in (*offered_fields(catalog), *ROLES, *HELPERS, *taken)},
            grid=self._file.grid,
        )

    def carry_over(self, headings: list[str], corrections: Mapping[str, str]) -> dict[str, object]:
        """The corrections that were made under `headings`, for this list's columns, if it is still the same list."""
        now = self._file.headings
        places = {key: index for index, key in enumerate(_numbered(now))}
        before = _numbered(headings)
        named = [key for key in before if key[0]] or before
        is_same_list = sum(key in places for key in named) >= _SHARED_HEADINGS * len(named)
        kept = {
            places[key]: corrections[str(index)]
            for index, key in enumerate(before)
            if is_same_list and key in places and str(index) in corrections
        }
        self._kept = [shorten(now[index]) or str(index + 1) for index in kept]
        return {"headings": now, "corrections": kept}

    def start(self, request: Mapping[str, Any]) -> dict[str, object]:
        """A list that cannot be sized still shows its columns, since correcting one may be the way out."""
        file, words = self._file, self._words
        corrections = {int(index): text for index, text in request["corrections"].items()}
        columns, lines, defaults = _with_good_corrections(file, corrections), file.body, dict[str, Typed]()
        try:
            defaults = read_link(request["defaults"], file.catalog.languages)
            table = edited(self._table(defaults, corrections), request["changes"], words)
            columns, lines = table.columns, table.lines
            found = couplings(table)
            self._run = Run(found, self._wanted(request, len(found.rows)), words, self._run)
        except RefusalError as refusal:
            return {"html": self._columns_html(columns, lines, defaults), "obstacle": words(refusal.text)}
        said = list(map(words, notices(found.table)))
        if self._kept:
            said.append(words.t("batch.corrections_kept", columns=self._kept))
        html = self._columns_html(columns, lines, defaults)
        answer = {"html": html, "total": len(found.rows), "notices": said, "defaults": self._as_shown(defaults)}
        # It is refused without stopping the list, since one that the browser kept must open.
        if idle := idle_default(found):
            answer["refusedDefault"] = {"field": idle.field, "text": words(idle.why), "change": for_all_rows(table, [idle.field])}
        return answer

    def _table(self, defaults: Mapping[str, Typed], corrections: Mapping[int, str]) -> DriveTable:
        """An edit does not make a long list be read again."""
        if self._read is None or self._read[0] != (defaults, corrections):
            self._read = (defaults, corrections), read_table(self._file, defaults, corrections)
        return self._read[1]

    def _wanted(self, request: Mapping[str, Any], count: int) -> Wanted:
        """What the page leaves open is as the file has it. Rows are compared with the last download, else with the file."""
        written = self._file.last.rows
        last = from_stored(request["baseline"]) if request.get("baseline") else self._file.last
        return Wanted(
            last=self._in_a_known_language(last),
            kept=from_stored(request["issued"]).rows if request.get("issued") else last.rows,
            factor=read_factor(request["factor"]) if request.get("factor") else factor_in(written) or USUAL_FACTOR,
            is_standardised=request.get("isStandardised", factor_in(written) is not None),
            wants_preview=count <= _MOST_TO_PREVIEW,
        )

    def _in_a_known_language(self, last: LastOrder) -> LastOrder:
        """Order lines are compared in the language that they were written in. Without it, the designations are."""
        if last.language not in self._codes:
            return LastOrder(last.rows)
        if "order.hub" not in self._file.catalog.languages[last.language].messages:
            raise PackNeeded(LANGUAGE_PACK + last.language)
        return last

    def _as_shown(self, defaults: Mapping[str, Typed]) -> dict[str, str]:
        """The numbers that were typed in another language, as this one writes them."""
        fields, language = fields_of(self._file.catalog), self._words.language
        foreign = (name for name, entry in defaults.items() if entry.convention not in ("link", language.decimal))
        return {name: unmistakable(text_of(unambiguous(defaults[name], fields[name], language)), language) for name in foreign}

    @property
    def run(self) -> Run:
        if self._run is None:
            raise RefusalError("batch.empty")
        return self._run

    @property
    def project(self) -> Project:
        if self.run.progress.project is None:
            raise RefusalError("batch.empty")
        return self.run.progress.project

    def table(self, view: Mapping[str, Any]) -> dict[str, object]:
        """The row that is `editing` stays in view, whatever its new verdict. "newest" stands for the one added last."""
        project, words, verdict = self.project, self._words, view["verdict"]
        editing = project.table.newest if view["editing"] == "newest" else view["editing"]
        rows = [row for row in project.rows if _matches_filter(row, verdict) or row.key == editing]
        first = next((place for place, row in enumerate(rows) if row.key == editing), view["page"] * _PAGE_ROWS)
        page = max(0, min(first, len(rows) - 1)) // _PAGE_ROWS
        place = next((place for place, row in enumerate(project.rows) if row.key == editing), None)
        shared, standard = shared_assumptions(project.rows), project.standard
        html = render(
            "batch_rows.html",
            words,
            rows=[(row, history_of(row, words), own_assumptions(row, shared)) for row in rows[page * _PAGE_ROWS :][:_PAGE_ROWS]],
            shared=shared,
            changes=list(about_changes(project)),
            counts=self._counts(),
            verdict=verdict,
            page=page,
            first=page * _PAGE_ROWS + 1,
            count=len(rows),
            editing=editing,
            editor=None if place is None else editor_for(project, place, view["more"]),
        )
        return {
            "html": html,
            "summary": summary(project),
            "view": {**view, "page": page, "editing": editing},
            "isStandardised": self.run.wanted.is_standardised,
            "factor": self.run.wanted.factor,
            "gain": words(standard.gain) if standard else "",
        }

    def _counts(self) -> list[tuple[str, str, int]]:
        """Each filter, with the key of its label."""
        rows = self.project.rows
        changed = sum(row.has_changed for row in rows)
        verdicts = [(name, f"verdict.{name}", count) for name, count in count_verdicts(rows).items()]
        if changed:
            verdicts.append((_CHANGED, "project.changed_rows", changed))
        return [("", "batch.all", len(rows)), *verdicts]


def _with_the_same_tag(project: Project, link: str) -> dict[str, object]:
    """The row that a duty from the finder would replace. A drive's other side is no such row."""
    catalog = project.table.catalog
    duty = DutyReader(read_link(link, catalog.languages), catalog).duty
    tag, side = str(duty.values.get("tag", "")).casefold().split(), duty.value("side") if duty.has_gearbox else ""
    for row in project.rows:
        if tag and tag == (row.tag or "").casefold().split() and (row.side == side or not row.side or not side):
            return {"key": row.key, "tag": row.tag}
    return {}


def _sheet_html(sheet: Sheet, words: Wording) -> str:
    rows = [[cell if isinstance(cell, Toned) else Toned(cell, "plain") for cell in row] for row in (*sheet.rows, *sheet.footer)]
    return render("batch_sheet.html", words, title=sheet.title, header=sheet.header, rows=rows)


def _enquiries_html(project: Project, publisher: Publisher) -> str:
    made = enquiries(project)
    files = zip(made.items(), as_files(made, project.words).items(), strict=True)
    letters = [(maker, name, text, enquiry.link_to(publisher)) for (maker, enquiry), (name, text) in files]
    return render("batch_enquiries.html", project.words, letters=letters)


def _file(project: Project, request: Mapping[str, Any], publisher: Publisher) -> bytes:
    if request["kind"] != "html":
        return write_results(project, request["kind"])
    finder = publisher.address_for_others(request["finder"], project.words.language.code)
    return write_report(project, Cover(publisher, finder, request["date"], request["revision"]))


class ListDesk:
    """Answers the page's requests about the one list that is open."""

    def __init__(self, catalog: Catalog, publisher: Publisher) -> None:
        self._catalog, self._publisher = catalog, publisher
        self._list: OpenList | None = None

    def _open(self, request: Mapping[str, Any], data: bytes) -> dict[str, object]:
        self._list, words = None, Wording(self._catalog.languages[request["language"]], is_for_page=True)
        if sample := request.get("sample"):
            data = write([samples.example(words, self._catalog) if sample == "example" else samples.blank(words)], "csv", words)
        codes = self._publisher.languages or self._catalog.languages.keys()
        self._list = OpenList(data, request.get("sheet", ""), self._catalog, words, codes)
        # The page keeps a sample's text as it does a file, so that another language finds the same columns.
        opened = self._list.carry_over(request.get("headings", []), request.get("corrections", {}))
        return opened | {"text": data.decode()} if sample else opened

    def answer(self, request: Mapping[str, Any], data: bytes) -> dict[str, object] | bytes:
        if request["action"] == "open":
            return self._open(request, data)
        if (opened := self._list) is None:
            raise RefusalError("batch.empty")
        match request["action"]:
            case "start":
                return opened.start(request)
            case "step":
                opened.run.step()
                done, total, project = opened.run.progress
                return {"done": done, "total": total, "isDone": project is not None}
            case "table":
                return opened.table(request["view"])
            case "order":
                return {"html": _sheet_html(order_sheet(opened.project), opened.project.words)}
            case "spares":
                return {"html": _sheet_html(spares_sheet(opened.project), opened.project.words)}
            case "enquiries":
                return {"html": _enquiries_html(opened.project, self._publisher)}
            case "issued":
                return {"rows": as_stored(opened.project)}
            case "same_tag":
                return _with_the_same_tag(opened.project, request["link"])
        return _file(opened.project, request, self._publisher)
