"""A column, and what its heading makes of it before any cell has been seen."""

import re
from collections.abc import Collection
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from calc.batch.columns.earlier_releases import is_later
from calc.catalog.collection import Catalog
from calc.duty.fields import fields_of
from calc.duty.words.heading_rules import EXACT, GUESSED, Condition, HeadingRule, Owner, Trust
from calc.duty.words.headings import read_heading
from calc.files.delimited import split_header
from calc.language.text import fold
from calc.quantities.units import find_unit
from calc.quantities.wording import spellings

# Columns that are no field of a duty, but help to fill one.
HELPERS = ("poles", "pole_pairs", "frequency", "unit")
LOADS = ("power", "absorbed_power", "torque", "replaces_rating")  # with a speed, any of them can be sized
# What a column may be corrected to in a list of geared drives, as its field and whose it is.
ROLES = {
    "motor_shaft": ("shaft1", Owner.MOTOR),
    "gearbox_input": ("shaft2", Owner.GEARBOX_INPUT),
    "gearbox_output": ("shaft1", Owner.GEARBOX_OUTPUT),
    "machine_shaft": ("shaft2", Owner.MACHINE),
    "output_torque": ("torque", Owner.MACHINE),
}
# Beside a field's key and labels, these are names of the field itself. Stored lists rely on them: only add to them.
_NAMES = {
    "power": "motor power, rated power, Motorleistung, Nennleistung, Antriebsleistung",
    "speed": "motor speed, rated speed, Nenndrehzahl, Motordrehzahl",
    "torque": "nominal torque, rated torque, Nennmoment, Nenndrehmoment",
    "temperature": "ambient temperature, ambient, temp, Umgebungstemperatur",
    "shaft1": "motor shaft, Welle 1, Motorwelle, Welle Motor",
    "shaft2": "machine shaft, pump shaft, Welle 2, Maschinenwelle, Welle Maschine, Pumpenwelle",
    "min_speed": "Idle or lowest speed, Leerlauf- oder Mindestdrehzahl",
    "shaft_gap": "DBSE",
    "hours": "daily hours, Betriebsstunden, Stunden",
    "starts": "Anläufe",
    "application": "Anwendung",
    "load_class": "Lastklasse",
    "shock_factor": "Stoßfaktor",
    "tag": "tag no, tag number",
}
# Plants use these fields' names for other things too, so the cells must bear them out.
_COMMON_WORDS = "size series element hours driver arrangement lubrication orientation brake_type ratio side atex_class".split()
_TRAILING_UNIT = re.compile(r"(.+?)(?: in |[ ,_/]+)(\S+)")
_CORRECTED = re.compile(r"(.*?) ?= (-|[a-z0-9_]+)(?: \[([^\[\]]*)\])?", re.DOTALL)


class ListColumn(NamedTuple):
    heading: str
    field: str = ""  # empty where the column only passes through
    unit: str = ""
    rank: int = EXACT
    trust: Trust = "sure"
    owner: Owner | None = None
    condition: Condition | None = None
    meanings: frozenset[str] = frozenset()  # of its heading's words
    is_named: bool = False  # by the field's own name
    is_corrected: bool = False
    others: tuple[str, ...] = ()  # the fields that it may be instead
    resembles: str = ""  # the field that it looks like, though it is not read
    is_result: bool = False  # of an earlier run: neither read nor written again
    is_added: bool = False  # by us: its heading is the field's label, in the language of whatever shows it

    @property
    def role(self) -> str:
        return next((name for name, role in ROLES.items() if role == (self.field, self.owner)), "")

    def taken_for(self, field: str, rank: int = EXACT) -> "ListColumn":
        """Whatever its heading says."""
        return ListColumn(self.heading, field, rank=rank, meanings=self.meanings)

    def unread(self, resembles: str = "") -> "ListColumn":
        return ListColumn(self.heading, meanings=self.meanings, resembles=resembles)


@lru_cache(maxsize=8)
def _fields_by_name(catalog: Catalog) -> dict[str, str]:
    fields = fields_of(catalog)
    # Reversed, so that a maker's title cannot take a built-in field's name, nor a newer field a maker's title.
    older_first = sorted(fields.items(), key=lambda entry: is_later(entry[0]) and not entry[1].title)
    spelt = {
        fold(spelling): name
        for name, field in reversed(older_first)
        if not field.title or name in catalog.publishers_inputs
        for spelling in (*spellings(field.label, catalog.languages), *_NAMES.get(name, name).split(","))
    }
    keys = {fold(name): name for name, field in fields.items() if field.title or not is_later(name)}
    return _hub_names(catalog) | spelt | keys


