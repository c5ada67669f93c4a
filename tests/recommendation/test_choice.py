"""Which coupling is recommended, and what is said about it."""

import re
import shutil

import pytest

import calc
from tests.support import DATA, LIKELY, RECOMMENDATION_CASES, coupling, flags, mentions, result_of

PUMP = {"application": "pumps/centrifugal-pumps-light-liquid", "power": 55, "speed": 1480}
DIESEL = PUMP | {"power": 120, "speed": 1800, "driver": "engine", "cylinders": 4, "shaft2": 55}
SPACERS = ("renk-sbl", "renk-sblk", "renk-lblk", "rathi-rsk")


def recommended(base=PUMP, /, **changes):
    return calc.select(**base | changes).recommended


@pytest.mark.parametrize("case", RECOMMENDATION_CASES, ids=lambda case: case["what"])
def test_everyday_duty(case):
    found, expected = calc.select(**case["duty"]).to_dict()["recommended"], case["expect"]
    assert (found["kind"], found["verdict"]) == (expected["kind"], expected["verdict"])
    assert found["assumed"].get("shaft1") == expected.get("assumed_shaft1")
    assert expected.get("build") != "spacer" or found["series"] in SPACERS
    assert found["series"] == expected.get("series", found["series"])
    assert len(found["reasons"]) == 2
    assert len(found["instead"]) <= 2
    again = result_of(LIKELY | case["duty"], series=found["series"])
    assert (again.size, again.designation, again.verdict) == (found["size"], found["designation"], found["verdict"])


def test_the_pump_gets_the_size_that_takes_its_motors_shaft():
    # IEC 250 M has a 65 mm shaft. RB 160 is bored to 60 mm, RB 180 to 65 mm.
    found = recommended()
    assert (found.designation, found.assumed) == ("RB 180 W", {"hours": 24, "shaft1": 65})
    assert mentions(found.reasons, "RB 180 W", "65 mm shaft")
    assert found.instead[0]["series"] in ("rathi-rrj", "rathi-rfc")
    assert "hub 1 Ø65 H7, keyway 18 JS9 to DIN 6885-1 (to be confirmed); hub 2 pilot bored" in found.order


@pytest.mark.parametrize(
    ("changes", "design"),
    [
        ({"power": 46}, "jaw"),  # 297 Nm
        ({"power": 47}, "pin"),
        ({"power": 7.5, "starts": 121}, "tyre"),  # REIBO has no factor either
        ({"power": 7.5, "application": "crane hoist"}, "pin"),
        ({"power": 7.5, "temperature": 90}, "gear"),
        ({"power": 7.5, "radial_offset": 1.2}, "tyre"),
        ({"power": 75, "speed": 2970, "shaft_gap": 140}, "disc"),
        ({"power": 0.25, "speed": 90, "shaft1": 20, "radial_offset": 1}, "oldham"),
    ],
    ids=str,
)
def test_each_type_takes_its_duties(changes, design):
    assert calc.load_catalogs().series[recommended(**changes).series].design.startswith(design)


def test_a_vertical_drive_is_offered_the_jaw_type_instead():
    found = recommended(power=15, orientation="vertical")
    assert found.kind == "gear"
    assert found.instead[0]["series"] in ("rathi-rrj", "rathi-rfc")


@pytest.mark.parametrize(
    ("changes", "shaft"),
    [
        ({"power": 50}, 65),  # the next motor up has 55 kW
        ({"speed": 1350}, 65),
        ({"speed": 1349}, None),
        ({"speed": 1501}, None),
        ({"speed": 1780}, 65),  # four poles at 60 Hz
        ({"speed": 2950}, 60),
        ({"power": 0.7}, 19),  # frame 80
        ({"power": 0.11}, None),  # the smallest, 0.18 kW, is more than 1.5 times as strong
        ({"power": "100 hp", "speed": 1780}, 73.025),  # 405T
        ({"power": 75, "speed": 1780, "shaft2": "2 3/8 in"}, 85.725),  # 100.6 hp, so 444T
        ({"power": "100 hp"}, None),  # no NEMA motor runs at 1480 1/min
        ({"power": 700}, None),
        ({"power": None, "torque": 350}, None),
        ({"driver": "turbine"}, None),
        ({"ratio": 10, "side": "output"}, None),
        ({"series": "mcf-f"}, None),
    ],
    ids=str,
)
def test_the_assumed_shaft(changes, shaft):
    assert recommended(**changes).assumed.get("shaft1") == shaft


@pytest.mark.parametrize(
    "changes",
    [{"application": None}, {"series": "reibo", "size": "180"}, {"application": "cranes/hoists", "series": "mcf,ringspann"}],
    ids=["no load", "a named size", "nothing fail-safe"],
)
def test_none(changes):
    assert calc.select(**PUMP | changes).to_dict()["recommended"] is None


