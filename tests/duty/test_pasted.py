"""Whole mails, data sheets and nameplates. The sample texts are model-written and model-labelled."""

import json
import random
import textwrap
import unicodedata

import pytest

import calc
from tests.support import DATA, coupling

TEXTS = [each for name in ("enquiries", "layouts") for each in json.loads((DATA / f"texts/{name}.json").read_text("utf-8"))]
# Two plates are labelled with their 60 Hz rating, although that for 50 Hz has more torque: 22 / 1470 > 25.3 / 1768.
BY_THE_RULE = {25.3: {"power": 22, "speed": 1470}, 12.6: {"power": 11, "speed": 1470}}
PUMP = "Water pump, 55 kW, 1480 rpm, shafts 65/48 mm"


def labelled(sample):
    for drive in sample["drives"]:
        figures = {name: value for name, value in drive.items() if name not in ("machine", "frame")}
        figures |= BY_THE_RULE.get(figures.get("power"), {})
        yield figures | {name: sample[name] for name in ("quantity",) if name in sample}


def agrees(value, label):
    if isinstance(label, str):
        return value == label
    return float(str(value).removesuffix(" x")) == pytest.approx(label, rel=0.01)


def only_drive(text):
    (drive,) = calc.read(text).drives
    return drive


def test_the_samples_figures_are_read_and_none_wrongly():
    read, wrong, count = 0, [], 0
    for sample in TEXTS:
        drives = calc.read(sample["text"]).drives
        assert len(drives) == len(sample["drives"]), sample["text"]
        for drive, labels in zip(drives, labelled(sample), strict=True):
            count += len(labels)
            read += sum(name in drive.fields for name in labels)
            wrong += [(name, value) for name, value in drive.fields.items() if name in labels and not agrees(value, labels[name])]
            traps = {name: values for name, values in sample.get("not", {}).items() if name not in labels}
            wrong += [(name, value) for name, value in drive.fields.items() if value in traps.get(name, ())]
    assert wrong == []
    assert read / count >= 0.98


def test_of_further_texts_nearly_all_figures_are_read_and_none_wrongly():
    """Behind a gearbox, their `speed` is the coupling's."""
    outcomes = []
    for sample in json.loads((DATA / "texts/further.json").read_text("utf-8")):
        drives = calc.read(sample["text"]).drives if sample["drives"] else []
        for drive, labels in zip(drives, labelled(sample), strict=True):
            fields = dict(drive.fields)
            if fields.get("side") == "output":
                fields["speed"] = fields["output_speed"]
            outcomes += [agrees(fields[name], label) if name in fields else None for name, label in labels.items()]
    assert False not in outcomes
    assert outcomes.count(True) / len(outcomes) >= 0.96


@pytest.mark.parametrize(
    "copied",
    [
        lambda text: text.replace("\n", " \r\n"),
        lambda text: text.replace(" ", "\xa0"),
        lambda text: textwrap.indent(text, "    "),
        lambda text: textwrap.indent(text, "> "),
        lambda text: unicodedata.normalize("NFD", text),
    ],
    ids=["line ends", "no-break spaces", "indented", "quoted", "decomposed"],
)
def test_how_a_text_was_copied_changes_nothing(copied):
    for text in (sample["text"] for sample in TEXTS[:28]):
        assert [each.fields for each in calc.read(copied(text)).drives] == [each.fields for each in calc.read(text).drives]


def test_a_source_is_where_the_value_stands():
    text = "Motor: 7,5 kW\r\nDrehzahl\t1.455\tU/min"
    drive = only_drive(text)
    assert {name: text[start:end] for name, (start, end) in drive.sources.items()} == {"power": "7,5 kW", "speed": "1.455"}


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Pump, 1480 rpm, motor 45 kW or 55 kW", "power"),
        ("Generator set, 500 kVA at 1500 rpm", "power"),
        ("Pump 55 kW, 980 rpm or 2950 rpm", "speed"),
        (f"{PUMP}. Zone: TBD", "atex_category"),
        (f"{PUMP}. Not sure whether it is ATEX", "atex_category"),
        (f"{PUMP}, in a firedamp mine", "atex_category"),
        (f"{PUMP}, 90 °C", "temperature"),
        ("Conveyor, 22 kW, 1470 rpm, gearbox 25:1", "side"),
        ("Conveyor, geared motor 22 kW, 1470 rpm", "ratio"),
        (f"{PUMP}, with a torque limiter", None),
    ],
)
def test_what_cannot_be_settled_is_open_and_not_read(text, field):
    drive = only_drive(text)
    assert [piece["field"] for piece in drive.open] == [field]
    assert field not in drive.fields


