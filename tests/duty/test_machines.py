"""Driven machines in everyday words. The expected factors are those of RENK's table; the choice of row is model-labelled."""

import json
import random
import re

import pytest

import calc
from calc.duty.words.machines import find_machine, names_machine
from calc.selection.catalogs import built_in
from tests.duty.test_gearbox import MOTOR, read, stated
from tests.support import DATA, mentions, printed_table, problems_of

EVERYDAY = json.loads((DATA / "everyday-machines.json").read_text(encoding="utf-8"))


def machine_of(name):
    found = find_machine(name, built_in())
    return found.machine if found else None


@pytest.mark.parametrize("case", EVERYDAY, ids=lambda case: case["name"])
def test_everyday_name(case):
    duty = MOTOR | {"series": "reibo", "application": case["name"], "language": case["language"]}
    if case["k1"] is None:
        assert list(problems_of(duty)) == ["application"]
    else:
        assert case["k1"][0] <= calc.select(**duty).to_dict()["derived"]["k1"] <= case["k1"][1]


@pytest.mark.parametrize(
    ("k1", "traits", "names"),
    [
        (
            1.25,
            "",
            "BFP-2A; End suction pump, water; "
            "Centrifugal water pump; Kühlwasserpumpe Brecher; Umwälzpumpe Heizung; Fan (pump house)",
        ),
        (
            1.4,
            "",
            "Lüfter Brecher; I.D. Fan; "
            "Drehkolbenpumpe; Crusher - lube oil pump; Piston compressor oil pump; Pumpenantrieb; Notstromaggregat",
        ),
        (1.4, "lifting", "Kran Hubwerk; Crane, main hoist; Lastenaufzug"),
        (
            1.6,
            "",
            "Compressor, screw; Conveyor to crusher; Brecher Abzugsband; Crusher discharge convyor; Conveyor, packing line",
        ),
        (1.6, "lifting", "Winde Förderband 3; Hoist, conveyor 3"),
        (1.8, "pulsating", "Pump, reciprocating; Kolbnpumpe; Kolbenpumep; Pump for water, piston type"),
        (1.8, "", "Dosing pump; Dosierpumpe"),
        (1.8, "lifting", "Mine winder; Elevator; Aufzug 3"),
        (2.0, "", "Motor for ball mill; Mühlenhauptantrieb; Ball mill (pump side); Mill with fan; Fan mill"),
        (2.0, "pulsating", "Air compressor; Compressor for turbo test rig; Plunger pump cooling water"),
        (2.24, "", "Crusher belt drive; Jaw crusher, fan cooled; Pump and crusher; Walzenbrecher"),
    ],
)
def test_the_head_noun_decides(k1, traits, names):
    found = {name: machine_of(name) for name in names.split("; ")}
    assert {
        name: each and (each.factor.value, set(each.traits) & {"lifting", "pulsating", "reversing"})
        for name, each in found.items()
    } == dict.fromkeys(found, (k1, {*traits.split()}))


def test_what_is_no_driven_machine_is_refused():
    names = (
        "Pump house; Pumpenhaus; Heater for pump; Heizung Brecher; Frequenzumrichter; Circuit breaker; Control valve; "
        "Steam turbine; Motor; Gearbox; Tank; Conveyor demolisher; Crane control panel; Gewinde; Pulp; 42; -; Line 3; Drum"
    )
    assert [name for name in names.split("; ") if machine_of(name) or names_machine(name, built_in())] == []


def test_a_rows_name_with_a_tag_is_never_milder_than_the_row():
    for row in printed_table("standards/machines"):
        for name in (row["machine_en"], row["machine_de"]):
            machine = machine_of(f"{name} 12A")
            assert machine.factor.value >= float(row["factor"]), name
            assert machine.traits >= {*row["traits"].split()}, name


def test_a_rows_own_name_keeps_its_row():
    rows = printed_table("standards/machines")
    for name in {row[f"machine_{language}"] for row in rows for language in ("en", "de")} - {"Walzwerke"}:
        assert machine_of(name).factor.value == max(
            float(row["factor"]) for row in rows if name in (row["machine_en"], row["machine_de"])
        )


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Walzwerke", [("Blooming", "K1 2)"), ("another row", "Roll mills (K1 1.8)")]),
        ("Agitators", [("Paper machines / Agitators", "1.8"), ("Agitators (light liquid) (K1 1.25)",)]),
        ("Winden", [("K1 1.6",), ("Cranes / Winches (K1 1.25)",)]),
        ("Pump", [("viscous liquid",), ("Plunger pumps (K1 2)", "light liquid")]),
        ("Screw compressor", [("Turbo compressors", "our choice")]),
        ("Centrifugal pmup", [("typing error", "pump")]),
    ],
)
def test_the_result_names_the_row_and_the_others(name, parts):
    sentences = stated(read(MOTOR | {"application": name}))
    assert [each for each in parts if not mentions(sentences, *each)] == []


def test_a_key_needs_no_explanation():
    assert stated(read(MOTOR | {"application": "cranes/hoists"})) == []


def test_no_noun_is_listed_twice():
    vocabulary = built_in().vocabulary
    nouns = [*vocabulary.words["not_machines"], *(noun for kind in vocabulary.kinds for noun in kind.nouns)]
    assert sorted({noun for noun in nouns if nouns.count(noun) > 1}) == []


def slips(name, chance):
    """The name with a letter lost, doubled, swapped or wrong."""
    index = chance.choice([index for index in range(len(name) - 1) if name[index : index + 2].isalpha()])
    front, letter, back = name[:index], name[index], name[index + 1 :]
    yield from (
        front + back,
        front + letter * 2 + back,
        front + back[0] + letter + back[1:],
        front + chance.choice("aeinrst") + back,
    )


def test_a_typing_error_never_lowers_the_factor_in_silence():
    chance, tried, lowered = random.Random(11), 0, 0
    for name in [case["name"] for case in EVERYDAY if case["k1"]] * 5:
        right = machine_of(name)
        for typed in slips(name, chance):
            tried += 1
            if (machine := machine_of(typed)) and (
                machine.factor.value < right.factor.value
                or (right.traits - machine.traits) & {"lifting", "pulsating", "reversing"}
            ):
                lowered += 1
                assert mentions(stated(read(MOTOR | {"application": typed})), typed, machine.name.pick("en"))
    assert lowered < tried / 50


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("Travel drive (rail)", "travel-drives-rail"),
        ("Flour bucket elevator", "flour-bucket-elevators"),
        ("Knetmaschine", "kneading-machines"),
        ("Kolbenpumpe (U = 1:100-200)", "piston-pumps-u-1-100-200"),
        ("API 617 compressor", "turbo-compressors"),
        ("mechanical vapour recompressor", "turbo-compressors"),
        ("recip", "piston-compressors-u-1-100"),
    ],
)
def test_a_name_lands_on_its_row(name, key):
    assert machine_of(name).key.endswith(f"/{key}")


def test_the_singular_of_every_english_name_has_the_factor_of_its_plural():
    for machine in built_in().machines.values():
        singular = re.sub(r"((?<=ss)es|(?<!s)s)(?= \(|$)", "", machine.name.pick("en"))
        assert machine_of(singular).factor.value == machine_of(machine.name.pick("en")).factor.value, singular


def test_a_centrifugal_pump_is_offered_no_plunger_pump():
    notes = stated(read(MOTOR | {"application": "centrifugal pump"}))
    assert (mentions(notes, "light liquid"), mentions(notes, "Plunger")) == (True, False)
