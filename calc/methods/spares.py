"""What wears, and what a first fill takes, as far as a catalogue prints it. Only drive lists ask for this."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from calc.catalog.model import Series, Size
from calc.language.text import Text, say
from calc.methods.build import Build
from calc.methods.tables.plan import plan_of
from calc.methods.tables.variants import Variant
from calc.quantities.terms import Symbol


class Spare(NamedTuple):
    """For one coupling."""

    what: Text
    amount: float | None  # None where it is not printed
    unit: str = ""  # none for pieces
    is_lubricant: bool = False


def _pins(size: Size, _: Series) -> Spare:
    pins = size.get("pins")
    return Spare(say("spare.pins"), pins.value if pins else None)


def _segments(size: Size, _: Series) -> Spare:
    """They stand in a ring, at the printed pitch."""
    pitch = size.get("pitch")
    return Spare(say("spare.segments", series=size.printed("series")), round(360 / pitch.value) if pitch else None)


def _elements(size: Size, series: Series) -> Spare:
    has_two = series.options.get("in_series") or series.design == "rubber_disc_double"
    return Spare(say("spare.element", grade=size.printed("element")), 2 if has_two else 1)


_WEARING: dict[str, Callable[[Size, Series], Spare]] = {"reibo": _pins, "mcf": _segments, "itok": _elements}


def _by_design(build: Build) -> Spare | None:
    """For a catalogue whose method knows nothing of its parts."""
    series, size = build.case.series, build.size
    if series.design == "jaw":
        if isinstance(size, Variant) and size.choices:
            questions = plan_of(series).rules.questions
            grades = [questions[name].input.choices[key] for name, key in size.choices.items()]
            return Spare(say("tables.key", label=say("spare.spider"), value=grades), 1)
        return Spare(say("spare.spider"), 1)
    if series.design == "tyre":
        return Spare(say("spare.tyre"), 1)
    if series.design == "disc":
        return Spare(say("spare.disc_pack"), 2 if series.arrangement == "spacer" else None)
    return None


def spares_of(build: Build, facts: Mapping[str, Symbol | Text]) -> Iterator[Spare]:
    series = build.case.series
    if wearing := _WEARING.get(series.family.method):
        yield wearing(build.size, series)
    elif spare := _by_design(build):
        yield spare
    if series.family.lubricated:
        yield _first_fill(str(build.duty.values.get("lubrication", "grease")), facts)


def _first_fill(kind: str, facts: Mapping[str, Symbol | Text]) -> Spare:
    """A vertical type has a chamber in each half, and of the oil for two speeds the larger quantity counts."""
    printed = {name: fact for name, fact in facts.items() if name.startswith(kind) and isinstance(fact, Symbol)}
    if not printed:
        return Spare(say("spare.lubricant"), None, is_lubricant=True)

    def most(half: str) -> float:
        return max(
            (fact.value for name, fact in printed.items() if name.startswith((f"{kind}_{half}", f"{kind}_half"))), default=0
        )

    amount = most("upper") + most("lower") or printed[kind].value
    return Spare(say(f"spare.{kind}"), amount, next(iter(printed.values())).unit, is_lubricant=True)
