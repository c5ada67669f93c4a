"""The publisher's folder of pages: which files it has in each language, and which of them a series links to."""

import re
from collections.abc import Collection, Iterator
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.findings import CatalogError, Finding
from calc.catalog.settings import Section
from calc.language.text import Text, say, shorten
from calc.report.publisher.site_file import settings_file
from sitegen.pages.page_list import OUR_FOLDERS, OUR_PAGES

MOST_FILES, MOST_MEGABYTES = 500, 100
PAGE_ENDING = ".md"
# A name becomes part of an address as it is.
_NAME = re.compile(r"[\w +.,()/\u0300-\u036f-]+")
# The offline copy takes these for the site's own pages and code.
_REFUSED_ENDINGS = (".html", ".htm", ".js", ".bin")
_PICTURES = (".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp", ".avif")
_LITTER = ("thumbs.db", "desktop.ini")


class OwnFiles(NamedTuple):
    by_language: dict[str, dict[str, Path]]  # each with every name: what a language lacks is another's
    of_series: dict[str, list[str]]

    @property
    def sources(self) -> list[Path | bytes]:
        """All that a build depends on."""
        names = [(code, list(files)) for code, files in self.by_language.items()]
        return [repr((names, self.of_series)).encode(), *(path for files in self.by_language.values() for path in files.values())]


NO_FILES = OwnFiles({}, {})


def address_of(name: str) -> str:
    """Below the language's folder."""
    return f"{name.removesuffix(PAGE_ENDING)}.html" if name.endswith(PAGE_ENDING) else name


def is_download(name: str) -> bool:
    """Neither a page nor one of its pictures."""
    return not name.lower().endswith((PAGE_ENDING, *_PICTURES))


def read_own_files(config: Path | None, catalog: Catalog, codes: Collection[str], taken: Collection[str]) -> OwnFiles:
    """`codes` are the site's languages, and `taken` the names of further files of ours."""
    path = settings_file(config)
    if path is None:
        return NO_FILES
    settings = Section.read(path)
    named = settings.get("pages", str)
    found = {} if named is None else _by_language(settings, path.parent / named, catalog, codes, taken)
    # The site's first language stands in for the others.
    every = {name: file for files in reversed(found.values()) for name, file in files.items()}
    links = settings.child("series_pages")
    for series in links.values:
        links.one_of(series, series, catalog.series)
        for name in links.strings(series):
            links.one_of(series, name, sorted(every))
    by_language = {code: dict(sorted((every | files).items())) for code, files in found.items()}
    return OwnFiles(by_language, {series: links.strings(series) for series in links.values})


def _by_language(
    settings: Section, folder: Path, catalog: Catalog, codes: Collection[str], taken: Collection[str]
) -> dict[str, dict[str, Path]]:
    named = shorten(settings.need("pages", str))
    ours = {name.casefold() for name in (*taken, *OUR_FOLDERS, *(f"{page.name}.html" for page in OUR_PAGES))}
    found: dict[str, dict[str, Path]] = {code: {} for code in codes}
    faults = []
    for path in _listed(settings, folder, named):
        code, _, name = path.relative_to(folder).as_posix().partition("/")
        if not name or code not in catalog.languages:
            faults.append(fault_in(path, say("publishing.no_language", known=list(codes))))
        elif cause := _why_refused(path, name, folder, ours):
            faults.append(fault_in(path, cause))
        elif code in found:
            found[code][name] = path
    if faults:
        raise CatalogError(faults)
    if not any(found.values()):
        raise settings.fault("pages", say("publishing.no_pages", text=named, known=list(codes)))
    return found


def _listed(settings: Section, folder: Path, named: str) -> list[Path]:
    if not named or not folder.is_dir():
        raise settings.fault("pages", say("publishing.no_folder", text=named))
    paths = list(islice(_files_below(folder), MOST_FILES + 1))
    if len(paths) > MOST_FILES or sum(path.stat().st_size for path in paths if path.is_file()) > MOST_MEGABYTES * 10**6:
        raise settings.fault("pages", say("publishing.too_much", files=MOST_FILES, megabytes=MOST_MEGABYTES))
    return paths


def _files_below(folder: Path) -> Iterator[Path]:
    """A link to a folder counts as a file, so that it is refused and not followed."""
    for path in sorted(folder.iterdir()):
        if not path.name.startswith(".") and path.name.casefold() not in _LITTER:
            yield from _files_below(path) if path.is_dir() and not path.is_symlink() else [path]


def _why_refused(path: Path, name: str, folder: Path, ours: Collection[str]) -> Text | None:
    # Compared without case, as Windows and macOS would when the ZIP is unpacked.
    first = PurePosixPath(address_of(name.casefold())).parts[0]
    # Some hosts drop ".html", and would show a folder "select" in the finder's place.
    if first in ours or f"{first}.html" in ours:
        return say("publishing.taken", name=first)
    if not _NAME.fullmatch(name):
        return say("publishing.bad_name")
    if not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
        return say("publishing.outside")
    is_miswritten = path.suffix.lower() in (PAGE_ENDING, ".markdown") and path.suffix != PAGE_ENDING
    return say("publishing.bad_kind") if is_miswritten or path.suffix.lower() in _REFUSED_ENDINGS else None


def fault_in(path: Path, cause: Text, line: int = 1) -> Finding:
    return Finding(str(path), line, "", cause, True)
