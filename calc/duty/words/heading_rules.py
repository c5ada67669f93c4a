"""Which field the meanings of a heading's words add up to."""

from enum import Enum, auto
from typing import Literal, NamedTuple

# How well a heading names its field. Among a field's columns the lowest rank counts.
EXACT = 0  # "Rated motor power"
CLOSE = 1  # "Motor power"
PLAIN = 2  # "Power"
LOOSE = 3  # "Design power"
INDIRECT = 4  # "Pump power": that of the driven machine, or of a part of the drive
WEAK = 5  # "Engine brake power": not known to be the driver's rating
LAST = 6  # a column that mostly means something else
GUESSED = 7  # by a symbol or a unit alone


# sure: a bad cell stops its row. likely: a bad cell is a warning. maybe: the cells decide whether the column is read.
# doubt: the column is pointed out, and never read.
Trust = Literal["sure", "likely", "maybe", "doubt"]


class Owner(Enum):
    """Whose shaft, speed or torque a heading names."""

    MOTOR = auto()
    MACHINE = auto()
    GEARBOX_INPUT = auto()
    GEARBOX_OUTPUT = auto()
    INPUT = auto()  # these two are a gearbox's, if there is one
    OUTPUT = auto()
    EITHER = auto()  # a bare "Shaft"


OF_A_GEARBOX = (Owner.GEARBOX_INPUT, Owner.GEARBOX_OUTPUT)


class Condition(Enum):
    """Where a torque or a speed is not that of the running, loaded motor."""

    STARTING = auto()
    SYNCHRONOUS = auto()


class HeadingRule(NamedTuple):
    fields: tuple[str, ...]  # of several, the first that the cells bear out
    rank: int  # among a field's columns the lowest counts
    needs: tuple[frozenset[str], ...]  # one meaning of each set
    allows: frozenset[str]
    trust: Trust
    owner: Owner | None
    condition: Condition | None


def _rule(
    fields: str,
    rank: int,
    needs: str,
    allows: str = "",
    trust: Trust = "sure",
    owner: Owner | None = None,
    condition: Condition | None = None,
) -> HeadingRule:
    """A heading fits if it has each meaning in `needs` (of "a|b" either), and no others but those in `allows`."""
    needed = tuple(frozenset(need.split("|")) for need in needs.split())
    return HeadingRule(tuple(fields.split()), rank, needed, frozenset(allows.split()).union(*needed), trust, owner, condition)


# `?` is a word that the vocabulary lacks.
_MOTOR = "motor engine turbine"
_ANY = f"{_MOTOR} driven equipment coupling rated operating design"
_POWER = f"{_ANY} output size capacity max load gear unit"
_SPEED = f"{_ANY} shaft load duty"
_SHAFT = "shaft diameter size bore coupling rated"
_ATEX = "atex zone area gas class marking type rated absorbed equipment motor site"
_NAMED = "driven equipment item load unit"

