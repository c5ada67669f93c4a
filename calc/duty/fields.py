"""Every field of a duty, declared once.

The form, the flags, the drive list's columns and the reference page are made from this list. A field's
label, help and choices are the messages `field.NAME`, `help.NAME` and `choice.NAME.VALUE`.
"""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.language.text import Localized, Text, Words, say
from calc.quantities.numbers import Range


class FieldKind(Enum):
    """What may be typed into a field. `read_field` has a reader for each."""

    PLAIN = auto()  # a number if the field has a range, else one of its choices, else any text
    MULTIPLE = auto()  # a torque, or so many times the nominal one: `2.8 x`, `280 %`
    SHAFT = auto()  # a diameter, or a motor's frame
    TEMPERATURE = auto()  # one, or a range
    SPEED = auto()  # a speed, or a motor's poles
    RATIO = auto()
    SUPPLY = auto()
    FUEL = auto()
    MARKING = auto()  # a zone, a category or a whole marking
    DRIVER = auto()
    MACHINE = auto()
    MOTOR = auto()
    SERIES = auto()
    EXCITATION = auto()
    TRAIN = auto()
    FIELD_NAMES = auto()


class Field(NamedTuple):
    name: str
    group: str
    range: Range | None = None
    symbol: str = ""
    choices: tuple[str, ...] = ()  # with a range: the only numbers allowed
    default: float | str | None = None
    title: Words | None = None  # these two word a maker's own input
    labels: tuple[Localized, ...] = ()
    is_coded: bool = False  # its choices are the same in any language
    kind: FieldKind = FieldKind.PLAIN

    @property
    def label(self) -> Words:
        return self.title or say(f"field.{self.name}")

    @property
    def help(self) -> Text:
        return say("help.own_input" if self.title else f"help.{self.name}")

    def label_of(self, choice: str) -> Words:
        if self.labels:
            return self.labels[self.choices.index(choice)]
        return say(f"choice.{self.name}.{choice}") if choice in self.choices and not (self.range or self.is_coded) else choice

    @property
    def unit(self) -> str:
        return self.range.unit if self.range else ""


def _choice(name: str, group: str, choices: str, default: str | None = None, kind: FieldKind = FieldKind.PLAIN) -> Field:
    return Field(name, group, choices=tuple(choices.split()), default=default, kind=kind)


def _code(name: str, group: str, choices: str, default: str | None = None, kind: FieldKind = FieldKind.PLAIN) -> Field:
    return _choice(name, group, choices, default, kind)._replace(is_coded=True)


_TORQUE = Range("Nm", 0.001, 1e9)
_SPEED = Range("1/min", 0.01, 200_000)
_FACTOR = Range("", 1, 20)
_DIAMETER = Range("mm", 1, 2000)
_OFFSET = Range("mm", 0, 500, unsigned=True)
_LENGTH = Range("mm", 1, 50_000)
_INERTIA = Range("kg m²", 1e-5, 1e6)
_DRIVERS = "electric_motor turbine hydraulic_motor engine steam_engine line_shaft"
_FLYWHEELS = ("6.5", "7.5", "8", "10", "11.5", "14", "16", "18", "21", "24")

