"""A mass-elastic table's rows of sums. Taken for a mass, one would let a size pass that fails."""

import math
import re
from itertools import accumulate

from calc.duty.reading.train_layout import RANGES, TrainLayout, TrainWords
from calc.files.grid import Line, text_of
from calc.language.errors import RefusalError
from calc.language.text import fold, say, shorten
from calc.quantities.numbers import read_number

_ROUNDING, _CLOSE_ROUNDING = 0.01, 0.002


def without_sums(layout: TrainLayout, words: TrainWords, convention: str) -> list[Line]:
    """A row's name and its figure decide together, since "Engine total" may also be a whole engine as one mass."""
    masses: list[Line] = []
    inertias: list[tuple[float, float]] = []
    for line in layout.lines:
        own, referred = _inertias(line, layout, convention)
        if masses and not _has_a_part_to_play(line, layout, words):
            # Of the last row, of the last two and so on; each at the masses' own speeds, and at the coupling's.
            sums = [list(accumulate(column)) for column in zip(*reversed(inertias), strict=True)]
            if _is_a_sum(line, own, sums, masses, layout, words):
                continue
        masses.append(line)
        inertias.append((own, referred))
    return masses


def _has_a_part_to_play(line: Line, layout: TrainLayout, words: TrainWords) -> bool:
    is_the_coupling = fold(layout.cell(line, layout.shaft)) in words.marks["coupling"]
    return is_the_coupling or bool(layout.cell(line, "excitation") or layout.cell(line, "to"))


def _is_a_sum(
    line: Line, inertia: float, sums: list[list[float]], above: list[Line], layout: TrainLayout, words: TrainWords
) -> bool:
    totals = words.marks["total"]
    if fold(layout.cell(line, "mass")) in totals:
        return True
    has_a_shaft = bool(layout.cell(line, layout.shaft) or layout.cell(above[-1], layout.shaft))
    if not _is_called_a_sum(line, totals):
        # Whatever it is called, a last row without a shaft is the sum if it has the very figure.
        is_adrift = line is layout.lines[-1] and not has_a_shaft
        return is_adrift and any(math.isclose(inertia, column[-1], rel_tol=_CLOSE_ROUNDING) for column in sums)
    if any(math.isclose(inertia, total, rel_tol=_ROUNDING) for column in sums for total in column):
        return True
    if has_a_shaft or inertia < min(column[0] for column in sums):
        return False
    raise RefusalError("train.fault", row=line.number, column=shorten(layout.columns["inertia"].heading), cause=say("train.sum"))


def _is_called_a_sum(line: Line, totals: set[str]) -> bool:
    """Its word may begin or end a longer one: Gesamtträgheit, subtotal, ΣJ."""
    text = " ".join(map(text_of, line.cells)).replace("∑", "Σ")
    found = [fold(word) for word in re.findall(r"[^\W\d_]+", text)]
    in_compounds = tuple(total for total in totals if total != "sum")  # a sump is none
    return any(word in totals or word.startswith(in_compounds) or word.endswith(in_compounds) for word in found)


def _inertias(line: Line, layout: TrainLayout, convention: str) -> tuple[float, float]:
    """At its own speed, and at the coupling's. A bad number is refused later, if the row is a mass."""
    try:
        inertia = read_number(layout.cell(line, "inertia"), RANGES["inertia"], convention, layout.columns["inertia"].unit).value
        reduction = read_number(layout.cell(line, "reduction") or 1, RANGES["reduction"], convention).value
    except RefusalError:
        return math.nan, math.nan
    return inertia, inertia / reduction**2
