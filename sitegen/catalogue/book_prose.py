"""The methods of several series as one text: each paragraph once, with the series that it holds for."""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from markdown import markdown
from markupsafe import Markup

from calc.catalog.model import Series
from sitegen.pages.rendering import MARKER, with_blocks

# Where our rules for every series begin in a method's prose.
_RULES = "<!--rules-->"
_BLOCK = MARKER.strip()


class ProsePassage(NamedTuple):
    only_for: list[Series]  # empty if it holds for all
    html: Markup


class _Paragraph(NamedTuple):
    text: str  # Markdown, or a marker
    block: str = ""  # the HTML for that marker


def as_html(text: str, blocks: Iterable[str]) -> str:
    # A method links from the series' page, which lies a folder deeper than the book.
    linked = re.sub(r"\]\((?:\.\./)?([\w-]+)\.md", r"](\1.html", text)
    return with_blocks(markdown(linked, extensions=["attr_list", "def_list"]), blocks)


def _paragraphs(text: str, blocks: list[str], is_ours: bool) -> list[_Paragraph]:
    """Those of our rules, or those of the maker's method."""
    makers, _, ours = text.partition(_RULES)
    remaining = iter(blocks[makers.count(_BLOCK) :] if is_ours else blocks)
    parts = [part.strip("\n") for part in re.split(r"\n\s*\n", ours if is_ours else makers) if part.strip()]
    return [_Paragraph(part, next(remaining)) if part == _BLOCK else _Paragraph(part) for part in parts]


def merged_method(methods: Mapping[Series, tuple[str, list[str]]], *, is_ours: bool) -> list[ProsePassage]:
    """A paragraph that is new goes before the next one that an earlier series has too, so each series reads in its order."""
    merged: list[_Paragraph] = []
    holds_for: dict[_Paragraph, list[Series]] = {}
    for series, (text, blocks) in methods.items():
        place = len(merged)
        for paragraph in reversed(_paragraphs(text, blocks, is_ours)):
            if paragraph in holds_for:
                place = merged.index(paragraph)
            else:
                merged.insert(place, paragraph)
            holds_for.setdefault(paragraph, []).append(series)
    passages = []
    for holders, run in groupby(merged, holds_for.__getitem__):
        paragraphs = list(run)
        blocks = [each.block for each in paragraphs if each.text == _BLOCK]
        html = as_html("\n\n".join(each.text for each in paragraphs), blocks)
        passages.append(ProsePassage(holders if len(holders) < len(methods) else [], Markup(html)))
    return passages
