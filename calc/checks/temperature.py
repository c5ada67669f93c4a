"""The temperature beside the coupling, at both ends of its range."""

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check, compare
from calc.language.text import say
from calc.quantities.terms import Symbol

# What passes where a catalogue prints no range.
USUAL_RANGE = {"t_min": Symbol("t_min", -20, "°C", source=OUR_RULE), "t_max": Symbol("t_max", 60, "°C", source=OUR_RULE)}


def not_too_cold(case: Case) -> Check:
    return compare("temperature", case.duty.lowest_temperature, "≥", case.option("min_temperature", "t_min", "°C"))


def usual_temperature(case: Case) -> Check:
    """Where no range is printed, −20 to +60 °C passes and the rest is for the maker. The end that matters is shown."""
    (low, high), duty = USUAL_RANGE.values(), case.duty
    why, assumes = say("why.unusual_temperature"), say("assumed.temperature_range", low=low, high=high)
    hot = compare("temperature", duty["temperature"], "≤", high, otherwise="consult", why=why, assumes=assumes)
    if hot.status != "pass" or duty.lowest_temperature.value >= 0:
        return hot
    return compare("temperature", duty.lowest_temperature, "≥", low, otherwise="consult", why=why, assumes=assumes)
