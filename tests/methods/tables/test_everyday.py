"""The built-in jaw, HRC, tyre and disc couplings. Expected values are worked from the maker's sheets."""

import json
from fractions import Fraction

import openpyxl
import pytest

import calc
from tests.support import DATA, check_of, coupling, flags, label, mentions, objections, printed_table, result_of

CASES = json.loads((DATA / "everyday-couplings.json").read_text("utf-8"))
PUMP = "pumps/centrifugal-pumps-light-liquid"
SMOOTH = {"torque": 100, "speed": 1450, "load_class": "G", "hours": 24, "temperature": 20}
RRJ, RFC, TYRE, RSK = (SMOOTH | {"series": f"rathi-{name}"} for name in ("rrj", "rfc", "tyre", "rsk"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['duty']['series']} {case['size']}")
def test_a_size_worked_from_the_sheet(case):
    assert calc.select(**case["duty"]).results[0].size == case["size"]


def numbers(name):
    """A table's rows, with numbers wherever a cell is one."""

    def read(cell):
        try:
            return float(sum(map(Fraction, cell.rstrip("*").split()))) if cell else None
        except ValueError:
            return cell

    return [{column: read(cell) for column, cell in row.items()} for row in printed_table(f"rathi-{name}")]


def by_size(name):
    return {row["size"]: row for row in numbers(name)}


def test_the_powers_follow_from_the_torques_but_for_the_errata():
    odd = []
    for name, table in (("rfc", "powers"), ("tyre", "powers"), ("tyre", "dimensions")):
        torques = by_size(f"{name}/technical")
        for row in numbers(f"{name}/{table}"):
            powers = {int(column[2:]): power for column, power in row.items() if column.startswith("P_") and power}
            if any(abs(9550 * power / speed / torques[row["size"]]["T_KN"] - 1) > 0.008 for speed, power in powers.items()):
                odd.append((name, row["size"]))
    assert set(odd) == {("tyre", 16)}
    assert all(row["P_100"] == pytest.approx(row["T_KN"] / 100) for row in numbers("rrj/spiders"))
    assert all(row["T_Kmax"] == 2 * row["T_KN"] for row in numbers("rrj/spiders"))
    for row in numbers("rsk/technical"):
        assert (row["T_cont"], row["T_Kmax"] / 2.5) == pytest.approx((9.55 * row["T_KN"],) * 2, rel=0.004)


def test_the_lengths_follow_from_their_parts():
    for name, table, gap, slack in (("rrj", "sizes", "S", 0), ("rfc", "dimensions", "G", 0.5), ("tyre", "dimensions", "G", 0)):
        sizes = by_size(f"{name}/{table}")
        for hub in numbers(f"{name}/hubs"):
            if hub["length"]:
                assert hub["length"] == pytest.approx(2 * hub["hub_length"] + sizes[hub["size"]][gap], abs=slack), (name, hub)
    assert all(row["S"] == row["F"] + 2 * row["G"] for row in numbers("rrj/sizes"))
    assert all(abs(25.4 * hub["bore_inch"] / hub["bore_max"] - 1) < 0.04 for hub in numbers("tyre/hubs") if hub["bore_max"])


@pytest.mark.parametrize("row", printed_table("rathi-rfc/dimensions"), ids=lambda row: row["size"])
def test_a_bored_and_a_bushed_hub_have_the_printed_length(row):
    result = result_of(RFC, torque=10, size=row["size"], rathi_rfc_hub2="H")
    assert result.data["length"] == float(row["L_2"])


@pytest.mark.parametrize(
    ("duty", "size"),
    [
        (RRJ | {"torque": 59.9}, "24"),
        (RRJ | {"torque": 60}, "28"),  # the rating must be greater
        (RRJ | {"torque": 53, "temperature": 30}, "24"),  # 53 · 1.5 · 1.5 = 119 < 120
        (RRJ | {"torque": 54, "temperature": 30}, "28"),
        (RRJ | {"torque": 30, "load_class": "E", "starts": 100}, "28"),  # 30 · 3 · 1.5 = 135
        (RRJ | {"torque": 40, "rathi_rrj_spider": "yellow"}, "28"),
        (RRJ | {"torque": 40, "peak_torque": 121}, "28"),
        (RRJ | {"torque": 50, "assume": "likely"}, "28"),  # 50 · 1.25 = 62.5
        (TYRE | {"torque": 75, "hours": 8}, "5"),  # the printed 0.8 gives 60 of 66
        (TYRE | {"torque": 75, "hours": 8, "assume": "likely"}, "6"),
        (RSK | {"torque": 100, "assume": "likely"}, "33"),  # 150 > 124
    ],
    ids=label,
)
def test_the_conditions_on_the_torque(duty, size):
    assert result_of(duty).size == size


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        (RFC | {"load_class": "E", "hours": 8}, 2.5),
        (RFC | {"load_class": "M", "hours": 16, "driver": "turbine"}, 2.24),
        (RFC | {"load_class": None, "service_factor": 1.5}, 2.0),  # a typed factor gives the class M
        (TYRE | {"load_class": None, "application": "blowers-and-fans/rotary-lobe-blowers"}, 2.0),  # listed; M would give 1.5
        (TYRE | {"load_class": None, "application": "cranes/travel-drives"}, 1.5),  # not listed, so by its class M
        (TYRE | {"load_class": None, "application": "belt conveyor"}, 1.0),
        (TYRE | {"load_class": "S", "application": "belt conveyor"}, 2.0),  # the list does not overrule what was typed
        (TYRE | {"load_class": None, "application": "gear pump"}, 1.5),  # it is no centrifugal pump, though it takes that row
        (TYRE | {"load_class": None, "application": "fan", "torque": None, "power": 7.5}, 1.0),
        (TYRE | {"load_class": None, "application": "fan", "torque": None, "power": 11}, 1.5),
        (RSK | {"load_class": None, "application": "blowers-and-fans/induced-draught-fans"}, 2.0),
        (RSK, 1.0),
        (RSK | {"ratio": 2, "side": "output"}, 1.25),
        (RSK | {"ratio": 2, "side": "output", "driver": "turbine"}, 1.0),
    ],
    ids=label,
)
def test_the_service_factor(duty, factor):
    result = result_of(duty)
    assert result.required_torque / result.nominal_torque == pytest.approx(factor)


