"""`coupling select`."""

import os
import re
import shlex
import subprocess
import sys

import pytest

import calc
from calc.duty.fields import FIELDS
from tests.support import CASES, ROOT, coupling, flags, mentions

DUTY = {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40, "assume": "nothing"}


def test_json_is_that_of_the_library_and_the_status_says_whether_a_size_is_usable():
    for case in CASES:
        run, expected = coupling("select", *flags(case["duty"]), "--json"), case["expect"]
        assert run.json == calc.select(**case["duty"]).to_dict()
        assert run.status == (0 if expected["size"] and expected["verdict"] != "fail" else 1), case["why"]


def test_the_text_leads_with_the_answer_and_shows_the_working():
    run = coupling("select", *flags(DUTY | {"assume": "likely"}), "--working")
    # All day: 2144 Nm · 1.5 is above RB 225's 2600 Nm. The maker's example, which names no hours, is named too.
    answer = run.out.partition("Order line")[0]
    assert answer.startswith("REICH RB 250 W: OK\n")
    assert mentions([" ".join(answer.split())], "24 h a day", "gives RB 225 W")
    assert mentions(run.out.splitlines(), "T = 9550 · P / n = 9550 · 160 / 980 = 1559 Nm")


def test_bad_input_names_every_field_and_prints_no_result():
    run = coupling("select", *flags(DUTY | {"power": "much", "hours": 25}), "--json")
    assert (run.status, run.out) == (2, "")
    assert re.findall(r"^error: (\w+):", run.err, re.MULTILINE) == ["power", "hours"]


@pytest.mark.parametrize("flag", ["--temprature", "--temp"])
def test_an_unknown_flag_is_refused_with_the_nearest(flag):
    run = coupling("select", *flags(DUTY), flag, 80)
    assert (run.status, run.out) == (2, "")
    assert "Did you mean temperature" in run.err


def test_a_negative_value_is_not_taken_for_a_flag():
    duty = coupling("select", *flags(DUTY | {"temperature": "-20°C", "axial_offset": "-0,5"}), "--json").json["duty"]
    assert (duty["temperature"], duty["axial_offset"]) == (-20, 0.5)


def test_series_may_be_given_several_times():
    run = coupling("select", *flags(DUTY), "--series", "mcf-w", "--json")
    assert [result["series"] for result in run.json["results"]] == ["reibo", "mcf-w"]


def test_an_ambiguous_number_is_pointed_out_first():
    run = coupling("select", *flags(DUTY | {"speed": "1.480"}), "--language", "de")
    assert mentions(run.out.splitlines()[:1], "! Drehzahl", "1480 1/min")


def test_json_stays_in_base_units():
    assert coupling("select", *flags(DUTY), "--json", "--units", "us").json == calc.select(**DUTY).to_dict()


def test_help_has_a_flag_for_every_field():
    run = coupling("select", "--help")
    assert run.status == 0
    assert [name for name in FIELDS if f"--{name.replace('_', '-')} " not in run.out] == []


@pytest.mark.parametrize("command", [[], ["select"]])
def test_the_examples_of_the_help_work(command):
    examples = re.findall(r"^ +coupling (select --.*)$", coupling(*command, "--help").out, re.MULTILINE)
    assert [coupling(*shlex.split(example)).status for example in examples] == [0, 0]


def test_no_command_is_bad_input():
    assert coupling().status == 2


@pytest.mark.parametrize(("changes", "status"), [({}, 0), ({"size": 200}, 1), ({"speed": 0}, 2)])
def test_the_real_process_ends_with_the_status_even_on_a_console_without_unicode(changes, status):
    command = [sys.executable, "-m", "calc", "select", *map(str, flags(DUTY | changes))]
    run = subprocess.run(command, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "ascii"}, capture_output=True, check=False)
    assert (run.returncode, b"Traceback" in run.stderr) == (status, False)
