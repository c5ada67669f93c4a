"""What a buyer needs of a list: each order line once, and the spares."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calc.batch.project.project import Project
from calc.batch.project.sizing import SizedRow, name_of
from calc.files.sheet import Sheet, Toned
from calc.methods.spares import Spare
from calc.quantities.wording import Wording

_MOST_NAMES = 500  # a cell holds 32,767 characters


class OrderLine(NamedTuple):
    maker: str
    text: str
    rows: list[SizedRow]

    def marks(self, words: Wording) -> str:
        """What must be settled before it is ordered."""
        assumed = [row for row in self.rows if row.has_assumed_shaft]
        asking = [row for row in self.rows if row.verdict != "ok"]
        marks = (("project.mark_shaft", assumed), ("project.mark_question", asking))
        return " ".join(words.t(key, tags=names_of(rows, words)) for key, rows in marks if rows)


def names_of(rows: list[SizedRow], words: Wording) -> str:
    names = ", ".join(name_of(row, words) for row in rows[:_MOST_NAMES])
    return f"{names}, …" if len(rows) > _MOST_NAMES else names


def _ordered(project: Project) -> list[SizedRow]:
    """The rows that have an order line, by maker, series and size."""
    all_series = project.table.catalog.series.values()
    sizes = (
        (series, size) for series in sorted(all_series, key=lambda each: each.family.maker.casefold()) for size in series.sizes
    )
    places = {(series.id, size.name): place for place, (series, size) in enumerate(sizes)}
    return sorted((row for row in project.rows if row.order), key=lambda row: places[row.series, row.size])


def order_lines(project: Project) -> list[OrderLine]:
    lines: dict[str, OrderLine] = {}
    for row in _ordered(project):
        lines.setdefault(row.order, OrderLine(project.family_of(row).maker, row.order, [])).rows.append(row)
    return list(lines.values())


def order_sheet(project: Project) -> Sheet:
    words = project.words
    rows: list[list[object]] = []
    for line in order_lines(project):
        marks = line.marks(words)
        cells = [line.maker, line.rows[0].designation, len(line.rows), line.text, names_of(line.rows, words)]
        rows.append([*cells, Toned(marks, "ask" if marks else "plain")])
    missing = [row for row in project.rows if not row.order]
    footer: list[list[object]] = [["", "", "", Toned(words.t("project.not_ordered"), "bad"), names_of(missing, words)]]
    keys = ("project.maker", "output.designation", "project.quantity", "output.order", "project.tags", "project.to_settle")
    return Sheet(words.t("output.order_sheet"), list(map(words.t, keys)), rows, footer if missing else ())


def spares_sheet(project: Project) -> Sheet:
    words, catalog = project.words, project.table.catalog
    by_size: dict[tuple[str, str], list[SizedRow]] = {}
    for row in _ordered(project):
        by_size.setdefault((row.series, row.size), []).append(row)
    rows: list[list[object]] = []
    for (series_id, name), same in by_size.items():
        series = catalog.series[series_id]
        size = series.full_name_of(next(size for size in series.sizes if size.name == name))
        rows += [[series.family.maker, size, *cells] for cells in _spares_of_a_size(same, words)]
    keys = ("maker", "size", "part", "couplings", "each", "in_all", "unit", "tags")
    return Sheet(words.t("output.spares_sheet"), [words.t(f"project.{key}") for key in keys], rows, _all_first_fills(project))


def _all_first_fills(project: Project) -> list[list[object]]:
    words, fills = project.words, dict[tuple[str, str], list[Spare]]()
    for spare in (spare for row in project.rows if row.order for spare in row.spares if spare.is_lubricant):
        fills.setdefault((words(spare.what), spare.unit), []).append(spare)
    label, unknown = Toned(words.t("project.all_fills"), "good"), words.t("project.not_printed")
    return [["", label, what, len(same), "", _total(same) or unknown, unit] for (what, unit), same in fills.items()]


def _spares_of_a_size(rows: list[SizedRow], words: Wording) -> Iterator[list[object]]:
    """Its couplings may differ in their rubber grade, their lubricant, and how much of that their spacers hold."""
    parts: dict[str, list[tuple[SizedRow, Spare]]] = {}
    for row in rows:
        for spare in row.spares:
            parts.setdefault(words(spare.what), []).append((row, spare))
    if not parts:
        yield [words.t("project.no_spares"), len(rows), "", "", "", names_of(rows, words)]
    for what, entries in parts.items():
        spares, tags = [spare for _, spare in entries], names_of([row for row, _ in entries], words)
        if any(spare.amount is None for spare in spares):
            yield [what, len(spares), words.t("project.not_printed"), "", "", tags]
        else:
            most = max(_total([spare]) for spare in spares)
            yield [what, len(spares), most, _total(spares), spares[0].unit or words.t("project.pieces"), tags]


def _total(spares: list[Spare]) -> float:
    """Rounded up to a gram or a millilitre."""
    return math.ceil(sum(spare.amount or 0 for spare in spares) * 1000 - 1e-6) / 1000
