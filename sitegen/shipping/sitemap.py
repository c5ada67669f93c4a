"""`sitemap.xml`, for a site that knows its address."""

from collections.abc import Iterable, Sequence
from html import escape
from urllib.parse import quote

SIGNATURE = "<!-- written by coupling-site -->"


def sitemap(url: str, codes: Sequence[str], names: Iterable[str]) -> str:
    """`names` are those of the pages, which each language has alike."""
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        SIGNATURE,
        '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">',
    ]
    for name in names:
        twins = {code: escape(f"{url}{code}/{quote(name)}.html") for code in codes}
        links = "".join(f'<xhtml:link rel="alternate" hreflang="{code}" href="{twin}"/>' for code, twin in twins.items())
        lines += [f"<url><loc>{twin}</loc>{links}</url>" for twin in twins.values()]
    return "\n".join([*lines, "</urlset>", ""])
