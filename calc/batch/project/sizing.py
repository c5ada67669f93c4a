"""Sizing a row, and keeping only what the list's outputs need."""

import sys
from collections.abc import Iterator
from typing import NamedTuple

from calc.batch.project.choices import AllowedSize, Wish, granted, options_of, own_choice
from calc.batch.rows.drive import RowDuty, drive_of
from calc.batch.rows.entries import Layout
from calc.batch.rows.parts import CouplingRow
from calc.duty.links import write_link
from calc.explanation.explanation import Explanation, finding
from calc.explanation.order_line import order_line
from calc.language.notes import NoteKind
from calc.language.text import Text, say, shorten
from calc.methods.spares import Spare, spares_of
from calc.quantities.terms import Erratum, symbols_in
from calc.quantities.wording import Wording
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome


class Task(NamedTuple):
    part: CouplingRow
    wish: Wish | None = None  # in place of the recommendation
    factor: float | None = None  # with one, the sizes that it may be standardised to are found too
    kept: str = ""  # the series that it had
    was_standardised: bool = False
    compared_in: str = ""  # the language of the last order


class SizedRow(NamedTuple):
    key: str
    line: int
    tag: str | None
    side: str  # empty for a direct drive
    link: str  # its duty, for the finder
    defaulted: tuple[str, ...]
    quantity: int
    verdict: str = "refused"
    next_step: str | None = None
    notes: str = ""
    assumptions: tuple[str, ...] = ()  # and how its cells were taken
    defaults: tuple[str, ...] = ()  # those of them that are a field's default
    power: float = 0  # kW, where it is given
    speed: float = 0  # 1/min, at the coupling
    series: str = ""
    maker: str = ""
    deciding_check: str = ""
    utilisation: float | None = None
    wish: Wish | None = None  # one that was granted
    # With a size:
    size: str = ""
    designation: str = ""
    instead_of: str = ""  # the recommended designation, where it has another
    bores: str = ""
    order: str = ""
    order_to_compare: str = ""  # in the language of the last order
    to_settle: tuple[str, ...] = ()  # the keys of its marks in the order
    reached: float | None = None  # the rated torque over the nominal one
    mass: float | None = None  # kg
    spares: tuple[Spare, ...] = ()
    options: tuple[AllowedSize, ...] = ()
    # What it had in the last order, where that differs:
    was: str = ""  # the designation
    was_order: str = ""
    is_new: bool = False

    @property
    def has_changed(self) -> bool:
        return bool(self.was or self.was_order or self.is_new)

    @property
    def label(self) -> str:
        """The key of its verdict's message."""
        return f"next_step.{self.next_step}" if self.next_step else f"verdict.{self.verdict}"

    @property
    def is_picked(self) -> bool:
        return self.wish is not None and not self.wish.size


class Sizing:
    """A row with all its working. A list keeps only the summary, and sizes the row again for a sheet or an enquiry."""

    def __init__(self, task: Task, layout: Layout) -> None:
        self.task, self.drive = task, drive_of(task.part.line, layout)
        self.comparison = comparison = None if self.drive.errors else Comparison(self.drive.duty)
        self.outcome: Outcome | None = None
        self.wish: Wish | None = None
        if comparison and not comparison.request:
            wished = granted(comparison, task.wish) if task.wish else None
            self.outcome = wished or own_choice(comparison, task.kept, task.was_standardised)
            self.wish = task.wish if wished else None

    @property
    def link(self) -> str:
        """Gives the same coupling in the finder."""
        # A cell that was refused goes with a question mark, so that the finder cannot guess at it either.
        values = dict(self.drive.portable)
        for name, text in self.drive.refused.items():
            values.setdefault(name, f"{shorten(text)} ?")
        if self.wish and self.wish.size:
            values |= self.wish._asdict()
        elif self.comparison and self.outcome and (self.wish or self.outcome is not self.comparison.leading):
            values["show"] = self.outcome.series.id
        return write_link(values)

    def all_assumptions(self) -> Iterator[Text]:
        """Also those that merely follow from the driven machine."""
        yield from self.drive.assumptions
        if self.outcome:
            yield from _assumptions(Explanation(self.outcome))


