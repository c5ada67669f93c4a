"""Whether a column's cells bear out its heading, and what they say where the heading says nothing."""

import re

from calc.batch.cells import is_quantity, is_tag, says_no
from calc.batch.columns.column import ListColumn, near_miss
from calc.batch.columns.earlier_releases import is_later
from calc.batch.columns.evidence import Evidence, is_number_column
from calc.batch.columns.vocabulary import TRANSMISSIONS
from calc.duty.fields import ATEX_FIELDS, FREE_TEXT, SHAFTS
from calc.duty.reading.names import find_size
from calc.duty.words.heading_rules import CLOSE, GUESSED, LAST, LOOSE, WEAK
from calc.files.grid import text_of
from calc.language.errors import RefusalError
from calc.language.text import fold
from calc.quantities.units import find_unit

_HAZARD = re.compile(r"\bzone ?(?:[012]|2[012])\b|\bII ?[123] ?[GD]|\bE?Ex ?[a-z]{1,2} II", re.IGNORECASE)
_WORTH_A_WARNING = ("brake_type", "orientation", "driver", "load_class", "fuel", "misfire", "load_shock", "idle_speed")
_MOTORS_SERVICE_FACTOR = 1.15  # on its nameplate, which asks nothing of the coupling
_COUNTS = re.compile(r"^\s*\d{1,2}(?![\d.,])[^/]*$")  # as "2 duty, 1 spare", and unlike a flow
# Once such a column is read, a bad cell stops its row.
_STRICT = (*ATEX_FIELDS, "quantity", "power", "speed", "hours", *SHAFTS)
# Under other words than its own name, such a field needs most cells to read as it. Any other needs one.
_EASILY_MISTAKEN = ("hours", "power", "speed", "tag", "series", "arrangement", "poles")


def judged(index: int, columns: list[ListColumn], evidence: Evidence) -> ListColumn:
    """The column as its cells allow it to be read."""
    column = columns[index]
    if column.is_corrected:
        return column
    if own := _makers_input(index, column, evidence):
        return column.taken_for(own)
    if _is_the_lowest_speed(column, columns):
        return column._replace(field="min_speed", trust="likely", is_named=False)
    if column.trust == "sure" and column.is_named:
        return column
    cells = evidence.sample(index)
    if not column.field:
        return _noting_machines(_by_cells_alone(column, cells, index, evidence), cells, columns, evidence)
    if column.trust == "sure":
        has_words_for_numbers = is_number_column(column, evidence.catalog) and _are_words(cells)
        return column.unread(column.field) if has_words_for_numbers else column
    if not cells:
        return column if column.is_named else column.unread()
    return _borne_out(column, cells, columns, evidence) or _not_borne_out(column, cells, index, evidence)


def _is_the_lowest_speed(column: ListColumn, columns: list[ListColumn]) -> bool:
    """Alone, "Idle speed" is the lowest speed under load, which is the stricter reading and that of stored lists."""
    is_in_words = column.field == "idle_speed" and not column.heading.startswith("idle_speed")
    return is_in_words and not any(each.field in ("min_speed", "displacement") for each in columns)


def _are_words(cells: list[object]) -> bool:
    has_digits = any(char.isdigit() for cell in cells for char in text_of(cell)[:80])
    return bool(cells) and not has_digits and not any(map(is_quantity, cells))


def _makers_input(index: int, column: ListColumn, evidence: Evidence) -> str | None:
    """The heading "Load" is the maker's `acme_load` where its cells are that maker's choices."""
    catalog = evidence.catalog
    named = [name for name in catalog.publishers_inputs if name.endswith(f"_{fold(column.heading)}")]
    cells = evidence.sample(index) if named and column.field not in catalog.inputs else []
    built_in = evidence.count_readable(cells, column) if column.field else 0
    # "Medium" may be either. The built-in field serves the other makers too, if there are any.
    needed = max(1, built_in if catalog.is_own else built_in + 1)
    fitting = [name for name in named if evidence.count_readable(cells, ListColumn("", name)) >= needed]
    return fitting[0] if len(fitting) == 1 else None


def _borne_out(column: ListColumn, cells: list[object], columns: list[ListColumn], evidence: Evidence) -> ListColumn | None:
    """As the first of its possible fields that the cells bear out."""
    for field in (column.field, *column.others):
        is_a_tag_by_default = field == "tag" and column.field != "tag"
        candidate = column._replace(field=field, rank=WEAK if is_a_tag_by_default else column.rank)
        if not _is_something_else(candidate, cells, evidence) and _bears_out(cells, candidate, columns, evidence):
            return candidate._replace(trust="sure" if column.is_named or field in _STRICT else "likely")
    return None