@pytest.mark.parametrize(
    ("duty", "power"),
    [
        (RRJ | {"size": 38, "load_class": "S"}, 650 / 2.5 * 1450 / 9550),  # the second condition decides
        (TYRE | {"size": 5, "load_class": None, "application": "fan", "torque": 30}, 7.5),  # a larger fan is of class 2
    ],
    ids=label,
)
def test_the_highest_power_passes(duty, power):
    highest = result_of(duty).highest_power
    assert highest == pytest.approx(power, rel=1e-3)
    assert result_of(duty, torque=None, power=highest).verdict == "ok"


def test_every_machine_has_a_tyre_and_the_finders_own_field_is_asked_for():
    verdicts = {result_of(TYRE, load_class=None, application=key).verdict for key in calc.load_catalogs().machines}
    assert verdicts == {"ok", "consult"}
    assert result_of(TYRE, load_class=None).missing == ["load_class"]


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        (RFC | {"size": 13, "rathi_rfc_hub2": "F", "shaft_gap": 36}, {}),
        (RFC | {"size": 13, "rathi_rfc_hub2": "F", "shaft_gap": 64.5}, {"shaft_gap": "consult"}),
        (RFC | {"size": 13, "shaft1": 16, "torque": 20}, {"shaft1": "fail"}),  # a bush would take it, but none was asked for
        (RFC | {"size": "28A", "joint": "taper_bush", "shaft1": 90}, {}),
        (RFC | {"size": "28A", "joint": "taper_bush", "shaft1": 95}, {"shaft1": "consult"}),  # with a shallow key
        (TYRE | {"size": 8, "joint": "taper_bush", "shaft1": 55}, {"bush": "consult"}),
        (TYRE | {"size": 8, "joint": "taper_bush", "shaft1": 65}, {"bush": "consult", "shaft1": "fail"}),
        (TYRE | {"temperature": 65}, {"temperature": "consult"}),
        (RRJ | {"joint": "taper_bush"}, {"bush": "consult"}),
        (SMOOTH | {"series": "reibo", "joint": "taper_bush"}, {"bush": "consult"}),
        (RRJ | {"orientation": "vertical"}, {"orientation": "consult"}),
        (RRJ | {"size": 38, "atex_category": "3D"}, {"atex": "fail"}),
        (RSK | {"atex_category": "2G", "atex_group": "IIB", "atex_class": "T3"}, {"atex": "consult"}),
        (RSK | {"application": "API 610 pump", "shaft_gap": 140}, {"api": "consult"}),
        (RSK | {"size": 75, "shaft_gap": 107}, {"shaft_gap": "consult"}),
        (RSK | {"size": 75, "shaft_gap": 100}, {"shaft_gap": "fail"}),
    ],
    ids=label,
)
def test_what_stands_in_the_way(duty, expected):
    assert objections(result_of(duty)) == expected


