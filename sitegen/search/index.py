"""The search index: pages, series, sizes, machines and headings. The figures in the tables stay out of it."""

import re
from collections.abc import Iterator

from calc.catalog.collection import Catalog
from calc.catalog.model import PLACEHOLDER, Series
from calc.geometry.designs import is_to_scale
from calc.geometry.measures import Measures
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen.catalogue.tables import size_anchor
from sitegen.pages.contents import Page
from sitegen.pages.headings import headings_of
from sitegen.search.size_names import names_of

Entry = dict[str, object]

_MARKUP = re.compile(r"<math.*?</math>|<[^>]*>|\]\([^)]*\)")


def _entry(title: str, about: str, url: str, *words: str) -> Entry:
    return {"title": title, "about": about, "url": url, "words": " ".join(words)}


def _machines(catalog: Catalog, words: Wording) -> Iterator[Entry]:
    """The form's picker takes its everyday words from these too, by their order."""
    for key, (nouns, qualified) in catalog.vocabulary.search_words().items():
        machine, url = catalog.machines[key], f"select.html#application={key}"
        entry = _entry(words(machine.name), words(machine.group), url, *machine.name, *nouns)
        yield entry | {"qualified": " ".join(dict.fromkeys(qualified))}


def _everyday_words(series: Series, catalog: Catalog) -> Iterator[str]:
    """What people call its build and its files, in all the site's languages."""
    topics = [series.arrangement, str(series.options.get("brake_type", ""))]
    if any(is_to_scale(Measures(series, size)) for size in series.sizes):
        topics.append("cad")
    for language in catalog.languages.values():
        yield from (language.messages.get(f"search_words.{topic}", "") for topic in topics)


def _topics(page: Page, catalog: Catalog) -> list[str]:
    """The words for which it is the first answer, in all the site's languages."""
    lists = (language.messages.get(f"search_words.page_{page.name}", "") for language in catalog.languages.values())
    return [topic for topics in lists for topic in topics.split(",") if topic]


def _series(series: Series, page: Page, catalog: Catalog, words: Wording) -> Entry:
    family = series.family
    texts = (*series.summary, *family.title, family.keywords, words(series.description), *_everyday_words(series, catalog))
    return _entry(page.title, page.description, f"{page.name}.html", f"{series.name} {page.description}", *texts)


def _sizes(series: Series) -> Iterator[Entry]:
    for size in series.sizes:
        names, url = names_of(series, size), f"series/{series.id}.html#{size_anchor(size.name)}"
        is_shared = series.full_name_of(size) != series.name_of(size)
        stem = PLACEHOLDER.sub("", series.designation[0].replace("{size}", size.name))
        entry = _entry(stem if is_shared else series.name_of(size), f"{series.family.maker} {series.name}", url, stem)
        yield entry | {"names": names}


def _headings(pages: list[Page]) -> Iterator[Entry]:
    """One that every calculator has is listed once, and not for each series."""
    listed: set[tuple[str, str]] = set()
    for page in pages:
        for heading in headings_of(page):
            where = "" if heading.is_of_the_calculator else page.name
            is_the_pages_own = heading.level == 1 and (page.name.startswith("series/") or heading.text == page.title)
            if not is_the_pages_own and (heading.text, where) not in listed:
                listed.add((heading.text, where))
                url = f"{page.name}.html#{heading.anchor}".removesuffix("#")
                yield _entry(heading.text, page.title, url) | {"isPart": True}


def search_entries(pages: list[Page], catalog: Catalog, words: Wording) -> Iterator[Entry]:
    """Of hits that match equally well, the earlier comes first."""
    shown = [page for page in pages if page.name != "embed"]
    by_name = {page.name: page for page in shown}
    for series in catalog.series.values():
        yield _series(series, by_name.pop(f"series/{series.id}"), catalog, words)
    for page in by_name.values():
        fields = [words(field.label) for field in offered_fields(catalog).values()] if page.name == "reference" else []
        entry = _entry(page.title, page.description, f"{page.name}.html", _MARKUP.sub(" ", page.markdown), *fields)
        yield entry | {"topics": _topics(page, catalog)}
    for family in catalog.families.values():
        for design in family.on_request:
            about = f"{family.maker}, {words.t('site.on_request')}"
            yield _entry(words(design.name), about, f"catalogues.html#{family.id}", *design.purpose)
    if "application" in offered_fields(catalog):
        yield from _machines(catalog, words)
    for series in catalog.series.values():
        yield from _sizes(series)
    yield from _headings(shown)
