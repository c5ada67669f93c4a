"""A default fills only empty cells. Where there are none, the user must not believe that it counted."""

from typing import NamedTuple

from calc.batch.rows.drive import drive_of
from calc.batch.rows.rival_cells import HIGHER_IS_SAFE, LOWER_IS_SAFE
from calc.batch.table.couplings import Couplings
from calc.duty.fields import ATEX_FIELDS, fields_of
from calc.duty.model import Duty
from calc.duty.reading.one_field import read_fields
from calc.duty.words.markings import strictest
from calc.language.text import Text, say

# Any other choice than their default asks more of a coupling.
_MILDEST_BY_DEFAULT = ("driver", "supply", "orientation", "misfire")


class IdleDefault(NamedTuple):
    field: str
    why: Text


def idle_default(found: Couplings) -> IdleDefault | None:
    """The first that no row uses, although it is harsher than a row's own value or names another project."""
    layout, fields = found.table.layout, fields_of(found.table.catalog)
    for name, default in read_fields(layout.defaults, fields, layout.catalog)[0].items():
        milder = None
        for row in found.rows:
            drive = drive_of(row.line, layout)
            if name in drive.defaulted and not drive.errors:
                break
            is_milder = any(_is_harsher(each, value, drive.duty) for each, value in default.values.items())
            if milder is None and is_milder and name not in drive.defaulted and not drive.errors:
                milder = row.line.number
        else:
            if milder is not None:
                return IdleDefault(name, say("batch.idle_default", field=fields[name].label, line=milder))
    return None


def _is_harsher(name: str, value: float | str, duty: Duty) -> bool:
    own = duty.value(name)
    if own == value:
        return False
    if name in ATEX_FIELDS:
        return own is None or strictest(name, [str(own), str(value)]) != own
    if isinstance(own, float | int) and isinstance(value, float | int):
        return name in (HIGHER_IS_SAFE if value > own else LOWER_IS_SAFE)
    if name == "load_class" and own:
        classes = duty.fields[name].choices
        return classes.index(str(value)) > classes.index(str(own))
    if name == "application" and duty.machine:
        return duty.catalog.machines[str(value)].factor.value > duty.machine.factor.value
    return name == "project" or (name in _MILDEST_BY_DEFAULT and value != duty.default_of(name))
