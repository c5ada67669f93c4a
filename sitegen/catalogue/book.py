"""The whole catalogue as one page to print: a cover, the contents, and a chapter for each series."""

import re
from typing import NamedTuple

from markdown import markdown
from markupsafe import Markup

from calc.catalog.collection import Catalog
from calc.catalog.model import Series
from sitegen.pages.rendering import Renderer, with_blocks

# Where our rules for every series begin in a method's prose.
_RULES = "<!--rules-->"
_ANCHOR = re.compile(r"""(<[^<>]* (?:id="|href="#))""")


class Chapter(NamedTuple):
    number: int
    series: Series
    body: Markup
    rules_in: "Chapter | None"  # the earlier one that has the same rules of ours


def _body(series: Series, render: Renderer) -> str:
    text, blocks = render.method(series, selected="", medium="book")
    # The prose links from the series' page, which lies a folder deeper than the book.
    html = markdown(re.sub(r"\]\(\.\./([\w-]+)\.md", r"](\1.html", text), extensions=["attr_list", "def_list"])
    return with_blocks(html, blocks)


def book_html(catalog: Catalog, render: Renderer) -> str:
    chapters: list[Chapter] = []
    first_with: dict[str, Chapter] = {}
    for number, series in enumerate(catalog.series.values(), 1):
        own, _, rules = _body(series, render).partition(_RULES)
        earlier = first_with.get(rules) if rules else None
        body = own if earlier else f'{own}<div class="cs-rules" id="rules">{rules}</div>'
        # Series share tables, and with them the ids of their footnotes.
        chapters.append(Chapter(number, series, Markup(_ANCHOR.sub(rf"\g<1>{series.id}-", body)), earlier))
        first_with.setdefault(rules, chapters[-1])
    return render.html("book", chapters=chapters, medium="book")
