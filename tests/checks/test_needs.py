"""What a factor does not cover, and what each open question asks for next."""

import shutil

import pytest

import calc
from tests.support import DATA, check_of, label, mentions, objections, result_of

DUTY = {"series": "renk-sb", "power": 55, "speed": 1480, "k1": 1.25}


@pytest.mark.parametrize(
    ("changes", "need"),
    [
        *(
            ({"application": name}, "api")
            for name in ("API 610 pump", "OH2", "BB3 charge pump", "API 617 compressor", "train to API 671")
        ),
        *(({"application": name}, "backlash") for name in ("ball screw", "Kugelgewindetrieb", "encoder", "servo press")),
        ({"driver": "stepper motor"}, "backlash"),
        *(({"application": name}, "rope_load") for name in ("hoist drum", "Seiltrommel")),
        ({"application": "rope drum", "ratio": 20, "side": "output"}, "rope_load"),
        ({"application": "rope drum", "ratio": 20}, None),
        ({"application": "crane hoist", "speed": 99}, "rope_load"),
        ({"application": "mooring winch", "speed": 20}, "rope_load"),
        ({"application": "crane hoist", "speed": 100}, None),
        ({"application": "crane travel", "speed": 20}, None),
        ({"application": "crane hoist", "series": "mcf-w"}, "lifting"),
        *(
            ({"application": name}, "carrying")
            for name in ("chair lift", "Personenaufzug", "ladle crane", "Gießkran", "man riding winch")
        ),
        *(({"application": name}, "listed") for name in ("NFPA 20 fire pump", "UL listed fire pump")),
        ({"application": "scrap shredder"}, "jamming"),
        ({"application": "scrap shredder", "peak_torque": 400}, None),
        ({"application": "ID fan", "supply": "converter", "power": 400}, "converter"),
        ({"application": "ID fan", "supply": "converter", "power": 399}, None),
        *(({"application": name}, None) for name in ("ladle car", "hammer mill", "shredder discharge conveyor", "fire pump")),
        ({"application": "bow thruster"}, "propeller"),
        ({"supply": "synchronous", "power": 500}, "synchronous"),
        ({"supply": "synchronous", "power": 499}, None),
        ({"supply": "converter", "power": None, "torque": 6500}, "converter"),  # 1007 kW
        ({"supply": "converter", "power": 999}, None),
        ({"driver": "synchronous motor with VFD", "power": 700}, None),
        *(
            ({"application": name}, None)
            for name in (
                "agitator, propeller type",
                "hoist with a thruster brake",
                "conveyor BB3",
                "oil pump for API 617 compressor",
            )
        ),
    ],
    ids=label,
)
def test_a_need_makes_a_series_that_does_not_meet_it_consult(changes, need):
    assert objections(result_of(DUTY | changes)) == ({need: "consult"} if need else {})


def test_the_result_says_what_to_look_for():
    assert mentions(result_of(DUTY, application="API 610 pump").notes, "disc coupling", "RENK Raflex")


def test_a_disc_coupling_meets_the_need(tmp_path):
    folder = shutil.copytree(DATA / "catalog-format-1", tmp_path / "acme")
    settings = folder / "catalog.toml"
    settings.write_text('kind = "disc"\n' + settings.read_text("utf-8"), "utf-8")
    found = calc.select(catalogs=calc.load_catalogs(folder), power=4, speed=1450, application="ball screw", shaft1=24).recommended
    assert (found.kind, found.verdict) == ("disc", "ok")


def test_a_vibration_check_that_has_passed_meets_it():
    duty = {"series": "itok-r-tk", "power": 600, "speed": 1500, "k1": 1.25, "supply": "synchronous"}
    assert (result_of(duty).verdict, result_of(duty).next_step) == ("consult", "give")
    assert result_of(duty, inertia1=20, inertia2=20, excitation="2:100").verdict == "ok"


@pytest.mark.parametrize(
    ("changes", "step"),
    [
        ({}, None),
        ({"series": "itok-f2k", "driver": "engine"}, "give"),
        ({"shaft_gap": 60}, "change"),
        ({"series": "reibo", "radial_offset": 0.15, "axial_offset": 0.8}, "change"),
        ({"temperature": 70}, "ask"),
        ({"temperature": 70, "shaft_gap": 60}, "ask"),
        ({"series": "reibo", "temperature": 90}, "ask"),  # no factor
        ({"series": "renk-sbd"}, "give"),
    ],
    ids=label,
)
def test_the_next_step(changes, step):
    result = result_of(DUTY | changes)
    assert result.next_step == step
    assert all((check.next_step is not None) == (check.status == "consult") for check in result.checks)


def test_a_start_that_the_size_bears_whole_needs_no_inertias():
    # 2.5 · 354.9 · 1.8 + 354.9 = 1952 Nm against RB 180's 3000, and against RB 140's 1380.
    duty = {"series": "reibo", "power": 55, "speed": 1480, "load_class": "G", "start_torque": "2.5 x"}
    shock = check_of(result_of(duty, size="180"), "shock")
    assert (shock.status, shock.demand) == ("pass", pytest.approx(1952, abs=0.5))
    assert check_of(result_of(duty, size="140"), "shock").next_step == "give"


@pytest.mark.parametrize(
    ("given", "derived"),
    [
        ({"service_factor": 1.15}, ()),
        ({"service_factor": 1, "assume": "nothing"}, (1.25, "G", 2)),
        ({"service_factor": 1.5}, (1.5, "M", 4)),
        ({"service_factor": 1.5, "load_class": "S"}, (2, "S", 5)),
        ({"service_factor": 2, "k1": 1.4}, (1.4, "M", 3)),
    ],
    ids=label,
)
def test_a_typed_factor_stands_for_the_machines(given, derived):
    assert tuple(calc.select(power=55, speed=1480, **given).to_dict()["derived"].values()) == derived


def test_that_an_unknown_machine_neither_pulsates_nor_lifts_is_an_assumption():
    assert mentions(result_of(DUTY, application="Unit 12 west").assumptions, "Unit 12 west", "neither pulsates nor lifts")
