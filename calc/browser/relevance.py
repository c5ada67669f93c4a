"""Which fields a form shows. A field that has a value is always shown."""

from calc.catalog.model import Series
from calc.duty.fields import FIELDS
from calc.duty.model import Duty

_BY_METHOD = {
    "reibo": "load_class starts hours stiffness damping",
    "mcf": "load_class starts vibratory_frequency",
    "itok": "safety_factor load_class element vibratory_frequency",
    "ringspann": "shock_group stiffness damping",
    "renk": "k1 lubrication stiffness damping",
    "service_factor": "service_factor load_class starts hours stiffness damping",
}
_BY_ARRANGEMENT = {
    "close": "shaft1 shaft_gap",
    "vertical": "shaft1 shaft_gap",
    "spacer": "shaft1 shaft_gap spacer_length",
    "floating": "shaft1 shaft_gap floating_length floating_diameter",
    "brake": "shaft1 brake_diameter max_rim_speed",
    "flywheel": "sae",
}
_FOR_ENGINES = "cylinders strokes"
_FOR_COMPARING = "arrangement series standard_motor"
_CONDITIONAL = set(" ".join([*_BY_METHOD.values(), *_BY_ARRANGEMENT.values(), _FOR_ENGINES, _FOR_COMPARING]).split())


def relevant_fields(duty: Duty, compared: list[Series], is_fixed: bool) -> set[str]:
    """`is_fixed`: the form belongs to certain series, and does not choose among all."""
    # While it chooses, the makers' factors stay in place whichever series suit the duty.
    by_method = compared if is_fixed else duty.catalog.series.values()
    lists = [
        *{_BY_METHOD[series.family.method] for series in by_method},
        *{_BY_ARRANGEMENT[series.arrangement] for series in compared},
        _FOR_ENGINES if duty.is_engine else "",
        "" if is_fixed else _FOR_COMPARING,
    ]
    return (FIELDS.keys() - _CONDITIONAL) | set(" ".join(lists).split())
