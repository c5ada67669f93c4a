"""The calculation sheet and the installation sheet: each one file that needs nothing else."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.duty.fields import FREE_TEXT
from calc.duty.links import WAS, write_link
from calc.explanation.alignment_targets import Target, alignment_targets
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.card import Card, inputs_of
from calc.report.html import recommendation_of
from calc.report.publisher.settings import Publisher
from calc.report.templating import render
from calc.report.version import VERSION
from calc.selection.comparison import Comparison
from calc.sizing.outcome import Outcome

_TEN_INCHES = 254


class Imprint(NamedTuple):
    """What a sheet says of itself."""

    publisher: Publisher
    link: str
    date: str


def link_to(comparison: Comparison, outcome: Outcome, portable: Mapping[str, str], page: str, words: Wording) -> str:
    """The address that gives this result again, within the comparison that it came from."""
    is_alone = comparison.request or not comparison.offers_a_choice
    choice = {"series" if is_alone else "show": outcome.series.id}
    if outcome.chosen and outcome.is_usable:
        choice[WAS] = f"{outcome.series.id}/{outcome.chosen.size.name}"
    return f"{page}#{write_link({**portable, **choice})}" + ("&units=us" if words.units == "us" else "")


def _render(template: str, outcome: Outcome, words: Wording, imprint: Imprint, **values: object) -> str:
    heading = {name: outcome.duty.values.get(name, "") for name in FREE_TEXT}
    values = {"heading": heading, "book": outcome.series.family.book, "is_alone": True, **imprint._asdict(), **values}
    return render(template, words, card=Card(outcome, words), version=VERSION, **values)


def calculation_sheet(
    comparison: Comparison, outcome: Outcome, words: Wording, imprint: Imprint, with_others: bool = False, **placing: object
) -> str:
    """`placing` is for a sheet within a document: `is_alone`, its `heading`, and `notes` on why it has this coupling."""
    recommendation = recommendation_of(comparison)
    others = [each for each in comparison.outcomes if with_others and each.series is not outcome.series]
    return _render(
        "sheet.html",
        outcome,
        words,
        imprint,
        reasons=recommendation.reasons if recommendation and recommendation.outcome is outcome else [],
        others=[Card(other, words) for other in others],
        inputs=list(inputs_of(comparison.duty, words)),
        warnings=comparison.remarks,
        **{"notes": (), **placing},
    )


def _per_diameter(target: Target, diameter: Symbol) -> Target:
    """An angle's target is a difference in gap per 100 mm of diameter, and grows with it."""
    if target.name != "angular":
        return target
    return target._replace(limit=Symbol("", target.limit.value * diameter.value / 100, "mm"))


def installation_sheet(outcome: Outcome, words: Wording, imprint: Imprint) -> str | None:
    """One page for the fitter. None without a usable size."""
    trial = outcome.chosen
    if trial is None or not outcome.is_usable:
        return None
    card, folder = Card(outcome, words), imprint.link.partition("#")[0].rpartition("/")[0].removesuffix("/series")
    facts, per = card.facts, Symbol("", _TEN_INCHES if words.units == "us" else 100, "mm")
    wanted = ("hub_gap" if "hub_gap" in facts else "length", "span", "key_shaft1", "key_shaft2", "mass")
    data = {name: facts.get(name) for name in wanted} | trial.build.fitting_facts()
    return _render(
        "installation.html",
        outcome,
        words,
        imprint,
        data={name: fact for name, fact in data.items() if fact is not None},
        targets=[_per_diameter(target, per) for target in alignment_targets(trial)],
        align_link=f"{folder}/align.html#{card.align_link}",
        per=per,
    )
