"""`python3 build.py test`: the linters, the type checkers and then the tests. Further arguments go to pytest.

`--quick` leaves out the tests that need a browser, a built site or a download.
"""

import os
import subprocess
import sys
import tempfile

from sitegen.project import ROOT, BuildError
from sitegen.runtime.node import node, packages
from tools import browsers

_PYTHON_CHECKS = (("ruff", "format", "--check", "."), ("ruff", "check", "."), ("mypy",))
_TYPED_SCRIPTS = ("site_src/js", "site_src/js/workers", "site_src/runtime", "tools")
_MOST_WORKERS = 4
# Names a built site for the tests, which otherwise build one in each worker.
BUILT_SITE = "COUPLING_BUILT_SITE"


def _python(*arguments: str) -> None:
    print(f"→ {' '.join(arguments)}", flush=True)
    if failed := subprocess.call([sys.executable, "-m", *arguments], cwd=ROOT):
        sys.exit(failed)


def _lint() -> None:
    for check in _PYTHON_CHECKS:
        _python(*check)
    _python("tools.layers")
    _python("tools.complexity")
    _python("tools.layout")
    print("→ biome, tsc", flush=True)
    node(packages() / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings")
    for project in _TYPED_SCRIPTS:
        node(packages() / "typescript/bin/tsc", "-p", project)


def main(arguments: list[str]) -> None:
    if arguments[:1] == ["--other-browsers"]:
        for find in (browsers.firefox, browsers.webkit_driver, browsers.virtual_display):
            find()
        _python("pytest", "-m", "other_browsers", "tests/browser", *arguments[1:])
        return
    _lint()
    pytest = ("pytest", "-q", "-n", str(min(os.cpu_count() or 1, _MOST_WORKERS)), "--dist", "worksteal")
    if "--quick" in arguments:
        _python(*pytest, "-m", "not slow and not other_browsers", *(each for each in arguments if each != "--quick"))
        return
    os.environ[browsers.SETTING] = browsers.chromium()
    browsers.libreoffice()
    with tempfile.TemporaryDirectory() as site:
        _python("sitegen", "--out", site)
        os.environ[BUILT_SITE] = site
        _python(*pytest, *arguments)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (BuildError, browsers.MissingBrowserError) as error:
        sys.exit(str(error))