def test_a_disc_coupling_weighs_the_sum_of_its_parts():
    result = result_of(RSK, size=75, shaft1=80, shaft_gap=180)
    assert result.data["mass"] == pytest.approx(5.8 + 5.6 + 3.6 + 6.5 * (180 - 107) / 1000)
    assert result_of(RRJ, size=55, rathi_rrj_hub1="III").data["mass"] == pytest.approx((10.2 + 6.6) / 2)
    assert result_of(RFC).data.get("mass") is None


def test_a_spacers_length_is_always_in_the_order():
    assert result_of(RSK, shaft_gap=140).designation == "RSK 13 I/I DBSE 140"
    odd, unknown = result_of(RSK, shaft_gap=160), result_of(RSK)
    assert ("160 mm, on request" in odd.order, odd.next_step) == (True, "ask")
    assert "100 mm (to be confirmed)" in unknown.order
    assert mentions(unknown.assumptions, "shortest", "100 mm")


def test_the_order_names_each_bush():
    result = result_of(RFC, joint="taper_bush", shaft1=42)
    assert result.order == "Rathi RFC 11 F/F; hub 1 with taper bush 1610 for Ø42; hub 2 for taper bush 1610, without the bush"
    # One 12 × 8 key bears on 3 mm, over the hub's 27 mm.
    assert check_of(result, "key_shaft1").demand == pytest.approx(2000 * 150 / (42 * 3 * 27))


@pytest.mark.parametrize(
    ("wish", "expected"),
    [
        ({}, {"rrj", "rfc", "tyre"}),
        ({"orientation": "vertical"}, {"rrj", "rfc"}),
        ({"shaft_gap": 70}, {"rsk"}),
        ({"shaft_gap": 140, "orientation": "vertical"}, {"rsk"}),
        ({"application": "API 610 pump"}, {"rrj", "rfc", "tyre", "rsk"}),
    ],
    ids=label,
)
def test_which_of_them_suit(wish, expected):
    found = {result.series for result in calc.select(**SMOOTH | wish).results}
    assert {name.removeprefix("rathi-") for name in found if name.startswith("rathi")} == expected


def test_only_series_with_such_hubs_suit_taper_bushes():
    assert {result.series for result in calc.select(**SMOOTH, joint="taper_bush").results} == {"rathi-rfc", "rathi-tyre"}


def test_a_size_is_named_by_its_type():
    assert [result_of(TYRE, size=name).designation for name in ("T-12", "TO 14", "14")] == ["T-12 B/B", *["TO-14 B/B"] * 2]


def test_the_command_line_takes_their_own_inputs():
    run = coupling("select", "--json", *flags(RRJ | {"rathi_rrj_hub1": "III", "rathi_rrj_spider": "yellow"}))
    assert run.json["results"][0]["designation"] == "RRJ-38 III/I Yellow CI"


def test_a_list_names_what_wears(tmp_path):
    rows = "".join(f"{name},rathi-{name},4,1450,water pump\n" for name in ("rrj", "rfc", "tyre", "rsk"))
    (tmp_path / "list.csv").write_text(f"tag,series,power,speed,application\n{rows}", "utf-8")
    coupling("batch", tmp_path / "list.csv", "-o", tmp_path / "sized.xlsx")
    spares = openpyxl.load_workbook(tmp_path / "sized.xlsx")["Spares"].iter_rows(min_row=2, values_only=True)
    assert {(row[2], row[4]) for row in spares} == {("Spider: Red, 95 Shore A", 1), ("Spider", 1), ("Tyre", 1), ("Disc pack", 2)}
