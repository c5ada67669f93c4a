"""A publisher's Markdown as HTML. It is no template, and each of its links must lead somewhere."""

import posixpath
import re
from collections.abc import Collection, Mapping
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, unquote

import yaml
from markdown import markdown
from markupsafe import Markup

from calc.catalog.findings import CatalogError, Finding
from calc.catalog.settings import read_text
from calc.language.text import say, shorten
from sitegen.publisher.own_files import PAGE_ENDING, address_of, fault_in
from sitegen.shipping.archive import ARCHIVE

_EXTENSIONS = ("admonition", "attr_list", "def_list", "fenced_code", "footnotes", "md_in_html", "tables", "toc")
_FRONT_MATTER = re.compile(r"\A---[ \t]*\n(\w+ *:.*?\n)---[ \t]*(?:\n|\Z)", re.DOTALL)
_LINK = re.compile(r"""(<(?:a|img|source|video|audio)\b[^<>]*?\s(?:href|src)=)(["'])(.*?)\2""")
_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]*:|/", re.IGNORECASE)
_MOST_DESCRIBED = 160


class OwnPage(NamedTuple):
    name: str  # its address without the ending
    title: str
    description: str
    html: str


def read_own_pages(files: Mapping[str, Path], ours: Collection[str], codes: Collection[str]) -> list[OwnPage]:
    """`files` are one language's, and `ours` the addresses of our pages in it."""
    addresses = {*ours, *map(address_of, files)}
    known = addresses | {f"../{code}/{each}" for code in codes for each in addresses} | {f"../{ARCHIVE}", "../index.html"}
    faults: list[Finding] = []
    pages = [_read_page(name, path, known, faults) for name, path in files.items() if name.endswith(PAGE_ENDING)]
    if faults:
        raise CatalogError(faults)
    return pages


def _read_page(name: str, path: Path, known: Collection[str], faults: list[Finding]) -> OwnPage:
    text = read_text(path).replace("\r\n", "\n")

    def resolved(match: re.Match[str]) -> str:
        link = unescape(match[3])
        target, rest = re.split(r"(?=[#?]|\Z)", link, maxsplit=1)
        if not target or _ELSEWHERE.match(target):
            return match[0]
        address = address_of(unquote(target))
        if posixpath.normpath(posixpath.join(posixpath.dirname(name), address)) not in known:
            line = text.count("\n", 0, max(text.find(link), 0)) + 1
            faults.append(fault_in(path, say("publishing.broken_link", text=shorten(link)), line))
        return f'{match[1]}"{escape(quote(address) + rest)}"'

    meta = _front_matter(text, path)
    html = _LINK.sub(resolved, markdown(_FRONT_MATTER.sub("", text), extensions=list(_EXTENSIONS)))
    # Material's script would wrap each table so; without it a wide one widens the page.
    html = html.replace("<table", '<div class="cs-own-table" tabindex="0"><table').replace("</table>", "</table></div>")
    heading = _first("h1", html)
    title = meta.get("title") or heading or Path(name).stem.replace("-", " ").replace("_", " ").capitalize()
    description = meta.get("description") or shorten(_first("p", html), _MOST_DESCRIBED)
    return OwnPage(name.removesuffix(PAGE_ENDING), title, description, html if heading else f"<h1>{escape(title)}</h1>\n{html}")


def _front_matter(text: str, path: Path) -> dict[str, str]:
    match = _FRONT_MATTER.match(text)
    try:
        values = yaml.load(match[1], yaml.BaseLoader) if match else {}
    except (yaml.YAMLError, RecursionError):
        values = None
    if not isinstance(values, dict):
        raise CatalogError([fault_in(path, say("publishing.front_matter"))])
    return {key: value for key, value in values.items() if isinstance(value, str)}


def _first(tag: str, html: str) -> str:
    """The text of the first such element that has any."""
    texts = (Markup(inner).striptags() for inner in re.findall(rf"<{tag}\b[^>]*>(.*?)</{tag}>", html, re.DOTALL))
    return next((text for text in texts if text), "")
