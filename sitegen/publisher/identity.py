"""The site's logo, icons and the manifest that lets it be installed as an app."""

import base64
import json
import mimetypes
import shutil
from pathlib import Path

from calc.language.language import ENGLISH
from calc.report.publisher.settings import Publisher
from sitegen.project import SOURCE, files_in, write

_OUR_ICON = "icon.svg"


def _logo_type(publisher: Publisher) -> str:
    return publisher.logo.removeprefix("data:").partition(";")[0]


def logo_name(publisher: Publisher) -> str:
    return f"logo{mimetypes.guess_extension(_logo_type(publisher))}" if publisher.logo else _OUR_ICON


def picture_name(publisher: Publisher) -> str:
    """For the preview of a shared link, which cannot be an SVG."""
    return "icon.png" if logo_name(publisher).endswith(".svg") else logo_name(publisher)


def write_identity(publisher: Publisher, root: Path, runtime: Path) -> None:
    for path in files_in(SOURCE / "static"):
        shutil.copy(path, runtime)
    if publisher.logo:
        write(runtime / logo_name(publisher), base64.b64decode(publisher.logo.partition(",")[2]))
    folder = runtime.relative_to(root).as_posix()
    # A logo in pixels may be too small or too wide for an icon.
    is_scalable = _logo_type(publisher) == "image/svg+xml"
    icon = (logo_name(publisher), "any", "image/svg+xml") if is_scalable else ("icon.png", "512x512", "image/png")
    manifest = {
        "name": publisher.name.pick(ENGLISH),
        "start_url": "index.html",
        "scope": "./",
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": publisher.colour,
        "icons": [{"src": f"{folder}/{icon[0]}", "sizes": icon[1], "type": icon[2]}],
    }
    # Not .webmanifest, which IIS does not serve.
    write(root / "manifest.json", json.dumps(manifest, indent=2))
