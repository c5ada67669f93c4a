"""What programs rely on. Names and keys may be added, never taken away."""

import json
import subprocess
import sys

import pytest

import calc
from tests.support import CASES, ROOT, problems_of

DUTY = {"series": "reibo", "power": 160, "speed": "980 rpm", "load_class": "G", "temperature": "104 °F"}
RESULT_KEYS = "series verdict size alternative designation nominal_torque required_torque checks assumptions notes vibration"


def test_public_names():
    names = {"select", "load_catalogs", "InputError", "CatalogError", "Selection", "Result", "CheckResult", "__version__"}
    later = {"Recommended", "identify", "Identification", "Match", "align", "Alignment", "Plane"}
    assert set(calc.__all__) == names | later | {"read", "TextReading", "TextDrive"}
    assert names <= set(vars(calc))
    assert issubclass(calc.InputError, ValueError)


def test_the_duty_is_given_back_in_base_units():
    data = calc.select(**DUTY).to_dict()
    assert (data["format"], data["warnings"]) == (1, [])
    assert data["duty"] == {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40}


def test_every_case_is_plain_json_with_the_promised_keys():
    for case in CASES:
        data = calc.select(**case["duty"]).to_dict()
        assert json.loads(json.dumps(data, allow_nan=False)) == data
        (result,) = data["results"]
        assert result.keys() >= set(RESULT_KEYS.split())
        assert all(isinstance(text, str) for text in result["assumptions"] + result["notes"])
        for check in result["checks"]:
            assert check.keys() >= {"id", "status", "demand", "limit", "unit", "source"}
            assert check["status"] in ("pass", "fail", "consult", "unchecked")
            assert check["source"]


def test_one_error_names_every_bad_field():
    with pytest.raises(calc.InputError, match=r"power: .*; speed: .*; load_class: .*; shaft: ") as caught:
        calc.select(power="much", speed=0, load_class="X", shaft=40)
    assert list(caught.value.fields) == ["power", "speed", "load_class", "shaft"]


def test_the_language_words_the_messages_and_changes_no_number():
    english, german = (calc.select(**DUTY, language=language).results[0] for language in ("en", "de"))
    assert (german.verdict, german.size, german.required_torque) == (english.verdict, english.size, english.required_torque)
    assert not set(german.notes + german.assumptions) & set(english.notes + english.assumptions)


@pytest.mark.parametrize(("name", "value"), [("language", "fr"), ("language", None), ("catalogs", "some/folder")])
def test_bad_settings_are_bad_input(name, value):
    assert list(problems_of(DUTY | {name: value})) == [name]


def test_selecting_needs_only_the_standard_library():
    # -S hides every installed package.
    script = "import calc; print(len(calc.select(power=55, speed=1480, k1=2, inertia1=1, inertia2=2, excitation='1:9').results))"
    run = subprocess.run([sys.executable, "-S", "-E", "-c", script], cwd=ROOT, capture_output=True, text=True, check=False)
    assert (run.stdout.strip(), run.stderr) == ("11", "")
