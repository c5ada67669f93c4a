"""What goes on each page."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import parse_qsl, quote

from calc.batch.project.project import MAX_REPORTED
from calc.browser.worker import Site
from calc.catalog.collection import Catalog
from calc.catalog.drives import Machine
from calc.catalog.model import Family, Series
from calc.duty.excitation import MAX_ORDERS
from calc.duty.reading.names import machine_label
from calc.files import grid
from calc.installed import fields as installed_fields
from calc.installed import pictures
from calc.language.language import Language
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen.catalogue.book import book_html
from sitegen.catalogue.overview import Overview, builds_of
from sitegen.catalogue.pictures import Picture, ranges
from sitegen.catalogue.tables import all_tables, errata_by_evidence, own_tables
from sitegen.pages import examples, form
from sitegen.pages.page_list import OUR_PAGES, Listed
from sitegen.pages.rendering import MARKER, Renderer
from sitegen.pages.where_to_measure import LETTERS, designs_of
from sitegen.pages.worked_drives import worked_drives
from sitegen.publisher.identity import logo_name
from sitegen.publisher.own_files import NO_FILES, PAGE_ENDING, OwnFiles, address_of, is_download
from sitegen.publisher.own_pages import read_own_pages
from sitegen.shipping.archive import ARCHIVE
from sitegen.shipping.licences import components

# More of the publisher's pages would crowd the main menu, which then leads to a list of them.
_MOST_IN_THE_MENU = 3
_MOST_BOOKS_NAMED = 3


class Page(NamedTuple):
    name: str  # its address without the ending, below the language's folder
    title: str
    description: str
    disclaimer: str
    tool: str = ""  # HTML above the prose, outside its styles
    markdown: str = ""
    blocks: tuple[str, ...] = ()
    needs_python: bool = False
    menu: str = ""
    is_found: bool = True
    is_own: bool = False  # the publisher's: its one block is all of it, with its heading


class Document(NamedTuple):
    """A page or a file of the publisher's."""

    title: str
    address: str
    about: str
    is_page: bool


