"""The public results: plain values and worded texts, the same as in the JSON."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from calc.checks.record import Check
from calc.explanation.explanation import Explanation
from calc.explanation.order_line import order_line
from calc.language.language import Language
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.recommendation.choice import Recommendation
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

if TYPE_CHECKING:
    from calc.vibration.analysis import Analysis

FORMAT = 1


@dataclass(frozen=True)
class CheckResult:
    id: str
    status: str
    demand: float | None
    limit: float | None
    unit: str
    source: str
    utilisation: float | None
    formula: str | None
    note: str | None
    next_step: str | None = None


@dataclass(frozen=True)
class Result:
    series: str
    verdict: str
    size: str | None
    alternative: str | None
    designation: str | None
    nominal_torque: float
    required_torque: float | None
    checks: list[CheckResult]
    assumptions: list[str]
    notes: list[str]
    vibration: dict[str, Any] | None
    element: str | None
    nearest: str | None
    missing: list[str]
    deciding_check: str | None
    utilisation: float | None
    highest_power: float | None
    data: dict[str, float | str]
    inputs: dict[str, str] = field(default_factory=dict)
    order: str | None = None
    next_step: str | None = None
    service_factor_reached: float | None = None
    differences: dict[str, float] = field(default_factory=dict)
    without_assumptions: str | None = None
    wanted: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "checks": [dict(vars(check)) for check in self.checks]}


@dataclass(frozen=True)
class Recommended:
    series: str
    size: str
    designation: str
    verdict: str
    kind: str
    assumed: dict[str, float | str]
    reasons: list[str]
    instead: list[dict[str, str]]
    order: str
    notes: list[str]
    next_step: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


class Selection:
    """The results for one duty, best first."""

    def __init__(self, comparison: Comparison, language: Language | str) -> None:
        self._comparison = comparison
        self._duty = comparison.stated
        self._words = Wording(language)

    @property
    def duty(self) -> dict[str, float | str]:
        """The fields that were given, in their base units."""
        return {**self._duty.values, **self._duty.namesakes}

    @property
    def assumed(self) -> dict[str, float | str]:
        """The fields that were not given, as all results take them."""
        duty = self._comparison.duty
        return {name: duty.values[name] for name in duty.assumed}

    @property
    def warnings(self) -> list[str]:
        return list(map(self._words, self._comparison.warnings))

    @cached_property
    def results(self) -> list[Result]:
        return [_result(outcome, self._words) for outcome in self._comparison.outcomes]

    @cached_property
    def recommended(self) -> Recommended | None:
        """The one of the `results` that we would order."""
        recommendation = self._comparison.recommendation
        return _recommended(recommendation.outcome, recommendation, self._words) if recommendation else None

    def to_dict(self) -> dict[str, Any]:
        results = [result.to_dict() for result in self.results]
        return {
            "format": FORMAT,
            "duty": self.duty,
            "assumed": self.assumed,
            "derived": dict(self._duty.derived),
            "warnings": self.warnings,
            "recommended": self.recommended.to_dict() if self.recommended else None,
            "results": results,
        }


def as_shown(outcome: Outcome | None, comparison: Comparison, language: Language) -> dict[str, Any] | None:
    """The coupling on a calculator's screen, with the keys of `recommended`."""
    if outcome is None or outcome.chosen is None:
        return None
    recommendation = comparison.recommendation
    is_recommended = recommendation is not None and recommendation.outcome is outcome
    return _recommended(outcome, recommendation if is_recommended else None, Wording(language)).to_dict()


def _value(symbol: Symbol | None) -> float | None:
    return float(symbol.value) if symbol else None


def _values(symbols: dict[str, Symbol]) -> dict[str, float]:
    return {name: symbol.value for name, symbol in symbols.items()}


def _data(explanation: Explanation, words: Wording) -> dict[str, float | str]:
    own = {name: datum.worded(words) for name, datum in explanation.own_data.items()}
    return {**own, **{name: fact.value if isinstance(fact, Symbol) else words(fact) for name, fact in explanation.facts.items()}}


