"""The search's entries for what is the publisher's own: part numbers and the like, and files to download."""

from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath
from urllib.parse import quote

from calc.catalog.model import Series
from calc.explanation.own_data import is_own_column, own_value
from calc.quantities.wording import Wording
from sitegen.catalogue.tables import size_anchor
from sitegen.publisher.own_files import is_download

# A shorter number is a count, say of bolts, and would hide the sizes from a search for "8".
_SHORTEST_NUMBER = 4


def part_entries(series: Series, words: Wording) -> Iterator[dict[str, str]]:
    found = {}
    for size in series.sizes:
        for row in size.all_rows():
            # A table that holds for all sizes would give each of its texts for every size.
            if "size" not in row.printed and size.index:
                continue
            for name, column in row.table.columns.items():
                text = words(own_value(row, name)) if is_own_column(column, series) else ""
                if len(text) >= (1 if row.values[name] is None else _SHORTEST_NUMBER):
                    about = f"{words(column.label or name)}, {series.full_name_of(size)}"
                    found[text, about] = f"series/{series.id}.html#{size_anchor(size.name)}"
    for (text, about), url in found.items():
        yield {"title": text, "about": about, "url": url, "words": ""}


def download_entries(names: Iterable[str], words: Wording) -> Iterator[dict[str, str]]:
    for name in filter(is_download, names):
        yield {"title": PurePosixPath(name).name, "about": words.t("page.documents"), "url": quote(name), "words": ""}
