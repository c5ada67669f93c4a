"""The folder `runtime/<build>/`: code, styles and tables that belong together and never change under that name."""

import dataclasses
import pickle
import shutil
from collections.abc import Sequence
from pathlib import Path

from calc.browser.worker import LANGUAGE_PACK, Site
from calc.catalog.collection import Catalog
from calc.language.language import Language
from calc.report.publisher.settings import Publisher
from calc.report.publisher.voice import as_spoken_by
from sitegen.pages.examples import opening
from sitegen.project import PACKAGE, ROOT, SOURCE, digest_of, files_in, write
from sitegen.publisher.own_files import NO_FILES, OwnFiles
from sitegen.runtime.library import packed, python_files
from sitegen.runtime.node import bundle, pyodide_info
from sitegen.runtime.styles import page_styles, site_styles

_STARTING_FILES = ("interpreter.bin", "loader.bin", "library.bin", "tables.bin")
_PICKLE_PROTOCOL = 5
# The tables of messages that `calc` never words in the browser, and that a first visit need not wait for.
_BUILD_TABLES = (
    "about box build_use catalog cli design dialog embed engine example frame help home measure paper publishing range "
    "translation voice as_maker search_words worked"
)
BUILD_TEXTS = tuple(f"{table}." for table in _BUILD_TABLES.split())


def _portable(catalog: Catalog) -> Catalog:
    """A copy without the paths of this machine."""
    copy: Catalog = pickle.loads(pickle.dumps(catalog))
    families = [copy.standards, *copy.families.values(), *(series.family for series in copy.series.values())]
    for table in (table for family in families for table in family.tables.values()):
        table.file = ""
    return copy


def identify(catalog: Catalog, publisher: Publisher, translations: Sequence[Path] = (), own: OwnFiles = NO_FILES) -> Site:
    """The site's content, under a build id that changes with anything that goes into it."""
    portable = _portable(catalog)
    portable.languages = {code: as_spoken_by(publisher, language) for code, language in portable.languages.items()}
    sources = [*sorted(PACKAGE.rglob("*.py")), *files_in(SOURCE), ROOT / "mkdocs.yml", *python_files()]
    sources += [path for folder in translations for path in sorted(folder.rglob("*.md"))]
    build = digest_of([*sources, *own.sources, pickle.dumps((portable, publisher), _PICKLE_PROTOCOL)])
    return Site(build, portable, publisher, opening(catalog))


def _for_the_browser(language: Language) -> Language:
    messages = {key: text for key, text in language.messages.items() if not key.startswith(BUILD_TEXTS)}
    return dataclasses.replace(language, messages=messages)


def _write_tables(site: Site, folder: Path) -> None:
    """A visitor gets the messages of one language, and of the others only the names that people type."""
    catalog = dataclasses.replace(site.catalog)
    catalog.languages = {code: language.names_alone() for code, language in catalog.languages.items()}
    write(folder / "tables.bin", packed(pickle.dumps(site._replace(catalog=catalog), _PICKLE_PROTOCOL)))
    for code in site.codes:
        write(
            folder / f"{LANGUAGE_PACK}{code}.bin",
            packed(pickle.dumps(_for_the_browser(site.catalog.languages[code]), _PICKLE_PROTOCOL)),
        )


def write_runtime(site: Site, folder: Path) -> None:
    _write_tables(site, folder)
    for path in python_files():
        shutil.copy(path, folder)
    constants = {
        "DOWNLOAD_BYTES": sum(
            (folder / name).stat().st_size for name in (*_STARTING_FILES, f"{LANGUAGE_PACK}{site.codes[0]}.bin")
        ),
        "LOCK_INFO": pyodide_info(),
    }
    write(folder / "worker.js", bundle("workers/worker.js", is_module=True, constants=constants))
    write(folder / "app.js", bundle("shell/app.js", constants={"LANGUAGES": site.codes}))
    write(folder / "list.js", bundle("list/page.js"))
    write(folder / "language.js", bundle("shell/root.js", constants={"LANGUAGES": site.codes}))
    write(folder / "extras.js", bundle("shell/extras.js"))
    write(folder / "site.css", site_styles(site.publisher))
    for name in ("paper.css", "installed.css"):
        write(folder / name, page_styles(name))
