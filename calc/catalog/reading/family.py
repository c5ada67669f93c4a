"""Reading one catalogue folder: its `catalog.toml`, its tables, and the series that they make up."""

from collections.abc import Mapping
from pathlib import Path

from calc.catalog import schema
from calc.catalog.findings import Findings
from calc.catalog.model import Family, OnRequest, Series
from calc.catalog.reading import hazards, migration, slips, usage, validation
from calc.catalog.reading.errata import mark_errata
from calc.catalog.reading.rules import RulesReader, dialect_of
from calc.catalog.reading.series import ID, identifier, named_table, read_series
from calc.catalog.reading.tables import Dialect, TableReader
from calc.catalog.settings import Section
from calc.language.text import Localized, say

_FAMILY_KEYS = (
    "format family maker title edition method method_page elastic lubricated kind fail_safe keywords notes "
    "factors options series tables columns on_request lines"
).split()


def read_family(folder: Path, schemas: schema.Schemas, machines: Mapping[str, Localized], findings: Findings) -> Family:
    """`machines` has the names of the finder's driven machines, by their keys."""
    top = Section.read(folder / "catalog.toml")
    version = top.need("format", int)
    if version not in schema.FORMATS:
        raise top.fault("format", say("catalog.format", known=schema.FORMATS))
    entries = top.children("series")
    method = top.one_of("method", top.need("method", str), schemas) if entries else ""
    vocabulary = schemas[method].vocabulary if method else None
    family = _described(top, method, folder)
    family.has_open_method = bool(method) and schemas[method].is_open
    tables = _table_reader(top, version, vocabulary, findings)
    _read_tables(top.child("tables"), family, tables)
    if vocabulary:
        _read_with_own_rules(top, family, schemas[method], vocabulary, machines, findings)
    elif method:
        _read_with_fixed_columns(top, family, schemas[method], findings)
        if isinstance(tables, migration.Format1Tables):
            tables.name_guesses(family, schemas[method])
    for series in family.series:
        migration.keep_own_columns(top, series, findings)
        _check_further_columns(series, findings)
    return family


def _table_reader(
    top: Section, version: int, vocabulary: schema.Vocabulary | None, findings: Findings
) -> TableReader | migration.Format1Tables:
    if version == 1:
        if vocabulary:
            raise top.fault("format", say("catalog.needs_format_2"))
        top.allow(_FAMILY_KEYS)
        return migration.Format1Tables(top, findings)
    top.allow([*_FAMILY_KEYS, "decimal", *(["inputs", "check"] if vocabulary else [])])
    decimal = top.one_of("decimal", top.need("decimal", str), (".", ","))
    return TableReader(dialect_of(top, decimal, vocabulary) if vocabulary else Dialect(top.child("columns"), decimal), findings)


def _read_with_own_rules(
    top: Section,
    family: Family,
    method: schema.Schema,
    vocabulary: schema.Vocabulary,
    machines: Mapping[str, Localized],
    findings: Findings,
) -> None:
    rules = family.rules = RulesReader(top, family, vocabulary, machines, findings).read()
    for entry in top.children("series"):
        family.series.append(series := read_series(entry, top, family, method, findings))
        if series.sizes:
            usage.check_series(series, entry, top, rules, method, vocabulary, findings)
    usage.check_family(top, family, rules, findings)
    slips.check_load_factors(top, rules, findings)


def _read_with_fixed_columns(top: Section, family: Family, method: schema.Schema, findings: Findings) -> None:
    _read_factors(top.child("factors"), family, method, findings)
    for entry in top.children("series"):
        family.series.append(series := read_series(entry, top, family, method, findings))
        if series.sizes:
            validation.check_series(series, method, findings)
            series.flaws = hazards.flaws_of(series, method, findings)
    if method.is_open:
        hazards.name_unstated_rules(top, family, findings)


def _check_further_columns(series: Series, findings: Findings) -> None:
    for name in series.columns():
        if schema.is_added(name) and series.reads(name):
            validation.check_added_column(series, name, findings)
    slips.check_offset_speeds(series, findings)
    slips.check_alignment_targets(series, findings)
    slips.check_successors(series, findings)
    if series.family.has_open_method:
        slips.check_hubs(series, findings)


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


def _read_tables(listed: Section, family: Family, reader: TableReader | migration.Format1Tables) -> None:
    folder = Path(family.folder)
    for name in listed.values:
        if not ID.fullmatch(name):
            raise listed.fault(name, say("catalog.bad_id"))
        entry = listed.child(name)
        entry.allow(reader.keys)
        place = next((key for key in ("number", "page") if key in entry.values), "title")
        cited = say(
            f"source.table_{place}", book=family.book, title=entry.words("title", name), place=str(entry.values.get(place))
        )
        family.tables[name] = reader.read(folder, name, entry, cited)
    if (folder / "errata.toml").exists():
        mark_errata(folder / "errata.toml", family.tables)


def _read_factors(section: Section, family: Family, rules: schema.Schema, findings: Findings) -> None:
    section.allow(rules.factors)
    for role, needs in rules.factors.items():
        if role in section.values or not rules.factors_optional:
            family.factors[role] = named_table(section, role, section.need(role, str), family)
            validation.check_factors(role, family.factors[role], needs, findings)
