"""The folder `runtime/<build>/`: code, styles and tables that belong together and never change under that name."""

import pickle
import shutil
from pathlib import Path

from calc.browser.worker import Site
from calc.catalog.collection import Catalog
from calc.report.publisher import Publisher
from calc.report.templating import TEMPLATES
from sitegen.examples import opening
from sitegen.library import packed, python_files
from sitegen.node import bundle, pyodide_info
from sitegen.project import PACKAGE, ROOT, SOURCE, digest_of, files_in, write

_STARTING_FILES = ("interpreter.bin", "loader.bin", "library.bin", "tables.bin")
_PICKLE_PROTOCOL = 5


def _portable(catalog: Catalog) -> Catalog:
    """A copy without the paths of this machine, and with the name indexes that each start would otherwise make."""
    copy: Catalog = pickle.loads(pickle.dumps(catalog))
    families = [copy.standards, *copy.families.values(), *(series.family for series in copy.series.values())]
    for table in (table for family in families for table in family.tables.values()):
        table.file = ""
    _ = copy.series_by_name, copy.machines_by_name
    return copy


def identify(catalog: Catalog, publisher: Publisher) -> Site:
    """The site's content, under a build id that changes with anything that goes into it."""
    portable = _portable(catalog)
    sources = [*sorted(PACKAGE.rglob("*.py")), *files_in(SOURCE), ROOT / "mkdocs.yml", *python_files()]
    build = digest_of([*sources, pickle.dumps((portable, publisher), _PICKLE_PROTOCOL)])
    return Site(build, portable, publisher, opening(catalog))


def _styles(publisher: Publisher) -> str:
    sheets = [TEMPLATES / "report.css", TEMPLATES / "drawing.css", *files_in(SOURCE / "css")]
    colours = f":root {{ --cs-brand: {publisher.colour}; --cs-brand-on-dark: {publisher.dark_colour}; }}\n"
    return colours + "".join(sheet.read_text("utf-8") for sheet in sheets)


def write_runtime(site: Site, folder: Path) -> None:
    write(folder / "tables.bin", packed(pickle.dumps(site, _PICKLE_PROTOCOL)))
    for path in python_files():
        shutil.copy(path, folder)
    constants = {
        "DOWNLOAD_BYTES": sum((folder / name).stat().st_size for name in _STARTING_FILES),
        "LOCK_INFO": pyodide_info(),
    }
    write(folder / "worker.js", bundle("workers/worker.js", is_module=True, constants=constants))
    write(folder / "app.js", bundle("app.js"))
    write(folder / "language.js", bundle("language.js"))
    write(folder / "site.css", _styles(site.publisher))
