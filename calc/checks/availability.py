"""A discontinued size is never chosen, but whoever names it still gets its checks."""

from collections.abc import Iterator

from calc.catalog.model import NO_SUCCESSOR, Series, Size
from calc.checks.case import Case
from calc.checks.record import Check
from calc.language.text import Text, say


def discontinuation(series: Series, size: Size) -> Text | None:
    successor = series.successor_of(size)
    if not successor:
        return None
    if successor.casefold() == NO_SUCCESSOR:
        return say("edition.without_successor", size=series.name_of(size))
    return say("edition.discontinued", size=series.name_of(size), successor=series.name_for(successor) or successor)


def availability(case: Case, size: Size) -> Iterator[Check]:
    if not case.duty.size and (why := discontinuation(case.series, size)):
        yield case.verdict("availability", "fail", why)
