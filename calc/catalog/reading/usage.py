"""For the method `tables`: the series' tables have what the rules read, and the rules read all that the folder has."""

from itertools import product
from math import prod
from pathlib import Path

from calc.catalog.findings import Findings
from calc.catalog.model import PLACEHOLDER, Family, Series, Size, Table, labels_in, stem_of
from calc.catalog.reading import validation
from calc.catalog.reading.tables import STANDARD_GAP
from calc.catalog.rules import Rules
from calc.catalog.schema import ADDED_COLUMNS, OFFSET_COLUMNS, ColumnNeed, Needs, RuleTerms, Schema, is_added
from calc.catalog.settings import Section
from calc.language.text import say, shorten

_NEED_A_CHECK = ("T_Kmax", "T_KW")
_MOST_VARIANTS = 2000


def _columns_of(series: Series) -> list[str]:
    return list(dict.fromkeys([*(name for table in series.tables for name in table.columns), *series.sizes[0].borrowed]))


def _placeholders(series: Series) -> list[str]:
    return PLACEHOLDER.findall("".join(series.designation))


def check_series(
    series: Series, entry: Section, top: Section, rules: Rules, schema: Schema, vocabulary: RuleTerms, findings: Findings
) -> None:
    columns = _columns_of(series)
    needs = (
        *(ColumnNeed(rule.limit, vocabulary.loads[rule.load], rule.load == "torque") for rule in rules.checks.values()),
        *schema.sizes,
        *(ColumnNeed(name, "mm", False) for name in columns if STANDARD_GAP.fullmatch(name)),
    )
    variants = _variants(series, entry, [name for name in columns if name in rules.questions], rules)
    made = list({tuple(size.rows): size for sizes in variants for size in sizes}.values())
    names = {size.name for size in made}
    validation.check_sizes(series, made + [size for size in series.sizes if size.name not in names], needs, findings)
    for sizes in variants:
        validation.check_rising(sizes, rules.checks["torque"].limit, findings, is_error=True)
    _check_placeholders(series, entry, [name for name in columns if name not in rules.questions], rules)
    for table in series.tables:
        labelled = [*top.child("columns").values, *top.child("tables").child(table.id).child("columns").values]
        _refuse_unread_columns(table, needs, [*_placeholders(series), *labelled], rules, findings)


def _variants(series: Series, entry: Section, names: list[str], rules: Rules) -> list[list[Size]]:
    """For each combination of choices, the sizes that are made so."""
    choices = [rules.questions[name].input.choices for name in names]
    if prod(map(len, choices)) > _MOST_VARIANTS:
        raise entry.fault("tables", say("catalog.too_many_variants", most=_MOST_VARIANTS))
    combinations = (dict(zip(names, keys, strict=True)) for keys in product(*choices))
    return [[made for size in series.sizes if (made := size.made_with(chosen))] for chosen in combinations]


def _check_placeholders(series: Series, entry: Section, columns: list[str], rules: Rules) -> None:
    own = [name + side for name, each in rules.questions.items() for side in (("1", "2") if each.is_per_side else ("",))]
    for name in _placeholders(series):
        entry.one_of("designation", name, dict.fromkeys(["size", "shaft1", "shaft2", "gap", *own, *columns]))
    for name in PLACEHOLDER.findall(series.size_name):
        entry.one_of("size_name", name, dict.fromkeys(["size", *columns]))


def _refuse_unread_columns(table: Table, needs: Needs, shown: list[str], rules: Rules, findings: Findings) -> None:
    read = ["size", *(need.name for need in needs), *rules.questions, *filter(is_added, table.columns)]
    lists_choices = table.columns.keys() & rules.questions.keys()
    for name in table.columns:
        if name in _NEED_A_CHECK and name not in read:
            findings.in_header(table, name, "catalog.limit_without_check", name=name)
        elif (
            name not in (*read, *shown)
            and stem_of(name, table.columns) not in shown
            and not (lists_choices and name in labels_in(table))
        ):
            findings.in_header(table, name, "catalog.unread_column", known=list(dict.fromkeys([*read, *ADDED_COLUMNS])))
    for load, name in OFFSET_COLUMNS.items():
        replaced = load in rules.checks and all(rule.limit != name for rule in rules.checks.values())
        if replaced and name in table.columns and name not in shown:
            findings.in_header(table, name, "catalog.replaced_limit", is_error=False, load=load)


def check_family(top: Section, family: Family, rules: Rules, findings: Findings) -> None:
    all_series = [series for series in family.series if series.sizes]
    columns = {name for series in all_series for name in _columns_of(series)}
    for entry in top.children("check"):
        if all_series and (limit := entry.need("limit", str)) not in columns:
            findings.add(entry.finding("limit", say("catalog.unknown_value", text=limit, known=sorted(columns))))
    if not findings.errors:  # a faulty table may well be the one that was to use a factor or an input
        _name_unused(top, rules, columns, {name for series in all_series for name in _placeholders(series)}, findings)
    _check_other_tables(top, family, rules, findings)
    _name_stray_sizes(all_series, findings)


def _name_unused(top: Section, rules: Rules, columns: set[str], shown: set[str], findings: Findings) -> None:
    """Factors and inputs that no check, column or designation leads to."""
    used = [name for rule in rules.checks.values() for name in rule.names]
    used += [name for name in rules.questions if {name, f"{name}1", f"{name}2"} & shown or name in columns]
    reached = rules.rests_on(used)
    for key in ("factors", "inputs"):
        for name in top.child(key).values:
            if name not in reached:
                findings.add(top.child(key).finding(name, say(f"catalog.unused_{key}", name=name)))


def _name_stray_sizes(all_series: list[Series], findings: Findings) -> None:
    """A further table may serve several series. Where it lacks one of their sizes and has another, that is probably mistyped."""
    for table in dict.fromkeys(table for series in all_series for table in series.tables[1:] if "size" in table.columns):
        firsts = [series.tables[0] for series in all_series if table in series.tables]
        known = {row.printed["size"] for first in firsts for row in first.rows}
        may_lack_a_row = bool(known - {row.printed["size"] for row in table.rows} or table.rows[0].choices)
        for row in table.rows:
            if may_lack_a_row and row.printed["size"] not in known:
                size, file = shorten(row.printed["size"]), Path(firsts[0].file).name
                findings.in_cell(row, "size", "catalog.stray_size", is_error=False, size=size, file=file)


def _check_other_tables(top: Section, family: Family, rules: Rules, findings: Findings) -> None:
    read = {table for series in family.series for table in series.tables}
    read |= set(rules.tables)
    lists: dict[Table, list[str]] = {}
    for name in rules.questions:
        if isinstance(listed := top.child("inputs").child(name).values["choices"], str):
            lists.setdefault(family.tables[listed], []).append(name)
    for table in family.tables.values():
        if table in lists and table not in read:
            for name in table.columns:
                if name not in (*lists[table], *labels_in(table)):
                    findings.in_header(table, name, "catalog.unread_in_list", name=lists[table][0])
        elif table not in read and not any(table in series.related for series in family.series):
            findings.add(top.child("tables").finding(table.id, say("catalog.unused_table"), is_error=False))
