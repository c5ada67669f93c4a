"""To be deleted once its last callers use `completion` and `Explanation.premises`."""

from collections.abc import Mapping

from calc.catalog.drives import Motor
from calc.duty.model import Duty
from calc.language.text import Text
from calc.sizing.completion import standard_motor

FULL_DAY = 24.0


def likely_motor(duty: Duty) -> Motor | None:
    return None if duty.has("shaft1") else standard_motor(duty)


def assumed_in_a_link(given: Duty, assumed: Mapping[str, object]) -> dict[str, str]:
    return {}


def about_assumed(duty: Duty, assumed: Mapping[str, object]) -> list[Text]:
    return [duty.assumed[name] for name in assumed if name in duty.assumed]