def _hub_names(catalog: Catalog) -> dict[str, str]:
    """A per-side input's name or title, with the number of its side."""
    return {
        fold(f"{word} {side}"): field
        for family in catalog.families.values()
        if family.rules
        for name, question in family.rules.questions.items()
        if question.is_per_side
        for side, field in enumerate(question.fields, 1)
        for word in (name, *spellings(question.input.title, catalog.languages))
        if field in catalog.publishers_inputs
    }


def field_named(name: str, catalog: Catalog) -> str | None:
    return name if name in (*HELPERS, *ROLES) else _fields_by_name(catalog).get(fold(name))


def column_for(heading: str, catalog: Catalog) -> ListColumn:
    marked = _CORRECTED.fullmatch(heading[:400])
    if marked and (marked[2] in (*fields_of(catalog), *HELPERS, *ROLES, "-")):
        return corrected(marked[1], marked[2].strip("-"), marked[3], catalog)
    meanings, unit, rule = read_heading(heading, catalog)
    column = _by_rule(heading, unit, rule, catalog)._replace(meanings=meanings)
    field, unit = _named(heading, catalog)
    if not field:
        return column
    is_doubtful = (
        field in _COMMON_WORDS or field in catalog.inputs or (is_later(field) and (column.field, column.trust) != (field, "sure"))
    )
    trust: Trust = "maybe" if is_doubtful else "sure"
    alike = column if column.field == field else column.taken_for(field)
    return alike._replace(unit=unit, trust=trust, is_named=True, others=())


def _by_rule(heading: str, unit: str, rule: HeadingRule | None, catalog: Catalog) -> ListColumn:
    if rule is None:
        return ListColumn(heading, unit=unit if find_unit(unit) else "")
    field, *others = rule.fields
    if rule.trust == "doubt":
        return ListColumn(heading, unit=unit, resembles=field)
    declared = fields_of(catalog).get(field)
    has_unit = declared is not None and declared.unit not in ("", "h", "1/h")
    is_megawatts_or_not = fold(heading) in ("mw", "ps", "cv")  # or a molecular weight, a pressure, a valve's coefficient
    rank = GUESSED if is_megawatts_or_not else rule.rank
    return ListColumn(
        heading, field, unit if has_unit else "", rank, rule.trust, rule.owner, rule.condition, others=tuple(others)
    )


def _named(heading: str, catalog: Catalog) -> tuple[str, str]:
    """The field whose own name a heading is, and the unit beside it."""
    known = _fields_by_name(catalog)
    name, unit = split_header(heading)
    if fold(name) not in known and (parts := _TRAILING_UNIT.fullmatch(name)) and find_unit(parts[2]):
        name, unit = parts[1], parts[2]
    field = known.get(fold(name), "")
    unit = "" if unit in ("-", "–") else unit
    if not field or not unit:
        return field, unit
    allowed, found = fields_of(catalog)[field].range, find_unit(unit)
    if allowed is None:  # "Driver HP" is a power
        return ("", "") if found and found.base in ("kW", "1/min", "mm") else (field, unit)
    if found and found.base == allowed.unit:
        return field, unit
    return (field, unit) if _has_unknown_unit(heading, catalog) else ("", "")


def _has_unknown_unit(heading: str, catalog: Catalog) -> bool:
    """That must stop the rows, whereas "Speed (max)" and "Speed (m/s)" are simply other things."""
    meanings, spelt, _ = read_heading(heading, catalog)
    is_understood = "foreign" in meanings or spelt == "x" or find_unit(spelt) is not None
    return not is_understood and (bool(spelt) or "?" in meanings)


def corrected(heading: str, field: str, unit: str | None, catalog: Catalog) -> ListColumn:
    """As the user says. Without a word on the unit, the heading's holds."""
    field, owner = ROLES.get(field, (field, None))
    declared, sense = fields_of(catalog).get(field), read_heading(heading, catalog)
    if unit is None:
        unit = sense.unit if declared and declared.unit not in ("", "h", "1/h") else ""
    return ListColumn(heading, field, unit, owner=owner, meanings=sense.meanings, is_corrected=True)


def marked(column: ListColumn) -> str:
    """A heading that keeps its reading."""
    unit = f" [{column.unit}]" if column.unit and column.field else ""
    return f"{column.heading} = {column.role or column.field or '-'}{unit}".strip()


def is_enough(fields: Collection[str]) -> bool:
    has_speed = any(name in fields for name in ("speed", "output_speed", "poles", "pole_pairs"))
    return "standard_motor" in fields or (has_speed and any(name in fields for name in LOADS))


def near_miss(heading: str, catalog: Catalog) -> str:
    """The field that a heading may be a typing error for."""
    known = _fields_by_name(catalog)
    close = get_close_matches(fold(split_header(heading)[0]), known, 1, 0.8)
    return known[close[0]] if close else ""
