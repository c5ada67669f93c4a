"""Every check, declared once, in the order in which results show them. Its name is the message `check.ID`."""

from typing import Literal, NamedTuple

from calc.language.text import Text, say

# What settles a question: a field that is missing, a change that the user can make, or the maker. Of several the last counts.
NextStep = Literal["give", "change", "ask"]
NEXT_STEPS: tuple[NextStep, ...] = ("give", "change", "ask")
# What would make a failing size fit: a value within its limit, what the message `remedy.ID` says, or one of the rest.
Remedy = Literal["limit", "own", "longer_span", "detuning", "damping", "softer_start", "softer_load"]
VIBRATION_REMEDIES: tuple[Remedy, ...] = ("detuning", "damping", "softer_start", "softer_load")


class CheckKind(NamedTuple):
    id: str
    next_step: NextStep = "ask"  # where it is `consult`, unless the check's record says otherwise
    remedy: Remedy = "limit"
    can_decide: bool = True  # it may be named as what set the size
    is_condition: bool = False  # it may pass on a condition, which then stands beside the size's name
    is_for_the_fitter: bool = False  # its condition goes on the installation sheet
    is_key: bool = False
    grows_with_power: bool = False  # its demand is in proportion to the nominal torque
    grows_with_size: bool = False  # a size that prints no figure for it fails where the next smaller one does
    is_offset: bool = False  # its millimetres load the coupling; those of any other check only fit or do not


_KINDS = (
    # The duty itself
    CheckKind("input", "change", can_decide=False),
    CheckKind("machine", "give", can_decide=False),
    # What no factor covers
    CheckKind("api"),
    CheckKind("backlash"),
    CheckKind("rope_load"),
    CheckKind("lifting", can_decide=False),
    CheckKind("carrying", can_decide=False),
    CheckKind("listed", can_decide=False),
    CheckKind("jamming", "give", can_decide=False),
    CheckKind("propeller", can_decide=False),
    CheckKind("synchronous", can_decide=False),
    CheckKind("converter", can_decide=False),
    # Torques
    CheckKind("torque", remedy="own"),
    CheckKind("second_torque", grows_with_power=True),
    CheckKind("replaces_rating"),
    CheckKind("duty", "give", can_decide=False),
    CheckKind("peak_torque"),
    CheckKind("run_up", remedy="own", grows_with_power=True),
    CheckKind("load_cycles", "change", can_decide=False),
    CheckKind("short_circuit_torque"),
    CheckKind("grid_fault", can_decide=False),
    CheckKind("vibratory_torque"),
    # Torsional vibration
    CheckKind("vibration", remedy="detuning"),
    CheckKind("heat", remedy="detuning"),
    CheckKind("passing_resonance", remedy="damping"),
    CheckKind("misfire_peak", remedy="detuning"),
    CheckKind("misfire", "give", can_decide=False, is_condition=True, is_for_the_fitter=True),
    CheckKind("idling", "change", can_decide=False, is_condition=True, is_for_the_fitter=True),
    CheckKind("shock", remedy="softer_start"),
    CheckKind("load_shock", remedy="softer_load"),
    CheckKind("mains_start", can_decide=False),
    CheckKind("resonance"),
    CheckKind("main_order"),
    CheckKind("estimate"),
    CheckKind("displacement", "change"),
    CheckKind("excitation_side"),
    CheckKind("oversize", "change"),
    CheckKind("engine"),
    CheckKind("pulsation"),
    # Speeds
    CheckKind("speed"),
    CheckKind("min_speed"),
    CheckKind("critical_speed", remedy="own"),
    # Shafts
    CheckKind("shafts", "give", can_decide=False),
    CheckKind("shaft_stress", "change", can_decide=False),
    CheckKind("shaft1"),
    CheckKind("shaft2"),
    CheckKind("key_shaft1", can_decide=False, is_condition=True, is_key=True),
    CheckKind("key_shaft2", can_decide=False, is_condition=True, is_key=True),
    CheckKind("keyway_shaft1", "change", can_decide=False),
    CheckKind("keyway_shaft2", "change", can_decide=False),
    CheckKind("bush", can_decide=False),
    # Offsets
    CheckKind("radial_offset", is_offset=True),
    CheckKind("axial_offset", is_offset=True),
    CheckKind("angular_offset", is_offset=True),
    CheckKind("angle_in_doubt", can_decide=False),
    CheckKind("offset_sum", "change"),
    CheckKind("offset_speed", "change"),
    CheckKind("offset_element", "change", can_decide=False),
    CheckKind("offset_vibration", "change", can_decide=False),
    # The build
    CheckKind("variant"),
    CheckKind("availability"),
    CheckKind("arrangement", "change"),
    CheckKind("max_diameter", grows_with_size=True),
    CheckKind("max_length", grows_with_size=True),
    CheckKind("shaft_gap", is_for_the_fitter=True),
    CheckKind("spacer_length", remedy="longer_span", grows_with_size=True),
    CheckKind("floating_length", remedy="longer_span"),
    CheckKind("floating_diameter"),
    CheckKind("shear_stress", "change", grows_with_power=True),
    CheckKind("sae"),
    CheckKind("brake_type"),
    CheckKind("brake_diameter"),
    CheckKind("rim_speed", remedy="own"),
    CheckKind("max_rim_speed"),
    # Operation and site
    CheckKind("temperature"),
    CheckKind("load_class"),
    CheckKind("safety_factor", "change"),
    CheckKind("starts"),
    CheckKind("lubrication"),
    CheckKind("orientation"),
    CheckKind("text", "give", can_decide=False),
    CheckKind("gas", "give", can_decide=False),
    CheckKind("atex"),
    CheckKind("atex_category"),
    CheckKind("atex_group"),
    CheckKind("atex_class"),
    CheckKind("catalogue"),
)
CHECKS = {kind.id: kind for kind in _KINDS}
PLACES = {kind.id: place for place, kind in enumerate(_KINDS)}


def check_name(id: str) -> Text:
    return say(f"check.{id}")
