"""Sizing a row, and keeping only what the list's outputs need."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.batch.project.choices import AllowedSize, Wish, granted, options_of
from calc.batch.rows.drive import RowDuty, drive_of
from calc.batch.rows.parts import CouplingRow
from calc.batch.rows.row_cells import Layout
from calc.duty.links import write_link
from calc.explanation.explanation import Explanation, finding
from calc.explanation.order_line import order_line
from calc.language.notes import NoteKind
from calc.language.text import Text, say, shorten
from calc.methods.spares import Spare, spares_of
from calc.quantities.terms import Erratum, symbols_in
from calc.quantities.wording import Wording
from calc.selection.comparison import Comparison
from calc.sizing.likely_values import FULL_DAY, about_assumed, assumed_in_a_link
from calc.sizing.outcome import Outcome

VERDICTS = ("ok", "consult", "fail", "none", "incomplete", "refused")


class Task(NamedTuple):
    part: CouplingRow
    wish: Wish | None = None  # in place of the recommendation
    factor: float | None = None  # with one, the sizes that it may be standardised to are found too


class SizedRow(NamedTuple):
    key: str
    line: int
    tag: str | None
    side: str  # empty for a direct drive
    link: str  # its duty, for the finder
    defaulted: tuple[str, ...]
    verdict: str
    notes: str
    assumptions: tuple[str, ...] = ()
    series: str = ""
    size: str = ""
    designation: str = ""
    deciding_check: str = ""
    utilisation: float | None = None
    order: str = ""
    next_step: str | None = None
    readings: str = ""  # how its own cells were taken
    power: float = 0  # kW and 1/min: the driver's, where they are given
    speed: float = 0
    reached: float | None = None  # the rated torque over the nominal one
    mass: float | None = None  # kg
    has_assumed_shaft: bool = False
    spares: tuple[Spare, ...] = ()
    options: tuple[AllowedSize, ...] = ()
    wish: Wish | None = None  # one that was granted
    instead_of: str = ""  # the recommended designation, where it has another
    was: str = ""  # its earlier designation, where that differs

    @property
    def label(self) -> str:
        """The key of its verdict's message."""
        return f"next_step.{self.next_step}" if self.next_step else f"verdict.{self.verdict}"

    @property
    def is_picked(self) -> bool:
        return self.wish is not None and not self.wish.size


def comparison_of(drive: RowDuty) -> Comparison | None:
    return None if drive.errors else Comparison(drive.duty)


class Sizing:
    """A row with all its working. A list keeps only the summary, and sizes the row again for a sheet or an enquiry."""

    def __init__(self, task: Task, layout: Layout) -> None:
        self.task, self.drive = task, drive_of(task.part.line, layout)
        self.comparison = comparison = comparison_of(self.drive)
        self.outcome: Outcome | None = None
        self.wish: Wish | None = None
        if comparison and not comparison.request:
            wished = granted(comparison, task.wish) if task.wish else None
            self.outcome, self.wish = wished or comparison.leading, task.wish if wished else None

    @property
    def link(self) -> str:
        """Gives the same coupling in the finder."""
        # A cell that was refused goes with a question mark, so that the finder cannot guess at it either.
        portable, wish = self.drive.portable, self.wish
        values = dict(portable) | {
            name: f"{shorten(text)} ?" for name, text in self.drive.refused.items() if name not in portable
        }
        if wish is None or self.outcome is None:
            return write_link(values)
        if not wish.size:
            return write_link(values | {"show": wish.series})
        assumed = assumed_in_a_link(self.drive.duty, self.outcome.assumed)
        return write_link(values | assumed | wish._asdict())

    def all_assumptions(self) -> Iterator[Text]:
        """Also those that merely follow from the driven machine."""
        if self.comparison and self.outcome:
            yield from _assumptions(self.comparison, Explanation(self.outcome))


def summarise(sizing: Sizing, words: Wording) -> SizedRow:
    task, drive, comparison, outcome = sizing.task, sizing.drive, sizing.comparison, sizing.outcome
    duty = drive.duty
    side = str(duty.values.get("side", "motor" if duty.has_gearbox else ""))
    known = task.part.key, drive.line.number, drive.tag, side, sizing.link, drive.defaulted
    if comparison is None:
        return SizedRow(*known, "refused", " ".join(map(words, drive.errors)))
    if outcome is None:
        return SizedRow(*known, "incomplete", " ".join(map(words, [*comparison.warnings, comparison.request])))
    explanation, deciding = Explanation(outcome), outcome.deciding_check
    lost = [say("project.pick_lost")] if task.wish and not sizing.wish else []
    needed = (text for text in _assumptions(comparison, explanation) if text.kind is not NoteKind.OF_THE_MACHINE)
    row = SizedRow(
        *known,
        outcome.verdict,
        " ".join(map(words, [*lost, *_notes(comparison, explanation)])),
        tuple(dict.fromkeys(sys.intern(words(text)) for text in needed)),
        outcome.series.id,
        deciding_check=words.t(f"check.{deciding.id}") if deciding else "",
        utilisation=deciding.utilisation if deciding and not deciding.is_a_fit else None,
        next_step=outcome.next_step,
        readings=" ".join(dict.fromkeys(map(words, _readings(drive)))),
        power=float(duty.values.get("power", 0)),
        speed=float(duty.values.get("speed", 0)),
        wish=sizing.wish,
    )
    return _with_its_coupling(row, comparison, explanation, task, words)


