"""What lists need that were made for, or written by, an earlier release. No other module knows of releases."""

from collections.abc import Collection

from calc.duty.fields import ATEX_FIELDS, FIELDS

# The fields that the first lists could name. Never add to them.
_FIRST_FIELDS = frozenset(
    "standard_motor power speed driver cylinders application load_class k1 shock_group safety_factor service_factor temperature "
    "min_temperature starts hours shaft1 shaft2 arrangement shaft_gap spacer_length floating_length floating_diameter sae "
    "brake_diameter brake_type max_rim_speed ratio output_speed side min_speed max_speed inertia1 inertia2 excitation strokes "
    "excitation_side element stiffness damping start_torque shock_factor torque peak_torque short_circuit_torque "
    "vibratory_torque vibratory_frequency radial_offset axial_offset angular_offset orientation lubrication series size "
    "project tag author".split()
)


def is_later(field: str) -> bool:
    """A stored list may have that heading for a thing of its own ("Supply": 400 V), so its cells must read as the field."""
    return field in FIELDS and field not in _FIRST_FIELDS and field not in ATEX_FIELDS


def is_of_the_motor_side(results: Collection[str], is_both_asked_for: bool) -> bool:
    """Whether a written row without a side stays one coupling. `results` names those of our columns that its list has."""
    if not results or "item" in results:
        return False
    had_sides = any(name in results for name in ("reached", "chosen_by", "edition"))  # but the motor side was the default
    return not (had_sides and is_both_asked_for)
