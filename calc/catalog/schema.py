"""What each method needs from a catalogue folder."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.catalog.model import Option

FORMAT = 1
ARRANGEMENTS = ("close", "spacer", "floating", "flywheel", "brake", "vertical")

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


class Needs(NamedTuple):
    """Columns as `name` or `name:unit`, separated by commas. `required` ones must be filled in every row."""

    required: str
    optional: str = ""

    def units(self) -> dict[str, str]:
        return _units(self.required) | _units(self.optional)

    def names(self) -> list[str]:
        return list(_units(self.required))


def _units(columns: str) -> dict[str, str]:
    pairs = (entry.strip().partition(":") for entry in columns.split(",") if entry.strip())
    return {name: unit or STANDARD_COLUMNS.get(name, ("",))[0] for name, _, unit in pairs}


class Schema(NamedTuple):
    rating: str
    sizes: Needs
    arrangements: Mapping[str, Needs]
    factors: Mapping[str, Needs]
    options: Mapping[str, type]
    required_options: tuple[str, ...] = ()
    factors_optional: bool = False

    def needs(self, arrangement: str, options: Mapping[str, Option]) -> Needs:
        extra = self.arrangements[arrangement]
        chosen = [f"{options[key]}:mm" for key in ("outer_column", "tooth_column") if key in options]
        if "radial_factor" in options:
            chosen.append("dK_r_base:mm")
        elif "speed_column" in options and "radial_slope" not in options:
            chosen.append("dK_r")
        required = ",".join([self.sizes.required, extra.required, *chosen])
        return Needs(required, f"{self.sizes.optional},{extra.optional}")


_NOTHING = Needs("")
_TEMPERATURE = Needs("up_to:°C, S_t")
_STEPPED = {
    "load": Needs("", "min_cylinders, G, M, S, E"),
    "temperature": _TEMPERATURE,
    "starts": Needs("starts:1/h, S_z", "hours:h"),
}
_ITOK_PARTS = "bore_max, D_A, L1:mm, J1:kg m², J2:kg m², mass"
_LUBRICANT = "grease:kg, oil:l"
_RENK_CLOSE = Needs("C:mm, E:mm", "E1:mm, E2:mm, C1:mm, C2:mm, n_min, grease_upper:kg, grease_lower:kg, grease_half:kg")
BRAKE_TABLE = Needs("H:mm, K:mm, J, mass", "nominal:mm")

SCHEMAS = {
    "service_factor": Schema(
        "T_KN",
        Needs("T_KN, n_max", "T_Kmax, bore_min, bore_max, dK_r, dK_a, alpha, D_A, length, hub_length, J, mass, C_T, psi"),
        {"close": _NOTHING},
        _STEPPED,
        {"min_temperature": float, "max_temperature": float},
        factors_optional=True,
    ),
    "reibo": Schema(
        "T_KN",
        Needs(
            "T_KN, T_Kmax, n_max, bore_max, dK_r, dK_a, dK_w, n_offset:1/min, D_A, L_w:mm, L1:mm, S:mm",
            "bore_pre, psi, J, mass",
        ),
        {"close": _NOTHING},
        _STEPPED,
        {"min_temperature": float},
        ("min_temperature",),
    ),
    "mcf": Schema(
        "T_KN",
        Needs(
            "T_KN, T_Kmax, T_KW, n_max, bore_max, dK_r, dK_a, alpha, compliance_r:mm, compliance_a:mm, D_A, L1:mm, psi,"
            "C_T_25:Nm/rad, C_T_50:Nm/rad, C_T_75:Nm/rad, C_T_100:Nm/rad",
            "bore_min, J, mass",
        ),
        {"close": Needs("L_w:mm"), "flywheel": Needs("L_f:mm")},
        _STEPPED,
        {"min_temperature": float, "offset_speed": float},
        ("min_temperature", "offset_speed"),
    ),
    "itok": Schema(
        "T_KN",
        Needs("T_KN, T_Kmax, T_KW, P_KV, C_T, n_max, dK_r, dK_a, alpha", _ITOK_PARTS),
        {"close": Needs("", "bore2_max:mm, L2:mm, L_W:mm, J3:kg m²"), "flywheel": Needs("SAE", "SAE_flange, L_F:mm")},
        {"temperature": _TEMPERATURE, "elements": Needs("psi")},
        {"min_temperature": float, "offset_speed": float, "in_series": bool},
        ("min_temperature", "offset_speed"),
    ),
    "ringspann": Schema(
        "M",
        Needs("M:Nm, n_max, dK_r, bore_min, bore_max, D:mm, F:mm, L:mm", "J, mass"),
        {"close": _NOTHING},
        {"shock": Needs("group, f_1, f_2, f_3, f_4")},
        {"angle": float},
        ("angle",),
    ),
    "renk": Schema(
        "P_KN_n",
        Needs("P_KN_n:kW·min, n_max, bore_min, bore_max, D:mm, J, mass", f"C_T, C_T1:Nm/rad, clearance:mm, {_LUBRICANT}"),
        {
            "close": _RENK_CLOSE,
            "vertical": _RENK_CLOSE,
            "brake": Needs("C:mm, brake_1:mm", "brake_2:mm, brake_3:mm, brake_4:mm"),
            "spacer": Needs(
                "K:mm",
                "L_min:mm, C_TR:Nm·mm/rad, J_spacer:kg m², J_10:kg m², mass_spacer:kg, mass_10:kg,"
                "grease_spacer:kg, grease_10:kg, oil_spacer:l, oil_10:l",
            ),
            "floating": Needs("E1:mm, rigid_max:mm", "rigid_min:mm, D1:mm"),
        },
        {"speed": Needs("f_025, f_050, f_075", "f_100, f_125, f_150")},
        {
            **dict.fromkeys(["angle", "radial_factor", "radial_slope", "tooth_factor", "caution_angle"], float),
            **dict.fromkeys(["speed_column", "atex_class", "outer_column", "tooth_column", "brake_table"], str),
            **dict.fromkeys(["stock_up_to", "speed_rows_from", "tooth_up_to", "caution_from"], str),
            "oil": bool,
        },
        ("angle", "speed_column", "outer_column"),
    ),
}
OPTIONS_BY_ARRANGEMENT = {
    "spacer": ("radial_slope", "tooth_column", "tooth_factor"),
    "floating": ("radial_slope", "tooth_column", "tooth_factor"),
    "brake": ("brake_table",),
}
OPTIONS_NAMING_A_SIZE = ("stock_up_to", "speed_rows_from", "tooth_up_to", "caution_from")