def _with_its_coupling(row: SizedRow, comparison: Comparison, explanation: Explanation, task: Task, words: Wording) -> SizedRow:
    outcome, recommended = explanation.outcome, comparison.leading.designation
    if (trial := outcome.chosen) is None:
        return row
    return row._replace(
        size=trial.size.name,
        designation=outcome.designation or "",
        order=order_line(outcome, words) or "",
        reached=reached.value if (reached := outcome.service_factor_reached) else None,
        mass=outcome.mass.value if outcome.mass else None,
        has_assumed_shaft="shaft1" in outcome.assumed,
        spares=tuple(spares_of(trial.build, explanation.facts)),
        options=tuple(options_of(comparison, task.factor)) if task.factor and not row.wish else (),
        instead_of=recommended if recommended and recommended != outcome.designation else "",
    )


def _readings(drive: RowDuty) -> Iterator[Text]:
    """A row shows its side, so what the finder says about that is left out or cut short."""
    duty = drive.duty
    yield from drive.assumptions
    readings = duty.readings_to_state[1:] if duty.has_gearbox else duty.readings_to_state
    if duty.is_behind_gearbox:
        yield say("project.at_output", torque=duty.torque, speed=duty.speed)
    elif duty.has_gearbox and not duty.has("side"):
        yield say("project.motor_side")
    yield from (text for text in readings if text.kind is not NoteKind.OF_THE_MACHINE)


def _notes(comparison: Comparison, explanation: Explanation) -> Iterator[Text | Erratum]:
    """Those that depend on the row. The general ones, and a misprint that no check rests on, are on the sheet."""
    outcome = explanation.outcome
    yield from comparison.warnings
    yield from filter(None, [comparison.why_no_recommendation])
    yield from explanation.reasons
    if outcome.alternative:
        yield say("report.alternative", size=outcome.name_of(outcome.alternative))
    yield from explanation.cautions
    for remark in explanation.remarks:
        if isinstance(remark, Erratum) and _bears_on_the_size(remark, outcome):
            yield remark
        if isinstance(remark, Text) and remark.kind is NoteKind.OF_THE_DUTY:
            yield remark


def _bears_on_the_size(erratum: Erratum, outcome: Outcome) -> bool:
    checks = [*(outcome.shown.checks if outcome.shown else ()), *(outcome.smaller.with_status("fail") if outcome.smaller else ())]
    return any(
        symbol.erratum == erratum for symbol in symbols_in(term for check in checks for term in (check.demand, check.limit))
    )


def _assumptions(comparison: Comparison, explanation: Explanation) -> Iterator[Text]:
    if comparison.offers_a_choice and comparison.recommendation:
        duty = comparison.duty
        yield from about_assumed(duty, {**({} if duty.has("hours") else {"hours": FULL_DAY}), **explanation.outcome.assumed})
    for check in explanation.checks:
        if check.status == "unchecked" and check.why:
            yield say("batch.unchecked", finding=finding(check))
    kinds = (NoteKind.DEFAULT, NoteKind.STAND_IN, NoteKind.OF_THE_MACHINE)
    yield from (text for text in explanation.assumptions if text.kind in kinds and text not in comparison.duty.notes)


def history_of(row: SizedRow, words: Wording) -> list[str]:
    """What it had before, and what it would have had."""
    was = [words.t("project.was", designation=row.was)] if row.was else []
    key = "project.picked_instead" if row.is_picked else "project.moved_instead"
    return was + ([words.t(key, designation=row.instead_of)] if row.instead_of else [])


def name_of(row: SizedRow, words: Wording) -> str:
    """One that tells it from the same drive's other coupling."""
    tag = " ".join(row.tag.split()) if row.tag else words.t("project.line", line=row.line)
    return f"{tag} ({words.t(f'choice.side.{row.side}')})" if row.side else tag


def shared_assumptions(rows: Iterable[SizedRow]) -> list[str]:
    """Those that every row with a result has. They stand once."""
    sized = [row.assumptions for row in rows if row.assumptions]
    return [text for text in sized[0] if all(text in each for each in sized)] if len(sized) > 1 else []


def own_assumptions(row: SizedRow, shared: list[str]) -> str:
    return " ".join([row.readings, *(text for text in row.assumptions if text not in shared)]).strip()


def count_verdicts(rows: Iterable[SizedRow]) -> dict[str, int]:
    counts = Counter(row.verdict for row in rows)
    return {verdict: counts[verdict] for verdict in VERDICTS if counts[verdict]}


def summary(rows: list[SizedRow], words: Wording) -> str:
    counts = [
        say("batch.count", verdict=say(f"verdict.{verdict}"), count=count) for verdict, count in count_verdicts(rows).items()
    ]
    changed = sum(bool(row.was) for row in rows)
    return words.t("batch.summary", rows=len(rows), counts=counts) + f" {words.t('project.changed', count=changed)}" * bool(
        changed
    )