class Pages:
    def __init__(self, site: Site, language: Language, translations: Sequence[Path], own: OwnFiles = NO_FILES) -> None:
        catalog = self._catalog = site.catalog
        self._publisher, self._own, self._files = site.publisher, own, own.by_language.get(language.code, {})
        self.render = Renderer(
            language,
            translations,
            is_maker=not site.publisher.independent,
            languages=[(code, catalog.languages[code].name) for code in site.codes],
            machine_groups=_machine_groups(catalog, Wording(language)),
            catalog=catalog,
            publisher=site.publisher,
            build=site.build,
            logo=logo_name(site.publisher),
            about=self._about,
            disclaimer=self._disclaimer,
            documents_of=self._documents_of,
            fields=offered_fields(catalog),
            examples=examples.finder_examples(catalog),
            series_example=lambda series: examples.series_example(series, catalog),
            makers_example=lambda series: examples.makers_example(series, catalog),
            form=form,
            worked_drives=lambda: worked_drives(catalog, language.code),
            machine_label=machine_label,
            errata_by_evidence=errata_by_evidence,
            picture_of=cache(lambda series: Picture(series, Wording(language))),
            ranges=lambda series: ranges(series, catalog),
            overview=Overview(catalog, Wording(language)),
            builds_of=builds_of,
            own_tables=own_tables,
            all_tables=all_tables,
            opening=dict(parse_qsl(examples.opening(catalog))),
            pump=examples.PUMP,
            components=components(),
            limits=grid,
            max_orders=MAX_ORDERS,
            archive=ARCHIVE,
            template_name=template_name(Wording(language)),
            medium="page",
        )
        self.words = self.render.words
        names = [*(page.name for page in OUR_PAGES if self._has(page.name)), *(f"series/{each}" for each in catalog.series)]
        self._own_pages = read_own_pages(self._files, [f"{name}.html" for name in names], site.codes)

    def _has(self, name: str) -> bool:
        match name:
            case "machines":
                return "application" in offered_fields(self._catalog)
            case "errata":
                return any(map(errata_by_evidence, self._catalog.families.values()))
            case "documents":
                return sum(file.endswith(PAGE_ENDING) for file in self._files) > _MOST_IN_THE_MENU
        return True

    def __iter__(self) -> Iterator[Page]:
        for listed in OUR_PAGES:
            if self._has(listed.name):
                yield self._page(listed)
            if listed.name == "documents":
                yield from self._publishers_pages("" if self._has(listed.name) else listed.menu)
        yield from map(self._series_page, self._catalog.series.values())

    def _disclaimer(self, families: Sequence[Family] = ()) -> str:
        """Without families, it names only the makers where the books are many. The page "Catalogues" has them all."""
        everyone = list(self._catalog.families.values())
        books = "; ".join(self.words(family.book) for family in families or everyone)
        if not families and len(everyone) > _MOST_BOOKS_NAMED:
            books = self.words.t("site.catalogues_of", makers=list(dict.fromkeys(family.maker for family in everyone)))
        return self.words(self._publisher.disclaimer(books))

    def _about(self, page: str) -> str:
        if page == "index" and self._publisher.intro:
            return self.words(self._publisher.intro)
        has_one_maker = len({family.maker for family in self._catalog.families.values()}) == 1
        return self.words.t(f"about.{page}_of_one" if has_one_maker and page in ("index", "select") else f"about.{page}")

    def _page(self, listed: Listed) -> Page:
        name = listed.name
        markdown, blocks = self.render.prose(name) if listed.has_prose else ("", [])
        title = self.words(self._publisher.headline) if name == "index" else ""
        return Page(
            name,
            title or self.words.t(f"page.{name}"),
            self._about(name),
            self._disclaimer(),
            self._tool(name),
            markdown,
            tuple(blocks),
            needs_python=name in ("select", "embed", "batch", "identify", "align"),
            menu=listed.menu,
            is_found=listed.is_found,
        )

    def _tool(self, name: str) -> str:
        match name:
            case "index":
                return self.render.html("home")
            case "select" | "embed":
                return self._calculator("finder" if name == "select" else "bare", *self._opening)
            case "batch":
                return self.render.html(
                    "drive_list", controls=form.controls(self._catalog, self.words), most_reported=MAX_REPORTED
                )
            case "identify":
                designs = designs_of(self._catalog, self.words)
                return self.render.html("identify", own=installed_fields.IDENTIFY_FIELDS, designs=designs, letters=LETTERS)
            case "align":
                return self.render.html("align", fields=installed_fields, pictures=pictures)
            case "documents":
                listed = [each for name, each in self._documents.items() if each.is_page or is_download(name)]
                return self.render.html("documents", documents=listed)
            case "print":
                return book_html(self._catalog, self.render)
            case "datasheet":
                return self.render.html("datasheet")
        return ""

    @cached_property
    def _opening(self) -> tuple[str, Mapping[str, object]]:
        fragment = examples.opening(self._catalog)
        return fragment, examples.calculation(fragment, self._catalog, self.words.language.code).answer()

    def _calculator(self, template: str, fragment: str, answer: Mapping[str, object], series: Series | None = None) -> str:
        controls = form.controls(self._catalog, self.words, answer)
        return self.render.html(template, series=series, fragment=fragment, answer=answer, controls=controls)

    def _series_page(self, series: Series) -> Page:
        family, fragment = series.family, examples.series_opening(series, self._catalog)
        answer = examples.calculation(fragment, self._catalog, self.words.language.code, series.id).answer()
        markdown, blocks = self.render.method(series, selected=answer["size"])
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

    def _publishers_pages(self, menu: str) -> Iterator[Page]:
        for own in self._own_pages:
            yield Page(own.name, own.title, own.description, self._disclaimer(), "", MARKER, (own.html,), menu=menu, is_own=True)

    @cached_property
    def _documents(self) -> dict[str, Document]:
        """By their files' names."""
        pages = {f"{page.name}{PAGE_ENDING}": page for page in self._own_pages}
        found = {}
        for name, path in self._files.items():
            page, file = pages.get(name), PurePosixPath(name)
            size = f"{self.words.number(max(path.stat().st_size / 1e6, 0.1), 2)}\xa0MB"
            title, about = (page.title, page.description) if page else (file.name, size)
            found[name] = Document(title, quote(address_of(name)), about, page is not None)
        return found

    def _documents_of(self, series: Series) -> list[Document]:
        return [self._documents[name] for name in self._own.of_series.get(series.id, [])]


def _machine_groups(catalog: Catalog, words: Wording) -> list[tuple[str, list[Machine]]]:
    groups: dict[str, list[Machine]] = {}
    for machine in catalog.machines.values():
        groups.setdefault(words(machine.group), []).append(machine)
    return sorted(groups.items(), key=lambda group: group[0].lower())


def template_name(words: Wording) -> str:
    """Of the empty drive list, without its ending. Whatever a translation says, it stays one file's name."""
    return re.sub(r"[^\w-]+", "-", words.t("list.template_file"))
