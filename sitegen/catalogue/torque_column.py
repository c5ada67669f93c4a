"""A rating that is printed as power per speed gets a column in Nm beside it."""

import math
from dataclasses import replace

from calc.catalog.model import Column, Row, Table
from calc.language.text import say
from calc.quantities.power import TORQUE_PER_POWER

_PER_SPEED = "kW·min"


def _newton_metres(column: Column) -> float | None:
    """Per base unit. None unless the column is such a rating."""
    if column.base_unit == _PER_SPEED:
        return TORQUE_PER_POWER
    return 1 if column.base_unit == "Nm" and "/" in column.unit else None


def _cut(torque: float) -> float:
    """To three digits, from 1000 Nm to four, and never upwards."""
    step = 10.0 ** (math.floor(math.log10(torque)) - (2 if torque < 1000 else 3))
    return round(math.floor(torque / step + 1e-9) * step, 9)


def with_torques(table: Table) -> Table:
    """A copy to be shown; or the table itself, if it needs none."""
    factors = {name: factor for name, column in table.columns.items() if (factor := _newton_metres(column))}
    if not factors or "size" not in table.columns:
        return table
    shown = replace(table, columns={}, rows=[])
    for name, column in table.columns.items():
        shown.columns[name] = column
        if name in factors:
            symbol = "T_KN" if column.base_unit == _PER_SPEED else column.symbol
            shown.columns[f"{name} Nm"] = Column(f"{name} Nm", "Nm", "Nm", symbol, say("column.torque_in_nm"))
    for row in table.rows:
        torques = {f"{name} Nm": _cut(value * each) if (value := row.values[name]) else None for name, each in factors.items()}
        printed = {name: f"{torque:.12g}" if torque else "" for name, torque in torques.items()}
        copy = Row(shown, row.line, row.printed | printed, row.values | torques)
        copy.errata, copy.marks, copy.worded, copy.choices = row.errata, row.marks, row.worded, row.choices
        shown.rows.append(copy)
    return shown
