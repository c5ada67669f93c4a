"""A row as the page offers it for mending: its cells, the fields that it could have too, and its other results."""

from typing import NamedTuple

from calc.batch.cells import cell_at
from calc.batch.output.notices import base_unit, heading_of, label_of
from calc.batch.output.own_cells import OwnCells, unmistakable
from calc.batch.project.project import Project
from calc.batch.table.edits import home_of
from calc.duty.fields import fields_of
from calc.files.grid import WithUnit, text_of
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from calc.sizing.outcome import Outcome

_NOT_IN_A_CELL = ("train", "side", "project", "author")


class EditorCell(NamedTuple):
    column: int | str  # as a change names it
    label: str
    text: str
    choices: list[str]


class Editor(NamedTuple):
    cells: list[EditorCell]
    more: dict[str, str]  # the label of each column that can be added
    results: dict[str, str]  # by series


def editor_for(project: Project, place: int, opened: str) -> Editor:
    """`opened` names a column that is about to be added."""
    table, words, part = project.table, project.words, project.tasks[place].part
    own, fields = OwnCells(table, "csv", words), fields_of(table.catalog)

    def choices(name: str) -> list[str]:
        return [words(fields[name].label_of(key)) for key in fields[name].choices] if name in fields else []

    cells = []
    for index, column in enumerate(table.columns):
        if column.is_result or (column.field == "side" and part.split_side):
            continue
        cell = own.cell(cell_at(part.line, index), index, part.line)
        text = unmistakable(text_of(cell), words.language) if isinstance(cell, float | WithUnit) else text_of(cell)
        unit = base_unit(column, table.catalog) if column.is_added else ""
        label = f"{words(heading_of(column, table.catalog))[:80]} {unit}".strip() or str(index + 1)
        cells.append(EditorCell(column.heading if column.is_added else index, label, text, choices(column.field)))
    more = _addable(project, project.rows[place].side)
    if opened in more:
        cells.append(EditorCell(opened, more.pop(opened), "", choices(opened)))
    return Editor(cells, more, _results(project, place))


def _addable(project: Project, side: str) -> dict[str, str]:
    table = project.table
    offered = (field for name, field in offered_fields(table.catalog).items() if name not in _NOT_IN_A_CELL)
    homes = ((home_of(field.name, side, table.columns), field.unit) for field in offered)
    return {
        home: f"{project.words(label_of(home, table.catalog))} {unit}".strip() for home, unit in homes if isinstance(home, str)
    }


def _results(project: Project, place: int) -> dict[str, str]:
    sizing, words = project.sized_again(place), project.words
    outcomes = sizing.comparison.outcomes if sizing.comparison and sizing.outcome else []
    return {each.series.id: _result(each, words) for each in outcomes if each.is_usable}


def _result(outcome: Outcome, words: Wording) -> str:
    text = f"{outcome.series.family.maker} {outcome.designation} · {words(outcome.label)}"
    return f"{text} · {words(outcome.mass)}" if outcome.mass else text
