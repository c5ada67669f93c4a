"""The README's commands work on the oldest Python that it names."""

import re
import subprocess
import sys
import tomllib
from importlib.metadata import distribution

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from tests.support import ROOT

PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
OLDEST = re.search(r"Python (3\.\d+) or later", (ROOT / "README.md").read_text("utf-8"))[1]


def pins():
    lines = [line for path in (ROOT / "requirements").glob("*.txt") for line in path.read_text("utf-8").splitlines()]
    lines += [*PYPROJECT["project"]["optional-dependencies"]["site"], *PYPROJECT["build-system"]["requires"]]
    return [Requirement(line) for line in lines if line and not line.startswith(("#", "-r"))]


def test_every_pin_allows_it():
    assert PYPROJECT["project"]["requires-python"] == f">={OLDEST}"
    assert len(pins()) > 100
    for pin in pins():
        installed = distribution(pin.name)
        assert installed.version in pin.specifier, pin
        assert f"{OLDEST}.0" in SpecifierSet(installed.metadata.get("Requires-Python", "")), pin


def test_a_selection_in_the_terminal_needs_no_package():
    command = [sys.executable, "-S", "-c", "from calc.cli.main import run; run()", "select", "--working"]
    duty = "--power 55 --speed 1480 --application pump".split()
    run = subprocess.run([*command, *duty], cwd=ROOT, capture_output=True, check=False)
    assert (run.returncode, run.stderr) == (0, b"")
