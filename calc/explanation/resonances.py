"""The resonances of a size, in sentences."""

from collections.abc import Iterator

from calc.language.text import Text, say
from calc.quantities.terms import Symbol
from calc.quantities.wording import whole_percent
from calc.vibration.analysis import Analysis, Resonance

_MOST_SENTENCES = 4


def resonance_sentences(analysis: Analysis) -> Iterator[Text]:
    """One for each resonance that matters: those in the speed range first, then those of the strongest orders."""
    excitation = analysis.duty.excitation
    resonances = [each for each in analysis.resonances(analysis.orders) if each.mode == 0 or each.band[0] <= analysis.high]
    resonances.sort(key=lambda each: (not analysis.is_in_range(each), -excitation.get(each.order, 0)))
    for resonance in resonances[:_MOST_SENTENCES]:
        yield _describe(analysis, resonance)
    for order in [] if excitation else analysis.main_orders:
        if (amplitude := analysis.bearable_amplitude(order)) is not None:
            yield say("vibration.bearable", order=order, amplitude=Symbol("", amplitude, "Nm"))


def _describe(analysis: Analysis, resonance: Resonance) -> Text:
    values = {"order": resonance.order, "speed": Symbol("", float(round(resonance.speed)), "1/min")}
    if analysis.is_in_range(resonance):
        return say("vibration.inside" if analysis.low <= resonance.speed <= analysis.high else "vibration.close", **values)
    if resonance.speed > analysis.high:
        return say("vibration.above", **values)
    lowest = say("vibration.idle" if analysis.duty.is_engine else "vibration.lowest_speed")
    amplitude = analysis.duty.excitation.get(resonance.order)
    if amplitude is None or not analysis.trains:
        return say("vibration.below", lowest=lowest, **values)
    share = analysis.passing_check(resonance, amplitude).utilisation or 0
    return say("vibration.passed", lowest=lowest, share=Symbol("", float(whole_percent(share)), "%"), **values)
