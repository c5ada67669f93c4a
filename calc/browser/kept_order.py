"""A download's order, as the page keeps it with its list."""

from collections.abc import Mapping
from typing import Any

from calc.batch.output.naming import names_of
from calc.batch.project.project import Project
from calc.batch.table.earlier import Earlier
from calc.batch.table.last_order import LastOrder, Ordered


def as_stored(project: Project) -> dict[str, object]:
    rows = {row.key: Earlier(row.designation, factor=project.factor, order=" ".join(row.order.split())) for row in project.rows}
    lines = {" ".join(line.text.split()): Ordered(line.quantity, names_of(line.rows, project.words)) for line in project.order}
    return {"rows": rows, "lines": lines, "language": project.words.language.code}


def from_stored(stored: Mapping[str, Any]) -> LastOrder:
    if "rows" not in stored:  # the first release that kept a list had only the rows' designations
        return LastOrder({key: Earlier(*entry) for key, entry in stored.items()})
    rows = {key: Earlier(*entry) for key, entry in stored["rows"].items()}
    return LastOrder(rows, {order: Ordered(*entry) for order, entry in stored["lines"].items()}, stored["language"])
