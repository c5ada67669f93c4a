"""Our own pages, beside those of the series. Each has the messages `page.NAME` and `about.NAME`."""

from typing import Literal, NamedTuple


class Listed(NamedTuple):
    """A page with prose has `prose/*/NAME.md`. `Pages` says what else goes on it, and when it is left out."""

    name: str
    menu: Literal["main", "foot", ""] = ""
    has_prose: bool = True
    is_found: bool = True  # by searches; false for a page that is nothing without its link's duty or size


# In the order of the menus.
OUR_PAGES = (
    Listed("index", has_prose=False),
    Listed("select", "main", has_prose=False),
    Listed("catalogues", "main"),
    Listed("batch", "main"),
    Listed("identify", "main", has_prose=False),
    Listed("documents", "main", has_prose=False),
    Listed("reference", "main"),
    Listed("print", "foot", has_prose=False),
    Listed("align", "foot", has_prose=False),
    Listed("machines", "foot"),
    Listed("vibration", "foot"),
    Listed("errata", "foot"),
    Listed("offline", "foot"),
    Listed("embedding", "foot"),
    Listed("licences", "foot"),
    Listed("embed", has_prose=False, is_found=False),
    Listed("datasheet", has_prose=False, is_found=False),
)
# What else the build writes into a language's folder, but for the empty drive lists, whose name is translated.
OUR_FOLDERS = ("series", "assets", "data")
