"""The report: a cover, the list, and each coupling's calculation sheet, in one file that needs nothing else."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from calc.batch.output.changes import about_changes, summary
from calc.batch.output.naming import history_of, name_of, shared_assumptions
from calc.batch.project.project import Project, refuse_too_many_for_a_report
from calc.duty.fields import FREE_TEXT
from calc.report.publisher.settings import Publisher
from calc.report.sheets import Imprint, calculation_sheet
from calc.report.templating import render
from calc.report.version import VERSION


class Cover(NamedTuple):
    publisher: Publisher
    finder: str  # its address
    date: str
    revision: str


def write_report(project: Project, cover: Cover) -> bytes:
    refuse_too_many_for_a_report(len({row.line for row in project.rows}))
    words, rows = project.words, project.rows
    sheets = dict(_sheets(project, cover))
    return render(
        "batch_report.html",
        words,
        **cover._asdict(),
        project=project.stated("project"),
        author=project.stated("author"),
        rows=[(row, name_of(row, words), history_of(row, words)) for row in rows],
        sheets=sheets,
        summary=summary(project),
        changes=list(about_changes(project)),
        gain=project.standard.gain if project.standard and project.factor else "",
        shared=shared_assumptions(rows),
        books=list(dict.fromkeys(words(project.table.catalog.series[row.series].family.book) for row in rows if row.series)),
        version=VERSION,
    ).encode(errors="replace")


def _sheets(project: Project, cover: Cover) -> Iterator[tuple[str, Markup]]:
    """By the row's key. One that could not be sized has none; the list says why."""
    words = project.words
    for place, row in enumerate(project.rows):
        sizing = project.sized_again(place)
        if sizing.comparison and sizing.outcome:
            imprint = Imprint(cover.publisher, f"{cover.finder}#{row.link}", cover.date)
            notes = [*history_of(row, words), *map(words, sizing.drive.assumptions)]
            heading = {name: sizing.outcome.duty.values.get(name, "") for name in FREE_TEXT} | {"tag": name_of(row, words)}
            sheet = calculation_sheet(
                sizing.comparison, sizing.outcome, words, imprint, is_alone=False, heading=heading, notes=notes
            )
            yield row.key, Markup(sheet)
