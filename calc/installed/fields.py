"""The fields of identifying and of aligning, declared as a duty's are."""

from calc.duty.fields import FIELDS, FREE_TEXT, Field
from calc.quantities.numbers import Range

DESIGNS = ("pin", "jaw", "tyre", "disc", "rubber_segments", "rubber_disc", "oldham", "gear")
SORTS = {"rating": "Nm", "bore": "mm", "outer_diameter": "mm", "length": "mm", "mass": "kg"}  # the table's columns
_MEASURE = Range("mm", 1, 50_000)
IDENTIFY_FIELDS = {
    field.name: field
    for field in (
        Field("design", "identify", choices=DESIGNS),
        Field("outer_diameter", "identify", _MEASURE),
        Field("length", "identify", _MEASURE),
        Field("hub_length", "identify", _MEASURE),
        Field("hub_diameter", "identify", _MEASURE),
        Field("bore", "identify", _MEASURE),
        Field("pins", "identify", Range("", 1, 200, whole=True)),
        Field("name", "identify"),
        Field("least_rating", "narrow", FIELDS["torque"].range),
        Field("sort", "narrow", choices=tuple(SORTS)),
    )
}

PLANES = ("vertical", "horizontal")
HOURS = (12, 3, 6, 9)
# What each way of measuring needs.
METHOD_FIELDS = {
    "rim_face": ("rim", "face", "face_diameter"),
    "reverse": ("on_moved", "moved_plane", "on_fixed", "fixed_plane"),
    "laser": ("vertical_offset", "vertical_slope", "horizontal_offset", "horizontal_slope"),
}
DIALS = ("rim", "face", "on_moved", "on_fixed")  # each has a reading for each of `HOURS`
LASER_OFFSETS = ("vertical_offset", "horizontal_offset")
GAP_OF = {"vertical_slope": "vertical_gap", "horizontal_slope": "horizontal_gap"}
DISTANCES = ("face_diameter", "moved_plane", "fixed_plane", "front_foot", "rear_foot")
UNIT_FIELDS = ("reading_unit", "slope_unit", "distance_unit")
SLOPE_UNIT = "mm/100 mm"
OFFSET, SLOPE, _ALONG = Range("mm", -50, 50), Range("", -10, 10), Range("mm", 0, 50_000)
# These say whose targets hold.
OF_THE_COUPLING = ("speed", "series", "size", "element", "shaft_gap", "spacer_length", "floating_length")
ALIGN_FIELDS = {
    field.name: field
    for field in (
        Field("method", "readings", choices=tuple(METHOD_FIELDS)),
        Field("reading_unit", "readings", choices=("mm", "hundredths", "mils", "inches")),
        Field("slope_unit", "readings", choices=(SLOPE_UNIT, "mm/m", "mils/in"), is_coded=True),
        Field("distance_unit", "readings", choices=("mm", "inches")),
        *(Field(name, "readings") for name in DIALS),
        Field("face_diameter", "readings", Range("mm", 10, 10_000)),
        Field("moved_plane", "readings", _ALONG),
        Field("fixed_plane", "readings", _ALONG),
        Field("vertical_offset", "readings", OFFSET),
        Field("vertical_slope", "readings", SLOPE),
        Field("vertical_gap", "readings", choices=("top", "bottom")),  # the first choice is a negative slope
        Field("horizontal_offset", "readings", OFFSET),
        Field("horizontal_slope", "readings", SLOPE),
        Field("horizontal_gap", "readings", choices=("right", "left")),
        Field("sag", "readings", OFFSET._replace(low=0, unsigned=True)),  # often written as the dial shows it, with a minus
        Field("front_foot", "feet", _ALONG._replace(low=1)),
        Field("rear_foot", "feet", _ALONG._replace(low=1)),
        Field("growth", "feet", OFFSET),
        Field("as_found", "record"),
        *(FIELDS[name] for name in (*OF_THE_COUPLING, *FREE_TEXT)),
    )
}
