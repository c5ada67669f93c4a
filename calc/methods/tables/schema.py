"""What a folder with `method = "tables"` may speak of."""

from calc.catalog.schema import OFFSET_COLUMNS, ColumnNeed, RuleTerms, Schema, Setting, filled, optional
from calc.duty.fields import FACTORS, FIELDS, SHAFTS

_KEYS = (
    *("driver", "cylinders", "hours", "starts", "temperature", "power", "speed", "max_speed", "side"),
    *("vibratory_frequency", "service_factor", "load_class", "application"),
)
_LOADS = ("torque", "peak_torque", "short_circuit_torque", "vibratory_torque", *OFFSET_COLUMNS)
_NUMBERS = ("min_temperature", "max_temperature", "least_factor")
_FLAGS = ("steel_hubs", "bored_by_default", "derive_load_class", "built_to_api")
_ON_REQUEST = ("api", "atex", "backlash", "rope_load", "listed")

SCHEMA = Schema(
    rating="T_KN",
    sizes=(
        *filled("n_max"),
        *optional("bore_min", "bore_max", "bore2_min", "bore2_max", "bore_pre", "gap_min", "gap_max", "t_min", "t_max"),
        *optional("dK_r", "dK_a", "alpha", "D_A", "length", "hub_length", "J", "mass", "C_T", "psi"),
    ),
    arrangements={"close": (), "spacer": ()},
    factors={},
    options={
        **dict.fromkeys(_NUMBERS, Setting(float)),
        **dict.fromkeys(_FLAGS, Setting(bool)),
        **{f"{name}_on_request": Setting(bool) for name in _ON_REQUEST},
    },
    vocabulary=RuleTerms(
        keys={name: ColumnNeed(name, FIELDS[name].unit, False, FIELDS[name].choices) for name in _KEYS},
        loads={name: FIELDS[name].unit for name in _LOADS},
        fields=frozenset((*_KEYS, *_LOADS, *FACTORS, *SHAFTS)),
    ),
    is_open=True,
)
