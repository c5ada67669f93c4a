"""The README and the manual stay true."""

import doctest
import re
import shlex

import pytest

from tests.support import ROOT, coupling

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(name, kind):
    return re.search(rf"```{kind}\n(.*?)```", (ROOT / name).read_text("utf-8"), re.DOTALL)[1]


def test_the_readmes_command_prints_what_it_shows():
    command, shown = block("README.md", "console").split("\n", 1)
    assert " ".join(coupling(*shlex.split(command)[4:]).out.split()).startswith(" ".join(shown.split()))


def test_the_python_example():
    outcome = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


def test_the_drive_list_example(tmp_path):
    (tmp_path / "list.csv").write_text(block("docs/drive-lists.md", "csv"), "utf-8")
    (row,) = coupling("batch", tmp_path / "list.csv", "--json").json["rows"]
    assert row["results"][0]["nominal_torque"] == pytest.approx(9550 * 75 * 0.7457 / 1480, rel=1e-4)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    missing = []
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        heading = rf"(?im)^#+ {anchor.replace('-', '.')}$"
        if not target.exists() or (anchor and not re.search(heading, target.read_text("utf-8"))):
            missing.append((path, anchor))
    assert missing == []
