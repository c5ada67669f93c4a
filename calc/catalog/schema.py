"""How a method says what it needs from a catalogue folder."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from calc.catalog.findings import Findings
from calc.catalog.model import SUCCESSOR, Option, Series

FORMATS = (1, 2)
ARRANGEMENTS = ("close", "spacer", "floating", "flywheel", "brake", "vertical")
KINDS = ("flexible", "highly_flexible", "gear", "disc", "grid", "bellows", "sliding")
DESIGNS = tuple(
    "pin jaw tyre disc rubber_segments rubber_disc rubber_disc_double oldham gear gear_cover gear_sleeve plain".split()
)

# Columns that mean the same to every method: name → (base unit, symbol).
STANDARD_COLUMNS = {
    "T_KN": ("Nm", "T_KN"),
    "T_Kmax": ("Nm", "T_Kmax"),
    "T_KW": ("Nm", "T_KW"),
    "P_KV": ("kW", "P_KV"),
    "n_max": ("1/min", "n_max"),
    "n_min": ("1/min", "n_min"),
    "bore_pre": ("mm", "d_pre"),
    "bore_min": ("mm", "d_min"),
    "bore_max": ("mm", "d_max"),
    "bore2_min": ("mm", "d_2,min"),
    "bore2_max": ("mm", "d_2,max"),
    "gap_min": ("mm", "S_min"),
    "gap_max": ("mm", "S_max"),
    "t_min": ("°C", "t_min"),
    "t_max": ("°C", "t_max"),
    "dK_r": ("mm", "ΔK_r"),
    "dK_a": ("mm", "ΔK_a"),
    "dK_w": ("mm", "ΔK_w"),
    "alpha": ("°", "α"),
    "D_A": ("mm", "D_A"),
    "length": ("mm", "L"),
    "hub_length": ("mm", "L_hub"),
    "J": ("kg m²", "J"),
    "mass": ("kg", "m"),
    "C_T": ("Nm/rad", "C_T"),
    "psi": ("", "ψ"),
}

OFFSET_COLUMNS = {"radial_offset": "dK_r", "axial_offset": "dK_a", "angular_offset": "alpha"}  # each field's limit

OFFSET_SPEED = "n_offset"  # up to which the offset limits hold
ALIGNMENT = {name: f"align_{name}" for name in ("radial", "angular", "axial")}  # the maker's targets
TIGHTENING = "tightening_torque"  # with any ending, for several screws
BUSH = "bush"  # the taper bush's number
STANDARD_BORE = "bore_standard"  # a wider one needs a shallow key
# Size columns that were added to the format after its release, each with the base units that it may have; a text has none.
# They are read through `Series.added`, since a stored folder may use such a name for something else.
ADDED_COLUMNS: dict[str, tuple[str, ...]] = {
    SUCCESSOR: (),
    TIGHTENING: ("Nm",),
    OFFSET_SPEED: ("1/min",),
    ALIGNMENT["radial"]: ("mm",),
    ALIGNMENT["angular"]: ("°", "mm"),
    ALIGNMENT["axial"]: ("mm",),
    BUSH: (),
    STANDARD_BORE: ("mm",),
    "hub_diameter": ("mm",),
    "mass_hub": ("kg",),
    "mass_spacer": ("kg",),
    "mass_per_length": ("kg/m",),
}


def is_added(column: str) -> bool:
    return column in ADDED_COLUMNS or column.startswith(f"{TIGHTENING}_")


class ColumnNeed(NamedTuple):
    """A column that a method reads."""

    name: str
    unit: str  # the base unit of its kind
    required: bool  # it must be filled in every row
    words: tuple[str, ...] = ()  # for a column of words: those that it may hold


Needs = tuple[ColumnNeed, ...]


def filled(*names: str, unit: str = "") -> Needs:
    """Columns with a number in every row. A standard column brings its own unit."""
    return tuple(ColumnNeed(name, unit or STANDARD_COLUMNS.get(name, ("",))[0], True) for name in names)


def optional(*names: str, unit: str = "") -> Needs:
    return tuple(need._replace(required=False) for need in filled(*names, unit=unit))


class Setting(NamedTuple):
    """A key of `[options]`."""

    kind: type
    required: bool = False
    required_for: tuple[str, ...] = ()  # arrangements
    names_a_size: bool = False
    table: Needs | None = None  # it names a table with these columns


class RuleTerms(NamedTuple):
    """What a folder's own lookup tables, inputs and checks may speak of."""

    keys: Mapping[str, ColumnNeed]  # the duty's fields that a table may have as a column
    loads: Mapping[str, str]  # the base unit of each load that may be checked
    fields: frozenset[str]  # those of the duty that the method cannot do without. An input may take any other name


class Drawing(NamedTuple):
    """How a method's series are drawn. docs/drawings.md gives the evidence for each letter."""

    design: str = "plain"
    measures: Mapping[str, str] = MappingProxyType({})  # the column of each dimension, by its role


class Schema(NamedTuple):
    rating: str
    sizes: Needs
    arrangements: Mapping[str, Needs]  # with the further columns of each
    factors: Mapping[str, Needs]
    options: Mapping[str, Setting]
    factors_optional: bool = False
    chosen_by_options: Callable[[Mapping[str, Option]], Needs] | None = None
    vocabulary: RuleTerms | None = None  # for a method whose rules are the folder's data
    drawing: Callable[[str, Mapping[str, Option]], Drawing] | None = None  # by arrangement and options
    further_faults: Callable[[Series, Findings], None] | None = None  # what the columns' names and units cannot say
    is_open: bool = False  # it is for any maker's data

    def needs(self, arrangement: str, options: Mapping[str, Option]) -> Needs:
        chosen = self.chosen_by_options(options) if self.chosen_by_options else ()
        needs = sorted((*self.sizes, *self.arrangements[arrangement], *chosen), key=lambda need: not need.required)
        return tuple(dict.fromkeys(needs))


Schemas = Mapping[str, Schema]  # by the method's name