# The first rule that fits is taken.
RULES = (
    _rule("power", WEAK, "power absorbed engine|turbine", f"{_POWER} shaft input brake duty"),
    _rule("absorbed_power", EXACT, "power absorbed", f"{_POWER} shaft input brake duty"),
    _rule("power", EXACT, "power motor rated", f"{_POWER} shaft"),
    _rule("power", CLOSE, "power motor", f"{_MOTOR} driven equipment output size capacity design gear"),
    _rule("power", WEAK, "power shaft|brake|input|operating|duty|coupling engine|turbine", _POWER),
    _rule("absorbed_power", EXACT, "power shaft|brake|input|operating|duty|coupling", _POWER),
    _rule("power", INDIRECT, "power rated driven", _POWER),
    _rule("power", CLOSE, "power rated", _POWER),
    _rule("power", PLAIN, "power", "output equipment unit size gear"),
    _rule("power", LOOSE, "power motor|design|max", f"{_MOTOR} design max output"),
    _rule("power", INDIRECT, "power motor|driven|load|total", f"{_POWER} total"),
    _rule("power", INDIRECT, "power motor", f"{_POWER} ?", "maybe"),
    _rule("power", GUESSED, "power", f"{_POWER} total ? one two service peak", "maybe"),
    _rule("power", LOOSE, "motor rated|output|capacity", f"{_MOTOR} rated output capacity", "maybe"),
    _rule("power", LOOSE, "rated output|load", "", "maybe"),
    _rule("power", GUESSED, "rated|output", "", "maybe"),
    _rule("min_speed", EXACT, "speed min", f"{_MOTOR} rated operating ?", "likely"),
    _rule("max_speed", EXACT, "speed max", f"{_MOTOR} rated operating ?", "likely"),
    _rule("speed", LOOSE, "speed sync", _SPEED, condition=Condition.SYNCHRONOUS),
    _rule("speed", EXACT, "speed motor output", "rated shaft engine turbine"),
    _rule("speed", INDIRECT, "speed output", f"{_SPEED} gear", owner=Owner.MACHINE),
    _rule("speed", EXACT, "speed motor", f"{_SPEED} input gear"),
    _rule("speed", CLOSE, "speed input", f"{_SPEED} gear"),
    _rule("speed", INDIRECT, "speed driven|drum|load|gear|equipment", _SPEED, owner=Owner.MACHINE),
    _rule("speed", CLOSE, "speed rated|coupling", _SPEED),
    _rule("speed", PLAIN, "speed", _SPEED),
    _rule("speed", GUESSED, "speed", f"{_SPEED} ? one two absorbed", "maybe"),
    _rule("max_speed", EXACT, "speed max", f"{_SPEED} min output gear", "doubt"),
    _rule("short_circuit_torque", EXACT, "torque short_circuit", f"{_ANY} max peak ratio percent"),
    _rule("vibratory_torque", EXACT, "torque vibratory", f"{_ANY} max"),
    _rule("peak_torque", EXACT, "torque start|breakdown|index_a", f"{_ANY} max ratio percent", condition=Condition.STARTING),
    _rule("peak_torque", EXACT, "torque max|peak|shock", f"{_ANY} ratio percent load"),
    _rule("torque", LOOSE, "torque output|two", f"{_ANY} gear shaft absorbed", owner=Owner.MACHINE),
    _rule("torque", EXACT, "torque motor|rated|coupling|one", f"{_ANY} shaft input gear"),
    _rule("torque", LOOSE, "torque driven|load|drum|absorbed", f"{_ANY} shaft", owner=Owner.MACHINE),
    _rule("torque", CLOSE, "torque", f"{_ANY} shaft input"),
    _rule("peak_torque", EXACT, "torque max|peak|start|breakdown|brake", f"{_ANY} ? output gear ratio percent", "doubt"),
    _rule("torque", EXACT, "torque", f"{_ANY} ? gear one two", "doubt"),
    _rule("atex_class", EXACT, "temperature class", _ATEX, "maybe"),
    _rule("atex_group", EXACT, "group gas|atex", _ATEX),
    _rule("atex_category", EXACT, "atex", f"{_ATEX} group temperature"),
    _rule("atex_category", EXACT, "zone", _ATEX, "maybe"),
    _rule("atex_category", EXACT, "atex", f"{_ATEX} ? number name", "maybe"),
    _rule("min_temperature", EXACT, "temperature|ambient min", "temperature ambient site design rated", "likely"),
    _rule("temperature", EXACT, "ambient", f"{_ANY} temperature site max min area"),
    _rule("temperature", EXACT, "temperature site|area|coupling", "max design", "likely"),
    _rule("temperature", EXACT, "temperature index_a", "max ambient"),
    _rule("temperature", CLOSE, "temperature", "max"),
    _rule("temperature", EXACT, "temperature ambient", "? max site", "likely"),
    _rule("temperature", EXACT, "temperature", f"{_ANY} ? max site", "doubt"),
    _rule("starts", EXACT, "starts|start day", f"{_ANY} number count max frequency tag", "doubt"),
    _rule("starts", EXACT, "starts tag", "number count max", "doubt"),
    _rule("starts", EXACT, "starts", f"{_ANY} hour hours number count max frequency one start"),
    _rule("starts", EXACT, "start hour|frequency|count|number", f"{_ANY} max one"),
    _rule("starts", EXACT, "starts", "? hour max number", "doubt"),
    _rule("hours", EXACT, "hours|hour day|tag", f"{_ANY} duty service max number absorbed"),
    _rule("hours", CLOSE, "hours", f"{_ANY} duty service hour", "maybe"),
    _rule("hours", CLOSE, "hour operating|duty", "", "maybe"),
    _rule("hours", CLOSE, "day operating|duty|service", "", "maybe"),
    _rule("shaft_gap", EXACT, "gap", "distance shaft length coupling spacer"),
    _rule("shaft_gap", EXACT, "distance shaft", "length coupling"),
    _rule("shaft_gap", CLOSE, "spacer", "length coupling distance", "maybe"),
    _rule("shaft_gap", CLOSE, "distance", "length coupling", "doubt"),
    _rule("shaft2", EXACT, "shaft|bore|diameter gear input|motor", f"{_SHAFT} length", owner=Owner.GEARBOX_INPUT),
    _rule("shaft1", EXACT, "shaft|bore|diameter gear output", f"{_SHAFT} length", owner=Owner.GEARBOX_OUTPUT),
    _rule("shaft2", EXACT, "shaft|bore gear", f"{_SHAFT} length", owner=Owner.GEARBOX_INPUT),
    _rule("shaft1", EXACT, "shaft|bore|diameter motor", f"{_SHAFT} {_MOTOR} output one length driven", owner=Owner.MOTOR),
    _rule("shaft2", EXACT, "shaft|bore driven|equipment|load|drum", f"{_SHAFT} input two length motor", owner=Owner.MACHINE),
    _rule("shaft1", EXACT, "shaft|bore|diameter one", f"{_SHAFT} length"),
    _rule("shaft2", EXACT, "shaft|bore|diameter two", f"{_SHAFT} length"),
    _rule("shaft1", CLOSE, "shaft|bore|diameter input", f"{_SHAFT} length", owner=Owner.INPUT),
    _rule("shaft2", CLOSE, "shaft|bore|diameter output", f"{_SHAFT} length", owner=Owner.OUTPUT),
    _rule("shaft1", PLAIN, "shaft", f"{_SHAFT} length", "maybe", owner=Owner.EITHER),
    _rule("shaft1", PLAIN, "bore coupling", f"{_SHAFT} length", "maybe", owner=Owner.EITHER),
    _rule("shaft2", EXACT, "shaft|bore", f"{_SHAFT} {_ANY} length ? max", "doubt"),
    _rule("shaft2", EXACT, "diameter driven", "length", "doubt"),
    _rule("ratio", EXACT, "ratio gear", "rated total one speed motor"),
    _rule("ratio", CLOSE, "ratio", "rated total one speed motor", "maybe"),
    _rule("ratio", PLAIN, "gear", "", "maybe"),
    _rule("pole_pairs", EXACT, "poles pairs", "motor number count", "maybe"),
    _rule("poles", EXACT, "poles", "motor number count", "maybe"),
    _rule("frequency", EXACT, "frequency", "motor rated power", "maybe"),
    _rule("inertia2", EXACT, "inertia driven|load|equipment|output", "total", "likely"),
    _rule("inertia1", EXACT, "inertia motor", f"{_MOTOR} flywheel ?", "likely"),
    _rule("inertia2", EXACT, "inertia|flywheel_effect", f"{_ANY} ? load total", "doubt"),
    _rule("cylinders", EXACT, "cylinders", f"{_MOTOR} number count", "likely"),
    _rule("sae", EXACT, "flywheel", f"{_MOTOR} size number type length", "likely"),
    _rule("radial_offset", EXACT, "radial offset", "max shaft length operating"),
    _rule("axial_offset", EXACT, "axial offset", "max shaft length operating"),
    _rule("angular_offset", EXACT, "angular offset", "max shaft operating"),
    _rule("radial_offset", EXACT, "offset", "max shaft length ?", "doubt"),
    _rule("brake_diameter", EXACT, "brake diameter|length", "disc drum size", "likely"),
    _rule("brake_type brake_diameter", EXACT, "brake", "type disc drum size motor", "likely"),
    _rule("standard_motor", EXACT, "frame", f"{_MOTOR} size ? number type", "maybe"),
    _rule("standard_motor power", LOOSE, "size motor", "", "maybe"),
    _rule("orientation", EXACT, "orientation", "motor driven shaft type item arrangement marking vertical", "maybe"),
    _rule("orientation", EXACT, "vertical", "motor driven shaft", "doubt"),
    _rule("arrangement orientation", CLOSE, "arrangement", "coupling shaft motor driven", "maybe"),
    _rule("arrangement series", CLOSE, "coupling", "type", "maybe"),
    _rule("lubrication", EXACT, "lubrication coupling", "type", "likely"),
    _rule("service_factor", EXACT, "service_factor", "coupling absorbed min service design", "likely"),
    _rule("load_class", EXACT, "load|shock class", "driven type", "likely"),
    _rule("load_class application", INDIRECT, "load|shock|duty", "type class ?", "maybe"),
    _rule("tag", EXACT, "tag", f"{_MOTOR} {_NAMED} number marking name"),
    _rule("tag", CLOSE, "number|marking equipment|driven|unit", f"{_NAMED} number"),
    _rule("tag", PLAIN, "place", "number"),
    _rule("tag", PLAIN, "number motor|load", f"{_MOTOR} {_NAMED}"),
    _rule("tag", LOOSE, "item", "number marking"),
    _rule("tag", INDIRECT, "number"),
    _rule("quantity", EXACT, "count", f"{_NAMED} motor coupling number total rated absorbed", "maybe"),
    _rule("project", EXACT, "project", "name number"),
    _rule("driver", EXACT, "motor type", _MOTOR, "maybe"),
    _rule("driver application tag", WEAK, "motor", f"{_MOTOR} name driven", "maybe"),
    _rule("driver supply", LAST, "starter", "type motor", "maybe"),
    _rule("application", CLOSE, "driven|equipment type|class|group", f"{_NAMED} name", "likely"),
    _rule("application tag", PLAIN, "driven", f"{_NAMED} name service", "likely"),
    _rule("application tag", LOOSE, "equipment|service|name|place", f"{_NAMED} type duty", "likely"),
    _rule("application driver", INDIRECT, "type|class", "item unit", "maybe"),
    _rule("tag", LAST, "unit|marking", "", "maybe"),
    _rule("tag", LAST, "number ?", _NAMED, "maybe"),
)

# Headings of one symbol, which mean nothing as part of a longer one.
SYMBOLS = {
    "p": _rule("power", GUESSED, "", trust="maybe"),
    "n": _rule("speed", GUESSED, "", trust="maybe"),
    "nn": _rule("speed", GUESSED, "", trust="maybe"),
    "i": _rule("ratio", PLAIN, "", trust="maybe"),
    "h/d": _rule("hours", EXACT, ""),
}
