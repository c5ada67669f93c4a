"""What a note is about. Code asks for a note's kind and never for its message, so that a message can be renamed freely."""

from enum import StrEnum, auto


class NoteKind(StrEnum):
    # Assumptions
    DEFAULT = auto()  # a field's default stood in; the note's values are `field` and `value`
    STAND_IN = auto()  # something else stood in for what this duty leaves open
    OF_THE_MACHINE = auto()  # what follows from the driven machine's row, or which others there are
    OF_THE_MODEL = auto()  # what the torsional model assumes or leaves out; an enquiry repeats it

    # Of the input
    DOUBT = auto()  # the size could be wrong, so it becomes a question; a value `wants` has the fields that settle it

    # Conditions and remarks
    TWO_KEYS = auto()
    OF_THE_DUTY = auto()  # it holds for this duty alone, and puts no size in doubt

    # Steps of the working
    ADDED_PART = auto()  # a spacer, a shaft or a brake is counted in
