"""The style sheets: the site's, and those of a table or a drawing that stands elsewhere."""

from calc.report.publisher.settings import Publisher
from calc.report.templating import TEMPLATES
from sitegen.project import SOURCE
from sitegen.runtime.node import bundle_styles

_REPORT, _DRAWING = TEMPLATES / "report.css", TEMPLATES / "drawing.css"


def site_styles(publisher: Publisher) -> str:
    colours = f":root {{ --cs-brand: {publisher.colour}; --cs-brand-on-dark: {publisher.dark_colour}; }}"
    return bundle_styles(f'@import "./site.css"; {colours}')


def page_styles(name: str) -> str:
    """A sheet of `site_src/css` that only some pages load."""
    return bundle_styles(f'@import "./{name}";')


def _declarations(sheet: str, selector: str) -> str:
    return sheet.partition(f"{selector} {{")[2].partition("}")[0]


def _palettes(publisher: Publisher) -> tuple[str, str]:
    """The site's light and dark colours."""
    light = _declarations(_REPORT.read_text("utf-8"), ":root, :host")
    dark = _declarations((SOURCE / "css/base.css").read_text("utf-8"), ':root[data-theme="dark"]')
    return f"{light} --cs-accent: {publisher.colour};", f"--cs-brand-on-dark: {publisher.dark_colour}; {dark}"


def element_styles(publisher: Publisher) -> str:
    light, dark = _palettes(publisher)
    colours = f'.cs-part {{ {light} }} @media screen {{ .cs-part[data-theme="dark"] {{ {dark} }} }}'
    return bundle_styles(f'@import "drawing.css"; @import "./elements.css"; {colours}')


def drawing_styles(publisher: Publisher) -> str:
    """For an SVG file. In a page's `img`, the media query follows that page's `color-scheme`."""
    light, dark = _palettes(publisher)
    colours = f".cs-drawing {{ {light} font-family: system-ui, sans-serif; }}"
    colours += f"@media screen and (prefers-color-scheme: dark) {{ .cs-drawing {{ {dark} }} }}"
    return colours + ".cs-drawing > rect { fill: var(--cs-paper); }" + _DRAWING.read_text("utf-8")
