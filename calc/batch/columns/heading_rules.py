"""Which field the meanings of a heading's words add up to."""

from typing import NamedTuple

ABSORBED = 5  # a power of this rank or worse is not known to be the driver's rating
GUESSED = 7  # taken only for want of anything better


class Rule(NamedTuple):
    fields: tuple[str, ...]  # of several, the first that the cells bear out
    rank: int  # among a field's columns the lowest counts
    needs: tuple[frozenset[str], ...]  # one meaning of each set
    allows: frozenset[str]
    part: str  # whose shaft or speed it is
    trust: str  # sure: a bad cell stops its row; likely: it is a warning; maybe: the cells decide; doubt: never read


def _rule(fields: str, rank: int, needs: str, allows: str = "", trust: str = "sure", part: str = "") -> Rule:
    needed = tuple(frozenset(need.split("|")) for need in needs.split())
    return Rule(tuple(fields.split()), rank, needed, frozenset(allows.split()).union(*needed), part, trust)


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
    _rule("power", 5, "power absorbed", f"{_POWER} shaft input brake duty"),
    _rule("power", 0, "power motor rated", f"{_POWER} shaft"),
    _rule("power", 1, "power motor", f"{_MOTOR} driven equipment output size capacity design gear"),
    _rule("power", 5, "power shaft|brake|input|operating|duty|coupling", _POWER),
    _rule("power", 4, "power rated driven", _POWER),
    _rule("power", 1, "power rated", _POWER),
    _rule("power", 2, "power", "output equipment unit size gear"),
    _rule("power", 3, "power motor|design|max", f"{_MOTOR} design max output"),
    _rule("power", 4, "power motor|driven|load|total", f"{_POWER} total"),
    _rule("power", 4, "power motor", f"{_POWER} ?", "maybe"),
    _rule("power", 7, "power", f"{_POWER} total ? one two service peak", "maybe"),
    _rule("power", 3, "motor rated|output|capacity", f"{_MOTOR} rated output capacity", "maybe"),
    _rule("power", 3, "rated output|load", "", "maybe"),
    _rule("power", 7, "rated|output", "", "maybe"),
    _rule("min_speed", 0, "speed min", f"{_MOTOR} rated operating ?", "likely"),
    _rule("max_speed", 0, "speed max", f"{_MOTOR} rated operating ?", "likely"),
    _rule("speed", 3, "speed sync", _SPEED, part="synchronous"),
    _rule("speed", 0, "speed motor output", "rated shaft engine turbine"),
    _rule("speed", 4, "speed output", f"{_SPEED} gear", part="driven"),
    _rule("speed", 0, "speed motor", f"{_SPEED} input gear"),
    _rule("speed", 1, "speed input", f"{_SPEED} gear"),
    _rule("speed", 4, "speed driven|drum|load|gear|equipment", _SPEED, part="driven"),
    _rule("speed", 1, "speed rated|coupling", _SPEED),
    _rule("speed", 2, "speed", _SPEED),
    _rule("speed", 7, "speed", f"{_SPEED} ? one two absorbed", "maybe"),
    _rule("max_speed", 0, "speed max", f"{_SPEED} min output gear", "doubt"),
    _rule("short_circuit_torque", 0, "torque short_circuit", f"{_ANY} max peak ratio percent"),
    _rule("vibratory_torque", 0, "torque vibratory", f"{_ANY} max"),
    _rule("peak_torque", 0, "torque start|breakdown|index_a", f"{_ANY} max ratio percent", part="starting"),
    _rule("peak_torque", 0, "torque max|peak|shock", f"{_ANY} ratio percent load"),
    _rule("torque", 3, "torque output|two", f"{_ANY} gear shaft absorbed", part="driven"),
    _rule("torque", 0, "torque motor|rated|coupling|one", f"{_ANY} shaft input gear"),
    _rule("torque", 3, "torque driven|load|drum|absorbed", f"{_ANY} shaft", part="driven"),
    _rule("torque", 1, "torque", f"{_ANY} shaft input"),
    _rule("peak_torque", 0, "torque max|peak|start|breakdown|brake", f"{_ANY} ? output gear ratio percent", "doubt"),
    _rule("torque", 0, "torque", f"{_ANY} ? gear one two", "doubt"),
    _rule("atex_class", 0, "temperature class", _ATEX, "maybe"),
    _rule("atex_group", 0, "group gas|atex", _ATEX),
    _rule("atex_category", 0, "atex", f"{_ATEX} group temperature"),
    _rule("atex_category", 0, "zone", _ATEX, "maybe"),
    _rule("atex_category", 0, "atex", f"{_ATEX} ? number name", "maybe"),
    _rule("min_temperature", 0, "temperature|ambient min", "temperature ambient site design rated", "likely"),
    _rule("temperature", 0, "ambient", f"{_ANY} temperature site max min area"),
    _rule("temperature", 0, "temperature site|area|coupling", "max design", "likely"),
    _rule("temperature", 0, "temperature index_a", "max ambient"),
    _rule("temperature", 1, "temperature", "max"),
    _rule("temperature", 0, "temperature ambient", "? max site", "likely"),
    _rule("temperature", 0, "temperature", f"{_ANY} ? max site", "doubt"),
    _rule("starts", 0, "starts|start day", f"{_ANY} number count max frequency tag", "doubt"),
    _rule("starts", 0, "starts tag", "number count max", "doubt"),
    _rule("starts", 0, "starts", f"{_ANY} hour hours number count max frequency one start"),
    _rule("starts", 0, "start hour|frequency|count|number", f"{_ANY} max one"),
    _rule("starts", 0, "starts", "? hour max number", "doubt"),
    _rule("hours", 0, "hours|hour day|tag", f"{_ANY} duty service max number absorbed"),
    _rule("hours", 1, "hours", f"{_ANY} duty service hour", "maybe"),
    _rule("hours", 1, "hour operating|duty", "", "maybe"),
    _rule("hours", 1, "day operating|duty|service", "", "maybe"),
    _rule("shaft_gap", 0, "gap", "distance shaft length coupling spacer"),
    _rule("shaft_gap", 0, "distance shaft", "length coupling"),
    _rule("shaft_gap", 1, "spacer", "length coupling distance", "maybe"),
    _rule("shaft_gap", 1, "distance", "length coupling", "doubt"),
    _rule("shaft2", 0, "shaft|bore|diameter gear input|motor", f"{_SHAFT} length", part="gear_input"),
    _rule("shaft1", 0, "shaft|bore|diameter gear output", f"{_SHAFT} length", part="gear_output"),
    _rule("shaft2", 0, "shaft|bore gear", f"{_SHAFT} length", part="gear_input"),
    _rule("shaft1", 0, "shaft|bore|diameter motor", f"{_SHAFT} {_MOTOR} output one length driven", part="motor"),
    _rule("shaft2", 0, "shaft|bore driven|equipment|load|drum", f"{_SHAFT} input two length motor", part="driven"),
    _rule("shaft1", 0, "shaft|bore|diameter one", f"{_SHAFT} length"),
    _rule("shaft2", 0, "shaft|bore|diameter two", f"{_SHAFT} length"),
    _rule("shaft1", 1, "shaft|bore|diameter input", f"{_SHAFT} length", part="input"),
    _rule("shaft2", 1, "shaft|bore|diameter output", f"{_SHAFT} length", part="output"),
    _rule("shaft1", 2, "shaft", f"{_SHAFT} length", "maybe", part="either"),
    _rule("shaft1", 2, "bore coupling", f"{_SHAFT} length", "maybe", part="either"),
    _rule("shaft2", 0, "shaft|bore", f"{_SHAFT} {_ANY} length ? max", "doubt"),
    _rule("shaft2", 0, "diameter driven", "length", "doubt"),
    _rule("ratio", 0, "ratio gear", "rated total one speed motor"),
    _rule("ratio", 1, "ratio", "rated total one speed motor", "maybe"),
    _rule("ratio", 2, "gear", "", "maybe"),
    _rule("pole_pairs", 0, "poles pairs", "motor number count", "maybe"),
    _rule("poles", 0, "poles", "motor number count", "maybe"),
    _rule("frequency", 0, "frequency", "motor rated power", "maybe"),
    _rule("inertia2", 0, "inertia driven|load|equipment|output", "total", "likely"),
    _rule("inertia1", 0, "inertia motor", f"{_MOTOR} flywheel ?", "likely"),
    _rule("inertia2", 0, "inertia|flywheel_effect", f"{_ANY} ? load total", "doubt"),
    _rule("cylinders", 0, "cylinders", f"{_MOTOR} number count", "likely"),
    _rule("sae", 0, "flywheel", f"{_MOTOR} size number type length", "likely"),
    _rule("radial_offset", 0, "radial offset", "max shaft length operating"),
    _rule("axial_offset", 0, "axial offset", "max shaft length operating"),
    _rule("angular_offset", 0, "angular offset", "max shaft operating"),
    _rule("radial_offset", 0, "offset", "max shaft length ?", "doubt"),
    _rule("brake_diameter", 0, "brake diameter|length", "disc drum size", "likely"),
    _rule("brake_type brake_diameter", 0, "brake", "type disc drum size motor", "likely"),
    _rule("standard_motor", 0, "frame", f"{_MOTOR} size ? number type", "maybe"),
    _rule("standard_motor power", 3, "size motor", "", "maybe"),
    _rule("orientation", 0, "orientation", "motor driven shaft type item arrangement marking vertical", "maybe"),
    _rule("orientation", 0, "vertical", "motor driven shaft", "doubt"),
    _rule("arrangement orientation", 1, "arrangement", "coupling shaft motor driven", "maybe"),
    _rule("arrangement series", 1, "coupling", "type", "maybe"),
    _rule("lubrication", 0, "lubrication coupling", "type", "likely"),
    _rule("service_factor", 0, "service_factor", "coupling absorbed min service design", "likely"),
    _rule("load_class", 0, "load|shock class", "driven type", "likely"),
    _rule("load_class application", 4, "load|shock|duty", "type class ?", "maybe"),
    _rule("tag", 0, "tag", f"{_MOTOR} {_NAMED} number marking name"),
    _rule("tag", 1, "number|marking equipment|driven|unit", f"{_NAMED} number"),
    _rule("tag", 2, "place", "number"),
    _rule("tag", 2, "number motor|load", f"{_MOTOR} {_NAMED}"),
    _rule("tag", 3, "item", "number marking"),
    _rule("tag", 4, "number"),
    _rule("project", 0, "project", "name number"),
    _rule("driver", 0, "motor type", _MOTOR, "maybe"),
    _rule("driver application tag", 5, "motor", f"{_MOTOR} name driven", "maybe"),
    _rule("driver supply", 6, "starter", "type motor", "maybe"),
    _rule("application", 1, "driven|equipment type|class|group", f"{_NAMED} name", "likely"),
    _rule("application tag", 2, "driven", f"{_NAMED} name service", "likely"),
    _rule("application tag", 3, "equipment|service|name|place", f"{_NAMED} type duty", "likely"),
    _rule("application driver", 4, "type|class", "item unit", "maybe"),
    _rule("tag", 6, "unit|marking", "", "maybe"),
    _rule("tag", 6, "number ?", _NAMED, "maybe"),
)

# Headings of one symbol, which mean nothing as part of a longer one.
SYMBOLS = {
    "p": _rule("power", GUESSED, "", trust="maybe"),
    "n": _rule("speed", GUESSED, "", trust="maybe"),
    "nn": _rule("speed", GUESSED, "", trust="maybe"),
    "i": _rule("ratio", 2, "", trust="maybe"),
    "h/d": _rule("hours", 0, ""),
}
