"""Fewer sizes, against an exact solver (HiGHS, through SciPy)."""

import random

import numpy
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

import calc
from calc.batch.project.set_cover import fewest
from tests.batch.lists import PLANT, designations, sheet_of
from tests.support import coupling

SERIES = calc.load_catalogs().series
SERVICES = dict(line.split(",")[:2] for line in PLANT.read_text().splitlines())


def exact(options):
    """The fewest sizes, and the least mass with that many. A variable for each size, and for each drive in each size."""
    sizes = list(dict.fromkeys(size for masses in options for size in masses))
    pairs = [(drive, size, mass) for drive, masses in enumerate(options) for size, mass in masses.items()]
    served, allowed = numpy.zeros((len(options), len(sizes) + len(pairs))), numpy.zeros((len(pairs), len(sizes) + len(pairs)))
    for place, (drive, size, _) in enumerate(pairs):
        served[drive, len(sizes) + place] = allowed[place, len(sizes) + place] = 1
        allowed[place, sizes.index(size)] = -1
    count = [1] * len(sizes) + [0] * len(pairs)
    rules = [LinearConstraint(served, 1, 1), LinearConstraint(allowed, ub=0)]
    settings = {"integrality": count, "bounds": Bounds(0, 1), "options": {"mip_rel_gap": 0}}
    least = round(milp(count, constraints=rules, **settings).fun)
    masses = [0] * len(sizes) + [mass for *_, mass in pairs]
    return least, milp(masses, constraints=[*rules, LinearConstraint([count], ub=least)], **settings).fun


@pytest.mark.parametrize("seed", range(12))
def test_the_cover_is_the_exact_solvers(seed):
    chance = random.Random(seed)
    masses = [chance.uniform(1, 100) for _ in range(chance.choice([12, 25, 40]))]
    options = [{size: masses[size] for size in chance.sample(range(len(masses)), chance.randint(2, 5))} for _ in range(100)]
    chosen = fewest(options)
    mass = sum(each[size] for each, size in zip(options, chosen, strict=True))
    assert (len(set(chosen)), mass) == pytest.approx(exact(options))


def allowed_sizes(row, factor):
    """By the rule alone: each size of the family is named to `calc.select`, with what the recommendation assumed."""
    recommended = row["recommended"]
    duty, family = (
        row["duty"] | recommended["assumed"] | {"application": SERVICES[row["tag"]]},
        SERIES[recommended["series"]].family,
    )

    def named(series, size):
        return calc.select(**duty | {"series": series, "size": size}).results[0]

    own = named(recommended["series"], recommended["size"])
    if recommended["verdict"] != "ok":
        return {(own.series, own.size): own.data["mass"]}
    compared = [SERIES[each["series"]] for each in row["results"] if SERIES[each["series"]].family is family]
    results = (named(series.id, size.name) for series in compared for size in series.sizes)
    passing = {(each.series, each.size): each.data.get("mass", numpy.inf) for each in results if each.verdict == "ok"}
    return {size: mass for size, mass in passing.items() if mass <= factor * own.data["mass"]}


@pytest.mark.slow
def test_the_plant_gets_the_fewest_sizes_that_pass_every_check():
    rows = coupling("batch", PLANT, "--json", "--side", "both", "--standardise").json["rows"]
    options = [allowed_sizes(row, 2) for row in rows]
    chosen = [(row["chosen"]["series"], row["chosen"]["size"]) for row in rows]
    mass = sum(masses[size] for masses, size in zip(options, chosen, strict=True))
    assert (len(set(chosen)), mass) == pytest.approx(exact(options))
    for row in rows:
        is_moved = row["chosen"]["designation"] != row["recommended"]["designation"]
        assert row["instead_of"] == (row["recommended"]["designation"] if is_moved else None)


# REIBO 120, 140 and 160 weigh 4.3, 6.7 and 10 kg, bore up to 45, 55 and 60 mm, and run at up to 5700, 4900 and 4200 1/min.
PUMPS = "tag;series;size;power;speed;load_class;shaft1\n"


@pytest.mark.parametrize(
    ("small", "expected"),
    [
        ("A;reibo;;5;1450;G;40", "RB 140 W"),
        ("A;reibo;;5;5000;G;40", "RB 120 W"),  # too fast for the larger one
        ("A;reibo;120;5;1450;G;40", "RB 120 W"),  # it names its size
    ],
)
def test_a_drive_moves_only_if_it_may(batch, small, expected):
    assert designations(batch(f"{PUMPS}{small}\nB;reibo;;5;1450;G;50\n", "--standardise")) == [expected, "RB 140 W"]


def test_the_mass_factor_holds_and_a_moved_row_says_what_it_would_have_had(batch, tmp_path):
    content = f"{PUMPS}A;reibo;;5;1450;G;40\nB;reibo;;5;1450;G;60\n"
    assert designations(batch(content, "--standardise")) == ["RB 120 W", "RB 160 W"]
    run = batch(content, "--standardise", "2,5", "-o", tmp_path / "out.xlsx")
    assert designations(run) == ["RB 160 W", "RB 160 W"]
    assert "2 sizes become 1, 40 % more mass" in run.err  # 2 · 10 / (4.3 + 10)
    assert "in place of RB 120 W" in sheet_of(tmp_path / "out.xlsx", "Drives")[0]["Notes"]


@pytest.mark.parametrize("factor", ["0.5", "much", "nan", "inf", "11"])
def test_a_bad_factor_is_refused(batch, factor):
    run = batch(f"{PUMPS}A;reibo;;5;1450;G;40\n", "--standardise", factor)
    assert (run.status, run.out, "from 1 to 10" in run.err) == (2, "", True)
