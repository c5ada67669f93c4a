"""The headings that a page prints, each with the anchor that leads to it."""

from html.parser import HTMLParser
from typing import NamedTuple

from markdown import markdown

from sitegen.pages.contents import Page

_HEADINGS = ("h1", "h2", "h3", "h4")
_VOID = ("area", "br", "col", "hr", "img", "input", "link", "meta", "source", "wbr")
_BLOCK = "<!--block-->"


class PageHeading(NamedTuple):
    text: str
    anchor: str
    level: int
    is_of_the_calculator: bool


class _Reader(HTMLParser):
    """A heading without an id takes that of what it stands in, or else of the heading before it."""

    def __init__(self) -> None:
        super().__init__()
        self.headings: list[PageHeading] = []
        self._open: list[tuple[str, str]] = []  # each element's tag and id
        self._text: list[str] | None = None
        self._last = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag not in _VOID:
            self._open.append((tag, dict(attrs).get("id") or ""))
        if tag in _HEADINGS:
            self._text = []

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text.append(data)

    def handle_endtag(self, tag: str) -> None:
        tags = [name for name, _ in self._open]
        if tag not in tags:
            return
        if tag in _HEADINGS and self._text is not None:
            if not {"dialog", "template"}.intersection(tags):
                self._last = next((id for _, id in reversed(self._open) if id), self._last)
                text = " ".join("".join(self._text).split())
                self.headings.append(PageHeading(text, self._last, int(tag[1]), "cs-calculator" in tags))
            self._text = None
        del self._open[len(tags) - 1 - tags[::-1].index(tag) :]


def headings_of(page: Page) -> list[PageHeading]:
    """The prose gets its ids from the same extension as in MkDocs."""
    parts = markdown(page.markdown, extensions=["toc", "attr_list", "fenced_code"]).split(_BLOCK)
    reader = _Reader()
    reader.feed(page.tool + "".join(part + block for part, block in zip(parts, (*page.blocks, ""), strict=False)))
    return [heading for heading in reader.headings if heading.text]
