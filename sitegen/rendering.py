"""Templates and prose, in one language.

Prose is our own Markdown. A catalogue's text never passes through Markdown, where it could become markup: it is
escaped in an HTML block, for which the prose holds only a marker.
"""

import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from latex2mathml.converter import convert

from calc.catalog.model import Table
from calc.quantities.wording import Wording
from calc.report.templating import with_subscripts
from sitegen.messages import TEXTS
from sitegen.project import SOURCE
from sitegen.tables import size_anchor, view_of

_MARKER = "\n\n<!--block-->\n\n"
_FORMULA = re.compile(r"\$\$(.+?)\$\$", re.DOTALL)
_SYMBOLS = re.compile(r"\$(.+?)\$")


class SiteWording(Wording):
    """Knows the site's own texts as well."""

    def t(self, key: str, /, **values: object) -> str:
        if key not in TEXTS:
            return super().t(key, **values)
        return TEXTS[key][self._column].format_map({name: self(value) for name, value in values.items()})


@cache
def _environment(folder: str) -> Environment:
    made = Environment(
        loader=FileSystemLoader(SOURCE / folder),
        autoescape=folder == "templates",
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters |= {"sub": with_subscripts, "size_anchor": size_anchor}
    return made


@cache
def _typeset(latex: str) -> str:
    upright = re.sub(r"_\{([A-Za-z]\w+)\}", r"_{\\text{\1}}", latex)
    formula = convert(upright, display="block").replace('display="block"', 'display="inline" displaystyle="true"')
    # A decimal comma must not be spaced like punctuation.
    formula = re.sub(r"</mn><mo>&#x0002C;</mo><mn>", ",", formula)
    return f'<div class="cs-formula">{formula}</div>'


class Renderer:
    def __init__(self, language: str, **shared: object) -> None:
        self.words = SiteWording(language)
        self._shared = {"w": self.words, "t": self.words.t, "us": Wording(language, "us"), "table_view": self._view, **shared}

    def _view(self, table: Table) -> object:
        return view_of(table, self.words)

    def html(self, template: str, **values: object) -> str:
        return _environment("templates").get_template(f"{template}.html").render(self._shared | values)

    def prose(self, name: str, **values: object) -> tuple[str, list[str]]:
        """Markdown, and the HTML blocks that belong at its markers. `$$…$$` is LaTeX; `$…$` is a symbol with subscripts."""
        blocks = []

        def insert(template: str, **more: object) -> str:
            blocks.append(self.html(template, **values | more))
            return _MARKER

        template = _environment("prose").get_template(f"{self.words.language}/{name}.md")
        text = _FORMULA.sub(lambda match: _typeset(match[1]), template.render(self._shared | values | {"insert": insert}))
        return _SYMBOLS.sub(lambda match: f"<var>{with_subscripts(match[1])}</var>", text), blocks
