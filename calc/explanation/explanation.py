"""What a result says beside its size: reasons, working, assumptions and notes. All of it is data until worded."""

from collections.abc import Iterator
from functools import cached_property

from calc.catalog.model import Marked
from calc.checks.kinds import check_name
from calc.checks.needs import depends_on_supply
from calc.checks.record import Check
from calc.checks.shocks import shocks_of
from calc.duty.fields import FROM_THE_MACHINE
from calc.duty.model import Duty
from calc.explanation.facts import facts_of, main_facts_of
from calc.explanation.order_line import balancing
from calc.explanation.own_data import OwnDatum, own_data
from calc.explanation.premises import Premise, conditions_of, premises_of
from calc.explanation.remedies import remedy_for, vibration_remedies
from calc.language.notes import NoteKind
from calc.language.text import Localized, Text, note, say, without_repeats
from calc.methods.build import Facts
from calc.quantities.terms import Erratum, Symbol, symbols_in
from calc.sizing.field_use import fields_read, offers_bridge
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

_FREQUENCIES_IN_THE_WORKING = 3


def finding(check: Check) -> Text:
    """Why a check did not pass, in one line."""
    name, demand, limit = check_name(check.id), check.demand, check.limit
    if check.kind.remedy == "longer_span" and demand and demand.value <= 0:
        return say("result.because", check=name, why=say("result.no_room"))
    if demand and limit and check.status == "fail":
        return say("result.broken", check=name, demand=demand, relation=check.true_relation, limit=limit)
    return say("result.because", check=name, why=check.why or say("status.unchecked"))


class Explanation:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self._duty = outcome.duty
        self._trial = outcome.shown

    @cached_property
    def checks(self) -> list[Check]:
        return self._trial.checks if self._trial else []

    @cached_property
    def main_facts(self) -> Facts:
        return main_facts_of(self.outcome.chosen) if self.outcome.chosen else {}

    @cached_property
    def facts(self) -> dict[str, Symbol | Text]:
        return facts_of(self.outcome.chosen, self.main_facts) if self.outcome.chosen else {}

    @cached_property
    def own_data(self) -> dict[str, OwnDatum]:
        return own_data(self.outcome.series, self.outcome.chosen.size) if self.outcome.chosen else {}

    @cached_property
    def _symbols(self) -> list[Symbol]:
        """All that the checks rest on, in the order of the working."""
        terms = [term for check in self.checks if check.status != "unchecked" for term in (check.demand, check.limit)]
        analysis = self._trial.analysis if self._trial else None
        return symbols_in([*terms, *(analysis.frequencies[:_FREQUENCIES_IN_THE_WORKING] if analysis else [])])

    @cached_property
    def _data_symbols(self) -> list[Symbol]:
        return symbols_in(fact for fact in self.facts.values() if isinstance(fact, Symbol))

    @cached_property
    def steps(self) -> list[Symbol]:
        """The symbols that were looked up or calculated."""
        worked = (symbol for symbol in self._symbols + self._data_symbols if symbol.definition or symbol.why)
        return list({(symbol.name, symbol.value): symbol for symbol in worked}.values())

    @cached_property
    def reasons(self) -> list[Text]:
        """Why the verdict is not `ok`."""
        outcome, trial = self.outcome, self._trial
        if trial is None:
            return [outcome.obstacle] if outcome.obstacle else []
        findings = list(map(finding, trial.with_status("fail") or trial.with_status("consult")))
        if outcome.chosen is None:
            return [say("result.nearest", size=outcome.name_of(trial), finding=findings[0]), *findings[1:]]
        return findings

    @cached_property
    def remedies(self) -> list[Text]:
        """What would make a failing size fit."""
        if self._trial is None:
            derivable = set(FROM_THE_MACHINE)
            if "application" in fields_read(self.outcome.series):
                derivable |= self.outcome.series.family.inputs.keys()
            helps = derivable & set(self.outcome.missing) and offers_bridge(self._duty.catalog)
            return [say("remedy.application")] if helps else []
        return without_repeats(
            [*(remedy_for(self._trial, check) for check in self._trial.with_status("fail")), *vibration_remedies(self._trial)]
        )

    @cached_property
    def smaller(self) -> Text | None:
        trial = self.outcome.smaller
        if trial is None:
            return None
        if [check.id for check in trial.with_status("fail")] == ["availability"]:
            return say("edition.smaller_is_gone", why=trial.worst_check.why)
        return say("result.smaller", size=self.outcome.name_of(trial), finding=finding(trial.worst_check))

    @property
    def differences(self) -> Text | None:
        found = self.outcome.differences
        parts = [say(f"difference.{name}", sign="+" if each.value > 0 else "", value=each) for name, each in found.items()]
        return say("difference.all", differences=parts) if any(each.value for each in found.values()) else None

    @cached_property
    def premises(self) -> list[Premise]:
        return list(premises_of(self.outcome))

    @cached_property
    def conditions(self) -> list[Text]:
        return list(conditions_of(self.outcome))

    @property
    def without_assumptions(self) -> Text | None:
        trial = self.outcome.without_assumptions
        return say("note.without_assumptions", size=self.outcome.designation_of(trial)) if trial else None

    @property
    def passed_over(self) -> Text | None:
        trial, checks = self.outcome.passed_over, [check_name(check.id) for check in self.outcome.settled_by_its_size]
        return say("note.passed_over", size=self.outcome.name_of(trial), checks=checks) if trial else None

    @property
    def readings(self) -> list[Text]:
        """How the driven machine, a gearbox and the maker's own questions were taken."""
        return [*self._duty.readings_to_state, *(self._trial.method.assumptions() if self._trial else ())]

    @cached_property
    def assumptions(self) -> list[Text]:
        duty, trial = self._duty, self._trial
        if trial is None:
            lacks_factor = self.outcome.verdict == "consult"
            defaults = duty.assumptions_about(["driver", "load_class"] if lacks_factor else [])
            return [*(premise.text for premise in self.premises), *duty.readings_to_state, *defaults]
        terms = (term for check in self._failed_by_smaller for term in (check.demand, check.limit))
        symbols = [*self._symbols, *self._data_symbols, *symbols_in(terms)]
        return without_repeats(
            [
                *(premise.text for premise in self.premises),
                *duty.readings_to_state,
                *trial.method.duty.assumptions_about(_fields_relied_on(trial)),
                *trial.method.assumptions(),
                say("assumed.constant_speed" if duty.low_speed.value == duty.top_speed.value else "assumed.constant_torque"),
                None if duty.has_offset else note(NoteKind.STAND_IN, "assumed.aligned"),
                *(trial.analysis.drive.assumptions() if trial.analysis else ()),
                *(symbol.assumes for symbol in symbols),
                *(check.assumes for check in self.checks + self._failed_by_smaller),
            ]
        )

    @property
    def _failed_by_smaller(self) -> list[Check]:
        return self.outcome.smaller.with_status("fail") if self.outcome.smaller else []

    @cached_property
    def errata(self) -> list[Erratum]:
        ruled_out = (check.limit for check in self._failed_by_smaller)
        symbols = [*self._symbols, *self._data_symbols, *symbols_in(ruled_out)]
        return list(dict.fromkeys(symbol.erratum for symbol in symbols if symbol.erratum))

    @cached_property
    def remarks(self) -> list[Text | Localized | Erratum]:
        trial = self.outcome.chosen
        if trial is None:
            footnotes = (mark.text for symbol in self._symbols if isinstance(symbol, Marked) for mark in symbol.marks)
            return [*dict.fromkeys(footnotes), *self.errata]
        overhang = [text for text in self.fitting_conditions if text not in self.conditions]
        own = [*self._milder_factors(trial), *overhang, *trial.build.notes_of_the_duty(), *trial.method.notes(trial.size)]
        if advice := balancing(trial):
            own.append(advice)
        return [*own, *_limits_of_the_checks(trial), *self.outcome.series.notes, say("note.guard"), *self.errata]

    @property
    def remarks_of_the_duty(self) -> list[Text]:
        """Those of the remarks that hold for this duty alone, so that a drive list's row repeats them."""
        trial = self.outcome.chosen
        return [*self._milder_factors(trial), *trial.build.notes_of_the_duty()] if trial else []

    def _milder_factors(self, trial: Trial) -> list[Text]:
        return [text for name, text in self._duty.milder_than_derived.items() if name in trial.method.case.relies_on]

    @property
    def fitting_conditions(self) -> list[Text]:
        """On which a check passes, where they are for the fitter to meet."""
        return [check.why for check in self.checks if check.status == "pass" and check.why and check.kind.is_for_the_fitter]

    @property
    def notes(self) -> list[Text | Localized | Erratum]:
        """Everything, as one list for programs."""
        others = [text for text in (self.without_assumptions, self.passed_over, self.smaller, self.differences) if text]
        return [*self.reasons, *self.remedies, *self.conditions, *others, *self.remarks]


