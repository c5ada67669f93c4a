"""Which pages there are, and what goes on each."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl

from calc.batch.project import MAX_REPORTED
from calc.browser.worker import Site
from calc.catalog.collection import Catalog
from calc.catalog.drives import Machine
from calc.catalog.model import Family, Series
from calc.duty.excitation import MAX_ORDERS
from calc.duty.names import machine_label
from calc.files import grid
from calc.language.language import Language
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen import examples, form
from sitegen.archive import ARCHIVE
from sitegen.licences import components
from sitegen.overview import Overview, builds_of
from sitegen.pictures import Picture, ranges
from sitegen.rendering import Renderer
from sitegen.tables import errata_by_evidence, own_tables

_PROSE_PAGES = ("catalogues", "machines", "reference", "vibration", "errata", "offline", "embedding", "licences")


class Page(NamedTuple):
    name: str  # its address without the ending, below the language's folder
    title: str
    description: str
    disclaimer: str
    tool: str = ""  # HTML above the prose, outside its styles
    markdown: str = ""
    blocks: tuple[str, ...] = ()
    needs_python: bool = False


class Pages:
    def __init__(self, site: Site, language: Language, translations: Sequence[Path]) -> None:
        catalog = self._catalog = site.catalog
        self._publisher = site.publisher
        self._render = Renderer(
            language,
            translations,
            languages=[(code, catalog.languages[code].name) for code in site.codes],
            machine_groups=_machine_groups(catalog, Wording(language)),
            catalog=catalog,
            about=self._about,
            fields=offered_fields(catalog),
            examples=examples.finder_examples(catalog),
            empty_duty=examples.EMPTY,
            open_groups=form.OPEN_GROUPS,
            machine_label=machine_label,
            errata_by_evidence=errata_by_evidence,
            picture_of=cache(lambda series: Picture(series, Wording(language))),
            ranges=lambda series: ranges(series, catalog),
            overview=Overview(catalog, Wording(language)),
            builds_of=builds_of,
            own_tables=own_tables,
            opening=dict(parse_qsl(examples.opening(catalog))),
            pump=examples.PUMP,
            components=components(),
            limits=grid,
            max_orders=MAX_ORDERS,
            archive=ARCHIVE,
            template_name=template_name(Wording(language)),
        )
        self.words = self._render.words

    def __iter__(self) -> Iterator[Page]:
        yield self._page("index", tool=self._render.html("home"))
        fragment = examples.opening(self._catalog)
        opening = examples.calculation(fragment, self._catalog, self.words.language.code).answer()
        for name, template in (("select", "finder"), ("embed", "bare")):
            yield self._page(name, tool=self._calculator(template, fragment, opening))._replace(needs_python=True)
        drive_list = self._render.html(
            "drive_list", controls=form.controls(self._catalog, self.words), most_reported=MAX_REPORTED
        )
        yield self._page("batch", drive_list, has_prose=True)._replace(needs_python=True)
        for name in _PROSE_PAGES:
            if name != "machines" or "application" in offered_fields(self._catalog):
                yield self._page(name, has_prose=True)
        yield from map(self._series_page, self._catalog.series.values())

    def _disclaimer(self, families: list[Family]) -> str:
        books = "; ".join(self.words(family.book) for family in families)
        return self.words(self._publisher.disclaimer(books))

    def _about(self, page: str) -> str:
        has_one_maker = len({family.maker for family in self._catalog.families.values()}) == 1
        return self.words.t(f"about.{page}_of_one" if has_one_maker and page in ("index", "select") else f"about.{page}")

    def _page(self, name: str, tool: str = "", *, has_prose: bool = False) -> Page:
        markdown, blocks = self._render.prose(name) if has_prose else ("", [])
        title, about = self.words.t(f"page.{name}"), self._about(name)
        return Page(name, title, about, self._disclaimer(list(self._catalog.families.values())), tool, markdown, tuple(blocks))

    def _calculator(self, template: str, fragment: str, answer: Mapping[str, object], series: Series | None = None) -> str:
        controls = form.controls(self._catalog, self.words, answer)
        return self._render.html(template, series=series, fragment=fragment, answer=answer, controls=controls)

    def _series_page(self, series: Series) -> Page:
        family, fragment = series.family, examples.series_example(series, self._catalog)
        answer = examples.calculation(fragment, self._catalog, self.words.language.code, series.id).answer()
        markdown, blocks = self._render.prose(
            f"methods/{family.method}",
            series=series,
            factors=family.factors,
            options=series.options,
            selected=answer["size"],
        )
        title = series.name if series.name.startswith(family.maker) else f"{family.maker} {series.name}"
        tool = self._calculator("series", fragment, answer, series)
        return Page(
            f"series/{series.id}",
            title,
            self.words(series.summary),
            self._disclaimer([family]),
            tool,
            markdown,
            tuple(blocks),
            True,
        )


def _machine_groups(catalog: Catalog, words: Wording) -> list[tuple[str, list[Machine]]]:
    groups: dict[str, list[Machine]] = {}
    for machine in catalog.machines.values():
        groups.setdefault(words(machine.group), []).append(machine)
    return sorted(groups.items(), key=lambda group: group[0].lower())


def template_name(words: Wording) -> str:
    """Of the empty drive list, without its ending. Whatever a translation says, it stays one file's name."""
    return re.sub(r"[^\w-]+", "-", words.t("list.template_file"))
