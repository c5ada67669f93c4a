"""The browser's Python, with its trimmed library, against CPython."""

import pytest

import calc
from tests.browser.driving import visit
from tests.support import CASES, VIBRATION_CASES

ASK = """(duty) => new Promise((answer) => {
  const calculator = document.querySelector("[data-calculator]");
  calculator.withJson = true;
  calculator.addEventListener("calculated", (event) => answer(event.detail), { once: true });
  calculator.open(new URLSearchParams(duty).toString());
})"""


def close_to(value):
    """The two differ in their mathematics library, and so in the last bits."""
    if isinstance(value, dict):
        return {key: close_to(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(close_to, value))
    return pytest.approx(value, rel=1e-6) if isinstance(value, float) else value


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_case_gives_the_same_json(page, host, language):
    visit(page, f"{host.url}{language}/select.html")
    for case in CASES + VIBRATION_CASES:
        expected = calc.select(language=language, **case["duty"]).to_dict()
        assert page.evaluate(ASK, case["duty"])["json"] == close_to(expected), case["duty"]


def test_errors_are_the_same_too(page, host):
    visit(page, f"{host.url}en/select.html")
    duty = {"power": "5 mm", "speed": "nan", "driver": "turbin3", "application": "pumpp", "excitation": "0:5", "series": "rebo"}
    with pytest.raises(calc.InputError) as caught:
        calc.select(**duty)
    assert page.evaluate(ASK, duty)["errors"] == caught.value.fields