def summarise(sizing: Sizing, words: Wording) -> SizedRow:
    task, drive, comparison, outcome = sizing.task, sizing.drive, sizing.comparison, sizing.outcome
    duty = drive.duty
    row = SizedRow(
        key=task.part.key,
        line=drive.line.number,
        tag=drive.tag,
        side=str(duty.values.get("side", "motor" if duty.has_gearbox else "")),
        link=sizing.link,
        defaulted=drive.defaulted,
        quantity=int(duty.values.get("quantity", 1)),
    )
    if comparison is None:
        return row._replace(notes=" ".join(map(words, drive.errors)))
    if outcome is None:
        return row._replace(verdict="incomplete", notes=" ".join(map(words, [*comparison.warnings, comparison.request])))
    explanation, deciding = Explanation(outcome), outcome.deciding_check
    texts = (text for text in (*_readings(drive), *_assumptions(explanation)) if text.kind is not NoteKind.OF_THE_MACHINE)
    assumptions = {sys.intern(words(text)): text.kind for text in texts}
    row = row._replace(
        verdict=outcome.verdict,
        next_step=outcome.next_step,
        notes=" ".join(map(words, _notes(sizing, comparison, explanation))),
        assumptions=tuple(assumptions),
        defaults=tuple(text for text, kind in assumptions.items() if kind is NoteKind.DEFAULT),
        power=float(duty.values.get("power", 0)),
        speed=duty.speed.value,
        series=outcome.series.id,
        maker=outcome.series.family.maker,
        deciding_check=words.t(f"check.{deciding.id}") if deciding else "",
        utilisation=deciding.utilisation if deciding and not deciding.is_a_fit else None,
        wish=sizing.wish,
    )
    return _with_its_coupling(row, comparison, explanation, task, words)


def _with_its_coupling(row: SizedRow, comparison: Comparison, explanation: Explanation, task: Task, words: Wording) -> SizedRow:
    outcome, recommended = explanation.outcome, comparison.leading.designation or ""
    if (trial := outcome.chosen) is None:
        return row
    order = to_compare = order_line(outcome, words) or ""
    if task.compared_in not in ("", words.language.code):
        to_compare = order_line(outcome, Wording(outcome.duty.catalog.languages[task.compared_in])) or ""
    shafts = [outcome.duty.get(name) for name in trial.method.case.shafts]
    return row._replace(
        size=trial.size.name,
        designation=outcome.designation or "",
        instead_of="" if recommended == outcome.designation else recommended,
        bores=" / ".join(words(shaft) if shaft else "–" for shaft in shafts),
        order=order,
        order_to_compare=" ".join(to_compare.split()),
        to_settle=tuple(_to_settle(outcome, all(shafts))),
        reached=reached.value if (reached := outcome.service_factor_reached) else None,
        mass=outcome.mass.value if outcome.mass else None,
        spares=tuple(spares_of(trial.build, explanation.facts)),
        options=tuple(options_of(comparison, outcome, task.factor)) if task.factor and not row.wish else (),
    )


def _to_settle(outcome: Outcome, has_all_shafts: bool) -> Iterator[str]:
    if "power" in outcome.assumed:
        yield "project.mark_power"
    if "shaft1" in outcome.assumed:
        yield "project.mark_shaft"
    if not has_all_shafts:
        yield "project.mark_no_shaft"
    if outcome.verdict != "ok":
        yield "project.mark_question"


def _readings(drive: RowDuty) -> Iterator[Text]:
    """A row shows its side, so what the finder says about that is left out or cut short."""
    duty = drive.duty
    yield from drive.assumptions
    if duty.is_behind_gearbox:
        yield say("project.at_output", torque=duty.torque, speed=duty.speed)
    elif duty.gearbox_side and not duty.has("side"):
        yield say("project.motor_side")
    yield from duty.readings_to_state[1:] if duty.gearbox_side else duty.readings_to_state


def _notes(sizing: Sizing, comparison: Comparison, explanation: Explanation) -> Iterator[Text | Erratum]:
    """Those that depend on the row. The general ones, and a misprint that no check rests on, are on the sheet."""
    outcome = explanation.outcome
    if sizing.task.wish and not sizing.wish:
        yield say("project.pick_lost")
    yield from comparison.remarks if outcome.is_usable else comparison.warnings  # a usable size has the doubts among its reasons
    if why := comparison.why_no_recommendation:
        yield why
    yield from explanation.reasons
    if outcome.alternative:
        yield say("report.alternative", size=outcome.name_of(outcome.alternative))
    yield from explanation.conditions
    yield from explanation.remarks_of_the_duty
    yield from (erratum for erratum in explanation.errata if _bears_on_the_size(erratum, outcome))


def _bears_on_the_size(erratum: Erratum, outcome: Outcome) -> bool:
    checks = list(outcome.shown.checks) if outcome.shown else []
    if outcome.smaller:
        checks += outcome.smaller.with_status("fail")
    return any(
        symbol.erratum == erratum for symbol in symbols_in(term for check in checks for term in (check.demand, check.limit))
    )


def _assumptions(explanation: Explanation) -> Iterator[Text]:
    yield from (premise.text for premise in explanation.premises)
    for check in explanation.checks:
        if check.status == "unchecked" and check.why:
            yield say("batch.unchecked", finding=finding(check))
    kinds, notes = (NoteKind.DEFAULT, NoteKind.STAND_IN, NoteKind.OF_THE_MACHINE), explanation.outcome.duty.notes
    yield from (text for text in explanation.assumptions if text.kind in kinds and text not in notes)
