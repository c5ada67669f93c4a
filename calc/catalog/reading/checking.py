"""Reading the whole of a catalogue folder, and finding all that is wrong with it."""

from collections.abc import Mapping
from pathlib import Path

from calc.catalog.findings import Findings
from calc.catalog.model import Family, Series
from calc.catalog.reading import hazards, migration, slips, usage, validation
from calc.catalog.reading.family import read_family
from calc.catalog.schema import FORMATS, Schema, Schemas, is_added
from calc.catalog.settings import Section
from calc.language.text import Localized, say


def checked_family(folder: Path, schemas: Schemas, machines: Mapping[str, Localized], findings: Findings) -> Family:
    """A fault past which nothing can be read raises `CatalogError`; the others go into `findings`."""
    top = Section.read(folder / "catalog.toml")
    version = top.need("format", int)
    if version not in FORMATS:
        raise top.fault("format", say("catalog.format", known=FORMATS))
    format_1 = migration.Format1(top, schemas, findings) if version == 1 else None
    family = read_family(top, folder, schemas, machines, findings, format_1.read_table if format_1 else None)
    family.tables = dict(family.tables)  # which reads them all
    if family.series:
        schema = schemas[family.method]
        _check_series(top, family, schema, findings)
        if format_1:
            format_1.name_guesses(family, schema)
    for series in family.series:
        migration.keep_own_columns(top, series, findings)
        _check_further_columns(series, findings)
    return family


def _check_series(top: Section, family: Family, schema: Schema, findings: Findings) -> None:
    rules, vocabulary = family.rules, schema.vocabulary
    for role, needs in schema.factors.items():
        if role in family.factors:
            validation.check_factors(role, family.factors[role], needs, findings)
    for entry, series in zip(top.children("series"), family.series, strict=True):
        _check_options(entry, series, schema, findings)
        if not series.sizes:
            if not findings.errors:
                raise entry.fault("tables", say("catalog.no_size_left"))
        elif rules and vocabulary:
            usage.check_series(series, entry, top, rules, schema, vocabulary, findings)
        else:
            validation.check_series(series, schema, findings)
            series.flaws = hazards.flaws_of(series, schema, findings)
    if rules:
        usage.check_family(top, family, rules, findings)
        slips.check_load_factors(top, rules, findings)
    elif schema.is_open:
        hazards.name_unstated_rules(top, family, findings)


def _check_options(entry: Section, series: Series, schema: Schema, findings: Findings) -> None:
    for key, value in series.options.items():
        setting = schema.options[key]
        if setting.table:
            validation.check_table(series.family.tables[str(value)], setting.table, findings)
        if setting.names_a_size and series.sizes:
            entry.one_of("options", str(value), [size.name for size in series.sizes])


def _check_further_columns(series: Series, findings: Findings) -> None:
    for name in series.columns():
        if is_added(name) and series.reads(name):
            validation.check_added_column(series, name, findings)
    slips.check_offset_speeds(series, findings)
    slips.check_alignment_targets(series, findings)
    slips.check_successors(series, findings)
    if series.family.has_open_method:
        slips.check_hubs(series, findings)
