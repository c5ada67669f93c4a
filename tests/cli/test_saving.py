"""Writing a user's file."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from calc.cli.saving import write_whole
from calc.language.errors import RefusalError
from tests.support import DATA, ROOT, coupling

DUTY = "--series reibo --power 55 --speed 1480 --load-class G".split()


def test_the_draft_lies_in_the_targets_own_folder_and_gets_its_permissions(tmp_path, monkeypatch):
    moved, replace = [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda draft, target: moved.append(draft.parent) or replace(draft, target))
    (tmp_path / "usual").write_bytes(b"")
    write_whole(tmp_path / "new", b"sized")
    assert moved == [tmp_path]
    assert (tmp_path / "new").stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    (tmp_path / "list").write_bytes(b"old")
    with pytest.raises(RefusalError):
        write_whole(tmp_path / "list", b"new")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"list": b"old"}


@pytest.mark.parametrize("output", ["--dxf", "--step", "--report", "--installation", "--reply"])
@pytest.mark.parametrize("source", ["--train", "--config", "--text"])
def test_no_output_replaces_an_input_under_any_of_its_names(tmp_path, source, output):
    (tmp_path / "mine.txt").write_text("mine")
    (tmp_path / "alias.txt").symlink_to("mine.txt")
    run = coupling("select", *DUTY, source, tmp_path / "mine.txt", output, tmp_path / "alias.txt")
    assert (run.status, (tmp_path / "mine.txt").read_text()) == (2, "mine")
    assert f"{output} would replace the input" in run.err


@pytest.mark.skipif(sys.platform == "win32", reason="its standard input has no name")
def test_a_file_on_standard_input_is_an_input_too(tmp_path):
    mail = tmp_path / "mail.txt"
    mail.write_text("55 kW 1480 rpm pump")
    with mail.open() as file:
        command = [sys.executable, "-m", "calc", "select", "--text", "-", "--reply", mail]
        run = subprocess.run(command, stdin=file, cwd=ROOT, capture_output=True, check=False)
    assert (run.returncode, mail.read_text()) == (2, "55 kW 1480 rpm pump")


def test_a_catalogues_table_is_an_input_too(tmp_path):
    folder = shutil.copytree(DATA / "catalog-format-1", tmp_path / "acme")
    run = coupling("batch", DATA / "drives/clean.csv", "--catalogs", folder, "-o", folder / "sizes.csv")
    assert "would replace the input" in run.err
    assert (folder / "sizes.csv").read_bytes() == (DATA / "catalog-format-1/sizes.csv").read_bytes()


def test_a_read_only_file_stays_and_nothing_else_is_written(tmp_path):
    (tmp_path / "signed.dxf").write_text("signed")
    (tmp_path / "signed.dxf").chmod(0o444)
    run = coupling("select", *DUTY, "--report", tmp_path / "sheet.html", "--dxf", tmp_path / "signed.dxf")
    assert (run.status, {path.name: path.read_text() for path in tmp_path.iterdir()}) == (2, {"signed.dxf": "signed"})
    assert "signed.dxf is read-only" in run.err


@pytest.mark.skipif(sys.platform == "win32", reason="it has no named pipes in folders")
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_whole(tmp_path / "pipe", b"sized")
    assert os.read(reader, 10) == b"sized"
    os.close(reader)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no /dev/stdout")
def test_the_file_behind_standard_output_keeps_what_it_has(tmp_path):
    (log := tmp_path / "log").write_text("yesterday\n")
    with log.open("a") as output:
        command = [sys.executable, "-m", "calc", "select", *DUTY, "--report", "/dev/stdout"]
        subprocess.run(command, cwd=ROOT, stdout=output, check=True)
    text = log.read_text(encoding="utf-8")
    before, _, after = text.partition("</html>")
    assert text.startswith("yesterday\n")
    assert "Calculation sheet" in before
    assert "RB " in before.partition("<html")[0] + after


@pytest.mark.parametrize("name", ["sized.xlsx", "sized.csv"])
def test_a_full_disk_is_one_line_that_names_the_file(tmp_path, name):
    resource = pytest.importorskip("resource")
    run = subprocess.run(
        [sys.executable, "-m", "calc", "batch", DATA / "drives/clean.csv", "-o", tmp_path / name],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 2
    assert run.stderr.endswith(f"\nerror: {tmp_path / name} cannot be written: File too large.\n")
    assert list(tmp_path.iterdir()) == []