def test_thousands_with_a_space_after_their_unit():
    assert only_drive("Power kW\t1 100\nSpeed rpm\t1 490").fields == {"power": 1100, "speed": 1490}


def test_a_standard_stays_with_the_machines_name():
    fields = only_drive("Process pump, 75 kW, 2970 rpm.\nIt must meet API 610.").fields
    assert any(check.id == "api" for check in calc.select(**fields).results[0].checks)


@pytest.mark.parametrize("text", ["x" * 50_001, b"55 kW", None])
def test_what_is_no_text_or_too_long_is_refused(text):
    with pytest.raises(calc.InputError) as refusal:
        calc.read(text)
    assert list(refusal.value.fields) == ["text"]


def test_no_jumble_of_the_samples_breaks_the_reader():
    chance = random.Random(28)
    pieces = [piece for sample in TEXTS for piece in sample["text"].replace("\n", " \n ").replace("\t", " \t ").split(" ")]
    for _ in range(300):
        start = chance.randrange(len(pieces))
        text = " ".join(chance.choice([piece, piece, piece, chance.choice(pieces), "0"]) for piece in pieces[start : start + 60])
        for drive in calc.read(text).drives:
            assert all(0 <= start <= end <= len(text) for start, end in drive.sources.values())
            assert set(drive.fields) == set(drive.sources)


def test_the_commands(tmp_path):
    mail, reply = tmp_path / "mail.txt", tmp_path / "reply.txt"
    mail.write_bytes("3 Stück für Kreiselpumpe, 55 kW, 1480 U/min, Wellen 65/48 mm, Ex-Bereich".encode("cp1252"))
    assert coupling("read", mail, "--json").json == calc.read(mail.read_text("cp1252")).to_dict()
    asked = coupling("select", "--text", mail, "--json", "--reply", reply).json
    assert {result["verdict"] for result in asked["results"]} <= {"consult", "none"}
    letter = reply.read_text("utf-8")
    assert "subject to confirmation:\n3 × " in letter
    assert "1. Is the drive in a hazardous area? If so, in which zone? (You wrote: “Ex-Bereich”.)" in letter
    answered = coupling("select", "--text", mail, "--json", "--atex-category", "none", "--power", 45).json
    assert (answered["duty"]["power"], answered["results"][0]["verdict"]) == (45, "ok")


def test_a_reply_asks_for_a_missing_power_and_select_wants_one_drive(tmp_path):
    mail, reply = tmp_path / "mail.txt", tmp_path / "reply.txt"
    mail.write_text("Fan, 1480 rpm, motor shaft 65 mm")
    assert coupling("select", "--text", mail, "--reply", reply).status == 2
    assert "1. What is the rated power" in reply.read_text("utf-8")
    mail.write_text("1) Fan 11 kW 1480 rpm\n2) Pump 30 kW 2950 rpm")
    assert "2 drives" in coupling("select", "--text", mail).err


def test_a_reply_says_what_the_customer_would_have_to_change(tmp_path):
    duty = ("--power", 90, "--speed", 2970, "--application", "pump", "--shaft1", 65, "--shaft2", 48, "--orientation", "vertical")
    coupling("select", *duty, "--series", "renk-vlbk", "--shaft-gap", 140, "--reply", tmp_path / "reply.txt")
    letter = (tmp_path / "reply.txt").read_text("utf-8")
    assert "Please note: Set the shaft ends 18 mm apart" in letter
    assert "clarify" not in letter


def test_a_reply_has_a_publishers_part_number_and_price_in_the_language_asked_for(tmp_path):
    own = ("--catalogs", DATA / "maker/catalogue", "--series", "nordlicht-nj", "--size", 30, "--nordlicht-load", "steady")
    coupling("select", *own, "--power", 4, "--speed", 1450, "--language", "de", "--reply", tmp_path / "reply.txt")
    letter = (tmp_path / "reply.txt").read_text("utf-8")
    assert "\nArtikelnummer: 004030\n" in letter
    assert "\nPreis in EUR: 31,00\n" in letter
