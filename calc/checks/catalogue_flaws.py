"""Faults of a catalogue folder that a result would rest on."""

from collections.abc import Iterator

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check


def flaw_checks(case: Case) -> Iterator[Check]:
    for flaw in case.series.flaws:
        if not flaw.fields or any(map(case.duty.has, flaw.fields)):
            yield Check("catalogue", "consult", OUR_RULE, why=flaw.text)
