"""The style sheets: the site's, and those of a table or a drawing that stands elsewhere."""

import re

from calc.report.publisher.settings import Publisher
from calc.report.templating import TEMPLATES
from sitegen.project import SOURCE, files_in

_REPORT, _DRAWING = TEMPLATES / "report.css", TEMPLATES / "drawing.css"


def _compact(sheet: str) -> str:
    """Without comments and layout, which every first visit would wait for. Strings stay as they are."""
    needless = re.compile(r"""("[^"\n]*")|(?:\s|/\*.*?\*/)*([{};,])(?:\s|/\*.*?\*/)*|(:) |/\*.*?\*/\s*""", re.DOTALL)
    return needless.sub(lambda match: match[1] or match[2] or match[3] or "", sheet)


def site_styles(publisher: Publisher) -> str:
    colours = f":root {{ --cs-brand: {publisher.colour}; --cs-brand-on-dark: {publisher.dark_colour}; }}\n"
    return _compact(colours + "".join(sheet.read_text("utf-8") for sheet in (_REPORT, _DRAWING, *files_in(SOURCE / "css"))))


def installed_styles() -> str:
    return _compact((SOURCE / "installed.css").read_text("utf-8"))


def _declarations(sheet: str, selector: str) -> str:
    return sheet.partition(f"{selector} {{")[2].partition("}")[0]


def _palettes(publisher: Publisher) -> tuple[str, str]:
    """The site's light and dark colours."""
    light = _declarations(_REPORT.read_text("utf-8"), ":root, :host")
    dark = _declarations((SOURCE / "css/1-base.css").read_text("utf-8"), ':root[data-theme="dark"]')
    return f"{light} --cs-accent: {publisher.colour};", f"--cs-brand-on-dark: {publisher.dark_colour}; {dark}"


def element_styles(publisher: Publisher) -> str:
    light, dark = _palettes(publisher)
    colours = f'.cs-part {{ {light} }} @media screen {{ .cs-part[data-theme="dark"] {{ {dark} }} }}'
    return _compact(colours + _DRAWING.read_text("utf-8") + (SOURCE / "elements.css").read_text("utf-8"))


def drawing_styles(publisher: Publisher) -> str:
    """For an SVG file. In a page's `img`, the media query follows that page's `color-scheme`."""
    light, dark = _palettes(publisher)
    colours = f".cs-drawing {{ {light} font-family: system-ui, sans-serif; }}"
    colours += f"@media screen and (prefers-color-scheme: dark) {{ .cs-drawing {{ {dark} }} }}"
    return _compact(colours + ".cs-drawing > rect { fill: var(--cs-paper); }" + _DRAWING.read_text("utf-8"))
