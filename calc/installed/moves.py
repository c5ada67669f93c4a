"""The move at each foot, in words and with its sign."""

from calc.installed.align import PLANES, AlignmentJob
from calc.installed.fields import DIAL_UNITS
from calc.language.text import Text, say
from calc.quantities.wording import Printed, Wording


def _rounded(length: float, job: AlignmentJob) -> Text:
    """To what can be shimmed, and in mils too for one who reads mils."""
    millimetres = Printed(f"{abs(length):.2f}")
    if job.given.text("reading_unit") == "mils":
        return say("align.in_mils", mm=millimetres, mils=Printed(f"{abs(length) / DIAL_UNITS['mils']:.1f}"))
    return say("align.in_mm", mm=millimetres)


def moves_in(job: AlignmentJob, plane: str) -> list[Text]:
    line, moves = job.warm[PLANES.index(plane)], []
    for foot, x in job.feet.items():
        move = line.move_at(x)
        way = "none" if round(move, 2) == 0 else f"{plane}_{'plus' if move > 0 else 'minus'}"
        moves.append(say(f"move.{way}", by=_rounded(move, job), feet=say(f"move.{foot}_{plane}")))
    return moves


def signed(value: float, words: Wording, places: int = 2) -> str:
    text = f"{value:+.{places}f}".replace("-", "−")
    return words.decimal(text if round(value, places) else text[1:])
