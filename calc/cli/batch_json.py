"""`coupling batch --json`."""

import json
from functools import partial

from calc.batch.output.changes import order_changes
from calc.batch.output.naming import marks_of, shared_assumptions
from calc.batch.output.notices import notices
from calc.batch.project.project import Project
from calc.batch.project.sizing import SizedRow, Sizing, Task
from calc.batch.rows.entries import Layout
from calc.cli.batch_workers import in_order
from calc.quantities.wording import Wording
from calc.selection.results import FORMAT, Selection


def print_json(project: Project) -> None:
    """The rows are printed one by one, since all results of a long list would not fit into memory."""
    print("{")
    for key, value in _about_the_list(project).items():
        print(f"{json.dumps(key)}: {json.dumps(value)},")
    print('"rows": [', end="")
    pairs, separator = list(zip(project.tasks, project.rows, strict=True)), "\n"
    for text in in_order(partial(_row_as_json, project.table.layout, project.words), pairs):
        print(separator, text, sep="", end="")
        separator = ",\n"
    print("\n]}")


def _about_the_list(project: Project) -> dict[str, object]:
    table = project.table
    return {
        "format": FORMAT,
        "columns": [
            {"heading": each.heading, "field": each.field or None, "unit": (each.field and each.unit) or None}
            for each in table.columns
            if not (each.is_result or each.is_added)
        ],
        "unused_columns": table.unused,
        "notices": list(map(project.words, notices(table))),
        "assumptions": shared_assumptions(project.rows),
        "order": [
            {
                "item": line.item,
                "order": line.text,
                "quantity": line.quantity,
                "tags": [row.tag for row in line.rows],
                "maker": line.maker,
                "to_settle": marks_of(line, project.words) or None,
            }
            for line in project.order
        ],
        "changes": [{"order": each.order, "quantity": each.quantity, "was": each.before} for each in order_changes(project)],
        "lost_items": project.last.lost_items,
    }


def _row_as_json(layout: Layout, words: Wording, pair: tuple[Task, SizedRow]) -> str:
    task, row = pair
    return json.dumps(_as_json(Sizing(task, layout), row, words))


def _as_json(sizing: Sizing, row: SizedRow, words: Wording) -> dict[str, object]:
    drive, comparison, duty = sizing.drive, sizing.comparison, sizing.drive.duty
    chosen = {"series": row.series, "size": row.size, "designation": row.designation, "verdict": row.verdict}
    if comparison:
        selection = Selection(comparison, words.language).to_dict()
    else:
        selection = {"results": [], "recommended": None, "duty": duty.values, "warnings": list(map(words, duty.warnings))}
    return {
        "line": row.line,
        "tag": row.tag,
        "side": row.side or "motor",
        "chosen": chosen | {"order": row.order or None} if row.size else None,
        "instead_of": row.instead_of or None,
        "was": row.was or None,
        "was_order": row.was_order or None,
        "results": selection["results"],
        "recommended": selection["recommended"],
        "error": row.notes if drive.errors else None,
        "duty": selection["duty"],
        "derived": dict(duty.derived),
        "warnings": selection["warnings"],
        "assumptions": list(dict.fromkeys(map(words, sizing.all_assumptions()))),
    }
