"""Running a folder's examples: the duty that each series' page opens with, and the maker's printed ones with their answers."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.findings import CatalogError, Finding
from calc.catalog.loading import BUILT_IN, Folder
from calc.catalog.model import Family, Series
from calc.catalog.settings import Section
from calc.checks.record import OUR_RULE
from calc.duty.model import Duty
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.explanation.explanation import Explanation
from calc.language.errors import RefusalError
from calc.language.text import Text, say
from calc.quantities.numbers import Range, read_number
from calc.quantities.terms import symbols_in
from calc.selection.catalogs import load_catalogs
from calc.sizing.completion import completed, with_values
from calc.sizing.outcome import Outcome

_WORDS = ("size", "designation", "verdict")
_NUMBERS = {"nominal_torque": "Nm", "required_torque": "Nm", "factor": ""}
_ROUNDING = 0.01  # a catalogue rounds its figures, and goes on with the rounded ones


class ExamplesRun(NamedTuple):
    findings: list[Finding]
    passed: int
    total: int  # of the printed examples


def run_examples(folder: Folder, families: list[Family]) -> ExamplesRun:
    catalog = load_catalogs(() if Path(folder).resolve().is_relative_to(BUILT_IN) else folder)
    findings: list[Finding] = []
    outcomes: list[list[Finding]] = []
    for family in families:
        try:
            findings += _opening_examples(family, catalog)
            outcomes += (_printed_example(entry, family, catalog) for entry in _printed_examples(family))
        except CatalogError as error:
            findings += error.findings
    return ExamplesRun(findings + [each for faults in outcomes for each in faults], outcomes.count([]), len(outcomes))


def reader_of(duty: Mapping[str, object], series: str, catalog: Catalog) -> DutyReader:
    return DutyReader({name: Typed(value, "link") for name, value in {**duty, "series": series}.items()}, catalog)


def printed_duties(family: Family) -> Iterator[tuple[str, Mapping[str, object]]]:
    """The maker's printed examples, each with its series. What is wrong with one is for `run_examples` to say."""
    if not family.series:
        return
    with suppress(CatalogError):
        for entry in _printed_examples(family):
            yield entry.get("series", str) or family.series[0].id, entry.need("duty", dict)


def duties_of(family: Family) -> Iterator[tuple[str, Mapping[str, object]]]:
    """All its examples, each with its series."""
    yield from printed_duties(family)
    yield from ((series.id, series.example) for series in family.series if series.example)


def _duty(entry: Section, key: str, series: str, catalog: Catalog) -> Duty:
    reader = reader_of(entry.need(key, dict), series, catalog)
    if reader.problems:
        causes = [say("tables.key", label=name, value=text) for name, text in reader.problems.items()]
        raise entry.fault(key, say("catalog.bad_duty", series=series, cause=causes))
    return reader.duty


def as_printed(series: Series, duty: Duty) -> Outcome:
    """By the maker's method alone, so that no rule of ours changes a printed example's answer."""
    return Outcome(series, with_values(duty, {"assume": "nothing"}))


def _opening_examples(family: Family, catalog: Catalog) -> Iterator[Finding]:
    for entry in Section.read(Path(family.folder) / "catalog.toml").children("series"):
        if entry.values.get("example"):
            series = entry.need("id", str)
            outcome = Outcome(catalog.series[series], completed(_duty(entry, "example", series, catalog)))
            if not outcome.is_usable:
                reasons = Explanation(outcome).reasons[:1]
                yield entry.finding("example", say("catalog.example_without_size", reasons=reasons), is_error=False)


def _printed_examples(family: Family) -> list[Section]:
    path = Path(family.folder) / "examples.toml"
    if not path.exists():
        return []
    file = Section.read(path)
    file.allow(["example"])
    return file.children("example")


def _printed_example(entry: Section, family: Family, catalog: Catalog) -> list[Finding]:
    answers = (*_WORDS, *_NUMBERS)
    entry.allow(["source", "series", "duty", *answers])
    ids = [series.id for series in family.series]
    series = ids[0] if len(ids) == 1 and "series" not in entry.values else entry.need("series", str)
    if series not in ids:
        return [entry.finding("series", say("catalog.example_not_run", text=series, known=ids), is_error=False)]
    if not entry.values.keys() & set(answers):
        raise entry.fault("size", say("catalog.example_without_answer", known=answers))
    outcome, faults = as_printed(catalog.series[series], _duty(entry, "duty", series, catalog)), []
    answers_found = answers_of(outcome)
    if entry.values.get("verdict") == "ok" and _has_only_our_questions(outcome):
        answers_found["verdict"] = "ok"
    for key, found in answers_found.items():
        if key in entry.values and not _agree(found, expected := _expected(entry, key)):
            text = say("catalog.example_differs", name=key, found=found or "–", expected=expected, reasons=_why(key, outcome))
            faults.append(entry.finding(key, text))
    return faults


def _has_only_our_questions(outcome: Outcome) -> bool:
    return outcome.is_usable and all(check.kind.is_key or check.source == OUR_RULE for check in outcome.questions)


def answers_of(outcome: Outcome) -> dict[str, str | float | None]:
    demand = outcome.method.demand if outcome.method else None
    return {
        "size": outcome.chosen.size.name if outcome.chosen else None,
        "designation": outcome.designation,
        "verdict": outcome.verdict,
        "nominal_torque": outcome.duty.torque.value,
        "required_torque": demand.torque.value if demand else None,
        "factor": demand.factor if demand else None,
    }


def _why(key: str, outcome: Outcome) -> list[Text]:
    """How we came by an answer."""
    if outcome.method and key in _NUMBERS:
        factors = (symbol for symbol in symbols_in([outcome.method.demand.torque]) if symbol.why and not symbol.unit)
        return [say("catalog.factor_taken", name=each.name, value=each, why=each.why) for each in factors]
    explanation = Explanation(outcome)
    return explanation.reasons[:1] or ([explanation.smaller] if explanation.smaller else [])


def _expected(entry: Section, key: str) -> str | float:
    if key in _WORDS:
        return str(entry.values[key])
    try:
        return read_number(entry.values[key], Range(_NUMBERS[key], 0, 1e12), "link").value
    except RefusalError as refusal:
        raise entry.fault(key, refusal.text) from None


def _agree(found: str | float | None, expected: str | float) -> bool:
    if isinstance(expected, str) or found is None or isinstance(found, str):
        return found == expected
    return math.isclose(found, expected, rel_tol=_ROUNDING)
