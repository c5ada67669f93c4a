"""What a note is about. Code asks for a note's kind and never for its message, so that a message can be renamed freely."""

from enum import StrEnum, auto


class NoteKind(StrEnum):
    # Assumptions
    DEFAULT = auto()  # a field's default stood in; the note's values are `field` and `value`
    STAND_IN = auto()  # something else stood in for what this duty leaves open
    OF_THE_MACHINE = auto()  # what follows from the driven machine's row, or which others there are

    OF_THE_MODEL = auto()  # what the torsional model assumes or leaves out; an enquiry repeats it
    # Cautions, which stand beside a size's name
    UNCHECKED_BORE = auto()
    LIKELY_SHAFT = auto()
    SHORT_DAYS = auto()
    TWO_KEYS = auto()
    MARKING = auto()
    UNKNOWN_LOAD = auto()
    ROPE_DRUM = auto()
    PULSATION = auto()
    ESTIMATE = auto()
    BARRED_SPEED = auto()
    MISFIRE = auto()
    GRID_FAULT = auto()

    # Remarks
    OF_THE_DUTY = auto()  # it holds for this duty alone, so a drive list's row repeats it
    ALL_DAY = auto()  # the size would do for a full day too

    # Steps of the working
    ADDED_PART = auto()  # a spacer, a shaft or a brake is counted in
