"""Plain typing errors, with which a folder loads and gives wrong answers."""

from collections.abc import Collection, Iterator
from pathlib import Path

from calc.catalog.findings import Finding, Findings
from calc.catalog.model import NO_SUCCESSOR, SUCCESSOR, Family, Series, Table, stem_of
from calc.catalog.rules import Rules
from calc.catalog.schema import ALIGNMENT, OFFSET_COLUMNS, OFFSET_SPEED
from calc.catalog.settings import Section
from calc.language.text import fold, say, shorten
from calc.quantities.terms import exceeds

# Where a file has texts. A star stands for every key of a table, or every entry of a list.
_TEXTS = {
    "catalog.toml": (
        "title edition notes.* lines.* columns.* on_request.*.name on_request.*.purpose inputs.*.title inputs.*.choices.* "
        "series.*.summary series.*.description series.*.notes.* "
        "tables.*.title tables.*.note tables.*.warning tables.*.marks.* tables.*.columns.*"
    ),
    "errata.toml": "erratum.*.evidence",
}


def check_load_factors(top: Section, rules: Rules, findings: Findings) -> None:
    """Of factors that are added, it is their least sum that must reach 1. A folder with a `least_factor` has seen to that."""
    if "least_factor" in top.child("options").values:
        return
    least = {
        name: min((entry.result for entry in lookup.entries if not isinstance(entry.result, str)), default=1)
        for name, lookup in rules.factors.items()
    }
    for entry, rule in zip(top.children("check"), rules.checks.values(), strict=True):
        if not rule.load.endswith("torque"):
            continue
        for parts in rule.factors:
            lowest = {part: least.get(part, 1) if isinstance(part, str) else part for part in parts}
            names = [part for part in parts if isinstance(part, str) and part in least]
            if names:
                main = max(names, key=least.__getitem__)
                _name_low_cells(rules, main, sum(lowest.values()) - least[main], findings)
            elif exceeds(1, sum(lowest.values())):
                findings.add(entry.finding("factors", say("catalog.factor_below_one"), is_error=False))


def _name_low_cells(rules: Rules, factor: str, added: float, findings: Findings) -> None:
    for entry in rules.factors[factor].entries:
        if not isinstance(entry.result, str) and entry.result + added > 0 and exceeds(1, entry.result + added):
            findings.in_cell(entry.row, entry.column, "catalog.factor_below_one", is_error=False)


def check_hubs(series: Series, findings: Findings) -> None:
    """A hub must fit into the overall length beside another. Where there are several types, that may be the shortest."""
    for size in series.sizes:
        rows = size.all_rows()
        hubs = {row: hub for row in rows if (hub := row.symbol("hub_length"))}
        lengths = [length for row in rows if (length := row.symbol("length"))]
        if not lengths:
            continue
        for row, hub in hubs.items():
            length = row.symbol("length") or max(lengths, key=lambda each: each.value)
            if exceeds(hub.value + min(each.value for each in hubs.values()), length.value):
                findings.in_cell(row, "hub_length", "edition.hubs_too_long", is_error=False, hub=hub, length=length)


def check_offset_speeds(series: Series, findings: Findings) -> None:
    if not series.reads(OFFSET_SPEED):
        return
    for row, heading in series.cells_of(OFFSET_SPEED):
        if not row.printed[heading] and any(row.values.get(limit) for limit in OFFSET_COLUMNS.values()):
            findings.in_cell(row, heading, "edition.no_offset_speed", is_error=False)


def check_alignment_targets(series: Series, findings: Findings) -> None:
    for direction, column in ALIGNMENT.items():
        for size in series.sizes:
            target, limit, cell = series.added(size, column), size.get(OFFSET_COLUMNS[f"{direction}_offset"]), size.cell(column)
            if target and limit and cell and target.unit == limit.unit and target.value > limit.value:
                findings.in_cell(*cell, "edition.target_above_limit", is_error=False, value=target, limit=limit)


def check_successors(series: Series, findings: Findings) -> None:
    """Once the family's other series are read, since a successor may be theirs."""
    if not series.reads(SUCCESSOR):
        return
    for row, heading in series.cells_of(SUCCESSOR):
        text = row.printed[heading]
        if text and fold(text) == fold(row.key) and not row.choices:
            findings.in_cell(row, heading, "edition.succeeds_itself", is_error=False)
        elif text and text.casefold() != NO_SUCCESSOR and series.name_for(text) is None:
            findings.in_cell(row, heading, "edition.unknown_successor", is_error=False, text=shorten(text))


def foreign_texts(family: Family, languages: Collection[str]) -> list[Finding]:
    """The first text of each file in each language that is not among `languages`."""
    known, findings = {*languages, *(code.partition("-")[0] for code in languages)}, Findings()
    for name, patterns in _TEXTS.items():
        path, first = Path(family.folder) / name, dict[str, Finding]()
        if not path.is_file():
            continue
        file = Section.read(path)
        for pattern in patterns.split():
            for section, key, text in _texts_at(file, pattern.split(".")):
                for code in (code for code in text if code not in (*known, "symbol")):
                    words = say("edition.foreign_text", code=shorten(code), known=list(languages))
                    first.setdefault(code, section.finding(key, words, is_error=False))
        findings.all += first.values()
    for table in family.tables.values():
        for column, code in _languages_of_columns(table):
            if code not in known:
                findings.in_header(table, column, "edition.foreign_text", is_error=False, code=code, known=list(languages))
    return findings.all


def _languages_of_columns(table: Table) -> Iterator[tuple[str, str]]:
    for column in table.columns:
        code = column.removeprefix(stem_of(column, table.columns))[1:]
        if code and any(row.printed[column] and row.values[column] is None for row in table.rows):
            yield column, code


def _texts_at(section: Section, path: list[str]) -> Iterator[tuple[Section, str, dict[str, object]]]:
    first, *rest = path
    for key in section.values if first == "*" else [first]:
        value = section.values.get(key)
        if isinstance(value, dict):
            yield from _texts_at(section.child(key), rest) if rest else [(section, key, value)]
        elif isinstance(value, list) and rest[1:]:
            for entry in section.children(key):
                yield from _texts_at(entry, rest[1:])
        elif isinstance(value, list):
            yield from ((section, key, text) for text in value if isinstance(text, dict))
