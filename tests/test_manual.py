"""The README and the manual stay true."""

import doctest
import io
import re
import shlex

import pytest

from tests.support import ROOT, coupling

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(name, kind):
    return re.search(rf"```{kind}\n(.*?)```", (ROOT / name).read_text("utf-8"), re.DOTALL)[1]


def test_the_readmes_command_prints_what_it_shows(monkeypatch):
    line, shown = block("README.md", "console").removesuffix("…\n").split("\n", 1)
    echo, command = map(shlex.split, line.split(" | "))
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(echo[-1].encode())))
    assert " ".join(coupling(*command[3:]).out.split()).startswith(" ".join(shown.split()))


def test_the_python_example():
    outcome = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


def test_the_drive_list_example(tmp_path):
    (tmp_path / "list.csv").write_text(block("docs/drive-lists.md", "csv"), "utf-8")
    (row,) = coupling("batch", tmp_path / "list.csv", "--json").json["rows"]
    assert row["results"][0]["nominal_torque"] == pytest.approx(9550 * 75 * 0.7457 / 1480, rel=1e-4)


def anchors_of(page):
    """As GitHub makes them: lower case, without punctuation, and with hyphens for spaces."""
    headings = re.findall(r"(?m)^#+ (.*)$", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    missing = []
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            missing.append((path, anchor))
    assert missing == []
