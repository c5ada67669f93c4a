"""Each table as Markdown and each series' drawing as an SVG file, for a maker's own documentation."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from markupsafe import escape

from calc.catalog.collection import Catalog
from calc.catalog.model import Column, Series, Table
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from calc.report.publisher.voice import as_spoken_by
from calc.report.templating import with_subscripts
from sitegen.catalogue.pictures import Picture
from sitegen.catalogue.tables import ShownCell, all_tables, view_of
from sitegen.project import write
from sitegen.runtime.styles import drawing_styles

_WRITTEN = ".coupling-snippets.json"
_OURS = re.compile(r"[\w-]+/[\w-]+/[\w-]+\.(?:md|svg)")
# Markup in Markdown or in one of its usual extensions. Character references are the one escape that every dialect reads.
_MARKUP = re.compile(r"""[\\`*_\[\]|{}$~^@]|(?<!&)#|([=+%-])(?=\1)|:(?=\S)|\A(?:[+:!?-]|\d+[.)])(?= )""")
_PICTURE_SIZE = 'viewBox="0 0 520 330" width="520" height="330"'


def _inert(html: str) -> str:
    """
    >>> _inert("a | *b*")
    'a &#124; &#42;b&#42;'
    """
    one_line = re.sub(r"[ \t\r\n]+", " ", html).strip(" ")
    return _MARKUP.sub(lambda match: f"{match[0][:-1]}&#{ord(match[0][-1])};", one_line)


def _text(text: str) -> str:
    return _inert(str(escape(text)))


def _heading(column: Column, words: Wording) -> str:
    unit = f"({_text(column.unit)})" if column.unit else ""
    parts = (_text(words(column.label)), _inert(str(with_subscripts(column.symbol))), unit)
    return " ".join(part for part in parts if part)


def _cell(cell: ShownCell) -> str:
    signs = [mark.sign for mark in cell.marks]
    if cell.erratum:
        signs.append(f"*{cell.erratum}")
    return _text(cell.text) + "".join(f"<sup>{_text(sign)}</sup>" for sign in signs)


def table_markdown(table: Table, words: Wording) -> str:
    """With every warning and footnote, since the table is read without its page."""
    view = view_of(table, words)
    is_prose = [any(cells[at].is_prose for _, cells in view.rows) for at in range(len(view.columns))]
    rows = [
        [_heading(column, words) for column in view.columns],
        [":--" if each else "--:" for each in is_prose],
        *(list(map(_cell, cells)) for _, cells in view.rows),
    ]
    paragraphs = [
        f"**{_text(words(table.title))}**",
        _text(words(table.warning or "")),
        "\n".join(f"| {' | '.join(row)} |" for row in rows),
        *(f"<sup>{_text(mark.sign)}</sup> {_text(words(mark.text))}" for mark in table.marks),
        *(f"<sup>{_text(f'*{number}')}</sup> {_inert(str(with_subscripts(each)))}" for number, each in enumerate(view.errata, 1)),
        _text(f"{words(table.note or '')} {words(table.source)}."),
    ]
    return "\n\n".join(paragraph for paragraph in paragraphs if paragraph) + "\n"


def drawing_file(series: Series, words: Wording, publisher: Publisher) -> str:
    """On a ground of its own, so that it can be read on any page. Empty if the series has no drawing."""
    if series.picture:
        picture = f'<rect width="100%" height="100%" fill="#fff"/><image width="100%" height="100%" href="{series.picture}"/>'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {_PICTURE_SIZE}><title>{escape(series.name)}</title>{picture}</svg>\n'
    drawn = re.fullmatch(r'(<svg [^>]*viewBox="([^"]*)"[^>]*)>(.*)', Picture(series, words).opening(), re.DOTALL)
    if drawn is None:
        return ""
    left, top, width, height = drawn[2].split()
    size = f'width="{width}" height="{height}"'
    # A program that knows no CSS variables falls back on these two fills, and shows a line drawing.
    ground = f'<style>{drawing_styles(publisher)}</style><rect x="{left}" y="{top}" {size} fill="#fff"/>'
    return f'{drawn[1].replace(" data-drawing", "")} {size} fill="none">{ground}{drawn[3]}\n'


def _files(catalog: Catalog, publisher: Publisher) -> Iterator[tuple[str, str]]:
    for code in publisher.languages or catalog.languages:
        words = Wording(as_spoken_by(publisher, catalog.languages[code]))
        for series in catalog.series.values():
            for table in all_tables(series):
                stem = re.sub(r"[^\w-]", "-", table.id)
                yield f"{code}/{series.id}/{stem}.md", table_markdown(table, words)
            if drawing := drawing_file(series, words, publisher):
                yield f"{code}/{series.id}/drawing.svg", drawing


def write_snippets(catalog: Catalog, publisher: Publisher, target: Path) -> int:
    """Returns their number. Those of an earlier run go, so that a manual cannot keep a table that the catalogue has dropped."""
    files, record = dict(_files(catalog, publisher)), target / _WRITTEN
    earlier = _OURS.findall(record.read_text("utf-8", "replace")) if record.is_file() else []
    for name in set(earlier) - files.keys():
        (target / name).unlink(missing_ok=True)
    for name, content in files.items():
        write(target / name, content)
    write(record, json.dumps(list(files), indent=0, ensure_ascii=False))
    return len(files)