FIELDS = {
    field.name: field
    for field in (
        Field("standard_motor", "drive", kind=FieldKind.MOTOR),
        Field("power", "drive", Range("kW", 0.0001, 1e6), "P"),
        Field("speed", "drive", _SPEED, "n", kind=FieldKind.SPEED),
        _choice("driver", "drive", _DRIVERS, "electric_motor", kind=FieldKind.DRIVER),
        Field("cylinders", "drive", Range("", 1, 64, whole=True), "z"),
        Field("displacement", "drive", Range("l", 0.01, 30_000), "V_H"),
        Field("v_angle", "drive", Range("°", 0, 180), "δ"),
        Field("idle_speed", "drive", _SPEED, "n_idle"),
        Field("application", "machine", kind=FieldKind.MACHINE),
        _choice("load_class", "machine", "G M S E"),
        Field("k1", "machine", _FACTOR, "K_1"),
        Field("shock_group", "machine", Range("", 1, 5, whole=True), choices=("1", "2", "3", "4", "5")),
        Field("safety_factor", "machine", _FACTOR, "S", default=1.5),
        Field("service_factor", "machine", _FACTOR, "S_m"),
        Field("temperature", "machine", Range("°C", -200, 500), "t", default=30.0, kind=FieldKind.TEMPERATURE),
        Field("min_temperature", "machine", Range("°C", -200, 500), "t_low", kind=FieldKind.TEMPERATURE),
        Field("starts", "machine", Range("1/h", 0, 10_000), "Z", default=30.0),
        Field("hours", "machine", Range("h", 0.01, 24)),
        _choice("supply", "machine", "mains converter synchronous", "mains", kind=FieldKind.SUPPLY),
        Field("shaft1", "shafts", _DIAMETER, "d_1", kind=FieldKind.SHAFT),
        Field("shaft2", "shafts", _DIAMETER, "d_2", kind=FieldKind.SHAFT),
        _choice("joint", "shafts", "key two_keys taper_bush verified", "key"),
        _choice("arrangement", "shafts", "close spacer floating flywheel brake vertical limited_float"),
        Field("shaft_gap", "shafts", Range("mm", 0, 50_000), "a_S"),
        Field("spacer_length", "shafts", _LENGTH, "L"),
        Field("floating_length", "shafts", _LENGTH, "L"),
        Field("floating_diameter", "shafts", _DIAMETER, "d"),
        Field("sae", "shafts", Range("", 6.5, 24), "SAE", _FLYWHEELS),
        Field("brake_diameter", "shafts", Range("mm", 10, 5000), "H"),
        _choice("brake_type", "shafts", "drum disc"),
        Field("max_rim_speed", "shafts", Range("m/s", 0.1, 500), "v_max"),
        Field("ratio", "gearbox", Range("", 0.01, 100_000), "i", kind=FieldKind.RATIO),
        Field("output_speed", "gearbox", _SPEED, "n_2"),
        _choice("side", "gearbox", "motor output", "motor"),
        Field("min_speed", "vibration", _SPEED._replace(low=0), "n_low"),
        Field("max_speed", "vibration", _SPEED, "n_top"),
        Field("inertia1", "vibration", _INERTIA, "J_M"),
        Field("inertia2", "vibration", _INERTIA, "J_W"),
        Field("train", "vibration", kind=FieldKind.TRAIN),
        Field("excitation", "vibration", kind=FieldKind.EXCITATION),
        Field("strokes", "vibration", Range("", 2, 4, whole=True), choices=("2", "4"), default=4.0),
        _choice("fuel", "vibration", "diesel gas", "diesel", kind=FieldKind.FUEL),
        _choice("misfire", "vibration", "trip run", "trip"),
        _choice("excitation_side", "vibration", "drive load", "drive"),
        _code("element", "vibration", "HN WN NN SN", "WN"),
        Field("stiffness", "vibration", Range("Nm/rad", 0.1, 1e12), "C_T"),
        Field("damping", "vibration", Range("", 0.01, 6), "ψ"),
        Field("start_torque", "vibration", _TORQUE, "T_AS", kind=FieldKind.MULTIPLE),
        _choice("start_load", "vibration", "loaded unloaded", "loaded"),
        Field("load_shock", "vibration", _TORQUE, "T_LS", kind=FieldKind.MULTIPLE),
        Field("shock_factor", "vibration", Range("", 1, 10), "S_A", default=1.8),
        Field("torque", "torques", _TORQUE, "T_N"),
        Field("absorbed_power", "torques", Range("kW", 0.0001, 1e6), "P_abs"),
        Field("peak_torque", "torques", _TORQUE, "T_peak", kind=FieldKind.MULTIPLE),
        Field("short_circuit_torque", "torques", _TORQUE, "T_sc", kind=FieldKind.MULTIPLE),
        Field("vibratory_torque", "torques", _TORQUE._replace(low=0, unsigned=True), "T_W"),
        Field("vibratory_frequency", "torques", Range("Hz", 0.01, 10_000), "f_x", default=10.0),
        Field("radial_offset", "installation", _OFFSET, "ΔW_r"),
        Field("axial_offset", "installation", _OFFSET, "ΔW_a"),
        Field("angular_offset", "installation", Range("°", 0, 45, unsigned=True), "ΔW_w"),
        _choice("orientation", "installation", "horizontal vertical", "horizontal"),
        _choice("lubrication", "installation", "oil grease"),
        _code("atex_category", "atex", "1G 2G 3G 1D 2D 3D 1GD 2GD 3GD", kind=FieldKind.MARKING),
        _code("atex_group", "atex", "IIA IIB IIC", kind=FieldKind.MARKING),
        _code("atex_dust_group", "atex", "IIIA IIIB IIIC", kind=FieldKind.MARKING),
        _code("atex_class", "atex", "T1 T2 T3 T4 T5 T6", kind=FieldKind.MARKING),
        Field("series", "existing", kind=FieldKind.SERIES),
        Field("size", "existing"),
        Field("replaces_rating", "existing", _TORQUE, "T_old"),
        Field("max_diameter", "existing", Range("mm", 1, 10_000), "D_max"),
        Field("max_length", "existing", _LENGTH, "L_max"),
        Field("unsettled", "existing", kind=FieldKind.FIELD_NAMES),
        Field("project", "sheet"),
        Field("tag", "sheet"),
        Field("author", "sheet"),
        Field("quantity", "sheet", Range("", 1, 10_000, whole=True), default=1.0),
        _choice("assume", "sheet", "likely nothing", "likely"),
    )
}

