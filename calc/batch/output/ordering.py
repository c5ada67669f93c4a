"""What a buyer needs of a list: the sheets of the order and the spares."""

import math
from collections.abc import Iterator

from calc.batch.output.changes import change_of, order_changes
from calc.batch.output.naming import marks_of, names_of
from calc.batch.project.project import Project
from calc.batch.project.sizing import SizedRow
from calc.files.sheet import Sheet, Toned
from calc.methods.spares import Spare
from calc.quantities.wording import Wording


def order_sheet(project: Project) -> Sheet:
    """Below the order stands what is no longer in it, and what is not yet."""
    words, rows, footer = project.words, list[list[object]](), list[list[object]]()
    for line in project.order:
        marks, change = marks_of(line, words), change_of(line, project)
        cells = [line.item, line.maker, line.rows[0].designation, line.quantity, line.text, names_of(line.rows, words)]
        rows.append([*cells, Toned(marks, "ask") if marks else "", Toned(words(change.label), "ask") if change else ""])
    for change in order_changes(project):
        if change.kind == "gone":
            footer.append(["", change.maker, "", "", change.order, change.tags, "", Toned(words(change.label), "bad")])
    if lost := list(project.last.lost_items):
        footer.append(["", "", "", "", Toned(words.t("revised.lost_items", items=lost), "bad")])
    if missing := [row for row in project.rows if not row.order]:
        footer.append(["", "", "", "", Toned(words.t("project.not_ordered"), "bad"), names_of(missing, words)])
    keys = "revised.item project.maker output.designation project.quantity output.order project.tags project.to_settle"
    return Sheet(words.t("output.order_sheet"), list(map(words.t, [*keys.split(), "revised.change"])), rows, footer)


def spares_sheet(project: Project) -> Sheet:
    words, catalog = project.words, project.table.catalog
    by_size: dict[tuple[str, str], list[SizedRow]] = {}
    for line in project.order:
        by_size.setdefault((line.rows[0].series, line.rows[0].size), []).extend(line.rows)
    rows: list[list[object]] = []
    for (series_id, name), same in by_size.items():
        series = catalog.series[series_id]
        size = series.full_name_of(next(size for size in series.sizes if size.name == name))
        rows += [[series.family.maker, size, *cells] for cells in _spares_of_a_size(same, words)]
    keys = ("maker", "size", "part", "couplings", "each", "in_all", "unit", "tags")
    return Sheet(words.t("output.spares_sheet"), [words.t(f"project.{key}") for key in keys], rows, _all_first_fills(project))


def _all_first_fills(project: Project) -> list[list[object]]:
    words, fills = project.words, dict[tuple[str, str], list[tuple[SizedRow, Spare]]]()
    for row in project.rows:
        for spare in row.spares:
            if row.order and spare.is_lubricant:
                fills.setdefault((words(spare.what), spare.unit), []).append((row, spare))
    label, unknown = Toned(words.t("project.all_fills"), "good"), words.t("project.not_printed")
    return [["", label, what, _count(same), "", _total(same) or unknown, unit] for (what, unit), same in fills.items()]


def _spares_of_a_size(rows: list[SizedRow], words: Wording) -> Iterator[list[object]]:
    """Its couplings may differ in their rubber grade, their lubricant, and how much of that their spacers hold."""
    parts: dict[str, list[tuple[SizedRow, Spare]]] = {}
    for row in rows:
        for spare in row.spares:
            parts.setdefault(words(spare.what), []).append((row, spare))
    if not parts:
        yield [words.t("project.no_spares"), sum(row.quantity for row in rows), "", "", "", names_of(rows, words)]
    for what, entries in parts.items():
        spares, tags = [spare for _, spare in entries], names_of([row for row, _ in entries], words)
        if any(spare.amount is None for spare in spares):
            yield [what, _count(entries), words.t("project.not_printed"), "", "", tags]
        else:
            most = _rounded_up(max(spare.amount or 0 for spare in spares))
            yield [what, _count(entries), most, _total(entries), spares[0].unit or words.t("project.pieces"), tags]


def _count(entries: list[tuple[SizedRow, Spare]]) -> int:
    return sum(row.quantity for row, _ in entries)


def _total(entries: list[tuple[SizedRow, Spare]]) -> float:
    return _rounded_up(sum(row.quantity * (spare.amount or 0) for row, spare in entries))


def _rounded_up(amount: float) -> float:
    """To a gram or a millilitre."""
    return math.ceil(amount * 1000 - 1e-6) / 1000
