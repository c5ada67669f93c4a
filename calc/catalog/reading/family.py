"""Reading one catalogue folder: its `catalog.toml`, its tables, and the series that they make up."""

from collections.abc import Mapping
from pathlib import Path

from calc.catalog import schema
from calc.catalog.findings import Findings
from calc.catalog.model import PLACEHOLDER, Family, OnRequest, Row
from calc.catalog.reading import extras, hazards, slips, usage, validation
from calc.catalog.reading.errata import mark_errata
from calc.catalog.reading.rules import RulesReader, dialect_of
from calc.catalog.reading.series import ID, identifier, named_table, read_series
from calc.catalog.reading.tables import Dialect, read_table
from calc.catalog.settings import Section
from calc.language.text import Localized, say

_FAMILY_KEYS = (
    "format family maker title edition method method_page elastic lubricated kind fail_safe keywords notes "
    "factors options series tables columns on_request lines"
).split()
_TABLE_KEYS = ("title", "number", "page", "note", "warning", "text", "columns")
_TABLE_KEYS_OF_FORMAT_2 = ("sizes_in", "marks", "workbook", "sheet")


def read_family(folder: Path, schemas: schema.Schemas, machines: Mapping[str, Localized], findings: Findings) -> Family:
    """`machines` has the names of the finder's driven machines, by their keys."""
    top = Section.read(folder / "catalog.toml")
    version = top.need("format", int)
    if version not in schema.FORMATS:
        raise top.fault("format", say("catalog.format", known=schema.FORMATS))
    entries = top.children("series")
    method = top.one_of("method", top.need("method", str), schemas) if entries else ""
    vocabulary = schemas[method].vocabulary if method else None
    if vocabulary and version == 1:
        raise top.fault("format", say("catalog.needs_format_2"))
    top.allow([*_FAMILY_KEYS, *(["decimal"] if version > 1 else []), *(["inputs", "check"] if vocabulary else [])])
    decimal = top.one_of("decimal", top.need("decimal", str), (".", ",")) if version > 1 else ""
    family = _described(top, method, folder)
    family.has_open_method = bool(method) and schemas[method].is_open
    dialect = dialect_of(top, decimal, vocabulary) if vocabulary else Dialect(top.child("columns"), decimal)
    guessed = _read_tables(top.child("tables"), family, dialect, findings)
    if vocabulary:
        rules = family.rules = RulesReader(top, family, vocabulary, machines, findings).read()
        for entry in entries:
            family.series.append(series := read_series(entry, top, family, schemas[method], findings))
            if series.sizes:
                usage.check_series(series, entry, top, rules, schemas[method], vocabulary, findings)
        usage.check_family(top, family, rules, findings)
        slips.check_load_factors(top, rules, findings)
    elif method:
        _read_with_fixed_columns(top, family, schemas[method], guessed, findings)
    _read_extras(top, family, findings)
    return family


def _read_extras(top: Section, family: Family, findings: Findings) -> None:
    for series in family.series:
        labels = (top.child("tables").child(table.id).child("columns") for table in series.tables)
        own = [*top.child("columns").values, *(name for each in labels for name in each.values)]
        own += PLACEHOLDER.findall("".join(series.designation))
        own += [rule.limit for rule in family.rules.checks.values()] if family.rules else []
        extras.read_extras(series, own, findings)
        if family.has_open_method:
            slips.check_hubs(series, findings)
    for series in family.series:
        extras.check_successors(series, findings)


def _read_with_fixed_columns(
    top: Section, family: Family, rules: schema.Schema, guessed: list[tuple[Row, str]], findings: Findings
) -> None:
    _read_factors(top.child("factors"), family, rules, findings)
    for entry in top.children("series"):
        family.series.append(series := read_series(entry, top, family, rules, findings))
        if series.sizes:
            validation.check_series(series, rules, findings)
            series.flaws = hazards.flaws_of(series, rules, guessed, findings)
    if rules.is_open:
        hazards.name_format_1_rules(top, family, findings)


def _described(top: Section, method: str, folder: Path) -> Family:
    maker, title, edition = top.need("maker", str), top.words("title"), top.words("edition")
    book = say("source.book", maker=maker, title=title, edition=edition)
    page = top.get("method_page", str)
    return Family(
        id=identifier(top, "family"),
        maker=maker,
        title=title,
        edition=edition,
        book=book,
        method=method,
        method_source=say("source.method_page", book=book, page=page) if page else say("source.method", book=book),
        elastic=top.get("elastic", bool),
        lubricated=top.get("lubricated", bool),
        keywords=top.get("keywords", str) or "",
        tables={},
        factors={},
        on_request=list(map(_on_request, top.children("on_request"))),
        kind=top.one_of("kind", top.get("kind", str) or ("flexible" if top.get("elastic", bool) else "gear"), schema.KINDS),
        fail_safe=bool(top.get("fail_safe", bool)),
        lines={name: top.child("lines").words(name) for name in top.child("lines").values},
        folder=str(folder),
    )


def _on_request(entry: Section) -> OnRequest:
    kind = entry.get("kind", str)
    return OnRequest(entry.words("name"), entry.words("purpose"), entry.one_of("kind", kind, schema.KINDS) if kind else "")


def _read_tables(listed: Section, family: Family, dialect: Dialect, findings: Findings) -> list[tuple[Row, str]]:
    """Returns the cells whose decimal mark had to be guessed."""
    folder, guessed = Path(family.folder), []
    keys = [*_TABLE_KEYS, *(_TABLE_KEYS_OF_FORMAT_2 if dialect.decimal else ()), *(["across"] if dialect.keys else ())]
    for name in listed.values:
        if not ID.fullmatch(name):
            raise listed.fault(name, say("catalog.bad_id"))
        entry = listed.child(name)
        entry.allow(keys)
        place = next((key for key in ("number", "page") if key in entry.values), "title")
        cited = say(
            f"source.table_{place}", book=family.book, title=entry.words("title", name), place=str(entry.values.get(place))
        )
        family.tables[name], cells = read_table(folder, name, entry, dialect, cited, findings)
        guessed += cells
    if (folder / "errata.toml").exists():
        mark_errata(folder / "errata.toml", family.tables)
    return guessed


def _read_factors(section: Section, family: Family, rules: schema.Schema, findings: Findings) -> None:
    section.allow(rules.factors)
    for role, needs in rules.factors.items():
        if role in section.values or not rules.factors_optional:
            family.factors[role] = named_table(section, role, section.need(role, str), family)
            validation.check_factors(role, family.factors[role], needs, findings)
