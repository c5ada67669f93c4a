"""Reading one catalogue folder: its `catalog.toml` at once, and each table and series' sizes when they are first needed."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path

from calc.catalog import schema
from calc.catalog.findings import Findings
from calc.catalog.model import Family, OnRequest, Table
from calc.catalog.reading.errata import mark_errata, read_errata
from calc.catalog.reading.rules import RulesReader, dialect_of
from calc.catalog.reading.series import ID, identifier, read_series, read_sizes
from calc.catalog.reading.tables import Dialect, read_table
from calc.catalog.settings import Section
from calc.language.on_demand import OnDemand
from calc.language.text import Localized, Text, say

FAMILY_KEYS = (
    "format family maker title edition method method_page elastic lubricated kind fail_safe keywords notes "
    "factors options series tables columns on_request lines decimal"
).split()
_TABLE_KEYS = ("title", "number", "page", "note", "warning", "text", "columns", "sizes_in", "marks", "workbook", "sheet")

ReadTable = Callable[[Path, str, Section, Text], Table]  # from the folder, its name, its entry and how it is cited


def read_family(
    top: Section,
    folder: Path,
    schemas: schema.Schemas,
    machines: Mapping[str, Localized],
    findings: Findings,
    read: ReadTable | None = None,
) -> Family:
    """It trusts the folder; `checked_family` does not. `machines` has the names of the driven machines, by their keys."""
    entries = top.children("series")
    method = top.one_of("method", top.need("method", str), schemas) if entries else ""
    vocabulary = schemas[method].vocabulary if method else None
    top.allow([*FAMILY_KEYS, "inputs", "check"] if vocabulary else FAMILY_KEYS)
    decimal = top.one_of("decimal", top.need("decimal", str), (".", ","))
    family = _described(top, method, folder)
    dialect = dialect_of(top, decimal, vocabulary) if vocabulary else Dialect(top.child("columns"), decimal)
    read = read or partial(read_table, dialect=dialect, findings=findings)
    family.tables = _tables(top.child("tables"), family, read, (*_TABLE_KEYS, "across") if vocabulary else _TABLE_KEYS)
    if not method:
        return family
    family.has_open_method = schemas[method].is_open
    if vocabulary:
        family.rules = RulesReader(top, family, vocabulary, machines, findings).read()
    else:
        family.factors = _factors(top.child("factors"), family, schemas[method])
    family.series = [read_series(entry, top, family, schemas[method]) for entry in entries]
    family.sizes = OnDemand({entry.need("id", str): partial(read_sizes, entry, family, findings) for entry in entries})
    return family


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
        fail_safe=top.get("fail_safe", bool),
        lines={name: top.child("lines").words(name) for name in top.child("lines").values},
        folder=str(folder),
    )


def _on_request(entry: Section) -> OnRequest:
    kind = entry.get("kind", str)
    return OnRequest(entry.words("name"), entry.words("purpose"), entry.one_of("kind", kind, schema.KINDS) if kind else "")


def _tables(listed: Section, family: Family, read: ReadTable, keys: tuple[str, ...]) -> OnDemand[Table]:
    folder = Path(family.folder)
    errata = cache(partial(read_errata, folder / "errata.toml", listed.values))

    def table_named(name: str) -> Table:
        entry = listed.child(name)
        place = next((key for key in ("number", "page") if key in entry.values), "title")
        title = entry.words("title", name)
        cited = say(f"source.table_{place}", book=family.book, title=title, place=str(entry.values.get(place)))
        table = read(folder, name, entry, cited)
        mark_errata(table, errata().get(name, []))
        return table

    for name in listed.values:
        if not ID.fullmatch(name):
            raise listed.fault(name, say("catalog.bad_id"))
        listed.child(name).allow(keys)
    return OnDemand({name: partial(table_named, name) for name in listed.values})


def _factors(section: Section, family: Family, method: schema.Schema) -> dict[str, Table]:
    section.allow(method.factors)
    roles = [role for role in method.factors if role in section.values or not method.factors_optional]
    return {role: family.tables[section.one_of(role, section.need(role, str), family.tables)] for role in roles}
