"""The whole catalogue as one page to print: how to select, the series, each family's method once, and the errata."""

from dataclasses import dataclass, field

from markupsafe import Markup

from calc.catalog.collection import Catalog
from calc.catalog.model import Family, Series, Table
from sitegen.catalogue.book_prose import ProsePassage, as_html, merged_method
from sitegen.catalogue.tables import errata_by_evidence, own_tables
from sitegen.pages.rendering import Renderer

_FIRST_OF_THE_SERIES = 2  # the first chapter says how to select


@dataclass
class Chapter:
    """Series that share their size table share a chapter. One without series holds only its family's method."""

    number: int
    family: Family
    series: list[Series] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    method: list[ProsePassage] = field(default_factory=list)


def _home_of(table: Table, chapters: list[Chapter]) -> Chapter:
    """The chapter whose size table it is, else the only one that needs it, else the family's last."""
    needing = [chapter for chapter in chapters if any(table in own_tables(series) for series in chapter.series)]
    for chapter in needing:
        if table is chapter.series[0].tables[0]:
            return chapter
    return needing[0] if len(needing) == 1 else chapters[-1]


def _chapters_of(family: Family, first_number: int) -> list[Chapter]:
    by_size_table: dict[Table, list[Series]] = {}
    for series in family.series:
        by_size_table.setdefault(series.tables[0], []).append(series)
    chapters = [Chapter(number, family, series) for number, series in enumerate(by_size_table.values(), first_number)]
    if len(chapters) > 1:
        chapters.append(Chapter(first_number + len(chapters), family))
    for table in dict.fromkeys(table for series in family.series for table in own_tables(series)):
        _home_of(table, chapters).tables.append(table)
    for chapter in chapters:
        if chapter.series:
            order = [table for series in chapter.series for table in own_tables(series)]
            chapter.tables.sort(key=order.index)
    return chapters


def book_html(catalog: Catalog, render: Renderer) -> str:
    chapters: list[Chapter] = []
    methods = {series: render.method(series, selected="", medium="book") for series in catalog.series.values()}
    for family in catalog.families.values():
        if family.series:
            chapters += _chapters_of(family, _FIRST_OF_THE_SERIES + len(chapters))
            chapters[-1].method = merged_method({series: methods[series] for series in family.series}, is_ours=False)
    has_errata = any(map(errata_by_evidence, catalog.families.values()))
    return render.html(
        "book",
        medium="book",
        how_to_select=Markup(as_html(*render.prose("book", medium="book"))),
        our_rules=merged_method(methods, is_ours=True),
        chapters=chapters,
        chapter_of={table: chapter for chapter in chapters for table in chapter.tables},
        errata=Markup(as_html(*render.prose("errata", medium="book"))),
        appendix=_FIRST_OF_THE_SERIES + len(chapters) if has_errata else None,
    )
