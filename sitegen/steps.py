"""The whole build, step by step. The target is touched only once the new site is complete."""

import json
import shutil
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from calc import __version__
from calc.batch.writing import KINDS, write_template
from calc.browser.worker import Site
from calc.catalog.collection import Catalog
from calc.quantities.wording import Wording
from calc.report.publisher import Publisher
from sitegen.archive import handed_over, write_archive
from sitegen.identity import logo_name, write_identity
from sitegen.licences import write_licences
from sitegen.mkdocs_site import run_mkdocs
from sitegen.node import bundle
from sitegen.pages import Pages, template_name
from sitegen.project import BuildError, write
from sitegen.rendering import Renderer
from sitegen.runtime import identify, write_runtime
from sitegen.search import search_entries
from sitegen.service_worker import write_service_worker

_MARK = "build.json"


def build_site(catalog: Catalog, publisher: Publisher, target: Path, translations: Sequence[Path] = ()) -> None:
    site = identify(catalog, publisher, translations)
    languages = [site.catalog.languages[code] for code in site.codes]
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        runtime = root / "runtime" / site.build
        write_runtime(site, runtime)
        write_identity(publisher, root, runtime)
        with ThreadPoolExecutor() as pool:
            list(pool.map(lambda language: _write_language(site, Pages(site, language, translations), root, runtime), languages))
        slash = bundle("slash.js")
        write(root / "index.html", Renderer(languages[0]).html("root", site=site, logo=logo_name(publisher), slash=slash))
        for folder in ("", *site.codes):
            write(root / folder / "slash.js", slash)
        titles = {language.code: Wording(language).t("embed.frame_title") for language in languages}
        write(root / "embed.js", bundle("embed.js", constants={"LANGUAGES": site.codes, "FRAME_TITLES": titles}))
        write_licences(root)
        write_service_worker(root, site.build)
        write_archive(root, runtime)
        write(root / _MARK, json.dumps({"version": __version__, "build": site.build}))
        _replace(root, target)


def _write_language(site: Site, source: Pages, root: Path, runtime: Path) -> None:
    pages, words, language = list(source), source.words, source.words.language.code
    run_mkdocs(site, pages, words, root / language)
    write(runtime / f"search-{language}.js", handed_over(list(search_entries(pages, site.catalog, words))))
    for kind in KINDS:
        write(root / language / f"{template_name(words)}.{kind}", write_template(kind, words, site.catalog))


def _replace(built: Path, target: Path) -> None:
    """Only an earlier build's files are replaced. Whatever else is in the folder stays."""
    entries = sorted(built.iterdir(), key=lambda entry: entry.name != _MARK)
    if not (target / _MARK).is_file() and (taken := [entry.name for entry in entries if (target / entry.name).exists()]):
        raise BuildError(f"{target} holds {', '.join(taken)}, which no earlier build made. Choose another folder with --out.")
    target.mkdir(parents=True, exist_ok=True)
    for entry in entries:
        # Copied, since on Windows a moved file would keep the temporary folder's owner-only permissions.
        if entry.is_dir():
            shutil.rmtree(target / entry.name, ignore_errors=True)
            shutil.copytree(entry, target / entry.name, dirs_exist_ok=True)
        else:
            shutil.copyfile(entry, target / entry.name)
