"""The columns and options that RENK's method reads."""

from collections.abc import Mapping

from calc.catalog.findings import Findings
from calc.catalog.model import Option, Series
from calc.catalog.schema import Drawing, Needs, Schema, Setting, filled, optional

_SPANS = ("spacer", "floating")
_CLOSE = (
    *filled("C", "E", unit="mm"),
    *optional("E1", "E2", "C1", "C2", unit="mm"),
    *optional("n_min"),
    *optional("grease_upper", "grease_lower", "grease_half", unit="kg"),
)
_SPACER = (
    *filled("K", unit="mm"),
    *optional("L_min", unit="mm"),
    *optional("C_TR", unit="Nm·mm/rad"),
    *optional("J_spacer", "J_10", unit="kg m²"),
    *optional("mass_spacer", "mass_10", "grease_spacer", "grease_10", unit="kg"),
    *optional("oil_spacer", "oil_10", unit="l"),
)
_BRAKE_TABLE = (*filled("H", "K", unit="mm"), *filled("J", "mass"), *optional("nominal", unit="mm"))


def _chosen_by(options: Mapping[str, Option]) -> Needs:
    names = [str(options[key]) for key in ("outer_column", "tooth_column") if key in options]
    if "radial_factor" in options:
        names.append("dK_r_base")
    elif "radial_slope" not in options:
        names.append("dK_r")
    return filled(*names, unit="mm")


_MEASURES = {
    "close": {"length": "C", "housing_length": "H", "protrusion": "M"},
    "vertical": {"length": "C", "housing_length": "H"},
    "brake": {"half_housing": "C"},
    "spacer": {"half_housing": "C", "half_housing_k": "H", "setback": "K", "span": "L", "shortest_span": "L_min"},
    "floating": {"half": "C", "setback": "E1", "rigid_hub": "D1", "rigid_diameter": "H", "rigid_bore": "rigid_max"},
}
# In the table of drums or discs.
_BRAKE_MEASURES = {"brake": "H", "brake_width": "T", "brake_web": "K", "brake_offset": "S"}


def _drawing(arrangement: str, options: Mapping[str, Option]) -> Drawing:
    """Where the housing is the outer diameter, there is no flange."""
    common = {"diameter": str(options["outer_column"]), "hub": "D", "gap": "E", "hub_diameter": "G", "housing": "B"}
    design = "gear_sleeve" if common["diameter"] == common["housing"] else "gear"
    return Drawing(design, common | _MEASURES[arrangement] | _BRAKE_MEASURES)


def _check_speed_column(series: Series, findings: Findings) -> None:
    table, column = series.family.factors["speed"], str(series.options["speed_column"])
    if column not in table.columns:
        findings.in_header(table, column, "catalog.missing_column")


SCHEMA = Schema(
    rating="P_KN_n",
    sizes=(
        *filled("P_KN_n", unit="kW·min"),
        *filled("n_max", "bore_min", "bore_max", "J", "mass"),
        *filled("D", unit="mm"),
        *optional("C_T", "C_T1", unit="Nm/rad"),
        *optional("clearance", unit="mm"),
        *optional("grease", unit="kg"),
        *optional("oil", unit="l"),
    ),
    arrangements={
        "close": _CLOSE,
        "vertical": _CLOSE,
        "brake": (*filled("C", "brake_1", unit="mm"), *optional("brake_2", "brake_3", "brake_4", unit="mm")),
        "spacer": _SPACER,
        "floating": (*filled("E1", "rigid_max", unit="mm"), *optional("rigid_min", "D1", unit="mm")),
    },
    factors={"speed": (*filled("f_025", "f_050", "f_075"), *optional("f_100", "f_125", "f_150"))},
    options={
        "angle": Setting(float, required=True),
        **dict.fromkeys(["speed_column", "outer_column"], Setting(str, required=True)),
        **dict.fromkeys(["radial_slope", "tooth_factor"], Setting(float, required_for=_SPANS)),
        "tooth_column": Setting(str, required_for=_SPANS),
        "brake_table": Setting(str, required_for=("brake",), table=_BRAKE_TABLE),
        **dict.fromkeys(["stock_up_to", "speed_rows_from", "tooth_up_to", "caution_from"], Setting(str, names_a_size=True)),
        **dict.fromkeys(["radial_factor", "caution_angle"], Setting(float)),
        "atex_class": Setting(str),
        "brake_type": Setting(str),
        **dict.fromkeys(["oil", "steel_hubs"], Setting(bool)),
    },
    chosen_by_options=_chosen_by,
    drawing=_drawing,
    further_faults=_check_speed_column,
)
