"""Warnings about input that is allowed, but probably not meant."""

import pytest

import calc
from tests.support import label, mentions

# 9550 · 55 / 1480 = 354.9 Nm
PUMP = {"power": 55, "speed": 1480, "application": "pumps/centrifugal-pumps-light-liquid"}


def warnings(**changes):
    return calc.select(**PUMP | changes).warnings


@pytest.mark.parametrize(
    "changes",
    [
        {"series": "reibo", "k1": 2},
        {"series": "renk", "load_class": "M"},
        {"series": "reibo", "lubrication": "oil"},
        {"series": "mcf-w", "hours": 8},
        {"series": "reibo", "element": "NN"},
        {"max_rim_speed": 30},
        {"floating_diameter": 50},
        {"shock_factor": 2.5},
        {"vibratory_frequency": 25},
        {"driver": "turbine", "cylinders": 6},
        {"stiffness": 1e5},
    ],
    ids=label,
)
def test_a_field_without_effect(changes):
    (warning,) = warnings(**changes)
    assert f"({list(changes)[-1]}) had no effect" in warning


def test_the_shock_factor_is_not_ringspanns():
    assert mentions(warnings(series="ringspann", shock_factor=2.5), "RINGSPANN", "shock_group")


@pytest.mark.parametrize(
    "changes",
    [
        {"k1": 2, "load_class": "M", "hours": 8, "starts": 5, "lubrication": "oil", "element": "NN"},
        {"series": "itok", "hours": 24},
        {"torque": 425},
        {"torque": 285},
        {"shaft2": 24.4},
        {"start_torque": "2.8 x", "shock_factor": 2},
        {"start_torque": "50 Nm"},
    ],
    ids=label,
)
def test_no_warning(changes):
    assert warnings(**changes) == []


@pytest.mark.parametrize("torque", [427, 283])
def test_power_and_torque_disagree_by_more_than_a_fifth(torque):
    assert mentions(warnings(torque=torque), "disagree", "354.9 Nm")


def test_a_bare_starting_torque_that_is_meant_as_a_multiple():
    selection = calc.select(**PUMP, start_torque=2.8, inertia1=0.5, inertia2=0.2)
    assert mentions(selection.warnings, "2.8 x", "280 %")
    assert {result.verdict for result in selection.results} == {"consult"}
