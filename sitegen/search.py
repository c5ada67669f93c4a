"""The search index: pages, series, sizes and machines by name. The figures in the tables stay out of it."""

import re
from collections.abc import Iterator

from calc.catalog.collection import Catalog
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields
from sitegen.examples import EMPTY
from sitegen.pages import Page
from sitegen.tables import size_anchor

_MARKUP = re.compile(r"<math.*?</math>|<[^>]*>|\]\([^)]*\)")


def _entry(title: str, about: str, url: str, *words: str) -> dict[str, str]:
    return {"title": title, "about": about, "url": url, "words": " ".join(words)}


def _machines(catalog: Catalog, words: Wording) -> Iterator[dict[str, str]]:
    """The form's picker takes its everyday words from these too, by their order."""
    for key, (nouns, qualified) in catalog.vocabulary.search_words().items():
        machine, url = catalog.machines[key], f"select.html#application={key}&{EMPTY}"
        entry = _entry(words(machine.name), words(machine.group), url, *machine.name, *nouns)
        yield entry | {"qualified": " ".join(dict.fromkeys(qualified))}


def search_entries(pages: list[Page], catalog: Catalog, words: Wording) -> Iterator[dict[str, str]]:
    """Of hits that match equally well, the earlier comes first."""
    by_name = {page.name: page for page in pages if page.name != "embed"}
    for series in catalog.series.values():
        page, family = by_name.pop(f"series/{series.id}"), series.family
        yield _entry(
            page.title,
            page.description,
            f"{page.name}.html",
            *series.summary,
            *family.title,
            family.keywords,
            words(series.description),
        )
    for page in by_name.values():
        fields = [words(field.label) for field in offered_fields(catalog).values()] if page.name == "reference" else []
        yield _entry(page.title, page.description, f"{page.name}.html", _MARKUP.sub(" ", page.markdown), *fields)
    for family in catalog.families.values():
        for design in family.on_request:
            yield _entry(
                words(design.name),
                f"{family.maker}, {words.t('site.on_request')}",
                f"catalogues.html#{family.id}",
                *design.purpose,
            )
    if "application" in offered_fields(catalog):
        yield from _machines(catalog, words)
    for series in catalog.series.values():
        for size in series.sizes:
            url, ordered = f"series/{series.id}.html#{size_anchor(size.name)}", series.designation[0].replace("{size}", size.name)
            yield _entry(series.name_of(size), f"{series.family.maker} {series.name}", url, re.sub(r"\{\w+\}", "", ordered))
