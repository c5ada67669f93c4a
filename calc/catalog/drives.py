"""The lists that describe a drive whatever the coupling: driven machines and standard motors."""

from typing import NamedTuple

from calc.catalog.model import Row, Table
from calc.language.text import Localized
from calc.quantities.terms import Symbol

_SYNCHRONOUS_SPEEDS = (3000, 1500, 1000, 750)
_CLASS_FIELDS = ("load_class", "shock_group")


class Classes(NamedTuple):
    """The makers' classes that reach a service factor. Each kind of class is named by its field of the duty."""

    rows: list[Row]  # the mildest first

    def reaching(self, factor: float) -> dict[str, float | str]:
        return _classes_in(next((row for row in self.rows if factor <= row.need("factor").value), self.rows[-1]))

    def factor_of(self, field: str, value: float | str) -> float:
        return max(row.need("factor").value for row in self.rows if _classes_in(row)[field] == value)


class Machine(NamedTuple):
    key: str
    group: Localized
    name: Localized
    factor: Symbol  # its service factor with an electric motor
    classes: dict[str, float | str]  # by field
    listed: frozenset[str]  # those of the fields whose class does not merely follow from the factor
    traits: frozenset[str] = frozenset()  # pulsating, lifting, reversing, generating
    stands_for: str = ""  # the user's machine, where the table lacks it and this row is only comparable

    @property
    def factors(self) -> dict[str, float | str]:
        """What it fills into a duty."""
        return {"k1": self.factor.value, **self.classes}


class Motor(NamedTuple):
    key: str
    frame: str
    shaft: float
    shaft_text: str
    power: float | None = None
    speed: float | None = None  # synchronous
    has_flat: bool = False  # in place of a keyway

    @property
    def is_nema(self) -> bool:
        return self.key.startswith("nema-")


def _classes_in(row: Row) -> dict[str, float | str]:
    cells = {field: row.printed[field] for field in _CLASS_FIELDS}
    return {field: int(cell) if cell.isdecimal() else cell for field, cell in cells.items() if cell}


def read_machines(table: Table, classes: Classes) -> dict[str, Machine]:
    machines = {}
    for row in table.rows:
        factor, listed = row.need("factor"), _classes_in(row)
        machines[row.key] = Machine(
            row.key,
            row.words("group"),
            row.words("machine"),
            factor,
            classes.reaching(factor.value) | listed,
            frozenset(listed),
            frozenset(row.printed["traits"].split()),
        )
    return machines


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
