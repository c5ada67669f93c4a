"""A long list on a real terminal, with a real signal."""

import os
import pty
import signal
import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_progress_shows_and_an_interrupted_run_leaves_the_output_as_it_was(tmp_path, ending):
    source, output = tmp_path / "long.csv", tmp_path / "sized.csv"
    source.write_text("power,speed,k1\n" + "55,1480,1.5\n" * 50_000)
    output.write_text("earlier")
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        [sys.executable, "-m", "calc", "batch", source, "-o", output],
        cwd=ROOT,
        stderr=terminal,
        # A test run in the background would hand on that Ctrl-C is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509
    ) as process:
        os.close(terminal)
        shown = b""
        while b"] 50/50000" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(ending)
    os.close(screen)
    assert process.returncode == 130
    assert output.read_text() == "earlier"
    assert sorted(tmp_path.iterdir()) == [source, output]
