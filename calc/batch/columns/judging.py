"""Whether a column's cells bear out its heading, and what they say where the heading says nothing."""

import re

from calc.batch.columns.cells import is_quantity, is_tag, says_no
from calc.batch.columns.column import EVERYDAY_NAMES, Column, near_miss
from calc.batch.columns.evidence import Evidence, is_number_column
from calc.batch.columns.heading_rules import CLOSE, GUESSED, LAST, LOOSE, WEAK
from calc.batch.columns.headings import read_heading
from calc.batch.columns.vocabulary import TRANSMISSIONS
from calc.duty.fields import ATEX_FIELDS, FREE_TEXT, SHAFTS
from calc.files.grid import text_of
from calc.language.text import fold
from calc.quantities.units import find_unit

_HAZARD = re.compile(r"\bzone ?(?:[012]|2[012])\b|\bII ?[123] ?[GD]|\bE?Ex ?[a-z]{1,2} II", re.IGNORECASE)
_WORTH_A_WARNING = ("brake_type", "orientation", "driver", "load_class", "fuel", "misfire", "load_shock", "idle_speed")
_MOTORS_SERVICE_FACTOR = 1.15  # on its nameplate, which asks nothing of the coupling
# Once such a column is read, a bad cell stops its row.
_STRICT = (*ATEX_FIELDS, "power", "speed", "hours", *SHAFTS)
# Under other words than its own name, such a field needs most cells to read as it. Any other needs one.
_EASILY_MISTAKEN = ("hours", "power", "speed", "tag", "series", "arrangement", "poles")


def judged(index: int, columns: list[Column], evidence: Evidence) -> Column:
    """The column as its cells allow it to be read."""
    column = columns[index]
    if column.is_corrected:
        return column
    if own := _makers_input(index, column, evidence):
        return Column(column.heading, own)
    if _is_the_lowest_speed(column, columns):
        return column._replace(field="min_speed", trust="likely", is_named=False)
    if column.trust == "sure" and column.is_named:
        return column
    cells = evidence.sample(index)
    if not column.field:
        return _noting_machines(_by_cells_alone(column, cells, index, evidence), cells, columns, evidence)
    if column.trust == "sure":
        has_words_for_numbers = is_number_column(column, evidence.catalog) and _are_words(cells)
        return Column(column.heading, resembles=column.field) if has_words_for_numbers else column
    if not cells:
        return column if column.is_named else Column(column.heading)
    return _borne_out(column, cells, columns, evidence) or _not_borne_out(column, cells, index, evidence)


def _is_the_lowest_speed(column: Column, columns: list[Column]) -> bool:
    """Alone, "Idle speed" is the lowest speed under load, which is the stricter reading and that of stored lists."""
    is_in_words = column.field == "idle_speed" and not column.heading.startswith("idle_speed")
    return is_in_words and not any(each.field in ("min_speed", "displacement") for each in columns)


def _are_words(cells: list[object]) -> bool:
    has_digits = any(char.isdigit() for cell in cells for char in text_of(cell)[:80])
    return bool(cells) and not has_digits and not any(map(is_quantity, cells))


def _makers_input(index: int, column: Column, evidence: Evidence) -> str | None:
    """The heading "Load" is the maker's `acme_load` where its cells are that maker's choices."""
    catalog = evidence.catalog
    named = [name for name in catalog.inputs if name.endswith(f"_{fold(column.heading)}")]
    cells = evidence.sample(index) if named and column.field not in catalog.inputs else []
    built_in = evidence.count_readable(cells, column) if column.field else 0
    # "Medium" may be either. The built-in field serves the other makers too, if there are any.
    needed = max(1, built_in if catalog.is_own else built_in + 1)
    fitting = [name for name in named if evidence.count_readable(cells, Column("", name)) >= needed]
    return fitting[0] if len(fitting) == 1 else None


def _borne_out(column: Column, cells: list[object], columns: list[Column], evidence: Evidence) -> Column | None:
    """As the first of its possible fields that the cells bear out."""
    for field in (column.field, *column.others):
        is_a_tag_by_default = field == "tag" and column.field != "tag"
        candidate = column._replace(field=field, rank=WEAK if is_a_tag_by_default else column.rank)
        if not _is_something_else(candidate, cells, evidence) and _bears_out(cells, candidate, columns, evidence):
            return candidate._replace(trust="sure" if column.is_named or field in _STRICT else "likely")
    return None


