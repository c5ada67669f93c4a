"""One size put to a duty. Its checks are made only as far as someone asks for them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from calc.catalog.model import Size
from calc.checks.availability import availability
from calc.checks.catalogue_flaws import flaw_checks
from calc.checks.keys import inch_keyways, key_checks, needs_two_keys
from calc.checks.kinds import NEXT_STEPS, PLACES, NextStep
from calc.checks.needs import need_checks
from calc.checks.open_text import text_checks
from calc.checks.pulsation import pulsation_checks
from calc.checks.record import Check
from calc.checks.requirements import without_a_rule
from calc.checks.shafts import stressed_shaft
from calc.checks.shocks import grid_fault, mains_start, run_up_check, run_up_peak, starts_on_the_mains
from calc.language.text import say
from calc.methods.base import Method
from calc.methods.build import Build
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.dynamics import about_the_driven_machine, without_a_model
from calc.sizing.input_warnings import doubt_checks
from calc.sizing.open_points import open_points
from calc.sizing.replacement import NOT_THE_DUTY, rating_checks, room_checks

if TYPE_CHECKING:
    from calc.vibration.analysis import Analysis

Questions = Callable[["Trial"], Iterable[Check]]


def _position(check: Check) -> int:
    return PLACES[check.id]


def checks_of_the_duty(method: Method) -> list[Check]:
    """What holds for every size alike: the maker's rules, what the maker has no rule for, and what the duty leaves open."""
    duty, own = method.duty, list(method.duty_checks())
    checks = [*own, *flaw_checks(method.case), *without_a_rule(method.case, {check.id for check in own})]
    checks += [*text_checks(duty), *doubt_checks(duty), *open_points(method)]
    checks += [check for check in (stressed_shaft(duty), grid_fault(duty)) if check]
    if duty.is_like_for_like:
        checks.append(NOT_THE_DUTY)
    return checks


def _static_checks(method: Method, size: Size, duty_checks: list[Check]) -> Iterator[Check]:
    yield from rating_checks(method, size)
    yield from duty_checks
    for check in _size_checks(method, size):
        yield _bounded(check, method, size)
    if peak := run_up_peak(method.duty):
        yield run_up_check(peak, lambda id, torque: method.peak_check(id, torque, size))
    yield from availability(method.case, size)


def _size_checks(method: Method, size: Size) -> Iterator[Check]:
    duty = method.duty
    yield from method.size_checks(size)
    if duty.has("max_diameter") or duty.has("max_length"):
        yield from room_checks(duty, method.build(size).shape())


def _bounded(check: Check, method: Method, size: Size) -> Check:
    """A size that does not print a figure fails where the next smaller size that prints it is already too large."""
    if check.status != "consult" or check.limit or not check.kind.grows_with_size:
        return check
    for smaller in reversed(method.series.sizes[: size.index]):
        for variant in method.variants(smaller)[:1]:
            same = next((each for each in _size_checks(method, variant) if each.id == check.id), None)
            if same and same.limit:
                return replace(same, assumes=say("assumed.smaller_figure")) if same.status == "fail" else check
    return check


