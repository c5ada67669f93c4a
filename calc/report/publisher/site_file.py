"""Reading the publisher's settings from `site.toml`."""

import base64
import re
from pathlib import Path

from calc.catalog.loading import BUILT_IN
from calc.catalog.settings import Section
from calc.language.language import ENGLISH, Languages
from calc.language.text import say
from calc.report.publisher.settings import Publisher

_LOGO_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg"}
_MAX_LOGO_BYTES = 200_000
_OWN_PAGES = ("pages", "series_pages")  # which only the site's build reads
# Each value ends up in a style sheet or a link, so it must be what it claims to be.
_FORMS = {
    "colour": (r"#[0-9a-fA-F]{6}", "#14507a"),
    "dark_colour": (r"#[0-9a-fA-F]{6}", "#8cc4ee"),
    "url": (r"https?://[^\s\"'<>#?]+", "https://example.org/couplings/"),
    "contact": (
        r"[\w.+-]+@[\w.-]+|https?://[^\s\"'<>]+|\+?(?:[ ()./-]*[0-9]){5,20}",
        "sales@example.org, https://example.org/contact, +49 30 123456",
    ),
}


def settings_file(path: Path | None) -> Path | None:
    """Without one that is named, the checkout's."""
    usual = BUILT_IN.parent / "site.toml"
    return path or (usual if usual.is_file() else None)


def translations_of(named: Path | None) -> list[Path]:
    """The folders that the settings name."""
    path = settings_file(named)
    return [path.parent / folder for folder in Section.read(path).strings("translations")] if path else []


def read_publisher(named: Path | None = None) -> Publisher:
    path = settings_file(named)
    if path is None:
        return Publisher()
    file, default = Section.read(path), Publisher()
    file.allow(["name", "logo", "links", "independent", "languages", "translations", "headline", "intro", *_OWN_PAGES, *_FORMS])
    url = _checked(file, "url", "")
    return Publisher(
        file.words("name", default.name.pick(ENGLISH)),
        url and url.rstrip("/") + "/",
        _checked(file, "contact", ""),
        _logo(file, path.parent),
        _checked(file, "colour", default.colour),
        _checked(file, "dark_colour", default.dark_colour),
        tuple((link.words("title"), _link(link)) for link in file.children("links")),
        file.get("independent", bool) is not False,
        tuple(dict.fromkeys(file.strings("languages"))),
        file.words("headline", ""),
        file.words("intro", ""),
    )


def _checked(section: Section, key: str, default: str) -> str:
    value = section.get(key, str)
    pattern, example = _FORMS[key]
    if value and not re.fullmatch(pattern, value):
        raise section.fault(key, say("catalog.bad_setting", example=example))
    return value or default


def _link(section: Section) -> str:
    url = section.need("url", str)
    if not re.fullmatch(r"https?://\S+", url):
        raise section.fault("url", say("catalog.bad_setting", example="https://example.org/imprint"))
    return url


def _logo(section: Section, folder: Path) -> str:
    name = section.get("logo", str)
    if not name:
        return ""
    path = folder / name
    if path.suffix.lower() not in _LOGO_TYPES or not path.is_file() or path.stat().st_size > _MAX_LOGO_BYTES:
        raise section.fault("logo", say("catalog.bad_logo", kilobytes=_MAX_LOGO_BYTES // 1000))
    return f"data:{_LOGO_TYPES[path.suffix.lower()]};base64,{base64.b64encode(path.read_bytes()).decode()}"


def refuse_unknown_languages(named: Path | None, languages: Languages) -> None:
    if path := settings_file(named):
        file = Section.read(path)
        for code in file.strings("languages"):
            file.one_of("languages", code, languages)
