"""The engine and the train with which the page on torsional vibration opens, worked out from the site's own catalogues."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.links import write_link
from calc.report.card import Card
from calc.report.charts.plot import Figure
from calc.report.html import focused
from sitegen.pages import examples

_TRAIN = """mass,inertia [kg m²],stiffness [MNm/rad],reduction,excitation
engine,3.2,coupling,,engine
gear input,0.12,1.3,,
pinion,0.03,,,
wheel,3.4,4.1,5.05,
propeller,25,,5.05,4:6%"""
_BOAT = (
    "power=300&speed=1800&min_speed=1000&idle_speed=800&driver=engine&cylinders=6&displacement=13&misfire=trip"
    f"&k1=1.5&shaft2=80&{write_link({'train': _TRAIN})}"
)
# Each duty, which `[worked]` puts into words, and the charts that are shown of it.
_DRIVES = {"engine": (examples.GENERATOR, ("campbell", "torque")), "train": (_BOAT, ("train", "torque"))}


class WorkedDrive(NamedTuple):
    name: str
    link: str
    card: Card
    figures: list[Figure]


def worked_drives(catalog: Catalog, language: str) -> Iterator[WorkedDrive]:
    """Those for which one of the site's series has a size and its vibration."""
    for name, (link, charts) in _DRIVES.items():
        calculation = examples.calculation(link, catalog, language)
        if calculation.comparison is None or calculation.comparison.request:
            continue
        card = Card(focused(calculation.comparison, ""), calculation.words)
        if card.outcome.is_usable and card.vibration:
            yield WorkedDrive(name, link, card, [figure for figure in card.vibration.figures if figure.id in charts])
