"""What stands beside a size's name, because its verdict would mislead without it."""

from collections.abc import Iterator
from dataclasses import replace

from calc.checks.availability import discontinuation
from calc.checks.pulsation import pulsates
from calc.duty.model import Duty
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say, shorten
from calc.methods.base import Method
from calc.quantities.terms import Symbol
from calc.sizing.likely_values import FULL_DAY, assuming, likely_motor
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial


def cautions_about(outcome: Outcome) -> Iterator[Text]:
    trial = outcome.chosen
    if trial is None:
        return
    yield from filter(None, [discontinuation(outcome.series, trial.size)])
    yield from _unchecked_bores(trial)
    if outcome.is_usable:
        yield from _likely_shaft(outcome, trial)
        yield from (each for each in about_the_hours(outcome) if each.kind is NoteKind.SHORT_DAYS)
    yield from _conditions(trial)
    yield from _about_the_load(outcome.duty, trial.method)
    if trial.analysis and outcome.is_usable:
        yield from trial.analysis.restrictions()


def _conditions(trial: Trial) -> list[Text]:
    """On which its checks pass. Two keys on both shafts are said once."""
    conditions = [check.why for check in trial.with_status("pass") if check.why and check.kind.is_condition]
    others = [each for each in conditions if each.kind is not NoteKind.TWO_KEYS]
    return [note(NoteKind.TWO_KEYS, "why.two_keys_each"), *others] if len(conditions) - len(others) > 1 else conditions


def _about_the_load(duty: Duty, method: Method) -> Iterator[Text]:
    if method.assumes_moderate_load and method.duty.value("load_class") is None and not duty.has("safety_factor"):
        yield note(NoteKind.UNKNOWN_LOAD, "note.load_unknown")
    if duty.unknown_machine:
        yield note(NoteKind.UNKNOWN_LOAD, "note.unknown_machine", text=shorten(duty.unknown_machine))
    if duty.is_behind_gearbox and "lifting" in duty.traits and "rope_load" not in duty.traits:
        yield note(NoteKind.ROPE_DRUM, "note.rope_drum")
    if "generating" in duty.traits and not (duty.has("load_shock") or duty.has("short_circuit_torque")):
        yield note(NoteKind.GRID_FAULT, "note.grid_fault")
    if pulsates(duty) and not method.excludes_periodic_torque:
        yield note(NoteKind.PULSATION, "note.stiff_coupling")


def _unchecked_bores(trial: Trial) -> Iterator[Text]:
    """The bore decides more often than the torque."""
    shafts = trial.method.case.shafts
    if absent := [field for field in shafts if not trial.method.duty.has(field)]:
        low, high = trial.build.bores()
        extent = "from_to" if low and high else "up_to" if high else "unknown"
        bores = say(f"result.bores_{extent}", low=low, high=high)
        message = "result.no_shaft" if len(shafts) == 1 else "result.no_shafts" if len(absent) > 1 else "result.one_shaft"
        yield note(NoteKind.UNCHECKED_BORE, message, bores=bores)


def _searched_with(outcome: Outcome, trial: Trial, values: dict[str, float]) -> Outcome:
    """A further value can only ask more of a size."""
    duty = replace(assuming(outcome.duty, values), size=None)
    return Outcome(outcome.series, duty, values, trial.size.index)


def _likely_shaft(outcome: Outcome, trial: Trial) -> Iterator[Text]:
    motor = likely_motor(outcome.duty) if trial.method.case.takes("shaft1") else None
    if motor is None:
        return
    shaft, other = Symbol("", motor.shaft, "mm"), _searched_with(outcome, trial, {"shaft1": motor.shaft}).chosen
    if other is None:
        yield note(NoteKind.LIKELY_SHAFT, "note.likely_shaft_no_size", shaft=shaft)
    elif other.size.index != trial.size.index:
        yield note(NoteKind.LIKELY_SHAFT, "note.likely_shaft", shaft=shaft, size=outcome.name_of(other))


def about_the_hours(outcome: Outcome) -> Iterator[Text]:
    """Without hours the factor is that of the starts alone, which means short days."""
    trial, duty, table = outcome.chosen, outcome.duty, outcome.series.family.factors.get("starts")
    if trial is None or table is None or not {"hours", "starts"} <= table.columns.keys() or duty.has("hours"):
        return
    all_day = _searched_with(outcome, trial, {"hours": FULL_DAY})
    hours = next((row.symbol("hours") for row in table.rows if row.need("starts").value >= duty["starts"].value), None)
    if hours is None or (all_day.method and all_day.method.demand.factor == trial.method.demand.factor):
        return
    if all_day.chosen and all_day.chosen.size.index == trial.size.index:
        yield note(NoteKind.ALL_DAY, "note.also_all_day", hours=hours)
    else:
        yield note(
            NoteKind.SHORT_DAYS,
            "note.short_days",
            hours=hours,
            size=all_day.name_of(all_day.chosen) if all_day.chosen else say("note.no_size"),
        )
