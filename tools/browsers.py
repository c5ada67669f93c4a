"""Finding the browsers and the spreadsheet that the tests and the benchmark drive, and installing them if need be."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

SETTING = "COUPLING_CHROMIUM"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_DOWNLOAD_SECONDS = 240
_ASK_PLAYWRIGHT = (
    "from playwright.sync_api import sync_playwright\nwith sync_playwright() as p: print(p.chromium.executable_path)"
)


class MissingBrowserError(RuntimeError):
    pass


def _on_path(*names: str) -> str | None:
    return next(filter(None, map(shutil.which, names)), None)


def _succeeds(*command: str, timeout: float | None = None) -> bool:
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    try:
        return not subprocess.run(command, env=environment, capture_output=True, timeout=timeout, check=False).returncode
    except (OSError, subprocess.TimeoutExpired):
        return False


def _playwrights_own() -> str | None:
    # In a process of its own, since the caller may be running Playwright already.
    path = subprocess.run([sys.executable, "-c", _ASK_PLAYWRIGHT], capture_output=True, text=True, check=False).stdout.strip()
    return path if path and Path(path).is_file() and _succeeds(path, "--version", timeout=30) else None


def _install_packages(*packages: str) -> None:
    if shutil.which("apt-get"):
        print(f"Installing {', '.join(packages)} with apt-get …", flush=True)
        as_root = () if os.geteuid() == 0 else ("sudo", "-n")
        _succeeds(*as_root, "apt-get", "update")
        _succeeds(*as_root, "apt-get", "install", "-y", *packages)


@cache
def chromium() -> str:
    if chosen := os.environ.get(SETTING):
        if not shutil.which(chosen):
            raise MissingBrowserError(f"{SETTING} is {chosen}, which is no program.")
        return chosen
    found = _on_path(*_NAMES) or _playwrights_own()
    if not found:
        print("Installing Chromium with Playwright …", flush=True)
        _succeeds(sys.executable, "-m", "playwright", "install", "--no-shell", "chromium", timeout=_DOWNLOAD_SECONDS)
        found = _playwrights_own()
    if not found:
        _install_packages("chromium", "fonts-liberation")
        found = _on_path(*_NAMES)
    if not found:
        raise MissingBrowserError(f"No Chromium was found or could be installed. Install it, or set {SETTING} to its path.")
    return found


def _from_package(package: str, *names: str) -> str:
    if not _on_path(*names):
        _install_packages(package)
    if not (found := _on_path(*names)):
        raise MissingBrowserError(f"{names[0]} was not found and could not be installed. On Debian it is in {package}.")
    return found


def libreoffice() -> str:
    """The tests have it save our workbooks, as users do."""
    return _from_package("libreoffice-calc", "soffice")


def firefox() -> str:
    return _from_package("firefox-esr", "firefox-esr", "firefox")


def webkit_driver() -> str:
    return _from_package("webkit2gtk-driver", "WebKitWebDriver")


def virtual_display() -> str:
    return _from_package("xvfb", "Xvfb")
