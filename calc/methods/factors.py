"""Looking up factors. Between two columns of a table the higher one counts; nothing is interpolated."""

from calc.catalog.model import Row, Table
from calc.catalog.schema import ColumnNeed, filled, optional
from calc.checks.case import NoFactorError
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.language.text import say
from calc.quantities.terms import Symbol, exceeds, larger

TEMPERATURE_TABLE = (*filled("up_to", unit="°C"), *filled("S_t"))
STEPPED_TABLES = {
    "load": (*optional("min_cylinders", "G", "M", "S", "E"), ColumnNeed("drivers", "", True, FIELDS["driver"].choices)),
    "temperature": TEMPERATURE_TABLE,
    "starts": (*filled("starts", unit="1/h"), *filled("S_z"), *optional("hours", unit="h")),
}


def load_factor(table: Table, duty: Duty) -> Symbol:
    """S_m, by driver and load class."""
    driver, load_class = duty.value("driver"), str(duty.value("load_class"))
    cylinders = duty["cylinders"].value if duty.is_engine else 0
    rows = [row for row in table.rows if driver in row.printed["drivers"].lower().split()]
    if not rows:
        raise NoFactorError("no_factor.driver", driver=duty.shown("driver"))
    rows = [row for row in rows if not duty.is_engine or cylinders >= _fewest_cylinders(row)]
    if not rows:
        raise NoFactorError("no_factor.cylinders", cylinders=cylinders)
    why = say("step.load_factor", driver=duty.shown("driver"), load_class=load_class)
    # Of rows that nothing tells apart, the harshest counts.
    most = max(map(_fewest_cylinders, rows))
    found = [row.symbol(load_class, "S_m", why=why) for row in rows if not duty.is_engine or _fewest_cylinders(row) == most]
    if None in found:
        raise NoFactorError("no_factor.load_class", load_class=load_class)
    return max(filter(None, found), key=lambda factor: factor.value)


def _fewest_cylinders(row: Row) -> float:
    return row.values.get("min_cylinders") or 0


def temperature_factor(table: Table, duty: Duty) -> Symbol:
    return _stepped(table, "up_to", "S_t", duty["temperature"], "temperature")


def start_factor(table: Table, duty: Duty) -> Symbol:
    """S_z by starts; where the table and the duty have daily hours too, the larger of the two."""
    by_starts = _stepped(table, "starts", "S_z", duty["starts"], "starts")
    hours = duty.get("hours")
    rows = [row for row in table.rows if row.values.get("hours")]
    if hours is None or not rows:
        return by_starts
    row = next((row for row in rows if exceeds(row.values["hours"] or 0, hours.value)), rows[-1])
    if exceeds(hours.value, row.need("hours").value):
        raise NoFactorError("no_factor.hours", value=hours, last=row.need("hours"))
    assumes = say("assumed.all_day") if row is rows[-1] else None
    by_hours = row.need("S_z", "S_z,h", why=say("step.hours", value=hours), assumes=assumes)
    by_starts.name = "S_z,Z"
    return larger(by_starts, by_hours).named("S_z", why=say("step.start_factor"))


def _stepped(table: Table, column: str, factor: str, value: Symbol, field: str) -> Symbol:
    for row in table.rows:
        if not exceeds(value.value, row.values[column] or 0):
            step = row.need(column)
            between = row is not table.rows[0] and exceeds(step.value, value.value)
            why = say(f"step.{field}", value=value, step=step)
            return row.need(factor, factor, why=why, assumes=say("assumed.next_column") if between else None)
    raise NoFactorError(f"no_factor.{field}", value=value, last=table.rows[-1].need(column))