def _fields_relied_on(trial: Trial) -> list[str]:
    """Those whose default, or whose value from the driven machine, counts for the size."""
    duty, fields = trial.method.duty, list(trial.method.case.relies_on)
    if "load_class" not in fields and trial.check("load_class"):
        fields.append("load_class")
    if duty.has("vibratory_torque") and trial.size.get("T_KW"):
        fields.append("vibratory_frequency")
    if trial.analysis:
        fields += _fields_of_the_model(duty)
    if shocks_of(duty) or trial.check("run_up"):
        fields.append("shock_factor")
    if depends_on_supply(duty) or trial.check("run_up"):
        fields.append("supply")
    if duty.is_vertical:
        fields.remove("orientation")
    return fields


def _fields_of_the_model(duty: Duty) -> Iterator[str]:
    holds = {
        "excitation_side": bool(duty.harmonics) or not duty.is_excited,
        "strokes": duty.is_engine,
        "fuel": duty.has_estimate,
        "misfire": duty.is_four_stroke and duty.is_excited and duty.assumes_nothing,
    }
    return (name for name, counts in holds.items() if counts)


def _limits_of_the_checks(trial: Trial) -> Iterator[Text]:
    if trial.build.bores()[1]:
        yield say("note.keyway")
    if trial.analysis:
        yield note(NoteKind.OF_THE_MODEL, "note.vibration_model")
        yield note(
            NoteKind.OF_THE_MODEL, "note.left_out_of_a_train" if trial.method.duty.train else "note.left_out_of_two_masses"
        )
        if trial.method.duty.has("stiffness") and trial.build.stiffness():
            yield say("note.printed_stiffness")
