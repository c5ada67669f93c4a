"""What is ordered must be what the list says, also after it was edited."""

import random
from collections import Counter

import openpyxl
import pytest

import calc
from tests.batch.lists import designations, sheet_of, table, written_rows
from tests.support import coupling, mentions

HEADINGS = ["Tag", "Service", "kW", "rpm", "Qty", "Pump shaft", "DBSE", "Area"]
CHOICES = {2: [4, 15, 18.5, 55, 90], 4: [1, 2, 5], 6: ["", "", 140, 180], 7: ["", "", "Zone 1 IIB T3"]}


def random_drive(dice, tag):
    row = [tag, "Cooling water pump", "", 1480, "", 42, "", ""]
    for column, values in CHOICES.items():
        row[column] = dice.choice(values)
    return row


def edit_at_random(dice, rows, week):
    for step in range(dice.randint(1, 4)):
        kind, row = dice.choice(["cell", "cell", "add", "copy", "remove"]), dice.choice(rows)
        if kind == "cell":
            column = dice.choice(list(CHOICES))
            row[column] = dice.choice(CHOICES[column])
        elif kind == "remove" and len(rows) > 1:
            rows.remove(row)
        else:  # a copy brings along the results of its original
            rows.append([f"N-{week}{step}", *row[1:]] if kind == "copy" else random_drive(dice, f"N-{week}{step}"))


def save(path, rows):
    if path.suffix == ".csv":
        path.write_text(table(*rows, separator=","), encoding="utf-8")
        return
    book = openpyxl.load_workbook(path)
    book.active.delete_rows(1, book.active.max_row)
    for row in rows:
        book.active.append(row)
    book.save(path)


def ordered(run):
    return Counter({line["order"]: line["quantity"] for line in run.json["order"]})


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize("seed", range(3))
def test_the_changes_are_the_difference_between_two_orders(batch, tmp_path, kind, seed):
    dice, path = random.Random(seed), tmp_path / f"0.{kind}"
    last = batch(table(HEADINGS, *(random_drive(dice, f"P-{number}") for number in range(6))), "-o", path)
    for week in range(1, 6):
        header, *rows = written_rows(path)
        edit_at_random(dice, rows, week)
        save(path, [header, *rows])
        source, path = path, tmp_path / f"{week}.{kind}"
        run = coupling("batch", source, "--json", "-o", path)
        before, now = ordered(last), ordered(run)
        reported = {each["order"]: (each["was"], each["quantity"]) for each in run.json["changes"]}
        # A CSV file knows a line whose rows were all deleted by its item alone.
        for line in last.json["order"]:
            if line["item"] in run.json["lost_items"]:
                reported[line["order"]] = line["quantity"], now[line["order"]]
        expected = {order: (before[order], now[order]) for order in before | now if before[order] != now[order]}
        assert {order: pair for order, pair in reported.items() if pair[0] != pair[1]} == expected
        assert kind == "csv" or not run.json["lost_items"]
        last = run


PUMPS = (
    "Tag;Service;kW;rpm;Qty;Motor shaft;Pump shaft;series\n"
    "A;Pump;55;1480;4;65;50;reibo\nB;Pump;90;1480;1;75;;reibo\nC;Pump;200;1480;1;80;70;renk-sb\n"
)


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_new_bore_and_a_deleted_row_are_named_wherever_one_orders(batch, tmp_path, language):
    path, asked = tmp_path / "first.xlsx", tmp_path / "ask"
    batch(PUMPS, "-o", path, "--enquiries", asked, "--language", language)
    (asked / "enquiry-notes.txt").write_text("Ring them on Monday.")
    header, a, b, _ = written_rows(path)
    a[6] = 48
    save(path, [header, a, b])
    run = coupling("batch", path, "--json", "-o", tmp_path / "second.xlsx", "--enquiries", asked)
    assert [(row["was"], bool(row["was_order"])) for row in run.json["rows"]] == [(None, True), (None, False)]
    assert "Changed: 1. Against the last order: 1 new, 0 in another quantity, 2 gone." in run.err
    changes = [(row["Tags"], row["Change"]) for row in sheet_of(tmp_path / "second.xlsx", "Order") if row["Change"]]
    assert changes == [("A", "new"), ("A", "gone, was 4"), ("C", "gone, was 1")]
    assert "No longer needed: 1 × RENK SB" in (asked / "enquiry-renk.txt").read_text("utf-8")
    assert coupling("batch", tmp_path / "second.xlsx", "--json", "--enquiries", asked).json["changes"] == []
    assert sorted(each.name for each in asked.iterdir()) == ["enquiry-notes.txt", "enquiry-reich.txt"]


def test_a_quantity_multiplies_the_order_and_the_spares_and_a_missing_shaft_is_marked(batch, tmp_path):
    run = batch(PUMPS, "-o", tmp_path / "out.xlsx")
    assert [(line["quantity"], line["to_settle"]) for line in run.json["order"]] == [
        (4, None),
        (1, "Shaft not given, and so not checked: B."),
        (1, None),
    ]
    pins = sheet_of(tmp_path / "out.xlsx", "Spares")[0]
    assert (pins["Couplings"], pins["In all"]) == (4, 4 * pins["Per coupling, at most"])


