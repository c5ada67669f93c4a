"""A size's drawing or CAD file, when the reader asks for one."""

from collections.abc import Mapping
from typing import Any

from calc.browser.calculator import Calculation
from calc.catalog.collection import Catalog
from calc.language.errors import RefusalError
from calc.language.text import fold
from calc.quantities.wording import Wording
from calc.report.drawings.cad import cad_file, size_cad_file
from calc.report.drawings.outline import size_outline


def answer_about_drawing(request: Mapping[str, Any], catalog: Catalog) -> dict[str, object]:
    """`request` has a duty's `fragment`, or else a table row's `series` and `size`. A CAD file needs its `kind`."""
    language = catalog.languages[request["language"]]
    if request.get("fragment"):
        comparison = Calculation(request, catalog).comparison
        outcome = comparison.outcomes[0] if comparison else None
        if outcome is None or outcome.chosen is None:
            raise RefusalError("cad.no_size")
        name = outcome.series.full_name_of(outcome.chosen.size)
        return _download(name, request["kind"], cad_file(outcome.chosen, name, request["kind"], language))
    series = catalog.series[request["series"]]
    size = next(size for size in series.sizes if size.name == request["size"])
    name = series.full_name_of(size)
    if request["action"] == "cad":
        return _download(name, request["kind"], size_cad_file(series, size, request["kind"], language))
    figure = size_outline(series, size, Wording(language, request["units"]))
    if figure is None:
        raise RefusalError("cad.no_dimensions", size=name)
    return {"name": name, "svg": figure.svg, "caption": figure.caption}


def _download(name: str, kind: str, content: bytes) -> dict[str, object]:
    stem = "-".join(filter(None, map(fold, name.split())))
    return {"fileName": f"{stem or 'coupling'}.{kind}", "content": content.decode("ascii")}
