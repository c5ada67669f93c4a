"""Templates and prose, in one language.

Prose is our own Markdown. A catalogue's text never passes through Markdown, where it could become markup: it is
escaped in an HTML block, for which the prose holds only a marker.
"""

import re
import sys
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateError
from latex2mathml.converter import convert

from calc.catalog.model import Series, Table
from calc.catalog.settings import read_text
from calc.catalog.voice_phrases import VoicePhrases
from calc.language.built_in import built_in_languages
from calc.language.language import ENGLISH, Language
from calc.quantities.wording import Wording
from calc.report.templating import with_subscripts
from sitegen.catalogue.paper import css_string, on_paper
from sitegen.catalogue.tables import size_anchor, view_of
from sitegen.project import SOURCE, BuildError

MARKER = "\n\n<!--block-->\n\n"
_FORMULA = re.compile(r"\$\$(.+?)\$\$", re.DOTALL)
_SYMBOLS = re.compile(r"\$(.+?)\$")


def _first_text(folders: list[Path], voice: Callable[[str], str], name: str) -> str | None:
    return next((voice(read_text(folder / name)) for folder in folders if (folder / name).is_file()), None)


def _environment(folders: list[Path], voice: Callable[[str], str] = str, *, is_html: bool) -> Environment:
    environment = Environment(
        loader=FunctionLoader(partial(_first_text, folders, voice)),
        autoescape=is_html,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"sub": with_subscripts, "size_anchor": size_anchor, "on_paper": on_paper, "css_string": css_string}
    return environment


def _typeset(latex: str) -> str:
    upright = re.sub(r"_\{([A-Za-z]\w+)\}", r"_{\\text{\1}}", latex)
    formula = convert(upright, display="block").replace('display="block"', 'display="inline" displaystyle="true"')
    # A decimal comma must not be spaced like punctuation.
    formula = re.sub(r"</mn><mo>&#x0002C;</mo><mn>", ",", formula)
    return f'<div class="cs-formula">{formula}</div>'


def with_blocks(html: str, blocks: Iterable[str]) -> str:
    """The finished HTML goes in last, so that neither Markdown nor the theme can touch it."""
    return "".join(part + block for part, block in zip(html.split(MARKER.strip()), (*blocks, ""), strict=True))


class Renderer:
    def __init__(
        self, language: Language, translations: Iterable[Path] = (), *, is_maker: bool = False, **shared: object
    ) -> None:
        self.words = Wording(language)
        self._is_maker = is_maker
        prose = [*(folder / language.code for folder in (*translations, SOURCE / "prose")), SOURCE / "prose" / ENGLISH]
        self._prose = _environment(prose, VoicePhrases(language.messages).replaced_in if is_maker else str, is_html=False)
        self._english = None if language.code in built_in_languages() else _environment(prose[-1:], is_html=False)
        self._outdated: set[str] = set()
        self._templates = _environment([SOURCE / "templates"], is_html=True)
        self.shared: dict[str, Any] = {
            "w": self.words,
            "t": self.words.t,
            "us": Wording(language, "us"),
            "table_view": self._view,
            **shared,
        }

    def _view(self, table: Table) -> object:
        return view_of(table, self.words)

    def html(self, template: str, **values: object) -> str:
        return self._templates.get_template(f"{template}.html").render(self.shared | values)

    def method(self, series: Series, **values: object) -> tuple[str, list[str]]:
        """A series' tables and method, as `prose` gives them."""
        family = series.family
        return self.prose(f"methods/{family.method}", series=series, factors=family.factors, options=series.options, **values)

    def prose(self, name: str, **values: object) -> tuple[str, list[str]]:
        """Markdown, and the HTML blocks that belong at its markers. `$$…$$` is LaTeX; `$…$` is a symbol with subscripts."""
        try:
            return self._prose_from(self._prose, name, values)
        except (TemplateError, LookupError, TypeError) as error:
            # A stored translation may have tags that this release no longer knows.
            cause = f"{self.words.language}/{name}.md: {error}"
            if self._english is None:
                raise BuildError(cause) from error
            if name not in self._outdated:
                self._outdated.add(name)
                print(f"warning: {cause}. The page is shown in English.", file=sys.stderr)
            return self._prose_from(self._english, name, values)

    def _voice(self, independent: str, as_maker: str) -> str:
        return as_maker if self._is_maker else independent

    def _prose_from(self, environment: Environment, name: str, values: dict[str, object]) -> tuple[str, list[str]]:
        blocks = []

        def insert(template: str, **more: object) -> str:
            blocks.append(self.html(template, **values | more))
            return MARKER

        text = environment.get_template(f"{name}.md").render(self.shared | values | {"insert": insert, "voice": self._voice})
        text = _FORMULA.sub(lambda match: _typeset(match[1]), text)
        return _SYMBOLS.sub(lambda match: f"<var>{with_subscripts(match[1])}</var>", text), blocks
