"""MkDocs turns one language's pages into HTML. It gets plain Markdown files, and no plugin or hook of ours."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import quote

import yaml

from calc import __version__
from calc.browser.worker import Site
from calc.quantities.wording import Wording
from sitegen.pages.contents import Page
from sitegen.pages.rendering import with_blocks
from sitegen.project import ROOT, SOURCE, BuildError, digest_of, write
from sitegen.publisher.identity import logo_name, picture_name

# The module that builds the pages; `zensical` is the other that is known to work.
GENERATOR = "COUPLING_GENERATOR"


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """Writes each text in quotes and on one line, so that none can end the front matter."""


_Dumper.add_multi_representer(str, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", str(text), '"'))
_Dumper.add_representer(str, _Dumper.yaml_multi_representers[str])


def _as_yaml(values: object) -> str:
    return str(yaml.dump(values, Dumper=_Dumper, width=1 << 30))


def _settings(site: Site, pages: list[Page], words: Wording) -> dict[str, object]:
    """One plain file whose folders lie beside it, which is what Zensical can read too."""
    publisher, base = site.publisher, yaml.safe_load((ROOT / "mkdocs.yml").read_bytes())

    def menu(which: str) -> list[list[str]]:
        return [[quote(page.name), page.title] for page in pages if page.menu == which]

    return {
        **base,
        "site_name": words(publisher.name),
        "theme": base["theme"] | {"custom_dir": "theme"},
        "extra": {
            "main_menu": menu("main"),
            "footer_menu": menu("foot"),
            "language": words.language.code,
            "languages": [[code, site.catalog.languages[code].name] for code in site.codes],
            "build": site.build,
            "release": __version__,
            "logo": logo_name(publisher),
            "colour": publisher.colour,
            "contact": words.t("publishing.contact") if publisher.contact_kind == "form" else publisher.contact,
            "contact_link": publisher.contact_link,
            "url": publisher.url,
            "picture": picture_name(publisher),
            "links": [[words(title), url] for title, url in publisher.links],
            "texts": {key.removeprefix("frame."): words.t(key) for key in words.language.messages if key.startswith("frame.")},
        },
    }


def _stem(page: Page) -> str:
    """MkDocs has its own uses for "README" and "404". It needs only a page's depth, so a publisher's gets a harmless name."""
    return f"{'own/' * page.name.count('/')}own-{digest_of([page.name.encode()])}" if page.is_own else page.name


def run_mkdocs(site: Site, pages: list[Page], words: Wording, target: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        for page in pages:
            meta = page._asdict() | {"tool": bool(page.tool), "blocks": "", "markdown": "", "address": quote(page.name)}
            write(work / "docs" / f"{_stem(page)}.md", f"---\n{_as_yaml(meta)}---\n\n{page.markdown}")
        write(work / "mkdocs.yml", _as_yaml(_settings(site, pages, words)))
        shutil.copytree(SOURCE / "theme", work / "theme")
        generator, environment = os.environ.get(GENERATOR, "mkdocs"), os.environ | {"PYTHONUTF8": "1"}
        command = [sys.executable, "-m", generator, "build", "--config-file", "mkdocs.yml"]
        done = subprocess.run(command, cwd=work, env=environment, capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            raise BuildError(f"{generator} failed:\n{done.stdout}{done.stderr}")
        built = work / "site"
        for page in pages:
            # Material would refuse a language that it does not know, and none of its own texts is shown.
            html = (
                (built / f"{_stem(page)}.html").read_text("utf-8").replace('<html lang="en"', f'<html lang="{words.language}"', 1)
            )
            write(target / f"{page.name}.html", with_blocks(html, (page.tool, *page.blocks)))
        # Material's scripts stay behind: the pages have their own search and navigation.
        for path in built.glob("assets/stylesheets/**/main.*.css"):
            write(target / path.relative_to(built), path.read_bytes())
