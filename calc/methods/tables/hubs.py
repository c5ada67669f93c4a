"""Each shaft against the hub on its side, be it bored or made for a taper bush."""

from collections.abc import Iterator
from dataclasses import replace

from calc.catalog.model import Size
from calc.catalog.schema import BUSH, STANDARD_BORE
from calc.checks.bores import bore
from calc.checks.case import Case
from calc.checks.record import Check, compare
from calc.duty.fields import SHAFTS
from calc.language.text import Text, say
from calc.methods.tables.plan import SeriesPlan
from calc.methods.tables.variants import Variant
from calc.quantities.terms import Symbol, exceeds


def hub_checks(case: Case, plan: SeriesPlan, variant: Variant) -> Iterator[Check]:
    unprinted = [
        is_bushed and plan.names_bushes and not side.printed(BUSH)
        for side, is_bushed in zip(variant.sides, variant.bushed, strict=True)
    ]
    for side in (0, 1):
        check = _without_figures(case, variant, side) if unprinted[side] else _bore_check(case, variant, side)
        yield replace(check, assumes=_hub_assumed(case, plan, variant, side))
    if any(unprinted):
        yield case.verdict("bush", "consult", say("why.bush_not_printed"))
    elif case.duty.value("joint") == "taper_bush" and case.series.takes_bushes and not any(variant.bushed):
        yield case.verdict("bush", "consult", say("why.no_bush"))


def _bore_check(case: Case, variant: Variant, side: int) -> Check:
    shaft = SHAFTS[side]
    check = bore(case, shaft, *variant.bores(shaft))
    standard = case.series.added(variant.sides[side], STANDARD_BORE)
    if check.status == "pass" and standard and exceeds(case.duty[shaft].value, standard.value):
        return compare(shaft, case.duty[shaft], "≤", standard, otherwise="consult", why=say("why.shallow_key", limit=standard))
    return check


def _without_figures(case: Case, variant: Variant, side: int) -> Check:
    """A bush takes up room, so a shaft that no printed hub of the size takes will not fit it either."""
    shaft = SHAFTS[side]
    low, high = variant.bores(shaft)
    check = bore(case, shaft, low, high or _widest_printed(case.series.sizes[variant.index]))
    return check if high or check.status == "fail" else case.unchecked(shaft)


def _widest_printed(size: Size) -> Symbol | None:
    printed = [largest for row in size.all_rows() if (largest := row.symbol("bore_max"))]
    return max(printed, key=lambda largest: largest.value, default=None)


def _hub_assumed(case: Case, plan: SeriesPlan, variant: Variant, side: int) -> Text | None:
    if plan.hub is None:
        return None
    question = plan.rules.questions[plan.hub]
    if case.duty.answer(question.fields[side]):
        return None
    label = case.duty.fields[question.fields[side]].label
    return say("tables.first_hub", field=label, value=question.input.choices[variant.hubs[side]])
