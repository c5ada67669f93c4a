"""Each design of the catalogues as a small picture, and as a drawing that shows where to measure."""

from typing import NamedTuple

from markupsafe import Markup

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.geometry.designs import profile_of
from calc.geometry.measures import Measures
from calc.installed.fields import DESIGNS
from calc.installed.stock import ROLES, design_of
from calc.quantities.wording import Wording
from calc.report.drawings.section import Room, section_svg
from sitegen.catalogue.pictures import Picture

LETTERS = {"outer_diameter": "A", "length": "B", "hub_length": "C", "hub_diameter": "D"}
_BY_ROLE = {role: LETTERS[figure] for figure, roles in ROLES.items() for role in roles if figure in LETTERS}
_ROOM = Room(330, 190)


class Design(NamedTuple):
    name: str
    picture: Markup
    drawing: Markup


def designs_of(catalog: Catalog, words: Wording) -> list[Design]:
    """Each by its first series between two shafts, else by its first. The last has no name if some series do not say theirs."""
    found = []
    for name in (*DESIGNS, ""):
        if members := [series for series in catalog.series.values() if design_of(series) == name]:
            series = next((each for each in members if each.arrangement == "close"), members[0])
            picture = Picture(series, words)
            found.append(Design(name, picture.small(), _drawing(series, picture.size, words)))
    return found


def _drawing(series: Series, size: Size | None, words: Wording) -> Markup:
    if size is None:
        return Markup()
    profile = profile_of(Measures(series, size))
    lengths = [each for each in profile.lengths if each.measure.role in _BY_ROLE]
    diameters = [each for each in profile.diameters if each.measure.role in _BY_ROLE]
    shown = profile._replace(lengths=lengths, diameters=diameters)
    return Markup(section_svg(shown, lambda each: _BY_ROLE[each.measure.role], words.t("installed.where"), _ROOM))
