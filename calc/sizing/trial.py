"""One size put to a duty. Its checks are made only as far as someone asks for them."""

from collections.abc import Iterator
from functools import cached_property

from calc.catalog.model import Size
from calc.checks.catalogue_flaws import flaw_checks
from calc.checks.keys import inch_keyways, key_checks
from calc.checks.kinds import NEXT_STEPS, PLACES, NextStep
from calc.checks.needs import need_checks
from calc.checks.pulsation import has_piston_driver, has_piston_machine, pulsates, pulsating_torque
from calc.checks.record import OUR_RULE, Check, compare
from calc.checks.requirements import without_a_rule
from calc.duty.model import Duty
from calc.language.text import say
from calc.methods.base import Method
from calc.methods.build import Build
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.input_warnings import implausible_start_torque
from calc.sizing.likely_values import assuming
from calc.vibration.analysis import MODEL, Analysis
from calc.vibration.shock import shock_check


def _position(check: Check) -> int:
    return PLACES[check.id]


def checks_of_the_duty(method: Method) -> list[Check]:
    """What holds for every size alike: the maker's rules, and then what the maker has no rule for."""
    own = list(method.duty_checks())
    checks = [*own, *flaw_checks(method.case), *without_a_rule(method.case, {check.id for check in own})]
    if doubt := implausible_start_torque(method.duty):
        checks.append(Check("start_torque", "consult", OUR_RULE, why=doubt))
    return checks


class Trial:
    def __init__(self, method: Method, size: Size, duty_checks: list[Check]) -> None:
        self.method = method
        self.size = size
        self._duty_checks = duty_checks
        self._made: list[Check] = []
        self._pending = self._static_checks()

    def _static_checks(self) -> Iterator[Check]:
        method = self.method
        yield compare("torque", method.demand.torque, method.torque_relation, method.rating(self.size))
        yield from self._duty_checks
        yield from method.size_checks(self.size)

    def with_size(self, size: Size) -> "Trial":
        return Trial(self.method, size, self._duty_checks)

    @cached_property
    def build(self) -> Build:
        return self.method.build(self.size)

    def _peak_check(self, id: str, peak: Symbol) -> Check:
        return self.method.peak_check(id, peak, self.size)

    @cached_property
    def fails(self) -> bool:
        if any(check.status == "fail" for check in self._made):
            return True
        for check in self._pending:
            self._made.append(check)
            if check.status == "fail":
                return True
        if self.analysis and exceeds(self._least_vibration, 1):
            return True
        return any(check.status == "fail" for check in self._dynamic_checks)

    @cached_property
    def analysis(self) -> Analysis | None:
        return self._analysis_of(self.method.duty) if self.method.duty.has_inertias else None

    def _analysis_of(self, duty: Duty) -> Analysis | None:
        coupling = self.build.elasticity()
        return Analysis(duty, coupling, self._peak_check, self.method.demand.temperature_factor) if coupling else None

    @cached_property
    def _least_vibration(self) -> float:
        return self.analysis.least_utilisation() if self.analysis else 0

    @cached_property
    def _dynamic_checks(self) -> list[Check]:
        return list(self.analysis.checks() if self.analysis else self._without_a_train())

    def _open_questions(self, made: list[Check]) -> Iterator[Check]:
        """Checks that fail no size, so that the search can do without them."""
        method, case, duty, build = self.method, self.method.case, self.method.duty, self.build
        if any(map(duty.has, case.shafts)):
            yield from key_checks(case, build.hub_on)
            yield from inch_keyways(case, [check for check in made if check.id in duty.inch_shafts])
        has_run = self.analysis is not None and self.analysis.can_pass
        passed = has_run and all(check.status in ("pass", "unchecked") for check in self._dynamic_checks)
        if passed and self._fails_from_the_load_side():
            passed = False
            yield Check("excitation_side", "consult", MODEL, why=say("why.excitation_side"), wants=("excitation_side",))
        is_rated = self.size.get("T_KW") is not None
        if pulsates(duty) and method.excludes_periodic_torque:
            yield pulsating_torque(case, passed, is_rated)
        yield from need_checks(case, passed, is_rated)
        yield from method.later_checks(self.size, made, passed)

    def _fails_from_the_load_side(self) -> bool:
        """A piston machine excites the driven side, which is not the default."""
        duty = self.method.duty
        if duty.has("excitation_side") or has_piston_driver(duty) or not has_piston_machine(duty):
            return False
        other = self._analysis_of(assuming(duty, {"excitation_side": "load"}))
        return other is not None and any(check.status == "fail" for check in other.checks())

    def _without_a_train(self) -> Iterator[Check]:
        """An inertia is missing: a machine's, or the coupling's own."""
        duty = self.method.duty
        why = say("why.no_coupling_inertia" if duty.has_inertias else "why.no_inertias")
        wants = tuple(name for name in ("inertia1", "inertia2") if not duty.has(name))
        if duty.has("start_torque"):
            yield self._shock_without_a_train(Check("shock", "consult", MODEL, why=why, wants=wants))
        if duty.has("excitation"):
            yield Check("vibration", "consult", MODEL, why=why, wants=wants)
            return
        yield Check("vibration", "unchecked", MODEL, why=why if duty.has("inertia1") or duty.has("inertia2") else None)
        if duty.has_inertias and (self.build.stiffness() or duty.has("stiffness")):
            yield Check("resonance", "consult", MODEL, why=why)

    def _shock_without_a_train(self, question: Check) -> Check:
        """It passes if it would with any inertias, and fails if it does with the machines' alone."""
        duty = self.method.duty
        if (worst := shock_check(duty, self._peak_check, None)).status == "pass":
            return worst
        rough = shock_check(duty, self._peak_check, (duty["inertia1"], duty["inertia2"])) if duty.has_inertias else None
        return rough if rough and rough.status == "fail" else question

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
        return self._all_static_checks + self._dynamic_checks

    @cached_property
    def checks(self) -> list[Check]:
        return sorted(self._with_questions, key=_position)

    @cached_property
    def _with_questions(self) -> list[Check]:
        return [*self._judged, *self._open_questions(self._judged)]

    def check(self, id: str) -> Check | None:
        return next((check for check in self.checks if check.id == id), None)

    def passes(self, id: str) -> bool:
        return any(check.id == id for check in self.with_status("pass"))

    def with_status(self, status: str) -> list[Check]:
        # No open question fails, so a size that is ruled out is spared them.
        checks = self._judged if status == "fail" else self._with_questions
        return sorted([check for check in checks if check.status == status], key=_position)

    @cached_property
    def verdict(self) -> str:
        return "fail" if self.fails else "consult" if self.with_status("consult") else "ok"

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
