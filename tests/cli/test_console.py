"""Outputs that lack some characters."""

import os
import subprocess
import sys

import pytest

from calc.cli.console import spelt_for
from calc.language.built_in import built_in_languages
from tests.support import ROOT


@pytest.mark.parametrize(
    ("encoding", "text", "spelt"),
    [
        ("cp1252", "−25\xa0°C ≤ ϑ", "-25\xa0°C <= theta"),
        ("cp1252", "ΔK_r, ψ, λ, √(2)", "DeltaK_r, psi, lambda, sqrt(2)"),
        ("cp1252", "kg m², 10¹⁰, 12\u202f000 Größe", "kg m², 10^10, 12 000 Größe"),
        ("ascii", "Größe 1½″, 5 · 3², −25 °C", 'Groesse 1 1/2", 5 * 3^2, -25 degC'),
        ("cp850", "Plzeň – 泵", "Plzen - \\u6cf5"),
    ],
)
def test_what_an_output_lacks_is_spelt(encoding, text, spelt):
    assert spelt_for(encoding, text) == spelt


def test_every_character_of_the_messages_has_a_spelling():
    used = {
        char for each in built_in_languages().values() for text in each.messages.values() for char in text if not char.isascii()
    } - set("⟦⟧")
    assert [char for char in used if "\\" in spelt_for("ascii", char)] == []


def test_a_frost_keeps_its_sign_in_cp1252():
    duty = "--series reibo --power 160 --speed 980 --load-class G --temperature -25 --working".split()
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-m", "calc", "select", *duty], cwd=ROOT, env=environment, capture_output=True, check=True
    )
    shown = done.stdout.decode("cp1252")
    assert "-25 °C" in shown
    assert "<=" in shown
    assert "?" not in shown
