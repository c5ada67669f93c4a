"""The lists that describe a drive whatever the coupling: driven machines and standard motors."""

from calc.catalog.collection import Machine, Motor
from calc.catalog.model import Table
from calc.language.text import Localized

_SYNCHRONOUS_SPEEDS = (3000, 1500, 1000, 750)


def read_machines(table: Table) -> dict[str, Machine]:
    return {
        row.key: Machine(
            row.key,
            Localized(row.printed["group_en"], row.printed["group_de"]),
            Localized(row.printed["machine_en"], row.printed["machine_de"]),
            row.need("K1"),
            int(row.printed["shock_group"] or 0) or None,
            frozenset(row.printed["traits"].split()),
        )
        for row in table.rows
    }


def read_motors(iec: Table, nema: Table) -> dict[str, Motor]:
    motors = []
    for speed in _SYNCHRONOUS_SPEEDS:
        for row in iec.rows:
            if power := row.values[f"P_{speed}"]:
                key = f"iec-{row.key.replace(' ', '').lower()}-{power:g}-{speed}"
                motors.append(Motor(key, f"IEC {row.key}", row.need("shaft").value, row.printed["shaft"], power, speed))
    for row in nema.rows:
        shaft, text, has_flat = row.need("shaft").value, f"{row.printed['shaft']} in", row.printed["seat"] == "flat"
        motors.append(Motor(f"nema-{row.key.lower()}", f"NEMA {row.key}", shaft, text, has_flat=has_flat))
    return {motor.key: motor for motor in motors}


def usual_motors(motors: dict[str, Motor], small_iec: Table, nema: Table) -> list[Motor]:
    """Each frame with each power and synchronous speed that it is usually built for."""
    frames = [(row, Motor("", f"IEC {row.key}", row.need("shaft").value, row.printed["shaft"])) for row in small_iec.rows]
    frames += [(row, motors[f"nema-{row.key.lower()}"]) for row in nema.rows]
    rated = [
        motor._replace(power=power, speed=float(column.removeprefix("P_")))
        for row, motor in frames
        for column, power in row.values.items()
        if column.startswith("P_") and power
    ]
    return rated + [motor for motor in motors.values() if motor.power]
