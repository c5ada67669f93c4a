"""Reading one `[[series]]`."""

import base64
import re
from pathlib import Path

from calc.catalog import schema
from calc.catalog.findings import Findings
from calc.catalog.model import PLACEHOLDER, Family, Option, Series, SizeTables
from calc.catalog.reading.sizes import Borrowed, plain_sizes, sizes_with_variants
from calc.catalog.reading.sources import file_in
from calc.catalog.settings import Section
from calc.language.text import say

# Ids become file names and parts of links.
ID = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)*")
MAX_PICTURE_BYTES = 200_000

_KEYS = "id name arrangement limited_float summary description size_name designation tables borrow see options notes example"
_PICTURES = {"png": rb"\x89PNG\r\n", "jpeg": rb"\xff\xd8\xff", "svg+xml": rb"(?s)(?:\xef\xbb\xbf)?\s*(?:<[?!].*?)?<svg[\s>]"}


def identifier(section: Section, key: str) -> str:
    value = section.need(key, str)
    if not ID.fullmatch(value) or len(value) > 60:
        raise section.fault(key, say("catalog.bad_id"))
    return value


def read_series(entry: Section, top: Section, family: Family, rules: schema.Schema) -> Series:
    entry.allow([*_KEYS.split(), "line", "design", "picture"])
    arrangement = entry.one_of("arrangement", entry.get("arrangement", str) or "close", rules.arrangements)
    options = _read_options([top.child("options"), entry.child("options")], rules, arrangement)
    name = entry.need("name", str)
    tables = [entry.one_of("tables", table, family.tables) for table in entry.strings("tables")]
    if not tables:
        raise entry.fault("tables", say("catalog.missing_key"))
    related = _related_tables(entry, family, options, rules)
    related += [table for table, _ in _borrowed_names(entry, family).values() if table not in tables + related]
    designation = entry.strings("designation") or [f"{name} {{size}}"]
    size_name = _size_name(name, designation) if family.rules else designation[0]
    drawing = rules.drawing(arrangement, options) if rules.drawing else schema.Drawing()
    return Series(
        id=identifier(entry, "id"),
        name=name,
        family=family,
        arrangement=arrangement,
        limited_float=bool(entry.get("limited_float", bool)),
        summary=entry.words("summary", ""),
        description=entry.words("description", ""),
        size_name=entry.get("size_name", str) or size_name,
        designation=designation,
        options=options,
        notes=entry.word_list("notes") + top.word_list("notes"),
        example=entry.child("example").values,
        related_names=related,
        line=entry.choice("line", family.lines, ""),
        design=entry.choice("design", schema.DESIGNS, drawing.design),
        measures=dict(drawing.measures),
        picture=_read_picture(entry, Path(family.folder)) if "picture" in entry.values else "",
    )


def read_sizes(entry: Section, family: Family, findings: Findings) -> SizeTables:
    tables = [family.tables[name] for name in entry.strings("tables")]
    borrowed: Borrowed = {}
    for name, (table, column) in _borrowed_names(entry, family).items():
        borrowed[name] = family.tables[table], entry.child("borrow").one_of(name, column, family.tables[table].columns)
    if family.rules:
        return SizeTables(tables, sizes_with_variants(tables, borrowed, family.rules, findings))
    return SizeTables(tables, plain_sizes(tables, borrowed, findings))


def _related_tables(entry: Section, family: Family, options: dict[str, Option], rules: schema.Schema) -> list[str]:
    """Those that its options name, then those under `see`."""
    related = [entry.one_of("see", table, family.tables) for table in entry.strings("see")]
    for key, value in options.items():
        if rules.options[key].table:
            related.insert(0, entry.one_of("options", str(value), family.tables))
    return related


def _size_name(name: str, designation: list[str]) -> str:
    """The designation's first part, if that is the same for every variant."""
    return designation[0] if set(PLACEHOLDER.findall(designation[0])) == {"size"} else f"{name} {{size}}"


def _read_options(sections: list[Section], rules: schema.Schema, arrangement: str) -> dict[str, Option]:
    options: dict[str, Option] = {}
    for section in sections:
        section.allow(rules.options)
        options |= {key: section.need(key, rules.options[key].kind) for key in section.values}
        for key in section.values:
            if options[key] != options[key]:  # nan, beside which every comparison would pass
                raise section.fault(key, say("catalog.wrong_type", kind=say("type.float")))
    for key, setting in rules.options.items():
        if key not in options and (setting.required or arrangement in setting.required_for):
            raise sections[-1].fault(key, say("catalog.missing_key"))
    return options


def _borrowed_names(entry: Section, family: Family) -> dict[str, tuple[str, str]]:
    """The table and column that each borrowed column comes from."""
    section, borrowed = entry.child("borrow"), {}
    for name in section.values:
        table, _, column = section.need(name, str).partition(".")
        borrowed[name] = section.one_of(name, table, family.tables), column
    return borrowed


def _read_picture(entry: Section, folder: Path) -> str:
    """As a data address for an `img` element, in which an SVG runs no script."""
    path = file_in(folder, entry, "picture")
    try:
        data = path.read_bytes() if path.is_file() and path.stat().st_size <= MAX_PICTURE_BYTES else b""
    except OSError:
        data = b""
    kind = next((kind for kind, start in _PICTURES.items() if re.match(start, data)), None)
    if kind is None:
        raise entry.fault("picture", say("catalog.bad_logo", kilobytes=MAX_PICTURE_BYTES // 1000))
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