def test_an_engine_gets_a_flange_type_unless_it_has_a_stub_shaft():
    assert recommended(DIESEL).series in ("mcf-f", "itok-f2k")
    assert recommended(DIESEL, shaft1=60).series in ("mcf-w", "itok-r-tk")
    assert mentions(recommended(DIESEL).notes, "inertia1", "inertia2", "displacement")


def test_moving_a_machine_beats_the_wrong_kind():
    found = recommended(shaft1=65, shaft2=48, shaft_gap=30)
    assert (found.series, found.verdict) == ("reibo", "consult")
    assert mentions(found.notes, "Set the shaft ends 4 mm apart")


def test_retaining_rings_only_when_asked_for():
    spaced = PUMP | {"shaft1": 65, "shaft2": 48, "shaft_gap": 180}
    assert recommended(spaced).series in SPACERS
    assert recommended(spaced, arrangement="limited_float").series in ("renk-srl", "renk-srlk", "renk-lrlkn")


def test_a_lifting_machine_is_offered_nothing_that_could_drop_its_load():
    found = recommended(application="cranes/hoists", shaft1=65)
    assert all(each["series"].startswith(("reibo", "renk")) for each in [found.to_dict(), *found.instead])


@pytest.mark.parametrize(("traits", "kind"), [("", "flexible"), ('kind = "disc"', "disc")])
def test_an_own_catalogue_takes_part(tmp_path, traits, kind):
    folder = shutil.copytree(DATA / "catalog-format-1", tmp_path / "own")
    (folder / "catalog.toml").write_text(f"{traits}\n{(folder / 'catalog.toml').read_text('utf-8')}", "utf-8")
    catalogs = calc.load_catalogs(folder, only="acme")
    assert calc.select(catalogs=catalogs, power=4, speed=1450, load_class="G").recommended.kind == kind


def test_the_terminal_leads_with_it():
    lines = coupling("select", *flags(PUMP)).out.splitlines()
    assert lines[0] == "Recommended: REICH RB 180 W: OK"
    assert len(lines) <= 26
    assert mentions(lines, "reibo", "RB 180 W", "OK")
    assert mentions(lines, "REICH RB 180 W; hub 1 Ø65")


def test_the_terminal_asks_for_the_machine_first():
    assert coupling("select", "--power", 55, "--speed", 1480).out.startswith("! Name the driven machine")
    assert "Input missing" not in coupling("select", "--power", 55, "--speed", 1480).out


def test_a_larger_size_is_taken_for_the_flywheels_own_flange():
    # iTOK 1600 would carry it, but the first with an SAE 14 flange is 3500.
    found = recommended(DIESEL, sae=14)
    assert (found.series, found.size) == ("itok-f2k", "3500")
    assert mentions(found.reasons, "your flywheel’s flange")


def test_far_below_that_size_it_takes_an_adapter():
    assert "with adapter to SAE 14" in recommended(DIESEL, sae=14, power=30).order


def test_a_size_without_dimensions_does_not_escape_the_limit_of_mass():
    assert recommended(power=1500, speed=900, application="conveyors/belt-pocket-elevators").kind == "gear"


@pytest.mark.parametrize("changes", [{"power": 90}, {"power": None, "torque": 4775, "speed": 900}], ids=str)
def test_a_gap_too_short_for_any_sensible_spacer_says_how_wide_it_must_be(changes):
    duty = {
        name: value
        for name, value in (
            PUMP | changes | {"shaft_gap": 100, "series": "sbl, sblk, lblk, sbg, sbgk, lbgk", "shaft1": 75}
        ).items()
        if value
    }
    assert calc.select(**duty).recommended is None
    gap = re.search(r"shaft gap of (\d+) mm or more", " ".join(coupling("select", *flags(duty)).out.split()))[1]
    assert recommended(duty, shaft_gap=gap, joint="verified").verdict == "ok"


def test_a_question_that_one_click_settles_does_not_choose_a_far_heavier_coupling():
    engine = {"power": 500, "speed": 1500, "cylinders": 6, "displacement": 16, "inertia1": 4.5, "inertia2": 9, "shaft2": 100}
    assert recommended(DIESEL | engine).series == recommended(DIESEL | engine, misfire="trip").series


def test_a_coupling_that_cannot_be_checked_is_not_recommended_over_those_that_fail_the_check():
    ship = {"power": 1200, "min_speed": 450, "cylinders": 6, "displacement": 45, "inertia1": 4, "inertia2": 6, "shaft2": 120}
    assert recommended(DIESEL | ship, series="itok-f2k, renk-sb") is None