class Trial:
    def __init__(self, method: Method, size: Size, duty_checks: list[Check], beside_others: Questions | None = None) -> None:
        """`beside_others` has the questions that only the other sizes can raise."""
        self._beside_others = beside_others
        self.method = method
        self.size = size
        self._duty_checks = duty_checks
        self._made: list[Check] = []
        self._pending = _static_checks(method, size, duty_checks)

    def with_size(self, size: Size) -> "Trial":
        return Trial(self.method, size, self._duty_checks)

    @cached_property
    def build(self) -> Build:
        return self.method.build(self.size)

    def _peak_check(self, id: str, peak: Symbol) -> Check:
        return self.method.peak_check(id, peak, self.size)

    @cached_property
    def fails_at_rest(self) -> bool:
        """Without vibration and shocks."""
        if any(check.status == "fail" for check in self._made):
            return True
        for check in self._pending:
            self._made.append(check)
            if check.status == "fail":
                return True
        return False

    @property
    def fails_a_shock(self) -> bool:
        checks = self.analysis.shocks() if self.analysis else self.dynamic_checks
        return any(check.status == "fail" for check in checks)

    @property
    def fails_at_a_glance(self) -> bool:
        """At rest, or at one of a few speeds."""
        return self.fails_at_rest or exceeds(self._least_vibration, 1)

    @cached_property
    def fails(self) -> bool:
        return self.fails_at_a_glance or any(check.status == "fail" for check in self.dynamic_checks)

    @cached_property
    def analysis(self) -> "Analysis | None":
        coupling = self.build.elasticity() if self.method.duty.has_inertias else None
        if coupling is None:
            return None
        from calc.vibration.analysis import Analysis  # noqa: PLC0415 - a duty without inertias does not load the model

        return Analysis(self.method.drive, coupling, self._peak_check, self.method.demand.temperature_factor)

    @cached_property
    def _least_vibration(self) -> float:
        return self.analysis.least_utilisation() if self.analysis else 0

    @cached_property
    def dynamic_checks(self) -> list[Check]:
        return list(self.analysis.checks() if self.analysis else without_a_model(self.method.duty, self.build, self._peak_check))

    @property
    def has_run_vibration(self) -> bool:
        return self.analysis is not None and self.analysis.can_pass

    def _dynamic_questions(self) -> Iterator[Check]:
        analysis = self.analysis
        if analysis:
            yield from analysis.questions()
        if starts_on_the_mains(self.method.duty) and not self.build.is_stiff:
            yield mains_start(analysis.bands[0] if analysis and analysis.bands else None)

    def _open_questions(self, made: list[Check]) -> Iterator[Check]:
        """Checks that fail no size, so that the search can do without them."""
        method, case, duty, build = self.method, self.method.case, self.method.duty, self.build
        if any(map(duty.has, case.shafts)):
            if not duty.is_like_for_like:
                yield from key_checks(case, build.hub_on)
            yield from inch_keyways(case, [check for check in made if check.id in duty.inch_shafts])
        passed = self.has_run_vibration and all(check.status in ("pass", "unchecked") for check in self.dynamic_checks)
        if passed and self.analysis and (question := about_the_driven_machine(self.analysis)):
            passed = False
            yield question
        yield from self._dynamic_questions()
        if self._beside_others:
            yield from self._beside_others(self)
        is_rated = self.size.get("T_KW") is not None
        yield from pulsation_checks(case, method.excludes_periodic_torque, passed, is_rated)
        yield from need_checks(case, passed, is_rated)
        yield from method.later_checks(self.size, made, passed)

    @property
    def _all_static_checks(self) -> list[Check]:
        self._made += self._pending
        return self._made

    @property
    def torque_check(self) -> Check:
        return self._all_static_checks[0]

    @property
    def unrated(self) -> set[str]:
        """The checks that could have failed it, had their limit been printed."""
        return {check.id for check in self._judged if check.status == "consult" and check.limit is None}

    @cached_property
    def _judged(self) -> list[Check]:
        return self._all_static_checks + self.dynamic_checks

    @cached_property
    def checks(self) -> list[Check]:
        return sorted(self._with_questions, key=_position)

    @cached_property
    def _with_questions(self) -> list[Check]:
        return [*self._judged, *self._open_questions(self._judged)]

    def check(self, id: str) -> Check | None:
        return self._first_by_id.get(id)

    @cached_property
    def _first_by_id(self) -> dict[str, Check]:
        return {check.id: check for check in reversed(self.checks)}

    def passes(self, id: str) -> bool:
        return any(check.id == id for check in self.with_status("pass"))

    def with_status(self, status: str) -> list[Check]:
        # No open question fails, so a size that is ruled out is spared them.
        checks = self._judged if status == "fail" else self._with_questions
        return sorted([check for check in checks if check.status == status], key=_position)

    @cached_property
    def questions(self) -> list[Check]:
        return self.with_status("consult")

    @property
    def questions_of_substance(self) -> list[Check]:
        """Without a close coupling's hub gap, which is a matter of moving a machine, and without a second key."""
        return [check for check in self.questions if not (self.is_hub_gap(check) or needs_two_keys(check))]

    def surely_shares(self, question: Check) -> bool:
        """Whether a quick look shows that it has another size's question too."""
        if question.id == "misfire" and self.analysis:
            return self.analysis.misfire_surely_overloads
        return question in self._duty_checks

    def is_hub_gap(self, check: Check) -> bool:
        return check.id == "shaft_gap" and self.method.case.takes("shaft_gap") and self.method.series.arrangement != "spacer"

    @cached_property
    def verdict(self) -> str:
        return "fail" if self.fails else "consult" if self.questions else "ok"

    @property
    def next_step(self) -> NextStep | None:
        steps = [check.next_step for check in self.checks if check.next_step] if self.verdict == "consult" else []
        return max(steps, key=NEXT_STEPS.index, default=None)

    @cached_property
    def shortfall(self) -> tuple[int, float]:
        """How far a failing size is from fitting: the broken checks, then the worst overshoot."""
        broken = [check for check in self._all_static_checks if check.status == "fail"]
        if not broken and exceeds(self._least_vibration, 1):
            return 0, self._least_vibration
        return len(broken), max((check.utilisation or 1 for check in broken or self.with_status("fail")), default=1)

    @cached_property
    def worst_check(self) -> Check:
        """The most broken check, or else the one that is closest to its limit."""
        candidates = self.with_status("fail") or [check for check in self.with_status("pass") if check.kind.can_decide]
        return max(candidates, key=lambda check: check.utilisation or 0)
