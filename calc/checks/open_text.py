"""What a text says about the coupling, and leaves open."""

from calc.checks.record import OUR_RULE, Check
from calc.duty.fields import FIELDS
from calc.duty.model import Duty


def text_checks(duty: Duty) -> list[Check]:
    return [
        Check("text", "consult", OUR_RULE, why=piece.question, step="give", wants=(piece.field,) if piece.field in FIELDS else ())
        for piece in duty.open_pieces
    ]
