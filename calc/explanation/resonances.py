"""The resonances of a size, in sentences."""

from collections.abc import Iterator

from calc.language.text import Text, say
from calc.quantities.terms import Symbol
from calc.quantities.wording import whole_percent
from calc.vibration.analysis import Analysis
from calc.vibration.model import Resonance

_MOST_SENTENCES = 3


def resonance_sentences(analysis: Analysis) -> Iterator[Text]:
    """One for each resonance that matters: of the lowest mode or within reach, and of the strongest orders first."""
    resonances = [each for each in analysis.resonances(analysis.orders) if each.mode == 0 or each.band[0] <= analysis.high]
    resonances.sort(key=lambda each: (not (analysis.is_in_range(each) and each.mode == 0), -analysis.drive.strength(each.order)))
    for resonance in resonances[:_MOST_SENTENCES]:
        yield _describe(analysis, resonance)
    if analysis.drive.is_excited:
        return
    for order in analysis.main_orders:
        if (amplitude := analysis.bearable_amplitude(order)) is not None:
            yield say("vibration.bearable", order=order, amplitude=Symbol("", amplitude, "Nm"))


def _describe(analysis: Analysis, resonance: Resonance) -> Text:
    values = {"order": round(resonance.order, 2), "speed": Symbol("", float(round(resonance.speed)), "1/min")}
    if analysis.is_in_range(resonance):
        return say("vibration.inside" if analysis.low <= resonance.speed <= analysis.high else "vibration.close", **values)
    if resonance.speed > analysis.high:
        return say("vibration.above", **values)
    passages = [each for each in analysis.passages if (each.order, each.mode) == (resonance.order, resonance.mode)]
    if not passages:
        return say("vibration.below", **values)
    share = analysis.passing_check(max(passages)).utilisation or 0
    return say("vibration.passed", share=Symbol("", float(whole_percent(share)), "%"), **values)
