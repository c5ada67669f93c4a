"""How a list's order differs from the last one, and the list's summary."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.batch.output.naming import count_verdicts, names_of
from calc.batch.project.order import OrderLine
from calc.batch.project.project import Project
from calc.language.text import Text, say


class OrderChange(NamedTuple):
    order: str
    maker: str
    before: int
    quantity: int
    tags: str

    @property
    def kind(self) -> str:
        if not self.before:
            return "new"
        return "quantity" if self.quantity else "gone"

    @property
    def label(self) -> Text:
        return say(f"revised.label_{self.kind}", before=self.before)

    @property
    def sentence(self) -> Text:
        return say(f"revised.{self.kind}", before=self.before, quantity=self.quantity, order=self.order, tags=self.tags or "–")


def change_of(line: OrderLine, project: Project) -> OrderChange | None:
    if project.last.lines is None:
        return None
    ordered = project.last.lines.get(line.rows[0].order_to_compare)
    before = ordered.quantity if ordered else 0
    if before == line.quantity:
        return None
    return OrderChange(line.text, line.maker, before, line.quantity, names_of(line.rows, project.words))


def order_changes(project: Project) -> list[OrderChange]:
    """The lines that are new or have another quantity, and then those that are gone."""
    changes = [change for line in project.order if (change := change_of(line, project))]
    present = {row.order_to_compare for row in project.rows}
    makers = sorted({family.maker for family in project.table.catalog.families.values()}, key=len, reverse=True)
    for order, ordered in (project.last.lines or {}).items():
        if order not in present:
            maker = next((maker for maker in makers if order.startswith(f"{maker} ")), "")
            tags = ordered.tags or names_of([row for row in project.rows if row.was_order == order], project.words)
            changes.append(OrderChange(order, maker, ordered.quantity, 0, tags))
    return changes


def about_changes(project: Project) -> Iterator[Text]:
    yield from (change.sentence for change in order_changes(project))
    if project.last.lost_items:
        yield say("revised.lost_items", items=list(project.last.lost_items))


def summary(project: Project) -> str:
    rows, words = project.rows, project.words
    counts = [say("batch.count", verdict=say(f"verdict.{name}"), count=count) for name, count in count_verdicts(rows).items()]
    sentences = [say("batch.summary", rows=len(rows), counts=counts)]
    if changed := sum(row.has_changed for row in rows):
        sentences.append(say("project.changed", count=changed))
    kinds = [change.kind for change in order_changes(project)]
    gone = kinds.count("gone") + len(project.last.lost_items)
    if kinds or gone:
        sentences.append(say("revised.summary", new=kinds.count("new"), quantity=kinds.count("quantity"), gone=gone))
    return " ".join(map(words, sentences))