@pytest.mark.parametrize(
    ("heading", "cell", "quantity", "verdict"),
    [
        ("Anzahl", "3", 3, "ok"),
        ("No. off", "2+1", 3, "ok"),
        ("Stück", "2 Stk.", 2, "ok"),
        ("Quantity", "120 m³/h", 1, "ok"),
        ("Qty", "2 duty, 1 spare", 3, "ok"),
        ("Qty", "2 or 3", 1, "consult"),
    ],
)
def test_a_column_is_the_quantity_if_its_cells_count(batch, heading, cell, quantity, verdict):
    run = batch(f"Service;kW;rpm;{heading}\nPump;55;1480;{cell}\n")
    assert (run.json["order"][0]["quantity"], run.json["rows"][0]["chosen"]["verdict"]) == (quantity, verdict)


@pytest.mark.parametrize(
    ("before", "after", "is_kept"),
    [("", "", True), (",55,", ",75,", True), (",RB 180 W,", ",,", False), (",Pump,", ",Piston compressor,", False)],
    ids=["as it is", "another motor", "designation emptied", "kind ruled out"],
)
def test_a_written_row_keeps_its_series(batch, tmp_path, before, after, is_kept):
    # Among REIBO's sizes alone, as if the other makers had come later. With all of them, so light a drive gets a jaw coupling.
    batch("Tag,Service,kW,rpm,Motor shaft\nA,Pump,55,2980,65\n", "--only", "reibo", "-o", tmp_path / "out.csv")
    (row,) = batch((tmp_path / "out.csv").read_text("utf-8").replace(before, after, 1)).json["rows"]
    assert row["recommended"]["series"] != "reibo"
    assert row["chosen"]["series"] == ("reibo" if is_kept else row["recommended"]["series"])


def test_a_series_with_more_questions_is_given_up(batch, tmp_path):
    batch("Tag,Service,kW,rpm,Motor shaft,Area\nA,Pump,55,1480,65,Safe area\n", "--only", "itok", "-o", tmp_path / "out.csv")
    run = batch((tmp_path / "out.csv").read_text("utf-8").replace("Safe area", "Zone 1 IIB T3"))
    assert (run.json["rows"][0]["chosen"]["verdict"], run.json["rows"][0]["was"][:4]) == ("ok", "iTOK")


def test_what_was_assumed_stays_assumed(batch, tmp_path):
    first = batch("Tag;Service;Absorbed power kW;rpm\nF;Pump;50;1480\n", "-o", tmp_path / "out.xlsx")
    for run in (first, coupling("batch", tmp_path / "out.xlsx", "--json")):
        # 1.15 · 50 kW is above 55 kW, and the motor of 75 kW has a shaft of 75 mm.
        assert run.json["rows"][0]["recommended"]["assumed"] == {"hours": 24, "power": 75, "shaft1": 75}
        assert mentions([run.json["order"][0]["to_settle"]], "Motor assumed", "Shaft assumed")


WRITTEN = (
    "Tag;Service;kW;rpm;Ambient [°F];Zone;load_class;Project\nA;Pump;55;1480;104;Safe area;M;North\nB;Pump;5;1480;104;2;M;North\n"
)


@pytest.mark.parametrize(
    ("field", "value", "read"),
    [("temperature", "70", 70), ("atex_category", "Zone 1", "2G"), ("load_class", "S", "S"), ("project", "South", "South")],
)
def test_a_harsher_default_that_no_row_uses_is_refused_and_can_be_set_in_all(batch, tmp_path, field, value, read):
    flag = (f"--{field.replace('_', '-')}", value)
    refused = batch(WRITTEN, *flag)
    assert (refused.status, refused.out, "--all-rows" in refused.err) == (2, "", True)
    run = batch(WRITTEN, *flag, "--all-rows", "-o", tmp_path / "out.csv")
    for each in (run, coupling("batch", tmp_path / "out.csv", "--json", *flag)):
        assert [row["duty"][field] for row in each.json["rows"]] == [read, read]


def test_a_milder_default_or_one_that_a_row_uses_is_taken(batch):
    assert None not in designations(batch(WRITTEN, "--temperature", "35"))
    run = batch(WRITTEN + "C;Pump;5;1480;;;;\n", "--temperature", "70")
    assert [row["duty"]["temperature"] for row in run.json["rows"]] == [40, 40, 70]


def test_a_row_gets_the_finders_answer(batch):
    dice = random.Random(7)
    choices = {
        "application": ["pump", "fan", "belt conveyor", "crusher", "piston compressor"],
        "driver": ["electric motor", "electric motor", "geared motor", "turbine"],
        "absorbed_power": [3, 40, 128],
        "power": ["", 7.5, 55, 250],
        "speed": [985, 1480],
        "shaft2": ["", 42, 70],
        "shaft_gap": ["", "", 140],
        "joint": ["", "two_keys"],
    }
    duties = [{name: dice.choice(values) for name, values in choices.items()} for _ in range(12)]
    rows = batch(table(choices, *(duty.values() for duty in duties))).json["rows"]
    for duty, row in zip(duties, rows, strict=True):
        alone = calc.select(**duty).to_dict()
        assert (row["results"], row["recommended"]) == (alone["results"], alone["recommended"])
