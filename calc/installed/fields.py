"""The fields of identifying and of aligning, declared as a duty's are."""

from calc.duty.fields import FIELDS, FREE_TEXT, Field
from calc.quantities.numbers import Range

DESIGNS = ("pin", "jaw", "rubber_segments", "rubber_disc", "oldham", "gear")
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

# What each way of measuring needs.
METHOD_FIELDS = {
    "rim_face": ("rim", "face", "face_diameter"),
    "reverse": ("on_moved", "moved_plane", "on_fixed", "fixed_plane"),
    "laser": ("vertical_offset", "vertical_slope", "horizontal_offset", "horizontal_slope"),
}
DIALS = ("rim", "face", "on_moved", "on_fixed")  # each has four readings: at 12, 3, 6 and 9 o'clock
DIAL_UNITS = {"mm": 1.0, "hundredths": 0.01, "mils": 0.0254}  # in mm
FOR_DIALS = ("reading_unit", "sag")
OFFSET, SLOPE, _ALONG = Range("mm", -50, 50), Range("", -10, 10), Range("mm", 0, 50_000)
# These say whose targets hold.
_OF_THE_COUPLING = ("speed", "series", "size", "element", "shaft_gap", "spacer_length", "floating_length")
ALIGN_FIELDS = {
    field.name: field
    for field in (
        Field("method", "readings", choices=tuple(METHOD_FIELDS)),
        Field("reading_unit", "readings", choices=tuple(DIAL_UNITS), default="mm"),
        *(Field(name, "readings") for name in DIALS),
        Field("face_diameter", "readings", Range("mm", 10, 10_000)),
        Field("moved_plane", "readings", _ALONG),
        Field("fixed_plane", "readings", _ALONG),
        *(Field(name, "readings", SLOPE if name.endswith("slope") else OFFSET) for name in METHOD_FIELDS["laser"]),
        Field("sag", "readings"),
        Field("front_foot", "feet", _ALONG._replace(low=1)),
        Field("rear_foot", "feet", _ALONG._replace(low=1)),
        Field("growth", "feet", OFFSET),
        Field("as_found", "record"),
        *(FIELDS[name] for name in (*_OF_THE_COUPLING, *FREE_TEXT)),
    )
}
