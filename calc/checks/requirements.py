"""What a duty states and a series has no rule for."""

from collections.abc import Iterator

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check
from calc.duty.fields import ATEX_FIELDS
from calc.language.text import say

NO_ATEX = Check("atex", "fail", OUR_RULE, why=say("why.atex_none"), assumes=say("assumed.atex_none"))
# What asks for another build, and what only describes the duty.
REQUIREMENTS = ("shaft1", "shaft_gap", "spacer_length", "floating_length", "sae", "brake_diameter", "brake_type")
_DETAILS = ("floating_diameter", "max_rim_speed", "lubrication", "starts")


def without_a_rule(case: Case, judged: set[str]) -> Iterator[Check]:
    """`judged` has the ids of the checks that the maker's own rules have made."""
    duty, series = case.duty, case.series
    for name in (*REQUIREMENTS, *_DETAILS):
        if not duty.states(name) or case.takes(name):
            continue
        if name in _DETAILS:
            yield case.verdict(name, "unchecked", say("why.not_covered", value=duty.shown(name)))
        else:
            why = say(f"why.no_rule_{name}", value=duty.shown(name))
            yield Check(name, "consult", OUR_RULE, why=why, step="change" if name == "shaft1" else None)
    wanted = str(duty.values.get("arrangement", series.arrangement))
    if wanted != "vertical" and not series.is_built_as(wanted):
        yield case.verdict("arrangement", "consult", say("why.other_arrangement", value=duty.shown("arrangement")))
    if duty.value("joint") == "taper_bush" and not series.takes_bushes:
        yield case.verdict("bush", "consult", say("why.no_bush"))
    if duty.is_vertical and "orientation" not in judged:
        yield case.verdict("orientation", "consult", say("why.vertical_not_covered"))
    if "atex" not in judged:
        yield NO_ATEX if any(map(duty.has, ATEX_FIELDS)) else case.unchecked("atex")
