"""What a result rests on that the user did not say, and the conditions that go with its size."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.checks.availability import discontinuation
from calc.language.text import Text, say, shorten
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial


class Premise(NamedTuple):
    field: str  # by which the user can change it
    text: Text


def premises_of(outcome: Outcome) -> Iterator[Premise]:
    duty, trial = outcome.duty, outcome.shown
    yield from (Premise(name, duty.assumed[name]) for name in outcome.assumed)
    if duty.unknown_machine:
        yield Premise("application", say("assumed.unknown_machine", text=shorten(duty.unknown_machine)))
    if trial is None:
        return
    if (start := trial.check("run_up")) and start.assumes:
        yield Premise("start_torque", start.assumes)
    if outcome.chosen:
        yield from _open_bores(trial)
        yield from _open_flange(trial)
    if (gap := trial.check("shaft_gap")) and gap.status == "unchecked" and gap.assumes:
        yield Premise("shaft_gap", gap.assumes)
    if duty.has_estimate and trial.has_run_vibration:
        yield Premise("excitation", say("note.estimate"))
    if trial.check("grid_fault"):
        yield Premise("short_circuit_torque", say("assumed.no_grid_fault"))


def _open_bores(trial: Trial) -> Iterator[Premise]:
    if trial.check("shafts"):
        return  # it is asked for
    for field in trial.method.case.shafts:
        if not trial.method.duty.has(field):
            bore = trial.check(field)
            largest = bore.limit if bore else None
            room = say("assumed.bore_up_to", largest=largest) if largest else ""
            yield Premise(field, say(f"assumed.open_{field}", room=room))


def _open_flange(trial: Trial) -> Iterator[Premise]:
    if trial.method.series.arrangement == "flywheel" and not trial.method.duty.has("sae"):
        flange = trial.size.get("SAE")
        yield Premise("sae", say("assumed.sae_flywheel", flange=flange) if flange else say("assumed.flange_fits"))


def conditions_of(outcome: Outcome) -> Iterator[Text]:
    """The order line or the installation sheet has each of them too."""
    if outcome.chosen is None:
        return
    if gone := discontinuation(outcome.series, outcome.chosen.size):
        yield gone
    if outcome.is_usable:
        yield from (check.why for check in outcome.chosen.with_status("pass") if check.why and check.kind.is_condition)