OFFSETS = ("radial_offset", "axial_offset", "angular_offset")
ZERO_IS_NOT_GIVEN = (*OFFSETS, "vibratory_torque", "v_angle")
SHAFTS = ("shaft1", "shaft2")
ATEX_FIELDS = ("atex_category", "atex_group", "atex_dust_group", "atex_class")
GAS_FIELDS = ("atex_category", "atex_group", "atex_class")
LOAD_FIELDS = ("power", "torque", "absorbed_power")  # any of them gives the nominal torque
BRAKE_FIELDS = ("brake_diameter", "brake_type", "max_rim_speed")
FROM_THE_MACHINE = ("load_class", "k1", "shock_group")  # the driven machine fills them in
FACTORS = (*FROM_THE_MACHINE, "safety_factor", "service_factor")
ENGINE_FIELDS = ("cylinders", "strokes", "displacement", "v_angle", "idle_speed", "fuel", "misfire")
REPLACEMENT_FIELDS = ("replaces_rating", "max_diameter", "max_length")
# With an engine's displacement the vibration check does the sizing, and a rough factor's low end will do.
DEFAULTS_WITH_A_DISPLACEMENT = {"safety_factor": 1.3}
FREE_TEXT = ("project", "tag", "author")
# Beside the names of fields, `unsettled` may hold these: a reading that nobody has confirmed, and a requirement without a field.
UNCONFIRMED, NO_FIELD = "reading", "other"
MAX_TEXT = 200


def flag_of(field: str) -> str:
    return f"--{field.replace('_', '-')}"


@lru_cache(maxsize=8)  # every duty and every row of a list asks
def fields_of(catalog: Catalog) -> dict[str, Field]:
    """`FIELDS`, and the inputs that the catalogues' makers ask for themselves."""
    return FIELDS | {
        name: Field(name, "maker", None, "", tuple(own.choices), own.default, own.title, tuple(own.choices.values()))
        for name, own in catalog.inputs.items()
    }