def _is_something_else(column: Column, cells: list[object], evidence: Evidence) -> bool:
    """Cells that do read as the field, and are not meant so."""
    meanings = read_heading(column.heading).meanings
    if column.field == "service_factor":
        return all((evidence.number(cell) or 0) <= _MOTORS_SERVICE_FACTOR for cell in cells)
    if column.field == "application" and "motor" in meanings:
        return any(fold(text_of(cell)[:40]) in TRANSMISSIONS for cell in cells)
    if column.field == "driver" and "starter" in meanings:  # engines start electrically too
        return all(value["driver"] == "electric_motor" for cell in cells if (value := evidence.value(cell, column)))
    if column.field == "atex_category":  # "Zone" also numbers the parts of a building
        return not all(evidence.reads(cell, column) for cell in filter(is_quantity, cells))
    return False


def _bears_out(cells: list[object], column: Column, columns: list[Column], evidence: Evidence) -> bool:
    if column.field == "size" and not any(each.field == "series" for each in columns):
        return any(evidence.value(cell, column) is not None for cell in cells)
    if column.field == "series" and column.is_named and column.heading == "series":
        return True
    return evidence.count_readable(cells, column) >= _cells_needed(column, len(cells))


def _cells_needed(column: Column, count: int) -> float:
    if column.field in EVERYDAY_NAMES and column.is_named:
        return count
    if column.field == "atex_category" or (column.field in _EASILY_MISTAKEN and not column.is_named):
        return count // 2 + 1
    return count / 2 if column.field == "hours" else 1


def _not_borne_out(column: Column, cells: list[object], index: int, evidence: Evidence) -> Column:
    """One that may state a requirement is pointed out."""
    is_likely = column.trust == "likely"
    may_be_a_requirement = (
        (is_likely and column.field not in ("application", "service_factor"))
        or (column.field in _WORTH_A_WARNING and column.is_named)
        or (column.field == "atex_category" and "atex" in read_heading(column.heading).meanings)
    )
    if may_be_a_requirement:
        return Column(column.heading, resembles=column.field)
    if is_likely and column.field == "application" and column.rank < LOOSE:
        return column  # a machine's name that we lack must be pointed out, row by row
    return _by_cells_alone(Column(column.heading), cells, index, evidence)


def _by_cells_alone(column: Column, cells: list[object], index: int, evidence: Evidence) -> Column:
    """For a column whose heading gives no field."""
    meanings = read_heading(column.heading).meanings
    if not cells or column.resembles:
        is_alike = bool(cells) and (column.resembles == "orientation" or any(map(is_quantity, cells)))
        return column if is_alike else Column(column.heading)
    if "foreign" not in meanings and _are_markings(column.heading, cells, evidence):
        return Column(column.heading, "atex_category")
    if meanings <= {"?", "motor", "rated", "size"} and (field := _field_by_unit(cells)):
        return Column(column.heading, field, rank=GUESSED if "?" in meanings else CLOSE)
    if field := _mistyped_field(column.heading, cells, evidence):
        return Column(column.heading, resembles=field)
    are_tags = index == 0 and meanings <= {"?"} and all(map(is_tag, cells))
    return Column(column.heading, "tag", rank=LAST) if are_tags else column


def _are_markings(heading: str, cells: list[object], evidence: Evidence) -> bool:
    look_so = sum(bool(_HAZARD.match(text_of(cell))) for cell in cells) * 2 >= len(cells)
    return look_so and evidence.count_readable(cells, Column(heading, "atex_category")) == len(cells)


def _mistyped_field(heading: str, cells: list[object], evidence: Evidence) -> str:
    field = near_miss(heading, evidence.catalog) if read_heading(heading).meanings == {"?"} else ""
    if field in ("", *FREE_TEXT):
        return ""
    return field if any(evidence.reads(cell, Column("", field)) for cell in cells if not says_no(cell)) else ""


def _field_by_unit(cells: list[object]) -> str:
    """Where every cell is a power, or every cell a speed, with its unit."""
    units = (find_unit(text_of(cell).strip().lstrip("0123456789., ")) if is_quantity(cell) else None for cell in cells)
    bases = {unit.base if unit and text_of(cell).strip()[0].isdigit() else "" for unit, cell in zip(units, cells, strict=True)}
    return {"kW": "power", "1/min": "speed"}.get(bases.pop(), "") if len(bases) == 1 else ""


def _noting_machines(column: Column, cells: list[object], columns: list[Column], evidence: Evidence) -> Column:
    """Under an unknown heading they may as well name the plant's sections, so they are pointed out and not read."""
    if column.field or column.resembles or any(each.field == "application" for each in columns):
        return column
    is_unknown = read_heading(column.heading).meanings == {"?"}
    are_machines = is_unknown and evidence.count_readable(cells, Column("", "application")) * 2 > len(cells)
    return column._replace(resembles="application") if are_machines else column
