"""A folder's own input keeps its meaning, whatever fields the duty has gained since the folder was written."""

import pytest

import calc
from calc.duty.fields import FIELDS
from calc.methods import METHODS

FOLDER = """
format = 2
method = "tables"
decimal = "."
family = "{family}"
maker = "Example"
title = "Jaws"
edition = "1"
inputs.{name} = {{ title = "Kind", choices = {{ mild = "Mild", harsh = "Harsh" }}{more} }}
factors.S = "factors"
tables = {{ sizes = {{}}, factors = {{}} }}
check = [{{ load = "torque", factors = ["S"], limit = "T_KN" }}]
series = [{{ id = "jaws", name = "J", tables = ["sizes"] }}]
"""
SIZES = "size,T_KN [Nm],n_max [1/min],bore_max [mm],C_T [Nm/rad],psi\n10,100,5000,60,4000,0.8\n20,300,5000,60,9000,0.8"
DUTIES = [
    {"power": 11, "speed": 1450},
    {"power": 11, "speed": 1450, "inertia1": 0.1, "inertia2": 0.2, "start_torque": "2 x"},
    {"power": 11, "speed": 1500, "driver": "4-cylinder diesel engine", "displacement": 2, "inertia1": 1, "inertia2": 0.5},
]
RESERVED = METHODS["tables"].schema.vocabulary.fields | {"size", "gap", "length"}
NAMED_ALIKE = [("acme", name) for name in FIELDS if name not in RESERVED]
SAME_FIELD = [tuple(name.split("_", 1)) for name in FIELDS if "_" in name and RESERVED.isdisjoint((name, name.split("_", 1)[1]))]


def answers(folder, family, name):
    """With the input given, left open and left to its default."""
    found = []
    for more, given in (("", {f"{family}_{name}": "harsh"}), ("", {}), (', default = "harsh"', {})):
        (folder / "catalog.toml").write_text(FOLDER.format(family=family, name=name, more=more))
        (folder / "sizes.csv").write_text(SIZES)
        (folder / "factors.csv").write_text(f"{name},S\nmild,1.25\nharsh,2")
        catalogs = calc.load_catalogs(folder)
        for duty in DUTIES:
            (result,) = calc.select(series="jaws", catalogs=catalogs, **duty | given).results
            found.append(
                (result.verdict, result.size, result.required_torque, [(each.id, each.status) for each in result.checks])
            )
    return found


@pytest.fixture(scope="module")
def under_a_free_name(tmp_path_factory):
    found = answers(tmp_path_factory.mktemp("free"), "acme", "kind")
    assert found[0][1:3] == ("20", pytest.approx(2 * 9550 * 11 / 1450))
    return found


@pytest.mark.parametrize(("family", "name"), NAMED_ALIKE + SAME_FIELD)
def test_an_input_may_have_the_name_of_a_field(tmp_path, under_a_free_name, family, name):
    assert answers(tmp_path, family, name) == under_a_free_name
