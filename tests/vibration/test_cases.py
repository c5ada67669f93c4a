"""Values from openTorsion 0.3.2, from published trains, and from a matrix solver in NumPy."""

import json

import pytest

from tests.support import DATA, VIBRATION_CASES, result_of


@pytest.mark.parametrize("case", VIBRATION_CASES, ids=lambda case: f"{case['duty']['series']} {case['duty']['size']}")
def test_case(case):
    found = result_of(case["duty"]).vibration
    for name, value in case["expect"].items():
        assert found[name] == pytest.approx(value, rel=0.005), name


def cases(name):
    return json.loads((DATA / f"vibration-{name}.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", cases("engines"), ids=lambda case: str(case["duty"].get("power")))
def test_engine(case):
    result, expected = result_of(case["duty"]), dict(case["expect"])
    for name in expected.keys() & {"verdict", "size", "element"}:
        assert getattr(result, name) == expected[name], name
    if "excitation" not in expected:
        return
    found = result.vibration
    amplitudes = {f"{each['order']:g}": each["amplitude"] for each in found["excitation"] if each["order"] <= 6}
    assert amplitudes == pytest.approx(expected["excitation"], rel=0.001)
    assert all(each["estimated"] for each in found["excitation"])
    for name in ("max_vibratory_torque", "max_power_loss", "misfire"):
        assert found[name] == pytest.approx(expected[name], rel=0.01), name
    assert found["barred"] == [pytest.approx(speeds, abs=4) for speeds in expected["barred"]]


@pytest.mark.parametrize("case", cases("trains"), ids=lambda case: case["what"][:30])
def test_train(case):
    found, expected = result_of(case["duty"]).vibration, dict(case["expect"])
    frequencies = expected.pop("natural_frequencies")
    assert found["natural_frequencies"][: len(frequencies)] == pytest.approx(frequencies, rel=0.001)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=0.01)
