"""What a figure states, by its unit and its label. A figure that no rule takes bears on nothing."""

from typing import NamedTuple

from calc.duty.free_text.statements import DOUBTFUL, HINTED, PLAIN, SURE


class FigureRule(NamedTuple):
    topic: str  # empty: it is passed over
    rank: int
    needs: tuple[frozenset[str], ...]  # one meaning of each set
    unless: frozenset[str]


def _rule(needs: str, topic: str = "", rank: int = SURE, unless: str = "") -> FigureRule:
    """`a|b c` needs c, and a or b. `of_gear` says what the sentence or its section is about, where the label names no owner."""
    return FigureRule(topic, rank, tuple(frozenset(need.split("|")) for need in needs.split()), frozenset(unless.split()))


_SHAFT = "shaft|bore"
_TORQUES = (
    _rule("short_circuit", "short_circuit_torque"),
    _rule("start|index_a", "start_torque", unless="foreign"),
    _rule("peak|breakdown|shock", "peak_torque"),
)
_COUNTS = (
    _rule("starts day|year"),
    _rule("starts hour|frequency", "starts"),
    _rule("starts", "starts", DOUBTFUL),
    _rule("cylinders", "cylinders", unless="driven"),
    _rule("strokes", "strokes", unless="bore"),
    _rule("poles", "poles", unless="pairs"),
    _rule("flywheel", "sae", unless="inertia medium"),
    _rule("service_factor coupling|of_coupling|min|required", "service_factor"),
    _rule("service_factor", "service_factor", PLAIN, unless="own motor gear of_gear in_motor"),
    _rule("ratio", "ratio", unless="foreign torque start breakdown medium"),
    _rule("quantity|pieces", "quantity", unless="medium part foreign"),
    _rule("couplings counted", "quantity", PLAIN),
    _rule("vee", "v_angle"),
)
_SHAFTS = (
    _rule(f"{_SHAFT} both", "both_shafts"),
    _rule("shafts", "both_shafts", PLAIN, unless="motor driven gear input output rotor"),
    _rule(f"{_SHAFT}|diameter|input motor", "motor_shaft", unless="strokes cylinders"),
    _rule("gear output", "gear_output"),
    _rule(f"{_SHAFT}|input gear", "gear_input"),
    _rule(f"{_SHAFT} driven|rotor|equipment|load", "driven_shaft"),
    _rule("gear side", "gear_input", PLAIN),
    _rule("input side", "motor_shaft", PLAIN),
    _rule("output side", "driven_shaft", PLAIN),
    _rule(f"{_SHAFT} output of_motor", "motor_shaft", PLAIN),
    _rule(f"{_SHAFT} output", "gear_output", PLAIN),
    _rule(f"{_SHAFT} input of_driven", "driven_shaft", PLAIN),
    _rule(f"{_SHAFT} input", "gear_input", PLAIN),
    _rule(f"{_SHAFT}|diameter one", "motor_shaft", PLAIN),
    _rule(f"{_SHAFT}|diameter two", "driven_shaft", PLAIN),
    _rule("bore of_motor"),
    _rule(f"{_SHAFT} of_motor", "motor_shaft", PLAIN),
    _rule(f"{_SHAFT} of_driven", "driven_shaft", PLAIN),
    _rule(_SHAFT, "shaft", PLAIN, unless="strokes"),
)
# "Motor 75, pump 50": these count only side by side.
_BY_THEIR_OWNERS = (
    _rule("motor", "motor_shaft", HINTED),
    _rule("driven", "driven_shaft", HINTED),
    _rule("gear", "gear_input", HINTED),
    _rule("both", "both_shafts", PLAIN),
)

