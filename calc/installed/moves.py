"""The move at each foot, in words and with its sign."""

from calc.installed.align import Standing
from calc.language.text import Text, say
from calc.quantities.wording import Printed, Wording

MIL = 0.0254  # mm


def _rounded(length: float, with_mils: bool) -> Text:
    """To what can be shimmed."""
    millimetres = Printed(f"{abs(length):.2f}")
    if with_mils:
        return say("align.in_mils", mm=millimetres, mils=Printed(f"{abs(length) / MIL:.1f}"))
    return say("align.in_mm", mm=millimetres)


def moves_in(standing: Standing, plane: str) -> list[Text]:
    """In mils too for one who reads mils or inches."""
    with_mils, moves = bool(standing.measurement and standing.measurement.is_imperial), []
    for foot, move in standing.moves.get(plane, {}).items():
        way = "none" if round(move, 2) == 0 else f"{plane}_{'plus' if move > 0 else 'minus'}"
        moves.append(say(f"move.{way}", by=_rounded(move, with_mils), feet=say(f"move.{foot}_{plane}")))
    return moves


def signed(value: float, words: Wording, places: int = 2) -> str:
    text = f"{value:+.{places}f}".replace("-", "−")
    return words.decimal(text if round(value, places) else text[1:])