def _result(outcome: Outcome, words: Wording) -> Result:
    explanation, chosen, deciding = Explanation(outcome), outcome.chosen, outcome.deciding_check
    return Result(
        series=outcome.series.id,
        verdict=outcome.verdict,
        size=chosen.size.name if chosen else None,
        alternative=outcome.alternative.size.name if outcome.alternative else None,
        designation=outcome.designation,
        nominal_torque=outcome.duty.torque.value,
        required_torque=outcome.method.demand.torque.value if outcome.method else None,
        checks=[_check(check, words) for check in explanation.checks],
        assumptions=list(map(words, explanation.assumptions)),
        notes=list(map(words, explanation.notes)),
        vibration=_vibration(chosen.analysis) if chosen and chosen.analysis else None,
        element=(chosen.size.printed("element") or None) if chosen else None,
        nearest=outcome.nearest.size.name if outcome.nearest else None,
        missing=outcome.missing,
        deciding_check=deciding.id if deciding else None,
        utilisation=deciding.utilisation if deciding else None,
        highest_power=_value(outcome.highest_power),
        data=_data(explanation, words),
        inputs=outcome.shown.build.inputs() if outcome.shown else {},
        order=order_line(outcome, words),
        service_factor_reached=_value(outcome.service_factor_reached),
        differences=_values(outcome.differences),
        without_assumptions=outcome.without_assumptions.size.name if outcome.without_assumptions else None,
        wanted=outcome.wanted,
        next_step=outcome.next_step,
    )


def _recommended(outcome: Outcome, recommendation: Recommendation | None, words: Wording) -> Recommended:
    """Without a recommendation, the outcome has no reasons and no rivals."""

    def named(outcome: Outcome) -> dict[str, str]:
        size = outcome.chosen.size.name if outcome.chosen else ""
        return {"series": outcome.series.id, "size": size, "designation": outcome.designation or ""}

    explanation = Explanation(outcome)
    return Recommended(
        **named(outcome),
        verdict=outcome.verdict,
        kind=outcome.series.family.kind,
        assumed=outcome.assumed,
        reasons=list(map(words, recommendation.reasons)) if recommendation else [],
        instead=[named(other) | {"when": words(when)} for other, when in recommendation.instead] if recommendation else [],
        order=order_line(outcome, words) or "",
        notes=list(map(words, [*explanation.reasons, *explanation.conditions])),
        next_step=outcome.next_step,
    )


def _check(check: Check, words: Wording) -> CheckResult:
    demand, limit = check.demand, check.limit
    formula = f"{words.equation(demand)} {check.true_relation} {words.equation(limit)}" if demand and limit else None
    note = words(check.why) if check.why else None
    return CheckResult(
        check.id,
        check.status,
        _value(demand),
        _value(limit),
        check.unit,
        words(check.source),
        check.utilisation,
        formula,
        note,
        check.next_step,
    )


def _vibration(analysis: "Analysis") -> dict[str, Any] | None:
    if not analysis.frequencies:
        return None
    probed = [] if analysis.drive.is_excited else analysis.main_orders
    return {
        "natural_frequencies": [frequency.value for frequency in analysis.frequencies],
        "max_vibratory_torque": analysis.nominal_peak("torque"),
        "max_power_loss": analysis.nominal_peak("total_heat"),
        "resonances": [{"order": each.order, "speed": each.speed} for each in analysis.resonances(analysis.orders)],
        "bearable_amplitudes": [{"order": order, "amplitude": analysis.bearable_amplitude(order)} for order in probed],
    } | (_of_an_engine(analysis) if analysis.duty.is_engine else {})


def _of_an_engine(analysis: "Analysis") -> dict[str, Any]:
    drive = analysis.drive
    return {
        "excitation": [
            {"order": order, "amplitude": amplitude, "estimated": order not in drive.typed}
            for order, amplitude in drive.full_load.items()
        ],
        "misfire": analysis.misfire,
        "barred": [list(each) for each in analysis.barred],
    }
