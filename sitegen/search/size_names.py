"""All that an order may call a size, for the search."""

import re
from collections.abc import Iterator
from itertools import accumulate, islice, product

from calc.catalog.model import PLACEHOLDER, Series, Size
from calc.language.text import fold

_OF_THE_DUTY = re.compile(r"\{(?:shaft1|shaft2|gap)\}")
_MOST_VARIANTS = 200


def _values(name: str, series: Series, size: Size) -> list[str]:
    """What a placeholder may become."""
    if rules := series.family.rules:
        for stem, question in rules.questions.items():
            if name == stem or (question.is_per_side and name[:-1] == stem):
                return list(question.input.choices)
    return list(dict.fromkeys([size.printed(name), *(row.printed[name] for row in size.all_rows() if name in row.printed)]))


def _filled(template: str, series: Series, size: Size) -> Iterator[str]:
    pieces = PLACEHOLDER.split(template)  # every second one is a placeholder
    options = [_values(piece, series, size) if index % 2 else [piece] for index, piece in enumerate(pieces)]
    return islice(map("".join, product(*options)), _MOST_VARIANTS)


def names_of(series: Series, size: Size) -> list[str]:
    """Its names, and its designation as far as the duty's numbers leave it whole: alone, and with the maker before it."""
    names = [series.name_of(size), f"{series.name} {size.name}"]
    # Its later parts count only where they tell it from another series' size.
    has_twin = any(other is not series and other.designation[0] == series.designation[0] for other in series.family.series)
    for template in accumulate(series.designation if has_twin else series.designation[:1]):
        for piece in _OF_THE_DUTY.split(template):
            if "{size}" in piece:
                names += _filled(piece, series, size)
    # A bare number stands in too many texts.
    names = [name for name in names if not fold(name).replace(".", "").isdecimal()] + [
        f"{series.family.maker} {name}" for name in names
    ]
    return list({fold(name): name for name in names}.values())
