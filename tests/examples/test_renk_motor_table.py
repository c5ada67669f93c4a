"""RENK's table of IEC motors: every cell is the size that we select at K1 = 1.25."""

import pytest

from tests.support import printed_table, result_of

CELLS = [
    (series, row["frame"], float(row[f"P_{speed}"]), speed, float(row["shaft"]), row[series])
    for row in printed_table("renk/motors")
    for series in ("SB", "SBk", "LBk", "HBk")
    for speed in (3000, 1500, 1000, 750)
    if row[series] and row[f"P_{speed}"]
]


def test_table_has_179_cells():
    assert sum(bool(row[series]) for row in printed_table("renk/motors") for series in ("SB", "SBk", "LBk", "HBk")) == 179


@pytest.mark.parametrize("series", ["SB", "SBk", "LBk", "HBk"])
def test_each_cell_holds_for_every_motor_of_its_row(series):
    printed, selected = {}, {}
    for _, frame, power, speed, shaft, size in (cell for cell in CELLS if cell[0] == series):
        result = result_of(series=series, power=power, speed=speed, k1=1.25, shaft1=shaft)
        printed[frame, power, speed, shaft] = ("ok", size)
        selected[frame, power, speed, shaft] = (result.verdict, result.size)
    assert selected == printed
