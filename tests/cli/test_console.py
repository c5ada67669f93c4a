"""The output is UTF-8, whatever the system's code page."""

import os
import subprocess
import sys

from tests.support import ROOT


def test_a_frost_keeps_its_sign_in_cp1252():
    duty = "--series reibo --power 160 --speed 980 --load-class G --temperature -25 --working".split()
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-m", "calc", "select", *duty], cwd=ROOT, env=environment, capture_output=True, check=True
    )
    shown = done.stdout.decode("utf-8")
    assert "−25 °C" in shown
    assert "≤" in shown
