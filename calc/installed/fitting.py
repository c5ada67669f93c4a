"""One size held against what was measured. What it does not print is held against what its other figures allow."""

from collections.abc import Mapping
from math import inf
from typing import NamedTuple

from calc.installed.stock import BuiltForm, StockItem
from calc.quantities.terms import exceeds

_NO_MATCH_BEYOND = 3  # times the tolerance
_WEAR_COUNTS = 0.5  # for the ranking: parts get smaller, not larger

Measured = Mapping[str, float]


def tolerance(figure: str, value: float) -> float:
    """A calliper on a worn part is good for 1 mm or 1 %, whichever is more. A count must be exact."""
    return 0.1 if figure == "pins" else max(1, value / 100)


class FormFit(NamedTuple):
    form: BuiltForm
    deviations: dict[str, float]  # measured less printed, of each figure that was compared
    uncompared: list[str]
    misfit: float  # the worst deviation, in tolerances
    distance: float  # of all of them together

    @property
    def rank(self) -> tuple[int, bool, bool, float]:
        return len(self.uncompared), exceeds(self.misfit, 1), self.form.is_over_a_brake, round(self.distance, 6)


class Candidate(NamedTuple):
    item: StockItem
    best: FormFit
    forms: list[BuiltForm]  # the best, and those that a calliper cannot tell from it

    @property
    def fits(self) -> bool:
        """Every figure was compared, and lies within the calliper's tolerance."""
        return not self.best.uncompared and not exceeds(self.best.misfit, 1)


def candidate_of(item: StockItem, measured: Measured, unknown: list[str]) -> Candidate | None:
    """None if the size cannot have these figures. `unknown` names what else was given and cannot be compared."""
    found = sorted((fit for form in item.forms if (fit := _fit(item, form, measured, unknown))), key=lambda fit: fit.rank)
    if not found:
        return None
    best = found[0]
    alike = [fit.form for fit in found if fit.uncompared == best.uncompared and fit.misfit <= best.misfit + 1]
    return Candidate(item, best, [form for form in alike if form.is_over_a_brake == best.form.is_over_a_brake])


def _fit(item: StockItem, form: BuiltForm, measured: Measured, unknown: list[str]) -> FormFit | None:
    deviations, misfits, uncompared = {}, {}, list(unknown)
    for figure, value in measured.items():
        if possible := _nearest_printed(form, figure, value):
            deviations[figure] = round(value - possible, 6)
            misfits[figure] = (value - possible) / tolerance(figure, possible)
            if exceeds(abs(misfits[figure]), 1 if figure == "bore" else _NO_MATCH_BEYOND):
                return None
        elif _is_allowed(item, form, figure, measured):
            uncompared.append(figure)
        else:
            return None
    distance = sum((each if each > 0 else _WEAR_COUNTS * each) ** 2 for each in misfits.values())
    return FormFit(form, deviations, uncompared, max(map(abs, misfits.values()), default=0), distance)


def _nearest_printed(form: BuiltForm, figure: str, value: float) -> float | None:
    if figure == "bore":
        printed = {min(max(value, smallest), largest) for smallest, largest in form.bores.values()}
    else:
        printed = form.printed.get(figure, set())
    return min(printed, key=lambda each: abs(value - each), default=None)


def _is_allowed(item: StockItem, form: BuiltForm, figure: str, measured: Measured) -> bool:
    """For a figure that the size does not print."""
    if figure == "pins":
        return item.design in ("pin", "")
    known = {name: max(values) for name, values in form.printed.items()}
    known |= {name: value for name, value in measured.items() if name != figure}
    hubs = 1 if item.series.arrangement == "flywheel" else 2
    own_hubs = 0 if "hub_length" in form.printed else hubs * known.get("hub_length", 0)
    bore = known.get("bore") or min((smallest for smallest, _ in form.bores.values()), default=0)
    least, most = {
        "length": (max(form.shortest, own_hubs), inf),
        "hub_length": (0, known.get("length", inf) / hubs),
        "hub_diameter": (bore, known.get("outer_diameter", inf)),
        "outer_diameter": (max(bore, known.get("hub_diameter", 0)), inf),
        "bore": (0, known.get("hub_diameter") or known.get("outer_diameter", inf)),
    }[figure]
    slack = _NO_MATCH_BEYOND * tolerance(figure, measured[figure])
    return least - slack <= measured[figure] <= most + slack
