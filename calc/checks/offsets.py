"""What holds for offsets beyond each one's own limit."""

from collections.abc import Iterator
from dataclasses import replace

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check, compare
from calc.language.text import say
from calc.quantities.terms import Symbol, Term, exceeds, total

_WHOLE = Symbol("", 1, source=OUR_RULE)


def speed_share(case: Case, reference: Symbol) -> Symbol | None:
    """Above their reference speed the makers ask for smaller offsets and give no figure. None up to that speed."""
    speed = case.duty.top_speed
    if not exceeds(speed.value, reference.value):
        return None
    share = reference.renamed("n_ref") / speed
    return share.named("s_n", why=say("step.speed_share"), assumes=say("assumed.speed_share", speed=reference))


def shares_of(offsets: list[Check]) -> list[Term]:
    return [check.demand / check.limit for check in offsets if check.demand and check.limit and check.limit.value]


def offsets_together(offsets: list[Check], allowed: Symbol | None = None) -> Iterator[Check]:
    """The limits hold one at a time, so several offsets share them. `allowed` is the speed share."""
    shares = shares_of(offsets)
    if len(shares) > 1 or (shares and allowed):
        used, limit = total(shares).named("Σ", why=say("step.offset_sum")), allowed or _WHOLE
        to = Symbol("", float(int(100 * limit.value / used.value)), "%")
        why = say("why.offset_speed" if allowed else "why.offset_sum", share=to)
        assumes = say("assumed.offset_sum") if len(shares) > 1 else None
        yield replace(compare("offset_sum", used, "≤", limit, otherwise="consult", why=why, assumes=assumes), source=OUR_RULE)
