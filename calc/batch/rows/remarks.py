"""What a list says outside its fields: in descriptions, in columns that are not read, in titles and section headings."""

import re
from collections.abc import Iterator

from calc.batch.columns.cells import cell_at, is_empty, says_no
from calc.batch.rows.row_cells import RowCells
from calc.duty.fields import ATEX_FIELDS, MAX_TEXT
from calc.duty.words.drivers import driver_in
from calc.duty.words.markings import marking_text_in
from calc.files.grid import Line, text_of
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten

# Words in a remark that would change the coupling.
REQUIREMENT = re.compile(
    r"\b(?:atex|iecex|(?<!non-)(?<!non )hazardous|zone ?(?:[012]|2[012])|ex-?(?:zone|bereich|schutz)"
    r"|e?ex[ -](?:de?|db|eb?|na?|tb?)|explosion\w*|flameproof|div(?:ision|\.)? ?[12]"
    r"|diesel(?:motor| engine| driven)|vertical shaft|reversing|reversier\w+|ambient|umgebung\w*|starts ?(?:/|per) ?h\w*|dbse)\b",
    re.IGNORECASE,
)


def read_remarks(row: RowCells) -> None:
    """Adds to the row's entries, or else to its warnings."""
    _read_descriptions(row)
    row.warnings += _about_unread_cells(row)
    if warning := row.layout.sections.get(row.line.number):
        row.warnings.append(warning)


def _read_descriptions(row: RowCells) -> None:
    """A zone or a driver counts in any description of the row, and wins over a default."""
    entries, catalog = row.entries, row.layout.catalog
    descriptions = entries.get("application", [])
    if len(descriptions) < 2 and row.layout.defaults.keys().isdisjoint(("driver", *ATEX_FIELDS)):
        return  # the duty's reader sees all that there is
    for entry in descriptions:
        text = row.text(entry.place)[:MAX_TEXT]
        if (kind := driver_in(text, catalog).kind) and "driver" not in entries:
            entries["driver"] = [entry.holding("driver", kind)]
            row.assumptions.append(say("stated.driver_from", text=shorten(text), driver=row.fields["driver"].label_of(kind)))
        try:
            marking = marking_text_in(text)
        except RefusalError as refusal:
            row.problems["application"] = entry.place, refusal.text
            continue
        if marking:
            entries.setdefault("atex_category", []).append(entry.holding("atex_category", marking))


def _about_unread_cells(row: RowCells) -> Iterator[Text]:
    for index in row.layout.unread:
        cell, column = cell_at(row.line, index), row.layout.columns[index]
        if column.resembles and not is_empty(cell) and not says_no(cell):
            field = row.fields[column.resembles].label
            yield say("batch.not_read", column=row.heading(index), text=shorten(row.text(index)), field=field)
        elif isinstance(cell, str) and len(cell) > 3 and REQUIREMENT.search(cell[:400]):
            yield say("batch.remark", column=row.heading(index), text=shorten(cell.strip()))


def section_warnings(drives: list[Line], titles: list[Line], others: list[Line]) -> dict[int, Text]:
    """By line. A heading such as "Tank farm, zone 1" holds for the drives below it; a title or a last note, for all."""
    last = drives[-1].number if drives else 0
    warnings = {line.number: _warning_about(line) for line in others if line.number < last}
    general = titles + [line for line in others if line.number > last]
    overall = next((warning for line in general if (warning := _warning_about(line))), None)
    found, current = {}, None
    for number in sorted([*warnings, *(line.number for line in drives)]):
        if number in warnings:
            current = warnings[number]
        elif warning := current or overall:
            found[number] = warning
    return found


def _warning_about(line: Line) -> Text | None:
    text = " ".join(text for cell in line.cells if (text := text_of(cell).strip()[:400]))
    return say("batch.section", line=line.number, text=shorten(text)) if REQUIREMENT.search(text) else None