def _is_something_else(column: ListColumn, cells: list[object], evidence: Evidence) -> bool:
    """Cells that do read as the field, and are not meant so."""
    meanings = column.meanings
    if column.field == "service_factor":
        return all((evidence.number(cell) or 0) <= _MOTORS_SERVICE_FACTOR for cell in cells)
    if column.field == "application" and "motor" in meanings:
        return any(fold(text_of(cell)[:40]) in TRANSMISSIONS for cell in cells)
    if column.field == "driver" and "starter" in meanings:  # engines start electrically too
        return all(value.value == "electric_motor" for cell in cells if (value := evidence.value(cell, column)))
    if column.field == "atex_category":  # "Zone" also numbers the parts of a building
        return not all(evidence.reads(cell, column) for cell in filter(is_quantity, cells))
    return False


def _bears_out(cells: list[object], column: ListColumn, columns: list[ListColumn], evidence: Evidence) -> bool:
    if column.field == "size" and not any(each.field == "series" for each in columns):
        return any(_names_its_series(cell, evidence) for cell in cells)
    if column.field == "series" and column.is_named and column.heading == "series":
        return True
    return evidence.count_readable(cells, column) >= _cells_needed(column, len(cells))


def _names_its_series(size: object, evidence: Evidence) -> bool:
    try:
        find_size(text_of(size).strip(), list(evidence.catalog.series.values()))
    except RefusalError:
        return False
    return True


def _cells_needed(column: ListColumn, count: int) -> float:
    if column.field == "quantity":
        return count / 2
    if is_later(column.field) and column.is_named:
        return count
    if column.field == "atex_category" or (column.field in _EASILY_MISTAKEN and not column.is_named):
        return count // 2 + 1
    return count / 2 if column.field == "hours" else 1


def _not_borne_out(column: ListColumn, cells: list[object], index: int, evidence: Evidence) -> ListColumn:
    """One that may state a requirement is pointed out."""
    is_likely = column.trust == "likely"
    may_be_a_requirement = (
        (is_likely and column.field not in ("application", "service_factor"))
        or (column.field in _WORTH_A_WARNING and column.is_named)
        or (column.field == "atex_category" and "atex" in column.meanings)
        or (column.field == "quantity" and any(_COUNTS.search(text_of(cell)) for cell in cells))
    )
    if may_be_a_requirement:
        return column.unread(column.field)
    if is_likely and column.field == "application" and column.rank < LOOSE:
        return column  # a machine's name that we lack must be pointed out, row by row
    return _by_cells_alone(column.unread(), cells, index, evidence)


def _by_cells_alone(column: ListColumn, cells: list[object], index: int, evidence: Evidence) -> ListColumn:
    """For a column whose heading gives no field."""
    meanings = column.meanings
    if not cells or column.resembles:
        is_alike = bool(cells) and (column.resembles == "orientation" or any(map(is_quantity, cells)))
        return column if is_alike else column.unread()
    if "foreign" not in meanings and _are_markings(column, cells, evidence):
        return column.taken_for("atex_category")
    if meanings <= {"?", "motor", "rated", "size"} and (field := _field_by_unit(cells)):
        return column.taken_for(field, GUESSED if "?" in meanings else CLOSE)
    if field := _mistyped_field(column, cells, evidence):
        return column.unread(field)
    are_tags = index == 0 and meanings <= {"?"} and all(map(is_tag, cells))
    return column.taken_for("tag", LAST) if are_tags else column


def _are_markings(column: ListColumn, cells: list[object], evidence: Evidence) -> bool:
    look_so = sum(bool(_HAZARD.match(text_of(cell))) for cell in cells) * 2 >= len(cells)
    return look_so and evidence.count_readable(cells, column.taken_for("atex_category")) == len(cells)


def _mistyped_field(column: ListColumn, cells: list[object], evidence: Evidence) -> str:
    field = near_miss(column.heading, evidence.catalog) if column.meanings == {"?"} else ""
    if field in ("", *FREE_TEXT):
        return ""
    return field if any(evidence.reads(cell, ListColumn("", field)) for cell in cells if not says_no(cell)) else ""


def _field_by_unit(cells: list[object]) -> str:
    """Where every cell is a power, or every cell a speed, with its unit."""
    units = (find_unit(text_of(cell).strip().lstrip("0123456789., ")) if is_quantity(cell) else None for cell in cells)
    bases = {unit.base if unit and text_of(cell).strip()[0].isdigit() else "" for unit, cell in zip(units, cells, strict=True)}
    return {"kW": "power", "1/min": "speed"}.get(bases.pop(), "") if len(bases) == 1 else ""


def _noting_machines(column: ListColumn, cells: list[object], columns: list[ListColumn], evidence: Evidence) -> ListColumn:
    """Under an unknown heading they may as well name the plant's sections, so they are pointed out and not read."""
    if column.field or column.resembles or any(each.field == "application" for each in columns):
        return column
    is_unknown = column.meanings == {"?"}
    are_machines = is_unknown and evidence.count_readable(cells, ListColumn("", "application")) * 2 > len(cells)
    return column._replace(resembles="application") if are_machines else column
