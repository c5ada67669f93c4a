"""Sizing a row, and keeping only what the table of results needs."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.batch.rows import Drive
from calc.duty.links import write_link
from calc.explanation.explanation import Explanation, finding
from calc.explanation.order_line import order_line
from calc.language.notes import NoteKind
from calc.language.text import Text, say, shorten
from calc.quantities.terms import Erratum
from calc.quantities.wording import Wording
from calc.selection.comparison import Comparison

VERDICTS = ("ok", "consult", "fail", "none", "incomplete", "refused")


class SizedRow(NamedTuple):
    line: int
    tag: str | None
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

    @property
    def label(self) -> str:
        """The key of its verdict's message."""
        return f"next_step.{self.next_step}" if self.next_step else f"verdict.{self.verdict}"


def comparison_of(drive: Drive) -> Comparison | None:
    return None if drive.errors else Comparison(drive.reader.duty)


def summarise(drive: Drive, comparison: Comparison | None, words: Wording) -> SizedRow:
    """The row's recommended result."""
    # A cell that was refused goes with a question mark, so that the finder cannot guess at it either.
    portable = drive.reader.portable
    refused = {name: f"{shorten(text)} ?" for name, text in drive.refused.items() if name not in portable}
    known = drive.line.number, drive.tag, write_link(portable | refused), drive.defaulted
    if comparison is None:
        return SizedRow(*known, "refused", " ".join(map(words, drive.errors)))
    if comparison.request:
        return SizedRow(*known, "incomplete", " ".join(map(words, [*comparison.warnings, comparison.request])))
    best = comparison.leading
    explanation, deciding = Explanation(best), best.deciding_check
    return SizedRow(
        *known,
        best.verdict,
        " ".join(map(words, _notes(comparison, explanation))),
        tuple(dict.fromkeys(sys.intern(words(text)) for text in _assumptions(comparison, explanation))),
        best.series.id,
        best.chosen.size.name if best.chosen else "",
        best.designation or "",
        words.t(f"check.{deciding.id}") if deciding else "",
        deciding.utilisation if deciding and not deciding.is_a_fit else None,
        order_line(best, words) or "",
        best.next_step,
        " ".join(dict.fromkeys(map(words, [*drive.assumptions, *comparison.duty.readings_to_state]))),
    )


def _notes(comparison: Comparison, explanation: Explanation) -> Iterator[Text | Erratum]:
    """Those that depend on the row. The general ones are in the finder and on the sheet."""
    outcome = explanation.outcome
    yield from comparison.warnings
    yield from filter(None, [comparison.why_no_recommendation])
    yield from explanation.reasons
    if outcome.alternative:
        yield say("report.alternative", size=outcome.name_of(outcome.alternative))
    yield from explanation.cautions
    for remark in explanation.remarks:
        if isinstance(remark, Erratum) or (isinstance(remark, Text) and remark.kind is NoteKind.OF_THE_DUTY):
            yield remark


def _assumptions(comparison: Comparison, explanation: Explanation) -> Iterator[Text]:
    if comparison.offers_a_choice and comparison.recommendation:
        yield from comparison.recommendation.assumptions
    for check in explanation.checks:
        if check.status == "unchecked" and check.why:
            yield say("batch.unchecked", finding=finding(check))
    yield from (text for text in explanation.assumptions if text.kind in (NoteKind.DEFAULT, NoteKind.STAND_IN))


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
    return words.t("batch.summary", rows=len(rows), counts=counts)
