"""The whole build, step by step. The target is touched only once the new site is complete."""

import json
import shutil
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from markupsafe import Markup

from calc import __version__
from calc.batch.output.writing import KINDS, write_template
from calc.browser.worker import Site
from calc.catalog.collection import Catalog
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from sitegen.catalogue.element_data import write_drawings, write_element_data
from sitegen.pages.contents import Page, Pages, template_name
from sitegen.pages.mkdocs_site import run_mkdocs
from sitegen.pages.rendering import Renderer
from sitegen.project import BuildError, write
from sitegen.publisher.identity import logo_name, picture_name, write_identity
from sitegen.publisher.own_files import NO_FILES, PAGE_ENDING, OwnFiles
from sitegen.runtime.folder import identify, write_runtime
from sitegen.runtime.node import bundle
from sitegen.search.index import search_entries
from sitegen.search.own_entries import download_entries, part_entries
from sitegen.shipping.archive import handed_over, write_archive
from sitegen.shipping.licences import write_licences
from sitegen.shipping.service_worker import write_service_worker
from sitegen.shipping.sitemap import SIGNATURE, sitemap

_MARK, _SITEMAP = "build.json", "sitemap.xml"
_EMBED_TEXTS = ("frame_title", "bad_value", "not_loaded")


def build_site(
    catalog: Catalog, publisher: Publisher, target: Path, translations: Sequence[Path] = (), own: OwnFiles = NO_FILES
) -> None:
    site = identify(catalog, publisher, translations, own)
    languages = [site.catalog.languages[code] for code in site.codes]
    sources = [Pages(site, language, translations, own) for language in languages]
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        runtime = root / "runtime" / site.build
        write_runtime(site, runtime)
        write_identity(publisher, root, runtime)
        with ThreadPoolExecutor() as pool:
            pages, *_ = pool.map(lambda source: _write_language(site, source, own, root, runtime), sources)
        write_drawings(site, runtime)
        slash = bundle("shell/slash.js")
        start = Renderer(languages[0]).html(
            "root", site=site, logo=logo_name(publisher), picture=picture_name(publisher), home=pages[0], slash=slash
        )
        write(root / "index.html", start)
        for folder in ("", *site.codes):
            write(root / folder / "slash.js", slash)
        texts = {each.code: {key: each.messages[f"embed.{key}"] for key in _EMBED_TEXTS} for each in languages}
        write(root / "embed.js", bundle("embed/embed.js", constants={"LANGUAGES": site.codes, "EMBED_TEXTS": texts}))
        write_licences(root)
        write_service_worker(root, site.build)
        write_archive(root, runtime)
        if publisher.url:
            write(root / _SITEMAP, sitemap(publisher.url, site.codes, (page.name for page in pages if page.is_found)))
        write(root / _MARK, json.dumps({"version": __version__, "build": site.build}))
        _replace(root, target)


def taken_names(catalog: Catalog) -> list[str]:
    """Of the files that the build writes beside the pages."""
    lists = [f"{template_name(Wording(language))}.{kind}" for language in catalog.languages.values() for kind in KINDS]
    return [*lists, "slash.js", "data.js"]


def _write_language(site: Site, source: Pages, own: OwnFiles, root: Path, runtime: Path) -> list[Page]:
    pages, words, language = list(source), source.words, source.words.language.code
    files = own.by_language.get(language, {})
    run_mkdocs(site, pages, words, root / language)
    write_element_data(site, source.render, root / language)
    for name, path in files.items():
        if not name.endswith(PAGE_ENDING):
            write(root / language / name, path.read_bytes())
    entries = [
        *search_entries([_as_searched(page) for page in pages], site.catalog, words),
        *(entry for series in site.catalog.series.values() for entry in part_entries(series, words)),
        *download_entries(files, words),
    ]
    write(runtime / f"search-{language}.js", handed_over(entries))
    for kind in KINDS:
        write(root / language / f"{template_name(words)}.{kind}", write_template(kind, words, site.catalog))
    return pages


def _as_searched(page: Page) -> Page:
    """A publisher's page is found by all its words. The book is found by its title: its content has pages of its own."""
    if page.is_own:
        return page._replace(markdown=Markup(page.blocks[0].replace("<", " <")).striptags().replace("<", " "))
    return page._replace(tool="") if page.name in ("print", "datasheet") else page


def _replace(built: Path, target: Path) -> None:
    """Only an earlier build's files are replaced. Whatever else is in the folder stays."""
    has_other_sitemap = (target / _SITEMAP).is_file() and SIGNATURE.encode() not in (target / _SITEMAP).read_bytes()
    if has_other_sitemap and (built / _SITEMAP).exists():
        print(f"{target / _SITEMAP} is not from a build, and stays as it is.", flush=True)
        (built / _SITEMAP).unlink()
    entries = sorted(built.iterdir(), key=lambda entry: entry.name != _MARK)
    if not (target / _MARK).is_file() and (taken := [entry.name for entry in entries if (target / entry.name).exists()]):
        raise BuildError(f"{target} holds {', '.join(taken)}, which no earlier build made. Choose another folder with --out.")
    target.mkdir(parents=True, exist_ok=True)
    if not has_other_sitemap:
        (target / _SITEMAP).unlink(missing_ok=True)
    for entry in entries:
        # Copied, since on Windows a moved file would keep the temporary folder's owner-only permissions.
        if entry.is_dir():
            shutil.rmtree(target / entry.name, ignore_errors=True)
            shutil.copytree(entry, target / entry.name, dirs_exist_ok=True)
        else:
            shutil.copyfile(entry, target / entry.name)
