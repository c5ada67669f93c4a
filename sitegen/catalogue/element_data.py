"""What `<coupling-table>`, `<coupling-drawing>` and the data sheets show, ready made, so that they need no Python.

The files are classic scripts, which a page of another origin, or one opened from disk, may load.
"""

from collections.abc import Iterator
from pathlib import Path

from calc.browser.worker import Site
from calc.catalog.model import Series, Size
from calc.geometry.designs import is_to_scale, profile_of
from calc.geometry.measures import Measures
from calc.geometry.profile import Diameter, Length, Profile
from calc.quantities.wording import UNIT_SYSTEMS, Wording
from calc.report.drawings.outline import caption_of, figure_of
from calc.report.drawings.section import Room, section_svg
from sitegen.catalogue.datasheet import is_of_the_sizes, names_of_columns, rows_of_parts
from sitegen.catalogue.tables import all_tables
from sitegen.pages.rendering import Renderer
from sitegen.project import write
from sitegen.runtime.styles import element_styles
from sitegen.shipping.archive import handed_over

_ROOM = Room(520, 330)
_REFUSALS = ("bad_value", "missing", "unknown", "no_drawing")


def _profile(series: Series, size: Size) -> Profile | None:
    measures = Measures(series, size)
    return profile_of(measures) if is_to_scale(measures) else None


def _dimensions(profile: Profile) -> list[Length | Diameter]:
    return [*profile.lengths, *profile.diameters]


def _placeholder(dimension: Length | Diameter) -> str:
    """As long as the figure is in either units, so that the drawing leaves room for it."""
    figures = [figure_of(dimension, Wording(units=units)) for units in UNIT_SYSTEMS]
    return figures[0].ljust(max(map(len, figures)), "x")


def write_drawings(site: Site, runtime: Path) -> None:
    """Once for all languages and units, since they are large. `_sizes` has the figures for their placeholders."""
    for series in site.catalog.series.values():
        drawings = {
            size.name: section_svg(profile, _placeholder, "", _ROOM)
            for size in series.sizes
            if (profile := _profile(series, size))
        }
        write(runtime / "drawings" / f"{series.id}.js", handed_over(drawings))


def _sizes(series: Series, words: Wording) -> Iterator[dict[str, object]]:
    systems = [Wording(words.language, units) for units in UNIT_SYSTEMS]
    for size in series.sizes:
        profile, name = _profile(series, size), series.full_name_of(size)
        drawn = {
            each.units: {
                "figures": {_placeholder(dimension): figure_of(dimension, each) for dimension in _dimensions(profile)},
                "caption": caption_of(profile, each),
            }
            for each in systems
            if profile
        }
        yield {
            "size": size.name,
            "name": name,
            "title": words.t("outline.title", size=name),
            "drawn": drawn or None,
            "parts": rows_of_parts(series, size),
        }


def _series(series: Series, render: Renderer) -> dict[str, object]:
    words, picture = render.words, render.shared["picture_of"](series)
    return {
        "id": series.id,
        "drawings": f"runtime/{render.shared['build']}/drawings/{series.id}.js",
        "maker": series.family.maker,
        "summary": words(series.summary),
        "notes": list(map(words, series.notes)),
        "disclaimer": render.shared["disclaimer"]([series.family]),
        # A list, since an object would put an id of digits first.
        "tables": [
            {
                "id": table.id,
                "html": render.html("table", table=table, series=series, selected="", medium="element"),
                "isOfSizes": is_of_the_sizes(series, table),
                "names": names_of_columns(series, table, picture, words),
            }
            for table in all_tables(series)
        ],
        "lettered": render.html("lettered", series=series) if picture.opening() else "",
        "sizes": list(_sizes(series, words)),
    }


def write_element_data(site: Site, render: Renderer, folder: Path) -> None:
    """`folder` is the language's."""
    messages = render.words.language.messages
    shared = {
        "series": {series.id: series.name for series in site.catalog.series.values()},
        "texts": {key: messages[f"embed.{key}"] for key in _REFUSALS},
        "styles": element_styles(site.publisher),
    }
    write(folder / "data.js", handed_over(shared))
    for series in site.catalog.series.values():
        write(folder / "data" / f"{series.id}.js", handed_over(_series(series, render)))
