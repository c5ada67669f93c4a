"""Reading one `[[series]]`."""

import base64
import re
from pathlib import Path

from calc.catalog import schema
from calc.catalog.findings import Findings
from calc.catalog.model import PLACEHOLDER, Family, Option, Series, Table
from calc.catalog.reading import validation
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


def named_table(section: Section, key: str, name: str, family: Family) -> Table:
    return family.tables[section.one_of(key, name, family.tables)]


def read_series(entry: Section, top: Section, family: Family, rules: schema.Schema, findings: Findings) -> Series:
    entry.allow([*_KEYS.split(), "line", "design", "picture"])
    arrangement = entry.one_of("arrangement", entry.get("arrangement", str) or "close", rules.arrangements)
    options = _read_options([top.child("options"), entry.child("options")], rules, arrangement)
    name = entry.need("name", str)
    tables = [named_table(entry, "tables", table, family) for table in entry.strings("tables")]
    if not tables:
        raise entry.fault("tables", say("catalog.missing_key"))
    borrowed = _read_borrowed(entry.child("borrow"), family)
    related = _related_tables(entry, family, options, rules, findings)
    related += [table for table, _ in borrowed.values() if table not in tables + related]
    designation = entry.strings("designation") or [f"{name} {{size}}"]
    if family.rules:
        sizes, size_name = sizes_with_variants(tables, borrowed, family.rules, findings), _size_name(name, designation)
    else:
        sizes, size_name = plain_sizes(tables, borrowed, findings), designation[0]
    drawing = rules.drawing(arrangement, options) if rules.drawing else schema.Drawing()
    series = Series(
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
        sizes=sizes,
        tables=tables,
        related=related,
        line=entry.choice("line", family.lines, ""),
        design=entry.choice("design", schema.DESIGNS, drawing.design),
        measures=dict(drawing.measures),
        picture=_read_picture(entry, Path(family.folder)) if "picture" in entry.values else "",
    )
    _check_named_sizes(entry, series, rules, findings)
    return series


def _related_tables(
    entry: Section, family: Family, options: dict[str, Option], rules: schema.Schema, findings: Findings
) -> list[Table]:
    """Those that its options name, then those under `see`."""
    related = [named_table(entry, "see", table, family) for table in entry.strings("see")]
    for key, value in options.items():
        if needs := rules.options[key].table:
            related.insert(0, named_table(entry, "options", str(value), family))
            validation.check_table(related[0], needs, findings)
    return related


def _check_named_sizes(entry: Section, series: Series, rules: schema.Schema, findings: Findings) -> None:
    if not series.sizes and not findings.errors:
        raise entry.fault("tables", say("catalog.no_size_left"))
    for key, value in series.options.items():
        if rules.options[key].names_a_size and series.sizes:
            entry.one_of("options", str(value), [size.name for size in series.sizes])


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


def _read_borrowed(section: Section, family: Family) -> Borrowed:
    borrowed = {}
    for name in section.values:
        table_name, _, column = section.need(name, str).partition(".")
        table = named_table(section, name, table_name, family)
        borrowed[name] = table, section.one_of(name, column, table.columns)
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
