"""The browser's Python, with its trimmed library, against CPython."""

import json
import random

import pytest

import calc
from tests.browser.driving import visit
from tests.support import CASES, VIBRATION_CASES

ASK = """async (duties) => {
  const [calculator, answers] = [document.querySelector("[data-calculator]"), []];
  calculator.withJson = true;
  document.body.style.display = "none"; // nobody looks
  history.replaceState = () => {};
  for (const duty of duties) {
    const answered = new Promise((done) => calculator.addEventListener("calculated", done, { once: true }));
    calculator.open(new URLSearchParams(duty).toString());
    const { json, errors } = (await answered).detail;
    answers.push(json ?? errors);
  }
  return JSON.stringify(answers);
}"""
MISTYPED = {"power": "5 mm", "speed": "nan", "driver": "turbin3", "application": "pumpp", "excitation": "0:5", "series": "rebo"}


def seeded_duties(count):
    """Every series in turn, over the whole range of sizes, so that all the wasm's mathematics is used."""
    chance, catalog = random.Random(14), calc.load_catalogs()
    series, machines = list(catalog.series), list(catalog.machines)

    def spread(low, high):
        return float(f"{low * (high / low) ** chance.random():.3g}")

    for number in range(count):
        power, speed = spread(0.5, 3000), spread(100, 3600)
        shaft = round(150 * (power / speed) ** (1 / 3)) + 10
        duty = {"power": power, "speed": speed, "application": chance.choice(machines)}
        sometimes = [
            {"shaft1": shaft, "shaft2": shaft - 5},
            {"temperature": chance.randint(-30, 80), "starts": chance.randint(0, 120), "hours": chance.randint(1, 24)},
            {"radial_offset": spread(0.02, 1), "angular_offset": spread(0.02, 1), "axial_offset": spread(0.1, 2)},
            {"driver": "engine", "cylinders": chance.randint(1, 12), "min_speed": round(speed / 2)},
            {"inertia1": spread(0.1, 20), "inertia2": spread(0.1, 20), "excitation": "1.5:10%; 3:40%"},
        ]
        for more in sometimes:
            duty |= more if chance.random() < 0.4 else {}
        yield duty | ({"series": series[number % len(series)]} if number % 10 else {})


def in_cpython(duty, language):
    try:
        return calc.select(language=language, **duty).to_dict()
    except calc.InputError as error:
        return error.fields


def close_to(value):
    """The two differ in their mathematics library, and so in the last bits."""
    if isinstance(value, dict):
        return {key: close_to(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(close_to, value))
    return pytest.approx(value, rel=1e-6) if isinstance(value, float) else value


@pytest.mark.parametrize(("start", "language"), [("plain_host", "en"), ("host", "de")], ids=["normal start", "snapshot"])
def test_cases_and_seeded_duties_give_the_same_json(request, page, start, language):
    host = request.getfixturevalue(start)
    visit(page, f"{host.url}{language}/select.html")
    duties = [*(case["duty"] for case in CASES + VIBRATION_CASES), *seeded_duties(250), MISTYPED]
    answers = json.loads(page.evaluate(ASK, duties))
    assert any(path.endswith("tables.bin") for path, _ in host.served) == (start == "plain_host")
    assert sum("results" in answer for answer in answers) > 280
    for duty, answer in zip(duties, answers, strict=True):
        answer.pop("shown", None)  # only a screen has it
        expected = in_cpython(duty, language)
        assert answer == expected or answer == close_to(expected), duty