# By the figure's kind. The first rule that fits is taken.
RULES: dict[str, tuple[FigureRule, ...]] = {
    "power": (
        _rule("consumer|limit|part"),
        _rule("absorbed|shaft|hydraulic_motor", "absorbed_power", unless="motor"),
        _rule("absorbed", "absorbed_power"),
        _rule("required|rotor", "absorbed_power", unless="motor"),
        _rule("power_of_something", "power", DOUBTFUL, unless="motor"),
        _rule("gear", "power", DOUBTFUL, unless="input"),
        _rule("in_gear rated|capacity", "power", DOUBTFUL, unless="motor"),
        _rule("motor|in_motor", "power"),
        _rule("", "power", PLAIN),
    ),
    "electric": (_rule("", "power", DOUBTFUL, unless="consumer site"),),
    "speed": (
        _rule("consumer|limit|part"),
        _rule("idle", "idle_speed", unless="max"),
        _rule("max", "max_speed", unless="rotor torque"),
        _rule("min", "min_speed", unless="rotor"),
        _rule("max|min|peak"),
        _rule("output", "output_speed", unless="motor"),
        _rule("output geared", "output_speed"),
        _rule("driven|rotor|load|in_driven", "driven_speed", unless="motor input"),
        _rule("sync|synchronous", "speed", HINTED),
        _rule("motor|input|in_motor", "speed"),
        _rule("", "speed", PLAIN),
    ),
    "torque": (
        _rule("limit|brake|part|foreign|engine"),
        _rule("coupling|gear|in_gear rated|capacity|size"),
        *_TORQUES,
        _rule("vibratory", "vibratory_torque"),
        _rule("max", "peak_torque", unless="gear in_gear"),
        _rule("output|driven|rotor", "output_torque"),
        _rule("", "torque", PLAIN, unless="max"),
    ),
    "multiple": (
        *_COUNTS[:2],
        _rule("coupling times", "quantity", PLAIN, unless="torque"),
        _rule("service_factor", "service_factor", PLAIN, unless="motor gear"),
        _rule("medium|foreign|speed|consumer"),
        *_TORQUES[::2],
        _rule("start torque", "start_torque"),
    ),
    "temperature": (
        _rule("process|class|medium|part|consumer"),
        _rule("ambient|site|coupling|area|index_a min", "min_temperature", unless="max"),
        _rule("ambient|site|coupling|area|index_a", "temperature"),
        _rule("temperature motor|gear|foreign", unless="place"),
        _rule("", "temperature", DOUBTFUL),
    ),
    "angle": (
        _rule("ambient|site min", "min_temperature"),
        _rule("ambient|site", "temperature"),
        _rule("angular offset|beside_offset|beside_radial", "angular_offset"),
        _rule("vee", "v_angle"),
        _rule(
            "plain_degrees|temperature", "temperature", DOUBTFUL, unless="process class medium part consumer gear angular offset"
        ),
    ),
    "daily": (_rule("", "hours"),),
    "time": (_rule("day", "hours"), _rule("hours|operating", "hours", PLAIN, unless="year foreign")),
    "hourly": (_rule("starts|start", "starts"),),
    "volume": (_rule("displacement", "displacement"), _rule("", "displacement", HINTED, unless="medium part quantity capacity")),
    "length": (
        _rule("gap", "shaft_gap"),
        _rule("distance shaft|coupling", "shaft_gap"),
        _rule("spacer", "shaft_gap", PLAIN, unless="diameter"),
        _rule("axial offset", "axial_offset"),
        _rule("offset|radial", "radial_offset", unless="angular driven shaft"),
        _rule("offset", "radial_offset", unless="angular"),
        _rule("brake", "brake_diameter", unless="extent"),
        _rule("rotor|disc of_coupling beside_brake", "brake_diameter", unless="extent shaft bore ?"),
        _rule("flywheel", "sae", unless="part diameter"),
        _rule("extent|part|foreign|consumer|medium|frame"),
        *_SHAFTS,
        _rule("distance", "shaft_gap", PLAIN),
        *_BY_THEIR_OWNERS,
        _rule("", "shaft", HINTED, unless="? rotor ambient site size"),
    ),
    "inertia": (
        _rule("coupling|part"),
        _rule("motor|flywheel", "inertia1"),
        _rule("driven|load|of_driven", "inertia2"),
        _rule("of_motor", "inertia1"),
        _rule("rotor", "inertia2"),
        _rule("", "inertia2", DOUBTFUL),
    ),
    "frequency": (_rule("", "frequency"),),
    "": _COUNTS,
    "bare": (
        _rule("at_wanted new", "quantity", DOUBTFUL, unless="counted"),
        _rule("counted required", "quantity", PLAIN, unless="motor gear foreign part"),
        _rule("counted", unless="starts cylinders strokes poles pieces couplings diameter both service_factor"),
        *(rule._replace(needs=(*rule.needs, frozenset(["counted"]))) for rule in _COUNTS),
        _rule("counted diameter motor", "motor_shaft"),
        _rule("counted diameter gear|input", "gear_input"),
        _rule("counted diameter driven", "driven_shaft", HINTED),
        _rule("negative min|ambient", "min_temperature", DOUBTFUL, unless="medium part extent"),
        _rule("after_a_power like_a_speed place", "speed", HINTED),
        _rule("after_a_power like_a_speed", "speed", DOUBTFUL),
        _rule("alone joined_as_pair", "shaft", HINTED),
        _rule("joined_as_ratio gear|geared", "ratio"),
        _rule("joined_as_ratio", "ratio", unless="foreign engine medium from_one"),
        *(rule._replace(needs=(*rule.needs, frozenset(["at_its_owner"]))) for rule in _BY_THEIR_OWNERS),
    ),
}


def rule_for(kind: str, meanings: frozenset[str]) -> FigureRule | None:
    """
    >>> rule_for("power", frozenset({"motor", "rated"})).topic, rule_for("power", frozenset({"consumer"}))
    ('power', None)
    """
    for rule in RULES.get(kind, ()):
        if meanings.isdisjoint(rule.unless) and not any(map(meanings.isdisjoint, rule.needs)):
            return rule if rule.topic else None
    return None
